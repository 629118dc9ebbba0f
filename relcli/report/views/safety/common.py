"""What the views of the safety analyses share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Table
from relcli.report.views.predict import caution_table
from relcli.report.views.summary import condition_facts

SCREEN_ROWS = 10

_UNRATED_SHOWN = 3


def basis_blocks(prediction: Prediction, in_full: bool) -> Iterator[Block]:
    """The prediction that an analysis rests on, and the lines that it lacks."""
    yield condition_facts(prediction)
    yield from caution_table(prediction, NoteKind.UNRATED, "Unrated", None if in_full else _UNRATED_SHOWN)


def basis_data(prediction: Prediction) -> dict[str, Any]:
    workings = prediction._workings
    unrated = parts_frame(workings, workings.unrated.nonzero()[0])
    return {
        "method": prediction.method,
        "handbook": prediction.handbook,
        "unrated": unrated[["file", "row", "refs", "quantity", "notes"]],
    }


def mttr_mark(prediction: Prediction) -> str:
    """Says so if a repair time that nobody gave is behind the figures."""
    workings = prediction._workings
    given = workings.table.origins("mttr")[workings.rated] > Origin.DEFAULT
    return "" if given.all() else " (in part the default)" if given.any() else " (default)"


def first_rows(title: str, frame: pd.DataFrame, columns: Sequence[Column], in_full: bool, footnote: str = "") -> Table:
    if in_full or len(frame) <= SCREEN_ROWS:
        return Table(title, frame, columns, footnote)
    more = f"and {len(frame) - SCREEN_ROWS:,} more; --all lists them."
    return Table(title, frame.head(SCREEN_ROWS), columns, f"{more} {footnote}".strip())


def with_joined_refs(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.assign(refs=frame["refs"].map(" ".join)) if "refs" in frame else frame
