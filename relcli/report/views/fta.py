"""A fault-tree analysis for people and for programs."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from relcli.report.document import Block, Chart, Column, Document, Drawing, Fact, Facts, Heading, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.text import printable
from relcli.report.views.fta_drawing import page_drawings
from relcli.system.fault_tree.analysis import FaultTreeAnalysis
from relcli.system.fault_tree.tables import MAX_CUT_SET_ORDER, MinimalCutSets

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_EVENTS_ON_SCREEN = 12
_EVENTS_IN_CHART = 12
_LONGEST_CHART_LABEL = 30
_LONGEST_COUNT = 10**18
_LARGEST_JSON_NUMBER = 10**300

_IMPORTANCE_COLUMNS = (
    Column("name", "Event"),
    Column("probability", "Probability", "number"),
    Column("birnbaum", "Birnbaum", "number"),
    Column("fussell_vesely", "Fussell-Vesely", "number"),
    Column("raw", "RAW", "number"),
    Column("rrw", "RRW", "number"),
)
_DEFINITIONS = (
    "With P1 and P0 the top event's probability P when the event is certain and when it is impossible: "
    "Birnbaum = P1 - P0, Fussell-Vesely = (P - P0)/P, RAW = P1/P, RRW = P/P0."
)
_NOT_COHERENT = (
    "This tree negates some events, so it may not be coherent. A cut set causes the top event when no other event has "
    "occurred; it does not say which others must not occur, and its probability is only that of its own events."
)
_AVERAGED = (
    "Not exact: each proof-tested event is taken at its average, which understates the probability where redundant "
    "items are tested together. Give --time for a moment, or use `relcli system` for the exact average."
)


def fta_document(analysis: FaultTreeAnalysis, every_event: bool = False) -> Document:
    return Document(
        title=f"Fault tree: {analysis.name or analysis.inputs[0].name}",
        screen=lambda: list(_screen(analysis, None if every_event else _EVENTS_ON_SCREEN)),
        report=lambda: list(_report(analysis)),
        data=lambda: _data(analysis),
        rows=lambda: _rows(analysis),
        inputs=analysis.inputs,
        warnings=analysis.warnings,
    )


def _screen(analysis: FaultTreeAnalysis, most: int | None) -> Iterator[Block]:
    yield from _summary(analysis)
    if analysis.cut_sets:
        yield from _cut_set_blocks(analysis.cut_sets, analysis.coherent)
    if _has_importance(analysis):
        yield _shortened(Table("Importance", analysis.events, _IMPORTANCE_COLUMNS, _DEFINITIONS), most)
    if most is None or (not _has_importance(analysis) and not analysis.cut_sets and 0 < len(analysis.events) <= most):
        yield _events_table(analysis, with_descriptions=False)


def _report(analysis: FaultTreeAnalysis) -> Iterator[Block]:
    yield from _summary(analysis)
    if len(curve := analysis._curve()):
        yield Chart("Probability of the top event", partial(_draw_curve, curve))
    yield Heading("The tree")
    pages, remarks = page_drawings(analysis)
    yield from (Notice(remark, "warning") for remark in remarks)
    yield from (Drawing(title, svg) for title, svg in pages)
    if analysis.cut_sets:
        yield Heading("Cut sets")
        yield from _cut_set_blocks(analysis.cut_sets, analysis.coherent)
    if _has_importance(analysis):
        yield Heading("Importance")
        if analysis.probability and len(analysis.events):
            yield Chart("Events of greatest Fussell-Vesely importance", partial(_draw_importance, analysis.events))
        yield Table("Importance of each event", analysis.events, _IMPORTANCE_COLUMNS, _DEFINITIONS)
    yield Heading("Inputs")
    yield _events_table(analysis, with_descriptions=True)


def _summary(analysis: FaultTreeAnalysis) -> Iterator[Block]:
    if not analysis.complete:
        yield Notice("Incomplete: a BOM has unrated lines, so the rates of some events are too low.", "alert")
    if not analysis.exact:
        yield Notice(_AVERAGED, "warning")
    label = analysis._tree.gates[analysis.top].label
    # Four digits, as elsewhere, are too few to check one tool against another.
    figure = (
        shown(analysis.probability, "probability") if analysis.probability > 0.9999 else f"{analysis.probability:.6g}"
    )
    method = "binary decision diagram (BDD), " + ("exact" if analysis.exact else "on average probabilities")
    size = f"{counted(len(analysis.events), 'basic event')}, {counted(analysis.gates, 'gate')}"
    facts = [
        Fact("Top event", f"{analysis.top}: {label}" if label else analysis.top),
        Fact("Probability", figure, _when(analysis), headline=True),
        Fact("Method", method),
        Fact("Size", f"{size}, {counted(analysis.bdd_nodes, 'BDD node')}"),
    ]
    if states := [f"{name} = {str(state).lower()}" for name, state in analysis.house_events.items()]:
        facts.append(Fact("House events", ", ".join(states)))
    yield Facts("", facts)


def _when(analysis: FaultTreeAnalysis) -> str:
    if not analysis._time_dependent:
        return "" if analysis.time_h is None else "at any time"
    return "in the long run" if analysis.time_h is None else f"at {shown(analysis.time_h, 'exact')} h"


def _events_table(analysis: FaultTreeAnalysis, with_descriptions: bool) -> Table:
    columns = [*_IMPORTANCE_COLUMNS[:2], Column("source", "From", wrap=True)]
    if with_descriptions and any(analysis.events["description"]):
        columns.insert(1, Column("description", "Description", wrap=True))
    return Table("Basic events", analysis.events, columns)


def _shortened(table: Table, most: int | None) -> Table:
    if most is None or len(table.frame) <= most:
        return table
    footnote = f"and {len(table.frame) - most:,} more; --all lists them. {table.footnote}"
    return Table(table.title, table.frame.head(most), table.columns, footnote)


def _cut_set_blocks(sets: MinimalCutSets, coherent: bool) -> Iterator[Block]:
    facts = [Fact("In all", _count_text(sets.count))]
    if sets.max_order:
        facts.append(Fact(f"Up to order {sets.max_order}", _count_text(sets.count_in_limit)))
    orders = [f"{_count_text(count)} of order {order}" for order, count in sets.by_order.items()]
    if beyond := sets.count_in_limit - sum(sets.by_order.values()):
        orders.append(f"{_count_text(beyond)} above order {MAX_CUT_SET_ORDER}")
    yield Facts("Minimal cut sets", [*facts, *([Fact("By order", "; ".join(orders))] if orders else [])])
    if len(listed := sets.likeliest):
        columns = [Column("probability", "Probability", "number"), Column("order", "Order", "count")]
        columns += [Column("share", "Of the top", "percent")] if coherent else []
        table = listed.assign(events=[_joined(names) or "(no event is needed)" for names in listed["events"]])
        title = "Cut sets, likeliest first" if len(listed) == sets.count else f"The {len(listed):,} likeliest"
        title += f" up to order {sets.max_order}" if sets.count_in_limit < sets.count else ""
        yield Table(title, table, [*columns, Column("events", "Events", wrap=True)])
    if not coherent:
        yield Notice(_NOT_COHERENT, "warning")


def _joined(names: tuple[str, ...]) -> str:
    return ", ".join(names)


def _count_text(count: int) -> str:
    return f"{count:,}" if count < _LONGEST_COUNT else f"{Decimal(count):.5e}"


def _has_importance(analysis: FaultTreeAnalysis) -> bool:
    return "birnbaum" in analysis.events


def _draw_curve(curve: pd.DataFrame, axes: Axes) -> None:
    axes.plot(curve["time_h"], curve["probability"])
    axes.set(xlabel="Time, h", ylabel="Probability", xlim=(0, None), ylim=(0, None))
    axes.grid(alpha=0.3)


def _draw_importance(events: pd.DataFrame, axes: Axes) -> None:
    first = events.head(_EVENTS_IN_CHART)
    labels = [printable(name)[:_LONGEST_CHART_LABEL] for name in first["name"]]
    bars = axes.barh(range(len(first)), first["fussell_vesely"], tick_label=labels)
    axes.bar_label(bars, [shown(value) for value in first["fussell_vesely"]], padding=3)
    axes.invert_yaxis()
    axes.margins(x=0.15)
    axes.set_xlabel("Share of the top event's probability that goes if the event can't occur")


def _data(analysis: FaultTreeAnalysis) -> dict[str, Any]:
    plain = ("name", "top", "probability", "complement", "time_h", "method", "exact", "complete", "coherent")
    data = {key: getattr(analysis, key) for key in (*plain, "gates", "bdd_nodes", "house_events")}
    if sets := analysis.cut_sets:
        data["cut_sets"] = {
            "count": _json_count(sets.count),
            "max_order": sets.max_order,
            "count_in_limit": _json_count(sets.count_in_limit),
            "by_order": {order: _json_count(count) for order, count in sets.by_order.items()},
            "likeliest": sets.likeliest,
        }
    events = analysis.events
    if _has_importance(analysis):
        # JSON has no infinity, and a bare null could as well be 0/0.
        events = events.assign(raw_infinite=np.isinf(events["raw"]), rrw_infinite=np.isinf(events["rrw"]))
    return {**data, "events": events, "warnings": analysis.warnings}


def _json_count(count: int) -> int | str:
    return count if count < _LARGEST_JSON_NUMBER else _count_text(count)


def _rows(analysis: FaultTreeAnalysis) -> pd.DataFrame:
    """One table: the top event, the basic events, and any cut sets."""
    label = analysis._tree.gates[analysis.top].label
    source = "BDD, exact" if analysis.exact else "BDD, on average probabilities"
    source += "" if analysis.complete else ", incomplete"
    top = {"kind": "top", "name": analysis.top, "description": label, "source": source}
    frames = [pd.DataFrame([{**top, "probability": analysis.probability}]), analysis.events.assign(kind="event")]
    if analysis.cut_sets:
        listed = analysis.cut_sets.likeliest
        frames.append(listed.drop(columns="events").assign(kind="cut_set", name=list(map(_joined, listed["events"]))))
    return pd.concat([frame for frame in frames if len(frame)], ignore_index=True)
