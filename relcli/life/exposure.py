"""The total time on test and its failures, from a file or from figures."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError, Problem
from relcli.files.headings import header_key
from relcli.files.source import InputFile
from relcli.life.arguments import hours_in
from relcli.life.columns import LOGGED_HOURS, Columns
from relcli.life.reading import life_data, read_counts, read_times


@dataclass(frozen=True)
class Exposure:
    """`terminated` is what the record itself suggests, and `basis` says how the hours were added up."""

    hours: float
    failures: int
    terminated: str
    basis: str
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Rig:
    """`units` were put on test for `duration`, or until the last failure; failed ones were replaced or not."""

    units: int | None
    duration: float | None
    replace: bool


def exposure_of_figures(hours: float | None, failures: int | None, rig: Rig) -> Exposure:
    if failures is None:
        raise InputError(Problem("there is no data", "Name a file, or give --hours and --failures."))
    if hours is not None:
        return Exposure(hours, failures, "time", "as given")
    if rig.units is None or rig.duration is None:
        raise InputError(Problem("the time on test is unknown", "Give --hours, or --units and --duration."))
    if failures and not rig.replace:
        remedy = "Name a file of the failure times, give the total as --hours, or add --replace."
        raise InputError(Problem("without replacement, the time on test depends on when units failed", remedy))
    return Exposure(rig.units * rig.duration, failures, "time", _rig_text(rig.units, rig.duration, rig.replace))


def exposure_of_file(columns: Columns, rig: Rig) -> Exposure:
    if _is_log(columns):
        return _of_log(columns, rig)
    data = life_data(columns)
    if data.interval.any():
        raise columns.error(
            "the failure times are only known to intervals", "Run 'relcli life fit --dist exponential'."
        )
    times = data.lower * _hours_per_unit(columns, data.unit)
    end = rig.duration or float(times.max())
    if times.max() > end * (1 + 1e-12):
        raise columns.error(f"it has a time of {times.max():g} h, after the test's end", "Check --duration.")
    terminated = "time" if rig.duration or data.time_censored_share or not data.failures else "failure"
    hours, basis = float(times @ data.count), "the sum of the times"
    if rig.units is None:
        if rig.replace or rig.duration:
            raise InputError(Problem("--replace and --duration need the number of units on test", "Give --units."))
    elif rig.replace:
        hours, basis = rig.units * end, _rig_text(rig.units, end, replace=True)
    elif rig.units < data.units:
        raise columns.error(f"it lists {data.units:,} units, more than --units", "Check --units, or add --replace.")
    else:
        hours, basis = hours + (rig.units - data.units) * end, _rig_text(rig.units, end, replace=False)
    return Exposure(hours, data.failures, terminated, basis, data.inputs, data.warnings)


def _is_log(columns: Columns) -> bool:
    """A fleet's log gives the hours that each row ran, and the failures that were repaired in them."""
    if "failures" not in columns or "time" not in columns or columns.first_of("suspensions", "suspended", "start"):
        return False
    return header_key(columns.header("time")) in map(header_key, LOGGED_HOURS)


def _of_log(columns: Columns, rig: Rig) -> Exposure:
    if rig != Rig(None, None, replace=False):
        raise columns.error("a log of hours and failures is whole", "Leave out --units, --duration and --replace.")
    unit = columns.unit("time")
    hours = read_times(columns, "time", unit) * _hours_per_unit(columns, unit)
    columns.refuse("time", np.isnan(hours), "the time is blank", "Give it, or remove the row.")
    already_summed = header_key(columns.header("time")) in ("unithours", "totalhours") or "count" not in columns
    counts = 1 if already_summed else read_counts(columns, "count")
    failures = read_counts(columns, "failures")
    columns.check()
    basis = "the sum of each row's hours" + " times its count" * (not already_summed)
    total = float((hours * counts).sum())
    return Exposure(total, int(failures.sum()), "time", basis, (columns.table.file,), columns.warnings)


def _hours_per_unit(columns: Columns, unit: str) -> float:
    if (hours := hours_in(unit)) is None:
        remedy = "Give hours, or run 'relcli life fit --dist exponential' for the mean in that unit."
        raise columns.error(f"its times are in '{unit}', which can't be turned into hours", remedy)
    return hours


def _rig_text(units: int, duration: float, replace: bool) -> str:
    return f"{units:,} on test for {duration:,.10g} h, {'with' if replace else 'without'} replacement"
