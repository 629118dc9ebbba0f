"""A model's view of its lines. It records what the model reads, assumes and looks up: the audit trail."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from relcli._errors import quoted, suggestion
from relcli.files.shipped import data_table
from relcli.handbooks.tables import NO_ROW, Rows, bands_for, rows_for
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin, Origins
from relcli.parts.table import Column, PartsTable, Values, broadcast, is_given, merge

# Changes to the defaults of some inputs, by name, which show how much those assumptions matter.
Variation = Mapping[str, Callable[[Values], Values]]


class Inputs:
    """Every array has one entry for each of `lines`. `where` limits a call to the lines that it concerns.

    `used` holds each input that was read; its origin is MISSING on the lines that didn't use it.
    """

    def __init__(self, table: PartsTable, lines: Indexes, variation: Variation | None = None) -> None:
        self.table = table
        self.lines = lines
        self.variation = variation
        self.used: dict[str, Column] = {}
        self.looked_up: list[Rows] = []
        self.notes: list[Note] = []

    def __len__(self) -> int:
        return len(self.lines)

    def origins(self, name: str) -> Origins:
        column = self.table.columns.get(name)
        return column.origins[self.lines] if column else np.zeros(len(self), np.int8)

    def has(self, name: str) -> Mask:
        return self.origins(name) > Origin.MISSING

    def peek_number(self, name: str) -> Numbers:
        """A column as it stands, NaN where blank, without recording a use."""
        return self.table.numbers(name)[self.lines] if name in self.table.columns else np.full(len(self), np.nan)

    def peek_label(self, name: str) -> Labels:
        if name not in self.table.columns:
            return Labels.constant("", len(self))
        return self.table.labels(name).take(self.lines)

    def number(
        self, name: str, default: Numbers | float | None = None, where: Mask | None = None, basis: Labels | str = ""
    ) -> Numbers:
        """An input. A line that has neither it nor a default is unrated. `basis` says whose the default is."""
        values = self._read(name, self.peek_number(name), default, where, basis)
        assert not isinstance(values, Labels)
        return values

    def label(
        self, name: str, default: Labels | str | None = None, where: Mask | None = None, basis: Labels | str = ""
    ) -> Labels:
        values = self._read(name, self.peek_label(name), default, where, basis)
        assert isinstance(values, Labels)
        return values

    def derive(self, name: str, values: Values, how: Labels | str, where: Mask | None = None) -> None:
        """Record a value that was worked out from other inputs, such as a junction temperature."""
        origins = np.where(self._mask(where), np.int8(Origin.DERIVED), np.int8(Origin.MISSING))
        self.record(name, Column(values, origins, self._labels(how)))

    def lookup(self, table: str, keys: Labels | str, where: Mask | None = None) -> Rows:
        """The rows of data/<table>.csv whose first column holds `keys`. A line with no row is unrated."""
        keys = self._labels(keys)
        return self._trace(rows_for(data_table(table), keys), keys, self._mask(where))

    def band(self, table: str, keys: Labels | str, values: Numbers, where: Mask | None = None) -> tuple[Rows, Mask]:
        """As `lookup`, among rows with an inclusive `up_to`. Also the lines past the last band, which take it."""
        keys, concerned = self._labels(keys), self._mask(where)
        rows, beyond = bands_for(data_table(table), keys, values)
        return self._trace(rows, keys, concerned & ~np.isnan(values)), beyond & concerned

    def note(self, where: Mask | None, kind: NoteKind, text: Labels | str) -> None:
        if (concerned := self._mask(where)).any():
            self.notes.append(Note.where(concerned, kind, text))

    def refuse(self, where: Mask | None, reason: Labels | str) -> None:
        """Leave these lines unrated. The reason says what to give instead."""
        self.note(where, NoteKind.UNRATED, reason)

    def record(self, name: str, column: Column) -> None:
        now = column.origins != Origin.MISSING
        if (earlier := self.used.get(name)) is None:
            if now.any():
                self.used[name] = column
            return
        blank = Labels.constant("", len(self))
        evidence = (earlier.evidence or blank).replace(now, column.evidence or blank)
        origins = np.where(now, column.origins, earlier.origins)
        self.used[name] = Column(merge(earlier.values, now, column.values), origins, evidence)

    def _read(
        self, name: str, values: Values, default: Values | float | str | None, where: Mask | None, basis: Labels | str
    ) -> Values:
        origins = self.origins(name)
        blank = origins == Origin.MISSING
        if default is not None and blank.any():
            defaults = broadcast(default, len(self))
            if self.variation and name in self.variation:
                defaults = self.variation[name](defaults)
            values = defaults if blank.all() else merge(values, blank, defaults)
            origins = np.where(blank & is_given(defaults), np.int8(Origin.DEFAULT), origins)
        concerned = self._mask(where)
        self.refuse(concerned & (origins == Origin.MISSING), f"its model needs '{name}': give that column")
        evidence = self._labels(basis).replace(~blank, "") if basis and blank.any() else None
        self.record(name, Column(values, origins * concerned, evidence))
        return values

    def _trace(self, rows: Rows, keys: Labels, concerned: Mask) -> Rows:
        table = rows.table
        if (unknown := concerned & ~rows.found).any():
            known = [row[table.columns[0]] for row in table.rows]
            missing = keys.replace(~unknown, "").compact()
            what = table.columns[0].replace("_", " ")
            reasons = missing.map(lambda key: f"its model has no {what} {quoted(key)}. {suggestion(key, known)}")
            self.refuse(unknown, reasons)
        self.looked_up.append(Rows(table, np.where(concerned, rows.positions, NO_ROW)))
        if "doubt" in table.about:
            self.note(concerned, NoteKind.DOUBT, table.about["doubt"])
        if "doubt" in table.columns:
            self.note(concerned & rows.text("doubt").given, NoteKind.DOUBT, rows.text("doubt"))
        return rows

    def _mask(self, where: Mask | None) -> Mask:
        return np.ones(len(self), bool) if where is None else where

    def _labels(self, text: Labels | str) -> Labels:
        return Labels.constant(text, len(self)) if isinstance(text, str) else text
