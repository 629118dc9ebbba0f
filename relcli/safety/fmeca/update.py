"""From merged modes to their records, and to the cells of the worksheet that must change."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from relcli._errors import InputError, Problem
from relcli.safety.fmeca.items import place_of
from relcli.safety.fmeca.keys import COMPUTED, FROM_THE_BOM, GUARDED, KEY, Key, digest
from relcli.safety.fmeca.merge import Mode
from relcli.safety.fmeca.scores import RESULTS, results_of
from relcli.safety.fmeca.workbook import Value, text_of
from relcli.safety.fmeca.worksheet import SheetRow, Worksheet, check_rows

_OWN_RATIO = "the engineer's"
_LAST_ROW_OF_A_SHEET = 2**20


@dataclass
class Update:
    """`records` has one for each mode. `typed_over` are the rows where relcli replaces something of the engineer's."""

    records: list[dict[str, Any]] = field(default_factory=list)
    changes: dict[int, dict[int, Value]] = field(default_factory=dict)
    typed_over: list[int] = field(default_factory=list)


def update_of(sheet: Worksheet, modes: list[Mode], mission_time: float) -> Update:
    check_rows(sheet.workbook.source.name, len(modes))
    update, last = Update(), sheet.last_row
    own_rates = {mode.row.place: fit for mode in modes if mode.row and (fit := mode.row.entries.get("item_fit"))}
    for mode in modes:
        last += mode.row is None
        row = mode.row or SheetRow(last)
        record = _record(mode, row, row.entries.get("item_fit", own_rates.get(row.place)), mission_time)
        cells = {key: value for key, value in _cells(mode, row, record, sheet).items() if text_of(value) != row[key]}
        if cells:
            update.changes[row.number] = {sheet.columns[key]: value for key, value in cells.items()}
        if any(_is_typed_over(row, key) for key in cells):
            update.typed_over.append(row.number)
        update.records.append(record)
    if last > _LAST_ROW_OF_A_SHEET:
        message = "there is no room for new rows below this one"
        raise InputError(Problem(message, "Delete it.", sheet.workbook.source.name, sheet.last_row))
    return update


def _record(mode: Mode, row: SheetRow, typed_fit: Any, mission_time: float) -> dict[str, Any]:
    item = mode.item
    own_fit = None if mode.left_out else typed_fit
    fit = item.fit if item else own_fit
    mode_fit = None if fit is None or mode.ratio is None else fit * mode.ratio
    results = dict.fromkeys(RESULTS) if mode.left_out else results_of(row.entries, mode_fit, mission_time)
    judged = "severity" in row.entries or "class" in row.entries or any(results[key] for key in ("rpn", "cs", "ce"))
    return {
        **row.texts,
        **row.entries,
        **results,
        "row": row.number,
        "unit": item.unit if item else row["unit"],
        "item": item.name if item else row["item"],
        "mode": row["mode"] or mode.published,
        "status": mode.left_out or _status(mode, mode_fit, judged),
        "assessed": judged,
        "in_bom": item is not None,
        "part": item.part if item else row["part"],
        "quantity": item.quantity if item else None,
        "item_fit": fit,
        "ratio": mode.ratio,
        "review": "; ".join(filter(None, (row["review"], *mode.remarks))),
        "source": _source(mode, row),
    }


def _status(mode: Mode, mode_fit: float | None, judged: bool) -> str:
    if mode.ratio == 0:
        return "zero ratio"
    return "unrated" if mode_fit is None else "assessed" if judged else "open"


def _source(mode: Mode, row: SheetRow) -> str:
    if mode.left_out:
        return row["source"]
    if mode.item and mode.published and not mode.is_own_ratio:
        return mode.item.modes.source
    return _OWN_RATIO if mode.ratio is not None else "none: give the ratio"


def _cells(mode: Mode, row: SheetRow, record: dict[str, Any], sheet: Worksheet) -> dict[str, Value]:
    """What the row should hold. A formula is the engineer's, wherever it is."""
    keys = _ours_to_write(mode, row)
    cells: dict[str, Value] = {key: record[key] for key in keys if key in sheet.columns and key not in row.formulas}
    digests = (digest(text_of(cells[key])) if key in cells else row.key.digest_of(key) for key in GUARDED)
    key = Key(bool(mode.item or mode.left_out), "".join(digests), _remembered_ratio(mode, row), mode.published)
    place = place_of(*(text_of(cells.get(name, row[name])) for name in ("unit", "item")))
    return cells | {"key": key.text(place)}


def _ours_to_write(mode: Mode, row: SheetRow) -> list[str]:
    if mode.item is None:
        return [*COMPUTED, "item_fit"] if mode.left_out else list(COMPUTED)
    moved = row.place != place_of(mode.item.unit, mode.item.name)
    shared = {
        "unit": moved,
        "item": moved,
        "mode": not row["mode"],
        "review": bool(mode.remarks),
        "ratio": not mode.is_own_ratio and not mode.left_out,
    }
    return [*COMPUTED, *FROM_THE_BOM, *(key for key, is_due in shared.items() if is_due)]


def _remembered_ratio(mode: Mode, row: SheetRow) -> str:
    """The ratio that relcli wrote. Once the engineer's stands there it is none, even if the two come to be equal."""
    if mode.is_own_ratio:
        return ""
    return row.key.ratio if mode.left_out else text_of(mode.usual)


def _is_typed_over(row: SheetRow, key: str) -> bool:
    if not row[key]:
        return False
    if key in GUARDED:
        return digest(row[key]) != row.key.digest_of(key)
    return key == "key" and not KEY.fullmatch(row[key])
