"""A fitted life distribution, for people."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from relcli.life.fit import GIVEN, METHODS, SIGNIFICANCE, LifeFit
from relcli.life.ranks import POSITIONS
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import is_blank, shown
from relcli.report.views.life.common import (
    bounds_facts,
    data_fact,
    measure_blocks,
    measure_rows,
    parameters_text,
    titled,
)
from relcli.report.views.life.paper import Paper
from relcli.report.views.public_fields import data_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def fit_document(fit: LifeFit) -> Document:
    how = "with the given parameters" if fit.method == GIVEN else f"by {METHODS[fit.method]}"
    family = fit._distribution.family.title
    chart = Chart(titled(fit._inputs, f"{family} probability plot"), partial(_draw, fit))
    return Document(
        title=titled(fit._inputs, f"{family} distribution, {how}"),
        screen=lambda: list(_screen(fit)),
        report=lambda: [*_screen(fit), chart],
        data=lambda: data_of(fit),
        rows=lambda: _ranking_with_text(fit) if len(fit.ranking) else measure_rows(fit),
        inputs=fit._inputs,
        warnings=fit.warnings,
    )


def _screen(fit: LifeFit) -> Iterator[Block]:
    yield from _ranking(fit)
    yield from measure_blocks(fit, fit.unit, "The best of them" if len(fit.ranking) else "")
    if facts := list(_facts(fit)):
        yield Facts("", facts)
    if len(fit.tests):
        notes = [
            _test_note(p_value, note) for p_value, note in zip(fit.tests["p_value"], fit.tests["note"], strict=True)
        ]
        figures = (Column("statistic", "Statistic", "number"), Column("p_value", "p", "number"))
        columns = (Column("test", "Goodness of fit"), *figures, Column("note", "", wrap=True))
        yield Table("", fit.tests.assign(note=notes), columns)


def _facts(fit: LifeFit) -> Iterator[Fact]:
    if fit.counts:
        yield data_fact(fit.counts, fit.unit)
    if fit.sample:
        yield Fact("Sample", f"mean {shown(fit.sample['mean'])}, sd {shown(fit.sample['sd'])} (divisor n - 1)")
    if fit.log_likelihood is not None:
        yield Fact("Log-likelihood", f"{fit.log_likelihood:,.3f}")
    if fit.method not in ("mle", GIVEN):
        in_intervals = fit.counts and fit.counts["failures_in_intervals"]
        positions = "shares failed at the inspections" if in_intervals else POSITIONS[fit.positions][0]
        yield Fact("Positions", f"{positions}; r² = {shown(fit.r_squared, 'probability')}")
    yield from bounds_facts(fit, fit.confidence)
    if fit.bounds_method and fit.method != "mle":
        yield Fact("", "The bounds and the tests come from the likelihood, not from the regression.")


def _test_note(p_value: float | None, note: str) -> str:
    if p_value is None or is_blank(p_value):
        return f"not applied: {note}"
    return f"{'rejected' if p_value < SIGNIFICANCE else 'not rejected'}; {note}"


def _ranking_with_text(fit: LifeFit) -> pd.DataFrame:
    texts = [parameters_text(values) if isinstance(values, dict) else "" for values in fit.ranking["parameters"]]
    return fit.ranking.assign(parameters=texts)


def _ranking(fit: LifeFit) -> Iterator[Block]:
    if not len(fit.ranking):
        return
    ranking = _ranking_with_text(fit)
    failed = ranking["note"].notna()
    scores = [Column("aicc", "AICc", "number"), Column("aicc_above_best", "Above best", "number")]
    if ranking["aicc"].isna().all():
        scores = [Column("aic", "AIC", "number")]
    columns = (Column("distribution", "Distribution"), *scores, Column("parameters", "Parameters", wrap=True))
    footnote = "Lower is better. The data hardly tells apart models within 2 of each other."
    yield Table("", ranking[~failed], columns, footnote)
    for note, group in ranking[failed].groupby("note", sort=False):
        yield Notice(f"Not fitted: {', '.join(group['distribution'])}: {note}.")


def _draw(fit: LifeFit, axes: Axes) -> None:
    times, failed = fit._points() or (np.empty(0), np.empty(0))
    paper = Paper(axes, fit._distribution, failed, fit.unit)
    if len(times):
        paper.points(times, failed, color="C1", label="Failures")
    paper.line(fit._distribution, color="C0", label=parameters_text(fit.parameters).replace(", ", "\n"))
    paper.band(fit, fit.confidence, "C0")
    paper.finish()
