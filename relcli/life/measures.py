"""What follows from a distribution: its mean, B-lives and reliability, with their bounds."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.life import targets
from relcli.life.arguments import Arguments, Number, Numbers
from relcli.life.bounds import Bounds, Limits
from relcli.life.distribution import Distribution
from relcli.life.families import Floats

DEFAULT_B_LIVES = (1.0, 10.0, 50.0)

_PERCENTS = (1e-6, 99.9999)
# Past this the chance of reaching an age is lost in rounding.
_MOST_HAZARD_AT_AGE = 700


@dataclass(frozen=True)
class Questions:
    """With an `age`, each time is further running by units that have reached it."""

    times: list[float]
    age: float
    percents: list[float]
    units: int | None

    @classmethod
    def checked(
        cls,
        arguments: Arguments,
        unit: str,
        time: Numbers | None,
        b_life: Numbers | None,
        age: Number | None = None,
        units: Number | None = None,
    ) -> Questions:
        times = sorted({arguments.time("--time", value, unit) for value in arguments.several("--time", time)})
        if not times:
            arguments.unused("without --time", age=age, units=units)
        written = [str(value).strip().lstrip("Bb").rstrip(" %") for value in arguments.several("--b-life", b_life)]
        percents = {arguments.number("--b-life", text, "", *_PERCENTS) for text in written} or DEFAULT_B_LIVES
        return cls(
            times, arguments.time("--age", age, unit) or 0.0, sorted(percents), arguments.count("--units", units, 1)
        )


@dataclass(frozen=True, eq=False)
class LifeMeasures:
    """Times are in `unit`, the data's own. Bounds are two-sided, and None or NaN where no data is behind a figure."""

    distribution: str
    parameters: dict[str, float]
    parameter_bounds: dict[str, Limits]
    mean: float
    mean_bounds: Limits | None
    sd: float
    b_lives: pd.DataFrame
    reliability: pd.DataFrame
    age: float
    bounds_method: str | None
    _distribution: Distribution = field(repr=False)
    _bounds: Bounds | None = field(repr=False)

    def _band(self, shares: Floats) -> Floats | None:
        """The lower and upper bound on the time by which each share has failed."""
        if self._bounds is None:
            return None
        return np.array([self._bounds.limits(targets.b_life(share)) for share in shares])


def measures_of(
    distribution: Distribution, bounds: Bounds | None, estimated: list[str], questions: Questions
) -> dict[str, Any]:
    """The fields of LifeMeasures. `estimated` names the parameters that have bounds."""
    done, total = 0, len(estimated) + 1 + len(questions.percents) + len(questions.times)

    def limits(quantity: targets.Quantity) -> Limits:
        nonlocal done
        report_progress("Finding confidence bounds", done / total)
        done += 1
        return bounds.limits(quantity) if bounds else (math.nan, math.nan)

    b_lives = [
        (percent, float(distribution.quantile(percent / 100)), *limits(targets.b_life(percent / 100)))
        for percent in questions.percents
    ]
    return {
        "distribution": distribution.family.name,
        "parameters": distribution.parameters,
        "parameter_bounds": {name: limits(targets.parameter(name)) for name in estimated},
        "mean": distribution.mean,
        "mean_bounds": limits(targets.mean_life) if bounds else None,
        "sd": distribution.deviation,
        "b_lives": pd.DataFrame(b_lives, columns=["percent", "time", "lower", "upper"]),
        "reliability": _reliability_frame(distribution, limits, questions),
        "age": questions.age,
        "bounds_method": bounds.method if bounds else None,
        "_distribution": distribution,
        "_bounds": bounds,
    }


def _reliability_frame(
    distribution: Distribution, limits: Callable[[targets.Quantity], Limits], questions: Questions
) -> pd.DataFrame:
    times, age = np.array(questions.times), questions.age
    used = float(distribution.cumulative_hazard(age)) if age else 0.0
    if used > _MOST_HAZARD_AT_AGE:
        raise InputError(Problem(f"--age: no unit of this distribution reaches {age:g}", "Check the age and its unit."))
    hazards = distribution.cumulative_hazard(age + times) - used
    lower, upper = np.reshape([limits(targets.reliability(time, age)) for time in times], (-1, 2)).T
    with np.errstate(all="ignore"):
        frame = pd.DataFrame(
            {
                "time": times,
                "reliability": np.exp(-hazards),
                "lower": lower,
                "upper": upper,
                "unreliability": -np.expm1(-hazards),
                "density": distribution.density(age + times) * math.exp(used),
                "hazard": np.where(np.isinf(hazards), np.inf, distribution.hazard(age + times)),
                "cumulative_hazard": hazards,
                "average_hazard": hazards / np.where(times > 0, times, np.nan),
            }
        )
    if questions.units:
        frame["expected_failures"] = questions.units * np.diff(frame["unreliability"], prepend=0)
    return frame
