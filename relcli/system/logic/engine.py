"""The only module that knows oxidd. Diagrams go in and come out as plain arrays.

Each function has a budget of nodes, and is to be called within `interruptibly` (worker.py).
"""

from __future__ import annotations

import operator
import tempfile
from collections.abc import Callable, Sequence
from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.system.logic.diagram import Integers
from relcli.system.logic.formula import FALSE, TRUE, FormulaGraph, Kind
from relcli.system.logic.worker import check_in

_MOST_FOLDED_IN_TURN = 16
_STEPS_BETWEEN_CHECKS = 64
_TERMINALS = {b"T": TRUE, b"B": TRUE, b"E": FALSE}


class OverBudgetError(Exception):
    """`done` is the share of the gates that were built, and `nodes` how many nodes they took."""

    def __init__(self, done: float = 0.0, nodes: int = 0) -> None:
        super().__init__()
        self.done, self.nodes = done, nodes


class Nodes(NamedTuple):
    """Node i tests the variable at `level[i]`, and its edges are 2 i + 2 and, negated, 2 i + 3. Deeper nodes are first.

    In a family of sets, no edge is negated: FALSE is no set at all, and TRUE the empty set alone.
    """

    level: Integers
    high: Integers
    low: Integers
    roots: Integers


def build_bdds(graph: FormulaGraph, parts: Sequence[tuple[list[int], list[int]]], budget: int) -> Nodes:
    """Each part is some gates, members first, and their leaves in order. Its root is its last gate.

    Levels run on from one part's leaves to the next's.
    """

    def build(manager: BCDDManager) -> list[BCDDFunction]:
        roots, level = [], 0
        for gates, leaves in parts:
            built = {leaf: manager.var(level + at) for at, leaf in enumerate(leaves)}
            level += len(leaves)
            _build_gates(manager, graph, gates, built, budget)
            roots.append(built[gates[-1]])
        return roots

    cache = min(budget // 4, max(budget // 16, 2**20))
    return _run(BCDDManager, build, sum(len(leaves) for _, leaves in parts), budget, cache)


def upward_closure(nodes: Nodes, levels: int, budget: int) -> Nodes:
    """Each root made monotone: true wherever it would be with some of the true variables false. No edge is negated."""

    def build(manager: BCDDManager) -> list[BCDDFunction]:
        variables = [manager.var(level) for level in range(levels)]
        terminals = [manager.false(), manager.true()]
        return _rebuilt(manager, nodes, terminals, budget, lambda at, high, low: variables[at].ite(high | low, low))

    return _run(BCDDManager, build, levels, budget, budget)


def minimal_solutions(nodes: Nodes, levels: int, budget: int) -> Nodes:
    """For each root, the family of the least sets of variables that make it true. Monotone, with no negated edge.

    A least set with the top variable is one of the high branch that is not also one of the low branch.
    """

    def build(manager: ZBDDManager) -> list[ZBDDFunction]:
        alone = [manager.singleton(level) for level in range(levels)]
        terminals = [manager.empty(), manager.base()]
        return _rebuilt(manager, nodes, terminals, budget, lambda at, high, low: alone[at].make_node(high - low, low))

    return _run(ZBDDManager, build, levels, budget, budget // 2)


def _run(kind: Any, build: Callable[[Any], list[Any]], levels: int, budget: int, cache: int) -> Nodes:
    """The roots that `build` makes in a new manager. With too small a cache, a step can take exponential time."""
    # The slack keeps oxidd from collecting garbage within the budget. It does that on a thread of its own, and the
    # order that wins, and so the last digits of a result, would vary from run to run.
    manager = kind(budget + budget // 8 + 4 * levels + 1024, max(cache, 1024), 1)
    manager.add_vars(levels)
    roots = build(manager)
    try:
        # Reading oxidd's export is three times as fast as walking the nodes in Python.
        with tempfile.TemporaryDirectory(prefix="relcli-") as folder:
            manager.export_dddmp(file := Path(folder, "diagram.dddmp"), roots, ascii=True)
            del manager, roots
            return _read(file)
    except OSError as error:
        message = f"a temporary file can't be written ({error.strerror or error})"
        raise InputError(Problem(message, "Free some space, or set TMPDIR to a folder that you may write.")) from None


def _spent(manager: Any, budget: int) -> int:
    """The nodes made so far; past the budget this raises DDMemoryError, as oxidd does when it is full."""
    check_in()
    nodes: int = manager.approx_num_inner_nodes()
    if nodes > budget or manager.gc_count():
        raise DDMemoryError
    return nodes


def _build_gates(
    manager: BCDDManager, graph: FormulaGraph, gates: list[int], built: dict[int, BCDDFunction], budget: int
) -> None:
    nodes = 0
    for position, index in enumerate(gates):
        kind, members, need = graph.nodes[index]
        inputs = [~built[member >> 1] if member & 1 else built[member >> 1] for member in members]
        # From the bottom up, each step adds to the top of what is there instead of copying it.
        inputs.sort(key=lambda function: function.node_level() or 0, reverse=True)
        try:
            if kind is Kind.AT_LEAST:
                built[index] = _at_least(manager, need, inputs, budget)
            else:
                built[index] = _folded(operator.and_ if kind is Kind.AND else operator.xor, inputs)
            nodes = _spent(manager, budget)
        except DDMemoryError:
            raise OverBudgetError(position / len(gates), nodes) from None
        report_progress("Building the BDD", position / len(gates))


def _folded(operation: Callable[[Any, Any], BCDDFunction], inputs: list[BCDDFunction]) -> BCDDFunction:
    """Many inputs are joined in batches, since one at a time may copy the growing result for each."""
    while len(inputs) > 1:
        starts = range(0, len(inputs), _MOST_FOLDED_IN_TURN)
        inputs = [reduce(operation, inputs[at : at + _MOST_FOLDED_IN_TURN]) for at in starts]
    return inputs[0]


def _at_least(manager: BCDDManager, need: int, inputs: list[BCDDFunction], budget: int) -> BCDDFunction:
    """`reached[k]` is true if k of the inputs so far are. Only the counts that can still matter are kept up."""
    reached = [manager.true()] + [manager.false()] * need
    for taken, function in enumerate(inputs, 1):
        for count in range(min(taken, need), max(0, need - (len(inputs) - taken) - 1), -1):
            reached[count] = function.ite(reached[count - 1], reached[count])
        _spent(manager, budget)
    return reached[need]


def _rebuilt(
    manager: Any, nodes: Nodes, terminals: list[Any], budget: int, join: Callable[[int, Any, Any], Any]
) -> list[Any]:
    """The roots, with each node replaced by the `join` of its level and of what replaced its branches."""
    made = list(terminals)
    # The two terminals take a place each, and so does every node.
    high, low, roots = (np.where(edges > TRUE, edges // 2 + 1, edges) for edges in nodes[1:])
    try:
        for start in range(0, len(high), _STEPS_BETWEEN_CHECKS):
            steps = (column[start : start + _STEPS_BETWEEN_CHECKS].tolist() for column in (nodes.level, high, low))
            for level, if_high, if_low in zip(*steps, strict=True):
                made.append(join(level, made[if_high], made[if_low]))
            _spent(manager, budget)
            report_progress("Finding the minimal cut sets", start / len(high))
    except DDMemoryError:
        raise OverBudgetError from None
    return [made[root] for root in roots.tolist()]


def _read(file: Path) -> Nodes:
    """DDDMP text: a header, the terminals, then "id variable high low" for each node. A negated id is negative."""
    with file.open("rb") as stream:
        lines = iter(stream.readline, b"")
        header = {key: values for key, *values in map(bytes.split, iter(lambda: next(lines).strip(), b".nodes"))}
        count = int(header[b".nnodes"][0])
        edges = np.zeros(count + 1, np.int64)
        terminals, start = 0, stream.tell()
        while len(fields := stream.readline().split()) == 4 and fields[1] in _TERMINALS:
            edges[int(fields[0])] = _TERMINALS[fields[1]]
            terminals, start = terminals + 1, stream.tell()
        stream.seek(start)
        text = stream.read().rpartition(b".end")[0]
    table = np.fromstring(text, np.int32, 4 * (count - terminals), sep=" ").reshape(-1, 4)
    del text
    table = table[np.argsort(-table[:, 1], kind="stable")]
    edges[table[:, 0]] = np.arange(2, 2 + 2 * len(table), 2)
    roots = np.array(header[b".rootids"]).astype(np.int64)
    high, low, roots = (edges[np.abs(ids)] ^ (ids < 0) for ids in (table[:, 2], table[:, 3], roots))
    return Nodes(np.array(header[b".ids"], "S").astype(np.int64)[table[:, 1]], high, low, roots)
