"""The likelihood of life data, and its maximum."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from relcli._errors import InputError, Problem
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution
from relcli.life.families import Family, Floats, log_complement
from relcli.life.peak import Peak, climb

# A point is (location, spread, slope of each stress ...).
LOCATION, SPREAD, FIRST_SLOPE = 0, 1, 2

# Past these standard errors the surface only levels off towards a limit: it has no peak.
_WIDEST_SPREAD_ERROR = 30.0
_WIDEST_LOCATION_ERROR = 500.0
_MOST_CELLS_AT_ONCE = 200_000
_MOMENT = 1e-24


class NoEstimateError(InputError):
    """The data does not determine the parameters of a model."""


def no_estimate(data: LifeData, reason: str, remedy: str) -> NoEstimateError:
    return NoEstimateError(Problem(reason, remedy, data.name))


def require_failures(data: LifeData) -> None:
    if not data.failures:
        remedy = "Run 'relcli life mtbf' on it for a lower limit on the MTBF."
        raise no_estimate(data, "there are no failures, so no distribution can be fitted", remedy)


@dataclass(frozen=True, eq=False)
class _Rows:
    """Rows that are censored in one way, with their times on the family's axis."""

    lower: Floats
    upper: Floats
    count: Floats
    stresses: Floats

    def gaps(self, ends: Floats, points: Floats) -> Floats:
        gaps = ends - points[:, :1]
        return gaps - points[:, FIRST_SLOPE:] @ self.stresses.T if self.stresses.size else gaps


class Likelihood:
    """Row by row, the location moves by `offsets` plus `stresses` times the slopes."""

    def __init__(
        self,
        family: Family,
        data: LifeData,
        threshold: float = 0.0,
        stresses: Floats | None = None,
        offsets: Floats | float = 0.0,
    ) -> None:
        self.family, self.data, self.threshold = family, data, threshold
        if family.name == "exponential":
            data = _off_zero(data)
        self.stresses = np.empty((len(data.count), 0)) if stresses is None else stresses
        self.lower, self.upper = (family.axis(ends - threshold) - offsets for ends in (data.lower, data.upper))
        opened = np.isfinite(self.lower)
        self._exact, self._late, self._early, self._between = (
            _Rows(self.lower[rows], self.upper[rows], data.count[rows], self.stresses[rows]) if rows.any() else None
            for rows in (data.exact, data.suspended & opened, data.interval & ~opened, data.interval & opened)
        )
        on_log_axis = family.axis(data.lower[data.exact] - threshold) @ data.count[data.exact]
        self._change_of_variable = -float(on_log_axis) if family.log_time else 0.0

    def __call__(self, points: Floats) -> Floats:
        """The log-likelihood at each row of `points`."""
        if len(points) > 1 and len(points) * len(self.lower) > _MOST_CELLS_AT_ONCE:
            return np.concatenate([self(point[None]) for point in points])
        kernel, spread = self.family.kernel, points[:, SPREAD, None]
        total: Any = np.zeros(len(points))
        if rows := self._exact:
            total += kernel.log_density(rows.gaps(rows.lower, points), spread) @ rows.count
        if rows := self._late:
            total += kernel.log_survival(rows.gaps(rows.lower, points), spread) @ rows.count
        if rows := self._early:
            total += kernel.log_cdf(rows.gaps(rows.upper, points), spread) @ rows.count
        if rows := self._between:
            total += (
                self._log_between(rows.gaps(rows.lower, points), rows.gaps(rows.upper, points), spread) @ rows.count
            )
        return np.asarray(total)

    def in_time(self, height: float) -> float:
        """A height as the log-likelihood of the times themselves, which can be compared between families."""
        return height + self._change_of_variable

    def _log_between(self, start: Floats, end: Floats, spread: Floats) -> Any:
        """The difference is taken in the nearer tail, where it doesn't cancel."""
        kernel = self.family.kernel
        alive, failed = kernel.log_survival(start, spread), kernel.log_cdf(end, spread)
        late = alive < failed
        whole = np.where(late, alive, failed)
        beyond = np.where(late, kernel.log_survival(end, spread), kernel.log_cdf(start, spread))
        return whole + log_complement(beyond - whole)


