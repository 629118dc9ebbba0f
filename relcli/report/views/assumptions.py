"""The ranked assumptions: the five worth looking up for the screen, and all of them for a report."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from relcli.prediction.frames import assumptions_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import records, short_refs

NOT_A_CONFIDENCE_INTERVAL = "This is a sensitivity range, not a confidence interval."

_WORTH_LOOKING_UP = 5
_COLUMNS = (
    Column("subject", "Input"),
    Column("assumed_text", "Assumed"),
    Column("range_text", "Plausible"),
    Column("moves", "Moves MTBF by"),
)


def short_assumption_blocks(prediction: Prediction) -> Iterator[Block]:
    ranking = prediction._sensitivity.ranking
    if len(ranking):
        top = assumptions_frame(prediction._workings, ranking.head(_WORTH_LOOKING_UP))
        footnote = f"All assumptions at once: MTBF {_range_text(prediction)}. {NOT_A_CONFIDENCE_INTERVAL}"
        yield Table("Assumptions most worth looking up", _worded(top), _COLUMNS, footnote)


def assumption_blocks(prediction: Prediction) -> list[Block]:
    blocks: list[Block] = [Notice("No assumed input moves the result.")]
    if len(prediction.assumptions):
        meaning = "with every assumed input at the worse, and at the better, end of its plausible range."
        columns = (
            *_COLUMNS[:3],
            Column("mtbf_change_kinder", "MTBF at the first", "change"),
            Column("mtbf_change_harsher", "MTBF at the second", "change"),
        )
        footnote = "Where an entry covers several lines, its values are those of the line that moves most."
        blocks = [
            Facts("", [Fact("MTBF range", _range_text(prediction), f"{meaning} {NOT_A_CONFIDENCE_INTERVAL}")]),
            Table("Assumed inputs, the weightiest first", _worded(prediction.assumptions), columns, footnote),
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
    assumed, kinder, harsher = (shown(entry[key], "exact") for key in ("assumed", "kinder", "harsher"))
    changes = (shown(entry[f"mtbf_change_{side}"], "change") for side in ("kinder", "harsher"))
    return {
        "subject": _subject(entry),
        "assumed_text": f"{assumed} {entry['unit']}".strip(),
        "range_text": f"{kinder} to {harsher} {entry['unit']}".strip(),
        "moves": " to ".join(changes),
    }


def _subject(entry: Mapping[Any, Any]) -> str:
    if entry["scope"] == "system":
        return str(entry["label"])
    if entry["lines"] > 1:
        return f"{entry['category']} {entry['label']}, {counted(entry['lines'], 'line')}"
    place = short_refs(entry["refs"], 2) or (f"row {entry['row']}" if entry["row"] else entry["category"])
    return f"{place} {entry['label']}"
