"""What one cell says about fitting. The words are in data/bom/not_fitted.yaml."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from itertools import islice

import numpy as np

from relcli.files.shipped import data_yaml

_LONGEST_CELL = 20_000
_MOST_MARKS = 500
_GAP = r"[ _.-]?"
_END = r"(?![a-z0-9])"
_PASSIVE_VALUE = re.compile(r"\d[\d.,]*+ ?(?:[rkmpnuμ]\d*+[fh]?|ω|[km]?ohms?|[km]ω)?(?![a-z0-9])")
# A designator, with any bare numbers that follow it, as in R2-4 and R2,3.
_LISTED = r"[a-z_$]++\d++[a-z0-9_]*+(?:[-~,]\d++(?![a-z%]))*+"
_AND = "(?:and |und |et )?"
_LIST_AFTER = re.compile(rf"[ :=(\[]*+((?:{_LISTED}(?:[-~.,;/&、 ]++{_AND}|(?![^)\]])))++)")
_VERB = r"(?:(?:is|are|ist|sind|est|sont) |[はを는은均])?"
_LIST_BEFORE = re.compile(rf"(?<![a-z0-9_$])((?:{_LISTED}(?:[-~.,/&、 ]++{_AND})?)++){_VERB}[ :=(\[]*+$")
_LAST_DESIGNATOR = re.compile(r"(?<![^ ,;])([^ ,;]*?\d[A-Za-z]?)( ?[-_/(\[ ] ?)$")
_SOME_OF_THEM = re.compile(r"\d{1,3} ?(?:x|pcs|of them)? ")
_JOINED = re.compile(r"(?<=\d[rkmf])(?=dn[pfi]\b)|(?<=\bdn[pfi])(?=\d++[rkmpnu])")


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
    whole = _plain("\0".join(texts))
    starts = [match.start() for match in _pattern("phrases", "abbreviations", "before_value").finditer(whole)]
    if not starts:
        return []
    ends = np.cumsum([len(text) + 1 for text in whole.split("\0")])
    return [at for at in np.unique(np.searchsorted(ends, starts, side="right")).tolist() if at < len(texts)]


def marks_in(cell: str, role: str) -> list[Mark]:
    """The marks in a cell whose role is value, description or notes."""
    text = _plain(cell[:_LONGEST_CELL])
    conditional = role == "notes" and bool(_pattern("conditions").search(text))
    marks = [
        Mark(_named(text, match), conditional=conditional or (role != "value" and _is_in_doubt(text, match)))
        for match in islice(_pattern("phrases").finditer(text), _MOST_MARKS)
        if not _is_technical(text, match)
    ]
    for match in islice(_pattern("abbreviations", "before_value").finditer(text), _MOST_MARKS):
        if role == "notes" and (only := _named(text, match)) and not _pattern("before_value").fullmatch(match[0]):
            marks.append(Mark(only, conditional=conditional or _runs_on(text, match)))
        elif _stands_out(text, match, role):
            marks.append(Mark(abbreviation=re.sub(r"\W", "", match[0])))
    return marks


def split_marked(cell: str) -> tuple[str, list[str]]:
    """A designator cell without its marks, and the text of the designators that each of them is for.

    >>> split_marked("R1,R2(DNP),R3"), split_marked("DNP: R2 R3")
    (('R1,R2 ,R3', ['R2']), (' R2 R3', ['R2 R3']))
    """
    text = unicodedata.normalize("NFKC", cell)
    lower = text.encode().lower().decode() + " "  # Unlike str.lower(), this keeps every letter in its place.
    kept, marked, position = [], [], 0
    for match in islice(_pattern("phrases", "abbreviations", "before_value").finditer(lower), _MOST_MARKS):
        start, end = match.span()
        introduces = not start or lower.startswith((":", "("), end)
        if introduces and (listed := _LIST_AFTER.match(lower, end)):
            marked.append(text[slice(*listed.span(1))])
            end = listed.start(1)
        elif (last := _LAST_DESIGNATOR.search(text[max(position, start - 100) : start])) and (
            last[2] != "_" or is_whole_phrase(match[0])  # K1_NC is a name.
        ):
            start, end = start - len(last[2]), end + lower.startswith((")", "]"), end)
            is_for_all = last[2].endswith(" ") and not marked and not text[end:].strip(" .")
            marked.append(text[:start] if is_for_all else last[1])
        else:
            continue
        kept.append(text[position:start] + " ")
        position = end
    return "".join(kept) + text[position:], marked


def _runs_on(text: str, match: re.Match[str]) -> bool:
    """Whether an abbreviation and its designators are part of a sentence: "open R6 to measure"."""
    listed = _LIST_AFTER.match(text + " ", match.end())
    rest = text[(listed or match).end() :]
    return rest.lstrip()[:1].isalpha() and not (listed and listed[1].rstrip().endswith((";", ".", ",")))


def _is_in_doubt(text: str, match: re.Match[str]) -> bool:
    before, after = text[max(match.start() - 30, 0) : match.start()], text[match.end() : match.end() + 30].lstrip()
    if any(word.end() == len(before.rstrip()) for word in _pattern("doubts_before").finditer(before)):
        return True
    is_qualified = _pattern("doubts_after").match(after) and not _pattern("no_doubts_after").match(after)
    return bool(is_qualified or _SOME_OF_THEM.fullmatch(before))


def _named(text: str, match: re.Match[str]) -> str:
    """The designators next to a mark: "R1 (DNP)", "NF(R1 R2)", "R3, R4 not fitted"."""
    before = text[max(match.start() - 300, 0) : match.start()]
    if before.endswith(("(", "[")) and text[match.end() : match.end() + 1] in ")]":
        return before[:-1].replace(",", " ").rstrip().rpartition(" ")[2] if _LIST_BEFORE.search(before) else ""
    if after := _LIST_AFTER.match(text + " ", match.end()):
        return after[1]
    return listed[1].rstrip(" -") if (listed := _LIST_BEFORE.search(before)) else ""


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
        is_model = after[:1] == "-" and after[1:].isdecimal() and len(after) > 2  # NI-9201, but not NC-0.
        return after.startswith(("(", "/")) or (bool(_PASSIVE_VALUE.match(after.lstrip(" _,-"))) and not is_model)
    if after.strip(")] "):
        return False
    is_unit = match[0] in ("nf", "nm") and before.rstrip(" _-")[-1:].isdigit()
    return before.endswith(("(", "[")) or (bool(_PASSIVE_VALUE.match(before)) and not is_unit)


def _plain(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).lower().replace("’", "'")
    return _JOINED.sub(" ", plain) if "dn" in plain else plain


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
