"""One life distribution fitted to all the stress levels of an accelerated test."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from relcli._errors import InputError, Problem
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model
from relcli.life.families import Floats
from relcli.life.laws import Effect
from relcli.life.likelihood import (
    FIRST_SLOPE,
    Estimate,
    Likelihood,
    NoEstimateError,
    maximise,
    no_estimate,
    require_failures,
)

MAX_STRESS_LEVELS = 1000

_LARGEST_LOG_FACTOR = 200.0


@dataclass(frozen=True, eq=False)
class LevelsFit:
    """`estimate` is at the use conditions. Every effect has its coefficient; `free` places those that were fitted.

    `levels` has each level's data and the distribution there, and `factors` its acceleration.
    """

    estimate: Estimate
    effects: list[Effect]
    free: list[int]
    levels: list[tuple[LifeData, Distribution]]
    factors: Floats


def fit_levels(data: LifeData, model: Model, effects: list[Effect]) -> LevelsFit:
    """The terms are zero in use, so the fitted location is the one in use and bounds there need no transformation."""
    require_failures(data)
    settings, level_of_row = np.unique(np.array(list(data.conditions.values())).T, axis=0, return_inverse=True)
    level_of_row = level_of_row.ravel()
    if len(settings) > MAX_STRESS_LEVELS:
        message = f"it has more than the limit of {MAX_STRESS_LEVELS:,} stress levels"
        raise InputError(Problem(message, "Round the conditions to their set points.", data.name))
    free = [at for at, effect in enumerate(effects) if effect.coefficient is None]
    terms = np.array([effect.term(column) for effect, column in zip(effects, settings.T, strict=True)]).T[:, free]
    offsets = np.sum([effect.known_part(column) for effect, column in zip(effects, settings.T, strict=True)], axis=0)
    require_sane(offsets)
    _require_contrast(data, terms[level_of_row], [effects[at] for at in free])
    likelihood = Likelihood(model.family, data, stresses=terms[level_of_row], offsets=offsets[level_of_row])
    estimate = _maximum(likelihood, model)
    slopes = estimate.point[FIRST_SLOPE:]
    in_use, shifts = estimate.distribution, offsets + terms @ slopes
    require_sane(shifts)
    found = dict(zip(free, slopes.tolist(), strict=True))
    effects = [replace(effect, coefficient=found.get(at, effect.coefficient)) for at, effect in enumerate(effects)]
    levels = [
        (data.only(level_of_row == level), replace(in_use, location=in_use.location + shift))
        for level, shift in enumerate(shifts)
    ]
    return LevelsFit(estimate, effects, free, levels, np.exp(-shifts))


def _maximum(likelihood: Likelihood, model: Model) -> Estimate:
    try:
        return maximise(likelihood, model.spread)
    except NoEstimateError as error:
        if np.isneginf(likelihood.upper).any():
            raise
        remedy = "More failures are needed; or fix the shape, as in --dist weibull:shape=2, or a law's coefficient."
        raise no_estimate(likelihood.data, error.problems[0].message, remedy) from None


def require_sane(*log_factors: Floats) -> None:
    if not max(np.abs(logs).max() for logs in log_factors) < _LARGEST_LOG_FACTOR:
        remedy = "Check the coefficients, and that the conditions in use and in the test have the same units."
        raise InputError(Problem("the acceleration factor is beyond all reason", remedy))


def _require_contrast(data: LifeData, terms: Floats, effects: list[Effect]) -> None:
    """Only failures at different levels can show how life depends on a condition."""
    failing = terms[~data.suspended]
    spans = np.ptp(failing, axis=0)
    for effect, span in zip(effects, spans, strict=True):
        if not span:
            condition = effect.law.condition
            reason = f"all failures are at one level of {condition.name}, so its effect has no estimate"
            raise no_estimate(data, reason, f"Give {condition.option}, or test until another level has failures.")
    if len(effects) > 1 and np.linalg.matrix_rank((failing - failing[0]) / spans, tol=1e-9) < len(effects):
        options = " or ".join(effect.law.condition.option for effect in effects)
        reason = "the levels with failures change their conditions together, so the effects can't be told apart"
        raise no_estimate(data, reason, f"Give {options}, or test at another combination.")
