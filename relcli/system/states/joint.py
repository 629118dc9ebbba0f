"""The exact Markov chain of items whose rates are constant, with whatever ties them together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from relcli._errors import LimitError
from relcli.numerics.chance import Floats
from relcli.numerics.lifetimes import Fixed
from relcli.numerics.markov.exploring import MAX_STATES, Moves, Rows, explore
from relcli.system.blocks.component import Component
from relcli.system.model.plant import Plant
from relcli.system.states.chain_item import UpDownChain
from relcli.system.states.machine import Flags, Machine, State

_MOST_BRANCHED_CELLS = 50_000_000


def memoryless(plant: Plant, repair: bool) -> bool:
    return all(
        isinstance(leaf, Component) and (leaf.fixed or leaf.rate is not None) and not (repair and leaf.proof_test)
        for leaf in plant.leaves.values()
    )


def joint_chain(plant: Plant, repair: bool, until_failure: bool, effort: float = 1.0) -> UpDownChain | None:
    """None unless the plant is `memoryless`, and its states are within the limits, scaled by `effort`."""
    if not memoryless(plant, repair):
        return None
    rules = _Rules(plant, repair, until_failure)
    try:
        start = rules.start(effort)
        chain, rows = explore(start.state.T, start.weights, rules.moves, len(plant.leaves), effort)
    except LimitError:
        return None
    return UpDownChain(chain, ~rules.machine.holds(plant.failure, rows.T.astype(np.int8)))


@dataclass
class _Outcomes:
    """Every outcome of every try, each with its weight and the state that it came from."""

    state: State
    weights: Floats
    origins: NDArray[np.intp]

    def succeeds(self, tried: Flags, probability: float, otherwise: float | None = None) -> Flags:
        if probability in (0, 1) and not otherwise:
            return tried & (probability == 1)
        if self.state.size > _MOST_BRANCHED_CELLS:
            raise LimitError
        failing = self.weights[tried] * (otherwise or 1 - probability)
        self.weights = np.append(np.where(tried, self.weights * probability, self.weights), failing)
        self.state = np.hstack([self.state, self.state[:, tried]])
        self.origins = np.append(self.origins, self.origins[tried])
        return tried


class _Rules:
    def __init__(self, plant: Plant, repair: bool, until_failure: bool) -> None:
        self.machine = Machine(plant, repair)
        self._until_failure = until_failure
        self._rates = np.array([getattr(leaf, "rate", None) or 0.0 for leaf in plant.leaves.values()])
        self._twins = self.machine.twin_rows()

    def start(self, effort: float) -> _Outcomes:
        outcomes = _Outcomes(self.machine.new(1), np.ones(1), np.zeros(1, np.intp))
        for number, leaf in self.machine.plant.leaves.items():
            if isinstance(leaf, Component) and isinstance(leaf.life, Fixed):
                works = outcomes.succeeds(
                    np.ones(len(outcomes.weights), bool), leaf.life.up, leaf.life.down * bool(leaf.life.up)
                )
                outcomes.state[number] = 1
                outcomes.state[number, : len(works)] = ~works
                if len(outcomes.weights) > MAX_STATES * effort:
                    raise LimitError
        return self._settled(outcomes)

    def moves(self, rows: Rows) -> Moves:
        machine, state = self.machine, rows.T.astype(np.int8, order="C")
        down = state[machine.leaves] > 0
        repairs = machine.in_repair(state, down) * machine.repair_rates[:, None]
        rates = np.where(down, repairs, self._rates[:, None] * machine.speeds(state))
        if self._until_failure:
            rates[:, machine.holds(machine.plant.failure, state)] = 0
        leaves, origins = np.nonzero(rates)
        outcomes = _Outcomes(state[:, origins], rates[leaves, origins], origins)
        outcomes.state[machine.leaves[leaves], np.arange(len(origins))] ^= 1
        outcomes = self._settled(outcomes)
        return Moves(outcomes.origins, outcomes.state.T, outcomes.weights)

    def _settled(self, outcomes: _Outcomes) -> _Outcomes:
        """Twins are put in order, so that states which differ only in which twin is down are one."""
        self.machine.settle(outcomes)
        state = outcomes.state
        self.machine.in_repair(state, state[self.machine.leaves] > 0)
        for rows in self._twins:
            shifts = 2 * np.arange(len(rows), dtype=np.int8)[:, None, None]
            state[rows] = np.sort((state[rows] << shifts).sum(axis=0, dtype=np.int8), axis=0) >> shifts & 3
        return outcomes
