"""Finding each line's row in a class table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product

import numpy as np

from relcli.files.shipped import DataTable, data_table
from relcli.files.source import InputFile
from relcli.handbooks.classes.layout import NARROWING_COLUMNS, UNKNOWN, Layout
from relcli.handbooks.conditions import OUR_DEFAULT
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.kinds import types_by_style
from relcli.handbooks.tables import Rows, bands_for
from relcli.parts.labels import Labels, Mask, Numbers, distinct
from relcli.parts.notes import NoteKind
from relcli.parts.table import PartsTable

DEFAULT_PINS = 10.0

_KEY_COLUMNS = ("category", *NARROWING_COLUMNS)
# Which of NARROWING_COLUMNS a class states, in the order in which classes are tried.
_PATTERNS = sorted(product((True, False), repeat=len(NARROWING_COLUMNS)), key=lambda stated: -sum(stated))


@dataclass(frozen=True, eq=False)
class ClassTable:
    """The first column of `table` names each row's class; a class's bands are in order of size."""

    table: DataTable
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()

    def covers(self, table: PartsTable) -> Mask:
        return self._classes(Inputs(table, np.arange(len(table)))).given

    def rows(self, parts: Inputs) -> Rows:
        """Each line's row, noted in its audit trail. Every line must be covered."""
        classes = self._classes(parts)
        widest, _ = bands_for(self.table, classes, np.full(len(parts), np.inf))
        self._record_class(parts, widest)
        rows, beyond = bands_for(self.table, classes, self._sizes(parts, classes, widest.text("size")))
        parts.note(beyond, NoteKind.BEYOND_HANDBOOK, "it is larger than the table's last band, which it takes")
        parts.note(rows.text("doubt").given, NoteKind.DOUBT, rows.text("doubt"))
        parts.looked_up.append(rows)
        return rows

    def _classes(self, parts: Inputs) -> Labels:
        words = {name: parts.peek_label(name) for name in _KEY_COLUMNS}
        implied = types_by_style(parts)
        words["type"] = words["type"].replace(implied.given, implied)
        columns = list(words.values())
        firsts, codes = distinct(columns)
        return Labels(codes, [self._class_of(*(column[line] for column in columns)) for line in firsts.tolist()])

    def _class_of(self, category: str, *words: str) -> str:
        for pattern in _PATTERNS:
            key = [(word.casefold() or UNKNOWN) if stated else "" for word, stated in zip(words, pattern, strict=True)]
            if found := self._by_key.get((category, *key)):
                return found
        return ""

    def _record_class(self, parts: Inputs, rows: Rows) -> None:
        for name in NARROWING_COLUMNS:
            taken_as = rows.text(name).map(lambda words: next((w for w in words.split() if w != UNKNOWN), ""))
            if taken_as.given.any():
                parts.label(name, taken_as, taken_as.given, "the table's row for parts that state none")
        implied = types_by_style(parts)
        parts.label("style", where=implied.given)
        parts.derive("type", implied, "that of its style", implied.given)

    def _sizes(self, parts: Inputs, classes: Labels, measures: Labels) -> Numbers:
        sizes = np.zeros(len(parts))
        largest = classes.numbers(self._largest_limits)
        for name in filter(None, measures.compact().names):
            if (banded := measures.isin(name) & ~np.isnan(largest)).any():
                sizes[banded] = parts.number(name, largest, banded, "the table's largest band limit")[banded]
        return sizes

    @cached_property
    def _by_key(self) -> dict[tuple[str, ...], str]:
        return {key: row["class"] for row in self.table.rows for key in keys_of(row)}

    @cached_property
    def _largest_limits(self) -> dict[str, float]:
        return {row["class"]: float(row["up_to"]) for row in self.table.rows if row["up_to"] != "inf"}


def keys_of(row: Mapping[str, str]) -> Iterator[tuple[str, ...]]:
    """Every combination of category, style, type and technology that a row stands for."""
    return product([row["category"]], *(row[name].casefold().split() or [""] for name in NARROWING_COLUMNS))


def class_name(row: Mapping[str, str]) -> str:
    """
    >>> class_name({"category": "ic", "type": "memory", "style": "dram sram", "technology": ""})
    'ic, type memory, style dram sram'
    """
    stated = (f"{name} {row[name]}" for name in ("type", "style", "technology") if row[name])
    return ", ".join([row["category"], *stated])


def class_table(name: str, about: dict[str, str], rows: Iterable[Mapping[str, str]], layout: Layout) -> ClassTable:
    """`rows` hold checked cells, with numbers as plain text. Columns that they lack are blank."""
    columns = ("class", *(column.name for column in layout.columns), "doubt")
    filled = [{column: row.get(column, "") for column in columns} for row in rows]
    for row in filled:
        row |= {"class": class_name(row), "up_to": row["up_to"] or "inf"}
    filled.sort(key=lambda row: (row["class"], float(row["up_to"])))
    return ClassTable(DataTable(name, about, columns, tuple(filled)))


@cache
def shipped_classes(name: str, layout: Layout) -> ClassTable:
    table = data_table(name)
    return class_table(name, table.about, table.rows, layout)


def pin_count(parts: Inputs, rows: Rows) -> Numbers:
    """What multiplies a row's rate: the pins where it is for each pin, else 1."""
    per_pin = rows.text("per").isin("pin")
    return np.where(per_pin, parts.number("pins", DEFAULT_PINS, per_pin, OUR_DEFAULT), 1.0)
