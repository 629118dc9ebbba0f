"""What a cell holds and how it looks."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from rich.cells import cell_len

from relcli.report.numbers import Format, is_blank, shown
from relcli.report.text import printable

MAX_CELL_LENGTH = 32_767
MAX_ROW_HEIGHT = 409
NAVY, BLUE, ORANGE = "#17365d", "#2563a8", "#d9730d"
# In a formula, these stand for the number of the cell's own row, and of the one above.
ROW, ROW_ABOVE = "\x01", "\x02"

_CUT = " [cut: too long for a cell]"
_MOST_DECIMALS = 15
_LONGEST_MEASURED = 4000
_NUMBER_FORMATS = {"percent": "0.0%", "bar": "0.0%", "change": "+0.0%;-0.0%;0%", "text": "General"}
_BANNER = {"text_wrap": True, "indent": 1}

LOOKS: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": NAVY},
    "heading": {"bold": True, "font_size": 12, "font_color": NAVY, "bottom": 2, "bottom_color": NAVY},
    "caption": {"bold": True, "font_color": NAVY},
    "header": {"bold": True, "font_color": "#ffffff", "bg_color": NAVY, "text_wrap": True},
    "quiet": {"font_color": "#566372"},
    "link": {"font_color": BLUE, "underline": 1},
    "headline": {"bold": True, "font_size": 12, "bg_color": "#e8f0f9"},
    "regular": {"bold": False, "font_size": 10},
    "bold": {"bold": True},
    "fault": {"bold": True, "font_color": "#9c1c1c"},
    "input": {"font_color": "#0000ff", "bg_color": "#fffdf0"},
    "ruled": {"bottom": 1, "bottom_color": "#d9dfe7"},
    "wrap": {"text_wrap": True},
    "right": {"align": "right"},
    "beside_filter": {"align": "right", "indent": 2},
    "indent": {"align": "left", "indent": 1},
    # Keeps text that starts like a formula from becoming one when the cell is edited.
    "literal": {"quote_prefix": True},
    "info": {"text_wrap": True},
    "good": {**_BANNER, "bold": True, "font_color": "#17603f", "bg_color": "#e6f4ec"},
    "warning": {**_BANNER, "font_color": "#6b4700", "bg_color": "#fff5dc"},
    "alert": {**_BANNER, "bold": True, "font_color": "#9c1c1c", "bg_color": "#fdeaea"},
}


@dataclass(frozen=True)
class Formula:
    """`value` is stored with it, for viewers that don't calculate. `text` never holds a user's text."""

    text: str
    value: Any


def stored(value: Any) -> float | str:
    """A value as a cell can hold it; "" is a blank."""
    if isinstance(value, Formula):
        return stored(value.value)
    if isinstance(value, str):
        return cell_text(value)
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else "" if math.isnan(value) else shown(value)
    if is_blank(value):
        return ""
    if hasattr(value, "__float__") and str(value) not in ("True", "False"):
        return stored(float(value))
    return cell_text(shown(value, "text"))


def cell_text(text: str) -> str:
    """Excel counts a cell's length in UTF-16 units."""
    text = printable(text)
    if 2 * len(text) <= MAX_CELL_LENGTH or len(units := text.encode("utf-16-le")) <= 2 * MAX_CELL_LENGTH:
        return text
    return units[: 2 * (MAX_CELL_LENGTH - len(_CUT))].decode("utf-16-le", "ignore") + _CUT


def number_format(number: float, style: Format) -> str:
    """The digits that the other formats show; the cell keeps them all.

    >>> [number_format(number, "number") for number in (20473259.4, 48.8412, 0.00105312, 1.3e-7)]
    ['#,##0', '#,##0.00', '#,##0.000000', '0.000E+00']
    """
    if style in _NUMBER_FORMATS:
        return _NUMBER_FORMATS[style]
    if style == "signed":
        digits = number_format(number, "number")
        return f"+{digits};-{digits};0"
    size = abs(number)
    if style in ("exact", "count"):
        return "#,##0" if 1e4 <= size < 1e13 and number.is_integer() else "General"
    if style == "probability" and 0.9 <= number < 1:
        return "0." + "0" * min(len(shown(number, style)) - 2, _MOST_DECIMALS)
    if size == 0:
        return "General"
    if not 1e-4 <= size < 1e13:
        return "0.000E+00"
    return "#,##0" if size >= 1000 else "#,##0." + "0" * (3 - math.floor(math.log10(size)))


def text_width(text: str) -> int:
    """In Excel's unit, the width of a digit. Capitals are wider, and part numbers are full of them."""
    text = text[:_LONGEST_MEASURED]
    return cell_len(text) + sum(map(str.isupper, text)) // 3


def line_count(text: str, width: int) -> int:
    return max(math.ceil(text_width(text) / max(width - 2, 1)), 1)


def row_height(lines: int) -> int:
    return min(13 * lines + 4, MAX_ROW_HEIGHT)
