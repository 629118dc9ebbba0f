"""Life data: groups of units, each known to have failed between two times."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relcli.files.source import InputFile
from relcli.life.families import Floats

Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class LifeData:
    """`count` units failed after `lower` and by `upper`.

    The two are equal for a failure at a known time. `upper` is infinite for a suspension, and `lower` for a unit that
    was only found failed.
    `conditions` holds the stresses of an accelerated test. `unit` is empty if the file names none.
    """

    lower: Floats
    upper: Floats
    count: Floats
    conditions: dict[str, Floats] = field(default_factory=dict)
    unit: str = ""
    name: str = ""
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(cls, lower: Any, upper: Any, count: Any = 1) -> LifeData:
        lower, upper, count = np.array(np.broadcast_arrays(lower, upper, count), dtype=float)
        return cls(lower, upper, count)

    @property
    def exact(self) -> Mask:
        return np.equal(self.lower, self.upper)

    @property
    def suspended(self) -> Mask:
        return np.isinf(self.upper)

    @property
    def interval(self) -> Mask:
        return ~self.exact & ~self.suspended

    @property
    def units(self) -> int:
        return int(self.count.sum())

    @property
    def failures(self) -> int:
        return int(self.count[~self.suspended].sum())

    @property
    def counts(self) -> dict[str, int]:
        return {
            "units": self.units,
            "failures": self.failures,
            "failures_in_intervals": int(self.count[self.interval].sum()),
            "suspensions": self.units - self.failures,
        }

    @property
    def singly_censored(self) -> bool:
        """All suspensions, if any, came at one time, and no failure came after it."""
        stops = self.lower[self.suspended]
        return not len(stops) or bool(stops.min() == stops.max() >= self.upper[~self.suspended].max(initial=0))

    @property
    def time_censored_share(self) -> float:
        """The share of units that were suspended by the clock, and not at the moment of a failure."""
        by_clock = self.suspended & (self.lower > 0) & ~np.isin(self.lower, self.lower[self.exact])
        return float(self.count[by_clock].sum() / self.count[self.upper > 0].sum())

    def only(self, rows: Any) -> LifeData:
        conditions = {name: values[rows] for name, values in self.conditions.items()}
        return replace(
            self, lower=self.lower[rows], upper=self.upper[rows], count=self.count[rows], conditions=conditions
        )

    def merged(self) -> LifeData:
        """In order of time, with like rows as one and no empty group."""
        keys = np.array([*self.conditions.values(), self.upper, self.lower])
        order = np.lexsort(keys)
        order = order[self.count[order] > 0]
        if not len(order):
            return self.only(order)
        starts = np.flatnonzero(np.r_[True, (keys[:, order[1:]] != keys[:, order[:-1]]).any(axis=0)])
        return replace(self.only(order[starts]), count=np.add.reduceat(self.count[order], starts))

    def from_zero(self) -> LifeData:
        """With no model, a unit that was only found failed did so after time 0."""
        return replace(self, lower=np.maximum(self.lower, 0))
