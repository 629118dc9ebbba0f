"""`relcli.life_plan` and its result."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from relcli._errors import InputError, LimitError, Problem
from relcli.life.arguments import Arguments, Number
from relcli.life.goal import Goal, checked_goal
from relcli.life.sampling import Sampling
from relcli.life.sequential import TRUNCATION, SequentialTest

MAX_PLAN_FAILURES = 1000
MAX_SEQUENTIAL_FIXED_FAILURES = 300

_ACCEPTANCES = (0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99)


@dataclass(frozen=True, eq=False)
class LifePlan:
    """`measure` is "mtbf", "ltfr" or "reliability"; `requirement`, `good` and the curve's `value` are in its unit.

    The risks are the plan's true ones. For a sequential test, the hours and failures are the most that it can take.
    """

    measure: str
    requirement: float
    good: float | None
    time: float | None
    shape: float
    mtbf_h: float | None
    acceleration: float
    replace: bool
    units: int | None
    duration: float | None
    total_hours: float | None
    allowed_failures: int
    consumer_risk: float
    producer_risk: float | None
    operating_characteristic: pd.DataFrame
    sequential: dict[str, float] | None
    boundaries: pd.DataFrame | None
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _Size:
    """What the user has fixed; the plan finds the rest."""

    units: int | None
    duration: float | None
    replace: bool
    consumer_risk: float
    producer_risk: float


def life_plan(
    *,
    mtbf: Number | None = None,
    ltfr: Number | None = None,
    reliability: Number | None = None,
    time: Number | None = None,
    shape: Number | None = None,
    confidence: Number = 0.9,
    good: Number | None = None,
    producer_risk: Number | None = None,
    failures: Number | None = None,
    units: Number | None = None,
    duration: Number | None = None,
    acceleration: Number = 1.0,
    replace: bool | None = None,
    sequential: bool = False,
) -> LifePlan:
    """The units and hours that demonstrate an MTBF, an LTFR (% per 1,000 h), or a reliability at `time`.

    `good` is the level that should pass, with `producer_risk` (default: 1 - confidence) of failing.
    Give `units` to find the duration, `duration` to find the units, or both to find the risks.
    """
    arguments = Arguments()
    goal = checked_goal(
        arguments, {"mtbf": mtbf, "ltfr": ltfr, "reliability": reliability}, good, time, shape, acceleration
    )
    allowed = arguments.count("--failures", failures, most=MAX_PLAN_FAILURES)
    consumer_risk = 1 - arguments.confidence(confidence)
    size = _Size(
        arguments.count("--units", units, 1),
        arguments.positive("--duration", duration, "h"),
        goal.measure != "reliability" if replace is None else replace,
        consumer_risk,
        arguments.probability("--producer-risk", producer_risk, 1e-6, 0.9) or consumer_risk,
    )
    if good is None or failures is not None:
        arguments.unused("without --good, or with --failures", producer_risk=producer_risk)
    if sequential:
        arguments.unused("in a sequential test", failures=failures, duration=duration, reliability=reliability)
        if good is None or not size.replace or size.consumer_risk + size.producer_risk >= 1:
            arguments.refuse("a sequential test needs --good, replacement, and risks that add up to less than 1")
    elif goal.measure == "reliability":
        if time is None:
            arguments.unused("without --time", duration=duration, shape=shape, acceleration=goal.acceleration != 1)
        if size.replace and goal.shape != 1:
            arguments.refuse("--replace needs a constant failure rate", "Leave out --replace or --shape.")
    elif not size.replace and units is None and duration is None:
        arguments.refuse("a test without replacement needs --units or --duration")
    arguments.check()
    if sequential:
        return _sequential_plan(goal, size)
    plan = _fixed_plan(goal, size, allowed, timed=goal.measure != "reliability" or time is not None)
    return _with_warnings(plan, size, assumed_shape=shape is None)


def _sized(goal: Goal, size: _Size, sampling: Sampling) -> tuple[int, float]:
    """The units, and the exposure of each. With neither units nor duration, an MTBF test has one unit."""
    required = goal.hazard_of(goal.required)
    if size.duration is None and (size.units or goal.measure != "reliability"):
        units = size.units or 1
        return units, sampling.hazard_for(units, size.consumer_risk) / required
    exposure = goal.exposure(size.duration or goal.time / goal.acceleration)
    return size.units or sampling.units_for(required * exposure, size.consumer_risk), exposure


def _sampling(goal: Goal, size: _Size, allowed: int | None) -> Sampling:
    """Unless it is given, the number of failures to allow is the least that also meets the producer's risk."""
    most = MAX_PLAN_FAILURES if size.replace or not size.units else min(size.units - 1, MAX_PLAN_FAILURES)
    if allowed is not None or goal.good is None:
        if (allowed or 0) > most:
            raise InputError(Problem("the test would pass even if every unit failed", "Give more --units."))
        return Sampling(allowed or 0, size.replace)
    for failures in range(most + 1):
        sampling = Sampling(failures, size.replace)
        units, exposure = _sized(goal, size, sampling)
        if 1 - sampling.acceptance(units, goal.hazard_of(goal.good) * exposure) <= size.producer_risk:
            return sampling
    message = f"no test that allows up to {most:,} failures meets both risks"
    raise LimitError(Problem(message, "Move --good further from the requirement, allow more risk, or use more units."))


