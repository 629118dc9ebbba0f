"""The rules of data/recognition/ and of the user, indexed for look-up."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from relcli.bom.recognition.patterns import PatternIndex
from relcli.bom.recognition.phrases import PhraseIndex
from relcli.files.shipped import data_names, data_yaml

Cells = Mapping[str, float | str]

# A qualifier says nothing of the category. It settles the type, or a column, once the category is known.
WORD_WEIGHTS = {"strong_words": 8, "words": 6, "weak_words": 3, "qualifiers": 0}
PACKAGE_WEIGHTS = {"packages": 4, "weak_packages": 1}
LIBRARY_WEIGHTS = {"libraries": 4}
DESIGNATOR_WEIGHTS = {"designators": 2, "weak_designators": 1}

_SEPARATORS = str.maketrans("_ ", "--")
_ANY_NUMBER = re.compile(r"[0-9]+")
_TELLING_NUMBER = re.compile(r"[0-9]{2,}+(?:(?<=[0-9]{3})|(?= ohm))")
_COMMA = re.compile(r"\s*,\s*")


@dataclass(frozen=True, eq=False)
class Rule:
    """`place` is the file and line of a user's rule. With no `category`, a rule only uses up its words."""

    category: str
    type: str = ""
    cells: Cells = field(default_factory=dict)
    weight: int | None = None
    place: str = ""


@dataclass(frozen=True, eq=False)
class Rulebook:
    """Each index is built when a line first needs it."""

    entries: Sequence[tuple[Rule, Mapping[str, Any]]]

    @cached_property
    def words(self) -> PhraseIndex[tuple[Rule, int]]:
        return PhraseIndex(self._weighted(WORD_WEIGHTS, by_comma=True))

    @cached_property
    def numbers(self) -> PatternIndex[Rule]:
        return PatternIndex((pattern, rule) for pattern, (rule, _) in self._weighted({"numbers": 0}))

    @cached_property
    def packages(self) -> PatternIndex[tuple[Rule, int]]:
        return PatternIndex(self._weighted(PACKAGE_WEIGHTS))

    @cached_property
    def libraries(self) -> PatternIndex[tuple[Rule, int]]:
        return PatternIndex(self._weighted(LIBRARY_WEIGHTS))

    @cached_property
    def designators(self) -> dict[str, list[tuple[Rule, int]]]:
        found: dict[str, list[tuple[Rule, int]]] = {}
        for prefix, target in self._weighted(DESIGNATOR_WEIGHTS):
            found.setdefault(prefix, []).append(target)
        return found

    @cached_property
    def is_users(self) -> bool:
        return any(rule.place for rule, _ in self.entries)

    @cached_property
    def telling_numbers(self) -> set[int]:
        """The numbers that mean something to a rule where they stand in prose, as in RS 485 or 50 ohm."""
        keys = (*WORD_WEIGHTS, "numbers") if self.is_users else WORD_WEIGHTS
        text = ", ".join(str(entry[key]) for _, entry in self.entries for key in keys if key in entry)
        return {int(run[:9]) for run in (_ANY_NUMBER if self.is_users else _TELLING_NUMBER).findall(text)}

    def _weighted(self, weights: Mapping[str, int], by_comma: bool = False) -> Iterator[tuple[str, tuple[Rule, int]]]:
        for rule, entry in self.entries:
            for key, weight in weights.items():
                target = rule, weight
                for item in listed(entry.get(key, ()), by_comma):
                    yield item, target


def listed(items: str | Iterable[str], by_comma: bool) -> list[str]:
    """The phrases or patterns of a rule, which a file gives as a list or as one text."""
    if by_comma:
        return _COMMA.split(items.strip()) if isinstance(items, str) else list(items)
    return as_number(items, keep_spaces=True).split() if isinstance(items, str) else [as_number(item) for item in items]


def as_number(text: str, keep_spaces: bool = False) -> str:
    """The form in which patterns meet part numbers and footprints: capitals, with hyphens for _ and space."""
    return text.upper().replace("_", "-") if keep_spaces else text.upper().translate(_SEPARATORS)


def rule_of(entry: Mapping[str, Any], place: str = "") -> Rule:
    category, _, kind = entry.get("part", "").partition("/")
    return Rule(category, kind, entry.get("set") or {}, entry.get("weight"), place)


@cache
def shipped_rules() -> Rulebook:
    files = (data_yaml(name) for name in data_names("recognition/rules", ".yaml"))
    return Rulebook([(rule_of(entry), entry) for file in files for entry in file["rules"]])
