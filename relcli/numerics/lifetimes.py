"""Life distributions, each given by its cumulative hazard H(t) = -ln R(t). Times are in hours."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from relcli.numerics.chance import Chance, Floats


class Life(ABC):
    @abstractmethod
    def hazard(self, times: Floats) -> Floats:
        """The cumulative hazard."""

    @abstractmethod
    def age_at(self, hazards: Floats) -> Floats:
        """The inverse of `hazard`. Of a standard exponential variate it makes a random life."""

    @property
    @abstractmethod
    def mean(self) -> float:
        """Infinite for what may never fail."""

    def survival(self, times: ArrayLike) -> Chance:
        """R(t) and F(t).

        >>> Weibull(shape=2, scale=1000).survival(1e-3).down.item()
        9.999999999995e-13
        """
        with np.errstate(over="ignore", divide="ignore"):
            hazard = self.hazard(np.asarray(times, float))
        return Chance.after(hazard)

    def sample(self, random: np.random.Generator, count: int) -> Floats:
        with np.errstate(over="ignore", divide="ignore"):
            return self.age_at(random.standard_exponential(count))


@dataclass(frozen=True)
class Exponential(Life):
    rate: float

    def hazard(self, times: Floats) -> Floats:
        return self.rate * times if self.rate else np.zeros_like(times)

    def age_at(self, hazards: Floats) -> Floats:
        return hazards / self.rate if self.rate else np.full_like(hazards, np.inf)

    @property
    def mean(self) -> float:
        return 1 / self.rate if self.rate else math.inf


@dataclass(frozen=True)
class Weibull(Life):
    shape: float
    scale: float
    location: float = 0.0

    def hazard(self, times: Floats) -> Floats:
        return (np.maximum(times - self.location, 0) / self.scale) ** self.shape

    def age_at(self, hazards: Floats) -> Floats:
        return self.location + self.scale * hazards ** (1 / self.shape)

    @property
    def mean(self) -> float:
        return self.location + self.scale * math.gamma(1 + 1 / self.shape)


@dataclass(frozen=True)
class Lognormal(Life):
    median: float
    sigma: float

    def hazard(self, times: Floats) -> Floats:
        return _normal_hazard(np.log(times / self.median) / self.sigma)

    def age_at(self, hazards: Floats) -> Floats:
        return self.median * np.exp(self.sigma * _normal_score(hazards))

    @property
    def mean(self) -> float:
        return self.median * math.exp(self.sigma**2 / 2)


@dataclass(frozen=True)
class Normal(Life):
    """The share of the distribution below zero has failed at the start."""

    centre: float
    sd: float

    def hazard(self, times: Floats) -> Floats:
        return _normal_hazard((times - self.centre) / self.sd)

    def age_at(self, hazards: Floats) -> Floats:
        return np.maximum(self.centre + self.sd * _normal_score(hazards), 0)

    @property
    def mean(self) -> float:
        z = self.centre / self.sd
        return self.centre * math.erfc(-z / math.sqrt(2)) / 2 + self.sd * math.exp(-z * z / 2) / math.sqrt(math.tau)


@dataclass(frozen=True)
class Gamma(Life):
    shape: float
    scale: float

    def hazard(self, times: Floats) -> Floats:
        from scipy.special import gammainc, gammaincc

        failed, left = gammainc(self.shape, times / self.scale), gammaincc(self.shape, times / self.scale)
        return np.asarray(np.where(failed < 0.5, -np.log1p(-failed), -np.log(left)))

    def age_at(self, hazards: Floats) -> Floats:
        from scipy.special import gammainccinv, gammaincinv

        early, late = gammaincinv(self.shape, -np.expm1(-hazards)), gammainccinv(self.shape, np.exp(-hazards))
        return np.asarray(self.scale * np.where(hazards < 1, early, late))

    @property
    def mean(self) -> float:
        return self.shape * self.scale


@dataclass(frozen=True)
class Fixed(Life):
    """Failed from the start with probability `down`; otherwise it never fails."""

    up: float
    down: float

    def hazard(self, times: Floats) -> Floats:
        with np.errstate(divide="ignore"):
            return np.full_like(times, -np.log1p(-self.down) if self.down < 0.5 else -np.log(self.up))

    def age_at(self, hazards: Floats) -> Floats:
        return np.where(hazards < self.hazard(hazards), 0.0, np.inf)

    @property
    def mean(self) -> float:
        return math.inf if self.up else 0.0

    def survival(self, times: ArrayLike) -> Chance:
        return Chance(np.full(np.shape(times), self.up, float), np.full(np.shape(times), self.down, float))


def _normal_hazard(scores: Floats) -> Floats:
    from scipy.special import log_ndtr

    return np.asarray(-log_ndtr(-scores))


def _normal_score(hazards: Floats) -> Floats:
    from scipy.special import ndtri_exp

    return np.asarray(-ndtri_exp(-hazards))
