"""Remarks on the inputs that a line gives and its model does not read."""

from __future__ import annotations

from collections.abc import Iterable

from relcli.handbooks.inputs import Inputs
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin

# A user who gives one of these expects it to move the rate. Ratings, pins and the like only describe the part.
DRIVERS = ("stress", "voltage", "current", "power", "tj", "case_temp", "temp_rise", "ea", "pi_q")

_NO_EFFECT = " has no effect on this line's rate"


def remark_on_unused(parts: Inputs, names: Iterable[str]) -> None:
    """Call this once a model has read all that it needs."""
    if parts.variation is not None:
        # Only the rate of a varied line is kept.
        return
    for name in filter(parts.table.columns.__contains__, names):
        origins = parts.origins(name)
        # The stress of a profile or a unit is meant for whichever parts take one.
        lowest = Origin.LIBRARY if name == "stress" else Origin.PROFILE
        unused = (origins >= lowest) & (origins != Origin.TEXT) & (origins != Origin.DERIVED)
        if name in parts.used:
            unused &= parts.used[name].origins != origins
        if not unused.any():
            continue
        for note in parts.notes:
            if _remark_in(note).startswith(f"{name} "):
                unused[note.lines] = False
        parts.note(unused, NoteKind.REMARK, name + _NO_EFFECT)


def unused_input(note: Note) -> str:
    """The input of which `remark_on_unused` made this note; blank for any other note."""
    name, found, _ = _remark_in(note).partition(_NO_EFFECT)
    return name if found else ""


def _remark_in(note: Note) -> str:
    return note.texts[0] if note.kind is NoteKind.REMARK and len(note.lines) else ""
