"""`relcli.predict` and its result."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem
from relcli.parts.notes import NoteKind, notes_by_line
from relcli.prediction.assumptions import Sensitivity, rank_assumptions
from relcli.prediction.frames import assumptions_frame, categories_frame, parts_frame, units_frame
from relcli.prediction.measures import Measures
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings, load_design, rate_design
from relcli.profile.options import Boms, Options

if TYPE_CHECKING:
    from relcli.prediction.updates import Updates

_MOST_REASONS = 10


@dataclass(frozen=True, eq=False)
class Prediction(Measures):
    """The system's figures. Unless `complete`, they leave out the unrated lines and are too good."""

    method: str
    handbook: str
    complete: bool
    warnings: tuple[str, ...]
    _workings: Workings = field(repr=False)
    _updates: Updates | None = field(repr=False)

    @property
    def updated(self) -> Measures | None:
        """The figures with the profile's test and field data laid over the handbook's; None if it has none."""
        return self._updates.measures if self._updates else None

    @cached_property
    def parts(self) -> pd.DataFrame:
        """A row for each line of the BOM."""
        return parts_frame(self._workings)

    @cached_property
    def units(self) -> pd.DataFrame:
        """A row for each unit, with the figures of one copy."""
        return units_frame(self._workings)

    @cached_property
    def categories(self) -> pd.DataFrame:
        """The rate by category of part."""
        return categories_frame(self._workings)

    @cached_property
    def assumptions(self) -> pd.DataFrame:
        """The assumed inputs, ranked by how far a plausible low and high move the MTBF."""
        return assumptions_frame(self._workings, self._sensitivity.ranking)

    @property
    def mtbf_range_h(self) -> tuple[float | None, float | None]:
        """With every assumption at its worse, and at its better, end. Not a confidence interval."""
        return self._sensitivity.mtbf_low_h, self._sensitivity.mtbf_high_h

    @cached_property
    def _sensitivity(self) -> Sensitivity:
        return rank_assumptions(self._workings)


def predict(bom: Boms = None, **options: Unpack[Options]) -> Prediction:
    """The failure rate, MTBF and availability of a BOM, or of several as the units of one system."""
    return prediction_of(rate_design(load_design(bom, options)))


def prediction_of(workings: Workings) -> Prediction:
    """Raises InputError if no line is rated."""
    if not workings.rated.any():
        raise _nothing_rated(workings)
    updates = _updates_of(workings)
    return Prediction(
        **asdict(workings.measures[SYSTEM]),
        method=workings.method.name,
        handbook=workings.handbook,
        complete=not workings.unrated.any(),
        warnings=(*workings.design.parts.warnings, *_warnings(workings), *(updates.warnings if updates else ())),
        _workings=workings,
        _updates=updates,
    )


def line_counts(workings: Workings) -> dict[str, int]:
    """How many lines have each status, and how many of the fitted ones each kind of caution."""
    statuses = {name: workings.status.isin(name) for name in ("rated", "excluded", "not_fitted", "unrated")}
    cautions = (NoteKind.OVERSTRESS, NoteKind.BEYOND_HANDBOOK, NoteKind.WEAK_GUESS)
    masks = statuses | {"assumed": workings.assumed} | {kind.value: workings.noted(kind) for kind in cautions}
    return {name: int(mask.sum()) for name, mask in masks.items()}


def _updates_of(workings: Workings) -> Updates | None:
    if not (workings.settings.profile.lab_tests or workings.settings.profile.field_data):
        return None
    from relcli.prediction.updates import updates_of

    return updates_of(workings)


def _warnings(workings: Workings) -> list[str]:
    warnings = []
    if unrated := int(workings.unrated.sum()):
        warnings.append(f"{_lines_are(unrated)} unrated by {workings.method.name}, so the result is incomplete.")
    if overstressed := int(workings.noted(NoteKind.OVERSTRESS).sum()):
        warnings.append(f"Overstress: {_lines_are(overstressed)} used above a rating, where no handbook's rate holds.")
    profile, overruled = workings.settings.profile, workings.settings.overruled
    for key in ("environment", "temperature"):
        if key in overruled and any(getattr(phase, key) is not None for phase in profile.phases):
            warnings.append(f"The {key} that was given overrules that of every phase.")
    return warnings


def _lines_are(count: int) -> str:
    return "1 line is" if count == 1 else f"{count:,} lines are"


def _nothing_rated(workings: Workings) -> InputError:
    table = workings.table
    lines = np.flatnonzero(workings.unrated)[:_MOST_REASONS]
    shown = np.isin(np.arange(len(table)), lines)
    reasons = notes_by_line(note.only(shown) for note in workings.notes if note.kind is NoteKind.UNRATED)
    files = ", ".join(workings.settings.boms)
    if not reasons:
        return InputError(Problem("no line is a fitted electronic part", "Check that this is the BOM.", files))
    return InputError(
        Problem(f"no line can be rated by {workings.method.name}", "The first reasons follow.", files),
        *(Problem(reasons[line][0][1], file=table.files[line], row=int(table.rows[line])) for line in lines.tolist()),
    )
