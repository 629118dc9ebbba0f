"""A fault tree as SVG, in the usual symbols."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from rich.cells import cell_len, chop_cells, set_cell_size

from relcli.report.numbers import shown
from relcli.report.text import printable
from relcli.report.views.fta_pages import MAX_DRAWN_PAGES, Box, Pages, paged
from relcli.system.fault_tree.analysis import FaultTreeAnalysis
from relcli.system.fault_tree.tree import Connective, Gate

_COLUMN, _LEVEL, _MARGIN = 122, 136, 6
_BOX_WIDTH, _BOX_HEIGHT, _LINE, _SYMBOL_HEIGHT, _STEM = 114, 70, 13, 34, 8
_CELLS_IN_A_LINE, _TEXT_LINES = 18, 4
_TITLE_HEIGHT = 30
_NARROWEST_FILE = 420
_INK, _QUIET, _GATE_FILL, _SYMBOL_FILL = "#17365d", "#566372", "#f3f6fa", "#dce8f6"
_STYLE = 'font-family="Segoe UI, Helvetica Neue, Arial, sans-serif" font-size="11" text-anchor="middle"'

# Outlines, from the middle of the symbol's top edge.
_AND = "M-18 34V18A18 18 0 0 1 18 18V34Z"
_OR = "M-19 34Q-19 10 0 0Q19 10 19 34Q0 24-19 34Z"
_HEXAGON = "M0 0L18 9V25L0 34L-18 25V9Z"
_CIRCLE = "M0 0A16 16 0 0 0 0 32A16 16 0 0 0 0 0Z"
_OVAL = "M0 0A26 13 0 0 0 0 26A26 13 0 0 0 0 0Z"
_HOUSE = "M0 0L19 12V32H-19V12Z"
_TRIANGLE = "M0 0L21 32H-21Z"
_NEGATION = "M0-8A4 4 0 0 0 0 0A4 4 0 0 0 0-8Z"
_OUTLINES = {
    Connective.OR: _OR,
    Connective.AT_LEAST: _OR,
    Connective.CARDINALITY: _OR,
    Connective.IMPLY: _OR,
    Connective.XOR: _OR,
    Connective.IFF: _OR,
    Connective.NOR: _OR + _NEGATION,
    Connective.NAND: _AND + _NEGATION,
    Connective.NOT: _TRIANGLE + _NEGATION,
    Connective.INHIBIT: _HEXAGON,
}


class _Page(NamedTuple):
    title: str
    width: int
    height: int
    content: str


def page_drawings(analysis: FaultTreeAnalysis) -> tuple[list[tuple[str, str]], list[str]]:
    """The title and the SVG of each page, and remarks on what is left out."""
    pages, remarks = _pages(analysis)
    return [(page.title, _svg(page.width, page.height, page.title, page.content)) for page in pages], remarks


def whole_drawing(analysis: FaultTreeAnalysis) -> tuple[str, list[str]]:
    """The pages one below the other, as a file of their own, and remarks on what is left out."""
    pages, remarks = _pages(analysis)
    parts, top = [], 0
    for page in pages:
        title = _text(_MARGIN, top + 20, page.title, 'font-size="13" font-weight="600" text-anchor="start"')
        parts += [title, f'<g transform="translate(0 {top + _TITLE_HEIGHT})">{page.content}</g>']
        top += _TITLE_HEIGHT + page.height
    for remark in remarks:
        parts.append(_text(_MARGIN, top + 20, remark, 'text-anchor="start"'))
        top += _TITLE_HEIGHT
    width = max(_NARROWEST_FILE, *(page.width for page in pages), *(6 * len(remark) for remark in remarks))
    return _svg(width, top, analysis.top, '<rect width="100%" height="100%" fill="#fff"/>' + "".join(parts)), remarks


def _pages(analysis: FaultTreeAnalysis) -> tuple[list[_Page], list[str]]:
    pages = paged(analysis._tree, analysis.top)
    painter = _Painter(analysis, pages)
    drawn = []
    for number, boxes in enumerate(pages.boxes, 1):
        name, done = boxes[0].part
        title = f"Page {number}: {name}{', continued' if done else ''}" if len(pages.boxes) > 1 else name
        width = _COLUMN * (int(max(box.column for box in boxes)) + 1) + 2 * _MARGIN
        height = _LEVEL * max(box.level for box in boxes) + _BOX_HEIGHT + _STEM + _SYMBOL_HEIGHT + 2 * _MARGIN
        drawn.append(_Page(title, width, height, "".join(part for box in boxes for part in painter.parts(box))))
    if pages.whole:
        return drawn, []
    count = len({name for name, _ in pages.page_of})
    remark = (
        f"The tree is too large to draw whole: {MAX_DRAWN_PAGES} pages show {count:,} of its {analysis.gates:,} gates."
    )
    return drawn, [f"{remark} A triangle with no page leads on; --top draws that branch."]


class _Painter:
    def __init__(self, analysis: FaultTreeAnalysis, pages: Pages) -> None:
        self._tree = analysis._tree
        self._page_of = pages.page_of
        self._probabilities = dict(zip(analysis.events["name"], analysis.events["probability"], strict=True))
        self._probabilities |= analysis._gate_probabilities([name for name, done in pages.page_of if not done])

    def parts(self, box: Box) -> Iterator[str]:
        x, y = _position(box)
        symbol_top = y + _BOX_HEIGHT + _STEM
        wires = f"M{x:g} {y + _BOX_HEIGHT}V{symbol_top}"
        if box.inputs:
            rail, ends = y + _LEVEL - 12, [_position(each)[0] for each in box.inputs]
            wires += f"M{x:g} {symbol_top + 20}V{rail}M{ends[0]:g} {rail}H{ends[-1]:g}"
            wires += "".join(f"M{end:g} {rail}v12" for end in ends)
        yield f'<path d="{wires}" fill="none" stroke="{_INK}"/>'
        yield from self._box(box, x, y)
        outline, mark = self._symbol(box)
        fill = _SYMBOL_FILL if box.inputs else "#fff"
        yield f'<path transform="translate({x:g} {symbol_top})" d="{outline}" fill="{fill}" stroke="{_INK}"/>'
        if mark:
            yield _text(x, symbol_top + (28 if outline.startswith(_TRIANGLE) else 23), mark, 'font-size="9"')

    def _box(self, box: Box, x: float, y: int) -> Iterator[str]:
        name, done = box.part
        tree = self._tree
        defined = tree.gates.get(name) or tree.events.get(name) or tree.houses[name]
        label = "(continued)" if done else defined.label
        fill = _GATE_FILL if name in tree.gates else "#fff"
        size = f'x="{x - _BOX_WIDTH / 2:g}" y="{y}" width="{_BOX_WIDTH}" height="{_BOX_HEIGHT}"'
        yield f"<g><title>{escape(printable(f'{name}: {label}' if label else name))}</title>"
        yield f'<rect {size} rx="3" fill="{fill}" stroke="{_INK}"/>'
        heading = _lines(name, 2 if label else _TEXT_LINES, _CELLS_IN_A_LINE - 2)
        lines = [(line, 'font-weight="600"') for line in heading]
        lines += [(line, "") for line in _lines(label, _TEXT_LINES - len(heading), _CELLS_IN_A_LINE)]
        if name in self._probabilities and not done:
            lines.append((shown(self._probabilities[name], "probability"), f'fill="{_QUIET}"'))
        first = y + (_BOX_HEIGHT - _LINE * len(lines)) // 2 + _LINE - 3
        yield from (_text(x, first + _LINE * row, line, style) for row, (line, style) in enumerate(lines))
        yield "</g>"

    def _symbol(self, box: Box) -> tuple[str, str]:
        """Its outline, and what is written in it."""
        name = box.part[0]
        if house := self._tree.houses.get(name):
            return _HOUSE, str(house.state).lower()
        if name not in self._tree.gates:
            return _OVAL if box.is_condition else _CIRCLE, ""
        if not box.inputs:
            return _TRIANGLE, f"p. {self._page_of[box.part]}" if box.part in self._page_of else ""
        gate = self._tree.gates[name]
        return _OUTLINES.get(gate.connective, _AND), _mark(gate)


def _mark(gate: Gate) -> str:
    counts = {
        Connective.AT_LEAST: f"{gate.least}/{len(gate.inputs)}",
        Connective.CARDINALITY: f"{gate.least}-{gate.most}",
    }
    return (counts | {Connective.INHIBIT: "INH"}).get(gate.connective, gate.connective.upper())


def _position(box: Box) -> tuple[float, int]:
    """The middle of the box's top edge."""
    return _MARGIN + _COLUMN * (box.column + 0.5), _MARGIN + _LEVEL * box.level


def _lines(text: str, most: int, width: int) -> list[str]:
    """Wrapped by the cells that it takes, since Korean and Chinese letters take two."""
    lines: list[str] = []
    for word in printable(text[: 2 * most * width]).replace("_", "_\0").replace(" ", " \0").split("\0"):
        if lines and cell_len((lines[-1] + word).rstrip()) <= width:
            lines[-1] += word
        elif word.strip():
            lines += chop_cells(word, width + word.endswith(" "))
    if len(lines) > most:
        lines[most - 1 :] = [set_cell_size(lines[most - 1], width - 1).rstrip() + "…"]
    return [line.strip() for line in lines]


def _text(x: float, y: int, text: str, style: str) -> str:
    return f'<text x="{x:g}" y="{y}" {style}>{escape(printable(text))}</text>'


def _svg(width: int, height: int, title: str, content: str) -> str:
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}" style="max-width:100%;height:auto"'
    about = f'role="img" aria-label="{escape(printable(title))}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {about} {_STYLE} fill="{_INK}">{content}</svg>'
