"""A derating check: what failed, what could not be checked, and what passed."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from relcli.report.document import Block, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import short_refs
from relcli.report.views.public_fields import data_of
from relcli.report.views.safety.common import first_rows, with_joined_refs
from relcli.report.views.summary import subject_of
from relcli.safety.derating.derate import Derating
from relcli.safety.derating.rules import RATIOS

_NAMING = (Column("row", "Row", "count"), Column("name", "Part"))


def derating_document(result: Derating, every_line: bool = False) -> Document:
    return Document(
        title=f"{subject_of(result._workings)}: derating by {result.title}",
        screen=lambda: list(_blocks(result, every_line)),
        report=lambda: list(_blocks(result, in_full=True)),
        data=lambda: data_of(result),
        rows=lambda: with_joined_refs(_rows(result)),
        inputs=result._inputs,
        warnings=result.warnings,
    )


def derating_tables(result: Derating, in_full: bool = False) -> Iterator[Table]:
    """The failed checks, and the lines that were not checked."""
    failed = result.checks[result.checks["status"] == "failed"]
    if len(failed):
        yield _checks_table("Failed", failed, in_full)
    unchecked = result.lines[result.lines["status"] == "not_checked"]
    if len(unchecked):
        yield first_rows("Not checked", _named(unchecked), (*_NAMING, Column("why", "Why", wrap=True)), in_full)


def _rows(result: Derating) -> pd.DataFrame:
    """A row for each check, and for each line that has none."""
    lines, checks = result.lines, result.checks
    rows = pd.concat([checks, lines[~lines.index.isin(checks.index)]]).sort_index(kind="stable")
    return rows.assign(line_status=lines["status"].reindex(rows.index))


def _blocks(result: Derating, in_full: bool) -> Iterator[Block]:
    if result.failed:
        yield Notice(f"FAILED: {counted(result.failed, 'line')} above a limit.", "alert")
    if not result.complete:
        yield Notice(f"INCOMPLETE: {result.not_checked:,} not checked, {result.no_rule:,} with no rule.", "warning")
    elif not result.failed:
        yield Notice("Every line is within its limits.", "good")
    counts = f"{result.passed:,} passed, {result.failed:,} failed, {result.not_checked:,} not checked"
    facts = [
        Fact("Lines", f"{counts}, {result.no_rule:,} with no rule", headline=True),
        Fact("Rules", result.source or result.rules),
        Fact("Profile", result._workings.settings.profile_name),
    ]
    yield Facts("", [fact for fact in facts if fact.value])
    yield from derating_tables(result, in_full)
    lines = result.lines
    if len(no_rule := _named(lines[lines["status"] == "no_rule"])):
        kinds = no_rule.assign(kind=(no_rule["category"] + " " + no_rule["type"]).str.strip())
        yield first_rows("No rule", kinds, (*_NAMING, Column("kind", "Class")), in_full)
    if len(inferred := lines[(lines["inferred"] != "") & lines["status"].isin(("passed", "failed"))]):
        columns = (*_NAMING, Column("status", "Status"), Column("inferred", "Rating", wrap=True))
        yield first_rows("* Ratings that were only inferred", _named(inferred), columns, in_full)
    if in_full and len(passed := result.checks[result.checks["status"] == "passed"]):
        yield _checks_table("Checks that passed", passed, in_full)


def _named(frame: pd.DataFrame) -> pd.DataFrame:
    names = zip(frame["refs"], frame["part"], strict=True)
    return frame.assign(name=[f"{short_refs(refs)} {part}".strip() for refs, part in names])


def _checks_table(title: str, checks: pd.DataFrame, in_full: bool) -> Table:
    is_ratio, marks = checks["check"].isin(RATIOS), (checks["inferred"] != "").map({True: "*", False: ""})
    places = zip(checks["temperature"], checks["phase"], checks["why"], strict=True)
    frame = _named(checks).assign(
        check=checks["check"].str.replace("_", " ") + marks,
        **{key: list(map(_amount, checks[key], is_ratio)) for key in ("value", "limit")},
        remark=[
            ", ".join(filter(None, (why, _at(degrees), phase and f"in {phase}"))) for degrees, phase, why in places
        ],
    )
    columns = [
        *_NAMING,
        Column("check", "Check"),
        Column("value", "Applied", "number"),
        Column("limit", "Limit", "number"),
    ]
    columns += [Column("remark", "Remark", wrap=True)] * bool(frame["remark"].any())
    return first_rows(title, frame, columns, in_full, "* Against an inferred rating." * bool(marks.any()))


def _amount(value: float, is_ratio: bool) -> str:
    return shown(value, "percent") if is_ratio or pd.isna(value) else f"{value:,.1f} °C"


def _at(degrees: float) -> str:
    return "" if pd.isna(degrees) else f"at {shown(degrees, 'exact')} °C"
