"""Whole columns of text into typed values, with every bad cell reported."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from itertools import repeat

import numpy as np
from numpy.typing import NDArray

from relcli._errors import quoted
from relcli.parts.columns import ColumnSpec
from relcli.parts.labels import Labels, Numbers
from relcli.parts.quantities import parse_quantity
from relcli.parts.table import Values

# Finding the word that was meant is slow.
_MOST_SUGGESTIONS = 1000
_EXACT_DIGITS = 15
_UNIT = re.compile(r" ?[A-Za-zµμΩ\u2126°%]{0,9}")
_UNITS_WITHOUT_PREFIXES = ("h", "ratio", "bit")


def parse_cells(cells: Labels, spec: ColumnSpec, decimal_mark: str | None = None) -> tuple[Values, Labels]:
    """The values of trimmed `cells`, and what is wrong with each ("" if nothing). A bad cell's value is blank."""
    faults = [""] * len(cells.names)
    if spec.kind == "text":
        return cells, Labels(cells.codes, faults)
    if not spec.is_numeric:
        words = [spec.choice(text) for text in cells.names]
        unknown = [code for code, text in enumerate(cells.names) if text and not words[code]]
        for code in unknown[_MOST_SUGGESTIONS:]:
            faults[code] = f"unknown {spec.name} {quoted(cells.names[code])}"
        for code in unknown[:_MOST_SUGGESTIONS]:
            try:
                spec.parse(cells.names[code])
            except ValueError as error:
                faults[code] = str(error)
        return Labels(cells.codes, words), Labels(cells.codes, faults)
    numbers = _plain_numbers(cells, spec, decimal_mark)
    for code in np.flatnonzero(np.isnan(numbers)).tolist():
        try:
            numbers[code] = spec.parse_number(cells.names[code], decimal_mark) if cells.names[code] else np.nan
        except ValueError as error:
            faults[code] = str(error)
    return numbers[cells.codes], Labels(cells.codes, faults)


def value_or_none(text: str, spec: ColumnSpec, decimal_mark: str | None = None) -> float | str | None:
    """One cell's value, or None if the column would not accept it."""
    if spec.kind == "choice":
        return spec.choice(text) or None
    try:
        return spec.parse(text, decimal_mark)
    except ValueError:
        return None


def _plain_numbers(cells: Labels, spec: ColumnSpec, decimal_mark: str | None) -> Numbers:
    """The quick way for valid numbers, bare or with a unit. NaN marks what needs the full parser."""
    # float() would take 1_000, and 1.234 as it stands in a file where the point groups thousands.
    texts, whole = cells.names, "".join(cells.names)
    if "_" in whole or (decimal_mark == "," and "." in whole):
        return np.full(len(texts), np.nan)
    if decimal_mark == ",":
        texts = [text.replace(",", ".") for text in texts]
    try:
        numbers = np.fromiter(map(float, [text or "nan" for text in texts]), float, len(texts))
    except ValueError:
        numbers = _numbers_with_units(np.array(texts, object), spec.unit)
    valid = np.isfinite(numbers) & (numbers >= spec.minimum) & (numbers <= spec.maximum)
    if spec.kind == "integer":
        valid &= numbers == np.round(numbers)
    return np.where(valid, numbers, np.nan)


def _numbers_with_units(texts: NDArray[np.object_], unit: str) -> Numbers:
    """A column has few different units, so the full parser is asked only what one of each is worth."""
    numbers = np.full(len(texts), np.nan)
    suffixes = Labels.of(list(map(str.lstrip, texts.tolist(), repeat("0123456789.-"))))
    digits = np.array(list(map(str.removesuffix, texts.tolist(), suffixes.tolist())), object)
    lengths = np.fromiter(map(len, digits.tolist()), int, len(digits))
    is_plain = (lengths > 0) & (lengths <= _EXACT_DIGITS) & suffixes.test(_UNIT.fullmatch)
    plain = np.flatnonzero(is_plain)
    for suffix, lines in suffixes.take(plain).groups():
        chosen = plain[lines]
        with suppress(ValueError):
            numbers[chosen] = _scaled(digits[chosen], parse_quantity(f"1{suffix}", unit), unit)
    return numbers


def _scaled(digits: NDArray[np.object_], worth: float, unit: str) -> Numbers:
    """A prefix moves the point, so that 4.7 µF is exactly the float 4.7e-6."""
    if worth != 1 and unit not in _UNITS_WITHOUT_PREFIXES:
        digits, worth = digits + f"e{round(math.log10(worth))}", 1
    return np.asarray(np.fromiter(map(float, digits.tolist()), float, len(digits)) * worth)
