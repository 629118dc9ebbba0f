"""`relcli.fmeca` and its result."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Unpack

import pandas as pd

from relcli.files.grid import rows_in_words
from relcli.files.source import InputFile, PathLike
from relcli.files.writing import refuse_to_overwrite
from relcli.prediction.predict import Prediction, predict
from relcli.profile.options import Boms, Options
from relcli.safety.basis import rate_warnings, some_of
from relcli.safety.fmeca.items import items_of, place_of
from relcli.safety.fmeca.layout import C_SCORES, F_FACTORS, RPN_SCORES, headings
from relcli.safety.fmeca.merge import LEFT_OUT, RATIO_TOLERANCE, Mode, merged
from relcli.safety.fmeca.scores import is_scored_in_part
from relcli.safety.fmeca.storage import open_worksheet, save, worksheet_path
from relcli.safety.fmeca.totals import SafetyRates, criticality_matrix, item_criticality, safety_rates
from relcli.safety.fmeca.update import update_of

_ROUNDING = 1e-9
_NUMBERS = (
    *("quantity", "item_fit", "ratio", "mode_fit", "beta", "detected", "criticality", "rpn", "cs", "ce"),
    *(*RPN_SCORES, *C_SCORES, *F_FACTORS),
)


@dataclass(frozen=True, eq=False)
class Fmeca:
    """`modes` has every row of the worksheet; those whose status is removed or retired are in no other figure.

    `action` is what was done to the file: created, updated, unchanged or not written. `counts` are of modes.
    It is `complete` if every line and mode has a rate; `counts["unassessed"]` says how much is left to judge.
    """

    worksheet: Path
    action: str
    backup: Path | None
    mission_time_h: float
    modes: pd.DataFrame
    items: pd.DataFrame
    matrix: pd.DataFrame
    safety: SafetyRates | None
    counts: dict[str, int]
    fit: float
    unassessed_fit: float
    complete: bool
    warnings: tuple[str, ...]
    _prediction: Prediction = field(repr=False)
    _inputs: tuple[InputFile, ...] = field(repr=False)


def fmeca(
    bom: Boms = None, *, worksheet: PathLike | None = None, write: bool = True, **options: Unpack[Options]
) -> Fmeca:
    """Write the worksheet, or merge the BOM into it, and compute from its entries. `write=False` changes no file."""
    prediction = predict(bom, **options)
    workings = prediction._workings
    path = worksheet_path(worksheet, workings.settings)
    refuse_to_overwrite(path, workings.inputs)
    items, sheet = items_of(workings), open_worksheet(path)
    modes = merged(sheet.rows, items)
    update = update_of(sheet, modes, prediction.mission_time_h)
    frame = _frame(update.records)
    counted = frame[~frame["status"].isin(LEFT_OUT)]
    sums = _ratio_sums(counted)
    unlisted = float((sums["item_fit"] * (1 - sums["ratio"]))[sums["ratio"] < 1 - _ROUNDING].sum())
    unassessed = counted[~counted["assessed"] & (counted["ratio"] != 0)]
    saved = save(path, sheet, modes, update, write)
    return Fmeca(
        worksheet=path,
        action=saved.action,
        backup=saved.backup,
        mission_time_h=prediction.mission_time_h,
        modes=frame,
        items=item_criticality(counted[counted["ratio"] != 0]),
        matrix=criticality_matrix(counted),
        safety=safety_rates(counted, unlisted),
        counts=_counts(frame, counted, len(unassessed), sum(mode.row is None for mode in modes)),
        fit=float(counted["mode_fit"].sum()) + unlisted,
        unassessed_fit=float(unassessed["mode_fit"].sum()) + unlisted,
        complete=prediction.complete and not (counted["status"] == "unrated").any(),
        warnings=(
            *rate_warnings(prediction),
            *sheet.warnings,
            *(f"{path}: {warning}" for warning in (*saved.warnings, *_warnings(modes, counted, sums))),
        ),
        _prediction=prediction,
        _inputs=(*workings.inputs, saved.file),
    )


def _frame(records: list[dict[str, Any]]) -> pd.DataFrame:
    keys = [key for key in headings() if key != "key"]
    frame = pd.DataFrame(records, columns=["row", *keys, "assessed", "in_bom"], dtype=object)
    columns = {key: frame[key].astype(float) if key in _NUMBERS else frame[key].fillna("").astype(str) for key in keys}
    return frame.assign(**columns).astype({"row": int, "assessed": bool, "in_bom": bool})


def _ratio_sums(counted: pd.DataFrame) -> pd.DataFrame:
    places = [" / ".join(place_of(*place)) for place in zip(counted["unit"], counted["item"], strict=True)]
    groups = counted.groupby(pd.Series(places, counted.index), sort=False)
    return groups.agg(item=("item", "first"), ratio=("ratio", "sum"), item_fit=("item_fit", "max"))


def _counts(frame: pd.DataFrame, counted: pd.DataFrame, unassessed: int, added: int) -> dict[str, int]:
    return {
        "modes": len(counted),
        "assessed": int(counted["assessed"].sum()),
        "unassessed": unassessed,
        **{status: int((frame["status"] == status).sum()) for status in ("unrated", *LEFT_OUT)},
        "added": added,
        "to_review": int((counted["review"] != "").sum()),
        "beta_assumed": int(((counted["severity"] != "") & counted["beta"].isna()).sum()),
    }


def _warnings(modes: list[Mode], counted: pd.DataFrame, sums: pd.DataFrame) -> Iterator[str]:
    for wrong, consequence in (
        (sums["ratio"] > 1 + RATIO_TOLERANCE, "more than 100 %, and are used as they are"),
        (sums["ratio"] < 1 - RATIO_TOLERANCE, "less than 100 %; the rest counts as unassessed"),
    ):
        if wrong.any():
            yield f"the ratios of {some_of(sums['item'][wrong].tolist())} add up to {consequence}."
    strangers = counted[~counted["in_bom"]]
    for among, text in (
        (strangers["item_fit"].isna(), "Check the Item and its Unit, or type an Item FIT"),
        (strangers["item_fit"].notna(), "The Item FIT that is typed there is added to the total"),
    ):
        if among.any():
            yield f"the BOM has no {some_of(strangers['item'][among].unique().tolist())}. {text}."
    if len(rows := counted["row"][counted["ratio"].isna()]):
        yield f"a mode has no ratio, and so no rate ({rows_in_words(rows.tolist())})."
    if partial := [mode.row.number for mode in modes if mode.row and is_scored_in_part(mode.row.entries)]:
        yield f"an RPN needs all of S, O and D, and a CE all five factors ({rows_in_words(partial)})."
