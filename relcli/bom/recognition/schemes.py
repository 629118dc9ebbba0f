"""Makers' numbering schemes, which spell out a part's value, size and rating."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from relcli.bom.recognition.patterns import PatternIndex
from relcli.bom.recognition.rules import Rule, rule_of
from relcli.bom.recognition.values import VALUE_COLUMNS
from relcli.files.shipped import data_yaml
from relcli.parts.columns import column_specs

_POINTS = {"R": 0, "K": 3, "M": 6, "L": -3}
_LETTER_AS_POINT = re.compile(r"(\d*+)([RKML])(\d*+)")


def _coded(code: str, power: int = 0) -> float | None:
    """Significant digits and a count of zeros, or a letter for the point; times 10 to the `power`.

    >>> _coded("104", -12), _coded("4R7"), _coded("4992"), _coded("10K0"), _coded("5L00"), _coded("109", -12)
    (1e-07, 4.7, 49900.0, 10000.0, 0.005, 1e-12)
    """
    if code.isdigit():
        zeros = {"8": -2, "9": -1}.get(code[-1], int(code[-1]))
        return float(f"{code[:-1] or 0}e{zeros + power}")
    if (match := _LETTER_AS_POINT.fullmatch(code)) and len(code) > 1:
        return float(f"{match[1] or 0}.{match[3] or 0}e{_POINTS[match[2]] + power}")
    return None


def _plain(code: str, power: int = 0) -> float | None:
    return _coded(code.replace(".", "R") if code.strip("0123456789") else f"{code}R", power)


_CODES: dict[str, Callable[[str], float | None]] = {
    "coded": _coded,
    "coded_pico": lambda code: _coded(code, -12),
    "coded_micro": lambda code: _coded(code, -6),
    "kibi": lambda code: int(code) * 2.0**10,
    "plain": _plain,
    "plain_micro": lambda code: _plain(code, -6),
    "words_by_width": lambda code: math.prod(map(int, code.split("M"))) * 2.0**20,
}


class Decoded(NamedTuple):
    """`value_span` holds the significant digits of the `value_column`. Nothing past `end` was read."""

    rule: Rule
    name: str
    value_column: str
    value_span: tuple[int, int]
    end: int


@dataclass(frozen=True, eq=False)
class Scheme:
    """`entry["pattern"]` names a group for each column; `entry["codes"]` says how each group is read."""

    entry: Mapping[str, Any]

    def decode(self, number: str) -> Decoded | None:
        match = self.expression.match(number)
        if not match:
            return None
        rule = rule_of(self.entry)
        cells = dict(rule.cells)
        for name, code in match.groupdict().items():
            if code and (value := _read(name, code, self.entry["codes"].get(name))) is not None:
                cells[name] = value
        column, span = "", (0, 0)
        if rule.category in VALUE_COLUMNS and (column := VALUE_COLUMNS[rule.category][0]) in cells:
            # In a code that is all digits, the last one counts the zeros.
            span = (
                match.start(column),
                match.end(column) - (match[column].isdigit() and "coded" in self.entry["codes"][column]),
            )
        return Decoded(Rule(rule.category, rule.type, cells), self.entry["name"], column, span, match.end())

    @cached_property
    def expression(self) -> re.Pattern[str]:
        return re.compile(self.entry["pattern"], re.VERBOSE)


def _read(name: str, code: str, how: str | None) -> float | str | None:
    """`how` names a function or a table, or is a table itself. None if the code is not known."""
    spec = column_specs()[name]
    if how is None:
        return spec.choice(code) or None
    if how in _CODES:
        return _CODES[how](code)
    word = _table(how).get(code)
    return spec.parse(word, ".") if word else None


@cache
def _table(how: str) -> dict[str, str]:
    pairs = data_yaml("recognition/schemes")["tables"].get(how, how)
    return dict(pair.split("=") for pair in pairs.split())


@cache
def scheme_index() -> PatternIndex[Scheme]:
    schemes = [Scheme(entry) for entry in data_yaml("recognition/schemes")["schemes"]]
    return PatternIndex((start, scheme) for scheme in schemes for start in scheme.entry["starts"].split())


@lru_cache(maxsize=4096)
def decode(number: str) -> Decoded | None:
    """What a part number says.

    >>> decoded = decode("GRM155R71C104KA88D")
    >>> decoded.name, *(decoded.rule.cells[name] for name in ("capacitance", "rated_voltage", "dielectric"))
    ('Murata GRM', 1e-07, 16.0, 'X7R')
    """
    match = scheme_index().find(number)
    return next(filter(None, (scheme.decode(number) for scheme in match.targets)), None) if match else None
