"""The whole `value` column, read in the unit of each line's category."""

from __future__ import annotations

from functools import cache

import numpy as np

from relcli._errors import quoted
from relcli.bom.recognition.clues import normal_text
from relcli.bom.recognition.details import SAME_VALUE, shown
from relcli.bom.recognition.values import BARE_RANGES, CHIP_SIZES, VALUE_COLUMNS, read_value
from relcli.parts.columns import column_specs
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin
from relcli.parts.quantities import parse_quantity
from relcli.parts.table import PartsTable

_SUFFIX_LETTERS = "pnuµμmkKMGRrFfHhzZΩΩoOsSPNU "
_LONGEST_PLAIN_NUMBER = 12
_SMALL_CAPACITORS = ("ceramic", "tantalum", "film", "mica", "glass")
_LARGEST_SMALL_CAPACITOR = 0.09
_EXAMPLES = {"ohm": "4k7 or 100R", "F": "100nF or 4.7uF", "H": "10uH", "Hz": "16MHz"}


class ValueColumn:
    """Most values are a plain number and a suffix, such as 4.7k. Those are read all at once."""

    def __init__(self, table: PartsTable) -> None:
        self._table = table
        self._cells = table.labels("value")
        digits = [text.rstrip(_SUFFIX_LETTERS) for text in self._cells.names]
        self._numbers = np.array([number if _is_plain(number) else "nan" for number in digits], float)
        self._suffixes = Labels.of(
            [text[len(number) :] for text, number in zip(self._cells.names, digits, strict=True)]
        )

    def as_clue(self, has_category: Mask) -> Labels:
        """The column with one stand-in for all the plain values that have one suffix. A bare 555 may be an IC."""
        suffixes = self._suffixes.take(self._cells.codes)
        is_value = suffixes.test(lambda suffix: any(_scale(suffix, unit) > 0 for unit in BARE_RANGES))
        plain = ~np.isnan(self._numbers)[self._cells.codes] & is_value & (suffixes.given | has_category)
        return self._cells.replace(plain, suffixes.map("1{}".format))

    def fill(self) -> None:
        """Call it once the categories are known."""
        table = self._table
        if "value" not in table.columns:
            return
        for category, (column, unit) in VALUE_COLUMNS.items():
            lines = table.labels("category").isin(category) & self._cells.given
            if category == "inductor":
                lines &= ~table.labels("type").isin("ferrite")
            if not lines.any():
                continue
            values = np.where(lines, self._read(lines, column, unit), np.nan)
            if category == "capacitor":
                # 10 F on a ceramic has lost its µ.
                values[(values > _LARGEST_SMALL_CAPACITOR) & table.labels("type").isin(*_SMALL_CAPACITORS)] = np.nan
            self._note_conflicts(column, values)
            for origin in (Origin.CELL, Origin.LIBRARY):
                table.fill(column, values, origin, where=table.origins("value") == origin, evidence="value")
            self._note_unread(lines & np.isnan(table.numbers(column)), column, unit)

    def _read(self, lines: Mask, column: str, unit: str) -> Numbers:
        scales = self._suffixes.numbers({suffix: _scale(suffix, unit) for suffix in self._suffixes.names})
        values = _tidied(self._numbers * scales)
        lowest, highest = BARE_RANGES[unit]
        unlikely = (values < lowest) | (values > highest) | np.isin(values, np.array(CHIP_SIZES, float))
        values[unlikely & ~self._suffixes.given] = np.nan
        codes = self._cells.codes
        for code in np.unique(codes[lines & np.isnan(values)[codes]]).tolist():
            value = read_value(normal_text(self._cells.names[code]), unit)
            values[code] = np.nan if value is None else value
        spec = column_specs()[column]
        return np.where((values >= spec.minimum) & (values <= spec.maximum), values, np.nan)[codes]

    def _note_conflicts(self, column: str, values: Numbers) -> None:
        table = self._table
        others = table.numbers(column)
        differs = np.abs(values - others) > SAME_VALUE * np.fmax(values, others)
        lines = np.flatnonzero(differs & (table.quantity > 0) & (table.origins(column) != Origin.LIBRARY))
        texts = [
            f"value {quoted(self._cells[line])} disagrees with its {table.evidence(column, line) or column}: "
            f"{shown(column, float(others[line]))}"
            for line in lines.tolist()
        ]
        if texts:
            table.notes.append(Note(NoteKind.DOUBT, lines, Labels.of(texts)))

    def _note_unread(self, unread: Mask, column: str, unit: str) -> None:
        """A name in place of a value is no fault, and matters only where a model needs the value."""
        lines = np.flatnonzero(unread & (self._table.quantity > 0))
        cells = self._cells.take(lines).compact()
        texts = cells.map(lambda cell: f"value {quoted(cell)} gives no {column}: write it like {_EXAMPLES[unit]}")
        numeric = cells.test(lambda cell: cell[0] in "0123456789.,-")
        for kind, kept in ((NoteKind.DOUBT, numeric), (NoteKind.REMARK, ~numeric & (unit in ("F", "Hz")))):
            if kept.any():
                self._table.notes.append(Note(kind, lines[kept], texts.take(kept)))


def _is_plain(number: str) -> bool:
    digits = number.replace(".", "", 1)
    padded = number[:1] == "0" and number[1:2].isdigit()
    return digits.isdigit() and digits.isascii() and len(digits) <= _LONGEST_PLAIN_NUMBER and not padded


def _tidied(values: Numbers) -> Numbers:
    """To 12 digits, so that 4.7 µF is exactly the float 4.7e-6, as it is in a `capacitance` cell."""
    power = 10.0 ** np.clip(11 - np.floor(np.log10(np.where(values > 0, values, 1))), 0, 22)
    return np.asarray(np.round(values * power) / power)


@cache
def _scale(suffix: str, unit: str) -> float:
    try:
        return parse_quantity(f"1{suffix}", unit)
    except ValueError:
        return np.nan
