"""One stand-in for all the cells that differ only in figures, so that they are recognised once.

"RES 4.75K 0603" and "RES 2.21K 0603" both become "RES 1.11K 0603". Each line's own figure is put back afterwards.
Only digits that no rule can depend on are masked, so the result is that of reading each cell by itself.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from relcli.bom.recognition.clues import MAX_TEXT_LENGTH, normal_text
from relcli.bom.recognition.digits import Digits
from relcli.bom.recognition.figures import figures_in
from relcli.bom.recognition.packages import IC_PACKAGES, SMALL_OUTLINES, inch_codes
from relcli.bom.recognition.part_numbers import MAX_NUMBER_LENGTH
from relcli.bom.recognition.rules import Rulebook, as_number
from relcli.bom.recognition.schemes import decode
from relcli.bom.recognition.values import SHORT_VALUE
from relcli.parts.labels import Indexes, Labels, Numbers

Span = tuple[int, int]

_PROSE = ("value", "description", "hints")
# A word that starts with a digit, and the unit that may stand after it.
_NUMERIC_WORD = re.compile(r"(?<![^\s,;(#])(?<!\d,)\d[\d.,]*+(?:[^\W\d_]{1,6}\d{0,2})?(?![^\s,;)])")
_SERIAL = re.compile(r"\d{3,}+")
# What gives a number a meaning of its own: SOIC 16, 2 x 10, 256K x 8, 100 pins; and 3296W or 104K.
_TELLING_BEFORE = re.compile(
    rf"(?i)(?:(?<![A-Z])(?:{IC_PACKAGES}|{SMALL_OUTLINES}|SOT|TO|SC)|(?<![A-Z]{{2}})[x×*])\ ?\Z"
)
_TELLING_AFTER = re.compile(r"(?i)\ ?(?:[x×*]|pin|pos|way|lead|ball|[^\W\d_]?\ ?[x×*]\ ?\d)")
_TELLING_WORD = re.compile(r"\d{4,}[WA]$|^\d{3}[KM]$")
_ENDS_CLAUSE = re.compile(r"$|[,;)]|\ [|(]")
_WORD = re.compile(r"[A-Za-z]{3}")
_ONE_NUMBER = re.compile(rf"[A-Za-z0-9][A-Za-z0-9./+#-]{{2,{MAX_NUMBER_LENGTH - 1}}}")


@dataclass(frozen=True, eq=False)
class StandIns:
    """`cells` stand for `real`. `digits` holds the distinct texts of each, unless the column is never masked."""

    cells: Labels
    real: Labels
    digits: tuple[Digits, Digits] | None = None

    def figures(self, lines: Indexes, starts: Indexes, ends: Indexes, values: Numbers) -> Numbers:
        """The figures of the real cells, given `values`, which their stand-ins have between two places."""
        if self.digits is None:
            return values
        masked = self.digits[0].whole(self.cells.codes[lines], starts, ends)
        real = self.digits[1].whole(self.real.codes[lines], starts, ends)
        differs = real != masked
        exponent = np.round(np.log10(np.where(differs, values / np.fmax(masked, 1), 1)))
        # Only whole powers of ten are exact, so 4.7 µF is 47 / 10^7.
        scaled = real * 10.0 ** np.fmax(exponent, 0) / 10.0 ** np.fmax(-exponent, 0)
        return np.where(differs, scaled, values)


def stand_ins(source: str, cells: Labels, books: Sequence[Rulebook]) -> StandIns:
    real = Labels(cells.codes, _normal_texts(cells.names))
    if source not in (*_PROSE, "mpn"):
        return StandIns(real, real)
    digits = Digits(real.names)
    if source == "mpn":
        masked = _masked_numbers(real.names, digits, books)
    else:
        spans = [list((_value_spans if source == "value" else _free_spans)(shape)) for shape in digits.shapes.names]
        chip_sizes = [int(code) for codes in inch_codes().items() for code in codes]
        masked = digits.masked(spans, [*chip_sizes, *(number for book in books for number in book.telling_numbers)])
    return StandIns(masked.take(real.codes), real, (Digits(masked.names), digits))


def _normal_texts(texts: Sequence[str]) -> Sequence[str]:
    joined = "".join(texts)
    if joined.isascii() and "\0" not in joined and max(map(len, texts)) <= MAX_TEXT_LENGTH:
        return texts
    return list(map(normal_text, texts))


def _value_spans(shape: str) -> list[Span]:
    """A value that starts with anything but a figure may be a part number with spaces in it."""
    spans = list(_free_spans(shape))
    return spans if spans and spans[0][0] == 0 else []


def _free_spans(shape: str) -> Iterator[Span]:
    """The figures and the serial numbers of a text."""
    words = list(_NUMERIC_WORD.finditer(shape))
    figures = figures_in(shape) if words else ()
    units = [figure.unit for figure in figures]
    by_start = {figure.start: figure for figure in figures}
    for word in words:
        start, end = word.span()
        if _TELLING_BEFORE.search(shape, max(start - 12, 0), start) or _TELLING_AFTER.match(shape, end):
            continue
        if figure := by_start.get(start):
            # Two figures in one unit are compared, and so are sizes in bits.
            free = figure.unit != "bit" and units.count(figure.unit) == 1 and not _TELLING_WORD.match(word[0])
        elif _SERIAL.fullmatch(word[0]):
            free = bool(_ENDS_CLAUSE.match(shape, end) and _WORD.search(shape, 0, start))
        else:
            free = bool(SHORT_VALUE.fullmatch(word[0]) and not _TELLING_WORD.match(word[0]))
        if free:
            yield start, end


def _masked_numbers(numbers: Sequence[str], digits: Digits, books: Sequence[Rulebook]) -> Labels:
    """One number of each shape shows where a scheme has its value. A stand-in that does not agree is not used."""
    shapes = digits.shapes
    examples = np.empty(len(shapes.names), np.intp)
    examples[shapes.codes] = np.arange(len(shapes))
    spans = [_scheme_spans(numbers[example], books) for example in examples.tolist()]
    masked = digits.masked(spans, ())
    shape_of = np.empty(len(masked.names), np.intp)
    shape_of[masked.codes] = shapes.codes
    unsound = [
        bool(spans[shape]) and spans[shape] != _scheme_spans(number, books)
        for number, shape in zip(masked.names, shape_of.tolist(), strict=True)
    ]
    if any(unsound):
        return masked.replace(np.array(unsound)[masked.codes], Labels(np.arange(len(numbers)), numbers)).compact()
    return masked


def _scheme_spans(number: str, books: Sequence[Rulebook]) -> tuple[Span, ...]:
    """The digits of the value, and whatever follows all that the scheme reads."""
    decoded = decode(as_number(number)) if _ONE_NUMBER.fullmatch(number) else None
    if not decoded or any(book.is_users and book.numbers.may_start(as_number(number)) for book in books):
        return ()
    return decoded.value_span, (decoded.end, len(number))
