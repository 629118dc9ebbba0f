"""Where a prediction's numbers come from: its inputs by origin, its models and its tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np
import pandas as pd

from relcli.files.shipped import DataTable
from relcli.handbooks.rating import RatedGroup, Rating
from relcli.parts.columns import shown_unit
from relcli.parts.labels import Mask
from relcli.parts.origin import Origin
from relcli.prediction.workings import Workings
from relcli.report.document import Column, Table
from relcli.report.numbers import shown
from relcli.report.views.explain import rate_unit

_ORIGINS = {
    "BOM cell": (Origin.CELL,),
    "Parts library": (Origin.LIBRARY,),
    "Recognised": (Origin.TEXT,),
    "Profile, option": (Origin.UNIT, Origin.COMMAND_LINE, Origin.PROFILE),
    "Derived": (Origin.DERIVED,),
    "Assumed": (Origin.DEFAULT,),
}
_MOST_BASES = 4


def origins_table(workings: Workings) -> Table:
    """For each input that a model read, how many rated lines had it from where."""
    origins: dict[str, np.ndarray] = {}
    bases: dict[str, Counter[str]] = {}
    for group, rated in _rated_groups(workings):
        for name, column in group.parts.used.items():
            used = rated & (column.origins > Origin.MISSING)
            if not used.any():
                continue
            # With several phases, a line counts under the weakest origin that it has in any.
            found = origins.setdefault(name, np.full(len(workings.table), len(Origin)))
            found[group.lines[used]] = np.minimum(found[group.lines[used]], column.origins[used])
            texts = column.evidence.take(used & (column.origins == Origin.DEFAULT)).tolist() if column.evidence else []
            bases.setdefault(name, Counter()).update(filter(None, texts))
    rows = [
        {"name": name, "basis": _bases_text(bases[name])}
        | {heading: int(np.isin(found, kinds).sum()) or None for heading, kinds in _ORIGINS.items()}
        for name, found in sorted(origins.items())
    ]
    frame = pd.DataFrame(rows, columns=["name", *_ORIGINS, "basis"])
    counts = [Column(heading, heading, "count") for heading in _ORIGINS if frame[heading].notna().any()]
    basis = [Column("basis", "Basis of the assumption", wrap=True)] * bool(frame["basis"].any())
    footnote = "Numbers of rated lines. Recognised: read from a line's description, value or part number."
    return Table("Where each input comes from", frame, [Column("name", "Input"), *counts, *basis], footnote)


def input_texts(rating: Rating) -> list[str]:
    """For each line, the inputs that its model read: "temp=40 °C (profile); ..."."""
    texts = [""] * len(rating.table)
    for group in rating.groups:
        columns = []
        for name, column in group.parts.used.items():
            pairs = list(zip(column.values.tolist(), column.origins.tolist(), strict=True))
            worded = {pair: _input_text(name, *pair) for pair in set(pairs) if pair[1]}
            columns.append([worded.get(pair, "") for pair in pairs])
        for line, *inputs in zip(group.lines.tolist(), *columns, strict=True):
            texts[line] = "; ".join(filter(None, inputs))
    return texts


def models_table(workings: Workings) -> Table:
    lines: dict[tuple[str, ...], set[int]] = {}
    for group, rated in _rated_groups(workings):
        model = group.model
        source = f"{model.source}, section {model.section}" if model.section else model.source
        about = model.description
        key = (model.name, source, f"{model.equation}, in {rate_unit(model)}", about)
        lines.setdefault(key, set()).update(group.lines[rated].tolist())
    rows = [(*key, len(members)) for key, members in lines.items()]
    frame = pd.DataFrame(rows, columns=["model", "source", "equation", "notes", "lines"])
    columns = [Column(key, key.capitalize(), wrap=True) for key in ("model", "source", "equation", "notes")]
    return Table("Models and their sources", frame, [columns[0], Column("lines", "Lines", "count"), *columns[1:]])


def data_tables(workings: Workings) -> Iterator[Table]:
    """The shipped tables from which a rated line took a row, if there are any."""
    statuses: dict[DataTable, set[str]] = {}
    for group, rated in _rated_groups(workings):
        for rows in group.parts.looked_up:
            for position in np.unique(rows.positions[rated & rows.found]).tolist():
                status = rows.table.rows[position].get("status") or rows.table.about["status"]
                statuses.setdefault(rows.table, set()).add(status)
    used = sorted(
        (table.name, table.about["title"], table.about["source"], " / ".join(sorted(found)))
        for table, found in statuses.items()
    )
    if used:
        keys = ["table", "content", "source", "status"]
        yield Table(
            "Tables and their sources",
            pd.DataFrame(used, columns=keys),
            [Column(k, k.capitalize(), wrap=True) for k in keys],
        )


def _rated_groups(workings: Workings) -> Iterator[tuple[RatedGroup, Mask]]:
    for phase in workings.phases:
        for group in phase.rating.groups:
            if (rated := workings.rated[group.lines]).any():
                yield group, rated


def _bases_text(bases: Counter[str]) -> str:
    commonest = [text for text, _ in bases.most_common(_MOST_BASES)]
    return "; ".join(commonest) + f"; and {len(bases) - _MOST_BASES} more" * (len(bases) > _MOST_BASES)


def _input_text(name: str, value: float | str, origin: int) -> str:
    unit = f" {shown_unit(name)}".rstrip()
    return f"{name}={shown(value, 'exact')}{unit} ({Origin(origin)})"
