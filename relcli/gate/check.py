"""`relcli.check`: targets, a baseline and completeness, for a BOM."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import PathLike
from relcli.gate.result import Check, Verdict, no_target_error, verdict_of
from relcli.parts.quantities import parse_quantity
from relcli.prediction.diff import Diff, diff_snapshots
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.saved import load_snapshot, snapshot_of
from relcli.prediction.targets import TARGETS, Outcome, outcomes_of, split_targets, system_limits_of
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings, largest
from relcli.profile.options import Boms, Options, OptionsWithTargets
from relcli.profile.settings import find_profile, listed_paths
from relcli.safety.derating.derate import Derating, derating_of

_LINES_BLAMED = 5
_BLAME_COLUMNS = ["row", "refs", "unit", "quantity", "category", "type", "value", "mpn", "description"]


def check(
    bom: Boms = None,
    *,
    baseline: PathLike | None = None,
    max_regression: float | str | None = None,
    derate: PathLike | None = None,
    allow_unrated: bool = False,
    allow_unchecked: bool = False,
    **options: Unpack[OptionsWithTargets],
) -> Check:
    """Hold a BOM, or a system model (.yaml), against the targets given here and in its profile or file.

    `max_regression` is the rise in failure rate allowed over `baseline`: 0.05 or "5%", and none by default.
    `derate` names a set of derating rules. Having nothing to check is an InputError.
    """
    targets, others = split_targets(options)
    allowed_rise = _allowed_rise(max_regression, baseline)
    if model := _system_model(bom):
        if baseline is not None or derate is not None:
            raise InputError(Problem("a baseline or derating applies to a BOM, not to a model", "Leave it out."))
        from relcli.gate.system import check_system

        return check_system(model, targets, allow_unrated, others)
    prediction = predict(bom, **others)
    workings = prediction._workings
    _refuse_targets_of_absent_units(workings)
    outcomes = outcomes_of(workings, system_limits_of(workings, targets), prediction._updates)
    diff = None if baseline is None else _against_baseline(prediction, baseline, others)
    derating = None if derate is None else derating_of(workings, derate)
    if diff:
        outcomes.append(_regression(diff, allowed_rise))
    if not (outcomes or derating):
        raise no_target_error()
    verdicts = _rate_verdicts(workings, outcomes, allow_unrated)
    if derating:
        verdicts.append(_derating_verdict(derating, allow_unchecked))
    warnings = list(diff._cautions) if diff else []
    if diff and not diff.old.complete:
        warnings.append("The baseline is incomplete.")
    return Check(
        ", ".join(workings.settings.boms),
        prediction.method,
        prediction.complete,
        verdicts,
        (*prediction.warnings, *warnings, *(derating.warnings if derating else ())),
        (*workings.inputs, *(file for part in (diff, derating) if part for file in part._inputs)),
        blame=pd.concat(list(_blame(workings, verdicts)) or [pd.DataFrame()], ignore_index=True),
        changes=diff.changes if diff else None,
        derating=derating,
        prediction=prediction,
    )


def _rate_verdicts(workings: Workings, outcomes: list[Outcome], allow_unrated: bool) -> list[Verdict]:
    verdicts = [_rate_verdict(workings, outcome, allow_unrated) for outcome in outcomes]
    count = int(workings.unrated.sum())
    return (
        verdicts if allow_unrated else [*verdicts, Verdict("", "max_unrated", 0, count, "missed" if count else "met")]
    )


def _rate_verdict(workings: Workings, outcome: Outcome, allow_unrated: bool) -> Verdict:
    lines = workings.tree.lines_in(_unit(workings, outcome.unit))
    if not workings.rated[lines].any():
        reason = f"{outcome.unit} has no rated line"
        return Verdict(outcome.unit, outcome.target, outcome.limit, math.nan, "not_shown", None, outcome.time_h, reason)
    return verdict_of(outcome, "lines are unrated" if workings.unrated[lines].any() and not allow_unrated else "")


def _refuse_targets_of_absent_units(workings: Workings) -> None:
    """Otherwise renaming a unit in the BOM would switch its targets off."""
    settings, remedy = workings.settings, "Correct its name, or remove them."
    absent = [name for name, unit in settings.profile.units.items() if unit.targets and not workings.tree.find(name)]
    messages = {name: f"the BOM has no unit {quoted(name)}, so its targets can't be checked" for name in absent}
    if messages:
        raise InputError(*(settings.problem(("units", name), message, remedy) for name, message in messages.items()))


def _derating_verdict(derating: Derating, allow_unchecked: bool) -> Verdict:
    if not derating.failed and derating.not_checked and not allow_unchecked:
        reason = f"{derating.not_checked:,} of the lines can't be checked against {derating.rules}"
        return Verdict("", "max_derating_failures", 0, 0, "not_shown", reason=reason)
    return Verdict("", "max_derating_failures", 0, derating.failed, "missed" if derating.failed else "met")


def _system_model(bom: Boms) -> PathLike | None:
    named = listed_paths(bom)
    return named[0] if len(named) == 1 and named[0].lower().endswith((".yaml", ".yml")) else None


def _allowed_rise(max_regression: float | str | None, baseline: PathLike | None) -> float:
    if max_regression is None:
        return 0.0
    if baseline is None:
        raise InputError(Problem("a regression needs a baseline", "Add --baseline old.json."))
    text = str(max_regression)
    try:
        rise = parse_quantity(text, "ratio")
    except ValueError:
        rise = -1.0
    # A bare 5 is more likely a slip for 5 % than a wish to allow 500 %.
    if rise < 0 or (rise >= 1 and "%" not in text):
        raise InputError(Problem(f"{quoted(text)} is not a regression limit", "Write it like 5% or 0.05."))
    return rise


def _against_baseline(prediction: Prediction, baseline: PathLike, options: Options) -> Diff:
    """A BOM that finds no profile, as when it is fetched to a scratch folder, takes that of the new one."""
    if not (options.get("profile") or find_profile(listed_paths(baseline))):
        options = {**options, "profile": prediction._workings.settings.profile_name}
    old = load_snapshot(baseline, options)
    if old.result.method != prediction.method:
        message = f"the baseline was rated by {old.result.method}, and this run by {prediction.method}"
        raise InputError(Problem(message, "Use one method for both.", old.name))
    return diff_snapshots(old, snapshot_of(prediction))


def _regression(diff: Diff, allowed_rise: float) -> Outcome:
    rise = diff.relative_change if diff.relative_change is not None else math.inf if diff.fit_change else 0.0
    margin = (1 + allowed_rise) / (1 + rise) - 1 if rise > -1 else math.inf
    return Outcome("", "max_regression", allowed_rise, rise, margin)


def _unit(workings: Workings, name: str) -> int:
    return workings.tree.find(name) or SYSTEM


def _blame(workings: Workings, verdicts: list[Verdict]) -> Iterator[pd.DataFrame]:
    """`share` is of the unit's rate; for availability, of its downtime."""
    for number, verdict in enumerate(verdicts):
        if verdict.status != "missed" or verdict.target not in TARGETS:
            continue
        unit = _unit(workings, verdict.unit)
        lines = np.flatnonzero(workings.rated & workings.tree.lines_in(unit))
        fit = workings.fit_in_system[lines] / workings.tree.copies[unit]
        weight = fit * workings.mttr[lines] if verdict.target == "min_availability" else fit
        top = largest(weight, _LINES_BLAMED)
        parts = parts_frame(workings, lines[top])[_BLAME_COLUMNS]
        yield parts.assign(check=number, fit=fit[top], share=weight[top] / weight.sum())
