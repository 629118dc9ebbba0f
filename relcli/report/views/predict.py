"""A prediction for people. The default screen is to fit 80 columns and about 40 lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from relcli.parts.labels import Mask
from relcli.parts.notes import NoteKind
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Document, Notice, Table
from relcli.report.numbers import counted
from relcli.report.terminal import height
from relcli.report.views.assumptions import short_assumption_blocks
from relcli.report.views.lines import line_columns, notes_text, with_labels
from relcli.report.views.predict_data import prediction_data, prediction_rows
from relcli.report.views.summary import alerts, condition_facts, prediction_title, result_facts
from relcli.report.views.updates import update_blocks

_SCREEN_LINES = 40
_TOP_TITLE = "Top contributors"
_FEWEST_TOP_LINES, _MOST_TOP_LINES = 3, 10
# How many units, and how many lines of each kind of caution, a screen lists.
_ROOMY, _CROWDED = (6, 3), (3, 1)

_UNIT_COLUMNS = (
    Column("name", "Unit"),
    Column("quantity", "Qty", "count"),
    Column("fit", "FIT each", "number"),
    Column("mtbf_h", "MTBF each, h", "number"),
    Column("share", "Share", "bar"),
)


def prediction_document(prediction: Prediction, every_line: bool = False) -> Document:
    return Document(
        title=prediction_title(prediction),
        screen=lambda: _screen(prediction, every_line),
        report=lambda: [*_head(prediction), *map(Notice, prediction._workings.summary.statements)],
        data=lambda: prediction_data(prediction),
        rows=lambda: prediction_rows(prediction),
        inputs=prediction._workings.inputs,
        warnings=prediction.warnings,
        predictions=(prediction,),
    )


def units_table(prediction: Prediction, most: int | None = None) -> Table:
    units = prediction.units
    units = units.assign(name=units["name"].where(units["complete"], units["name"] + " (incomplete)"))
    # The footnote would take the line of the one unit that it stood for.
    if most is None or len(units) <= most + 1:
        return Table("", units, _UNIT_COLUMNS)
    footnote = f"and {counted(len(units) - most, 'smaller unit')}; --all lists them."
    return Table("", units.nlargest(most, "share").sort_index(), _UNIT_COLUMNS, footnote)


def caution_table(prediction: Prediction, kind: NoteKind, title: str, most: int | None = None) -> Iterator[Table]:
    """The lines that have a note of one kind, if there are any."""
    workings = prediction._workings
    concerned: Mask = workings.unrated if kind is NoteKind.UNRATED else workings.noted(kind)
    if not len(lines := np.flatnonzero(concerned)):
        return
    parts = with_labels(parts_frame(workings, lines if len(lines) - 1 == most else lines[:most]))
    parts["why"] = [notes_text(notes, kind) for notes in parts["notes"]]
    more = len(lines) - len(parts)
    yield Table(
        title, parts, caution_columns(parts, wrap=not most), f"and {more:,} more; --all lists them." if more else ""
    )


def caution_columns(parts: pd.DataFrame, wrap: bool) -> list[Column]:
    return [
        Column("row", "Row", "count"),
        *line_columns(parts, ("short_refs", "part")),
        Column("why", "Why", wrap=wrap),
    ]


def _screen(prediction: Prediction, every_line: bool) -> list[Block]:
    if every_line:
        above, below = _around_the_lines(prediction, None, None)
        return [*above, _all_lines_table(prediction), *below]
    top = with_labels(parts_frame(prediction._workings, prediction._workings.top_lines(_MOST_TOP_LINES)))
    columns = (*line_columns(top), Column("fit_in_system", "FIT", "number"), Column("share", "Share", "bar"))
    for most_units, most_cautions in (_ROOMY, _CROWDED):
        above, below = _around_the_lines(prediction, most_units, most_cautions)
        taken = height(prediction_title(prediction), [*above, Table(_TOP_TITLE, top.head(0), columns), *below])
        if taken <= _SCREEN_LINES:
            break
    room = max(_SCREEN_LINES - taken, _FEWEST_TOP_LINES)
    return [*above, Table(_TOP_TITLE, top.head(room), columns), *below]


def _around_the_lines(
    prediction: Prediction, most_units: int | None, most_cautions: int | None
) -> tuple[list[Block], list[Block]]:
    """What stands above the table of lines, and what below it."""
    above = list(_head(prediction))
    if len(prediction.units):
        above.append(units_table(prediction, most_units))
    below = [
        *short_assumption_blocks(prediction),
        *caution_table(prediction, NoteKind.OVERSTRESS, "Overstressed", most_cautions),
        *caution_table(prediction, NoteKind.UNRATED, "Unrated", most_cautions),
        *map(Notice, prediction._workings.summary.statements),
    ]
    return above, below


def _head(prediction: Prediction) -> Iterator[Block]:
    yield from alerts(prediction)
    yield result_facts(prediction)
    yield from update_blocks(prediction._updates)
    yield condition_facts(prediction)


def _all_lines_table(prediction: Prediction) -> Table:
    parts = with_labels(prediction.parts)
    rated = parts["status"] == "rated"
    parts["fit_or_status"] = parts["fit_in_system"].astype(object).where(rated, parts["status"].str.replace("_", " "))
    rates = (Column("fit_each", "FIT each", "number"), Column("fit_or_status", "FIT", "number"))
    columns = (Column("row", "Row", "count"), *line_columns(parts), *rates, Column("share", "Share", "percent"))
    return Table("Lines", parts, columns)
