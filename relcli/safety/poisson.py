"""The stock that covers a Poisson demand, exactly, for many items at once."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from scipy import special

from relcli.parts.labels import Indexes, Mask, Numbers

MAX_EXPECTED_FAILURES = 1e12

# Further out than this, and for a mean as large as this, SciPy cuts its series short.
_FAR_TAIL_SIGMAS, _LARGE_MEAN = 4.0, 1e5
_SMALLEST_GAIN = 1e-40


def shortage_risk(stock: Numbers, mean: Numbers) -> Numbers:
    """The chance that the demand is more than `stock`.

    >>> print(f"{shortage_risk(np.zeros(1), np.ones(1))[0]:.6f} {1 - math.exp(-1):.6f}")
    0.632121 0.632121
    """
    risk = np.asarray(special.pdtrc(stock, mean))
    far = (mean > _LARGE_MEAN) & (stock - mean > _FAR_TAIL_SIGMAS * np.sqrt(mean))
    risk[far] = _far_tail(stock[far] + 1, mean[far])
    return risk


def stock_for_each(mean: Numbers, confidence: float) -> Numbers:
    """The least stock of each item that lasts with this confidence."""
    return _least(np.zeros(len(mean)), _ample(mean), lambda k, at: shortage_risk(k, mean[at]) <= 1 - confidence)


def stock_for_all(mean: Numbers, confidence: float) -> Numbers:
    """The fewest spares in all with which, at this confidence, no item runs out.

    Each further spare of an item gains less than the one before, so it is best to hold every spare that gains more
    than some threshold. The threshold is found by bisection.
    """
    needed = math.log(confidence)
    short, enough = stock_for_each(mean, confidence), _ample(mean)
    if _log_chances(short, mean).sum() >= needed:
        return short
    low, high = math.log(_SMALLEST_GAIN), math.log(-needed)
    while high - low > 1e-12 and (enough - short).sum() > 1:
        middle = (low + high) / 2
        trial = _stock_gaining(math.exp(middle), short, enough, mean)
        if _log_chances(trial, mean).sum() >= needed:
            enough, low = trial, middle
        else:
            short, high = trial, middle
    # The spares still in question gain alike: take as many of them as are needed.
    before = _log_chances(short, mean)
    reached = before.sum() + np.cumsum(_log_chances(enough, mean) - before)
    return np.where(np.arange(len(mean)) <= np.searchsorted(reached, needed), enough, short)


def chance_for_all(stock: Numbers, mean: Numbers) -> float:
    return math.exp(_log_chances(stock, mean).sum())


def _stock_gaining(threshold: float, low: Numbers, high: Numbers, mean: Numbers) -> Numbers:
    return _least(low, high, lambda k, at: _log_chances(k + 1, mean[at]) - _log_chances(k, mean[at]) < threshold)


def _log_chances(stock: Numbers, mean: Numbers) -> Numbers:
    return np.asarray(np.log1p(-np.minimum(shortage_risk(stock, mean), np.nextafter(1, 0))))


def _ample(mean: Numbers) -> Numbers:
    return np.where(mean > 0, np.ceil(mean + 12 * np.sqrt(mean) + 40), 0.0)


def _least(low: Numbers, high: Numbers, holds: Callable[[Numbers, Indexes], Mask]) -> Numbers:
    """For each item, the least whole number from `low` to `high` for which `holds` is true."""
    low, high = low.copy(), high.copy()
    while len(at := np.flatnonzero(low < high)):
        middle = np.floor((low[at] + high[at]) / 2)
        held = holds(middle, at)
        low[at], high[at] = np.where(held, low[at], middle + 1), np.where(held, middle, high[at])
    return low


def _far_tail(shape: Numbers, mean: Numbers) -> Numbers:
    """Temme's uniform expansion of the incomplete gamma function, for a mean below the shape."""
    gap = (mean - shape) / shape
    eta = -np.sqrt(2 * (gap - np.log1p(gap)))
    correction = np.exp(-shape * eta**2 / 2) / np.sqrt(2 * np.pi * shape) * (1 / gap - 1 / eta)
    return np.asarray(special.ndtr(eta * np.sqrt(shape)) - correction)
