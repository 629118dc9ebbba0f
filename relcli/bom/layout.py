"""The faults of a sheet's layout: several tables on it, cells that are out of step with the header, ragged rows."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from relcli._errors import quoted
from relcli.bom.column_roles import is_number, is_url, share
from relcli.bom.designators import designator_likeness
from relcli.bom.header_words import is_bom_header, role_ranks, surely_names
from relcli.bom.sheet import Sheet
from relcli.files.grid import Grid
from relcli.files.headings import header_score
from relcli.files.tables import QUOTE_THE_CELL, short_rows
from relcli.parts.notes import NoteKind

MAX_TABLES_ON_A_SHEET = 50

_MOST_ROWS_TRIED = 2000
_PART_NUMBER = re.compile(r"(?=\S*\d)\S{5,}")
_CONTENT: dict[str, Callable[[str], object]] = {
    "description": lambda cell: " " in cell and len(cell) > 12 and not is_url(cell),
    "manufacturer": lambda cell: len(cell) < 30 and not any(map(str.isdigit, cell)),
    "mpn": _PART_NUMBER.fullmatch,
    "quantity": is_number,
    "ref": lambda cell: designator_likeness(cell) > 0.5,
}


def split_tables(grid: Grid, header: int) -> list[Grid]:
    """The tables on a sheet, each with its header as its first row. A header that is only repeated starts none."""
    lines = np.arange(header + 1, len(grid))
    if len(lines) > _MOST_ROWS_TRIED:
        lines = lines[np.diff(grid.rows[header:]) > 1][:_MOST_ROWS_TRIED]
    starts = [header]
    for line in lines.tolist():
        cells = grid.row(line)
        if _is_header(cells) and cells != grid.row(starts[-1]) and line > starts[-1] + 1:
            starts.append(line)
    tables = [grid.take(slice(start, end)) for start, end in pairwise([*starts[:MAX_TABLES_ON_A_SHEET], len(grid)])]
    return [part for table in tables for part in _side_by_side(table)]


def _side_by_side(table: Grid) -> list[Grid]:
    """A list that is laid out for printing may go on to the right, under the same headers again."""
    headers = table.row(0)
    first = next(header for header in headers if header)
    spans = list(pairwise([*(at for at, header in enumerate(headers) if header == first), len(headers)]))
    groups = {tuple(filter(None, headers[start:end])) for start, end in spans}
    if len(spans) == 1 or len(groups) > 1 or not _is_header(groups.pop()):
        return [table]
    return [table.take_columns(start, end).without_blank_rows() for start, end in spans]


def _is_header(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if len(filled) < 2 or any(map(str.isdecimal, filled)):
        return False
    counts = any(surely_names(cell, "ref", "quantity") for cell in filled)
    return counts and header_score(filled, is_bom_header) >= max(2, 0.6 * len(filled))


def with_second_header_row(table: Grid) -> tuple[list[str], Grid]:
    """The headers and the rows below them. "Manufacturer" over "Name" and "Part number" makes two headers."""
    headers, body = table.row(0), table.take(slice(1, None))
    second = body.row(0) if len(body) > 1 else []
    lower = [cell for cell, header in zip(second, headers, strict=False) if cell and cell != header]
    if (
        len(lower) < 2
        or not all(map(is_bom_header, lower))
        or not any(b and not a for a, b in zip(headers, second, strict=True))
    ):
        return headers, body
    above = ""
    for at, cell in enumerate(second):
        above = headers[at] or above
        if cell and cell != above:
            headers[at] = f"{above} {cell}" if is_bom_header(f"{above} {cell}") else cell
    return headers, body.take(slice(1, None))


def realign_headers(sheet: Sheet) -> None:
    """Some exporters write a cell for which the header has no name, so that all later cells are one place out."""
    headers = sheet.headers
    named = max((at for at, header in enumerate(headers) if header), default=0) + 1
    if sheet.grid.widths is None or named == len(headers) or sheet.filled_share(named) < 0.3:
        return
    trials = [
        headers,
        *([*headers[:at], "", *headers[at:named], *headers[named + 1 :]] for at in range(min(named, 50))),
    ]
    samples = [sheet.sample(at)[:50] for at in range(named + 1)]
    fits = [_fit(trial, samples) for trial in trials]
    best = max(range(len(trials)), key=lambda trial: (round(fits[trial], 1), trial))
    if fits[best] > fits[0] + 0.5:
        moved = quoted(headers[best - 1])
        sheet.headers = trials[best]
        sheet.findings.choices.append("columns realigned")
        message = (
            f"the rows have one cell more than the header, so the headers from {moved} on are moved one place right"
        )
        sheet.warn(message, "Check a line with 'relcli explain'.")


def _fit(headers: Sequence[str], samples: Sequence[Sequence[str]]) -> float:
    """How well the cells suit their headers."""
    return sum(
        max((share(cells, _CONTENT[role]) for role in role_ranks(header) if role in _CONTENT), default=0.0)
        for header, cells in zip(headers, samples, strict=False)
    )


def rejoin_designators(sheet: Sheet) -> None:
    """Mend the rows in which a list of designators has no quotes around it, and so runs into the next columns."""
    grid, width = sheet.grid, sheet.header_width
    named = [at for at, header in enumerate(sheet.headers) if surely_names(header, "ref")]
    if grid.widths is None or not named or not len(long := np.flatnonzero(grid.widths > width)):
        return
    at, columns, widths = named[0], [column.copy() for column in grid.columns], grid.widths.copy()
    for line in long.tolist():
        cells, surplus = grid.row(line), int(widths[line]) - width
        listed = cells[at : at + surplus + 1]
        prefixes = {cell.rstrip("0123456789") for cell in listed}
        if len(prefixes) == 1 and all(designator_likeness(cell) >= 0.4 for cell in listed):
            mended = [*cells[:at], ",".join(listed), *cells[at + surplus + 1 :], *[""] * surplus]
            for column, cell in zip(columns, mended, strict=False):
                column[line] = cell
            widths[line] = width
    if (widths != grid.widths).any():
        sheet.grid = replace(grid, columns=tuple(columns), widths=widths)
        sheet.findings.choices.append("unquoted lists joined")


def check_row_widths(sheet: Sheet) -> None:
    """A row with a cell too many has its later cells in the wrong columns. One with too few may be cut short."""
    widths, width = sheet.grid.widths, sheet.header_width
    if widths is None or not sheet.keep.any():
        return
    usual = width if sheet.canonical else max(width, int(np.bincount(widths[sheet.keep]).argmax()))
    long = sheet.keep & (widths > usual)
    spilled = long & sheet.grid.filled_from(usual) if long.any() else long
    if sheet.canonical:
        sheet.reject(spilled, f"the row has more cells than the header. {QUOTE_THE_CELL}")
        sheet.keep = sheet.keep & ~spilled
    else:
        sheet.note(spilled, NoteKind.UNRATED, "the row has more cells than the header: put quotes around its text")
        sheet.warn("more cells than the header has, so the line is unrated", QUOTE_THE_CELL, where=spilled)
    if (long & ~spilled).sum() < sheet.keep.sum() / 2:
        sheet.warn("more cells than the header has, the last ones empty", QUOTE_THE_CELL, where=long & ~spilled)
    short = sheet.mask(np.flatnonzero(sheet.keep)[short_rows(widths[sheet.keep])].tolist()) & (widths < width)
    if sheet.grid.open_ended and short[-1]:
        sheet.reject(sheet.mask([-1]), "the file ends in the middle of this row. Export it again, or complete the row.")
    sheet.warn("fewer cells than the other rows have", "Check that none is missing in the middle.", where=short)
