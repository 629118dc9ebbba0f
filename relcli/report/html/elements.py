"""What the templates need worked out for a block: a table's cells, and a chart as inline SVG."""

from __future__ import annotations

import math
import re
from numbers import Real
from typing import Any, NamedTuple

from markupsafe import Markup

from relcli.report.document import Chart, Table
from relcli.report.numbers import Format, shown

MAX_TABLE_ROWS = 5000

_FEWEST_SORTABLE_ROWS = 4
# Matplotlib numbers its groups afresh in each picture, and a page may not repeat an id.
_GROUP_ID = re.compile(r'<g id="[^"]*"')
_PAGE_WIDE_STYLE = re.compile(r"<style.*?</style>", re.DOTALL)


class Cell(NamedTuple):
    """`number` is what it sorts by; `bar` is the length of its bar, in percent."""

    text: str
    number: str = ""
    bar: int | None = None


def kind(block: object) -> str:
    return type(block).__name__


def rows(table: Table) -> list[tuple[Cell, ...]]:
    frame = table.frame.iloc[:MAX_TABLE_ROWS]
    columns = ([_cell(value, column.format) for value in frame[column.key].tolist()] for column in table.columns)
    return list(zip(*columns, strict=True))


def sortable(table: Table) -> bool:
    return len(table.frame) >= _FEWEST_SORTABLE_ROWS


def rows_left_out(table: Table) -> str:
    if len(table.frame) <= MAX_TABLE_ROWS:
        return ""
    return f"These are the first {MAX_TABLE_ROWS:,} of {len(table.frame):,} rows. The Excel report has them all."


def inline_svg(chart: Chart) -> Markup:
    from relcli.report.pictures import picture

    svg = picture(chart, "svg", titled=False).decode()
    return Markup(_PAGE_WIDE_STYLE.sub("", _GROUP_ID.sub("<g", svg[svg.index("<svg") :]), count=1))


def _cell(value: Any, style: Format) -> Cell:
    text = shown(value, style)
    if style == "text" or not isinstance(value, Real) or math.isnan(number := float(value)):
        return Cell(text)
    key = f"{number:.15g}".replace("inf", "Infinity")
    return Cell(text, key, round(100 * min(abs(number), 1)) if style == "bar" else None)
