"""A parts table from lines described in code or in the profile, rather than in a BOM."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from relcli.parts.columns import column_spec
from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable


def table_from_records(records: Sequence[Mapping[str, object]], origin: Origin = Origin.CELL) -> PartsTable:
    """Each record maps canonical columns to cells. Raises ValueError for a bad cell."""
    table = PartsTable(
        files=Labels.constant("", len(records)),
        rows=np.zeros(len(records), np.int64),
        refs=Labels.of([str(record.get("ref", "")) for record in records]),
        quantity=np.array([record.get("quantity", 1) for record in records], float),
    )
    for name in dict.fromkeys(name for record in records for name in record if name not in ("ref", "quantity")):
        spec = column_spec(name)
        if spec is None:
            raise ValueError(f"unknown column '{name}'")
        blank = np.nan if spec.is_numeric else ""
        cells = [spec.parse(str(record[name]), ".") if name in record else blank for record in records]
        values = np.array(cells, float) if spec.is_numeric else Labels.of([str(cell) for cell in cells])
        table.fill(name, values, origin)
    return table
