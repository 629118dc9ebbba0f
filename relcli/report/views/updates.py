"""A prediction's updates from laboratory tests and field data."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import pandas as pd

from relcli.report.document import Block, Column, Fact, Facts, Notice, Table
from relcli.report.numbers import shown

if TYPE_CHECKING:
    from relcli.prediction.updates import Update, Updates


def update_blocks(updates: Updates | None) -> Iterator[Block]:
    """To follow the handbook's own result."""
    if updates is None:
        return
    measures, level = updates.measures, f"{shown(100 * updates.confidence, 'exact')} %"
    mission = (
        f"at {shown(measures.mission_time_h, 'exact')} h; availability {shown(measures.availability, 'probability')}"
    )
    facts = [
        Fact("MTBF", measures.mtbf_h, f"h = {shown(measures.mtbf_years)} years", headline=True),
        Fact(
            "Failure rate", measures.fit, f"FIT; the handbook alone gives {shown(updates.handbook_fit)}", headline=True
        ),
        Fact("Reliability", measures.reliability, mission, "probability"),
    ]
    if updates.fit_ucl is not None:
        facts.insert(2, Fact("Upper limit", updates.fit_ucl, f"FIT at {level} confidence"))
    yield Facts("Updated with test and field data" + " (incomplete)" * (not updates.complete), facts)
    columns = (
        Column("subject", "Subject", wrap=True),
        Column("cases", "Method", wrap=True),
        Column("failures", "Failures", "count"),
        Column("hours", "Hours", "number"),
        Column("prior_fit", "Prior FIT", "number"),
        Column("fit", "Updated FIT", "number"),
        Column("fit_ucl", f"{level} limit", "number"),
    )
    alone = "With no prior, the updated rate is the data's upper 95 % limit."
    footnote = alone * any(not step.uses_prior for step in updates.steps)
    yield Table("", pd.DataFrame([_step_row(step) for step in updates.steps]), columns, footnote)
    yield from (Notice(warning, "warning") for warning in updates.warnings)


def update_data(updates: Updates | None) -> dict[str, Any] | None:
    if updates is None:
        return None
    return {
        "complete": updates.complete,
        **asdict(updates.measures),
        "handbook_fit": updates.handbook_fit,
        "confidence": updates.confidence,
        "fit_ucl": updates.fit_ucl,
        "steps": [asdict(step) | {"mtbf_h": step.mtbf_h} for step in updates.steps],
        "warnings": updates.warnings,
    }


def _step_row(step: Update) -> dict[str, Any]:
    return {
        "subject": step.subject,
        "cases": ", ".join(dict.fromkeys(entry.case for entry in step.evidence)),
        "failures": step.failures,
        "hours": step.hours,
        "prior_fit": step.prior_fit if step.uses_prior else None,
        "fit": step.fit,
        "fit_ucl": step.fit_ucl,
    }
