"""`fta`: the exact probability of a fault tree's top event, with its cut sets and importance on request."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, LimitError, Problem, quoted
from relcli.files.source import InputFile, PathLike
from relcli.numerics.chance import Floats
from relcli.profile.options import Options
from relcli.system.fault_tree.laws import chances_at, event_chances, proof_tested, varies_with_time
from relcli.system.fault_tree.request import requested_tree
from relcli.system.fault_tree.tables import MAX_CUT_SET_ORDER, MinimalCutSets, cut_set_summary, event_table
from relcli.system.fault_tree.tree import FaultTree
from relcli.system.fault_tree.tree_logic import TreeLogic, refuse_priority_ands, tree_logic
from relcli.system.logic import importance as measures
from relcli.system.logic.compiling import compile_formula
from relcli.system.logic.cut_sets import minimal_cut_sets
from relcli.system.logic.diagram import Diagram
from relcli.system.logic.formula import FALSE, TRUE
from relcli.system.wording import listed_names

MAX_LISTED_CUT_SETS = 100_000
MAX_NODES_ASKED = 400_000_000

_CURVE_POINTS = (20, 1000)
_MOST_CURVE_VALUES = 10**8
_LARGEST_FOR_GATE_PROBABILITIES = 50_000
_NODES_FOR_A_GATE = 2**20


@dataclass(frozen=True, eq=False)
class FaultTreeAnalysis:
    """`probability` is that of the `top` event at `time_h`, or in the long run if that is None.

    `complement` is 1 - `probability`, found without subtracting. The tree is `coherent` if no basic event is negated.
    `events` has each basic event's `name`, `description`, `source` and `probability`, and on request its `birnbaum`,
    `fussell_vesely`, `raw` and `rrw`. `complete` is False if a BOM has unrated lines.
    """

    name: str
    top: str
    probability: float
    complement: float
    time_h: float | None
    method: str
    exact: bool
    complete: bool
    coherent: bool
    gates: int
    bdd_nodes: int
    events: pd.DataFrame
    house_events: dict[str, bool]
    cut_sets: MinimalCutSets | None
    warnings: tuple[str, ...]
    inputs: tuple[InputFile, ...]
    _tree: FaultTree = field(repr=False)
    _logic: TreeLogic = field(repr=False)
    _diagram: Diagram = field(repr=False)

    @property
    def _time_dependent(self) -> bool:
        return varies_with_time(self._logic.events)

    def _curve(self) -> pd.DataFrame:
        """The top event's `probability` at each `time_h` up to the mission time. Empty if there is no such curve."""
        points = int(np.clip(_MOST_CURVE_VALUES // (self.bdd_nodes + 100 * len(self.events) + 1), *_CURVE_POINTS))
        hours = np.linspace(0, self.time_h, points + 1)[1:] if self.time_h and self._time_dependent else np.zeros(0)
        try:
            up, down = event_chances(self._logic.events, hours)
        except InputError:
            # An expression need only be a probability at the mission time.
            up, down = event_chances(self._logic.events, hours := np.zeros(0))
        return pd.DataFrame({"time_h": hours, "probability": self._diagram.probability(down, up).true})

    def _gate_probabilities(self, names: Sequence[str]) -> dict[str, float]:
        """Each gate takes a BDD of its own, so of a large tree this gives only the top's."""
        found = {self.top: self.probability}
        if max(self.bdd_nodes, len(names) * self.gates) > _LARGEST_FOR_GATE_PROBABILITIES:
            return found
        q, p = chances_at(self._logic.events, self.time_h)
        for name in names:
            try:
                diagram = compile_formula(self._logic.graph, self._logic.formulas[name], max_nodes=_NODES_FOR_A_GATE)
            except LimitError:
                break
            found.setdefault(name, float(diagram.probability(p, q).true))
        return found


def fta(
    files: PathLike | Sequence[PathLike],
    *,
    top: str | None = None,
    time: float | str | None = None,
    houses: Mapping[str, bool] | None = None,
    cut_sets: bool = False,
    listed: int | None = None,
    max_order: int | None = None,
    importance: bool = False,
    means: bool = False,
    max_nodes: int | None = None,
    **options: Unpack[Options],
) -> FaultTreeAnalysis:
    """Analyse a tree in a YAML file, or in one or more Open-PSA files.

    `time` is the mission time in hours, and `houses` sets house events. With `cut_sets` the minimal cut sets are
    counted, and the `listed` likeliest (10) with at most `max_order` events are given; either of those implies it.
    With `means`, Open-PSA's random deviates stand for their means. `options` apply to the BOMs that events name.
    """
    _check_range("--list", listed, 0, MAX_LISTED_CUT_SETS)
    _check_range("--max-order", max_order, 1, MAX_CUT_SET_ORDER)
    _check_range("--max-nodes", max_nodes, 1, MAX_NODES_ASKED)
    tree = requested_tree(files, time, houses, means, options)
    logic = tree_logic(tree, top)
    refuse_priority_ands(logic)
    q, p = chances_at(logic.events, tree.mission_time)
    coherent = logic.graph.is_monotone(logic.formula)
    try:
        diagram = compile_formula(logic.graph, logic.formula, tree.file, max_nodes)
        probability, complement = map(float, diagram.probability(p, q))
        sets = None
        if cut_sets or listed is not None or max_order is not None:
            found = minimal_cut_sets(diagram, coherent, tree.file, max_nodes)
            sets = cut_set_summary(found, logic, p, probability if coherent else 0, listed, max_order)
    except LimitError as error:
        remedy = "Raise it with --max-nodes (a million take about 55 MB), or analyse a branch with --top."
        raise LimitError(Problem(error.problems[0].message, remedy, file=tree.file)) from None
    exact = tree.mission_time is not None or proof_tested(logic.events) < 2
    return FaultTreeAnalysis(
        name=tree.name,
        top=logic.top,
        probability=probability,
        complement=complement,
        time_h=tree.mission_time,
        method="bdd",
        exact=exact,
        complete=tree.complete,
        coherent=coherent,
        gates=sum(name in tree.gates for name in logic.formulas),
        bdd_nodes=diagram.size,
        events=event_table(logic, p, measures.importance(diagram, p, q, coherent) if importance else None),
        house_events={
            name: each.state for name, each in tree.houses.items() if name in logic.formulas and not each.nested
        },
        cut_sets=sets,
        warnings=(*tree.warnings, *_doubts(tree, logic, diagram, probability, p)),
        inputs=tree.inputs,
        _tree=tree,
        _logic=logic,
        _diagram=diagram,
    )


def _check_range(option: str, value: int | None, least: int, most: int) -> None:
    if value is not None and not least <= value <= most:
        problem = Problem(f"{option}: {quoted(value)} is outside {least} to {most:,}", "Give a number in that range.")
        raise (LimitError if value > most else InputError)(problem)


def _doubts(tree: FaultTree, logic: TreeLogic, diagram: Diagram, probability: float, p: Floats) -> Iterator[str]:
    if diagram.root in (FALSE, TRUE):
        yield f"{quoted(logic.top)} {'always' if diagram.root else 'never'} occurs, whatever the basic events do."
    elif not probability and ((p > 0) & (p < 1)).all():
        yield "The probability is not zero, but is too small to hold: below 1e-308."
    if tree.top and logic.top == tree.top and (stray := [name for name in tree.tops() if name != tree.top]):
        yield f"No gate uses {listed_names(stray)}."
