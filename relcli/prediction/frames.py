"""The workings as DataFrames: a row for each line, a row for each unit."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd

from relcli.handbooks.rating import Rating
from relcli.parts.columns import shown_unit
from relcli.parts.labels import Indexes, Labels
from relcli.parts.notes import notes_by_line
from relcli.parts.origin import Origin
from relcli.parts.table import REF_SEPARATOR, PartsTable
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings

_DESCRIBING = ("category", "type", "value", "mpn", "manufacturer", "description", "package")


def parts_frame(workings: Workings, lines: Indexes | None = None) -> pd.DataFrame:
    """Indexed by line. `factors` and `assumed` hold dictionaries, `refs` and `notes` lists."""
    table = workings.table
    lines = np.arange(len(table)) if lines is None else lines
    rated = workings.rated[lines]
    models = _models(workings.phases[0].rating, lines)
    total = workings.measures[SYSTEM].fit
    # With several phases no one set of factors gives the rate; each phase has its own.
    single = len(workings.phases) == 1
    columns: dict[str, Any] = {
        "file": table.files.take(lines).to_array(),
        "row": _rows(table, lines),
        "refs": _refs(table, lines),
        "quantity": table.quantity[lines],
        "unit": Labels(workings.tree.of_line[lines], workings.tree.names).to_array(),
        **{name: table.labels(name).take(lines).to_array() for name in _DESCRIBING},
        "status": workings.status.take(lines).to_array(),
        "fit_each": workings.fit_each[lines],
        "fit": np.where(rated, workings.fit[lines], np.nan),
        "copies": workings.copies[lines],
        "fit_in_system": np.where(rated, workings.fit_in_system[lines], np.nan),
        "share": np.where(rated, workings.fit_in_system[lines] / (total or np.nan), np.nan),
        **{name: np.where(rated, labels.to_array(), "") for name, labels in models.items()},
        "factors": factors_by_line(workings.phases[0].rating, lines) if single else [{} for _ in lines],
        "assumed": _assumed(workings, lines),
        "notes": _notes(workings, lines),
    }
    return pd.DataFrame(columns, index=lines)


def units_frame(workings: Workings) -> pd.DataFrame:
    """The figures are for one copy of a unit, with its sub-units. A unit with no rated line has none."""
    tree = workings.tree
    frame = pd.DataFrame([asdict(measures) for measures in workings.measures], dtype=float)
    frame = frame.drop(columns=["mission_time_h", "duty_cycle"])
    complete = tree.sum_up(workings.unrated.astype(float)) == 0
    frame.loc[~complete & (tree.sum_up(workings.rated.astype(float)) == 0)] = np.nan
    frame.insert(0, "name", list(tree.names))
    frame.insert(1, "quantity", tree.quantity.astype(int))
    frame["copies"] = tree.copies.astype(int)
    frame["fit_in_system"] = frame["fit"] * tree.copies
    frame["share"] = frame["fit_in_system"] / (workings.measures[SYSTEM].fit or np.nan)
    frame["complete"] = complete
    return frame.drop(index=SYSTEM).reset_index(drop=True)


def categories_frame(workings: Workings) -> pd.DataFrame:
    """The system's rate by category, the highest first."""
    categories = workings.table.labels("category").take(workings.rated).compact()
    count = (workings.table.quantity * workings.copies)[workings.rated]
    fit = np.bincount(categories.codes, workings.fit_in_system[workings.rated])
    frame = pd.DataFrame({"category": categories.names, "parts": np.bincount(categories.codes, count), "fit": fit})
    frame["share"] = fit / (fit.sum() or np.nan)
    return frame.sort_values(["fit", "category"], ascending=[False, True], ignore_index=True)


def assumptions_frame(workings: Workings, ranking: pd.DataFrame) -> pd.DataFrame:
    """Rows of a ranking, each with the line that it moves most as the user knows it."""
    table, lines = workings.table, ranking["line"].to_numpy(np.intp)
    units = {name: shown_unit(name) for name in ranking["input"].unique()}
    described = ranking.drop(columns="line").assign(
        unit=ranking["input"].map(units),
        category=table.labels("category").take(lines).to_array(),
        row=_rows(table, lines).array,
        refs=pd.Series(_refs(table, lines), ranking.index, object),
    )
    return described.reset_index(drop=True)


def factors_by_line(rating: Rating, lines: Indexes) -> list[dict[str, float]]:
    factors: list[dict[str, float]] = [{} for _ in lines]
    for group, wanted, places in rating.select(lines):
        rated = ~np.isnan(group.fit[places])
        rows = np.array([values[places[rated]] for values in group.factors.values()]).T.tolist()
        for position, row in zip(wanted[rated].tolist(), rows, strict=True):
            factors[position] = dict(zip(group.factors, row, strict=True))
    return factors


def _rows(table: PartsTable, lines: Indexes) -> pd.Series[int]:
    return pd.Series(table.rows[lines], index=lines, dtype="Int64").mask(table.rows[lines] == 0)


def _refs(table: PartsTable, lines: Indexes) -> list[list[str]]:
    return [refs.split(REF_SEPARATOR) if refs else [] for refs in table.refs.take(lines).tolist()]


def _models(rating: Rating, lines: Indexes) -> dict[str, Labels]:
    codes = np.full(len(lines), len(rating.groups), np.intp)
    for group, wanted, _ in rating.select(lines):
        codes[wanted] = rating.groups.index(group)
    models = [group.model for group in rating.groups]
    return {
        "source": Labels(codes, [*(model.source for model in models), ""]),
        "section": Labels(codes, [*(model.section for model in models), ""]),
        "model": Labels(codes, [*(model.name for model in models), ""]),
    }


def _assumed(workings: Workings, lines: Indexes) -> list[dict[str, float | str]]:
    assumed: list[dict[str, float | str]] = [{} for _ in lines]
    for phase in workings.phases:
        for group, wanted, places in phase.rating.select(lines):
            for name, column in group.parts.used.items():
                defaulted = (column.origins[places] == Origin.DEFAULT) & workings.rated[lines[wanted]]
                values = column.values.take(places[defaulted]).tolist()
                for position, value in zip(wanted[defaulted].tolist(), values, strict=True):
                    assumed[position].setdefault(name, value)
    return assumed


def _notes(workings: Workings, lines: Indexes) -> list[list[dict[str, str]]]:
    wanted = np.zeros(len(workings.table), bool)
    wanted[lines] = True
    found = notes_by_line(note.only(wanted) for note in workings.notes)
    return [[{"kind": kind.value, "text": text} for kind, text in found.get(line, ())] for line in lines.tolist()]
