"""Recognising every line of a table, with the work done once for each distinct text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from relcli._progress import report_progress
from relcli.bom.recognition.clues import SOURCES, Reader
from relcli.bom.recognition.columns import Detail, fill_findings
from relcli.bom.recognition.part import is_own_cell, recognise
from relcli.bom.recognition.rules import Rulebook
from relcli.bom.recognition.serials import translated, without_serials
from relcli.bom.recognition.value_column import ValueColumn
from relcli.parts.labels import Labels, distinct
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

_PREFIX = re.compile(r"[^\d,$?*]{0,40}")


def recognise_lines(table: PartsTable, books: Sequence[Rulebook]) -> None:
    report_progress("Recognising the parts")
    category, kind = table.labels("category").compact(), table.labels("type").compact()
    value = ValueColumn(table)
    texts = {source: table.labels(source) for source in SOURCES if source in table.columns}
    if "value" in texts:
        texts["value"] = value.as_clue(category.given)
    texts = {source: without_serials(source, cells, category.given, books) for source, cells in texts.items()}
    prefixes = Labels.constant("", len(table)).replace(
        ~category.given, translated(table.refs, ~category.given, _prefixes)
    )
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
    return Origin.CELL if is_own_cell(detail) else Origin.TEXT


def _prefixes(refs: list[str]) -> list[str]:
    return [_PREFIX.match(ref)[0].rstrip("_-. ") for ref in refs]  # type: ignore[index]
