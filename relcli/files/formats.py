"""Telling a file's format from its content, and reading its sheets."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from relcli._errors import InputError, Problem
from relcli.files.delimited import SEPARATORS, check_text_size, find_separator, read_delimited
from relcli.files.encoding import decode
from relcli.files.fixed_width import find_column_starts, read_fixed_width
from relcli.files.grid import Grid
from relcli.files.headings import MAX_ROWS_ABOVE_HEADER, IsHeader, header_score, named_sheet
from relcli.files.source import Source

_EXPORT_IT = "Export the table as CSV or XLSX."
_NOT_TABLES = {
    (b"%PDF",): "a PDF",
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*", b"RIFF"): "a picture",
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!", b"\xfd7zXZ"): "a compressed archive",
    (b"{\\rtf",): "a text document",
    (b"(kicad_", b"(export", b"EESchema"): "a KiCad design file",
    (b"version https://git-lfs",): "a Git LFS pointer to a file",
}
_SAMPLE_CHARACTERS = 100_000
_ROOT = re.compile(r"\s*+(?:<[?!][^<>]*+>?[^<]*+)*+<(?:\w+:)?([A-Za-z][\w-]*+)[\s>/]")
_HTML_TABLE = re.compile(r"<t[dh][\s>]", re.IGNORECASE)
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_CELL_BREAK = re.compile(r'[,;\t|"\r\n]')
# Invisible characters, and the signs of UTF-8 text that a spreadsheet once opened as CP1252.
_REPAIRS = {"\0": "", "\x1a": "", "\x0c": "", "\ufeff": "", "\u200b": ""} | {
    sign.encode().decode("cp1252"): sign for sign in "µμΩΩ°±"
}


@dataclass(frozen=True)
class Sheets:
    """`description` names the format and, where it is not UTF-8, the encoding."""

    grids: list[Grid]
    description: str
    is_workbook: bool = False


def read_sheets(source: Source, is_header: IsHeader, sheet: str | None, encoding: str | None) -> Sheets:
    """Every sheet, or the one that is named. A file that has no sheets takes no notice of `sheet`."""
    sheets = _read(source, is_header, sheet, encoding)
    if sheet is not None and sheets.is_workbook and not sheets.description.startswith("XLS"):
        position = named_sheet(source.name, [grid.sheet for grid in sheets.grids], sheet)
        sheets = Sheets([sheets.grids[position]], sheets.description, is_workbook=True)
    if not any(len(grid) for grid in sheets.grids):
        what = "sheet" if sheet is not None and sheets.is_workbook else "file"
        raise InputError(Problem(f"the {what} is empty", "Give a table with a header row.", source.name))
    return sheets


def _read(source: Source, is_header: IsHeader, sheet: str | None, encoding: str | None) -> Sheets:
    content = source.content
    for signatures, kind in _NOT_TABLES.items():
        if content[:32].removeprefix(codecs.BOM_UTF8).startswith(signatures):
            raise InputError(Problem(f"this is {kind}, not a table", _EXPORT_IT, source.name))
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from relcli.files.xlsx import read_zipped

        kind, grids = read_zipped(source.name, content, sheet)
        return Sheets(grids, kind, is_workbook=True)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        from relcli.files.xls import read_xls

        return Sheets(read_xls(source.name, content, sheet), "XLS", is_workbook=True)
    if b"<" not in content[:8]:
        check_text_size(source.name, content)
    text, encoding = decode(source, encoding, lambda trial: header_score(_CELL_BREAK.split(trial[:4000]), is_header))
    root = _ROOT.match(text[:_SAMPLE_CHARACTERS])
    sheets = _read_markup(source.name, text, root[1]) if root else _read_text(source.name, _repaired(text), is_header)
    description = sheets.description if encoding == "UTF-8" else f"{sheets.description}, {encoding}"
    return Sheets(sheets.grids, description, sheets.is_workbook)


def _read_markup(name: str, text: str, root: str) -> Sheets:
    from relcli.files import html_tables, kicad_xml, xml_sheets, xml_stream

    text = text.lstrip(" ")
    if root == "export":
        return Sheets([kicad_xml.read_kicad_xml(name, text)], "KiCad XML")
    if root == "Workbook":
        return Sheets(xml_sheets.read_excel_xml(name, text), "Excel XML", is_workbook=True)
    if root == "document":
        return Sheets(xml_sheets.read_open_document(name, text), "ODS", is_workbook=True)
    if _HTML_TABLE.search(text):
        return Sheets([html_tables.read_html(name, text)], "HTML")
    if "<!ENTITY" in text:
        list(xml_stream.elements(name, text, ()))
    raise InputError(Problem(f"this is XML or HTML (<{root[:40]}>) with no table that can be read", _EXPORT_IT, name))


def _repaired(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    for wrong, right in _REPAIRS.items():
        if wrong[0] in text:
            text = text.replace(wrong, right)
    return text


def _read_text(name: str, text: str, is_header: IsHeader) -> Sheets:
    if declared := _SEPARATOR_LINE.match(text):
        text = text[declared.end() - 1 :]
    sample = text[:_SAMPLE_CHARACTERS].split("\n")
    lines = [line for line in sample if line.strip()][:MAX_ROWS_ABOVE_HEADER]
    separator, score = find_separator(lines, is_header)
    if declared and declared[1] != '"':
        separator = declared[1]
    elif score < 3 or separator == " ":
        starts, aligned_score = find_column_starts([line.expandtabs() for line in lines], is_header)
        if aligned_score > score and not (score > 1 and separator in SEPARATORS):
            return Sheets([read_fixed_width(name, text, starts)], "fixed-width text")
    description = SEPARATORS.get(separator, f"text ({separator})" if separator.strip() else "text")
    return Sheets([read_delimited(name, text, separator)], description)
