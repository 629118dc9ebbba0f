"""The values of a sweep, as a user writes them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from relcli._errors import InputError, LimitError, Problem, quoted
from relcli.parts.quantities import parse_quantity

MAX_SWEEP_POINTS = 1000


def listed_values(values: str | Sequence[float | str]) -> Sequence[float | str]:
    """
    >>> listed_values("GB, GF"), listed_values("20:40:10")
    (['GB', 'GF'], [20.0, 30.0, 40.0])
    """
    if isinstance(values, str):
        values = _stepped(values) if ":" in values else [word.strip() for word in values.split(",") if word.strip()]
    if len(values) > MAX_SWEEP_POINTS:
        raise _too_many_points()
    if not len(values):
        raise InputError(Problem("there are no values to sweep", "Give a list, or first:last:step."))
    return values


def _stepped(text: str) -> list[float]:
    try:
        first, last, step = (parse_quantity(word, "ratio") for word in text.split(":"))
    except ValueError:
        first, last, step = 0, 0, 0
    if step <= 0 or last < first:
        raise InputError(Problem(f"{quoted(text)} is not a range", "Write first:last:step, such as 20:85:5."))
    if (steps := (last - first) / step) >= MAX_SWEEP_POINTS:
        raise _too_many_points()
    return [round(first + number * step, 10) for number in range(math.floor(steps + 1e-9) + 1)]


def _too_many_points() -> LimitError:
    return LimitError(Problem(f"a sweep takes at most {MAX_SWEEP_POINTS:,} values", "Use a larger step."))
