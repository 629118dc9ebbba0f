"""`relcli.life_accelerate` and its results: the factor between two conditions, or a fit across several."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem
from relcli.files.source import InputFile, PathLike
from relcli.life import targets
from relcli.life.arguments import Arguments, Number, Numbers
from relcli.life.bounds import BOUND_CHOICES, Limits, bounds_of
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model, parse_model
from relcli.life.families import Floats
from relcli.life.fit import few_failures
from relcli.life.laws import CONDITIONS, HUMIDITY, STRESS, TEMP, Effect, checked_effects, checked_level
from relcli.life.likelihood import (
    FIRST_SLOPE,
    Estimate,
    Likelihood,
    NoEstimateError,
    maximise,
    no_estimate,
    require_failures,
)
from relcli.life.measures import LifeMeasures, Questions, measures_of
from relcli.life.ranks import plotting_points
from relcli.life.reading import read_life_data

MAX_STRESS_LEVELS = 1000

_LARGEST_LOG_FACTOR = 200.0
_MOST_POINTS = 100


@dataclass(frozen=True, eq=False)
class Acceleration:
    """`factor` is life in use over life in the test, and `terms` has each law's share of it.

    `rate_factor` is the ratio of the hazards at the same age: the factor to the power of the Weibull shape.
    """

    factor: float
    terms: pd.DataFrame
    temp_exponent: float | None
    shape: float | None
    rate_factor: float | None
    test_hours: float | None
    use_hours: float | None
    warnings: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class AcceleratedFit(LifeMeasures):
    """The parameters and measures are those in use. `terms` has a row for each law, `levels` for each test."""

    terms: pd.DataFrame
    temp_exponent: float | None
    levels: pd.DataFrame
    confidence: float
    unit: str
    counts: dict[str, int]
    log_likelihood: float
    warnings: tuple[str, ...]
    inputs: tuple[InputFile, ...]
    _groups: list[tuple[LifeData, Distribution]] = field(repr=False)

    def level_points(self, level: int) -> tuple[Floats, Floats, Distribution]:
        """The times and plotting positions of the failures in a row of `levels`, and the model there."""
        data, distribution = self._groups[level]
        return (*plotting_points(data, "benard", _MOST_POINTS), distribution)


def life_accelerate(
    data: PathLike | None = None,
    *,
    model: str | None = None,
    use_temp: Number | None = None,
    use_stress: Number | None = None,
    use_humidity: Number | None = None,
    test_temp: Number | None = None,
    test_stress: Number | None = None,
    test_humidity: Number | None = None,
    ea: Number | None = None,
    exponent: Number | None = None,
    humidity_exponent: Number | None = None,
    temp_exponent: Number | None = None,
    hours: Number | None = None,
    shape: Number | None = None,
    dist: str | None = None,
    confidence: Number = 0.9,
    bounds: str = "auto",
    time: Numbers | None = None,
    b_life: Numbers | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Acceleration | AcceleratedFit:
    """With no file, the acceleration factor of a test. With one, a fit to its stress levels, carried to use.

    Each condition with a `use_` value takes part. `model` names laws other than the defaults, with commas between.
    In a fit, a coefficient that is given is held fixed.
    """
    arguments = Arguments()
    uses = {TEMP: use_temp, STRESS: use_stress, HUMIDITY: use_humidity}
    coefficients = {TEMP: ea, STRESS: exponent, HUMIDITY: humidity_exponent}
    tests = {TEMP: test_temp, STRESS: test_stress, HUMIDITY: test_humidity}
    effects = checked_effects(arguments, model, uses, coefficients, temp_exponent)
    for condition in CONDITIONS:
        if data is not None or uses[condition] is None:
            reason = f"without --use-{condition.name}" if data is None else "with a file"
            arguments.unused(reason, **{f"test_{condition.name}": tests[condition]})
    if data is None:
        arguments.unused("without a file", dist=dist, time=time or None, b_life=b_life or None)
        levels = [checked_level(arguments, "test", effect.law.condition, tests) for effect in effects]
        return _factor(arguments, effects, levels, hours, shape)

    arguments.unused("with a file", hours=hours, shape=shape)
    life_model, level = parse_model("--dist", dist or "weibull", arguments), arguments.confidence(confidence)
    family, bounds = life_model.family, arguments.choice("--bounds", bounds, BOUND_CHOICES)
    if not family.log_time or family.has_threshold or family.location_name in life_model.given:
        remedy = "Use weibull, lognormal, exponential, gamma or rayleigh; only the shape may be fixed."
        arguments.refuse("--dist: stress must be free to scale the distribution's times", remedy)
    arguments.check()
    life = read_life_data(data, [effect.law.condition for effect in effects], sheet, encoding)
    questions = Questions.checked(arguments, life.unit, time, b_life)
    arguments.check()
    return _fitted(life, life_model, effects, questions, level, bounds)


def _factor(
    arguments: Arguments, effects: list[Effect], levels: list[float | None], hours: Number | None, shape: Number | None
) -> Acceleration:
    test_hours, beta = arguments.positive("--hours", hours, "h"), arguments.number("--shape", shape, low=0.05, high=50)
    for effect, level in zip(effects, levels, strict=True):
        law = effect.law
        if level is None:
            arguments.refuse(f"the {law.name} law needs --test-{law.condition.name}", "Give it, or name a file to fit.")
        if effect.coefficient is None:
            arguments.refuse(f"the {law.name} law needs {law.condition.option}", "It depends on the failure mechanism.")
    arguments.check()
    logs = np.array([-effect.known_part(level) for effect, level in zip(effects, levels, strict=True)])
    _require_sane(logs, logs * (beta or 1))
    factor = math.exp(logs.sum())
    return Acceleration(
        factor=factor,
        terms=pd.DataFrame(map(_term_row, effects)).assign(test=np.array(levels), factor=np.exp(logs)),
        temp_exponent=_temp_exponent(effects),
        shape=beta,
        rate_factor=factor**beta if beta else None,
        test_hours=test_hours,
        use_hours=test_hours * factor if test_hours else None,
        warnings=("The factor is below 1: the test is milder than use.",) if factor < 1 else (),
    )


def _fitted(
    data: LifeData, model: Model, effects: list[Effect], questions: Questions, confidence: float, method: str
) -> AcceleratedFit:
    """The terms are zero in use, so the fitted location is the one in use and bounds there need no transformation."""
    require_failures(data)
    settings, level_of_row = np.unique(np.array(list(data.conditions.values())).T, axis=0, return_inverse=True)
    if len(settings) > MAX_STRESS_LEVELS:
        message = f"it has more than the limit of {MAX_STRESS_LEVELS:,} stress levels"
        raise InputError(Problem(message, "Round the conditions to their set points.", data.name))
    free = [at for at, effect in enumerate(effects) if effect.coefficient is None]
    terms = np.array([effect.term(column) for effect, column in zip(effects, settings.T, strict=True)]).T[:, free]
    offsets = np.sum([effect.known_part(column) for effect, column in zip(effects, settings.T, strict=True)], axis=0)
    _require_sane(offsets)
    level_of_row = level_of_row.ravel()
    _require_contrast(data, terms[level_of_row], [effects[at] for at in free])
    likelihood = Likelihood(model.family, data, stresses=terms[level_of_row], offsets=offsets[level_of_row])
    estimate = _maximum(likelihood, model)
    bounds = bounds_of(estimate, confidence, method)
    slopes = estimate.point[FIRST_SLOPE:]
    limits = {at: bounds.limits(targets.coefficient(FIRST_SLOPE + place)) for place, at in enumerate(free)}
    for at, slope in zip(free, slopes.tolist(), strict=True):
        effects[at] = replace(effects[at], coefficient=slope)
    in_use, shifts = estimate.distribution, offsets + terms @ slopes
    _require_sane(shifts)
    groups = [
        (data.only(level_of_row == level), replace(in_use, location=in_use.location + shift))
        for level, shift in enumerate(shifts)
    ]
    rows = [_term_row(effect) | _limit_cells(limits.get(at)) for at, effect in enumerate(effects)]
    return AcceleratedFit(
        **measures_of(in_use, bounds, model.missing, questions),
        terms=pd.DataFrame(rows),
        temp_exponent=_temp_exponent(effects),
        levels=pd.DataFrame(_level_row(model, *group) for group in groups).assign(factor=np.exp(-shifts)),
        confidence=confidence,
        unit=data.unit,
        counts=data.counts,
        log_likelihood=estimate.log_likelihood,
        warnings=(*data.warnings, *few_failures(data), *_fit_warnings(data, effects, limits)),
        inputs=data.inputs,
        _groups=groups,
    )


def _maximum(likelihood: Likelihood, model: Model) -> Estimate:
    try:
        return maximise(likelihood, model.spread)
    except NoEstimateError as error:
        if np.isneginf(likelihood.upper).any():
            raise
        remedy = "More failures are needed; or fix the shape, as in --dist weibull:shape=2, or a law's coefficient."
        raise no_estimate(likelihood.data, error.problems[0].message, remedy) from None


def _require_sane(*log_factors: Floats) -> None:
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


def _term_row(effect: Effect) -> dict[str, object]:
    law = effect.law
    names = {"law": law.name, "equation": law.equation, "condition": law.condition.name, "use": effect.use}
    return names | {"coefficient": law.coefficient, "value": effect.coefficient}


def _limit_cells(limits: Limits | None) -> dict[str, object]:
    lower, upper = limits or (math.nan, math.nan)
    return {"fitted": limits is not None, "lower": lower, "upper": upper}


def _temp_exponent(effects: list[Effect]) -> float | None:
    return next((effect.temp_exponent for effect in effects if effect.law.name == "eyring"), None)


def _level_row(model: Model, data: LifeData, distribution: Distribution) -> dict[str, float]:
    """The level's own fit stands beside the common model, which assumes one shape and a law that holds."""
    row = {name: float(values[0]) for name, values in data.conditions.items()}
    row |= {"units": data.units, "failures": data.failures, "median": float(distribution.quantile(0.5))}
    try:
        own = maximise(Likelihood(model.family, data), model.spread).distribution
    except NoEstimateError:
        return row | {"own_median": math.nan, "own_shape": math.nan}
    shape = own.parameters.get(model.family.spread_name, math.nan)
    return row | {"own_median": float(own.quantile(0.5)), "own_shape": shape}


def _fit_warnings(data: LifeData, effects: list[Effect], limits: dict[int, Limits]) -> Iterator[str]:
    for at, (lower, _) in limits.items():
        if lower <= 0:
            name = effects[at].law.condition.name
            yield f"The data doesn't show that a higher {name} shortens life, so the figures in use are doubtful."
    if HUMIDITY.name in data.conditions and data.conditions[HUMIDITY.name].max() <= 1:
        yield "Humidity is read in percent, and none in the file is above 1 %."
