"""A compiled formula as plain arrays, and its exact probability."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relcli.numerics.chance import Floats
from relcli.system.logic.formula import FALSE, TRUE

Integers = NDArray[np.int64]

# Cases are taken a few at a time, so that a large diagram at many times stays near 130 MB.
_MOST_VALUES_AT_ONCE = 2**23


class Chances(NamedTuple):
    """The probability that a formula is true, and that it is false. Neither is found by subtraction."""

    true: Floats
    false: Floats


@dataclass(frozen=True, eq=False)
class Diagram:
    """Decision nodes "if `condition` then `high` else `low`", whose condition is independent of both branches.

    An edge is twice a node's number, plus one if it is negated. Node 0 is false; a node for each of `variables`
    follows; then come the decisions. A condition is a variable, or the root of a module's own BDD. `layers` cuts the
    decisions into runs, each of which depends on earlier runs only.

    In each method `p[n]` is the probability that variable n is true and `q[n]` that it is false. Either may be a
    number, or an array of cases such as points in time; the result then has that shape.
    """

    variables: Integers
    condition: Integers
    high: Integers
    low: Integers
    layers: Integers
    root: int

    @property
    def size(self) -> int:
        return len(self.condition)

    @property
    def first_decision(self) -> int:
        return 1 + len(self.variables)

    def probability(self, p: ArrayLike, q: ArrayLike) -> Chances:
        shape = np.shape(p)[1:]
        both = np.concatenate([values[[self.root, self.root ^ 1]] for values in self._batches(p, q)], axis=1)
        # Rounding may carry a sum of products just past 1.
        true, false = np.minimum(both, 1.0)
        return Chances(true.reshape(shape), false.reshape(shape))

    def birnbaum(self, p: ArrayLike, q: ArrayLike) -> Floats:
        """For each variable, P(true | it is true) - P(true | it is false): the derivative by p. Shaped as `p` is."""
        found = np.concatenate([self._derivatives(values) for values in self._batches(p, q)], axis=1)
        derivatives = np.zeros((np.shape(p)[0], found.shape[1]))
        derivatives[self.variables] = found
        return derivatives.reshape(np.shape(p))

    def true_at_rest(self) -> NDArray[np.bool_]:
        """For every edge, whether it is true while all variables are false."""
        count = int(self.variables.max(initial=0)) + 1
        return next(self._batches(np.zeros(count), np.ones(count)))[:, 0] > 0

    def _batches(self, p: ArrayLike, q: ArrayLike) -> Iterator[Floats]:
        """The probability of every edge (rows) in some of the cases (columns)."""
        cases = int(np.prod(np.shape(p)[1:]))
        true, false = (np.asarray(each, float)[self.variables].reshape(len(self.variables), cases) for each in (p, q))
        first = 2 * self.first_decision
        width = max(1, _MOST_VALUES_AT_ONCE // (first + 2 * self.size))
        for start in range(0, max(cases, 1), width):
            values = np.empty((first + 2 * self.size, min(width, cases - start)))
            values[FALSE], values[TRUE] = 0.0, 1.0
            values[2:first:2], values[3:first:2] = true[:, start : start + width], false[:, start : start + width]
            for begin, end in pairwise(self.layers.tolist()):
                condition, high, low = self.condition[begin:end], self.high[begin:end], self.low[begin:end]
                taken, left = values[condition], values[condition ^ 1]
                rows = values[first + 2 * begin : first + 2 * end]
                rows[0::2] = taken * values[high] + left * values[low]
                rows[1::2] = taken * values[high ^ 1] + left * values[low ^ 1]
            yield values

    def _derivatives(self, values: Floats) -> Floats:
        """One pass from the root, which gives each node the derivative of the root's probability by its own."""
        weights = np.zeros_like(values)
        weights[self.root] = 1.0
        first = 2 * self.first_decision
        for begin, end in reversed(list(pairwise(self.layers.tolist()))):
            condition, high, low = self.condition[begin:end], self.high[begin:end], self.low[begin:end]
            rows = weights[first + 2 * begin : first + 2 * end]
            weight = rows[0::2] - rows[1::2]
            # Of two equal differences, the one between the smaller numbers has lost fewer digits.
            if_high, if_low = values[high], values[low]
            gain = np.where(if_high + if_low <= 1, if_high - if_low, values[low ^ 1] - values[high ^ 1])
            np.add.at(weights, condition, weight * gain)
            np.add.at(weights, high, weight * values[condition])
            np.add.at(weights, low, weight * values[condition ^ 1])
        return weights[2:first:2] - weights[3:first:2]
