"""The predicted rate of a BOM, of one of its units, or of some of its parts."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from relcli._errors import InputError, quoted, suggestion
from relcli.files.yaml_file import Location, YamlFile
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.table import REF_SEPARATOR
from relcli.prediction.explain import nearest_designator, with_designator
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings
from relcli.system.blocks.definition import BlockKeys


@dataclass(frozen=True)
class BomRate:
    """`mttr` is weighted by rate. `unrated` and `overstressed` count the lines concerned."""

    fit: float
    mttr: float | None
    source: str
    unrated: int
    overstressed: int


def bom_rate(workings: Workings, keys: BlockKeys, document: YamlFile, location: Location) -> BomRate:
    tree = workings.tree
    unit = SYSTEM if keys.unit is None else tree.find(keys.unit)
    if unit is None:
        remedy = suggestion(keys.unit or "", tree.names[1:]) or "It has no 'unit' column."
        raise InputError(document.problem((*location, "unit"), f"the BOM has no unit {quoted(keys.unit)}", remedy))
    if keys.designators:
        counts = _designated(workings, unit, keys.designators, document, (*location, "designators"))
    else:
        counts = tree.lines_in(unit) * workings.table.quantity * workings.copies / tree.copies[unit]
    chosen = counts > 0
    if not (chosen & workings.rated).any():
        message = f"none of its parts can be rated by {workings.method.name}"
        raise InputError(document.problem(location, message, "`relcli predict --all` gives the reasons."))
    fit = np.where(workings.rated, workings.fit_each * counts, 0.0)
    total = float(fit.sum())
    names = ", ".join(PurePath(bom).name for bom in workings.settings.boms)
    return BomRate(
        fit=total,
        mttr=float(fit @ workings.mttr) / total if total else None,
        source=" ".join(filter(None, (names, keys.unit, *(keys.designators or ()), f"({workings.method.name})"))),
        unrated=int((chosen & workings.unrated).sum()),
        overstressed=int((chosen & workings.noted(NoteKind.OVERSTRESS)).sum()),
    )


def _designated(
    workings: Workings, unit: int, designators: tuple[str, ...], document: YamlFile, location: Location
) -> Numbers:
    """How many parts of each line the designators name: one each, though the line may hold more."""
    table, inside = workings.table, workings.tree.lines_in(unit)
    counts = np.zeros(len(table))
    problems, seen = [], set()
    for index, designator in enumerate(designators):
        lines = np.flatnonzero(with_designator(table, designator) & inside)
        fitted = lines[table.quantity[lines] > 0]
        if designator.casefold() in seen:
            fault = "is named twice", "Keep one."
        elif not len(lines):
            meant = nearest_designator(table, designator)
            fault = "is not in the BOM or unit", f"Did you mean '{meant}'?" if meant else "List them as [U1, C3]."
        elif not len(fitted):
            fault = "is not fitted", "Remove it."
        elif len(fitted) > 1:
            fault = f"is on {len(fitted)} lines of the BOM", "Add 'unit' to say which is meant."
        else:
            listed = len(table.refs[int(fitted[0])].split(REF_SEPARATOR))
            counts[fitted] += max(table.quantity[fitted[0]] / listed, 1)
            seen.add(designator.casefold())
            continue
        problems.append(document.problem((*location, index), f"{quoted(designator)} {fault[0]}", fault[1]))
    if problems:
        raise InputError(*problems)
    return counts
