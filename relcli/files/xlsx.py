"""Zipped workbooks: XLSX, XLSM and ODS.

calamine reads an error cell, or a formula with no stored value, as a blank, and it reserves memory for the
whole rectangle around a sheet's cells. So a sheet that has such cells, or far stray ones, is rewritten first.
"""

from __future__ import annotations

import io
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from relcli._errors import InputError, LimitError, Problem
from relcli.files.calamine import damaged, excel_sheets
from relcli.files.grid import ERROR_CELLS, UNCALCULATED, Grid, Merge, check_size
from relcli.files.xml_sheets import read_open_document
from relcli.files.xml_stream import elements

MAX_UNPACKED_BYTES = 400 * 2**20

_SAMPLE_BYTES = 2**21
_WORKBOOK = "xl/workbook.xml"
_RELATIONS = "xl/_rels/workbook.xml.rels"
_PREFIX = re.compile(rb"<(\w+:)worksheet\b")
_CELL = re.compile(rb"<c(\s[^<>]*+)?(?<!/)>((?:[^<]++|<(?!/?c[\s>/]))*+)</c>")
_ROW_OR_CELL = re.compile(rb"<(row|c)(?=[\s>/])([^<>]*+)>")
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{0,3})(\d{1,9})["']""")
_TYPE = re.compile(rb"""\st=["'](\w+)["']""")
_VALUE = re.compile(rb"<v(?:\s[^<>]*+)?>([^<]++)</v>")
_MERGE = re.compile(rb"""<mergeCell ref=["']([A-Z]{1,3})(\d{1,9}):[A-Z]{1,3}(\d{1,9})["']""")
_WIDE = re.compile(rb'<c r="[A-Z]{2}')
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_DECLARED_SIZE = re.compile(rb"""<dimension [^<>]*/>|\s(?:uniqueCount|count)=["']\d+["']""")


@dataclass(frozen=True)
class _Sheet:
    """`rows` holds the true numbers of the rows, if they were renumbered."""

    xml: bytes
    merges: list[Merge]
    rows: list[int] | None = None


def read_zipped(name: str, content: bytes, wanted: str | None) -> tuple[str, list[Grid]]:
    """The name of the format, and the sheets. An XLSX gives only the wanted sheet, if one is."""
    members = unpacked(name, content)
    if "content.xml" in members:
        _check_open_document_rows(name, members["content.xml"])
        return "ODS", read_open_document(name, members["content.xml"])
    if _WORKBOOK not in members or _RELATIONS not in members:
        remedy = "Give the table itself, as XLSX, XLS, ODS or CSV."
        raise InputError(Problem("this is an archive or a document, not a workbook that can be read", remedy, name))
    stale = bool(_RECALCULATE.search(members[_WORKBOOK]))
    paths = sheet_paths(name, members)
    sheets = {path: _prepared(name, members.pop(path), stale) for path in set(paths) if path in members}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, xml in (members | {path: sheet.xml for path, sheet in sheets.items()}).items():
            archive.writestr(path, _DECLARED_SIZE.sub(b"", xml[:4096]) + xml[4096:])
    grids = []
    for position, grid in excel_sheets(name, packed.getvalue(), wanted):
        if (sheet := sheets.get(paths[position])) is None:
            raise damaged(name)
        rows = grid.rows if sheet.rows is None else np.array(sheet.rows[: len(grid)], np.int64)
        grids.append(replace(grid, rows=rows).without_blank_rows().with_merges(sheet.merges))
    return "XLSX", grids


def unpacked(name: str, content: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))]
            if sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                message = f"unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 2**20} MB"
                raise LimitError(Problem(message, "Save the sheet as CSV.", name))
            members = {part.filename.replace("\\", "/"): _extracted(archive, part) for part in parts}
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise damaged(name) from None
    if any(b"<!ENTITY" in xml for xml in members.values()):
        raise LimitError(Problem("the workbook declares XML entities, which are not allowed", "Save it again.", name))
    return members


