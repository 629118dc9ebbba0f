"""What a caller asks of a tree besides the file: the mission time, and house events to set."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.source import PathLike
from relcli.parts.quantities import parse_quantity
from relcli.profile.options import Options
from relcli.system.fault_tree.reading import read_tree
from relcli.system.fault_tree.tree import FaultTree

if TYPE_CHECKING:
    from relcli.system.blocks.resolving import Resolver

MAX_MISSION_HOURS = 1e15


def requested_tree(
    files: PathLike | Sequence[PathLike],
    time: float | str | None,
    houses: Mapping[str, bool] | None,
    means: bool,
    options: Options,
) -> FaultTree:
    """The tree with the caller's mission time and house events in place of its own."""
    time = options.get("mission_time") if time is None else time
    hours = None if time is None else _hours(time)
    resolver = _resolver(options)
    tree = read_tree(files, resolver, means)
    states = dict(tree.houses)
    for name, state in (houses or {}).items():
        if name not in states:
            remedy = suggestion(name, (each for each, house in states.items() if not house.nested)) or "It has none."
            raise InputError(Problem(f"there is no house event {quoted(name)}", remedy, file=tree.file))
        states[name] = states[name]._replace(state=state)
    warnings = (*tree.warnings, *(resolver.idle_options("mission_time") if resolver else ()))
    return replace(tree, houses=states, mission_time=tree.mission_time if hours is None else hours, warnings=warnings)


def _resolver(options: Options) -> Resolver | None:
    """None with no options, so that an Open-PSA file is read without importing pydantic."""
    if not options:
        return None
    from relcli.system.blocks.resolving import Resolver

    return Resolver(options)


def _hours(time: float | str) -> float:
    try:
        hours = parse_quantity(time, "h") if isinstance(time, str) else float(time)
    except ValueError as error:
        raise InputError(Problem(f"--time: {error}")) from None
    if not 0 <= hours <= MAX_MISSION_HOURS:
        raise InputError(Problem(f"--time: {quoted(time)} is outside 0 to {MAX_MISSION_HOURS:g}", "Give it in hours."))
    return hours
