"""A workbook's sheets. Every cell is written here, so that a user's text is always written as text."""

from __future__ import annotations

import re
from typing import Any

from relcli._version import __version__
from relcli.report.excel.cells import LOOKS, ROW, ROW_ABOVE, Formula, number_format, stored
from relcli.report.numbers import Format
from relcli.report.text import printable

MAX_SHEET_NAME_LENGTH = 31

_A4 = 9
_LONGEST_FOOTER_TITLE = 90
_NOT_IN_SHEET_NAMES = re.compile(r"[\[\]:*?/\\'\"!\U00010000-\U0010ffff]")


class Book:
    """`file` is XlsxWriter's workbook. It streams, so a sheet's rows must be written from the top down."""

    def __init__(self, file: Any, title: str) -> None:
        self.file = file
        self.title = printable(title)
        self._styles: dict[tuple[str, str], Any] = {}
        # Excel keeps this name for itself.
        self._names = {"history"}

    def add_sheet(self, name: str, lead: str = "", landscape: bool = False) -> Sheet:
        """`lead` goes before the name; it tells apart the sheets of several predictions."""
        page = self.file.add_worksheet(self._free_name(lead + name))
        page.set_paper(_A4)
        page.fit_to_pages(1, 0)
        page.set_margins(left=0.6, right=0.6, top=0.6, bottom=0.75)
        title = self.title[:_LONGEST_FOOTER_TITLE].replace("&", "&&")
        page.set_footer(f"&L&8 {title}&R&8 relcli {__version__}  |  &A  |  Page &P of &N")
        if landscape:
            page.set_landscape()
        return Sheet(self, page, lead)

    def style(self, looks: str, digits: str = "General") -> Any:
        """`looks` holds names from LOOKS, separated by spaces."""
        if (looks, digits) not in self._styles:
            properties = {key: value for look in looks.split() for key, value in LOOKS[look].items()}
            self._styles[looks, digits] = self.file.add_format({"valign": "vcenter", "num_format": digits} | properties)
        return self._styles[looks, digits]

    def _free_name(self, wanted: str) -> str:
        base = " ".join(_NOT_IN_SHEET_NAMES.sub(" ", printable(wanted)).split()) or "Table"
        name, number = base[:MAX_SHEET_NAME_LENGTH].rstrip(), 1
        while name.casefold() in self._names:
            number += 1
            suffix = f" ({number})"
            name = base[: MAX_SHEET_NAME_LENGTH - len(suffix)].rstrip() + suffix
        self._names.add(name.casefold())
        return name


class Sheet:
    """`page` is XlsxWriter's worksheet. Rows and columns count from 0."""

    def __init__(self, book: Book, page: Any, lead: str) -> None:
        self.book = book
        self.lead = lead
        self.page = page
        self.name: str = page.get_name()
        self.prefix = f"'{self.name}'!"

    def write(self, row: int, column: int, value: Any, looks: str = "", style: Format = "text") -> None:
        content = stored(value)
        if isinstance(value, Formula):
            digits = number_format(0.0 if isinstance(content, str) else content, style)
            text = value.text.replace(ROW, str(row + 1)).replace(ROW_ABOVE, str(row))
            self.page.write_formula(row, column, text, self.book.style(looks, digits), content)
        elif not isinstance(content, str):
            self.page.write_number(row, column, content, self.book.style(looks, number_format(content, style)))
        elif content:
            literal = " literal" * content.lstrip().startswith(("=", "+", "-", "@", "'"))
            self.page.write_string(row, column, content, self.book.style(looks + literal))
        else:
            self.page.write_blank(row, column, None, self.book.style(looks))

    def write_across(self, row: int, first: int, last: int, value: Any, looks: str = "") -> None:
        if last > first:
            self.page.merge_range(row, first, row, last, "", self.book.style(looks))
        self.write(row, first, value, looks)
