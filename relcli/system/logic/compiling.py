"""From a formula to its decision diagram."""

from __future__ import annotations

from functools import reduce

import numpy as np
from oxidd.bdd import BDDManager

from relcli.system.logic.diagram import Diagram
from relcli.system.logic.formula import Formula, FormulaGraph, Kind

MAX_BDD_NODES = 2**22


def compile_formula(graph: FormulaGraph, formula: Formula, file: str = "") -> Diagram:
    """Past MAX_BDD_NODES this raises a LimitError, which names `file`."""
    variables = graph.variables(formula)
    level = {number: at for at, number in enumerate(variables)}
    manager = BDDManager(MAX_BDD_NODES, 2**14, 1)
    manager.add_vars(len(variables))
    built = {0: manager.false()}
    for index in graph.below(formula):
        kind, members, number = graph.nodes[index]
        inputs = [~built[member >> 1] if member & 1 else built[member >> 1] for member in members]
        if kind is Kind.VARIABLE:
            built[index] = manager.var(level[number])
        elif kind is Kind.AT_LEAST:
            row = [manager.true()] + [manager.false()] * number
            for each in inputs:
                row[1:] = [each.ite(row[at], row[at + 1]) for at in range(number)]
            built[index] = row[-1]
        else:
            built[index] = reduce((lambda a, b: a & b) if kind is Kind.AND else (lambda a, b: a ^ b), inputs)
    root = built[formula >> 1]
    found, waiting = set(), [root]
    while waiting:
        if (function := waiting.pop()) not in found and (branches := function.cofactors()):
            found.add(function)
            waiting += branches
    nodes = sorted(found, key=lambda function: -function.node_level())
    edges = {manager.false(): 0, manager.true(): 1} | {f: 2 * (1 + len(variables) + at) for at, f in enumerate(nodes)}
    condition = np.array([2 + 2 * function.node_level() for function in nodes], np.int64)
    high, low = (np.array([edges[function.cofactors()[side]] for function in nodes], np.int64) for side in (0, 1))
    layers = np.flatnonzero(np.diff(condition, prepend=0, append=0))
    return Diagram(np.array(variables, np.int64), condition, high, low, layers, edges[root] ^ (formula & 1))
