"""A blank worksheet, with its guide."""

from __future__ import annotations

import io
from typing import Any

from relcli.safety.fmeca.layout import MAX_WORKSHEET_ROWS, Heading, headings

_GUIDE = (
    "Fill in the yellow columns, save, and run relcli fmeca again. It brings the grey columns up to date.",
    "You may sort, filter, rename the tab, and add rows, columns, sheets, formulas and comments. Keep the headings.",
    "relcli never moves or deletes a row. New rows go to the end: sort by Item to bring them together.",
)
_FILLS = {"relcli": "#F2F2F2", "shared": "#FFFFFF", "engineer": "#FFF8DC"}
_OWNERS = {"relcli": "relcli", "shared": "relcli, then you", "engineer": "you"}
_NUMBER_FORMATS = {
    **dict.fromkeys(("item_fit", "mode_fit"), "[<0.01]0.00E+00;#,##0.000"),
    **dict.fromkeys(("cs", "ce"), "0.00"),
    "ratio": "0.000",
    "criticality": "0.00E+00",
}
_FROZEN_COLUMNS = 3
_WIDEST_CENTRED = 12


def blank_worksheet() -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        title = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#D9E1F2"})
        sheet = book.add_worksheet("FMECA")
        for at, heading in enumerate(headings().values()):
            _write_column(book, sheet, at, heading)
            sheet.write_string(0, at, heading.text, title)
        _lay_out(book, sheet)
        _write_guide(book.add_worksheet("Guide"), title)
    return stream.getvalue()


def _write_column(book: Any, sheet: Any, at: int, heading: Heading) -> None:
    style = {"bg_color": _FILLS[heading.owner], "valign": "top", "border": 1, "border_color": "#D9D9D9"}
    style["text_wrap"] = heading.owner != "relcli"
    style["num_format"] = _NUMBER_FORMATS.get(heading.key, "General")
    if heading.width <= _WIDEST_CENTRED and heading.key not in (*_NUMBER_FORMATS, "unit", "item"):
        style["align"] = "center"
    sheet.set_column(at, at, heading.width + 2, book.add_format(style))
    if heading.parse and heading.owner != "relcli":
        listed = {"validate": "list", "source": list(heading.choices), "error_type": "warning"}
        prompt = {"input_title": heading.text, "input_message": heading.meaning}
        sheet.data_validation(
            1, at, MAX_WORKSHEET_ROWS, at, (listed if heading.choices else {"validate": "any"}) | prompt
        )


def _lay_out(book: Any, sheet: Any) -> None:
    from xlsxwriter.utility import xl_col_to_name

    last, status = len(headings()) - 1, f"${xl_col_to_name(list(headings()).index('status'))}2"
    sheet.set_row(0, 48)
    sheet.freeze_panes(1, _FROZEN_COLUMNS)
    sheet.autofilter(0, 0, 1, last)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    sheet.repeat_columns(0, _FROZEN_COLUMNS - 1)
    left_out = {
        "type": "formula",
        "criteria": f'=OR({status}="removed",{status}="retired")',
        "format": book.add_format({"font_color": "#808080", "font_strikeout": True}),
    }
    sheet.conditional_format(1, 0, MAX_WORKSHEET_ROWS, _FROZEN_COLUMNS - 1, left_out)


def _write_guide(sheet: Any, title: Any) -> None:
    sheet.write_column(0, 0, _GUIDE)
    sheet.write_row(len(_GUIDE) + 1, 0, ["Column", "Filled in by", "Meaning"], title)
    for row, heading in enumerate(headings().values(), len(_GUIDE) + 2):
        sheet.write_row(
            row, 0, ["Key" if heading.key == "key" else heading.text, _OWNERS[heading.owner], heading.meaning]
        )
    sheet.set_column(0, 1, 20)
    sheet.set_column(2, 2, 100)
