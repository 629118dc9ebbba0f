"""A block of a diagram, or a basic event of a tree: how a model defines it, and how it fails and is repaired."""
