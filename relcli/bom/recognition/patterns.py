"""Patterns for the start of a part number or footprint, and an index that finds them by their first characters.

They are not regular expressions, so that no pattern of a user's can take more than linear time.
"""

from __future__ import annotations

import fnmatch
import math
import re
import string
from collections.abc import Iterable
from functools import cache, cached_property
from itertools import product
from typing import Generic, NamedTuple, TypeVar

from relcli._errors import quoted

MAX_PATTERN_LENGTH = 400
MAX_ALTERNATIVES = 1000
START_LENGTH = 4

_CLASSES_COUNTED = 5

Target = TypeVar("Target")

_GROUP = re.compile(r"\(([^()]*+)\)")
_LITERAL_HEAD = re.compile(r"[^#@?*\[$]*+")
_FIXED_START = re.compile(r"[^?*\[$]*+")
_CLASS = re.compile(r"\[[^\[\]]++\]")
_CLASSES = str.maketrans({"#": "[0-9]", "@": "[A-Z]"})
_KINDS = str.maketrans(string.digits + string.ascii_uppercase, "#" * 10 + "@" * 26)
_KINDS_IN_TEXT = _KINDS | str.maketrans("#@", "??")


class Match(NamedTuple, Generic[Target]):
    """`certainty` counts the characters that the pattern fixes; one of a class counts half."""

    certainty: float
    targets: tuple[Target, ...]


def check_pattern(pattern: str) -> None:
    """Raises ValueError with the reason and the remedy."""
    if len(pattern) > MAX_PATTERN_LENGTH:
        raise ValueError(f"a pattern is longer than {MAX_PATTERN_LENGTH} characters. Split it.")
    if math.prod(group.count("|") + 1 for group in _GROUP.findall(pattern)) > MAX_ALTERNATIVES:
        raise ValueError(f"{quoted(pattern)} has more than {MAX_ALTERNATIVES} alternatives. Split it.")
    for plain in alternatives(pattern):
        stray = set(_CLASS.sub("?", plain).removesuffix("$")) & set("()[]|$\\^{}")
        if stray or ".*" in plain or "[^" in plain or not plain.strip("*$"):
            raise ValueError(
                f"{quoted(pattern)} is not a pattern. Use # for a digit, @ for a letter, ? for any character, "
                "* for any run, [A-C], (THIS|THAT) and a final $; it is not a regular expression."
            )


def alternatives(pattern: str) -> list[str]:
    """The pattern with its groups multiplied out.

    >>> alternatives("SM(A|B)J#")
    ['SMAJ#', 'SMBJ#']
    """
    if "(" not in pattern:
        return [pattern]
    return list(map("".join, product(*(piece.split("|") for piece in _GROUP.split(pattern)))))


class PatternIndex(Generic[Target]):
    """A pattern that ends in a digit stops there: LM35 finds LM35DZ, and not LM358.

    >>> index = PatternIndex([("LM35", "sensor"), ("LM###", "any")])
    >>> index.find("LM35DZ").targets, index.find("LM358N").targets, index.find("LM3")
    (('sensor',), ('any',), None)
    """

    def __init__(self, patterns: Iterable[tuple[str, Target]]) -> None:
        self._waiting: dict[str, list[tuple[str, Target]]] = {}
        self._by_head: dict[str, list[tuple[str, Target]]] = {}
        self._by_start: dict[str, list[Target]] = {}
        self._longest_head = 0
        for pattern, target in patterns:
            for start in alternatives(pattern) if "(" in pattern[:2] else (pattern,):
                key = start[:2]
                self._waiting.setdefault(key if key.isalnum() and len(key) == 2 else "", []).append((start, target))
        self._open("")

    def find(self, text: str) -> Match[Target] | None:
        """The targets of the patterns that fix most of the start of `text`."""
        self._open(text[:2])
        kinds = text.translate(_KINDS_IN_TEXT)
        best = 0.0
        targets: list[Target] = []
        for length in range(min(len(text), self._longest_head), -1, -1):
            for tail, target in self._by_head.get(text[:length], ()):
                rest = _tail(tail)
                if not kinds.startswith(rest.kinds, length):
                    continue
                if (certainty := length + rest.certainty) >= best and rest.matches(text, length):
                    best, targets = certainty, [*targets, target] if certainty == best else [target]
        return Match(best, tuple(dict.fromkeys(targets))) if targets else None

    def may_start(self, text: str) -> list[Target]:
        """The targets of every pattern that could match a text with the same first START_LENGTH characters."""
        start = text[:START_LENGTH]
        self._open(start[:2])
        shorter = (
            target
            for length in range(min(len(start) + 1, START_LENGTH))
            for tail, target in self._by_head.get(start[:length], ())
            if _tail(tail).allows(start[length:])
        )
        return [*shorter, *self._by_start.get(start, ())]

    def _open(self, key: str) -> None:
        """Index the patterns that start with two given characters, when a text first needs them."""
        for pattern, target in self._waiting.pop(key, ()):
            for plain in alternatives(pattern):
                length = _LITERAL_HEAD.match(plain).end()  # type: ignore[union-attr]
                self._by_head.setdefault(plain[:length], []).append((plain[length:], target))
                if length >= START_LENGTH:
                    self._by_start.setdefault(plain[:START_LENGTH], []).append(target)
                self._longest_head = max(self._longest_head, length)


class _Tail:
    """What follows a pattern's literal head. Many patterns share one."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._shape = _CLASS.sub("@", text)
        classes = sum(map(self._shape.count, "#@$"))
        self.certainty = sum(mark not in "?*#@$" for mark in self._shape) + min(classes, _CLASSES_COUNTED) / 2
        fixed = _FIXED_START.findall(text)[0]
        # Most texts are turned away by where their digits and letters stand.
        self.kinds = fixed.translate(_KINDS)
        self._literals = [(at, mark) for at, mark in enumerate(fixed) if mark not in "#@"]
        self._rest = text[len(fixed) :]

    def matches(self, text: str, start: int) -> bool:
        """Only for a text whose characters from `start` on are of these `kinds`."""
        if any(text[start + at] != mark for at, mark in self._literals):
            return False
        end = start + len(self.kinds)
        match self._rest:
            case "*":
                return True
            case "$":
                return end == len(text)
            case "":
                return end == len(text) or not text[end - 1 : end + 1].isdigit()
        return self._expression.match(f"{text[start:]}\0") is not None

    def allows(self, start: str) -> bool:
        pairs = zip(_CLASS.sub("?", self._text).partition("*")[0], start, strict=False)
        return all(
            mark in (found, "?", "#" if found.isdigit() else "@" if found.isalpha() else "") for mark, found in pairs
        )

    @cached_property
    def _expression(self) -> re.Pattern[str]:
        last = self._shape[-1]
        end = "\0" if last == "$" else "[!0-9]*" if last == "#" or last.isdigit() else "?*"
        return re.compile(fnmatch.translate(self._text.removesuffix("$").translate(_CLASSES) + end))


_tail = cache(_Tail)
