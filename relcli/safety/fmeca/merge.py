"""Matching the rows of a worksheet to the items of a BOM. No row is dropped."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from relcli.safety.fmeca.items import ANY_MODE, Item, Place, place_of
from relcli.safety.fmeca.workbook import text_of
from relcli.safety.fmeca.worksheet import SheetRow

# Ratios that are typed to three decimals add up to 1 within this.
RATIO_TOLERANCE = 0.002
LEFT_OUT = ("removed", "retired")


@dataclass(eq=False)
class Mode:
    """A row of the merged worksheet; `row` is None for a new one.

    `published` names the item's mode that the row stands for; it is blank on a row that the engineer added.
    `usual` is that mode's ratio, and `ratio` the one that counts. `item` is None where the BOM has none for it.
    """

    row: SheetRow | None
    item: Item | None
    published: str = ""
    usual: float | None = None
    ratio: float | None = None
    is_own_ratio: bool = False
    left_out: Literal["", "removed", "retired"] = ""
    remarks: list[str] = field(default_factory=list)


def merged(rows: list[SheetRow], items: dict[Place, Item]) -> list[Mode]:
    """The rows in their order, then the new ones."""
    by_place: dict[Place, list[SheetRow]] = defaultdict(list)
    moves = _moves(rows, items)
    for row in rows:
        by_place[moves.get(row.number, row.place)].append(row)
    modes = [mode for place, item in items.items() for mode in _of_item(item, by_place.pop(place, []))]
    modes += [mode for group in by_place.values() for mode in _outside_the_bom(group)]
    old = sorted(((mode.row.number, mode) for mode in modes if mode.row), key=lambda entry: entry[0])
    return [*(mode for _, mode in old), *(mode for mode in modes if not mode.row)]


def _moves(rows: list[SheetRow], items: dict[Place, Item]) -> dict[int, Place]:
    """Rows follow a name to another unit only where that is in no doubt, and so do new rows that name no unit."""
    had_rows = {row.place for row in rows if row.key.from_bom}
    homes: dict[str, list[Place]] = defaultdict(list)
    for place in items:
        homes[place[1]].append(place)
    gone = Counter(name for _, name in had_rows - items.keys())
    moves = {}
    for row in rows:
        if (place := row.place) in items:
            continue
        unit, name = place
        if place in had_rows:
            options = [home for home in homes[name] if home not in had_rows] if gone[name] == 1 else []
        else:
            options = [] if unit else homes[name]
        if len(options) == 1:
            moves[row.number] = options[0]
    return moves


def _of_item(item: Item, rows: list[SheetRow]) -> list[Mode]:
    modes = [_matched(item, row, published) for row, published in _published_modes(item, rows)]
    counted = [mode for mode in modes if not mode.left_out]
    present = {mode.published for mode in counted}
    # A row that the engineer deleted stays deleted if the others account for the whole rate.
    if sum(mode.ratio or 0 for mode in counted) < 1 - RATIO_TOLERANCE or not counted:
        added = [
            Mode(None, item, name, ratio, ratio) for name, ratio in item.modes.ratios.items() if name not in present
        ]
        modes, counted = [*modes, *added], [*counted, *added]
    for rest in (mode for mode in counted if mode.published == ANY_MODE and not mode.is_own_ratio):
        others = sum(mode.ratio or 0 for mode in counted if mode is not rest)
        rest.usual = rest.ratio = max(round(1 - others, 9), 0.0)
    return modes


def _published_modes(item: Item, rows: list[SheetRow]) -> Iterator[tuple[SheetRow, str]]:
    """Each row with the mode that it stands for. Of a row and its copies, the one that kept the name has it."""
    by_text = {name.casefold(): name for name in item.modes.ratios}

    def claim(row: SheetRow) -> str:
        return row.key.mode or by_text.get(row["mode"].casefold(), "")

    taken = set()
    for row in sorted(rows, key=lambda row: (claim(row).casefold() != row["mode"].casefold(), not row.key.mode)):
        name = claim(row)
        if name in taken and row["mode"].casefold() in by_text:
            name = by_text[row["mode"].casefold()]
        yield row, "" if name in taken else name
        taken.add(name)


def _matched(item: Item, row: SheetRow, published: str) -> Mode:
    usual, typed = item.modes.ratios.get(published), _typed_ratio(row)
    last_written = row.key.ratio if row.key.mode == published else text_of(usual)
    is_own = typed is not None and (not published or "ratio" in row.formulas or text_of(typed) != last_written)
    # Where the engineer has reworded "any failure", the row is a mode of their own.
    if published == ANY_MODE and row["mode"] not in (ANY_MODE, ""):
        published, usual, is_own = "", None, typed is not None
    mode = Mode(row, item, published, usual, typed if is_own else usual, is_own)
    if published and usual is None:
        mode.left_out = "retired"
    if row.key.from_bom and (row.has_entries or is_own):
        if row["part"] not in ("", item.part):
            mode.remarks.append(f"was {row['part']}")
        if row.place != place_of(item.unit, item.name):
            mode.remarks.append(f"was in unit '{row['unit']}'")
    return mode


def _outside_the_bom(rows: list[SheetRow]) -> list[Mode]:
    """The rows of a part that was removed, or of an item of the engineer's own."""
    if any(row.key.from_bom for row in rows):
        return [Mode(row, None, row.key.mode, ratio=_typed_ratio(row), left_out="removed") for row in rows]
    ratios = [1.0] if len(rows) == 1 and "ratio" not in rows[0].entries else map(_typed_ratio, rows)
    return [Mode(row, None, ratio=ratio, is_own_ratio=True) for row, ratio in zip(rows, ratios, strict=True)]


def _typed_ratio(row: SheetRow) -> float | None:
    return float(row.entries["ratio"]) if "ratio" in row.entries else None
