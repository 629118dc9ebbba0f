"""The figures that are still lacking, by simulation."""

from __future__ import annotations

import math

import numpy as np

from relcli._errors import LimitError
from relcli.numerics.chance import Chance, Floats
from relcli.parts.quantities import HOURS_PER_YEAR
from relcli.system.blocks.component import Component
from relcli.system.figures import (
    AT_A_TIME,
    FREQUENCY,
    LONG_RUN,
    MAY_NEVER_FAIL,
    MONTE_CARLO,
    NO_REPAIR,
    Figure,
    Findings,
)
from relcli.system.simulation.estimates import FEW_FAILURES, Estimate, mean, mean_count, mean_share, proportion, ratio
from relcli.system.simulation.experiments import DEFAULT_RUNS, FirstFailures, Simulation

# Where fewer runs than this are down at once, A(t) would be mostly noise, so it is averaged over spans of time.
_FEWEST_FOR_A_CURVE = 100
_SPANS = 12


def simulate(simulation: Simulation, times: Floats, findings: Findings) -> None:
    """`times` are those of the curve of availability; the last is the time asked for."""
    for names, experiment in (
        (NO_REPAIR, _first_failures),
        (AT_A_TIME, _histories),
        ((*LONG_RUN, *FREQUENCY), _long_runs),
    ):
        if findings.lacks(*names):
            try:
                experiment(simulation, times, findings)
            except LimitError as error:
                findings.give_up(error, *names)


def _first_failures(simulation: Simulation, times: Floats, findings: Findings) -> None:
    found = _lives(simulation, findings) if findings.lacks("mttf_h") else None
    if not findings.lacks("reliability"):
        return
    # Runs that stop at the time asked for are shorter, so there can be more of them.
    if found is None or len(found.times) < (simulation.runs or DEFAULT_RUNS):
        found = simulation.first_failures(float(times[-1]))
    runs, failed = len(found.times), int(_failed_by(found, times[-1:])[0])
    _give(findings, runs, unreliability=proportion(failed, runs), reliability=proportion(runs - failed, runs))
    _doubt(findings, failed, runs, "the reliability")
    findings.reliability_at = lambda moments: _chance(_failed_by(found, moments) / runs)
    findings.reliability_horizon = found.followed_h


def _lives(simulation: Simulation, findings: Findings) -> FirstFailures | None:
    try:
        found = simulation.first_failures(math.inf)
    except LimitError as error:
        findings.give_up(error, "mttf_h")
        return None
    # The square of a longer life would overflow.
    if found.times[-1] < 1e150:
        _give(findings, len(found.times), mttf_h=mean(found.times))
    findings.deny(MAY_NEVER_FAIL, "mttf_h")
    return found


def _histories(simulation: Simulation, times: Floats, findings: Findings) -> None:
    runs, down, ever_down = simulation.histories(times)
    point = proportion(int(down[-1]), runs)
    _give(findings, runs, point_unavailability=point, point_availability=point.complement())
    _give(findings, runs, reliability_with_repair=proportion(runs - ever_down, runs))
    if down.max() < _FEWEST_FOR_A_CURVE:
        times, down = (
            np.array([part.mean() for part in np.array_split(each, min(_SPANS, len(each)))]) for each in (times, down)
        )
    findings.availability_at = lambda moments: _chance(np.interp(moments, times, down) / runs)


def _long_runs(simulation: Simulation, _: Floats, findings: Findings) -> None:
    for leaf in simulation.plant.leaves.values():
        if isinstance(leaf, Component) and not leaf.restored and 0 < leaf.life.mean < math.inf:
            findings.deny(f"{leaf.name} is never repaired", *LONG_RUN, *FREQUENCY)
            return
    shares, failures, window = simulation.long_runs()
    runs, down = len(shares), mean_share(shares)
    if down.value == 1:
        findings.deny("it falls to 0", *LONG_RUN, *FREQUENCY)
    _give(findings, runs, unavailability=down, availability=down.complement())
    _give(findings, runs, downtime_h_per_year=down.scaled(HOURS_PER_YEAR))
    _give(findings, runs, failure_frequency_per_h=mean_count(failures).scaled(1 / window))
    _doubt(findings, seen := int(np.count_nonzero(failures)), runs, "the availability")
    if seen >= FEW_FAILURES:
        up_time, down_time = (ratio(part * window, failures) for part in (1 - shares, shares))
        _give(findings, runs, mean_up_time_h=up_time, mean_down_time_h=down_time)
    findings.deny("too few of the runs saw a failure", *FREQUENCY)


def _failed_by(found: FirstFailures, times: Floats) -> Floats:
    return np.searchsorted(found.times, times * (1 + 1e-14), side="right").astype(float)


def _chance(down: Floats) -> Chance:
    return Chance(1 - down, down)


def _give(findings: Findings, runs: int, **estimates: Estimate) -> None:
    for name, (value, low, high) in estimates.items():
        findings.figures.setdefault(name, Figure(value, MONTE_CARLO, low, high, runs))


def _doubt(findings: Findings, failed: int, runs: int, subject: str) -> None:
    if failed < FEW_FAILURES:
        seen = f"Only {failed} of {runs:,} runs saw the system fail"
        findings.warnings.append(f"{seen}, so go by the confidence limits of {subject}, or ask for more runs.")
