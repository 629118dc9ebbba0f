"""Excel's sheets, through the calamine library."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from relcli._errors import InputError, Problem
from relcli._progress import report_progress
from relcli.files.grid import Grid, check_size
from relcli.files.headings import named_sheet


def excel_sheets(name: str, content: bytes, wanted: str | None) -> Iterator[tuple[int, Grid]]:
    """Each sheet, or the wanted one, with its position. Cell A1 is row 1 of column 0, and blank rows are kept."""
    with _failures_explained(name):
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    only = None if wanted is None else named_sheet(name, workbook.sheet_names, wanted)
    for position, about in enumerate(workbook.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet or only not in (None, position):
            continue
        report_progress(f"Reading {name}")
        with _failures_explained(name):
            sheet = workbook.get_sheet_by_index(position)
            check_size(name, sheet.total_height, sheet.total_width)
            records = sheet.to_python(skip_empty_area=False)
        columns = tuple(np.fromiter(map(_text, cells), object, len(cells)) for cells in zip(*records, strict=True))
        grid = Grid(columns, np.arange(1, len(records) + 1))
        yield position, replace(grid, sheet=about.name, hidden=about.visible != SheetVisibleEnum.Visible)


def damaged(name: str) -> InputError:
    return InputError(Problem("the workbook is damaged or cut short", "Save or export it again.", name))


def protected(name: str) -> InputError:
    return InputError(Problem("the workbook is protected by a password", "Save a copy without one.", name))


@contextmanager
def _failures_explained(name: str) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except PasswordError:
        raise protected(name) from None
    except BaseException:  # A panic in the library's Rust code is no Exception.
        raise damaged(name) from None


def _text(value: object) -> str:
    if isinstance(value, str):
        return value.strip()
    return f"{value:.15g}" if isinstance(value, float) else str(value)
