"""The sheets of a document."""

from __future__ import annotations

import io
import tempfile
from datetime import datetime

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from relcli._errors import InputError, Problem
from relcli.report.document import Document
from relcli.report.excel.book import Book
from relcli.report.excel.flow import write_flow
from relcli.report.provenance import provenance_sentence
from relcli.report.text import printable
from relcli.report.views.report_record import record_blocks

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
    write_flow(book.add_sheet("Report"), document.title, document.report_blocks())
    write_flow(book.add_sheet("Provenance"), document.title, list(record_blocks(document)))
