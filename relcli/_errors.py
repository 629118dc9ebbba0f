"""The errors that relcli raises on purpose. Each says where the trouble is and what to do."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

_LONGEST_QUOTE = 60
_MOST_CHOICES_LISTED = 16


@dataclass(frozen=True)
class Problem:
    """One fault in an input. `row` counts rows of a table, `line` lines of a YAML or XML file."""

    message: str
    remedy: str = ""
    file: str = ""
    row: int | None = None
    line: int | None = None
    column: str = ""

    def __str__(self) -> str:
        place = [
            self.file,
            f"row {self.row}" if self.row else "",
            f"line {self.line}" if self.line else "",
            f"column {quoted(self.column)}" if self.column else "",
        ]
        where = ", ".join(filter(None, place))
        text = " ".join(_sentence(part) for part in (self.message, self.remedy) if part)
        return f"{where}: {text}" if where else text


class InputError(ValueError):
    """Bad input. `problems` holds every fault found in one pass."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class LimitError(InputError):
    """An input is past one of the documented limits."""


def quoted(text: object) -> str:
    """A user's text, short enough to sit in a message."""
    shown = " ".join(str(text)[: _LONGEST_QUOTE + 1].splitlines())
    return f"'{shown[:_LONGEST_QUOTE]}...'" if len(shown) > _LONGEST_QUOTE else f"'{shown}'"


def closest(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The choice that `word` most likely misspells."""
    by_folded = {choice.casefold(): choice for choice in choices}
    matches = difflib.get_close_matches(word[:_LONGEST_QUOTE].casefold(), by_folded, n=1, cutoff=cutoff)
    return by_folded[matches[0]] if matches else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The remedy for a word that is not among `choices`.

    >>> suggestion("temprature", ["temperature", "stress"])
    "Did you mean 'temperature'?"
    >>> suggestion("x", ["GB", "GF"])
    'Use one of: GB, GF.'
    """
    known = list(dict.fromkeys(choices))
    if match := closest(word, known):
        return f"Did you mean '{match}'?"
    more = ", ..." if len(known) > _MOST_CHOICES_LISTED else "."
    return f"Use one of: {', '.join(known[:_MOST_CHOICES_LISTED])}{more}" if known else ""


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."
