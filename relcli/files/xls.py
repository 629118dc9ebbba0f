"""Excel 97-2003 workbooks.

calamine reads their error cells as blanks, so the records are searched for those, and for merged cells. It also
reserves memory for every row down to a stray cell, so the filled rows are moved together before it reads them.
Layouts are from Microsoft's [MS-CFB] and [MS-XLS].
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from relcli._errors import InputError, Problem
from relcli.files.calamine import damaged, excel_sheets, protected
from relcli.files.grid import Grid, Merge

_BOUND_SHEET, _END, _FORMULA, _BOOL_OR_ERROR, _MERGED_CELLS = 0x85, 0x0A, 0x06, 0x205, 0xE5
_FILLED_CELLS = frozenset({_FORMULA, _BOOL_OR_ERROR, 0x203, 0x204, 0x27E, 0xBD, 0xD6, 0xFD})
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_SMALL_STREAM = 4096
_SMALL_SECTOR = 64


@dataclass
class _Extras:
    """`rows` holds the true number of each filled row. An error is placed by its index among those, and its column."""

    rows: list[int] = field(default_factory=list)
    errors: list[tuple[int, int, str]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)


def read_xls(name: str, content: bytes, wanted: str | None) -> list[Grid]:
    edited = memoryview(bytearray(content))
    try:
        pieces = _workbook_stream(name, edited)
        stream = memoryview(bytearray(b"".join(pieces)))
        starts = [struct.unpack_from("<I", body)[0] for kind, body in _records(stream, 0) if kind == _BOUND_SHEET]
        extras = {start: _close_up_rows(stream, start) for start in set(starts)}
    except (struct.error, IndexError):
        raise damaged(name) from None
    for piece in pieces:
        piece[:], stream = stream[: len(piece)], stream[len(piece) :]
    grids = []
    for position, grid in excel_sheets(name, edited.tobytes(), wanted):
        if position >= len(starts) or len(grid) > len((found := extras[starts[position]]).rows):
            raise damaged(name)
        for line, column, error in found.errors:
            if column < len(grid.columns) and line < len(grid):
                grid.columns[column][line] = error
        numbered = replace(grid, rows=np.array(found.rows[: len(grid)], np.int64))
        grids.append(numbered.without_blank_rows().with_merges(found.merges))
    return grids


def _workbook_stream(name: str, content: memoryview) -> list[memoryview]:
    """The pieces of the compound file that hold the workbook's records."""
    size = 1 << min(struct.unpack_from("<H", content, 30)[0], 12)
    directory_start, _, _, small_table_start, _, more_tables = struct.unpack_from("<6I", content, 48)
    sectors = [content[at : at + size] for at in range(size, len(content), max(size, 512))]
    table_sectors = _numbers(content[76:512])
    while more_tables < len(sectors) and len(table_sectors) < len(sectors):
        *more, more_tables = _numbers(sectors[more_tables]) or [len(sectors)]
        table_sectors += more or [len(sectors)]
    table = _numbers(b"".join(sectors[number] for number in table_sectors if number < len(sectors)))
    directory = b"".join(_chain(sectors, table, directory_start))
    entries = {
        directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].casefold(): (
            struct.unpack_from("<2I", directory, at + 116)
        )
        for at in range(0, len(directory), 128)
    }
    if "encryptedpackage" in entries:
        raise protected(name)
    if entries and not entries.keys() & {"workbook", "book"}:
        raise InputError(Problem("this is a document, not a workbook", "Export the table as CSV or XLSX.", name))
    start, length = entries.get("workbook") or entries.get("book") or (0, len(content) + 1)
    if length < _SMALL_STREAM:
        pool = _chain(sectors, table, struct.unpack_from("<I", directory, 116)[0])
        table = _numbers(b"".join(_chain(sectors, table, small_table_start)))
        sectors = [piece[at : at + _SMALL_SECTOR] for piece in pool for at in range(0, len(piece), _SMALL_SECTOR)]
    if sum(map(len, pieces := _chain(sectors, table, start))) < length:
        raise damaged(name)
    return pieces


def _numbers(content: bytes | memoryview) -> list[int]:
    numbers: list[int] = np.frombuffer(content, "<u4", len(content) // 4).tolist()
    return numbers


def _chain(sectors: list[memoryview], table: list[int], sector: int) -> list[memoryview]:
    pieces: list[memoryview] = []
    while sector < len(sectors) and len(pieces) < len(sectors):
        pieces.append(sectors[sector])
        sector = table[sector]
    return pieces


def _records(stream: memoryview, position: int) -> Iterator[tuple[int, memoryview]]:
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<2H", stream, position)
        if kind == _END:
            return
        yield kind, stream[position + 4 : position + 4 + length]
        position += 4 + length


def _error_code(kind: int, body: memoryview) -> int | None:
    if kind == _BOOL_OR_ERROR and body[7]:
        return body[6]
    return body[8] if kind == _FORMULA and body[6] == 2 and body[12] == body[13] == 0xFF else None


def _close_up_rows(stream: memoryview, start: int) -> _Extras:
    """Renumber a sheet's filled rows in `stream`, and collect what calamine leaves out."""
    rows = sorted(
        {struct.unpack_from("<H", body)[0] for kind, body in _records(stream, start) if kind in _FILLED_CELLS}
    )
    lines = {row: line for line, row in enumerate(rows)}
    extras = _Extras([row + 1 for row in rows])
    for kind, body in _records(stream, start):
        if kind == _MERGED_CELLS:
            ranges = struct.iter_unpack("<4H", body[2:])
            extras.merges += [(first + 1, last + 1, column) for first, last, column, _ in ranges]
        elif kind in _FILLED_CELLS:
            row, column = struct.unpack_from("<2H", body)
            struct.pack_into("<H", body, 0, lines[row])
            if (code := _error_code(kind, body)) is not None:
                extras.errors.append((lines[row], column, _ERRORS.get(code, "#ERROR!")))
    return extras
