"""The output formats, and the bytes of a document in each."""

from __future__ import annotations

from pathlib import Path

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.report.document import Chart, Document

FORMATS_BY_EXTENSION = {
    ".txt": "table",
    ".json": "json",
    ".csv": "csv",
    ".md": "md",
    ".xlsx": "xlsx",
    ".html": "html",
    ".htm": "html",
    ".png": "png",
    ".svg": "svg",
}

_FILE_WIDTH = 120


def format_of(path: Path, fallback: str | None = None) -> str:
    """The format that a file's extension names; for any other extension, `fallback`."""
    if chosen := FORMATS_BY_EXTENSION.get(path.suffix.lower(), fallback):
        return chosen
    message = f"the extension {quoted(path.suffix)} names no output format"
    raise InputError(Problem(message, suggestion(path.suffix, FORMATS_BY_EXTENSION), file=str(path)))


def render(document: Document, output_format: str) -> bytes:
    """Each format's libraries are imported only when it is asked for."""
    match output_format:
        case "json":
            from relcli.report.json_text import json_bytes

            return json_bytes(document)
        case "csv":
            from relcli.report.csv_text import csv_text

            return csv_text(document.rows()).encode()
        case "md":
            from relcli.report.markdown import markdown

            return markdown(document).encode()
        case "xlsx":
            from relcli.report.excel.workbook import workbook

            return workbook(document)
        case "html":
            from relcli.report.html.page import page

            return page(document).encode()
        case "png" | "svg":
            from relcli.report.pictures import picture

            return picture(_first_chart(document), "png" if output_format == "png" else "svg")
    from relcli.report.terminal import terminal_lines

    return "".join(f"{line.text}\n" for line in terminal_lines(document, _FILE_WIDTH)).encode()


def _first_chart(document: Document) -> Chart:
    for block in document.report_blocks():
        if isinstance(block, Chart):
            return block
    raise InputError(Problem("this result has no plot", "Write it as .html, .xlsx, .json, .csv or .md."))
