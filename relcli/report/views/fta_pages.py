"""Cutting a fault tree into pages that fit a report, joined by transfer symbols."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field

from relcli.system.fault_tree.tree import Connective, FaultTree

MAX_DRAWN_PAGES = 30

_COLUMNS = 8
_LEVELS = 5

# A gate, and how many of its inputs are on earlier pages.
Part = tuple[str, int]


@dataclass(eq=False)
class Box:
    """An event or a gate. A gate with no `inputs` here is a transfer. `column` is that of its centre."""

    part: Part
    level: int
    inputs: list[Box] = field(default_factory=list)
    column: float = 0.0
    is_condition: bool = False


@dataclass(frozen=True)
class Pages:
    """Each page's boxes, its root first; the page on which each gate is drawn; and whether that is all of them."""

    boxes: list[list[Box]]
    page_of: dict[Part, int]
    whole: bool


def paged(tree: FaultTree, top: str) -> Pages:
    """A gate is drawn once, where it is first met, and on a page of its own if it has no room there."""
    roots, pages = deque([(top, 0)]), list[list[Box]]()
    met, page_of = set(roots), dict[Part, int]()
    while roots and len(pages) < MAX_DRAWN_PAGES:
        boxes, columns = [Box(roots.popleft(), 0)], 1
        for box in boxes:
            if box.part[0] not in tree.gates or (box.level and box.part in met):
                continue
            met.add(box.part)
            inputs = _inputs(tree, box.part)
            if box.level + 1 < _LEVELS and columns + len(inputs) - 1 <= _COLUMNS:
                box.inputs = [Box(part, box.level + 1) for part in inputs]
                box.inputs[-1].is_condition = tree.gates[box.part[0]].connective is Connective.INHIBIT
                boxes += box.inputs
                columns += len(inputs) - 1
                page_of[box.part] = len(pages) + 1
            else:
                roots.append(box.part)
        _place(boxes[0], 0)
        pages.append(boxes)
    return Pages(pages, page_of, whole=not roots)


def _inputs(tree: FaultTree, part: Part) -> list[Part]:
    """If they are too many for a page, the last place goes to the gate's continuation."""
    name, done = part
    inputs = [(each, 0) for each in tree.gates[name].inputs[done : done + _COLUMNS + 1]]
    return inputs if len(inputs) <= _COLUMNS else [*inputs[: _COLUMNS - 1], (name, done + _COLUMNS - 1)]


def _place(box: Box, free: int) -> int:
    """Set the columns of a box and all below it, from the first `free` one. Returns the next that is free."""
    if not box.inputs:
        box.column = free
        return free + 1
    for each in box.inputs:
        free = _place(each, free)
    box.column = (box.inputs[0].column + box.inputs[-1].column) / 2
    return free
