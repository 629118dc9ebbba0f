"""Availability and failure frequency long after the start, averaged over the cycle of the proof tests."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from relcli.numerics.chance import Floats
from relcli.numerics.quadrature import graded_rule
from relcli.system.blocks.component import Component
from relcli.system.exact.independent import Independent, Item

MAX_TESTS_IN_CYCLE = 10_000


class LongRun(NamedTuple):
    """The arrays are by variable: its unavailability, its Birnbaum importance, and the mean of their product."""

    up: float
    down: float
    frequency: float
    item_down: Floats
    birnbaum: Floats
    decisive: Floats


def long_run(system: Independent) -> LongRun | None:
    """It is the system's function that is averaged: blocks that are tested together are down together.

    The frequency holds for a coherent system. None if a block has no closed form, or the cycle is too long.
    """
    tested = [item for item in system.items.values() if isinstance(item, Component) and item.proof_test]
    if not all(item.has_long_run for item in tested) or (cycle := _cycle(tested)) is None:
        return None
    times, weights = cycle
    totals, by_item = np.zeros(3), np.zeros((3, len(system.plant.variables)))
    for some in system.batches(len(times)):
        up, down, frequency = system.each(_behaviour, times[some], sides=3)
        fails, works = system.diagram.probability(down, up)
        birnbaum = system.diagram.birnbaum(down, up)
        totals += np.array([works, fails, (birnbaum * frequency).sum(axis=0)]) @ weights[some]
        by_item += np.array([down, birnbaum, birnbaum * down]) @ weights[some]
    return LongRun(min(float(totals[0]), 1), min(float(totals[1]), 1), float(totals[2]), *by_item)


def _behaviour(item: Item, times: Floats) -> tuple[Floats, ...]:
    return (*item.long_run(times), item.long_run_frequency(times))


def _cycle(tested: list[Component]) -> tuple[Floats, Floats] | None:
    """Times, and weights that add up to 1, over the shortest period after which all the tests repeat."""
    if not tested:
        return np.zeros(1), np.ones(1)
    schedules = {(item.proof_test or 0.0, item.first_test or 0.0) for item in tested}
    intervals = [Fraction(interval).limit_denominator(10**10 if interval < 1 else 10**4) for interval, _ in schedules]
    period = Fraction(
        math.lcm(*(each.numerator for each in intervals)), math.gcd(*(each.denominator for each in intervals))
    )
    counts = [int(period / interval) for interval in intervals]
    if sum(counts) > MAX_TESTS_IN_CYCLE:
        return None
    tests = [first + interval * np.arange(count) for (interval, first), count in zip(schedules, counts, strict=True)]
    edges = np.unique(np.minimum(np.concatenate([[0, float(period)], *tests]), float(period)))
    quickest = min(*(item.shortest_time for item in tested), 1 / (sum(item.rate or 0 for item in tested) or 1e-300))
    times, weights = graded_rule(edges, quickest)
    return times, weights / weights.sum()
