"""The steady state of an irreducible chain: by elimination, or by iteration with proven bounds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from relcli._errors import Problem
from relcli._progress import report_progress
from relcli.numerics.chance import Floats
from relcli.numerics.markov import ChainLimitError
from relcli.numerics.markov.elimination import Removal, dense_stationary, remove_some

MAX_DENSE_STATES = 4000
MAX_SWEPT_RATES = 1e9

_SMALL = 600
_GUESSING_SWEEPS = 20
_QUICK_SWEEPS = 100
_MOST_SWEEPS = 20_000
_MOST_ROUNDS = 300
_DENSE_ENOUGH = 0.03
_TOLERANCE = 1e-11
_NEGLIGIBLE = 1e-280


def stationary(rates: sparse.csr_array) -> Floats:
    """Iteration suits chains with many neighbours and a usual state; elimination suits long or stiff ones."""
    size = rates.shape[0]
    if size <= _SMALL:
        return dense_stationary(rates.toarray())
    report_progress(f"Solving a chain of {size:,} states")
    shares = _iterated(rates, _QUICK_SWEEPS)
    if shares is None:
        shares = _eliminated(rates)
    if shares is None:
        shares = _iterated(rates, min(int(MAX_SWEPT_RATES / rates.nnz), _MOST_SWEEPS))
    if shares is None:
        message = f"a chain of {size:,} states is too dense to eliminate and too stiff to iterate"
        raise ChainLimitError(Problem(message, "Merge like states, or split the model into independent blocks."))
    return shares


def _eliminated(rates: sparse.csr_array) -> Floats | None:
    removals: list[Removal] = []
    while (size := rates.shape[0]) > _SMALL and len(removals) < _MOST_ROUNDS:
        if size <= MAX_DENSE_STATES and rates.nnz > _DENSE_ENOUGH * size**2:
            break
        if not (reduced := remove_some(rates, np.ones(size, bool))):
            break
        rates, removal = reduced
        removals.append(removal)
    if rates.shape[0] > MAX_DENSE_STATES:
        return None
    shares = dense_stationary(rates.toarray())
    for removal in reversed(removals):
        shares = removal.restored(shares)
    return shares


def _iterated(rates: sparse.csr_array, sweeps: int) -> Floats | None:
    """Sum, sweep by sweep of Gauss-Seidel, the time spent in each state between two visits to the busiest.

    The least and the greatest ratio of a term to the one before bound the rest of the series (Collatz-Wielandt),
    so a chain that merely moves slowly is never taken for one that has converged.
    """
    outflows = rates.sum(axis=1)
    solve, backward = _splitting(rates, outflows)
    guess = np.ones(len(outflows))
    for _ in range(_GUESSING_SWEEPS):
        guess = solve(backward @ guess)
        guess /= guess.max()
    busiest = (np.arange(len(outflows)) == np.argmax(guess * outflows)).astype(float)
    solve, backward = _splitting(rates @ sparse.diags_array(1 - busiest), outflows)
    term = solve(busiest)
    total = term.copy()
    for _ in range(sweeps):
        previous, term = term, solve(backward @ term)
        total += term
        counted = np.maximum(previous, term) > _NEGLIGIBLE
        ratios = term[counted] / np.maximum(previous[counted], _NEGLIGIBLE)
        if (greatest := ratios.max(initial=0)) < 1:
            least = ratios.min(initial=greatest)
            low, high = least / (1 - least), greatest / (1 - greatest)
            if (term * (high - low + 1e-15 * high**2) <= _TOLERANCE * total).all():
                total += term * (low + high) / 2
                return np.asarray(total / total.sum())
    return None


def _splitting(rates: sparse.csr_array, outflows: Floats) -> tuple[Callable[[Floats], Floats], sparse.csr_array]:
    """A solver for the flows to later states, and the matrix of the flows to earlier ones."""
    from scipy.sparse.linalg import splu

    forward = sparse.csc_array(sparse.diags_array(outflows) - sparse.triu(rates).T)
    factors = splu(forward, permc_spec="NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1)
    return factors.solve, sparse.csr_array(sparse.tril(rates).T)
