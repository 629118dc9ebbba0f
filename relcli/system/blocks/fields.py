"""The kinds of value that models and trees hold."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from relcli._errors import quoted
from relcli.files.validation import one_or_more
from relcli.parts.quantities import parse_quantity

# Wide enough for any real item, and narrow enough that no product of rates and times overflows.
MAX_HOURS = 1e15
MIN_HOURS = 1e-9
MAX_RATE_PER_H = 1 / MIN_HOURS
MIN_RATE_PER_H = 1e-30


def number_in(unit: str, lowest: float, highest: float, noun: str, word: str | None = None) -> BeforeValidator:
    """A number that may carry its unit, or else `word`. Unlike pydantic's own, it takes no `true` for 1."""

    def checked(value: Any) -> Any:
        if word and value == word:
            return value
        number = parse_quantity(value, unit) if isinstance(value, str) else value
        if isinstance(number, bool) or not isinstance(number, int | float):
            raise ValueError(f"{quoted(value)} is not a number. Write {noun}.")
        if not lowest <= number <= highest:
            raise ValueError(f"{quoted(value)} is outside {lowest:g} to {highest:g}. Write {noun}.")
        return number

    return BeforeValidator(checked, json_schema_input_type=float | str)


def as_name(value: Any) -> Any:
    """YAML takes some names for truth values or numbers."""
    return str(value).lower() if isinstance(value, bool) else str(value) if isinstance(value, float) else value


Name = Annotated[str, BeforeValidator(as_name)]
Names = Annotated[tuple[Name, ...], BeforeValidator(one_or_more, json_schema_input_type=str | list[str])]
Share = Annotated[float, number_in("ratio", 0, 1, "a probability or share, such as 0.99 or 99%")]
Duration = Annotated[float, number_in("h", MIN_HOURS, MAX_HOURS, "a time in hours")]
Delay = Annotated[float, number_in("h", 0, MAX_HOURS, "a time in hours")]
Rate = Annotated[float, number_in("", 0, MAX_RATE_PER_H, "a rate")]
Fit = Annotated[float, number_in("FIT", 0, MAX_RATE_PER_H * 1e9, "failures per 10^9 hours")]
Shape = Annotated[float, number_in("", 0.05, 1000, "a shape parameter")]
RepairTime = Annotated[float | Literal["bom"], number_in("h", MIN_HOURS, MAX_HOURS, "a time in hours", word="bom")]
