"""The quantities that get confidence bounds, each in the form that profiling a likelihood needs."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import optimize

from relcli.life.families import Floats
from relcli.life.likelihood import LOCATION, SPREAD, Likelihood

_MOST_DOUBLINGS = 16


@dataclass(frozen=True)
class Target:
    """`value` gives the quantity at a point, on a scale with no ends; it rises with the coordinate `index`.

    `coordinate` is its inverse: what that coordinate must be for a value, at each of several points.
    `shown` turns a value into the quantity as users know it.
    """

    index: int
    value: Callable[[Floats], float]
    coordinate: Callable[[float, Floats], Any]
    shown: Callable[[float], float]


Quantity = Callable[[Likelihood], Target | float]
"""A plain number stands for a quantity that the parameters don't affect."""


def coefficient(index: int, shown: Callable[[float], float] = float) -> Quantity:
    return lambda _: Target(index, lambda point: float(point[index]), lambda value, _: value, shown)


def parameter(name: str) -> Quantity:
    def target(likelihood: Likelihood) -> Target | float:
        family = likelihood.family
        if name == family.spread_name:
            return coefficient(SPREAD, family.spread_value)(likelihood)
        return _beside_location(family.location_gap, family.location_value)

    return threshold if name == "threshold" else target


def threshold(likelihood: Likelihood) -> float:
    return likelihood.threshold


def mean_life(likelihood: Likelihood) -> Target:
    family = likelihood.family
    return _time(likelihood, lambda spread: family.kernel.mean_gap(spread, family.log_time))


def b_life(failed: float) -> Quantity:
    hazard = -math.log1p(-failed)
    return lambda likelihood: _time(likelihood, lambda spread: likelihood.family.kernel.gap_at(hazard, spread))


def reliability(time: float, age: float = 0.0) -> Quantity:
    """The chance of lasting for `time` more, having reached `age`. Its scale is -ln(-ln R)."""

    def target(likelihood: Likelihood) -> Target | float:
        family, kernel = likelihood.family, likelihood.family.kernel
        start = family.axis(age - likelihood.threshold) if age else -np.inf
        end = family.axis(age + time - likelihood.threshold)
        if end <= start:
            return 1.0

        def value_at(location: float, spread: float) -> float:
            used = kernel.log_survival(start - location, spread) if start > -np.inf else 0.0
            return float(-np.log(used - kernel.log_survival(end - location, spread)))

        def coordinate(value: float, points: Floats) -> Any:
            spreads = points[:, SPREAD]
            if_new = end - kernel.gap_at(np.exp(-value), spreads)
            if start == -np.inf:
                return if_new
            return [
                _root_below(lambda location: value_at(location, spread) - value, highest, kernel.width(spread))  # noqa: B023
                for highest, spread in zip(if_new, spreads, strict=True)
            ]

        def shown(value: float) -> float:
            return float(np.exp(-np.exp(-value)))

        return Target(LOCATION, lambda point: value_at(point[LOCATION], point[SPREAD]), coordinate, shown)

    return target


def _time(likelihood: Likelihood, gap: Callable[[Any], Any]) -> Target:
    return _beside_location(gap, lambda position: likelihood.threshold + float(likelihood.family.time(position)))


def _beside_location(gap: Callable[[Any], Any], shown: Callable[[float], float]) -> Target:
    return Target(
        LOCATION,
        lambda point: float(point[LOCATION] + gap(point[SPREAD])),
        lambda value, points: value - gap(points[:, SPREAD]),
        shown,
    )


def _root_below(rising: Callable[[float], float], highest: float, width: float) -> float:
    """NaN if there is none."""
    at_highest = rising(highest)
    if not at_highest > 0:
        return highest if math.isfinite(at_highest) else math.nan
    for doubling in range(_MOST_DOUBLINGS):
        lowest = highest - width * 2.0**doubling
        if -math.inf < rising(lowest) <= 0:
            return float(optimize.brentq(rising, lowest, highest, xtol=width * 1e-15, disp=False))
    return math.nan
