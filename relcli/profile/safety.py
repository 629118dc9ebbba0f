"""Profile keys of the analyses that follow a prediction."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from relcli.files.validation import Section
from relcli.profile.fields import Paths, Probability, with_unit

MAX_FLEET = 10**9
MAX_HOURS = 1e9

Interval = Annotated[float, Field(ge=1e-6, le=MAX_HOURS), with_unit("h")]
Duration = Annotated[float, Field(ge=0, le=MAX_HOURS), with_unit("h")]
Share = Annotated[float, Field(ge=0, le=1), with_unit("ratio")]
Amount = Annotated[float, Field(ge=1e-12, le=1e15), with_unit("")]


class Roles(Section):
    """Designators (U1), ranges (R1-R8) or patterns (C1*, psu/U*) for each role."""

    core: Paths = Field((), description="Group A: does the work and runs the self-test")
    checked: Paths = Field((), description="Group B: does the work, and is read back")
    feedback: Paths = Field((), description="Group C: reads the output back")
    alarm: Paths = Field((), description="Group D: reports a mismatch")
    unchecked: Paths = Field((), description="Does the work, and is not read back")
    none: Paths = Field((), description="Has no part in the function")


class DiagnosticsKeys(Section):
    test_interval: Interval | None = Field(None, description="Hours between proof tests")
    auto_test_interval: Duration | None = Field(None, description="Hours between automatic tests; 0 if continuous")
    coverage: Share = Field(1.0, description="Share of faults that the automatic test finds")
    roles: Roles | None = Field(None, description="Roles by designator, for lines with no role of their own")


class FmecaKeys(Section):
    worksheet: str | None = Field(None, description="The worksheet; fmeca.xlsx in the current folder if absent")


class DeratingKeys(Section):
    rules: str | None = Field(None, description="eee-inst-002, mil-std-975m, or a YAML or CSV file of rules")


class SparesKeys(Section):
    fleet: Annotated[int, Field(ge=1, le=MAX_FLEET), with_unit("")] | None = Field(None, description="Systems in use")
    period: Interval | None = Field(None, description="Calendar hours that the stock must last")
    confidence: Probability | None = Field(None, description="Chance of not running out")
    whole_list: bool = Field(False, description="The confidence holds for all items together, not for each")
    by: Literal["unit", "part"] | None = Field(None, description="What is stocked; units if the BOM has any")


class MaintenanceKeys(Section):
    repair_within: Duration | None = Field(None, description="The t of M(t), hours")
    delay: Duration = Field(0.0, description="Mean wait for people and parts before a repair, hours")
    preventive_interval: Interval | None = Field(None, description="Operating hours between preventive stops")
    preventive_time: Duration | None = Field(None, description="Hours that a preventive stop takes")
    inspection_cost: Amount | None = Field(None, description="Cost of one inspection")
    downtime_cost: Amount | None = Field(None, description="Cost of an hour with a failure not yet found")


class AllocationKeys(Section):
    by: Literal["equal", "weight", "rate"] | None = Field(None, description="How the target is split")
    weights: dict[str, Amount] = Field(default_factory=dict, description="Relative budget of one copy of each unit")


class SafetyKeys(Section):
    diagnostics: DiagnosticsKeys | None = Field(None, description="Test intervals and roles for relcli diagnostics")
    fmeca: FmecaKeys | None = Field(None, description="The worksheet of relcli fmeca")
    derating: DeratingKeys | None = Field(None, description="The rule set of relcli derate")
    spares: SparesKeys | None = Field(None, description="Fleet, period and confidence for relcli spares")
    maintenance: MaintenanceKeys | None = Field(None, description="Delays, stops and costs for relcli spares")
    allocation: AllocationKeys | None = Field(None, description="How relcli allocate splits the system's target")
