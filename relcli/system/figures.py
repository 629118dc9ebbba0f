"""The figures of a system, each with how it was found, or why there is none."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import pandas as pd

from relcli._errors import LimitError
from relcli.numerics.chance import Chance, Floats

NO_REPAIR = ("reliability", "unreliability", "mttf_h")
AT_A_TIME = ("point_availability", "point_unavailability")
LONG_RUN = ("availability", "unavailability", "downtime_h_per_year")
FREQUENCY = ("failure_frequency_per_h", "mean_up_time_h", "mean_down_time_h")
WITH_REPAIR = ("reliability_with_repair", "mttf_with_repair_h")
FIGURES = (*NO_REPAIR, *LONG_RUN, *FREQUENCY, *AT_A_TIME, *WITH_REPAIR)

LARGEST = 1e280

MONTE_CARLO = "Monte Carlo"
MAY_NEVER_FAIL = "the system may never fail"


class Figure(NamedTuple):
    """`low` and `high` are confidence limits, which only a simulated figure has."""

    value: float | None
    method: str = ""
    low: float | None = None
    high: float | None = None
    runs: int | None = None
    reason: str = ""


@dataclass
class Findings:
    """What the methods have found so far. A curve gives the chance at any times up to its horizon."""

    figures: dict[str, Figure] = field(default_factory=dict)
    importance: list[pd.DataFrame] = field(default_factory=list)
    reliability_at: Callable[[Floats], Chance] | None = None
    reliability_horizon: float = math.inf
    availability_at: Callable[[Floats], Chance] | None = None
    warnings: list[str] = field(default_factory=list)

    def lacks(self, *names: str) -> bool:
        return any(name not in self.figures for name in names)

    def give(self, method: str, **values: float) -> None:
        for name, value in values.items():
            if value < LARGEST:
                self.figures.setdefault(name, Figure(float(value), method))
            else:
                self.deny(MAY_NEVER_FAIL if math.isinf(value) else f"it is above {LARGEST:g}", name)

    def give_up(self, error: LimitError, *names: str) -> None:
        self.deny(error.problems[0].message, *names)
        self.warnings.append(f"A figure is missing: {error.problems[0].message}.")

    def deny(self, reason: str, *names: str) -> None:
        for name in names:
            self.figures.setdefault(name, Figure(None, reason=reason))
