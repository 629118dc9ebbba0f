"""The three-parameter Weibull.

Its likelihood grows without limit as the threshold nears the first failure, so the global maximum is never an
estimate. The estimate is the local maximum before that rise, where there is one.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import optimize, special

from relcli.life.bounds import Bounds, Limits, limit_at
from relcli.life.data import LifeData
from relcli.life.families import FAMILIES
from relcli.life.likelihood import (
    SPREAD,
    Estimate,
    Likelihood,
    NoEstimateError,
    maximise,
    no_estimate,
    require_failures,
)
from relcli.life.targets import Quantity, Target, threshold

LEAST_FAILURES = 4
# A threshold is searched by its depth: it lies exp(-depth) of the first failure's time before that failure.
DEPTHS = np.linspace(0, 18, 73)

_USE_TWO = "Use --dist weibull."


def threshold_at(data: LifeData, depth: float) -> float:
    return float(data.upper.min() * -math.expm1(-depth)) + 0.0


class ThresholdProfile:
    """The best two-parameter fit at each threshold, from zero up to the first failure."""

    def __init__(self, data: LifeData) -> None:
        require_failures(data)
        if np.count_nonzero(~data.suspended) < LEAST_FAILURES:
            reason = f"three parameters need failures at {LEAST_FAILURES} or more different times"
            raise no_estimate(data, reason, _USE_TWO)
        self._data = data
        self._at = cache(lambda depth: maximise(Likelihood(FAMILIES["weibull3"], data, threshold_at(data, depth))))
        self._heights = self._scan()
        self._depth, self._deepest = self._summit()
        self.estimate = self._at(self._depth)

    def bounds(self, confidence: float) -> Bounds:
        """Likelihood-ratio limits over all three parameters.

        The cut-off is the one that is exact for a normal sample with as many failures and parameters.
        """
        failures = self._data.failures
        student = special.stdtrit(failures - 3, (1 + confidence) / 2)
        floor = self.estimate.log_likelihood - failures * math.log1p(student**2 / (failures - 3)) / 2
        region = _Region(self, floor, self._crossing(floor, 0.0), self._crossing(floor, self._deepest))
        return Bounds("likelihood ratio, with a small-sample cut-off", region.limits)

    def at(self, depth: float) -> Estimate:
        return self._at(float(depth))

    def threshold_limits(self, shallow: float, deep: float) -> Limits:
        highest = float(self._data.upper.min()) if deep == self._deepest else threshold_at(self._data, deep)
        return threshold_at(self._data, shallow), highest

    def _scan(self) -> list[float]:
        heights = [self.at(0).log_likelihood]
        for depth in DEPTHS[1:]:
            try:
                estimate = self.at(depth)
            except NoEstimateError:
                break
            heights.append(estimate.log_likelihood)
            # With a shape below 1, the likelihood of exact times only rises from here on.
            if estimate.point[SPREAD] > 0 and not self._data.interval.any():
                break
        return heights

    def _summit(self) -> tuple[float, float]:
        """The depth of the highest local maximum, and of the dip that parts it from the endless rise."""
        heights = np.array(self._heights)
        falls = np.diff(heights) < -1e-9
        summits = np.flatnonzero(falls & np.r_[True, ~falls[:-1]][: len(falls)])
        if not len(summits):
            reason = "the likelihood rises all the way as the threshold nears the first failure, so it has no maximum"
            raise no_estimate(self._data, reason, f"{_USE_TWO} --method rrx can also estimate a threshold.")
        best = int(summits[np.argmax(heights[summits])])
        around = (DEPTHS[max(best - 1, 0)], DEPTHS[best + 1])
        found = optimize.minimize_scalar(
            lambda depth: -self.at(depth).log_likelihood, bounds=around, options={"xatol": 1e-8}
        )
        depth = float(found.x if -found.fun > heights[best] and found.x > 1e-6 else DEPTHS[best])
        return depth, float(DEPTHS[best + np.argmin(heights[best:])])

    def _crossing(self, floor: float, end: float) -> float:
        if self.at(end).log_likelihood >= floor:
            return end
        return float(optimize.brentq(lambda depth: self.at(depth).log_likelihood - floor, self._depth, end, xtol=1e-6))


@dataclass(frozen=True)
class _Region:
    """The parameters whose log-likelihood is above `floor`; their depths run from `shallow` to `deep`."""

    profile: ThresholdProfile
    floor: float
    shallow: float
    deep: float

    def limits(self, quantity: Quantity) -> Limits:
        likelihood = self.profile.estimate.likelihood
        if quantity is threshold:
            return self.profile.threshold_limits(self.shallow, self.deep)
        target = quantity(likelihood)
        falling = isinstance(target, Target) and target.shown(1.0) < target.shown(0.0)
        return self._extreme(quantity, -1, falling), self._extreme(quantity, 1, falling)

    def _extreme(self, quantity: Quantity, side: int, falling: bool) -> float:
        def inward(depth: float) -> float:
            estimate = self.profile.at(depth)
            deviate = math.sqrt(2 * max(estimate.log_likelihood - self.floor, 0))
            method = "lr" if deviate > 0.1 else "fisher"
            return -side * limit_at(estimate, quantity, (-side if falling else side) * deviate, method)

        ends = (self.shallow, self.deep)
        with np.errstate(invalid="ignore"):
            inside = optimize.minimize_scalar(inward, bounds=ends, options={"xatol": (self.deep - self.shallow) / 30})
        return -side * float(min(inside.fun, *map(inward, ends)))
