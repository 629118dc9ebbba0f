"""`relcli.diff` and its result: what changed between two revisions, and what each change did to the rate."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Unpack, cast

import pandas as pd

from relcli._errors import InputError, Problem
from relcli.files.shipped import data_sha256
from relcli.files.source import InputFile, PathLike
from relcli.prediction.measures import mtbf_of
from relcli.prediction.saved import SavedPart, SavedResult, Snapshot, is_saved, load_snapshot
from relcli.profile.options import Options

_COMPARED = ("value", "mpn", "package", "category", "type", "status")
_COLUMNS = ("change", "unit", "refs", "part", "old_count", "new_count", "old_fit", "new_fit", "fit_change", "details")
_RATED_CONDITIONS = ("environment", "temperature", "quality", "stress")

# The unit, the designator or else a name, and the turn.
_Key = tuple[str, str, str, int]


@dataclass(frozen=True)
class Revision:
    name: str
    method: str
    complete: bool
    fit: float
    mtbf_h: float | None
    profile: str | None


@dataclass(frozen=True, eq=False)
class Diff:
    """`changes` has a row for each group of parts that was added, removed or changed, the weightiest first.

    Its counts and rates are for the whole system, so its `fit_change` column adds up to `fit_change`.
    """

    old: Revision
    new: Revision
    fit_change: float
    relative_change: float | None
    mtbf_change: float | None
    changes: pd.DataFrame
    warnings: tuple[str, ...]
    _cautions: tuple[str, ...] = field(repr=False)
    _inputs: tuple[InputFile, ...] = field(repr=False)


class _Item(NamedTuple):
    """One designator, or one line that has none."""

    line: int
    ref: str
    number: float


class _Side(NamedTuple):
    """Some items of one line, in one revision. `part` is None if that revision lacks them."""

    part: SavedPart | None
    refs: list[str]
    number: float
    fit: float

    @staticmethod
    def of(parts: list[SavedPart], items: dict[_Key, _Item], keys: list[_Key]) -> _Side:
        if not (found := [items[key] for key in keys if key in items]):
            return _Side(None, [], 0.0, 0.0)
        part, number = parts[found[0].line], sum(item.number for item in found)
        return _Side(part, [item.ref for item in found if item.ref], number, (part.fit_each or 0.0) * number)


def diff(old: PathLike, new: PathLike, **options: Unpack[Options]) -> Diff:
    """Each side is a BOM, or a .json file saved by `predict`. Parts are matched by unit and designator."""
    if is_saved(old) and is_saved(new) and (given := [key for key, value in options.items() if value is not None]):
        message = f"{', '.join(given)} would have no effect, since a saved result stays as it was"
        raise InputError(Problem(message, "Leave it out, or name a BOM."))
    return diff_snapshots(load_snapshot(old, options), load_snapshot(new, options))


def diff_snapshots(old: Snapshot, new: Snapshot) -> Diff:
    before, after = _revision(old), _revision(new)
    changes = pd.DataFrame(_changes(old.result.parts, new.result.parts), columns=list(_COLUMNS))
    changes = changes.sort_values("fit_change", key=lambda fit: -fit.abs(), kind="stable", ignore_index=True)
    warnings = [f"{side.name}: {warning}" for side in (old, new) for warning in side.warnings]
    cautions = tuple(_cautions(old.result, new.result))
    return Diff(
        before,
        after,
        fit_change=after.fit - before.fit,
        relative_change=after.fit / before.fit - 1 if before.fit else None,
        mtbf_change=before.fit / after.fit - 1 if before.fit and after.fit else None,
        changes=changes,
        warnings=(*warnings, *cautions),
        _cautions=cautions,
        _inputs=(*old.inputs, *new.inputs),
    )


def _revision(side: Snapshot) -> Revision:
    result = side.result
    return Revision(side.name, result.method, result.complete, result.fit, mtbf_of(result.fit), result.profile)


def _cautions(old: SavedResult, new: SavedResult) -> Iterator[str]:
    """What moves the rate besides the design."""
    if old.method != new.method:
        yield f"The methods differ ({old.method}, {new.method}), which moves every rate."
    values = [
        (key, old.conditions[key].value, new.conditions[key].value)
        for key in _RATED_CONDITIONS
        if key in old.conditions and key in new.conditions
    ]
    if moved := [f"{key} {_worded(was)} → {_worded(now)}" for key, was, now in values if was != now]:
        yield f"The conditions differ ({', '.join(moved)}), so the change is not the design's alone."
    if bool(old.profile) != bool(new.profile):
        yield f"Only the {'old' if old.profile else 'new'} revision was rated with a profile file."
    saved_with = [side.provenance.tables_sha256 if side.provenance else data_sha256() for side in (old, new)]
    if saved_with[0] != saved_with[1]:
        yield "A result was saved with other tables and rules of relcli's, which may account for some of the change."


def _worded(value: float | str | None) -> str:
    return f"{value:g}" if isinstance(value, float) else value or "default"


def _changes(old: list[SavedPart], new: list[SavedPart]) -> Iterator[tuple[Any, ...]]:
    """A row for the items that went from one old line, or none, to one new line, or none."""
    before, after = _items(old), _items(new)
    by_lines: dict[tuple[int | None, int | None], list[_Key]] = {}
    for key in before | after:
        was, now = before.get(key), after.get(key)
        by_lines.setdefault((was.line if was else None, now.line if now else None), []).append(key)
    for keys in by_lines.values():
        first, second = _Side.of(old, before, keys), _Side.of(new, after, keys)
        if first.part and second.part:
            kind, part = "changed", second.part
            if not (details := "; ".join(_differences(first.part, second.part, first.number, second.number))):
                continue
        else:
            kind, part = ("added", second.part) if second.part else ("removed", cast(SavedPart, first.part))
            details = "" if part.status == "rated" else part.status
        name = part.value or part.mpn or part.description or part.category or ""
        figures = (first.number, second.number, first.fit, second.fit, second.fit - first.fit)
        yield kind, part.unit or "", second.refs or first.refs, name, *figures, details


def _items(parts: list[SavedPart]) -> dict[_Key, _Item]:
    """The fitted parts. A repeated key is told apart by its turn."""
    items = {}
    turns: Counter[tuple[str, str, str]] = Counter()
    for line, part in enumerate(parts):
        refs = part.refs or [""]
        for ref in refs if part.quantity else ():
            name = "" if ref else part.mpn or f"{part.value} {part.description}".strip() or part.category or ""
            key = (part.unit or "", ref.casefold(), name)
            turns[key] += 1
            items[(*key, turns[key])] = _Item(line, ref, part.quantity * part.copies / len(refs))
    return items


def _differences(was: SavedPart, now: SavedPart, old_count: float, new_count: float) -> Iterator[str]:
    for name in _COMPARED:
        if (first := getattr(was, name) or "") != (second := getattr(now, name) or ""):
            yield f"{name} {first or 'none'} → {second or 'none'}"
    if not _close(old_count, new_count):
        yield f"count {old_count:.12g} → {new_count:.12g}"
    if was.fit_each is not None and now.fit_each is not None and not _close(was.fit_each, now.fit_each):
        shared = [(name, value, now.factors.get(name)) for name, value in was.factors.items()]
        moved = [_moved(name, a, b) for name, a, b in shared if a is not None and b is not None and not _close(a, b)]
        yield from moved or [_moved("FIT each", was.fit_each, now.fit_each)]


def _moved(name: str, was: float, now: float) -> str:
    """With enough digits to tell the two apart.

    >>> _moved("pi_t", 1.0, 2.0), _moved("lambda_given", 1000.0, 1004.0)
    ('pi_t 1 → 2', 'lambda_given 1000 → 1004')
    """
    digits = next(digits for digits in range(4, 18) if f"{was:.{digits}g}" != f"{now:.{digits}g}")
    return f"{name} {was:.{digits}g} → {now:.{digits}g}"


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-12)
