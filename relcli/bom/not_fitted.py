"""Finding the lines, and the single designators, that are not fitted."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from relcli._errors import quoted
from relcli.bom.designators import RangeTooLargeError, split_designators, starts_with_designator
from relcli.bom.not_fitted_words import (
    Flag,
    Mark,
    flag_meaning,
    is_whole_phrase,
    marks_in,
    may_hold_marks,
    split_marked,
)
from relcli.bom.sheet import Sheet
from relcli.parts.labels import Labels, Mask
from relcli.parts.notes import Note, NoteKind
from relcli.parts.table import REF_SEPARATOR

_CONTACTS = "SW?|K|RL|RLY|REL|RY|BTN|PB|TS"
# The parts of which an abbreviation says something else: normally closed, the name of a signal, non-polar.
_OTHER_MEANING = {
    "nc": re.compile(rf"(?:{_CONTACTS})\d", re.IGNORECASE),
    "open": re.compile(rf"(?:{_CONTACTS}|D|LED|J|P|TP)\d", re.IGNORECASE),
    "np": re.compile(r"C\d", re.IGNORECASE),
}
_CONTACT_WORDS = re.compile(r"switch|relay|button|contact|sp[sd]t|thermostat", re.IGNORECASE)


@dataclass
class NotFitted:
    """`lines` are not fitted at all. `some` holds, by line, the designators that are not."""

    lines: Mask
    some: dict[int, set[str]] = field(default_factory=dict)


def take_marks_off_designators(sheet: Sheet) -> dict[int, str]:
    """Leave "R1 R2" of "R1 R2(DNP)". Returns, by line, the text of the designators that were marked."""
    cells = sheet.text("ref")
    if "".join(cells.names).isalnum():
        return {}
    split = {code: split_marked(cells.names[code]) for code in may_hold_marks(cells.names)}
    if not (split := {code: pair for code, pair in split.items() if pair[1]}):
        return {}
    names = [split[code][0].strip() if code in split else text for code, text in enumerate(cells.names)]
    sheet.rewrite(sheet.roles["ref"][0], Labels(cells.codes, names))
    lines = np.flatnonzero(np.isin(cells.codes, list(split)) & sheet.keep)
    return {line: ",".join(split[int(cells.codes[line])][1]) for line in lines.tolist()}


def find_not_fitted(sheet: Sheet, refs: Labels, marked: Mapping[int, str], in_absent_section: Mask) -> NotFitted:
    found = NotFitted(in_absent_section.copy())
    for line, designators in marked.items():
        _apply(sheet, line, sheet.roles["ref"][0], [Mark(designators)], refs, found)
    for at in sheet.columns("dnp"):
        _read_flags(sheet, at, refs, found, off=Flag.YES)
    for at in sheet.columns("fitted")[:1]:
        _read_flags(sheet, at, refs, found, off=Flag.NO)
    for at in sheet.columns("fitted")[1:]:
        sheet.warn("not read, as another column says what is fitted", "Choose with 'columns: {fitted: ...}'.", at=at)
    for role in ("quantity", "value", "description", "notes"):
        for at in sheet.columns(role):
            _read_marks(sheet, at, "notes" if role == "quantity" else role, refs, found)
    for at in sheet.columns("ref", "mpn", "manufacturer", "supplier_pn", "package", "symbol", "hints"):
        _take_lines(sheet, at, _whole_phrases(sheet.cells(at)), found)
    if not sheet.strict.intersection(sheet.columns("dnp", "fitted")):
        _read_other_columns(sheet, found)
    return found


def _take_lines(sheet: Sheet, at: int, where: Mask, found: NotFitted) -> None:
    if (new := where & sheet.keep & ~found.lines).any():
        place = f"under {quoted(sheet.headers[at])}"
        reasons = sheet.cells(at).take(new).compact().map(lambda text: f"not fitted: {quoted(text)} {place}")
        sheet.notes.append(Note(NoteKind.REMARK, np.flatnonzero(new), reasons))
        found.lines |= new


def _whole_phrases(cells: Labels) -> Mask:
    marked = np.zeros(len(cells.names), bool)
    marked[[code for code in may_hold_marks(cells.names) if is_whole_phrase(cells.names[code])]] = True
    return marked[cells.codes]


def _read_flags(sheet: Sheet, at: int, refs: Labels, found: NotFitted, off: Flag) -> None:
    """A column of its own, in which `off` or a word such as DNP means not fitted."""
    cells = sheet.without_errors(at)
    meanings = {text: _agreed_meaning(text) for text in cells.names if text}
    if off is Flag.NO and any(text in "○〇●oO" for text in meanings):
        meanings |= dict.fromkeys("xX", Flag.NO)  # In Japan and Korea a circle is yes, and a cross no.
    listing = cells.test(lambda text: bool(text) and _lists_designators(text, off)) & sheet.keep
    for line in np.flatnonzero(listing).tolist():
        marks = marks_in(cells[line], "notes") or [Mark(cells[line])]
        _apply(sheet, line, at, [mark for mark in marks if mark.only], refs, found)
    _take_lines(sheet, at, cells.test(lambda text: meanings.get(text) in (off, Flag.NOT_FITTED)) & ~listing, found)
    unknown = cells.test(lambda text: bool(text) and meanings[text] is None) & sheet.keep & ~listing
    if at in sheet.strict and off is Flag.YES:
        sheet.reject(unknown, cells.map(lambda text: f"{quoted(text)} is neither yes nor no. Write one of them."), at)
    else:
        sheet.warn("neither yes nor no, so the part is counted as fitted", "Check it.", where=unknown, at=at)
    if off is Flag.NO and not {Flag.NO, Flag.NOT_FITTED} & set(meanings.values()):
        blank = ~sheet.cells(at).given & sheet.keep & ~found.lines
        sheet.warn("blank, so the part is counted as fitted", "Write 'no' if it is not.", where=blank, at=at)


def _agreed_meaning(cell: str) -> Flag | None:
    """A line that groups parts may list a flag for each, as in "Fitted, Not Fitted". None if they differ."""
    flags = {flag_meaning(flag.strip()) for flag in cell[:200].split(",")} - {None}
    return None if len(flags) > 1 else flag_meaning(cell) or next(iter(flags), None)


def _lists_designators(text: str, off: Flag) -> bool:
    return (off is Flag.YES and starts_with_designator(text)) or any(mark.only for mark in marks_in(text, "notes"))


def _read_marks(sheet: Sheet, at: int, role: str, refs: Labels, found: NotFitted) -> None:
    cells = sheet.cells(at)
    marks = {code: marks_in(cells.names[code], role) for code in may_hold_marks(cells.names)}
    plain = [code for code, listed in marks.items() if Mark() in listed]
    _take_lines(sheet, at, np.isin(cells.codes, plain), found)
    others = np.isin(cells.codes, [code for code, listed in marks.items() if listed]) & sheet.keep & ~found.lines
    whole, guessed, open_ended = [], [], []
    for line in np.flatnonzero(others).tolist():
        listed = [mark for mark in marks[int(cells.codes[line])] if not _means_otherwise(sheet, line, mark, refs)]
        if any(mark.conditional for mark in listed):
            open_ended.append(line)
        elif _apply(sheet, line, at, [mark for mark in listed if mark.only], refs, found):
            whole.append(line)
        elif any(mark.abbreviation for mark in listed):
            guessed.append(line)
    _take_lines(sheet, at, sheet.mask(whole + guessed), found)
    if guessed:
        message = f"{quoted(cells[guessed[0]])} and its like are read as not fitted"
        sheet.warn(message, "Reword the cell if the part is fitted.", where=sheet.mask(guessed), at=at)
    if open_ended:
        message = "the text leaves it open whether the part is fitted, so it is counted"
        sheet.note(sheet.mask(open_ended), NoteKind.REMARK, message)
        sheet.warn(message, "Write just DNP if it is not fitted.", where=sheet.mask(open_ended), at=at)


def _means_otherwise(sheet: Sheet, line: int, mark: Mark, refs: Labels) -> bool:
    if mark.abbreviation not in _OTHER_MEANING:
        return False
    if mark.abbreviation == "np":
        return bool(_OTHER_MEANING["np"].match(refs[line])) and len(sheet.text("value")[line]) > len("n.p.")
    texts = " ".join(sheet.cells(at)[line][:200] for at in sheet.columns("description", "symbol", "category", "value"))
    return bool(_OTHER_MEANING[mark.abbreviation].match(refs[line]) or _CONTACT_WORDS.search(texts))


def _apply(sheet: Sheet, line: int, at: int, marks: list[Mark], refs: Labels, found: NotFitted) -> bool:
    """Take out the designators that the marks name. True if they name none, and so mean the whole line."""
    own = {designator.casefold(): designator for designator in refs[line].split(REF_SEPARATOR)}
    try:
        named = {designator.casefold() for mark in marks for designator in split_designators(mark.only)}
    except RangeTooLargeError:
        named = set()
    if named & own.keys():
        found.some.setdefault(line, set()).update(own[key] for key in named & own.keys())
        return False
    if at in sheet.columns("value", "description"):
        return bool(marks)  # What looked like a designator is the part's own name, as in "DNP LM358".
    if marks and named:
        message = f"{quoted(sheet.cells(at)[line])} names no designator of this line, which is counted"
        sheet.warn(message, "Check it.", where=sheet.mask([line]), at=at)
    return False


def _read_other_columns(sheet: Sheet, found: NotFitted) -> None:
    """A column of any name may say DNP. Where several do, they are variants, and the first is the one built."""
    marked = {at: _whole_phrases(sheet.cells(at)) & sheet.keep & ~found.lines for at in sheet.unassigned()}
    columns = [at for at, lines in marked.items() if lines.any()]
    for at in columns[:1]:
        _take_lines(sheet, at, marked[at], found)
        sheet.findings.choices.append(f"DNP in {quoted(sheet.headers[at])}")
    for at in columns[1:]:
        message = f"marks other parts as not fitted than {quoted(sheet.headers[columns[0]])}, which is followed"
        remedy = f"To follow this one, put 'columns: {{fitted: {sheet.headers[at]}}}' in the profile."
        sheet.warn(message, remedy, where=marked[at] != marked[columns[0]], at=at)
