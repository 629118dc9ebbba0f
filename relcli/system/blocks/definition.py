"""The keys of a block or a basic event."""

from __future__ import annotations

import math
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from relcli.files.validation import Section
from relcli.profile.fields import Environment, Paths, Temperature
from relcli.system.blocks.fields import (
    MAX_HOURS,
    Delay,
    Duration,
    Fit,
    Name,
    Names,
    Rate,
    RepairTime,
    Shape,
    Share,
    number_in,
)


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
        *("bom", "fit", "fpmh", "mtbf", "mttf", "rate"),
        *("weibull", "lognormal", "normal", "gamma", "reliability", "probability"),
    )

    description: str = ""
    bom: Paths | None = Field(None, description="A BOM, whose predicted rate is used")
    profile: str | None = Field(None, description="The BOM's profile")
    method: str | None = Field(None, description="The method that rates the BOM")
    environment: Environment | None = Field(None, description="Overrules the environment of the BOM's profile")
    temperature: Temperature | None = Field(None, description="Overrules the temperature of the BOM's profile")
    unit: Name | None = Field(None, description="One copy of this unit of the BOM")
    designators: Names | None = Field(None, description="Just these parts of the BOM or the unit")
    fit: Fit | None = Field(None, description="Failures per 10^9 hours")
    fpmh: Rate | None = Field(None, description="Failures per 10^6 hours")
    mtbf: Duration | None = Field(None, description="Hours")
    mttf: Duration | None = Field(None, description="The same as mtbf")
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
