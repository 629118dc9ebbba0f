"""A demonstration test plan, for people."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import pandas as pd

from relcli.life.plan import LifePlan
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.life.common import one_row
from relcli.report.views.public_fields import data_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_HEADINGS = {"mtbf": "True MTBF, h", "ltfr": "True rate, % per 1,000 h", "reliability": "True reliability"}
_MOST_BOUNDARIES_SHOWN = 30


def plan_document(plan: LifePlan) -> Document:
    charts = [Chart("Operating characteristic", partial(_draw_curve, plan))]
    if plan.boundaries is not None:
        charts.insert(0, Chart("Sequential test", partial(_draw_boundaries, plan.boundaries)))
    kind = "Sequential test" if plan.sequential else "Test"
    return Document(
        title=f"{kind} to demonstrate {_level_text(plan, plan.requirement)}",
        screen=lambda: list(_screen(plan, _MOST_BOUNDARIES_SHOWN)),
        report=lambda: [*_screen(plan, None), *charts],
        data=lambda: data_of(plan),
        rows=lambda: one_row(data_of(plan)) if plan.boundaries is None else plan.boundaries,
        warnings=plan.warnings,
    )


def _level_text(plan: LifePlan, level: float) -> str:
    if plan.measure == "mtbf":
        return f"an MTBF of {shown(level, 'exact')} h"
    if plan.measure == "ltfr":
        return f"a rate of {shown(level, 'exact')} % per 1,000 h"
    return f"a reliability of {level:.12g}" + (f" at {shown(plan.time, 'exact')} h" if plan.time else "")


def _screen(plan: LifePlan, most: int | None) -> Iterator[Block]:
    yield Facts("", list(_size_facts(plan)))
    yield Facts("", list(_risk_facts(plan)))
    if plan.boundaries is not None:
        limits = (
            Column("reject_up_to", "Reject up to, h", "number"),
            Column("accept_from", "Accept from, h", "number"),
        )
        listed = plan.boundaries.iloc[:most]
        more = len(plan.boundaries) - len(listed)
        footnote = f"and {more:,} more; --format csv lists them." if more else ""
        yield Table(
            "Decisions, by total unit-hours", listed, (Column("failures", "Failures", "count"), *limits), footnote
        )
    columns = [
        Column("value", _HEADINGS[plan.measure], "probability" if plan.measure == "reliability" else "number"),
        Column("acceptance", "Chance to pass", "percent"),
        *([Column("expected_hours", "Expected unit-hours", "number")] if plan.sequential else []),
    ]
    yield Table("Operating characteristic", plan.operating_characteristic, columns)


def _size_facts(plan: LifePlan) -> Iterator[Fact]:
    at_most = " at most" if plan.sequential else ""
    if plan.units:
        yield Fact("Units", plan.units, format="count", headline=True)
    if plan.duration:
        yield Fact("Each for", plan.duration, f"h{at_most}", headline=True)
    if plan.total_hours:
        yield Fact("In all", plan.total_hours, f"unit-hours{at_most}", headline=not plan.units)
    if plan.sequential:
        yield Fact(
            "Fixed length", plan.sequential["fixed_length_hours"], "unit-hours would meet the risks that were asked for"
        )
    else:
        failures = f"at most {counted(plan.allowed_failures, 'failure')}" if plan.allowed_failures else "no failures"
        yield Fact("Pass with", failures, headline=True)
    if plan.acceleration != 1:
        yield Fact("Acceleration", plan.acceleration, "(the hours are those in the test)", "exact")
    if plan.measure != "mtbf" and plan.mtbf_h:
        yield Fact("Same as", f"an MTBF of {shown(plan.mtbf_h)} h at a constant rate")
    life = "" if not plan.total_hours else "constant rate; " if plan.shape == 1 else f"Weibull shape {plan.shape:g}; "
    yield Fact("Model", life + ("failed units are replaced (Poisson)" if plan.replace else "no replacement (binomial)"))


def _risk_facts(plan: LifePlan) -> Iterator[Fact]:
    yield Fact("Consumer's risk", 100 * plan.consumer_risk, f"% that {_level_text(plan, plan.requirement)} passes")
    if plan.good is None or plan.producer_risk is None:
        yield Fact("Producer's risk", "give --good, or read it from the operating characteristic")
    else:
        yield Fact("Producer's risk", 100 * plan.producer_risk, f"% that {_level_text(plan, plan.good)} fails")


def _draw_curve(plan: LifePlan, axes: Axes) -> None:
    curve = plan.operating_characteristic
    axes.plot(curve["value"], curve["acceptance"], marker="o", markersize=3)
    axes.axvline(plan.requirement, color="C3", linestyle="--", linewidth=1, label="Requirement")
    if plan.good is not None:
        axes.axvline(plan.good, color="C2", linestyle="--", linewidth=1, label="Good")
    scale = "log" if plan.measure == "mtbf" and curve["value"].max() > 30 * curve["value"].min() else "linear"
    axes.set(xlabel=_HEADINGS[plan.measure], ylabel="Chance to pass", ylim=(0, 1), xscale=scale)
    axes.legend()


def _draw_boundaries(boundaries: pd.DataFrame, axes: Axes) -> None:
    rejects = boundaries.dropna(subset="reject_up_to")
    times, failures = [0, *rejects["reject_up_to"]], [rejects["failures"].iloc[0], *rejects["failures"]]
    axes.step(times, failures, where="pre", color="C3", label="Reject on or above")
    axes.step(boundaries["accept_from"], boundaries["failures"], where="post", color="C2", label="Accept on or below")
    axes.set(xlabel="Total unit-hours", ylabel="Failures", xlim=(0, None))
    axes.locator_params(axis="y", integer=True)
    axes.legend()
