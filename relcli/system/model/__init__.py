"""A system model from its YAML file: the keys, and the `Plant` that they describe."""
