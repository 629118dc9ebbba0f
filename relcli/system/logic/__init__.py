"""The Boolean core of fault trees and block diagrams.

Build a formula in a `FormulaGraph` (formula.py), turn it into a `Diagram` with `compile_formula` (compiling.py),
and ask that for exact probabilities (diagram.py).
"""
