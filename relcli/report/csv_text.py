"""A table as CSV that a spreadsheet can open safely."""

from __future__ import annotations

import csv
import io
from typing import Any

import pandas as pd

from relcli.report.numbers import is_blank
from relcli.report.text import printable

_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_text(frame: pd.DataFrame) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(map(_cell, frame.columns))
    writer.writerows(zip(*(map(_cell, column.tolist()) for _, column in frame.items()), strict=True))
    return stream.getvalue()


def _cell(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if isinstance(value, float):
        return "" if value != value else int(value) if value.is_integer() and abs(value) < 1e15 else value
    if isinstance(value, list | tuple):
        value = " ".join(map(str, value))
    if not isinstance(value, str):
        return "" if is_blank(value) else value
    text = printable(value)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
