"""The columns of a life-data file: finding them, and reading their cells with every fault noted."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from relcli._errors import InputError, Problem, quoted
from relcli.files.decimal_mark import find_decimal_mark
from relcli.files.grid import Texts
from relcli.files.headings import header_key
from relcli.files.source import PathLike, Source, read_source
from relcli.files.tables import TextTable, locate_table, read_table
from relcli.life.arguments import hours_in
from relcli.life.data import Mask
from relcli.life.families import Floats

LOGGED_HOURS = ("hours", "operating hours", "unit hours", "total hours", "hrs", "run hours", "running hours")
_UNIT_WORDS = ("hours", "minutes", "days", "weeks", "months", "years", "seconds", "cycles", "km", "miles", "operations")

# In each role, an earlier header is preferred.
HEADERS = {
    "time": (
        *("time", "times", "time to failure", "failure time", "failure times", "ttf", "life", "lifetime", "age"),
        *("state end time", "operating time", "duration", "mileage", "distance", *LOGGED_HOURS, *_UNIT_WORDS),
        *(f"{stem} {unit}" for stem in ("time", "life", "age") for unit in ("h", *_UNIT_WORDS)),
        *(f"{unit} to failure" for unit in _UNIT_WORDS),
        *("zeit", "temps", "시간", "고장시간", "時間", "时间", "t"),
    ),
    "start": ("start", "from", "lower", "left", "interval start", "start time", "last inspected"),
    "end": ("end", "to", "upper", "right", "interval end", "end time"),
    "status": ("status", "state", "state f or s", "event", "outcome", "f/s", "result", "상태"),
    "censor": ("censor", "cens", "censoring", "type"),
    "failed": ("failed", "failure", "fail", "is failed"),
    "suspended": ("suspended", "censored", "suspension", "right censored", "is censored", "survived"),
    "failures": ("failures", "number failed", "number of failures", "고장개수"),
    "suspensions": ("suspensions", "removed", "withdrawn", "number suspended", "survivors"),
    "count": ("count", "quantity", "qty", "frequency", "freq", "number in state", "units", "anzahl", "개수"),
    "temp": ("temp", "temperature", "temp c", "temperature c", "celsius", "온도"),
    "stress": ("stress", "voltage", "volts", "load", "pressure", "current"),
    "humidity": ("humidity", "rh", "relative humidity"),
}
_REMARKS = ("id", "no", "i", "serial", "serialnumber", "sn", "unit", "name", "site", "note", "notes", "comment")
_BRACKETED = re.compile(r"[(\[]\s*(?:in )?([^()\[\]]{1,30}?)\s*[)\]]")
_MOST_PROBLEMS = 1000


class Columns:
    """A table's columns by role. Faults gather until `check`."""

    def __init__(self, path: PathLike, sheet: str | None, encoding: str | None) -> None:
        self.table = _read(path, sheet, encoding)
        self._places = {role: at for role, words in HEADERS.items() if (at := self.table.find(*words)) is not None}
        self._used: set[int] = set()
        self._problems: dict[tuple[int, int], Problem] = {}
        if not len(self.table):
            raise self.error("the table has no rows", "Put a row for each unit below the header.")

    def __contains__(self, role: str) -> bool:
        return role in self._places

    def first_of(self, *roles: str) -> str | None:
        return next((role for role in roles if role in self), None)

    def header(self, role: str) -> str:
        return self.table.headers[self._places[role]]

    def unit(self, role: str) -> str:
        """As the header gives it: in brackets, or as a word."""
        header = self.header(role)
        if match := _BRACKETED.search(header):
            return match[1]
        word = next((word for word in re.findall(r"[a-z]+", header.casefold()) if word in _UNIT_WORDS), "")
        return "h" if hours_in(word) == 1 and word else word

    def texts(self, role: str) -> Texts:
        self._used.add(self._places[role])
        return self.table.columns[self._places[role]]

    def numbers(self, role: str, parse: Callable[[str, str | None], float], texts: Texts | None = None) -> Floats:
        """NaN for a blank cell, and for a bad one. `texts` stands in for the column's own."""
        texts = self.texts(role) if texts is None else texts
        numbers, mark = np.full(len(texts), np.nan), self.table.decimal_mark
        if mark != "," and "_" not in "".join(texts):
            with suppress(ValueError):
                numbers = np.array([text or "nan" for text in texts], dtype=float)
        parsed: dict[str, float | str] = {}
        for line in np.flatnonzero(~np.isfinite(numbers) & (texts != "")).tolist():
            if (text := texts[line]) not in parsed:
                try:
                    parsed[text] = parse(text, mark)
                except ValueError as error:
                    parsed[text] = str(error)
            value = parsed[text]
            numbers[line] = math.nan if isinstance(value, str) else value
            if isinstance(value, str):
                self._note(role, line, value, "")
        return numbers

    def refuse(self, role: str, rows: Mask, message: str, remedy: str) -> None:
        """`message` may have {} for the cell. A cell that already has a fault gets no other."""
        texts = self.texts(role)
        for line in np.flatnonzero(rows)[:_MOST_PROBLEMS].tolist():
            self._note(role, line, message.format(quoted(texts[line])), remedy)

    def error(self, message: str, remedy: str) -> InputError:
        return InputError(Problem(message, remedy, self.table.name))

    def check(self) -> None:
        if self._problems:
            raise InputError(*(problem for _, problem in sorted(self._problems.items())))

    @property
    def warnings(self) -> tuple[str, ...]:
        """A status column under an unknown name would turn every suspension into a failure, so none is passed over."""
        unused = [
            quoted(header or "(no header)")
            for at, header in enumerate(self.table.headers)
            if at not in self._used and header_key(header) not in _REMARKS and self.table.columns[at].any()
        ]
        if not unused:
            return self.table.warnings
        message = f"{'this column is' if len(unused) == 1 else 'these columns are'} not used: {', '.join(unused[:10])}"
        return (*self.table.warnings, str(Problem(message, file=self.table.file.name)))

    def _note(self, role: str, line: int, message: str, remedy: str) -> None:
        if len(self._problems) < _MOST_PROBLEMS:
            problem = Problem(message, remedy, self.table.name, int(self.table.rows[line]), column=self.header(role))
            self._problems.setdefault((line, self._places[role]), problem)


def _read(path: PathLike, sheet: str | None, encoding: str | None) -> TextTable:
    """A single column needs no header that we know: it can only be the times."""
    words = ["time", "status", "count", "start", "end", *(word for words in HEADERS.values() for word in words)]
    source = read_source(path)
    try:
        return read_table(source, header_words=words, sheet=sheet, encoding=encoding)
    except InputError:
        if (times := _read_list(source, sheet, encoding)) is None:
            raise
        return times


def _read_list(source: Source, sheet: str | None, encoding: str | None) -> TextTable | None:
    found = locate_table(source, lambda _: False, sheet, encoding)
    filled = [column for column in found.grid.columns if column.any()]
    if len(filled) != 1:
        return None
    first = filled[0][0]
    body = slice(int(first[:1].isalpha()), None)
    unit = _BRACKETED.search(first)
    mark = None if found.is_workbook else find_decimal_mark(filled)
    headers = (f"time {unit[0]}" if unit else "time",)
    return TextTable(
        source.name, source.file, headers, (filled[0][body],), found.grid.rows[body], mark, "", found.warnings
    )
