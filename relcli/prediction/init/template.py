"""An empty BOM in relcli's own columns, with drop-down lists."""

from __future__ import annotations

import io
from datetime import datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name, xl_range_abs

from relcli.parts.columns import column_specs
from relcli.parts.vocabulary import choices_of, types_by_category

TEMPLATE_ROWS = 5000

_WIDTHS = {
    "ref": 18,
    "quantity": 10,
    "unit": 12,
    "mpn": 24,
    "manufacturer": 16,
    "description": 34,
    "value": 12,
    "package": 14,
    "category": 14,
    "type": 16,
    "style": 9,
    "technology": 13,
    "pins": 8,
    "bits": 9,
    "voltage": 10,
    "rated_voltage": 15,
    "power": 9,
    "rated_power": 14,
    "stress": 9,
    "temp": 8,
    "quality": 13,
    "environment": 14,
    "fit": 9,
    "dnp": 8,
}
_YES_OR_NO = ("yes", "no")
_LISTS = "Lists"
# So that the same version of relcli always writes the same file.
_CREATED = datetime(2000, 1, 1)


def template_workbook() -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": "Bill of materials", "created": _CREATED})
        sheet = book.add_worksheet("BOM")
        sources = _write_lists(book)
        heading = book.add_format({"bold": True, "bg_color": "#DDE5EE", "bottom": 1})
        # As text, so that 0603 keeps its zero and 1/4 does not become a date.
        text = book.add_format({"num_format": "@"})
        for at, (name, width) in enumerate(_WIDTHS.items()):
            sheet.set_column(at, at, width, None if name == "quantity" else text)
            sheet.write(0, at, name, heading)
            sheet.data_validation(1, at, TEMPLATE_ROWS, at, _validation(name, sources))
        sheet.freeze_panes(1, 1)
    return content.getvalue()


def _write_lists(book: Any) -> dict[str, str]:
    """Name each list, and return each column's formula. The types on offer are those of the line's category."""
    lists = {name: choices_of(name) for name in ("category", "quality", "environment")}
    lists |= {"technology": column_specs()["technology"].choices, "dnp": _YES_OR_NO}
    types = {f"type_{category}": kinds for category, kinds in {**types_by_category(), "": choices_of("type")}.items()}
    # All in one row, so that no reader takes this sheet for a table.
    sheet, start = book.add_worksheet(_LISTS), 0
    for name, words in (lists | types).items():
        sheet.write_row(0, start, words)
        end = start + max(len(words), 1)
        book.define_name(f"list_{name}", f"={_LISTS}!{xl_range_abs(0, start, 0, end - 1)}")
        start = end
    sheet.hide()
    category = f"${xl_col_to_name(list(_WIDTHS).index('category'))}2"
    return {name: f"=list_{name}" for name in lists} | {"type": f'=INDIRECT("list_type_"&{category})'}


def _validation(name: str, sources: dict[str, str]) -> dict[str, str]:
    spec = column_specs()[name]
    unit = f" ({spec.unit})" if spec.unit else ""
    hint = {"input_title": name, "input_message": f"{spec.meaning}{unit}. May be left blank."}
    return hint | ({"validate": "list", "source": sources[name]} if name in sources else {"validate": "any"})
