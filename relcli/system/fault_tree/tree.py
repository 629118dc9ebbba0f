"""A fault tree as its author wrote it, whichever format it came from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from relcli._errors import Problem
from relcli.files.source import InputFile
from relcli.system.fault_tree.dependencies import inputs_first

if TYPE_CHECKING:
    from relcli.system.blocks.component import Component
    from relcli.system.fault_tree.expressions import Expression

SIMULATE_IT = "Use the tree as a block in `relcli system`, which can solve it."


class Connective(StrEnum):
    AND = "and"
    OR = "or"
    AT_LEAST = "at_least"
    NOT = "not"
    XOR = "xor"
    INHIBIT = "inhibit"
    PRIORITY_AND = "priority_and"
    NAND = "nand"
    NOR = "nor"
    IFF = "iff"
    IMPLY = "imply"
    CARDINALITY = "cardinality"


class Place(NamedTuple):
    file: str
    line: int | None

    def problem(self, message: str, remedy: str = "") -> Problem:
        return Problem(message, remedy, file=self.file, line=self.line)


class Gate(NamedTuple):
    """`inputs` are names. An inhibit gate's last input is its condition.

    `least` and `most` bound how many inputs occur. A `nested` gate was written inside another, and has no name in
    the file.
    """

    name: str
    connective: Connective
    inputs: tuple[str, ...]
    place: Place
    label: str = ""
    least: int = 0
    most: int = 0
    nested: bool = False


class BasicEvent(NamedTuple):
    """Its `law` is a component in a YAML file, and an expression in an Open-PSA file. See laws.py."""

    name: str
    law: Component | Expression
    place: Place
    label: str = ""


class HouseEvent(NamedTuple):
    name: str
    state: bool
    place: Place
    label: str = ""
    nested: bool = False


@dataclass(frozen=True, eq=False)
class FaultTree:
    """Checked: every input is defined, and there is no cycle.

    `top` and `mission_time` are the file's, if it gives them. `complete` is False if a BOM has unrated lines.
    """

    name: str
    file: str
    gates: Mapping[str, Gate]
    events: Mapping[str, BasicEvent]
    houses: Mapping[str, HouseEvent]
    inputs: tuple[InputFile, ...]
    warnings: tuple[str, ...] = ()
    top: str | None = None
    mission_time: float | None = None
    complete: bool = True

    def below(self, top: str) -> list[str]:
        """The names of a gate and all that leads to it, each after its inputs."""
        return inputs_first([top], lambda name: self.gates[name].inputs if name in self.gates else ())

    def tops(self) -> list[str]:
        """The gates that feed no other."""
        used = {name for gate in self.gates.values() for name in gate.inputs}
        return [name for name in self.gates if name not in used]
