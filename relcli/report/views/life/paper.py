"""Probability paper: axes on which a family's distributions are straight lines."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from relcli.life.distribution import Distribution
from relcli.life.families import Floats
from relcli.life.measures import LifeMeasures
from relcli.report.views.life.common import percent, with_unit

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# In order of precedence, for where there is no room for all.
_GRID = (0.5, 0.1, 0.9, 0.01, 0.99, *10.0 ** np.arange(-3, -14, -1), 0.999, 0.05, 0.3, 0.7, 0.2, 0.02, 0.005, 0.002)
_LEAST_TICK_GAP = 0.05
_BAND_POINTS = 17
_NARROW_RATIO, _WIDE_RATIO = 4, 3000
_FARTHEST = 1e100


class Paper:
    """The vertical axis runs a little beyond the shares failed that are to be plotted."""

    def __init__(self, axes: Axes, distribution: Distribution, failed: Floats, unit: str) -> None:
        self._axes, self._threshold = axes, distribution.threshold
        self._family = distribution.family
        self._standard = replace(distribution, location=0.0, threshold=0.0)
        lowest, highest = min(failed.min(initial=1) / 2, 0.01), failed.max(initial=0) if len(failed) else 0.98
        self._ends = self._height(np.array([lowest, max(min(3 * highest, (1 + highest) / 2), 0.15)]))
        self._shares = self._standard.unreliability(
            self._family.time(np.linspace(self._ends[0], self._ends[1], _BAND_POINTS))
        )
        self._times: list[Floats] = []
        axes.set_xlabel(
            with_unit("Time", unit) + (f" after the threshold of {self._threshold:.4g}" * bool(self._threshold))
        )
        axes.set_ylabel("Failed")
        axes.set_xscale("log" if self._family.log_time else "linear")

    def points(self, times: Floats, failed: Floats, **style: Any) -> None:
        self._axes.plot(self._noted(times), self._height(failed), "o", markersize=4, zorder=3, **style)

    def line(self, distribution: Distribution, **style: Any) -> None:
        self._axes.plot(self._noted(distribution.quantile(self._shares)), self._height(self._shares), **style)

    def band(self, result: LifeMeasures, confidence: float, colour: str) -> None:
        if (band := result._band(self._shares)) is not None:
            low, high = np.clip(
                band - self._threshold, 1 / _FARTHEST if self._family.log_time else -_FARTHEST, _FARTHEST
            ).T
            label = f"{percent(confidence)} bounds"
            self._axes.fill_betweenx(self._height(self._shares), low, high, color=colour, alpha=0.15, lw=0, label=label)

    def finish(self) -> None:
        """The view keeps to the lines and points: a wide band runs off the edge."""
        from matplotlib import ticker

        positions = self._family.axis(np.concatenate(self._times))
        positions = positions[np.isfinite(positions)]
        margin = 0.1 * np.ptp(positions)
        left, right = self._family.time(np.array([positions.min() - margin, positions.max() + margin]))
        self._axes.set(xlim=(left, right), ylim=tuple(self._ends))
        if self._family.log_time:
            self._axes.xaxis.set_minor_formatter(ticker.NullFormatter())
            self._axes.xaxis.set_major_formatter(ticker.FuncFormatter(lambda time, _: f"{time:,.7g}"))
            if right / left < _NARROW_RATIO:
                self._axes.xaxis.set_major_locator(ticker.MaxNLocator(8))
            elif right / left < _WIDE_RATIO:
                self._axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
        ticks: dict[float, str] = {}
        for share, height in zip(_GRID, self._height(np.array(_GRID)), strict=True):
            crowded = any(abs(height - other) < _LEAST_TICK_GAP * np.ptp(self._ends) for other in ticks)
            if self._ends[0] <= height <= self._ends[1] and not crowded:
                ticks[height] = percent(share)
        self._axes.set_yticks(list(ticks), list(ticks.values()))
        self._axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)

    def _height(self, failed: Floats) -> Floats:
        return np.asarray(self._family.axis(self._standard.quantile(failed)))

    def _noted(self, times: Floats) -> Floats:
        self._times.append(times - self._threshold)
        return self._times[-1]
