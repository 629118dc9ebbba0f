"""An acceleration factor, or a fit across stress levels, for people."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from relcli.life.accelerate import AcceleratedFit, Acceleration
from relcli.life.laws import CONDITIONS
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Table
from relcli.report.numbers import shown
from relcli.report.views.life.common import (
    bounds_facts,
    data_fact,
    measure_blocks,
    measure_rows,
    one_row,
    titled,
)
from relcli.report.views.life.paper import Paper
from relcli.report.views.public_fields import data_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LEVELS_DRAWN = 12
_UNITS = {condition.name: condition.unit for condition in CONDITIONS}
_SYMBOLS = {"ea": "Ea, eV", "exponent": "n", "humidity_exponent": "m", "halvings": "halvings"}
_LAW_COLUMNS = (Column("law", "Law"), Column("equation", "Life varies as"), Column("symbol", "With"))


def acceleration_document(result: Acceleration | AcceleratedFit) -> Document:
    if isinstance(result, Acceleration):
        return Document(
            title="Acceleration factor",
            screen=lambda: list(_factor_screen(result)),
            data=lambda: data_of(result),
            rows=lambda: one_row(data_of(result)),
            warnings=result.warnings,
        )
    family = result._distribution.family.title
    chart = Chart(titled(result._inputs, f"{family} probability plot by stress level"), partial(_draw, result))
    return Document(
        title=titled(result._inputs, f"accelerated {family} life, by maximum likelihood"),
        screen=lambda: list(_fit_screen(result)),
        report=lambda: [*_fit_screen(result), chart],
        data=lambda: data_of(result),
        rows=lambda: _fit_rows(result),
        inputs=result._inputs,
        warnings=result.warnings,
    )


def _terms_table(result: Acceleration | AcceleratedFit, *columns: Column) -> Table:
    terms = result.terms.assign(symbol=result.terms["coefficient"].map(_SYMBOLS))
    footnote = "" if result.temp_exponent is None else f"Eyring's a is {result.temp_exponent:g}."
    return Table("", terms, (*_LAW_COLUMNS, Column("value", "Value", "number"), *columns), footnote)


def _factor_screen(result: Acceleration) -> Iterator[Block]:
    facts = [Fact("Factor", result.factor, "(life in use over life in the test)", headline=True)]
    if result.use_hours is not None:
        facts.append(Fact("In use", result.use_hours, f"h for {shown(result.test_hours, 'exact')} h in the test"))
    if result.rate_factor is not None:
        facts.append(Fact("Hazard ratio", result.rate_factor, f"at the same age, for a shape of {result.shape:g}"))
    yield Facts("", facts)
    levels = (Column("use", "Use", "exact"), Column("test", "Test", "exact"))
    yield _terms_table(result, *levels, Column("factor", "Factor", "number"))


def _fit_screen(result: AcceleratedFit) -> Iterator[Block]:
    yield _terms_table(result, Column("lower", "Lower", "number"), Column("upper", "Upper", "number"))
    yield from measure_blocks(result, result.unit, f"In use: {_use_text(result)}")
    spread = result._distribution.family.spread_name
    columns = (
        *(Column(name, name.title(), "exact") for name in result.terms["condition"]),
        Column("units", "Units", "count"),
        Column("failures", "Failed", "count"),
        Column("factor", "Factor", "number"),
        Column("median", "Median", "number"),
        Column("own_median", "Own median", "number"),
        *([Column("own_shape", f"Own {spread}", "number")] if spread else []),
    )
    footnote = "'Own' is a fit to that level alone. If it strays far, the common model doesn't hold."
    yield Table("In the test", result.levels, columns, footnote)
    yield Facts("", [data_fact(result.counts, result.unit), *bounds_facts(result, result.confidence)])


def _fit_rows(result: AcceleratedFit) -> pd.DataFrame:
    rows = measure_rows(result)
    terms = result.terms.rename(columns={"coefficient": "quantity", "value": "estimate"})[rows.columns]
    return pd.concat([terms, rows])


def _use_text(result: AcceleratedFit) -> str:
    return _conditions_text(dict(zip(result.terms["condition"], result.terms["use"], strict=True)))


def _conditions_text(levels: dict[Any, Any]) -> str:
    return ", ".join(
        f"{levels[name]:g} {unit}" if unit else f"{name} {levels[name]:g}"
        for name, unit in _UNITS.items()
        if name in levels
    )


def _draw(result: AcceleratedFit, axes: Axes) -> None:
    drawn = result.levels.nlargest(_MOST_LEVELS_DRAWN, "failures").sort_index()
    levels = [result._level_points(level) for level in drawn.index]
    paper = Paper(axes, result._distribution, np.concatenate([failed for _, failed, _ in levels]), result.unit)
    for at, ((times, failed, distribution), row) in enumerate(zip(levels, drawn.to_dict("records"), strict=True)):
        paper.points(times, failed, color=f"C{at % 7 + 1}")
        paper.line(distribution, color=f"C{at % 7 + 1}", linewidth=1, label=_conditions_text(row))
    paper.line(result._distribution, color="C0", label=f"In use: {_use_text(result)}")
    paper.band(result, result.confidence, "C0")
    paper.finish()
