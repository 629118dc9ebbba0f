"""Blank tables and packs for users to fill in."""

from __future__ import annotations

import codecs
import io
from pathlib import Path
from typing import Any

import pandas as pd

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import PathLike
from relcli.files.writing import write_file
from relcli.handbooks.catalogue import layout_named
from relcli.handbooks.classes.layout import Layout
from relcli.handbooks.classes.template import template_rows
from relcli.handbooks.pack.description import FORMAT, PACK_FILE
from relcli.report.csv_text import csv_text

_PACK = f"""\
format: {FORMAT}
name: my-handbook            # what --method takes
title: My handbook           # the heading of every result
source: Not stated yet       # the document and edition that the numbers are from
rates: rates.csv
reference: {{temperature: 40, stress: 0.5}}   # where the rates hold, unless a row says otherwise
quality: {{commercial: 1}}     # multipliers by grade or level; a part of any other is unrated
environment: {{GB: 1}}         # multipliers by MIL-HDBK-217F code; a part in any other is unrated
# categories:                # multipliers of one category, in place of those above
#   ic: {{quality: {{commercial: 1}}}}
# fallback: 217f             # rates the parts that have no row
"""
_GUIDE = (
    "Fill in the rows that you have numbers for. Rows without numbers are skipped, and may be deleted.",
    "A part takes the row that says most about it. For a class with bands, copy its row once for each band.",
    "Then run: relcli data check FILE",
)
_EXTRA_ROWS = 1000


def write_template(kind: str, path: PathLike | None = None) -> Path:
    """Write a blank "sr332" or "217plus" table, as .xlsx or .csv, or a blank "pack" folder. Nothing is overwritten."""
    layout = layout_named(kind)
    if layout.name == "pack":
        folder = Path(path or "my-handbook")
        _write_new({folder / PACK_FILE: _PACK.encode(), folder / "rates.csv": _csv(layout)}, folder)
        return folder
    file = Path(path or f"{layout.name}-table.xlsx")
    if file.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(Problem(f"a table can't be written as {quoted(file.suffix)}", "Use .xlsx or .csv.", str(file)))
    _write_new({file: _workbook(layout) if file.suffix.lower() == ".xlsx" else _csv(layout)})
    return file


def _write_new(files: dict[Path, bytes], folder: Path | None = None) -> None:
    try:
        if taken := [file for file in files if file.exists()]:
            raise InputError(Problem("it exists, and may be filled in", "Choose another name with -o.", str(taken[0])))
        if folder:
            folder.mkdir(exist_ok=True)
    except OSError as error:
        message = f"can't be written ({error.strerror})"
        raise InputError(Problem(message, "Choose another name with -o.", str(folder or next(iter(files))))) from None
    for file, content in files.items():
        write_file(file, content)


def _csv(layout: Layout) -> bytes:
    header, *rows = template_rows(layout)
    return codecs.BOM_UTF8 + csv_text(pd.DataFrame(rows, columns=header)).encode()


def _workbook(layout: Layout) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        heading = book.add_format({"bold": True, "bottom": 1})
        _write_classes(book.add_worksheet("Classes"), layout, heading, book.add_format({"bg_color": "#FFF8DC"}))
        _write_guide(book.add_worksheet("Guide"), layout, heading)
    return stream.getvalue()


def _write_classes(sheet: Any, layout: Layout, heading: Any, to_fill: Any) -> None:
    header, *rows = template_rows(layout)
    sheet.write_row(0, 0, header, heading)
    sheet.freeze_panes(1, 2)
    for at, spec in enumerate(layout.columns):
        cells = [row[at] for row in rows]
        sheet.set_column(at, at, max(len(spec.name), 8, *map(len, cells)) + 2)
        sheet.write_column(1, at, cells, to_fill if spec in layout.values else None)
        rule = {"validate": "list", "source": list(spec.choices)} if spec.choices else {"validate": "any"}
        prompt = {"input_title": spec.name, "input_message": spec.meaning}
        sheet.data_validation(1, at, len(rows) + _EXTRA_ROWS, at, rule | prompt)


def _write_guide(sheet: Any, layout: Layout, heading: Any) -> None:
    sheet.write(0, 0, layout.title, heading)
    sheet.write_column(1, 0, _GUIDE)
    sheet.write_row(len(_GUIDE) + 2, 0, ["Column", "Unit", "Needed", "Meaning"], heading)
    for row, spec in enumerate(layout.columns, len(_GUIDE) + 3):
        needed = "yes" * (spec.name in ("category", *layout.required))
        sheet.write_row(row, 0, [spec.name, spec.unit, needed, spec.meaning])
    sheet.set_column(0, 0, 16)
    sheet.set_column(3, 3, 90)
