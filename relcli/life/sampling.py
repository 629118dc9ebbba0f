"""The chance of passing a fixed-length test, and the size that makes it small enough.

`hazard` is what one unit accumulates over the test: -ln R, or its time over the MTBF.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from relcli._errors import LimitError, Problem
from relcli.life.arguments import MAX_COUNT

# Keeps an exact answer, such as 2 units for R = 0.5 at 75 %, from being rounded up.
_SLACK = 1 + 1e-12


@dataclass(frozen=True)
class Sampling:
    """The test passes with at most `failures`. They are Poisson if failed units are replaced, and else binomial."""

    failures: int
    replace: bool

    def acceptance(self, units: int, hazard: Any) -> Any:
        if self.replace:
            return special.gammaincc(self.failures + 1, units * hazard)
        return special.betaincc(self.failures + 1, units - self.failures, -np.expm1(-hazard))

    def hazard_for(self, units: int, acceptance: float) -> float:
        """
        >>> round(Sampling(failures=0, replace=True).hazard_for(1, acceptance=0.1), 4)
        2.3026
        """
        if self.replace:
            return float(special.gammainccinv(self.failures + 1, acceptance)) / units
        failed = float(special.betainccinv(self.failures + 1, units - self.failures, acceptance))
        return -math.log1p(-failed) if failed < 1 else math.inf

    def units_for(self, hazard: float, acceptance: float) -> int:
        """The fewest.

        >>> Sampling(failures=0, replace=False).units_for(-math.log(0.9), acceptance=0.1)
        22
        """
        too_few, enough = 0 if self.replace else self.failures, MAX_COUNT
        if self.acceptance(enough, hazard) > acceptance:
            raise LimitError(Problem(f"the plan needs more than {MAX_COUNT:.0e} units", "Test each unit for longer."))
        while enough - too_few > 1:
            middle = (too_few + enough) // 2
            passes_too_often = self.acceptance(middle, hazard) > acceptance * _SLACK
            too_few, enough = (middle, enough) if passes_too_often else (too_few, middle)
        return enough
