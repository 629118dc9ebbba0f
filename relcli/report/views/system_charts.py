"""R(t) and A(t) of a system."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import pandas as pd

from relcli.report.document import Chart
from relcli.report.numbers import shown
from relcli.system.result import SystemResult
from relcli.system.tables import own_chain

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Nearer to 1 than this, an axis would be all nines, so the complement is drawn.
_LEAST_VISIBLE = 1e-4


def curve_charts(result: SystemResult) -> Iterator[Chart]:
    basis = "to the first down state" if own_chain(result._model) else "with no repair"
    if len(curve := result.reliability_curve):
        title = f"Reliability R(t), {basis}" + ", simulated" * ("reliability" in result.limits)
        yield Chart(title, partial(_draw_reliability, result, curve))
    if len(curve := result.availability_curve) > 1:
        title = "Availability A(t), from new" + ", simulated" * ("point_availability" in result.limits)
        yield Chart(title, partial(_draw_availability, result, curve))


def _draw_reliability(result: SystemResult, curve: pd.DataFrame, axes: Axes) -> None:
    side = _draw_curve(curve, "reliability", "R(t)", axes)
    marked = f"R = {shown(result.reliability, 'probability')} at {shown(result.time_h, 'exact')} h"
    axes.plot([result.time_h], [getattr(result, side)], "o", color="C1", label=marked, clip_on=False)
    if result.mttf_h and result.mttf_h <= curve["time_h"].iloc[-1]:
        axes.axvline(result.mttf_h, color="C5", linestyle="--", linewidth=1, label=f"MTTF = {shown(result.mttf_h)} h")
    for end in result.phases["end_h"].iloc[:-1]:
        axes.axvline(end, color="C5", linestyle=":", linewidth=1)
    axes.legend()


def _draw_availability(result: SystemResult, curve: pd.DataFrame, axes: Axes) -> None:
    side = _draw_curve(curve, "availability", "A(t)", axes)
    if result.availability is not None:
        label = f"Long-run mean: A = {shown(result.availability, 'probability')}"
        axes.axhline(getattr(result, side), color="C5", linestyle="--", linewidth=1, label=label)
        axes.legend()


def _draw_curve(curve: pd.DataFrame, name: str, symbol: str, axes: Axes) -> str:
    """Returns the column that was drawn."""
    side = name if curve[f"un{name}"].max() >= _LEAST_VISIBLE else f"un{name}"
    axes.plot(curve["time_h"], curve[side])
    axes.set(xlabel="Time, h", ylabel=symbol if side == name else f"1 − {symbol}")
    axes.margins(x=0)
    return side
