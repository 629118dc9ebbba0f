"""Each part's role in fault detection, from its line or from the profile's designator patterns."""

from __future__ import annotations

import fnmatch
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError, LimitError, Problem, quoted, suggestion
from relcli.bom.designators import RangeTooLargeError, split_designators
from relcli.parts.labels import Mask, Numbers
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import folded
from relcli.prediction.workings import Workings
from relcli.profile.safety import Roles
from relcli.profile.settings import Settings
from relcli.safety.basis import cell_problem

ROLES = tuple(Roles.model_fields)
NO_ROLE = len(ROLES)

_GROUPS = {"a": "core", "b": "checked", "c": "feedback", "d": "alarm"}
_SPELLINGS = {
    **{role: role for role in ROLES},
    **{f"{prefix}{letter}": role for letter, role in _GROUPS.items() for prefix in ("", "group")},
    "device2": "unchecked",
    **dict.fromkeys(("don'tcare", "dontcare"), "none"),
}


@dataclass(frozen=True)
class _Pattern:
    """`rank` puts a plain designator above any pattern, and a longer pattern above a shorter one."""

    written: str
    role: str
    rank: tuple[float, bool]


class _Patterns:
    def __init__(self, roles: Roles, settings: Settings) -> None:
        self._settings = settings
        self._plain: dict[str, list[_Pattern]] = {}
        self._wild: list[tuple[re.Pattern[str], _Pattern]] = []
        self.unused: dict[tuple[str, str], None] = {}
        self.conflicts: dict[tuple[str, str], Problem] = {}
        for role in ROLES:
            for written in getattr(roles, role):
                self._add(role, written)

    def role_of(self, unit: str, designator: str) -> str:
        steps = [*unit.casefold().split("/"), designator.casefold()]
        names = ["/".join(steps[start:]) for start in range(len(steps))]
        found = [pattern for name in names for pattern in self._plain.get(name, ())]
        for regex, pattern in self._wild:
            if any(map(regex.match, names if pattern.rank[1] else names[-1:])):
                found.append(pattern)
        if not found:
            return ""
        best = max(found, key=lambda pattern: pattern.rank)
        for other in found:
            self.unused.pop((other.role, other.written), None)
            if other.rank == best.rank and other.role != best.role:
                message = f"{designator} is {best.role} by {quoted(best.written)} and {other.role} by this pattern"
                problem = self.problem(other.role, message, "List it by name under one role.")
                self.conflicts.setdefault((best.written, other.written), problem)
        return best.role

    def problem(self, role: str, message: str, remedy: str) -> Problem:
        return self._settings.problem(("diagnostics", "roles", role), message, remedy)

    def _add(self, role: str, written: str) -> None:
        self.unused[role, written] = None
        unit, slash, names = written.casefold().rpartition("/")
        try:
            listed = split_designators(names)
        except RangeTooLargeError as error:
            raise LimitError(self.problem(role, str(error), "Use a pattern such as R*.")) from None
        for name in listed:
            text = f"{unit}{slash}{name}"
            wild = bool(re.search(r"[*?]", name))
            pattern = _Pattern(written, role, (len(re.sub(r"[*?]", "", name)) if wild else math.inf, bool(unit)))
            if re.search(r"[*?]", text):
                self._wild.append((re.compile(fnmatch.translate(text.replace("[", "[[]"))), pattern))
            else:
                self._plain.setdefault(text, []).append(pattern)


def role_shares(workings: Workings, roles: Roles | None) -> tuple[Numbers, list[str]]:
    """For each line, the share of its parts in each of ROLES and, last, in none of them. Also warnings."""
    table = workings.table
    stated = table.labels("role").map(lambda text: _SPELLINGS.get(folded(text).replace("’", "'"), ""))
    if problems := list(_unknown_roles(table, table.labels("role").given & ~stated.given & (table.quantity > 0))):
        raise InputError(*problems)
    places = {role: place for place, role in enumerate(ROLES)} | {"": NO_ROLE}
    shares = np.eye(NO_ROLE + 1)[stated.numbers(places).astype(int)]
    if roles is None:
        return shares, []
    patterns = _Patterns(roles, workings.settings)
    has_own = table.origins("role") > Origin.UNIT
    for line in np.flatnonzero(table.refs.given & (table.quantity > 0)).tolist():
        unit = workings.tree.names[workings.tree.of_line[line]]
        found = [patterns.role_of(unit, designator) for designator in table.designators(line)]
        if any(found) and not has_own[line]:
            counts = np.bincount([places[role or stated[line]] for role in found], minlength=NO_ROLE + 1)
            shares[line] = counts / len(found)
    if patterns.conflicts:
        raise InputError(*patterns.conflicts.values())
    unused = (
        patterns.problem(role, f"no fitted part is {quoted(text)}", "Check it.") for role, text in patterns.unused
    )
    return shares, list(map(str, unused))


def _unknown_roles(table: PartsTable, unknown: Mask) -> Iterator[Problem]:
    """One problem for each spelling, on its first line."""
    lines = np.flatnonzero(unknown)
    for text, places in table.labels("role").take(lines).groups():
        yield cell_problem(table, "role", lines[places[0]], f"unknown role {quoted(text)}", suggestion(text, ROLES))
