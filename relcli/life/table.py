"""`relcli.life_table`: reliability with no distribution assumed."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from scipy import special

from relcli.files.source import InputFile, PathLike
from relcli.life.arguments import Arguments, Number
from relcli.life.data import LifeData
from relcli.life.families import Floats
from relcli.life.likelihood import no_estimate
from relcli.life.ranks import POSITIONS, RiskSets, plotting_points, turnbull
from relcli.life.reading import read_life_data

MAX_TABLE_ROWS = 200_000

KINDS = {
    "kaplan-meier": "Kaplan-Meier estimate",
    "life-table": "life table",
    "turnbull": "Turnbull estimate",
    "ranks": "plotting positions",
}


@dataclass(frozen=True, eq=False)
class LifeTable:
    """`kind` is one of KINDS. Each row's reliability holds at its `time`; density and hazard are per `unit`."""

    kind: str
    rows: pd.DataFrame
    confidence: float
    positions: str | None
    unit: str
    counts: dict[str, int]
    warnings: tuple[str, ...]
    _inputs: tuple[InputFile, ...] = field(repr=False)


def life_table(
    data: PathLike,
    *,
    width: Number | None = None,
    positions: str | None = None,
    confidence: Number = 0.9,
    sheet: str | None = None,
    encoding: str | None = None,
) -> LifeTable:
    """Kaplan-Meier for known times, a life table for grouped data, and Turnbull's estimate for other intervals.

    `width` groups known times into a life table. `positions` lists each failure with its plotting position.
    """
    arguments = Arguments()
    life = read_life_data(data, sheet=sheet, encoding=encoding)
    level, step = arguments.confidence(confidence), arguments.time("--width", width, life.unit)
    if positions is not None:
        positions = arguments.choice("--positions", positions, POSITIONS)
        arguments.unused("with --positions", width=width)
    if life.interval.any():
        arguments.unused("for failures in intervals", width=width, positions=positions)
    too_fine = step is not None and step * MAX_TABLE_ROWS <= life.lower.max()
    if too_fine or (positions and life.failures > MAX_TABLE_ROWS):
        arguments.refuse(f"the table would pass the limit of {MAX_TABLE_ROWS:,} rows", "Give a larger --width.")
    arguments.check()
    if not life.failures:
        raise no_estimate(life, "there are no failures to list", "Run 'relcli life mtbf' on it for a lower limit.")
    kind, rows = _table(life.from_zero(), step, positions, level)
    return LifeTable(kind, rows, level, positions, life.unit, life.counts, life.warnings, life.inputs)


def _table(data: LifeData, width: float | None, positions: str | None, confidence: float) -> tuple[str, pd.DataFrame]:
    if positions:
        return "ranks", _ranked(data, positions)
    if width:
        edges = width * np.arange(max(np.ceil(data.lower.max() / width - 1e-9), 1) + 1)
        return "life-table", _actuarial(data, edges, confidence)
    if not data.interval.any():
        sets = RiskSets.of(data)
        counts = {"time": sets.times, "at_risk": sets.at_risk, "failures": sets.failures}
        return "kaplan-meier", pd.DataFrame(counts | _product_limit(sets.failures, sets.at_risk, confidence))
    inspections = np.unique(np.r_[0, data.lower[data.interval], data.upper[data.interval]])
    spans = np.searchsorted(inspections, data.upper) - np.searchsorted(inspections, data.lower)
    if (spans[data.interval] == 1).all() and not data.exact.any():
        return "life-table", _actuarial(data, np.unique(np.r_[inspections, data.lower.max()]), confidence)
    times, failed = turnbull(data)
    rows = pd.DataFrame({"time": times, "reliability": 1 - failed, "unreliability": failed})
    return "turnbull", rows[np.isfinite(times)]


def _actuarial(data: LifeData, edges: Floats, confidence: float) -> pd.DataFrame:
    """A unit suspended inside an interval is at risk for half of it; one suspended at its end, for all of it."""
    ends, widths = edges[1:], np.diff(edges)
    times = np.where(data.suspended, data.lower, data.upper)
    place = np.minimum(np.searchsorted(ends * (1 + 1e-12), times), len(ends) - 1)
    unused = data.suspended & (times == 0)
    inside = data.suspended & (times < ends[place] * (1 - 1e-12))
    failures, suspensions, halves = (
        np.bincount(place, data.count * (rows & ~unused), len(ends))
        for rows in (~data.suspended, data.suspended, inside)
    )
    entering = np.cumsum((failures + suspensions)[::-1])[::-1]
    at_risk = entering - halves / 2
    estimate = _product_limit(failures.astype(float), at_risk, confidence)
    counts = {"start": edges[:-1], "time": ends, "at_risk": at_risk, "failures": failures, "suspensions": suspensions}
    rates = {"density": np.diff(estimate["unreliability"], prepend=0) / widths, "hazard": failures / at_risk / widths}
    return pd.DataFrame(counts | estimate | rates)


def _product_limit(failures: Floats, at_risk: Floats, confidence: float) -> dict[str, Floats]:
    """Bounds are Greenwood's, on the scale of ln(-ln R). There are none where R is 0 or 1."""
    with np.errstate(all="ignore"):
        hazard = 0.0 - np.cumsum(np.log1p(-failures / at_risk))
        error = np.sqrt(np.cumsum(failures / (at_risk * (at_risk - failures)))) / hazard
        factor = np.exp(special.ndtri((1 + confidence) / 2) * error)
        return {
            "reliability": np.exp(-hazard),
            "lower": np.exp(-hazard * factor),
            "upper": np.exp(-hazard / factor),
            "unreliability": -np.expm1(-hazard),
        }


def _ranked(data: LifeData, positions: str) -> pd.DataFrame:
    """Density and hazard are over the time to the next failure."""
    times, failed = plotting_points(data, positions, MAX_TABLE_ROWS)
    gaps = np.diff(times, append=np.nan)
    density = np.diff(failed, append=np.nan) / np.where(gaps > 0, gaps, np.nan)
    shares = {"reliability": 1 - failed, "unreliability": failed}
    return pd.DataFrame({"time": times, **shares, "density": density, "hazard": density / (1 - failed)})
