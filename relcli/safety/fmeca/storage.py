"""The worksheet as a file: where it is, and saving it so that nothing of the engineer's is lost."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from relcli._errors import InputError, Problem, quoted
from relcli._progress import report_progress
from relcli.files.grid import rows_in_words
from relcli.files.source import InputFile, PathLike, Source, read_source
from relcli.files.writing import write_file
from relcli.profile.settings import Settings
from relcli.safety.fmeca.merge import LEFT_OUT, Mode
from relcli.safety.fmeca.template import blank_worksheet
from relcli.safety.fmeca.update import Update
from relcli.safety.fmeca.workbook import Workbook
from relcli.safety.fmeca.worksheet import Worksheet, is_worksheet, read_worksheet

DEFAULT_WORKSHEET = "fmeca.xlsx"

_STALE = "the formulas in it may need recalculating. Excel does so on opening; in LibreOffice, press Ctrl+Shift+F9."


@dataclass(frozen=True)
class Saved:
    """What was done to the file, and the file as it now is."""

    action: str
    file: InputFile
    backup: Path | None = None
    warnings: tuple[str, ...] = ()


def refuse_as_report(output: Path, worksheet: str | None) -> None:
    """A report must never replace a worksheet, whether this run's or another."""
    named = os.path.abspath(output) == os.path.abspath(worksheet or DEFAULT_WORKSHEET)  # noqa: PTH100
    if named or (os.path.isfile(output) and is_worksheet(output)):  # noqa: PTH113
        remedy = "Name the worksheet with --worksheet, and the report differently."
        raise InputError(Problem("-o is for the report, and this is a worksheet", remedy, str(output)))


def worksheet_path(named: PathLike | None, settings: Settings) -> Path:
    stated = settings.profile.fmeca.worksheet if settings.profile.fmeca else None
    path = Path(named) if named else settings.path(stated) if stated else Path(DEFAULT_WORKSHEET)
    if path.suffix.lower() != ".xlsx" and not (path.suffix.lower() == ".xlsm" and path.exists()):
        raise InputError(Problem(f"a worksheet can't be kept as {quoted(path.suffix)}", "Use .xlsx.", str(path)))
    return path


def open_worksheet(path: Path) -> Worksheet:
    """A blank one if there is no such file."""
    exists = os.path.exists(path)  # noqa: PTH110
    source = read_source(path) if exists else Source(str(path), blank_worksheet(), InputFile(path.name, path, ""))
    return read_worksheet(Workbook(source))


def save(path: Path, sheet: Worksheet, modes: list[Mode], update: Update, write: bool) -> Saved:
    old = sheet.workbook.source.content
    if not (update.changes and write):
        return Saved("not written" if update.changes else "unchanged", _file(path, old))
    action = "updated" if os.path.exists(path) else "created"  # noqa: PTH110
    report_progress(f"Writing {path}")
    new = sheet.workbook.changed(sheet.sheet, update.changes, sheet.header_row)
    reasons = list(_reasons_for_backup(modes, update))
    backup = _backed_up(path, old) if reasons else None
    write_file(path, new)
    warnings = [_STALE] if sheet.workbook.has_formulas else []
    warnings += [f"{reason} The file as it was is kept as {backup}." for reason in reasons]
    return Saved(action, _file(path, new), backup, tuple(warnings))


def _file(path: Path, content: bytes) -> InputFile:
    return InputFile(path.name, path, hashlib.sha256(content).hexdigest())


def _reasons_for_backup(modes: list[Mode], update: Update) -> Iterator[str]:
    if update.typed_over:
        yield f"text that was typed in a column of relcli's is replaced ({rows_in_words(update.typed_over)})."
    judged = [mode for mode in modes if mode.row and mode.row.has_entries and mode.row["status"] not in LEFT_OUT]
    if 2 * sum(bool(mode.left_out or mode.remarks) for mode in judged) > len(judged):
        yield "most rows with entries are of parts that have changed or gone. Is this the right BOM?"


def _backed_up(path: Path, content: bytes) -> Path:
    names = (path.with_stem(f"{path.stem}.backup-{number}") for number in count(1))
    backup = next(name for name in names if not name.exists())
    write_file(backup, content)
    return backup
