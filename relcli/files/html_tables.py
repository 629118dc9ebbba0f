"""The tables of an HTML page, which is what many ERP systems save under the name .xls."""

from __future__ import annotations

from html.parser import HTMLParser

from relcli.files.grid import MAX_COLUMNS, Grid, Merge, grid_of_cells


def read_html(name: str, text: str) -> Grid:
    """All rows of all tables, one below another, as a spreadsheet would open them."""
    page = _Page()
    page.feed(text)
    cells = {
        row: {column: joined for column, pieces in filled.items() if (joined := " ".join("".join(pieces).split()))}
        for row, filled in page.cells.items()
    }
    return grid_of_cells(name, cells, page.merges)


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.cells: dict[int, dict[int, list[str]]] = {}
        self.merges: list[Merge] = []
        self._row = self._column = 0
        self._covered_until: dict[int, int] = {}
        self._pieces: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self._row, self._column = self._row + 1, 0
        elif tag in ("td", "th"):
            spans = {key: int(value[:6]) for key, value in attrs if value and value.isdecimal()}
            self._open_cell(spans.get("rowspan", 1), min(spans.get("colspan", 1), MAX_COLUMNS))
        elif tag in ("br", "p", "div"):
            self._pieces.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._pieces = []

    def handle_data(self, data: str) -> None:
        self._pieces.append(data)

    def _open_cell(self, height: int, width: int) -> None:
        while self._covered_until.get(self._column, -1) >= self._row:
            self._column += 1
        self._pieces = self.cells.setdefault(self._row, {})[self._column] = []
        if height > 1:
            self.merges.append((self._row, self._row + height - 1, self._column))
            self._covered_until |= dict.fromkeys(range(self._column, self._column + width), self._row + height - 1)
        self._column += max(width, 1)
