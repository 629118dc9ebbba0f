"""Reading one cell for clues to what its part is."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

from relcli.bom.recognition.figures import Figures, figures_in
from relcli.bom.recognition.phrases import Found, without_accents
from relcli.bom.recognition.rules import WORD_WEIGHTS, Rule, Rulebook, as_number
from relcli.bom.recognition.schemes import Decoded, decode
from relcli.bom.recognition.values import SHORT_VALUE, units_of_value

MAX_TEXT_LENGTH = 400
MAX_NUMBER_LENGTH = 48

DESIGNATOR = "designator"
# The columns that are read, with the word for each in evidence.
SOURCES = {
    "mpn": "part number",
    "description": "description",
    "value": "value",
    "symbol": "symbol",
    "package": "package",
    "supplier_pn": "supplier's number",
    "hints": "other cells",
}

USER_WEIGHT = 40
USER_DESIGNATOR_WEIGHT = 4
SCHEME_WEIGHT = 14
# By the characters that a pattern fixes.
_NUMBER_WEIGHTS = ((5, 12), (3.5, 8), (0, 5))
# Digits alone may be a house number.
_DIGITS_ONLY_WEIGHT = 5
# Within a category a part number knows the type better than words do: a TVS is often drawn as a Zener.
_NUMBER_RANK = 5
_SCHEME_RANK = 30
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
_HEAD_NOUNS = ("driver", "charger", "controller", "monitor", "supervisor", "holder", "socket", "connector", "header")
_COLLECTOR_CURRENT = "Ic"
_LIBRARY_NAMES = ("package", "symbol")
_LONGEST_PACKAGE = 80
_NUMBER_DISCOUNTS = {"mpn": 0, "value": 0, "supplier_pn": 1, "symbol": 2, "description": 2, "package": 5, "hints": 6}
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

_PIECE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_./+#-]{2,}+")
# Some shops put a space into a part number, as in BC 547B, 1N 4148 or 74 HC 595.
_SPLIT_NUMBER = re.compile(r"(?:([57]4) ?)?([A-Za-z]{2,7}|\d[NS][A-Z]?) (\d\d[A-Za-z\d.-]*+)")
_INNER_START = re.compile(r"[-/](?=[A-Z0-9][A-Z0-9.-]{3})")
DISTRIBUTOR_PREFIX = re.compile(r"^\d{2,3}-(?=.{0,9}[A-Za-z])")
_ASIDE = re.compile(r"(?i)\b(?:with(?:out)?|w/|for|mit|fur|avec|pour|replaces|instead of)(?!\w)[^;|]*+")
_NUMBERED_NAME = re.compile(r"[A-Za-z]++_?\d")
_STEM = re.compile(r"[A-Z]{1,3}(?=_)|[RCLDQ](?=[a-z]{1,4}$)")
_JAN_PREFIX = re.compile(r"(JAN(?:TXV|TX|S)?)-?(?=\dN)")
_LETTER = re.compile("[A-Z]")
_PLAIN_WORD = re.compile(r"[A-Za-z_./+#-]++")


class Clue(NamedTuple):
    """`weight` is the vote for the rule's category; `rank` is the say in its type and columns."""

    rule: Rule
    source: str
    weight: int
    rank: int
    text: str
    decoded: Decoded | None = None
    unit: str = ""
    is_number: bool = False

    @property
    def evidence(self) -> str:
        if self.decoded:
            return f"{self.decoded.name} part number"
        found = f"value {self.unit}" if self.unit else f"{SOURCES.get(self.source, self.source)} '{self.text}'"
        return f"{found} ({self.rule.place})" if self.rule.place else found


class Reading(NamedTuple):
    source: str
    text: str
    clues: tuple[Clue, ...]
    figures: Figures


