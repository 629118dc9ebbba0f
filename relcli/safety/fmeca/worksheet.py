"""Finding the worksheet in a workbook, and reading its rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from relcli._errors import InputError, LimitError, Problem
from relcli._progress import report_progress
from relcli.files.grid import ERROR_CELLS, describe_error_cell
from relcli.files.headings import MAX_ROWS_ABOVE_HEADER, header_key
from relcli.files.source import PathLike, read_source
from relcli.safety.fmeca.items import Place, place_of
from relcli.safety.fmeca.keys import Key
from relcli.safety.fmeca.layout import FORMAT, MARK, MAX_WORKSHEET_ROWS, headings
from relcli.safety.fmeca.workbook import Row, Workbook

_MARKED = re.compile(rf"Key \({MARK} (\d{{1,6}})\)")
_NEEDED = ("unit", "item", "mode", "status", "part", "item_fit", "ratio", "review")


@dataclass(eq=False)
class SheetRow:
    """`texts` are its cells by the key of their heading, and `entries` those that were read as a number or a word."""

    number: int
    texts: dict[str, str] = field(default_factory=dict)
    formulas: frozenset[str] = frozenset()
    entries: dict[str, float | str] = field(default_factory=dict)
    key: Key = field(default_factory=Key)
    has_entries: bool = False

    def __getitem__(self, key: str) -> str:
        return self.texts.get(key, "")

    @cached_property
    def place(self) -> Place:
        return place_of(self["unit"], self["item"])


@dataclass(frozen=True, eq=False)
class Worksheet:
    """`rows` leaves out those that name no failure mode, such as the engineer's notes and totals."""

    workbook: Workbook
    sheet: str
    header_row: int
    last_row: int
    columns: dict[str, int]
    rows: list[SheetRow]
    warnings: list[str]


def is_worksheet(path: PathLike) -> bool:
    try:
        return bool(_marked_sheets(Workbook(read_source(path))))
    except InputError:
        return False


def read_worksheet(workbook: Workbook) -> Worksheet:
    name = workbook.source.name
    report_progress(f"Reading {name}")
    sheet, header_row, header = _find(workbook)
    columns = _columns(name, header_row, header)
    filled = ((number, row) for number, row in workbook.rows(sheet) if row.texts or row.formulas)
    body = dict(islice(((number, row) for number, row in filled if number > header_row), MAX_WORKSHEET_ROWS + 1))
    check_rows(name, len(body))
    for column, merged in workbook.merges(sheet):
        if merged and merged[0] in body and (text := body[merged[0]].texts.get(column)):
            for number in filter(body.__contains__, merged):
                body[number].texts[column] = text
    rows: list[SheetRow] = []
    problems: list[Problem] = []
    warnings = list(_absent(name, columns))
    for number, cells in body.items():
        row = _sheet_row(number, cells, columns)
        if row["item"] and (row["mode"] or row.key.mode):
            problems += _read_entries(name, row)
            rows.append(row)
        elif _is_half_a_mode(row):
            blank = headings()["mode" if row["item"] else "item"].text
            problems.append(
                Problem("the row has entries, but this cell is blank", "Fill it in.", name, number, None, blank)
            )
        elif (row["item"] or row["mode"]) and row.has_entries:
            warnings.append(str(Problem("the row is not counted", "A mode needs an Item and a name.", name, number)))
    if problems:
        raise InputError(*problems)
    last_row = max([header_row, *body, *(merged[-1] for _, merged in workbook.merges(sheet) if merged)])
    return Worksheet(workbook, sheet, header_row, last_row, columns, rows, warnings)


def check_rows(name: str, count: int) -> None:
    if count > MAX_WORKSHEET_ROWS:
        message = f"the worksheet is longer than the limit of {MAX_WORKSHEET_ROWS:,} rows"
        raise LimitError(Problem(message, "Keep one for each unit.", name))


def _marked_sheets(workbook: Workbook) -> list[tuple[str, int, Row, int]]:
    """Each sheet that has the mark, with its header's number and cells, and its format."""
    found = []
    for sheet in workbook.sheets:
        for number, row in islice(workbook.rows(sheet), MAX_ROWS_ABOVE_HEADER):
            if mark := next(filter(None, map(_MARKED.fullmatch, row.texts.values())), None):
                found.append((sheet, number, row, int(mark[1])))
                break
    return found


def _find(workbook: Workbook) -> tuple[str, int, Row]:
    name, heading, found = workbook.source.name, headings()["key"].text, _marked_sheets(workbook)
    if not found:
        remedy = f"If it is one, restore the heading '{heading}'. If not, name another file with --worksheet."
        raise InputError(Problem("this workbook is not an FMECA worksheet of relcli's", remedy, name))
    if len(found) > 1:
        remedy = f"Clear the heading '{heading}' on each copy."
        raise InputError(Problem(f"{len(found)} sheets are marked as the worksheet", remedy, name))
    sheet, number, header, version = found[0]
    if version != FORMAT:
        message = f"the worksheet has format {version}, and this relcli reads format {FORMAT}"
        raise InputError(Problem(message, "Upgrade relcli.", name))
    return sheet, number, header


def _columns(name: str, number: int, header: Row) -> dict[str, int]:
    known = {header_key(heading.text, keep_brackets=True): key for key, heading in headings().items()}
    columns: dict[str, int] = {}
    problems = []
    for column, text in header.texts.items():
        if (key := known.get(header_key(text, keep_brackets=True))) and columns.setdefault(key, column) != column:
            problems.append(Problem("this heading is there twice", "Rename your own.", name, number, None, text))
    for key in (key for key in _NEEDED if key not in columns):
        problems.append(Problem(f"no column is headed '{headings()[key].text}'", "Restore it.", name, number))
    if problems:
        raise InputError(*problems)
    return columns


def _absent(name: str, columns: Mapping[str, int]) -> Iterator[str]:
    if absent := [heading.text for key, heading in headings().items() if heading.parse and key not in columns]:
        yield str(Problem(f"no column is headed {', '.join(absent)}", "Such entries count as blank.", name))


def _sheet_row(number: int, cells: Row, columns: dict[str, int]) -> SheetRow:
    texts = {key: cells.texts[column] for key, column in columns.items() if column in cells.texts}
    formulas = frozenset(key for key, column in columns.items() if column in cells.formulas)
    row = SheetRow(number, texts, formulas)
    row.has_entries = len(cells.texts) > len(texts) or any(headings()[key].owner == "engineer" for key in texts)
    row.key = Key.read(row["key"], row.place)
    return row


def _is_half_a_mode(row: SheetRow) -> bool:
    typed = (key for key in row.texts if key not in row.formulas and headings()[key].owner != "relcli")
    return any(headings()[key].parse for key in typed)


def _read_entries(name: str, row: SheetRow) -> Iterator[Problem]:
    for key, text in row.texts.items():
        heading = headings()[key]
        if text in ERROR_CELLS and (heading.parse or key in ("unit", "item", "mode")):
            yield Problem(*describe_error_cell(text), name, row.number, None, heading.text)
        elif heading.parse:
            try:
                row.entries[key] = heading.parse(text)
            except ValueError as error:
                yield Problem(str(error), "", name, row.number, None, heading.text)
