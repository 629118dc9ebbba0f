"""The most probable cut sets, found without listing the others."""

from __future__ import annotations

import heapq
import math
from itertools import count, pairwise
from operator import add
from typing import NamedTuple

import numpy as np

from relcli._progress import report_progress
from relcli.numerics.chance import Floats
from relcli.system.logic.cut_sets import CutSets
from relcli.system.logic.families import EMPTY_SET, FIRST_VARIABLE, NO_SET

# Scores are logarithms of probabilities. A set that can't occur still has one, below that of any that can.
_SCORE_OF_ZERO = -1e5


class _Pending(NamedTuple):
    """Families that must each still give a set. `best[k]` is their best score with at most k variables in all."""

    family: int
    later: _Pending | None
    best: list[float]


class _Branch(NamedTuple):
    """The sets that add to `chosen` a set of `family` and of all `pending`, with at most `room` more variables."""

    family: int
    pending: _Pending
    chosen: tuple[int, ...]
    score: float
    room: int


def likeliest(sets: CutSets, p: Floats, most: int, max_order: int | None = None) -> list[tuple[int, ...]]:
    """The variables of the `most` likeliest sets, by the product of their probabilities `p`; likeliest first."""
    search = _Search(sets, p, max_order)
    found: list[tuple[int, ...]] = []
    while len(found) < most and (cut_set := search.next_best(most - len(found))) is not None:
        found.append(cut_set)
        report_progress("Listing cut sets", len(found) / most)
    return found


class _Search:
    """The best score within each family is known, so the way to a branch's best set has no wrong turn.

    Each turn that is not taken becomes a branch of its own. With no limit on order, variables take no room.
    """

    def __init__(self, sets: CutSets, p: Floats, max_order: int | None) -> None:
        self._sets = sets
        self._combined = FIRST_VARIABLE + len(sets.variables)
        self._room_taken = int(max_order is not None)
        room = max_order or 0
        self._scores = [math.log(value) if value else _SCORE_OF_ZERO for value in p[sets.variables].tolist()]
        self._best = self._best_scores(room + 1)
        self._queue: list[tuple[float, int, _Branch]] = []
        self._serial = count()
        whole = _Branch(sets.root, _Pending(EMPTY_SET, None, [0.0] * (room + 1)), (), 0.0, room)
        self._put(self._bound(whole), whole)

    def next_best(self, still_wanted: int) -> tuple[int, ...] | None:
        if len(self._queue) > 4 * still_wanted + 1000:
            self._queue = heapq.nsmallest(still_wanted, self._queue)
        if not self._queue:
            return None
        branch = heapq.heappop(self._queue)[2]
        while True:
            family, pending, chosen, score, room = branch
            if family >= self._combined:
                branch = self._better_turn(branch)
            elif family >= FIRST_VARIABLE:
                at = family - FIRST_VARIABLE
                chosen = (*chosen, int(self._sets.variables[at]))
                branch = _Branch(EMPTY_SET, pending, chosen, score + self._scores[at], room - self._room_taken)
            elif pending.later:
                branch = _Branch(pending.family, pending.later, chosen, score, room)
            else:
                return tuple(sorted(chosen))

    def _better_turn(self, branch: _Branch) -> _Branch:
        family, pending, chosen, score, room = branch
        row = family - self._combined
        first, rest, others = self._sets.first.item(row), self._sets.rest.item(row), self._sets.others.item(row)
        own = self._best[rest].tolist()
        best = [max(map(add, own, pending.best[size::-1])) for size in range(room + 1)]
        taking = _Branch(first, _Pending(rest, pending, best), chosen, score, room)
        leaving = _Branch(others, pending, chosen, score, room)
        if_taken, if_left = self._bound(taking), self._bound(leaving)
        self._put(*((if_left, leaving) if if_taken >= if_left else (if_taken, taking)))
        return taking if if_taken >= if_left else leaving

    def _bound(self, branch: _Branch) -> float:
        best: float = max(map(add, self._best[branch.family].tolist(), branch.pending.best[branch.room :: -1]))
        return branch.score + best

    def _put(self, bound: float, branch: _Branch) -> None:
        if bound > -math.inf:
            heapq.heappush(self._queue, (-bound, next(self._serial), branch))

    def _best_scores(self, width: int) -> Floats:
        """For each family, its best score with at most 0, 1, ... variables."""
        sets = self._sets
        best = np.zeros((self._combined + len(sets.first), width))
        best[NO_SET] = best[FIRST_VARIABLE : self._combined] = -np.inf
        best[FIRST_VARIABLE : self._combined, self._room_taken :] = np.array(self._scores)[:, None]
        for begin, end in pairwise(sets.layers.tolist()):
            first, rest, scores = (best[part[begin:end]] for part in (sets.first, sets.rest, sets.others))
            for size in range(width):
                np.maximum(scores[:, size:], first[:, size, None] + rest[:, : width - size], out=scores[:, size:])
            best[self._combined + begin : self._combined + end] = scores
        return best
