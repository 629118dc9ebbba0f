"""`relcli.sweep` and its result: one condition varied, and the highest temperature at which the targets hold."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Unpack, cast

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli._progress import report_progress
from relcli.handbooks.model import Method
from relcli.handbooks.rating import Rating, rate_table
from relcli.handbooks.reference import ambients_of, at_temperature
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import environment_names
from relcli.prediction.conditions import CONDITION_COLUMNS
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.stated import stated_conditions
from relcli.prediction.sweep_values import listed_values
from relcli.prediction.targets import outcomes_of, split_targets, system_limits_of
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings, rate_design
from relcli.profile.model import Limits
from relcli.profile.options import Boms, OptionsWithTargets

SEARCHED_TEMPERATURES = (-55, 150)

_SEARCH_STEP = 5
_NOTABLE_SHARE = 0.5
# The columns with which a line does without the swept condition.
_OVERRULING = {"temperature": ("tj", "case_temp"), "quality": ("pi_q",), "stress": ("voltage", "power", "current")}
_ALIASES = {"temp": "temperature", "env": "environment"}
_DEFAULT_VALUES = {
    "temperature": "20:100:10",
    "stress": "0.1:0.9:0.1",
    "environment": ",".join(environment_names()),
    "quality": "commercial,military,space",
}


@dataclass(frozen=True, eq=False)
class Sweep:
    """`points` has a row for each value; `meets_targets` is among its columns if there are targets.

    `highest_temperature` is to 0.1 °C, within SEARCHED_TEMPERATURES; None if no target is set, or none holds.
    """

    over: str
    points: pd.DataFrame
    highest_temperature: float | None
    shifted: bool
    prediction: Prediction = field(repr=False)
    warnings: tuple[str, ...]


def sweep(
    bom: Boms = None,
    *,
    over: str = "temperature",
    values: str | Sequence[float | str] | None = None,
    shift: bool = False,
    **options: Unpack[OptionsWithTargets],
) -> Sweep:
    """Predict at each of `values`: a sequence, "GB,GF", or "first:last:step".

    Each point is what `predict` gives with that option, so a line or unit that states its own value keeps it.
    With `shift`, stated temperatures move with the ambient instead.
    """
    over = _ALIASES.get(over.lower(), over.lower())
    if over not in _DEFAULT_VALUES:
        raise InputError(Problem(f"can't sweep over {quoted(over)}", suggestion(over, _DEFAULT_VALUES)))
    if shift and over != "temperature":
        raise InputError(Problem("only temperatures can be shifted", "Leave out --shift."))
    targets, others = split_targets(options)
    prediction = predict(bom, **others)
    base = prediction._workings
    limits = system_limits_of(base, targets)
    wanted = listed_values(_DEFAULT_VALUES[over] if values is None else values)
    checked = [getattr(base.settings.with_options({over: value}).profile, over) for value in wanted]

    def rate_at(value: float | str) -> Workings:
        if shift:
            return _shifted(base, float(value))
        return rate_design(base.design.with_options(**{over: value}), base.method)

    points = _points(over, checked, rate_at, base, limits)
    searched = over == "temperature" and "meets_targets" in points
    highest = _highest_temperature(lambda degrees: _holds(rate_at(degrees), base, limits)) if searched else None
    warnings = [*prediction.warnings, *([] if shift else _held_warnings(base, over)), *_unmoved_warnings(base, over)]
    if prediction.updated:
        warnings.append("A sweep uses the handbook's figures, without the profile's test and field data.")
    return Sweep(over, points, highest, shift, prediction, tuple(warnings))


def temperature_curve(workings: Workings) -> pd.DataFrame:
    """The rate around the stated ambient, with every stated temperature moving along."""
    ambient = _ambient(workings)
    temperatures = [ambient + step for step in range(-20, 51, 5)]
    curve = _points("temperature", temperatures, lambda to: _shifted(workings, float(to)), workings, None)
    return curve.loc[curve["unrated"] <= int(workings.unrated.sum())]


def _ambient(workings: Workings) -> float:
    return cast(float, stated_conditions(workings)["temperature"].value)


def _shifted(base: Workings, ambient: float) -> Workings:
    degrees = ambient - _ambient(base)
    phases = (replace(phase, rating=_warmed(phase.rating.table, degrees, base.method)) for phase in base.phases)
    return Workings(base.design, base.method, tuple(phases))


def _warmed(table: PartsTable, degrees: float, method: Method) -> Rating:
    return rate_table(at_temperature(table, ambients_of(table) + degrees), method)


def _points(
    over: str,
    values: Sequence[float | str],
    rate_at: Callable[[float | str], Workings],
    base: Workings,
    limits: Limits | None,
) -> pd.DataFrame:
    rows = []
    for number, value in enumerate(values):
        report_progress(f"Sweeping {over}", number / len(values))
        workings = rate_at(value)
        figures = ("fit", "mtbf_h", "availability", "reliability")
        row: dict[str, object] = {over: value}
        row |= {key: getattr(workings.measures[SYSTEM], key) if workings.rated.any() else None for key in figures}
        row["complete"] = not workings.unrated.any()
        row["unrated"] = int(workings.unrated.sum())
        row["overstress"] = int(workings.noted(NoteKind.OVERSTRESS).sum())
        if limits and outcomes_of(workings, limits):
            row["meets_targets"] = _holds(workings, base, limits)
        rows.append(row)
    return pd.DataFrame(rows)


def _holds(workings: Workings, base: Workings, limits: Limits) -> bool:
    """A line that drops out or passes its rating on the way must not make the target easier."""
    lost = workings.unrated & ~base.unrated
    overstressed = workings.noted(NoteKind.OVERSTRESS) & ~base.noted(NoteKind.OVERSTRESS)
    return not (lost | overstressed).any() and all(outcome.met for outcome in outcomes_of(workings, limits))


def _highest_temperature(holds: Callable[[float], bool]) -> float | None:
    """Steps down first, because a motor's rate also rises in the cold; then bisects in tenths of a degree."""
    coldest, hottest = SEARCHED_TEMPERATURES
    found = next((degrees for degrees in range(hottest, coldest - 1, -_SEARCH_STEP) if holds(degrees)), None)
    if found is None or found == hottest:
        return found
    good, bad = 10 * found, 10 * (found + _SEARCH_STEP)
    while bad - good > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if holds(middle / 10) else (good, middle)
    return good / 10


