"""Goodness-of-fit tests. Each is applied only where its p-value is right, and otherwise says why not."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from relcli._progress import report_progress
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model
from relcli.life.families import Floats
from relcli.life.likelihood import Likelihood, NoEstimateError, maximise
from relcli.life.ranks import RiskSets

_BARTLETT_FAILURES = 20
_KS_FAILURES = (5, 2000)
_KS_DISTINCT_SHARE = 0.75
_CHI_SQUARE_FAILURES = 50
_LEAST_EXPECTED = 5
_MOST_CELLS = 100
# Besag and Clifford's rule: sampling stops once enough samples fit worse, and the p-value stays valid.
_ENOUGH_WORSE = 100
_MOST_SAMPLES = 499
_SEED = 217


@dataclass(frozen=True)
class FitTest:
    """A test that doesn't apply has no statistic, and `note` says why."""

    test: str
    statistic: float | None
    p_value: float | None
    note: str


class _NotValidError(Exception):
    pass


def fit_tests(model: Model, fitted: Distribution, data: LifeData) -> list[FitTest]:
    """`fitted` is the maximum-likelihood estimate, or the model itself if no parameter is missing."""
    tests = {"Kolmogorov-Smirnov": _kolmogorov_smirnov, "Chi-square": _chi_square}
    if model.family.name == "exponential":
        tests = {"Bartlett": _bartlett, **tests}
    results = []
    for name, test in tests.items():
        try:
            if model.family.has_threshold and model.missing:
                raise _NotValidError("not valid with an estimated threshold")
            results.append(FitTest(name, *test(model, fitted, data)))
        except _NotValidError as reason:
            results.append(FitTest(name, None, None, str(reason)))
    return results


def _bartlett(model: Model, fitted: Distribution, data: LifeData) -> tuple[float, float, str]:
    """On the times of a complete sample; under censoring, on the total time on test between failures."""
    failures = data.failures
    if data.interval.any() or failures < _BARTLETT_FAILURES:
        raise _NotValidError(f"needs {_BARTLETT_FAILURES} failures at known times")
    times, counts = data.lower, data.count
    if data.suspended.any():
        sets = RiskSets.of(data)
        earlier = np.r_[0, np.cumsum(times * counts)][np.searchsorted(times, sets.times)]
        times, counts = np.diff(earlier + sets.at_risk * sets.times, prepend=0), sets.failures
    if times.min() <= 0 or (data.suspended.any() and counts.max() > 1):
        raise _NotValidError("needs time to pass before each failure")
    gap = math.log(times @ counts / failures) - np.log(times) @ counts / failures
    statistic = max(float(2 * failures * gap / (1 + (failures + 1) / (6 * failures))), 0.0)
    tail = min(special.chdtr(failures - 1, statistic), special.chdtrc(failures - 1, statistic))
    return statistic, 2 * float(tail), f"two-sided, {failures - 1:,} d.f."


def _kolmogorov_smirnov(model: Model, fitted: Distribution, data: LifeData) -> tuple[float, float, str]:
    """The tables don't hold for estimated parameters or censoring, so samples like this one are drawn and fitted."""
    if data.interval.any() or not data.singly_censored:
        raise _NotValidError("needs known times, and any suspensions at the end")
    if not _KS_FAILURES[0] <= data.failures <= _KS_FAILURES[1]:
        raise _NotValidError(f"needs {_KS_FAILURES[0]} to {_KS_FAILURES[1]:,} failures")
    if np.count_nonzero(data.exact) < _KS_DISTINCT_SHARE * data.failures:
        raise _NotValidError("too many failures share a time")
    observed, random = _distance(fitted, data), np.random.default_rng(_SEED)
    near = np.array([fitted.location, fitted.spread])
    drawn = worse = 0
    for attempt in range(_MOST_SAMPLES):
        report_progress("Simulating the Kolmogorov-Smirnov test", attempt / _MOST_SAMPLES)
        sample = _sample_like(data, fitted, random)
        if sample.failures < _KS_FAILURES[0]:
            continue
        try:
            refitted = maximise(Likelihood(model.family, sample), model.spread, near) if model.missing else None
        except NoEstimateError:
            continue
        drawn += 1
        worse += _distance(refitted.distribution if refitted else fitted, sample) >= observed
        if worse == _ENOUGH_WORSE:
            return observed, worse / drawn, f"p from {drawn} simulated samples"
    if drawn < _ENOUGH_WORSE:
        raise _NotValidError("too few simulated samples could be fitted")
    return observed, (worse + 1) / (drawn + 1), f"p from {drawn} simulated samples"


