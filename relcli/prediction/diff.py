"""`relcli.diff` and its result: what changed between two revisions, and what each change did to the rate."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Unpack

import pandas as pd

from relcli.files.source import InputFile, PathLike
from relcli.prediction.measures import mtbf_of
from relcli.prediction.saved import SavedPart, Snapshot, load_snapshot
from relcli.profile.options import Options

_COMPARED = ("value", "mpn", "package", "category", "type", "status")
_COLUMNS = ("change", "unit", "refs", "part", "old_count", "new_count", "old_fit", "new_fit", "fit_change", "details")


@dataclass(frozen=True)
class Revision:
    name: str
    method: str
    complete: bool
    fit: float
    mtbf_h: float | None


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
    _inputs: tuple[InputFile, ...] = field(repr=False)


class _Item(NamedTuple):
    """One designator, or one line that has none."""

    line: int
    ref: str
    number: float


def diff(old: PathLike, new: PathLike, **options: Unpack[Options]) -> Diff:
    """Each side is a BOM, or a .json file saved by `predict`. Parts are matched by unit and designator."""
    return diff_snapshots(load_snapshot(old, options), load_snapshot(new, options))


def diff_snapshots(old: Snapshot, new: Snapshot) -> Diff:
    before, after = (
        Revision(side.name, side.result.method, side.result.complete, side.result.fit, mtbf_of(side.result.fit))
        for side in (old, new)
    )
    changes = pd.DataFrame(_changes(old.result.parts, new.result.parts), columns=list(_COLUMNS))
    changes = changes.sort_values("fit_change", key=lambda fit: -fit.abs(), kind="stable", ignore_index=True)
    warnings = [f"{side.name}: {warning}" for side in (old, new) for warning in side.warnings]
    if before.method != after.method:
        warnings.append(f"The methods differ ({before.method}, {after.method}), which moves every rate.")
    return Diff(
        before,
        after,
        fit_change=after.fit - before.fit,
        relative_change=after.fit / before.fit - 1 if before.fit else None,
        mtbf_change=before.fit / after.fit - 1 if before.fit and after.fit else None,
        changes=changes,
        warnings=tuple(warnings),
        _inputs=(*old.inputs, *new.inputs),
    )


def _changes(old: list[SavedPart], new: list[SavedPart]) -> Iterator[tuple[Any, ...]]:
    before, after = _items(old), _items(new)
    by_lines: dict[tuple[int | None, int | None], list[tuple[_Item | None, _Item | None]]] = {}
    for key in before | after:
        was, now = before.get(key), after.get(key)
        by_lines.setdefault((was.line if was else None, now.line if now else None), []).append((was, now))
    for (old_line, new_line), pairs in by_lines.items():
        was_part, now_part = None if old_line is None else old[old_line], None if new_line is None else new[new_line]
        counts = [sum(item.number for item in side if item) for side in zip(*pairs, strict=True)]
        fits = [
            (part.fit_each or 0.0) * n if part else 0.0 for part, n in zip((was_part, now_part), counts, strict=True)
        ]
        details = list(_differences(was_part, now_part, *counts)) if was_part and now_part else []
        if was_part and now_part and not details:
            continue
        part = now_part or was_part
        assert part
        if not details and part.status != "rated":
            details = [part.status]
        refs = [item.ref for was, now in pairs if (item := now or was) and item.ref]
        kind = "changed" if was_part and now_part else "added" if now_part else "removed"
        name = part.value or part.mpn or part.description or part.category or ""
        yield kind, part.unit or "", refs, name, *counts, *fits, fits[1] - fits[0], "; ".join(details)


def _items(parts: list[SavedPart]) -> dict[tuple[Any, ...], _Item]:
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
        yield f"count {old_count:g} → {new_count:g}"
    if was.fit_each is not None and now.fit_each is not None and not _close(was.fit_each, now.fit_each):
        shared = [(name, value, now.factors.get(name)) for name, value in was.factors.items()]
        moved = [f"{name} {a:.3g} → {b:.3g}" for name, a, b in shared if a is not None and b is not None and a != b]
        yield from moved or [f"FIT each {was.fit_each:.4g} → {now.fit_each:.4g}"]


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-12)
