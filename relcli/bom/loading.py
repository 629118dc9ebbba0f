"""The BOM files of a run as one parts table."""

from __future__ import annotations

import csv
import io
from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError, Problem
from relcli.bom.identify import identify_parts
from relcli.files.encoding import decode
from relcli.files.source import InputFile, read_source
from relcli.parts.cells import parse_cells
from relcli.parts.columns import column_spec
from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.profile.settings import Settings


@dataclass(frozen=True)
class LoadedParts:
    """`readings` says in one line for each file how it was read."""

    table: PartsTable
    inputs: tuple[InputFile, ...]
    readings: tuple[str, ...]
    warnings: tuple[str, ...]


def load_parts(settings: Settings) -> LoadedParts:
    source = read_source(settings.boms[0])
    text, encoding = decode(source)
    header, *body = csv.reader(io.StringIO(text))
    cells = {name: Labels.of([row[at].strip() for row in body]) for at, name in enumerate(header)}
    refs = cells.pop("ref", Labels.constant("", len(body)))
    counts = cells.pop("quantity", refs.map(lambda listed: str(listed.count(",") + 1)))
    quantity = np.array(counts.tolist(), float)
    table = PartsTable(Labels.constant(source.file.name, len(body)), np.arange(len(body)) + 2, refs, quantity)
    problems = []
    for name, column in cells.items():
        if spec := column_spec(name):
            values, faults = parse_cells(column, spec)
            table.fill(name, values, Origin.CELL)
            bad = np.flatnonzero(faults.given).tolist()
            problems += [Problem(faults[line], file=source.name, row=line + 2, column=name) for line in bad]
    if problems:
        raise InputError(*problems)
    identified = identify_parts(table, settings)
    reading = f"{source.file.name}: CSV, {encoding}"
    return LoadedParts(table, (source.file, *identified.inputs), (reading,), identified.warnings)
