"""A BOM rated by one method under one set of conditions: what every later analysis starts from."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from relcli._progress import report_progress
from relcli.bom.loading import LoadedParts, load_parts
from relcli.files.source import InputFile
from relcli.handbooks.model import Method, Summary
from relcli.handbooks.rating import Rating, rate_table
from relcli.handbooks.registry import find_method
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind, noted
from relcli.parts.origin import Origin
from relcli.parts.quantities import HOURS_PER_YEAR
from relcli.parts.table import PartsTable
from relcli.prediction.board import with_board_rows
from relcli.prediction.conditions import overstress_notes, with_conditions
from relcli.prediction.measures import Measures, measures_of
from relcli.prediction.units import SYSTEM, UnitTree, build_unit_tree
from relcli.profile.model import Phase
from relcli.profile.options import Boms, Options
from relcli.profile.settings import Settings, load_settings

# Engineering defaults of our own, not a handbook's.
DEFAULT_MTTR_H = 8.0
DEFAULT_MISSION_TIME_H = HOURS_PER_YEAR


@dataclass(frozen=True, eq=False)
class Design:
    """A BOM that has been read and recognised, ready to be rated any number of times."""

    settings: Settings
    parts: LoadedParts
    tree: UnitTree

    def with_options(self, **options: object) -> Design:
        """The same parts, with profile keys overruled as the command line would."""
        return replace(self, settings=self.settings.with_options(options))


@dataclass(frozen=True, eq=False)
class RatedPhase:
    """The weights of a mission's phases add up to 1. With no mission profile there is one, with no name."""

    name: str
    weight: float
    rating: Rating


