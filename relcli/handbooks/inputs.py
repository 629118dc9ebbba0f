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

_DEFAULT, _DERIVED = np.int8(Origin.DEFAULT), np.int8(Origin.DERIVED)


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
        self._columns: dict[str, Column] = {}

    def __len__(self) -> int:
        return len(self.lines)

    def origins(self, name: str) -> Origins:
        column = self._column(name)
        return column.origins if column else np.zeros(len(self), np.int8)

    def has(self, name: str) -> Mask:
        return self.origins(name).astype(bool)

    def peek_number(self, name: str) -> Numbers:
        """A column as it stands, NaN where blank, without recording a use."""
        values = column.values if (column := self._column(name)) else np.full(len(self), np.nan)
        assert not isinstance(values, Labels), f"{name} holds text"
        return values

    def peek_label(self, name: str) -> Labels:
        values = column.values if (column := self._column(name)) else Labels.constant("", len(self))
        assert isinstance(values, Labels), f"{name} holds numbers"
        return values

    def varied(self, variation: Variation) -> Inputs:
        """The same lines with a blank trail, to be rated again."""
        again = Inputs(self.table, self.lines, variation)
        again._columns = self._columns
        return again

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
        origins = self._mask(where) * _DERIVED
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
        now = column.origins.astype(bool)
        if not now.any():
            return
        if (earlier := self.used.get(name)) and not now.all():
            blank = Labels.constant("", len(self))
            evidence = (earlier.evidence or blank).replace(now, column.evidence or blank)
            origins = np.where(now, column.origins, earlier.origins)
            column = Column(merge(earlier.values, now, column.values), origins, evidence)
        self.used[name] = column

    def _column(self, name: str) -> Column | None:
        if name not in self._columns and (whole := self.table.columns.get(name)):
            self._columns[name] = taken = Column(whole.values.take(self.lines), whole.origins.take(self.lines))
            # Every later read gets these same arrays.
            for array in (taken.origins, taken.values.codes if isinstance(taken.values, Labels) else taken.values):
                array.flags.writeable = False
        return self._columns.get(name)

    def _read(
        self, name: str, values: Values, default: Values | float | str | None, where: Mask | None, basis: Labels | str
    ) -> Values:
        origins, evidence = self.origins(name), None
        if default is not None and (blank := origins == 0).any():
            defaults = broadcast(default, len(self))
            if self.variation and name in self.variation:
                defaults = self.variation[name](defaults)
            values = defaults if blank.all() else merge(values, blank, defaults)
            origins = origins + (blank & is_given(defaults)) * _DEFAULT
            evidence = self._labels(basis).replace(~blank, "") if basis else None
        if not origins.all():
            self.refuse(self._mask(where) & (origins == 0), f"its model needs '{name}': give that column")
        self.record(name, Column(values, origins if where is None else origins * where, evidence))
        return values

    def _trace(self, rows: Rows, keys: Labels, concerned: Mask) -> Rows:
        table = rows.table
        if (unknown := concerned & ~rows.found).any():
            known = [row[table.columns[0]] for row in table.rows]
            missing = keys.replace(~unknown, "").compact()
            what = table.columns[0].replace("_", " ")
            reasons = missing.map(lambda key: f"its model has no {what} {quoted(key)}. {suggestion(key, known)}")
            self.refuse(unknown, reasons)
        self.looked_up.append(rows if concerned.all() else Rows(table, np.where(concerned, rows.positions, NO_ROW)))
        if "doubt" in table.about:
            self.note(concerned, NoteKind.DOUBT, table.about["doubt"])
        if "doubt" in table.columns:
            doubts = rows.text("doubt")
            self.note(concerned & doubts.given, NoteKind.DOUBT, doubts)
        return rows

    def _mask(self, where: Mask | None) -> Mask:
        return np.ones(len(self), bool) if where is None else where

    def _labels(self, text: Labels | str) -> Labels:
        return Labels.constant(text, len(self)) if isinstance(text, str) else text
