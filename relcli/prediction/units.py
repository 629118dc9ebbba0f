"""The tree of units that the `unit` column and the profile describe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError, LimitError, Problem, closest, quoted
from relcli.parts.labels import Indexes, Mask, Numbers
from relcli.parts.table import PartsTable
from relcli.profile.model import Unit
from relcli.profile.settings import Settings

MAX_UNIT_DEPTH = 32
MAX_COPIES_IN_SYSTEM = 1e12
SYSTEM = 0


@dataclass(frozen=True, eq=False)
class UnitTree:
    """Unit 0 is the system, named "". A parent comes before its children, whose names are paths.

    `quantity` counts a unit's copies in its parent, and `copies` those in the whole system.
    """

    names: tuple[str, ...]
    parents: tuple[int, ...]
    quantity: Numbers
    copies: Numbers
    of_line: Indexes
    profiles: dict[int, Unit]

    def find(self, name: str) -> int | None:
        """A unit by its path, or by its last part where that is unique."""
        return _find(self.names, name)

    def sum_up(self, per_line: Numbers) -> Numbers:
        """For one copy of each unit, the sum over its lines and over all copies of its sub-units."""
        in_system = np.bincount(self.of_line, per_line * self.copies[self.of_line], len(self.names))
        for unit in range(len(self.names) - 1, SYSTEM, -1):
            in_system[self.parents[unit]] += in_system[unit]
        return in_system / self.copies

    def lines_in(self, unit: int) -> Mask:
        """The lines of a unit and of its sub-units."""
        prefix = f"{self.names[unit]}/"
        inside = np.array([unit == SYSTEM or f"{name}/".startswith(prefix) for name in self.names])
        return np.asarray(inside[self.of_line])


def build_unit_tree(table: PartsTable, settings: Settings) -> tuple[UnitTree, list[str]]:
    """The tree, and warnings about units that only the profile has."""
    paths = table.labels("unit").map(_normal_path).compact()
    children: dict[str, dict[str, None]] = {"": {}}
    for code, path in enumerate(paths.names):
        steps = path.split("/") if path else []
        if len(steps) > MAX_UNIT_DEPTH:
            raise _too_deep(table, int(np.argmax(paths.codes == code)))
        for depth in range(len(steps)):
            name = "/".join(steps[: depth + 1])
            children["/".join(steps[:depth])][name] = None
            children.setdefault(name, {})
    names = tuple(_depth_first("", children))
    numbers = {name: number for number, name in enumerate(names)}
    parents = tuple(numbers[name.rpartition("/")[0]] for name in names)
    profiles, warnings = _match_profile(names, settings)
    quantity = np.array([profiles[unit].quantity if unit in profiles else 1 for unit in range(len(names))], float)
    copies = quantity.copy()
    for unit in range(1, len(names)):
        copies[unit] *= copies[parents[unit]]
    if copies.max() > MAX_COPIES_IN_SYSTEM:
        message = f"the quantities multiply to more than {MAX_COPIES_IN_SYSTEM:.0e} copies of a unit"
        raise LimitError(settings.problem(("units",), message, "Check them."))
    of_line = np.array([numbers[path] for path in paths.names], np.intp)[paths.codes]
    return UnitTree(names, parents, quantity, copies, of_line, profiles), warnings


def _normal_path(path: str) -> str:
    return "/".join(filter(None, (step.strip() for step in path.split("/"))))


def _depth_first(name: str, children: dict[str, dict[str, None]]) -> list[str]:
    return [name, *(below for child in children[name] for below in _depth_first(child, children))]


def _find(names: tuple[str, ...], name: str) -> int | None:
    path = _normal_path(name)
    if path and path in names:
        return names.index(path)
    endings = [number for number, known in enumerate(names) if known.endswith(f"/{path}")]
    return endings[0] if len(endings) == 1 else None


def _match_profile(names: tuple[str, ...], settings: Settings) -> tuple[dict[int, Unit], list[str]]:
    found = {name: _find(names, name) for name in settings.profile.units}
    unclaimed = [name for number, name in enumerate(names) if number != SYSTEM and number not in found.values()]
    profiles: dict[int, Unit] = {}
    problems, warnings = [], []
    for name, number in found.items():
        location, unknown = ("units", name), f"the BOM has no unit {quoted(name)}"
        if number in profiles:
            problems.append(settings.problem(location, f"unit {quoted(name)} is set twice", "Keep one."))
        elif number is not None:
            profiles[number] = settings.profile.units[name]
        elif meant := closest(name, unclaimed) or next((n for n in unclaimed if n.endswith(f"/{name}")), None):
            problems.append(settings.problem(location, unknown, f"Did you mean '{meant}'?"))
        else:
            # One profile may serve a whole system and each of its boards alone.
            warnings.append(str(settings.problem(location, unknown, "Its settings are not used.")))
    if problems:
        raise InputError(*problems)
    return profiles, warnings


def _too_deep(table: PartsTable, line: int) -> LimitError:
    message = f"units are nested more than {MAX_UNIT_DEPTH} deep"
    return LimitError(Problem(message, "Flatten them.", table.files[line], int(table.rows[line]), column="unit"))
