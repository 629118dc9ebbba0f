"""From the parts table to named factors and a rate."""
