"""A document as lines for a terminal or a pipe.

Tables are laid out here because Rich's cut numbers short on a narrow screen, and take minutes on 100,000 rows.
"""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size

from relcli.report.document import Block, Column, Document, Fact, Facts, Heading, Notice, Table
from relcli.report.numbers import is_blank, shown
from relcli.report.text import printable

STANDARD_WIDTH = 80

_GAP = "  "
_BAR_WIDTH = 10
_NARROWEST_TEXT = 8
_NOTICE_COLOURS = {"info": None, "good": "green", "warning": "yellow", "alert": "red"}


class Line(NamedTuple):
    text: str
    bold: bool = False
    colour: str | None = None


def terminal_lines(document: Document, width: int) -> Iterator[Line]:
    return _lines(document.title, document.screen(), width)


def height(title: str, blocks: Sequence[Block]) -> int:
    """On a standard screen, so that what a view chooses to show is the same everywhere."""
    return len(list(_lines(title, blocks, STANDARD_WIDTH)))


def _lines(title: str, blocks: Sequence[Block], width: int) -> Iterator[Line]:
    yield from (Line(text, bold=True) for text in _wrapped(title, width))
    previous: Block | None = None
    for block in blocks:
        if lines := list(_block_lines(block, width)):
            if not (isinstance(block, Notice) and isinstance(previous, Notice)):
                yield Line("")
            yield from lines
            previous = block


def _block_lines(block: Block, width: int) -> Iterator[Line]:
    match block:
        case Heading(text):
            yield from (Line(part, bold=True, colour="cyan") for part in _wrapped(text, width))
        case Notice(text, level):
            yield from (Line(part, level == "alert", _NOTICE_COLOURS[level]) for part in _wrapped(text, width))
        case Facts(title, facts):
            yield from (Line(part, bold=True) for part in _wrapped(title, width))
            yield from _fact_lines(facts, width)
        case Table():
            yield from _table_lines(block, width)


def _fact_lines(facts: Sequence[Fact], width: int) -> Iterator[Line]:
    label_width = max((cell_len(printable(fact.label)) for fact in facts), default=0)
    for fact in facts:
        text = f"{shown(fact.value, fact.format)} {fact.after}"
        parts = _wrapped(text, max(width - label_width - len(_GAP), width // 3))
        for label, part in zip_longest([printable(fact.label)], parts, fillvalue=""):
            yield Line(f"{set_cell_size(label, label_width)}{_GAP}{part}", bold=fact.headline)


def _table_lines(table: Table, width: int) -> Iterator[Line]:
    cells = [[_cell(value, column) for value in table.frame[column.key].tolist()] for column in table.columns]
    widths = _column_widths(table.columns, cells, width)
    yield from (Line(part, bold=True) for part in _wrapped(table.title, width))
    headings = [printable(column.heading) for column in table.columns]
    yield from (Line(text, colour="cyan") for text in _row_lines(headings, table.columns, widths, heading=True))
    for row in zip(*cells, strict=True):
        yield from map(Line, _row_lines(row, table.columns, widths))
    yield from map(Line, _wrapped(table.footnote, width))


def _cell(value: Any, column: Column) -> str:
    text = printable(shown(value, column.format))
    if column.format != "bar":
        return text
    halves = 0 if is_blank(value) else round(2 * _BAR_WIDTH * min(abs(value), 1))
    return f"{text:>7} " + "█" * (halves // 2) + "▌" * (halves % 2)


def _column_widths(columns: Sequence[Column], cells: list[list[str]], width: int) -> list[int]:
    """Natural widths. To fit the screen, headings wrap and the widest text columns give way."""
    widths, floors = [], []
    for column, texts in zip(columns, cells, strict=True):
        content = max(map(cell_len, texts), default=0)
        longest_word = max(map(cell_len, column.heading.split()), default=0)
        widths.append(max(content, cell_len(column.heading)))
        floors.append(min(widths[-1], _NARROWEST_TEXT) if column.format == "text" else max(content, longest_word))
    widths = [max(min(natural, width), floor) for natural, floor in zip(widths, floors, strict=True)]
    for _ in range(sum(widths) + len(_GAP) * (len(widths) - 1) - width):
        if not (yielding := [at for at, floor in enumerate(floors) if widths[at] > floor]):
            break
        widths[max(yielding, key=widths.__getitem__)] -= 1
    return widths


def _row_lines(
    row: Sequence[str], columns: Sequence[Column], widths: list[int], heading: bool = False
) -> Iterator[str]:
    stacks = [
        _wrapped(text, width) if (heading or column.wrap) and cell_len(text) > width else [text]
        for text, column, width in zip(row, columns, widths, strict=True)
    ]
    for texts in zip_longest(*stacks, fillvalue=""):
        yield _GAP.join(map(_fitted, texts, columns, widths)).rstrip()


def _fitted(text: str, column: Column, width: int) -> str:
    padding = width - cell_len(text)
    if padding < 0:
        return set_cell_size(text, width - 1) + "…"
    return text + " " * padding if column.format in ("text", "bar") else " " * padding + text


def _wrapped(text: str, width: int) -> list[str]:
    # A no-break space keeps a figure with its unit.
    joined = printable(text).replace(" %", "\xa0%").replace(" °C", "\xa0°C")
    wide = cell_len(joined) > len(joined)
    lines = _wrapped_by_cells(joined, width) if wide else textwrap.wrap(joined, width, break_on_hyphens=False)
    return [line.replace("\xa0", " ") for line in lines]


def _wrapped_by_cells(text: str, width: int) -> list[str]:
    """textwrap counts characters, and a Chinese, Japanese or Korean one takes two cells."""
    lines: list[str] = []
    for word in (piece for whole in text.split(" ") if whole for piece in chop_cells(whole, width)):
        if lines and cell_len(longer := f"{lines[-1]} {word}") <= width:
            lines[-1] = longer
        else:
            lines.append(word)
    return lines
