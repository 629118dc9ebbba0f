"""A life distribution with its parameters, and the text that names one: weibull:shape=2,scale=1000."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from relcli._errors import quoted, suggestion
from relcli.life.arguments import MAX_MAGNITUDE, Arguments
from relcli.life.families import FAMILIES, Family

_FAMILY_SPELLINGS = {"exp": "exponential", "weibull2": "weibull", "gumbel-min": "gumbel", "log-normal": "lognormal"}
_PARAMETER_SPELLINGS = {
    "exponential": {"mtbf": "mean", "scale": "mean"},
    "weibull": {"beta": "shape", "eta": "scale"},
    "weibull3": {"beta": "shape", "eta": "scale", "gamma": "threshold"},
    "normal": {"mu": "mean", "sigma": "sd"},
}
_RANGES = {"shape": (1e-2, 1e6), "mu": (-70.0, 70.0), "sigma": (1e-6, 70.0), "threshold": (0.0, MAX_MAGNITUDE)}


@dataclass(frozen=True)
class Distribution:
    """Methods take a time or an array of them."""

    family: Family
    location: float
    spread: float
    threshold: float = 0.0

    @property
    def parameters(self) -> dict[str, float]:
        family = self.family
        values = {
            family.location_name: family.location_value(self.location + family.location_gap(self.spread)),
            family.spread_name: family.spread_value(self.spread),
            "threshold": self.threshold,
        }
        return {name: values[name] for name in family.parameters}

    @property
    def mean(self) -> float:
        with np.errstate(all="ignore"):
            gap = self.family.kernel.mean_gap(self.spread, self.family.log_time)
        return self.threshold + float(self.family.time(self.location + gap))

    @property
    def deviation(self) -> float:
        with np.errstate(all="ignore"):
            deviation = self.family.kernel.deviation(self.spread, self.family.log_time)
        return deviation * (self.mean - self.threshold if self.family.log_time else 1)

    def cumulative_hazard(self, time: Any) -> Any:
        with np.errstate(all="ignore"):
            return 0.0 - self.family.kernel.log_survival(self._gap(time), self.spread)

    def reliability(self, time: Any) -> Any:
        return np.exp(-self.cumulative_hazard(time))

    def unreliability(self, time: Any) -> Any:
        return -np.expm1(-self.cumulative_hazard(time))

    def density(self, time: Any) -> Any:
        with np.errstate(all="ignore"):
            return np.exp(self._log_density(time))

    def hazard(self, time: Any) -> Any:
        with np.errstate(all="ignore"):
            return np.exp(self._log_density(time) + self.cumulative_hazard(time))

    def time_at(self, hazard: Any) -> Any:
        """The time at which the cumulative hazard, -ln R, reaches `hazard`."""
        with np.errstate(all="ignore"):
            return self.threshold + self.family.time(self.location + self.family.kernel.gap_at(hazard, self.spread))

    def quantile(self, failed: Any) -> Any:
        return self.time_at(-np.log1p(-failed))

    def _gap(self, time: Any) -> Any:
        return self.family.axis(np.asarray(time, dtype=float) - self.threshold) - self.location

    def _log_density(self, time: Any) -> Any:
        gap = self._gap(time)
        on_axis = self.family.kernel.log_density(gap, self.spread)
        if not self.family.log_time:
            return on_axis
        return np.where(np.isinf(gap), self._log_density_at_start(time), on_axis - gap - self.location)

    def _log_density_at_start(self, time: Any) -> Any:
        """A Weibull or gamma density starts at infinity, 1/scale or zero, as the shape is below, at or above 1."""
        starts_at_zero = self.family.spread_name == "sigma" or self.spread < 0
        start = -np.inf if starts_at_zero else np.inf if self.spread > 0 else -self.location
        return np.where(np.asarray(time) < self.threshold, -np.inf, start)


@dataclass(frozen=True)
class Model:
    """A family, with the parameters that the user has fixed."""

    family: Family
    given: dict[str, float]

    @property
    def missing(self) -> list[str]:
        return [name for name in self.family.parameters if name not in self.given]

    @property
    def spread(self) -> float | None:
        """None if it is to be estimated."""
        if self.family.spread_name in self.given:
            return math.log(self.given[self.family.spread_name]) / self.family.spread_power
        return self.family.fixed_spread

    @property
    def example(self) -> str:
        return f"{self.family.name}:{','.join(f'{name}=...' for name in self.family.parameters)}"

    def distribution(self) -> Distribution:
        """Nothing may be missing."""
        family, spread = self.family, self.spread or 0.0
        value = self.given[family.location_name]
        position = value if family.location_name == "mu" else float(family.axis(value))
        return Distribution(family, position - family.location_gap(spread), spread, self.given.get("threshold", 0.0))


def parse_model(flag: str, text: str, arguments: Arguments) -> Model:
    """Parameters follow a colon, by name or all of them in order.

    >>> parse_model("--dist", "weibull:2,1000", Arguments()).given
    {'shape': 2.0, 'scale': 1000.0}
    """
    name, _, listed = text.partition(":")
    name = name.strip().lower().replace("_", "-")
    family = FAMILIES[arguments.choice(flag, _FAMILY_SPELLINGS.get(name, name), FAMILIES)]
    if family.name != _FAMILY_SPELLINGS.get(name, name) or not listed.strip():
        return Model(family, {})
    items = [item.strip() for item in listed.split(",")]
    named = [item.partition("=")[::2] for item in items if "=" in item]
    if not named and len(items) == len(family.parameters):
        named = list(zip(family.parameters, items, strict=True))
    if len(named) != len(items):
        remedy = f"Write {Model(family, {}).example}, with no comma inside a number."
        arguments.refuse(f"{flag}: {quoted(text)} doesn't say which parameter is which", remedy)
        return Model(family, {})
    given: dict[str, float] = {}
    for key, value in named:
        for parameter, number in _parameter(flag, family, key.strip().lower(), value, arguments).items():
            if parameter in given:
                arguments.refuse(f"{flag}: the {parameter} is given twice", "Give it once.")
            given[parameter] = number
    return Model(family, given)


def _parameter(flag: str, family: Family, key: str, text: str, arguments: Arguments) -> dict[str, float]:
    name = _PARAMETER_SPELLINGS.get(family.name, {}).get(key, key)
    label = f"{flag} {key}"
    if family.name == "exponential" and name == "rate":
        return {"mean": 1 / arguments.positive(label, text)}
    if name not in family.parameters:
        message = f"{flag}: the {family.title} distribution has no parameter {quoted(key)}"
        arguments.refuse(message, suggestion(key, family.parameters))
        return {}
    if name in _RANGES:
        return {name: arguments.number(label, text, "", *_RANGES[name])}
    signed = name == family.location_name and not family.log_time
    return {name: arguments.number(label, text) if signed else arguments.positive(label, text)}
