"""`relcli.diagnostics`: what a self-test gains, by the four-function model.

Chungnam National University, Dependability Analysis of Fault Detection Function and Reliability for Control Module
of Reactor Protection System, 2004, chapter 3.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem
from relcli.numerics.markov.chain import Chain
from relcli.parts.labels import Indexes, Numbers
from relcli.parts.quantities import FIT_HOURS
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.workings import Workings
from relcli.profile.options import Boms, Options
from relcli.profile.safety import DiagnosticsKeys
from relcli.safety.basis import rate_warnings, with_arguments
from relcli.safety.roles import NO_ROLE, ROLES, role_shares

STATES = ("sound", "blind", "announced", "detected", "hidden")

# Above this, rate × down time overstates the unavailability by more than a tenth.
_FIRST_ORDER_LIMIT = 0.1
_SHORTEST_STAY_H = 1e-12


@dataclass(frozen=True)
class Figures:
    """`down_time_h` is the mean time down for each failure; None where nothing fails."""

    fit: float
    unavailability: float
    down_time_h: float | None


@dataclass(frozen=True, eq=False)
class Diagnostics:
    """`roles` has the parts and rate of each role, and `states` the Markov model's long-run probabilities.

    The `parts_without_role` are among the unchecked ones.
    """

    plain: Figures
    without_detection: Figures
    with_detection: Figures
    markov: Figures
    test_interval_h: float
    auto_test_interval_h: float
    coverage: float
    roles: pd.DataFrame
    states: dict[str, float]
    parts_without_role: float
    complete: bool
    warnings: tuple[str, ...]
    _prediction: Prediction = field(repr=False)
    _lines_without_role: Indexes = field(repr=False)


@dataclass(frozen=True)
class _Group:
    """Failures an hour, and their mean repair time."""

    rate: float
    mttr: float

    def down_for(self, waiting: float) -> Figures:
        """Equations 3.22 and 3.25."""
        down = waiting + self.mttr
        return Figures(self.rate * FIT_HOURS, min(self.rate * down, 1.0), down if self.rate else None)


def diagnostics(
    bom: Boms = None,
    *,
    test_interval: float | str | None = None,
    auto_test_interval: float | str | None = None,
    coverage: float | str | None = None,
    **options: Unpack[Options],
) -> Diagnostics:
    """The failure rate and unavailability of a module without and with its fault detection.

    The intervals, in hours, are needed here or under `diagnostics:` in the profile.
    """
    prediction = predict(bom, **options)
    workings = prediction._workings
    arguments = {"test_interval": test_interval, "auto_test_interval": auto_test_interval, "coverage": coverage}
    keys = with_arguments(DiagnosticsKeys, workings.settings.profile.diagnostics, arguments)
    proof, automatic = _intervals(keys)
    shares, role_warnings = role_shares(workings, keys.roles)
    count = np.where(workings.rated | workings.unrated, workings.table.quantity * workings.copies, 0.0)
    lacking = shares[:, NO_ROLE] * count
    shares[:, ROLES.index("unchecked")] += shares[:, NO_ROLE]
    shares = shares[:, :NO_ROLE]
    groups = _groups(workings, shares)
    plain = groups["all"].down_for(proof / 2)
    markov, states = _markov(groups, proof / 2, automatic, keys.coverage)
    fit = workings.fit_in_system @ shares
    return Diagnostics(
        plain=plain,
        without_detection=groups["working"].down_for(proof / 2),
        with_detection=groups["unannounced"].down_for(automatic),
        markov=markov,
        test_interval_h=proof,
        auto_test_interval_h=automatic,
        coverage=keys.coverage,
        roles=pd.DataFrame({"role": ROLES, "parts": count @ shares, "fit": fit, "share": fit / (fit.sum() or np.nan)}),
        states=states,
        parts_without_role=float(lacking.sum()),
        complete=prediction.complete,
        warnings=(*rate_warnings(prediction), *role_warnings, *_warnings(prediction, groups, plain)),
        _prediction=prediction,
        _lines_without_role=np.flatnonzero(lacking),
    )


def _intervals(keys: DiagnosticsKeys) -> tuple[float, float]:
    if keys.test_interval is None or keys.auto_test_interval is None:
        remedy = "Give --test-interval and --auto-test-interval, or set them under 'diagnostics:' in the profile."
        raise InputError(Problem("the hours between proof tests and between automatic tests are needed", remedy))
    if keys.auto_test_interval > keys.test_interval:
        raise InputError(Problem("the automatic test is rarer than the proof test", "Are the two intervals swapped?"))
    return keys.test_interval, keys.auto_test_interval


def _groups(workings: Workings, shares: Numbers) -> dict[str, _Group]:
    members = {
        "all": ROLES,
        "working": ("core", "checked", "unchecked"),
        "unannounced": ("core", "unchecked"),
        "checked": ("checked",),
        "checker": ("feedback", "alarm"),
    }
    groups = {}
    for name, roles in members.items():
        fit = workings.fit_in_system * shares[:, np.isin(ROLES, roles)].sum(axis=1)
        total = float(fit.sum())
        groups[name] = _Group(total / FIT_HOURS, float(fit @ workings.mttr) / total if total else 0.0)
    return groups


def _markov(
    groups: dict[str, _Group], to_proof_test: float, to_auto_test: float, coverage: float
) -> tuple[Figures, dict[str, float]]:
    """As in the report, an announced fault of a checked part leaves the module safe, and is not counted as down."""
    working, unannounced, checked, checker = (groups[name] for name in ("working", "unannounced", "checked", "checker"))
    stays = {
        "blind": to_proof_test + checker.mttr,
        "announced": to_auto_test + checked.mttr,
        "detected": to_auto_test + unannounced.mttr,
        "hidden": to_proof_test + working.mttr,
    }
    transitions = [
        ("sound", "blind", checker.rate),
        ("sound", "announced", coverage * checked.rate),
        ("sound", "detected", coverage * unannounced.rate),
        ("sound", "hidden", (1 - coverage) * working.rate),
        ("blind", "hidden", working.rate),
        *((state, "sound", 1 / max(hours, _SHORTEST_STAY_H)) for state, hours in stays.items()),
    ]
    sources, targets, rates = zip(*(step for step in transitions if step[2]), strict=True)
    start = np.eye(len(STATES))[0]
    chain = Chain.of(list(map(STATES.index, sources)), list(map(STATES.index, targets)), rates, start)
    down = np.isin(STATES, ("detected", "hidden"))
    chances = chain.long_run
    failures, unavailability = float(chances @ chain.rate_into(down)), float(chances[down].sum())
    fit = failures / float(chances[~down].sum()) * FIT_HOURS
    figures = Figures(fit, unavailability, unavailability / failures if failures else None)
    return figures, dict(zip(STATES, chances.tolist(), strict=True))


def _warnings(prediction: Prediction, groups: dict[str, _Group], plain: Figures) -> Iterator[str]:
    if not groups["checker"].rate:
        yield "No rated part has the role feedback or alarm, so the checker is taken never to fail."
    if plain.unavailability > _FIRST_ORDER_LIMIT:
        yield "Rate × down time is not small, so it overstates the unavailability. The Markov result does not."
    if prediction.duty_cycle < 1:
        yield "The test intervals are taken as operating hours; the duty cycle is not applied."
