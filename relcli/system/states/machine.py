"""How standby groups, priority gates and repair crews react when items fail or come back.

The same rules drive the exact Markov chain of a plant and its simulation.
"""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from relcli.numerics.chance import Floats
from relcli.system.blocks.component import Component
from relcli.system.logic.formula import Formula
from relcli.system.model.plant import InOrder, Plant, Standby

Flags = NDArray[np.bool_]
State = NDArray[np.int8]

RUNNING, WAITING, FAILED = 0, 1, 2
_FALSE, _TRUE, _TRUE_IN_ORDER = 0, 1, 2


class Cases(Protocol):
    """Many states of one plant, a column for each."""

    state: State

    def succeeds(self, tried: Flags, probability: float) -> Flags:
        """Where a try works. An exact method has all work, and appends to `state` a column for each that fails."""


class _Sleepers(NamedTuple):
    """The leaves that wait when their member of a standby group does, and the state's row for that member."""

    leaves: list[int]
    rows: list[int]
    dormant: float


class Machine:
    """A state has a row for each variable (1 while it is down), for each input of a gate, and for each crew's job."""

    def __init__(self, plant: Plant, repair: bool) -> None:
        self.plant = plant
        self.leaves = np.array(list(plant.leaves), np.intp)
        self.crews = plant.crews if repair else None
        mttrs = [leaf.mttr if repair and isinstance(leaf, Component) else None for leaf in plant.leaves.values()]
        self.repair_rates = np.array([1 / mttr if mttr else 0.0 for mttr in mttrs])
        self.rows = len(plant.variables)
        self._inputs = {number: self._more_rows(len(gate.inputs)) for number, gate in plant.gates.items()}
        self._jobs = self._more_rows(len(self.leaves) if self.crews else 0)
        # Inputs that are single variables are read in one step, which a group of thousands needs.
        variables = {plant.graph.variable(number): number for number in range(len(plant.variables))}
        self._plain_inputs = {
            number: np.array([variables[formula] for formula in gate.inputs])
            for number, gate in plant.gates.items()
            if all(formula in variables for formula in gate.inputs)
        }
        self._sleepers = self._standby_members()

    def new(self, count: int) -> State:
        """Nothing is down, and the first members of each standby group run."""
        state = np.zeros((self.rows, count), np.int8)
        for number, gate in self.plant.gates.items():
            if isinstance(gate, Standby):
                state[self._inputs[number]][gate.need :] = WAITING
        return state

    def holds(self, formula: Formula, state: State) -> Flags:
        return self.plant.graph.evaluate(formula, state[: len(self.plant.variables)].view(bool))

    def speeds(self, state: State) -> Floats:
        """How fast each leaf ages. One that is also used outside a waiting member runs on."""
        speeds = np.ones((len(self.leaves), state.shape[1]))
        for leaves, rows, dormant in self._sleepers:
            speeds[leaves] *= np.where(state[rows] == RUNNING, 1.0, dormant)
        return speeds

    def settle(self, cases: Cases) -> None:
        """Bring the gates up to date with the leaves."""
        for number, gate in self.plant.gates.items():
            inputs = self._input_values(number, cases.state)
            if isinstance(gate, InOrder):
                cases.state[number] = _follow_order(cases.state[self._inputs[number]], inputs)
            else:
                self._switch_over(cases, number, gate, inputs)

    def in_repair(self, state: State, known: Flags) -> Flags:
        """Which of the leaves that are `known` to be down have a crew. A free crew takes the first in the diagram."""
        due = known & (self.repair_rates > 0)[:, None]
        if self.crews:
            busy = due & state[self._jobs].view(bool)
            due = state[self._jobs] = busy | _first(due & ~busy, self.crews - busy.sum(axis=0))
        return due

    def twin_rows(self) -> list[NDArray[np.intp]]:
        """For each set of twins, the rows that belong to each (a column each). Swapping twins changes nothing."""
        positions = {number: at for at, number in enumerate(self.plant.leaves)}
        own_seats = {at: row for leaves, rows, _ in self._sleepers for at, row in zip(leaves, rows, strict=True)}
        found = []
        for twins in self.plant.twins:
            leaves = [positions[number] for number in twins]
            rows = [list(twins)]
            if self.crews:
                rows.append([self._jobs.start + at for at in leaves])
            if len(seats := dict.fromkeys(own_seats.get(at, -1) for at in leaves)) == len(twins):
                rows.append(list(seats))
            found.append(np.array(rows, np.intp))
        return found

    def _standby_members(self) -> list[_Sleepers]:
        """For each standby group, the outermost first."""
        groups = {
            number: _Sleepers([], [], gate.dormant)
            for number, gate in reversed(self.plant.gates.items())
            if isinstance(gate, Standby)
        }
        for at, number in enumerate(self.plant.leaves):
            for gate, position in self.plant.seats.get(number, ()):
                if gate in groups and position is not None:
                    groups[gate].leaves.append(at)
                    groups[gate].rows.append(self._inputs[gate].start + position)
        return list(groups.values())

    def _input_values(self, gate: int, state: State) -> Flags:
        if (rows := self._plain_inputs.get(gate)) is not None:
            return np.asarray(state[rows] > 0)
        return np.array([self.holds(formula, state) for formula in self.plant.gates[gate].inputs])

    def _more_rows(self, count: int) -> slice:
        self.rows += count
        return slice(self.rows - count, self.rows)

    def _switch_over(self, cases: Cases, number: int, gate: Standby, down: Flags) -> None:
        """A repaired member fills an empty place without the switch. After a failed switch-over, nothing else does."""
        rows = self._inputs[number]
        members = cases.state[rows]
        lost = (down & (members == RUNNING)).sum(axis=0)
        returned = ~down & (members == FAILED)
        members[returned] = WAITING
        members[down] = FAILED
        members[_first(returned, gate.need - (members == RUNNING).sum(axis=0))] = RUNNING
        wanted = np.minimum(lost, gate.need - (members == RUNNING).sum(axis=0))
        called = _first(members == WAITING, wanted)
        works = cases.succeeds(called.sum(axis=0) > 0, gate.switch)
        cases.state[rows, : len(works)][called & works] = RUNNING
        cases.state[number] = (cases.state[rows] == RUNNING).sum(axis=0) < gate.need


def _first(flags: Flags, counts: NDArray[np.integer]) -> Flags:
    """In each column, the first so many of the flags that are set."""
    return np.asarray(flags & (np.cumsum(flags, axis=0, dtype=np.int32) <= counts))


def _follow_order(memory: State, inputs: Flags) -> Flags:
    in_order = np.ones(inputs.shape[1], bool)
    for before, now in zip(memory, inputs, strict=True):
        in_order &= now & (before != _TRUE)
        before[:] = np.where(in_order, _TRUE_IN_ORDER, np.where(now, _TRUE, _FALSE))
    return in_order
