"""Remarks that stay with a line from reading to the report."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from relcli.parts.labels import Indexes, Labels, Mask


class NoteKind(StrEnum):
    UNRATED = "unrated"
    EXCLUDED = "excluded"
    OVERSTRESS = "overstress"
    BEYOND_HANDBOOK = "beyond_handbook"
    WEAK_GUESS = "weak_guess"
    DOUBT = "doubt"
    REMARK = "remark"


@dataclass(frozen=True, eq=False)
class Note:
    """`texts[i]` is what is said of line `lines[i]`."""

    kind: NoteKind
    lines: Indexes
    texts: Labels

    @classmethod
    def where(cls, mask: Mask, kind: NoteKind, text: str | Labels) -> Note:
        lines = np.flatnonzero(mask)
        return cls(kind, lines, Labels.constant(text, len(lines)) if isinstance(text, str) else text.take(lines))

    def within(self, lines: Indexes) -> Note:
        """A note made on a selection of lines, renumbered for the table that they came from."""
        return Note(self.kind, lines[self.lines], self.texts)

    def only(self, keep: Mask) -> Note:
        kept = keep[self.lines]
        return Note(self.kind, self.lines[kept], self.texts.take(kept))


def noted(notes: Iterable[Note], kind: NoteKind, size: int) -> Mask:
    """Which of `size` lines have a note of this kind."""
    mask = np.zeros(size, bool)
    for note in notes:
        if note.kind is kind:
            mask[note.lines] = True
    return mask


def notes_by_line(notes: Iterable[Note]) -> dict[int, list[tuple[NoteKind, str]]]:
    found: dict[int, list[tuple[NoteKind, str]]] = {}
    for note in notes:
        for line, text in zip(note.lines.tolist(), note.texts.tolist(), strict=True):
            if (note.kind, text) not in found.setdefault(line, []):
                found[line].append((note.kind, text))
    return found
