"""The format of a pack: the keys of pack.yaml and the columns of its table. Later releases must keep reading it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Annotated

from pydantic import AfterValidator, Field

from relcli._errors import quoted
from relcli.files.validation import Section
from relcli.handbooks.classes.layout import Fault, Layout, both_or_neither, number
from relcli.parts.columns import ColumnSpec
from relcli.parts.vocabulary import BUILT_IN_METHODS
from relcli.profile.fields import Category, Environment, Quality, Temperature, with_unit

FORMAT = 1
PACK_FILE = "pack.yaml"

_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,39}")
_SMALLEST = 1e-9


def _usable_name(name: str) -> str:
    name = name.lower()
    if not _NAME.fullmatch(name):
        raise ValueError(f"{quoted(name)} can't name a method. Use up to 40 letters, digits, - and _.")
    if name.replace("_", "-") in BUILT_IN_METHODS:
        raise ValueError(f"{quoted(name)} is a built-in method. Choose another name.")
    return name


Multiplier = Annotated[float, Field(gt=0, le=1e6)]


class Multipliers(Section):
    quality: dict[Quality, Multiplier] | None = Field(None, description="By level or grade; absent: always 1")
    environment: dict[Environment, Multiplier] | None = Field(None, description="By 217F code; absent: always 1")


class Reference(Section):
    temperature: Temperature = Field(description="The temperature at which the rates hold, °C")
    stress: Annotated[float, Field(ge=_SMALLEST, le=3), with_unit("ratio")] = Field(
        0.5, description="The electrical stress at which they hold"
    )


class PackDescription(Multipliers):
    """pack.yaml."""

    format: int = Field(description="The version of this format: 1")
    name: Annotated[str, AfterValidator(_usable_name)] = Field(description="What --method takes")
    title: str = Field(min_length=1, description="The heading of every result")
    source: str = Field(min_length=1, description="Where the numbers are from")
    rates: str = Field("rates.csv", description="The table of reference rates, in the pack's folder")
    reference: Reference = Field(description="The conditions of every row that states none of its own")
    fallback: str | None = Field(None, description="The method that rates the parts that have no row")
    categories: dict[Category, Multipliers] = Field(
        default_factory=dict, description="Multipliers that replace the pack's own for one category"
    )


def _whole_laws(row: Mapping[str, str]) -> Iterable[Fault]:
    yield from both_or_neither(row, "ea2", "ea2_share")
    needs = {"ea2": "ea", "share_temp": "ea2", "stress_shape": "stress_slope"}
    for name, needed in needs.items():
        if row[name] and not row[needed]:
            yield needed, f"{name} has no effect without {needed}", "Give it too."
    if row["temp_rise"] and row["temperature"] != "part":
        yield "temperature", "temp_rise has no effect on a law of the ambient", "Write 'part' here."


LAYOUT = Layout(
    "pack",
    "Reference rates of a pack",
    (
        number("fit", "FIT", "The rate at the reference conditions, per 10^9 operating hours", 0, 1e9),
        ColumnSpec(
            "temperature",
            "choice",
            "",
            "Which temperature the law takes: ambient (if blank), or part: the junction or hot spot",
            choices=("ambient", "part"),
        ),
        number("ref_temp", "°C", "Reference temperature. Blank: the pack's", -100, 400),
        number("temp_rise", "°C", "The part's own rise, where its line gives none. Blank: 0", 0, 300),
        number("ea", "eV", "Activation energy. Blank: temperature has no effect", 0, 3),
        number("ea2", "eV", "Activation energy of a second mechanism", 0, 3),
        number("ea2_share", "ratio", "The second mechanism's share of the rate at share_temp", 0, 1),
        number("share_temp", "°C", "The temperature at which ea2_share holds. Blank: ref_temp", -100, 400),
        number("ref_stress", "ratio", "Reference stress. Blank: the pack's", _SMALLEST, 3),
        number("stress_exponent", "", "n in (S / ref_stress)^n", 0, 50),
        number("stress_slope", "", "b in exp[b (S^c - ref_stress^c)]", 0, 100),
        number("stress_shape", "", "c in that law. Blank: 1", _SMALLEST, 50),
    ),
    ("fit",),
    _whole_laws,
)
