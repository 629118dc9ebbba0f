"""Targets for a system model."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from relcli._errors import InputError, Problem
from relcli.files.source import PathLike
from relcli.gate.result import Check, Verdict, no_target_error, verdict_of
from relcli.parts.quantities import FIT_HOURS
from relcli.prediction.targets import TARGETS, held_against, with_given_targets
from relcli.profile.model import Limits
from relcli.profile.options import Options
from relcli.profile.settings import validated_options
from relcli.system.result import SystemResult
from relcli.system.solve import solve_system

_ITEMS_BLAMED = 5


def check_system(model: PathLike, targets: Mapping[str, object], allow_unrated: bool, options: Options) -> Check:
    result = solve_system(model, **options, time=validated_options(targets, Limits).time)
    limits = with_given_targets(result.targets, targets)
    if limits.min_reliability is not None and limits.time not in (None, result.time_h):
        result = solve_system(model, **options, time=limits.time)
    doubt = "" if result.complete or allow_unrated else "a BOM has unrated lines"
    verdicts = [_verdict(result, target, limits, doubt) for target in TARGETS if getattr(limits, target) is not None]
    if not verdicts:
        raise no_target_error()
    method = f"{result.method}, {'exact' if result.exact else 'partly simulated'}"
    check = Check(result.name, method, result.complete, verdicts, result.warnings, result.inputs)
    return check if check.passed else replace(check, importance=result.importance.head(_ITEMS_BLAMED))


def _verdict(result: SystemResult, target: str, limits: Limits, doubt: str) -> Verdict:
    """A simulated figure meets its target only if its worse confidence limit does too."""
    name, convert = _figure_for(result, target)
    if (value := getattr(result, name)) is None:
        raise InputError(
            Problem(f"{target} can't be checked: there is no {name} ({result.reasons[name]})", "Remove it.")
        )
    only = Limits.model_construct(**{target: getattr(limits, target)})
    outcome, *at_limits = (
        next(held_against(only, {target: convert(figure)}, "", result.time_h))
        for figure in (value, *result.limits.get(name, ()))
    )
    if not all(end.met for end in at_limits):
        doubt = doubt or "the simulation's confidence limits straddle the target"
    return replace(verdict_of(outcome, doubt), figure=name)


def _figure_for(result: SystemResult, target: str) -> tuple[str, Callable[[float], float]]:
    """A repaired system's MTBF is its mean up time; one that is not repaired has only its MTTF."""
    life = "mttf_h" if result.mean_up_time_h is None else "mean_up_time_h"
    if target == "max_fit":
        return life, lambda hours: FIT_HOURS / hours if hours else math.inf
    return life if target == "min_mtbf" else target.removeprefix("min_"), float
