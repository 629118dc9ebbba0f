"""The families of life distributions, each as a location and a spread on an axis of time or of log time.

`gap` is the distance from the location along that axis. `spread` is a logarithm, so any real value is valid.
scipy.stats has these too, but takes a hundred times as long for a call, and a confidence bound needs thousands.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special

Floats = NDArray[np.float64]

_LN2 = math.log(2)
_LOG_ROOT_TWO_PI = 0.5 * math.log(2 * math.pi)
_UNDERFLOW = 1e-290
_STIRLING_FROM = 100


def log_complement(log_p: Any) -> Any:
    """log(1 - p) from log(p), accurate at both ends."""
    return np.where(log_p > -_LN2, np.log(-np.expm1(log_p)), np.log1p(-np.exp(log_p)))


class Kernel(ABC):
    """A distribution about its location. Arguments are numbers or arrays; callers silence overflow."""

    @abstractmethod
    def log_density(self, gap: Any, spread: Any) -> Any: ...

    @abstractmethod
    def log_survival(self, gap: Any, spread: Any) -> Any: ...

    @abstractmethod
    def log_cdf(self, gap: Any, spread: Any) -> Any: ...

    @abstractmethod
    def gap_at(self, hazard: Any, spread: Any) -> Any:
        """Where the cumulative hazard, -ln R, is `hazard`. Unlike a probability, that keeps both tails."""

    @abstractmethod
    def mean_gap(self, spread: Any, log_time: bool) -> Any:
        """Where the mean life lies."""

    @abstractmethod
    def deviation(self, spread: float, log_time: bool) -> float:
        """The standard deviation of life; with `log_time`, as a share of the mean."""

    def width(self, spread: float) -> float:
        """The interquartile range."""
        return float(self.gap_at(math.log(4), spread) - self.gap_at(math.log(4 / 3), spread))


class _Normal(Kernel):
    def log_density(self, gap: Any, spread: Any) -> Any:
        return -0.5 * (gap * np.exp(-spread)) ** 2 - (spread + _LOG_ROOT_TWO_PI)

    def log_survival(self, gap: Any, spread: Any) -> Any:
        return self.log_cdf(-gap, spread)

    def log_cdf(self, gap: Any, spread: Any) -> Any:
        return special.log_ndtr(gap * np.exp(-spread))

    def gap_at(self, hazard: Any, spread: Any) -> Any:
        return -special.ndtri_exp(-hazard) * np.exp(spread)

    def mean_gap(self, spread: Any, log_time: bool) -> Any:
        return np.exp(2 * spread) / 2 if log_time else 0 * spread

    def deviation(self, spread: float, log_time: bool) -> float:
        return float(np.sqrt(np.expm1(np.exp(2 * spread))) if log_time else np.exp(spread))


class _SmallestExtreme(Kernel):
    def log_density(self, gap: Any, spread: Any) -> Any:
        z = gap * np.exp(-spread)
        return z - np.exp(z) - spread

    def log_survival(self, gap: Any, spread: Any) -> Any:
        return -np.exp(gap * np.exp(-spread))

    def log_cdf(self, gap: Any, spread: Any) -> Any:
        z = gap * np.exp(-spread)
        return np.where(z < math.log(_UNDERFLOW), z, log_complement(-np.exp(z)))

    def gap_at(self, hazard: Any, spread: Any) -> Any:
        return np.log(hazard) * np.exp(spread)

    def mean_gap(self, spread: Any, log_time: bool) -> Any:
        return special.gammaln(1 + np.exp(spread)) if log_time else -np.euler_gamma * np.exp(spread)

    def deviation(self, spread: float, log_time: bool) -> float:
        sigma = math.exp(spread)
        if not log_time:
            return sigma * math.pi / math.sqrt(6)
        return float(np.sqrt(np.expm1(special.gammaln(1 + 2 * sigma) - 2 * special.gammaln(1 + sigma))))


class _LargestExtreme(_SmallestExtreme):
    """The mirror image, on an axis of plain time."""

    def log_density(self, gap: Any, spread: Any) -> Any:
        return super().log_density(-gap, spread)

    def log_survival(self, gap: Any, spread: Any) -> Any:
        return super().log_cdf(-gap, spread)

    def log_cdf(self, gap: Any, spread: Any) -> Any:
        return super().log_survival(-gap, spread)

    def gap_at(self, hazard: Any, spread: Any) -> Any:
        return -super().gap_at(-log_complement(-hazard), spread)

    def mean_gap(self, spread: Any, log_time: bool) -> Any:
        return -super().mean_gap(spread, log_time)


class _LogGamma(Kernel):
    """The location is the log of the mean, and the shape is exp(-2 · spread)."""

    def log_density(self, gap: Any, spread: Any) -> Any:
        shape = np.exp(-2 * spread)
        stirling = -spread - _LOG_ROOT_TWO_PI - 1 / (12 * shape) + 1 / (360 * shape**3)
        constant = np.where(shape < _STIRLING_FROM, shape * (-2 * spread - 1) - special.gammaln(shape), stirling)
        return shape * (gap - np.expm1(gap)) + constant

    def log_survival(self, gap: Any, spread: Any) -> Any:
        shape, x = np.broadcast_arrays(np.exp(-2 * spread), np.exp(gap - 2 * spread))
        failed = special.gammainc(shape, x)
        if np.all(failed < 0.999):
            return np.log1p(-failed)
        left = special.gammaincc(shape, x)
        # The first term of the continued fraction serves where the function underflows.
        far = np.where(np.isinf(x), -np.inf, self.log_density(gap, spread) - np.log(x - shape + 1))
        return np.where(failed < 0.5, np.log1p(-failed), np.where(left < _UNDERFLOW, far, np.log(left)))

    def log_cdf(self, gap: Any, spread: Any) -> Any:
        return log_complement(self.log_survival(gap, spread))

    def gap_at(self, hazard: Any, spread: Any) -> Any:
        shape = np.exp(-2 * spread)
        early, late = special.gammaincinv(shape, -np.expm1(-hazard)), special.gammainccinv(shape, np.exp(-hazard))
        return np.log(np.where(hazard < 1, early, late)) + 2 * spread

    def mean_gap(self, spread: Any, log_time: bool) -> Any:
        return 0 * spread

    def deviation(self, spread: float, log_time: bool) -> float:
        return math.exp(spread)


@dataclass(frozen=True)
class Family:
    """`parameters` are the names that users know, in their usual order.

    The one called `spread_name` is exp(spread_power · spread). The one called `location_name` lies at
    location + location_shift + location_slope · spread; it is a time, unless its name is mu.
    """

    name: str
    title: str
    kernel: Kernel
    log_time: bool
    parameters: tuple[str, ...]
    location_name: str
    spread_name: str = ""
    spread_power: float = 1.0
    fixed_spread: float | None = None
    location_shift: float = 0.0
    location_slope: float = 0.0

    @property
    def has_threshold(self) -> bool:
        return "threshold" in self.parameters

    def axis(self, time: Any) -> Any:
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(time, 0)) if self.log_time else time

    def time(self, position: Any) -> Any:
        with np.errstate(over="ignore"):
            return np.exp(position) if self.log_time else position

    def location_gap(self, spread: Any) -> Any:
        return self.location_shift + self.location_slope * spread

    def location_value(self, position: float) -> float:
        return position if self.location_name == "mu" else float(self.time(position))

    def spread_value(self, spread: float) -> float:
        with np.errstate(over="ignore"):
            return float(np.exp(self.spread_power * spread))


_NORMAL, _SMALLEST = _Normal(), _SmallestExtreme()
_SHAPE_SCALE, _LOCATION_SCALE = ("shape", "scale"), ("location", "scale")

FAMILIES = {
    family.name: family
    for family in (
        Family("exponential", "exponential", _SMALLEST, True, ("mean",), "mean", fixed_spread=0.0),
        Family("weibull", "Weibull", _SMALLEST, True, _SHAPE_SCALE, "scale", "shape", -1),
        Family("weibull3", "3-parameter Weibull", _SMALLEST, True, (*_SHAPE_SCALE, "threshold"), "scale", "shape", -1),
        Family("normal", "normal", _NORMAL, False, ("mean", "sd"), "mean", "sd"),
        Family("lognormal", "lognormal", _NORMAL, True, ("mu", "sigma"), "mu", "sigma"),
        Family("gamma", "gamma", _LogGamma(), True, _SHAPE_SCALE, "scale", "shape", -2, location_slope=2),
        Family("gumbel", "Gumbel (minimum)", _SMALLEST, False, _LOCATION_SCALE, "location", "scale"),
        Family("gumbel-max", "Gumbel (maximum)", _LargestExtreme(), False, _LOCATION_SCALE, "location", "scale"),
        Family(
            "rayleigh", "Rayleigh", _SMALLEST, True, ("scale",), "scale", fixed_spread=-_LN2, location_shift=-_LN2 / 2
        ),
    )
}
