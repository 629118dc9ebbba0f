"""Failure modes, effects and criticality, kept in a worksheet. Start from analysis.py."""
