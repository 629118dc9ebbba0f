"""What a handbook is made of: models that give factors, and a method that picks a model for each line."""

from __future__ import annotations

import inspect
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from relcli.files.source import InputFile
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.parts.labels import Mask, Numbers
from relcli.parts.table import PartsTable

if TYPE_CHECKING:
    from relcli.handbooks.rating import Rating

FIT_PER_FPMH = 1000.0

Factors = Mapping[str, Numbers | float]


@dataclass(frozen=True, eq=False)
class Model:
    """`factors` is a pure function of whole columns; `equation` combines what it returns into the rate.

    Factors that the equation doesn't use are shown all the same. `source` says whose rate it is, and
    `fit_per_unit` turns the equation's result into FIT.
    """

    name: str
    source: str
    section: str
    equation: Equation
    factors: Callable[[Inputs], Factors]
    fit_per_unit: float = 1.0

    @property
    def description(self) -> str:
        """The docstring of `factors`, which users see."""
        return " ".join((inspect.getdoc(getattr(self.factors, "func", self.factors)) or "").split())


@dataclass(frozen=True)
class Summary:
    """What a method adds to a result.

    `figures` become JSON keys; `statements` are sentences for people; `caveat` joins the heading.
    """

    figures: dict[str, Any] = field(default_factory=dict)
    statements: tuple[str, ...] = ()
    caveat: str = ""


class Method(ABC):
    """`name` is what --method takes; `title` names the handbook and its edition."""

    name: str
    title: str
    inputs: tuple[InputFile, ...] = ()

    @property
    def column_suffixes(self) -> tuple[str, ...]:
        """The endings of the columns that apply to this method alone (`mtbf_217f`), best first."""
        return (self.name.lower().replace("-", "_"),)

    @abstractmethod
    def models(self, table: PartsTable) -> Iterable[tuple[Mask, Model]]:
        """Which lines each model rates. The first that claims a line has it."""

    def why_unrated(self, category: str, kind: str) -> str:
        """Why no model claims this category and type, and what to do."""
        part = f"{category} ({kind})" if kind else category
        return f"{self.name} has no model for category {part}: give its fit, fpmh or mtbf"

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        """Each phase's rating comes with each line's weight: its parts in the system times the phase's share."""
        return Summary()
