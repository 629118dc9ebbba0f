"""What was found for each distinct part, and spreading it over the lines of the table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from relcli.parts.labels import Indexes, Labels
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable, Values

FIGURE_COLUMNS = (
    "resistance",
    "capacitance",
    "inductance",
    "frequency",
    "rated_voltage",
    "rated_power",
    "rated_current",
)


class Detail(NamedTuple):
    """A figure also says where its digits stand: in the column `source`, within `span`."""

    column: str
    value: float | str
    evidence: str
    source: str = ""
    span: tuple[int, int] = (0, 0)
    is_decoded: bool = False


@dataclass
class Finding:
    """`figures` holds all that is on offer for each of the FIGURE_COLUMNS, the most trusted first."""

    details: dict[str, Detail] = field(default_factory=dict)
    figures: dict[str, list[Detail]] = field(default_factory=dict)
    notes: dict[NoteKind, str] = field(default_factory=dict)

    def add(self, column: str, value: float | str, evidence: str) -> None:
        """The first value for a column stands."""
        self.details.setdefault(column, Detail(column, value, evidence))

    def offer(self, details: Iterable[Detail]) -> None:
        for detail in details:
            if detail.column in FIGURE_COLUMNS:
                self.figures.setdefault(detail.column, []).append(detail)
            else:
                self.details.setdefault(detail.column, detail)

    def note(self, kind: NoteKind, text: str) -> None:
        if text:
            self.notes[kind] = f"{self.notes[kind]}; {text}" if kind in self.notes else text


def fill_findings(
    table: PartsTable,
    lines: Indexes,
    codes: Indexes,
    findings: Sequence[Finding],
    origin: Origin,
) -> None:
    """Line `lines[i]` takes `findings[codes[i]]`."""
    blank = len(findings)
    of_line = np.full(len(table), blank)
    of_line[lines] = codes
    groups: dict[str, dict[int, Detail]] = {}
    for code, finding in enumerate(findings):
        for column, detail in finding.details.items():
            groups.setdefault(column, {})[code] = detail
    for column, details in groups.items():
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
