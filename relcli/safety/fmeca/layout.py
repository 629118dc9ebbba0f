"""The columns of the worksheet, and reading an entry in each. This is a stored format: change it with FORMAT."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

from relcli._errors import quoted, suggestion
from relcli.files.shipped import data_table
from relcli.parts.quantities import parse_quantity
from relcli.parts.vocabulary import folded

FORMAT = 1
MARK = "relcli FMECA format"
MAX_WORKSHEET_ROWS = 100_000

SEVERITIES = {"I": "catastrophic", "II": "critical", "III": "marginal", "IV": "minor"}
CLASSES = ("safe", "dangerous", "no effect")
RPN_SCORES = ("s", "o", "d")
C_SCORES = ("c1", "c2", "c3", "c4", "c5")
F_FACTORS = ("f1", "f2", "f3", "f4", "f5")

Parser = Callable[[str], float | str]

_MOST_FIT = 1e21
_FOUND, _NOT_FOUND = ("yes", "y", "true", "detected"), ("no", "n", "false", "undetected")


@dataclass(frozen=True)
class Heading:
    """relcli keeps its own columns up to date, fills in the shared ones once, and never writes to the engineer's."""

    key: str
    text: str
    owner: Literal["relcli", "shared", "engineer"]
    width: int
    meaning: str
    parse: Parser | None = None
    choices: tuple[str, ...] = ()


def _number(text: str, unit: str = "") -> float:
    # A number cell has a point; a comma can only have been typed as text.
    return parse_quantity(text, unit, "," if "," in text and "." not in text else ".")


def _share(text: str) -> float:
    if not 0 <= (share := _number(text, "ratio")) <= 1:
        raise ValueError(f"{quoted(text)} is out of range. Give 0 to 1, such as 0.5 or 50%.")
    return share


def _rate(text: str) -> float:
    if not 0 <= (fit := parse_quantity(text, "FIT", None if "," in text else ".")) <= _MOST_FIT:
        raise ValueError(f"{quoted(text)} is out of range. Give failures per 10^9 h.")
    return fit


def _score(text: str) -> float:
    if not (1 <= (score := _number(text)) <= 10 and score.is_integer()):
        raise ValueError(f"{quoted(text)} is not a score. Give a whole number from 1 to 10.")
    return score


def _word(what: str, spellings: Mapping[str, str]) -> Parser:
    known = {folded(spelling): word for spelling, word in spellings.items()}

    def parse(text: str) -> str:
        if word := known.get(folded(text)):
            return word
        raise ValueError(f"unknown {what} {quoted(text)}. {suggestion(text, spellings)}")

    return parse


def _detected(text: str) -> float:
    if (word := folded(text)) in (*_FOUND, *_NOT_FOUND):
        return float(word in _FOUND)
    try:
        return _share(text)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not yes, no or a share. Write yes, no, or such as 90%.") from None


def _factor(key: str, name: str) -> Heading:
    rows = [row for row in data_table("safety/fmeca_factors").rows if row["factor"] == key]
    choices = tuple(row["value"] for row in rows)

    def parse(text: str) -> float:
        if (factor := _number(text)) not in map(float, choices):
            raise ValueError(f"{quoted(text)} is not a value of {key.upper()}. {suggestion('', choices)}")
        return factor

    meaning = "; ".join(f"{row['value']}: {row['meaning']}" for row in rows)
    return Heading(key, f"{key.upper()} {name}", "engineer", 10, meaning, parse, choices)


def _scored(key: str, text: str, meaning: str) -> Heading:
    return Heading(key, text, "engineer", 11, f"1 to 10: {meaning}", _score, tuple(map(str, range(1, 11))))


