"""Working on the digits of a whole column of texts at once, as one array of characters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from relcli.parts.labels import Indexes, Labels, Mask, Numbers

Characters = NDArray[np.uint8 | np.uint32]

_END = "\0"
_ZERO, _ONE = ord("0"), ord("1")


class Digits:
    """A text's shape is the text with 1 for each digit but a leading zero. No text may hold a NUL.

    >>> digits = Digits(["4.7k 0603", "0.25 W"])
    >>> digits.shapes.tolist(), digits.whole(np.array([0, 1]), np.array([0, 0]), np.array([4, 6])).tolist()
    (['1.1k 0111', '0.11 W'], [47.0, 25.0])
    """

    def __init__(self, texts: Sequence[str]) -> None:
        joined = f"{_END.join(texts)}{_END}"
        self._encoding = "ascii" if joined.isascii() else "utf-32-le"
        code = np.uint8 if joined.isascii() else np.uint32
        self._characters: Characters = np.frombuffer(joined.encode(self._encoding, "surrogatepass"), code)
        self._is_digit = self._characters - _ZERO < 10
        self._is_first = self._is_digit & ~np.roll(self._is_digit, 1)
        masked = self._is_digit & ~(self._is_first & (self._characters == _ZERO))
        self._shape = np.where(masked, _ONE, self._characters)
        self._offsets = np.concatenate([[0], np.flatnonzero(self._characters == 0) + 1])

    @cached_property
    def shapes(self) -> Labels:
        return self._texts(self._shape)

    def masked(self, spans: Sequence[Sequence[tuple[int, int]]], kept_numbers: Sequence[int]) -> Labels:
        """The texts with their shape's digits within `spans[shape]`, but for runs that are one of `kept_numbers`."""
        marks = [_marks(len(shape) + 1, within) for shape, within in zip(self.shapes.names, spans, strict=True)]
        masked = np.frombuffer(b"".join(np.array(marks, object)[self.shapes.codes].tolist()), bool)
        characters = np.where(masked, self._shape, self._characters)
        if kept_numbers and masked.any():
            kept = self._places_of(kept_numbers, masked)
            characters[kept] = self._characters[kept]
        return self._texts(characters)

    def whole(self, texts: Indexes, starts: Indexes, ends: Indexes) -> Numbers:
        """The digits between two places of each text, as one whole number."""
        return self._whole(self._offsets[texts] + starts, ends - starts)

    def _whole(self, places: Indexes, lengths: Indexes) -> Numbers:
        numbers = np.zeros(len(places))
        for step in range(lengths.max(initial=0)):
            digits = self._characters.take(places + step, mode="clip") - _ZERO
            numbers = np.where((digits < 10) & (step < lengths), numbers * 10 + digits, numbers)
        return numbers

    def _places_of(self, numbers: Sequence[int], within: Mask) -> Indexes:
        starts = np.flatnonzero(self._is_first & within)
        ends = np.flatnonzero(self._is_digit & within & ~np.roll(self._is_digit, -1)) + 1
        lengths = ends - starts
        possible = np.isin(lengths, [len(str(number)) + zeros for number in numbers for zeros in (0, 1)])
        starts, lengths = starts[possible], lengths[possible]
        found = np.isin(self._whole(starts, lengths).astype(np.int64), numbers)
        starts, lengths = starts[found], lengths[found]
        return np.concatenate([starts[lengths > step] + step for step in range(lengths.max(initial=1))])

    def _texts(self, characters: Characters) -> Labels:
        return Labels.of(characters[:-1].tobytes().decode(self._encoding, "surrogatepass").split(_END))


def _marks(length: int, spans: Sequence[tuple[int, int]]) -> bytes:
    marks = bytearray(length)
    for start, end in spans:
        marks[start:end] = b"\1" * (end - start)
    return bytes(marks)
