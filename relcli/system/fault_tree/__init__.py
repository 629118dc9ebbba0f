"""Fault trees from YAML or Open-PSA XML.

`read_tree` (reading.py) gives a checked `FaultTree` (tree.py), and `tree_logic` (tree_logic.py) its formula over its
basic events; `as_component` (laws.py) makes a block of each. `fta` (analysis.py) does the whole analysis.
"""
