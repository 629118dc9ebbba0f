"""What a test or a set of field data is worth, as hours of service, and whether it meets the procedure's rules."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from relcli._errors import InputError
from relcli.files.shipped import data_table
from relcli.files.yaml_file import Location
from relcli.handbooks.given import GIVEN_SOURCE
from relcli.handbooks.rating import rate_table
from relcli.handbooks.reference import (
    REFERENCE_ENVIRONMENT,
    REFERENCE_STRESS,
    REFERENCE_TEMPERATURE,
    ambients_of,
    at_temperature,
    with_value,
)
from relcli.handbooks.sr332.curves import acceleration
from relcli.handbooks.sr332.early_life import accelerated_hours
from relcli.handbooks.sr332.field_data import MIN_TRACKING_PERIOD_H, minimum_hours
from relcli.handbooks.sr332.laboratory import sample_size, steady_state_hours
from relcli.handbooks.sr332.method import Sr332
from relcli.parts.labels import Labels, Numbers
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT
from relcli.prediction.updates.subjects import Subject
from relcli.prediction.workings import Workings
from relcli.profile.evidence import FieldData, LabTest

# Method III is for ground equipment only (KAERI/AR-571/2000, section 3.3.4).
_GROUND = ("GB", "GF", "GM")
# By whether the items are devices, and whether they were burnt in.
_LABORATORY_CASES = {(True, False): "II L1", (False, False): "II L2", (True, True): "II L3", (False, True): "II L4"}


@dataclass(frozen=True)
class Weighed:
    """One entry of the profile. `case` is II L1 to II L4, or III a to III c.

    `hours` is summed over the items. `equivalent_h` is what that is worth as service of the subject, with
    `adjustment`: the rate under the entry's conditions, or for a test at reference conditions, over that in service.
    `shortfalls` are the rules of the procedure that it doesn't meet.
    """

    name: str
    case: str
    failures: int
    hours: float
    adjustment: float
    equivalent_h: float
    minimum_h: float | None
    sample_size: int | None
    shortfalls: tuple[str, ...]


def weigh(workings: Workings, subject: Subject, fit: Numbers) -> tuple[Weighed, ...]:
    """`fit` is what each line adds to the system's rate so far."""
    own = fit * subject.lines
    prior = float(own.sum()) / subject.copies
    shares = own if prior else subject.lines * 1.0
    context = _Context(workings, subject, prior, shares / shares.sum())
    return tuple(
        context.test(location, entry) if isinstance(entry, LabTest) else context.tracking(location, entry)
        for location, entry in subject.entries
    )


