"""Putting definitions after those that they refer to, without recursion."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar

Item = TypeVar("Item", bound=Hashable)


class CycleError(Exception):
    """Each of `items` refers to the next, and the last to the first."""

    def __init__(self, items: list[Any]) -> None:
        super().__init__()
        self.items = items


def inputs_first(starts: Iterable[Item], inputs_of: Callable[[Item], Iterable[Item]]) -> list[Item]:
    """Everything reached from `starts`, each item after its inputs.

    >>> inputs_first("a", {"a": "bc", "b": "c", "c": ""}.__getitem__)
    ['c', 'b', 'a']
    """
    done: dict[Item, None] = {}
    path: dict[Item, None] = {}
    waiting = [iter(starts)]
    while waiting:
        for item in waiting[-1]:
            if item in path:
                trail = list(path)
                raise CycleError(trail[trail.index(item) :])
            if item not in done:
                path[item] = None
                waiting.append(iter(inputs_of(item)))
                break
        else:
            waiting.pop()
            if path:
                done[path.popitem()[0]] = None
    return list(done)
