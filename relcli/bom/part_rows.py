"""Telling the rows that are parts from titles, totals, notes and the wrapped ends of other rows."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from enum import Enum, auto
from functools import cached_property

import numpy as np

from relcli._errors import quoted
from relcli.bom.designators import count_listed, designator_likeness, starts_with_designator
from relcli.bom.header_words import word_list
from relcli.bom.not_fitted_words import is_whole_phrase
from relcli.bom.sheet import Sheet
from relcli.files.grid import ERROR_CELLS
from relcli.files.headings import header_key
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

_NOT_OF_THE_PART = ("ref", "quantity", "level", "notes", "hints", "ignore", "dnp", "fitted", "unit", "manufacturer")
_TOTAL_OF = re.compile(
    r"(?:grand|sub|board|bom|order)?(?:total|gesamt|summe)s?"
    r"(?:no|of|all|per|number|unique|fitted|qty|quantity|parts?|components?|count|costs?|price|amount|items?|lines?"
    r"|board|pcb|bom|usd|eur|fit|rate|failure|mtbf|menge|preis|ht|ttc|\d)*+"
)
_COUNT_OF = re.compile(
    r"(?:(?:number|no|count)of|unique|distinct|fitted|anzahl(?:der)?|nombrede)++"
    r"(?:parts|components|items|lines|bauteile|composants)|(?:parts?|components?|items?|line)count"
)
_COMMENTED_OUT = re.compile(r"#[A-Za-z]")
_TOTAL_STEMS = ("total", "sum", "somme", "gesamt", "итого", "计", "計", "总", "계", "총")
_TOTAL_STEM = re.compile("|".join(_TOTAL_STEMS))
_TOTAL_LAST = re.compile(
    r"(?:[^\W\d]++ ){1,2}(?:sub)?total\W*+|\w{0,6}(?:[合小总]计|[合小]計|[합소]계)\W*+", re.IGNORECASE
)
_PLAIN_START = re.compile(r"[A-Za-z]{1,4}\d++(?:[,; ]|$)")
_HEADING_WORDS = re.compile(r"\b(?:parts?|components?|items?|list|section|the|following|below|are)\b|[-=#]", re.I)


class _Row(Enum):
    PART = auto()
    TEXT = auto()
    UNSURE = auto()
    TOTAL = auto()
    WRAPPED = auto()
    ALTERNATIVE = auto()


def find_part_rows(sheet: Sheet, stated: Numbers) -> tuple[Mask, Mask]:
    """Skip the rows that are no parts, and join wrapped ones.

    Returns the lines below a heading such as "DNP", and the skipped rows that may be parts after all.
    """
    _skip_merged_rows(sheet)
    _skip_commented_rows(sheet)
    sorter = _Sorter(sheet, stated)
    kinds = {line: sorter.kind(line) for line in np.flatnonzero(sheet.keep & ~sorter.plainly_parts()).tolist()}
    sorter.join_wrapped()
    kinds |= dict.fromkeys(sorter.headings_with_sums(kinds), _Row.TEXT)

    def rows(*wanted: _Row) -> Mask:
        return sheet.mask(line for line, kind in kinds.items() if kind in wanted)

    sheet.keep = sheet.keep & ~rows(_Row.WRAPPED)
    sheet.skip(rows(_Row.TEXT, _Row.UNSURE, _Row.TOTAL, _Row.ALTERNATIVE))
    remedy = "If it is a part of its own, give it a quantity."
    sheet.warn("skipped as another source for the part above", remedy, where=rows(_Row.ALTERNATIVE))
    return _below_not_fitted_heading(sheet, rows(_Row.TEXT, _Row.UNSURE)), rows(_Row.UNSURE)


def report_skipped(sheet: Sheet, doubtful: Mask) -> None:
    example = quoted(" ".join(filter(None, sheet.grid.row(int(np.argmax(doubtful))))))
    sheet.warn(f"skipped for lack of a quantity: {example}", "If it is a part, give it one.", where=doubtful)


def _skip_commented_rows(sheet: Sheet) -> None:
    """In a file that is written by hand, #R2 is a line that was commented out."""
    if sheet.canonical and sheet.has_hash(0):
        cells = sheet.cells(0)
        commented = cells.test(_COMMENTED_OUT.match) & ~cells.isin(*ERROR_CELLS) & sheet.keep
        sheet.warn("skipped as a comment", "Remove the # if it is a part.", where=commented)
        sheet.skip(commented)


def _skip_merged_rows(sheet: Sheet) -> None:
    """Rows that share one merged designator cell, or with no designators one quantity, are one part."""
    shared = np.zeros(len(sheet), bool)
    for at, below in sheet.grid.merged.items():
        if at == sheet.column("ref"):
            shared |= below
        elif at == sheet.column("quantity"):
            shared |= below & ~sheet.text("ref").given
    message = "skipped, as its designators or quantity are merged with those of the row above"
    sheet.warn(message, "Unmerge them if it is a part of its own.", where=shared & sheet.keep)
    sheet.skip(shared)


