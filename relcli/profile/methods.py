"""Profile keys of the methods other than 217F."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from relcli._errors import quoted
from relcli.files.validation import Section
from relcli.parts.vocabulary import folded
from relcli.profile.evidence import BurnIn, FieldData, Figure, LabTest
from relcli.profile.fields import Paths, Probability, Temperature, like_column

_EDITIONS = {
    **dict.fromkeys(("2", "issue2", "sr332", "sr332issue2"), "issue-2"),
    **dict.fromkeys(("6", "issue6", "tr332", "tr332issue6"), "tr332"),
}


def _edition(value: Any) -> str:
    if edition := _EDITIONS.get(folded(str(value))):
        return edition
    raise ValueError(f"unknown edition {quoted(value)}. Use issue-2 (SR-332 Issue 2) or tr332 (TR-332 Issue 6).")


def _as_list(value: Any) -> Any:
    return [] if value is None else [value] if isinstance(value, dict) else value


_ONE_OR_MORE = BeforeValidator(_as_list)


class BurnIns(Section):
    """Burn-in before service, which lowers the early-life factor."""

    device: BurnIn | None = Field(None, description="Of every device that has no burn_in_hours of its own")
    unit: BurnIn | None = Field(None, description="Of every unit that `units` doesn't name")
    units: dict[str, BurnIn] = Field(default_factory=dict, description="Of single units, by name")
    system: BurnIn | None = Field(None, description="Of the whole system")


class Sr332Keys(Section):
    """Options of the SR-332 procedure."""

    edition: Annotated[Literal["issue-2", "tr332"], BeforeValidator(_edition)] = Field(
        "issue-2", description="issue-2 is SR-332 Issue 2; tr332 is Bellcore TR-332 Issue 6"
    )
    table: str | None = Field(None, description="Your table of generic rates; see `relcli data template sr332`")
    confidence: Probability = Field(0.9, description="Level of the upper confidence limits")
    burn_in: BurnIns | None = Field(None, description="Burn-in of devices, units and the system")


class Plus217Keys(Section):
    """Options of the 217Plus component models."""

    table: str | None = Field(None, description="Your table of parameters; see `relcli data template 217plus`")
    fallback: str | None = Field(None, description="The method that rates the parts that have no parameters")
    year: Annotated[float, like_column("year")] | None = Field(None, description="Year of manufacture")
    cycles_per_year: Annotated[float, Field(ge=0, le=1e9)] | None = Field(None, description="Power cycles a year")
    dormant_temperature: Temperature | None = Field(None, description="Ambient while switched off, °C")


class MethodKeys(Section):
    sr332: Sr332Keys = Field(default_factory=lambda: Sr332Keys.model_construct(), description="Options of SR-332")
    plus217: Plus217Keys = Field(
        default_factory=lambda: Plus217Keys.model_construct(), alias="217plus", description="Options of 217Plus"
    )
    packs: Paths = Field((), description="Folders of your own handbooks; each is a method under its name")
    compare: Paths = Field((), description="The methods that `relcli compare` runs; the first is the baseline")
    lab_tests: Annotated[tuple[LabTest, ...], _ONE_OR_MORE] = Field(
        (), description="Laboratory tests that update the prediction (SR-332 Method II)"
    )
    field_data: Annotated[tuple[FieldData, ...], _ONE_OR_MORE] = Field(
        (), description="Field tracking that updates the prediction (SR-332 Method III)"
    )
    observed: Annotated[tuple[Figure, ...], _ONE_OR_MORE] = Field(
        (), description="Rates observed in service, shown beside the methods by `relcli compare`"
    )
    quoted: Annotated[tuple[Figure, ...], _ONE_OR_MORE] = Field(
        (), description="Predictions made elsewhere, shown beside the methods by `relcli compare`"
    )
