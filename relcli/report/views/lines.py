"""Naming and listing the lines of a BOM."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from relcli.report.document import Column
from relcli.report.numbers import is_blank

NOTE_LABELS = {
    "unrated": "Unrated",
    "excluded": "Excluded",
    "overstress": "OVERSTRESS",
    "beyond_handbook": "Beyond the handbook",
    "weak_guess": "Weak guess",
    "doubt": "Source in doubt",
    "remark": "Note",
}

_MOST_REFS = 3
_LINE_COLUMNS = {
    "short_refs": Column("short_refs", "Designators"),
    "class": Column("class", "Class"),
    "part": Column("part", "Part"),
    "quantity": Column("quantity", "Qty", "count"),
}


def records(frame: pd.DataFrame) -> list[dict[Any, Any]]:
    return frame.to_dict("records")


def short_refs(refs: Sequence[str], most: int = _MOST_REFS) -> str:
    """
    >>> short_refs(["C1", "C2", "C3", "C4", "C5"])
    'C1 C2 +3'
    """
    return " ".join(refs) if len(refs) <= most else f"{' '.join(refs[: most - 1])} +{len(refs) - most + 1}"


def part_text(part: Mapping[Any, Any]) -> str:
    """The shortest text by which an engineer knows the part."""
    return str(part["value"] or part["mpn"] or part["description"])


def line_name(part: Mapping[Any, Any]) -> str:
    """
    >>> line_name({"refs": ["U1"], "row": 7, "file": "bom.csv"})
    'U1 (bom.csv, row 7)'
    """
    place = "from the profile" if is_blank(part["row"]) else f"{part['file']}, row {part['row']}"
    return f"{short_refs(part['refs']) or part_text(part)} ({place})".strip()


def with_labels(parts: pd.DataFrame) -> pd.DataFrame:
    """A parts frame with columns to show: `short_refs`, `class` and `part`."""
    rows = records(parts)
    return parts.assign(
        short_refs=[short_refs(part["refs"]) for part in rows],
        part=[part_text(part) for part in rows],
        **{"class": [" ".join(filter(None, (part["category"], part["type"]))) for part in rows]},
    )


def line_columns(parts: pd.DataFrame, keys: Sequence[str] = tuple(_LINE_COLUMNS)) -> list[Column]:
    """For a frame from `with_labels`. A column that is blank on every line is left out."""
    return [_LINE_COLUMNS[key] for key in keys if parts[key].any()]


def notes_text(notes: Sequence[Mapping[str, str]], kind: str | None = None) -> str:
    """A line's notes of one kind; or all, each with its label."""
    if kind:
        return "; ".join(note["text"] for note in notes if note["kind"] == kind)
    return "; ".join(f"{NOTE_LABELS[note['kind']]}: {note['text']}" for note in notes)