def _unmoved_warnings(base: Workings, over: str) -> list[str]:
    """A flat curve of given or parts count rates is no sign that the design is indifferent."""
    moves = np.zeros(len(base.table), bool)
    for group in (group for phase in base.phases for group in phase.rating.groups):
        for name in group.parts.used.keys() & {CONDITION_COLUMNS[over], *_OVERRULING.get(over, ())}:
            moves[group.lines] |= group.parts.used[name].origins > Origin.MISSING
    share = base.fit_in_system[~moves].sum() / (base.measures[SYSTEM].fit or 1.0)
    if share <= _NOTABLE_SHARE:
        return []
    return [f"{100 * share:.0f} % of the rate is given, or is from models that take no {over} as an input."]


def _held_warnings(base: Workings, over: str) -> list[str]:
    table = base.table
    own = table.origins(CONDITION_COLUMNS[over]) > Origin.COMMAND_LINE
    for name in _OVERRULING.get(over, ()):
        own |= table.origins(name) > Origin.MISSING
    warnings = []
    if held := int(np.sum(own & base.rated)):
        remedy = " --shift moves them with the ambient." if over == "temperature" else ""
        warnings.append(f"{held:,} of {base.rated.sum():,} rated lines keep a {over} of their own.{remedy}")
    if any(getattr(phase, over, None) is not None for phase in base.settings.profile.phases):
        warnings.append(f"The swept {over} overrules that of every phase.")
    return warnings
