"""From rated lines to units and the system."""
