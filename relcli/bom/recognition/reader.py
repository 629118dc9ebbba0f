"""Reading one cell for clues to what its part is."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest

from relcli.bom.recognition.clues import DESIGNATOR, LIBRARY_NAMES, USER_WEIGHT, Clue, Reading, user_clue
from relcli.bom.recognition.figures import Figures, figures_in
from relcli.bom.recognition.part_numbers import NumberReader, name_starts
from relcli.bom.recognition.phrases import Found
from relcli.bom.recognition.rules import WORD_WEIGHTS, Rule, Rulebook, as_number
from relcli.bom.recognition.values import units_of_value
from relcli.files.headings import without_accents

_USER_DESIGNATOR_WEIGHT = 4
_STRONG, _PLAIN, _WEAK = (WORD_WEIGHTS[key] for key in ("strong_words", "words", "weak_words"))
# A value is often the name of a net or a function (RESET, ANTENNA, LED), and a footprint is often borrowed.
_WORD_WEIGHTS = {
    source: dict(zip((_STRONG, _PLAIN, _WEAK), weights, strict=True))
    for source, weights in {
        "description": (_STRONG, _PLAIN, _WEAK),
        "symbol": (7, 6, 3),
        "package": (5, 5, 2),
        "mpn": (5, 4, 1),
        "value": (4, 2, 1),
        "hints": (3, 2, 1),
        DESIGNATOR: (2, 2, 1),
    }.items()
}
_HEAD_NOUNS = (
    *("driver", "charger", "controller", "monitor", "supervisor", "supervisory", "holder", "socket", "connector"),
    *("header", "optocoupler", "photocoupler", "phototransistor"),
)
_PROCESSOR = Rule("ic", "microprocessor")
# In "0.1A Ic" it is no integrated circuit.
_COLLECTOR_CURRENT = "Ic"
_LONGEST_PACKAGE = 80
# For what a value is in: the words for it, and each rule with its weight and rank.
_UNIT_CLUES = {
    "F": ("in farads", [(Rule("capacitor"), 5, 0)]),
    "H": ("in henries", [(Rule("inductor", "fixed"), 5, 7)]),
    "Hz": ("in hertz", [(Rule("crystal"), 3, 0)]),
    "ohm": ("in ohms", [(Rule("resistor"), 4, 0), (Rule("inductor", "ferrite"), 3, 1)]),
    "k or M": (
        "in kilo or mega",
        [(Rule("resistor"), 4, 0), (Rule("inductor", "ferrite"), 3, 1), (Rule("crystal"), 3, 0)],
    ),
    "ohm at Hz": ("in ohms at a frequency", [(Rule("inductor", "ferrite"), 5, 5)]),
    "F or H": ("in pico, nano or micro", [(Rule("capacitor"), 3, 0), (Rule("inductor", "fixed"), 2, 2)]),
    # 4P is more often a count of pins.
    "P, N or U": ("in pico, nano or micro", [(Rule("capacitor"), 1, 0), (Rule("inductor", "fixed"), 1, 2)]),
    "": ("with no unit", [(Rule("resistor"), 1, 0)]),
}

_ASIDE = re.compile(r"(?i)\b(?:with(?:out)?|w/|for|mit|fur|avec|pour|replaces|instead of)(?!\w)[^;|]*+")
# In a library's names, a maker and the options of a footprint, which read like parts.
_NOT_THE_PART = re.compile(r"(?<![^:])Diodes_(?!.*:)|(?<=[_-])(?:Mounting_?Holes|(?:No|With)Hole)")
_NUMBERED_NAME = re.compile(r"[A-Za-z]++_?\d")
_STEM = re.compile(r"[A-Z]{1,3}(?=_)|[RCLDQ](?=[a-z]{1,4}$)|U(?=[A-Z]$)")


class Reader:
    """Reads each distinct cell once. A cell must be a `normal_text`."""

    def __init__(self, books: Sequence[Rulebook]) -> None:
        self._books = books
        self.read = cache(self._read)
        self.designator = cache(self._designator)
        self._numbers = NumberReader(books)

    def _designator(self, prefix: str) -> tuple[Clue, ...]:
        """The prefix itself; else words in it, as in PWRLED; else its first capitals, as in J_PC, Rload or UA."""
        return self._known_prefix(prefix) or (*self._words(DESIGNATOR, prefix),) or self._known_prefix(_stem(prefix))

    def _known_prefix(self, prefix: str) -> tuple[Clue, ...]:
        for book in self._books if prefix else ():
            if targets := book.designators.get(prefix.upper()):
                return tuple(_designator_clue(rule, weight, prefix) for rule, weight in targets)
        return ()

    def _read(self, source: str, text: str) -> Reading:
        figures = Figures() if source == "supplier_pn" else figures_in(text)
        name = _NOT_THE_PART.sub("", text) if source in (*LIBRARY_NAMES, "value") else text
        clues = self._numbers.read(source, text, figures)
        library = list(self._library(source, text)) if source in LIBRARY_NAMES and ":" in text else []
        # Letters in a part number that is known are not words.
        if source in _WORD_WEIGHTS and not (source == "mpn" and clues and " " not in text):
            words = list(self._words(source, name, len(text.partition(":")[0]) if library else 0))
            if source == "description":
                clues, words = _without_numbers_aside(text, clues, words), _with_processor(words)
            clues += words
        if source in LIBRARY_NAMES:
            clues += [*self._packages(source, name), *library]
        if source in ("value", "description", "mpn") and not any(clue.decoded for clue in clues):
            clues += _unit_clues(source, text, figures)
        return Reading(source, text, tuple(clues), figures)

    def _library(self, source: str, text: str) -> Iterator[Clue]:
        """What the library holds, in a name such as Regulator_Linear:XY123."""
        name = text.partition(":")[0].strip()[:_LONGEST_PACKAGE]
        for match in filter(None, (book.libraries.find(as_number(name)) for book in self._books)):
            for rule, usual in match.targets:
                weight = rule.weight or (USER_WEIGHT if rule.place else usual)
                yield Clue(rule, source, weight, weight, name)

    def _words(self, source: str, text: str, known_until: int = 0) -> Iterator[Clue]:
        """Up to `known_until`, the text is a library's name that a rule knows whole."""
        text = without_accents(text)
        # A library's name holds many kinds of part, and RELAY1 is the name of a net.
        weak_until = text.rfind(":") if source in LIBRARY_NAMES else 0
        if source == "value" and _NUMBERED_NAME.fullmatch(text):
            weak_until = len(text)
        for book in self._books:
            found = [phrase for phrase in book.words.find(text) if phrase.text != _COLLECTOR_CURRENT]
            asides = [aside.span() for aside in _ASIDE.finditer(text) if aside.start()] if len(found) > 1 else []
            lead = source == "description"
            for phrase, following in zip_longest(found, found[1:]):
                in_aside = any(start < phrase.start < end for start, end in asides)
                weights = _WORD_WEIGHTS["description" if phrase.is_unspaced and source in ("value", "mpn") else source]
                for rule, usual in phrase.targets:
                    if rule.place and not rule.category:
                        text = text.replace(phrase.text, " " * len(phrase.text))
                    elif rule.place:
                        yield user_clue(rule, source, usual, phrase.text)
                    elif rule.category and not in_aside and phrase.start >= known_until:
                        rank = _word_weight(rule, usual, weights, phrase.start < weak_until) + (lead and usual > 0)
                        weight = min(rank, _WEAK) if _qualifies(phrase, following) else rank
                        if following and any(other.type for other, _ in following.targets):
                            rank = weight
                        yield Clue(rule, source, weight, rank or weights[_WEAK], phrase.text)
                lead = lead and not any(usual for _, usual in phrase.targets)

    def _packages(self, source: str, text: str) -> Iterator[Clue]:
        name = text.rpartition(":")[2].strip()[:_LONGEST_PACKAGE]
        number = as_number(name)
        for book in self._books:
            for start in name_starts(number):
                match = book.packages.find(number[start:])
                if match and (not start or match.certainty >= 3):
                    for rule, usual in match.targets:
                        weight = rule.weight or (USER_WEIGHT if rule.place and usual > 1 else usual)
                        yield Clue(rule, source, weight, weight, name)


