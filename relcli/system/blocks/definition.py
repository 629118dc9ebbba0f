"""The keys of a block or a basic event."""

from __future__ import annotations

import math
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from relcli._errors import quoted
from relcli.files.validation import Section
from relcli.parts.quantities import parse_quantity
from relcli.profile.fields import Environment, Paths, Temperature

# Wide enough for any real item, and narrow enough that no product of rates and times overflows.
MAX_HOURS = 1e15
MIN_HOURS = 1e-9
MAX_RATE_PER_H = 1 / MIN_HOURS
MIN_RATE_PER_H = 1e-30


def number_in(unit: str, lowest: float, highest: float, noun: str, word: str | None = None) -> BeforeValidator:
    """A number that may carry its unit, or else `word`. Unlike pydantic's own, it takes no `true` for 1."""

    def checked(value: Any) -> Any:
        if word and value == word:
            return value
        number = parse_quantity(value, unit) if isinstance(value, str) else value
        if isinstance(number, bool) or not isinstance(number, int | float):
            raise ValueError(f"{quoted(value)} is not a number. Write {noun}.")
        if not lowest <= number <= highest:
            raise ValueError(f"{quoted(value)} is outside {lowest:g} to {highest:g}. Write {noun}.")
        return number

    return BeforeValidator(checked, json_schema_input_type=float | str)


Share = Annotated[float, number_in("ratio", 0, 1, "a probability or share, such as 0.99 or 99%")]
Duration = Annotated[float, number_in("h", MIN_HOURS, MAX_HOURS, "a time in hours")]
Delay = Annotated[float, number_in("h", 0, MAX_HOURS, "a time in hours")]
Rate = Annotated[float, number_in("", 0, MAX_RATE_PER_H, "a rate")]
Fit = Annotated[float, number_in("FIT", 0, MAX_RATE_PER_H * 1e9, "failures per 10^9 hours")]
Shape = Annotated[float, number_in("", 0.05, 1000, "a shape parameter")]
RepairTime = Annotated[float | Literal["bom"], number_in("h", MIN_HOURS, MAX_HOURS, "a time in hours", word="bom")]


class WeibullKeys(Section):
    shape: Shape
    scale: Duration = Field(description="Characteristic life, hours")
    location: Delay = Field(0, description="Failure-free time, hours")


class LognormalKeys(Section):
    median: Duration | None = Field(None, description="Median life, hours")
    mu: Annotated[float, number_in("", -20, math.log(MAX_HOURS), "the mean of ln(hours)")] | None = None
    sigma: Annotated[float, number_in("", 1e-3, 10, "the standard deviation of ln(hours)")]

    @model_validator(mode="after")
    def _one_centre(self) -> Self:
        if (self.median is None) == (self.mu is None):
            raise ValueError("one of 'median' and 'mu' is needed. Give just one.")
        return self


class NormalKeys(Section):
    mean: Duration
    sd: Duration


class GammaKeys(Section):
    shape: Shape
    scale: Duration


class BlockKeys(Section):
    """One of `SOURCES` says how it fails. A subclass may add to them."""

    SOURCES: ClassVar[tuple[str, ...]] = (
        *("bom", "fit", "fpmh", "mtbf", "rate"),
        *("weibull", "lognormal", "normal", "gamma", "reliability", "probability"),
    )

    description: str = ""
    bom: Paths | None = Field(None, description="A BOM, whose predicted rate is used")
    profile: str | None = Field(None, description="The BOM's profile")
    method: str | None = Field(None, description="The method that rates the BOM")
    environment: Environment | None = Field(None, description="Overrules the environment of the BOM's profile")
    temperature: Temperature | None = Field(None, description="Overrules the temperature of the BOM's profile")
    unit: str | None = Field(None, description="One copy of this unit of the BOM")
    designators: Paths | None = Field(None, description="Just these parts of the BOM or the unit")
    fit: Fit | None = Field(None, description="Failures per 10^9 hours")
    fpmh: Rate | None = Field(None, description="Failures per 10^6 hours")
    mtbf: Duration | None = Field(None, description="Hours")
    rate: Rate | None = Field(None, description="Failures per hour")
    weibull: WeibullKeys | None = None
    lognormal: LognormalKeys | None = None
    normal: NormalKeys | None = None
    gamma: GammaKeys | None = None
    reliability: Share | None = Field(None, description="A fixed probability of working")
    probability: Share | None = Field(None, description="A fixed probability of having failed")
    mttr: RepairTime | None = Field(None, description="Mean repair time, hours; 'bom' for the BOM's. Else no repair")
    proof_test: Duration | None = Field(None, description="Failures stay hidden until a test at this interval, hours")
    first_test: Duration | None = Field(None, description="Time of the first proof test, to stagger them")

    @property
    def source(self) -> str:
        """Which of `SOURCES` is given."""
        return next(key for key in self.SOURCES if getattr(self, key) is not None)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        given = [key for key in self.SOURCES if getattr(self, key) is not None]
        if not given:
            raise ValueError(f"nothing says how it fails. Give one of: {', '.join(self.SOURCES)}.")
        if len(given) > 1:
            raise ValueError(f"both '{given[0]}' and '{given[1]}' say how it fails. Keep one.")
        if () in (self.bom, self.designators):
            raise ValueError("a list is empty. Name a BOM and its designators, or remove the key.")
        for key in ("profile", "method", "environment", "temperature", "unit", "designators"):
            if self.bom is None and getattr(self, key) is not None:
                raise ValueError(f"'{key}' applies to a BOM. Add 'bom', or remove it.")
        if self.mttr == "bom" and self.bom is None:
            raise ValueError("'mttr: bom' needs a BOM. Give the repair time in hours.")
        if given[0] in ("reliability", "probability") and (self.mttr or self.proof_test):
            raise ValueError("a fixed probability can't be repaired or tested. Give a rate instead.")
        if self.first_test and self.first_test > (self.proof_test or 0):
            raise ValueError("'first_test' must fall within the first interval. Give a 'proof_test' at least as long.")
        return self
