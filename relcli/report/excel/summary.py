"""The Summary sheet, whose figures are formulas over the units and the parts; and the temperature curve."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from relcli.parts.quantities import HOURS_PER_YEAR
from relcli.prediction.predict import Prediction, line_counts
from relcli.prediction.units import SYSTEM
from relcli.report.document import Column, Fact, Heading, Notice, Table
from relcli.report.excel import charts
from relcli.report.excel.cells import ROW, ROW_ABOVE, Formula
from relcli.report.excel.flow import ChartedTable, Item, LiveFact, LiveNotice
from relcli.report.excel.references import PartCells, Scope, UnitCells
from relcli.report.numbers import Format
from relcli.report.views import report_charts as frames
from relcli.report.views.report_basis import conclusions, statements, subject_facts
from relcli.report.views.summary import alerts

FIXED_VALUES = "This sheet holds fixed values, as relcli computed them. They don't follow changes to the workbook."

_UNCHANGED = "These figures are formulas over the sheets of parts and units. They equal what relcli computed."
_CHANGED = "EDITED: these figures no longer equal what relcli computed. Texts and sheets of fixed values don't follow."
_YEAR = f"{HOURS_PER_YEAR:g}"
_SHARE_COLUMNS = (Column("fit", "FIT in system", "number"), Column("share", "Share", "percent"))


def summary_items(scope: Scope, units: UnitCells, parts: PartCells) -> list[Item]:
    prediction = scope.prediction
    return [
        *alerts(prediction),
        Heading("Result"),
        list(_results(scope, units)),
        _edit_notice([scope]),
        list(_settings(scope)),
        Heading("Subject and method"),
        subject_facts(prediction),
        Heading("Findings, as relcli computed them"),
        conclusions(prediction),
        *statements(prediction),
        Heading("Breakdown"),
        _pareto(scope, parts),
        *([_by_unit(scope, units)] if len(prediction.units) else []),
        _by_category(scope, parts),
    ]


def comparison_items(scopes: Sequence[Scope]) -> list[Item]:
    figures = (
        Column("fit", "FIT", "number"),
        Column("mtbf_h", "MTBF, h", "number"),
        Column("availability", "Availability", "probability"),
    )
    rows = [
        {"label": scope.prediction.method, "handbook": scope.prediction.handbook}
        | {"unrated": line_counts(scope.prediction._workings)["unrated"]}
        | {column.key: Formula(f"={scope.name(column.key)}", _figure(scope, column.key)) for column in figures}
        for scope in scopes
    ]
    columns = [Column("label", "Method"), *figures, Column("unrated", "Unrated lines", "count")]
    table = Table("MTBF by method", pd.DataFrame(rows), [*columns, Column("handbook", "Handbook", wrap=True)])
    warned = (
        Notice(f"{scope.prediction.method}: {alert.text}", alert.level)
        for scope in scopes
        for alert in alerts(scope.prediction)
    )
    chart = partial(charts.bars, key="mtbf_h", quantity="MTBF, h")
    return [*warned, ChartedTable(table, chart, charts.bars_height(table)), _edit_notice(scopes)]


def temperature_items(prediction: Prediction) -> list[Item]:
    curve = frames.temperature_frame(prediction)
    columns = (
        Column("temperature", "Ambient, °C", "exact"),
        Column("fit", "FIT", "number"),
        Column("mtbf_h", "MTBF, h", "number"),
    )
    table = Table(frames.TEMPERATURE_TITLE, curve, columns)
    charted = [ChartedTable(table, charts.curve)] if curve["fit"].nunique() > 1 else []
    return [Notice(FIXED_VALUES), Notice(frames.temperature_remark(prediction, curve)), *charted]


def _figure(scope: Scope, key: str) -> Any:
    value = getattr(scope.prediction, key)
    return "none" if value is None else value


def _results(scope: Scope, units: UnitCells) -> Iterator[LiveFact]:
    fit, duty, mission = (scope.name(key) for key in ("fit", "duty_cycle", "mission_time_h"))
    repair = units.prefix + units.cell("repair", SYSTEM)

    def live(key: str, label: str, formula: str, after: str, style: Format = "number") -> LiveFact:
        fact = Fact(label, _figure(scope, key), after, style, headline=key in ("mtbf_h", "fit"))
        return LiveFact(scope.name(key), fact, f"={formula}")

    def per_rate(dividend: str) -> str:
        return f'IF({fit}>0,{dividend}/{fit},"none")'

    yield live("mtbf_h", "MTBF", per_rate("1E9"), "operating hours")
    yield live(
        "fit", "Failure rate", units.prefix + units.cell("fit", SYSTEM), "FIT: failures per 10^9 operating hours"
    )
    yield live("mtbf_years", "MTBF in years", per_rate(f"1E9/{_YEAR}"), "years of operation")
    yield live("fpmh", "Failure rate, FPMH", f"{fit}/1000", "failures per 10^6 operating hours")
    if scope.prediction.duty_cycle < 1:
        yield live("calendar_mtbf_h", "MTBF, calendar", per_rate(f"1E9/{duty}"), "calendar hours")
        yield live("calendar_fit", "Calendar rate", f"{fit}*{duty}", "failures per 10^9 calendar hours")
    yield live("reliability", "Reliability", f"EXP(-{fit}/1E9*{mission})", "at the mission time", "probability")
    annual = f"1-EXP(-{fit}/1E9*{_YEAR}*{duty})"
    yield live("annual_failure_rate", "Annual failure rate", annual, "chance of a failure in a year", "probability")
    yield live("availability", "Availability", f"1/(1+{repair}/1E9)", "MTBF / (MTBF + MTTR)", "probability")
    yield live("mttr_h", "MTTR", per_rate(repair), "hours, weighted by rate")
    yield live("downtime_h_per_year", "Downtime", f"{repair}/(1E9+{repair})*{_YEAR}*{duty}", "hours a year")


def _settings(scope: Scope) -> Iterator[LiveFact]:
    prediction, phases = scope.prediction, scope.prediction._workings.phases
    yield LiveFact(
        scope.name("mission_time_h"), Fact("Mission time", prediction.mission_time_h, "operating hours", "exact")
    )
    yield LiveFact(scope.name("duty_cycle"), Fact("Duty cycle", prediction.duty_cycle, "of calendar time", "percent"))
    if len(phases) > 1:
        names = [scope.name(f"phase_{number + 1}") for number in range(len(phases))]
        for name, phase in zip(names, phases, strict=True):
            yield LiveFact(name, Fact(f"Phase {phase.name}", phase.weight, "of operating time", "percent"))
        total = Fact("All phases", 1.0, "the weights are divided by this", "percent")
        yield LiveFact(scope.name("phases"), total, f"={'+'.join(names)}")


def _edit_notice(scopes: Sequence[Scope]) -> LiveNotice:
    """Whoever receives the workbook sees at once whether it still holds relcli's result."""
    same = []
    for scope in scopes:
        for key in ("fit", "mtbf_h", "mttr_h", "mission_time_h", "duty_cycle"):
            value = getattr(scope.prediction, key) or 0.0
            same.append(f"ABS(N({scope.name(key)})-{value:.15G})<={value * 1e-10:.2G}")
    return LiveNotice(Formula(f'=IF(AND({",".join(same)}),"{_UNCHANGED}","{_CHANGED}")', _UNCHANGED))


