"""A stock of spares, and the figures of maintainability."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pandas as pd

from relcli.report.document import Block, Column, Document, Fact, Facts, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import short_refs
from relcli.report.views.public_fields import data_of
from relcli.report.views.safety.common import basis_blocks, basis_data, first_rows, mttr_mark, with_joined_refs
from relcli.report.views.summary import alerts, prediction_title
from relcli.safety.maintainability import Maintainability
from relcli.safety.spares import Spares


def spares_document(result: Spares, every_item: bool = False) -> Document:
    return Document(
        title=prediction_title(result._prediction),
        screen=lambda: list(_blocks(result, every_item)),
        report=lambda: list(_blocks(result, in_full=True)),
        data=lambda: {
            **data_of(result),
            "maintainability": _upkeep_data(result.maintainability),
            **basis_data(result._prediction),
        },
        rows=lambda: with_joined_refs(result.items),
        inputs=result._prediction._workings.inputs,
        warnings=result.warnings,
        predictions=(result._prediction,),
    )


def maintainability_document(result: Maintainability) -> Document:
    """For figures that were given with no BOM."""
    return Document(
        title="Maintainability, with exponential repair times",
        screen=lambda: [_upkeep_facts("", result)],
        data=lambda: {
            "complete": result.complete,
            "maintainability": _upkeep_data(result),
            "warnings": result.warnings,
        },
        rows=lambda: pd.DataFrame([_upkeep_data(result)]),
        warnings=result.warnings,
    )


def _blocks(result: Spares, in_full: bool) -> Iterator[Block]:
    yield from alerts(result._prediction)
    marks = {name: " (default)" * (name in result.defaults) for name in ("fleet", "period", "confidence")}
    operating = f", of which {shown(result.operating_h, 'exact')} operating" * (result.operating_h < result.period_h)
    scope = "for the whole list" if result.whole_list else "for each item"
    facts = [
        Fact(
            "Spares", result.total_spares, "in all" + ", at the least" * (not result.complete), "count", headline=True
        ),
        Fact("Fleet", counted(result.fleet, "system") + marks["fleet"]),
        Fact("Period", result.period_h, f"calendar h{marks['period']}{operating}; no resupply", "exact"),
        Fact("Confidence", result.confidence, f"{scope}{marks['confidence']}", "probability"),
        Fact("Whole list", result.list_confidence, "is the chance that no item runs out", "probability"),
    ]
    yield Facts("", facts)
    yield _stock_table(result, in_full)
    yield _upkeep_facts("Maintainability, with exponential repair times", result.maintainability)
    yield from basis_blocks(result._prediction, in_full)


def _stock_table(result: Spares, in_full: bool) -> Table:
    items = result.items
    caveats = items["spares"].isna().map({True: " (unrated)", False: " (incomplete)"}).where(~items["complete"], "")
    items = items.assign(item=items["item"] + caveats)
    columns = [
        Column("item", result.by.capitalize()),
        Column("in_fleet", "In the fleet", "count"),
        Column("expected_failures", "Expected failures", "number"),
        Column("spares", "Spares", "count"),
        Column("confidence", "Confidence", "probability"),
    ]
    if "refs" in items and items["refs"].map(bool).any():
        items["refs"] = items["refs"].map(short_refs)
        columns.insert(1, Column("refs", "Designators"))
    return first_rows("", items, columns, in_full)


def _upkeep_data(result: Maintainability) -> dict[str, Any]:
    return {name: value for name, value in data_of(result).items() if name not in ("complete", "warnings")}


def _upkeep_facts(title: str, result: Maintainability) -> Facts:
    within, mission = shown(result.repair_within_h, "exact"), shown(result.mission_time_h, "exact")
    mark = mttr_mark(result._prediction) if result._prediction and result._mttr_is_the_boms else ""
    tail = f"90 % of repairs within {shown(result.repair_time_90_h)} h, 95 % within {shown(result.repair_time_95_h)} h"
    facts = [
        Fact("MTTR", result.mttr_h, f"h{mark}; {tail}"),
        Fact(f"M({within} h)", result.repaired_within, "is the chance that a repair is done by then", "probability"),
        Fact("Mean down time", result.mean_down_time_h, "h, with any delay and preventive stops"),
        Fact("Availability", result.availability, "from MTBF and MTTR", "probability"),
    ]
    if result.mean_down_time_h != result.mttr_h:
        facts.append(Fact("Operational avail.", result.operational_availability, "with all down time", "probability"))
    facts += [
        Fact(
            "Mission avail.",
            result.mission_availability,
            f"that each repair in {mission} h is done by then",
            "probability",
        ),
        Fact("Equipment avail.", result.equipment_availability, "that the first is, if there is one", "probability"),
        Fact("Inspect every", result.inspection_interval_h, "operating h, for the least cost"),
    ]
    return Facts(title, [fact for fact in facts if fact.value is not None])
