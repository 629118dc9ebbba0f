"""Laying the conditions of units, the command line and the profile under the lines' own inputs."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.reference import ambients_of
from relcli.parts.labels import Labels
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.prediction.units import UnitTree
from relcli.profile.model import Phase
from relcli.profile.settings import Settings

CONDITION_COLUMNS = {
    "environment": "environment",
    "temperature": "temp",
    "quality": "quality",
    "stress": "stress",
    "mttr": "mttr",
}


def with_conditions(table: PartsTable, tree: UnitTree, settings: Settings, phase: Phase) -> PartsTable:
    table = table.copy()
    # Within one origin the first value stays, so the more specific source goes first.
    for category, cells in settings.profile.categories.items():
        members = table.labels("category").isin(category)
        for name, value in cells.items():
            table.fill(name, value, Origin.PROFILE, where=members, evidence=f"categories: {category}")
    for key, name in CONDITION_COLUMNS.items():
        _fill_from_units(table, tree, key, name)
        if (in_phase := getattr(phase, key, None)) is not None:
            table.fill(name, in_phase, Origin.PROFILE, evidence=f"phase {phase.name}")
        if (value := getattr(settings.profile, key)) is not None:
            table.fill(name, value, settings.origin_of(key))
    return table


def overstress_notes(table: PartsTable) -> list[Note]:
    """A note on each fitted line that is used above a rating, whatever the method."""
    ratios = {"stress": table.numbers("stress")} if "stress" in table.columns else {}
    for kind in ("voltage", "power", "current"):
        if kind in table.columns:
            ratios[kind] = table.numbers(kind) / table.numbers(f"rated_{kind}")
    notes = []
    for kind, ratio in ratios.items():
        lines = np.flatnonzero((ratio > 1 + 1e-9) & (table.quantity > 0))
        texts = [f"{kind} is {100 * share:.4g} % of its rating" for share in ratio[lines].tolist()]
        notes.append(Note(NoteKind.OVERSTRESS, lines, Labels.of(texts)))
    if "rated_temp" in table.columns:
        heated = ambients_of(table) + np.nan_to_num(table.numbers("temp_rise"))
        hot = np.fmax(table.numbers("tj"), heated) > table.numbers("rated_temp")
        notes.append(Note.where(hot & (table.quantity > 0), NoteKind.OVERSTRESS, "it is above its rated temperature"))
    return notes


def _fill_from_units(table: PartsTable, tree: UnitTree, key: str, name: str) -> None:
    """A unit takes the value of the nearest unit, going up, that sets one."""
    own = {unit: value for unit, profile in tree.profiles.items() if (value := getattr(profile, key)) is not None}
    if not own:
        return
    setters: list[int | None] = []
    for unit, parent in enumerate(tree.parents):
        setters.append(unit if unit in own else setters[parent] if unit else None)
    evidence = Labels(tree.of_line, ["" if unit is None else tree.names[unit] for unit in setters])
    if isinstance(next(iter(own.values())), str):
        words = Labels(tree.of_line, ["" if unit is None else own[unit] for unit in setters])
        table.fill(name, words, Origin.UNIT, evidence=evidence)
    else:
        numbers = np.array([np.nan if unit is None else own[unit] for unit in setters])
        table.fill(name, numbers[tree.of_line], Origin.UNIT, evidence=evidence)
