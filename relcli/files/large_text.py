"""The quick way to read large delimited text: pandas' parser, where it is sure to agree with the careful one."""

from __future__ import annotations

import io

import numpy as np
from numpy.typing import NDArray

from relcli.files.grid import MAX_COLUMNS, Grid, check_size, trimmed

_QUOTE, _SPACE, _NEWLINE = b'" \n'

Places = NDArray[np.intp]


def read_large_text(name: str, text: str, separator: str) -> Grid | None:
    """None unless each line is one row and every quote is where a well-formed file has it."""
    import pandas as pd

    content = f"\n{text}\n".encode()
    if not separator.isascii() or separator in "\0 " or (shape := _shape(content, ord(separator))) is None:
        return None
    widths, is_trim = shape
    if (width := int(widths.max())) > MAX_COLUMNS:
        return None
    check_size(name, len(widths), width)
    stream = io.BytesIO(content)
    stream.seek(1)
    try:
        frame = pd.read_csv(
            stream,
            sep=separator,
            header=None,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        )
    except ValueError:
        return None
    if len(frame) != len(widths):
        return None
    columns = (column.to_numpy() for _, column in frame.items())
    texts = tuple(column if is_trim else trimmed(column.tolist()) for column in columns)
    return Grid(texts, np.arange(1, len(widths) + 1), widths=widths)


def _shape(content: bytes, separator: int) -> tuple[NDArray[np.int64], bool] | None:
    """The number of cells on each line, and whether all cells are trim. `content` starts and ends with a newline."""
    codes = np.frombuffer(content, np.uint8)
    breaks, separators = np.flatnonzero(codes == _NEWLINE), np.flatnonzero(codes == separator)
    quotes = np.flatnonzero(codes == _QUOTE) if b'"' in content else breaks[:0]
    if len(quotes):
        if (np.searchsorted(quotes, breaks) % 2).any() or not _are_well_placed(codes, quotes, separator):
            return None
        separators = separators[np.searchsorted(quotes, separators) % 2 == 0]
    edges = (separators - 1, breaks[1:] - 1, quotes[::2] + 1, quotes[1::2] - 1)
    is_trim = (
        content.isascii()
        and (separator == ord("\t") or b"\t" not in content)
        and not any((codes[places] == _SPACE).any() for places in edges)
    )
    return np.diff(np.searchsorted(separators, breaks)) + 1, is_trim


def _are_well_placed(codes: NDArray[np.uint8], quotes: Places, separator: int) -> bool:
    borders = (separator, _NEWLINE, _QUOTE)
    before = codes[quotes[::2] - 1]
    opens = np.isin(before, borders) | ((before == _SPACE) & (codes[quotes[::2] - 2] == separator))
    return bool(opens.all() and np.isin(codes[quotes[1::2] + 1], borders).all())
