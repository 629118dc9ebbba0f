"""Running a method's models over a parts table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from relcli.handbooks.given import given_models
from relcli.handbooks.inputs import Inputs, Variation
from relcli.handbooks.model import Method, Model
from relcli.handbooks.tables import NO_ROW, Rows
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind, noted
from relcli.parts.origin import Origin
from relcli.parts.table import Column, PartsTable, Values
from relcli.parts.vocabulary import EXCLUDED_CATEGORY

_NOT_RECOGNISED = "not recognised: give its category, or its fit, in the BOM or the parts library"
_NO_FINITE_RATE = "its inputs are outside what the model can rate: check them, or give its fit"


@dataclass(frozen=True, eq=False)
class RatedGroup:
    """The lines that one model was run on. `fit` is for one part, and NaN where the model refused."""

    model: Model
    parts: Inputs
    factors: dict[str, Numbers]
    fit: Numbers

    @property
    def lines(self) -> Indexes:
        return self.parts.lines


@dataclass(frozen=True, eq=False)
class Rating:
    """`fit_each` is NaN on the lines that are excluded, not fitted or unrated."""

    table: PartsTable
    groups: tuple[RatedGroup, ...]
    fit_each: Numbers
    excluded: Mask
    notes: tuple[Note, ...]

    def locate(self, line: int) -> tuple[RatedGroup, int] | None:
        """The group that holds a line, and the line's place in it."""
        groups, places = self._places
        return (self.groups[groups[line]], int(places[line])) if groups[line] >= 0 else None

    def select(self, lines: Indexes) -> Iterator[tuple[RatedGroup, Indexes, Indexes]]:
        """Each group that holds some of `lines`, with their positions in `lines` and their places in it."""
        groups, places = (array[lines] for array in self._places)
        for number, group in enumerate(self.groups):
            if len(positions := np.flatnonzero(groups == number)):
                yield group, positions, places[positions]

    def factor(self, name: str) -> Numbers:
        """A factor for every line; NaN where the line's model has none of that name."""
        values = np.full(len(self.table), np.nan)
        for group in self.groups:
            values[group.lines] = group.factors.get(name, np.nan)
        return values

    @cached_property
    def _places(self) -> tuple[Indexes, Indexes]:
        groups, places = np.full((2, len(self.table)), -1, np.intp)
        for number, group in enumerate(self.groups):
            groups[group.lines], places[group.lines] = number, np.arange(len(group.lines))
        return groups, places


def rate_table(table: PartsTable, method: Method, variation: Variation | None = None) -> Rating:
    table = with_own_quality_factor(table, method)
    given = list(given_models(table, method))
    has_given = np.any([mask for mask, _ in given], axis=0)
    # Reading may have ruled a line out: a cell holds an error, or its assembly's rate stands for it.
    refused, covered = (noted(table.notes, kind, len(table)) for kind in (NoteKind.UNRATED, NoteKind.EXCLUDED))
    mechanical = table.labels("category").isin(EXCLUDED_CATEGORY) & ~has_given & ~refused
    # A generic rate of its own keeps a mechanical line in the sum of any method that reads one.
    generic = mechanical & (table.origins("lambda_g") > Origin.MISSING)
    waiting = (table.quantity > 0) & (~mechanical | generic) & ~covered & ~refused
    groups = []
    for mask, model in chain(given, method.models(table)):
        if len(lines := np.flatnonzero(mask & waiting)):
            groups.append(rate_group(model, Inputs(table, lines, variation)))
            waiting[lines] = False
    fit_each = np.full(len(table), np.nan)
    for group in groups:
        fit_each[group.lines] = group.fit
    notes = [note.within(group.lines) for group in groups for note in group.parts.notes]
    if (unread := generic & waiting).any():
        notes.append(Note.where(unread, NoteKind.REMARK, f"it is mechanical, and {method.name} does not read lambda_g"))
    excluded = (table.quantity > 0) & ((mechanical & ~generic) | unread | covered)
    return Rating(table, tuple(groups), fit_each, excluded, (*notes, *_unclaimed(table, method, waiting & ~unread)))


def rate_group(model: Model, parts: Inputs) -> RatedGroup:
    # A refused line may hold anything; whatever is not a finite rate is refused below.
    with np.errstate(all="ignore"):
        returned = model.factors(parts)
        factors = {name: np.broadcast_to(np.asarray(value, float), len(parts)) for name, value in returned.items()}
        fit = model.equation.evaluate(factors) * model.fit_per_unit
        refused = noted(parts.notes, NoteKind.UNRATED, len(parts))
        invalid = ~(np.isfinite(fit) & (fit >= 0))
    parts.refuse(invalid & ~refused, _NO_FINITE_RATE)
    return RatedGroup(model, parts, factors, np.where(refused | invalid, np.nan, fit))


def rate_as(parts: Inputs, method: Method, overrides: Mapping[str, Values | float | str | None]) -> Rating:
    """For a model that builds on another method: its lines rated by that method, with some columns replaced."""
    table = parts.table.take(parts.lines)
    for name, values in overrides.items():
        table.override(name, values)
    return rate_table(table, method, parts.variation)


def adopt(parts: Inputs, rating: Rating) -> None:
    """Add to a model's audit trail what `rate_as` read, assumed and refused, apart from the replaced columns."""
    parts.notes += rating.notes
    for group in rating.groups:
        place = np.zeros(len(parts), np.intp)
        place[group.lines] = np.arange(len(group.lines))
        member = np.zeros(len(parts), bool)
        member[group.lines] = True
        for name, column in group.parts.used.items():
            spread = column.take(place)
            own = member & (rating.table.origins(name) != Origin.DERIVED)
            parts.record(name, Column(spread.values, spread.origins * own, spread.evidence))
        parts.looked_up += [
            Rows(rows.table, np.where(member, rows.positions[place], NO_ROW)) for rows in group.parts.looked_up
        ]


def with_own_quality_factor(table: PartsTable, method: Method) -> PartsTable:
    """Let `pi_q_217f` and its like stand as `pi_q`, unless that has a higher origin."""
    own_columns = [name for suffix in method.column_suffixes if (name := f"pi_q_{suffix}") in table.columns]
    if not own_columns:
        return table
    merged = table.copy()
    merged.override("pi_q", None)
    for name in [*own_columns, "pi_q"]:
        for origin in Origin:
            merged.fill("pi_q", table.numbers(name), origin, where=table.origins(name) == origin)
    return merged


def _unclaimed(table: PartsTable, method: Method, unclaimed: Mask) -> Iterator[Note]:
    if len(lines := np.flatnonzero(unclaimed)):
        kinds: Labels = table.labels("category").take(lines).joined(table.labels("type").take(lines))
        reasons = kinds.map(lambda kind: _NOT_RECOGNISED if kind[0] == "/" else method.why_unrated(*kind.split("/")))
        yield Note(NoteKind.UNRATED, lines, reasons)
