"""Recognising one part from the readings of its cells."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from relcli.bom.recognition.clues import DESIGNATOR, Clue, Reading
from relcli.bom.recognition.details import find_chip_size, find_details
from relcli.bom.recognition.findings import Finding
from relcli.bom.recognition.ic_packages import in_light_of_package
from relcli.bom.recognition.packages import package_pins
from relcli.bom.recognition.verdict import Verdict, decide_category, decide_type
from relcli.parts.notes import NoteKind
from relcli.parts.vocabulary import types_by_category
from relcli.profile.library_entries import check_kind

_CHIP_TYPES = {"resistor": "film", "capacitor": "ceramic"}
# Clues up to this rank say no more than that a capacitor is polarised.
_POLARITY_RANK = 4


def recognise(category: str, kind: str, readings: Sequence[Reading], designator: Sequence[Clue]) -> Finding:
    """`category` and `kind` are what a cell or the library has already said, or blank."""
    part = Finding()
    clues = [*(clue for reading in readings for clue in reading.clues), *designator]
    if stated := category:
        _check_stated(part, category, kind, clues)
    else:
        category = _take(part, "category", _category_of_type(kind, clues) if kind else _category(readings, clues))
    if not category:
        return part
    if category in _CHIP_TYPES:
        part.offer(find_chip_size(category, readings, clues))
    size = str(part.details["chip_size"].value) if "chip_size" in part.details else ""
    if not kind:
        kind = _take(part, "type", _type(category, size, clues))
    if category == "ic" and not kind and not stated:
        part.note(NoteKind.WEAK_GUESS, "its text doesn't say which type of IC it is")
    part.offer(find_details(category, kind, readings, clues))
    return part


def _take(part: Finding, column: str, verdict: Verdict) -> str:
    if verdict.word:
        part.add(column, verdict.word, verdict.evidence)
    part.note(NoteKind.WEAK_GUESS if verdict.word else NoteKind.DOUBT, verdict.doubt)
    return verdict.word


def _category(readings: Sequence[Reading], clues: Sequence[Clue]) -> Verdict:
    """U is also the prefix of modules, displays and much else, whose footprints are their own."""
    verdict = decide_category(in_light_of_package(readings, clues))
    support = [(clue.source, clue.text[:1]) for clue in clues if clue.rule.category == "ic"]
    footprints = [reading.text for reading in readings if reading.source == "package"]
    if verdict.word == "ic" and support == [(DESIGNATOR, "U")] and footprints and not package_pins(footprints[0]):
        return Verdict(doubt="only its designator suggests an IC, and its footprint is no known IC package")
    return verdict


@cache
def _categories_of(kind: str) -> tuple[str, ...]:
    return tuple(category for category, kinds in types_by_category().items() if kind in kinds)


def _category_of_type(kind: str, clues: Sequence[Clue]) -> Verdict:
    """A type that belongs to one category implies it, unless the text plainly says another."""
    allowed = _categories_of(kind)
    free = decide_category(clues)
    if free.word and not free.doubt and free.word not in allowed:
        return Verdict(doubt=f"type '{kind}' is not a type of {free.word}, which {free.evidence} suggests")
    if len(allowed) == 1:
        return Verdict(allowed[0], f"type '{kind}'")
    verdict = decide_category(clues, allowed)
    if verdict.word:
        return Verdict(verdict.word, f"type '{kind}'; {verdict.evidence}")
    return Verdict(doubt=f"type '{kind}' could be a {' or a '.join(allowed)}")


def _check_stated(part: Finding, category: str, kind: str, clues: Sequence[Clue]) -> None:
    try:
        check_kind(category, kind)
    except ValueError as error:
        part.note(NoteKind.UNRATED, str(error).rstrip("."))
    for clue in clues:
        if clue.decoded and clue.source == "mpn" and clue.rule.category != category:
            part.note(NoteKind.DOUBT, f"its category is {category}, but its {clue.evidence} says {clue.rule.category}")
            return


def _type(category: str, size: str, clues: Sequence[Clue]) -> Verdict:
    verdict = decide_type(clues, category)
    if (
        size
        and verdict.word == "aluminum"
        and all(clue.rank <= _POLARITY_RANK for clue in clues if clue.rule.type == "aluminum")
    ):
        return Verdict("tantalum", f"usual for a polarised {size} chip (relcli's own rule)")
    if verdict.word or not size:
        return verdict
    return Verdict(_CHIP_TYPES[category], f"usual for a {size} chip (relcli's own rule)")
