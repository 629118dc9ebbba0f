"""What a test plan must demonstrate: an MTBF, a lot-tolerance failure rate or a reliability."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from relcli._errors import InputError, Problem
from relcli.life.arguments import Arguments, Number

_LTFR_HOURS = 1e5  # An LTFR of 1 % per 1,000 h is an MTBF of this.
_LARGEST_EXPONENT = 200.0


@dataclass(frozen=True)
class Goal:
    """A level of quality is handled as the hazard, -ln R, that a unit of it accumulates by `time` in use."""

    measure: str
    required: float
    good: float | None
    time: float
    shape: float
    acceleration: float

    def hazard_of(self, value: float) -> float:
        if self.measure == "reliability":
            return -math.log(value)
        return value / _LTFR_HOURS if self.measure == "ltfr" else 1 / value

    def value_of(self, hazard: float) -> float:
        if self.measure == "reliability":
            return math.exp(-hazard)
        return hazard * _LTFR_HOURS if self.measure == "ltfr" else 1 / hazard

    def exposure(self, duration: float) -> float:
        """A unit's hazard in the test, over its hazard by `time` in use."""
        return _power(duration * self.acceleration / self.time, self.shape)

    def duration(self, exposure: float) -> float:
        return self.time * _power(exposure, 1 / self.shape) / self.acceleration


def checked_goal(
    arguments: Arguments,
    levels: dict[str, Number | None],
    good: Number | None,
    time: Number | None,
    shape: Number | None,
    acceleration: Number,
) -> Goal:
    named = [measure for measure, level in levels.items() if level is not None]
    if len(named) != 1:
        raise InputError(Problem("a plan needs one requirement", "Give one of --mtbf, --ltfr and --reliability."))
    measure = named[0]

    def level(flag: str, given: Number | None) -> Any:
        if measure == "reliability":
            return arguments.probability(flag, given)
        if measure == "ltfr" and isinstance(given, str):
            given = given.rstrip(" %")
        return arguments.positive(flag, given, "h" if measure == "mtbf" else "")

    if measure != "reliability":
        arguments.unused(f"with --{measure}", time=time, shape=shape)
    required, better = level(f"--{measure}", levels[measure]), level("--good", good)
    goal = Goal(
        measure,
        required,
        better,
        arguments.positive("--time", time, "h") or 1.0,
        arguments.shape(shape) or 1.0,
        arguments.positive("--acceleration", acceleration),
    )
    if better is not None and goal.hazard_of(better) >= goal.hazard_of(required):
        arguments.refuse(f"--good is no better than --{measure}", "Give the level that the design is expected to have.")
    return goal


def _power(base: float, exponent: float) -> float:
    if not 0 < base < math.inf or abs(math.log(base) * exponent) > _LARGEST_EXPONENT:
        raise InputError(Problem("the test's duration is out of all proportion to the requirement", "Check the units."))
    return float(base**exponent)
