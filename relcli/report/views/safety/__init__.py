"""The views of diagnostics, fmeca, derate, spares and allocate."""
