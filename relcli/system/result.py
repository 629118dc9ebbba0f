"""The result of `relcli.solve_system`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from relcli.files.source import InputFile
from relcli.numerics.chance import Chance, Floats
from relcli.numerics.markov import ChainLimitError
from relcli.profile.model import Limits
from relcli.system.figures import FIGURES, MONTE_CARLO, Findings
from relcli.system.model.loading import Model
from relcli.system.tables import blocks_frame, importance_frame, phases_frame, states_frame

_POINTS = 480
_LIVES_PLOTTED = 2.5


@dataclass(frozen=True, eq=False)
class SystemResult:
    """A figure that the model doesn't define is None, and `reasons` says why.

    For a diagram, `reliability` and `mttf_h` allow no repair; for a Markov model or a Petri net they run to the first
    down state. `availability` to `mean_down_time_h` are long-run figures with repair. `limits` holds the lower and
    upper confidence limits of each simulated figure. Unless `complete`, a BOM has unrated lines and all are too good.
    """

    name: str
    kind: str
    method: str
    exact: bool
    complete: bool
    time_h: float
    reliability: float | None
    unreliability: float | None
    mttf_h: float | None
    availability: float | None
    unavailability: float | None
    downtime_h_per_year: float | None
    failure_frequency_per_h: float | None
    mean_up_time_h: float | None
    mean_down_time_h: float | None
    point_availability: float | None
    point_unavailability: float | None
    reliability_with_repair: float | None
    mttf_with_repair_h: float | None
    reasons: dict[str, str]
    limits: dict[str, tuple[float, float]]
    confidence: float | None
    seed: int | None
    targets: Limits | None
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    inputs: tuple[InputFile, ...]
    _model: Model = field(repr=False)
    _findings: Findings = field(repr=False)

    @cached_property
    def figures(self) -> pd.DataFrame:
        """A row for each figure, with its method, its limits, or the reason that there is none."""
        rows = [{"figure": name, **self._findings.figures[name]._asdict()} for name in FIGURES]
        frame = pd.DataFrame(rows).astype({"value": float, "low": float, "high": float, "runs": "Int64"})
        frame.insert(3, "exact", (frame["method"] != MONTE_CARLO).astype("boolean").where(frame["value"].notna()))
        return frame

    @cached_property
    def blocks(self) -> pd.DataFrame:
        """A row for each plain block that is used, with its rate and where that is from."""
        return blocks_frame(self._model)

    @cached_property
    def importance(self) -> pd.DataFrame:
        """A row for each independent item, the most critical first. Empty if there is no decision diagram."""
        return importance_frame(self._model.plant, self._findings)

    @cached_property
    def states(self) -> pd.DataFrame:
        """For a Markov model or a Petri net, its likeliest states in the long run."""
        return states_frame(self._model, self.time_h, self._findings)

    @cached_property
    def phases(self) -> pd.DataFrame:
        """For a phased mission, the reliability at the end of each phase."""
        return phases_frame(self._model.plant, self._findings)

    @cached_property
    def _reliability_curve(self) -> pd.DataFrame:
        """R(t), to well past the MTTF or to the end of the mission."""
        ends = self.phases["end_h"].to_numpy(float)
        longest = ends[-1] if len(ends) else max(self.time_h, _LIVES_PLOTTED * (self.mttf_h or 0))
        times = np.linspace(0, min(longest, self._findings.reliability_horizon), _POINTS // 2 + 1)
        times = np.unique(np.concatenate([times, [self.time_h], ends, ends[:-1] * (1 + 1e-9)]))
        return _curve(self._findings.reliability_at, times, "reliability")

    @cached_property
    def _availability_curve(self) -> pd.DataFrame:
        """A(t), from new to `time_h`."""
        return _curve(self._findings.availability_at, availability_times(self.time_h), "availability")


def availability_times(end: float) -> Floats:
    """Dense at the start, where availability settles within a few repair times."""
    return np.unique(end * np.append(np.linspace(0, 1, _POINTS + 1), np.geomspace(1e-6, 1e-2, 40)))


def _curve(chance_at: Callable[[Floats], Chance] | None, times: Floats, name: str) -> pd.DataFrame:
    columns = ["time_h", name, f"un{name}"]
    try:
        values = np.column_stack([times, *chance_at(times)]) if chance_at else np.zeros((0, 3))
    except ChainLimitError:
        values = np.zeros((0, 3))
    return pd.DataFrame(values, columns=columns)
