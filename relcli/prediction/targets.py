"""Holding figures against targets."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import cast

from relcli._errors import InputError, Problem
from relcli.prediction.measures import Measures, reliability_of
from relcli.prediction.units import SYSTEM
from relcli.prediction.updates import Updates
from relcli.prediction.updates.subjects import subjects_of
from relcli.prediction.workings import Workings
from relcli.profile.model import Limits
from relcli.profile.options import Options, OptionsWithTargets
from relcli.profile.settings import validated_options

TARGETS = ("min_mtbf", "max_fit", "min_availability", "min_reliability")

# A figure that equals its target must not miss it by rounding.
_TOLERANCE = 1e-12


@dataclass(frozen=True)
class Outcome:
    """`margin` is the share by which the failure rate may still rise; if negative, by which it must fall."""

    unit: str
    target: str
    limit: float
    value: float
    margin: float
    time_h: float | None = None

    @property
    def met(self) -> bool:
        return self.margin >= -_TOLERANCE


def split_targets(options: OptionsWithTargets) -> tuple[dict[str, object], Options]:
    targets = {key: value for key, value in options.items() if key in Limits.model_fields}
    return targets, cast(Options, {key: value for key, value in options.items() if key not in targets})


def system_limits_of(workings: Workings, given: Mapping[str, object]) -> Limits:
    """Its time also serves each unit that has none of its own."""
    of_units = (unit.targets for unit in workings.tree.profiles.values() if unit.targets)
    timed = any(own.min_reliability is not None and own.time is None for own in of_units)
    return with_given_targets(workings.settings.profile.targets, given, time_is_used=timed)


def with_given_targets(stated: Limits | None, given: Mapping[str, object], time_is_used: bool = False) -> Limits:
    checked = validated_options(given, Limits)
    limits = (stated or checked).model_copy(update=checked.model_dump(exclude_none=True))
    if checked.time is not None and limits.min_reliability is None and not time_is_used:
        raise InputError(Problem("a time was given with no reliability target", "Add --min-reliability."))
    return limits


def outcomes_of(workings: Workings, system_limits: Limits, updates: Updates | None = None) -> list[Outcome]:
    """For the system, then for one copy of each unit that has targets in the profile."""
    limits = {SYSTEM: system_limits} | {unit: own.targets for unit, own in sorted(workings.tree.profiles.items())}
    outcomes: list[Outcome] = []
    for unit, own in limits.items():
        if own is None:
            continue
        measures = _updated(workings, unit, updates) if updates else workings.measures[unit]
        time = own.time or system_limits.time or measures.mission_time_h
        figures = {
            "min_mtbf": measures.mtbf_h or math.inf,
            "max_fit": measures.fit,
            "min_availability": measures.availability,
            "min_reliability": reliability_of(measures.fit, time),
        }
        outcomes += held_against(own, figures, workings.tree.names[unit], time)
    return outcomes


def held_against(limits: Limits, figures: Mapping[str, float], unit: str, time: float | None) -> Iterator[Outcome]:
    for target in TARGETS:
        if (limit := getattr(limits, target)) is not None:
            value = figures[target]
            margin = _margin(target, limit, value)
            yield Outcome(unit, target, limit, value, margin, time if target == "min_reliability" else None)


def _updated(workings: Workings, unit: int, updates: Updates) -> Measures:
    """Evidence on a part, or on a unit within this one, counts for it. That on a larger whole doesn't."""
    if unit == SYSTEM:
        return updates.measures
    inside = workings.tree.lines_in(unit)
    fit = workings.fit_in_system * inside / workings.tree.copies[unit]
    for subject, step in zip(subjects_of(workings), updates.steps, strict=True):
        if step.prior_fit and (subject.unit is None or inside[subject.lines].all()):
            fit[subject.lines] *= step.fit / step.prior_fit
    return workings.measures_with(fit)


def _margin(target: str, limit: float, value: float) -> float:
    allowed, used = _rate_like(target, limit), _rate_like(target, value)
    return allowed / used - 1 if used else math.inf


def _rate_like(target: str, figure: float) -> float:
    """What is proportional to the failure rate, so that the margins of all targets compare."""
    if target == "max_fit":
        return figure
    if figure == 0:
        return math.inf
    if target == "min_reliability":
        return -math.log(figure)
    return 1 / figure if target == "min_mtbf" else (1 - figure) / figure
