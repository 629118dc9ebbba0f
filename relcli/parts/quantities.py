"""Numbers as engineers write them: 4k7, 100R, 4,7uF, 1/4W, 64Kbit, 50%.

What could be read two ways is refused, never guessed.
"""

from __future__ import annotations

import math
import re
import unicodedata
from functools import cache

from relcli._errors import quoted

HOURS_PER_YEAR = 8760.0
FIT_HOURS = 1e9

_LONGEST_NUMBER = 64
_NUMBER = re.compile(r"([-+]?)(\d[\d.,]*+(?:[ '’]\d{3}(?!\d)[\d.,]*+)*+|[.,]\d++)([eE][-+]?\d{1,3})? ?(.*)")
_FRACTION = re.compile(r"(\d++)/([1-9]\d*+) ?(\D*)")
_LETTER_AS_POINT = re.compile(r"(\d*+)([A-Za-zμ])(\d++) ?(\D*)")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}

_MICRO = {"u": -6, "U": -6, "μ": -6, "Μ": -6}
_SMALL = {"p": -12, "P": -12, "n": -9, "N": -9, **_MICRO, "m": -3}
_KILO = {"k": 3, "K": 3}
_MEGA = {"M": 6, "meg": 6, "Meg": 6, "MEG": 6}
# Powers of ten by prefix, and the unit's spellings in lower case. Distributors write in capitals, so M is
# milli where mega is absurd. MF (once microfarads) and MW could be either, and are left out.
_PREFIXED_UNITS: dict[str, tuple[dict[str, int], tuple[str, ...]]] = {
    "ohm": ({**_MICRO, "m": -3, **_KILO, **_MEGA, "G": 9}, ("ω", "ohm", "ohms", "r", "e")),
    "F": (_SMALL, ("f", "farad")),
    "H": ({**_SMALL, "M": -3}, ("h", "henry")),
    "Hz": ({**_KILO, "M": 6, "m": 6, "G": 9, "g": 9}, ("hz",)),
    "V": ({"m": -3, "M": -3, **_KILO}, ("v", "vdc", "v dc", "volt", "volts")),
    "A": ({**_MICRO, "m": -3, "M": -3, **_KILO}, ("a", "amp", "amps")),
    "W": ({**_MICRO, "m": -3, **_KILO}, ("w", "watt", "watts")),
    "": ({**_KILO, "M": 6}, ()),
}
_HOURS = {
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours"), 1.0),
    **dict.fromkeys(("min", "minutes"), 1 / 60),
    **dict.fromkeys(("d", "day", "days"), 24.0),
    **dict.fromkeys(("y", "yr", "year", "years"), HOURS_PER_YEAR),
    **dict.fromkeys(("k", "kh"), 1e3),
}
_SCALED_UNITS: dict[str, dict[str, float]] = {
    "h": _HOURS,
    "°C": dict.fromkeys(("°c", "oc", "c", "° c", "degc", "deg c", "°"), 1.0),
    "ratio": {"%": 0.01},
}
_BINARY_SIZE = re.compile(r"([kmg]?)i? ?-?(b|bits?|bytes?|)", re.IGNORECASE)


def parse_quantity(text: str, unit: str = "", decimal_mark: str | None = None) -> float:
    """The number in `text`, in `unit`. Raises ValueError with the reason and the remedy.

    `decimal_mark` is the file's, where that is known. It only settles forms such as 1,234.

    >>> [parse_quantity(text, "ohm") for text in ("4k7", "100R", "0R05", "1meg", "5 mΩ")]
    [4700.0, 100.0, 0.05, 1000000.0, 0.005]
    >>> parse_quantity("4,7uF", "F"), parse_quantity("1/4W", "W"), parse_quantity("64K", "bit")
    (4.7e-06, 0.25, 65536.0)
    """
    plain = " ".join(unicodedata.normalize("NFKC", text[: _LONGEST_NUMBER + 1]).split())
    plain = plain.replace("−", "-").replace("⁄", "/")
    parts = _split(plain, unit, decimal_mark) if len(text) <= _LONGEST_NUMBER else None
    if parts is None:
        raise ValueError(f"{quoted(text)} is not a number. {_example(unit)}")
    number, suffix = parts
    value = _scaled(number, suffix, unit)
    if value is None or not math.isfinite(value):
        raise ValueError(f"{quoted(text)} is not a number{f' in {unit}' if unit else ''}. {_example(unit)}")
    return value


