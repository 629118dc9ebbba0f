"""A prediction for people. The default screen is to fit 80 columns and about 40 lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from relcli.parts.labels import Indexes, Mask
from relcli.parts.notes import NoteKind
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Document, Notice, Table
from relcli.report.numbers import counted
from relcli.report.views.assumptions import short_assumption_blocks
from relcli.report.views.lines import notes_text, with_labels
from relcli.report.views.predict_data import prediction_data, prediction_rows
from relcli.report.views.summary import alerts, condition_facts, prediction_title, result_facts

_TOP_LINES = 8
_TOP_UNITS = 6
_CAUTIONS_SHOWN = 3

LINE_COLUMNS = (
    Column("short_refs", "Designators"),
    Column("class", "Class"),
    Column("part", "Part"),
    Column("quantity", "Qty", "count"),
)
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
        screen=lambda: list(_screen(prediction, every_line)),
        report=lambda: list(_report(prediction)),
        data=lambda: prediction_data(prediction),
        rows=lambda: prediction_rows(prediction),
        inputs=prediction._workings.inputs,
        warnings=prediction.warnings,
        predictions=(prediction,),
    )


def units_table(prediction: Prediction, most: int | None = None) -> Table:
    units = prediction.units
    units = units.assign(name=units["name"].where(units["complete"], units["name"] + " (incomplete)"))
    if most is None or len(units) <= most:
        return Table("", units, _UNIT_COLUMNS)
    footnote = f"and {counted(len(units) - most, 'smaller unit')}; --all lists them."
    return Table("", units.nlargest(most, "share").sort_index(), _UNIT_COLUMNS, footnote)


def contributors_table(prediction: Prediction, lines: Indexes, title: str = "Top contributors") -> Table:
    columns = (*LINE_COLUMNS, Column("fit_in_system", "FIT", "number"), Column("share", "Share", "bar"))
    return Table(title, with_labels(parts_frame(prediction._workings, lines)), columns)


def caution_table(prediction: Prediction, kind: NoteKind, title: str, most: int | None = None) -> Iterator[Table]:
    """The lines that have a note of one kind, if there are any."""
    workings = prediction._workings
    concerned: Mask = workings.unrated if kind is NoteKind.UNRATED else workings.noted(kind)
    if not len(lines := np.flatnonzero(concerned)):
        return
    parts = with_labels(parts_frame(workings, lines[:most]))
    parts["why"] = [notes_text(notes, kind) for notes in parts["notes"]]
    columns = (Column("row", "Row", "count"), LINE_COLUMNS[0], LINE_COLUMNS[2], Column("why", "Why", wrap=not most))
    more = len(lines) - len(parts)
    yield Table(title, parts, columns, f"and {more:,} more; --all lists them." if more else "")


def _screen(prediction: Prediction, every_line: bool) -> Iterator[Block]:
    most = None if every_line else _CAUTIONS_SHOWN
    yield from alerts(prediction)
    yield result_facts(prediction)
    yield condition_facts(prediction)
    if len(prediction.units):
        yield units_table(prediction, None if every_line else _TOP_UNITS)
    if every_line:
        yield _all_lines_table(prediction)
    else:
        room = _TOP_LINES - 3 * (len(prediction.units) > 0 or not prediction.complete)
        yield contributors_table(prediction, prediction._workings.top_lines(room))
    yield from short_assumption_blocks(prediction)
    yield from caution_table(prediction, NoteKind.OVERSTRESS, "Overstressed", most)
    yield from caution_table(prediction, NoteKind.UNRATED, "Unrated", most)
    yield from map(Notice, prediction._workings.summary.statements)


def _report(prediction: Prediction) -> Iterator[Block]:
    """The parts, their derivations and the sources are added by each report format."""
    yield from alerts(prediction)
    yield result_facts(prediction)
    yield condition_facts(prediction)
    yield from map(Notice, prediction._workings.summary.statements)


def _all_lines_table(prediction: Prediction) -> Table:
    parts = with_labels(prediction.parts)
    parts["fit_or_status"] = parts["fit_in_system"].astype(object).fillna(parts["status"].str.replace("_", " "))
    rates = (Column("fit_each", "FIT each", "number"), Column("fit_or_status", "FIT", "number"))
    columns = (Column("row", "Row", "count"), *LINE_COLUMNS, *rates, Column("share", "Share", "percent"))
    return Table("Lines", parts, columns)
