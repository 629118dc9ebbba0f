"""A probability together with its complement."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


class Chance(NamedTuple):
    """`up + down` is 1. Each is computed in its own right, so that the smaller keeps all its digits."""

    up: Floats
    down: Floats

    @classmethod
    def after(cls, hazard: Floats) -> Chance:
        """Of lasting through a cumulative hazard, and of failing in it."""
        return cls(np.exp(-hazard), -np.expm1(-hazard))
