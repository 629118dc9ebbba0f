"""The beta-factor model: a share of a group's failures strikes all its members at once."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from relcli._errors import quoted
from relcli.files.yaml_file import Location
from relcli.numerics.lifetimes import Exponential, Fixed, Life
from relcli.system.blocks.component import Component
from relcli.system.model.files import ModelFile


class Split(NamedTuple):
    """A member is down when its `own` part is, or the group's `common` one."""

    own: Component
    common: Component


def common_causes(file: ModelFile) -> dict[str, Split]:
    """By the name of the block."""
    groups: list[tuple[Location, list[str], float]] = [
        (("blocks", name, "beta"), [name], block.beta) for name, block in file.keys.blocks.items() if block.beta
    ]
    groups += [(("common_cause", at), group.of, group.beta) for at, group in enumerate(file.keys.common_cause)]
    splits: dict[str, Split] = {}
    for location, names, beta in groups:
        known = [name for at, name in enumerate(names) if file.has_block(name, (*location, "of", at))]
        members = [_member(file, name, location) for name in known]
        if len({member.fixed for member in members}) > 1:
            raise file.error(location, "the group mixes rates with fixed probabilities", "Use one kind.")
        for member in members:
            if member.name in splits:
                raise file.error(location, f"{quoted(member.name)} has two common causes", "Keep one.")
            splits[member.name] = _split(member, members, beta)
    return splits


def _member(file: ModelFile, name: str, location: Location) -> Component:
    member = file.components.get(name)
    if member is None or (member.rate is None and not member.fixed):
        message = f"a beta factor needs a constant rate or a fixed probability, which {quoted(name)} lacks"
        raise file.error(location, message, "Put the common cause in series, as a block of its own.")
    return member


def _split(member: Component, group: list[Component], beta: float) -> Split:
    """Among unlike members, the share is taken of the smallest rate, so that each keeps its own total."""
    common = beta * min(map(_size, group))
    tested = min(group, key=lambda each: each.proof_test or 0)
    mttr = max((each.mttr for each in group if each.mttr), default=None)
    restored = all(each.restored for each in group)
    return Split(
        replace(member, life=_life_like(member, _size(member) - common)),
        Component(
            f"common cause of {', '.join(each.name for each in group)}",
            _life_like(member, common),
            *((mttr, tested.proof_test, tested.first_test) if restored else (None, None, None)),
            source=f"beta {beta:g}",
        ),
    )


def _size(member: Component) -> float:
    return member.life.down if isinstance(member.life, Fixed) else member.rate or 0.0


def _life_like(member: Component, size: float) -> Life:
    return Fixed(1 - size, size) if member.fixed else Exponential(size)
