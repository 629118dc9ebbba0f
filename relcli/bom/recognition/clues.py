"""Reading one cell for clues to what its part is."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from relcli.bom.recognition.figures import Figures, figures_in
from relcli.bom.recognition.phrases import without_accents
from relcli.bom.recognition.rules import WORD_WEIGHTS, Rule, Rulebook, as_number
from relcli.bom.recognition.schemes import decode
from relcli.bom.recognition.values import units_of_value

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
_TELLING_PATTERN = 5
# Within a category a part number knows the type better than words do: a TVS is often drawn as a Zener.
_NUMBER_RANK = 5
# A value is often the name of a net or a function (RESET, ANTENNA, LED), and a footprint is often borrowed.
_WORD_WEIGHTS = {
    "description": {8: 8, 6: 6, 3: 3},
    "symbol": {8: 7, 6: 6, 3: 3},
    "package": {8: 5, 6: 5, 3: 2},
    "mpn": {8: 5, 6: 4, 3: 1},
    "value": {8: 4, 6: 2, 3: 1},
    "hints": {8: 3, 6: 2, 3: 1},
    DESIGNATOR: {8: 2, 6: 2, 3: 1},
}
_NUMBER_DISCOUNTS = {"mpn": 0, "value": 0, "supplier_pn": 1, "symbol": 2, "description": 2, "package": 5, "hints": 6}
_UNIT_CLUES = {
    "F": [(Rule("capacitor"), 5)],
    "H": [(Rule("inductor"), 5)],
    "Hz": [(Rule("crystal"), 3)],
    "ohm": [(Rule("resistor"), 3), (Rule("inductor", "ferrite"), 2)],
    "ohm at Hz": [(Rule("inductor", "ferrite"), 5)],
    "F or H": [(Rule("capacitor"), 3), (Rule("inductor"), 2)],
    "": [(Rule("resistor"), 1)],
}
_UNIT_EVIDENCE = {"F": "in farads", "H": "in henries", "Hz": "in hertz", "ohm": "in ohms", "": "a bare number"}
_UNIT_EVIDENCE |= {"ohm at Hz": "in ohms at a frequency", "F or H": "in pico, nano or micro"}

_PIECE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_./+#-]{2,}+")
_INNER_START = re.compile(r"[-/](?=[A-Z0-9][A-Z0-9.-]{3})")
_DISTRIBUTOR_PREFIX = re.compile(r"^\d{2,3}-(?=.{0,9}[A-Za-z])")
_ASIDE = re.compile(r"(?i)\b(?:with(?:out)?|w/|for|mit|fur|avec|pour|replaces|instead of)(?!\w)[^;|]*+")
_PLAIN_WORD = re.compile(r"[A-Za-z_./+#-]++")


class Clue(NamedTuple):
    """`weight` is the vote for the rule's category; `rank` is the say in its type and columns."""

    rule: Rule
    source: str
    weight: int
    rank: int
    text: str
    scheme: str = ""

    @property
    def evidence(self) -> str:
        if self.scheme:
            return f"{self.scheme} part number"
        found = (
            self.text if self.text.startswith("value ") else f"{SOURCES.get(self.source, self.source)} '{self.text}'"
        )
        return f"{found} ({self.rule.place})" if self.rule.place else found


class Reading(NamedTuple):
    source: str
    text: str
    clues: tuple[Clue, ...]
    figures: Figures


