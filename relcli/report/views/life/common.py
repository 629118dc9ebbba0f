"""What the life views share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import pandas as pd

from relcli.files.source import InputFile
from relcli.report.document import Block, Column, Fact, Table
from relcli.report.numbers import counted, shown

if TYPE_CHECKING:
    from relcli.life.measures import LifeMeasures


def one_row(data: dict[str, Any]) -> pd.DataFrame:
    """The single figures, for CSV."""
    single = {name: value for name, value in data.items() if not isinstance(value, pd.DataFrame | tuple)}
    return pd.json_normalize(single, sep="_")


def percent(share: float) -> str:
    """
    >>> percent(0.9), percent(0.9995)
    ('90 %', '99.95 %')
    """
    return f"{100 * share:.8g} %"


def titled(inputs: Sequence[InputFile], title: str) -> str:
    return f"{inputs[0].name}: {title}" if inputs else title[0].upper() + title[1:]


def with_unit(heading: str, unit: str) -> str:
    return f"{heading}, {unit}" if unit else heading


def parameters_text(parameters: dict[str, float]) -> str:
    return ", ".join(f"{name} {shown(value)}" for name, value in parameters.items())


def data_fact(counts: dict[str, int], unit: str) -> Fact:
    failures = counted(counts["failures"], "failure")
    if inside := counts["failures_in_intervals"]:
        failures += f" ({inside:,} in intervals)"
    text = f"{counted(counts['units'], 'unit')}: {failures}, {counted(counts['suspensions'], 'suspension')}"
    return Fact("Data", f"{text}; times in {unit}" if unit else text)


def bounds_facts(result: LifeMeasures, confidence: float) -> Iterator[Fact]:
    if result.bounds_method:
        sides = f"{percent(confidence)} two-sided (each is {percent((1 + confidence) / 2)} one-sided)"
        yield Fact("Bounds", f"{sides}, by {result.bounds_method}")


def estimates_frame(result: LifeMeasures) -> pd.DataFrame:
    """The parameters, the mean and the B-lives, with their bounds."""
    rows = [
        (name, value, *result.parameter_bounds.get(name, (None, None))) for name, value in result.parameters.items()
    ]
    if "mean" not in result.parameters:
        rows.append(("mean life", result.mean, *(result.mean_bounds or (None, None))))
    if "sd" not in result.parameters:
        rows.append(("sd of life", result.sd, None, None))
    rows += [(f"B{share:g} life", *figures) for share, *figures in result.b_lives.itertuples(index=False)]
    return pd.DataFrame(rows, columns=["quantity", "estimate", "lower", "upper"])


def measure_rows(result: LifeMeasures) -> pd.DataFrame:
    """For CSV: the estimates, then the reliability at each time."""
    table = result.reliability
    age = f" after {result.age:g}" if result.age else ""
    further = table.assign(quantity=[f"reliability at {time:g}{age}" for time in table["time"]])
    estimates = estimates_frame(result)
    more = further.rename(columns={"reliability": "estimate"})[estimates.columns]
    return pd.DataFrame([*estimates.to_dict("records"), *more.to_dict("records")])


def measure_blocks(result: LifeMeasures, unit: str, title: str = "") -> Iterator[Block]:
    sides = ("lower", "upper") if result.bounds_method else ()
    value = Column("estimate", "Estimate" if sides else "Value", "number")
    limits = (Column(side, side.title(), "number") for side in sides)
    yield Table(title, estimates_frame(result), (Column("quantity", ""), value, *limits))
    if not len(result.reliability):
        return
    columns = [
        Column("time", with_unit("Further time" if result.age else "Time", unit), "exact"),
        Column("reliability", "Reliability", "probability"),
        *(Column(side, side.title(), "probability") for side in sides),
        Column("hazard", "Hazard", "number"),
        Column("average_hazard", "Average hazard", "number"),
    ]
    footnote = ""
    if "expected_failures" in result.reliability:
        columns.append(Column("expected_failures", "Expected failures", "number"))
        footnote = "Expected failures are those since the time before."
    heading = f"For units that have reached {shown(result.age, 'exact')} {unit}".strip() if result.age else ""
    yield Table(heading, result.reliability, columns, footnote)
