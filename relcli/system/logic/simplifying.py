"""Rewriting a formula so that its BDD is cheaper to build. Each step keeps the function as it is."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from relcli.system.logic.formula import FALSE, TRUE, Formula, FormulaGraph, Kind
from relcli.system.logic.modules import find_modules

_MOST_ROUNDS = 4
_WORTH_ANOTHER_ROUND = 0.97
_WIDEST_GROUP = 32
# Sets of facts are bit masks, a gate each; this bounds their memory.
_MOST_FACTS = 4096

Rewritten = tuple[FormulaGraph, Formula]


def simplified(graph: FormulaGraph, formula: Formula) -> Rewritten:
    size = _size(graph, formula)
    for _ in range(_MOST_ROUNDS):
        for step in (_merged, _propagated, _merged, _factored):
            graph, formula = step(graph, formula)
        before, size = size, _size(graph, formula)
        if size > _WORTH_ANOTHER_ROUND * before:
            break
    return _grouped(*_merged(graph, formula))


def _size(graph: FormulaGraph, formula: Formula) -> int:
    return sum(len(graph.nodes[index].members) for index in graph.below(formula))


def _uses(graph: FormulaGraph, order: list[int]) -> Counter[int]:
    return Counter(member >> 1 for index in order for member in graph.nodes[index].members)


def _copy(
    graph: FormulaGraph, formula: Formula, order: list[int], members_of: Callable[[int], Sequence[Formula]]
) -> Rewritten:
    """The nodes in `order` in a new graph, each gate with the members that `members_of` gives it."""
    new, copies = FormulaGraph(), {0: FALSE}
    for index in order:
        node = graph.nodes[index]
        if node.kind is Kind.VARIABLE:
            copies[index] = new.variable(node.number)
        else:
            copies[index] = new.rebuilt(node, [copies[member >> 1] ^ (member & 1) for member in members_of(index)])
    return new, copies[formula >> 1] ^ (formula & 1)


def _merged(graph: FormulaGraph, formula: Formula) -> Rewritten:
    """a (b c) = a b c, where nothing else uses the inner gate."""
    nodes, order = graph.nodes, graph.below(formula)
    uses = _uses(graph, order)
    absorbed = {
        member
        for index in order
        if nodes[index].kind is Kind.AND
        for member in nodes[index].members
        if not member & 1 and uses[member >> 1] == 1 and nodes[member >> 1].kind is Kind.AND
    }

    def flattened(index: int) -> list[Formula]:
        members, waiting = [], list(reversed(nodes[index].members))
        while waiting:
            if (member := waiting.pop()) in absorbed:
                waiting += reversed(nodes[member >> 1].members)
            else:
                members.append(member)
        return members

    if not absorbed:
        return graph, formula
    return _copy(graph, formula, [index for index in order if 2 * index not in absorbed], flattened)


def _propagated(graph: FormulaGraph, formula: Formula) -> Rewritten:
    """a f(a) = a f(true): a gate may assume what stands beside it on every path from the top."""
    nodes, order = graph.nodes, graph.below(formula)
    shared = [index for index, count in _uses(graph, order).most_common(_MOST_FACTS) if count > 1]
    bits = {2 * index + sign: 1 << (2 * at + sign) for at, index in enumerate(shared) for sign in (0, 1)}
    assumed = {formula >> 1: 0}
    changed: dict[int, list[Formula]] = {}
    for index in reversed(order):
        kind, members, _ = nodes[index]
        facts = assumed.pop(index)
        own = 0
        for member in members:
            own |= bits.get(member, 0) | bits.get(member ^ 1, 0)
        if facts & own:
            changed[index] = [
                TRUE if facts & bits.get(member, 0) else FALSE if facts & bits.get(member ^ 1, 0) else member
                for member in members
            ]
        if kind is Kind.AND:
            for member in members:
                facts |= bits.get(member, 0)
        for member in members:
            assumed[member >> 1] = assumed.get(member >> 1, facts) & facts
    if not changed:
        return graph, formula
    return _copy(graph, formula, order, lambda index: changed.get(index) or nodes[index].members)


def _factored(graph: FormulaGraph, formula: Formula) -> Rewritten:
    """a b + a c = a (b + c), and its dual, where nothing else uses the two products."""
    nodes, order = graph.nodes, graph.below(formula)
    uses = _uses(graph, order)
    new, copies = FormulaGraph(), {0: FALSE}
    for index in order:
        node = nodes[index]
        if node.kind is Kind.VARIABLE:
            copies[index] = new.variable(node.number)
            continue
        members = [copies[member >> 1] ^ (member & 1) for member in node.members]
        if node.kind is Kind.AND:
            products = {
                copy: new.nodes[copy >> 1].members
                for member, copy in zip(node.members, members, strict=True)
                if copy & 1 and uses[member >> 1] == 1 and new.nodes[copy >> 1].kind is Kind.AND
            }
            if len(products) > 1:
                members = _with_common_factors(new, members, products)
        copies[index] = new.rebuilt(node, members)
    return new, copies[formula >> 1] ^ (formula & 1)


def _with_common_factors(
    graph: FormulaGraph, members: list[Formula], products: dict[Formula, tuple[Formula, ...]]
) -> list[Formula]:
    holders = defaultdict(list)
    for product, factors in products.items():
        for factor in factors:
            holders[factor].append(product)
    replaced: dict[Formula, Formula] = {}
    for factor in sorted(holders, key=lambda factor: -len(holders[factor])):
        group = [product for product in holders[factor] if product not in replaced]
        if len(group) > 1:
            common = set(products[group[0]]).intersection(*(products[product] for product in group))
            rests = [graph.all_of(each for each in products[product] if each not in common) for product in group]
            factored = graph.all_of([*(each for each in products[group[0]] if each in common), graph.any_of(rests)])
            replaced.update(dict.fromkeys(group, factored ^ 1))
    return [replaced.get(member, member) for member in members]


def _grouped(graph: FormulaGraph, formula: Formula) -> Rewritten:
    """Independent members that always stand together get a gate of their own, which is then a module."""
    nodes, order = graph.nodes, graph.below(formula)
    modules = find_modules(graph, formula)
    parents: dict[Formula, list[int]] = defaultdict(list)
    for index in order:
        for member in nodes[index].members:
            parents[member].append(index)
    groups = defaultdict(list)
    for member, users in parents.items():
        independent = member >> 1 in modules or not nodes[member >> 1].members
        if independent and member ^ 1 not in parents and all(nodes[user].kind is Kind.AND for user in users):
            groups[tuple(users)].append(member)
    group_of = {member: group for group in groups.values() if len(group) > 1 for member in group}
    new, copies, joined = FormulaGraph(), {0: FALSE}, dict[Formula, Formula]()
    for index in order:
        node = nodes[index]
        for member in node.members:
            if member in group_of and member not in joined:
                group = group_of[member]
                joined.update(dict.fromkeys(group, _bundled(new, [copies[each >> 1] ^ (each & 1) for each in group])))
        members = [joined.get(member, copies[member >> 1] ^ (member & 1)) for member in node.members]
        copies[index] = new.rebuilt(node, members) if members else new.variable(node.number)
    return new, copies[formula >> 1] ^ (formula & 1)


def _bundled(graph: FormulaGraph, members: list[Formula]) -> Formula:
    """An AND, as a shallow tree if it is wide, so that its parts can be evaluated side by side."""
    while len(members) > _WIDEST_GROUP:
        members = [graph.all_of(members[at : at + _WIDEST_GROUP]) for at in range(0, len(members), _WIDEST_GROUP)]
    return graph.all_of(members)
