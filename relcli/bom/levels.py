"""Multi-level BOMs: a level column (1, 2, 2, 1), or dotted item numbers (1, 1.1, 1.2, 2)."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from relcli._errors import LimitError, Problem
from relcli.bom.sheet import Sheet
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

MAX_LEVELS = 32
MAX_PARTS_ON_A_LINE = 1e12

# A spreadsheet turns the first of ".1", "..2" and "...3" into 0.1.
_LEVEL = re.compile(r"(?:0\.(?=1)|[.\-_*+ ]{0,99})(?:L|level ?)?(\d{1,4})(?:\.0++)?|([.+*]{1,99})", re.IGNORECASE)
_DOTTED = re.compile(r"\d{1,6}(?:\.\d{1,6}){0,99}\.?")
_DASHED = re.compile(r"\d{1,2}(?:-\d{1,3})++")
_DISCRETE_PART = re.compile(r"[RCLDQ]\d")
_NONE = -1


@dataclass(frozen=True, eq=False)
class Structure:
    """`parents` gives each line's assembly (-1 for none), and `copies` the copies of that in the whole."""

    parents: Indexes
    is_assembly: Mask
    copies: Numbers
    units: Labels


def has_levels(cells: Labels, dotted_only: bool) -> bool:
    names = [name for name in _tidy(cells).names if name]
    if _is_dotted(names):
        return True
    levels = [_level(name) for name in names[:1000]]
    return not dotted_only and len(set(levels) - {_NONE}) > 1 and levels.count(_NONE) <= max(len(levels) / 2, 2)


def find_structure(sheet: Sheet, refs: Labels, quantity: Numbers, candidates: Mask) -> Structure:
    """`candidates` are the rows that may be parts or assemblies."""
    parents = _parents(sheet, refs, candidates)
    is_assembly = sheet.mask(np.unique(parents[parents >= 0]).tolist())
    copies, paths = np.ones(len(sheet) + 1), {_NONE: ""}
    taken: set[str] = set()
    top, *beside = np.flatnonzero(candidates & (parents == _NONE)).tolist()
    is_whole = not beside and (_level(sheet.text("level")[top]) == 0 or not sheet.text("quantity")[top])
    product = top if is_whole else _NONE
    for line in np.flatnonzero(is_assembly).tolist():
        parent = int(parents[line])
        copies[line] = min(copies[parent] * quantity[line], 2 * MAX_PARTS_ON_A_LINE)
        path = "" if line == product else f"{paths[parent]}/{_name(sheet, refs, line)}".lstrip("/")
        paths[line] = f"{path} (row {sheet.grid.rows[line]})" if path in taken else path
        taken.add(path)
    if (copies[parents] * quantity).max() > MAX_PARTS_ON_A_LINE:
        message = f"the quantities multiply to more than {MAX_PARTS_ON_A_LINE:.0e} parts on a line"
        raise LimitError(Problem(message, "Check them.", sheet.path))
    owners = np.where(is_assembly, np.arange(len(sheet)), parents)
    units = Labels(np.searchsorted(list(paths), owners), list(paths.values()))
    return Structure(parents, is_assembly, copies[parents], units)


def _tidy(cells: Labels) -> Labels:
    """Exporters add a character, or write 1-10, to keep a spreadsheet from reading 1.10 as a number."""
    return cells.map(lambda text: text.replace("-", ".") if _DASHED.fullmatch(text) else text.strip("'?="))


def _is_dotted(names: list[str]) -> bool:
    """Whether some item, such as 2.1, lies below another, such as 2."""
    if "." not in (whole := "".join(names)) or ".." in whole:
        return False
    items = {_item(name) for name in names if _DOTTED.fullmatch(name)}
    return any(item.rpartition(".")[0] in items for item in items)


def _item(text: str) -> str:
    while text.endswith((".0", ".")):
        text = text.removesuffix("0").removesuffix(".")
    return text


def _level(text: str) -> int:
    match = _LEVEL.fullmatch(text)
    return _NONE if match is None else int(match[1]) if match[1] else len(match[2])


def _parents(sheet: Sheet, refs: Labels, candidates: Mask) -> Indexes:
    at = sheet.roles["level"][0]
    cells = _tidy(sheet.cells(at))
    dotted = _is_dotted([name for name in cells.names if name])
    items = [_item(name) if dotted and _DOTTED.fullmatch(name) else "" for name in cells.names]
    levels = [(item.count(".") if item else _NONE) for item in items] if dotted else list(map(_level, cells.names))
    discrete = refs.test(_DISCRETE_PART.match).tolist()
    parents = np.full(len(sheet), _NONE)
    above: list[tuple[int, int]] = []
    unplaced, below_a_part = [], []
    for line, code in zip(np.flatnonzero(candidates).tolist(), cells.codes[candidates].tolist(), strict=True):
        if levels[code] == _NONE:
            unplaced.append(line)
            parents[line] = parents[above[-1][0]] if above else _NONE
            continue
        while above and not (
            items[code].startswith(f"{items[above[-1][1]]}.") if dotted else levels[above[-1][1]] < levels[code]
        ):
            above.pop()
        if above and discrete[above[-1][0]]:
            below_a_part.append(line)
            parents[line] = parents[above[-1][0]]
        elif above:
            parents[line] = above[-1][0]
        above.append((line, code))
        if len(above) > MAX_LEVELS:
            message = f"assemblies are nested more than {MAX_LEVELS} deep"
            raise LimitError(Problem(message, "Flatten them.", sheet.path, int(sheet.grid.rows[line])))
    _report_misplaced(sheet, at, sheet.mask(unplaced) & sheet.keep, sheet.mask(below_a_part) & sheet.keep)
    return parents


def _report_misplaced(sheet: Sheet, at: int, unplaced: Mask, below_a_part: Mask) -> None:
    sheet.warn("no level, so the part is put beside the line above", "Give its level.", where=unplaced, at=at)
    message = "listed below a part that is no assembly, and counted beside it"
    sheet.note(below_a_part, NoteKind.REMARK, message)
    sheet.warn(message, "Remove it if it is only an alternative.", where=below_a_part, at=at)


def _name(sheet: Sheet, refs: Labels, line: int) -> str:
    texts = [sheet.cells(at)[line] for at in sheet.columns("description", "value", "mpn", "symbol")]
    name = next(filter(None, [*texts, refs[line]]), f"row {sheet.grid.rows[line]}")
    return " ".join(name[:60].replace("/", "-").split())
