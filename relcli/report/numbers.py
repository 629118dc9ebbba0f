"""Numbers for people. JSON, CSV and Excel keep full precision."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Literal

Format = Literal["text", "number", "signed", "exact", "count", "percent", "change", "probability", "bar"]

BLANK = "-"


def shown(value: Any, style: Format = "number") -> str:
    """`percent`, `change` and `bar` take a fraction. `exact` is for inputs, which should look as they were given.

    >>> [shown(value) for value in (20473259.4, 48.8412, 0.00105312, 1.3438e-7, None)]
    ['20,473,259', '48.84', '0.001053', '1.344e-07', '-']
    >>> shown(0.99999961, "probability"), shown(-0.31, "change"), shown(0.0004, "percent")
    ('0.99999961', '-31 %', '<0.1 %')
    """
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple):
        return " ".join(map(str, value))
    if is_blank(value):
        return "" if style == "text" else BLANK
    if style == "text":
        return str(value)
    number = float(value)
    if math.isinf(number):
        return "infinite" if number > 0 else "-infinite"
    return _FORMATTERS[style](number)


def counted(count: float, noun: str) -> str:
    """
    >>> counted(1, "line"), counted(1200, "line")
    ('1 line', '1,200 lines')
    """
    return f"{shown(count, 'count')} {noun}{'' if count == 1 else 's'}"


def is_blank(value: Any) -> bool:
    """None, NaN or pandas' NA."""
    return value is None or (not isinstance(value, str) and str(value) in ("nan", "<NA>"))


def _significant(number: float) -> str:
    size = abs(number)
    if size == 0:
        return "0"
    if size < 1e-4 or size >= 1e13:
        return f"{number:.3e}"
    return f"{number:,.0f}" if size >= 999.95 else f"{number:#.4g}"


def _exact(number: float) -> str:
    return f"{number:,.0f}" if number.is_integer() and abs(number) < 1e13 else f"{number:,.6g}"


def _percent(fraction: float) -> str:
    if 0 < fraction < 0.0005:
        return "<0.1 %"
    return ">99.9 %" if 0.9995 <= fraction < 1 else f"{100 * fraction:,.1f} %"


def _change(fraction: float) -> str:
    if fraction == 0:
        return "0 %"
    percent = 100 * fraction
    return f"{percent:+,.0f} %" if abs(percent) >= 9.95 else f"{percent:+.{'1f' if abs(percent) >= 0.1 else '1g'}} %"


def _probability(number: float) -> str:
    """Near 1, enough digits to show two beyond the nines."""
    if not 0.9 <= number < 1:
        return "1" if number == 1 else _significant(number)
    nines = int(-math.log10(1 - number))
    return f"{number:.{min(max(nines + 2, 4), 16)}f}"


_FORMATTERS: dict[str, Callable[[float], str]] = {
    "number": _significant,
    "signed": lambda number: "+" * (number > 0) + _significant(number),
    "exact": _exact,
    "count": _exact,
    "percent": _percent,
    "bar": _percent,
    "change": _change,
    "probability": _probability,
}