def _shares(scope: Scope, frame: pd.DataFrame, rates: Iterable[str]) -> pd.DataFrame:
    """The frame with formulas for `fit` and `share`, which are to be the second and third columns."""
    total = scope.name("fit")
    return frame.assign(
        fit=np.array([Formula(f"={rate}", fit) for rate, fit in zip(rates, frame["fit"], strict=True)]),
        share=np.array([Formula(f'=IF({total}>0,B{ROW}/{total},"")', share) for share in frame["share"]]),
    )


def _pareto(scope: Scope, parts: PartCells) -> ChartedTable:
    top = frames.pareto_frame(scope.prediction)
    rates = (parts.total("fit_in_system", "line", line + 1) for line in top.index.tolist())
    top = _shares(scope, top.assign(fit=top["fit_in_system"]), rates)
    running = f"=N(D{ROW_ABOVE})+N(C{ROW})"
    top["cumulative"] = np.array([Formula(running, share) for share in top["cumulative"].fillna(0)])
    columns = (Column("label", "Line"), *_SHARE_COLUMNS, Column("cumulative", "Cumulative", "percent"))
    footnote = "The rates follow changes; the choice and order of the lines don't."
    table = Table(frames.pareto_title(scope.prediction), top, [*columns, Column("class", "Class")], footnote)
    return ChartedTable(table, charts.pareto, 400)


def _by_unit(scope: Scope, units: UnitCells) -> ChartedTable:
    frame = frames.unit_frame(scope.prediction)
    rates = ("*".join(units.prefix + units.cell(key, unit) for key in ("own_fit", "copies")) for unit in frame.index)
    columns = (Column("label", "Unit"), *_SHARE_COLUMNS)
    table = Table(frames.unit_title(scope.prediction), _shares(scope, frame, rates), columns)
    return ChartedTable(table, charts.bars, charts.bars_height(table))


def _by_category(scope: Scope, parts: PartCells) -> ChartedTable:
    frame = frames.category_frame(scope.prediction)
    # Categories are relcli's own words, so they hold no pattern.
    rates = [parts.total("fit_in_system", "category", f"A{ROW}")] * len(frame)
    columns = (Column("label", "Category"), *_SHARE_COLUMNS)
    table = Table("Failure rate by category", _shares(scope, frame, rates), columns)
    return ChartedTable(table, charts.bars, charts.bars_height(table))
