"""The reliability of one item backed by one spare, whatever their life distributions."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from relcli.numerics.chance import Chance, Floats
from relcli.numerics.lifetimes import Life
from relcli.numerics.quadrature import panel_rule

# Cumulative hazards at which the integral is cut: from 1e-15 to where exp(-H) is 1e-222.
_HAZARDS = np.geomspace(2.0**-50, 512, 60)
_SHARES = 2.0 ** np.arange(-30, 0, 1.5)
_FOREVER = 1e250
_TIMES_AT_ONCE = 500


@dataclass(frozen=True)
class Pair:
    """If the first fails at u, the spare's age at t is dormant·u + (t - u): the cumulative-exposure model."""

    first: Life
    spare: Life
    switch: float
    dormant: float

    def survival(self, times: ArrayLike) -> Chance:
        flat = np.minimum(np.asarray(times, float).ravel(), _FOREVER)
        with np.errstate(over="ignore", divide="ignore"):
            parts = [self._survival(flat[at : at + _TIMES_AT_ONCE, None]) for at in range(0, len(flat), _TIMES_AT_ONCE)]
        return Chance(
            *(np.minimum(np.concatenate(side), 1).reshape(np.shape(times)) for side in zip(*parts, strict=True))
        )

    def _survival(self, times: Floats) -> Chance:
        """The variable of integration is the first item's cumulative hazard, in which its density is just exp(-H)."""
        saved = 1 - self.dormant
        turns = (times - self.spare.age_at(_HAZARDS)) / (saved or 1)
        ages = np.clip(np.hstack([turns, times * _SHARES, times * (1 - _SHARES), 0 * times]), 0, times)
        fixed_cuts = np.tile(np.append(0, _HAZARDS), (len(times), 1))
        end = np.minimum(self.first.hazard(times), _HAZARDS[-1])
        cuts = np.sort(np.minimum(np.hstack([fixed_cuts, self.first.hazard(ages)]), end))
        rows, panels = np.nonzero(np.diff(cuts))
        hazards, weights = panel_rule(cuts[rows, panels], cuts[rows, panels + 1])
        spare = self.spare.survival(times[rows] - saved * np.minimum(self.first.age_at(hazards), times[rows]))
        lasts, fails = (
            np.bincount(rows, (side * weights * np.exp(-hazards)).sum(axis=1), len(times)) for side in spare
        )
        first = self.first.survival(times[:, 0])
        return Chance(first.up + self.switch * lasts, (1 - self.switch) * first.down + self.switch * fails)


@dataclass(frozen=True)
class PairItem:
    """It is never repaired."""

    name: str
    pair: Pair

    def reliability(self, times: ArrayLike) -> Chance:
        return self.pair.survival(times)

    availability = reliability

    def long_run(self, times: ArrayLike) -> Chance:
        return Chance(*(np.full(np.shape(times), side) for side in self.pair.survival(np.inf)))

    def long_run_frequency(self, times: ArrayLike) -> Floats:
        return np.zeros(np.shape(times))
