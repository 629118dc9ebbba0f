"""A chain's state at given times, however stiff the chain and however long the times."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from relcli._errors import Problem
from relcli._progress import report_progress
from relcli.numerics.chance import Floats
from relcli.numerics.markov import ChainLimitError
from relcli.numerics.markov.chain import Chain

MAX_SQUARED_STATES = 2100
MAX_STEPPED_RATES = 1e10

_SMALL = 300
_SERIES_TERMS = 30
# Smaller numbers are dropped, because their products are subnormal and a hundred times as slow.
_NEGLIGIBLE = 1e-150
_STEP_OVERHEAD = 30_000
_STEPS_BETWEEN_CHECKS = 64
_SETTLED = 2e-14


class Transient:
    """`rewards` has a row for each state. Its columns are what is wanted: 1 in each up state gives availability.

    >>> unit = Chain.of([0], [1], [1e-3], initial=[1, 0])
    >>> Transient(unit, np.eye(2)).at([1000.0]).round(6)
    array([[0.367879, 0.632121]])
    """

    def __init__(self, chain: Chain, rewards: ArrayLike) -> None:
        self._chain = chain
        self._rewards = np.asarray(rewards, float)
        outflows = chain.rates.sum(axis=1)
        # Uniformisation: the chain takes steps at one rate, some of which lead nowhere.
        self._pace = 1.25 * float(outflows.max()) or 1.0
        self._step = sparse.csr_array((chain.rates + sparse.diags_array(self._pace - outflows)) / self._pace)
        self._walk = _Walk(self._step, chain.initial, self._rewards, outflows > 0) if len(chain) > _SMALL else None

    def at(self, times: ArrayLike) -> Floats:
        """The expected rewards, with a row for each time. An infinite time gives the limit."""
        times = np.asarray(times, float).ravel()
        finite = np.isfinite(times)
        values = np.empty((len(times), self._rewards.shape[1]))
        if not finite.all():
            values[~finite] = self._chain.long_run @ self._rewards
        if finite.any():
            values[finite] = self._after(times[finite] * self._pace)
        return values

    def _after(self, mean_steps: Floats) -> Floats:
        size = len(self._chain)
        # Where squaring is possible, walking gets about the time that squaring would take.
        work = size**3 / 2 if size <= MAX_SQUARED_STATES else MAX_STEPPED_RATES
        if self._walk and self._walk.reach(_window(float(mean_steps.max())).stop, work):
            return np.array([self._walk.expected(mean) for mean in mean_steps.tolist()])
        if size > MAX_SQUARED_STATES:
            message = f"a chain of {size:,} states changes both too fast and too slowly to follow for so long"
            raise ChainLimitError(Problem(message, "Ask for a shorter time, merge like states, or simulate it."))
        return np.asarray(_squared(self._step, self._chain.initial, mean_steps) @ self._rewards)


def _squared(step: sparse.csr_array, initial: Floats, mean_steps: Floats) -> Floats:
    """Each time is a sum of powers of two, and the transition matrix of each power is the square of the last.

    Scaling the rows back to a sum of 1 keeps rounding from doubling with each squaring.
    """
    whole, fraction = np.divmod(mean_steps, 1.0)
    states = _series(step, np.tile(initial, (len(whole), 1)), fraction[:, None])
    power = _series(step, np.eye(len(initial)), np.ones(1))
    while whole.any():
        whole, odd = np.divmod(whole, 2.0)
        states[odd > 0] = _stochastic(states[odd > 0] @ power)
        previous, power = power, _stochastic(power @ power) if whole.any() else power
        if np.allclose(power, previous, rtol=_SETTLED, atol=0):
            whole = np.minimum(whole, 1.0)
    return states


def _series(step: sparse.csr_array, rows: Floats, mean_steps: Floats) -> Floats:
    total = rows.copy()
    for count in range(1, _SERIES_TERMS):
        rows = rows @ step * (mean_steps / count)
        total += rows
    return _stochastic(total)


def _stochastic(rows: Floats) -> Floats:
    rows[rows < _NEGLIGIBLE] = 0.0
    return np.asarray(rows / rows.sum(axis=1, keepdims=True))


def _window(mean: float) -> range:
    """The numbers of steps outside which the Poisson distribution has less than 1e-30."""
    spread = 12 * math.sqrt(mean) + 60
    return range(max(int(mean - spread), 0), int(mean + spread))


class _Tail(NamedTuple):
    """The share that is absorbed at each further step; the rewards `now`; and those once all is absorbed."""

    loss: float
    now: Floats
    final: Floats

    def rewards(self, log_shares_left: Floats) -> Floats:
        return np.outer(np.exp(log_shares_left), self.now) + np.outer(-np.expm1(log_shares_left), self.final)


class _Walk:
    """The rewards after each step, until the states that are not absorbing keep their proportions.

    From then on they lose the same share at every step, and the rest is a geometric series.
    """

    def __init__(self, step: sparse.csr_array, initial: Floats, rewards: Floats, moving: ArrayLike) -> None:
        self._step, self._rewards, self._moving = sparse.csr_array(step.T), rewards, np.asarray(moving, bool)
        self._state = initial
        self._steps = [initial @ rewards]
        self._history = np.array(self._steps)
        self._tail: _Tail | None = None

    def reach(self, steps: int, work: float) -> bool:
        most = work / (self._step.nnz + _STEP_OVERHEAD)
        while self._tail is None and len(self._steps) < min(steps, most):
            report_progress(f"Following a chain of {len(self._state):,} states", len(self._steps) / min(steps, most))
            for _ in range(_STEPS_BETWEEN_CHECKS):
                previous, self._state = self._state, self._step @ self._state
                self._state *= self._state > _NEGLIGIBLE**1.5
                self._steps.append(self._state @ self._rewards)
            counted = self._moving & (np.maximum(previous, self._state) > _NEGLIGIBLE)
            ratios = self._state[counted] / np.maximum(previous[counted], _NEGLIGIBLE**2)
            if not len(ratios) or np.ptp(ratios) < _SETTLED:
                self._tail = self._geometric_tail()
        if len(self._history) < len(self._steps):
            self._history = np.array(self._steps)
        return self._tail is not None or len(self._steps) >= steps

    def expected(self, mean: float) -> Floats:
        window, last = _window(mean), len(self._history) - 1
        if self._tail and window.start > last:
            loss = self._tail.loss
            return self._tail.rewards(np.array([-loss * mean - last * math.log1p(-loss)])).ravel()
        counts = np.arange(window.start, window.stop)
        logarithms = np.append(0, np.cumsum(np.log(max(mean, 1e-300) / counts[1:])))
        weights = np.exp(logarithms - logarithms.max())
        values = self._history[np.minimum(counts, last)]
        if self._tail:
            further = (counts[counts > last] - last).astype(float)
            values[counts > last] = self._tail.rewards(further * math.log1p(-self._tail.loss))
        return np.asarray(weights @ values / weights.sum())

    def _geometric_tail(self) -> _Tail:
        moving = self._state * self._moving
        absorbed = (self._step @ moving) * ~self._moving
        if not absorbed.any():
            return _Tail(0.0, self._steps[-1], self._steps[-1])
        loss = min(float(absorbed.sum() / moving.sum()), 0.9)
        return _Tail(loss, self._steps[-1], (self._state * ~self._moving + absorbed / loss) @ self._rewards)
