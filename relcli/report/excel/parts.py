"""The Parts sheet: from factors to the rate of a part and of a line.

A formula names no other row of its sheet, so a reviewer can sort and filter without harm.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace
from typing import Any

import numpy as np
from xlsxwriter.utility import xl_col_to_name

from relcli._errors import LimitError, Problem
from relcli.handbooks.rating import Rating
from relcli.parts.labels import Mask, Numbers
from relcli.prediction.predict import Prediction
from relcli.prediction.workings import Workings
from relcli.report.excel.book import Sheet
from relcli.report.excel.cells import ROW
from relcli.report.excel.listing import FIRST_ROW, HEADER_ROW, MAX_ROWS, Field, write_listing
from relcli.report.excel.references import PartCells, Scope, UnitCells
from relcli.report.views.lines import notes_text
from relcli.report.views.report_charts import UNCLASSIFIED
from relcli.report.views.report_sources import input_texts

# Excel allows 8,192 characters in a formula, and 16,384 columns.
MAX_PHASES = 100
MAX_FACTOR_COLUMNS = 16_000

_PRINTED_WIDTH = 190
_REMARK = (
    "Change a cell in blue, and the rates, the units and the summary follow. A factor in grey only explains another "
    "one. Temperatures, stresses and other inputs are listed further right; to change those, run relcli again."
)


def write_parts(sheet: Sheet, scope: Scope, units: UnitCells) -> PartCells:
    prediction, workings = scope.prediction, scope.prediction._workings
    _refuse_excess(workings)
    printed = _identity(prediction) | _results(prediction)
    for number in range(len(workings.phases)):
        printed |= _phase_fields(workings, number)
    fields = printed | _background(prediction)
    letters = {key: str(xl_col_to_name(column)) for column, key in enumerate(fields)}
    for key, formulas in _formulas(scope, units, {key: f"{letter}{ROW}" for key, letter in letters.items()}).items():
        fields[key] = replace(fields[key], formulas=formulas)
    write_listing(sheet, "Parts", _REMARK, list(fields.values()), frozen=2)
    sheet.page.print_area(HEADER_ROW, 0, FIRST_ROW + len(workings.table) - 1, len(printed) - 1)
    sheet.page.repeat_columns(0, 1)
    sheet.page.fit_to_pages(math.ceil(sum(field.width() for field in printed.values()) / _PRINTED_WIDTH), 0)
    return PartCells(sheet.prefix, len(workings.table), letters)


def _refuse_excess(workings: Workings) -> None:
    factors = sum(len(_factor_names(phase.rating, workings.rated)) for phase in workings.phases)
    sizes = (
        (len(workings.table), MAX_ROWS, "lines"),
        (len(workings.tree.names), MAX_ROWS, "units"),
        (len(workings.phases), MAX_PHASES, "phases"),
        (factors, MAX_FACTOR_COLUMNS, "factors over all phases"),
    )
    for size, limit, noun in sizes:
        if size > limit:
            raise LimitError(Problem(f"a workbook holds at most {limit:,} {noun}, not {size:,}", "Write JSON instead."))


def _identity(prediction: Prediction) -> dict[str, Field]:
    parts = prediction.parts
    texts = zip(parts["value"].tolist(), parts["mpn"].tolist(), parts["description"].tolist(), strict=True)
    fields = {
        "row": Field("Row", parts["row"].tolist(), "count", "quiet"),
        "refs": Field("Designators", [" ".join(refs) for refs in parts["refs"]], widest=20),
        "unit": Field("Unit", parts["unit"].tolist(), widest=20),
        "category": Field("Category", parts["category"].replace("", UNCLASSIFIED).tolist()),
        "part": Field("Part", [value or mpn or description for value, mpn, description in texts], widest=22),
        "status": Field(
            "Status",
            parts["status"].str.replace("_", " ").tolist(),
            looks=np.where(prediction._workings.unrated, "fault", "").tolist(),
        ),
    }
    return {key: field for key, field in fields.items() if key != "unit" or any(field.values)}


def _results(prediction: Prediction) -> dict[str, Field]:
    parts, workings = prediction.parts, prediction._workings
    return {
        "quantity": Field("Qty", parts["quantity"].tolist(), "count", "input"),
        "fit_each": Field(
            "FIT each", parts["fit_each"].tolist(), "number", np.where(workings.unrated, "input", "").tolist()
        ),
        "fit": Field("FIT of line", parts["fit"].tolist(), "number"),
        "fit_in_system": Field("FIT in system", parts["fit_in_system"].tolist(), "number", "bold"),
        "share": Field("Share", parts["share"].tolist(), "bar"),
    }


def _phase_fields(workings: Workings, number: int) -> dict[str, Field]:
    """A phase's factors, each in a column. One of several phases has a rate of its own too."""
    phase, rated = workings.phases[number], workings.rated
    rating, several = phase.rating, len(workings.phases) > 1
    of_phase = f" ({phase.name})" * several
    fields = {}
    if several:
        fields[f"{number}:"] = Field(f"FIT each{of_phase}", _where(rating.fit_each, rated), "number")
    for name in _factor_names(rating, rated):
        in_equation = np.zeros(len(rated), np.intp)
        for group in rating.groups:
            in_equation[group.lines] = name in group.model.equation.factors
        looks = np.array(["quiet", "input"], object)[in_equation].tolist()
        fields[f"{number}:{name}"] = Field(name + of_phase, _where(rating.factor(name), rated), "number", looks)
    return fields


