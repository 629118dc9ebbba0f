"""How often the 90 % bounds of `relcli life` hold the true value, in seeded simulations.

Usage: python benchmarks/coverage.py [SAMPLES] [auto|lr|fisher]
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from relcli.life import targets
from relcli.life.bounds import Bounds, bounds_of
from relcli.life.data import LifeData
from relcli.life.families import FAMILIES, Floats
from relcli.life.likelihood import FIRST_SLOPE, Likelihood, NoEstimateError, maximise
from relcli.life.threshold import ThresholdProfile

CONFIDENCE = 0.9

# The truth comes from SciPy, so that a fault in our distributions can't cancel out.
TRUTHS: dict[str, tuple[Any, dict[str, float]]] = {
    "exponential": (stats.expon(scale=1000), {}),
    "weibull": (stats.weibull_min(1.5, scale=1000), {"shape": 1.5}),
    "weibull3": (stats.weibull_min(2.5, loc=500, scale=1000), {"shape": 2.5}),
    "normal": (stats.norm(1000, 150), {"sd": 150}),
    "lognormal": (stats.lognorm(0.8, scale=1000), {"sigma": 0.8}),
    "gamma": (stats.gamma(3, scale=300), {"shape": 3}),
    "gumbel": (stats.gumbel_l(1000, 80), {"scale": 80}),
}

Censoring = Callable[[Floats, np.random.Generator], LifeData]


def stopped_at(times: Floats, stops: Floats | float) -> LifeData:
    return LifeData.of(np.minimum(times, stops), np.where(times <= stops, times, np.inf))


def complete(times: Floats, _: np.random.Generator) -> LifeData:
    return LifeData.of(times, times)


def at_failure(count: int) -> Censoring:
    return lambda times, _: stopped_at(times, np.sort(times)[count - 1])


def at_time(stop: float) -> Censoring:
    return lambda times, _: stopped_at(times, stop)


def staggered(oldest: float) -> Censoring:
    return lambda times, random: stopped_at(times, random.uniform(0, oldest, len(times)))


def inspected(*inspections: float) -> Censoring:
    edges = np.array([0, *inspections, np.inf])
    return lambda times, _: LifeData.of(edges[:-1], edges[1:], np.histogram(times, edges)[0])


@dataclass(frozen=True)
class Scenario:
    """With `stresses`, the units are shared among those levels, and each step of 1 shortens life by a factor of e."""

    title: str
    family: str
    units: int
    censor: Censoring
    stresses: tuple[float, ...] = ()

    def bounds(self, random: np.random.Generator, method: str) -> Bounds:
        family, times = FAMILIES[self.family], TRUTHS[self.family][0].rvs(self.units, random_state=random)
        if self.stresses:
            levels = np.resize(self.stresses, self.units)
            likelihood = Likelihood(family, self.censor(times * np.exp(-levels), random), stresses=-levels[:, None])
        elif family.has_threshold:
            return ThresholdProfile(self.censor(times, random).merged()).bounds(CONFIDENCE)
        else:
            likelihood = Likelihood(family, self.censor(times, random).merged())
        return bounds_of(maximise(likelihood, family.fixed_spread), CONFIDENCE, method)


SCENARIOS = (
    Scenario("5 complete", "weibull", 5, complete),
    Scenario("20, ended at 5 failures", "weibull", 20, at_failure(5)),
    Scenario("10, ended at 80 % failed", "weibull", 10, at_time(1373)),
    Scenario("20, ended at 40 % failed", "weibull", 20, at_time(639)),
    Scenario("500 staggered, 2 % failed", "weibull", 500, staggered(137)),
    Scenario("30, inspected 4 times", "weibull", 30, inspected(300, 600, 1000, 1500)),
    Scenario("24 at 3 stresses, censored", "weibull", 24, at_time(250), (1, 2, 3)),
    Scenario("20, ended at 40 % failed", "exponential", 20, at_time(511)),
    Scenario("15, ended at 8 failures", "normal", 15, at_failure(8)),
    Scenario("10 complete", "lognormal", 10, complete),
    Scenario("10 complete", "gamma", 10, complete),
    Scenario("30, ended at 63 % failed", "gumbel", 30, at_time(1000)),
    Scenario("40 complete", "weibull3", 40, complete),
)


def coverage(scenario: Scenario, samples: int, method: str = "auto") -> tuple[dict[str, float], int]:
    """The share of bounds that hold the truth, among the samples that have an estimate; and how many have one."""
    truth, parameters = TRUTHS[scenario.family]
    quantities = {name: (targets.parameter(name), value) for name, value in parameters.items()}
    quantities |= {"mean": (targets.mean_life, truth.mean()), "B10": (targets.b_life(0.1), truth.ppf(0.1))}
    if scenario.stresses:
        quantities["slope"] = (targets.coefficient(FIRST_SLOPE), 1.0)
    random, held = np.random.default_rng(90), []
    for _ in range(samples):
        try:
            bounds = scenario.bounds(random, method)
        except NoEstimateError:
            continue
        limits = [(bounds.limits(quantity), value) for quantity, value in quantities.values()]
        held.append([lower <= value <= upper for (lower, upper), value in limits])
    return dict(zip(quantities, np.mean(held, axis=0).tolist(), strict=True)), len(held)


def main(samples: str = "1000", method: str = "auto") -> None:
    print("| Distribution | Sample | Fitted | Coverage, % |\n|---|---|---|---|")
    for scenario in SCENARIOS:
        shares, fitted = coverage(scenario, int(samples), method)
        figures = ", ".join(f"{name} {100 * share:.1f}" for name, share in shares.items())
        print(f"| {scenario.family} | {scenario.title} | {fitted} | {figures} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
