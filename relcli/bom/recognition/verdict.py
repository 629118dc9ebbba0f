"""Weighing a line's clues into a category and a type."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from relcli.bom.recognition.clues import DESIGNATOR, Clue
from relcli.parts.vocabulary import EXCLUDED_CATEGORY

_AGREEMENT = 2
_LEAST_SCORE = 2
_STRONGEST_WEAK_CLUE = 3
_CLEAR_LEAD = 2
_CLUES_SHOWN = 3
_PROSE = ("description", "hints")
_MODULE = re.compile(r"(?i)modul|breakout|模块|モジュール|모듈")
_NEVER_PASSIVE = ("ic", "module", "motor", "opto", "battery", "switch", "mechanical")


class Verdict(NamedTuple):
    """`doubt` says why it is a weak guess or, if there is no `word`, why there is none."""

    word: str = ""
    evidence: str = ""
    doubt: str = ""


class _Case(NamedTuple):
    score: int
    category: str
    clues: list[Clue]


def decide_category(clues: Sequence[Clue], allowed: Sequence[str] = ()) -> Verdict:
    """The strongest clue counts in full, and each other cell that agrees adds a little."""
    cases = _cases([clue for clue in _credible(clues) if not allowed or clue.rule.category in allowed])
    cases = [case for case in cases if case.score >= _LEAST_SCORE]
    cases.sort(key=lambda case: -case.score)
    # A designator never outweighs another clue, though it may settle a tie between two.
    if cases[1:] and cases[0].score == cases[1].score and _rests_on_designator(cases[0]):
        cases[:2] = cases[1], cases[0]
    if not cases:
        return Verdict()
    best, *rivals = cases
    evidence = _evidence(best.clues)
    for rival in rivals:
        if rival.score == best.score and not _rests_on_designator(rival):
            both = f"{best.category} ({evidence}) or {rival.category} ({_evidence(rival.clues)})"
            return Verdict(doubt=f"it could be {both}")
        if _is_contested(best, rival):
            doubt = f"taken as {best.category} from {evidence}, but {rival.clues[0].evidence} suggests {rival.category}"
            return Verdict(best.category, evidence, doubt)
    if best.clues[0].weight <= _STRONGEST_WEAK_CLUE and (len(best.clues) == 1 or best.clues[0].weight == 1):
        return Verdict(best.category, evidence, f"taken as {best.category} from {evidence} alone")
    return Verdict(best.category, evidence)


def decide_type(clues: Iterable[Clue], category: str) -> Verdict:
    """The type of the strongest clue that has one; of equals, the first."""
    typed = [clue for clue in clues if clue.rule.category == category and clue.rule.type]
    if not typed:
        return Verdict()
    typed.sort(key=lambda clue: -clue.rank)
    kind = typed[0].rule.type
    support = {clue.source: clue for clue in reversed(typed) if clue.rule.type == kind}
    return Verdict(kind, _evidence(sorted(support.values(), key=lambda clue: -clue.rank)))


def _credible(clues: Sequence[Clue]) -> list[Clue]:
    return _without_carried_chips(_without_served_parts([clue for clue in clues if clue.weight]))


def _without_served_parts(clues: list[Clue]) -> list[Clue]:
    """Beside a value in ohms, farads or henries, an active part in the description is the circuit that it serves."""
    if not any(clue.unit and clue.source == "value" and clue.weight > _STRONGEST_WEAK_CLUE for clue in clues):
        return clues
    return [
        clue
        for clue in clues
        if clue.rule.place or clue.source not in _PROSE or clue.rule.category not in _NEVER_PASSIVE
    ]


def _without_carried_chips(clues: list[Clue]) -> list[Clue]:
    """A module is often named after its chip, as in "DS3231 module". But a chip's own `mpn` stands."""
    carriers = {clue.source for clue in clues if _is_carrier(clue)}
    chips = [clue for clue in clues if clue.is_number and clue.rule.category == "ic"] if carriers else []
    if not chips or ("mpn" not in carriers and any(chip.source == "mpn" for chip in chips)):
        return clues
    carried = {chip.text for chip in chips if chip.source in carriers}
    return [clue for clue in clues if not (clue in chips and clue.text in carried)]


def _is_carrier(clue: Clue) -> bool:
    if clue.rule.category == "module":
        return clue.is_number or bool(_MODULE.search(clue.text))
    return clue.rule.type == "display" and clue.source == "value"


def _cases(clues: Sequence[Clue]) -> list[_Case]:
    by_category: dict[str, list[Clue]] = {}
    for clue in sorted(clues, key=lambda clue: -clue.weight):
        support = by_category.setdefault(clue.rule.category, [])
        if not any(_repeats(clue, other) for other in support):
            support.append(clue)
    return [_Case(_score(support), category, support) for category, support in by_category.items()]


def _is_contested(best: _Case, rival: _Case) -> bool:
    lead = best.score - rival.score
    # A mechanical line is left out of the total, so there a rival counts even if it is named in the same cell.
    if best.category == EXCLUDED_CATEGORY and best.clues[0].source in _PROSE:
        return lead < 2 * _CLEAR_LEAD and rival.clues[0].weight > _STRONGEST_WEAK_CLUE + 1
    return lead < _CLEAR_LEAD and bool(_sources(rival) - _sources(best) - {DESIGNATOR})


def _score(support: Sequence[Clue]) -> int:
    return support[0].weight + _AGREEMENT * (len(support) - 1)


def _repeats(clue: Clue, other: Clue) -> bool:
    """Exporters copy one name into several columns, which makes it no more likely."""
    if clue.source == other.source:
        return True
    return DESIGNATOR not in (clue.source, other.source) and clue.rule is other.rule and clue.text[:5] == other.text[:5]


def _rests_on_designator(case: _Case) -> bool:
    return _sources(case) == {DESIGNATOR}


def _sources(case: _Case) -> set[str]:
    return {clue.source for clue in case.clues}


def _evidence(clues: Sequence[Clue]) -> str:
    return "; ".join(dict.fromkeys(clue.evidence for clue in clues[:_CLUES_SHOWN]))
