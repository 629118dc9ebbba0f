"""Method II: what a laboratory test is worth. The source is KAERI/AR-571/2000, section 3.3.3.

Its four cases are one formula: a test of devices (L1, L3) or of units (L2, L4), with no earlier burn-in (L1, L2) or
with some (L3, L4). Early failures make the first hours of a test count for more than later ones.
"""

from __future__ import annotations

from relcli.handbooks.sr332.early_life import EARLY_LIFE_H
from relcli.handbooks.sr332.field_data import minimum_hours

_HOURS_PER_WEIGHT = 4000.0


def steady_state_hours(test_hours: float, burn_in_hours: float = 0.0) -> float:
    """4000·W: the steady-state hours that one item's test is worth. Both arguments are hours at 40 °C.

    >>> steady_state_hours(10_000), steady_state_hours(25_000), steady_state_hours(500, burn_in_hours=20_000)
    (40000.0, 55000.0, 500.0)
    """
    end = burn_in_hours + test_hours
    if burn_in_hours > EARLY_LIFE_H:
        return float(test_hours)
    reached = end**0.25 if end <= EARLY_LIFE_H else end / _HOURS_PER_WEIGHT + 7.5
    return float(_HOURS_PER_WEIGHT * (reached - burn_in_hours**0.25))


def sample_size(reference_fit: float, test_hours: float, burn_in_hours: float = 0.0) -> float:
    """0.5·10^6 / (R·W): the items on test among which two failures are expected.

    >>> sample_size(1000, 10_000)
    50.0
    """
    return minimum_hours(reference_fit) / steady_state_hours(test_hours, burn_in_hours)
