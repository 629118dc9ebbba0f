"""The sheets of a document."""

from __future__ import annotations

import io
import tempfile
from collections.abc import Sequence
from datetime import datetime

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from relcli._errors import InputError, Problem
from relcli.prediction.predict import Prediction
from relcli.report.document import Column, Document, Notice, Table
from relcli.report.excel.book import Book
from relcli.report.excel.flow import Item, write_flow
from relcli.report.excel.listing import add_table_sheets
from relcli.report.excel.parts import write_parts
from relcli.report.excel.references import Scope, UnitCells
from relcli.report.excel.summary import FIXED_VALUES, comparison_items, summary_items, temperature_items
from relcli.report.excel.units import write_units
from relcli.report.provenance import provenance_sentence
from relcli.report.text import printable
from relcli.report.views.assumptions import assumption_blocks
from relcli.report.views.predict import caution_columns
from relcli.report.views.report_basis import caution_tables, limit_blocks, own_blocks
from relcli.report.views.report_charts import TEMPERATURE_TITLE
from relcli.report.views.report_record import record_blocks
from relcli.report.views.report_sources import data_tables, models_table, origins_table
from relcli.report.views.summary import prediction_title

# A workbook must have a date. This one keeps its bytes the same from run to run.
_NO_DATE = datetime(2000, 1, 1)
_LONGEST_PROPERTY = 255
_OPTIONS = {
    "constant_memory": True,
    "use_zip64": True,
    "default_format_properties": {"font_name": "Arial", "font_size": 10},
}


def workbook(document: Document) -> bytes:
    stream = io.BytesIO()
    try:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            file = xlsxwriter.Workbook(stream, _OPTIONS | {"tmpdir": folder})
            texts = {"title": document.title, "comments": provenance_sentence(document)}
            properties = {key: printable(text)[:_LONGEST_PROPERTY] for key, text in texts.items()}
            file.set_properties({**properties, "created": _NO_DATE})
            _write_sheets(Book(file, document.title), document)
            file.close()
    except (OSError, FileCreateError) as error:
        message = f"the workbook can't be built in the temporary folder ({error})"
        raise InputError(Problem(message, "Free some space there, or set TMPDIR to another folder.")) from error
    return stream.getvalue()


def _write_sheets(book: Book, document: Document) -> None:
    predictions, blocks = document.predictions, own_blocks(document)
    scopes = [Scope.of(prediction, number, len(predictions)) for number, prediction in enumerate(predictions, 1)]
    if len(scopes) > 1:
        write_flow(book.add_sheet("Summary"), document.title, comparison_items(scopes))
    if blocks or not predictions:
        fixed = [Notice(FIXED_VALUES)] if predictions else []
        write_flow(book.add_sheet("Report"), document.title, [*fixed, *blocks])
    for scope in scopes:
        _write_prediction(book, scope)
    if predictions:
        write_flow(book.add_sheet("Limits and provenance"), document.title, [*limit_blocks(), *record_blocks(document)])
    else:
        write_flow(book.add_sheet("Provenance"), document.title, list(record_blocks(document)))


def _write_prediction(book: Book, scope: Scope) -> None:
    prediction, workings = scope.prediction, scope.prediction._workings

    def add(name: str, title: str, items: Sequence[Item]) -> None:
        write_flow(book.add_sheet(name, scope.lead), title, items)

    summary = book.add_sheet("Summary", scope.lead)
    units = book.add_sheet("Units", scope.lead, landscape=True)
    parts = book.add_sheet("Parts", scope.lead, landscape=True)
    unit_cells = UnitCells(units.prefix, len(workings.tree.names))
    part_cells = write_parts(parts, scope, unit_cells)
    write_units(units, scope, unit_cells, part_cells)
    write_flow(summary, prediction_title(prediction), summary_items(scope, unit_cells, part_cells))
    add("Temperature", TEMPERATURE_TITLE, temperature_items(prediction))
    add("Assumptions", "Assumptions", [Notice(FIXED_VALUES), *assumption_blocks(prediction), origins_table(workings)])
    add_table_sheets(book, "Unrated and cautions", scope.lead, _review_table(prediction))
    add_table_sheets(book, "Sources", scope.lead, models_table(workings))
    for table in data_tables(workings):
        add_table_sheets(book, "Tables", scope.lead, table)


def _review_table(prediction: Prediction) -> Table:
    """Every kind of caution in one table, to be filtered by kind."""
    title, kind = "Lines to review", Column("kind", "Caution")
    if not (tables := caution_tables(prediction)):
        return Table(title, pd.DataFrame({"kind": ["None: no line is unrated or needs review."]}), [kind])
    frame = pd.concat([table.frame.assign(kind=table.title.partition(":")[0]) for table in tables])
    remark = "No line is unrated." if prediction.complete else "Unrated lines are left out of the result."
    # Each kind's table leaves out the columns that are blank in it.
    columns = caution_columns(frame, wrap=True)
    return Table(title, frame, [kind, *columns], remark)
