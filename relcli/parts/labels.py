"""A column of text, stored as codes so that work is done once per distinct value."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
Mask = NDArray[np.bool_]
Indexes = NDArray[np.intp]
Scalar = TypeVar("Scalar", bound=np.generic)

# Where one way of working gives way to another. They change the speed, and no result.
_FEW, _MANY = 8, 4096


@dataclass(frozen=True, eq=False)
class Labels:
    """Line i holds `names[codes[i]]`; "" is a blank. `names` may hold repeats and unused entries.

    >>> kinds = Labels.of(["led", "", "led"])
    >>> kinds.isin("led").tolist(), kinds.replace(~kinds.given, "display").tolist()
    ([True, False, True], ['led', 'display', 'led'])
    """

    codes: Indexes
    names: Sequence[str]

    @classmethod
    def of(cls, texts: Sequence[str] | NDArray[np.object_]) -> Labels:
        import pandas as pd

        codes, names = pd.factorize(np.asarray(texts, dtype=object))
        return cls(codes, names.tolist())

    @classmethod
    def constant(cls, name: str, size: int) -> Labels:
        return cls(np.zeros(size, np.intp), (name,))

    @classmethod
    def select(cls, choices: Sequence[tuple[Mask, str]], otherwise: str = "") -> Labels:
        """For each line, the name of the first true mask."""
        codes = np.select([mask for mask, _ in choices], list(range(len(choices))), len(choices))
        return cls(codes.astype(np.intp), [*(name for _, name in choices), otherwise])

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, line: int) -> str:
        return self.names[int(self.codes[line])]

    @property
    def given(self) -> Mask:
        return self.test(bool)

    def isin(self, *names: str) -> Mask:
        return self.test(frozenset(names).__contains__)

    def test(self, predicate: Callable[[str], Any]) -> Mask:
        return gather(np.fromiter(map(predicate, self.names), bool, len(self.names)), self.codes)

    def map(self, translation: Mapping[str, str] | Callable[[str], str]) -> Labels:
        """Translate every name. One that a mapping lacks becomes blank."""
        if isinstance(translation, Mapping):
            return Labels(self.codes, [translation.get(name, "") for name in self.names])
        return Labels(self.codes, [translation(name) for name in self.names])

    def numbers(self, translation: Mapping[str, float]) -> Numbers:
        """A number for every name. One that the mapping lacks becomes NaN."""
        return gather(np.array([translation.get(name, np.nan) for name in self.names], float), self.codes)

    def take(self, lines: Indexes | Mask) -> Labels:
        return Labels(self.codes[lines], self.names)

    def replace(self, where: Mask, other: Labels | str) -> Labels:
        if not where.any():
            return self
        if where.all():
            return Labels.constant(other, len(self)) if isinstance(other, str) else other
        if isinstance(other, str):
            return Labels(np.where(where, len(self.names), self.codes), [*self.names, other])
        return Labels(np.where(where, other.codes + len(self.names), self.codes), [*self.names, *other.names])

    def compact(self) -> Labels:
        """The same column with each name once and none unused."""
        if len(self.names) == 1 and len(self):
            return self
        used = np.flatnonzero(np.bincount(self.codes, minlength=len(self.names)))
        positions: dict[str, int] = {}
        recoded = np.zeros(len(self.names), np.intp)
        recoded[used] = [positions.setdefault(self.names[code], len(positions)) for code in used.tolist()]
        return Labels(gather(recoded, self.codes), list(positions))

    def groups(self) -> Iterator[tuple[str, Indexes]]:
        """Each distinct name with its lines."""
        labels = self.compact()
        if len(labels.names) <= _FEW:
            return ((name, np.flatnonzero(labels.codes == code)) for code, name in enumerate(labels.names))
        order = np.argsort(labels.codes, kind="stable")
        ends = np.cumsum(np.bincount(labels.codes))
        return zip(labels.names, np.split(order, ends[:-1]), strict=False)

    def joined(self, other: Labels, separator: str = "/") -> Labels:
        """Both columns as one key, such as "diode/zener"."""
        width = len(other.names)
        if len(self.names) * width <= _MANY:
            every_pair = self.codes * width + other.codes
            found = np.bincount(every_pair) > 0
            names = [divmod(pair, width) for pair in np.flatnonzero(found).tolist()]
            codes = gather(np.cumsum(found) - 1, every_pair)
            return Labels(codes, [f"{self.names[left]}{separator}{other.names[right]}" for left, right in names])
        pairs, codes = distinct([self, other])
        return Labels(codes, [f"{self[line]}{separator}{other[line]}" for line in pairs.tolist()])

    def to_array(self) -> NDArray[np.object_]:
        return np.array(self.names, dtype=object)[self.codes]

    def tolist(self) -> list[str]:
        if len(self) < len(self.names):
            return [self.names[code] for code in self.codes.tolist()]
        texts: list[str] = self.to_array().tolist()
        return texts


def gather(values: NDArray[Scalar], codes: Indexes) -> NDArray[Scalar]:
    """`values[codes]`. Most short tables hold one value throughout, which is much quicker to repeat."""
    if len(codes) > _MANY and 0 < len(values) <= _MANY and (values == values[0]).all():
        return np.full(len(codes), values[0])
    return values.take(codes)


def concatenate(columns: Sequence[Labels]) -> Labels:
    offsets = np.cumsum([0, *(len(column.names) for column in columns)])
    codes = np.concatenate([column.codes + offset for column, offset in zip(columns, offsets, strict=False)])
    return Labels(codes, [name for column in columns for name in column.names])


def distinct(columns: Iterable[Labels]) -> tuple[Indexes, Indexes]:
    """The first line of each distinct combination of codes, and each line's combination."""
    import pandas as pd

    first, *others = columns
    combinations = pd.factorize(first.codes)[0]
    for column in others:
        combinations = pd.factorize(combinations * len(column.names) + column.codes)[0]
    first_lines = np.empty(combinations.max(initial=-1) + 1, np.intp)
    first_lines[combinations[::-1]] = np.arange(len(combinations))[::-1]
    return first_lines, combinations
