"""Finding the part numbers in a cell, and looking them up among the schemes and the families."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from relcli.bom.recognition.clues import LIBRARY_NAMES, Clue, user_clue
from relcli.bom.recognition.figures import Figures
from relcli.bom.recognition.rules import Rule, Rulebook, as_number
from relcli.bom.recognition.schemes import decode
from relcli.bom.recognition.values import SHORT_VALUE

MAX_NUMBER_LENGTH = 48

_SCHEME_WEIGHT = 14
# By the characters that a pattern fixes.
_NUMBER_WEIGHTS = ((5, 12), (3.5, 8), (0, 5))
# Digits alone may be a house number.
_DIGITS_ONLY_WEIGHT = 5
# Within a category a part number knows the type better than words do: a TVS is often drawn as a Zener.
_NUMBER_RANK = 5
_SCHEME_RANK = 30
# Taken off the weight, by where the number stands.
_NUMBER_DISCOUNTS = {"mpn": 0, "value": 0, "supplier_pn": 1, "symbol": 2, "description": 2, "package": 5, "hints": 6}

_PIECE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_./+#-]{2,}+")
# Some shops put a space into a part number, as in BC 547B, 1N 4148 or 74 HC 595.
_SPLIT_NUMBER = re.compile(r"(?:([57]4) ?)?([A-Za-z]{2,7}|\d[NS][A-Z]?) (\d\d[A-Za-z\d.-]*+)")
_INNER_START = re.compile(r"[-/](?=[A-Z0-9][A-Z0-9.-]{3})")
DISTRIBUTOR_PREFIX = re.compile(r"^\d{2,3}-(?=.{0,9}[A-Za-z])")
_JAN_PREFIX = re.compile(r"(JAN(?:TXV|TX|S)?)-?(?=\dN)")
# Libraries write x for the digits that vary, as in 93LCxxB. In 4x16 it is a product.
_ANY_DIGITS = re.compile(r"(?<=[A-Z\d])(?:x{2,4}(?![a-z])|x(?![a-z\d]))")
_LETTER = re.compile("[A-Z]")
_PLAIN_WORD = re.compile(r"[A-Za-z_./+#-]++")


class NumberReader:
    def __init__(self, books: Sequence[Rulebook]) -> None:
        self._books = books
        self._piece = cache(self._piece_clues)

    def read(self, source: str, text: str, figures: Figures) -> list[Clue]:
        if source == "supplier_pn":
            text = DISTRIBUTOR_PREFIX.sub("", text)
        elif source in LIBRARY_NAMES:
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
        for start in name_starts(number):
            if clues := self._number_clues(source, number[start:], piece[start:], inner=start > 0):
                return clues
        if (example := _ANY_DIGITS.sub(lambda run: "0" * len(run[0]), piece)) != piece:
            clues = self._number_clues(source, as_number(example), piece, inner=False)
            return tuple(clue for clue in clues if not clue.decoded)
        return ()

    def _number_clues(self, source: str, number: str, text: str, inner: bool) -> tuple[Clue, ...]:
        discount = _NUMBER_DISCOUNTS[source] + 2 * inner
        clues = []
        if decoded := decode(number):
            clues.append(Clue(decoded.rule, source, _SCHEME_WEIGHT - discount, _SCHEME_RANK - discount, text, decoded))
        for match in filter(None, (book.numbers.find(number) for book in self._books)):
            usual = next(weight for certainty, weight in _NUMBER_WEIGHTS if match.certainty >= certainty)
            # A short pattern is trusted only where a part number is expected.
            trusted = usual == _NUMBER_WEIGHTS[0][1] or (not inner and (discount < 3 or usual - discount > 2))
            for rule in match.targets:
                if rule.place:
                    clues.append(user_clue(rule, source, usual, text))
                elif trusted and not decoded:
                    weight = (rule.weight or usual) - discount
                    vote = weight if _LETTER.search(number) else min(weight, _DIGITS_ONLY_WEIGHT)
                    clues.append(Clue(rule, source, max(vote, 1), weight + _NUMBER_RANK, text, is_number=True))
        return tuple(clues)


def name_starts(number: str) -> list[int]:
    """Where a name may start in a text, as in ACME-LM358."""
    return [0, *(inner.end() for inner in _INNER_START.finditer(number))]
