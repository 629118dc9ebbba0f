"""A life table or a Kaplan-Meier estimate, for people."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from relcli.life.ranks import POSITIONS
from relcli.life.table import KINDS, LifeTable
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Table
from relcli.report.views.life.common import data_fact, percent, titled, with_unit
from relcli.report.views.public_fields import data_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_ROWS_SHOWN = 200
_COLUMNS = (
    Column("time", "Time", "exact"),
    Column("at_risk", "At risk", "exact"),
    Column("failures", "Failed", "count"),
    Column("reliability", "R", "probability"),
    Column("lower", "Lower", "probability"),
    Column("upper", "Upper", "probability"),
    Column("density", "Density", "number"),
    Column("hazard", "Hazard", "number"),
)


def table_document(table: LifeTable) -> Document:
    title = titled(table._inputs, KINDS[table.kind])
    return Document(
        title=title,
        screen=lambda: list(_screen(table)),
        report=lambda: [Chart(title, partial(_draw, table)), *_screen(table)],
        data=lambda: data_of(table),
        rows=lambda: table.rows,
        inputs=table._inputs,
        warnings=table.warnings,
    )


def _screen(table: LifeTable) -> Iterator[Block]:
    more = len(table.rows) - _MOST_ROWS_SHOWN
    footnote = f"and {more:,} more; --format csv lists them." if more > 0 else ""
    columns = [column for column in _COLUMNS if column.key in table.rows]
    yield Table("", table.rows.head(_MOST_ROWS_SHOWN), columns, footnote)
    facts = [data_fact(table.counts, table.unit)]
    if "lower" in table.rows:
        facts.append(Fact("Bounds", f"{percent(table.confidence)} two-sided, by Greenwood's formula on ln(-ln R)"))
    if table.kind == "life-table":
        facts.append(Fact("Rows", "Each is the interval that ends at its time."))
    if table.positions:
        facts.append(Fact("Positions", POSITIONS[table.positions][0]))
    yield Facts("", facts)


def _draw(table: LifeTable, axes: Axes) -> None:
    rows, stepped = table.rows, table.kind == "kaplan-meier"
    style = {"drawstyle": "steps-post"} if stepped else {"marker": "o", "markersize": 4}
    axes.plot([0, *rows["time"]], [1, *rows["reliability"]], label="Reliability", **style)
    if "lower" in rows:
        label = f"{percent(table.confidence)} bounds"
        axes.fill_between(
            rows["time"], rows["lower"], rows["upper"], step="post" if stepped else None, alpha=0.15, label=label
        )
    axes.set(xlabel=with_unit("Time", table.unit), ylabel="Reliability", xlim=(0, None))
    axes.legend()
