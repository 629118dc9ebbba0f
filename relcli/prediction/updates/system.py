"""A prediction updated by laboratory tests and field data: SR-332's Methods II and III, for any method's result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from relcli._errors import InputError
from relcli.handbooks.sr332.field_data import rate_without_prior, updated_rate
from relcli.parts.labels import Numbers
from relcli.parts.quantities import FIT_HOURS
from relcli.prediction.measures import Measures
from relcli.prediction.units import SYSTEM
from relcli.prediction.updates.evidence import Weighed, weigh
from relcli.prediction.updates.subjects import Subject, subjects_of
from relcli.prediction.workings import Workings


@dataclass(frozen=True)
class Update:
    """All the evidence on one part, one unit or the system. Rates are in FIT, for one of them.

    `prior_fit` holds the updates of what is inside the subject. Where the prediction was left out, `fit` is itself
    an upper 95 % limit, and there is no `fit_ucl`.
    """

    subject: str
    prior_fit: float | None
    uses_prior: bool
    fit: float
    fit_ucl: float | None
    evidence: tuple[Weighed, ...]

    @property
    def mtbf_h(self) -> float:
        return FIT_HOURS / self.fit

    @property
    def failures(self) -> int:
        return sum(entry.failures for entry in self.evidence)

    @property
    def hours(self) -> float:
        return math.fsum(entry.hours for entry in self.evidence)


@dataclass(frozen=True)
class Updates:
    """`measures` are the system's, with every update. `complete` unless unrated lines are left uncovered.

    The system's `fit_ucl` is known only where there is evidence on the whole of it, and it is complete.
    """

    handbook_fit: float
    measures: Measures
    complete: bool
    confidence: float
    fit_ucl: float | None
    steps: tuple[Update, ...]
    warnings: tuple[str, ...]


def updates_of(workings: Workings) -> Updates | None:
    """None if the profile has no evidence. Parts are updated first, then units from the innermost, then the system."""
    profile = workings.settings.profile
    if not (profile.lab_tests or profile.field_data):
        return None
    subjects = subjects_of(workings)
    fit, missing = workings.fit_in_system.copy(), workings.unrated.copy()
    steps: list[Update] = []
    warnings: list[str] = []
    for subject in subjects:
        step = _update(workings, subject, fit)
        warnings += _warnings(step, int((missing & subject.lines).sum()))
        # The lines keep their shares, so that repair times are weighted as before.
        shares = (fit if step.prior_fit else workings.table.quantity * workings.copies) * subject.lines
        fit = np.where(subject.lines, step.fit * subject.copies * shares / shares.sum(), fit)
        missing &= ~subject.lines | step.uses_prior
        steps.append(step)
    system, measures = workings.measures[SYSTEM], workings.measures_with(fit)
    limit = steps[-1].fit_ucl if subjects[-1].unit == SYSTEM and not missing.any() else None
    confidence = profile.sr332.confidence
    return Updates(system.fit, measures, not missing.any(), confidence, limit, tuple(steps), tuple(warnings))


def _update(workings: Workings, subject: Subject, fit: Numbers) -> Update:
    prior = float(fit[subject.lines].sum()) / subject.copies
    evidence = weigh(workings, subject, fit)
    failures = sum(entry.failures for entry in evidence)
    hours = math.fsum(entry.equivalent_h for entry in evidence)
    if prior and _uses_prior(workings, subject):
        posterior = updated_rate(prior, failures, hours)
        limit = posterior.quantile(workings.settings.profile.sr332.confidence)
        return Update(subject.name, prior, True, posterior.fit, limit, evidence)
    return Update(subject.name, prior or None, False, rate_without_prior(failures, hours), None, evidence)


def _uses_prior(workings: Workings, subject: Subject) -> bool:
    choices: Sequence[bool] = [getattr(entry, "prior", True) for _, entry in subject.entries]
    if len(set(choices)) > 1:
        location = subject.entries[choices.index(False)][0]
        message = f"some evidence on {subject.name} uses the prediction as a prior, and this doesn't"
        raise InputError(workings.settings.problem(location, message, "Remove 'prior: false', or the other entries."))
    return choices[0]


def _warnings(step: Update, unrated: int) -> Iterator[str]:
    if unrated and step.uses_prior:
        yield f"The prior of {step.subject} leaves out its unrated lines, so its updated rate is too low."
    for entry in step.evidence:
        yield from (f"Method {entry.case} for {step.subject}: {shortfall}." for shortfall in entry.shortfalls)
