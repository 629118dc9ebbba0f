"""A document as JSON: full precision, null for NaN and infinity, ASCII only."""

from __future__ import annotations

import io
import json
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd

from relcli.report.document import Document
from relcli.report.provenance import provenance

SCHEMA_VERSION = 1

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
_RECORDS_AT_ONCE = 5000
_DIVIDER = "\0"


def json_bytes(document: Document) -> bytes:
    """`document.data` may hold DataFrames, which become lists of records, and NumPy values."""
    data = {"schema": SCHEMA_VERSION, **document.data(), "provenance": provenance(document)}
    stream = io.BytesIO()
    stream.writelines(piece.encode() for piece in _pieces(data, ""))
    stream.write(b"\n")
    return stream.getvalue()


def _pieces(value: Any, indent: str) -> Iterator[str]:
    """Mappings are indented, and a table's record takes one line: easy to read, grep and diff."""
    inner = indent + "  "
    if isinstance(value, pd.DataFrame) and not value.empty:
        for start in range(0, len(value), _RECORDS_AT_ONCE):
            yield f"{',' if start else '['}\n{inner}"
            yield f",\n{inner}".join(_record_texts(value.iloc[start : start + _RECORDS_AT_ONCE]))
        yield f"\n{indent}]"
    elif isinstance(value, Mapping) and value:
        for number, (key, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}\n{inner}{_encode(str(key))}: "
            yield from _pieces(item, inner)
        yield f"\n{indent}}}"
    elif isinstance(value, list | tuple) and any(isinstance(item, Mapping) for item in value):
        for number, item in enumerate(value):
            yield f"{',' if number else '['}\n{inner}"
            yield from _pieces(item, inner)
        yield f"\n{indent}]"
    else:
        yield _encode(_plain(value))


def _record_texts(frame: pd.DataFrame) -> Iterator[str]:
    members = (_encode(str(name)).replace("%", "%%") + ": %s" for name in frame.columns)
    record = f"{{{', '.join(members)}}}"
    return map(record.__mod__, zip(*(_cell_texts(column) for _, column in frame.items()), strict=True))


def _cell_texts(column: pd.Series[Any]) -> list[str]:
    if column.dtype != float:
        return _texts(column.astype(object).where(column.notna(), None).tolist())
    # Writing a float is slow, so each distinct one is written once. A NaN's code is -1.
    codes, distinct = pd.factorize(column)
    return list(map([*_texts(distinct.tolist()), "null"].__getitem__, codes.tolist()))


def _texts(values: list[Any]) -> list[str]:
    """One call of the encoder serves them all, unless one is not plain or happens to hold the divider."""
    divided = [_DIVIDER] * (2 * len(values))
    divided[::2] = values
    with suppress(TypeError, ValueError):
        if len(texts := _encode(divided[:-1])[1:-1].split(f", {_encode(_DIVIDER)}, ")) == len(values):
            return texts
    return [_encode(_plain(value)) for value in values]


def _plain(value: Any) -> Any:
    if isinstance(value, np.generic | np.ndarray):
        return _plain(value.tolist())
    if isinstance(value, pd.DataFrame):
        return _plain(value.to_dict("records"))
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if value is pd.NA or (isinstance(value, float) and not math.isfinite(value)) else value
