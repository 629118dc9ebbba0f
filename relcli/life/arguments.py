"""Checking the numbers and words that a caller gives, so that every fault is reported in one run."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import Any

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.parts.quantities import parse_quantity

Number = float | str
Numbers = Number | Sequence[Number]

MAX_MAGNITUDE = 1e30
MAX_COUNT = 10**12
MAX_VALUES_PER_OPTION = 100

_TWO_NUMBERS = re.compile(r"[Bb]?\d+,\d[^,.]*")
_CONFIDENCES = (0.1, 0.999999)
_WEIBULL_SHAPES = (0.05, 50.0)
_OTHER_HOURS = {"s": 1 / 3600, "seconds": 1 / 3600, "weeks": 168.0}


def hours_in(unit: str) -> float | None:
    """The length of a unit of time; None for km, cycles and the like. With no unit, times are hours.

    >>> hours_in("days"), hours_in(""), hours_in("km")
    (24.0, 1.0, None)
    """
    try:
        return parse_quantity(f"1 {unit}", "h")
    except ValueError:
        return _OTHER_HOURS.get(unit.casefold())


def parse_time(text: str, unit: str, decimal_mark: str | None = None) -> float:
    """A time in `unit`. A bare number is in that unit already.

    >>> parse_time("48 h", "days"), parse_time("48", "days"), parse_time("500 km", "km")
    (2.0, 48.0, 500.0)
    """
    hours = hours_in(unit)
    if hours is None or unit.casefold() in _OTHER_HOURS:
        return parse_quantity(text, unit, decimal_mark)
    last = text.strip()[-1:].casefold()
    # 5k is five thousand of the file's unit, not of hours.
    return parse_quantity(text, "h", decimal_mark) / (hours if last.isalpha() and last != "k" else 1)


class Arguments:
    """Each method returns the value, or a stand-in after noting a fault; `check` raises them all.

    None passes through, for an option that was not given.
    """

    def __init__(self) -> None:
        self._problems: list[Problem] = []

    def refuse(self, message: str, remedy: str = "") -> None:
        self._problems.append(Problem(message, remedy))

    def check(self) -> None:
        if self._problems:
            raise InputError(*self._problems)

    def number(
        self, flag: str, given: Number | None, unit: str = "", low: float = -MAX_MAGNITUDE, high: float = MAX_MAGNITUDE
    ) -> Any:
        if given is None:
            return None
        try:
            value = parse_quantity(given, unit) if isinstance(given, str) else float(given)
        except ValueError as error:
            self.refuse(f"{flag}: {error}")
            return high
        if not low <= value <= high:
            self.refuse(f"{flag}: {quoted(given)} is out of range", f"Give a value from {low:g} to {high:g}.")
            return high
        return value

    def positive(self, flag: str, given: Number | None, unit: str = "") -> Any:
        return self.number(flag, given, unit, low=1 / MAX_MAGNITUDE)

    def time(self, flag: str, given: Number | None, unit: str = "") -> Any:
        """A time that may be zero, in the data's unit."""
        try:
            return self.number(flag, parse_time(given, unit) if isinstance(given, str) else given, low=0)
        except ValueError as error:
            self.refuse(f"{flag}: {error}")
            return 1.0

    def count(self, flag: str, given: Number | None, least: int = 0, most: int = MAX_COUNT) -> Any:
        value = self.number(flag, given, low=least, high=most)
        if value is not None and value != int(value):
            self.refuse(f"{flag}: {quoted(given)} is not a whole number")
        return None if value is None else int(value)

    def probability(self, flag: str, given: Number | None, low: float = 1e-12, high: float = 1 - 1e-12) -> Any:
        """0.9, 90% and 90 are all the same."""
        before = len(self._problems)
        value = self.number(flag, given, "ratio")
        if value is None or len(self._problems) > before:
            return value and high
        if value > 1 and "%" not in str(given):
            value /= 100
        if not low <= value <= high:
            self.refuse(f"{flag}: {quoted(given)} is out of range", f"Give a share from {low:.12g} to {high:.12g}.")
            return high
        return value

    def confidence(self, given: Number) -> float:
        return float(self.probability("--confidence", given, *_CONFIDENCES))

    def shape(self, given: Number | None) -> Any:
        return self.number("--shape", given, "", *_WEIBULL_SHAPES)

    def choice(self, flag: str, given: str, choices: Collection[str]) -> str:
        word = given.strip().lower().replace("_", "-")
        if word not in choices:
            self.refuse(f"{flag}: {quoted(given)} is unknown", suggestion(word, choices))
            return next(iter(choices))
        return word

    def several(self, flag: str, given: Numbers | None) -> list[Number]:
        values = [] if given is None else [given] if isinstance(given, str | int | float) else list(given)
        if len(values) > MAX_VALUES_PER_OPTION:
            self.refuse(f"{flag} has more than the limit of {MAX_VALUES_PER_OPTION} values", "Give fewer.")
            return []
        lists = [value for value in values if _TWO_NUMBERS.fullmatch(str(value).strip())]
        for text in lists:
            remedy = f"Repeat {flag} for each value, and write a number with no comma."
            self.refuse(f"{flag}: {quoted(text)} could be one value or two", remedy)
        return [value for value in values if value not in lists]

    def unused(self, reason: str, **given: object) -> None:
        """An option that would have no effect is a fault, or the user would think that it had one."""
        for name, value in given.items():
            if value is not None and value is not False:
                self.refuse(f"--{name.replace('_', '-')} has no use {reason}", "Leave it out.")
