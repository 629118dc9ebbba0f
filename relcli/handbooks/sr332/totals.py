"""What SR-332 says of a whole system: its early-life factor, and the upper confidence limit of its rate."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.rating import RatedGroup
from relcli.handbooks.sr332.early_life import early_life_factor
from relcli.handbooks.sr332.field_data import GammaRate
from relcli.parts.labels import Numbers
from relcli.parts.origin import Origin
from relcli.profile.methods import BurnIns

# A group, and the FIT that each of its lines adds to the system.
Weighted = tuple[RatedGroup, Numbers]


def system_early_life_factor(groups: Sequence[Weighted], burn_ins: BurnIns | None) -> float:
    """The mean of the lines' factors, weighted by rate. A given rate is a black box at reference conditions."""
    total = 0.0
    for group, fit in groups:
        factors = group.factors.get("pi_el")
        if factors is None:
            factors = early_life_factor(Inputs(group.parts.table, group.lines), burn_ins)
        total += float((fit * factors)[fit > 0].sum())
    return total / sum(float(fit.sum()) for _, fit in groups)


def system_sigma(groups: Sequence[Weighted]) -> tuple[float, float]:
    """The standard deviation in FIT of the lines that have one, and the rate of those that have none.

    How deviations combine is our own assumption. Parts with the same generic rate and deviation rest on one
    estimate, whose error they share, so their deviations add. Different estimates are independent.
    """
    estimates, deviations, unknown = [np.zeros(0, complex)], [np.zeros(0)], 0.0
    for group, fit in groups:
        column = group.parts.used.get("sigma_g")
        if column is None:
            unknown += float(fit.sum())
            continue
        known = (column.origins > Origin.MISSING) & (fit > 0)
        unknown += float(fit[~known].sum())
        generic, sigma = group.factors["lambda_g"][known], np.asarray(column.values)[known]
        # As one complex number, the pair is quick to sort.
        estimates.append(generic + 1j * sigma)
        deviations.append(fit[known] * sigma / generic)
    _, shared = np.unique(np.concatenate(estimates), return_inverse=True)
    return float(np.sqrt((np.bincount(shared, np.concatenate(deviations)) ** 2).sum())), unknown


def upper_limit(fit: float, sigma: float, confidence: float) -> float:
    # A deviation this small would overflow the shape, and can't move the limit.
    return GammaRate.from_moments(fit, sigma).quantile(confidence) if sigma > fit * 1e-12 else fit
