"""A prediction's chapter of the page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from relcli._progress import report_progress
from relcli.parts.notes import NoteKind
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction
from relcli.report.document import Block, Column, Fact, Facts, Heading, Notice, Table
from relcli.report.html.elements import MAX_TABLE_ROWS
from relcli.report.views import report_basis as basis
from relcli.report.views import report_charts as charts
from relcli.report.views.assumptions import assumption_blocks
from relcli.report.views.explain import line_blocks
from relcli.report.views.lines import NOTE_LABELS, line_name, records, short_refs, with_labels
from relcli.report.views.predict import units_table
from relcli.report.views.report_sources import data_tables, models_table, origins_table
from relcli.report.views.summary import alerts, conditions_text, result_facts

MAX_DERIVATIONS = 2000
PRINTED_DERIVATIONS = 100

_MOST_REFS = 6
_CATEGORY_COLUMNS = (
    Column("label", "Category"),
    Column("parts", "Parts", "count"),
    Column("fit", "FIT", "number"),
    Column("share", "Share", "bar"),
)
_PART_COLUMNS = (
    Column("row", "Row", "count"),
    Column("designators", "Designators"),
    Column("unit", "Unit"),
    Column("class", "Class"),
    Column("part", "Part"),
    Column("remarks", "Remarks"),
    Column("quantity", "Qty", "count"),
    Column("fit_each", "FIT each", "number"),
    Column("fit_in_system", "FIT in system", "number"),
    Column("share", "Share", "bar"),
)


@dataclass(frozen=True)
class LineDerivation:
    name: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class PartsListing:
    """The first rows of `table` have a derivation each, and the first `printed` of those go on paper."""

    table: Table
    derivations: Sequence[LineDerivation]
    printed: int = PRINTED_DERIVATIONS


def analysis(prediction: Prediction) -> Iterator[Block]:
    yield Heading("Result")
    yield from alerts(prediction)
    figures = result_facts(prediction).facts
    yield Facts("", [replace(fact, headline=True, after=fact.after.replace("10^6 ", "10⁶\xa0")) for fact in figures])
    yield Facts("", [Fact("Conditions", conditions_text(prediction._workings)), *basis.conclusions(prediction).facts])
    yield from basis.statements(prediction)
    yield charts.pareto_chart(prediction)
    yield Heading("Subject and method")
    yield basis.subject_facts(prediction)
    yield Heading("Breakdown")
    if len(prediction.units):
        yield charts.unit_chart(prediction)
        footnote = "A unit's figures include its sub-units. Its share is that of all its copies."
        yield replace(units_table(prediction), title="Units", footnote=footnote)
    yield Table("Categories", charts.category_frame(prediction), _CATEGORY_COLUMNS)
    yield from charts.temperature_blocks(prediction)
    yield Heading("Inputs and assumptions")
    yield from assumption_blocks(prediction)
    yield origins_table(prediction._workings)
    if cautions := basis.caution_tables(prediction):
        yield Heading("Lines to review")
        yield from cautions


def evidence(prediction: Prediction) -> Iterator[Block | PartsListing]:
    workings = prediction._workings
    yield Heading("Sources")
    yield models_table(workings)
    yield from data_tables(workings)
    yield Heading("Parts")
    if (count := len(workings.table)) > MAX_DERIVATIONS:
        listed = f"the first {MAX_TABLE_ROWS:,}" if count > MAX_TABLE_ROWS else "all"
        yield Notice(
            f"Of {count:,} lines, ranked by rate, this page lists {listed} and derives the first {MAX_DERIVATIONS:,}. "
            "The result counts every rated line. The Excel report has them all, and relcli explain derives any one.",
            "warning",
        )
    yield _parts_listing(prediction)


def _parts_listing(prediction: Prediction) -> PartsListing:
    workings = prediction._workings
    lines = np.lexsort((~workings.unrated, -workings.fit_in_system))[:MAX_TABLE_ROWS]
    frame = with_labels(parts_frame(workings, lines))
    parts = records(frame)
    frame["designators"] = [short_refs(part["refs"], _MOST_REFS) for part in parts]
    frame["class"] = frame["class"].str.replace("_", " ")
    frame["remarks"] = [_remarks(part["status"], [note["kind"] for note in part["notes"]]) for part in parts]
    columns = [column for column in _PART_COLUMNS if column.format != "text" or frame[column.key].any()]
    derived = list(zip(lines[:MAX_DERIVATIONS].tolist(), parts, strict=False))
    derivations = []
    for done, (line, part) in enumerate(derived):
        report_progress("Deriving the parts", done / len(derived))
        derivations.append(LineDerivation(line_name(part), list(line_blocks(workings, line, part))))
    return PartsListing(Table("", frame, columns), derivations)


def _remarks(status: str, kinds: Sequence[str]) -> str:
    words = [status.replace("_", " ")] * (status != "rated")
    words += [NOTE_LABELS[kind].lower() for kind in kinds if kind != NoteKind.REMARK]
    return ", ".join(dict.fromkeys(words))
