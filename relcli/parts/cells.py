"""Whole columns of text into typed values, with every bad cell reported."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from relcli._errors import quoted
from relcli.parts.columns import ColumnSpec
from relcli.parts.labels import Labels, Numbers
from relcli.parts.table import Values

# Finding the word that was meant is slow.
_MOST_SUGGESTIONS = 1000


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
    """The quick way for a column of bare, valid numbers. NaN marks what needs the full parser."""
    numbers = np.full(len(cells.names), np.nan)
    # float() would take 1_000, and 1.234 as it stands in a file where the point groups thousands.
    whole = "".join(cells.names)
    if "_" in whole or (decimal_mark == "," and "." in whole):
        return numbers
    texts = cells.names
    if decimal_mark == ",":
        texts = [text.replace(",", ".") for text in texts]
    with suppress(ValueError):
        numbers = np.fromiter(map(float, [text or "nan" for text in texts]), float, len(texts))
    valid = np.isfinite(numbers) & (numbers >= spec.minimum) & (numbers <= spec.maximum)
    if spec.kind == "integer":
        valid &= numbers == np.round(numbers)
    return np.where(valid, numbers, np.nan)
