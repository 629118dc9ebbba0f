"""What a cell says of its part: clues to the category and type, and figures."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from relcli.bom.recognition.figures import Figures
from relcli.bom.recognition.rules import WORD_WEIGHTS, Rule
from relcli.bom.recognition.schemes import Decoded

MAX_TEXT_LENGTH = 400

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

LIBRARY_NAMES = ("package", "symbol")
USER_WEIGHT = 40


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


def user_clue(rule: Rule, source: str, usual: int, text: str) -> Clue:
    weight = rule.weight or (USER_WEIGHT if usual > WORD_WEIGHTS["weak_words"] else usual)
    return Clue(rule, source, weight if usual else 0, weight or USER_WEIGHT, text)


def normal_text(cell: str) -> str:
    text = cell[:MAX_TEXT_LENGTH].replace("\0", " ")
    return text if text.isascii() else unicodedata.normalize("NFKC", text)[:MAX_TEXT_LENGTH].replace("⁄", "/")
