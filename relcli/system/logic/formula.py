"""Boolean formulas over numbered variables, held as a graph so that a shared sub-formula exists once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Twice the number of a node in its graph, plus one if it is negated.
Formula = int

FALSE: Formula = 0
TRUE: Formula = 1


class Kind(Enum):
    """There is no OR: it is a negated AND of negations."""

    CONSTANT = "constant"
    VARIABLE = "variable"
    AND = "and"
    AT_LEAST = "at least"
    XOR = "xor"


class Node(NamedTuple):
    """`number` is a variable's number, or how many members an at-least needs."""

    kind: Kind
    members: tuple[Formula, ...] = ()
    number: int = 0


def negated(formula: Formula) -> Formula:
    return formula ^ 1


class FormulaGraph:
    """Builds formulas, folding constants. A node comes after its members, so nothing here needs recursion.

    >>> graph = FormulaGraph()
    >>> a, b, c = map(graph.variable, range(3))
    >>> graph.evaluate(graph.any_of([a, graph.all_of([b, negated(c)])]), np.array([[0, 0], [1, 1], [0, 1]], bool))
    array([ True, False])
    """

    def __init__(self) -> None:
        self.nodes: list[Node] = [Node(Kind.CONSTANT)]
        self._formulas: dict[tuple[Kind, frozenset[Formula] | tuple[Formula, ...], int], Formula] = {}

    def variable(self, number: int) -> Formula:
        return self._stored(Node(Kind.VARIABLE, (), number))

    def all_of(self, members: Iterable[Formula]) -> Formula:
        distinct = dict.fromkeys(members)
        distinct.pop(TRUE, None)
        if FALSE in distinct or any(member ^ 1 in distinct for member in distinct):
            return FALSE
        if len(distinct) <= 1:
            return next(iter(distinct), TRUE)
        return self._stored(Node(Kind.AND, tuple(distinct)))

    def any_of(self, members: Iterable[Formula]) -> Formula:
        return self.all_of([member ^ 1 for member in members]) ^ 1

    def at_least(self, need: int, members: Iterable[Formula]) -> Formula:
        """A member that is given twice counts twice."""
        given = list(members)
        open_members = tuple(member for member in given if member > TRUE)
        need -= given.count(TRUE)
        if not 0 < need <= len(open_members):
            return TRUE if need <= 0 else FALSE
        if need == 1:
            return self.any_of(open_members)
        if need == len(open_members):
            return self.all_of(open_members)
        return self._stored(Node(Kind.AT_LEAST, open_members, need))

    def xor(self, members: Iterable[Formula]) -> Formula:
        """True when an odd number of the members are."""
        given = list(members)
        flip = sum(member & 1 for member in given) & 1
        odd = tuple(member for member, times in Counter(each & ~1 for each in given).items() if member and times & 1)
        if len(odd) <= 1:
            return (odd[0] if odd else FALSE) ^ flip
        return self._stored(Node(Kind.XOR, odd)) ^ flip

    def rebuilt(self, node: Node, members: Sequence[Formula]) -> Formula:
        """A gate like `node`, which may be of another graph, over other members."""
        if node.kind is Kind.AND:
            return self.all_of(members)
        return self.xor(members) if node.kind is Kind.XOR else self.at_least(node.number, members)

    def included(self, other: FormulaGraph, formula: Formula, variables: Sequence[Formula]) -> Formula:
        """A formula of another graph as one of this graph, with `variables[n]` in place of its variable n."""
        copies = {0: FALSE}
        for index in other.below(formula):
            node = other.nodes[index]
            if node.kind is Kind.VARIABLE:
                copies[index] = variables[node.number]
            else:
                copies[index] = self.rebuilt(node, [copies[member >> 1] ^ (member & 1) for member in node.members])
        return copies[formula >> 1] ^ (formula & 1)

    def below(self, formula: Formula) -> list[int]:
        """The nodes that a formula is made of, members first. A constant has none."""
        found = {formula >> 1}
        waiting = [formula >> 1]
        while waiting:
            for member in self.nodes[waiting.pop()].members:
                if member >> 1 not in found:
                    found.add(member >> 1)
                    waiting.append(member >> 1)
        return sorted(found - {0})

    def variables(self, formula: Formula) -> list[int]:
        """The numbers of the variables that a formula names."""
        nodes = (self.nodes[index] for index in self.below(formula))
        return sorted(node.number for node in nodes if node.kind is Kind.VARIABLE)

    def is_monotone(self, formula: Formula) -> bool:
        """Whether no variable is negated, so that none can make the formula false by becoming true."""
        signs = {formula}
        for index in reversed(self.below(formula)):
            node = self.nodes[index]
            if node.kind is Kind.XOR or (node.kind is Kind.VARIABLE and 2 * index + 1 in signs):
                return False
            signs.update(member ^ sign for sign in (0, 1) if 2 * index + sign in signs for member in node.members)
        return True

    def evaluate(self, formula: Formula, states: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """The formula's value in each case, where `states[n]` holds variable n's value in each case."""
        values = {0: np.zeros(states.shape[1:], bool)}
        for index in self.below(formula):
            kind, members, number = self.nodes[index]
            inputs = [~values[member >> 1] if member & 1 else values[member >> 1] for member in members]
            if kind is Kind.VARIABLE:
                values[index] = states[number]
            elif kind is Kind.AT_LEAST:
                values[index] = np.count_nonzero(inputs, axis=0) >= number
            else:
                values[index] = (np.logical_and if kind is Kind.AND else np.logical_xor).reduce(inputs)
        return values[formula >> 1] ^ bool(formula & 1)

    def _stored(self, node: Node) -> Formula:
        members = tuple(sorted(node.members)) if node.kind is Kind.AT_LEAST else frozenset(node.members)
        formula = self._formulas.setdefault((node.kind, members, node.number), 2 * len(self.nodes))
        if formula == 2 * len(self.nodes):
            self.nodes.append(node)
        return formula
