"""Profile entries that hold what is known from outside a handbook: tests, field data and other people's figures."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import Field, model_validator

from relcli.files.validation import Section
from relcli.profile.fields import Environment, Temperature, like_column, with_unit

MAX_HOURS = 1e15
MAX_COUNT = 10**9

_Hours = Annotated[float, Field(ge=1e-3, le=MAX_HOURS), with_unit("h")]
_Failures = Annotated[int, Field(ge=0, le=MAX_COUNT)]
_Fit = Annotated[float, Field(ge=1e-9, le=1e12), with_unit("FIT")]


class BurnIn(Section):
    hours: Annotated[float, Field(ge=0, le=1e6), with_unit("h")] = Field(description="Its length, hours")
    temperature: Temperature = Field(description="Its ambient temperature, °C")


class Evidence(Section):
    """It is about the whole system, unless it names a unit or a part."""

    name: str = Field("", description="What reports call it")
    unit: str | None = Field(None, description="The unit that it is about")
    part: str | None = Field(None, description="The device that it is about: a designator or a part number")
    failures: _Failures = Field(description="Number of failures")
    ea: Annotated[float, like_column("ea")] | None = Field(
        None, description="Activation energy between temperatures, eV; default: SR-332's curve 7"
    )

    @model_validator(mode="after")
    def _one_subject(self) -> Self:
        if self.unit is not None and self.part is not None:
            raise ValueError("both a unit and a part are named. Keep one; a part in a unit is written psu/U1.")
        return self


class LabTest(Evidence):
    tested: Annotated[int, Field(ge=1, le=MAX_COUNT)] = Field(description="Number of devices or units on test")
    hours: _Hours = Field(description="Length of the test, hours; not summed over the items")
    temperature: Temperature = Field(description="Ambient temperature of the test, °C")
    burn_in: BurnIn | None = Field(None, description="Earlier burn-in of the tested items")
    device_burn_in: BurnIn | None = Field(None, description="Earlier burn-in of a tested unit's devices, on average")


class FieldData(Evidence):
    hours: _Hours = Field(description="Operating hours, summed over all tracked items")
    period: _Hours | None = Field(None, description="How long the tracking lasted, hours")
    tracked_temperature: Temperature | None = Field(
        None, description="Method III b: the same item was tracked in another system, at this ambient, °C"
    )
    tracked_fit: _Fit | None = Field(None, description="Method III c: a similar item was tracked, predicted at this")
    tracked_environment: Environment | None = Field(None, description="Environment of the tracked items")
    prior: bool = Field(True, description="false: leave the prediction out, and take the data's 95 % limit")

    @model_validator(mode="after")
    def _one_case(self) -> Self:
        if self.tracked_temperature is not None and self.tracked_fit is not None:
            raise ValueError("tracked_fit already holds the effect of tracked_temperature. Keep one of them.")
        return self


class Figure(Section):
    """A rate from elsewhere, given in one way: as fit, fpmh, mtbf, or failures in hours."""

    name: str = Field(description="What reports call it")
    source: str = Field("", description="Where it is from")
    unit: str | None = Field(None, description="The unit that it is for; default: the whole system")
    fit: _Fit | None = Field(None, description="Failures per 10^9 operating hours")
    fpmh: Annotated[float, Field(ge=1e-12, le=1e9)] | None = Field(None, description="Failures per 10^6 hours")
    mtbf: _Hours | None = Field(None, description="MTBF, operating hours")
    failures: _Failures | None = Field(None, description="Number of failures in `hours`")
    hours: _Hours | None = Field(None, description="Operating hours, summed over all items")

    @model_validator(mode="after")
    def _one_rate(self) -> Self:
        ways = [value is not None for value in (self.fit, self.fpmh, self.mtbf, self.hours)]
        if sum(ways) != 1 or (self.failures is None) != (self.hours is None):
            raise ValueError("it needs exactly one rate. Give fit, fpmh, mtbf, or both failures and hours.")
        return self

    @property
    def rate_fit(self) -> float:
        if self.hours is not None and self.failures is not None:
            return 1e9 * self.failures / self.hours
        return 1e9 / self.mtbf if self.mtbf else self.fit or 1000 * (self.fpmh or 0)
