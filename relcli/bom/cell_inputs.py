"""Filling the parts table from the columns of a sheet."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from relcli._errors import closest, quoted
from relcli.bom.column_roles import TEXT_ROLES, is_url
from relcli.bom.header_words import input_header
from relcli.bom.sheet import Sheet
from relcli.parts.cells import parse_cells, value_or_none
from relcli.parts.columns import ColumnSpec, column_spec
from relcli.parts.labels import Labels, Mask, distinct
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

HINT_SEPARATOR = " | "

_READ_ELSEWHERE = frozenset({"ref", "quantity", "dnp", "fitted", "level", "notes", "hints", "ignore", *TEXT_ROLES})
_NEAR_MISS = 0.8
_BARE_NUMBER = re.compile(r"[-+]?[\d.,]++(?:[eE][-+]?\d++)?")
_ALTERNATIVES = re.compile(r"~|\n")
# A spreadsheet takes the chip size 0603 for a number.
_CHIP_SIZES = {size.lstrip("0"): size for size in ("0201", "0402", "0603", "0805")}


def fill_inputs(sheet: Sheet, table: PartsTable) -> None:
    """Bad cells go to the sheet's findings. Text that fits no column goes to `hints`."""
    hints = [hint for role in TEXT_ROLES for hint in _fill_text(sheet, table, role)]
    hints += [_text(sheet, at) for at in sheet.columns("hints", "notes")]
    for name, (at, *_) in sheet.roles.items():
        if name not in _READ_ELSEWHERE and (spec := column_spec(name)):
            hints += _fill_input(sheet, table, at, spec)
    if hints:
        table.fill("hints", _joined(hints), Origin.CELL)


def _evidence(sheet: Sheet, at: int, name: str) -> str:
    return "" if sheet.headers[at] == name else f"column {quoted(sheet.headers[at])}"


def _text(sheet: Sheet, at: int) -> Labels:
    cells = sheet.without_errors(at)
    whole = "".join(cells.names)
    if "http" in whole or "www." in whole:
        cells = cells.map(lambda text: " ".join(word for word in text.split() if not is_url(word)))
    return cells


def _fill_text(sheet: Sheet, table: PartsTable, role: str) -> list[Labels]:
    """The first column that has text gives it. Returns what the others add."""
    further = []
    for position, at in enumerate(sheet.columns(role)):
        cells = _text(sheet, at)
        if role == "package" and not _CHIP_SIZES.keys().isdisjoint(cells.names):
            cells = cells.map(lambda text: _CHIP_SIZES.get(text, text))
        if role in ("mpn", "manufacturer", "supplier_pn") and _ALTERNATIVES.search("".join(cells.names)):
            cells = cells.map(lambda text: _ALTERNATIVES.split(text, maxsplit=1)[0].strip())
        table.fill(role, cells, Origin.CELL, evidence=_evidence(sheet, at, role))
        if position and role not in ("manufacturer", "supplier_pn"):
            further.append(cells.replace(cells.to_array() == table.labels(role).to_array(), ""))
    return further


def _fill_input(sheet: Sheet, table: PartsTable, at: int, spec: ColumnSpec) -> list[Labels]:
    """Returns the cells that are no valid input, where that is no error."""
    cells = _with_header_unit(sheet, at, spec, sheet.without_errors(at, vital=True))
    if spec.name.startswith("mtbf") and sheet.decimal_mark is None:
        cells = _as_thousands(sheet, at, cells)
    elif spec.is_numeric:
        sheet.warn_of_doubtful_points(at)
    values, faults = parse_cells(cells, spec, sheet.decimal_mark)
    bad = faults.given & sheet.keep
    if at not in sheet.strict and spec.unit in ("F", "H", "Hz"):
        bad |= cells.test(_BARE_NUMBER.fullmatch)  # An exporter's 100 could be in pF or in µF.
    table.fill(spec.name, values, Origin.CELL, where=~bad, evidence=_evidence(sheet, at, spec.name))
    if not bad.any():
        return []
    if at in sheet.strict and spec.name in ("category", "type"):
        slips = bad & _near_misses(cells, bad, spec)
        sheet.reject(slips, faults, at)
        said = cells.map(lambda text: f"{spec.name} {quoted(text)} is not one of relcli's, and is only a hint")
        sheet.note(bad & ~slips, NoteKind.REMARK, said)
    elif at in sheet.strict:
        sheet.reject(bad, faults, at)
    return [cells.replace(~bad, "")]


def _as_thousands(sheet: Sheet, at: int, cells: Labels) -> Labels:
    """An MTBF of 250,000 is no 250 hours, though nothing else in the file may settle what its comma is."""
    grouped = re.compile(rf"[1-9]\d{{0,2}}[{'.,' if sheet.grid.separator == ';' else ','}]\d{{3}}(?: ?h\w*)?")
    if (lines := cells.test(grouped.fullmatch) & sheet.keep).any():
        message = f"{quoted(cells[int(np.argmax(lines))])} and its like are read as thousands of hours"
        sheet.warn(message, "Leave out the separator to be sure.", where=lines, at=at)
    return cells.map(lambda text: re.sub("[.,]", "", text) if grouped.fullmatch(text) else text)


def _near_misses(cells: Labels, bad: Mask, spec: ColumnSpec) -> Mask:
    unknown = cells.take(bad).compact().names[:1000]
    return cells.isin(*(text for text in unknown if closest(text, spec.choices, _NEAR_MISS)))


def _with_header_unit(sheet: Sheet, at: int, spec: ColumnSpec, cells: Labels) -> Labels:
    """Under "MTBF (years)" or "Power [mW]", a bare number is in that unit."""
    named = input_header(sheet.headers[at])
    unit = named.unit if named and spec.is_numeric else ""
    if not unit or unit.casefold() == spec.unit.casefold() or not (spec.unit or unit == "%"):
        return cells
    if unit == "%" and all(re.fullmatch(r"0?[.,]\d*|[01]?", text) for text in cells.names):
        return cells  # A spreadsheet stores 40 % as 0.4.
    if all(value_or_none(f"{number} {unit}", spec) is None for number in (1, 100)):
        if at in sheet.strict:
            message = f"{quoted(unit)} is not a unit of {spec.name}"
            sheet.refuse_column(at, message, f"Give it in {spec.unit}, and take {quoted(unit)} out of the header.")
        return cells.map(lambda text: "" if _BARE_NUMBER.fullmatch(text) else text)
    return cells.map(lambda text: f"{text} {unit}" if _BARE_NUMBER.fullmatch(text) else text)


def _joined(columns: Sequence[Labels]) -> Labels:
    if len(columns) == 1:
        return columns[0]
    first_lines, codes = distinct(columns)
    texts = zip(*(column.take(first_lines).tolist() for column in columns), strict=True)
    return Labels(np.asarray(codes), [HINT_SEPARATOR.join(dict.fromkeys(filter(None, line))) for line in texts])
