"""Taking states out of a chain by the method of Grassmann, Taksar and Heyman (GTH).

It is Gaussian elimination in which each pivot is the sum of a state's outgoing rates, not a difference.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from relcli.numerics.chance import Floats

MAX_FILLED_RATES = 4_000_000

# Stands for an outflow that has underflowed. The state then takes all the probability, as it should.
_LEAST_OUTFLOW = 1e-250
_PANEL = 64


class Removal(NamedTuple):
    """`inflows` go from the states that are left to those that are `gone`."""

    gone: NDArray[np.bool_]
    inflows: sparse.csr_array
    outflows: Floats

    def restored(self, shares: Floats) -> Floats:
        """The steady state before the removal, from that after it."""
        before = np.empty(len(self.gone))
        before[~self.gone], before[self.gone] = shares, shares @ self.inflows / self.outflows
        return np.asarray(before / before.sum())


def off_diagonal(matrix: sparse.sparray) -> sparse.csr_array:
    entries = matrix.tocoo()
    kept = (entries.row != entries.col) & (entries.data > 0)
    return sparse.csr_array((entries.data[kept], (entries.row[kept], entries.col[kept])), shape=matrix.shape)


def remove_some(rates: sparse.csr_array, among: NDArray[np.bool_]) -> tuple[sparse.csr_array, Removal] | None:
    """The rates without some states that have few neighbours, none of them another's. None if they fill in too much."""
    size = len(among)
    fill = np.diff(rates.indptr).astype(np.int64) * np.bincount(rates.indices, minlength=size)
    # Ties are broken by a fixed shuffle; in their own order, a line of states would lose only its first.
    rank = fill + np.random.default_rng(0).permutation(size) / size
    rank[~among | (fill > np.median(fill[among]))] = np.inf
    sources, targets = rates.nonzero()
    gone = np.isfinite(rank)
    gone[np.where(rank[sources] > rank[targets], sources, targets)] = False
    if rates.nnz + fill[gone].sum() > 2 * MAX_FILLED_RATES or rates.nnz > MAX_FILLED_RATES:
        return None
    leaving, staying = rates[gone][:, ~gone], rates[~gone]
    outflows = np.maximum(leaving.sum(axis=1), _LEAST_OUTFLOW)
    inflows = staying[:, gone]
    detours = inflows @ (sparse.diags_array(1 / outflows) @ leaving)
    return off_diagonal(staying[:, ~gone] + detours), Removal(gone, inflows, outflows)


def dense_stationary(rates: Floats) -> Floats:
    """Overwrites `rates`. The bulk of the work is one matrix product for each panel of pivots."""
    size = len(rates)
    outflows = np.empty(size)
    for first in range(0, size - 1, _PANEL):
        end = min(first + _PANEL, size - 1)
        for state in range(first, end):
            done, rest = slice(first, state), slice(state + 1, size)
            rates[state, rest] += rates[state, done] @ rates[done, rest]
            rates[rest, state] += rates[rest, done] @ rates[done, state]
            outflows[state] = max(rates[state, rest].sum(), _LEAST_OUTFLOW)
            rates[state, rest] /= outflows[state]
        rates[end:, end:] += rates[end:, first:end] @ rates[first:end, end:]
    shares = np.zeros(size)
    shares[-1] = 1.0
    for state in range(size - 2, -1, -1):
        shares[state] = shares[state + 1 :] @ rates[state + 1 :, state] / outflows[state]
        shares /= max(shares[state], 1.0)
    return np.asarray(shares / shares.sum())
