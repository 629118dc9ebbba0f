"""From a file as exported to the parts table."""
