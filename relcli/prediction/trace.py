"""The derivation of a line's rate, as plain values."""

from __future__ import annotations

from dataclasses import dataclass

from relcli.files.shipped import DataTable
from relcli.handbooks.model import Model
from relcli.handbooks.rating import RatedGroup
from relcli.handbooks.tables import NO_ROW
from relcli.parts.columns import column_spec, shown_unit
from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.table import Column, PartsTable
from relcli.prediction.workings import Workings

_AS_EXPORTED = ("mpn", "manufacturer", "description", "value", "package", "unit")


@dataclass(frozen=True)
class TracedInput:
    name: str
    value: float | str
    unit: str
    origin: Origin
    evidence: str


@dataclass(frozen=True)
class Derivation:
    """One line in one phase. `rows` holds each table that was used, with the row that was taken."""

    phase: str
    weight: float
    model: Model
    fit_each: float
    factors: dict[str, float]
    inputs: tuple[TracedInput, ...]
    rows: tuple[tuple[DataTable, dict[str, str]], ...]

    @property
    def rate_in_model_unit(self) -> float:
        return self.fit_each / self.model.fit_per_unit


def derivations(workings: Workings, line: int) -> list[Derivation]:
    """One for each phase in which a model was run on the line, even if it then refused."""
    found = []
    for phase in workings.phases:
        if located := phase.rating.locate(line):
            group, place = located
            factors = {name: float(values[place]) for name, values in group.factors.items()}
            inputs = tuple(
                _traced(name, column, place, phase.rating.table.evidence(name, line))
                for name, column in group.parts.used.items()
                if column.origins[place]
            )
            fit = float(group.fit[place])
            found.append(Derivation(phase.name, phase.weight, group.model, fit, factors, inputs, _rows(group, place)))
    return found


def known_inputs(table: PartsTable, line: int) -> list[TracedInput]:
    """What is known of a line from its cells, the library and its text, whether or not a model uses it."""
    return [
        _traced(name, column, line, "")
        for name, column in table.columns.items()
        if column.origins[line] > Origin.UNIT and name not in _AS_EXPORTED and column_spec(name)
    ]


def _traced(name: str, column: Column, place: int, evidence: str) -> TracedInput:
    value = column.values[place] if isinstance(column.values, Labels) else float(column.values[place])
    origin = Origin(column.origins[place])
    own_evidence = column.evidence[place] if column.evidence else ""
    evidence = own_evidence or (evidence if origin < Origin.DERIVED else "")
    return TracedInput(name, value, shown_unit(name), origin, evidence)


def _rows(group: RatedGroup, place: int) -> tuple[tuple[DataTable, dict[str, str]], ...]:
    taken = dict.fromkeys((rows.table, int(rows.positions[place])) for rows in group.parts.looked_up)
    return tuple((table, table.rows[position]) for table, position in taken if position != NO_ROW)
