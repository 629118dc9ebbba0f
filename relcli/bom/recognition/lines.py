"""Recognising every line of a table, with the work done once for each distinct text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from relcli._progress import report_progress
from relcli.bom.recognition.clues import SOURCES
from relcli.bom.recognition.figure_columns import fill_figures
from relcli.bom.recognition.findings import fill_findings
from relcli.bom.recognition.part import recognise
from relcli.bom.recognition.reader import Reader
from relcli.bom.recognition.rules import Rulebook
from relcli.bom.recognition.stand_ins import stand_ins
from relcli.bom.recognition.stated import adds_nothing
from relcli.bom.recognition.value_column import fill_values, is_bare_number
from relcli.parts.labels import Labels, Mask, distinct
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

_PREFIX = re.compile(r"[^\d,$?*]*")
_LONGEST_PREFIX = 40


def recognise_lines(table: PartsTable, books: Sequence[Rulebook]) -> None:
    report_progress("Recognising the parts")
    category, kind = table.labels("category").compact(), table.labels("type").compact()
    columns = {source: stand_ins(source, table.labels(source), books) for source in SOURCES if source in table.columns}
    texts = {
        source: column.cells.replace(adds_nothing(source, column.cells, category, kind, books), "")
        for source, column in columns.items()
    }
    if "value" in columns:
        # With no category, a bare 555 may be an IC.
        is_bare = columns["value"].cells.test(is_bare_number)
        texts["value"] = texts["value"].replace(is_bare & category.given, "1")
    keys = [category, kind, _prefixes(table.refs, ~category.given), *texts.values()]
    first, codes = distinct(keys)
    reader = Reader(books)
    findings = [
        recognise(
            stated,
            stated_type,
            [reader.read(source, cell) for source, cell in zip(texts, cells, strict=True) if cell],
            reader.designator(prefix),
        )
        for stated, stated_type, prefix, *cells in zip(*(key.take(first).tolist() for key in keys), strict=True)
    ]
    fill_findings(table, np.arange(len(table)), codes, findings, Origin.TEXT)
    fill_figures(table, codes, findings, columns)
    if "value" in columns:
        fill_values(table, columns["value"], is_bare)


def _prefixes(refs: Labels, lines: Mask) -> Labels:
    """A designator counts only on `lines`."""
    if not lines.any():
        return Labels.constant("", len(refs))
    heads = Labels.of([ref.rstrip("0123456789") for ref in refs.names])
    prefixes = Labels.of([_PREFIX.findall(head[:_LONGEST_PREFIX])[0].rstrip("_-. ") for head in heads.names])
    return prefixes.take(heads.codes[refs.codes]).replace(~lines, "")
