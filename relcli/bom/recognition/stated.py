"""Which part numbers need not be read, because the line's category and type already say all that they could."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from relcli.bom.recognition.part_numbers import DISTRIBUTOR_PREFIX
from relcli.bom.recognition.patterns import START_LENGTH
from relcli.bom.recognition.rules import Rulebook, as_number
from relcli.bom.recognition.schemes import scheme_index
from relcli.parts.labels import Labels, Mask, distinct

_MILITARY = "JAN"
# Any other value may hold a word or a figure.
_HOUSE_NUMBER = re.compile(r"[A-Z]{1,2}-?\d++")


def adds_nothing(source: str, cells: Labels, category: Labels, kind: Labels, books: Sequence[Rulebook]) -> Mask:
    """The lines with a category whose number is of no scheme, and starts like no family that could say more."""
    if source not in ("mpn", "supplier_pn", "value") or not category.given.any():
        return np.zeros(len(cells), bool)
    if source == "value":
        cells = cells.map(lambda cell: cell if _HOUSE_NUMBER.fullmatch(cell) else "")
    starts = Labels.of(["" if " " in cell else cell[:START_LENGTH] for cell in cells.names]).take(cells.codes)
    first, codes = distinct([starts, category, kind])
    cases = zip(*(column.take(first).tolist() for column in (starts, category, kind)), strict=True)
    idle = [bool(start and stated) and not _may_say_more(start, stated, typed, books) for start, stated, typed in cases]
    lines: Mask = np.array(idle)[codes]
    return lines & ~_of_a_scheme(cells, starts)


def _may_say_more(start: str, category: str, kind: str, books: Sequence[Rulebook]) -> bool:
    if start.upper().startswith(_MILITARY) or DISTRIBUTOR_PREFIX.match(f"{start}A"):
        return True
    rules = (rule for book in books for rule in book.numbers.may_start(as_number(start)))
    return any(rule.category == category and (rule.cells or (rule.type and not kind)) for rule in rules)


def _of_a_scheme(cells: Labels, starts: Labels) -> Mask:
    found = np.zeros(len(cells.names), bool)
    for start, lines in starts.groups():
        for scheme in scheme_index().may_start(as_number(start)) if start else ():
            codes = np.unique(cells.codes[lines]).tolist()
            found[codes] |= [bool(scheme.expression.match(cells.names[code].upper())) for code in codes]
    return found[cells.codes]
