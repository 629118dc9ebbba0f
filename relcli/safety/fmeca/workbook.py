"""Reading the cells of a workbook, and changing some of them in place.

A library that loads a workbook and saves it again drops what it doesn't model: shapes, threaded comments, the stored
values of formulas. So only the XML of the changed rows is rewritten here, and every other part is copied as it is.
"""

from __future__ import annotations

import html
import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

from relcli._errors import InputError, LimitError, Problem
from relcli.files.calamine import damaged
from relcli.files.grid import UNCALCULATED
from relcli.files.source import Source
from relcli.files.xlsx import MAX_UNPACKED_BYTES, column_index, column_letters, sheet_paths, unpacked

# What is written to a cell; None empties it.
Value = str | float | None
Changes = Mapping[int, Mapping[int, Value]]

_WORKBOOK = "xl/workbook.xml"
_SAVE_AGAIN = "Save it as .xlsx from Excel or LibreOffice."
_MOST_MERGED_ROWS = 10_000
_ROW = re.compile(r"<row\b([^<>]*?)(?:/>|>((?:[^<]++|<(?!/?row\b))*+)</row>)")
_CELL = re.compile(r"<c\b([^<>]*?)(?:/>|>((?:[^<]++|<(?!/?c\b))*+)</c>)")
_ADDRESS = re.compile(r'\sr="([A-Z]{0,3})(\d{1,7})"')
_TYPE, _STYLE = re.compile(r'\st="(\w+)"'), re.compile(r'\ss="\d+"')
_VALUE, _TEXT = re.compile(r"<v\b[^<>]*+>([^<]*+)"), re.compile(r"<t\b[^<>]*+>([^<]*+)")
_PHONETIC = re.compile(r"<rPh\b(?:[^<]++|<(?!/?rPh\b))*+</rPh>")
_MERGE = re.compile(r'<mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_FORMULA, _CONTROL = re.compile(r"<f[\s/>]"), re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]")
_CODED = re.compile(r"_x([0-9A-Fa-f]{4})_")


@dataclass
class Row:
    """The cells that are not blank, as text by column, and the columns that hold formulas."""

    texts: dict[int, str] = field(default_factory=dict)
    formulas: set[int] = field(default_factory=set)


class Workbook:
    def __init__(self, source: Source) -> None:
        self.source = source
        members = unpacked(source.name, source.content) if source.content.startswith(b"PK") else {}
        if not {_WORKBOOK, "xl/_rels/workbook.xml.rels"} <= members.keys():
            raise InputError(Problem("this is not an .xlsx workbook, or it has a password", _SAVE_AGAIN, source.name))
        self.sheets = [path for path in sheet_paths(source.name, members) if path]
        shared = next((path for path in members if path.casefold() == "xl/sharedstrings.xml"), "")
        try:
            self._xml = {path: members[path].decode() for path in (_WORKBOOK, *self.sheets)}
            strings = members.get(shared, b"").decode()
        except UnicodeDecodeError:
            raise damaged(source.name) from None
        self._strings = [_joined(entry) for entry in re.split(r"<si\b", strings)[1:]]

    @property
    def has_formulas(self) -> bool:
        return any("</f>" in self._xml[sheet] for sheet in self.sheets)

    def rows(self, sheet: str) -> Iterator[tuple[int, Row]]:
        for match in _ROW.finditer(self._xml[sheet]):
            row = Row()
            for attributes, content in _CELL.findall(match[2] or ""):
                if content:
                    column = column_index(self._address(attributes)[0].encode())
                    if _FORMULA.search(content):
                        row.formulas.add(column)
                    if text := self._text(attributes, content):
                        row.texts[column] = text
            yield self._address(match[1])[1], row

    def merges(self, sheet: str) -> Iterator[tuple[int, range]]:
        """The column and the rows of each merged cell."""
        for letters, first, last in _MERGE.findall(self._xml[sheet]):
            yield column_index(letters.encode()), range(int(first), int(last) + 1)[:_MOST_MERGED_ROWS]

    def changed(self, sheet: str, changes: Changes, sort_from: int) -> bytes:
        """The file with these cells set, by row and column. A filter that starts at row `sort_from` grows to fit."""
        xml, last = self._xml[sheet], max(changes)
        start, end = xml.find(">", xml.find("<sheetData")) + 1, xml.rfind("</sheetData>")
        styles = _column_styles(xml[:start])
        rows = {self._address(match[1])[1]: match[0] for match in _ROW.finditer(xml, start, end)}
        # Whatever was not understood must not be left out of the new file.
        if not 0 < start < end or xml.count("<row", start, end) != len(rows):
            raise damaged(self.source.name)
        for number, cells in changes.items():
            rows[number] = self._changed_row(rows.get(number, f'<row r="{number}"/>'), number, cells, styles)
        head = _grown(xml[:start], r'(<dimension ref="[A-Z]+\d+:[A-Z]+)(\d+)', last)
        tail = _grown(xml[end:], rf'(<autoFilter ref="[A-Z]+{sort_from}:[A-Z]+)(\d+)', last)
        own_filter = rf'(?=[^<>]*_FilterDatabase)(?=[^<>]*localSheetId="{self.sheets.index(sheet)}")'
        book = _grown(self._xml[_WORKBOOK], rf"(<definedName{own_filter}[^<]*\${sort_from}:\$[A-Z]+\$)(\d+)", last)
        if self.has_formulas and "fullCalcOnLoad" not in book:
            book = book.replace("<calcPr", '<calcPr fullCalcOnLoad="1"', 1)
        return self._repacked({sheet: head + "".join(rows[number] for number in sorted(rows)) + tail, _WORKBOOK: book})

    def _changed_row(self, xml: str, number: int, changes: Mapping[int, Value], styles: dict[int, str]) -> str:
        match = _ROW.match(xml)
        assert match
        cells = {column_index(self._address(cell[1])[0].encode()): cell[0] for cell in _CELL.finditer(match[2] or "")}
        for column, value in changes.items():
            own_style = _STYLE.search(cells[column].partition(">")[0]) if column in cells else None
            style = own_style[0] if own_style else styles.get(column, "")
            cells[column] = _cell_xml(f'<c r="{column_letters(column).decode()}{number}"{style}', value)
        attributes = re.sub(r'\sspans="[^"]*"', "", match[1])
        return f"<row{attributes}>{''.join(cells[column] for column in sorted(cells))}</row>"

    def _repacked(self, replaced: dict[str, str]) -> bytes:
        packed = io.BytesIO()
        try:
            with zipfile.ZipFile(io.BytesIO(self.source.content)) as old, zipfile.ZipFile(packed, "w") as new:
                if sum(part.file_size for part in old.infolist()) > MAX_UNPACKED_BYTES:
                    message = f"unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 2**20} MB"
                    raise LimitError(Problem(message, "Remove its pictures.", self.source.name))
                for part in old.infolist():
                    text = replaced.get(part.filename.replace("\\", "/"))
                    content = old.open(part).read(part.file_size) if text is None else text.encode()
                    new.writestr(zipfile.ZipInfo(part.filename, part.date_time), content, zipfile.ZIP_DEFLATED)
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
            raise damaged(self.source.name) from None
        return packed.getvalue()

    def _address(self, attributes: str) -> tuple[str, int]:
        if not (match := _ADDRESS.search(attributes)):
            raise InputError(Problem("the workbook's cells have no addresses", _SAVE_AGAIN, self.source.name))
        return match[1], int(match[2])

    def _text(self, attributes: str, content: str) -> str:
        kind = match[1] if (match := _TYPE.search(attributes)) else "n"
        if kind == "inlineStr":
            return _joined(content)
        stored = match[1].strip() if (match := _VALUE.search(content)) else ""
        if not stored:
            return UNCALCULATED if _FORMULA.search(content) and kind != "str" else ""
        try:
            if kind == "s":
                return self._strings[int(stored)]
            return text_of(float(stored)) if kind == "n" else str(stored == "1") if kind == "b" else _plain(stored)
        except (ValueError, IndexError):
            raise damaged(self.source.name) from None


def text_of(value: Value) -> str:
    """As a cell with this value is read. Twelve digits outlast a save by any spreadsheet."""
    return "" if value is None else value if isinstance(value, str) else f"{value:.12g}"


def _cell_xml(opening: str, value: Value) -> str:
    if value is None or value == "":
        return f"{opening}/>"
    if not isinstance(value, str):
        return f"{opening}><v>{text_of(value)}</v></c>"
    text = escape(_CONTROL.sub(lambda sign: f"_x{ord(sign[0]):04X}_", _CODED.sub(r"_x005F\g<0>", value)))
    return f'{opening} t="inlineStr"><is><t>{text}</t></is></c>'


def _joined(xml: str) -> str:
    return _plain("".join(_TEXT.findall(_PHONETIC.sub("", xml) if "<rPh" in xml else xml)))


def _plain(text: str) -> str:
    text = html.unescape(text)
    if "_x" in text:
        text = _CODED.sub(lambda code: chr(int(code[1], 16)), text).encode(errors="replace").decode()
    return text.strip()


def _column_styles(head: str) -> dict[int, str]:
    styles: dict[int, str] = {}
    for attributes in re.findall(r"<col\b([^<>]*)>", head):
        numbers = dict(re.findall(r'(\w+)="(\d{1,5})"', attributes))
        if {"min", "max", "style"} <= numbers.keys():
            styles |= dict.fromkeys(range(int(numbers["min"]) - 1, int(numbers["max"])), f' s="{numbers["style"]}"')
    return styles


def _grown(xml: str, range_end: str, last: int) -> str:
    return re.sub(range_end, lambda match: f"{match[1]}{max(int(match[2]), last)}", xml, count=1)
