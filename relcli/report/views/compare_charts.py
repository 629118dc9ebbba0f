"""The charts of a comparison."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from relcli.prediction.compare import Comparison
from relcli.prediction.compare.gaps import CAUSES
from relcli.report.numbers import Format, is_blank, shown
from relcli.report.views.lines import records

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CAUSE_LABELS = tuple(cause.replace("_", " ").capitalize() for cause in CAUSES)

_MOST_CATEGORIES = 8


def method_label(comparison: Comparison, name: str) -> str:
    """A method's name, which says so if some of its rates are another's."""
    figures = comparison.predictions[name]._workings.summary.figures
    if "fallback" in figures:
        return f"{name} (with {figures['fallback']['method']} as fallback)"
    return name + " (with 217F stand-ins)" * bool(figures.get("stand_in_share"))


def draw_gaps(comparison: Comparison, axes: Axes) -> None:
    gaps = {
        gap["method"]: [*(gap[f"{cause}_fit"] for cause in CAUSES), gap["gap_fit"]]
        for gap in records(comparison.gaps)
        if gap["lines"]
    }
    _grouped_bars(comparison, axes, [*CAUSE_LABELS, "Whole gap"], gaps, "signed")
    axes.axvline(0, color="0.3", linewidth=0.8)
    axes.set_xlabel(f"FIT above {comparison.baseline}, over the lines that both rate")


def draw_categories(comparison: Comparison, axes: Axes) -> None:
    categories = comparison.categories.head(_MOST_CATEGORIES)
    rates = {name: categories[f"fit_{name}"].tolist() for name in comparison.predictions}
    _grouped_bars(comparison, axes, [name or "not known" for name in categories["category"]], rates, "number")
    axes.set_xlabel("FIT")


def _grouped_bars(
    comparison: Comparison, axes: Axes, labels: Sequence[str], series: Mapping[str, Sequence[float]], style: Format
) -> None:
    """A method keeps its colour from chart to chart."""
    height, methods = 0.8 / len(series), list(comparison.predictions)
    for place, (name, values) in enumerate(series.items()):
        positions = np.arange(len(labels)) - 0.4 + height * (place + 0.5)
        label, colour = method_label(comparison, name), f"C{methods.index(name)}"
        bars = axes.barh(positions, np.nan_to_num(values), height, label=label, color=colour)
        texts = ["unrated" if is_blank(value) else shown(value, style) for value in values]
        axes.bar_label(bars, texts, padding=3, fontsize=7)
    axes.set_yticks(range(len(labels)), labels)
    axes.invert_yaxis()
    axes.use_sticky_edges = style != "signed"
    axes.margins(x=0.12)
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.14), ncols=3, fontsize=8, frameon=False)
