"""The handbook-neutral description of parts."""
