"""The ranked assumptions: the five worth looking up for the screen, and all of them for a report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from relcli.prediction.assumptions import SIDES
from relcli.prediction.frames import assumptions_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, is_blank, shown
from relcli.report.views.lines import records, short_refs

NOT_A_CONFIDENCE_INTERVAL = "This is a sensitivity range, not a confidence interval."

_WORTH_LOOKING_UP = 5
_ASSUMED = (Column("subject", "Input"), Column("assumed_text", "Assumed"))
_SCREEN_COLUMNS = (*_ASSUMED, Column("instead", "If instead"), Column("moves", "MTBF moves"))
_REPORT_COLUMNS = (
    *_ASSUMED,
    Column("range_text", "Plausible range"),
    Column("mtbf_change_kinder", "MTBF at the first", "change"),
    Column("mtbf_change_harsher", "MTBF at the second", "change"),
)


def short_assumption_blocks(prediction: Prediction) -> Iterator[Block]:
    ranking = prediction._sensitivity.ranking
    if len(ranking):
        top = assumptions_frame(prediction._workings, ranking.head(_WORTH_LOOKING_UP))
        footnote = f"All assumptions at once: MTBF {_range_text(prediction)}. {NOT_A_CONFIDENCE_INTERVAL}"
        yield Table("Assumptions most worth looking up", _worded(top), _SCREEN_COLUMNS, footnote)


def assumption_blocks(prediction: Prediction) -> list[Block]:
    blocks: list[Block] = [Notice("No assumed input moves the result.")]
    if len(prediction.assumptions):
        meaning = "with every assumed input at the worse, and at the better, end of its plausible range."
        footnote = "Where an entry covers several lines, its values are those of the line that moves most."
        blocks = [
            Facts("", [Fact("MTBF range", _range_text(prediction), f"{meaning} {NOT_A_CONFIDENCE_INTERVAL}")]),
            Table("Assumed inputs, the weightiest first", _worded(prediction.assumptions), _REPORT_COLUMNS, footnote),
        ]
    if others := prediction._sensitivity.not_varied:
        blocks.append(Notice(f"Also assumed, but not varied: {', '.join(others)}."))
    return blocks


def _range_text(prediction: Prediction) -> str:
    low, high = prediction.mtbf_range_h
    return f"{shown(low)} to {shown(high)} h"


def _worded(assumptions: pd.DataFrame) -> pd.DataFrame:
    return assumptions.join(pd.DataFrame([_words(entry) for entry in records(assumptions)], assumptions.index))


def _words(entry: Mapping[Any, Any]) -> dict[str, str]:
    """The screen leaves out an end that is the assumed value itself."""
    sides = [side for side in SIDES if entry[side] != entry["assumed"] or entry[f"mtbf_change_{side}"]]
    return {
        "subject": _subject(entry),
        "assumed_text": _values_text(entry, ["assumed"]),
        "range_text": _values_text(entry, SIDES),
        "instead": _values_text(entry, sides),
        "moves": " to ".join(shown(entry[f"mtbf_change_{side}"], "change") for side in sides),
    }


def _values_text(entry: Mapping[Any, Any], keys: Sequence[str]) -> str:
    return f"{' to '.join(shown(entry[key], 'exact') for key in keys)} {entry['unit']}".strip()


def _subject(entry: Mapping[Any, Any]) -> str:
    if entry["scope"] == "system":
        return str(entry["label"])
    if entry["lines"] > 1:
        return f"{entry['category']} {entry['label']}, {counted(entry['lines'], 'line')}"
    place = short_refs(entry["refs"], 2) or (entry["category"] if is_blank(entry["row"]) else f"row {entry['row']}")
    return f"{place} {entry['label']}"
