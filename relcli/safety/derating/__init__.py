"""Applied stress and temperature against a rule set. Start from derate.py."""
