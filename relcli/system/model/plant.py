"""A system as items that fail, and the logic that joins them: what every method of solution starts from."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from relcli.numerics.chance import Floats
from relcli.system.blocks.component import Component
from relcli.system.logic.formula import FALSE, Formula, FormulaGraph

if TYPE_CHECKING:
    from relcli.system.states.chain_item import ChainItem


@dataclass(frozen=True)
class Standby:
    """Down while fewer than `need` members run. Each of `inputs` is true while its member is down."""

    name: str = field(compare=False)
    inputs: tuple[Formula, ...]
    need: int
    switch: float
    dormant: float


@dataclass(frozen=True)
class InOrder:
    """A priority-AND: true while all its inputs are, if they became so in their order or at the same moment."""

    name: str = field(compare=False)
    inputs: tuple[Formula, ...]


Gate = Standby | InOrder


class Phase(NamedTuple):
    """`ageing` gives the speed of the variables that don't age at their usual one."""

    name: str
    duration: float
    failure: Formula
    ageing: dict[int, float]


class Seat(NamedTuple):
    """An input of a gate; or, with no `position`, somewhere in the gate but in no one input alone."""

    gate: int
    position: int | None


@dataclass(frozen=True, eq=False)
class Plant:
    """Variable n of `graph` is true while `variables[n]` is down; a gate comes after all that feeds it.

    The system is down while `failure` is true. Each of `twins` lists copies of a block that are interchangeable.
    """

    graph: FormulaGraph
    variables: tuple[Component | ChainItem | Gate, ...]
    failure: Formula
    twins: tuple[tuple[int, ...], ...] = ()
    crews: int | None = None
    phases: tuple[Phase, ...] = ()

    @cached_property
    def leaves(self) -> dict[int, Component | ChainItem]:
        return {number: each for number, each in enumerate(self.variables) if not isinstance(each, Gate)}

    @cached_property
    def gates(self) -> dict[int, Gate]:
        return {number: each for number, each in enumerate(self.variables) if isinstance(each, Gate)}

    @property
    def roots(self) -> list[Formula]:
        return [phase.failure for phase in self.phases] or [self.failure]

    @property
    def phase_ends(self) -> Floats:
        return np.cumsum([phase.duration for phase in self.phases])

    @cached_property
    def restored(self) -> bool:
        return any(leaf.restored for leaf in self.leaves.values())

    @cached_property
    def coherent(self) -> bool:
        """Whether no failure can bring the system back up."""
        formulas = [*self.roots, *(formula for gate in self.gates.values() for formula in gate.inputs)]
        return all(map(self.graph.is_monotone, formulas))

    @cached_property
    def seats(self) -> dict[int, tuple[Seat, ...]]:
        """For each variable, the gates and inputs that it lies within wherever it is used, the outermost first."""
        seats: dict[int, tuple[Seat, ...]] = dict.fromkeys(self.named_by(self.roots), ())
        for number, gate in reversed(self.gates.items()):
            for position, formula in enumerate(gate.inputs):
                here = (*seats.get(number, ()), Seat(number, None), Seat(number, position))
                for below in self.graph.variables(formula):
                    seats[below] = _common_start(seats.get(below, here), here)
        return seats

    def named_by(self, formulas: Iterable[Formula]) -> list[int]:
        return sorted({number for formula in formulas for number in self.graph.variables(formula)})

    def feeding(self, number: int) -> list[int]:
        """A variable, and all that feeds it."""
        found, waiting = {number}, [number]
        while waiting:
            if gate := self.gates.get(waiting.pop()):
                waiting += set(self.named_by(gate.inputs)) - found
                found.update(waiting)
        return sorted(found)

    def part(self, gate: int) -> Plant | None:
        """A gate as a plant of its own; None if it shares something with the rest."""
        *inside, _ = numbers = self.feeding(gate)
        if any(Seat(gate, None) not in self.seats[number] for number in inside):
            return None
        graph, formulas = FormulaGraph(), [FALSE] * (gate + 1)
        renumbered = {old: new for new, old in enumerate(numbers)}
        variables: list[Component | ChainItem | Gate] = []
        for old, new in renumbered.items():
            formulas[old], each = graph.variable(new), self.variables[old]
            if isinstance(each, Gate):
                each = replace(each, inputs=tuple(graph.included(self.graph, one, formulas) for one in each.inputs))
            variables.append(each)
        twins = (group for group in self.twins if all(number in renumbered for number in group))
        return Plant(
            graph, tuple(variables), formulas[gate], tuple(tuple(map(renumbered.__getitem__, g)) for g in twins)
        )


def _common_start(first: tuple[Seat, ...], second: tuple[Seat, ...]) -> tuple[Seat, ...]:
    shared = next((at for at, pair in enumerate(zip(first, second, strict=False)) if pair[0] != pair[1]), len(second))
    return first[:shared]
