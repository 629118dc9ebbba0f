"""The Units sheet: from lines to nested units and the system."""

from __future__ import annotations

import numpy as np

from relcli.prediction.units import SYSTEM, UnitTree
from relcli.prediction.workings import Workings
from relcli.report.excel.book import Sheet
from relcli.report.excel.cells import ROW
from relcli.report.excel.listing import Field, write_listing
from relcli.report.excel.references import UNIT_COLUMNS, PartCells, Scope, UnitCells, unit_letter

_REMARK = (
    "A unit's figures are for one copy, with its sub-units. Quantities in blue can be changed. "
    "The formulas follow the order of the rows, so don't sort them."
)


def write_units(sheet: Sheet, scope: Scope, units: UnitCells, parts: PartCells) -> None:
    fields = _fields(scope, units, parts)
    write_listing(sheet, "Units", _REMARK, [fields[key] for key in UNIT_COLUMNS], frozen=2, filters=False)


def _fields(scope: Scope, units: UnitCells, parts: PartCells) -> dict[str, Field]:
    workings = scope.prediction._workings
    tree, measures, count = workings.tree, workings.measures, units.count
    at = {key: f"{unit_letter(key)}{ROW}" for key in UNIT_COLUMNS}
    fit = np.array([unit.fit for unit in measures])
    total = scope.name("fit")
    ends = _last_descendants(tree)

    def with_sub_units(own: str, key: str) -> list[str]:
        return [f"={own}{_sub_units(units, key, unit, ends[unit])}" for unit in range(count)]

    def column(heading: str, values: np.ndarray, formula: str) -> Field:
        return Field(heading, values.tolist(), "number", formulas=[formula] * count)

    copies = ["", *(f"={at['quantity']}*{units.cell('copies', parent)}" for parent in tree.parents[1:])]
    own_fit = np.bincount(tree.of_line, workings.fit, count)
    repair = tree.sum_up(workings.fit * workings.mttr).tolist()
    own_repair = parts.total("repair", "unit_number", at["number"])
    mtbf = f'=IF({at["fit"]}>0,1E9/{at["fit"]},"none")'
    availability = f'=IF({at["fit"]}>0,1/(1+{at["repair"]}/1E9),"none")'
    availabilities = [unit.availability if unit.fit else "none" for unit in measures]
    shares = fit * tree.copies / (fit[SYSTEM] or np.nan)
    share = f'=IF({total}>0,{at["fit_in_system"]}/{total},"")'
    return {
        "number": Field("No.", list(range(count)), "count", "quiet"),
        "name": Field("Unit", ["System", *tree.names[1:]], looks=["bold"] + [""] * (count - 1)),
        "parent": Field("In unit no.", [None, *tree.parents[1:]], "count", "quiet"),
        "quantity": Field("Quantity", [None, *tree.quantity[1:].tolist()], "count", "input"),
        "copies": Field("Copies in system", tree.copies.tolist(), "count", formulas=copies),
        "own_fit": column("FIT of own lines", own_fit, "=" + parts.total("fit", "unit_number", at["number"])),
        "fit": Field("FIT each", fit.tolist(), "number", "bold", with_sub_units(at["own_fit"], "fit")),
        "mtbf_h": Field("MTBF each, h", [unit.mtbf_h or "none" for unit in measures], "number", "bold", [mtbf] * count),
        "availability": Field("Availability", availabilities, "probability", formulas=[availability] * count),
        "fit_in_system": column("FIT in system", fit * tree.copies, f"={at['fit']}*{at['copies']}"),
        "share": Field("Share of system", shares.tolist(), "bar", formulas=[share] * count),
        "repair": Field("Sum of FIT × MTTR", repair, "number", "quiet", with_sub_units(own_repair, "repair")),
        "status": Field("Status", _statuses(workings)),
    }


def _sub_units(units: UnitCells, key: str, unit: int, last: int) -> str:
    """Only the rows below a unit are named, or the formula would refer to itself."""
    if last == unit:
        return ""
    parents, quantities, values = (units.span(name, unit + 1, last) for name in ("parent", "quantity", key))
    return f"+SUMPRODUCT(({parents}={unit_letter('number')}{ROW})*{quantities}*{values})"


def _last_descendants(tree: UnitTree) -> list[int]:
    ends = list(range(len(tree.names)))
    for unit in reversed(range(1, len(ends))):
        ends[tree.parents[unit]] = max(ends[tree.parents[unit]], ends[unit])
    return ends


def _statuses(workings: Workings) -> list[str]:
    unrated, rated = (workings.tree.sum_up(mask.astype(float)) > 0 for mask in (workings.unrated, workings.rated))
    statuses: list[str] = np.select([unrated & rated, unrated], ["incomplete", "unrated"], "complete").tolist()
    return statuses