def _without_numbers_aside(text: str, numbers: list[Clue], words: Sequence[Clue]) -> list[Clue]:
    """In "heat sink for LM317" the number is another part's."""
    named = [word.rule for word in words if word.weight >= _PLAIN]
    if not (numbers and named):
        return numbers
    rest = _ASIDE.sub(lambda aside: "" if aside.start() else aside[0], text)
    named = [rule for rule in named if rule.type] or named
    return [
        clue
        for clue in numbers
        if clue.text in rest or clue.rule.place or any(_may_be_one_part(clue.rule, rule) for rule in named)
    ]


def _may_be_one_part(rule: Rule, other: Rule) -> bool:
    return rule.category == other.category and (rule.type == other.type or not (rule.type and other.type))


def _with_processor(words: list[Clue]) -> list[Clue]:
    """What has both flash and RAM is a microcontroller, which is often described by nothing else."""
    found = {word.text.upper(): word for word in words}
    ram = found.get("SRAM") or found.get("RAM")
    if not (ram and "FLASH" in found):
        return words
    return [ram._replace(rule=_PROCESSOR, rank=_STRONG + 1, text=f"{found['FLASH'].text}' and '{ram.text}"), *words]


def _qualifies(phrase: Found[tuple[Rule, int]], following: Found[tuple[Rule, int]] | None) -> bool:
    """Of two nouns in a row, the last may name the thing: in Chinese, Japanese and Korean always."""
    if not following or not any(usual > _WEAK for _, usual in following.targets):
        return False
    gap = following.start - phrase.start - len(phrase.text)
    return gap == 0 if phrase.is_unspaced else gap <= 1 and following.text.lower().endswith(_HEAD_NOUNS)


def _stem(prefix: str) -> str:
    match = _STEM.match(prefix)
    return match[0] if match else ""


def _word_weight(rule: Rule, usual: int, weights: dict[int, int], weak: bool) -> int:
    if not usual or weak:
        return usual and weights[_WEAK]
    return rule.weight if rule.weight and weights[_STRONG] > _WEAK else weights[usual]


def _designator_clue(rule: Rule, usual: int, prefix: str) -> Clue:
    weight = rule.weight or (_USER_DESIGNATOR_WEIGHT if rule.place and usual > 1 else usual)
    return Clue(rule, DESIGNATOR, weight, weight, prefix)


def _unit_clues(source: str, text: str, figures: Figures) -> Iterator[Clue]:
    unit, most = units_of_value(text, figures), _STRONG if source == "value" else _WEAK
    if unit is None and figures.first("H"):
        # Further on in a text it only tells a coil with a ferrite core from a bead.
        unit, most = "H", 0
    if unit is not None and (unit or source == "value"):
        words, rules = _UNIT_CLUES[unit]
        yield from (Clue(rule, source, min(weight, most), rank, "", unit=words) for rule, weight, rank in rules)