class Reader:
    """Reads each distinct cell once. A cell must be a `normal_text`."""

    def __init__(self, books: Sequence[Rulebook]) -> None:
        self._books = books
        self.read = cache(self._read)
        self.designator = cache(self._designator)
        self._piece = cache(self._piece_clues)

    def _designator(self, prefix: str) -> tuple[Clue, ...]:
        """The prefix itself; else words in it, as in PWRLED; else its first capitals, as in J_PC or Rload."""
        return self._known_prefix(prefix) or (*self._words(DESIGNATOR, prefix),) or self._known_prefix(_stem(prefix))

    def _known_prefix(self, prefix: str) -> tuple[Clue, ...]:
        for book in self._books if prefix else ():
            if targets := book.designators.get(prefix.upper()):
                return tuple(_designator_clue(rule, weight, prefix) for rule, weight in targets)
        return ()

    def _read(self, source: str, text: str) -> Reading:
        figures = Figures() if source == "supplier_pn" else figures_in(text)
        clues = self._numbers(source, text, figures)
        # Letters in a part number that is known are not words.
        if source in _WORD_WEIGHTS and not (source == "mpn" and clues and " " not in text):
            clues += self._words(source, text)
        if source in _LIBRARY_NAMES:
            clues += self._packages(source, text)
        if source in ("value", "description", "mpn") and not any(clue.decoded for clue in clues):
            clues += _unit_clues(source, text, figures)
        return Reading(source, text, tuple(clues), figures)

    def _words(self, source: str, text: str) -> Iterator[Clue]:
        text = without_accents(text)
        # A library's name holds many kinds of part, and RELAY1 is the name of a net.
        weak_until = text.rfind(":") if source in _LIBRARY_NAMES else 0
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
                        yield _user_clue(rule, source, usual, phrase.text)
                    elif rule.category and not in_aside:
                        rank = _word_weight(rule, usual, weights, phrase.start < weak_until) + (lead and usual > 0)
                        weight = min(rank, _WEAK) if _qualifies(phrase, following) else rank
                        yield Clue(rule, source, weight, rank or weights[_WEAK], phrase.text)
                lead = lead and not any(usual for _, usual in phrase.targets)

    def _numbers(self, source: str, text: str, figures: Figures) -> list[Clue]:
        if source == "supplier_pn":
            text = DISTRIBUTOR_PREFIX.sub("", text)
        elif source in _LIBRARY_NAMES:
            text = text.rpartition(":")[2]
        pieces = _PIECE.findall(text)
        names_part = source in ("mpn", "value")
        clues: list[Clue] = []
        written = {figure.text for figure in figures}
        for place, piece in enumerate(pieces):
            if piece in written or SHORT_VALUE.fullmatch(piece):
                continue
            # In prose, a run of letters or of digits alone is seldom a part number.
            if len(pieces) == 1 or (place == 0 and names_part) or not (piece.isdigit() or _PLAIN_WORD.fullmatch(piece)):
                clues += self._piece(source, piece[:MAX_NUMBER_LENGTH])
        if not names_part or (figures and figures[0].start == 0) or SHORT_VALUE.fullmatch(text.partition(" ")[0]):
            return clues
        if " " in text and len(pieces) < 4:
            clues += self._piece(source, text[:MAX_NUMBER_LENGTH])
        if not (clues or figures) and (split := _SPLIT_NUMBER.match(text)):
            clues += self._piece(source, "".join(split.groups(""))[:MAX_NUMBER_LENGTH])
        return clues

    def _piece_clues(self, source: str, piece: str) -> tuple[Clue, ...]:
        number = as_number(piece)
        if military := _JAN_PREFIX.match(number):
            clues = self._number_clues(source, number[military.end() :], piece, inner=False)
            level = {"quality": military[1]}
            return (*clues, *(clue._replace(rule=Rule(clue.rule.category, "", level), weight=0) for clue in clues))
        for start in _starts(number):
            if clues := self._number_clues(source, number[start:], piece[start:], inner=start > 0):
                return clues
        return ()

    def _number_clues(self, source: str, number: str, text: str, inner: bool) -> tuple[Clue, ...]:
        discount = _NUMBER_DISCOUNTS[source] + 2 * inner
        clues = []
        if decoded := decode(number):
            clues.append(Clue(decoded.rule, source, SCHEME_WEIGHT - discount, _SCHEME_RANK - discount, text, decoded))
        for match in filter(None, (book.numbers.find(number) for book in self._books)):
            usual = next(weight for certainty, weight in _NUMBER_WEIGHTS if match.certainty >= certainty)
            # A short pattern is trusted only where a part number is expected.
            trusted = usual == _NUMBER_WEIGHTS[0][1] or (not inner and (discount < 3 or usual - discount > 2))
            for rule in match.targets:
                if rule.place:
                    clues.append(_user_clue(rule, source, usual, text))
                elif trusted and not decoded:
                    weight = (rule.weight or usual) - discount
                    vote = weight if _LETTER.search(number) else min(weight, _DIGITS_ONLY_WEIGHT)
                    clues.append(Clue(rule, source, max(vote, 1), weight + _NUMBER_RANK, text, is_number=True))
        return tuple(clues)

    def _packages(self, source: str, text: str) -> Iterator[Clue]:
        name = text.rpartition(":")[2].strip()[:_LONGEST_PACKAGE]
        number = as_number(name)
        for book in self._books:
            for start in _starts(number):
                match = book.packages.find(number[start:])
                if match and (not start or match.certainty >= 3):
                    for rule, usual in match.targets:
                        weight = rule.weight or (USER_WEIGHT if rule.place and usual > 1 else usual)
                        yield Clue(rule, source, weight, weight, name)


