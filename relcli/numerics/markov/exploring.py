"""Building a chain from a rule that says which states follow which."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from relcli._errors import LimitError, Problem
from relcli.numerics.chance import Floats
from relcli.numerics.markov.chain import Chain

MAX_STATES = 100_000
MAX_TRANSITIONS = 1_500_000
MAX_STEPS_FROM_START = 25_000
MAX_STATE_CELLS = 60_000_000

_CELLS_AT_ONCE = 2_000_000

Rows = NDArray[np.integer]


class Moves(NamedTuple):
    """For each transition: which of the given states it leaves, the state that it leads to, and its rate."""

    origins: NDArray[np.intp]
    targets: Rows
    rates: Floats


def explore(
    starts: Rows, weights: Floats, moves: Callable[[Rows], Moves], fan_out: int, effort: float = 1.0
) -> tuple[Chain, Rows]:
    """The chain, and its states as rows. No state has more than about `fan_out` transitions.

    `effort` scales the limits down, for a chain that would be welcome but is not needed.
    """
    width = starts.shape[1]
    numbers: dict[bytes, int] = {}
    queue: list[bytes] = []

    def numbered(rows: Rows) -> list[int]:
        keys = np.ascontiguousarray(rows, starts.dtype).view(f"V{width * starts.itemsize}").ravel().tolist()
        for key in keys:
            if key not in numbers:
                numbers[key] = len(queue)
                queue.append(key)
        return [numbers[key] for key in keys]

    def rows_of(keys: list[bytes]) -> Rows:
        return np.frombuffer(b"".join(keys), starts.dtype).reshape(-1, width)

    first = numbered(starts)
    _check(fan_out * width, MAX_STATE_CELLS * effort / 4, "numbers in the successors of one state")
    at_once = max(_CELLS_AT_ONCE // (max(fan_out, 1) * width), 1)
    found: list[tuple[NDArray[np.intp], NDArray[np.intp], Floats]] = []
    done = transitions = 0
    while batch := queue[done : done + at_once]:
        origins, targets, rates = moves(rows_of(batch))
        found.append((origins + done, np.array(numbered(targets), np.intp), rates))
        done, transitions = done + len(batch), transitions + len(rates)
        _check(len(queue), MAX_STATES * effort, "states")
        _check(transitions, MAX_TRANSITIONS * effort, "transitions")
        _check(transitions * width, MAX_STATE_CELLS * effort, "transitions times numbers in a state")
        _check(len(found), MAX_STEPS_FROM_START * effort, "steps from the start to its farthest state")
    sources, ends, all_rates = (np.concatenate(parts) for parts in zip(*found, strict=True))
    return Chain.of(sources, ends, all_rates, np.bincount(first, weights, len(queue))), rows_of(queue)


def _check(count: int, limit: float, what: str) -> None:
    if count > limit:
        raise LimitError(Problem(f"it has more than {limit:,.0f} {what}"))
