"""A block diagram as it was written, for drawing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple


@dataclass(frozen=True, eq=False)
class Box:
    """`kind` is set for what is more than a plain block, such as "Markov model"."""

    name: str
    kind: str = ""
    fit: float | None = None


@dataclass(frozen=True, eq=False)
class Group:
    """`rule` is what a vote or a standby needs. `name` is that of a block that is a diagram of its own."""

    joined: Literal["series", "parallel"]
    members: tuple[Outline, ...]
    rule: str = ""
    name: str = ""


class Link(NamedTuple):
    start: str
    end: str
    member: Outline
    one_way: bool


@dataclass(frozen=True, eq=False)
class Network:
    source: str
    sink: str
    links: tuple[Link, ...]


Outline = Box | Group | Network
