"""What was found for each distinct part, and spreading it over the lines of the table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from relcli.parts.labels import Indexes, Labels
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable, Values


class Detail(NamedTuple):
    """`source` is the column that it was read from, or "scheme"."""

    column: str
    value: float | str
    evidence: str
    source: str = ""


@dataclass
class Finding:
    details: dict[str, Detail] = field(default_factory=dict)
    notes: dict[NoteKind, str] = field(default_factory=dict)

    def add(self, column: str, value: float | str, evidence: str) -> None:
        self.details[column] = Detail(column, value, evidence)

    def note(self, kind: NoteKind, text: str) -> None:
        if text:
            self.notes[kind] = f"{self.notes[kind]}; {text}" if kind in self.notes else text


def fill_findings(
    table: PartsTable,
    lines: Indexes,
    codes: Indexes,
    findings: Sequence[Finding],
    origin_of: Callable[[Detail], Origin],
) -> None:
    """Line `lines[i]` takes `findings[codes[i]]`."""
    blank = len(findings)
    of_line = np.full(len(table), blank)
    of_line[lines] = codes
    groups: dict[tuple[str, Origin], dict[int, Detail]] = {}
    for code, finding in enumerate(findings):
        for column, detail in finding.details.items():
            groups.setdefault((column, origin_of(detail)), {})[code] = detail
    for (column, origin), details in groups.items():
        places = np.full(blank + 1, len(details))
        places[list(details)] = np.arange(len(details))
        taken = places[of_line]
        evidence = _labels([detail.evidence for detail in details.values()], taken)
        found = [detail.value for detail in details.values()]
        values: Values
        values = (
            _labels(list(map(str, found)), taken) if isinstance(found[0], str) else np.array([*found, np.nan])[taken]
        )
        table.fill(column, values, origin, evidence=evidence)
    for kind in dict.fromkeys(kind for finding in findings for kind in finding.notes):
        texts = _labels([finding.notes.get(kind, "") for finding in findings], of_line)
        table.note(texts.given & (table.quantity > 0), kind, texts)


def _labels(texts: list[str], places: Indexes) -> Labels:
    """One place past the last text is a blank."""
    return Labels.of([*texts, ""]).take(places)
