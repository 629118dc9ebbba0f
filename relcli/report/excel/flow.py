"""A document's blocks, one under another on a sheet."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any

from relcli.report.document import Block, Chart, Drawing, Fact, Facts, Heading, Notice, Table
from relcli.report.excel.book import Sheet
from relcli.report.excel.cells import MAX_ROW_HEIGHT, Formula, line_count, row_height, stored, text_width
from relcli.report.excel.listing import (
    Field,
    add_bars,
    add_table_sheets,
    fields_of,
    write_wrapped,
)
from relcli.report.numbers import counted

_MOST_ROWS_IN_FLOW = 40
_WIDEST_TABLE_IN_FLOW = 135
_NARROWEST_PAGE = 104
_EASY_WIDTH = 120
_WIDEST_PORTRAIT = 145
_FACT_WIDTHS = (24, 16, 10)
_WIDEST_LABEL = 40
_NARROWEST_FACT_TEXT = 66
_CHART_WIDTH = 720
_PIXELS_PER_INCH = 96
_POINTS_PER_PIXEL = 0.75
_EMPTY_ROW_HEIGHT = 15
# What fits between the margins of A4, height over width; and a column's unit of width in points.
_PAGE_SHAPES = {False: 1.42, True: 0.63}
_POINTS_PER_CHARACTER = 5.3


@dataclass(frozen=True)
class LiveFact:
    """A fact whose cell has a name for formulas to use. It holds a formula, or else an input."""

    name: str
    fact: Fact
    formula: str = ""


@dataclass(frozen=True)
class ChartedTable:
    """A short table under a native chart, `pixels` high. `chart` is also given the row of the first entry."""

    table: Table
    chart: Callable[[Table, Sheet, int], Any]
    pixels: int = 330


@dataclass(frozen=True)
class LiveNotice:
    """It is red unless it shows the text that is stored with it."""

    formula: Formula


Item = Block | Sequence[LiveFact] | ChartedTable | LiveNotice


def write_flow(sheet: Sheet, title: str, items: Sequence[Item]) -> None:
    """A table that is too long or too wide to share its columns with others gets a sheet of its own."""
    flow = _Flow(sheet, items)
    flow.text(title, "title wrap", scale=1.7)
    for previous, item, following in zip([None, *items], items, [*items[1:], None], strict=False):
        flow.skip(5 if isinstance(previous, Heading | Notice) and not isinstance(item, Heading) else 12)
        flow.keep_together(_room_to_start(item) + _room_to_start(following) * isinstance(item, Heading))
        flow.add(item)
    flow.finish()


def _room_to_start(item: Item | None) -> float:
    """The height, in points, that should be left on a printed page for an item to begin there."""
    if isinstance(item, ChartedTable):
        return item.pixels * _POINTS_PER_PIXEL + _room_to_start(item.table)
    rows = len(item.frame) if isinstance(item, Table) and _in_flow(item) else 0
    return row_height(1) * min(rows + 3, 19)


def _sheet_name(table: Table, heading: str) -> str:
    """A title's first clause."""
    return re.split("[:,;(]", table.title or heading)[0]


def _in_flow(table: Table) -> bool:
    short = len(table.frame) <= _MOST_ROWS_IN_FLOW
    return short and sum(map(_least_width, fields_of(table))) <= _WIDEST_TABLE_IN_FLOW


def _column_widths(items: Sequence[Item]) -> list[int]:
    """Tables share the columns, so long text gives way: it wraps."""
    tables = [fields_of(item) for item in items if isinstance(item, Table) and _in_flow(item)]
    tables += [fields_of(item.table) for item in items if isinstance(item, ChartedTable)]
    labels = [text_width(fact.label) + 2 for item in items if isinstance(item, Facts) for fact in item.facts]
    needs = [[min(max(labels, default=0), _WIDEST_LABEL)], _FACT_WIDTHS]
    needs += [[_least_width(field) for field in fields] for fields in tables]
    widths = [max(column) for column in zip_longest(*needs, fillvalue=0)]
    # A last column of text runs on over the rest of the page, so it needs no more.
    wanted = ([field.width() for field in fields[:-1]] for fields in tables)
    wishes = [max(column) for column in zip_longest(widths, *wanted, fillvalue=0)]
    while sum(widths) < _EASY_WIDTH and widths != wishes:
        widths[max(range(len(widths)), key=lambda column: wishes[column] / widths[column])] += 1
    last_texts = (sum(widths[: len(fields) - 1]) + fields[-1].width() for fields in tables)
    page = max(_NARROWEST_PAGE, min(max(last_texts, default=0), _EASY_WIDTH))
    spare = max(page - sum(widths), _NARROWEST_FACT_TEXT - sum(widths[1:]))
    return [*widths, spare] if spare > 0 else widths


