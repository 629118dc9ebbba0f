"""A file of failure and suspension times, in any of the usual layouts."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from relcli.files.grid import Texts
from relcli.files.headings import header_key
from relcli.files.source import PathLike
from relcli.life.arguments import MAX_COUNT, MAX_MAGNITUDE, parse_time
from relcli.life.columns import Columns
from relcli.life.data import LifeData, Mask
from relcli.life.families import Floats
from relcli.life.laws import TEMP, ZERO_CELSIUS, Condition, volts_if_so
from relcli.parts.quantities import parse_quantity

_WORDS = {
    "failed": "failed failure fail f exact event died dead broken ausfall ausgefallen 고장 故障",
    "suspended": "suspended suspension susp s censored cens c right rightcensored rc survived survivor running "
    "stillrunning inservice active "
    "operating working alive unfailed notfailed nofailure ok pass passed removed withdrawn zensiert 중단",
    "left": "left leftcensored lc l",
    "interval": "interval intervalcensored ic i",
}
_STATUSES = {word: status for status, words in _WORDS.items() for word in words.split()}
_YES, _NO = ("1", "1.0", "yes", "y", "true"), ("0", "0.0", "no", "n", "false")
_ENDLESS = ("inf", "infinity", "∞", "*")
_RANGE = re.compile(r"(\d[^-–~]{0,30}?)(?<![eE]) ?(?:[-–~]|to) ?(\d.*)")
_TO_CELSIUS: dict[str, Callable[[Floats], Floats]] = {
    "k": lambda kelvin: kelvin - ZERO_CELSIUS,
    "f": lambda fahrenheit: (fahrenheit - 32) / 1.8,
}


def read_life_data(
    path: PathLike, conditions: Sequence[Condition] = (), sheet: str | None = None, encoding: str | None = None
) -> LifeData:
    return life_data(Columns(path, sheet, encoding), conditions)


def life_data(columns: Columns, conditions: Sequence[Condition] = ()) -> LifeData:
    """Raises InputError with every bad cell."""
    clock = columns.first_of("time", "end")
    if clock is None:
        raise columns.error("there is no column of times", "Head it 'time', or give 'start' and 'end'.")
    tallies = _tally_roles(columns)
    status = np.full(len(columns.table), "") if tallies else _statuses(columns)
    lower, upper = _spans(columns, clock, status)
    levels = {condition.name: _levels(columns, condition) for condition in conditions}
    if tallies:
        failures, suspensions = (read_counts(columns, role, blank=0) for role in tallies)
        # Units that are taken off test leave at the end of their interval.
        leaving = np.where(np.isinf(upper), lower, upper)
        lower, upper, count = np.r_[lower, leaving], np.r_[upper, leaving + np.inf], np.r_[failures, suspensions]
        levels = {name: np.tile(values, 2) for name, values in levels.items()}
    else:
        count = read_counts(columns, "count")
    columns.check()
    if not 0 < count.sum() <= MAX_COUNT:
        raise columns.error(f"the counts add up to {count.sum():,.0f}", f"Give from 1 to {MAX_COUNT:.0e} units.")
    data = LifeData(lower, upper, count, levels, columns.unit(clock), columns.table.name, (columns.table.file,))
    return replace(data, warnings=columns.warnings).merged()


def read_counts(columns: Columns, role: str, blank: float | None = None) -> Floats:
    """With no such column, every row has `blank`, or else one unit."""
    if role not in columns:
        return np.full(len(columns.table), 1.0 if blank is None else blank)
    # A count can't be 1.234, so 1,234 is in no doubt.
    counts = columns.numbers(role, lambda text, mark: parse_quantity(text, "", mark or "."))
    if blank is not None:
        counts[columns.texts(role) == ""] = blank
    valid = (counts >= 0) & (counts <= MAX_COUNT) & (counts == np.round(counts))
    columns.refuse(role, ~valid, "{} is not a count", "Write a whole number, 0 or more.")
    return counts


def read_times(columns: Columns, role: str, unit: str, texts: Texts | None = None) -> Floats:
    """NaN for a blank."""
    times = columns.numbers(role, lambda text, mark: parse_time(text, unit, mark), texts)
    columns.refuse(role, times < 0, "{} is negative", "Give the time since the unit was new.")
    beyond = (times > MAX_MAGNITUDE) | ((times > 0) & (times < 1 / MAX_MAGNITUDE))
    columns.refuse(role, beyond, "{} is out of range", f"Give a time from {1 / MAX_MAGNITUDE:g} to {MAX_MAGNITUDE:g}.")
    return times + 0.0


def _tally_roles(columns: Columns) -> tuple[str, str] | None:
    """The columns that count a row's failures and its suspensions, in grouped data."""
    failures, suspensions = columns.first_of("failures", "failed"), columns.first_of("suspensions", "suspended")
    if failures and suspensions:
        return failures, suspensions
    if failures != "failures" or "status" in columns:
        return None
    if "start" in columns or any(map(_RANGE.fullmatch, columns.texts(columns.first_of("time") or "end"))):
        return failures, "suspensions"
    remedy = "If they failed at that time, head it 'count'. If they were found at inspections, add a 'start' column."
    remedy += " For a log of hours and failures, use `relcli life mtbf`."
    raise columns.error(f"the column '{columns.header(failures)}' doesn't say when they happened", remedy)


