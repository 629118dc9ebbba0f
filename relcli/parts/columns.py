"""The canonical columns, as data/parts/columns/ defines them, and reading one cell of each."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from functools import cache, cached_property

from relcli._errors import closest, quoted, suggestion
from relcli.files.shipped import data_names, data_table
from relcli.parts.quantities import parse_quantity
from relcli.parts.vocabulary import BUILT_IN_METHODS, aliases_of, choices_of, folded

PER_METHOD_COLUMNS = ("fit", "fpmh", "mtbf", "pi_q")
METHOD_SUFFIXES = tuple(method.replace("-", "_") for method in BUILT_IN_METHODS)

_PER_METHOD = re.compile(rf"({'|'.join(PER_METHOD_COLUMNS)})_([a-z0-9][a-z0-9_]*)")


@dataclass(frozen=True)
class ColumnSpec:
    """`kind` is text, choice, number or integer. A number lies in `minimum` to `maximum`."""

    name: str
    kind: str
    unit: str
    meaning: str
    minimum: float = -math.inf
    maximum: float = math.inf
    choices: tuple[str, ...] = ()

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")

    def parse(self, text: str, decimal_mark: str | None = None) -> float | str:
        """A cell's value. Raises ValueError with the reason and the remedy."""
        if self.is_numeric:
            return self.parse_number(text, decimal_mark)
        if self.kind == "text":
            return text
        if word := self.choice(text):
            return word
        raise ValueError(f"unknown {self.name} {quoted(text)}. {suggestion(text, self.choices)}")

    def choice(self, text: str) -> str:
        """The canonical spelling of a choice, or "" if it is none."""
        return self._spellings.get(folded(text), "")

    def parse_number(self, text: str, decimal_mark: str | None = None) -> float:
        if self.kind == "integer" and decimal_mark is None:
            decimal_mark = "."  # A count can't be 1.234, so 1,234 is in no doubt.
        number = parse_quantity(text, self.unit, decimal_mark)
        if self.kind == "integer" and not number.is_integer():
            raise ValueError(f"{quoted(text)} is not a whole number. Write a count, such as 16.")
        if not self.minimum <= number <= self.maximum:
            raise ValueError(f"{quoted(text)} is out of range. {self._range()}")
        return number

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return aliases_of(self.name) | {folded(word): word for word in self.choices}

    def _range(self) -> str:
        unit = f" {self.unit}" if self.unit not in ("", "ratio") else ""
        lowest = "above 0" if 0 < self.minimum < 1e-300 else f"at least {self.minimum:g}"
        highest = f" and at most {self.maximum:g}" if math.isfinite(self.maximum) else ""
        example = ", such as 0.5 or 50%" if self.unit == "ratio" else ""
        return f"Give a value {lowest}{highest}{unit}{example}."


@cache
def column_specs() -> dict[str, ColumnSpec]:
    rows = (row for name in data_names("parts/columns") for row in data_table(name).rows)
    return {row["name"]: _spec(row) for row in rows}


def column_spec(name: str) -> ColumnSpec | None:
    """The definition of a canonical column, including those for one method, such as `mtbf_217f`."""
    specs = column_specs()
    if name not in specs and (match := _PER_METHOD.fullmatch(name)):
        return replace(specs[match[1]], name=name)
    return specs.get(name)


def shown_unit(name: str) -> str:
    """What follows an input's value in a report; nothing for a ratio, or for what is no column."""
    spec = column_spec(name)
    return spec.unit if spec and spec.unit != "ratio" else ""


def misspelt_method(name: str) -> tuple[str, str] | None:
    """A message and its remedy. Any suffix may name a user's pack, but one that nearly names a method is a slip."""
    match = None if name in column_specs() else _PER_METHOD.fullmatch(name)
    if not match or match[2] in METHOD_SUFFIXES or not (meant := closest(match[2], METHOD_SUFFIXES)):
        return None
    return f"used only by a method named {quoted(match[2])}", f"Did you mean '{match[1]}_{meant}'?"


def _spec(row: dict[str, str]) -> ColumnSpec:
    minimum = math.nextafter(0, 1) if row["min"] == ">0" else float(row["min"] or "-inf")
    choices = choices_of(row["name"]) or tuple(row["choices"].split())
    return ColumnSpec(
        row["name"], row["kind"], row["unit"], row["meaning"], minimum, float(row["max"] or "inf"), choices
    )
