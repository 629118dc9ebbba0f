"""The quick way to read large delimited text: pandas' parser, where it is sure to agree with the careful one."""

from __future__ import annotations

import io

import numpy as np
from numpy.typing import NDArray

from relcli.files.grid import MAX_COLUMNS, Grid, check_size, trimmed

_QUOTE, _SPACE, _NEWLINE = b'" \n'
# What else str.strip() takes off.
_RARE_SPACES = "\t\v\f\r\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000" + "".join(
    map(chr, range(0x2000, 0x200B))
)

Places = NDArray[np.intp]


def read_large_text(name: str, text: str, separator: str) -> Grid | None:
    """None unless each line is one row and every quote is where a well-formed file has it."""
    import pandas as pd

    content = f"\n{text}\n".encode()
    if not separator.isascii() or separator in "\0 " or (shape := _shape(content, ord(separator))) is None:
        return None
    widths, has_padding = shape
    is_trim = not has_padding and not any(space in text for space in _RARE_SPACES if space != separator)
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
    """The number of cells on each line, and whether any has a space at an end. `content` has a newline at both."""
    codes = np.frombuffer(content, np.uint8)
    breaks, separators = np.flatnonzero(codes == _NEWLINE), np.flatnonzero(codes == separator)
    quotes = np.flatnonzero(codes == _QUOTE) if b'"' in content else breaks[:0]
    if len(quotes):
        is_quoted = np.logical_xor.accumulate(codes == _QUOTE)
        if is_quoted[breaks].any() or not _are_well_placed(codes, quotes, separator):
            return None
        separators = separators[~is_quoted[separators]]
    edges = (separators - 1, breaks[1:] - 1, quotes[::2] + 1, quotes[1::2] - 1)
    has_padding = b" " in content and any((codes[places] == _SPACE).any() for places in edges)
    return np.diff(np.searchsorted(separators, breaks)) + 1, has_padding


def _are_well_placed(codes: NDArray[np.uint8], quotes: Places, separator: int) -> bool:
    borders = (separator, _NEWLINE, _QUOTE)
    before = codes[quotes[::2] - 1]
    opens = np.isin(before, borders) | ((before == _SPACE) & (codes[quotes[::2] - 2] == separator))
    return bool(opens.all() and np.isin(codes[quotes[1::2] + 1], borders).all())
