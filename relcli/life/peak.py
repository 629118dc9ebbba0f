"""Finding the peak of a log-likelihood, and proving that it is one.

SciPy's optimisers stop on tolerances in the caller's units, and return no usable curvature. This Newton's method
measures each step in standard errors, so it behaves the same at any time scale and under any censoring.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import combinations

import numpy as np

from relcli.life.families import Floats

Surface = Callable[[Floats], Floats]
"""From points, one in each row, to their heights."""

_MOST_STEPS = 80
_MOST_STALLS = 5
_CONVERGED = 1e-4
_TRUSTED_CURVATURE = (1e-2, 1e2)
_LEAST_CURVATURE = 1e-4
_STEP_LENGTHS = 2.0 ** np.arange(5, -16, -1)


@dataclass(frozen=True, eq=False)
class Peak:
    """The columns of `axes` are one standard error long: axes · axesᵀ is the covariance."""

    point: Floats
    height: float
    axes: Floats

    @property
    def log_volume(self) -> float:
        """Minus half the log-determinant of the observed information."""
        return float(np.linalg.slogdet(self.axes)[1])

    @property
    def errors(self) -> Floats:
        return np.asarray(np.linalg.norm(self.axes, axis=1))


def difference_step(height: float) -> float:
    """In standard errors: the step that balances rounding against truncation in a second difference."""
    return float((np.finfo(float).eps * max(abs(height), 10)) ** 0.25)


def climb(surface: Surface, start: Floats, axes: Floats) -> Peak | None:
    """None unless the gradient vanishes and the surface curves down in every direction."""
    with np.errstate(all="ignore"):
        point, height = start, float(surface(start[None])[0])
        if not math.isfinite(height):
            return None
        if not len(point):
            return Peak(point, height, axes)
        stalls = 0
        for _ in range(_MOST_STEPS):
            if stalls > _MOST_STALLS:
                break
            gradient, curvature = _derivatives(surface, point, height, axes)
            if not np.isfinite(curvature).all():
                axes, stalls = axes / 100, stalls + 1
                continue
            bends, directions = np.linalg.eigh(curvature)
            rescale = directions / np.sqrt(np.maximum(np.abs(bends), _LEAST_CURVATURE))
            axes, gradient = axes @ rescale, gradient @ rescale
            distance = float(np.linalg.norm(gradient))
            trusted = _TRUSTED_CURVATURE[0] < bends[0] and bends[-1] < _TRUSTED_CURVATURE[1]
            if trusted and distance < max(_CONVERGED, 10 * difference_step(height) ** 3):
                return Peak(point + axes @ gradient, height + distance**2 / 2, axes)
            point, reached = _advance(surface, point, height, axes @ gradient, distance**2 / 2)
            height, stalls = reached, stalls + (reached < height + _CONVERGED**2 / 10)
    return None


def _derivatives(surface: Surface, point: Floats, height: float, axes: Floats) -> tuple[Floats, Floats]:
    """The gradient and minus the Hessian along `axes`, by central differences."""
    size, step = len(point), difference_step(height)
    moves = step * _stencil(size) @ axes.T
    ahead, behind = surface(np.concatenate([point + moves, point - moves])).reshape(2, -1) - height
    bends = -(ahead + behind) / step**2
    curvature = np.diag(bends[:size])
    for both, (i, j) in zip(bends[size:], combinations(range(size), 2), strict=True):
        curvature[i, j] = curvature[j, i] = (both - bends[i] - bends[j]) / 2
    return (ahead - behind)[:size] / (2 * step), curvature


@cache
def _stencil(size: int) -> Floats:
    single = np.eye(size)
    return np.array([*single, *(first + second for first, second in combinations(single, 2))])


def _advance(surface: Surface, point: Floats, height: float, step: Floats, promise: float) -> tuple[Floats, float]:
    """Newton's step where it gains what it promised, else the best of many longer and shorter ones."""
    reached = float(surface((point + step)[None])[0])
    if abs(reached - height - promise) < 0.2 * promise + 100 * difference_step(height) ** 4:
        return point + step, reached
    candidates = point + _STEP_LENGTHS[:, None] * step
    heights = surface(candidates)
    best = int(np.argmax(np.where(np.isfinite(heights), heights, -np.inf)))
    return (candidates[best], float(heights[best])) if height < heights[best] < np.inf else (point, height)
