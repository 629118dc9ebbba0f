"""Recognising every line of a table, with the work done once for each distinct text."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np

from relcli._progress import report_progress
from relcli.bom.recognition.clues import MAX_TEXT_LENGTH, SOURCES, Reader
from relcli.bom.recognition.columns import Detail, fill_findings
from relcli.bom.recognition.part import recognise
from relcli.bom.recognition.rules import Rulebook, as_number
from relcli.bom.recognition.schemes import scheme_index
from relcli.bom.recognition.value_column import ValueColumn
from relcli.parts.labels import Labels, Mask, distinct
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

_NUMBER_START = 4
_PREFIX = re.compile(r"[^\d,$?*]{0,40}")
_NO_DIGITS = str.maketrans("", "", "0123456789")
# A digit that can say something: beside a unit, in a part number or package, or in a chip size.
_TELLING_DIGIT = re.compile(
    r"\d(?:[^\d\s,;)]|\ (?:[kKmMGunpµμ]?(?:[VWAFHΩ]|[Bb]it|BIT|[Oo]hm|OHM|Hz|HZ)|[kKxX°]|(?i:pin|pos|way|con))(?![a-rt-z]{2}))"
    r"|[A-Z]{2}-?\d|(?<!\d)(?:0[1-8]0[1-5]|12[01][068]|1812|2010|2512)\b|[^\x00-\x7f]"
)


def recognise_lines(table: PartsTable, books: Sequence[Rulebook]) -> None:
    report_progress("Recognising the parts")
    category, kind = table.labels("category").compact(), table.labels("type").compact()
    value = ValueColumn(table)
    texts = {source: table.labels(source) for source in SOURCES if source in table.columns}
    texts = {source: _shortened(source, cells, category.given, kind.given, books) for source, cells in texts.items()}
    if "value" in texts:
        texts["value"] = value.as_clue(category.given)
    prefixes = _where(~category.given, table.refs, _prefixes)
    first, codes = distinct([category, kind, prefixes, *texts.values()])
    reader = Reader(books)
    rows = zip(*(column.take(first).tolist() for column in (category, kind, prefixes, *texts.values())), strict=True)
    findings = [
        recognise(
            stated,
            stated_type,
            [reader.read(source, cell) for source, cell in zip(texts, cells, strict=True) if cell],
            reader.designator(prefix),
        )
        for stated, stated_type, prefix, *cells in rows
    ]
    fill_findings(table, np.arange(len(table)), codes, findings, _origin)
    value.fill()


def _origin(detail: Detail) -> Origin:
    """A rating that is written in the value, as in 10uF/16V, is the line's own cell."""
    return Origin.CELL if detail.source == "value" and detail.column.startswith("rated_") else Origin.TEXT


def _shortened(source: str, cells: Labels, has_category: Mask, has_type: Mask, books: Sequence[Rulebook]) -> Labels:
    """On lines that say what they are, drop serial numbers and house part numbers, so that such lines become alike."""
    if source in ("description", "hints"):
        return _where(has_category, cells, _without_serials, otherwise=cells)
    if source in ("mpn", "supplier_pn"):
        keep = _without_house_numbers if source == "mpn" else lambda names, _: [""] * len(names)
        return _where(has_category & has_type, cells, lambda names: keep(names, books), otherwise=cells)
    return cells


def _where(
    lines: Mask, cells: Labels, translate: Callable[[list[str]], list[str]], otherwise: Labels | None = None
) -> Labels:
    """`cells` translated on some lines; on the others blank, or `otherwise`."""
    rest = otherwise or Labels.constant("", len(cells))
    if not lines.any():
        return rest
    used = np.zeros(len(cells.names), bool)
    used[cells.codes[lines]] = True
    translated = Labels.of(translate(np.array(cells.names, dtype=object)[used].tolist()))
    return (
        rest.replace(lines, translated.take(np.cumsum(used)[cells.codes] - 1))
        if not lines.all()
        else translated.take(np.cumsum(used)[cells.codes] - 1)
    )


def _prefixes(refs: list[str]) -> list[str]:
    return [_PREFIX.match(ref)[0].rstrip("_-. ") for ref in refs]  # type: ignore[index]


def _without_serials(texts: list[str]) -> list[str]:
    telling = _TELLING_DIGIT.search
    return [text if telling(text, 0, MAX_TEXT_LENGTH) else text.translate(_NO_DIGITS) for text in texts]


def _without_house_numbers(numbers: list[str], books: Sequence[Rulebook]) -> list[str]:
    indexes = [scheme_index(), *(book.numbers for book in books)]
    starts = Labels.of([number[:_NUMBER_START] for number in numbers])
    known = starts.test(lambda start: any(index.may_find(as_number(start)) for index in indexes))
    return [number if keep else "" for number, keep in zip(numbers, known.tolist(), strict=True)]
