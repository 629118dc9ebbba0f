"""`relcli.life_accelerate` and its results: the factor between two conditions, or a fit across several."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from relcli.files.source import InputFile, PathLike
from relcli.life import targets
from relcli.life.arguments import Arguments, Number, Numbers
from relcli.life.bounds import BOUND_CHOICES, Limits, bounds_of
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model, parse_model
from relcli.life.families import Floats
from relcli.life.fit import few_failures
from relcli.life.laws import CONDITIONS, HUMIDITY, STRESS, TEMP, Effect, checked_effects, checked_level, kelvin_warning
from relcli.life.levels import fit_levels, require_sane
from relcli.life.likelihood import (
    FIRST_SLOPE,
    Likelihood,
    NoEstimateError,
    maximise,
)
from relcli.life.measures import LifeMeasures, Questions, measures_of
from relcli.life.ranks import plotting_points
from relcli.life.reading import read_life_data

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
    _inputs: tuple[InputFile, ...] = field(repr=False)
    _groups: list[tuple[LifeData, Distribution]] = field(repr=False)

    def _level_points(self, level: int) -> tuple[Floats, Floats, Distribution]:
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
    test_hours, beta = arguments.positive("--hours", hours, "h"), arguments.shape(shape)
    for effect, level in zip(effects, levels, strict=True):
        law = effect.law
        if level is None:
            arguments.refuse(f"the {law.name} law needs --test-{law.condition.name}", "Give it, or name a file to fit.")
        if effect.coefficient is None:
            arguments.refuse(f"the {law.name} law needs {law.condition.option}", "It depends on the failure mechanism.")
    arguments.check()
    logs = np.array([-effect.known_part(level) for effect, level in zip(effects, levels, strict=True)])
    require_sane(logs, logs * (beta or 1))
    factor = math.exp(logs.sum())
    milder = ["The factor is below 1: the test is milder than use."] if factor < 1 else []
    return Acceleration(
        factor=factor,
        terms=pd.DataFrame(map(_term_row, effects)).assign(test=np.array(levels), factor=np.exp(logs)),
        temp_exponent=_temp_exponent(effects),
        shape=beta,
        rate_factor=factor**beta if beta else None,
        test_hours=test_hours,
        use_hours=test_hours * factor if test_hours else None,
        warnings=(*milder, *kelvin_warning(effects, levels)),
    )


def _fitted(
    data: LifeData, model: Model, effects: list[Effect], questions: Questions, confidence: float, method: str
) -> AcceleratedFit:
    fit = fit_levels(data, model, effects)
    bounds = bounds_of(fit.estimate, confidence, method)
    limits = {at: bounds.limits(targets.coefficient(FIRST_SLOPE + place)) for place, at in enumerate(fit.free)}
    terms = [_term_row(effect) | _limit_cells(limits.get(at)) for at, effect in enumerate(fit.effects)]
    return AcceleratedFit(
        **measures_of(fit.estimate.distribution, bounds, model.missing, questions),
        terms=pd.DataFrame(terms),
        temp_exponent=_temp_exponent(effects),
        levels=pd.DataFrame(_level_row(model, *level) for level in fit.levels).assign(factor=fit.factors),
        confidence=confidence,
        unit=data.unit,
        counts=data.counts,
        log_likelihood=fit.estimate.log_likelihood,
        warnings=(*data.warnings, *few_failures(data), *_fit_warnings(data, effects, limits)),
        _inputs=data.inputs,
        _groups=fit.levels,
    )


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
    yield from kelvin_warning(effects, [float(levels.min()) for levels in data.conditions.values()])
    if HUMIDITY.name in data.conditions and data.conditions[HUMIDITY.name].max() <= 1:
        yield "Humidity is read in percent, and none in the file is above 1 %."