@cache
def headings() -> dict[str, Heading]:
    numbered = {str(number): grade for number, grade in enumerate(SEVERITIES, 1)}
    named = {name: grade for grade, name in SEVERITIES.items()}
    severity = _word("severity", {grade: grade for grade in SEVERITIES} | numbered | named)
    safety = _word("class", {name: name for name in CLASSES} | {"S": "safe", "D": "dangerous"})
    categories = ", ".join(f"{grade} {name}" for grade, name in SEVERITIES.items())
    listed = (
        Heading("unit", "Unit", "shared", 10, "The unit that holds the item"),
        Heading("item", "Item", "shared", 12, "One designator; for a line that has none, its description"),
        Heading("mode", "Failure mode", "shared", 30, "May be reworded. For another mode, add a row with its Item"),
        Heading("status", "Status", "relcli", 12, "open, assessed, unrated, zero ratio, removed or retired"),
        Heading("part", "Part", "relcli", 46, "From the BOM"),
        Heading("quantity", "Qty", "relcli", 6, "How many there are in the system"),
        Heading("item_fit", "Item FIT", "relcli", 10, "For all of Qty. Type it for an item that no BOM has", _rate),
        Heading("ratio", "Mode ratio (α)", "shared", 9, "0 to 1. Type over it to use your own; 0 drops a mode", _share),
        Heading("mode_fit", "Mode FIT", "relcli", 10, "Item FIT × α"),
        Heading("function", "Function", "engineer", 22, "What the item does"),
        Heading("cause", "Cause", "engineer", 22, "What brings the mode about"),
        Heading("local_effect", "Local effect", "engineer", 26, "On the circuit"),
        Heading("end_effect", "End effect", "engineer", 26, "On the system"),
        Heading("severity", "Severity", "engineer", 10, categories, severity, tuple(SEVERITIES)),
        Heading("beta", "Beta (β)", "engineer", 8, "0 to 1: the chance of the end effect. Blank counts as 1", _share),
        Heading("detection", "Detection method", "engineer", 22, "How the failure comes to light"),
        Heading("class", "Safe or dangerous", "engineer", 12, "Blank counts as dangerous undetected", safety, CLASSES),
        Heading("detected", "Detected", "engineer", 10, "yes, no, or the share that diagnostics find", _detected),
        _scored("s", "S severity", "for the RPN; 10 is the worst effect"),
        _scored("o", "O occurrence", "for the RPN; 10 is the most frequent"),
        _scored("d", "D detection", "for the RPN; 10 is the hardest to detect"),
        _scored("c1", "C1 effect", "10 if the mission is lost, 1 if it is not affected"),
        _scored("c2", "C2 extent", "10 for deaths beyond the site, 1 for no damage"),
        _scored("c3", "C3 frequency", "10 for 1e-2 or more an hour or use, 1 for 1e-7 or less"),
        _scored("c4", "C4 prevention", "how hard the failure is to prevent"),
        _scored("c5", "C5 novelty", "how new the design is"),
        *map(_factor, F_FACTORS, ("effect", "extent", "frequency", "prevention", "novelty")),
        Heading("action", "Action", "engineer", 26, "What is to be done"),
        Heading(
            "review", "Review", "shared", 30, "Filled in when a part changes under your entries. Clear it when done"
        ),
        Heading("criticality", "Criticality (Cm)", "relcli", 11, "β × α × rate × mission time"),
        Heading("rpn", "RPN", "relcli", 7, "S × O × D"),
        Heading("cs", "Cs", "relcli", 7, "The geometric mean of the C scores given"),
        Heading("cs_grade", "Cs grade", "relcli", 7, "I from 7, II from 4, III from 2, else IV"),
        Heading("ce", "CE", "relcli", 7, "F1 × F2 × F3 × F4 × F5"),
        Heading("ce_grade", "CE grade", "relcli", 7, "I from 3, II above 1, III at 1, else IV"),
        Heading("source", "Ratio source", "relcli", 60, "Whose the ratio is"),
        Heading("key", f"Key ({MARK} {FORMAT})", "relcli", 30, "How relcli tells its own values from yours. Keep it"),
    )
    return {heading.key: heading for heading in listed}
