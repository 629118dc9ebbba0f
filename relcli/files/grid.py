"""A sheet as columns of trimmed text, whatever format it came in."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest

import numpy as np
from numpy.typing import NDArray

from relcli._errors import LimitError, Problem

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 50_000_000

UNCALCULATED = "#UNCALCULATED!"
ERROR_CELLS = frozenset(
    {
        *("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!"),
        *("#NV", "#BEZUG!", "#WERT!", "#ZAHL!", "#VALEUR!", "#NOM?", "#NOMBRE!", UNCALCULATED),
    }
)

Texts = NDArray[np.object_]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]
# The first and last row, as the user sees them, and the index of the column.
Merge = tuple[int, int, int]


@dataclass(frozen=True, eq=False)
class Grid:
    """Blank rows are left out; `rows` numbers the others as the user sees them.

    Only delimited text has a `separator`, `widths` (the cells that each row was written with) and `open_ended`
    (no line break ends the file). `merged` marks, by column, the cells that repeat a merged cell above them.
    """

    columns: tuple[Texts, ...]
    rows: Integers
    sheet: str = ""
    hidden: bool = False
    separator: str = ""
    widths: Integers | None = None
    open_ended: bool = False
    merged: Mapping[int, Flags] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def row(self, line: int) -> list[str]:
        return [column[line] for column in self.columns]

    def take(self, lines: slice | Flags | NDArray[np.intp]) -> Grid:
        return replace(
            self,
            columns=tuple(column[lines] for column in self.columns),
            rows=self.rows[lines],
            widths=None if self.widths is None else self.widths[lines],
            merged={at: flags[lines] for at, flags in self.merged.items()},
        )

    def take_columns(self, start: int, end: int) -> Grid:
        merged = {at - start: flags for at, flags in self.merged.items() if start <= at < end}
        return replace(self, columns=self.columns[start:end], widths=None, merged=merged)

    def filled_from(self, first: int) -> Flags:
        """The rows that have something in this column or to its right."""
        filled = np.zeros(len(self), bool)
        for column in self.columns[first:]:
            filled |= column != ""
        return filled

    def without_blank_rows(self) -> Grid:
        blank = np.arange(len(self))
        for column in self.columns:
            blank = blank[column[blank] == ""]
        return self.take(np.delete(np.arange(len(self)), blank)) if len(blank) else self

    def with_merges(self, merges: Iterable[Merge]) -> Grid:
        """A cell that is merged downwards holds for each of its rows."""
        columns, merged = list(self.columns), {}
        for first, last, at in merges:
            top, end = np.searchsorted(self.rows, (first, last + 1)).tolist()
            if end - top > 1 and at < len(columns) and self.rows[top] == first and columns[at][top]:
                if at not in merged:
                    columns[at], merged[at] = columns[at].copy(), np.zeros(len(self), bool)
                columns[at][top + 1 : end], merged[at][top + 1 : end] = columns[at][top], True
        return replace(self, columns=tuple(columns), merged=merged)


def trimmed(cells: Sequence[str]) -> Texts:
    return np.fromiter(map(str.strip, cells), object, len(cells))


def grid_of_rows(name: str, records: Sequence[Sequence[str]], rows: Iterable[int]) -> Grid:
    check_size(name, len(records), max(map(len, records), default=0))
    columns = tuple(trimmed(column) for column in zip_longest(*records, fillvalue=""))
    return Grid(columns, np.fromiter(rows, np.int64, len(records))).without_blank_rows()


def grid_of_cells(name: str, cells: Mapping[int, Mapping[int, str]], merges: Iterable[Merge] = ()) -> Grid:
    """From the filled cells by row and column. Empty columns are left out, so a far stray cell costs nothing."""
    used = {column: at for at, column in enumerate(sorted({column for row in cells.values() for column in row}))}
    check_size(name, len(cells), len(used))
    rows = sorted(cells)
    grid = grid_of_rows(name, [[cells[row].get(column, "") for column in used] for row in rows], rows)
    return grid.with_merges((first, last, used[column]) for first, last, column in merges if column in used)


def check_size(name: str, rows: int, columns: int) -> None:
    limits = {"rows": (rows, MAX_ROWS), "columns": (columns, MAX_COLUMNS), "cells": (rows * columns, MAX_CELLS)}
    for what, (count, limit) in limits.items():
        if count > limit:
            message = f"the table has more than the limit of {limit:,} {what}"
            raise LimitError(Problem(message, "Split it, or remove what is not needed.", file=name))


def describe_error_cell(text: str) -> tuple[str, str]:
    """What is wrong with one of the ERROR_CELLS, and the remedy."""
    if text == UNCALCULATED:
        return "a formula has no stored value", "Open the workbook in a spreadsheet, recalculate it and save it."
    return f"the cell holds the error {text}", "Mend its formula, or type the value."


def rows_in_words(rows: Sequence[int] | Integers, most: int = 5) -> str:
    """
    >>> rows_in_words([4]), rows_in_words(range(2, 10), most=3)
    ('row 4', 'rows 2, 3, 4 and 5 more')
    """
    more = f" and {len(rows) - most:,} more" if len(rows) > most else ""
    return f"row{'s' if len(rows) > 1 else ''} {', '.join(map(str, rows[:most]))}{more}"