def _extracted(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bytes:
    """In pieces, which takes half the memory. zipfile stops at the declared size, so a false one does no harm."""
    content = io.BytesIO()
    with archive.open(part) as stream:
        shutil.copyfileobj(stream, content)
    return content.getvalue()


def _check_open_document_rows(name: str, xml: bytes) -> None:
    """Counting tags is far quicker than parsing. Empty rows have no paragraphs, and so don't count."""
    ends = [re.search(rb"</(?:\w+:)?%b>" % tag, xml[:_SAMPLE_BYTES]) for tag in (b"table-row", b"p")]
    check_size(name, min(xml.count(end[0]) if end else 0 for end in ends), 1)


def sheet_paths(name: str, members: dict[str, bytes]) -> list[str]:
    relations = elements(name, members[_RELATIONS], (), ("Relationship",))
    targets = {relation.get("Id"): relation.get("Target", "") for relation, _ in relations}
    by_folded = {path.casefold(): path for path in members}
    paths = []
    for sheet, _ in elements(name, members[_WORKBOOK], (), ("sheet",)):
        target = targets.get(sheet.get("id"), "").lstrip("/").removeprefix("xl/")
        paths.append(by_folded.get(f"xl/{target}".casefold(), ""))
    return paths


def _prepared(name: str, xml: bytes, stale: bool) -> _Sheet:
    if prefix := _PREFIX.search(xml[:4096]):
        xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
    start, end = xml.find(b"<sheetData"), xml.rfind(b"</sheetData>")
    if start >= 0 > end and not re.match(rb"<sheetData\s*/>", xml[start : start + 20]):
        raise damaged(name)
    _check_sheet_size(name, xml)
    found = _MERGE.findall(xml, max(end, 0))
    merges = [(int(first), int(last), column_index(letters)) for letters, first, last in found if first != last]
    last_cell = xml.rfind(b"</c>")
    if last_cell < 0:
        return _Sheet(_sheet_xml(b""), [])
    # What follows the last filled cell is only formatting, though it may run to a million rows.
    data = xml[xml.find(b">", start) + 1 : last_cell + len(b"</c>")] + b"</row>"
    return _Sheet(_sheet_xml(data), merges) if _is_plain(data) else _rewritten(name, data, merges, stale)


def _check_sheet_size(name: str, xml: bytes) -> None:
    """Too many filled rows or columns mostly show without parsing, which would take long."""
    check_size(name, xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>"), 1)
    first_rows = xml[:_SAMPLE_BYTES].split(b"</row>")
    check_size(name, 1, max(row.count(b"</v>") + row.count(b"</is>") for row in first_rows))


def _is_plain(data: bytes) -> bool:
    cells = data.count(b'<c r="')
    if any(sign in data for sign in (b"<f", b't="e"', b"t='e'", b"<c>")) or cells != data.count(b"<c "):
        return False
    last = _ADDRESS.search(data, data.rfind(b"<c "))
    return last is not None and int(last[2]) <= cells + 10_000 and not _WIDE.search(data)


def _rewritten(name: str, data: bytes, merges: list[Merge], stale: bool) -> _Sheet:
    """The filled cells moved together, with errors and missing results as text."""
    cells = list(_cells(data if data.count(b"<c r=") == data.count(b"<c ") + data.count(b"<c>") else _addressed(data)))
    rows = {row: at + 1 for at, row in enumerate(sorted({cell[0] for cell in cells}))}
    columns = {column: at for at, column in enumerate(sorted({cell[1] for cell in cells}))}
    check_size(name, len(rows), len(columns))
    # Some writers store 0 for every formula, and ask the spreadsheet to work them out on opening.
    stale = stale and all(_stored(body) in (b"", b"0") for *_, body in cells if b"<f" in body)
    pieces = []
    for row, column, attributes, body in cells:
        if fault := _fault(attributes, body, stale):
            attributes, body = b' t="str"', b"<v>%b</v>" % fault.encode()
        pieces.append(b'<c r="%b%d"%b>%b</c>' % (column_letters(columns[column]), rows[row], attributes, body))
    moved = [(first, last, columns[column]) for first, last, column in merges if column in columns]
    return _Sheet(_sheet_xml(b"<row>%b</row>" % b"".join(pieces)), moved, list(rows))


def _cells(data: bytes) -> Iterator[tuple[int, int, bytes, bytes]]:
    for match in _CELL.finditer(data):
        if match[2] and (address := _ADDRESS.search(match[1] or b"")):
            yield int(address[2]), column_index(address[1]), match[1].replace(address[0], b""), match[2]


def _addressed(data: bytes) -> bytes:
    """A cell may leave out its address, and then follows the one before."""
    row = column = 0

    def with_address(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        address = _ADDRESS.search(tag[2])
        if tag[1] == b"row":
            row, column = int(address[2]) if address else row + 1, -1
            return tag[0]
        column = column_index(address[1]) if address else column + 1
        return tag[0] if address else b'<c r="%b%d"%b>' % (column_letters(column), row, tag[2])

    return _ROW_OR_CELL.sub(with_address, data)


def _fault(attributes: bytes, body: bytes, stale: bool) -> str:
    kind = match[1] if (match := _TYPE.search(attributes)) else b"n"
    if kind == b"e":
        error = _stored(body).decode(errors="replace")
        return error if error in ERROR_CELLS else "#ERROR!"
    if b"<f" not in body or b"<is" in body:
        return ""
    is_empty_text = kind == b"str" and b"<v" in body
    return UNCALCULATED if stale or not (_stored(body) or is_empty_text) else ""


def _stored(body: bytes) -> bytes:
    return match[1] if (match := _VALUE.search(body)) else b""


def _sheet_xml(data: bytes) -> bytes:
    return b"<worksheet><sheetData>%b</sheetData></worksheet>" % data


@cache
def column_index(letters: bytes) -> int:
    return (column_index(letters[:-1]) + 1) * 26 + letters[-1] - ord("A") if letters else -1


@cache
def column_letters(index: int) -> bytes:
    return column_letters(index // 26 - 1) + bytes([ord("A") + index % 26]) if index >= 0 else b""
