"""The only module that knows oxidd. Diagrams go in and come out as plain arrays, and every job has a node budget."""

from __future__ import annotations

import contextvars
import operator
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import numpy as np
from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import DDMemoryError
from oxidd.zbdd import ZBDDManager

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.system.logic.diagram import Integers
from relcli.system.logic.formula import FALSE, TRUE, FormulaGraph, Kind

Result = TypeVar("Result")

# oxidd recurses once for each variable. Pages of a stack that are never reached cost nothing.
_STACK_BYTES = 240 * 2**20
_NODES_PER_CACHE_ENTRY = 16
_MOST_FOLDED_IN_TURN = 16
_STEPS_BETWEEN_CHECKS = 4096
_TERMINALS = {b"T": TRUE, b"B": TRUE, b"E": FALSE}

_abandoned: contextvars.ContextVar[threading.Event] = contextvars.ContextVar("abandoned")
_stack_size_lock = threading.Lock()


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


def interruptibly(job: Callable[[], Result]) -> Result:
    """Run a job that uses this module. On a thread of its own it has a deep stack, and Ctrl-C needn't wait for it."""
    results: list[Result] = []
    errors: list[BaseException] = []
    abandoned = threading.Event()

    def work() -> None:
        _abandoned.set(abandoned)
        try:
            results.append(job())
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=contextvars.copy_context().run, args=(work,), daemon=True)
    try:
        with _stack_size_lock:
            usual = threading.stack_size(_STACK_BYTES)
            try:
                thread.start()
            finally:
                threading.stack_size(usual)
        while thread.is_alive():
            # On Windows a wait with no time-out can't be interrupted.
            thread.join(0.1)
    finally:
        abandoned.set()
    if errors:
        raise errors.pop()
    return results[0]


def build_bdds(graph: FormulaGraph, parts: Sequence[tuple[list[int], list[int]]], budget: int) -> Nodes:
    """Each part is some gates, members first, and their leaves in order. Its root is its last gate.

    Levels run on from one part's leaves to the next's.
    """
    with _exported() as file:
        manager = _manager(BCDDManager, sum(len(leaves) for _, leaves in parts), budget)
        roots, level = [], 0
        for gates, leaves in parts:
            built = {leaf: manager.var(level + at) for at, leaf in enumerate(leaves)}
            level += len(leaves)
            _build_gates(manager, graph, gates, built, budget)
            roots.append(built[gates[-1]])
        manager.export_dddmp(file, roots, ascii=True)
        del manager, roots, built
        return _read(file)


def upward_closure(nodes: Nodes, levels: int, budget: int) -> Nodes:
    """Each root made monotone: true wherever it would be with some of the true variables false. No edge is negated."""
    with _exported() as file:
        manager = _manager(BCDDManager, levels, budget)
        variables = [manager.var(level) for level in range(levels)]
        terminals = [manager.false(), manager.true()]
        roots = _rebuilt(manager, nodes, terminals, budget, lambda at, high, low: variables[at].ite(high | low, low))
        manager.export_dddmp(file, roots, ascii=True)
        del manager, roots, variables, terminals
        return _read(file)


def minimal_solutions(nodes: Nodes, levels: int, budget: int) -> Nodes:
    """For each root, the family of the least sets of variables that make it true. Monotone, with no negated edge.

    A least set with the top variable is one of the high branch that is not also one of the low branch.
    """
    with _exported() as file:
        manager = _manager(ZBDDManager, levels, budget)
        singles = [manager.singleton(level) for level in range(levels)]
        terminals = [manager.empty(), manager.base()]
        roots = _rebuilt(
            manager, nodes, terminals, budget, lambda at, high, low: singles[at].make_node(high - low, low)
        )
        manager.export_dddmp(file, roots, ascii=True)
        del manager, roots, singles, terminals
        return _read(file)


def _manager(kind: Any, levels: int, budget: int) -> Any:
    # The slack keeps oxidd from collecting garbage within the budget. It does that on a thread of its own, and the
    # order that wins, and so the last digits of a result, would vary from run to run.
    manager = kind(budget + budget // 8 + 4 * levels + 1024, max(budget // _NODES_PER_CACHE_ENTRY, 1024), 1)
    manager.add_vars(levels)
    return manager


def _spent(manager: Any, budget: int) -> int:
    """The nodes made so far; past the budget this raises DDMemoryError, as oxidd does when it is full."""
    if _abandoned.get().is_set():
        raise KeyboardInterrupt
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


@contextmanager
def _exported() -> Iterator[Path]:
    """A file for oxidd to write a diagram to: reading that is three times as fast as walking the nodes in Python."""
    try:
        with tempfile.TemporaryDirectory(prefix="relcli-") as folder:
            yield Path(folder, "diagram.dddmp")
    except OSError as error:
        message = f"a temporary file can't be written ({error.strerror or error})"
        raise InputError(Problem(message, "Free some space, or set TMPDIR to a folder that you may write.")) from None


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
    high, low, roots = (edges[abs(ids)] ^ (ids < 0) for ids in (table[:, 2], table[:, 3], roots))
    return Nodes(np.array(header[b".ids"], "S").astype(np.int64)[table[:, 1]], high, low, roots)
