"""`relcli.explain` and its result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem, closest, quoted
from relcli.parts.labels import Indexes, Mask
from relcli.parts.table import REF_SEPARATOR, PartsTable
from relcli.prediction.frames import parts_frame
from relcli.prediction.trace import derivations
from relcli.prediction.workings import Workings, load_design, rate_design
from relcli.profile.options import Boms, Options

_MOST_SUGGESTED_FROM = 5000


@dataclass(frozen=True, eq=False)
class Explanation:
    """`parts` holds the lines that match, as in a prediction. `inputs` and `factors` refer to them by `line`."""

    parts: pd.DataFrame
    inputs: pd.DataFrame
    factors: pd.DataFrame
    warnings: tuple[str, ...]
    _workings: Workings = field(repr=False)


def explain(bom: Boms, part: str | int, **options: Unpack[Options]) -> Explanation:
    """How the rate of a part comes about. `part` is a designator ("C12", "psu/C12"), a part number or a row."""
    workings = rate_design(load_design(bom, options))
    lines = find_lines(workings, str(part))
    traced = [(line, derivation) for line in lines.tolist() for derivation in derivations(workings, line)]
    inputs = [
        (line, derivation.phase, used.name, used.value, used.unit, str(used.origin), used.evidence)
        for line, derivation in traced
        for used in derivation.inputs
    ]
    factors = [
        (line, derivation.phase, name, value)
        for line, derivation in traced
        for name, value in derivation.factors.items()
    ]
    return Explanation(
        parts_frame(workings, lines),
        pd.DataFrame(inputs, columns=["line", "phase", "name", "value", "unit", "origin", "evidence"]),
        pd.DataFrame(factors, columns=["line", "phase", "name", "value"]),
        workings.design.parts.warnings,
        workings,
    )


def find_lines(workings: Workings, part: str) -> Indexes:
    table = workings.table
    for matching in _searches(workings, part.strip()):
        if matching.any():
            return np.flatnonzero(matching)
    meant = nearest_designator(table, part)
    remedy = f"Did you mean '{meant}'?" if meant else "`relcli predict --all` lists the lines."
    message = f"no line has the designator, row or part number {quoted(part)}"
    raise InputError(Problem(message, remedy, ", ".join(workings.settings.boms)))


def _searches(workings: Workings, part: str) -> Iterator[Mask]:
    """The readings of `part`, the likeliest first."""
    table, wanted = workings.table, part.casefold()
    yield with_designator(table, part)
    unit_name, _, designator = part.rpartition("/")
    if (unit := workings.tree.find(unit_name)) is not None:
        yield with_designator(table, designator) & workings.tree.lines_in(unit)
    if (row := wanted.removeprefix("row").strip(" :")).isdecimal() and len(row) < 10:
        yield (table.rows > 0) & (table.rows == int(row))
    for name in ("mpn", "value", "description"):
        yield table.labels(name).test(lambda text: text and text.casefold() == wanted)


def with_designator(table: PartsTable, designator: str) -> Mask:
    wanted = designator.casefold()
    return table.refs.test(lambda refs: refs and wanted in refs.casefold().split(REF_SEPARATOR))


def nearest_designator(table: PartsTable, designator: str) -> str | None:
    """Another designator that this one may be a slip for."""
    known = REF_SEPARATOR.join(table.refs.names[:_MOST_SUGGESTED_FROM]).split(REF_SEPARATOR)
    return closest(designator, (name for name in known[:_MOST_SUGGESTED_FROM] if name != designator))
