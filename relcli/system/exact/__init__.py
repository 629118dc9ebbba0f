"""Exact figures, for a system that comes apart into independent items."""
