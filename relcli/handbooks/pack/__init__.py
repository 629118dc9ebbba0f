"""Packs: a user's own handbook, as a folder of YAML and CSV. Nothing in a pack is run."""
