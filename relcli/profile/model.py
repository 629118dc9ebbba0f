"""The keys of relcli.yaml."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from relcli.files.validation import Section
from relcli.profile.fields import (
    Cells,
    CellsByCategory,
    Environment,
    Fit,
    Fraction,
    Hours,
    Paths,
    Probability,
    Quality,
    RepairHours,
    Stress,
    Temperature,
)
from relcli.profile.methods import MethodKeys
from relcli.profile.reading import ReadingKeys
from relcli.profile.safety import SafetyKeys

MAX_UNIT_COPIES = 1_000_000


class Conditions(Section):
    """What holds for every line that doesn't say otherwise."""

    environment: Environment | None = Field(None, description="Environment code, such as GB or GF")
    temperature: Temperature | None = Field(None, description="Ambient temperature, °C")
    quality: Quality | None = Field(None, description="commercial, military, space, or a handbook's level")
    stress: Stress | None = Field(None, description="Applied over rated")
    mttr: RepairHours | None = Field(None, description="Repair time, hours")


class Limits(Section):
    min_mtbf: Hours | None = Field(None, description="Lowest acceptable MTBF, operating hours")
    max_fit: Fit | None = Field(None, description="Highest acceptable rate, FIT")
    min_availability: Probability | None = Field(None, description="Lowest acceptable availability")
    min_reliability: Probability | None = Field(None, description="Lowest acceptable R(time)")
    time: Hours | None = Field(None, description="The time of min_reliability; mission_time if absent")


class Phase(Section):
    name: str = ""
    weight: float = Field(gt=0, le=1e12, description="Share of operating time, in any unit; the weights are normalised")
    environment: Environment | None = None
    temperature: Temperature | None = None


class Board(Section):
    """Asks for the rates of the board and its solder joints, as rows of their own."""

    plated_through: Cells | None = Field(None, description="Columns of the plated-through-hole row")
    surface_mount: Cells | None = Field(None, description="Columns of the surface-mount fatigue row")
    connections: dict[str, Annotated[int, Field(ge=1, le=10**9)]] = Field(
        default_factory=dict, description="Number of joints of each type that the two rows don't cover"
    )


class Unit(Conditions):
    quantity: Annotated[int, Field(ge=1, le=MAX_UNIT_COPIES, description="Copies in its parent")] = 1
    targets: Limits | None = Field(None, description="Targets for one copy of the unit")
    board: Board | None = None


class Profile(Conditions, ReadingKeys, MethodKeys, SafetyKeys):
    """A relcli profile: the conditions, options and targets of a prediction."""

    bom: Paths = Field((), description="The BOM; or several, each a unit named after its file")
    method: str | None = Field(None, description="217f, 217f-count, sr332, 217plus, or a pack's name")
    mission_time: Hours | None = Field(None, description="Operating hours at which reliability is given")
    duty_cycle: Fraction | None = Field(None, description="Share of calendar time spent operating")
    units: dict[str, Unit] = Field(default_factory=dict, description="Quantity and conditions by unit")
    categories: CellsByCategory = Field(
        default_factory=dict, description="Column values for every part of a category, such as pi_q"
    )
    phases: tuple[Phase, ...] = Field((), description="A mission profile: weighted phases")
    board: Board | None = None
    targets: Limits | None = Field(None, description="Targets for the whole system")
