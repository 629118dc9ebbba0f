"""Filling the parts table from the parts library and from what each line's text says."""

from __future__ import annotations

from dataclasses import dataclass

from relcli.files.source import InputFile
from relcli.parts.cells import parse_cells
from relcli.parts.columns import column_specs
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.profile.settings import Settings


@dataclass(frozen=True)
class Identified:
    """The library and rule files that were read, and what the user should hear of."""

    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


def identify_parts(table: PartsTable, settings: Settings) -> Identified:
    for category, name in {"resistor": "resistance", "capacitor": "capacitance", "crystal": "frequency"}.items():
        values, _ = parse_cells(table.labels("value"), column_specs()[name])
        table.fill(name, values, Origin.TEXT, where=table.labels("category").isin(category))
    return Identified()