class _Sorter:
    """Most rows are plainly parts, and are passed as whole columns. The others are looked at in order."""

    def __init__(self, sheet: Sheet, stated: Numbers) -> None:
        self._sheet, self._stated = sheet, stated
        self._refs, self._counts = sheet.text("ref"), sheet.text("quantity")
        self._facts = sheet.columns(*(role for role in sheet.roles if role not in _NOT_OF_THE_PART))
        self._has_refs = self._refs.given
        self._counted = bool((~np.isnan(stated)).mean() > 0.3)
        self._listed = bool(self._has_refs.mean() > 0.3)
        self._numberings = [sheet.grid.columns[at] for at in sheet.unassigned()[:2]]
        self._sum = np.nansum(stated)
        self._no_parts: dict[int, int] = {}
        self._wrapped: dict[int, list[int]] = {}
        self._room: dict[int, float] = {}

    @cached_property
    def _filled(self) -> Indexes:
        """The number of facts on each row."""
        filled = np.zeros(len(self._sheet), np.intp)
        for at in self._facts:
            filled += self._sheet.cells(at).given
        return filled

    def plainly_parts(self) -> Mask:
        sheet, counted = self._sheet, ~np.isnan(self._stated)
        described = sheet.mask(())
        for at in self._facts:
            if not described.all():
                described |= sheet.cells(at).given
        if self._counted:
            plain = described & counted
        elif self._listed:
            plain = described & self._refs.test(_PLAIN_START.match)
        else:
            plain = (self._filled > 1) | (described & sheet.canonical)
        labelled = self._stated * 2 == self._sum
        unlisted = np.flatnonzero(plain & ~self._has_refs)
        for at in {0, *sheet.columns("description", "value", "mpn", "unit", "category")}:
            labelled[unlisted] |= _may_be_labels(sheet.grid.columns[at][unlisted].tolist())
        labelled |= _may_be_labels(self._refs.names)[self._refs.codes]
        return np.asarray(plain & ~labelled)

    def kind(self, line: int) -> _Row:
        kind = self._judge(line)
        if kind is not _Row.PART:
            self._no_parts[line] = self._above(line) if kind in (_Row.WRAPPED, _Row.ALTERNATIVE) else -1
        if kind is _Row.WRAPPED:
            self._wrapped.setdefault(self._above(line), []).append(line)
        return kind

    def headings_with_sums(self, kinds: Mapping[int, _Row]) -> list[int]:
        """Rows such as "Resistors, 12", if there are several and each has the sum of the parts below it."""
        words = [
            line
            for line, kind in kinds.items()
            if kind is _Row.PART and not self._filled[line] and not starts_with_designator(self._refs[line])
        ]
        if len(words) < 2:
            return []
        no_parts = [line for line, kind in kinds.items() if kind is not _Row.PART]
        counted = np.where(self._sheet.keep & ~self._sheet.mask(no_parts + words), np.nan_to_num(self._stated), 0)
        return words if (np.add.reduceat(counted, words) == self._stated[words]).all() else []

    def join_wrapped(self) -> None:
        sheet = self._sheet
        for at in sheet.columns("ref", "description", "value", "symbol", "notes") if self._wrapped else ():
            texts = sheet.cells(at).to_array()
            is_ref = at == sheet.column("ref")
            for line, others in self._wrapped.items():
                ends = [self._wrapped_refs(other) if is_ref else self._wrapped_text(other, at) for other in others]
                texts[line] = " ".join(filter(None, [texts[line], *ends]))
            sheet.rewrite(at, Labels.of(texts))

    def _judge(self, line: int) -> _Row:
        cells = [cell for cell in self._sheet.grid.row(line) if cell]
        ref, facts = self._refs[line], int(self._filled[line])
        if not self._counts[line] and self._continues(line):
            return _Row.WRAPPED
        if cells[0].startswith(("#", "//")) and cells[0][1:2] in " #/" and not designator_likeness(ref):
            return _Row.TEXT
        if starts_with_designator(ref) and (facts or self._counts[line] or _is_plain_list(ref)):
            return _Row.PART
        is_count = not facts and _COUNT_OF.fullmatch(header_key(cells[0]))
        if is_count or any(map(_is_total, cells[:3])) or (self._sheet.canonical and _is_total(ref)):
            return _Row.TOTAL
        is_label = cells[0].endswith((":", "：")) and facts < 3 and (len(cells) < 3 or np.isnan(self._stated[line]))
        if is_label or not any(map(str.isalnum, "".join(cells))):
            return _Row.TEXT
        if np.isnan(self._stated[line]):
            return self._judge_uncounted(line, cells)
        if self._is_named(line):
            return _Row.PART
        is_sum = self._stated[line] * 2 == self._sum and self._is_named(line - 1)
        return _Row.PART if facts and not is_sum else _Row.TOTAL

    def _judge_uncounted(self, line: int, cells: list[str]) -> _Row:
        sheet, ref, facts = self._sheet, self._refs[line], int(self._filled[line])
        sources = sum(bool(sheet.cells(at)[line]) for at in sheet.columns("mpn", "supplier_pn"))
        if not facts:
            is_name = bool(ref) and len(cells) > 1 and " " not in ref and not self._counted
            return _Row.PART if is_name else _Row.TEXT
        if sheet.canonical and (len(cells) > 1 or not self._listed):
            return _Row.PART
        is_regular = self._counted or self._listed
        if is_regular and not ref and not self._counts[line] and facts == sources and self._is_amid_parts(line):
            return _Row.ALTERNATIVE
        if is_regular and len(cells) == 1:
            return _Row.UNSURE if self._is_amid_parts(line) and not sheet.grid.columns[0][line] else _Row.TEXT
        if self._counts[line] or facts > 1 or sources or not (self._counted or (self._listed and not ref)):
            return _Row.PART
        return _Row.UNSURE if self._is_amid_parts(line) else _Row.TEXT

    def _is_named(self, line: int) -> bool:
        """Whether a row with a quantity has any words at all; a bare sum has none."""
        return any(any(map(str.isalpha, cell)) for cell in self._sheet.grid.row(line) if cell != self._counts[line])

    def _above(self, line: int) -> int:
        """The part that a row lies directly below, or -1."""
        above = self._no_parts.get(line - 1, line - 1)
        return above if above >= 0 and self._sheet.keep[above] else -1

    def _is_amid_parts(self, line: int) -> bool:
        rows = self._sheet.grid.rows
        return self._above(line) >= 0 and rows[line] - rows[line - 1] == 1

    def _continues(self, line: int) -> bool:
        """A report wraps a long list of designators onto rows of their own."""
        above, more = self._above(line), self._wrapped_refs(line)
        if above < 0 or not more or not self._refs[above]:
            return False
        last = self._wrapped_refs(self._wrapped[above][-1]) if above in self._wrapped else self._refs[above]
        if above not in self._room:
            self._room[above] = self._stated[above] - count_listed(self._refs[above])
        room, alone = self._room[above], not self._filled[line] or not self._refs[line]
        if last.endswith((",", ";", "-")):
            wrapped = room > 0 or (np.isnan(room) and alone)
        else:
            unnumbered = any(column[above].isdecimal() and not column[line] for column in self._numberings)
            wrapped = room >= count_listed(more) and (alone or unnumbered) and designator_likeness(more) > 0.3
        if wrapped:
            self._room[above] -= count_listed(more)
        return bool(wrapped)

    def _wrapped_refs(self, line: int) -> str:
        """They are in the designators' column or, after too few tabs, alone in another."""
        cells = [cell for cell in self._sheet.grid.row(line) if cell]
        return self._refs[line] or (cells[0] if len(cells) == 1 and designator_likeness(cells[0]) > 0.5 else "")

    def _wrapped_text(self, line: int, at: int) -> str:
        return self._sheet.cells(at)[line] if self._refs[line] else ""