@dataclass(frozen=True, eq=False)
class _Context:
    """`shares` holds each line's share of the subject's rate, `prior`."""

    workings: Workings
    subject: Subject
    prior: float
    shares: Numbers

    def test(self, location: Location, test: LabTest) -> Weighed:
        self._need_prior(location, "a laboratory test updates")
        device = self.subject.unit is None
        if device and test.device_burn_in:
            message = "device_burn_in is for a test of units"
            raise InputError(self.workings.settings.problem(location, message, "Give a part's own as burn_in."))
        accelerated = test.hours * float(acceleration(test.temperature, test.ea))
        burn_in = accelerated_hours(test.burn_in, test.ea) + accelerated_hours(test.device_burn_in, test.ea)
        adjustment = self._reference_ratio(test.ea)
        if not (worth := adjustment * test.tested * steady_state_hours(accelerated, burn_in)) > 0:
            message = "this test is worth no time in service"
            raise InputError(self.workings.settings.problem(location, message, "Check its hours and temperature."))
        needed = math.ceil(sample_size(self.prior * adjustment, accelerated, burn_in))
        too_few = f"{test.tested:,} were tested, and {needed:,} are needed to expect two failures"
        case = _LABORATORY_CASES[device, burn_in > 0]
        hours = test.tested * test.hours
        shortfalls = (too_few,) if test.tested < needed else ()
        return Weighed(test.name, case, test.failures, hours, adjustment, worth, None, needed, shortfalls)

    def tracking(self, location: Location, data: FieldData) -> Weighed:
        case, adjustment, ruling_fit = "III a", 1.0, self.prior
        if data.tracked_temperature is not None:
            case, adjustment = "III b", self._temperature_ratio(data.tracked_temperature, data.ea)
        elif data.tracked_fit is not None:
            self._need_prior(location, "tracked_fit is set against")
            case, adjustment, ruling_fit = "III c", data.tracked_fit / self.prior, data.tracked_fit
        minimum = minimum_hours(ruling_fit) if ruling_fit else None
        shortfalls = tuple(self._shortfalls(data, minimum))
        worth = adjustment * data.hours
        return Weighed(data.name, case, data.failures, data.hours, adjustment, worth, minimum, None, shortfalls)

    def _shortfalls(self, data: FieldData, minimum: float | None) -> Iterator[str]:
        if minimum and data.hours < minimum:
            yield f"{data.hours:,.0f} operating hours are fewer than the {minimum:,.0f} that it asks for"
        if min(data.period or math.inf, data.hours) < MIN_TRACKING_PERIOD_H:
            yield f"the tracking lasted less than {MIN_TRACKING_PERIOD_H:,.0f} hours"
        tables = (phase.rating.table for phase in self.workings.phases)
        codes = {code for table in tables for code in _environments(table).take(self.subject.lines).compact().names}
        if others := sorted(codes - set(_GROUND)):
            yield f"it is for ground equipment, not {', '.join(others)}"
        factors = _environment_factors()
        if data.tracked_environment and factors[data.tracked_environment] < max(map(factors.__getitem__, codes)):
            yield f"the tracked environment, {data.tracked_environment}, is milder than the subject's"

    def _temperature_ratio(self, tracked: float, activation_ev: float | None) -> float:
        """πT at the tracked temperature over πT in service.

        A line that SR-332 rates has a curve of its own. Any other takes curve 7, and the entry's `ea` overrules both.
        """

        def by_curve(table: PartsTable) -> Numbers:
            return acceleration(tracked, activation_ev) / acceleration(ambients_of(table), activation_ev)

        own_curves = activation_ev is None and isinstance(self.workings.method, Sr332)
        return self._ratio(by_curve, partial(at_temperature, temperature=tracked) if own_curves else None)

    def _reference_ratio(self, activation_ev: float | None) -> float:
        """The subject's rate at 40 °C, ground benign (and a device's at 50 % stress), over its rate in service.

        The method itself gives that. Where it can't, as for a given rate, SR-332's πE and curve 7 do.
        """

        def by_factors(table: PartsTable) -> Numbers:
            harshness = _environments(table).numbers(_environment_factors())
            return 1 / (harshness * acceleration(ambients_of(table), activation_ev))

        def to_reference(table: PartsTable) -> PartsTable:
            moved = with_value(at_temperature(table, REFERENCE_TEMPERATURE), "environment", REFERENCE_ENVIRONMENT)
            return with_value(moved, "stress", REFERENCE_STRESS) if self.subject.unit is None else moved

        return self._ratio(by_factors, to_reference)

    def _ratio(self, usual: Callable[[PartsTable], Numbers], move: Callable[[PartsTable], PartsTable] | None) -> float:
        """The subject's rate with its lines moved to other conditions, over its rate in service.

        `usual` gives that ratio for the lines that the method has no model for, and for all if there is no `move`.
        """
        lines = np.flatnonzero(self.shares)
        elsewhere, in_service = np.zeros((2, len(lines)))
        for phase in self.workings.phases:
            table, rated = phase.rating.table.take(lines), phase.rating.fit_each[lines] > 0
            # A line that only an earlier update rates has no rate of its own; any will do for its ratio.
            actual = np.where(rated, phase.rating.fit_each[lines], 1.0)
            modelled = self._modelled_rates(move(table)) if move else np.full(len(lines), np.nan)
            elsewhere += phase.weight * np.where(rated & ~np.isnan(modelled), modelled, actual * usual(table))
            in_service += phase.weight * actual
        return float(self.shares[lines] @ (elsewhere / in_service))

    def _modelled_rates(self, table: PartsTable) -> Numbers:
        """NaN where a line is unrated, or its rate is given."""
        rates = np.full(len(table), np.nan)
        for group in rate_table(table, self.workings.method).groups:
            if not group.model.source.endswith(GIVEN_SOURCE):
                rates[group.lines] = group.fit
        return rates

    def _need_prior(self, location: Location, use: str) -> None:
        if not self.prior:
            message = f"{self.subject.name} has no predicted rate, which {use}"
            raise InputError(self.workings.settings.problem(location, message, "Give its lines a fit or lambda_g."))


def _environments(table: PartsTable) -> Labels:
    return table.labels("environment").map(lambda code: code or DEFAULT_ENVIRONMENT)


def _environment_factors() -> dict[str, float]:
    return {row["environment"]: float(row["pi_e"]) for row in data_table("sr332/environments").rows}