def _qualifies(phrase: Found[tuple[Rule, int]], following: Found[tuple[Rule, int]] | None) -> bool:
    """Of two nouns in a row, the last may name the thing: in Chinese, Japanese and Korean always."""
    if not following or not any(usual > _WEAK for _, usual in following.targets):
        return False
    gap = following.start - phrase.start - len(phrase.text)
    return gap == 0 if phrase.is_unspaced else gap <= 1 and following.text.lower().endswith(_HEAD_NOUNS)


def _starts(number: str) -> list[int]:
    return [0, *(inner.end() for inner in _INNER_START.finditer(number))]


def _stem(prefix: str) -> str:
    match = _STEM.match(prefix)
    return match[0] if match else ""


def _word_weight(rule: Rule, usual: int, weights: dict[int, int], weak: bool) -> int:
    if not usual or weak:
        return usual and weights[_WEAK]
    return rule.weight if rule.weight and weights[_STRONG] > _WEAK else weights[usual]


def _user_clue(rule: Rule, source: str, usual: int, text: str) -> Clue:
    weight = rule.weight or (USER_WEIGHT if usual > _WEAK else usual)
    return Clue(rule, source, weight if usual else 0, weight or USER_WEIGHT, text)


def normal_text(cell: str) -> str:
    text = cell[:MAX_TEXT_LENGTH].replace("\0", " ")
    return text if text.isascii() else unicodedata.normalize("NFKC", text)[:MAX_TEXT_LENGTH].replace("⁄", "/")


def _designator_clue(rule: Rule, usual: int, prefix: str) -> Clue:
    weight = rule.weight or (USER_DESIGNATOR_WEIGHT if rule.place and usual > 1 else usual)
    return Clue(rule, DESIGNATOR, weight, weight, prefix)


def _unit_clues(source: str, text: str, figures: Figures) -> Iterator[Clue]:
    unit, most = units_of_value(text, figures), _STRONG if source == "value" else _WEAK
    if unit is None and figures.first("H"):
        # Further on in a text it only tells a coil with a ferrite core from a bead.
        unit, most = "H", 0
    if unit is not None and (unit or source == "value"):
        words, rules = _UNIT_CLUES[unit]
        yield from (Clue(rule, source, min(weight, most), rank, "", unit=words) for rule, weight, rank in rules)
