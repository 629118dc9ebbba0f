"""A document as JSON: full precision, null for NaN and infinity, ASCII only."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from relcli.report.document import Document
from relcli.report.provenance import provenance

SCHEMA_VERSION = 1

_encode = json.JSONEncoder(allow_nan=False).encode


def json_text(document: Document) -> str:
    """`document.data` may hold DataFrames, which become lists of records, and NumPy values."""
    return _text({"schema": SCHEMA_VERSION, **document.data(), "provenance": provenance(document)}, "") + "\n"


def _text(value: Any, indent: str) -> str:
    """Mappings are indented, and a table's record takes one line: easy to read, grep and diff."""
    inner = indent + "  "
    if isinstance(value, pd.DataFrame):
        members, brackets = [_record_text(record) for record in _records(value)], "[]"
    elif isinstance(value, Mapping):
        members, brackets = ([f"{_encode(str(key))}: {_text(item, inner)}" for key, item in value.items()], "{}")
    elif isinstance(value, list | tuple) and any(isinstance(item, Mapping) for item in value):
        members, brackets = [_text(item, inner) for item in value], "[]"
    else:
        return _encode(_plain(value))
    if not members:
        return brackets
    return f"{brackets[0]}\n{inner}" + f",\n{inner}".join(members) + f"\n{indent}{brackets[1]}"


def _records(frame: pd.DataFrame) -> list[dict[str, Any]]:
    names = [str(name) for name in frame.columns]
    columns = [column.astype(object).where(column.notna(), None).tolist() for _, column in frame.items()]
    return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]


def _record_text(record: dict[str, Any]) -> str:
    try:
        return _encode(record)
    except (TypeError, ValueError):
        # Most records are plain already, and walking them all would double the time.
        return _encode(_plain(record))


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        return _plain(value.tolist())
    if isinstance(value, pd.DataFrame):
        return _plain(_records(value))
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if value is pd.NA or (isinstance(value, float) and not math.isfinite(value)) else value
