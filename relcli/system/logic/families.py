"""Families of sets as a zero-suppressed diagram. oxidd has those, but not the operation that drops supersets."""

from __future__ import annotations

NO_SET, EMPTY_SET, FIRST_VARIABLE = 0, 1, 2


class FullError(Exception):
    """The families, and the results remembered, have passed their limit."""


class Families:
    """Numbered families in which no set holds another: NO_SET, EMPTY_SET, each variable alone, then combined ones.

    A combined family has the sets of `rest` with the item of its `rank` added, and the sets of `others`. Those two
    have items of lower ranks only. `_without` recurses as deep as there are ranks.
    """

    def __init__(self, variables: int, monotone: bool, limit: int) -> None:
        plain = FIRST_VARIABLE + variables
        self.rank, self.rest, self.others = [-1] * plain, [NO_SET] * plain, [NO_SET] * plain
        self._numbers: dict[tuple[int, int, int], int] = {}
        self._remembered: dict[int, int] = {}
        self._monotone = monotone
        self._limit = limit

    def minimal(self, rank: int, with_item: int, without_item: int) -> int:
        """The least sets that make a BDD node true, from those of its two branches."""
        return self._combined(rank, self._without(with_item, without_item), without_item)

    def _combined(self, rank: int, rest: int, others: int) -> int:
        if rest == NO_SET:
            return others
        number = self._numbers.setdefault((rank, rest, others), len(self.rank))
        if number == len(self.rank):
            self.rank.append(rank)
            self.rest.append(rest)
            self.others.append(others)
        return number

    def _without(self, family: int, banned: int) -> int:
        """The sets of `family` that hold no set of `banned`.

        In a monotone formula a least set of one branch can hold one of the other only by being equal to it, which is
        much quicker to look for.
        """
        if family <= EMPTY_SET:
            return NO_SET if banned == EMPTY_SET else family
        ranks, others = self.rank, self.others
        rank = ranks[family]
        while ranks[banned] > rank:
            banned = others[banned]
        if banned == NO_SET or (banned == EMPTY_SET and self._monotone):
            return family
        if banned in (EMPTY_SET, family):
            return NO_SET
        found = self._remembered.get(key := family << 32 | banned)
        if found is None:
            if len(self._remembered) + len(ranks) > self._limit:
                raise FullError
            rest = self.rest[family]
            if ranks[banned] == rank:
                rest, banned = self._without(rest, self.rest[banned]), others[banned]
            if not self._monotone:
                rest = self._without(rest, banned)
            found = self._combined(rank, rest, self._without(others[family], banned))
            self._remembered[key] = found
        return found
