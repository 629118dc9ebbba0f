"""The tables of a system's result."""

from __future__ import annotations

from collections import Counter
from contextlib import suppress

import numpy as np
import pandas as pd

from relcli.numerics.markov import ChainLimitError
from relcli.system.figures import Findings
from relcli.system.model.loading import Model
from relcli.system.model.plant import Plant

MOST_STATES_LISTED = 200

_IMPORTANCE = (
    *("unreliability", "birnbaum", "criticality"),
    *("unavailability", "long_run_birnbaum", "long_run_criticality"),
)


def blocks_frame(model: Model) -> pd.DataFrame:
    rows = [
        (
            each.name,
            each.source,
            None if each.rate is None else each.rate * 1e9,
            each.life.mean,
            each.mttr,
            each.proof_test,
            each.complete,
        )
        for each in model.blocks
    ]
    numbers = ["fit", "mean_life_h", "mttr_h", "proof_test_h"]
    frame = pd.DataFrame(rows, columns=["name", "source", *numbers, "complete"]).astype(dict.fromkeys(numbers, float))
    return frame.replace(np.inf, np.nan)


def importance_frame(plant: Plant, findings: Findings) -> pd.DataFrame:
    frame = pd.concat(findings.importance or [pd.DataFrame()], axis=1).reindex(columns=_IMPORTANCE)
    seen: Counter[str] = Counter()
    names = []
    for name in (plant.variables[number].name for number in frame.index):
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    frame.insert(0, "name", pd.Series(names, frame.index, dtype=str))
    # Rounded, so that copies keep their order whatever the last digit.
    order = frame.round(9).sort_values(["criticality", "long_run_criticality"], ascending=False, kind="stable").index
    return frame.loc[order].reset_index(drop=True)


def states_frame(model: Model, time: float, findings: Findings) -> pd.DataFrame:
    if not (states := model.own_chain):
        return pd.DataFrame(columns=["name", "up", "at_time", "long_run"])
    from relcli.numerics.markov.transient import Transient

    size = len(states.chain)
    long_run, at_time = np.full((2, size), np.nan)
    # A large chain that has been given up once is not tried again.
    if size <= MOST_STATES_LISTED or not states.restored or findings.figures["availability"].method:
        with suppress(ChainLimitError):
            long_run = states.chain.long_run
    listed = (
        np.arange(size) if size <= MOST_STATES_LISTED else np.argsort(-long_run, kind="stable")[:MOST_STATES_LISTED]
    )
    if size <= MOST_STATES_LISTED:
        at_time = Transient(states.chain, np.eye(size)).at(time)[0]
    names = list(map(states.state_name, listed.tolist()))
    return pd.DataFrame(
        {"name": names, "up": states.up[listed], "at_time": at_time[listed], "long_run": long_run[listed]}
    )


def phases_frame(plant: Plant, findings: Findings) -> pd.DataFrame:
    """`failure` is the probability that the mission is lost in that phase."""
    ends = plant.phase_ends
    up, down = np.full((2, len(ends)), np.nan)
    if len(ends) and findings.reliability_at:
        with suppress(ChainLimitError):
            up, down = findings.reliability_at(ends)
    names, durations = [phase.name for phase in plant.phases], [phase.duration for phase in plant.phases]
    lost = np.maximum(np.diff(down, prepend=0), 0)
    return pd.DataFrame({"name": names, "duration_h": durations, "end_h": ends, "reliability": up, "failure": lost})
