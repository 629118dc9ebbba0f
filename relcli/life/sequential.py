"""Wald's sequential test of an MTBF, with its true risks. Times are total unit-hours."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from relcli.life.families import Floats

# Ours: the test ends at this many times the failures that a fixed-length test with the same risks rejects at.
TRUNCATION = 3


@dataclass(frozen=True)
class SequentialTest:
    """With r failures, accept once the time reaches accept_at + r·slope; reject if it is at most r·slope - reject_by.

    At `most_failures` the test rejects, and at `most_failures` times the slope it accepts.
    """

    slope: float
    accept_at: float
    reject_by: float
    most_failures: int

    @classmethod
    def of(cls, bad: float, good: float, producer_risk: float, consumer_risk: float, fixed: int) -> SequentialTest:
        """`bad` and `good` are the two MTBFs, and `fixed` the failures that the fixed-length test allows."""
        gap = 1 / bad - 1 / good
        accept, reject = (1 - producer_risk) / consumer_risk, (1 - consumer_risk) / producer_risk
        return cls(math.log(good / bad) / gap, math.log(accept) / gap, math.log(reject) / gap, TRUNCATION * (fixed + 1))

    @property
    def accept_times(self) -> Floats:
        """For 0, 1 ... failures, short of the last."""
        return np.minimum(self.accept_at + self.slope * np.arange(self.most_failures), self.slope * self.most_failures)

    @property
    def reject_times(self) -> Floats:
        """For 0, 1 ... `most_failures` failures. A negative time never comes."""
        return np.append(self.slope * np.arange(self.most_failures) - self.reject_by, self.slope * self.most_failures)

    def outcome(self, mtbf: float) -> tuple[float, float]:
        """The exact chance of acceptance, and the expected time to a decision.

        The Poisson counts of the undecided tests are carried from each boundary time to the next.
        """
        accepts, rejects = self.accept_times, self.reject_times
        undecided = np.zeros(self.most_failures)
        undecided[0], now, accepted, failures = 1.0, 0.0, 0.0, 0.0
        for time in np.unique(np.r_[accepts, rejects[rejects > 0]]):
            fewest, fatal = int(np.searchsorted(accepts, time)), int(np.searchsorted(rejects, time))
            if fewest >= fatal:
                break
            before, more, mean = undecided[fewest:fatal], np.arange(fatal - fewest), (time - now) / mtbf
            poisson = np.exp(special.xlogy(more, mean) - mean - special.gammaln(more + 1))
            after = np.convolve(before, poisson)[: len(more)]
            failures += fatal * (before.sum() - after.sum())
            undecided[fewest:fatal], now = after, time
            passing = np.arange(fewest, np.searchsorted(accepts, time, side="right"))
            accepted += undecided[passing].sum()
            failures += undecided[passing] @ passing
        # Wald's identity: the expected time is the MTBF times the expected failures.
        return min(float(accepted), 1.0), float(failures * mtbf)
