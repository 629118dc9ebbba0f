"""Text with a separator between its cells: CSV, TSV and their like."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, zip_longest

import numpy as np

from relcli._errors import InputError, LimitError, Problem
from relcli._progress import report_progress
from relcli.files.grid import MAX_CELLS, MAX_COLUMNS, Grid, Texts, check_size
from relcli.files.headings import IsHeader, best_header
from relcli.files.large_text import read_large_text

MAX_LINE_BYTES = 10 * 2**20

SEPARATORS = {",": "CSV", ";": "CSV (;)", "\t": "TSV", "|": "text (|)"}

_RARE_SEPARATORS = "~^:，；\x1f "
_LONGEST_SAMPLED = 20_000
_ROWS_AT_ONCE = 5_000
_LARGE_TEXT = 200_000

Record = tuple[int, list[str]]


def find_separator(lines: Sequence[str], is_header: IsHeader) -> tuple[str, int]:
    """The separator that reveals the most headers, then the most even rows, and its header's score.

    "" means that the text has one column.
    """
    ranks = {"": (best_header([[line.strip(' "')] for line in lines], is_header)[1], 0.0)}
    for separator in (*SEPARATORS, *_RARE_SEPARATORS):
        is_settled = separator not in SEPARATORS and max(ranks.values())[0] > 1
        if is_settled or not any(separator in line for line in lines):
            continue
        records = [_sample_cells(line, separator) for line in lines if line.strip()]
        at, score = best_header(records, is_header)
        width, count = Counter(map(len, records[at:])).most_common(1)[0]
        evenness = count / len(records[at:]) if width > 1 else 0.0
        plausible = separator in SEPARATORS or (score > 1 and evenness > 0.95 and width == len(records[at]))
        if plausible and (len(records[at]) > 1 or not score):
            ranks[separator] = (score, evenness + 0.01)
    chosen = max(ranks, key=ranks.__getitem__)
    return chosen, ranks[chosen][0]


def _sample_cells(line: str, separator: str) -> list[str]:
    cells = next(csv.reader([line[:_LONGEST_SAMPLED]], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells[:MAX_COLUMNS]]


def read_delimited(name: str, text: str, separator: str) -> Grid:
    """`text` has "\\n" between its lines. A row's number is that of the line on which it starts."""
    open_ended = not text.endswith("\n")
    text = text.rstrip("\n")
    lines = text.count("\n") + 1
    check_size(name, lines, 1)
    separator = separator or "\0"
    grid = read_large_text(name, text, separator) if len(text) > _LARGE_TEXT else None
    if grid is None:
        try:
            grid = _grid(name, _strict_records(name, text, separator), lines)
        except csv.Error:
            grid = _grid(name, _lenient_records(name, text, separator), lines)
    return replace(grid, separator=separator, open_ended=open_ended).without_blank_rows()


def check_text_size(name: str, content: bytes) -> None:
    """Refuse a huge file by its bytes, before its text takes as much memory again."""
    if len(content) <= MAX_LINE_BYTES:
        return
    newline, start = b"\n" if b"\n" in content else b"\r", 0
    while len(content) - start > MAX_LINE_BYTES:
        if not (start := content.rfind(newline, start, start + MAX_LINE_BYTES + 1) + 1):
            message = f"a line is longer than the limit of {MAX_LINE_BYTES // 2**20} MB"
            raise LimitError(Problem(message, "Check that this is a table.", name))
    if len(content) > MAX_CELLS:
        check_size(name, lines := content.count(newline), 1)
        separator = max(map(str.encode, SEPARATORS), key=content[:_LARGE_TEXT].count)
        check_size(name, lines, content.count(separator) // lines)


def _strict_records(name: str, text: str, separator: str) -> Iterator[Record]:
    reader = csv.reader(_lines(name, text, separator), delimiter=separator, skipinitialspace=True, strict=True)
    row, width = 1, 0
    for cells in reader:
        spanned = reader.line_num - row + 1
        if spanned > 1 and width > 2 and separator.join(cells).count(separator) == spanned * (width - 1):
            _refuse_swallowed_rows(name, row, cells, separator, width)
        yield row, cells
        row, width = row + spanned, len(cells)


def _lines(name: str, text: str, separator: str) -> Iterator[str]:
    for match in re.finditer(r".*\n?", text):
        line = match[0]
        if len(line) > _LARGE_TEXT and '"' not in line:
            check_size(name, 1, line.rstrip(f"{separator}\n").count(separator))
        yield line


def _refuse_swallowed_rows(name: str, row: int, cells: list[str], separator: str, width: int) -> None:
    """Two stray quotes make one cell of all that lies between them, whole rows included."""
    if all(line.count(separator) == width - 1 for line in separator.join(cells).split("\n")):
        raise InputError(Problem("a quote opens here and takes in the next rows", "Close or remove it.", name, row))


def _lenient_records(name: str, text: str, separator: str) -> Iterator[Record]:
    """For exporters that don't double the quotes inside a cell, as in "0.96" OLED"."""
    mark = re.escape(separator)
    end = rf" *+(?={mark}|\n|\Z)"
    cell = re.compile(rf' *+(?:"((?:[^"]++|"")*+)"{end}|"(.{{0,2000}}?)"{end}|([^{mark}\n]*+))')
    row, position, start = 1, 0, 0
    cells: list[str] = []
    while position <= len(text) and (match := cell.match(text, position)):
        if match[3] is None:
            cells.append((match[1] or match[2] or "").replace('""', '"'))
        elif match[3].startswith('"') and match[3].count('"') == 1:
            remedy = "Close it. If the file was cut short, export it again."
            raise InputError(Problem("a quote opens here and is never closed", remedy, name, row))
        else:
            cells.append(match[3])
        position = match.end() + 1
        if len(cells) > 20 * MAX_COLUMNS:
            check_size(name, 1, len(cells))
        if text[match.end() : position] != separator:
            yield row, cells
            row, start, cells = row + text.count("\n", start, position), position, []


def _grid(name: str, records: Iterator[Record], lines: int) -> Grid:
    blocks: list[list[Texts]] = []
    rows: list[int] = []
    widths: list[int] = []
    while batch := list(islice(records, _ROWS_AT_ONCE if rows else 100)):
        rows += [row for row, _ in batch]
        widths += [len(cells) for _, cells in batch]
        filled = [cells if len(cells) <= MAX_COLUMNS else _without_padding(cells) for _, cells in batch]
        check_size(name, len(rows), max(*map(len, filled), *map(len, blocks), 1))
        blocks.append([_shared(column) for column in zip_longest(*filled, fillvalue="")] or [_blank(len(batch))])
        report_progress(f"Reading {name}", rows[-1] / lines)
    columns = tuple(
        np.concatenate([block[at] if at < len(block) else _blank(len(block[0])) for block in blocks])
        for at in range(max(map(len, blocks), default=0))
    )
    return Grid(columns, np.array(rows, np.int64), widths=np.array(widths, np.int64))


def _without_padding(cells: list[str]) -> list[str]:
    """A spreadsheet may pad each row with empty cells, out to its last column."""
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _shared(cells: Sequence[str]) -> Texts:
    """Trimmed, with one string for each distinct text, which keeps a million rows small."""
    distinct = {text: text.strip() for text in set(cells)}
    return np.fromiter(map(distinct.__getitem__, cells), object, len(cells))


def _blank(size: int) -> Texts:
    return np.full(size, "", object)
