"""Minimal cut sets, held as a zero-suppressed diagram so that they can be counted without being listed.

A cut set makes the formula true when its variables are true and all others false. For a formula with negations that
says nothing of what must stay false, and the sets are not its prime implicants.
"""

from __future__ import annotations

import sys
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from relcli._errors import LimitError, Problem
from relcli._progress import report_progress
from relcli.system.logic.compiling import MAX_BDD_NODES
from relcli.system.logic.diagram import Diagram, Integers
from relcli.system.logic.families import EMPTY_SET, FIRST_VARIABLE, NO_SET, Families, FullError

# An entry of a Python dictionary takes the memory of about this many of oxidd's nodes.
_NODES_PER_ENTRY = 3
_STEPS_AT_ONCE = 4096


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
    steps, conditions, layers = _steps(diagram, at_rest)
    families = Families(len(diagram.variables), monotone, limit // _NODES_PER_ENTRY)
    # What is true at rest has the empty set as its only cut set.
    family_of = np.where(at_rest, EMPTY_SET, NO_SET).tolist()
    family_of[2 : 2 * diagram.first_decision : 2] = range(FIRST_VARIABLE, FIRST_VARIABLE + len(diagram.variables))
    usual_depth = sys.getrecursionlimit()
    sys.setrecursionlimit(usual_depth + len(conditions))
    try:
        for start in range(0, len(steps), _STEPS_AT_ONCE):
            report_progress("Finding the minimal cut sets", start / len(steps))
            for edge, rank, high, low in steps[start : start + _STEPS_AT_ONCE].tolist():
                family_of[edge] = families.minimal(rank, family_of[high], family_of[low])
    except FullError:
        message = f"the minimal cut sets need more than the limit of {limit:,} BDD nodes"
        raise LimitError(Problem(message, "Analyse its parts one at a time.", file=file)) from None
    finally:
        sys.setrecursionlimit(usual_depth)
    items = np.array([family_of[edge] for edge in conditions.tolist()], np.int64)
    return _in_layers(families, diagram.variables, items, layers, family_of[diagram.root])


def _steps(diagram: Diagram, at_rest: NDArray[np.bool_]) -> tuple[Integers, Integers, Integers]:
    """A row (edge, rank, high, low) for each edge that matters, lowest first; and each rank's condition and layer.

    Each condition is turned so that it is false at rest: only then are a module's cut sets parts of the whole's.
    """
    turned = at_rest[diagram.condition]
    condition = diagram.condition ^ turned
    high, low = np.where(turned, diagram.low, diagram.high), np.where(turned, diagram.high, diagram.low)
    first = 2 * diagram.first_decision
    used = np.zeros(len(at_rest), bool)
    used[diagram.root] = True
    for begin, end in reversed(list(pairwise(diagram.layers.tolist()))):
        own = slice(first + 2 * begin, first + 2 * end)
        used[own] &= ~at_rest[own]
        rows, signs = np.divmod(2 * begin + np.flatnonzero(used[own]), 2)
        used[condition[rows]] = used[high[rows] ^ signs] = used[low[rows] ^ signs] = True
    edges = np.flatnonzero(used[first:])
    rows, signs = np.divmod(edges, 2)
    layer = np.searchsorted(diagram.layers, rows, "right")
    keys, rank = np.unique(layer * len(used) + condition[rows], return_inverse=True)
    layers, conditions = np.divmod(keys, len(used))
    return np.column_stack([first + edges, rank, high[rows] ^ signs, low[rows] ^ signs]), conditions, layers


def _in_layers(families: Families, variables: Integers, items: Integers, layers: Integers, root: int) -> CutSets:
    """The families renumbered by rank. `items` has the family that each rank stands for."""
    plain = FIRST_VARIABLE + len(variables)
    rank, rest, others = map(np.array, (families.rank, families.rest, families.others))
    order = np.argsort(rank, kind="stable")
    numbers, combined = np.argsort(order), order[plain:]
    runs = np.flatnonzero(np.diff(layers[rank[combined]], prepend=-1, append=-1))
    first = numbers[items[rank[combined]]]
    return CutSets(variables, first, numbers[rest[combined]], numbers[others[combined]], runs, int(numbers[root]))
