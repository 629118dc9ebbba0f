"""An entry of a parts library, from the names and values that a user wrote for it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from relcli._errors import closest, quoted, suggestion
from relcli.files.headings import TIME_WITH_UNIT, header_key, header_unit
from relcli.parts.columns import column_spec, column_specs
from relcli.parts.vocabulary import types_by_category
from relcli.profile.fields import cell_value

MAX_KEY_LENGTH = 200

# The condition of an entry that has only a key. It is tried on each of these columns in turn.
ANY_NAME = "name"
NAME_COLUMNS = ("mpn", "supplier_pn", "value", "symbol", "description")
MATCH_COLUMNS = (*NAME_COLUMNS, "package", "manufacturer", "ref")
KEYS = ("mpn", "pattern", "part", "key")
# Where there is no key, one of these alone says which lines are meant.
STAND_FOR_KEY = ("supplier_pn", "value", "symbol", "description", "ref")
MATCH_PREFIX = "match_"
EXAMPLE = "Write an entry like 'DCX-1205: {category: module, fit: 300}'."

_REMARKS = ("name", "note", "source")
_SPELLINGS = {
    "mpn": "part number, part no, pn, manufacturer part number, manufacturer part no, manufacturer part, "
    "manufacturer pn, mfr part number, mfr part no, mfr pn, mfg part number, mfg pn, mpns, part numbers",
    "pattern": "patterns, glob, mpn pattern",
    "note": "notes, comment, comments, remark, remarks, datasheet, url, link",
    "temp": "temperature",
    "package": "footprint",
    "ref": "designator",
}
_RATE_HEADERS = ("failurerate", "lambda", "rate")
_NEAR_MISS = 0.8
_BARE_NUMBER = re.compile(r"[-+]?[\d., ]++(?:[eE][-+]?\d++)?")
_REGULAR_EXPRESSION = re.compile(r"^\^|\$$|\.\*|\\[dwsDWS.]|\[\w-\w|\w\|\w.*\)")

Fault = tuple[str, str]


@dataclass(frozen=True, eq=False)
class Entry:
    """`cells` hold for every line that meets all the `conditions`, each a column and its text or pattern."""

    key: str
    conditions: Mapping[str, str]
    cells: Mapping[str, float | str]
    evidence: str


def folded_name(text: str) -> str:
    """The form in which a key meets a cell."""
    return " ".join(text[:MAX_KEY_LENGTH].upper().split())


def check_kind(category: str, kind: str) -> None:
    """Raises ValueError unless `kind` is blank or a type of the category."""
    known = types_by_category().get(category, ())
    if category and kind and kind not in known:
        raise ValueError(f"'{kind}' is not a type of {category}. {suggestion(kind, known) or 'Leave it blank.'}")


@cache
def known_names() -> dict[str, str]:
    """For each way of writing a column, its name."""
    names = (*KEYS, *_REMARKS, *column_specs(), *(f"{MATCH_PREFIX}{name}" for name in MATCH_COLUMNS))
    others = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split(", ")}
    return {header_key(spelling): name for spelling, name in ({name: name for name in names} | others).items()}


def column_named(header: str) -> str:
    """The column that a header means, or "".

    >>> [column_named(header) for header in ("Mfr Part #", "MTBF (years)", "Failure rate [FIT]", "fit_sr332", "price")]
    ['mpn', 'mtbf', 'fit', 'fit_sr332', '']
    """
    if time := TIME_WITH_UNIT.fullmatch(header):
        return time[1].lower()
    if header_key(header) in _RATE_HEADERS:
        return unit if (unit := header_unit(header).lower()) in ("fit", "fpmh") else ""
    return known_names().get(header_key(header), header.lower() if column_spec(header.lower()) else "")


def remedy_for_slip(header: str) -> str:
    """What to write instead, if an unknown header looks as if it was meant to set something."""
    if header_key(header) in _RATE_HEADERS:
        return "Name its unit: 'fit' is failures per 10^9 h, and 'fpmh' per 10^6 h."
    if header_key(header) in ("regex", "regexp"):
        return "Write 'pattern', with * for any run and ? for one character."
    meant = closest(header.lower(), list(dict.fromkeys(known_names().values())), _NEAR_MISS)
    return f"Did you mean '{meant}'?" if meant else ""


class Entries:
    """Gathers the entries of one file."""

    def __init__(self, file: str, decimal_mark: str | None = None) -> None:
        self.entries: list[Entry] = []
        self._file, self._decimal_mark = file, decimal_mark
        self._seen: dict[frozenset[tuple[str, str]], str] = {}

    def add(self, key: str, match: Mapping[str, str], given: Mapping[str, Any], place: str) -> Iterator[Fault]:
        """Yields each fault with the header that it is under. With a `match`, the key is only a name."""
        cells: dict[str, float | str] = {}
        yield from self._read_cells(given, cells)
        conditions = {name: folded_name(text) for name, text in (match or {ANY_NAME: key}).items()}
        for name in (name for name in match if name not in MATCH_COLUMNS):
            yield "match", f"{quoted(name)} is not a column that can be matched. {suggestion(name, MATCH_COLUMNS)}"
        if not any(conditions.values()):
            yield "", "this entry has no part number. Give one as 'mpn: DCX-1205', or a pattern as 'pattern: GRM*'."
        elif not match and _REGULAR_EXPRESSION.search(key):
            yield "", f"{quoted(key)} looks like a regular expression. Use * and ? alone, as in STM32F4*."
        elif (earlier := self._seen.setdefault(frozenset(conditions.items()), place)) != place:
            yield "", f"{quoted(key)} is already listed on {earlier}. Keep one of the two."
        elif cells:
            source = next((f" ({text})" for name, text in given.items() if text and column_named(name) == "source"), "")
            self.entries.append(Entry(key, conditions, cells, f"{self._file}: {quoted(key)}{source}"))

    def _read_cells(self, given: Mapping[str, Any], cells: dict[str, float | str]) -> Iterator[Fault]:
        """A blank sets nothing, so that a stub can be filled in bit by bit."""
        for header, value in given.items():
            name = column_named(header)
            try:
                if not name:
                    remedy = remedy_for_slip(header) or "Use a BOM column, such as category, type, fit or mtbf."
                    raise ValueError(f"{quoted(header)} is not a column that can be set here. {remedy}")
                if name in cells:
                    raise ValueError(f"'{name}' is given twice. Keep one of the two.")
                if name not in _REMARKS and value not in (None, ""):
                    cells |= self._cells(name, value, header_unit(header))
            except ValueError as error:
                yield header, str(error)
        try:
            check_kind(str(cells.get("category", "")), str(cells.get("type", "")))
        except ValueError as error:
            yield "type", str(error)

    def _cells(self, name: str, value: Any, unit: str) -> dict[str, float | str]:
        spec = column_spec(name)
        if name == "category" and "/" in str(value):
            category, _, kind = str(value).partition("/")
            return {"category": cell_value("category", category), "type": cell_value("type", kind)}
        if spec and spec.is_numeric and unit and _BARE_NUMBER.fullmatch(str(value)):
            value = f"{value} {unit}"
        if spec and spec.is_numeric and isinstance(value, str) and self._decimal_mark:
            value = spec.parse_number(value, self._decimal_mark)
        return {name: cell_value(name, value)}
