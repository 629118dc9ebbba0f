"""An item that fails, and may be repaired or proof-tested, independently of all others."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from relcli.numerics.chance import Chance, Floats
from relcli.numerics.lifetimes import Exponential, Fixed, Life
from relcli.numerics.quadrature import graded_rule


@dataclass(frozen=True)
class Component:
    """Repair takes an exponential time of mean `mttr` and leaves the item as new.

    With `proof_test`, a failure stays hidden until the next test, where its repair starts (or, with no `mttr`,
    is done at once). `source` says for people where the rate is from; `complete` is False if it leaves parts out.
    """

    name: str
    life: Life
    mttr: float | None = None
    proof_test: float | None = None
    first_test: float | None = None
    source: str = ""
    complete: bool = True

    @property
    def rate(self) -> float | None:
        """Failures per hour, if that is constant."""
        return self.life.rate if isinstance(self.life, Exponential) else None

    @property
    def fixed(self) -> bool:
        """Whether it is a plain probability, which needs no time."""
        return isinstance(self.life, Fixed)

    @property
    def restored(self) -> bool:
        return self.mttr is not None or self.proof_test is not None

    @property
    def has_point_availability(self) -> bool:
        """Wear-out with repair has no closed form at a given time."""
        return not self.restored or self.rate is not None

    @property
    def has_long_run(self) -> bool:
        return self.proof_test is None or self.rate is not None

    def reliability(self, times: ArrayLike) -> Chance:
        """R(t) and F(t), with no repair."""
        return self.life.survival(times)

    def availability(self, times: ArrayLike) -> Chance:
        """A(t) and U(t), new at time 0; at the moment of a test, just before it. Needs `has_point_availability`."""
        times = np.asarray(times, float)
        if not self.restored:
            return self.life.survival(times)
        if self.proof_test is not None:
            return self._tested(times, settled=False)
        rate, repair_rate = self._rates()
        total = rate + repair_rate
        return Chance((repair_rate + rate * np.exp(-total * times)) / total, -rate * np.expm1(-total * times) / total)

    def long_run(self, times: ArrayLike) -> Chance:
        """Availability long after the start, which only proof tests make vary. Needs `has_long_run`."""
        times = np.asarray(times, float)
        if self.proof_test is not None:
            return self._tested(times, settled=True)
        if self.mttr is None or math.isinf(self.life.mean):
            return self.life.survival(np.full(times.shape, np.inf))
        cycle = np.full(times.shape, self.life.mean + self.mttr)
        return Chance(self.life.mean / cycle, self.mttr / cycle)

    def long_run_frequency(self, times: ArrayLike) -> Floats:
        """Failures per hour, long after the start."""
        up = self.long_run(times).up
        return up / self.life.mean if self.restored else np.zeros_like(up)

    def mean_availability(self) -> Chance:
        """`long_run`, averaged over a test interval."""
        if self.proof_test is None:
            return self.long_run(0.0)
        first = self.first_test or self.proof_test
        times, weights = graded_rule(np.array([first, first + self.proof_test]), self.shortest_time)
        return Chance(*(np.asarray(part @ weights / self.proof_test) for part in self.long_run(times)))

    @property
    def shortest_time(self) -> float:
        """The time constant of the quickest change in its availability."""
        return min(self.life.mean or math.inf, self.mttr or math.inf)

    def _rates(self) -> tuple[float, float]:
        if self.rate is None:
            raise ValueError(f"{self.name} has no constant rate")
        return self.rate, 1 / self.mttr if self.mttr else math.inf

    def _tested(self, times: Floats, settled: bool) -> Chance:
        """Just after a test it is either up or in repair; from one test to the next that is a two-state chain."""
        rate, _ = self._rates()
        interval = self.proof_test or math.inf
        first = self.first_test or interval
        # Rounding must not carry a time that is meant to be that of a test past it.
        tests = np.ceil((times - first) / interval - 4e-16 * (times / interval))
        since = times - first - (tests - 1) * interval
        breaks, mends = -math.expm1(-rate * interval), float(self._back_up(np.asarray(interval)))
        sound, in_repair = (np.full(times.shape, part / (breaks + mends)) for part in (mends, breaks))
        if not settled:
            excess = (-math.expm1(-rate * first) - in_repair) * (1 - breaks - mends) ** np.maximum(tests - 1, 0)
            untested = tests < 1
            sound, in_repair = np.where(untested, 1, sound - excess), np.where(untested, 0, in_repair + excess)
            since = np.where(untested, times, since)
        lasted, back_up = self.life.survival(since), self._back_up(since)
        return Chance(sound * lasted.up + in_repair * back_up, sound * lasted.down + in_repair * (1 - back_up))

    def _back_up(self, times: Floats) -> Floats:
        """The probability of being up some time after a repair began."""
        rate, repair_rate = self._rates()
        if math.isinf(repair_rate):
            return np.exp(-rate * times)
        gap = abs(repair_rate - rate)
        spread = -np.expm1(-gap * times) / gap if gap else times
        return repair_rate * np.exp(-min(rate, repair_rate) * times) * spread