def _distance(distribution: Distribution, data: LifeData) -> float:
    """The largest gap between the model and the share failed, up to the end of the test."""
    failed = data.count * data.exact
    after = np.cumsum(failed) / data.units
    expected = distribution.unreliability(data.lower)
    return float(np.maximum(after - expected, expected - after + failed / data.units).max())


def _sample_like(data: LifeData, fitted: Distribution, random: np.random.Generator) -> LifeData:
    """Stopped as the data was: at the same failure, or at the same time. Only the failures are drawn."""
    units, stop = data.units, float(data.lower.max())
    if data.time_censored_share:
        share = float(fitted.unreliability(stop))
        failures = min(random.binomial(units, share), 2 * _KS_FAILURES[1])
        times = fitted.quantile(share * np.sort(random.random(failures)))
    else:
        times = fitted.time_at(np.cumsum(random.exponential(size=data.failures) / (units - np.arange(data.failures))))
        stop = times[-1]
    sample = LifeData.of(np.r_[times, stop], np.r_[times, np.inf], np.r_[np.ones(len(times)), units - len(times)])
    return sample.only(sample.count > 0)


def _chi_square(model: Model, fitted: Distribution, data: LifeData) -> tuple[float, float, str]:
    """The parameters are estimated again from the counts in the cells, as the degrees of freedom assume."""
    edges = _pooled(_cell_edges(fitted, data.from_zero()), fitted, data.units)
    freedom = len(edges) - len(model.missing)
    if freedom < 1:
        raise _NotValidError(f"too few cells expect {_LEAST_EXPECTED} units")
    observed = np.bincount(np.searchsorted(edges, data.upper), data.count, len(edges) + 1)
    if model.missing:
        cells = LifeData.of(np.r_[-np.inf, edges], np.r_[edges, np.inf], observed).merged()
        try:
            fitted = maximise(Likelihood(model.family, cells), model.spread).distribution
        except NoEstimateError:
            raise _NotValidError("the counts in the cells give no estimate") from None
    expected = data.units * np.diff(np.r_[0, fitted.unreliability(edges), 1])
    statistic = float(((observed - expected) ** 2 / np.maximum(expected, 1e-100)).sum())
    return statistic, float(special.chdtrc(freedom, statistic)), f"{len(observed)} cells, {freedom} d.f."


def _cell_edges(fitted: Distribution, data: LifeData) -> Floats:
    if not data.singly_censored:
        raise _NotValidError("needs any suspensions at the end")
    stop = data.lower[data.suspended][:1]
    if data.interval.any():
        edges = np.unique(np.r_[data.lower, data.upper])
        widths = np.searchsorted(edges, data.upper) - np.searchsorted(edges, data.lower)
        if (widths != 1).any():
            raise _NotValidError("needs the same inspection times for all units")
        return np.asarray(edges[(edges > 0) & np.isfinite(edges)])
    if data.failures < _CHI_SQUARE_FAILURES:
        raise _NotValidError(f"needs {_CHI_SQUARE_FAILURES} failures, or grouped data")
    cells = min(round(2 * data.failures**0.4), _MOST_CELLS)
    if np.count_nonzero(data.exact) < min(_KS_DISTINCT_SHARE * data.failures, math.sqrt(data.failures) * cells):
        raise _NotValidError("times are rounded; give them as intervals")
    share = float(fitted.unreliability(stop[0])) if len(stop) else 1.0
    edges = np.r_[fitted.quantile(share * np.arange(1, cells) / cells), stop]
    return np.asarray(edges[edges > 0])


def _pooled(edges: Floats, fitted: Distribution, units: int) -> Floats:
    """The edges that leave enough units expected in every cell."""
    kept, before = [], 0.0
    for edge, expected in zip(edges, units * fitted.unreliability(edges), strict=True):
        if min(expected - before, units - expected) >= _LEAST_EXPECTED:
            kept.append(edge)
            before = expected
    return np.array(kept)
