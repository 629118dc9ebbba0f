"""R(t) and A(t) of a system."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import pandas as pd

from relcli.report.document import Chart
from relcli.report.numbers import shown
from relcli.system.result import SystemResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Nearer to 1 than this, an axis would be all nines, so the complement is drawn.
_LEAST_VISIBLE = 1e-4
_TITLES = {
    "reliability": "Reliability R(t)",
    "unreliability": "Unreliability 1 − R(t)",
    "availability": "Availability A(t)",
    "unavailability": "Unavailability 1 − A(t)",
}


def curve_charts(result: SystemResult) -> Iterator[Chart]:
    basis = "to the first down state" if result._model.own_chain else "with no repair"
    if len(curve := result._reliability_curve):
        title = f"{_TITLES[_side(curve)]}, {basis}" + ", simulated" * ("reliability" in result.limits)
        yield Chart(title, partial(_draw_reliability, result, curve))
    if len(curve := result._availability_curve) > 1:
        title = f"{_TITLES[_side(curve)]}, from new" + ", simulated" * ("point_availability" in result.limits)
        yield Chart(title, partial(_draw_availability, result, curve))


def _draw_reliability(result: SystemResult, curve: pd.DataFrame, axes: Axes) -> None:
    side = _draw_curve(curve, axes)
    marked = f"R = {shown(result.reliability, 'probability')} at {shown(result.time_h, 'exact')} h"
    axes.plot([result.time_h], [getattr(result, side)], "o", color="C1", label=marked, clip_on=False)
    if result.mttf_h and result.mttf_h <= curve["time_h"].iloc[-1]:
        axes.axvline(result.mttf_h, color="C5", linestyle="--", linewidth=1, label=f"MTTF = {shown(result.mttf_h)} h")
    for end in result.phases["end_h"].iloc[:-1]:
        axes.axvline(end, color="C5", linestyle=":", linewidth=1)
    axes.legend()


def _draw_availability(result: SystemResult, curve: pd.DataFrame, axes: Axes) -> None:
    side = _draw_curve(curve, axes)
    if result.availability is not None:
        label = f"Long-run mean: A = {shown(result.availability, 'probability')}"
        axes.axhline(getattr(result, side), color="C5", linestyle="--", linewidth=1, label=label)
        axes.legend()


def _draw_curve(curve: pd.DataFrame, axes: Axes) -> str:
    """Returns the column that was drawn."""
    side = _side(curve)
    axes.plot(curve["time_h"], curve[side])
    axes.set(xlabel="Time, h", ylabel=_TITLES[side])
    axes.margins(x=0)
    return side


def _side(curve: pd.DataFrame) -> str:
    _, up, down = curve.columns
    return up if curve[down].max() >= _LEAST_VISIBLE else down
