"""Method III: a predicted rate updated by failures in the field. Rates are in FIT, times in hours.

The source is KAERI/AR-571/2000 section 3.3.4, whose 10^9 in table 21 is corrected to 10^-9 by Lee and Shim's table 1.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from relcli.parts.quantities import FIT_HOURS

# The prediction weighs as much as two observed failures.
PRIOR_FAILURES = 2.0
MIN_TRACKING_PERIOD_H = 3000.0
NO_PRIOR_CONFIDENCE = 0.95


@dataclass(frozen=True)
class GammaRate:
    """An uncertain failure rate: a gamma distribution whose `scale` is in FIT."""

    shape: float
    scale: float

    @classmethod
    def from_moments(cls, fit: float, sigma: float) -> GammaRate:
        """Shape (λ/σ)² and scale σ²/λ (Lee and Shim, section 2.1.3). Both arguments are above 0."""
        return cls((fit / sigma) ** 2, sigma**2 / fit)

    @property
    def fit(self) -> float:
        """The mean."""
        return self.shape * self.scale

    @property
    def sigma(self) -> float:
        return math.sqrt(self.shape) * self.scale

    def quantile(self, probability: float) -> float:
        """The upper confidence limit at this level; at 1 - level, the lower limit.

        >>> round(GammaRate(1, 100).quantile(0.9), 2)  # 100 ln 10
        230.26
        """
        from scipy.special import gammaincinv

        return float(gammaincinv(self.shape, probability)) * self.scale


def updated_rate(prior_fit: float, failures: float, hours: float, adjustment: float = 1.0) -> GammaRate:
    """(2 + f) / (2/λ + V·t·10^-9), with its distribution. `prior_fit` is above 0.

    `adjustment` is V: the tracked item's rate over the subject's, which is 1 where they are the same (III a).

    >>> round(FIT_HOURS / updated_rate(FIT_HOURS / 8164, failures=1, hours=1000).fit)
    5776
    """
    return GammaRate(PRIOR_FAILURES + failures, 1 / (PRIOR_FAILURES / prior_fit + adjustment * hours / FIT_HOURS))


def rate_without_prior(failures: float, hours: float, adjustment: float = 1.0) -> float:
    """10^9·U / (t·V), where U is the upper 95 % limit of the mean of a Poisson count.

    >>> round(rate_without_prior(0, 1e6))  # -ln 0.05 failures in a million hours
    2996
    """
    return GammaRate(failures + 1, FIT_HOURS / (hours * adjustment)).quantile(NO_PRIOR_CONFIDENCE)


def minimum_hours(fit: float) -> float:
    """The total operating time that the procedure asks for: that in which two failures are expected."""
    return PRIOR_FAILURES * FIT_HOURS / fit
