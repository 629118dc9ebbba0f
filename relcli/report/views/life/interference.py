"""Stress against strength, for people."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from relcli.life.interference import Interference
from relcli.report.document import Block, Chart, Document, Fact, Facts
from relcli.report.views.life.common import one_row, parameters_text
from relcli.report.views.public_fields import data_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_TAIL = 0.0005


def interference_document(result: Interference) -> Document:
    return Document(
        title="Stress against strength",
        screen=lambda: list(_screen(result)),
        report=lambda: [*_screen(result), Chart("Stress against strength", partial(_draw, result))],
        data=lambda: data_of(result),
        rows=lambda: one_row(data_of(result)),
    )


def _screen(result: Interference) -> Iterator[Block]:
    needed = [Fact("Mean strength", result._strength.mean, "is needed", headline=True)] if result.solved else []
    failure = Fact("Failure probability", result.failure_probability, "that stress exceeds strength", headline=True)
    yield Facts("", [*needed, failure, Fact("Reliability", result.reliability, format="probability", headline=True)])
    peak = f"(mean stress + {result.stress_sigmas:g} sd)"
    factors = [
        Fact("Safety factor", result.safety_factor, f"= (mean strength - {result.strength_sigmas:g} sd) / {peak}"),
        Fact("On the peak", result.peak_safety_factor, f"= mean strength / {peak}"),
        Fact("On the means", result.mean_safety_factor, "= mean strength / mean stress"),
        Fact("Safety margin", result.safety_margin, "sd between the means"),
    ]
    yield Facts("", factors)
    pair = {"Stress": result._stress, "Strength": result._strength}
    yield Facts(
        "", [Fact(name, f"{each.family.title}, {parameters_text(each.parameters)}") for name, each in pair.items()]
    )


def _draw(result: Interference, axes: Axes) -> None:
    pair = {"Stress": result._stress, "Strength": result._strength}
    levels = np.unique([np.linspace(each.quantile(_TAIL), each.quantile(1 - _TAIL), 300) for each in pair.values()])
    for colour, (name, each) in zip(("C1", "C0"), pair.items(), strict=True):
        axes.plot(levels, each.density(levels), color=colour, label=name)
        axes.fill_between(levels, each.density(levels), color=colour, alpha=0.15)
    # A density with a shape below 1 has no peak to scale by.
    top = max(each.density(each.quantile(np.linspace(0.05, 0.95, 91))).max() for each in pair.values())
    axes.set(xlabel="Stress and strength", ylabel="Density", ylim=(0, 1.1 * top))
    axes.legend()
