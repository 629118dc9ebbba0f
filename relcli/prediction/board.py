"""Rows for the board and its joints, where the profile asks for them."""

from __future__ import annotations

from collections.abc import Iterator

from relcli._errors import InputError, quoted, suggestion
from relcli.parts.origin import Origin
from relcli.parts.records import table_from_records
from relcli.parts.table import PartsTable, stack
from relcli.parts.vocabulary import types_by_category
from relcli.prediction.units import SYSTEM, UnitTree
from relcli.profile.model import Board
from relcli.profile.settings import Settings

_DESCRIPTIONS = {"plated_through": "Board: plated-through holes", "surface_mount": "Board: surface-mount solder joints"}


def with_board_rows(table: PartsTable, tree: UnitTree, settings: Settings) -> PartsTable:
    boards = {SYSTEM: settings.profile.board} | {unit: profile.board for unit, profile in tree.profiles.items()}
    records = [
        {"unit": tree.names[unit], **record}
        for unit, board in boards.items()
        if board is not None
        for record in _records(board, settings)
    ]
    return stack([table, table_from_records(records, Origin.UNIT)]) if records else table


def _records(board: Board, settings: Settings) -> Iterator[dict[str, object]]:
    for kind, description in _DESCRIPTIONS.items():
        if (cells := getattr(board, kind)) is not None:
            yield {"category": "board", "type": kind, "description": description, **cells}
    for kind, count in board.connections.items():
        if kind not in (known := types_by_category()["connection"]):
            location = ("board", "connections", kind)
            raise InputError(settings.problem(location, f"unknown joint {quoted(kind)}", suggestion(kind, known)))
        description = f"Joints: {kind.replace('_', ' ')}"
        yield {"category": "connection", "type": kind, "quantity": count, "description": description}
