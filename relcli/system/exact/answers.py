"""Every figure that can be had exactly."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
import pandas as pd

from relcli.numerics.chance import Floats
from relcli.numerics.markov import ChainLimitError
from relcli.parts.quantities import HOURS_PER_YEAR
from relcli.system.blocks.component import Component
from relcli.system.exact.independent import Independent, as_one_chain, independent
from relcli.system.exact.long_run import long_run
from relcli.system.exact.mean_life import mean_life
from relcli.system.exact.phases import Mission, ages_evenly
from relcli.system.figures import FREQUENCY, LARGEST, LONG_RUN, Findings
from relcli.system.model.plant import Plant

# The figures with repair are extras, which get this share of the limits on a chain.
_EFFORT_ON_EXTRAS = 0.05


def solve_exactly(plant: Plant, time: float, file: str, findings: Findings) -> None:
    """What is left out of `findings` is for simulation."""
    without_repair = independent(plant, repair=False, file=file)
    if without_repair:
        with suppress(ChainLimitError):
            (_mission if plant.phases else _reliability)(without_repair, time, findings)
    if not findings.lacks("availability"):
        return
    same = without_repair and without_repair.plant is plant and not (plant.gates or plant.crews)
    if with_repair := without_repair if same else independent(plant, repair=True, file=file):
        try:
            _long_run(with_repair, findings)
        except ChainLimitError as error:
            # A simulation of a Markov model would have to start from this very steady state.
            if with_repair.plant is plant and not plant.gates:
                findings.give_up(error, *LONG_RUN, *FREQUENCY)
        with suppress(ChainLimitError):
            _point_availability(with_repair, time, findings)
    if findings.lacks("mttf_with_repair_h"):
        with suppress(ChainLimitError):
            _first_failure_with_repair(plant, time, file, findings)


def _mission(system: Independent, time: float, findings: Findings) -> None:
    if ages_evenly(system):
        findings.reliability_at = Mission(system).reliability
        up, down = findings.reliability_at(np.array([time]))
        findings.give(system.method, reliability=up[0], unreliability=down[0])


def _reliability(system: Independent, time: float, findings: Findings) -> None:
    if findings.lacks("mttf_h"):
        with suppress(ChainLimitError):
            findings.give(system.method, mttf_h=mean_life(system))
    up, down = system.each(lambda item, times: item.reliability(times), np.array([time]))[:, :, 0]
    fails, works = system.diagram.probability(down, up)
    findings.give(system.method, reliability=float(works), unreliability=float(fails))
    findings.reliability_at = system.reliability
    birnbaum = system.diagram.birnbaum(down, up)
    _importance(
        system, findings, unreliability=down, birnbaum=birnbaum, criticality=_share(birnbaum * down, float(fails))
    )


def _point_availability(system: Independent, time: float, findings: Findings) -> None:
    if all(item.has_point_availability for item in system.items.values() if isinstance(item, Component)):
        up, down = system.availability(np.array([time]))
        findings.give(system.method, point_availability=up[0], point_unavailability=down[0])
        findings.availability_at = system.availability


def _long_run(system: Independent, findings: Findings) -> None:
    if not (found := long_run(system)):
        return
    if not found.up and (cause := _lost_for_good(system)):
        findings.deny(f"it falls to 0, since {cause}", *LONG_RUN, *FREQUENCY)
        return
    findings.give(
        system.method, availability=found.up, unavailability=found.down, downtime_h_per_year=found.down * HOURS_PER_YEAR
    )
    if not system.plant.coherent:
        findings.deny("a repair can bring this system down", *FREQUENCY)
    elif found.frequency < 1 / LARGEST:
        findings.give(system.method, failure_frequency_per_h=found.frequency)
        findings.deny("in the long run it fails too seldom for a number, or never", *FREQUENCY)
    else:
        up_time, down_time = found.up / found.frequency, found.down / found.frequency
        findings.give(system.method, **dict(zip(FREQUENCY, (found.frequency, up_time, down_time), strict=True)))
    shares = _share(found.decisive, found.down)
    _importance(
        system, findings, unavailability=found.item_down, long_run_birnbaum=found.birnbaum, long_run_criticality=shares
    )


def _first_failure_with_repair(plant: Plant, time: float, file: str, findings: Findings) -> None:
    system = as_one_chain(plant, repair=True, until_failure=True, file=file, effort=_EFFORT_ON_EXTRAS)
    if system and system.chain:
        findings.give(system.method, mttf_with_repair_h=system.chain.mttf)
        findings.give(system.method, reliability_with_repair=system.reliability(np.array([time])).up[0])


def _lost_for_good(system: Independent) -> str:
    """Why nothing is up in the long run; empty if that is only a number too small to hold."""
    if system.chain:
        ends_down = not (system.chain.chain.recurrent & system.chain.up).any()
        return "the system ends in a down state that it never leaves" * ends_down
    lost = [item.name for item in system.items.values() if item.long_run(0.0).up == 0]
    if len(lost) > 1:
        return f"{lost[0]} and {len(lost) - 1:,} more are never repaired"
    return f"{lost[0]} is never repaired" if lost else ""


def _share(parts: Floats, whole: float) -> Floats:
    return np.minimum(parts / whole, 1) if whole > 1e-300 else np.full_like(parts, np.nan)


def _importance(system: Independent, findings: Findings, **columns: Floats) -> None:
    if not system.chain:
        numbers = list(system.items)
        findings.importance.append(pd.DataFrame({name: values[numbers] for name, values in columns.items()}, numbers))
