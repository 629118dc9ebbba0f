"""Integrals over time of functions that change on very different scales."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from relcli.numerics.chance import Floats

_ORDER = 12
_TOLERANCE = 1e-11
_MOST_HALVINGS = 60
_MOST_PANELS = 4000


def panel_rule(starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """Gauss-Legendre nodes and weights, a row for each panel."""
    nodes, weights = _legendre()
    widths = (ends - starts)[..., None]
    return starts[..., None] + widths * nodes, widths * weights


def graded_rule(edges: Floats, shortest: float) -> tuple[Floats, Floats]:
    """Nodes and weights for a function that jumps at each edge, then relaxes no faster than exp(-t / shortest).

    >>> times, weights = graded_rule(np.array([0.0, 1e6]), shortest=2.0)
    >>> round(float(np.exp(-times / 2) @ weights), 12)
    2.0
    """
    widths = np.diff(edges)
    halvings = max(math.ceil(math.log2(max(widths.max() / shortest, 1))), 0) + 2
    fractions = np.concatenate([[0], 0.5 ** np.arange(halvings, 0, -1.0), [0.75, 0.9, 1]])
    cuts = edges[:-1, None] + widths[:, None] * fractions
    times, weights = panel_rule(cuts[:, :-1], cuts[:, 1:])
    return times.ravel(), weights.ravel()


def integral(function: Callable[[Floats], Floats], edges: Floats) -> float:
    """The integral of a function that is nowhere negative. Panels are halved until their halves agree with them."""
    starts, ends = edges[:-1], edges[1:]
    whole = _panel_sums(function, starts, ends)
    total = 0.0
    for _ in range(_MOST_HALVINGS):
        middles = (starts + ends) / 2
        starts, ends = np.stack([starts, middles]), np.stack([middles, ends])
        halves = _panel_sums(function, starts, ends)
        rough = np.abs(halves.sum(axis=0) - whole) > _TOLERANCE * (total + halves.sum())
        total += float(halves[:, ~rough].sum())
        starts, ends, whole = (part[:, rough].ravel() for part in (starts, ends, halves))
        if not 0 < len(whole) < _MOST_PANELS:
            break
    return total + float(whole.sum())


def _panel_sums(function: Callable[[Floats], Floats], starts: Floats, ends: Floats) -> Floats:
    """By Gauss-Lobatto, whose nodes include the ends, so that no sudden drop can hide beside one."""
    nodes, weights = _lobatto()
    times = starts[..., None] + (ends - starts)[..., None] * nodes
    return np.asarray(function(times.ravel()).reshape(times.shape) @ weights * (ends - starts))


@cache
def _lobatto() -> tuple[Floats, Floats]:
    polynomial = np.polynomial.Legendre.basis(_ORDER - 1)
    nodes = np.concatenate([[-1], polynomial.deriv().roots().real, [1]])
    return (nodes + 1) / 2, 1 / (_ORDER * (_ORDER - 1) * polynomial(nodes) ** 2)


@cache
def _legendre() -> tuple[Floats, Floats]:
    nodes, weights = np.polynomial.legendre.leggauss(_ORDER)
    return (nodes + 1) / 2, weights / 2
