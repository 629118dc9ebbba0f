"""The rows below one header, as they are turned into parts, and all that is found on the way."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from relcli._errors import Problem, quoted
from relcli.bom.header_words import word_list
from relcli.files.grid import ERROR_CELLS, Grid, Texts, describe_error_cell, rows_in_words
from relcli.files.tables import doubtful_points
from relcli.parts.columns import column_spec
from relcli.parts.labels import Indexes, Labels, Mask
from relcli.parts.notes import Note, NoteKind

MAX_PROBLEMS_IN_A_COLUMN = 1000

_SAMPLE_SIZE = 300
_LARGE_SAMPLE = 3000
_NONE = frozenset(("none", "None", "NONE"))


def _takes_none(header: str) -> bool:
    """Whether "none" is one of a column's words, as it is of `role` and `stress_curve`, and not a blank."""
    spec = column_spec(header.casefold())
    return spec is not None and (spec.name == "role" or "none" in spec.choices)


def _labels(column: Texts) -> Labels:
    """Where nearly every cell of a long column differs, there is nothing to gain by finding the repeats."""
    if len(column) > 10 * _LARGE_SAMPLE:
        # Irregular steps, so that a list that repeats in a cycle shows its repeats.
        lines = np.unique(np.arange(_LARGE_SAMPLE) ** 2 * 7919 % len(column))
        if len(set(column[lines].tolist())) >= len(lines) - 2:
            return Labels(np.arange(len(column)), column.tolist())
    return Labels.of(column)


@dataclass
class Findings:
    """`choices` and `skipped` go into the line that says how the file was read. `columns` are headers by role."""

    choices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    skipped: int = 0
    columns: dict[str, tuple[str, ...]] = field(default_factory=dict)


