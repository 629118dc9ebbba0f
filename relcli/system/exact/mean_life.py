"""The mean time to failure, as the area under R(t)."""

from __future__ import annotations

import math

import numpy as np

from relcli.numerics.quadrature import integral
from relcli.system.exact.independent import Independent

_PROBES = 4.0 ** np.arange(-60, 201)
_NEGLIGIBLE = 1e-14


def mean_life(system: Independent) -> float:
    """Infinite if the system may never fail. R(t) is first probed on every scale, so rates may differ widely."""
    if system.chain:
        return system.chain.mttf
    *left, forever = system.reliability(np.append(_PROBES, np.inf)).up
    # R never rises, so each of these is a lower bound of the area, and four times it bounds the next stretch.
    areas = _PROBES * left
    if forever > 0 or areas[-1] > _NEGLIGIBLE * areas.max():
        return math.inf
    if not areas.any():
        return 0.0
    first, last = np.flatnonzero(areas > _NEGLIGIBLE * areas.max())[[0, -1]]
    return integral(lambda times: system.reliability(times).up, np.append(0, _PROBES[first : last + 2]))
