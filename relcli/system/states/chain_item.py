"""A Markov chain as one item, which is up in some of its states."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from relcli.numerics.chance import Chance, Floats
from relcli.numerics.markov.chain import Chain, States
from relcli.numerics.markov.transient import Transient


class UpDownChain:
    """Keeps what has been solved, for all the copies of an item."""

    def __init__(self, chain: Chain, up: States, state_name: Callable[[int], str] = str) -> None:
        self.chain, self.up, self.state_name = chain, up, state_name
        self.sides = np.column_stack([up, ~up]).astype(float)

    @cached_property
    def until_failure(self) -> Chain:
        return self.chain.stopped_at(~self.up)

    @cached_property
    def first_failure(self) -> Transient:
        return Transient(self.until_failure, self.sides)

    @cached_property
    def throughout(self) -> Transient:
        return Transient(self.chain, self.sides)

    @cached_property
    def mttf(self) -> float:
        return self.chain.mean_time_to(~self.up)

    @cached_property
    def restored(self) -> bool:
        return bool(self.chain.rate_into(self.up)[self.chain.reachable].any())


@dataclass(frozen=True, eq=False)
class ChainItem:
    """It answers as a `Component` does. Its reliability is to the first entry into a down state."""

    name: str
    states: UpDownChain
    source: str
    warnings: tuple[str, ...] = ()

    @property
    def restored(self) -> bool:
        return self.states.restored

    def reliability(self, times: ArrayLike) -> Chance:
        return _chance(self.states.first_failure.at(times), times)

    def availability(self, times: ArrayLike) -> Chance:
        return _chance(self.states.throughout.at(times), times)

    def long_run(self, times: ArrayLike) -> Chance:
        return _chance(np.tile(self.states.chain.long_run @ self.states.sides, (np.size(times), 1)), times)

    def long_run_frequency(self, times: ArrayLike) -> Floats:
        chain = self.states.chain
        return np.full(np.shape(times), chain.long_run @ chain.rate_into(~self.states.up))


def _chance(sides: Floats, times: ArrayLike) -> Chance:
    return Chance(*(np.minimum(side, 1).reshape(np.shape(times)) for side in sides.T))
