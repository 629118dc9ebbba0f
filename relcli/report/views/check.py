"""A check's verdicts, with the margin and the parts to blame for a miss."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from relcli.gate.result import Check, Verdict
from relcli.parts.notes import NoteKind
from relcli.report.document import Block, Column, Document, Notice, Table
from relcli.report.junit import Case
from relcli.report.numbers import BLANK, Format, counted, is_blank, shown
from relcli.report.views.diff import changes_table
from relcli.report.views.lines import line_columns, records, with_labels
from relcli.report.views.predict import caution_table
from relcli.report.views.safety.derate import derating_tables
from relcli.report.views.summary import alerts, condition_facts, prediction_title

_MOST_LISTED = 10
# Each target's name, its sign, and how its figures are written.
_TARGETS: dict[str, tuple[str, str, Format, str]] = {
    "min_mtbf": ("MTBF", ">=", "number", " h"),
    "max_fit": ("Failure rate", "<=", "number", " FIT"),
    "min_availability": ("Availability", ">=", "probability", ""),
    "min_reliability": ("Reliability", ">=", "probability", ""),
    "max_regression": ("Rate against baseline", "<=", "change", ""),
    "max_unrated": ("Unrated lines", "<=", "count", ""),
    "max_derating_failures": ("Lines past derating", "<=", "count", ""),
}
_MARGIN = "Margin: how far the failure rate may rise, or must fall."
_FIGURE_WORDS = {"mttf_h": " (by MTTF, with no repair)", "mean_up_time_h": " (by mean up time)"}
_STATUS_WORDS = {"met": "met", "missed": "MISSED", "not_shown": "NOT SHOWN"}
_COLUMNS = (
    Column("status", "Result", wrap=True),
    Column("name", "Check", wrap=True),
    Column("value", "Value", "number"),
    Column("limit", "Target", "number"),
    Column("margin", "Margin", "change"),
)


def check_document(check: Check) -> Document:
    prediction = check.prediction
    return Document(
        title=prediction_title(prediction) if prediction else f"{check.subject}: {check.method}",
        screen=lambda: list(_blocks(check)),
        data=lambda: {
            "passed": check.passed,
            "method": check.method,
            "complete": check.complete,
            **{key: getattr(prediction, key) for key in ("handbook", "fit", "mtbf_h", "availability") if prediction},
            "warnings": check.warnings,
            "checks": check.checks,
            "blame": check.blame,
            "changes": check.changes,
            "derating": check.derating.lines if check.derating else None,
            "importance": check.importance,
        },
        rows=lambda: check.checks,
        inputs=check._inputs,
        warnings=check.warnings,
        predictions=(prediction,) if prediction else (),
    )


def junit_cases(check: Check) -> Iterator[Case]:
    for number, verdict in enumerate(check._verdicts):
        words = _words(verdict)
        margin = "" if verdict.margin is None else f", margin {shown(verdict.margin, 'change')}"
        message = f"{words['value']}, target {words['limit']}{margin}" + f"; {verdict.reason}" * bool(verdict.reason)
        blamed = [
            f"{part['short_refs']} {part['part']}: {shown(part['fit'])} FIT, {shown(part['share'], 'percent')}".strip()
            for part in records(_blamed(check, number))
        ]
        yield Case(str(words["name"]), verdict.status == "met", message, blamed)


def _blocks(check: Check) -> Iterator[Block]:
    verdicts, prediction = check._verdicts, check.prediction
    if check.passed:
        yield Notice(f"PASSED: {counted(len(verdicts), 'check')} met.", "good")
    else:
        failed = sum(verdict.status != "met" for verdict in verdicts)
        yield Notice(f"FAILED: {failed} of {counted(len(verdicts), 'check')} not met.", "alert")
    if prediction:
        yield from alerts(prediction)
        if prediction.updated:
            yield Notice("The targets are held against the figures updated with test and field data.")
    reasons = dict.fromkeys(verdict.reason for verdict in verdicts if verdict.reason)
    footnote = f"Not shown, because {'; '.join(reasons)}." if reasons else _MARGIN
    yield Table("", pd.DataFrame([_words(verdict) for verdict in verdicts]), _COLUMNS, footnote)
    yield from _blame_tables(check)
    if derating := check.derating:
        counts = f"{derating.passed:,} passed, {derating.failed:,} failed, {derating.not_checked:,} not checked"
        yield Notice(f"Lines by {derating.title}: {counts}, {derating.no_rule:,} with no rule.")
        yield from derating_tables(derating)
    if check.importance is not None and len(check.importance):
        from relcli.report.views.system import IMPORTANCE_COLUMNS

        yield Table("Most critical items", check.importance, IMPORTANCE_COLUMNS)
    if check.changes is not None and len(check.changes):
        yield changes_table("Changes since the baseline", check.changes, _MOST_LISTED)
    if prediction:
        yield from caution_table(prediction, NoteKind.UNRATED, "Unrated", _MOST_LISTED)
        yield condition_facts(prediction)


def _blame_tables(check: Check) -> Iterator[Table]:
    """Targets on one unit's rate have the same lines to blame, so those are listed once."""
    listed = set()
    for number, verdict in enumerate(check._verdicts):
        measure = "downtime" if verdict.target == "min_availability" else "rate"
        if len(parts := _blamed(check, number)) and (verdict.unit, measure) not in listed:
            listed.add((verdict.unit, measure))
            columns = (*line_columns(parts), Column("fit", "FIT", "number"), Column("share", "Share", "bar"))
            yield Table(f"Most of the {measure} of {verdict.unit or 'the system'}", parts, columns)


def _blamed(check: Check, number: int) -> pd.DataFrame:
    return with_labels(check.blame[check.blame["check"] == number]) if len(check.blame) else check.blame


def _words(verdict: Verdict) -> dict[str, object]:
    name, sign, style, unit = _TARGETS[verdict.target]
    when = "" if verdict.time_h is None else f" at {shown(verdict.time_h, 'exact')} h"
    limit = shown(verdict.limit, "change") if style == "change" else f"{verdict.limit:,.15g}"
    return {
        "status": _STATUS_WORDS[verdict.status],
        "name": f"{verdict.unit}: " * bool(verdict.unit) + name + _FIGURE_WORDS.get(verdict.figure, "") + when,
        "value": BLANK if is_blank(verdict.value) else shown(verdict.value, style) + unit,
        "limit": f"{sign} {limit}{unit}",
        "margin": verdict.margin,
    }
