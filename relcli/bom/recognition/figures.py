"""Figures with units inside a text: 10uF/16V, RES 10K OHM 1/16W, IC FLASH 8MBIT."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from relcli.parts.quantities import parse_quantity

_UNIT = (
    r"(?P<F>[pnuμmPNUΜ]?F|[pnuμ]f)|(?P<Hz>[kKmMG]?(?i:hz))|(?P<H>[nuμmNUΜM]?H|[nuμ]h)"
    r"|(?P<ohm>(?:[mkKMG]|(?i:meg))?\ ?(?:Ω|(?i:ohms?))|R)"
    r"|(?P<V>[kK]?(?i:v(?:dc|olts?)?))|(?P<W>[mMkK]?(?i:w(?:atts?)?))|(?P<A>[mMuμ]?A)"
    r"|(?P<bit>[kKMG]?-?(?i:bits?|bytes?)|[kKMG][bB])"
)
_NUMBER = r"\d/\d{1,2}(?=\ ?[Ww])|\d{1,3}[RKkMnpu]\d{1,2}|\d{1,9}+(?:[.,]\d{1,9}+)?+|\.\d++"
# A figure starts a word; a crystal's may follow its letter, as in Q12MHz.
_START = r"(?:(?<![A-Za-z\d.])(?<!\d,)|(?<=\b[QXY])(?=[\d.]{1,9}[kM]Hz))"
_FIGURE = re.compile(rf"(?=[\d.]){_START}(?P<number>{_NUMBER})\ ?(?:{_UNIT})(?![A-Za-z\d])")
# What stands beside a test condition, a tolerance or one end of a range, none of which is a rating.
_NOT_A_RATING_BEFORE = re.compile(r"(?:(?<![<>])=|@|±|\+/?-|~|\b(?:to|at)|\.\.)\ ?[-+]?\Z")
_NOT_A_RATING_AFTER = re.compile(r"\ ?(?:@|~|\.\.|to\b)")
_HYPHENATED = re.compile(r"(?:[^\W_]-|\d\ -\ )\Z")
_DIGIT = re.compile(r"\d")


class Figure(NamedTuple):
    """`plain` is false for a test condition, a tolerance, or one end of a range."""

    unit: str
    value: float
    text: str
    start: int
    plain: bool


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
        unit = match.lastgroup or ""
        value = _value(match["number"], match[unit], unit, spaced=match.start(unit) > match.end("number"))
        if value is not None:
            figures.append(Figure(unit, value, match[0], match.start(), _is_plain(match, unit, figures[-1:])))
    return Figures(figures)


def _is_plain(match: re.Match[str], unit: str, previous: list[Figure]) -> bool:
    text, start = match.string, match.start()
    if _NOT_A_RATING_BEFORE.search(text, max(start - 6, 0), start) or _NOT_A_RATING_AFTER.match(text, match.end()):
        return False
    # 10uF-16V is a list, but 2.7-5.5V is a range and XH-4A a part number.
    if unit in "VWA" and _HYPHENATED.search(text, max(start - 4, 0), start):
        return any(other.unit != unit and other.start + len(other.text) == start - 1 for other in previous)
    return True


@lru_cache(maxsize=4096)
def _value(number: str, suffix: str, unit: str, spaced: bool) -> float | None:
    if number[0] == "0" and number[1:2].isdigit():
        return None  # A chip size, as in 0603 R or 0805F.
    if (spaced and suffix in ("MOHM", "R", "F", "H")) or (suffix in ("F", "H") and len(number) > 3):
        return None  # Distributors write milliohms as MOHM; a lone letter is more often a code than a unit.
    if unit == "W" and suffix.startswith("M"):
        suffix = "mW"
    elif unit == "bit":
        suffix = suffix.replace("-", "")
    try:
        return parse_quantity(f"{number}{suffix}", unit, "," if unit == "Hz" and "," in number and suffix[2:] else None)
    except ValueError:
        return None
