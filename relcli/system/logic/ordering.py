"""Orders for a module's variables. A BDD's size hangs on the order, and no one rule is best for every tree."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator

from relcli.system.logic.formula import FormulaGraph
from relcli.system.logic.modules import Module

# Gates times leaves. Past these, working an order out would cost more memory or time than it is likely to save.
_LARGEST_FOR_SUPPORTS = 2**29
_LARGEST_FOR_WEIGHTS = 2**19
# A wide gate's members are ranked again only after this share of them is placed.
_SHARE_PLACED_AT_ONCE = 1 / 16


def candidate_orders(graph: FormulaGraph, module: Module) -> Iterator[list[int]]:
    """Each lists the leaves from the top of the BDD down. Those that most often do well come first."""
    size = len(module.gates) * len(module.leaves)
    if size > _LARGEST_FOR_SUPPORTS:
        yield module.leaves
        return
    shape = _Shape(graph, module)
    support, paths, uses = shape.support, shape.paths, shape.uses
    # First finish the member that is most nearly placed already, and of equals the smallest ...
    yield shape.depth_first(lambda index, left: (left / (count := support[index].bit_count()), count, -uses[index]))
    # ... or the one whose remaining leaves occur most often.
    yield shape.depth_first(lambda index, left: (left / paths[index], -uses[index]))
    yield module.leaves
    if size <= _LARGEST_FOR_WEIGHTS:
        yield shape.by_influence()


class _Shape:
    """For each node: its members, the leaves below it as a bit mask, its paths down to them, and its uses."""

    def __init__(self, graph: FormulaGraph, module: Module) -> None:
        self._module = module
        self._members = {gate: [member >> 1 for member in graph.nodes[gate].members] for gate in module.gates}
        self.uses = Counter(index for members in self._members.values() for index in members)
        self.support = {leaf: 1 << bit for bit, leaf in enumerate(module.leaves)}
        self.paths = dict.fromkeys(module.leaves, 1.0)
        for gate, members in self._members.items():
            mask = 0
            for index in members:
                mask |= self.support[index]
            self.support[gate] = mask
            self.paths[gate] = sum(map(self.paths.__getitem__, members))

    def depth_first(self, rank: Callable[[int, int], tuple[float, ...]]) -> list[int]:
        """A walk that next enters the member of least `rank`, which is given how many of its leaves are unplaced."""
        support, order = self.support, []
        unplaced = support[self._module.gates[-1]]
        waiting = [[self._module.gates[-1]]]
        while waiting:
            choices = [index for index in waiting.pop() if support[index] & unplaced]
            if len(choices) > 1:
                choices.sort(key=lambda index: rank(index, (support[index] & unplaced).bit_count()))
                taken = max(1, int(len(choices) * _SHARE_PLACED_AT_ONCE))
                waiting += [choices[taken:], *([index] for index in reversed(choices[:taken]))]
            elif choices and choices[0] in self._members:
                waiting.append(self._members[choices[0]])
            elif choices:
                order.append(choices[0])
                unplaced ^= support[choices[0]]
        return order

    def by_influence(self) -> list[int]:
        """Each gate shares its weight among its members; the heaviest leaf is placed and removed, and so on."""
        left, order = dict.fromkeys(self._module.leaves), []
        unplaced = self.support[self._module.gates[-1]]
        while left:
            weights = dict.fromkeys(self.support, 0.0)
            weights[self._module.gates[-1]] = 1.0
            for gate in reversed(self._module.gates):
                members = [index for index in self._members[gate] if self.support[index] & unplaced]
                for index in members:
                    weights[index] += weights[gate] / len(members)
            order.append(heaviest := max(left, key=weights.__getitem__))
            del left[heaviest]
            unplaced ^= self.support[heaviest]
        return order
