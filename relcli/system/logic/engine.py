"""The only module that knows oxidd. Formulas go in, and BDDs come out as plain arrays."""

from __future__ import annotations

import operator
import os
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from oxidd.bcdd import BCDDFunction, BCDDManager
from oxidd.util import DDMemoryError

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.system.logic.diagram import Integers
from relcli.system.logic.formula import TRUE, FormulaGraph, Kind
from relcli.system.logic.worker import check_in

_MOST_FOLDED_IN_TURN = 16
_NODES_PER_CACHE_ENTRY = 5
_IDLE_STACK_BYTES = 2**23
_OPEN_FILES = Path("/proc/self/fd")


class OverBudgetError(Exception):
    """`done` is the share of the gates that were built, and `nodes` how many nodes they took."""

    def __init__(self, done: float = 0.0, nodes: int = 0) -> None:
        super().__init__()
        self.done, self.nodes = done, nodes


class Nodes(NamedTuple):
    """Node i tests the variable at `level[i]`, and its edges are 2 i + 2 and, negated, 2 i + 3. Deeper ones first."""

    level: Integers
    high: Integers
    low: Integers
    roots: Integers


def build_bdds(graph: FormulaGraph, parts: Sequence[tuple[list[int], list[int]]], budget: int) -> Nodes:
    """Each part is some gates, members first, and their leaves in order. Its root is its last gate.

    Levels run on from one part's leaves to the next's. Call this within `interruptibly`.
    """
    levels = sum(len(leaves) for _, leaves in parts)
    # The slack keeps oxidd from collecting garbage within the budget. It does that on a thread of its own, and the
    # order that wins, and so the last digits of a result, would vary from run to run.
    capacity = budget + budget // 8 + 2 * levels + 1024
    # Else oxidd reserves 1 GB for a helper thread that we leave idle, which fails where address space is limited.
    os.environ.setdefault("OXIDD_STACK_SIZE", str(_IDLE_STACK_BYTES))
    # With too small a cache, a step can take exponential time.
    manager = BCDDManager(capacity, max(budget // _NODES_PER_CACHE_ENTRY, 1024), 1)
    manager.add_vars(levels)
    roots, level = [], 0
    for gates, leaves in parts:
        roots.append(_build_part(manager, graph, gates, leaves, level, budget))
        level += len(leaves)
    try:
        # Reading oxidd's export is three times as fast as walking the nodes in Python.
        with _scratch_file() as file:
            manager.export_dddmp(file, roots, ascii=True)
            del manager, roots
            return _read(file)
    except OSError as error:
        message = f"a temporary file can't be written ({error.strerror or error})"
        raise InputError(Problem(message, "Free some space, or set TMPDIR to a folder that you may write.")) from None


@contextmanager
def _scratch_file() -> Iterator[Path]:
    """oxidd exports only to a path. On Linux that is a file in memory, which not even a killed process leaves behind.

    Elsewhere Python removes the folder, at the latest when it exits after Ctrl-C.
    """
    if sys.platform == "linux" and hasattr(os, "memfd_create") and _OPEN_FILES.is_dir():
        with os.fdopen(os.memfd_create("diagram"), "rb") as memory:
            yield _OPEN_FILES / str(memory.fileno())
    else:
        with tempfile.TemporaryDirectory(prefix="relcli-") as folder:
            yield Path(folder, "diagram.dddmp")


def _spent(manager: Any, budget: int) -> int:
    """The nodes made so far; past the budget this raises DDMemoryError, as oxidd does when it is full."""
    check_in()
    nodes: int = manager.approx_num_inner_nodes()
    if nodes > budget or manager.gc_count():
        raise DDMemoryError
    return nodes


def _build_part(
    manager: BCDDManager, graph: FormulaGraph, gates: list[int], leaves: list[int], first_level: int, budget: int
) -> BCDDFunction:
    built = {leaf: manager.var(level) for level, leaf in enumerate(leaves, first_level)}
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
    return built[gates[-1]]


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


def _read(file: Path) -> Nodes:
    """DDDMP text: a header, the terminal as node 1, then "id variable high low" for each node. Minus negates an id."""
    with file.open("rb") as stream:
        lines = takewhile(lambda fields: fields != [b".nodes"], map(bytes.split, stream))
        header = {key: values for key, *values in lines}
        stream.readline()
        count = int(header[b".nnodes"][0]) - 1
        table = np.fromstring(stream.read().rpartition(b".end")[0], np.int32, 4 * count, sep=" ").reshape(-1, 4)
    table = table[np.argsort(-table[:, 1], kind="stable")]
    edges = np.full(count + 2, TRUE)
    edges[table[:, 0]] = np.arange(2, 2 + 2 * count, 2)
    levels, roots = (np.array(header[key], "S").astype(np.int64) for key in (b".ids", b".rootids"))
    high, low, roots = (edges[np.abs(ids)] ^ (ids < 0) for ids in (table[:, 2], table[:, 3], roots))
    return Nodes(levels[table[:, 1]], high, low, roots)
