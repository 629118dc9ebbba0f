"""Confidence bounds from the profile likelihood.

r is the signed root of the likelihood ratio, and r* = r + ln(q/r)/r is Barndorff-Nielsen's modification of it. For a
location, slopes and a log-spread, q is the profile's slope times the root of a ratio of information determinants.
That form is derived for complete and failure-censored samples. There it is all but exact where r covers too little.
Under heavy censoring by the clock it overcorrects, and r itself covers well.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import optimize, special

from relcli.life.families import Floats
from relcli.life.likelihood import Estimate
from relcli.life.peak import Peak, climb, difference_step
from relcli.life.targets import Quantity, Target

BOUND_CHOICES = ("auto", "lr", "fisher")
_TITLES = {
    "modified-lr": "modified likelihood ratio (r*)",
    "lr": "likelihood ratio",
    "fisher": "Fisher matrix (Wald)",
}

Limits = tuple[float, float]

_MOST_TIME_CENSORED = 0.25
# Distances are in standard errors. At the estimate r* is 0/0, so it is interpolated across a gap.
_GAP = 0.05
_FARTHEST = 1e6
_PRECISION = 1e-5
_MOST_PROBES = 60


@dataclass(frozen=True)
class Bounds:
    """`limits` gives a quantity's two-sided limits. One that the data doesn't set is the end of its range."""

    method: str
    limits: Callable[[Quantity], Limits]


def bounds_of(estimate: Estimate, confidence: float, method: str) -> Bounds:
    """`method` is one of BOUND_CHOICES."""
    if method == "auto":
        data = estimate.likelihood.data
        modifiable = data.time_censored_share <= _MOST_TIME_CENSORED and data.failures >= len(estimate.free)
        method = "modified-lr" if modifiable else "lr"
    deviate = float(special.ndtri((1 + confidence) / 2))
    return Bounds(_TITLES[method], lambda quantity: limits_at(estimate, quantity, deviate, method))


def limits_at(estimate: Estimate, quantity: Quantity, deviate: float, method: str) -> Limits:
    low, high = sorted(limit_at(estimate, quantity, side * deviate, method) for side in (-1, 1))
    return low, high


def limit_at(estimate: Estimate, quantity: Quantity, deviate: float, method: str) -> float:
    """The quantity where the method's statistic is `deviate`."""
    target = quantity(estimate.likelihood)
    if not isinstance(target, Target):
        return target
    with np.errstate(all="ignore"):
        profile = _Profile(estimate, target, modified=method == "modified-lr")
        if target.index not in estimate.free:
            return target.shown(profile.centre)
        if not 0 < profile.error < math.inf:
            return target.shown(math.copysign(math.inf, deviate))
        distance = deviate if method == "fisher" else _solve(profile.statistic, deviate)
        return target.shown(profile.centre + distance * profile.error)


class _Profile:
    """The likelihood, maximised with the target held at some distance from its estimate."""

    def __init__(self, estimate: Estimate, target: Target, modified: bool) -> None:
        self._estimate, self._target, self._modified = estimate, target, modified
        self._others = [index for index in estimate.free if index != target.index]
        axes = np.zeros((len(estimate.point), len(estimate.free)))
        axes[estimate.free] = estimate.peak.axes
        point, step = estimate.point, 1e-4
        slopes = np.array([target.value(point + step * axis) - target.value(point - step * axis) for axis in axes.T])
        self.centre = target.value(point)
        self.error = float(np.linalg.norm(slopes)) / (2 * step)
        self._axes, self._direction = axes, slopes / np.linalg.norm(slopes)
        self._solved: dict[float, Peak] = {}

    def statistic(self, distance: float) -> float:
        """It rises with the distance, and is NaN where the profile has no maximum."""
        if abs(distance) < _GAP:
            return float(np.interp(distance, (-_GAP, _GAP), (self.statistic(-_GAP), self.statistic(_GAP))))
        value = self.centre + distance * self.error
        peak = self._held_at(distance, value)
        if peak is None:
            return math.nan
        root = np.copysign(np.sqrt(2 * (self._estimate.peak.height - peak.height)), distance)
        if not self._modified:
            return float(root)
        point = self._whole(value, peak.point[None])[0]
        q = -self._slope(point, peak.height) * np.exp(self._estimate.peak.log_volume - peak.log_volume)
        return float(root + np.log(q / root) / root)

    def _held_at(self, distance: float, value: float) -> Peak | None:
        def surface(parts: Floats) -> Floats:
            return self._estimate.likelihood(self._whole(value, parts))

        centre, axes = self._estimate.point[self._others], self._axes[self._others]
        if self._solved:
            nearest = min(self._solved, key=lambda solved: abs(solved - distance))
            known = self._solved[nearest]
            starts, guess = [known.point, centre + (known.point - centre) * distance / nearest], known.axes
        else:
            across = np.linalg.svd(self._direction[None])[2][1:].T
            starts, guess = [centre, centre + distance * axes @ self._direction], axes @ across
        start = starts[int(np.argmax(np.nan_to_num(surface(np.array(starts)), nan=-np.inf)))]
        if peak := climb(surface, start, guess):
            self._solved[distance] = peak
        return peak

    def _whole(self, value: float, parts: Floats) -> Floats:
        points = np.repeat(self._estimate.point[None], len(parts), axis=0)
        points[:, self._others] = parts
        points[:, self._target.index] = self._target.coordinate(value, points)
        return points

    def _slope(self, point: Floats, height: float) -> float:
        """Of the log-likelihood, along the target's coordinate alone."""
        place = self._estimate.free.index(self._target.index)
        move = np.zeros(len(point))
        step = difference_step(height) / float(np.linalg.norm(np.linalg.inv(self._estimate.peak.axes)[:, place]))
        move[self._target.index] = step
        ahead, behind = self._estimate.likelihood(np.array([point + move, point - move]))
        return float(ahead - behind) / (2 * step)


def _solve(statistic: Callable[[float], float], deviate: float) -> float:
    """Walk from the estimate until the statistic passes `deviate`, then close in. Infinite if it never does."""
    unbounded = math.copysign(math.inf, deviate)
    excess = cache(lambda distance: statistic(distance) - deviate)
    here = next((start for start in deviate * 0.5 ** np.arange(6) if math.isfinite(excess(start))), None)
    if here is None:
        return unbounded
    step = -math.copysign(min(1.3 * abs(excess(here)) + _PRECISION, 1 + abs(here) / 2), excess(here))
    for _ in range(_MOST_PROBES):
        there = here + step
        if abs(there) > _FARTHEST or abs(step) < _PRECISION:
            break
        if not math.isfinite(excess(there)):
            step /= 4
        elif excess(there) * excess(here) > 0:
            here, step = there, 2 * step
        else:
            try:
                return float(optimize.brentq(excess, here, there, xtol=_PRECISION))
            except ValueError:
                return float(max(here, there, key=abs))
    return unbounded
