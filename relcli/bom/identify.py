"""Filling the parts table from the parts library and from what each line's text says."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from relcli._errors import Problem
from relcli.bom.recognition.lines import recognise_lines
from relcli.bom.recognition.rules import shipped_rules
from relcli.files.source import InputFile
from relcli.parts.notes import NoteKind, noted, notes_by_line
from relcli.parts.table import PartsTable
from relcli.profile.settings import Settings

_MOST_DOUBTS_LISTED = 5


@dataclass(frozen=True)
class Identified:
    """The library and rule files that were read, and what the user should hear of."""

    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


def identify_parts(table: PartsTable, settings: Settings) -> Identified:
    earlier_notes = len(table.notes)
    known = _apply_libraries(table, settings) if settings.profile.library else Identified()
    inputs, books = known.inputs, [shipped_rules()]
    if settings.profile.rules:
        from relcli.bom.recognition.user_rules import read_rules

        own, files = read_rules([settings.path(name) for name in settings.profile.rules])
        inputs, books = (*inputs, *files), [own, *books]
    if len(table):
        recognise_lines(table, books)
    _clear_guesses_that_do_not_matter(table)
    return Identified(inputs, (*known.warnings, *_doubts(table, earlier_notes)))


def _apply_libraries(table: PartsTable, settings: Settings) -> Identified:
    from relcli.bom.library import apply_library
    from relcli.profile.library import read_library

    libraries = [read_library(settings.path(name)) for name in settings.profile.library]
    apply_library(table, [entry for library in libraries for entry in library.entries])
    warnings = (warning for library in libraries for warning in library.warnings)
    return Identified(tuple(library.file for library in libraries), tuple(warnings))


def _clear_guesses_that_do_not_matter(table: PartsTable) -> None:
    """A line with a given rate is rated at that, whatever it is taken to be."""
    no_rate = np.all([np.isnan(table.numbers(name)) for name in ("fit", "fpmh", "mtbf")], axis=0)
    table.notes[:] = [note.only(no_rate) if note.kind is NoteKind.WEAK_GUESS else note for note in table.notes]


def _doubts(table: PartsTable, earlier_notes: int) -> Iterator[str]:
    """The first few lines whose cells contradict one another or can't be read."""
    notes = [note for note in table.notes[earlier_notes:] if note.kind is NoteKind.DOUBT]
    lines = np.flatnonzero(noted(notes, NoteKind.DOUBT, len(table)))
    listed = np.isin(np.arange(len(table)), lines[:_MOST_DOUBTS_LISTED])
    for line, texts in sorted(notes_by_line(note.only(listed) for note in notes).items()):
        yield str(Problem("; ".join(text for _, text in texts), file=table.files[line], row=int(table.rows[line])))
    if len(lines) > _MOST_DOUBTS_LISTED:
        yield f"{len(lines) - _MOST_DOUBTS_LISTED:,} more lines are in doubt; each has a note."
