"""The library stub that `init` writes: an entry, with nothing set, for each part that needs the user."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from relcli.parts.notes import NoteKind, notes_by_line
from relcli.parts.table import PartsTable
from relcli.prediction.init.yaml_text import comment, flow
from relcli.prediction.workings import Workings
from relcli.profile.library_entries import MAX_KEY_LENGTH, folded_name

MAX_STUB_ENTRIES = 2000

_IDENTIFYING = ("value", "description", "symbol", "supplier_pn", "package")
_REASONS = (NoteKind.UNRATED, NoteKind.WEAK_GUESS, NoteKind.DOUBT)
_NO_PART_NUMBER = re.compile(r"(?i)[\W_]*+(?:n/?a|tb[dca]|none|any|generic|unknown|various|dnp)?[\W_]*+")
_OF_A_REGULAR_EXPRESSION = re.compile(r"[$^|\\]|\[(?=\w-)")
_PREFIX = re.compile(r"[^\W\d]++")
_MOST_PLACES_SHOWN = 6
_HEAD = """\
# A relcli parts library, with the parts that were left unrated or were only guessed.
# A blank sets nothing. Fill in what you know: the category and type, or a failure rate as fit (failures per
# 10^9 h) with its source. Any BOM column may be added, such as pins, rated_voltage or mtbf.
# A key is a part number, or a pattern with * and ?. An entry with `match:` is for a part that has no number.
parts:"""


@dataclass
class StubEntry:
    """`match` is empty if `key` is the part number."""

    key: str
    match: dict[str, str]
    text: str
    category: str
    type: str
    reasons: list[str]
    places: list[str] = field(default_factory=list)


def stub_entries(workings: Workings) -> list[StubEntry]:
    table = workings.table
    wanted = (workings.unrated | workings.noted(NoteKind.WEAK_GUESS)) & (table.rows > 0)
    reasons = notes_by_line(note.only(wanted) for note in workings.notes if note.kind in _REASONS)
    entries: dict[tuple[str, ...], StubEntry] = {}
    for line in np.flatnonzero(wanted).tolist():
        key, match = _identity(table, line)
        same = tuple(f"{name}={folded_name(text)}" for name, text in (match or {"": key}).items())
        if key and same not in entries:
            text = " | ".join(dict.fromkeys(filter(None, (table.labels(name)[line] for name in _IDENTIFYING))))
            kind = (table.labels("category")[line], table.labels("type")[line])
            entries[same] = StubEntry(key, match, text, *kind, [text for _, text in reasons.get(line, ())])
        if key:
            entries[same].places += table.designators(line) or [f"row {table.rows[line]}"]
    return list(entries.values())


def stub_text(entries: Sequence[StubEntry]) -> str:
    # To YAML, << is not a key.
    lines, keys = [_HEAD], {"<<", *(entry.key for entry in entries if not entry.match)}
    for number, entry in enumerate(entries, 1):
        key = f"{entry.key} (part {number})" if entry.match and entry.key in keys else entry.key
        keys.add(key)
        lines += ["", *_entry_lines(key, entry)]
    return "\n".join([*lines, ""])


def _identity(table: PartsTable, line: int) -> tuple[str, dict[str, str]]:
    """The part number; or else a name, and the cells that pick out this part. Both blank if there is neither."""
    if not _NO_PART_NUMBER.fullmatch(mpn := table.labels("mpn")[line]):
        return _OF_A_REGULAR_EXPRESSION.sub("?", _literal(mpn)), {}
    match = {name: _literal(text) for name in _IDENTIFYING if folded_name(text := table.labels(name)[line])}
    name = next(iter(match.values()), "")
    if refs := table.designators(line):
        # A value and a footprint alone may be those of a part of another kind.
        prefix = _PREFIX.match(refs[0])
        if not match or not prefix:
            match["ref"] = _literal(refs[0])
        elif not match.keys() & {"description", "supplier_pn"}:
            match["ref"] = f"{prefix[0]}*"
    return name or match.get("ref", ""), match


def _literal(text: str) -> str:
    """A pattern that finds this text and next to nothing else."""
    return text[:MAX_KEY_LENGTH].replace("*", "?")


def _entry_lines(key: str, entry: StubEntry) -> list[str]:
    more = len(entry.places) - _MOST_PLACES_SHOWN
    places = ", ".join(entry.places[:_MOST_PLACES_SHOWN]) + (f" and {more:,} more" if more > 0 else "")
    lines = comment(f"{places}: {entry.text}".removesuffix(": "), "  ")
    lines += [line for reason in entry.reasons for line in comment(f"{reason[:1].upper()}{reason[1:]}.", "  ")]
    lines.append(f"  {flow(key)}:")
    if entry.match:
        lines.append(f"    match: {flow(entry.match)}")
    for column, now in (("category", entry.category), ("type", entry.type), ("fit", ""), ("source", "")):
        lines.append(f"    {column + ':':<16}# now {now}" if now else f"    {column}:")
    return lines
