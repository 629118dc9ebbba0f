"""Rank regression: the straight line through the points on probability paper."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from scipy import optimize

from relcli._errors import LimitError, Problem
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model
from relcli.life.families import Floats
from relcli.life.likelihood import no_estimate
from relcli.life.ranks import plotting_points
from relcli.life.threshold import DEPTHS, threshold_at

MAX_REGRESSION_FAILURES = 200_000

_GAMMA_SPREADS = np.linspace(-6, 2, 17)


def regress(model: Model, data: LifeData, positions: str, on_time: bool) -> tuple[Distribution, float | None]:
    """The line and its r². With `on_time` the residuals are in time (RRX), and otherwise in probability (RRY)."""
    if data.failures > MAX_REGRESSION_FAILURES and not data.interval.any():
        message = f"rank regression has a limit of {MAX_REGRESSION_FAILURES:,} failures"
        raise LimitError(Problem(message, "Use --method mle.", data.name))
    family, spread = model.family, model.spread
    times, failed = plotting_points(data, positions, MAX_REGRESSION_FAILURES)
    if len(np.unique(times)) < (needed := len(model.missing)):
        reason = f"this regression needs {needed} or more different times with a share failed between 0 and 1"
        raise no_estimate(data, reason, "Use --method mle.")
    if family.log_time and times.min() == 0:
        raise no_estimate(data, f"a failure at time 0 has no place on {family.title} paper", "Use --method mle.")
    hazards = -np.log1p(-failed)
    threshold = _straightest_threshold(model, data, times, hazards) if family.has_threshold else 0.0
    x = family.axis(times - threshold)
    with np.errstate(all="ignore"):
        if spread is None and family.location_slope:
            spread = _gamma_spread(model, data, x, hazards, on_time)
        elif spread is None:
            (x_x, x_z), (_, z_z) = np.cov(x, family.kernel.gap_at(hazards, 0.0))
            spread = math.log(x_z / z_z if on_time else x_x / x_z)
        gaps = family.kernel.gap_at(hazards, spread)
    r_squared = float(np.corrcoef(x, gaps)[0, 1] ** 2) if np.ptp(x) > 0 else None
    return Distribution(family, float(np.mean(x - gaps)), spread, threshold), r_squared


def _straightest_threshold(model: Model, data: LifeData, times: Floats, hazards: Floats) -> float:
    def crookedness(depth: float) -> float:
        return 1 - float(np.corrcoef(np.log(times - threshold_at(data, depth)), np.log(hazards))[0, 1])

    return threshold_at(data, _lowest(crookedness, DEPTHS, model, data, first_counts=True))


def _gamma_spread(model: Model, data: LifeData, x: Floats, hazards: Floats, on_time: bool) -> float:
    if not on_time:
        raise no_estimate(data, "the gamma distribution has no probability paper to regress on", "Use --method rrx.")

    def scatter(spread: float) -> float:
        return float(np.nan_to_num(np.var(x - model.family.kernel.gap_at(hazards, spread)), nan=np.inf))

    return _lowest(scatter, _GAMMA_SPREADS, model, data, first_counts=False)


def _lowest(misfit: Callable[[float], float], grid: Floats, model: Model, data: LifeData, first_counts: bool) -> float:
    misfits = [misfit(value) for value in grid]
    best = int(np.argmin(misfits))
    if best == len(grid) - 1 or not (best or first_counts):
        reason = f"no {model.family.title} distribution fits the points best: the fit improves without end"
        raise no_estimate(data, reason, "Use --dist weibull.")
    found = optimize.minimize_scalar(misfit, bounds=(grid[max(best - 1, 0)], grid[best + 1]), options={"xatol": 1e-9})
    return float(found.x if found.fun < misfits[best] else grid[best])
