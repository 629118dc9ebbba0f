"""Why two methods differ: their gap, split so that the causes add up to it exactly.

Each method rates every line at reference conditions, and again as quality, environment, temperature and stress return
to their real values. That makes a rate a product of five terms whatever the model's form. A line's gap is shared out
by the logarithms of the two methods' terms: the logarithmic-mean Divisia rule.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from relcli._progress import report_progress
from relcli.handbooks.rating import rate_table
from relcli.handbooks.reference import (
    REFERENCE_ENVIRONMENT,
    REFERENCE_STRESS,
    REFERENCE_TEMPERATURE,
    at_temperature,
    with_value,
)
from relcli.parts.labels import Numbers
from relcli.parts.table import PartsTable
from relcli.prediction.workings import Workings

CAUSES = ("base_rate", "quality", "environment", "temperature", "stress")

_ROUNDING_NOISE = 1e-14


def rates_by_step(workings: Workings) -> Numbers:
    """A row for each cause: each part's rate once that cause and those before it are real. The last is its rate."""
    report_progress(f"Splitting the rates of {workings.method.name}")
    steps = np.zeros((len(CAUSES), len(workings.table)))
    for phase in workings.phases:
        rates = [phase.rating.fit_each]
        for table in _towards_reference(phase.rating.table):
            moved = rate_table(table, workings.method).fit_each
            # Where a method has no rate at a reference condition, that cause stays in its base rate.
            rates.append(np.where(moved > 0, moved, rates[-1]))
        steps += phase.weight * np.array(rates[::-1])
    return steps


def split_gaps(baseline: Numbers, other: Numbers) -> Numbers:
    """From two results of `rates_by_step`: a row for each cause, with its part of each line's gap in FIT.

    A part whose base rate doubles and whose quality factor halves has no gap, for two opposite reasons:

    >>> split_gaps(np.array([[1.0], [10.0]]), np.array([[2.0], [10.0]])).round(2).tolist()
    [[6.93], [-6.93]]
    """
    with np.errstate(all="ignore"):
        logarithms = np.diff(np.log(other / baseline), axis=0, prepend=0.0)
        logarithms[np.abs(logarithms) < _ROUNDING_NOISE] = 0.0
        gaps = logarithms * logarithmic_mean(baseline[-1], other[-1])
    # A rate of zero has no logarithm, so that whole gap is put down to the base rate.
    whole = np.zeros_like(gaps)
    whole[0] = other[-1] - baseline[-1]
    return np.where(np.isfinite(logarithms).all(axis=0), gaps, whole)


def logarithmic_mean(first: Numbers | float, second: Numbers | float) -> Numbers:
    """(b - a) / ln(b / a), which is a where the two are equal."""
    with np.errstate(all="ignore"):
        logarithm = np.log(np.divide(second, first))
        return np.where(logarithm == 0, first, first * np.expm1(logarithm) / logarithm)


def _towards_reference(table: PartsTable) -> Iterator[PartsTable]:
    """The causes are undone from the last. Temperature precedes environment, which sets the default ambient."""
    yield (table := with_value(table, "stress", REFERENCE_STRESS))
    yield (table := at_temperature(table, REFERENCE_TEMPERATURE))
    yield (table := with_value(table, "environment", REFERENCE_ENVIRONMENT))
    yield with_value(table, "pi_q", 1.0)
