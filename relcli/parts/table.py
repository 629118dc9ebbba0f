"""The parts table: one line per BOM line, with the origin of every input."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from relcli.parts.labels import Indexes, Labels, Mask, Numbers, concatenate
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin, Origins

Values = Numbers | Labels

REF_SEPARATOR = ","


@dataclass(frozen=True, eq=False)
class Column:
    """`evidence` says, where there is more to say than the origin, which rule or entry gave a value."""

    values: Values
    origins: Origins
    evidence: Labels | None = None

    def take(self, lines: Indexes) -> Column:
        values = self.values.take(lines)
        return Column(values, self.origins[lines], self.evidence.take(lines) if self.evidence else None)


@dataclass(eq=False)
class PartsTable:
    """Columns hold numbers in their base unit (NaN when blank) or labels ("" when blank).

    `rows` are as the user sees them in their editor; 0 marks a line that is in no file.
    `refs` holds each line's designators, joined by REF_SEPARATOR: the fitted ones, or all if none is.
    `quantity` counts fitted parts, so 0 means not fitted.
    Arrays are never changed in place, which makes `copy` cheap.
    """

    files: Labels
    rows: NDArray[np.int64]
    refs: Labels
    quantity: Numbers
    columns: dict[str, Column] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.rows)

    def numbers(self, name: str) -> Numbers:
        if name not in self.columns:
            return np.full(len(self), np.nan)
        values = self.columns[name].values
        assert not isinstance(values, Labels), f"{name} holds text"
        return values

    def labels(self, name: str) -> Labels:
        if name not in self.columns:
            return Labels.constant("", len(self))
        values = self.columns[name].values
        assert isinstance(values, Labels), f"{name} holds numbers"
        return values

    def origins(self, name: str) -> Origins:
        return self.columns[name].origins if name in self.columns else np.zeros(len(self), np.int8)

    def evidence(self, name: str, line: int) -> str:
        evidence = self.columns[name].evidence if name in self.columns else None
        return evidence[line] if evidence else ""

    def designators(self, line: int) -> list[str]:
        return self.refs[line].split(REF_SEPARATOR) if self.refs[line] else []

    def fill(
        self,
        name: str,
        values: Values | float | str,
        origin: Origin,
        *,
        where: Mask | None = None,
        evidence: Labels | str = "",
    ) -> None:
        """Set the values that are not blank, on the lines that have nothing of this origin or a higher one."""
        offered = broadcast(values, len(self))
        origins = self.origins(name)
        taken = is_given(offered) & (origins < origin)
        if where is not None:
            taken &= where
        if not taken.any():
            return
        present = self.labels(name) if isinstance(offered, Labels) else self.numbers(name)
        reasons = self.columns[name].evidence if name in self.columns else None
        if evidence or reasons:
            reasons = (reasons or Labels.constant("", len(self))).replace(taken, evidence)
        merged = offered if taken.all() else merge(present, taken, offered)
        self.columns[name] = Column(merged, np.where(taken, np.int8(origin), origins), reasons)

    def override(self, name: str, values: Values | float | str | None, origin: Origin = Origin.DERIVED) -> None:
        """Replace a whole column, whatever its origins. None removes it."""
        self.columns.pop(name, None)
        if values is not None:
            self.fill(name, values, origin)

    def note(self, where: Mask, kind: NoteKind, text: str | Labels) -> None:
        if where.any():
            self.notes.append(Note.where(where, kind, text))

    def copy(self) -> PartsTable:
        return replace(self, columns=dict(self.columns), notes=list(self.notes))

    def take(self, lines: Indexes) -> PartsTable:
        """Some lines' inputs, without their notes."""
        columns = {name: column.take(lines) for name, column in self.columns.items()}
        return PartsTable(
            self.files.take(lines), self.rows[lines], self.refs.take(lines), self.quantity[lines], columns
        )


def stack(tables: Sequence[PartsTable]) -> PartsTable:
    """The lines of several tables, one after another."""
    if len(tables) == 1:
        return tables[0]
    stacked = PartsTable(
        concatenate([table.files for table in tables]),
        np.concatenate([table.rows for table in tables]),
        concatenate([table.refs for table in tables]),
        np.concatenate([table.quantity for table in tables]),
    )
    examples = {name: column for table in tables for name, column in table.columns.items()}
    for name, example in examples.items():
        values: Values
        if isinstance(example.values, Labels):
            values = concatenate([table.labels(name) for table in tables])
        else:
            values = np.concatenate([table.numbers(name) for table in tables])
        origins = np.concatenate([table.origins(name) for table in tables])
        stacked.columns[name] = Column(values, origins, concatenate([_evidence(table, name) for table in tables]))
    start = 0
    for table in tables:
        stacked.notes += [note.within(np.arange(start, start + len(table))) for note in table.notes]
        start += len(table)
    return stacked


def broadcast(values: Values | float | str, size: int) -> Values:
    if isinstance(values, str):
        return Labels.constant(values, size)
    return values if isinstance(values, Labels | np.ndarray) else np.full(size, float(values))


def is_given(values: Values) -> Mask:
    return values.given if isinstance(values, Labels) else ~np.isnan(values)


def merge(values: Values, where: Mask, others: Values) -> Values:
    """`values`, with `others` in their place on some lines."""
    if isinstance(values, Labels):
        assert isinstance(others, Labels)
        return values.replace(where, others)
    assert not isinstance(others, Labels)
    return np.where(where, others, values)


def _evidence(table: PartsTable, name: str) -> Labels:
    evidence = table.columns[name].evidence if name in table.columns else None
    return evidence or Labels.constant("", len(table))
