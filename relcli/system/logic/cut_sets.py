"""Minimal cut sets, held as a zero-suppressed diagram so that they can be counted without being listed.

A cut set makes the formula true when its variables are true and all others false. For a formula with negations that
says nothing of what must stay false, and the sets are not its prime implicants.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from relcli.system.logic.compiling import MAX_BDD_NODES, too_many_nodes, within
from relcli.system.logic.diagram import Diagram, Integers
from relcli.system.logic.engine import Nodes, OverBudgetError, minimal_solutions, upward_closure
from relcli.system.logic.formula import TRUE
from relcli.system.logic.worker import interruptibly

NO_SET, EMPTY_SET, FIRST_VARIABLE = 0, 1, 2

# The cache is in proportion to the budget, and must be well above the size of the BDD that is worked on.
_ROOM = 8


@dataclass(frozen=True, eq=False)
class CutSets:
    """Numbered families of sets: NO_SET, EMPTY_SET, each of `variables` alone, and then the combined ones.

    A combined family has every union of a set of `first` with a set of `rest`, and every set of `others`. `layers`
    cuts the combined families into runs, each of which depends on earlier runs only.
    """

    variables: Integers
    first: Integers
    rest: Integers
    others: Integers
    layers: Integers
    root: int

    def count(self) -> int:
        return self._polynomial(1, -1)

    def counts_by_order(self, highest: int) -> list[int]:
        """How many sets have 0, 1, ... `highest` variables."""
        # The counts are the digits of one long integer, so that Python multiplies the polynomials for us.
        width = min(self.count().bit_length(), highest * len(self.variables).bit_length()) + 1
        digits = self._polynomial(1 << width, (1 << width * (highest + 1)) - 1)
        return [(digits >> width * order) & ((1 << width) - 1) for order in range(highest + 1)]

    def _polynomial(self, variable: int, mask: int) -> int:
        """The sum, over the sets, of `variable` to the power of their order."""
        values = [0, 1, *[variable] * len(self.variables)]
        for first, rest, others in zip(self.first.tolist(), self.rest.tolist(), self.others.tolist(), strict=True):
            values.append((values[first] * values[rest] + values[others]) & mask)
        return values[self.root]


def minimal_cut_sets(diagram: Diagram, monotone: bool, file: str = "", max_nodes: int | None = None) -> CutSets:
    """Past `max_nodes`, or else MAX_BDD_NODES, this raises a LimitError, which names `file`."""
    limit = max_nodes or MAX_BDD_NODES
    at_rest = diagram.true_at_rest()
    if at_rest[diagram.root] or not diagram.size or diagram.root <= TRUE:
        none = np.zeros(0, np.int64)
        root = EMPTY_SET if at_rest[diagram.root] else diagram.root and 1 + diagram.root // 2
        return CutSets(diagram.variables, none, none, none, none, root)
    nodes, conditions, layers = _without_negations(diagram, at_rest)
    levels = len(conditions)

    def solve() -> Nodes:
        closed = nodes if monotone else within(limit, partial(upward_closure, nodes, levels), _ROOM * len(nodes.level))
        return within(limit, partial(minimal_solutions, closed, levels), _ROOM * len(closed.level))

    try:
        sets = interruptibly(solve, limit, file)
    except OverBudgetError:
        raise too_many_nodes("the minimal cut sets need", limit, file) from None
    rest, others, roots = (np.where(edges > TRUE, edges // 2 + diagram.first_decision, edges) for edges in sets[1:])
    first = np.where(conditions > TRUE, 1 + conditions // 2, NO_SET)
    first[conditions >= 2 * diagram.first_decision] = roots[1:]
    runs = np.flatnonzero(np.diff(layers[sets.level], prepend=-1, append=-1))
    return CutSets(diagram.variables, first[sets.level], rest, others, runs, int(roots[0]))


def _without_negations(diagram: Diagram, at_rest: NDArray[np.bool_]) -> tuple[Nodes, Integers, Integers]:
    """The BDDs with a node for each edge in use, and the condition and the layer of each of their levels.

    Each condition is turned so that it is false at rest: only then are a module's cut sets parts of the whole's.
    The roots are the diagram's, and then those of the conditions that are modules.
    """
    turned = at_rest[diagram.condition]
    condition = diagram.condition ^ turned
    high, low = np.where(turned, diagram.low, diagram.high), np.where(turned, diagram.high, diagram.low)
    first = 2 * diagram.first_decision
    used = np.zeros(first + 2 * diagram.size, bool)
    used[diagram.root] = True
    for begin, end in reversed(list(pairwise(diagram.layers.tolist()))):
        rows, signs = np.divmod(2 * begin + np.flatnonzero(used[first + 2 * begin : first + 2 * end]), 2)
        used[condition[rows]] = used[high[rows] ^ signs] = used[low[rows] ^ signs] = True
    edges = np.flatnonzero(used[first:])
    rows, signs = np.divmod(edges, 2)
    renamed = np.arange(len(used))
    renamed[first + edges] = 2 + 2 * np.arange(len(edges))
    layer = np.searchsorted(diagram.layers, rows, "right")
    keys, rank = np.unique(layer * len(used) + condition[rows], return_inverse=True)
    layers, conditions = np.divmod(keys[::-1], len(used))
    roots = renamed[np.concatenate([[diagram.root], conditions[conditions >= first]])]
    nodes = Nodes(len(keys) - 1 - rank, renamed[high[rows] ^ signs], renamed[low[rows] ^ signs], roots)
    return nodes, conditions, layers
