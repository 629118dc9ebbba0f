"""MIL-HDBK-217F Notice 2."""
