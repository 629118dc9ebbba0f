"""Many names in one short message."""

from __future__ import annotations

from relcli._errors import quoted

_MOST_NAMES_LISTED = 5
_MOST_NAMES_IN_CYCLE = 8


def listed_names(names: list[str]) -> str:
    """
    >>> listed_names(list("abcdefg"))
    "'a', 'b', 'c', 'd', 'e' and 2 more"
    """
    more = len(names) - _MOST_NAMES_LISTED
    return ", ".join(map(quoted, names[:_MOST_NAMES_LISTED])) + (f" and {more:,} more" if more > 0 else "")


def cycle_text(names: list[str]) -> str:
    """
    >>> cycle_text(["a", "b"])
    'a -> b -> a'
    """
    shown = names if len(names) <= _MOST_NAMES_IN_CYCLE else [*names[: _MOST_NAMES_IN_CYCLE - 1], "...", names[-1]]
    return " -> ".join([*shown, names[0]])
