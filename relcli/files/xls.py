"""Excel 97-2003 workbooks.

calamine reads their error cells as blanks, so the records are searched for those, and for merged cells.
Layouts are from Microsoft's [MS-CFB] and [MS-XLS].
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from relcli._errors import InputError, Problem
from relcli.files.calamine import damaged, excel_sheets, protected
from relcli.files.grid import Grid, Merge

_BOUND_SHEET, _END, _FORMULA, _BOOL_OR_ERROR, _MERGED_CELLS = 0x85, 0x0A, 0x06, 0x205, 0xE5
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_SMALL_STREAM = 4096
_SMALL_SECTOR = 64


@dataclass
class _Extras:
    errors: list[tuple[int, int, str]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)


def read_xls(name: str, content: bytes, wanted: str | None) -> list[Grid]:
    try:
        stream = _workbook_stream(name, content)
        starts = [struct.unpack_from("<I", body)[0] for kind, body in _records(stream, 0) if kind == _BOUND_SHEET]
        extras = {position: _extras(stream, start) for position, start in enumerate(starts)}
    except (struct.error, IndexError):
        raise damaged(name) from None
    grids = []
    for position, grid in excel_sheets(name, content, wanted):
        found = extras.get(position, _Extras())
        for row, column, error in found.errors:
            if column < len(grid.columns) and row < len(grid):
                grid.columns[column][row] = error
        grids.append(grid.without_blank_rows().with_merges(found.merges))
    return grids


def _workbook_stream(name: str, content: bytes) -> bytes:
    """The workbook's records, out of the compound file that holds them."""
    size = 1 << min(struct.unpack_from("<H", content, 30)[0], 12)
    directory_start, _, _, small_table_start, _, more_tables = struct.unpack_from("<6I", content, 48)
    sectors = [content[at : at + size] for at in range(size, len(content), max(size, 512))]
    table_sectors = _numbers(content[76:512])
    while more_tables < len(sectors) and len(table_sectors) < len(sectors):
        *more, more_tables = _numbers(sectors[more_tables]) or [len(sectors)]
        table_sectors += more or [len(sectors)]
    table = _numbers(b"".join(sectors[number] for number in table_sectors if number < len(sectors)))
    directory = _chain(sectors, table, directory_start)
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
        table = _numbers(_chain(sectors, table, small_table_start))
        sectors = [pool[at : at + _SMALL_SECTOR] for at in range(0, len(pool), _SMALL_SECTOR)]
    if len(stream := _chain(sectors, table, start)) < length:
        raise damaged(name)
    return stream


def _numbers(content: bytes) -> list[int]:
    numbers: list[int] = np.frombuffer(content, "<u4", len(content) // 4).tolist()
    return numbers


def _chain(sectors: list[bytes], table: list[int], sector: int) -> bytes:
    pieces: list[bytes] = []
    while sector < len(sectors) and len(pieces) < len(sectors):
        pieces.append(sectors[sector])
        sector = table[sector]
    return b"".join(pieces)


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<2H", stream, position)
        if kind == _END:
            return
        yield kind, stream[position + 4 : position + 4 + length]
        position += 4 + length


def _error_code(kind: int, body: bytes) -> int | None:
    if kind == _BOOL_OR_ERROR and body[7]:
        return body[6]
    return body[8] if kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff" else None


def _extras(stream: bytes, start: int) -> _Extras:
    extras = _Extras()
    for kind, body in _records(stream, start):
        if kind == _MERGED_CELLS:
            ranges = struct.iter_unpack("<4H", body[2:])
            extras.merges += [(first + 1, last + 1, column) for first, last, column, _ in ranges]
        elif (code := _error_code(kind, body)) is not None:
            row, column = struct.unpack_from("<2H", body)
            extras.errors.append((row, column, _ERRORS.get(code, "#ERROR!")))
    return extras
