"""A target split over units, with each unit's margin."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Table
from relcli.report.numbers import shown
from relcli.report.views.public_fields import data_of
from relcli.report.views.safety.common import basis_blocks, basis_data, mttr_mark
from relcli.report.views.summary import alerts, prediction_title
from relcli.safety.allocate import Allocation

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SPLITS = {"equal": "equally, copy by copy", "weight": "by weight", "rate": "by predicted rate"}
_COLUMNS = (
    Column("name", "Unit"),
    Column("copies", "Qty", "count"),
    Column("share", "Share", "percent"),
    Column("budget_mtbf_h", "Budget MTBF, h", "number"),
    Column("budget_fit", "Budget FIT", "number"),
    Column("fit", "FIT", "number"),
    Column("margin", "Margin", "change"),
    Column("status", "Budget"),
)
_MOST_BARS = 30


def allocation_document(result: Allocation, in_full: bool = False) -> Document:
    return Document(
        title=prediction_title(result._prediction),
        screen=lambda: list(_blocks(result, in_full)),
        report=lambda: list(_blocks(result, in_full=True)),
        data=lambda: data_of(result) | basis_data(result._prediction),
        rows=lambda: result.units,
        inputs=result._prediction._workings.inputs,
        warnings=result.warnings,
        predictions=(result._prediction,),
    )


def _blocks(result: Allocation, in_full: bool) -> Iterator[Block]:
    yield from alerts(result._prediction)
    facts = [
        Fact("Target", _target_text(result)),
        Fact("Budget", result.budget_fit, f"FIT, split {_SPLITS[result.by]}", headline=True),
        Fact("Predicted", result.fit, f"FIT; margin {shown(result.margin, 'change')}", headline=True),
    ]
    yield Facts("", facts)
    units = result.units.assign(status=result.units["status"].str.replace("_", " "))
    yield Table("", units, _COLUMNS, "For one copy. The margin is how far its rate may rise, or must fall.")
    yield Chart("Budget and predicted rate", lambda axes: _draw(axes, result))
    yield from basis_blocks(result._prediction, in_full)


def _target_text(result: Allocation) -> str:
    limit, chance = shown(result.limit, "exact"), shown(result.limit, "probability")
    repair = f"each unit's MTTR{mttr_mark(result._prediction)}"
    return {
        "min_mtbf": f"an MTBF of at least {limit} h",
        "max_fit": f"at most {limit} FIT",
        "min_availability": f"an availability of at least {chance}, with {repair}",
        "min_reliability": f"a reliability of at least {chance} at {shown(result.time_h, 'exact')} h",
    }[result.target]


def _draw(axes: Axes, result: Allocation) -> None:
    units = result.units.nsmallest(_MOST_BARS, "margin").sort_index()
    places = np.arange(len(units))
    axes.barh(places - 0.2, units["budget_fit"], 0.4, label="Budget", color="lightgrey")
    axes.barh(places + 0.2, units["fit"], 0.4, label="Predicted" + " (incomplete)" * (not result.complete))
    axes.set_yticks(places, units["name"])
    axes.invert_yaxis()
    axes.set(xlabel="FIT of one copy")
    axes.legend()
