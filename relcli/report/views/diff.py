"""The changes between two revisions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import pandas as pd

from relcli.prediction.diff import Diff, Revision
from relcli.report.document import Block, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import records, short_refs

_MOST_ON_SCREEN = 20
_COLUMNS = (
    Column("change", "Change"),
    Column("where", "Designators"),
    Column("part", "Part"),
    Column("fit_change", "FIT", "signed"),
    Column("details", "What differs", wrap=True),
)


def diff_document(diff: Diff, every_change: bool = False) -> Document:
    return Document(
        title=f"From {diff.old.name} to {diff.new.name}",
        screen=lambda: list(_blocks(diff, None if every_change else _MOST_ON_SCREEN)),
        report=lambda: list(_blocks(diff, None)),
        data=lambda: {
            "complete": diff.old.complete and diff.new.complete,
            "old": asdict(diff.old),
            "new": asdict(diff.new),
            "fit_change": diff.fit_change,
            "relative_change": diff.relative_change,
            "mtbf_change": diff.mtbf_change,
            "warnings": diff.warnings,
            "changes": diff.changes,
        },
        rows=lambda: diff.changes,
        inputs=diff._inputs,
        warnings=diff.warnings,
    )


def changes_table(title: str, changes: pd.DataFrame, most: int | None) -> Table:
    listed, rest = changes.iloc[:most], changes.iloc[len(changes) if most is None else most :]
    places = ["/".join(filter(None, (change["unit"], short_refs(change["refs"])))) for change in records(listed)]
    footnote = f"and {counted(len(rest), 'more change')}, together {shown(rest['fit_change'].sum(), 'signed')} FIT."
    return Table(title, listed.assign(where=places), _COLUMNS, footnote if len(rest) else "")


def _blocks(diff: Diff, most: int | None) -> Iterator[Block]:
    if not (diff.old.complete and diff.new.complete):
        yield Notice("INCOMPLETE: unrated lines count as 0 FIT here, so the change may be understated.", "alert")
    relative = f"FIT ({shown(diff.relative_change, 'change')}); MTBF {shown(diff.mtbf_change, 'change')}"
    change = Fact("Change", diff.fit_change, relative, "signed", headline=True)
    yield Facts("", [_revision_fact("Old", diff.old), _revision_fact("New", diff.new), change])
    yield changes_table("", diff.changes, most) if len(diff.changes) else Notice("No part differs.")


def _revision_fact(label: str, revision: Revision) -> Fact:
    basis = filter(None, (revision.method, revision.profile, "" if revision.complete else "incomplete"))
    return Fact(label, revision.fit, f"FIT, MTBF {shown(revision.mtbf_h)} h ({', '.join(basis)})")
