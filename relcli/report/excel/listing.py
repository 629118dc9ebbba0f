"""A table on a sheet of its own, with a frozen header and filters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from relcli._progress import report_progress
from relcli.report.document import Table
from relcli.report.excel.book import Book, Sheet
from relcli.report.excel.cells import LOOKS, Formula, line_count, row_height, text_width
from relcli.report.numbers import Format, shown

HEADER_ROW = 2
FIRST_ROW = HEADER_ROW + 1
MAX_ROWS = 1_048_576 - FIRST_ROW

_WIDEST_TEXT = 44
_WIDEST_WRAPPED = 52
_ROWS_MEASURED = 500
_FILTER_BUTTON = 4
_ROWS_PER_PROGRESS = 2000


@dataclass(frozen=True, eq=False)
class Field:
    """A column. In `formulas`, "" stands for none. `looks` is for the whole column, or for each cell."""

    heading: str
    values: Sequence[Any]
    format: Format = "text"
    looks: str | Sequence[str] = ""
    formulas: Sequence[str] = ()
    widest: int = _WIDEST_TEXT

    @property
    def alignment(self) -> str:
        return "indent" if self.format == "text" else "right"

    def width(self) -> int:
        sample = self.values[:: len(self.values) // _ROWS_MEASURED + 1]
        values = (value.value if isinstance(value, Formula) else value for value in sample)
        content = max((text_width(shown(value, self.format)) for value in values), default=0)
        words = [text_width(word) for word in self.heading.split()] or [0]
        heading = min(max(*words, (text_width(self.heading) + 3) // 2), _WIDEST_TEXT) + _FILTER_BUTTON
        # A number that doesn't fit shows as ####, and a live one may grow.
        return max(heading, min(content, self.widest) + 3)


def fields_of(table: Table) -> list[Field]:
    return [
        Field(column.heading, table.frame[column.key].tolist(), column.format, "wrap", widest=_WIDEST_WRAPPED)
        if column.wrap
        else Field(column.heading, table.frame[column.key].tolist(), column.format)
        for column in table.columns
    ]


def add_table_sheets(book: Book, name: str, lead: str, table: Table) -> list[Sheet]:
    """A table that is longer than a sheet goes on over more of them."""
    sheets = []
    for start in range(0, max(len(table.frame), 1), MAX_ROWS):
        part = Table(table.title, table.frame.iloc[start : start + MAX_ROWS], table.columns)
        sheets.append(book.add_sheet(name, lead, landscape=True))
        title = (table.title or name) + (f", from entry {start + 1:,}" if start else "")
        write_listing(sheets[-1], title, table.footnote, fields_of(part))
    return sheets


def write_listing(
    sheet: Sheet, title: str, remark: str, fields: Sequence[Field], frozen: int = 0, filters: bool = True
) -> None:
    page, count = sheet.page, len(fields[0].values)
    widths = [field.width() for field in fields]
    page.set_row(0, 26)
    sheet.write(0, 0, title, "title")
    write_wrapped(sheet, 1, 0, _leading(widths), remark, "quiet wrap")
    page.set_row(HEADER_ROW, 30)
    for column, (field, width) in enumerate(zip(fields, widths, strict=True)):
        page.set_column(column, column, width)
        alignment = "beside_filter" if filters and field.format != "text" else field.alignment
        sheet.write(HEADER_ROW, column, field.heading, f"header {alignment}")
        if field.format == "bar" and count:
            add_bars(sheet, FIRST_ROW, FIRST_ROW + count - 1, column)
    wrapped = [(field.values, width) for field, width in zip(fields, widths, strict=True) if field.looks == "wrap"]
    for entry in range(count):
        if wrapped:
            lines = max(line_count(shown(values[entry], "text"), width) for values, width in wrapped)
            page.set_row(FIRST_ROW + entry, row_height(lines))
        _write_entry(sheet, fields, entry)
        if entry and not entry % _ROWS_PER_PROGRESS:
            report_progress(f"Writing the sheet {sheet.name}", entry / count)
    page.freeze_panes(FIRST_ROW, frozen)
    page.repeat_rows(HEADER_ROW)
    # One rule draws the lines between rows, which saves a cell for each blank.
    ruled = {"type": "formula", "criteria": "TRUE", "format": sheet.book.file.add_format(LOOKS["ruled"])}
    page.conditional_format(HEADER_ROW, 0, HEADER_ROW + count, len(fields) - 1, ruled)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    if filters:
        page.autofilter(HEADER_ROW, 0, HEADER_ROW + count, len(fields) - 1)


def write_wrapped(sheet: Sheet, row: int, first: int, widths: Sequence[int], value: Any, looks: str) -> None:
    """Text across several columns. Excel doesn't fit a row's height to merged cells, so that is done here."""
    text = value.value if isinstance(value, Formula) else value
    sheet.page.set_row(row, row_height(line_count(text, sum(widths))))
    sheet.write_across(row, first, first + len(widths) - 1, value, looks)


def add_bars(sheet: Sheet, first: int, last: int, column: int) -> None:
    scale = {"min_type": "num", "min_value": 0, "max_type": "num", "max_value": 1}
    bars = {"type": "data_bar", "bar_color": "#a9c6e8", "bar_solid": True, **scale}
    sheet.page.conditional_format(first, column, last, column, bars)


def _write_entry(sheet: Sheet, fields: Sequence[Field], entry: int) -> None:
    row = FIRST_ROW + entry
    for column, field in enumerate(fields):
        value = field.values[entry]
        if field.formulas and (formula := field.formulas[entry]):
            value = Formula(formula, value)
        elif value is None or (isinstance(value, str) and not value):
            continue
        looks = field.looks if isinstance(field.looks, str) else field.looks[entry]
        sheet.write(row, column, value, f"{field.alignment} {looks}", field.format)


def _leading(widths: Sequence[int], total: int = 150) -> Sequence[int]:
    """The first columns, as many as a screen shows."""
    return next((widths[:count] for count in range(1, len(widths)) if sum(widths[: count + 1]) > total), widths)
