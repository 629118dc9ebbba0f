"""Fitting one distribution by the chosen method, or ranking them all."""

from __future__ import annotations

import math
from dataclasses import dataclass

import pandas as pd

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.life.bounds import Bounds, bounds_of
from relcli.life.data import LifeData
from relcli.life.distribution import Distribution, Model
from relcli.life.families import FAMILIES
from relcli.life.likelihood import Estimate, Likelihood, NoEstimateError, maximise, require_failures
from relcli.life.regression import regress
from relcli.life.threshold import ThresholdProfile

# With fewer units a two-parameter model has no AICc, and would come last however well it fits.
_LEAST_UNITS_FOR_AICC = 4


@dataclass(frozen=True, eq=False)
class Fitted:
    """`estimate` is the maximum-likelihood one even for a regression: the bounds and the tests rest on it."""

    model: Model
    distribution: Distribution
    estimate: Estimate | None = None
    profile: ThresholdProfile | None = None
    r_squared: float | None = None

    def bounds(self, confidence: float, method: str) -> Bounds | None:
        if self.profile:
            return self.profile.bounds(confidence)
        return bounds_of(self.estimate, confidence, method) if self.estimate else None


def fit_one(model: Model, data: LifeData, method: str, positions: str) -> Fitted:
    profile = estimate = None
    if not model.family.has_threshold:
        estimate = maximise(Likelihood(model.family, data), model.spread)
    else:
        try:
            profile = ThresholdProfile(data)
            estimate = profile.estimate
        except NoEstimateError:
            if method == "mle":
                raise
            # A regression can still find a threshold, unless not even two parameters have an estimate.
            maximise(Likelihood(model.family, data))
    if estimate and method == "mle":
        return Fitted(model, estimate.distribution, estimate, profile)
    line, r_squared = regress(model, data, positions, on_time=method == "rrx")
    return Fitted(model, line, estimate, profile, r_squared)


def fit_all(data: LifeData, method: str, positions: str) -> tuple[Fitted, pd.DataFrame]:
    """Models are ranked by the AICc of their maximum-likelihood fits, whatever the method; or else by the AIC."""
    require_failures(data)
    fits: dict[str, Fitted] = {}
    rows: list[dict[str, object]] = []
    for done, family in enumerate(FAMILIES.values()):
        report_progress(f"Fitting the {family.title} distribution", done / len(FAMILIES))
        try:
            fits[family.name] = fitted = fit_one(Model(family, {}), data, method, positions)
        except NoEstimateError as error:
            rows.append({"distribution": family.name, "note": error.problems[0].message})
            continue
        row = {"distribution": family.name, "parameters": fitted.distribution.parameters, "r_squared": fitted.r_squared}
        rows.append({**row, **_criteria(fitted.estimate, len(family.parameters), data.units)})
    columns = ["distribution", "parameters", "log_likelihood", "aic", "aicc", "bic", "r_squared", "note"]
    ranking = pd.DataFrame(rows, columns=columns).sort_values(["aicc", "aic"], kind="stable", ignore_index=True)
    if ranking["aic"].isna().all():
        raise InputError(Problem(f"no distribution can be fitted: {rows[0]['note']}", file=data.name))
    ranking.insert(5, "aicc_above_best", ranking["aicc"] - ranking["aicc"].min())
    return fits[ranking["distribution"].iloc[0]], ranking


def _criteria(estimate: Estimate | None, size: int, units: int) -> dict[str, float]:
    if estimate is None:
        return {}
    deviance = -2 * estimate.log_likelihood
    correctable = units >= _LEAST_UNITS_FOR_AICC and units > size + 1
    return {
        "log_likelihood": estimate.log_likelihood,
        "aic": deviance + 2 * size,
        "aicc": deviance + 2 * size * units / (units - size - 1) if correctable else math.nan,
        "bic": deviance + size * math.log(units),
    }
