"""Modules: gates that share nothing with the rest of a formula, so that each can have a BDD of its own."""

from __future__ import annotations

from typing import NamedTuple

from relcli.system.logic.formula import Formula, FormulaGraph


class Module(NamedTuple):
    """Numbers of nodes. `gates` has members first and the module's own last; a leaf is a variable or a module."""

    gates: list[int]
    leaves: list[int]


def split_into_modules(graph: FormulaGraph, formula: Formula) -> list[Module]:
    """Inner modules come first, and each one's leaves are in the order of their lowest variables."""
    nodes, roots = graph.nodes, find_modules(graph, formula)
    lowest: dict[int, int] = {}
    modules = []
    for root in sorted(roots):
        gates, leaves, waiting = {root}, set(), [root]
        while waiting:
            for member in nodes[waiting.pop()].members:
                if (index := member >> 1) in roots or not nodes[index].members:
                    leaves.add(index)
                    lowest.setdefault(index, nodes[index].number)
                elif index not in gates:
                    gates.add(index)
                    waiting.append(index)
        modules.append(Module(sorted(gates), sorted(leaves, key=lowest.__getitem__)))
        lowest[root] = lowest[modules[-1].leaves[0]]
    return modules


def find_modules(graph: FormulaGraph, formula: Formula) -> set[int]:
    """The numbers of their nodes, the top's included, in linear time.

    In a depth-first walk, a gate is a module if all that is below it is visited only between entering and leaving it.
    """
    nodes = graph.nodes
    first: dict[int, int] = {}
    last: dict[int, int] = {}
    left: dict[int, int] = {}
    # A negative number marks the leaving of a gate.
    waiting, clock = [formula >> 1], 0
    while waiting:
        index, clock = waiting.pop(), clock + 1
        if index < 0:
            left[-index] = clock
            continue
        last[index] = clock
        if index not in first:
            first[index] = clock
            if members := nodes[index].members:
                waiting.append(-index)
                waiting += [member >> 1 for member in members]
    modules = set()
    for index in sorted(left):
        earliest = min(first[member >> 1] for member in nodes[index].members)
        latest = max(last[member >> 1] for member in nodes[index].members)
        if first[index] < earliest and latest < left[index]:
            modules.add(index)
        # From here on these two cover the gate and all below it.
        first[index], last[index] = min(first[index], earliest), max(last[index], latest)
    return modules
