"""Estimates from runs, with their confidence limits."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from relcli.numerics.chance import Floats

CONFIDENCE = 0.95
# With fewer runs than this that saw a failure, the normal approximation is not trusted. A default of our own.
FEW_FAILURES = 30

_TAIL = (1 - CONFIDENCE) / 2


class Estimate(NamedTuple):
    value: float
    low: float
    high: float

    def complement(self) -> Estimate:
        return Estimate(1 - self.value, 1 - self.high, 1 - self.low)

    def scaled(self, factor: float) -> Estimate:
        return Estimate(*(factor * each for each in self))


def proportion(count: int, runs: int) -> Estimate:
    """Clopper-Pearson limits, which hold however rare the event.

    >>> round(proportion(0, 1000).high, 6)
    0.003682
    """
    from scipy.special import betaincinv

    low = betaincinv(count, runs - count + 1, _TAIL) if count else 0.0
    high = betaincinv(count + 1, runs - count, 1 - _TAIL) if count < runs else 1.0
    return Estimate(count / runs, float(low), float(high))


def mean(samples: Floats) -> Estimate:
    """Student's limits, for samples that are not negative."""
    from scipy.special import stdtrit

    value = float(samples.mean())
    spread = float(stdtrit(len(samples) - 1, 1 - _TAIL) * samples.std(ddof=1)) / math.sqrt(len(samples))
    return Estimate(value, max(value - spread, 0.0), value + spread)


def mean_share(shares: Floats) -> Estimate:
    """Where few runs saw any downtime, all that is sure is that each of them was down at most throughout."""
    value, low, high = mean(shares)
    if (seen := int(np.count_nonzero(shares))) < FEW_FAILURES:
        return Estimate(value, 0.0, proportion(seen, len(shares)).high)
    return Estimate(value, low, min(high, 1.0))


def mean_count(counts: Floats) -> Estimate:
    """Few events get the limits of a Poisson count."""
    from scipy.special import gammaincinv

    if np.count_nonzero(counts) >= FEW_FAILURES:
        return mean(counts)
    total = float(counts.sum())
    low = gammaincinv(total, _TAIL) if total else 0.0
    return Estimate(total, float(low), float(gammaincinv(total + 1, 1 - _TAIL))).scaled(1 / len(counts))


def ratio(above: Floats, below: Floats) -> Estimate:
    """Of two means, by the delta method."""
    value = float(above.mean() / below.mean())
    errors = mean(above - value * below)
    spread = (errors.high - errors.value) / float(below.mean())
    return Estimate(value, max(value - spread, 0.0), value + spread)