@dataclass(eq=False)
class Sheet:
    """A column is known by its position. `roles` lists the columns of each role, the best first.

    A role is a canonical column, or one of `fitted`, `level`, `notes` and `ignore`.
    The cells of a `strict` column must all be valid; those of an exporter's column need not be.
    `keep` marks the rows that are still taken for parts. In delimited text, the header has `header_width` cells.
    Errors have the `path` as it was typed. Warnings go into results, so they have the `name`, which no folder changes.
    """

    path: str
    name: str
    headers: list[str]
    header_width: int
    grid: Grid
    findings: Findings
    decimal_mark: str | None = None
    canonical: bool = False
    roles: dict[str, list[int]] = field(default_factory=dict)
    strict: set[int] = field(default_factory=set)
    notes: list[Note] = field(default_factory=list)
    keep: Mask = field(init=False)
    _cells: dict[int, Labels] = field(default_factory=dict)
    _with_hashes: set[int] = field(default_factory=set)
    _samples: dict[int, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.keep = np.ones(len(self.grid), bool)

    @cached_property
    def _typical_lines(self) -> Indexes:
        """Lines from all over the sheet, but for the nearly empty ones, which are headings and footers."""
        lines = np.flatnonzero(self.keep)
        lines = lines[:: len(lines) // _SAMPLE_SIZE + 1]
        filled = np.sum([column[lines] != "" for column in self.grid.columns], axis=0)
        return lines[filled > np.sort(filled)[len(lines) * 3 // 4] / 2] if len(lines) else lines

    def __len__(self) -> int:
        return len(self.grid)

    def cells(self, at: int) -> Labels:
        """A column's text, with a blank for a dash or "n/a"."""
        if at not in self._cells:
            cells, blanks = _labels(self.grid.columns[at]), word_list("blanks")
            whole = "\n".join(cells.names)
            if "#" in whole:
                self._with_hashes.add(at)
            if "\xa0" in whole or not unicodedata.is_normalized("NFC", whole):
                cells = cells.map(lambda text: unicodedata.normalize("NFC", text).replace("\xa0", " "))
            if at in self.strict and at not in self.columns("ref", "dnp"):
                blanks -= {*_NONE, "?"}
            if not blanks.isdisjoint(cells.names):
                cells = cells.map(lambda text: "" if text in blanks else text)
            self._cells[at] = cells
        return self._cells[at]

    def without_errors(self, at: int, *, vital: bool = False) -> Labels:
        """Report a column's error cells, and leave them blank. In a `vital` column they stop the run."""
        cells = self.cells(at)
        for error in sorted(ERROR_CELLS.intersection(cells.names)) if self.has_hash(at) else ():
            message, remedy = describe_error_cell(error)
            lines = cells.isin(error) & self.keep
            if at in self.strict and (vital or self.canonical):
                self.reject(lines, f"{message}. {remedy}", at)
            else:
                self.warn(f"{message}, and is not read", remedy, where=lines, at=at)
                self.note(lines, NoteKind.REMARK, f"{message} under {quoted(self.headers[at])}")
            cells = cells.replace(cells.isin(error), "").compact()
        return cells

    def has_hash(self, at: int) -> bool:
        """Whether a column has a #, as error cells and comments do. Most have none, which spares a search."""
        self.cells(at)
        return at in self._with_hashes

    def rewrite(self, at: int, cells: Labels) -> None:
        self._cells[at] = cells

    def sample(self, at: int) -> list[str]:
        """Some filled cells from all over a column."""
        if at not in self._samples:
            column = self.grid.columns[at]
            filled = [text for text in column[self._typical_lines].tolist() if text]
            if len(filled) < len(self._typical_lines) / 10:
                filled = column[(column != "") & self.keep][:_SAMPLE_SIZE].tolist()
            blanks = word_list("blanks") - _NONE if _takes_none(self.headers[at]) else word_list("blanks")
            texts = [text[:200] for text in filled if text not in blanks]
            self._samples[at] = [text for text in texts if text not in ERROR_CELLS] or texts
        return self._samples[at]

    def filled_share(self, at: int) -> float:
        return float((self.grid.columns[at][self._typical_lines] != "").sum()) / max(len(self._typical_lines), 1)

    def column(self, role: str) -> int | None:
        return self.roles[role][0] if role in self.roles else None

    def columns(self, *roles: str) -> list[int]:
        return [at for role in roles for at in self.roles.get(role, ())]

    def text(self, role: str) -> Labels:
        return self.cells(self.roles[role][0]) if role in self.roles else Labels.constant("", len(self))

    def assign(self, at: int, role: str, *, strict: bool = False) -> None:
        self.roles.setdefault(role, []).append(at)
        if strict:
            self.strict.add(at)

    def unassigned(self) -> list[int]:
        taken = set(self.columns(*self.roles))
        return [at for at in range(len(self.headers)) if at not in taken]

    def skip(self, where: Mask) -> None:
        self.findings.skipped += int((where & self.keep).sum())
        self.keep = self.keep & ~where

    def note(self, where: Mask, kind: NoteKind, text: str | Labels) -> None:
        if where.any():
            self.notes.append(Note.where(where, kind, text))

    def warn(self, message: str, remedy: str = "", *, where: Mask | None = None, at: int | None = None) -> None:
        """One warning, for the whole file or for the rows `where`, if there are any."""
        if where is not None and not where.any():
            return
        rows = "" if where is None else f" ({rows_in_words(self.grid.rows[where])})"
        column = "" if at is None else self.headers[at]
        self.findings.warnings.append(str(Problem(message + rows, remedy, self.name, column=column)))

    def warn_of_doubtful_points(self, at: int) -> None:
        if self.decimal_mark is None:
            self.findings.warnings += doubtful_points(self.name, self.grid, [(self.headers[at], self.grid.columns[at])])

    def reject(self, where: Mask, faults: Labels | str, at: int | None = None) -> None:
        """An error for each of the rows `where`. A fault's text holds its remedy."""
        lines = np.flatnonzero(where)
        column = "" if at is None else self.headers[at]
        for line in lines[:MAX_PROBLEMS_IN_A_COLUMN].tolist():
            fault = faults if isinstance(faults, str) else faults[line]
            self.findings.problems.append(Problem(fault, "", self.path, int(self.grid.rows[line]), column=column))
        if len(more := lines[MAX_PROBLEMS_IN_A_COLUMN:]):
            message, row = f"from here on, {len(more):,} more cells are bad", int(self.grid.rows[more[0]])
            self.findings.problems.append(Problem(message, "", self.path, row, column=column))

    def refuse_column(self, at: int, message: str, remedy: str) -> None:
        self.findings.problems.append(Problem(message, remedy, self.path, column=self.headers[at]))

    def mask(self, lines: Iterable[int]) -> Mask:
        mask = np.zeros(len(self), bool)
        mask[list(lines)] = True
        return mask
