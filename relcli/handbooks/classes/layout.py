"""The columns of a class table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from relcli.parts.columns import ColumnSpec

# In a class's cell, this word matches the lines that don't say.
UNKNOWN = "unknown"
# The narrowest first: it settles which class a line takes where several match.
NARROWING_COLUMNS = ("style", "type", "technology")
SIZES = (
    *("gates", "transistors", "bits", "pins", "resistance", "capacitance", "inductance", "frequency"),
    *("rated_voltage", "rated_power", "rated_current"),
)

CLASS_COLUMNS = (
    ColumnSpec("category", "text", "", "Category of part"),
    ColumnSpec("type", "text", "", f"Types, with spaces between. Blank: any. {UNKNOWN}: lines that state none"),
    ColumnSpec("style", "text", "", "Styles, such as dram; written like types"),
    ColumnSpec("technology", "text", "", "mos, bipolar or bicmos; written like types"),
    ColumnSpec("size", "choice", "", "The BOM column that divides the class into bands", choices=SIZES),
    ColumnSpec("up_to", "text", "", "The largest size of this row's band; one row for each band. Blank: no limit"),
)
PER_PIN = ColumnSpec("per", "choice", "", "pin, if the rate is for each pin or contact", choices=("part", "pin"))
NOTE = ColumnSpec("note", "text", "", "Free text, such as the page that the row is from")

# A column, what is wrong with it, and the remedy.
Fault = tuple[str, str, str]


@dataclass(frozen=True, eq=False)
class Layout:
    """A row that has none of `values` is skipped; any other needs all of `required`, and must pass `check`."""

    name: str
    title: str
    values: tuple[ColumnSpec, ...]
    required: tuple[str, ...]
    check: Callable[[Mapping[str, str]], Iterable[Fault]]
    per_pin: bool = True

    @property
    def columns(self) -> tuple[ColumnSpec, ...]:
        per = (PER_PIN,) if self.per_pin else ()
        return (*CLASS_COLUMNS, *per, *self.values, NOTE)


def number(name: str, unit: str, meaning: str, minimum: float, maximum: float) -> ColumnSpec:
    return ColumnSpec(name, "number", unit, meaning, minimum, maximum)


def both_or_neither(row: Mapping[str, str], first: str, second: str) -> Iterable[Fault]:
    if bool(row[first]) != bool(row[second]):
        given, missing = (first, second) if row[first] else (second, first)
        yield missing, f"{given} has no effect without {missing}", "Give both, or neither."
