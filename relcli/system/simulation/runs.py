"""Many histories of a plant at once, each taken from one event to its next."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from relcli.numerics.chance import Floats
from relcli.numerics.lifetimes import Life
from relcli.parts.labels import Indexes
from relcli.system.blocks.component import Component
from relcli.system.logic.formula import Formula
from relcli.system.states.machine import Flags, Machine

if TYPE_CHECKING:
    from relcli.system.states.chain_item import UpDownChain

_CYCLES_DRAWN_FROM = 1000


class Stretch(NamedTuple):
    """For some of the runs, a time in which nothing happens."""

    runs: Indexes
    start: Floats
    end: Floats
    down: Flags


class Runs:
    """A column for each run. `_left` is each leaf's time to its next event, on its own clock, which may stand still.

    With `settled`, the runs start as near as can be to the long run, and not from new.
    """

    def __init__(self, machine: Machine, repair: bool, count: int, random: np.random.Generator, settled: bool) -> None:
        self._machine, self._repair, self._random = machine, repair, random
        self._leaves = list(machine.plant.leaves.values())
        self.state, self._numbers, self._clock = machine.new(count), np.arange(count), np.zeros(count)
        self._left = np.empty((len(self._leaves), count))
        self._hidden = np.zeros(self._left.shape, bool)
        # Each settled run meets the proof tests at another point of their cycle.
        longest = max(getattr(leaf, "proof_test", None) or 0.0 for leaf in self._leaves)
        self._calendar = random.random(count) * _CYCLES_DRAWN_FROM * longest * settled
        self._walkers: dict[int, _Walker] = {}
        for at, leaf in enumerate(self._leaves):
            if isinstance(leaf, Component):
                self._left[at] = _rest_of_life(leaf.life, random, count) if settled else leaf.life.sample(random, count)
                down = self._left[at] == 0
                if down.any():
                    self._fail(at, leaf, np.flatnonzero(down))
            else:
                self._walkers[at] = walker = _Walker(leaf.states, repair, count, random, settled)
                self.state[machine.leaves[at]], self._left[at] = walker.arrive(self._numbers)
        machine.settle(self)

    def succeeds(self, tried: Flags, probability: float) -> Flags:
        return tried if probability == 1 else tried & (self._random.random(len(tried)) < probability)

    def until(self, end: float, failure: Formula, ageing: dict[int, float], stop_down: bool) -> Iterator[Stretch]:
        """Take every run to `end`. With `stop_down`, a run is dropped once the system is down."""
        factors = np.array([[ageing.get(number, 1.0)] for number in self._machine.plant.leaves])
        while len(self._numbers):
            down = self._machine.holds(failure, self.state)
            speeds = self._speeds(factors)
            waits = np.divide(self._left, speeds, out=np.full(speeds.shape, np.inf), where=speeds > 0)
            nearest = waits.argmin(axis=0)
            next_event = self._clock + waits[nearest, np.arange(len(nearest))]
            start, self._clock = self._clock, np.minimum(next_event, end)
            yield Stretch(self._numbers, start, self._clock, down)
            kept = np.isfinite(self._clock) & ~(down & stop_down)
            self._left -= speeds * np.where(kept, self._clock - np.where(kept, start, 0), 0)
            np.maximum(self._left, 0, out=self._left)
            acting = np.flatnonzero(kept & (next_event < end))
            self._act(nearest[acting], acting)
            if not kept.all():
                self._keep(kept)
            if not len(acting):
                return

    def _speeds(self, factors: Floats) -> Floats:
        machine = self._machine
        down = self.state[machine.leaves] > 0
        working_on = machine.in_repair(self.state, down & ~self._hidden) | self._hidden
        speeds = np.where(down, working_on, machine.speeds(self.state) * factors)
        speeds[list(self._walkers)] = 1
        return speeds

    def _act(self, leaves: Indexes, columns: Indexes) -> None:
        order = np.argsort(leaves, kind="stable")
        present, starts = np.unique(leaves[order], return_index=True)
        for at, own in zip(present.tolist(), np.split(columns[order], starts[1:]), strict=False):
            leaf, row = self._leaves[at], self._machine.leaves[at]
            if not isinstance(leaf, Component):
                self.state[row, own], self._left[at, own] = self._walkers[at].jump(self._numbers[own])
                continue
            down, hidden = self.state[row, own] > 0, self._hidden[at, own] & (leaf.mttr is not None)
            self._fail(at, leaf, own[~down])
            self._hidden[at, own[down]] = False
            self._left[at, own[hidden]] = self._random.exponential(leaf.mttr or 0, hidden.sum())
            mended = own[down & ~hidden]
            self.state[row, mended], self._left[at, mended] = 0, leaf.life.sample(self._random, len(mended))
        self._machine.settle(self)

    def _fail(self, at: int, leaf: Component, columns: Indexes) -> None:
        self.state[self._machine.leaves[at], columns] = 1
        if self._repair and leaf.proof_test:
            now = self._clock[columns] + self._calendar[self._numbers[columns]]
            wait = ((leaf.first_test or 0) - now) % leaf.proof_test
            self._left[at, columns] = np.where(wait > 0, wait, leaf.proof_test)
            self._hidden[at, columns] = True
        else:
            self._left[at, columns] = self._random.exponential(leaf.mttr or 0, len(columns))

    def _keep(self, kept: Flags) -> None:
        self.state, self._left, self._hidden = (
            rows.compress(kept, axis=1) for rows in (self.state, self._left, self._hidden)
        )
        self._numbers, self._clock = self._numbers[kept], self._clock[kept]


class _Walker:
    """Where each run is in a Markov block."""

    def __init__(
        self, states: UpDownChain, repair: bool, count: int, random: np.random.Generator, settled: bool
    ) -> None:
        self._chain = states.chain if repair else states.until_failure
        self._up, self._random = states.up, random
        self._outflows = self._chain.rates.sum(axis=1)
        rates = self._chain.rates
        # One rising scale for all rows: the transitions of a state share one unit of it.
        self._scale = np.append(0, np.cumsum(rates.data / np.repeat(self._outflows, np.diff(rates.indptr))))
        odds = self._chain.long_run if settled else self._chain.initial
        self._at = random.choice(len(odds), count, p=odds / odds.sum())

    def arrive(self, runs: Indexes) -> tuple[Flags, Floats]:
        """Whether these runs are down, and how long they stay where they are."""
        outflows = self._outflows[self._at[runs]]
        stays = self._random.standard_exponential(len(runs))
        return ~self._up[self._at[runs]], np.divide(stays, outflows, out=np.full(len(runs), np.inf), where=outflows > 0)

    def jump(self, runs: Indexes) -> tuple[Flags, Floats]:
        rates = self._chain.rates
        first, end = rates.indptr[self._at[runs]], rates.indptr[self._at[runs] + 1]
        chosen = np.searchsorted(self._scale, self._scale[first] + self._random.random(len(runs)), side="right") - 1
        self._at[runs] = rates.indices[np.clip(chosen, first, end - 1)]
        return self.arrive(runs)


def _rest_of_life(life: Life, random: np.random.Generator, count: int) -> Floats:
    """What is left of an item that is met at a random moment: its density is R(t) / mean."""
    if not 0 < life.mean < np.inf:
        return life.sample(random, count)
    ages = np.append(0, life.age_at(np.geomspace(1e-6, 100, 2000)))
    areas = np.append(0, np.cumsum(np.diff(ages) * life.survival((ages[1:] + ages[:-1]) / 2).up))
    return np.asarray(np.interp(random.random(count) * areas[-1], areas, ages))
