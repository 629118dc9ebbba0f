"""A system's figures, each with what it assumes and how it was found."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pandas as pd

from relcli.report.document import Block, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import Format, counted, shown
from relcli.report.views.system_charts import curve_charts
from relcli.system.figures import FIGURES
from relcli.system.result import SystemResult

_TOP_ROWS = 8

_BLOCK_COLUMNS = (
    Column("name", "Block"),
    Column("fit", "FIT", "number"),
    Column("mttr_h", "MTTR, h", "exact"),
    Column("proof_test_h", "Test, h", "exact"),
    Column("source", "From", wrap=True),
)
IMPORTANCE_COLUMNS = (
    Column("name", "Item"),
    Column("unreliability", "Unreliability", "number"),
    Column("birnbaum", "Birnbaum", "number"),
    Column("criticality", "Criticality", "percent"),
    Column("long_run_criticality", "In downtime", "percent"),
)
_PHASE_COLUMNS = (
    Column("name", "Phase"),
    Column("duration_h", "Lasts, h", "exact"),
    Column("end_h", "Ends at, h", "exact"),
    Column("reliability", "Reliability", "probability"),
    Column("failure", "Lost in it", "number"),
)
_STATE_COLUMNS = (
    Column("name", "State", wrap=True),
    Column("system", "System"),
    Column("at_time", "At the time", "probability"),
    Column("long_run", "Long run", "probability"),
)
_CRITICALITY = "Criticality is the share of the system's failures, or of its downtime, that hangs on the item."


def system_document(result: SystemResult, everything: bool = False) -> Document:
    return Document(
        title=f"{result.name}: {result.kind}",
        screen=lambda: [*_summary(result), *_tables(result, None if everything else _TOP_ROWS)],
        report=lambda: [*_summary(result), *_drawings(result), *curve_charts(result), *_tables(result, None)],
        data=lambda: _data(result),
        rows=lambda: result.figures.assign(complete=result.complete),
        inputs=result.inputs,
        warnings=result.warnings,
    )


def _data(result: SystemResult) -> dict[str, Any]:
    head = (
        "name",
        "kind",
        "method",
        "exact",
        "complete",
        "time_h",
        *FIGURES,
        "reasons",
        "limits",
        "confidence",
        "seed",
    )
    tables = ("figures", "blocks", "importance", "states", "phases")
    return {key: getattr(result, key) for key in (*head, *tables, "notes", "warnings")}


def _summary(result: SystemResult) -> Iterator[Block]:
    if not result.complete:
        yield Notice("INCOMPLETE: a BOM has unrated lines, so the true figures are worse than these.", "alert")
    figures, at = _Figures(result), f"at {shown(result.time_h, 'exact')} h"
    title = "To the first down state" if result._model.own_chain else "With no repair during the mission"
    facts = [
        *figures.fact("Reliability", "reliability", at, "probability", headline=True),
        *figures.fact("Unreliability", "unreliability"),
        *figures.fact("MTTF", "mttf_h", "h", headline=True),
    ]
    yield Facts(title, facts)
    facts = [
        *figures.fact("Availability", "availability", "in the long run", "probability", headline=True),
        *figures.fact("Unavailability", "unavailability"),
        *figures.fact("Downtime", "downtime_h_per_year", "h a year"),
        *figures.fact("Failure frequency", "failure_frequency_per_h", "per h"),
        *figures.fact("Mean up time", "mean_up_time_h", "h"),
        *figures.fact("Mean down time", "mean_down_time_h", "h"),
        *figures.fact("Point availability", "point_availability", at, "probability"),
    ]
    if not result._model.own_chain:
        facts += figures.fact("MTTF with repair", "mttf_with_repair_h", "h")
        facts += figures.fact("R(t) with repair", "reliability_with_repair", at, "probability")
    if facts:
        yield Facts("With repair", facts)
    yield Facts("", [Fact("Method", _method_text(result))])
    yield from map(Notice, result.notes)


class _Figures:
    """A reason is given once, for the first figure that it rules out."""

    def __init__(self, result: SystemResult) -> None:
        self._result = result
        self._reasons: set[str] = set()

    def fact(
        self, label: str, name: str, after: str = "", style: Format = "number", headline: bool = False
    ) -> list[Fact]:
        result = self._result
        if (reason := result.reasons.get(name)) is not None:
            repeated = reason in self._reasons
            self._reasons.add(reason)
            return [] if repeated else [Fact(label, f"none: {reason}")]
        if name in result.limits:
            low, high = (shown(limit, style) for limit in result.limits[name])
            after = f"{after} (simulated: {low} to {high})".lstrip()
        return [Fact(label, getattr(result, name), after, style, headline)]


def _method_text(result: SystemResult) -> str:
    chain = result._model.own_chain
    method = f"{result.method} of {counted(len(chain.chain), 'state')}" if chain and result.exact else result.method
    if result.exact:
        return f"{method}; exact"
    counts = sorted(set(result.figures["runs"].dropna().tolist()))
    runs = " to ".join(dict.fromkeys(shown(count, "count") for count in (counts[0], counts[-1])))
    confidence = shown(result.confidence, "percent").replace(".0", "")
    return f"{method}; NOT exact where marked as simulated: {runs} runs, seed {result.seed}, {confidence} limits"


def _tables(result: SystemResult, most: int | None) -> Iterator[Table]:
    blocks, states = result.blocks, result.states
    blocks = blocks.assign(
        source=blocks["source"].where(blocks["complete"].astype(bool), blocks["source"] + ", INCOMPLETE")
    )
    states = states.assign(system=states["up"].map({True: "up", False: "down"}))
    chain = result._model.own_chain
    likeliest = f"These are the likeliest of {len(chain.chain):,}." if chain and len(chain.chain) > len(states) else ""
    yield from _table("Phases", result.phases, _PHASE_COLUMNS, None)
    yield from _table("States", states, _STATE_COLUMNS, most, likeliest)
    yield from _table("Blocks", blocks, _BLOCK_COLUMNS, most)
    yield from _table("Importance", result.importance, IMPORTANCE_COLUMNS, most, _CRITICALITY)


def _table(
    title: str, frame: pd.DataFrame, columns: tuple[Column, ...], most: int | None, footnote: str = ""
) -> Iterator[Table]:
    """Without the columns that are empty."""
    if len(frame):
        more = f"and {len(frame) - most:,} more; --all lists them. " if most and len(frame) > most else ""
        filled = [column for column in columns if frame[column.key].notna().any()]
        yield Table(title, frame.iloc[:most], filled, (more + footnote).strip())


def _drawings(result: SystemResult) -> Iterator[Block]:
    from relcli.report.views.system_diagram import block_diagram
    from relcli.report.views.system_states import state_diagram

    model = result._model
    if chain := model.own_chain:
        yield state_diagram(chain)
    else:
        titles = [f"Phase {phase.name}" for phase in model.plant.phases] or ["Block diagram"]
        yield from map(block_diagram, titles, model.outlines)
