"""Spreadsheets that are plain XML: OpenDocument, and Excel's XML of 2003.

They are read here and not by calamine, which gives neither their error cells nor their merged cells.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from relcli.files.grid import ERROR_CELLS, UNCALCULATED, Grid, Merge, check_size, grid_of_cells
from relcli.files.xml_stream import elements


@dataclass
class _Sheet:
    title: str
    last_row: int = 0
    cells: dict[int, dict[int, str]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)


def read_open_document(name: str, content: bytes | str) -> list[Grid]:
    return _grids(name, elements(name, content, ("table-row",), ("table",)), _add_open_document_row)


def read_excel_xml(name: str, content: str) -> list[Grid]:
    return _grids(name, elements(name, content, ("Row",), ("Worksheet",)), _add_excel_row)


def _grids(name: str, found: Iterator[tuple[Element, int]], add: Callable[[str, _Sheet, Element], None]) -> list[Grid]:
    sheets: list[_Sheet] = []
    for element, _ in found:
        if element.tag in ("table", "Worksheet"):
            sheets.append(_Sheet(element.get("name") or element.get("Name", "")))
        elif sheets:
            add(name, sheets[-1], element)
    return [replace(grid_of_cells(name, sheet.cells, sheet.merges), sheet=sheet.title) for sheet in sheets]


def _add_open_document_row(name: str, sheet: _Sheet, row: Element) -> None:
    first, copies = sheet.last_row + 1, _count(row, "number-rows-repeated")
    sheet.last_row += copies
    cells: dict[int, str] = {}
    column = 0
    for cell in row:
        repeats = _count(cell, "number-columns-repeated")
        if cell.tag == "table-cell" and (text := _open_document_text(cell)):
            check_size(name, len(sheet.cells) + copies, len(cells) + repeats)
            cells |= dict.fromkeys(range(column, column + repeats), text)
            if (height := _count(cell, "number-rows-spanned")) > 1:
                sheet.merges.append((first, first + height - 1, column))
        column += repeats
    if cells:
        sheet.cells |= dict.fromkeys(range(first, first + copies), cells)


def _open_document_text(cell: Element) -> str:
    shown = "\n".join(map(_paragraph, cell.findall("p"))).strip()
    kind = cell.get("value-type")
    if kind == "error":
        return shown if shown in ERROR_CELLS else "#ERROR!"
    if kind in ("float", "percentage", "currency") and not (shown.isdigit() and shown.startswith("0") and shown != "0"):
        return cell.get("value", shown)
    if kind is None and not len(cell) and cell.get("formula"):
        return UNCALCULATED
    return cell.get("boolean-value") or cell.get("date-value") or shown


def _paragraph(element: Element) -> str:
    inner = "".join(_paragraph(child) + (child.tail or "") for child in element)
    return " " if element.tag in ("s", "tab", "line-break") else (element.text or "") + inner


def _add_excel_row(name: str, sheet: _Sheet, row: Element) -> None:
    number = _count(row, "Index", sheet.last_row + 1)
    sheet.last_row = number + _count(row, "Span", 0)
    column = 0
    for cell in row.findall("Cell"):
        column = _count(cell, "Index", column + 1)
        data = cell.find("Data")
        text = (UNCALCULATED if cell.get("Formula") else "") if data is None else "".join(data.itertext())
        if text.strip():
            sheet.cells.setdefault(number, {})[column] = text
            if below := _count(cell, "MergeDown", 0):
                sheet.merges.append((number, number + below, column))
        column += _count(cell, "MergeAcross", 0)
    check_size(name, len(sheet.cells), 1)


def _count(element: Element, attribute: str, default: int = 1) -> int:
    text = element.get(attribute, "")
    return int(text[:12]) if text.isdecimal() else default