def _split(text: str, unit: str, decimal_mark: str | None) -> tuple[float, str] | None:
    if match := _FRACTION.fullmatch(text):
        return int(match[1]) / int(match[2]), match[3]
    match = _LETTER_AS_POINT.fullmatch(text)
    if match and unit in _PREFIXED_UNITS and match[2] not in "eE" and (match[1] or match[2] in "Rr"):
        letter = "" if match[2] in "Rr" and unit == "ohm" else match[2]
        return float(f"{match[1] or 0}.{match[3]}"), letter + match[4]
    if (match := _NUMBER.fullmatch(text)) and (digits := _plain_digits(match[2], decimal_mark)):
        return float(f"{match[1]}{digits}{match[3] or ''}"), match[4]
    return None


def _plain_digits(written: str, decimal_mark: str | None) -> str | None:
    """Digits with their thousands separators removed and a point as the decimal mark."""
    digits = re.sub("[ '’]", "", written)
    marks = [character for character in digits if character in ".,"]
    if not marks:
        return digits
    last = marks[-1]
    if _GROUPED[last].fullmatch(digits) and digits == written:
        if len(marks) > 1 or decimal_mark not in (None, last):
            return digits.replace(last, "")
        if last == "," and decimal_mark is None:
            both = f"{digits.replace(',', '')} or {digits.replace(',', '.')}"
            raise ValueError(f"{quoted(written)} could be {both}. Write the one that you mean.")
    whole, _, fraction = digits.rpartition(last)
    if len(marks) > 1 and (marks[0] == last or not _GROUPED[marks[0]].fullmatch(whole)):
        return None
    return f"{re.sub('[.,]', '', whole) or 0}.{fraction}"


def _scaled(number: float, suffix: str, unit: str) -> float | None:
    if not suffix:
        return number
    if unit in _PREFIXED_UNITS:
        exponent = _exponent(suffix, unit)
        # Through text, so that 4.7 µF is exactly the float 4.7e-6.
        return None if exponent is None else float(f"{number * 10.0**exponent:.15g}")
    if unit == "bit" and (match := _BINARY_SIZE.fullmatch(suffix)):
        in_bytes = match[2] == "B" or match[2].lower().startswith("byte")
        return number * 1024.0 ** ("kmg".find(match[1].lower()) + 1 if match[1] else 0) * (8 if in_bytes else 1)
    scale = _SCALED_UNITS.get(unit, {unit.casefold(): 1.0}).get(suffix.casefold())
    return None if scale is None else number * scale


@cache
def _exponent(suffix: str, unit: str) -> int | None:
    prefixes, spellings = _PREFIXED_UNITS[unit]
    for prefix, exponent in [("", 0), *prefixes.items()]:
        if suffix.startswith(prefix) and suffix[len(prefix) :].strip().lower() in ("", *spellings):
            return exponent
    return None


def _example(unit: str) -> str:
    examples = {
        "ohm": "4700, 4k7 or 4.7 kohm",
        "F": "100nF or 4.7 uF",
        "H": "10uH",
        "Hz": "16 MHz",
        "V": "3.3 or 50 V",
        "A": "2 or 100 mA",
        "W": "0.25, 1/4 W or 100 mW",
        "h": "8, 8 h or 10 years",
        "°C": "40 or 40 °C",
        "ratio": "0.5 or 50%",
        "bit": "32, 65536 or 4 Mbit",
    }
    return f"Write it like {examples.get(unit, '12 or 0.5')}."
