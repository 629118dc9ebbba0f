"""Plotting positions: the share of units that had failed at each failure, with no model assumed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

from relcli.life.data import LifeData
from relcli.life.families import Floats

POSITIONS: dict[str, tuple[str, Callable[[Floats, int], Floats]]] = {
    "benard": ("Benard's (i - 0.3)/(n + 0.4)", lambda rank, units: (rank - 0.3) / (units + 0.4)),
    "median": ("exact median ranks", lambda rank, units: special.betaincinv(rank, units - rank + 1, 0.5)),
    "mean": ("i/(n + 1)", lambda rank, units: rank / (units + 1)),
    "midpoint": ("(i - 0.5)/n", lambda rank, units: (rank - 0.5) / units),
    "empirical": ("i/n", lambda rank, units: rank / units),
}

_TURNBULL_PRECISION = 1e-9
_MOST_TURNBULL_STEPS = 5000
_MOST_TURNBULL_CELLS = 10**8


@dataclass(frozen=True, eq=False)
class RiskSets:
    """At each time of failure. A unit suspended at such a time counts as still at risk."""

    times: Floats
    failures: Floats
    at_risk: Floats

    @classmethod
    def of(cls, data: LifeData) -> RiskSets:
        """`data` has no intervals."""
        times, place = np.unique(data.lower, return_inverse=True)
        failures = np.bincount(place, data.count * data.exact)
        at_risk = np.cumsum(np.bincount(place, data.count)[::-1])[::-1]
        failed = failures > 0
        return cls(times[failed], failures[failed].astype(float), at_risk[failed].astype(float))


def plotting_points(data: LifeData, positions: str, most: int) -> tuple[Floats, Floats]:
    """Times and shares failed, for every failure or an even choice of `most`. No share is 0 or 1."""
    if data.interval.any():
        times, failed = turnbull(data.from_zero())
        # A share counted at an inspection is unbiased as it is; ranks correct for looking at the moment of a failure.
        chosen = np.unique(np.linspace(0, len(times) - 1, min(len(times), most)).round().astype(int))
        times, failed = times[chosen], failed[chosen]
    else:
        times, ranks = _adjusted_ranks(data, most)
        failed = POSITIONS[positions][1](ranks, data.units)
    inside = (failed > 0) & (failed < 1 - 1e-12) & np.isfinite(times)
    return times[inside], failed[inside]


def _adjusted_ranks(data: LifeData, most: int) -> tuple[Floats, Floats]:
    """Johnson's ranks: a suspended unit's rank is shared among the failures that come after it."""
    sets = RiskSets.of(data)
    log_room = np.r_[0, np.cumsum(np.log1p(-sets.failures / (sets.at_risk + 1)))][:-1]
    before, steps = -np.expm1(log_room) * (data.units + 1), np.exp(log_room) * (data.units + 1) / (sets.at_risk + 1)
    order = np.linspace(1, data.failures, min(data.failures, most)).round()
    through = np.cumsum(sets.failures)
    group = np.searchsorted(through, order)
    return sets.times[group], before[group] + steps[group] * (order - through[group] + sets.failures[group])


def turnbull(data: LifeData) -> tuple[Floats, Floats]:
    """Turnbull's self-consistent estimate: the share failed by the end of each interval that holds probability."""
    starts = np.where(data.exact, data.lower, np.nextafter(data.lower, np.inf))
    ends = np.unique(data.upper)
    # An innermost interval ends where some row starts after the end before it.
    ends = ends[np.unique(np.searchsorted(ends, starts))]
    first, after = np.searchsorted(ends, starts), np.searchsorted(ends, data.upper, side="right")
    mass = np.full(len(ends), 1 / len(ends))
    for _ in range(min(_MOST_TURNBULL_STEPS, _MOST_TURNBULL_CELLS // len(starts))):
        below = np.r_[0, np.cumsum(mass)]
        weights = data.count / data.units / (below[after] - below[first])
        factors = np.cumsum(np.bincount(first, weights, len(below)) - np.bincount(after, weights, len(below)))[:-1]
        mass = mass * np.maximum(factors, 0)
        if factors.max() < 1 + _TURNBULL_PRECISION:
            break
    holds = mass * data.units > 1e-4
    return ends[holds], np.cumsum(mass)[holds] / mass.sum()
