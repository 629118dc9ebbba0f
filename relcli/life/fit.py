"""`relcli.life_fit` and its result."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, fields

import numpy as np
import pandas as pd

from relcli.files.source import InputFile, PathLike
from relcli.life.arguments import Arguments, Number, Numbers
from relcli.life.bounds import BOUND_CHOICES
from relcli.life.data import LifeData
from relcli.life.distribution import Model, parse_model
from relcli.life.families import FAMILIES, Floats
from relcli.life.fitting import Fitted, fit_all, fit_one
from relcli.life.goodness import FitTest, fit_tests
from relcli.life.measures import LifeMeasures, Questions, measures_of
from relcli.life.ranks import POSITIONS, plotting_points
from relcli.life.reading import read_life_data

METHODS = {
    "mle": "maximum likelihood",
    "rrx": "rank regression on time (RRX)",
    "rry": "rank regression on probability (RRY)",
}
GIVEN = "given"
SIGNIFICANCE = 0.05

_MOST_POINTS = 500
_FEW_FAILURES = 5
_NOTABLE_NEGATIVE_SHARE = 0.01


@dataclass(frozen=True, eq=False)
class LifeFit(LifeMeasures):
    """`method` is one of METHODS, or "given". `ranking` is empty unless all distributions were tried."""

    method: str
    positions: str
    confidence: float
    unit: str
    counts: dict[str, int] | None
    sample: dict[str, float] | None
    log_likelihood: float | None
    r_squared: float | None
    tests: pd.DataFrame
    ranking: pd.DataFrame
    warnings: tuple[str, ...]
    _inputs: tuple[InputFile, ...] = field(repr=False)
    _data: LifeData | None = field(repr=False)

    def _points(self) -> tuple[Floats, Floats] | None:
        """The times and plotting positions of the failures, thinned to what a plot can show."""
        return plotting_points(self._data, self.positions, _MOST_POINTS) if self._data else None


def life_fit(
    data: PathLike | None = None,
    dist: str = "weibull",
    *,
    method: str = "mle",
    positions: str = "benard",
    confidence: Number = 0.9,
    bounds: str = "auto",
    time: Numbers | None = None,
    age: Number | None = None,
    b_life: Numbers | None = None,
    units: Number | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> LifeFit:
    """Fit a life distribution to a file of times, or with `dist="all"` the best of them.

    `dist` may fix the shape, as in "weibull:shape=2". If it gives every parameter, no file is needed.
    """
    arguments = Arguments()
    model = None if dist.strip().lower() == "all" else parse_model("--dist", dist, arguments)
    method = arguments.choice("--method", method, METHODS)
    positions = arguments.choice("--positions", positions, POSITIONS)
    bounds, level = arguments.choice("--bounds", bounds, BOUND_CHOICES), arguments.confidence(confidence)
    arguments.check()
    _check_model(model, data is not None, arguments)
    arguments.check()
    life = None if data is None else read_life_data(data, sheet=sheet, encoding=encoding)
    questions = Questions.checked(arguments, life.unit if life else "", time, b_life, age, units)
    arguments.check()

    ranking = pd.DataFrame()
    if model and not model.missing:
        fitted, method = Fitted(model, model.distribution()), GIVEN
    else:
        assert life is not None
        if model:
            fitted = fit_one(model, life, method, positions)
        else:
            fitted, ranking = fit_all(life, method, positions)
    tested = fitted.estimate.distribution if fitted.estimate else fitted.distribution
    tests = fit_tests(fitted.model, tested, life) if life else []
    limits = fitted.bounds(level, bounds)
    return LifeFit(
        **measures_of(fitted.distribution, limits, fitted.model.missing if limits else [], questions),
        method=method,
        positions=positions,
        confidence=level,
        unit=life.unit if life else "",
        counts=life.counts if life else None,
        sample=_sample_moments(life) if life else None,
        log_likelihood=fitted.estimate.log_likelihood if fitted.estimate and method == "mle" else None,
        r_squared=fitted.r_squared,
        tests=pd.DataFrame(map(asdict, tests), columns=[column.name for column in fields(FitTest)]),
        ranking=ranking,
        warnings=(*(life.warnings if life else ()), *_warnings(fitted, life, tests), *_ranking_warnings(ranking)),
        _inputs=life.inputs if life else (),
        _data=life,
    )


def _check_model(model: Model | None, has_data: bool, arguments: Arguments) -> None:
    if not has_data and (model is None or model.missing):
        example = model.example if model else "weibull:shape=2,scale=1000"
        arguments.refuse("there is nothing to fit", f"Name a file of times, or give every parameter: --dist {example}")
    elif model and model.missing and model.given:
        only_spread = list(model.given) == [model.family.spread_name] and not model.family.has_threshold
        if not only_spread:
            remedy = "Give all of them, or none, or only the shape or spread of a two-parameter distribution."
            arguments.refuse(f"--dist: a fit can't hold just the {' and '.join(model.given)} fixed", remedy)


def _sample_moments(data: LifeData) -> dict[str, float] | None:
    """Of a complete sample, with the divisor n - 1."""
    if not data.exact.all() or data.units < 2:
        return None
    mean = float(np.average(data.lower, weights=data.count))
    return {"mean": mean, "sd": math.sqrt((data.lower - mean) ** 2 @ data.count / (data.units - 1))}


def few_failures(data: LifeData) -> Iterator[str]:
    if data.failures < _FEW_FAILURES:
        yield f"With fewer than {_FEW_FAILURES} failures the estimates are loose, and the bounds only approximate."


def _warnings(fitted: Fitted, data: LifeData | None, tests: list[FitTest]) -> Iterator[str]:
    distribution = fitted.distribution
    title = distribution.family.title
    if data and fitted.model.missing:
        yield from few_failures(data)
        if fitted.estimate is None:
            yield "The likelihood has no maximum, so this regression has no confidence bounds."
        if distribution.family.has_threshold and distribution.threshold == 0:
            yield "The best threshold is 0: the data shows no failure-free period. Use --dist weibull."
    if (negative := float(distribution.unreliability(0))) > _NOTABLE_NEGATIVE_SHARE:
        yield f"This {title} distribution puts {100 * negative:.1f} % of lives below zero."
    for test in tests:
        if test.p_value is not None and test.p_value < SIGNIFICANCE:
            yield f"The {test.test} test rejects the {title} distribution (p = {test.p_value:.2g})."


def _ranking_warnings(ranking: pd.DataFrame) -> Iterator[str]:
    ranked = list(ranking.dropna(subset="aic")["distribution"]) if len(ranking) else []
    if ranked and all(FAMILIES[name].fixed_spread is not None for name in ranked):
        yield "Only distributions that assume their spread could be fitted, so the ranking can't tell which holds."