def _factor_names(rating: Rating, rated: Mask) -> list[str]:
    """Those of the most lines first, so that the first screen is the fullest; last, those that no equation uses."""
    groups = [group for group in rating.groups if rated[group.lines].any()]
    used = {name for group in groups for name in group.model.equation.factors}
    lines: Counter[str] = Counter()
    for group in groups:
        lines.update(dict.fromkeys(group.factors, len(group.lines)))
    return sorted(lines, key=lambda name: (name not in used, -lines[name]))


def _background(prediction: Prediction) -> dict[str, Field]:
    parts, workings = prediction.parts, prediction._workings
    texts = {"model": "Model", "source": "Source", "section": "Section"}
    described = {"type": "Type", "mpn": "Part number", "manufacturer": "Manufacturer", "description": "Description"}
    described |= {"package": "Package", "file": "File"}
    fields = {key: Field(heading, parts[key].tolist()) for key, heading in texts.items()}
    for number, phase in enumerate(workings.phases):
        heading = f"Inputs ({phase.name})" if len(workings.phases) > 1 else "Inputs"
        fields[f"inputs {number}"] = Field(heading, input_texts(phase.rating), widest=90)
    fields["notes"] = Field("Notes", [notes_text(notes) for notes in parts["notes"]], widest=60)
    fields |= {key: Field(heading, parts[key].tolist()) for key, heading in described.items()}
    repair = np.where(workings.rated, workings.fit * workings.mttr, np.nan)
    return {key: field for key, field in fields.items() if any(field.values)} | {
        "mttr": Field("MTTR, h", workings.mttr.tolist(), "exact", "input"),
        "repair": Field("FIT × MTTR", repair.tolist(), "number", "quiet"),
        "copies": Field("Copies of unit", workings.copies.tolist(), "count", "quiet"),
        "unit_number": Field("Unit no.", workings.tree.of_line.tolist(), "count", "quiet"),
        "line": Field("Line no.", list(range(1, len(parts) + 1)), "count", "quiet"),
    }


def _formulas(scope: Scope, units: UnitCells, at: dict[str, str]) -> dict[str, list[str]]:
    """`at` holds each column's cell in the row at hand."""
    workings = scope.prediction._workings
    rated, total = workings.rated, scope.name("fit")
    formulas = {
        f"{number}:": _rate_formulas(phase.rating, rated, at, number) for number, phase in enumerate(workings.phases)
    }
    if len(workings.phases) == 1:
        formulas = {"fit_each": formulas["0:"]}
    else:
        terms = "+".join(f"{scope.name(f'phase_{number + 1}')}*{at[key]}" for number, key in enumerate(formulas))
        formulas["fit_each"] = _either(rated, f"=({terms})/{scope.name('phases')}", "")
    results = {
        "fit": f"{at['quantity']}*{at['fit_each']}",
        "fit_in_system": f"{at['fit']}*{at['copies']}",
        "share": f'IF({total}>0,{at["fit_in_system"]}/{total},"")',
        "repair": f"{at['fit']}*{at['mttr']}",
    }
    # A line with no rate stays blank until a reviewer types one in.
    for key, text in results.items():
        formulas[key] = _either(rated, f"={text}", f'=IF(ISNUMBER({at["fit_each"]}),{text},"")')
    copies = f"=INDEX({units.prefix}{units.span('copies', 0, units.count - 1)},{at['unit_number']}+1)"
    return formulas | {"copies": [copies] * len(rated)}


def _rate_formulas(rating: Rating, rated: Mask, at: dict[str, str], number: int) -> list[str]:
    formulas = np.full(len(rated), "", object)
    for group in rating.groups:
        if len(lines := group.lines[rated[group.lines]]):
            model = group.model
            text = model.equation.with_names({name: at[f"{number}:{name}"] for name in model.equation.factors})
            text = "".join(text.split())
            formulas[lines] = f"={text}" if model.fit_per_unit == 1 else f"=({text})*{model.fit_per_unit:.15g}"
    return list(formulas)


def _either(mask: Mask, when_true: str, when_false: str) -> list[str]:
    return [when_true if chosen else when_false for chosen in mask.tolist()]


def _where(values: Numbers, wanted: Mask) -> list[Any]:
    """None, which leaves a cell unwritten, in place of NaN and of what is not wanted."""
    cells = np.full(len(values), None, object)
    kept = wanted & ~np.isnan(values)
    cells[kept] = values[kept].tolist()
    return list(cells)
