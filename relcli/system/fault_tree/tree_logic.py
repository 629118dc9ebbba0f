"""A fault tree as a Boolean formula over its basic events."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.system.fault_tree.tree import SIMULATE_IT, BasicEvent, Connective, FaultTree, Gate
from relcli.system.logic.formula import FALSE, TRUE, Formula, FormulaGraph, negated


class PriorityAnd(NamedTuple):
    """A gate that occurs when its `inputs` do, in their order. No formula can say that, so `variable` stands for it."""

    gate: Gate
    variable: int
    inputs: tuple[Formula, ...]


@dataclass(frozen=True, eq=False)
class TreeLogic:
    """`formula` is true when the gate `top` occurs, and variable n when `events[n]` does.

    The variables of `priority_ands` follow those of the events, inner gates first. `formulas` has every name below
    the top.
    """

    top: str
    graph: FormulaGraph
    formula: Formula
    events: tuple[BasicEvent, ...]
    priority_ands: tuple[PriorityAnd, ...]
    formulas: dict[str, Formula]


def tree_logic(tree: FaultTree, top: str | None = None) -> TreeLogic:
    """Without `top`, the one that the file names, or else the only gate that feeds no other."""
    top = _chosen_top(tree, top)
    names = tree.below(top)
    graph = FormulaGraph()
    events = tuple(tree.events[name] for name in names if name in tree.events)
    formulas = {event.name: graph.variable(number) for number, event in enumerate(events)}
    ordered: list[PriorityAnd] = []
    for name in names:
        if name in tree.houses:
            formulas[name] = TRUE if tree.houses[name].state else FALSE
        elif gate := tree.gates.get(name):
            inputs = [formulas[each] for each in gate.inputs]
            if gate.connective is Connective.PRIORITY_AND:
                ordered.append(PriorityAnd(gate, len(events) + len(ordered), tuple(inputs)))
                formulas[name] = graph.variable(ordered[-1].variable)
            else:
                formulas[name] = _gate_formula(graph, gate, inputs)
    return TreeLogic(top, graph, formulas[top], events, tuple(ordered), formulas)


def refuse_priority_ands(logic: TreeLogic) -> None:
    """For what can work with Boolean gates only."""
    problems = [
        gate.place.problem(f"the priority_and gate {quoted(gate.name)} depends on the order of events", SIMULATE_IT)
        for gate, *_ in logic.priority_ands
    ]
    if problems:
        raise InputError(*problems)


def _chosen_top(tree: FaultTree, asked: str | None) -> str:
    top = asked or tree.top
    if top is None:
        first, *others = tops = tree.tops()
        if not others:
            return first
        message = f"there are {len(tops):,} top gates"
        raise InputError(Problem(message, f"Choose with --top or 'top:'. {suggestion('', tops)}", file=tree.file))
    if top not in tree.gates:
        named = [name for name, gate in tree.gates.items() if not gate.nested]
        raise InputError(Problem(f"there is no gate {quoted(top)}", suggestion(top, named), file=tree.file))
    return top


def _gate_formula(graph: FormulaGraph, gate: Gate, inputs: list[Formula]) -> Formula:
    match gate.connective:
        case Connective.OR:
            return graph.any_of(inputs)
        case Connective.NOT | Connective.NOR:
            return negated(graph.any_of(inputs))
        case Connective.NAND:
            return negated(graph.all_of(inputs))
        case Connective.AT_LEAST:
            return graph.at_least(gate.least, inputs)
        case Connective.CARDINALITY:
            return graph.all_of([graph.at_least(gate.least, inputs), negated(graph.at_least(gate.most + 1, inputs))])
        case Connective.XOR:
            return graph.xor(inputs)
        case Connective.IFF:
            return negated(graph.xor(map(negated, inputs)))
        case Connective.IMPLY:
            return graph.any_of([negated(inputs[0]), inputs[1]])
    return graph.all_of(inputs)
