"""The `value` cell as a resistance, a capacitance, an inductance or a frequency."""

from __future__ import annotations

import math
import re
from contextlib import suppress

from relcli.bom.recognition.figures import Figure, Figures, figures_in
from relcli.parts.quantities import parse_quantity

# For each category that has a value: its column and its unit.
VALUE_COLUMNS = {
    "resistor": ("resistance", "ohm"),
    "capacitor": ("capacitance", "F"),
    "inductor": ("inductance", "H"),
    "crystal": ("frequency", "Hz"),
}
# Our own limits for a number with no unit. On a capacitor 0.1 or 22 is never farads, and could be µF or pF.
BARE_RANGES = {"ohm": (0.0, 1e10), "F": (1e-14, 9.99e-4), "H": (1e-11, 9.99e-3), "Hz": (1e4, 1e10)}
CHIP_SIZES = ("1206", "2010", "2512")
# These can be nothing but a value, unlike 4p, which may count pins, or 1N60.
SHORT_VALUE = re.compile(r"\d++(?:\.\d++)?[kKMRmnuμ]|(?:\d++\.\d++|\d{4,})p|\d++[kKMRnuμ]\d\d?")

_LETTERS = {"pnuμ": "F or H", "PNU": "P, N or U", "kKM": "k or M"}
_VALUE_WITH_NO_UNIT = r"\d{1,3}[RrKkMmnpuμ]\d{1,2}|R\d{1,3}|\d{0,9}[.,]?\d{1,9}(?:\ ?(?:(?i:meg)|[pnuμPNUmkKMRE]))?"
# A value with no unit, as a word of its own; a potentiometer's may follow the letter of its taper.
_LEADING_VALUE = re.compile(
    rf"(?<![^\s_/(:;,])(?<!\d,)(?:[ABCW](?=\d++[kKM]))?({_VALUE_WITH_NO_UNIT})"
    r"(?=$|[\s_/(;*±-]|,(?!\d))(?!\ ?(?:%|/\d{1,2}\ ?W|[VWA]\b|(?i:pin|pos|ppm|mm|ohm)))"
)
# Three digits that are no value as they stand: two of the E12 series, and a count of zeros.
_CAPACITOR_CODE = re.compile(r"(10|12|15|18|22|27|33|39|47|56|68|82)([2-7])[JKM]?(?![\w.])")
_LEADING_CHIP = re.compile(r"(?:0201|0402|0603|0805|1206)[\s,_]++")
_NO_WHOLE_PART = re.compile(r"[unμ]\d\d?")
_NOT_A_VALUE = re.compile(r"(?!0?R\d)(?:0\d|\d++[A-Za-z]\d{3})")
_BARE_NUMBER = re.compile(r"[\d.,]++(?:[eE][-+]?\d++)?")


def units_of_value(text: str, figures: Figures) -> str | None:
    """What a text starts with a value in: a unit, "ohm at Hz", a name from _LETTERS, "" for no unit, or None."""
    start = chip.end() if (chip := _LEADING_CHIP.match(text)) else 0
    if figures and figures[0].start <= start + 1:
        unit = figures[0].unit
        if unit == "ohm" and any(figure.unit == "Hz" for figure in figures):
            return "ohm at Hz"
        if unit in BARE_RANGES:
            return unit if figures[0].text[-2:-1].isalpha() or unit == "ohm" else None
    if match := _LEADING_VALUE.match(text, start):
        letter = match[1].strip("0123456789., ")
        if not letter:
            return "" if match.end() == len(text) else None
        return next((name for letters, name in _LETTERS.items() if letter in letters), "ohm")
    return None


def find_value(text: str, unit: str) -> Figure | None:
    """The value in a cell that may hold more, such as a rating or a package.

    >>> [find_value(text, "F").value for text in ("10uF/16V", "22u/63V", "0,1uF", "104", "u1")]
    [1e-05, 2.2e-05, 1e-07, 1e-07, 1e-07]
    >>> find_value("capacitor 0603", "F"), find_value("100", "F")
    (None, None)
    """
    if (whole := _parsed(f"0{text}" if _NO_WHOLE_PART.fullmatch(text) else text, unit)) is not None:
        return Figure(unit, whole, text)
    figures = figures_in(text)
    if figure := figures.first(unit):
        return figure
    if unit == "F" and (code := _CAPACITOR_CODE.match(text)) and not (figures and figures[0].start == 0):
        return Figure(unit, float(f"{code[1]}e{int(code[2]) - 12}"), code[0])
    for match in _LEADING_VALUE.finditer(text):
        bare = _BARE_NUMBER.fullmatch(match[1])
        if not (bare and match.start()) and (value := _parsed(match[1], unit)) is not None:
            return Figure(unit, value, match[1], match.start(1))
    return None


def _parsed(text: str, unit: str) -> float | None:
    # 1N4148 is not 1.4148 nF, and 0603 is not 603 ohms.
    if _NOT_A_VALUE.match(text) or text in CHIP_SIZES:
        return None
    with suppress(ValueError):
        value = parse_quantity(text, unit)
        lowest, highest = BARE_RANGES[unit] if _BARE_NUMBER.fullmatch(text) else (0, math.inf)
        return value if lowest <= value <= highest else None
    return None
