"""From a formula to its decision diagram: simplify it, split it into modules, and give each a BDD."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from relcli._errors import LimitError, Problem
from relcli.system.logic.diagram import Diagram, Integers
from relcli.system.logic.engine import Nodes, OverBudgetError, build_bdds
from relcli.system.logic.formula import Formula, FormulaGraph, Kind
from relcli.system.logic.modules import Module, split_into_modules
from relcli.system.logic.ordering import candidate_orders
from relcli.system.logic.simplifying import simplified
from relcli.system.logic.worker import interruptibly

MAX_BDD_NODES = 10_000_000

# Setting up for a budget takes time in proportion to it, so a small one is tried first.
_SMALL_BUDGET = 2**14
_TRIAL_BUDGET = 2**20
_MOST_LEAVES_IN_ANY_ORDER = 10
# An order that spends the whole limit before this share of the gates is too far off for the next best to succeed.
_NEAR_MISS = 0.75


def compile_formula(graph: FormulaGraph, formula: Formula, file: str = "", max_nodes: int | None = None) -> Diagram:
    """Past `max_nodes`, or else MAX_BDD_NODES, this raises a LimitError, which names `file`."""
    limit = max_nodes or MAX_BDD_NODES
    graph, formula = simplified(graph, formula)
    modules = split_into_modules(graph, formula)
    try:
        built = interruptibly(lambda: list(_built(graph, modules, limit)), limit, file)
    except OverBudgetError:
        message = f"the exact solution needs more than the limit of {limit:,} BDD nodes"
        remedy = "Analyse its parts one at a time, or share fewer events between its branches."
        raise LimitError(Problem(message, remedy, file=file)) from None
    return _assembled(graph, formula, built)


def _built(graph: FormulaGraph, modules: list[Module], limit: int) -> Iterator[tuple[list[Module], Nodes]]:
    """Modules, with their leaves in the order used, and their BDDs. What is kept of one comes off the limit."""
    easy, hard = list[Module](), list[Module]()
    for module in modules:
        (easy if len(module.gates) == 1 or len(module.leaves) <= _MOST_LEAVES_IN_ANY_ORDER else hard).append(module)
    if easy:
        nodes = _in_given_order(graph, easy, limit)
        limit = max(limit - len(nodes.level), 0)
        yield easy, nodes
    for module in hard:
        ordered, nodes = _in_best_order(graph, module, limit)
        limit = max(limit - len(nodes.level), 0)
        yield [ordered], nodes


def _in_given_order(graph: FormulaGraph, modules: list[Module], limit: int) -> Nodes:
    for budget in (_SMALL_BUDGET, _TRIAL_BUDGET):
        if budget < limit:
            with suppress(OverBudgetError):
                return build_bdds(graph, modules, budget)
    return build_bdds(graph, modules, limit)


def _in_best_order(graph: FormulaGraph, module: Module, limit: int) -> tuple[Module, Nodes]:
    """Each order gets a trial. If none finishes, those that got furthest get the whole limit."""
    trial = min(limit, _TRIAL_BUDGET)
    misses: list[tuple[float, int, Module]] = []
    for order in candidate_orders(graph, module):
        ordered = Module(module.gates, order)
        try:
            return ordered, _in_given_order(graph, [ordered], trial)
        except OverBudgetError as miss:
            misses.append((-miss.done, miss.nodes, ordered))
    for *_, ordered in sorted(misses)[: 2 if limit > trial else 0]:
        try:
            return ordered, build_bdds(graph, [ordered], limit)
        except OverBudgetError as miss:
            if miss.done < _NEAR_MISS:
                break
    raise OverBudgetError


def _assembled(graph: FormulaGraph, formula: Formula, built: list[tuple[list[Module], Nodes]]) -> Diagram:
    """All the BDDs as one diagram, sorted into layers."""
    variables = [index for index in graph.below(formula) if graph.nodes[index].kind is Kind.VARIABLE]
    layer_of = _leaf_layers([module for modules, _ in built for module in modules])
    leaves = [np.array([leaf for module in modules for leaf in module.leaves])[nodes.level] for modules, nodes in built]
    leaf = np.concatenate([np.zeros(0, np.int64), *leaves])
    layer = np.array([layer_of.get(index, 0) for index in range(len(graph.nodes))])[leaf]
    order = np.argsort(layer, kind="stable")
    new_edges = np.empty(len(order), np.int64)
    new_edges[order] = 2 * (1 + len(variables) + np.arange(len(order)))
    edge_of = np.zeros(len(graph.nodes), np.int64)
    edge_of[variables] = 2 + 2 * np.arange(len(variables))
    high, low = np.empty((2, len(order)), np.int64)
    start = 0
    for modules, nodes in built:
        rows = slice(start, start := start + len(nodes.level))
        own = np.concatenate([[0], new_edges[rows]])
        high[rows], low[rows] = _renamed(nodes.high, own), _renamed(nodes.low, own)
        edge_of[[module.gates[-1] for module in modules]] = _renamed(nodes.roots, own)
    return Diagram(
        variables=np.array([graph.nodes[index].number for index in variables], np.int64),
        condition=edge_of[leaf[order]],
        high=high[order],
        low=low[order],
        layers=np.flatnonzero(np.diff(layer[order], prepend=-1, append=-1)),
        root=int(edge_of[formula >> 1]) ^ (formula & 1),
    )


def _renamed(edges: Integers, new_edges: Integers) -> Integers:
    return np.asarray(new_edges[edges >> 1] ^ (edges & 1))


def _leaf_layers(modules: list[Module]) -> dict[int, int]:
    """The decisions on a leaf come after those on the leaves below it, and after the leaf's own BDD."""
    layers: dict[int, int] = {}
    finished: dict[int, int] = {}
    for module in sorted(modules, key=lambda module: module.gates[-1]):
        layer = 0
        for leaf in reversed(module.leaves):
            layers[leaf] = layer = max(layer, finished.get(leaf, 0)) + 1
        finished[module.gates[-1]] = layer
    return layers