class Reader:
    """Reads each distinct cell once."""

    def __init__(self, books: Sequence[Rulebook]) -> None:
        self._books = books
        self.read = cache(self._read)
        self.designator = cache(self._designator)
        self._piece = cache(self._piece_clues)

    def _designator(self, prefix: str) -> tuple[Clue, ...]:
        if not prefix:
            return ()
        for book in self._books:
            if targets := book.designators.get(prefix.upper()):
                return tuple(_designator_clue(rule, weight, prefix) for rule, weight in targets)
        return tuple(self._words(DESIGNATOR, prefix))

    def _read(self, source: str, cell: str) -> Reading:
        text = normal_text(cell)
        clues = [*self._numbers(source, text)]
        # Letters in a part number that is known are not words.
        if source in _WORD_WEIGHTS and not (source == "mpn" and clues and " " not in text):
            clues += self._words(source, text)
        if source in ("package", "symbol"):
            clues += self._packages(source, text)
        figures = Figures() if source == "supplier_pn" else figures_in(text)
        if source in ("value", "description", "mpn") and not any(clue.scheme for clue in clues):
            clues += _unit_clues(source, text, figures)
        return Reading(source, text, tuple(clues), figures)

    def _words(self, source: str, text: str) -> Iterator[Clue]:
        text = without_accents(text)
        for book in self._books:
            found = list(book.words.find(text))
            asides = [aside.span() for aside in _ASIDE.finditer(text) if aside.start()] if len(found) > 1 else []
            lead = source == "description"
            for phrase in found:
                in_aside = any(start < phrase.start < end for start, end in asides)
                weights = _WORD_WEIGHTS["description" if phrase.is_unspaced and source in ("value", "mpn") else source]
                for rule, usual in phrase.targets:
                    if rule.place:
                        weight = rule.weight or (USER_WEIGHT if usual > WORD_WEIGHTS["weak_words"] else usual)
                        yield Clue(rule, source, weight if usual else 0, weight or USER_WEIGHT, phrase.text)
                    elif rule.category and not in_aside:
                        weight = (rule.weight or weights[usual] + lead) if usual else 0
                        yield Clue(rule, source, weight, weight or weights[3], phrase.text)
                lead = lead and not any(usual for _, usual in phrase.targets)

    def _numbers(self, source: str, text: str) -> Iterator[Clue]:
        if source == "supplier_pn":
            text = _DISTRIBUTOR_PREFIX.sub("", text)
        elif source in ("package", "symbol"):
            text = text.rpartition(":")[2]
        pieces = _PIECE.findall(text)
        if " " in text and source in ("mpn", "value") and len(pieces) < 4:
            pieces.append(text)
        for place, piece in enumerate(pieces):
            # In prose, a run of letters or of digits alone is seldom a part number.
            alone = len(pieces) == 1 or (place == 0 and source in ("mpn", "value")) or piece is text
            if alone or not (piece.isdigit() or _PLAIN_WORD.fullmatch(piece)):
                yield from self._piece(source, piece[:MAX_NUMBER_LENGTH])

    def _piece_clues(self, source: str, piece: str) -> tuple[Clue, ...]:
        number = as_number(piece)
        for start in (0, *(inner.end() for inner in _INNER_START.finditer(number))):
            if clues := self._number_clues(source, number[start:], piece[start:], inner=start > 0):
                return clues
        return ()

    def _number_clues(self, source: str, number: str, text: str, inner: bool) -> tuple[Clue, ...]:
        discount = _NUMBER_DISCOUNTS[source] + 2 * inner
        clues = []
        if decoded := decode(number):
            clues.append(Clue(decoded[0], source, SCHEME_WEIGHT - discount, USER_WEIGHT - 1 - discount, text, decoded[1]))
        for book in self._books:
            match = book.numbers.find(number)
            for rule in match.targets if match else ():
                assert match
                telling = match.certainty >= _TELLING_PATTERN
                if rule.place:
                    clues.append(Clue(rule, source, rule.weight or USER_WEIGHT, rule.weight or USER_WEIGHT, text))
                elif rule.category and not decoded and (telling or (discount < 3 and not inner)):
                    weight = (rule.weight or (12 if telling else 8 if match.certainty >= 3.5 else 5)) - discount
                    clues.append(Clue(rule, source, max(weight, 1), weight + _NUMBER_RANK, text))
        return tuple(clues)

    def _packages(self, source: str, text: str) -> Iterator[Clue]:
        name = text.rpartition(":")[2].strip()[:MAX_NUMBER_LENGTH]
        number = as_number(name)
        for book in self._books:
            for start in (0, *(inner.end() for inner in _INNER_START.finditer(number))):
                match = book.packages.find(number[start:])
                if match and (not start or match.certainty >= 3):
                    for rule, usual in match.targets:
                        weight = rule.weight or (USER_WEIGHT if rule.place and usual > 1 else usual)
                        yield Clue(rule, source, weight, weight, name)
                    break


def normal_text(cell: str) -> str:
    text = cell[:MAX_TEXT_LENGTH]
    return text if text.isascii() else unicodedata.normalize("NFKC", text)[:MAX_TEXT_LENGTH].replace("⁄", "/")


def _designator_clue(rule: Rule, usual: int, prefix: str) -> Clue:
    weight = rule.weight or (USER_DESIGNATOR_WEIGHT if rule.place and usual > 1 else usual)
    return Clue(rule, DESIGNATOR, weight, weight, prefix)


def _unit_clues(source: str, text: str, figures: Figures) -> Iterator[Clue]:
    unit = units_of_value(text, figures)
    if unit is None or (source != "value" and not unit):
        return
    found = f"value {_UNIT_EVIDENCE[unit]}"
    for rule, weight in _UNIT_CLUES[unit]:
        yield Clue(rule, source, weight if source == "value" else min(weight, 3), 1 + (unit == "ohm at Hz") * 4, found)
