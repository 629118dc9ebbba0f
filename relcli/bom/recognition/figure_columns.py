"""Filling values and ratings, for all lines at once, from the figures that their cells offer."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from relcli.bom.recognition.findings import Detail, Finding
from relcli.bom.recognition.stand_ins import StandIns
from relcli.parts.columns import column_specs
from relcli.parts.labels import Indexes, Labels, Mask, Numbers, distinct
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

# Values closer than this are one value, written to different precision.
_SAME_VALUE = 0.02
_CHECKED_COLUMNS = ("resistance", "capacitance", "inductance", "rated_voltage")
_NOTHING = Detail("", math.nan, "")


@dataclass(frozen=True, eq=False)
class _Offer:
    """Line i is offered `details[codes[i]]`, with the figure of its own cell."""

    details: Sequence[Detail]
    codes: Indexes
    columns: Mapping[str, StandIns]

    def values(self, column: str) -> Numbers:
        values = np.array([detail.value for detail in self.details], float)[self.codes]
        starts, ends = np.array([detail.span for detail in self.details]).T
        for source in {detail.source for detail in self.details} & self.columns.keys():
            lines = np.flatnonzero(self.sources.isin(source))
            codes = self.codes[lines]
            values[lines] = self.columns[source].figures(lines, starts[codes], ends[codes], values[lines])
        spec = column_specs()[column]
        return np.where((values >= spec.minimum) & (values <= spec.maximum), values, np.nan)

    @property
    def sources(self) -> Labels:
        return Labels(self.codes, [detail.source for detail in self.details])

    @property
    def is_decoded(self) -> Mask:
        return np.array([detail.is_decoded for detail in self.details])[self.codes]

    def evidence(self, where: Mask) -> Labels:
        """A figure that is written in a cell is quoted."""
        evidence = Labels(self.codes, [detail.evidence for detail in self.details])
        spans = [slice(*detail.span) for detail in self.details]
        for source in {detail.source for detail in self.details if not detail.is_decoded} & self.columns.keys():
            lines = np.flatnonzero(where & self.sources.isin(source) & ~self.is_decoded)
            cells = self.columns[source].real.take(lines)
            first, codes = distinct([cells, evidence.take(lines)])
            pairs = zip(self.codes[lines[first]].tolist(), cells.take(first).tolist(), strict=True)
            quotes = [f"{evidence.names[code]} '{cell[spans[code]]}'" for code, cell in pairs]
            evidence = Labels(evidence.codes.copy(), [*evidence.names, *quotes])
            evidence.codes[lines] = codes + len(evidence.names) - len(quotes)
        return evidence


def fill_figures(
    table: PartsTable, codes: Indexes, findings: Sequence[Finding], columns: Mapping[str, StandIns]
) -> None:
    """Line i takes the first figure of `findings[codes[i]]` that is in range."""
    for column in dict.fromkeys(column for finding in findings for column in finding.figures):
        decoded, scheme = np.full(len(table), np.nan), Labels.constant("", len(table))
        offered = np.zeros(len(table), bool)
        for details in zip_longest(*(finding.figures.get(column, ()) for finding in findings), fillvalue=_NOTHING):
            offer = _Offer(details, codes, columns)
            values = offer.values(column)
            given, is_decoded = ~np.isnan(values), offer.is_decoded
            # A rating that is written in the value, as in 10uF/16V, is the line's own cell.
            own = offer.sources.isin("value") & ~is_decoded & column.startswith("rated_")
            for origin, where in ((Origin.CELL, own), (Origin.TEXT, ~own)):
                if (where := where & given & (table.origins(column) < origin)).any():
                    table.fill(column, values, origin, where=where, evidence=offer.evidence(where))
            if (first := given & ~offered & is_decoded).any():
                decoded, scheme = np.where(first, values, decoded), scheme.replace(first, offer.evidence(first))
            written = offer.sources.isin("value", "description") & ~is_decoded & (column in _CHECKED_COLUMNS)
            if (lines := written & disagree(values, decoded)).any():
                # A part is often bought with a higher rating than the drawing asks for.
                harmless = (values < decoded) & (column == "rated_voltage")
                for kind, kept in ((NoteKind.REMARK, lines & harmless), (NoteKind.DOUBT, lines & ~harmless)):
                    note_disagreement(table, kind, kept, column, offer.evidence(kept), scheme, decoded)
            offered |= given


def disagree(values: Numbers, others: Numbers) -> Mask:
    return np.abs(values - others) > _SAME_VALUE * np.fmax(values, others)


def note_disagreement(
    table: PartsTable, kind: NoteKind, where: Mask, column: str, written: Labels, source: Labels, values: Numbers
) -> None:
    """Say that what is `written` is not the `values` that `source` gives."""
    lines = np.flatnonzero(where & (table.quantity > 0))
    numbers, codes = np.unique(values[lines], return_inverse=True)
    figures = Labels(codes, [_shown(number, column_specs()[column].unit) for number in numbers.tolist()])
    parts = zip(written.take(lines).tolist(), source.take(lines).tolist(), figures.tolist(), strict=True)
    if texts := [f"{text} disagrees with its {other or column}: {figure}" for text, other, figure in parts]:
        table.notes.append(Note(kind, lines, Labels(np.arange(len(texts)), texts)))


def _shown(value: float, unit: str) -> str:
    """
    >>> _shown(4.7e-6, "F"), _shown(0, "ohm")
    ('4.7 µF', '0 ohm')
    """
    step = min(max(math.floor(math.log10(value * 1.000001) / 3), -4), 3) if value > 0 else 0
    return f"{value / 1000.0**step:.6g} {'pnµm kMG'[step + 4].strip()}{unit}"
