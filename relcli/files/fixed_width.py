"""Text whose columns are lined up with spaces, as Eagle and report printers write it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from relcli.files.grid import MAX_COLUMNS, Grid, check_size, grid_of_rows
from relcli.files.headings import IsHeader, best_header, header_score

_WORD = re.compile(r"\S+")
_MOST_DRIFT = 3


def find_column_starts(lines: Sequence[str], is_header: IsHeader) -> tuple[list[int], int]:
    """Where each column starts, and the score of the header when it is cut there."""
    at, score = best_header([line.split()[:MAX_COLUMNS] for line in lines], is_header)
    if score < 2:
        return [0], 0
    body = [line for line in lines[at + 1 :] if "  " in line.strip() and any(map(str.isalnum, line))]
    body = body or [line for line in lines[at + 1 :] if line.strip()]
    starts = [0]
    for before, word in pairwise(list(_WORD.finditer(lines[at]))[:MAX_COLUMNS]):
        # Numbers that are aligned to the right may start before their header does.
        gap = range(word.start(), max(before.end(), word.start() - 12), -1)
        start = min(gap, key=lambda place: _crossing(body, place))
        own_cells = sum(bool(line[start : word.end()].strip()) for line in body)
        wide_gap = word.start() - before.end() > 1
        if _crossing(body, start) <= len(body) * (0.3 if wide_gap else 0.05) and (wide_gap or own_cells):
            starts.append(start)
    return starts, header_score(_cut(lines[at], starts), is_header) if len(starts) > 1 else 0


def read_fixed_width(name: str, text: str, starts: Sequence[int]) -> Grid:
    check_size(name, text.count("\n"), len(starts))
    lines = text.split("\n")
    return grid_of_rows(name, [_cut(line.expandtabs(), starts) for line in lines], range(1, len(lines) + 1))


def _crossing(lines: Sequence[str], place: int) -> int:
    return sum(bool(line[place - 1 : place].strip()) for line in lines)


def _cut(line: str, starts: Sequence[int]) -> list[str]:
    cuts = [0, *(_between_words(line, start) for start in starts[1:]), len(line)]
    return [line[begin:end].strip() for begin, end in pairwise(cuts)]


def _between_words(line: str, place: int) -> int:
    """A cell may start a little early, where the writer counted bytes, or run over its column."""
    if place >= len(line) or " " in line[place - 1 : place + 1]:
        return place
    if (space := line.rfind(" ", max(place - _MOST_DRIFT - 1, 0), place)) >= 0:
        return space
    space = line.find(" ", place)
    return space if space >= 0 else len(line)
