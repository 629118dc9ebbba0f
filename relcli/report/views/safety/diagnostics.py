"""The gain from fault detection, by four models side by side."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import pandas as pd

from relcli.prediction.frames import parts_frame
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import line_columns, with_labels
from relcli.report.views.safety.common import basis_blocks, basis_data, mttr_mark
from relcli.report.views.summary import alerts, subject_of
from relcli.safety.diagnostics import Diagnostics, Figures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MODELS = {
    "plain": "Plain sum of all parts",
    "without": "Without detection",
    "with": "With detection, CNU's method",
    "markov": "With detection, Markov",
}
_STATES = {
    "sound": "All works",
    "blind": "Works, but the checker has failed unnoticed",
    "announced": "A checked part has failed safe, and the checker says so",
    "detected": "Down until the automatic test and a repair",
    "hidden": "Down until the proof test and a repair",
}
_ROLE_COLUMNS = (
    Column("role", "Role"),
    Column("parts", "Parts", "count"),
    Column("fit", "FIT", "number"),
    Column("share", "Share", "bar"),
)


def diagnostics_document(result: Diagnostics, in_full: bool = False) -> Document:
    return Document(
        title=f"{subject_of(result._prediction._workings)}: fault detection, by the four-function model",
        screen=lambda: list(_blocks(result, in_full)),
        report=lambda: list(_blocks(result, in_full=True)),
        data=lambda: _data(result),
        rows=lambda: _frame(result).assign(complete=result.complete),
        inputs=result._prediction._workings.inputs,
        warnings=result.warnings,
        predictions=(result._prediction,),
    )


def _figures(result: Diagnostics) -> dict[str, Figures]:
    return dict(
        zip(_MODELS, (result.plain, result.without_detection, result.with_detection, result.markov), strict=True)
    )


def _frame(result: Diagnostics) -> pd.DataFrame:
    return pd.DataFrame([{"model": name, **asdict(figures)} for name, figures in _figures(result).items()])


def _data(result: Diagnostics) -> dict[str, Any]:
    return {
        "complete": result.complete,
        **{name: asdict(figures) for name, figures in _figures(result).items()},
        "states": result.states,
        "test_interval_h": result.test_interval_h,
        "auto_test_interval_h": result.auto_test_interval_h,
        "coverage": result.coverage,
        "parts_without_role": result.parts_without_role,
        "roles": result.roles,
        **basis_data(result._prediction),
        "warnings": result.warnings,
    }


def _blocks(result: Diagnostics, in_full: bool) -> Iterator[Block]:
    yield from alerts(result._prediction)
    if result.parts_without_role:
        yield Notice(f"{counted(result.parts_without_role, 'part')} with no role counted as unchecked.", "warning")
    models = _frame(result).assign(model=list(_MODELS.values()))
    # Five digits on the screen, as safety cases quote them; a report keeps the number itself.
    if not in_full:
        models["unavailability"] = models["unavailability"].map("{:.4e}".format)
    columns = (
        Column("model", "Model"),
        Column("fit", "FIT", "number"),
        Column("down_time_h", "Down each time, h", "number"),
        Column("unavailability", "Unavailability", "number"),
    )
    footnote = (
        "CNU's method takes the checker as perfect; Markov lets it fail unnoticed and applies the coverage. Neither "
        f"counts an announced fault of a checked part as down, which would add {result.states['announced']:.2e}."
    )
    yield Table("", models, columns, footnote)
    yield Chart("Unavailability", lambda axes: _draw(axes, result))
    yield Table("", result.roles, _ROLE_COLUMNS)
    tests = (
        f"proof test every {shown(result.test_interval_h, 'exact')} h; automatic test every "
        f"{shown(result.auto_test_interval_h, 'exact')} h, with a coverage of {shown(result.coverage, 'percent')}"
    )
    mttr = Fact("MTTR", result._prediction.mttr_h, f"h{mttr_mark(result._prediction)}", "exact")
    yield Facts("", [Fact("Tests", tests), mttr])
    if in_full:
        yield from _details(result)
    yield from basis_blocks(result._prediction, in_full)


def _details(result: Diagnostics) -> Iterator[Table]:
    states = pd.DataFrame({"state": list(_STATES), "means": list(_STATES.values()), "p": list(result.states.values())})
    columns = (Column("state", "State"), Column("means", "Meaning"), Column("p", "Probability", "probability"))
    yield Table("The Markov model in the long run", states, columns)
    if len(result._lines_without_role):
        parts = with_labels(parts_frame(result._prediction._workings, result._lines_without_role))
        yield Table("Lines with parts that have no role", parts, (Column("row", "Row", "count"), *line_columns(parts)))


def _draw(axes: Axes, result: Diagnostics) -> None:
    bars = axes.barh(list(_MODELS.values()), [figures.unavailability for figures in _figures(result).values()])
    axes.bar_label(bars, fmt="%.3g", padding=3)
    axes.invert_yaxis()
    axes.margins(x=0.15)
    axes.set(xlabel="Unavailability" + " (incomplete)" * (not result.complete))
