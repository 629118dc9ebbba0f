"""A shipped table's rows, one for each line being rated."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from relcli.files.shipped import DataTable
from relcli.parts.labels import Indexes, Labels, Mask, Numbers, gather

NO_ROW = -1


@dataclass(frozen=True, eq=False)
class Rows:
    """`rows.lambda_b` is that column's number for each line; NaN where the cell is blank or NA, or has no row."""

    table: DataTable
    positions: Indexes

    def __getattr__(self, column: str) -> Numbers:
        if column.startswith("_"):
            raise AttributeError(column)
        return column_numbers(self.table, column).take(self.positions)

    def text(self, column: str) -> Labels:
        names = [*(row[column] for row in self.table.rows), ""]
        return Labels(np.where(self.found, self.positions, len(names) - 1), names)

    def numbers_in(self, columns: Labels) -> Numbers:
        """For a grid: each line's number, from the column that `columns` names for it."""
        named = columns.compact()
        if len(named.names) == 1:
            return column_numbers(self.table, named.names[0]).take(self.positions)
        grid = np.array([column_numbers(self.table, name) for name in named.names])
        return np.asarray(grid[named.codes, self.positions])

    @property
    def found(self) -> Mask:
        return self.positions > NO_ROW


@cache
def column_numbers(table: DataTable, column: str) -> Numbers:
    """A column's numbers, then the NaN that NO_ROW selects."""
    cells = [row[column] for row in table.rows]
    return np.array([*(np.nan if cell in ("", "NA") else float(cell) for cell in cells), np.nan])


@cache
def positions_by_key(table: DataTable) -> dict[str, list[int]]:
    """The rows of each key. The key is the first column, and is matched in any case."""
    positions: dict[str, list[int]] = {}
    for position, row in enumerate(table.rows):
        positions.setdefault(row[table.columns[0]].casefold(), []).append(position)
    return positions


def rows_for(table: DataTable, keys: Labels) -> Rows:
    positions = positions_by_key(table)
    firsts = [positions.get(name.casefold(), [NO_ROW])[0] for name in keys.names]
    return Rows(table, gather(np.array(firsts, np.intp), keys.codes))


def bands_for(table: DataTable, keys: Labels, values: Numbers) -> tuple[Rows, Mask]:
    """Among each key's rows, the first whose `up_to` is not below the value, or else the last.

    Also returns the lines that are past the last band.
    """
    positions = np.full(len(values), NO_ROW, np.intp)
    beyond = np.zeros(len(values), bool)
    for key, lines in keys.groups():
        if candidates := positions_by_key(table).get(key.casefold()):
            band = np.searchsorted(column_numbers(table, "up_to")[candidates], values[lines])
            beyond[lines] = band == len(candidates)
            positions[lines] = np.array(candidates)[np.minimum(band, len(candidates) - 1)]
    blank = np.isnan(values)
    return Rows(table, np.where(blank, NO_ROW, positions)), beyond & ~blank
