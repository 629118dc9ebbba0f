"""Figures with units inside a text: 10uF/16V, RES 10K OHM 1/16W, IC FLASH 8MBIT."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from relcli.parts.quantities import parse_quantity

_UNIT = (
    r"(?P<F>[pnuμmPNUΜ]?F|[pnuμ]f)|(?P<Hz>[kKmMG]?(?i:hz))|(?P<H>[nuμmNUΜM]?H|[nuμ]h)"
    r"|(?P<ohm>(?:[mkKMG]|(?i:meg))?\ ?(?:Ω|(?i:ohms?))|[mkKM]?R)"
    r"|(?P<V>[kK]?(?i:v(?:dc|olts?)?))|(?P<W>[mMkK]?(?i:w(?:atts?)?))|(?P<A>[mM]?A)"
    r"|(?P<bit>[kKMG]?-?(?i:bits?|bytes?)|[kKMG][bB])"
)
_NUMBER = r"(?:\d/\d\d?|\d{1,3}/1000?)(?=\ ?[Ww])|\d{1,3}[RKkMnpu]\d{1,2}|\d{1,9}+(?:[.,]\d{1,20}+)?+|\.\d++"
# A figure is a word. But a crystal's may follow its letter, as in Q12MHz, and two may be joined, as in 4.7uF250V.
_START = r"(?:(?<![A-Za-z\d.])(?<!\d,)|(?<=\b[QXY])(?=[\d.]{1,9}[kM]Hz)|(?P<joined>(?<=[FVWA])))"
_END = r"(?:(?![A-Za-z\d])|(?<=[FVWAΩ])(?=[1-9][\d.]{0,8}+[pnuμmkKM]?[FVWAΩ](?![A-Za-z])|0\.\d{1,3}+[uμ]?[FWAΩ]))"
_FIGURE = re.compile(rf"(?=[\d.]){_START}(?P<number>{_NUMBER})\ ?(?:{_UNIT}){_END}")
# What stands beside a test condition, a drop, a tolerance or one end of a range, none of which is a rating.
_NOT_A_RATING_BEFORE = re.compile(
    r"(?i)(?:(?<![<>])=|@|±|\+/?-|~|\.\.|\b(?:to|at|vf|vgs|vth|vbe|ir|forward voltage|drop|coil):?)\ ?[-+]?\Z"
)
_NOT_A_RATING_AFTER = re.compile(
    r"(?i)\ ?(?:@|~|\.\.|/s"
    r"|(?:to|vf|vgs|vth|igt|ih|sensitivity|drive|gate|logic|drop|forward voltage|leakage|coil"
    r"|pages?|sectors?|blocks?)\b)"
)
_DIGITS_BEFORE_A_LISTS_COMMA = {"W": 2, "V": 3}
_HYPHENATED = re.compile(r"(?:[^\W_]-|\d\ -\ )\Z")
_DIGIT = re.compile(r"\d")


class Figure(NamedTuple):
    """`plain` is false for a test condition, a tolerance, or one end of a range."""

    unit: str
    value: float
    text: str
    start: int = 0
    plain: bool = True

    @property
    def end(self) -> int:
        return self.start + len(self.text)


class Figures(tuple[Figure, ...]):
    def first(self, unit: str) -> Figure | None:
        return next((figure for figure in self if figure.unit == unit and figure.plain), None)

    def only(self, unit: str) -> Figure | None:
        """The figure in this unit, unless there are several that differ."""
        figures = [figure for figure in self if figure.unit == unit and figure.plain]
        return figures[0] if len({figure.value for figure in figures}) == 1 else None


def figures_in(text: str) -> Figures:
    """Each number that carries a unit.

    >>> [(figure.value, figure.unit) for figure in figures_in("CAP 0603 4,7uF/16V, Vgs=10V") if figure.plain]
    [(4.7e-06, 'F'), (16.0, 'V')]
    """
    if not _DIGIT.search(text):
        return Figures()
    figures: list[Figure] = []
    for match in _FIGURE.finditer(text):
        if match["joined"] is not None and not (figures and figures[-1].end == match.start()):
            continue
        unit = match.lastgroup or ""
        value = _value(match["number"], match[unit], unit, spaced=match.start(unit) > match.end("number"))
        if value is not None:
            figures.append(Figure(unit, value, match[0], match.start(), _is_plain(match, unit, figures[-1:])))
    return Figures(figures)


def _is_plain(match: re.Match[str], unit: str, previous: list[Figure]) -> bool:
    text, start = match.string, match.start()
    if _NOT_A_RATING_BEFORE.search(text, max(start - 18, 0), start) or _NOT_A_RATING_AFTER.match(text, match.end()):
        return False
    # A second condition, as in 28mΩ@10V,5.8A.
    if previous and previous[0].end == start - 1 and text[previous[0].start - 1 : previous[0].start] == "@":
        return text[start - 1] != ","
    # 10uF-16V is a list, but 2.7-5.5V is a range and XH-4A a part number.
    if unit in "VWA" and _HYPHENATED.search(text, max(start - 4, 0), start):
        return any(other.unit != unit and other.end == start - 1 for other in previous)
    return True


@lru_cache(maxsize=4096)
def _value(number: str, suffix: str, unit: str, spaced: bool) -> float | None:
    if number[0] == "0" and number[1:2].isdigit():
        return None  # A chip size, as in 0603 R or 0805F.
    if (spaced and suffix in ("MOHM", "R", "F", "H")) or (suffix in ("F", "H") and len(number) > 3):
        return None  # Distributors write milliohms as MOHM; a lone letter is more often a code than a unit.
    if "," in number and number.index(",") >= _DIGITS_BEFORE_A_LISTS_COMMA.get(unit, len(number)):
        return None  # 680,1W is 680 ohms and one watt.
    if suffix in ("W", "A") and not spaced and len(number) > 3 and number.isdigit() and not number.endswith("00"):
        return None  # A part number, such as 3362W or 8255A.
    if unit == "W" and suffix.startswith("M"):
        suffix = "mW"
    elif unit == "bit":
        suffix = suffix.replace("-", "")
    try:
        return parse_quantity(f"{number}{suffix}", unit, "," if unit == "Hz" and "," in number and suffix[2:] else None)
    except ValueError:
        return None
