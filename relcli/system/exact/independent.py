"""A plant as independent items: its plain blocks, and each standby group or priority gate as a whole."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from relcli.numerics.chance import Chance, Floats
from relcli.system.blocks.component import Component
from relcli.system.exact.convolution import Pair, PairItem
from relcli.system.logic.compiling import compile_formula
from relcli.system.logic.diagram import Diagram
from relcli.system.logic.formula import FormulaGraph
from relcli.system.model.plant import Plant, Standby

if TYPE_CHECKING:
    from relcli.system.states.chain_item import ChainItem, UpDownChain

Item: TypeAlias = "Component | ChainItem | PairItem"

_CELLS_AT_ONCE = 2_000_000


@dataclass(frozen=True, eq=False)
class Independent:
    """`items` are by their variable in `plant`."""

    plant: Plant
    items: dict[int, Item]
    file: str

    @cached_property
    def diagram(self) -> Diagram:
        return compile_formula(self.plant.graph, self.plant.failure, self.file)

    @cached_property
    def chain(self) -> UpDownChain | None:
        """That of a system which is nothing but a chain."""
        if len(self.items) != 1 or not self.plant.coherent or self.plant.phases:
            return None
        return getattr(next(iter(self.items.values())), "states", None)

    @property
    def method(self) -> str:
        kinds = [
            "BDD" * (not self.chain),
            "Markov chain" * any(hasattr(item, "states") for item in self.items.values()),
            "convolution" * any(isinstance(item, PairItem) for item in self.items.values()),
        ]
        return " + ".join(filter(None, kinds))

    @cached_property
    def _alike(self) -> list[tuple[Item, list[int]]]:
        """Copies behave alike, so each kind is worked out once."""
        kinds: dict[Hashable, tuple[Item, list[int]]] = {}
        for number, item in self.items.items():
            kinds.setdefault(getattr(item, "states", None) or replace(item, name=""), (item, []))[1].append(number)
        return list(kinds.values())

    def each(self, ask: Callable[[Item, Floats], tuple[Floats, ...]], times: Floats, sides: int = 2) -> Floats:
        """What `ask` gives for each variable, as (sides, variables, times)."""
        values = np.zeros((sides, len(self.plant.variables), len(times)))
        for item, numbers in self._alike:
            values[:, numbers] = np.array(ask(item, times))[:, None, :]
        return values

    def system(self, ask: Callable[[Item, Floats], Chance], times: Floats) -> Chance:
        found = []
        for some in self.batches(len(times)):
            up, down = self.each(ask, times[some])
            found.append(self.diagram.probability(down, up))
        down, up = np.concatenate(found, axis=1)
        return Chance(up, down)

    def batches(self, count: int) -> Iterator[slice]:
        step = max(_CELLS_AT_ONCE // max(len(self.plant.variables), 1), 1)
        return (slice(start, start + step) for start in range(0, count, step))

    def reliability(self, times: Floats) -> Chance:
        return self.system(lambda item, some: item.reliability(some), times)

    def availability(self, times: Floats) -> Chance:
        return self.system(lambda item, some: item.availability(some), times)


def independent(plant: Plant, repair: bool, file: str) -> Independent | None:
    """With `repair` it serves for availability, and without for reliability. None if there is no exact way."""
    tied = plant.crews if repair else not plant.coherent
    if not tied and (items := _items(plant, repair)) is not None:
        return Independent(plant, items, file)
    return None if plant.phases else as_one_chain(plant, repair, until_failure=not repair, file=file)


def as_one_chain(plant: Plant, repair: bool, until_failure: bool, file: str, effort: float = 1) -> Independent | None:
    from relcli.system.states.chain_item import ChainItem
    from relcli.system.states.joint import joint_chain

    if not (states := joint_chain(plant, repair, until_failure, effort)):
        return None
    graph, item = FormulaGraph(), ChainItem("system", states, "Markov chain")
    return Independent(Plant(graph, (item,), graph.variable(0)), {0: item}, file)


def _items(plant: Plant, repair: bool) -> dict[int, Item] | None:
    items: dict[int, Item] = {}
    solved: dict[Hashable, ChainItem | PairItem | None] = {}
    for number in plant.named_by(plant.roots):
        if number in plant.leaves:
            items[number] = plant.leaves[number]
            continue
        if not (part := plant.part(number)):
            return None
        likeness = (tuple(part.graph.nodes), tuple(replace(each, name="") for each in part.variables))
        if likeness not in solved:
            solved[likeness] = _group_item(part, repair)
        if not (item := solved[likeness]):
            return None
        items[number] = replace(item, name=plant.gates[number].name)
    return items


def _group_item(part: Plant, repair: bool) -> ChainItem | PairItem | None:
    from relcli.system.states.chain_item import ChainItem
    from relcli.system.states.joint import joint_chain

    if states := joint_chain(part, repair, until_failure=not repair):
        return ChainItem("", states, "Markov chain")
    match part.variables:
        case (Component() as one, Component() as other, Standby(need=1) as gate) if not (repair and part.restored):
            lives = {part.graph.variable(0): one.life, part.graph.variable(1): other.life}
            if sorted(gate.inputs) == sorted(lives):
                return PairItem("", Pair(lives[gate.inputs[0]], lives[gate.inputs[1]], gate.switch, gate.dormant))
    return None
