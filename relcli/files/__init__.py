"""Bytes in and out: input files, YAML, sheets, the shipped tables, and safe writing."""
