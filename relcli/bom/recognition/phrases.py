"""Finding known phrases in a text, whatever its case, spacing and accents."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Generic, NamedTuple, TypeVar

from relcli.files.headings import without_accents

Target = TypeVar("Target")

_SHORT_PHRASE = 4
_COMPOUND, _SHORTEST_NOUN, _LONGEST_NOUN = 10, 5, 24
_FIRST_UNSPACED = "\u1100"
# Capitals start a word, as in PinHeader. Chinese, Japanese and Korean are taken a character at a time.
_TOKEN = re.compile(r"[A-Z]++(?![a-z])|[A-Z]?[a-z]++|[A-Z]+(?=[A-Z][a-z])|\d++|[^\W\d_\u1100-\uffff]++|[^\W_]")
_PLURAL = re.compile(r"(?<=CH)ES$|S$")
# Eagle joins a part and its package, as in ZENERSOD123.
_GLUED_PACKAGE = re.compile(r"(.{3,20}?)(?:SO[TD]|SM[ABCDT]|SOIC|DPAK|PTH|SMALL|(?<=....)[DT]O)")
_NOT_WORD = re.compile(r"[\W_]+")


class Found(NamedTuple, Generic[Target]):
    start: int
    text: str
    targets: list[Target]

    @property
    def is_unspaced(self) -> bool:
        return self.text[0] >= _FIRST_UNSPACED


def phrase_key(phrase: str) -> str:
    """The form in which phrases are compared.

    >>> phrase_key("Pin header") == phrase_key("PIN-HEADER"), phrase_key("Résistance")
    (True, 'RESISTANCE')
    """
    joined = phrase.replace(" ", "")
    return (joined if joined.isascii() and joined.isalnum() else _NOT_WORD.sub("", without_accents(phrase))).upper()


class PhraseIndex(Generic[Target]):
    """The longest phrase wins, and uses up its words.

    >>> index = PhraseIndex([("led", "opto"), ("led driver", "ic"), ("电容", "capacitor")])
    >>> [(found.text, found.targets) for found in index.find("16ch LEDDriver, 0603电容, sled")]
    [('LEDDriver', ['ic']), ('电容', ['capacitor'])]
    """

    def __init__(self, phrases: Iterable[tuple[str, Target]]) -> None:
        self._targets: dict[str, list[Target]] = {}
        for phrase, target in phrases:
            self._targets.setdefault(phrase_key(phrase), []).append(target)
        # For the first few characters of each phrase, the length of the longest that starts so.
        self._starts = {key[:length]: len(key) for key in sorted(self._targets, key=len) for length in (1, 2, 3, 4)}

    def find(self, text: str) -> Iterator[Found[Target]]:
        """`text` has no accents."""
        tokens = list(_TOKEN.finditer(text))
        words = [token[0].upper() for token in tokens]
        used = 0
        for first, word in enumerate(words):
            if first < used:
                continue
            key, last = self._longest(words, first) if word[:4] in self._starts else ("", first)
            if key and (len(key) > _SHORT_PHRASE or not key.isascii() or _stands_alone(tokens, first, last)):
                start = tokens[first].start()
                yield Found(start, text[start : tokens[last].end()], self._targets[key])
                used = last + 1
            elif (glued := _GLUED_PACKAGE.fullmatch(word)) and (name := glued[1]) in self._targets:
                yield Found(tokens[first].start(), tokens[first][0][: len(name)], self._targets[name])
            elif len(word) >= _COMPOUND:
                yield from self._parts_of(word, tokens[first])

    def _parts_of(self, word: str, token: re.Match[str]) -> Iterator[Found[Target]]:
        """A German compound ends in what it names, as in Metallschichtwiderstand."""
        last = len(word) - _SHORTEST_NOUN
        if split := next(
            (at for at in range(max(3, len(word) - _LONGEST_NOUN), last + 1) if word[at:] in self._targets), 0
        ):
            for start, end in ((split, len(word)), (0, split)):
                if targets := self._targets.get(word[start:end]):
                    yield Found(token.start() + start, token[0][start:end], targets)

    def _longest(self, words: list[str], first: int) -> tuple[str, int]:
        longest, joined = ("", first), ""
        for last in range(first, len(words)):
            joined += words[last]
            if len(joined) > self._starts.get(joined[:4], -1) + len("ES"):
                break
            if joined in self._targets:
                longest = joined, last
            elif len(joined) > _SHORT_PHRASE and (singular := _PLURAL.sub("", joined)) in self._targets:
                longest = singular, last
        return longest


def _stands_alone(tokens: list[re.Match[str]], first: int, last: int) -> bool:
    """Whether a short phrase is a word, as in LED0603, and not a chance run of letters in a part number."""
    if not all(_are_one_phrase(tokens[at], tokens[at + 1]) for at in range(first, last)):
        return tokens[first][0].upper() in ("N", "P")
    if last + 3 < len(tokens) and all(_touch(tokens, at) for at in range(last, last + 3)):
        return False
    return first < 2 or not (_touch(tokens, first - 1) and _touch(tokens, first - 2))


def _are_one_phrase(token: re.Match[str], following: re.Match[str]) -> bool:
    """A lone letter must be tied to what follows, as in U.FL or D-Sub."""
    between = token.string[token.end() : following.start()]
    return len(between) <= 1 if len(token[0]) > 1 else between in ("", "-", ".")


def _touch(tokens: list[re.Match[str]], at: int) -> bool:
    return tokens[at].end() == tokens[at + 1].start() and tokens[at][0].isascii()
