"""Turning the assemblies of a multi-level BOM into units, with their quantities multiplied down."""

from __future__ import annotations

import numpy as np

from relcli.bom.levels import Structure
from relcli.bom.sheet import Sheet
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable, is_given

_INHERITED = ("environment", "temp", "quality", "mttr")


def nest_units(table: PartsTable, above: Labels) -> None:
    """Put each line's own unit, if it has one, below the unit `above`."""
    units = above.joined(table.labels("unit")).map(lambda path: path.strip("/"))
    table.override("unit", units, Origin.CELL)


def copies_to_count(sheet: Sheet, structure: Structure, stated: Numbers, counts: Numbers) -> Numbers:
    """What each quantity is multiplied by. Some systems have done that already, which the designators give away."""
    above = np.where(structure.parents >= 0, np.nan_to_num(stated[structure.parents], nan=1), 1)
    telling = sheet.keep & (above > 1) & (counts > 0) & (stated > 0)
    if not telling.any() or (stated == counts * above)[telling].mean() <= 0.5:
        return structure.copies
    sheet.warn("the quantities seem to be multiplied down already, so they are taken as totals", "Check them.")
    return np.where(np.isnan(stated), above, 1.0)


def apply_structure(sheet: Sheet, table: PartsTable, structure: Structure, copies: Numbers) -> None:
    """An assembly's own row is no part, unless it has a rate, which then stands for all that is in it."""
    nest_units(table, structure.units)
    table.quantity = table.quantity * copies
    multiplied = (copies > 1) & (table.quantity > 0)
    texts = Labels.of([f"{count:g}" for count in copies.tolist()])
    sheet.note(multiplied, NoteKind.REMARK, texts.map(lambda count: f"the quantity is for {count} copies of its unit"))
    rates = [name for name in table.columns if name.partition("_")[0] in ("fit", "fpmh", "mtbf") and name != "fit_temp"]
    rated = structure.is_assembly & np.any([is_given(table.numbers(name)) for name in rates], axis=0)
    covered = _nearest(structure, rated) >= 0
    absent = _nearest(structure, structure.is_assembly & (table.quantity == 0)) >= 0
    table.quantity = np.where(absent, 0.0, table.quantity)
    sheet.note(absent, NoteKind.REMARK, "not fitted, as its assembly is not")
    sheet.note(covered & ~absent, NoteKind.EXCLUDED, "the rate that is given for its assembly stands for it")
    message = "an assembly has a rate of its own, so the parts in it are excluded"
    sheet.warn(message, "Remove the rate to count them.", where=rated & ~covered)
    for name in (name for name in _INHERITED if name in table.columns):
        values = table.columns[name].values
        setters = _nearest(structure, structure.is_assembly & is_given(values))
        table.fill(name, values.take(setters), Origin.UNIT, where=setters >= 0, evidence="its assembly's row")
    sheet.keep = (sheet.keep & ~structure.is_assembly) | (rated & ~covered)
    count = int(structure.is_assembly.sum())
    sheet.findings.choices.append(f"{count:,} {'assembly' if count == 1 else 'assemblies'}")


def _nearest(structure: Structure, wanted: Mask) -> Indexes:
    """For each line, the nearest of the `wanted` assemblies above it, or -1."""
    found = structure.parents.copy()
    while (climbing := (found >= 0) & ~wanted[found]).any():
        found[climbing] = structure.parents[found[climbing]]
    return found
