"""A continuous-time Markov chain, and its long-run behaviour."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse import csgraph

from relcli.numerics.chance import Floats
from relcli.numerics.markov.elimination import off_diagonal
from relcli.numerics.markov.stationary import stationary

States = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Chain:
    """`rates[i, j]` is the rate from state i to state j; `initial` is the probability of starting in each.

    >>> unit = Chain.of([0, 1], [1, 0], [1e-9, 1.0], initial=[1, 0])
    >>> print(f"{unit.long_run[1]:.9e} {unit.mean_time_to(np.array([False, True])):.1f}")
    9.999999990e-10 1000000000.0
    """

    rates: sparse.csr_array
    initial: Floats

    @classmethod
    def of(cls, sources: ArrayLike, targets: ArrayLike, rates: ArrayLike, initial: ArrayLike) -> Chain:
        """Transitions between the same two states add up."""
        start = np.asarray(initial, float)
        ends = (np.asarray(sources, np.int32), np.asarray(targets, np.int32))
        return cls(off_diagonal(sparse.coo_array((np.asarray(rates, float), ends), shape=(len(start),) * 2)), start)

    def __len__(self) -> int:
        return len(self.initial)

    def stopped_at(self, states: States) -> Chain:
        """The chain that never leaves these states."""
        return Chain(off_diagonal(sparse.diags_array((~states).astype(float)) @ self.rates), self.initial)

    def rate_into(self, states: States) -> Floats:
        """From each of the other states; 0 for these themselves."""
        return np.where(states, 0.0, self.rates @ states.astype(float))

    @cached_property
    def reachable(self) -> States:
        steps = csgraph.dijkstra(self.rates, indices=np.flatnonzero(self.initial), unweighted=True, min_only=True)
        return np.asarray(np.isfinite(steps))

    @cached_property
    def recurrent(self) -> States:
        """The reachable states that the chain keeps returning to."""
        sources, targets = (self._classes[ends] for ends in self.rates.nonzero())
        return self.reachable & ~np.isin(self._classes, sources[sources != targets])

    @cached_property
    def long_run(self) -> Floats:
        """The limit of each state's probability. The chain may be reducible, and may have absorbing states."""
        recurrent = np.flatnonzero(self.recurrent)
        _, classes, sizes = np.unique(self._classes[recurrent], return_inverse=True, return_counts=True)
        arrivals = self.initial + self._passing_time() @ self.rates if len(sizes) > 1 else np.ones(len(self))
        shares = np.bincount(classes, arrivals[recurrent])
        limit = np.zeros(len(self))
        limit[recurrent] = (shares / shares.sum())[classes]
        for number in np.flatnonzero(sizes > 1):
            members = recurrent[classes == number]
            limit[members] *= stationary(self.rates[members][:, members])
        return limit

    def mean_time_to(self, states: States) -> float:
        """The mean time to the first entry into any of `states`; infinite unless that is certain to come."""
        stopped = self.stopped_at(states)
        return math.inf if (stopped.recurrent & ~states).any() else float(stopped._passing_time().sum())

    @cached_property
    def _classes(self) -> NDArray[np.int32]:
        return np.asarray(csgraph.connected_components(self.rates, connection="strong")[1])

    def _passing_time(self) -> Floats:
        """The mean time spent in each state that is not recurrent: the steady state of a chain that starts again."""
        passing = np.flatnonzero(self.reachable & ~self.recurrent)
        times = np.zeros(len(self))
        if len(passing):
            starts, exits = self.initial[None, passing], self.rate_into(self.recurrent)[passing, None]
            rows = [[None, sparse.csr_array(starts)], [sparse.csr_array(exits), self.rates[passing][:, passing]]]
            shares = stationary(sparse.block_array(rows, format="csr"))
            times[passing] = shares[1:] / max(shares[0], 1e-300)
        return times
