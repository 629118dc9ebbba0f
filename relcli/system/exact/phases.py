"""A phased mission, exact however the phases share blocks (the method of Esary and Ziehms).

An item becomes one variable for each phase: that it fails in that phase, given that it has lasted so far.
"""

from __future__ import annotations

import numpy as np

from relcli.numerics.chance import Chance, Floats
from relcli.system.exact.independent import Independent
from relcli.system.logic.compiling import compile_formula
from relcli.system.logic.diagram import Diagram
from relcli.system.logic.formula import FALSE, FormulaGraph


def ages_evenly(system: Independent) -> bool:
    """Whether all that is in each group ages at one speed, so that the group has an age."""
    plant = system.plant
    groups = [[each for each in plant.feeding(number) if each in plant.leaves] for number in system.items]
    return all(len({phase.ageing.get(each, 1) for each in group}) <= 1 for phase in plant.phases for group in groups)


class Mission:
    def __init__(self, system: Independent) -> None:
        self._system, self._phases = system, system.plant.phases
        self._graph = graph = FormulaGraph()
        self._ends = system.plant.phase_ends
        self._diagrams: dict[int, Diagram] = {}
        failed, self._lost = [FALSE] * len(system.plant.variables), [FALSE]
        for at, phase in enumerate(self._phases):
            for place, number in enumerate(system.items):
                failed[number] = graph.any_of([failed[number], graph.variable(place * len(self._phases) + at)])
            self._lost.append(graph.any_of([self._lost[-1], graph.included(system.plant.graph, phase.failure, failed)]))

    def reliability(self, times: Floats) -> Chance:
        """A time at which one phase ends and the next starts belongs to the first."""
        up, down = np.empty((2, len(times)))
        current = np.minimum(np.searchsorted(self._ends * (1 + 1e-14), times), len(self._ends) - 1)
        for at in np.unique(current).tolist():
            if at not in self._diagrams:
                self._diagrams[at] = compile_formula(self._graph, self._lost[at + 1], self._system.file)
            lasts, fails = self._steps(times[current == at])
            down[current == at], up[current == at] = self._diagrams[at].probability(fails, lasts)
        return Chance(up, down)

    def _steps(self, times: Floats) -> Chance:
        """A row for each item in each phase."""
        durations = np.diff(self._ends, prepend=0)[:, None]
        spent = np.clip(times - (self._ends[:, None] - durations), 0, durations)
        steps = []
        for number, item in self._system.items.items():
            # The first of all that feeds a gate is a leaf, and the others age as it does.
            leaf = self._system.plant.feeding(number)[0]
            speeds = np.array([[phase.ageing.get(leaf, 1.0)] for phase in self._phases])
            up, down = item.reliability(np.cumsum(spent * speeds, axis=0))
            hazards = np.where(down < 0.5, -np.log1p(-np.minimum(down, 0.5)), -np.log(np.maximum(up, 1e-300)))
            steps.append(np.maximum(np.diff(hazards, axis=0, prepend=0), 0))
        return Chance.after(np.concatenate(steps) if steps else np.zeros((0, len(times))))
