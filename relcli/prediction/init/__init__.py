"""Starting a project: a profile, a library stub and a BOM template."""