@dataclass(frozen=True, eq=False)
class Estimate:
    """A verified maximum. `peak` spans only the coordinates in `free`."""

    likelihood: Likelihood
    point: Floats
    free: list[int]
    peak: Peak

    @property
    def distribution(self) -> Distribution:
        location, spread = self.point[:FIRST_SLOPE].tolist()
        return Distribution(self.likelihood.family, location, spread, self.likelihood.threshold)

    @property
    def log_likelihood(self) -> float:
        return self.likelihood.in_time(self.peak.height)


def maximise(likelihood: Likelihood, spread: float | None = None, near: Floats | None = None) -> Estimate:
    """`spread` fixes that parameter, and `near` is a point to start from. Raises NoEstimateError."""
    _check_existence(likelihood, spread is None)
    start = _start(likelihood, spread) if near is None else near
    free = [index for index in range(len(start)) if index != SPREAD or spread is None]

    def whole(parts: Floats) -> Floats:
        points = np.repeat(start[None], len(parts), axis=0)
        points[:, free] = parts
        return points

    guess = np.diag(_natural_units(likelihood, start)[free]) / math.sqrt(likelihood.data.failures)
    if peak := climb(lambda parts: likelihood(whole(parts)), start[free], guess):
        point = whole(peak.point[None])[0]
        widest = _natural_units(likelihood, point) * _WIDEST_LOCATION_ERROR
        widest[SPREAD] = _WIDEST_SPREAD_ERROR
        if (peak.errors < widest[free]).all():
            return Estimate(likelihood, point, free, peak)
    reason = f"the {likelihood.family.title} likelihood has no maximum that could be verified for this data"
    raise no_estimate(likelihood.data, reason, "Try --dist all, or fix the shape, as in --dist weibull:shape=2.")


def _off_zero(data: LifeData) -> LifeData:
    """The exponential has a density at time 0, which an axis of log time lacks. A moment later it is the same."""
    at_zero, moment = data.exact & (data.lower == 0), data.lower.max(initial=0) * _MOMENT
    return replace(data, lower=np.where(at_zero, moment, data.lower), upper=np.where(at_zero, moment, data.upper))


def _check_existence(likelihood: Likelihood, free_spread: bool) -> None:
    data, family = likelihood.data, likelihood.family
    require_failures(data)
    if np.isneginf(likelihood.upper).any():
        reason = f"a failure at time 0 is impossible for the {family.title} distribution"
        raise no_estimate(data, reason, "Count units that were dead on arrival apart, or run 'relcli life mtbf'.")
    if np.isneginf(likelihood.lower).all():
        reason = "every unit had failed when it was first inspected, so life may be as short as one likes"
        raise no_estimate(data, reason, "Inspect earlier. 'relcli life table' shows what is known.")
    if free_spread and not likelihood.stresses.size and likelihood.lower.max() <= likelihood.upper.min():
        if data.interval.any():
            cause = "one and the same time of failure would explain every row"
        else:
            cause = "all failures are at the same time, and no unit ran longer"
        remedy = "Fix the shape, as in --dist weibull:shape=2, or use --dist exponential."
        raise no_estimate(data, f"{cause}, so the spread of life has no estimate", remedy)


def _start(likelihood: Likelihood, spread: float | None) -> Floats:
    """Wide enough that no row lies far in a tail, and placed so that about the right share has failed."""
    data, family = likelihood.data, likelihood.family
    ends = np.array([likelihood.lower, likelihood.upper])
    known = ends[np.isfinite(ends)]
    if spread is None:
        spread = math.log(np.ptp(known) / 3 or 1.0)
        spread = min(spread, 0.5) if family.location_slope else spread
    with np.errstate(all="ignore"):
        location = known.max() - float(family.kernel.gap_at(data.failures / data.units, spread))
    return np.array([location, spread, *np.zeros(likelihood.stresses.shape[1])])


def _natural_units(likelihood: Likelihood, point: Floats) -> Floats:
    with np.errstate(all="ignore"):
        width = likelihood.family.kernel.width(point[SPREAD])
    return np.array([width, 1.0, *(width / np.ptp(likelihood.stresses, axis=0))])