@dataclass(frozen=True, eq=False)
class Workings:
    """Arrays have one entry for each line of `table`."""

    design: Design
    method: Method
    phases: tuple[RatedPhase, ...]

    @property
    def table(self) -> PartsTable:
        """The parts with their conditions; those of the first phase where there are several."""
        return self.phases[0].rating.table

    @property
    def tree(self) -> UnitTree:
        return self.design.tree

    @property
    def settings(self) -> Settings:
        return self.design.settings

    @property
    def inputs(self) -> tuple[InputFile, ...]:
        return (*self.design.parts.inputs, *self.settings.inputs, *self.method.inputs)

    @cached_property
    def fit_each(self) -> Numbers:
        """The rate of one part; NaN unless the line is rated."""
        return np.asarray(sum(phase.weight * phase.rating.fit_each for phase in self.phases))

    @cached_property
    def rated(self) -> Mask:
        return ~np.isnan(self.fit_each)

    @cached_property
    def unrated(self) -> Mask:
        return (self.table.quantity > 0) & ~self.rated & ~self.phases[0].rating.excluded

    @cached_property
    def status(self) -> Labels:
        cases = [(self.rated, "rated"), (self.unrated, "unrated"), (self.table.quantity > 0, "excluded")]
        return Labels.select(cases, "not_fitted")

    @cached_property
    def fit(self) -> Numbers:
        """The rate of a line in one copy of its unit; 0 unless it is rated."""
        return np.where(self.rated, self.fit_each * self.table.quantity, 0.0)

    @cached_property
    def copies(self) -> Numbers:
        """How many times a line's unit is in the system."""
        return self.tree.copies[self.tree.of_line]

    @cached_property
    def fit_in_system(self) -> Numbers:
        return self.fit * self.copies

    @cached_property
    def mttr(self) -> Numbers:
        return np.nan_to_num(self.table.numbers("mttr"), nan=DEFAULT_MTTR_H)

    @cached_property
    def assumed(self) -> Mask:
        """The rated lines whose rate rests on a default."""
        mask = np.zeros(len(self.table), bool)
        for group in (group for phase in self.phases for group in phase.rating.groups):
            for column in group.parts.used.values():
                mask[group.lines] |= column.origins == Origin.DEFAULT
        return mask & self.rated

    @cached_property
    def notes(self) -> tuple[Note, ...]:
        ratings = [phase.rating for phase in self.phases]
        by_phase = (note for rating in ratings for note in (*rating.notes, *overstress_notes(rating.table)))
        return (*self.table.notes, *by_phase)

    def noted(self, kind: NoteKind) -> Mask:
        return noted(self.notes, kind, len(self.table)) & (self.table.quantity > 0)

    @cached_property
    def measures(self) -> list[Measures]:
        """For one copy of each unit of `tree`; the first is the system."""
        profile = self.settings.profile
        mission_time, duty_cycle = profile.mission_time or DEFAULT_MISSION_TIME_H, profile.duty_cycle or 1.0
        sums = zip(self.tree.sum_up(self.fit).tolist(), self.tree.sum_up(self.fit * self.mttr).tolist(), strict=True)
        return [measures_of(fit, repair, mission_time, duty_cycle) for fit, repair in sums]

    def measures_with(self, fit: Numbers) -> Measures:
        """The figures that these rates, one for each line, add up to."""
        system = self.measures[SYSTEM]
        return measures_of(float(fit.sum()), float(fit @ self.mttr), system.mission_time_h, system.duty_cycle)

    @cached_property
    def summary(self) -> Summary:
        count = np.where(self.rated, self.table.quantity * self.copies, 0.0)
        return self.method.summarise([(phase.rating, phase.weight * count) for phase in self.phases])

    @property
    def handbook(self) -> str:
        """The method's title, with whatever a reader must know before filing the result under it."""
        return ", ".join(filter(None, (self.method.title, self.summary.caveat)))

    @cached_property
    def sources(self) -> dict[str, float]:
        """The system's rate in FIT, by whose rate it is."""
        totals: dict[str, float] = {}
        count = self.table.quantity * self.copies
        for phase in self.phases:
            for group in phase.rating.groups:
                if (rated := self.rated[group.lines]).any():
                    fit = phase.weight * float((group.fit * count[group.lines])[rated].sum())
                    totals[group.model.source] = totals.get(group.model.source, 0.0) + fit
        return dict(sorted(totals.items(), key=lambda total: -total[1]))

    @property
    def source_shares(self) -> dict[str, float]:
        total = sum(self.sources.values())
        return {source: fit / total if total else np.nan for source, fit in self.sources.items()}

    def top_lines(self, count: int, among: Mask | None = None) -> Indexes:
        """The rated lines that add most to the system's rate, the highest first."""
        lines = np.flatnonzero(self.rated if among is None else self.rated & among)
        return lines[largest(self.fit_in_system[lines], count)]


def largest(values: Numbers, count: int) -> Indexes:
    """The positions of the `count` largest values, the largest first; equal ones in their own order."""
    floor = np.partition(values, -count)[-count] if len(values) > count else -np.inf
    candidates = np.flatnonzero(values >= floor)
    return candidates[np.argsort(-values[candidates], kind="stable")[:count]]


def load_design(bom: Boms, options: Options) -> Design:
    return design_of(load_settings(bom, options))


def design_of(settings: Settings) -> Design:
    parts = load_parts(settings)
    tree, warnings = build_unit_tree(parts.table, settings)
    table = with_board_rows(parts.table, tree, settings)
    if table is not parts.table:
        tree, _ = build_unit_tree(table, settings)
    return Design(settings, replace(parts, table=table, warnings=(*parts.warnings, *warnings)), tree)


def rate_design(design: Design, method: Method | None = None) -> Workings:
    """Rate with `method`, or else with the one that the settings name. Every line may come out unrated."""
    settings = design.settings
    method = method or find_method(settings.profile.method, settings)
    report_progress(f"Rating by {method.name}")
    phases = [
        phase.model_copy(update={"name": phase.name or str(number)})
        for number, phase in enumerate(settings.profile.phases, 1)
    ] or [Phase.model_construct(weight=1.0)]
    total_weight = sum(phase.weight for phase in phases)
    rated = (
        RatedPhase(
            phase.name,
            phase.weight / total_weight,
            rate_table(with_conditions(design.parts.table, design.tree, settings, phase), method),
        )
        for phase in phases
    )
    return Workings(design, method, tuple(rated))
