"""A user's table, from any format, as columns of text under their headers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError, Problem, closest, quoted
from relcli.files.decimal_mark import doubtful_point, find_decimal_mark
from relcli.files.formats import read_sheets
from relcli.files.grid import ERROR_CELLS, Flags, Grid, Integers, Texts, describe_error_cell, rows_in_words
from relcli.files.headings import IsHeader, choose_sheet, find_header, header_key
from relcli.files.source import InputFile, PathLike, Source, read_source

QUOTE_THE_CELL = "Put quotes around any cell that holds the separator."


@dataclass(frozen=True, eq=False)
class TextTable:
    """`columns[i]` is an array of the trimmed text under `headers[i]`, with "" for a blank. Blank rows are left out.

    `name` is the path, for errors; a warning has `file.name`, which is the same from any folder.
    `rows` are as the user sees them. `decimal_mark` is None unless the file's numbers prove it.
    An error cell keeps its text, such as "#N/A", and a formula with no stored value reads "#UNCALCULATED!".
    """

    name: str
    file: InputFile
    headers: tuple[str, ...]
    columns: tuple[Texts, ...]
    rows: Integers
    decimal_mark: str | None
    reading: str
    warnings: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.rows)

    def find(self, *words: str) -> int | None:
        """The position of the column headed by the first of `words` that is there, in any case or punctuation."""
        keys = [header_key(header) for header in self.headers]
        return next((keys.index(key) for key in map(header_key, words) if key in keys), None)


@dataclass(frozen=True, eq=False)
class Located:
    """A sheet, and the line of it that is likeliest to be the header. A `score` of 0 means that none is."""

    grid: Grid
    header: int
    score: int
    is_workbook: bool
    choices: tuple[str, ...]
    warnings: tuple[str, ...]


def read_table(
    path: PathLike | Source, *, header_words: Iterable[str], sheet: str | None = None, encoding: str | None = None
) -> TextTable:
    """Read the table whose header row holds most of `header_words`. Raises InputError if no row holds any."""
    source, words = path if isinstance(path, Source) else read_source(path), list(header_words)
    keys = {header_key(word) for word in words} - {""}
    found = locate_table(source, lambda cell: header_key(cell) in keys, sheet, encoding)
    if not found.score:
        raise _no_header(source.name, found.grid, words)
    headers, body = found.grid.row(found.header), found.grid.take(slice(found.header + 1, None))
    body = body.take(~(repeats_of(headers, body) | ruled_lines(body)))
    widths = found.grid.widths
    if widths is not None and len(long := body.rows[body.filled_from(int(widths[found.header]))]):
        message = "the row has more cells than the header"
        raise InputError(*(Problem(message, QUOTE_THE_CELL, source.name, row) for row in long.tolist()))
    used = [at for at, header in enumerate(headers) if header or body.columns[at].any()]
    headers, columns = [headers[at] for at in used], [body.columns[at] for at in used]
    mark = None if found.is_workbook else find_decimal_mark(columns)
    warnings = [*found.warnings, *_error_cells(source.file.name, headers, columns, body.rows)]
    if body.open_ended and body.widths is not None and short_rows(body.widths)[-1:].any():
        message = "the last row is incomplete"
        warnings.append(str(Problem(message, "Check that the file is whole.", source.file.name, int(body.rows[-1]))))
    if mark is None:
        warnings += doubtful_points(source.file.name, body, zip(headers, columns, strict=True))
    reading = f"{source.file.name}: {', '.join([*found.choices, *['decimal comma'] * (mark == ',')])}"
    return TextTable(source.name, source.file, tuple(headers), tuple(columns), body.rows, mark, reading, (*warnings,))


def locate_table(
    source: Source, is_header: IsHeader, sheet: str | None, encoding: str | None, is_telling: IsHeader | None = None
) -> Located:
    """A sheet with a header that `is_telling` goes before one that only has more headers, as a cover sheet may."""
    sheets = read_sheets(source, is_header, sheet, encoding)
    filled = [grid for grid in sheets.grids if len(grid)]
    grid, warnings = choose_sheet(source.file.name, filled, is_header, is_telling or is_header)
    header, score = find_header(grid, is_header)
    choices = [sheets.description]
    if len(sheets.grids) > 1 or (sheet and sheets.is_workbook):
        choices.append(f"sheet {quoted(grid.sheet)}")
    if grid.rows[header] > 1:
        choices.append(f"header row {grid.rows[header]}")
    return Located(grid, header, score, sheets.is_workbook, tuple(choices), tuple(warnings))


def repeats_of(headers: Sequence[str], body: Grid) -> Flags:
    """The rows that repeat the header, as at the top of each page."""
    lines = np.arange(len(body))
    for header, column in zip(headers, body.columns, strict=True):
        if header:
            lines = lines[column[lines] == header]
    return np.isin(np.arange(len(body)), lines)


def ruled_lines(body: Grid) -> Flags:
    """The rows that only draw a line, which a report or a Markdown table has below its header."""
    ruled = np.zeros(len(body), bool)
    for line in range(min(len(body), 2)):
        text = "".join(body.row(line))
        ruled[line] = len(text) > 2 and not text.strip("-=_+:| ")
    return ruled


def short_rows(widths: Integers) -> Flags:
    """The rows that lack cells, in delimited text whose rows are otherwise even."""
    short = widths < np.sort(widths)[len(widths) // 2 :][:1]
    return short if short.sum() <= max(1, len(widths) // 10) else np.zeros(len(widths), bool)


def doubtful_points(name: str, body: Grid, columns: Iterable[tuple[str, Texts]]) -> Iterator[str]:
    """Semicolons suggest a country where 1.234 is a thousand; say so if nothing else in the file settles it."""
    for header, column in columns if body.separator == ";" else ():
        if (line := doubtful_point(column)) is not None:
            message = f"the point in {quoted(column[line])} is read as a decimal point"
            yield str(Problem(message, "If it groups thousands, remove it.", name, int(body.rows[line]), None, header))


def _error_cells(name: str, headers: Sequence[str], columns: Sequence[Texts], rows: Integers) -> Iterator[str]:
    for header, column in zip(headers, columns, strict=True):
        for error in sorted(ERROR_CELLS.intersection(column.tolist())):
            message, remedy = describe_error_cell(error)
            yield str(Problem(f"{message} ({rows_in_words(rows[column == error])})", remedy, name, column=header))


def _no_header(name: str, grid: Grid, words: Sequence[str]) -> InputError:
    first = [cell for cell in grid.row(0) if cell]
    near = next(((cell, word) for cell in first if (word := closest(cell, words, cutoff=0.75))), None)
    remedy = f"Is {quoted(near[0])} meant to be '{near[1]}'?" if near else f"Add one, such as: {', '.join(words[:6])}."
    return InputError(Problem(f"no header row was found; the table starts {quoted(', '.join(first))}", remedy, name))