def _fixed_plan(goal: Goal, size: _Size, allowed: int | None, timed: bool) -> LifePlan:
    if size.units and not timed:
        # With no time to stretch, each unit is one trial.
        size = replace(size, duration=goal.time)
    sampling = _sampling(goal, size, allowed)
    units, exposure = _sized(goal, size, sampling)
    duration = size.duration or goal.duration(exposure)
    any_split = goal.measure != "reliability" and size.units is None and size.duration is None
    required = goal.hazard_of(goal.required)
    good = None if goal.good is None else float(sampling.acceptance(units, goal.hazard_of(goal.good) * exposure))
    curve = [(goal.value_of(sampling.hazard_for(units, chance) / exposure), chance) for chance in _ACCEPTANCES]
    return LifePlan(
        **_goal_fields(goal, timed),
        replace=size.replace,
        units=None if any_split else units,
        duration=duration if timed and not any_split else None,
        total_hours=units * duration if timed else None,
        allowed_failures=sampling.failures,
        consumer_risk=float(sampling.acceptance(units, required * exposure)),
        producer_risk=None if good is None else 1 - good,
        operating_characteristic=pd.DataFrame(curve, columns=["value", "acceptance"]),
        sequential=None,
        boundaries=None,
        warnings=(),
    )


def _goal_fields(goal: Goal, timed: bool) -> dict[str, Any]:
    return {
        "measure": goal.measure,
        "requirement": goal.required,
        "good": goal.good,
        "time": goal.time if timed and goal.measure == "reliability" else None,
        "shape": goal.shape,
        "mtbf_h": goal.time / goal.hazard_of(goal.required) if timed and goal.shape == 1 else None,
        "acceleration": goal.acceleration,
    }


def _with_warnings(plan: LifePlan, size: _Size, assumed_shape: bool) -> LifePlan:
    warnings = []
    if plan.consumer_risk > size.consumer_risk * (1 + 1e-9):
        shown, asked = 100 * (1 - plan.consumer_risk), 100 * (1 - size.consumer_risk)
        warnings.append(f"This test gives a confidence of only {shown:.1f} %, not {asked:.6g} %.")
    if assumed_shape and plan.time and plan.duration and not math.isclose(plan.duration * plan.acceleration, plan.time):
        warnings.append("With no --shape, a constant failure rate (shape 1) is assumed in trading time for units.")
    return replace(plan, warnings=tuple(warnings))


def _sequential_plan(goal: Goal, size: _Size) -> LifePlan:
    assert goal.good is not None
    fixed = _fixed_plan(goal, size, None, timed=True)
    if fixed.allowed_failures > MAX_SEQUENTIAL_FIXED_FAILURES:
        message = f"the sequential test would run to more than {TRUNCATION * MAX_SEQUENTIAL_FIXED_FAILURES} failures"
        raise LimitError(Problem(message, "Move --good further from the requirement, or allow more risk."))
    bad, good = (1 / (goal.hazard_of(level) * goal.acceleration) for level in (goal.required, goal.good))
    test = SequentialTest.of(bad, good, size.producer_risk, size.consumer_risk, fixed.allowed_failures)
    mtbfs = bad * (good / bad) ** (np.arange(-4, 13) / 8)
    curve = pd.DataFrame(map(test.outcome, mtbfs), columns=["acceptance", "expected_hours"])
    curve.insert(0, "value", [goal.value_of(1 / (mtbf * goal.acceleration)) for mtbf in mtbfs])
    longest, rejects = float(test.accept_times[-1]), test.reject_times
    boundaries = {
        "failures": np.arange(test.most_failures + 1),
        "reject_up_to": np.where(rejects > 0, rejects, np.nan),
        "accept_from": np.r_[test.accept_times, np.nan],
    }
    lines = {"slope": test.slope, "accept_intercept": test.accept_at, "reject_intercept": -test.reject_by}
    return replace(
        fixed,
        duration=longest / size.units if size.units else None,
        total_hours=longest,
        allowed_failures=test.most_failures - 1,
        consumer_risk=test.outcome(bad)[0],
        producer_risk=1 - test.outcome(good)[0],
        operating_characteristic=curve,
        sequential=lines | {"fixed_length_hours": fixed.total_hours or 0.0},
        boundaries=pd.DataFrame(boundaries),
    )
