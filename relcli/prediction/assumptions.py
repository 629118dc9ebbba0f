"""Ranked assumptions: each default is moved to a plausible low and high, and its lines are rated again."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
import pandas as pd

from relcli._progress import report_progress
from relcli.files.shipped import data_table
from relcli.handbooks.inputs import Inputs, Variation
from relcli.handbooks.model import Method
from relcli.handbooks.rating import RatedGroup, rate_as, rate_group
from relcli.parts.columns import column_specs
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.origin import Origin
from relcli.parts.table import Values, merge
from relcli.prediction.measures import mtbf_of
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings

SIDES = ("kinder", "harsher")
_NEGLIGIBLE = 1e-12
_ENTRY_KEYS = ("input", "label", "scope", "line", "lines", "assumed", "kinder", "harsher", "kinder_fit", "harsher_fit")


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """A sensitivity range, not a confidence interval.

    `ranking` has a row for each input that one look-up would settle, the weightiest first. Its `line` is the one that
    moves most, whose values `assumed`, `kinder` and `harsher` are; the changes are those of the system's MTBF.
    The range has every assumption at its worse end, or at its better end, at once.
    """

    ranking: pd.DataFrame
    mtbf_low_h: float | None
    mtbf_high_h: float | None
    not_varied: tuple[str, ...]


@dataclass(eq=False)
class _Effect:
    """Of one input, by line of the table. `changes` holds the kinder and the harsher change of the system's FIT."""

    assumed: Mask
    changes: Numbers
    values: list[tuple[Indexes, Values, Values, Values]]


def rank_assumptions(workings: Workings) -> Sensitivity:
    size = len(workings.table)
    effects: dict[str, _Effect] = {}
    extremes = np.zeros((2, size))
    not_varied: set[str] = set()
    groups = [(phase.weight, group) for phase in workings.phases for group in phase.rating.groups]
    for number, (weight, group) in enumerate(groups):
        report_progress("Ranking the assumptions", number / len(groups))
        count = weight * workings.table.quantity[group.lines] * workings.copies[group.lines]
        assumed = dict(_assumed_inputs(group, workings.rated[group.lines]))
        not_varied |= assumed.keys() - _ranges().keys()
        if not (varied := {name: mask for name, mask in assumed.items() if name in _ranges()}):
            continue
        every_line = np.arange(len(group.lines))
        together = [_change(workings.method, group, every_line, _variation(varied, side)) * count for side in SIDES]
        bounds = np.array([np.minimum(np.minimum(*together), 0), np.maximum(np.maximum(*together), 0)])
        for name, mask in varied.items():
            effect = effects.setdefault(name, _Effect(np.zeros(size, bool), np.zeros((2, size)), []))
            places = np.flatnonzero(mask)
            changes = _vary(workings.method, group, places, name, effect, count[places])
            # A model need not be monotonic, so one input alone may go further than all together.
            bounds[0, places] = np.minimum(bounds[0, places], changes.min(axis=0))
            bounds[1, places] = np.maximum(bounds[1, places], changes.max(axis=0))
        extremes[:, group.lines] += bounds
    total = workings.measures[SYSTEM].fit
    least, most = (total + extremes.sum(axis=1)).tolist()
    return Sensitivity(_ranking(workings, effects), mtbf_of(most), mtbf_of(least), tuple(sorted(not_varied)))


@cache
def _ranges() -> dict[str, dict[str, str]]:
    return {row["input"]: row for row in data_table("assumptions").rows}


def _assumed_inputs(group: RatedGroup, rated: Mask) -> Iterator[tuple[str, Mask]]:
    for name, column in group.parts.used.items():
        if (mask := (column.origins == Origin.DEFAULT.value) & rated).any():
            yield name, mask


def _variation(names: Iterable[str], side: str) -> Variation:
    return {name: partial(_moved, name, _ranges()[name][side]) for name in names}


def _moved(name: str, rule: str, defaults: Values) -> Values:
    if isinstance(defaults, Labels):
        swaps = dict(pair.split(">") for pair in rule.split() if ">" in pair)
        return defaults.map(lambda word: word and (swaps.get(word, word) if swaps else rule))
    if rule.startswith("x"):
        moved = defaults * float(rule[1:])
    else:
        moved = defaults + float(rule) if rule[0] in "+-" else np.where(np.isnan(defaults), np.nan, float(rule))
    spec = column_specs()[name]
    return np.clip(np.round(moved) if spec.kind == "integer" else moved, spec.minimum, spec.maximum)


