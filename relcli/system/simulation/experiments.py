"""What is recorded of the runs: first failures, the state at given times, and the long run."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from relcli._errors import LimitError, Problem
from relcli._progress import report_progress
from relcli.numerics.chance import Floats
from relcli.system.blocks.component import Component
from relcli.system.model.plant import Plant
from relcli.system.simulation.runs import Runs, Stretch
from relcli.system.states.machine import Machine

# Engineering defaults of our own.
DEFAULT_RUNS = 100_000
DEFAULT_SEED = 1
_FAILURES_IN_A_LONG_RUN = 10
_SETTLING_TIMES = 8

MAX_RUNS = 10_000_000
# Work is counted in updates of one item in one run, so that where it stops doesn't depend on the machine.
MAX_BATCH_WORK = 4e8
_DEFAULT_WORK = 1.5e8
_STEP_OVERHEAD = 5000
_FIRST_BATCH = 500
_CELLS_IN_A_BATCH = 200_000


class FirstFailures(NamedTuple):
    """A time for each run; infinite for one that lasted as long as it was followed."""

    times: Floats
    followed_h: float


class Histories(NamedTuple):
    """Of `runs`, how many were down at each of the times, and how many had been down by the last."""

    runs: int
    down: Floats
    ever_down: int


class LongRuns(NamedTuple):
    """For each run: the share of the `window_h` in which the system was down, and how often it failed."""

    down: Floats
    failures: Floats
    window_h: float


@dataclass(frozen=True)
class Simulation:
    """Without a number of `runs`, it makes DEFAULT_RUNS or as many as a fixed amount of work allows."""

    plant: Plant
    runs: int | None
    seed: int

    def first_failures(self, horizon: float) -> FirstFailures:
        """With no repair, but for that inside Markov blocks. A phased mission is followed to its end."""
        plant, found = self.plant, []
        ends = plant.phase_ends.tolist()
        stages = [(end, phase.failure, phase.ageing) for end, phase in zip(ends, plant.phases, strict=True)]
        for batch in self._batches("first failures", repair=False):
            times = np.full(batch.count, np.inf)
            for at, (end, failure, ageing) in enumerate(stages or [(horizon, plant.failure, {})]):
                for runs, start, _, down in batch.counted(batch.runs.until(end, failure, ageing, stop_down=True)):
                    # What the next phase finds failed is lost just after the end of this one, not at it.
                    times[runs[down]] = start[down] * (1 + 1e-13 * (at > 0))
            found.append(times)
        return FirstFailures(np.sort(np.concatenate(found)), math.inf if stages else horizon)

    def histories(self, times: Floats) -> Histories:
        changes, total, ever = np.zeros(len(times) + 1), 0, 0
        # A moment counts with the time before it, so a test at that very moment has not yet been done.
        moments, last = times * (1 - 1e-12), max(times[-1], 1e-300)
        for batch in self._batches("availability", repair=True):
            failed = np.zeros(batch.count, bool)
            for runs, start, end, down in batch.counted(batch.runs.until(last, self.plant.failure, {}, False)):
                failed[runs[down]] = True
                np.add.at(changes, np.searchsorted(moments, start[down]), 1)
                np.add.at(changes, np.searchsorted(moments, end[down]), -1)
            total, ever = total + batch.count, ever + int(failed.sum())
        return Histories(total, np.cumsum(changes)[:-1], ever)

    def long_runs(self) -> LongRuns:
        settling, window = _long_run_times(self.plant)
        shares, counts = [], []
        for batch in self._batches("the long run", repair=True, settled=True):
            hours, failures, was_down = np.zeros(batch.count), np.zeros(batch.count), np.zeros(batch.count, bool)
            stretches = batch.runs.until(settling + window, self.plant.failure, {}, stop_down=False)
            for runs, start, end, down in batch.counted(stretches):
                hours[runs] += down * np.maximum(end - np.maximum(start, settling), 0)
                failures[runs] += down & ~was_down[runs] & (start > settling)
                was_down[runs] = down
            shares.append(hours / window)
            counts.append(failures)
        return LongRuns(np.minimum(np.concatenate(shares), 1), np.concatenate(counts), window)

    def _batches(self, subject: str, repair: bool, settled: bool = False) -> Iterator[_Batch]:
        machine, random = Machine(self.plant, repair), np.random.default_rng([self.seed, repair, settled])
        wanted, done, work = self.runs or DEFAULT_RUNS, 0, 0.0
        breadth = machine.rows + len(self.plant.graph.nodes) / 20 + 4
        largest = max(int(_CELLS_IN_A_BATCH / breadth), 100)
        count = min(_FIRST_BATCH, largest)
        while done < wanted and (self.runs or work < _DEFAULT_WORK):
            count = min(count, wanted - done)
            batch = _Batch(Runs(machine, repair, count, random, settled), count, breadth, subject)
            yield batch
            done, work = done + count, work + batch.work
            report_progress(
                f"Simulating {subject}", min(max(done / wanted, 0 if self.runs else work / _DEFAULT_WORK), 1)
            )
            count = min(max(int(count * _DEFAULT_WORK / 4 / batch.work), count), largest)


@dataclass
class _Batch:
    runs: Runs
    count: int
    breadth: float
    subject: str
    work: float = 0.0

    def counted(self, stretches: Iterator[Stretch]) -> Iterator[Stretch]:
        for stretch in stretches:
            self.work += self.breadth * (len(stretch.runs) + 200) + _STEP_OVERHEAD
            if self.work > MAX_BATCH_WORK:
                raise LimitError(Problem(f"a simulation of {self.subject} has too many events in each run"))
            yield stretch


def _long_run_times(plant: Plant) -> tuple[float, float]:
    """The time to forget the start, and the time to watch: long enough for several items to fail."""
    components = [leaf for leaf in plant.leaves.values() if isinstance(leaf, Component) and leaf.restored]
    chains = [leaf.states.chain for leaf in plant.leaves.values() if not isinstance(leaf, Component)]
    interval = max((each.proof_test or 0.0 for each in components), default=0.0)
    repairs = [each.mttr or 0.0 for each in components]
    # Which member of a standby group runs, and how worn each is, is forgotten only as members fail.
    lives = [
        leaf.life.mean
        for number, leaf in plant.leaves.items()
        if isinstance(leaf, Component) and (plant.seats.get(number) or leaf.rate is None) and leaf.life.mean < math.inf
    ]
    slowest = max(sum(repairs) if plant.crews else max(repairs, default=0.0), interval, *lives)
    rate = sum(1 / (each.life.mean + (each.mttr or 0)) for each in components)
    rate += sum(float(chain.long_run @ chain.rates.sum(axis=1)) / 2 for chain in chains)
    window = max(_FAILURES_IN_A_LONG_RUN / rate if rate else 1.0, 2 * _SETTLING_TIMES * slowest)
    return _SETTLING_TIMES * slowest, window
