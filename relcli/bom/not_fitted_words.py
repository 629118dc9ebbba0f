"""What one cell says about fitting. The words are in data/bom/not_fitted.yaml."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

import numpy as np

from relcli.files.shipped import data_yaml

_LONGEST_CELL = 20_000
_GAP = r"[ _.-]?"
_END = r"(?![a-z0-9])"
_PASSIVE_VALUE = re.compile(r"\d[\d.,]*+ ?(?:[rkmpnuμ]\d*+[fh]?|ω|[km]?ohms?|[km]ω)?(?![a-z0-9])")
_LIST_AFTER = re.compile(r"[ :=(\[]*+((?:[a-z_$]++\d++\w*+(?:[-~.,;/& ]++(?:and )?|(?![^)\]])))++)")
_LIST_BEFORE = re.compile(r"(?<![\w$])(?:[a-z_$]++\d++\w*+(?:[-~.,/& ]++(?:and )?)?)++(?:(?:is|are) )?[ :=(\[]*+$")


class Flag(Enum):
    YES = auto()
    NO = auto()
    FITTED = auto()
    NOT_FITTED = auto()


@dataclass(frozen=True)
class Mark:
    """A cell's sign of not being fitted. `only` is the text of the designators that it names, if it names any.

    An `abbreviation` has other meanings too, and a `conditional` mark depends on something that relcli can't know.
    """

    only: str = ""
    abbreviation: str = ""
    conditional: bool = False


def flag_meaning(cell: str) -> Flag | None:
    """The meaning of a whole cell in a column such as "Fitted" or "DNP"."""
    text = _plain(cell[:80])
    if text in _flags():
        return _flags()[text]
    return Flag.NOT_FITTED if _pattern("phrases").match(text) or _pattern("abbreviations").fullmatch(text) else None


def is_whole_phrase(cell: str) -> bool:
    return bool(_pattern("phrases").fullmatch(_plain(cell[:80]).strip("*()[]!:. ")))


def may_hold_marks(texts: Sequence[str]) -> list[int]:
    """The positions of the texts that have any of the words. One search of them all is far quicker than one each."""
    whole = "\0".join(texts)
    whole = whole.lower() if whole.isascii() else "\0".join(map(_plain, texts))
    starts = [match.start() for match in _pattern("phrases", "abbreviations", "before_value").finditer(whole)]
    if not starts:
        return []
    ends = np.cumsum([len(text) + 1 for text in whole.split("\0")])
    return [at for at in np.unique(np.searchsorted(ends, starts, side="right")).tolist() if at < len(texts)]


def marks_in(cell: str, role: str) -> list[Mark]:
    """The marks in a value, description, remark or designator cell."""
    text = _plain(cell[:_LONGEST_CELL])
    conditional = role == "notes" and bool(_pattern("conditions").search(text))
    marks = [
        Mark(_named(text, match), conditional=conditional)
        for match in _first(_pattern("phrases").finditer(text))
        if not _is_technical(text, match)
    ]
    for match in _first(_pattern("abbreviations", "before_value").finditer(text)) if role != "description" else ():
        if role != "value" and (only := _named(text, match)) and not _pattern("before_value").fullmatch(match[0]):
            marks.append(Mark(only, conditional=conditional))
        elif _stands_out(text, match, role):
            marks.append(Mark(abbreviation=re.sub(r"\W", "", match[0])))
    return marks


def _first(matches: Iterator[re.Match[str]], most: int = 500) -> Iterator[re.Match[str]]:
    return (match for _, match in zip(range(most), matches, strict=False))


def _named(text: str, match: re.Match[str]) -> str:
    """The designators next to a mark: "R1 (DNP)", "NF(R1 R2)", "R3, R4 not fitted"."""
    before = text[max(match.start() - 300, 0) : match.start()]
    if before.endswith(("(", "[")) and text[match.end() : match.end() + 1] in ")]":
        return before[:-1].replace(",", " ").rstrip().rpartition(" ")[2] if _LIST_BEFORE.search(before) else ""
    if after := _LIST_AFTER.match(text + " ", match.end()):
        return after[1]
    return (
        listed[0].rstrip(" :=([-").removesuffix(" is").removesuffix(" are")
        if (listed := _LIST_BEFORE.search(before))
        else ""
    )


def _is_technical(text: str, match: re.Match[str]) -> bool:
    follows = text[match.end() : match.end() + 3].strip(" -")[:1]
    return bool(_pattern("also_technical").fullmatch(match[0])) and follows.isalnum()


def _stands_out(text: str, match: re.Match[str], role: str) -> bool:
    before, after = text[: match.start()], text[match.end() :].removeprefix(".")
    if _pattern("before_value").fullmatch(match[0]):
        return role == "value" and not before and after.startswith(("(", "/")) and len(after) > 2
    if not before.strip("([* ") and not after.strip(")]* "):
        return True
    if role != "value":
        return False
    if not before:
        return after.startswith(("(", "/")) or bool(_PASSIVE_VALUE.match(after.lstrip(" _,-")))
    if after.strip(")] "):
        return False
    is_unit = match[0] in ("nf", "nm") and before.rstrip(" _-")[-1:].isdigit()
    return before.endswith(("(", "[")) or (bool(_PASSIVE_VALUE.match(before)) and not is_unit)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower().replace("’", "'")


@cache
def _flags() -> dict[str, Flag]:
    words = data_yaml("bom/not_fitted")
    kinds = {"yes": Flag.YES, "no": Flag.NO, "fitted": Flag.FITTED}
    return {word: flag for kind, flag in kinds.items() for word in words[kind]}


@cache
def _pattern(*kinds: str) -> re.Pattern[str]:
    """Each alternative starts with a plain letter, which lets the search skip quickly over the rest."""
    by_initial: dict[str, list[str]] = {}
    for word in sorted((word for kind in kinds for word in data_yaml("bom/not_fitted")[kind]), key=len, reverse=True):
        by_initial.setdefault(word[0], []).append(_GAP.join(map(re.escape, word[1:].split(" "))))
    return re.compile("|".join(_alternative(initial, rests) for initial, rests in by_initial.items()))


def _alternative(initial: str, rests: Iterable[str]) -> str:
    endings = f"(?:{'|'.join(rests)})"
    return f"{initial}(?<![a-z0-9].){endings}{_END}" if initial.isascii() else initial + endings