def _is_plain_list(text: str) -> bool:
    """A footnote may start with a designator too."""
    return designator_likeness(text) > 0.3 and not any(word.isalpha() and word.islower() for word in text.split())


def _may_be_labels(texts: Sequence[str]) -> Mask:
    """The texts that may be such as "Total", "Components:" or a comment."""
    whole = "\n".join(texts).lower() + "\n"
    if not any(stem in whole for stem in (*_TOTAL_STEMS, ":\n", "：\n", "# ")):
        return np.zeros(len(texts), bool)
    labels = {text for text in set(texts) if text.endswith((":", "：")) or text.startswith("# ") or _is_total(text)}
    return np.fromiter(map(labels.__contains__, texts), bool, len(texts))


def _is_total(text: str) -> bool:
    if not _TOTAL_STEM.search(text[:80].lower()):
        return False
    key = header_key(text)
    return (
        bool(_TOTAL_LAST.fullmatch(text))
        or key in map(header_key, word_list("totals"))
        or bool(_TOTAL_OF.fullmatch(key))
    )


def _below_not_fitted_heading(sheet: Sheet, headings: Mask) -> Mask:
    """A section runs to the next heading, or to the first blank row after its parts."""
    below = np.zeros(len(sheet), bool)
    rows = sheet.grid.rows
    for heading in np.flatnonzero(headings).tolist():
        cells = [cell for cell in sheet.grid.row(heading) if cell]
        if len(cells) > 1 or not any(map(is_whole_phrase, (cells[0], _HEADING_WORDS.sub("", cells[0][:200]).strip()))):
            continue
        started = False
        for line in range(heading + 1, len(sheet)):
            if headings[line] or (started and rows[line] - rows[line - 1] > 1):
                break
            below[line] = sheet.keep[line]
            started |= bool(below[line])
    sheet.note(below, NoteKind.REMARK, "not fitted, by the heading above it")
    sheet.warn("read as not fitted, by the heading above", "Check that the section ends there.", where=below)
    return below