def _least_width(field: Field) -> int:
    return min(field.width(), 18) if field.format == "text" else field.width()


class _Flow:
    def __init__(self, sheet: Sheet, items: Sequence[Item]) -> None:
        self.sheet, self.page = sheet, sheet.page
        self.widths = _column_widths(items)
        self.row = 0
        self.heading = ""
        self.landscape = sum(self.widths) > _WIDEST_PORTRAIT
        self.page_height = sum(self.widths) * _POINTS_PER_CHARACTER * _PAGE_SHAPES[self.landscape]
        self.filled = 0.0
        self.breaks: list[int] = []

    def add(self, item: Item) -> None:
        match item:
            case Heading(text):
                self.heading = text
                self.text(text, "heading", scale=1.4)
            case Notice(text, level):
                self.text(text, level, scale=1.0 if level == "info" else 1.12)
            case LiveNotice(formula):
                self._live_notice(formula)
            case Facts(title, facts):
                self._caption(title)
                for fact in facts:
                    self._fact(fact, fact.value)
            case Table():
                (self._table if _in_flow(item) else self._link_to)(item)
            case ChartedTable():
                self._charted_table(item)
            case Chart():
                self._picture(item)
            case Drawing(title):
                self.text(f"{title or 'The diagram'}: see the HTML report (-o report.html).", "quiet wrap")
            case _:
                for live in item:
                    self._live_fact(live)

    def finish(self) -> None:
        for column, width in enumerate(self.widths):
            self.page.set_column(column, column, width)
        self.page.hide_gridlines(2)
        self.page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.page.print_area(0, 0, self.row, len(self.widths) - 1)
        self.page.set_h_pagebreaks(self.breaks)
        if self.landscape:
            self.page.set_landscape()

    def _advance(self, height: float) -> None:
        """Close the row that was just written."""
        self.keep_together(height)
        self.page.set_row(self.row, min(height, MAX_ROW_HEIGHT))
        self.filled += height
        self.row += 1

    def skip(self, height: float) -> None:
        # A streamed row keeps its height only if it has a cell.
        self.sheet.write(self.row, 0, "")
        self._advance(height)

    def text(self, value: str | Formula, looks: str, scale: float = 1.0) -> None:
        """`scale` is the size of its letters, against the usual ones."""
        write_wrapped(self.sheet, self.row, 0, self.widths, value, looks)
        lines = line_count(str(stored(value)), int(sum(self.widths) / scale))
        self._advance(row_height(lines) * scale)

    def keep_together(self, height: float) -> None:
        if self.filled and self.filled + height > self.page_height:
            self.breaks.append(self.row)
            self.filled = 0

    def _caption(self, title: str) -> None:
        if title:
            self.text(title, "caption wrap", scale=1.1)

    def _live_notice(self, formula: Formula) -> None:
        changed = self.sheet.book.file.add_format({"font_color": "#9c1c1c", "bg_color": "#fdeaea"})
        rule = {"type": "cell", "criteria": "!=", "value": f'"{formula.value}"', "format": changed}
        self.page.conditional_format(self.row, 0, self.row, 0, rule)
        self.text(formula, "quiet wrap")

    def _live_fact(self, live: LiveFact) -> None:
        self.sheet.book.file.define_name(live.name, f"={self.sheet.prefix}$B${self.row + 1}")
        value = Formula(live.formula, live.fact.value) if live.formula else live.fact.value
        self._fact(live.fact, value, "" if live.formula else "input")

    def _fact(self, fact: Fact, value: Any, value_looks: str = "") -> None:
        looks, last = "ruled wrap" + " headline" * fact.headline, len(self.widths) - 1
        self.sheet.write(self.row, 0, fact.label, looks if fact.headline else f"{looks} quiet")
        if isinstance(value, Formula) or not isinstance(stored(value), str):
            self.sheet.write(self.row, 1, value, f"{looks} right {value_looks}", fact.format)
            first, text, looks = 2, fact.after, f"{looks} regular indent"
        else:
            first, text = 1, f"{stored(value) or '-'} {fact.after}".strip()
        self.sheet.write_across(self.row, first, last, text, looks)
        lines = max(line_count(text, sum(self.widths[first:])), line_count(fact.label, self.widths[0] + 1))
        self._advance(row_height(lines) * (1.3 if fact.headline else 1))

    def _table(self, table: Table) -> int:
        """Returns the row of its first entry."""
        self._caption(table.title)
        fields = fields_of(table)
        self._table_row(fields, [field.heading for field in fields], "header")
        first = self.row
        for values in zip(*(field.values for field in fields), strict=True):
            self._table_row(fields, values, "ruled wrap")
        for column, field in enumerate(fields):
            if field.format == "bar" and self.row > first:
                add_bars(self.sheet, first, self.row - 1, column)
        if table.footnote:
            self.text(table.footnote, "quiet wrap")
        return first

    def _table_row(self, fields: Sequence[Field], values: Sequence[Any], looks: str) -> None:
        lines = 1
        for column, (field, value) in enumerate(zip(fields, values, strict=True)):
            # A last column of text takes the rest of the page.
            last = len(self.widths) - 1 if field is fields[-1] and field.format == "text" else column
            if last > column:
                self.sheet.write_across(self.row, column, last, value, f"{looks} {field.alignment}")
            else:
                self.sheet.write(self.row, column, value, f"{looks} {field.alignment}", field.format)
            if isinstance(text := stored(value), str):
                lines = max(lines, line_count(text, sum(self.widths[column : last + 1])))
        self._advance(row_height(lines))

    def _link_to(self, table: Table) -> None:
        for sheet in add_table_sheets(self.sheet.book, _sheet_name(table, self.heading), self.sheet.lead, table):
            text = f"{table.title or sheet.name} ({counted(len(table.frame), 'row')}): see the sheet '{sheet.name}'"
            link = self.sheet.book.style("link")
            self.page.write_url(self.row, 0, f"internal:{sheet.prefix}A1", link, stored(text))
            self._advance(row_height(1))

    def _charted_table(self, item: ChartedTable) -> None:
        top = self._make_room(item.pixels + 14)
        chart = item.chart(item.table, self.sheet, self._table(replace(item.table, title="")))
        chart.set_size({"width": _CHART_WIDTH, "height": item.pixels})
        self.page.insert_chart(top, 0, chart, {"y_offset": 3, "description": item.table.title})

    def _picture(self, chart: Chart) -> None:
        from matplotlib.image import imread

        from relcli.report.pictures import DOTS_PER_INCH, picture

        png = picture(chart, "png")
        height, width = imread(io.BytesIO(png)).shape[:2]
        scale = _CHART_WIDTH / width * DOTS_PER_INCH / _PIXELS_PER_INCH
        image = {"image_data": io.BytesIO(png), "x_scale": scale, "y_scale": scale, "description": stored(chart.title)}
        self.page.insert_image(self._make_room(height * _CHART_WIDTH / width), 0, "chart.png", image)

    def _make_room(self, pixels: float) -> int:
        """Returns the first of the rows that it leaves empty."""
        rows = math.ceil(pixels * _POINTS_PER_PIXEL / _EMPTY_ROW_HEIGHT)
        self.keep_together(rows * _EMPTY_ROW_HEIGHT)
        for _ in range(rows):
            self.skip(_EMPTY_ROW_HEIGHT)
        return self.row - rows
