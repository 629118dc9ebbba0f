"""The charts of a prediction report. Each has a frame, which Excel draws natively and HTML as a picture."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from relcli.handbooks.given import GIVEN_SOURCE
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction
from relcli.prediction.stated import stated_conditions
from relcli.prediction.sweep import temperature_curve
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import largest
from relcli.report.document import Block, Chart, Notice
from relcli.report.numbers import shown
from relcli.report.views.lines import with_labels

if TYPE_CHECKING:
    from matplotlib.axes import Axes

UNCLASSIFIED = "unclassified"
TEMPERATURE_TITLE = "MTBF against ambient temperature"

_MOST_BARS = 15
_LONGEST_LABEL = 34


def pareto_frame(prediction: Prediction) -> pd.DataFrame:
    """The lines that add most to the rate, indexed by line."""
    workings = prediction._workings
    top = with_labels(parts_frame(workings, workings.top_lines(_MOST_BARS)))
    names = zip(top["short_refs"], top["part"], top["row"], strict=True)
    labels = [_shortened(": ".join(filter(None, (refs, part))) or f"row {row}") for refs, part, row in names]
    return top.assign(label=labels, cumulative=top["share"].cumsum())


def pareto_title(prediction: Prediction) -> str:
    rated = int(prediction._workings.rated.sum())
    return "Pareto chart of the lines" + f": the largest {_MOST_BARS} of {rated:,}" * (rated > _MOST_BARS)


def category_frame(prediction: Prediction) -> pd.DataFrame:
    return prediction.categories.assign(label=prediction.categories["category"].replace("", UNCLASSIFIED))


def unit_frame(prediction: Prediction) -> pd.DataFrame:
    """Each part counts once, under the unit that holds it directly. Indexed by unit."""
    workings = prediction._workings
    tree = workings.tree
    fit = np.bincount(tree.of_line, workings.fit_in_system, len(tree.names)).astype(float)
    holding = np.unique(tree.of_line[workings.rated])
    units = holding[largest(fit[holding], _MOST_BARS)].tolist()
    labels = [
        "(in no unit)" if unit == SYSTEM else _shortened(tree.names[unit]) + " (own parts)" * (unit in tree.parents)
        for unit in units
    ]
    return pd.DataFrame({"label": labels, "fit": fit[units], "share": fit[units] / (prediction.fit or np.nan)}, units)


def unit_title(prediction: Prediction) -> str:
    workings = prediction._workings
    holding = len(np.unique(workings.tree.of_line[workings.rated]))
    return "Failure rate by unit, all copies" + f": the largest {_MOST_BARS} of {holding:,}" * (holding > _MOST_BARS)


def temperature_frame(prediction: Prediction) -> pd.DataFrame:
    return temperature_curve(prediction._workings).dropna(subset="mtbf_h")


def temperature_remark(prediction: Prediction, curve: pd.DataFrame) -> str:
    if curve["fit"].nunique() <= 1:
        return "No rate of this prediction depends on the ambient temperature."
    remark = "Every stated temperature moves with the ambient."
    if GIVEN_SOURCE in prediction._workings.sources:
        remark += " A given rate moves only if it has a reference temperature and an activation energy."
    stressed = curve.loc[curve["overstress"] > curve["overstress"].min(), "temperature"]
    return remark + f" At {shown(stressed.min(), 'exact')} °C, more lines are above a rating." * (len(stressed) > 0)


def _shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 1]}…"


def pareto_chart(prediction: Prediction) -> Chart:
    return Chart(pareto_title(prediction), partial(_draw_pareto, frame=pareto_frame(prediction)))


def unit_chart(prediction: Prediction) -> Chart:
    return Chart(unit_title(prediction), partial(_draw_shares, frame=unit_frame(prediction)))


def temperature_blocks(prediction: Prediction) -> list[Block]:
    curve = temperature_frame(prediction)
    remark = Notice(temperature_remark(prediction, curve))
    if curve["fit"].nunique() <= 1:
        return [remark]
    return [Chart(TEMPERATURE_TITLE, partial(_draw_curve, curve=curve, prediction=prediction)), remark]


def _draw_shares(axes: Axes, frame: pd.DataFrame) -> None:
    axes.figure.set_size_inches(8, 0.75 + 0.22 * max(len(frame), 3))  # type: ignore[union-attr]
    bars = axes.barh(range(len(frame)), 100 * frame["share"].fillna(0), height=0.68)
    labels = [shown(share, "percent") for share in frame["share"]]
    axes.bar_label(bars, labels, padding=5, fontsize=8, bbox={"color": "white", "pad": 0.5})
    axes.set_yticks(range(len(frame)), frame["label"].tolist())
    axes.set_ylim(len(frame) - 0.4, -0.6)
    axes.set_xlabel("Share of the failure rate, %")
    axes.margins(x=0.12)
    axes.tick_params(axis="y", length=0)
    axes.grid(False, axis="y")


def _draw_pareto(axes: Axes, frame: pd.DataFrame) -> None:
    _draw_shares(axes, frame)
    axes.plot(100 * frame["cumulative"], range(len(frame)), "o-", color="C1", markersize=3.5, label="Cumulative")
    axes.set_xlim(0, 110)
    axes.set_xticks(range(0, 101, 20))
    axes.legend(loc="best", framealpha=1)


def _draw_curve(axes: Axes, curve: pd.DataFrame, prediction: Prediction) -> None:
    axes.figure.set_size_inches(8, 3.1)  # type: ignore[union-attr]
    ambient = stated_conditions(prediction._workings)["temperature"].value
    axes.plot(curve["temperature"], curve["mtbf_h"], "o-", markersize=3)
    stated = f"As predicted: {shown(prediction.mtbf_h)} h at {shown(ambient, 'exact')} °C"
    axes.plot(np.array([ambient]), np.array([prediction.mtbf_h]), "o", color="C1", markersize=8, label=stated)
    axes.set(xlabel="Ambient temperature, °C", ylabel="MTBF, h", ylim=(0, 1.1 * curve["mtbf_h"].max()))
    axes.legend(loc="best", framealpha=1)
