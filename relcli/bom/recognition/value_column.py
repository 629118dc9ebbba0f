"""The whole `value` column, read in the unit of each line's category."""

from __future__ import annotations

import re

import numpy as np

from relcli._errors import quoted
from relcli.bom.recognition.figure_columns import disagree, note_disagreement
from relcli.bom.recognition.figures import Figure
from relcli.bom.recognition.stand_ins import StandIns
from relcli.bom.recognition.values import BARE_RANGES, CHIP_SIZES, VALUE_COLUMNS, find_value
from relcli.parts.columns import column_specs
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

is_bare_number = re.compile(r"(?!0[0-9])[0-9]{1,20}+(?:\.[0-9]{1,20}+)?(?:[eE][-+]?[0-9]{1,2})?").fullmatch

_SMALL_CAPACITORS = ("ceramic", "tantalum", "film", "mica", "glass")
_LARGEST_SMALL_CAPACITOR = 0.09
_EXAMPLES = {"ohm": "4k7 or 100R", "F": "100nF or 4.7uF", "H": "10uH", "Hz": "16MHz"}
_NO_FIGURE = Figure("", np.nan, "")


def fill_values(table: PartsTable, column: StandIns, is_bare: Mask) -> None:
    """Call it once the categories are known."""
    given, origins = column.cells.given, table.origins("value")
    for category, (name, unit) in VALUE_COLUMNS.items():
        lines = table.labels("category").isin(category) & given
        if category == "inductor":
            lines &= ~table.labels("type").isin("ferrite")
        if not lines.any():
            continue
        values = np.full(len(table), np.nan)
        values[lines & is_bare] = _bare_numbers(column.real.take(lines & is_bare), unit)
        others = np.flatnonzero(lines & np.isnan(values))
        values[others] = _figures(column, others, unit)
        spec = column_specs()[name]
        values[(values < spec.minimum) | (values > spec.maximum)] = np.nan
        if category == "capacitor":
            # 10 F on a ceramic has lost its µ.
            values[(values > _LARGEST_SMALL_CAPACITOR) & table.labels("type").isin(*_SMALL_CAPACITORS)] = np.nan
        _note_conflicts(table, name, values)
        for origin in (Origin.CELL, Origin.LIBRARY):
            table.fill(name, values, origin, where=origins == origin, evidence="value")
        _note_unread(table, lines & np.isnan(table.numbers(name)), name, unit)


def _bare_numbers(cells: Labels, unit: str) -> Numbers:
    """NaN where a number can't be in the unit as it stands."""
    numbers = np.fromiter(map(float, cells.tolist()), float)
    lowest, highest = BARE_RANGES[unit]
    likely = (numbers >= lowest) & (numbers <= highest) & ~np.isin(numbers, np.array(CHIP_SIZES, float))
    return np.where(likely, numbers, np.nan)


def _figures(column: StandIns, lines: Indexes, unit: str) -> Numbers:
    cells = column.cells.take(lines).compact()
    figures = [find_value(cell, unit) or _NO_FIGURE for cell in cells.names]
    starts, ends = np.array([(figure.start, figure.end) for figure in figures], np.intp).reshape(-1, 2)[cells.codes].T
    return column.figures(lines, starts, ends, np.array([figure.value for figure in figures])[cells.codes])


def _note_conflicts(table: PartsTable, name: str, values: Numbers) -> None:
    others = table.numbers(name)
    lines = disagree(values, others) & (table.origins(name) != Origin.LIBRARY)
    if lines.any():
        written = table.labels("value").replace(~lines, "").compact().map(lambda cell: f"value {quoted(cell)}")
        source = table.columns[name].evidence or Labels.constant("", len(table))
        note_disagreement(table, NoteKind.DOUBT, lines, name, written, source, others)


def _note_unread(table: PartsTable, unread: Mask, name: str, unit: str) -> None:
    """A name in place of a value is no fault, and matters only where a model needs the value."""
    lines = np.flatnonzero(unread & (table.quantity > 0))
    cells = table.labels("value").take(lines).compact()
    texts = cells.map(lambda cell: f"value {quoted(cell)} gives no {name}: write it like {_EXAMPLES[unit]}")
    numeric = cells.test(lambda cell: cell[0] in "0123456789.,-")
    for kind, kept in ((NoteKind.DOUBT, numeric), (NoteKind.REMARK, ~numeric & (unit in ("F", "Hz")))):
        if kept.any():
            table.notes.append(Note(kind, lines[kept], texts.take(kept)))
