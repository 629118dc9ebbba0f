"""Lists of designators: "R1, R2", "C6..C9 C12", "Q1-6"."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from relcli.parts.table import REF_SEPARATOR

MAX_RANGE = 100_000
MAX_DESIGNATORS_IN_RANGES = 5_000_000

_PLAIN = r"[A-Za-z]++[0-9]++"
_LOOSE_LIST = re.compile(rf"{_PLAIN}(?:[,; ]++{_PLAIN})*+")
_PLAIN_COLUMN = re.compile(rf"(?:(?:{_PLAIN}(?:[,; ]++|(?=\n)))*+\n)*+")
_NUMBERED = re.compile(r"[^\W\d][\w$]{0,15}?[\d?*]{1,6}[A-Za-z]?(?:_\w{1,8})?")
_COMMON = re.compile(r"(?:[RCLDQUJPKXYFTS]|IC|SW|FB|TP|CN|JP|LED|U\$)\d{1,4}[A-Z]?")
_DASH = r"(?:\.{2,3}|[-~–—−〜:])"
_TO = " to | thru | bis | à "
_SPACED_DASH = re.compile(rf"(?<=\d) ?(?:{_DASH}|{_TO}) ?(?=[^\W\d_]{{0,8}}\d)")
_RANGE = re.compile(rf"(\w{{0,24}}?[^\W\d]\$?)(\d{{1,18}})(_?[A-Za-z]{{0,3}}){_DASH}(\1)?(\d{{1,18}})\3", re.IGNORECASE)
_HAS_DASH = re.compile(rf"[-~–—−〜～:…]|\.\.|{_TO}")
_BETWEEN = re.compile(r"[,;、|\n]|&| and | und | et ")
_BRACKETED_RANGE = re.compile(rf"(?<=[A-Za-z])[\[(](\d++ ?{_DASH} ?\d++)[\])]")
_REMARK = re.compile(r"(?<![^\d ])(?:\([^()]*+\)|\[[^\[\]]*+\])")
_PREFIXED = re.compile(r"\d{1,3}[A-Z]{1,3}\d")
_NUMBERS_SLASHED = re.compile(r"[RCLD]\d++(?:/\d++)++")
_PREFIX = re.compile(r"[A-Za-z]+(?=\d+$)")


class RangeTooLargeError(ValueError):
    """`text` is the cell whose ranges go past a limit."""

    def __init__(self, text: str, message: str) -> None:
        super().__init__(message)
        self.text = text


def split_designators(text: str, *, ranges: bool = True) -> list[str]:
    """
    >>> split_designators("R1, R4-R6 C1..3;OLED")
    ['R1', 'R4', 'R5', 'R6', 'C1', 'C2', 'C3', 'OLED']
    """
    designators: list[str] = []
    for token in _tokens(text):
        if ranges and (span := _span(token)):
            prefix, numbers, digits, suffix = span
            if len(numbers) > MAX_RANGE or len(designators) > MAX_DESIGNATORS_IN_RANGES:
                raise _too_large(text)
            designators += [f"{prefix}{number:0{digits}}{suffix}" for number in numbers]
        elif token.isdecimal() and designators and (shared := _PREFIX.match(designators[-1])):
            designators.append(shared[0] + token)
        else:
            designators.append(token)
    return designators


def normal_lists(texts: Sequence[str]) -> Sequence[str]:
    """Each cell's designators, joined by REF_SEPARATOR. Raises RangeTooLargeError before any range is expanded."""
    whole = "\n".join(texts)
    if whole.count("\n") == len(texts) - 1 and _PLAIN_COLUMN.fullmatch(whole + "\n"):
        return _joined_plainly(whole).split("\n") if any(gap in whole for gap in ",; ") else texts
    total = 0
    for text in filter(_HAS_DASH.search, texts):
        sizes = [len(span[1]) for span in map(_span, _tokens(text)) if span]
        total += sum(sizes)
        if max(sizes, default=0) > MAX_RANGE or total > MAX_DESIGNATORS_IN_RANGES:
            raise _too_large(text)
    return [
        _joined_plainly(text) if _LOOSE_LIST.fullmatch(text) else REF_SEPARATOR.join(split_designators(text))
        for text in texts
    ]


def _joined_plainly(lines: str) -> str:
    lines = lines.replace(", ", ",").replace(" ", ",").replace(";", ",")
    while ",," in lines:
        lines = lines.replace(",,", ",")
    return lines.replace(",\n", "\n").removesuffix(",").replace(",", REF_SEPARATOR)


def count_listed(text: str) -> int:
    """The number of designators in a cell, without expanding its ranges."""
    return sum(len(span[1]) if (span := _span(token)) else 1 for token in _tokens(text))


def _is_numbered(designator: str) -> bool:
    """Whether it has the usual form, as R12, U$1, C3_D and R? have and OLED has not."""
    return bool(_NUMBERED.fullmatch(designator))


def starts_with_designator(text: str) -> bool:
    tokens = _tokens(text[:200])
    return bool(tokens) and (_is_numbered(tokens[0]) or _span(tokens[0]) is not None)


def designator_likeness(text: str) -> float:
    """From 0 to 1. A part number such as BC547 has a designator's form, so the usual prefixes count for more."""
    tokens = [f"{span[0]}1" if (span := _span(token)) else token for token in _tokens(text[:200])[:4]]
    scores = [1.0 if _COMMON.fullmatch(token) else 0.4 * _is_numbered(token) for token in tokens]
    return sum(scores) / len(scores) if scores else 0.0


def _tokens(text: str) -> list[str]:
    if _LOOSE_LIST.fullmatch(text):
        return text.replace(",", " ").replace(";", " ").split()
    plain = _REMARK.sub(" ", _BRACKETED_RANGE.sub(r"\1", unicodedata.normalize("NFKC", text)))
    return [token for piece in _BETWEEN.split(plain) for token in _words(" ".join(piece.strip("\"' ").split()))]


def _words(piece: str) -> list[str]:
    """Spaces part designators, except in a name such as "POWER LED" or "LED 1"."""
    closed = _SPACED_DASH.sub(lambda dash: "-" if " " in dash[0] else dash[0], piece)
    words = [word for word in closed.split() if any(map(str.isalnum, word))]
    if len(words) > 1 and not any(
        (word[0].isalpha() and not word.isalpha()) or _PREFIXED.match(word) for word in words
    ):
        return ["".join(words) if len(words) == 2 and words[1].isdecimal() else piece]
    return [part for word in words for part in _slashed(word)]


def _slashed(word: str) -> list[str]:
    """R1/R2 and R10/11/12 are lists, but U1/2 may be a gate."""
    parts = re.split(r"[/+.]", word.rstrip("."))
    if all(map(_COMMON.fullmatch, parts)):
        return parts
    return parts if _NUMBERS_SLASHED.fullmatch(word) else [word]


def _span(token: str) -> tuple[str, range, int, str] | None:
    """A range's prefix, numbers, digits and suffix. J1-1 is no range, but R5-R1 is."""
    if not (match := _RANGE.fullmatch(token)):
        return None
    first, last = int(match[2]), int(match[5])
    if last <= first and not match[4]:
        return None
    digits = len(match[2]) if match[2].startswith("0") else 1
    return match[1], range(min(first, last), max(first, last) + 1), digits, match[3]


def _too_large(text: str) -> RangeTooLargeError:
    limits = f"{MAX_RANGE:,} designators in a range, and {MAX_DESIGNATORS_IN_RANGES:,} in all ranges"
    return RangeTooLargeError(text, f"is past the limit of {limits}")