def _statuses(columns: Columns) -> Texts:
    """Each row's key of _WORDS, or "" where only its times can tell."""
    role = columns.first_of("status", "failed", "suspended", "censor")
    if role is None:
        return np.full(len(columns.table), "")
    yes, no = ("suspended", "failed") if role == "suspended" else ("failed", "suspended")
    flags = {} if role == "censor" else dict.fromkeys(_YES, yes) | dict.fromkeys(_NO, no)
    if role in ("failed", "suspended"):
        flags |= {"x": yes, "": no}
    texts = columns.texts(role)
    meanings = {text: flags.get(text.casefold(), _STATUSES.get(header_key(text), "")) for text in set(texts)}
    status = np.array([meanings[text] for text in texts], dtype=object)
    remedy = "Write failed or suspended."
    if role == "censor":
        remedy += " For 1 and 0, head the column 'failed' or 'censored' to say which 1 means."
    columns.refuse(role, status == "", "{} is not a status", remedy)
    return status


def _spans(columns: Columns, clock: str, status: Texts) -> tuple[Floats, Floats]:
    """The times between which each row's units failed."""
    unit = columns.unit(clock)
    starts, ends = _end_texts(columns, clock)
    before = ends.astype("U1") == "<"
    ends[before] = [text.lstrip("< ") for text in ends[before]]
    endless = np.isin(ends, ("", *_ENDLESS, "Inf", "Infinity")) & (starts != "")
    ends[endless] = ""
    start = read_times(columns, "start" if "start" in columns else clock, unit, starts)
    end = read_times(columns, clock, unit, ends)
    columns.refuse(clock, (starts == "") & (ends == ""), "the time is blank", "Give it, or remove the row.")
    columns.refuse(clock, start > end, "{} ends before the interval starts", "Put the earlier time first.")
    suspended: Mask = status == "suspended"
    contradicted = endless & ~suspended & (status != "")
    columns.refuse(clock, contradicted, "a failure needs an end time", "Give it, or mark the row suspended.")
    spanning = suspended & (start > 0) & (start < end)
    columns.refuse(clock, spanning, "a suspension has one time, not an interval", "Give the age that it reached.")
    columns.refuse(clock, (status == "interval") & (starts == ""), "the interval has no start", "Add a 'start' column.")
    by_then = (status == "left") | before | ((clock == "end") & ("start" in columns) & ~suspended)
    lower = np.where(starts != "", start, np.where(by_then, -np.inf, end))
    return np.where(suspended & ~endless, end, lower), np.where(suspended | endless, np.inf, end)


def _end_texts(columns: Columns, clock: str) -> tuple[Texts, Texts]:
    """One cell may hold both ends, as 100-200, or only the start, as 100+."""
    ends = columns.texts(clock).copy()
    if clock == "time" and "end" in columns:
        ends = np.where(ends == "", columns.texts("end"), ends)
    if "start" in columns:
        return columns.texts("start"), ends
    starts = np.full(len(ends), "", dtype=object)
    for line, text in enumerate(ends.tolist() if re.search(r"[-–~+>]|to", "".join(ends)) else ()):
        if text.endswith("+") or text.startswith(">"):
            starts[line], ends[line] = text.strip("+> "), ""
        elif match := _RANGE.fullmatch(text):
            starts[line], ends[line] = match.groups()
    return starts, ends


def _levels(columns: Columns, condition: Condition) -> Floats:
    role = condition.name
    if role not in columns:
        raise columns.error(f"there is no '{role}' column", f"Add it, or leave out --use-{role}.")
    scale = columns.unit(role).casefold().strip("° ").removeprefix("deg").strip()[:1]
    convert = _TO_CELSIUS.get(scale) if condition is TEMP else None
    unit = columns.unit(role) if convert else condition.unit
    levels = columns.numbers(role, lambda text, mark: parse_quantity(text, unit or volts_if_so(text), mark))
    levels = convert(levels) if convert else levels
    valid = (levels >= condition.low) & (levels <= condition.high)
    remedy = f"Give a value from {condition.low:g} to {condition.high:g} {condition.unit}".strip()
    columns.refuse(role, ~valid, "{} is out of range", remedy)
    return levels
