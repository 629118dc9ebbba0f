"""A sweep as a table and a plot."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from relcli.prediction.sweep import SEARCHED_TEMPERATURES, Sweep
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import shown
from relcli.report.views.summary import alerts, conditions_text, prediction_title

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_HEADINGS = {"temperature": "Ambient, °C", "stress": "Stress", "environment": "Environment", "quality": "Quality"}


def sweep_document(sweep: Sweep) -> Document:
    prediction = sweep.prediction
    return Document(
        title=prediction_title(prediction),
        screen=lambda: list(_blocks(sweep)),
        data=lambda: {
            "method": prediction.method,
            "handbook": prediction.handbook,
            "complete": bool(sweep.points["complete"].all()),
            "over": sweep.over,
            "shifted": sweep.shifted,
            "highest_temperature": sweep.highest_temperature,
            "warnings": sweep.warnings,
            "points": sweep.points,
        },
        rows=lambda: sweep.points,
        inputs=prediction._workings.inputs,
        warnings=sweep.warnings,
    )


def _blocks(sweep: Sweep) -> Iterator[Block]:
    points = sweep.points
    yield from alerts(sweep.prediction)
    yield Facts("", [Fact("Starting from", conditions_text(sweep.prediction._workings))])
    if sweep.over == "temperature" and "meets_targets" in points:
        yield _highest_notice(sweep.highest_temperature, sweep.prediction.complete)
    yield Chart(f"MTBF against {sweep.over}", lambda axes: _draw(axes, sweep))
    columns = [
        Column(sweep.over, _HEADINGS[sweep.over], "exact" if _is_numeric(sweep) else "text"),
        Column("fit", "FIT", "number"),
        Column("mtbf_h", "MTBF, h", "number"),
        Column("availability", "Availability", "probability"),
        *(Column(key, f"{key.capitalize()} lines", "count") for key in ("unrated", "overstress") if points[key].any()),
    ]
    if "meets_targets" in points:
        points = points.assign(verdict=points["meets_targets"].map({True: "met", False: "missed"}))
        columns.append(Column("verdict", "Targets"))
    yield Table("", points, columns, "Stated temperatures move with the ambient." if sweep.shifted else "")


def _highest_notice(highest: float | None, complete: bool) -> Notice:
    coldest, hottest = SEARCHED_TEMPERATURES
    if highest is None:
        return Notice(f"The targets hold at no ambient from {coldest} to {hottest} °C.", "alert")
    text = f"The targets hold up to an ambient of {shown(highest, 'exact')} °C."
    if highest == hottest:
        text = f"The targets still hold at {hottest} °C, where the search ends."
    return Notice(text, "good") if complete else Notice(f"{text} That is for the rated lines alone.", "warning")


def _is_numeric(sweep: Sweep) -> bool:
    return sweep.over in ("temperature", "stress")


def _draw(axes: Axes, sweep: Sweep) -> None:
    values, mtbf = sweep.points[sweep.over], sweep.points["mtbf_h"].astype(float)
    if _is_numeric(sweep):
        axes.plot(values, mtbf, marker="o")
    else:
        axes.bar(values, mtbf)
    if sweep.highest_temperature is not None and values.min() <= sweep.highest_temperature <= values.max():
        axes.axvline(sweep.highest_temperature, linestyle="--", color="grey", label="Highest that meets the targets")
        axes.legend()
    incomplete = "" if sweep.points["complete"].all() else " (incomplete)"
    axes.set(xlabel=_HEADINGS[sweep.over], ylabel=f"MTBF, h{incomplete}", ylim=(0, None))
    axes.yaxis.set_major_formatter(lambda hours, _: shown(hours, "exact"))
