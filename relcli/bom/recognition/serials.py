"""Dropping serial and house numbers from lines that state their category, so that such lines become alike.

A table of 100,000 lines, each with a number of its own, is then read as a handful of parts.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from relcli.bom.recognition.patterns import START_LENGTH, PatternIndex
from relcli.bom.recognition.rules import Rulebook, as_number
from relcli.bom.recognition.schemes import scheme_index
from relcli.parts.labels import Labels, Mask

_NO_DIGITS = str.maketrans("", "", "0123456789")
# A digit that can say something: before a letter or a unit, after the letters of a part or package, or in a chip size.
_TELLING_DIGIT = re.compile(
    r"\d(?:[^\d\s,;)]"
    r"|\ (?:[kKmMGunpµμ]?(?:[VWAFHΩ]|Hz|HZ|(?i:bit|ohm))|[kKxX°]|(?i:pin|pos|way|contact))(?![a-rt-z])"
    r"|(?<=[A-Z]{2}\d)|(?<=[A-Z]{2}-\d)"
    r"|(?<!\d\d)(?<=[012])(?:[248]0[1256]|603|21[08]|812|010|512)(?!\d))"
)
_DISTRIBUTOR_START = re.compile(r"\d{2,3}-")


def without_serials(source: str, cells: Labels, stated: Mask, books: Sequence[Rulebook]) -> Labels:
    if source in ("package", "symbol") or not stated.any():
        return cells
    shorten = (
        _texts if source in ("description", "hints") else partial(_numbers, books=books, is_value=source == "value")
    )
    shortened = translated(cells, stated, shorten)
    return shortened if stated.all() else cells.replace(stated, shortened)


def translated(cells: Labels, lines: Mask, translate: Callable[[list[str]], list[str]]) -> Labels:
    """`cells` with the names that `lines` use translated all at once. The other lines hold nothing of use."""
    used = np.zeros(len(cells.names), bool)
    used[cells.codes[lines]] = True
    names = translate(np.array(cells.names, dtype=object)[used].tolist()) or [""]
    return Labels.of(names).take(np.cumsum(used)[cells.codes] - 1)


def _texts(texts: list[str]) -> list[str]:
    bare = "\0".join(texts).translate(_NO_DIGITS).split("\0")
    if len(bare) != len(texts):
        return texts
    search = _TELLING_DIGIT.search
    return [text if search(text) else short for text, short in zip(texts, bare, strict=True)]


def _numbers(numbers: list[str], books: Sequence[Rulebook], is_value: bool) -> list[str]:
    indexes: list[PatternIndex[Any]] = [scheme_index(), *(book.numbers for book in books)]

    def may_be_known(start: str) -> bool:
        return bool(_DISTRIBUTOR_START.match(start)) or any(index.may_find(as_number(start)) for index in indexes)

    known = Labels.of([number[:START_LENGTH] for number in numbers]).test(may_be_known).tolist()
    others = _texts(numbers) if is_value else [number if " " in number else "" for number in numbers]
    return [number if keep else other for number, keep, other in zip(numbers, known, others, strict=True)]