def _change(method: Method, group: RatedGroup, places: Indexes, variation: Variation) -> Numbers:
    """The change in each part's FIT; none where the model refuses the varied input."""
    every_line = len(places) == len(group.lines)
    parts = group.parts.varied(variation) if every_line else Inputs(group.parts.table, group.lines[places], variation)
    if "type" in variation:
        # Another type may have another model, so the method must choose again.
        assumed = group.parts.used["type"].take(places)
        types = merge(parts.peek_label("type"), assumed.origins == Origin.DEFAULT, variation["type"](assumed.values))
        fit = rate_as(parts, method, {"type": types}).fit_each
    else:
        fit = rate_group(group.model, parts).fit
    change = fit - group.fit[places]
    return np.where(np.isnan(change), 0.0, change)


def _vary(method: Method, group: RatedGroup, places: Indexes, name: str, effect: _Effect, count: Numbers) -> Numbers:
    """Add one group's share to an input's effect, and return that share."""
    assumed = group.parts.used[name].values.take(places)
    changes, ends = np.zeros((2, len(places))), []
    for at, side in enumerate(SIDES):
        variation = _variation([name], side)
        ends.append(variation[name](assumed))
        if not _same(ends[-1], assumed):
            changes[at] = _change(method, group, places, variation) * count
    lines = group.lines[places]
    effect.assumed[lines] = True
    effect.changes[:, lines] += changes
    effect.values.append((lines, assumed, ends[0], ends[1]))
    return changes


def _same(first: Values, second: Values) -> bool:
    if isinstance(first, Labels) and isinstance(second, Labels):
        return first.compact().names == second.compact().names
    return bool(np.all(first == second))


def _ranking(workings: Workings, effects: dict[str, _Effect]) -> pd.DataFrame:
    total = workings.measures[SYSTEM].fit
    categories = workings.table.labels("category").compact()
    pieces = [_entries(name, effect, categories) for name, effect in sorted(effects.items())]
    columns = {key: np.concatenate([piece[key] for piece in pieces] or [np.empty(0)]) for key in _ENTRY_KEYS}
    with np.errstate(all="ignore"):
        ratios = total / (total + np.array([columns.pop("kinder_fit"), columns.pop("harsher_fit")]))
        swing = np.log(np.maximum(ratios.max(axis=0), 1) / np.minimum(ratios.min(axis=0), 1))
    columns |= {"mtbf_change_kinder": ratios[0] - 1, "mtbf_change_harsher": ratios[1] - 1}
    order = np.argsort(-swing, kind="stable")
    order = order[swing[order] > _NEGLIGIBLE]
    return pd.DataFrame({key: pd.Series(values[order], dtype=values.dtype) for key, values in columns.items()})


def _entries(name: str, effect: _Effect, categories: Labels) -> dict[str, np.ndarray]:
    described = _ranges()[name]
    lines = np.flatnonzero(effect.assumed)
    changes = effect.changes[:, lines]
    if described["scope"] == "line":
        leaders, counts, sums = lines, np.ones(len(lines), int), changes
    else:
        keys = categories.codes[lines] if described["scope"] == "category" else np.zeros(len(lines), np.intp)
        members = [np.flatnonzero(keys == key) for key in np.flatnonzero(np.bincount(keys))]
        spread = np.abs(changes).sum(axis=0)
        leaders = np.array([lines[places[spread[places].argmax()]] for places in members])
        counts = np.array([len(places) for places in members])
        sums = np.array([changes[:, places].sum(axis=1) for places in members]).T
    entries = {key: np.full(len(leaders), described[key], object) for key in ("input", "label", "scope")}
    entries |= {"line": leaders, "lines": counts, "kinder_fit": sums[0], "harsher_fit": sums[1]}
    return entries | dict(zip(("assumed", *SIDES), _values_of(effect, leaders), strict=True))


def _values_of(effect: _Effect, lines: Indexes) -> np.ndarray:
    """The assumed, kinder and harsher value on some lines; in the first phase that assumes it."""
    values = np.empty((3, len(lines)), object)
    for own_lines, *columns in reversed(effect.values):
        places = np.minimum(np.searchsorted(own_lines, lines), len(own_lines) - 1)
        found = own_lines[places] == lines
        for row, column in zip(values, columns, strict=True):
            row[found] = column.take(places[found]).tolist()
    return values
