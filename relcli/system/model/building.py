"""From the terms of a diagram to formulas over items."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from relcli._errors import quoted, suggestion
from relcli.files.yaml_file import Location
from relcli.system.blocks.component import Component
from relcli.system.logic.formula import FALSE, TRUE, negated
from relcli.system.model.assembly import MAX_ITEMS, Assembly, Built, Scope, too_many_items
from relcli.system.model.files import MAX_NESTING
from relcli.system.model.includes import Includes
from relcli.system.model.keys import ModelKeys, NetworkKeys, StandbyKeys, StructureKeys, SystemBlockKeys, Term, VoteKeys
from relcli.system.model.network import MAX_NETWORK_JOINS, connection
from relcli.system.model.outline import Box, Group, Link, Network
from relcli.system.model.plant import Gate, Standby
from relcli.system.wording import cycle_text

MAX_VOTE_SIZE = 260_000

_COPIES = re.compile(r"(.*?)\*\s*([0-9]+)", re.DOTALL)


class Builder:
    """`owner` is the start of the labels of the copies that a term makes."""

    def __init__(self, includes: Includes) -> None:
        self.assembly = Assembly()
        self._includes = includes
        self._graph = self.assembly.graph
        self._copies: Counter[str] = Counter()
        self._trail: list[tuple[object, str]] = []
        self._depth = 0

    def whole(self, scope: Scope, label: str) -> Built:
        """The system of a file that has no phases."""
        keys = scope.file.keys
        return (
            self._single(keys.system, scope, ("system",), scope.prefix)
            if keys.system
            else self._chain(keys, scope, (), label)
        )

    def phase(self, term: Term, scope: Scope, location: Location) -> Built:
        """Copies are numbered afresh, so that `engine*2` is the same two engines in each phase."""
        self._copies.clear()
        return self._single(term, scope, location, "")

    def _single(self, term: Term, scope: Scope, location: Location, owner: str) -> Built:
        built, *more = self._term(term, scope, location, owner)
        if more:
            message = f"nothing says how the copies of {quoted(term.block)} are joined"
            raise scope.file.error(location, message, "Put them under 'series' or 'parallel'.")
        return built

    def _members(self, terms: Sequence[Term], scope: Scope, location: Location, owner: str) -> list[Built]:
        return [built for at, term in enumerate(terms) for built in self._term(term, scope, (*location, at), owner)]

    def _term(self, term: Term, scope: Scope, location: Location, owner: str) -> list[Built]:
        self.assembly.count(scope.file, location)
        if self._depth > MAX_NESTING:
            raise scope.file.past_limit(location, f"nested more than {MAX_NESTING} deep", "Flatten it.")
        self._depth += 1
        if term.block is None:
            built = [self._structure(term, scope, location, owner)]
        elif match := _COPIES.fullmatch(term.block):
            built = self._copied(match[1].strip(), match[2], scope, location, owner)
        else:
            built = [self._named(term.block, scope, location)]
        self._depth -= 1
        return built

    def _named(self, name: str, scope: Scope, location: Location) -> Built:
        if "*" in name:
            raise scope.file.error(location, f"{quoted(name)} is not a number of copies", "Write it like psu*2.")
        if not scope.file.has_block(name, location):
            return Built(FALSE, Box(name))
        if scope.file.keys.blocks[name].shared:
            scope = scope.namespace.shared
        if name not in scope.items:
            scope.items[name] = self._block(name, scope, location, scope.prefix + name)
        return scope.items[name]

    def _copied(self, name: str, digits: str, scope: Scope, location: Location, owner: str) -> list[Built]:
        if len(digits) > len(str(MAX_ITEMS)) or int(digits) > MAX_ITEMS:
            raise too_many_items(scope.file, location)
        if not int(digits):
            raise scope.file.error(location, f"there are no copies of {quoted(name)}", "Ask for 1 or more.")
        if not scope.file.has_block(name, location):
            return [Built(FALSE, Box(name))] * int(digits)
        if scope.file.keys.blocks[name].shared:
            raise scope.file.error(location, f"{quoted(name)} is shared, so it has no copies", "Remove one of the two.")
        copies = []
        for _ in range(int(digits)):
            self._copies[owner + name] += 1
            label = f"{owner}{name}#{self._copies[owner + name]}"
            # No block's name has a star, so this key is no block's.
            if (key := f"*{label}") not in scope.items:
                scope.items[key] = self._block(name, Scope(scope.namespace, f"{label}."), location, label)
            copies.append(scope.items[key])
            self.assembly.count(scope.file, location)
        if len(twins := tuple(copy.number for copy in copies if copy.number is not None)) > 1:
            self.assembly.twins[twins] = None
        return copies

    def _block(self, name: str, scope: Scope, used_at: Location, label: str) -> Built:
        file, location = scope.file, ("blocks", name)
        keys = file.keys.blocks[name]
        if keys.plain:
            down, number = self.assembly.component(scope.namespace, name, label)
            return Built(down, _box(label, file.components[name], keys.source), number)
        if (file, name) in self._trail:
            names = [each for _, each in self._trail[self._trail.index((file, name)) :]]
            raise file.error(used_at, f"{quoted(name)} contains itself: {cycle_text(names)}", "Break the cycle.")
        self._trail.append((file, name))
        if keys.fault_tree is not None:
            down = self._includes.tree(
                self.assembly, scope, name, label, lambda event: self._named(event, scope, location)
            )
            built = Built(down, Box(label, "fault tree"))
        elif keys.markov or keys.petri:
            built = self._chain(keys, scope, location, label)
        else:
            if keys.model is not None:
                inner = self.whole(Scope(self._includes.model(scope.namespace, name), f"{label}."), label)
            else:
                inner = self._structure(keys, scope, location, f"{label}.")
            named = getattr(inner.outline, "name", "") == label
            built = Built(inner.down, inner.outline if named else Group("series", (inner.outline,), name=label))
        self._trail.pop()
        return built

    def _chain(self, keys: ModelKeys | SystemBlockKeys, scope: Scope, location: Location, label: str) -> Built:
        item = replace(self._includes.chain(scope.file, keys, location), name=label)
        return Built(self._graph.variable(self.assembly.add(item)), Box(label, item.source))

    def _structure(self, keys: StructureKeys, scope: Scope, location: Location, owner: str) -> Built:
        if keys.network:
            return self._network(keys.network, scope, (*location, "network"), owner)
        if keys.vote:
            return self._vote(keys.vote, scope, (*location, "vote"), owner)
        if keys.standby:
            return self._standby(keys.standby, scope, (*location, "standby"), owner)
        location = (*location, "series" if keys.series else "parallel")
        terms = keys.series or keys.parallel or []
        members = self._members(terms, scope, location, owner)
        if repeat := _repeated_member(terms):
            self._includes.warn(scope.file, location, *repeat)
        down = (self._graph.any_of if keys.series else self._graph.all_of)(member.down for member in members)
        return Built(down, Group("series" if keys.series else "parallel", tuple(member.outline for member in members)))

    def _enough(self, keys: VoteKeys | StandbyKeys, scope: Scope, location: Location, owner: str) -> list[Built]:
        members = self._members(keys.of, scope, (*location, "of"), owner)
        if keys.need > len(members):
            message = f"{keys.need:,} members are needed, but there are {len(members):,}"
            raise scope.file.error((*location, "need"), message, "Copies are written like psu*3.")
        if repeat := _repeated_member(keys.of):
            raise scope.file.error(location, *repeat)
        return members

    def _vote(self, keys: VoteKeys, scope: Scope, location: Location, owner: str) -> Built:
        members = self._enough(keys, scope, location, owner)
        fatal = len(members) - keys.need + 1
        if keys.need * fatal > MAX_VOTE_SIZE:
            message = f"the members needed times the failures that stop the vote exceed {MAX_VOTE_SIZE:,}"
            raise scope.file.past_limit(location, message, "Group the members.")
        outline = Group("parallel", tuple(member.outline for member in members), f"{keys.need} of {len(members)}")
        return Built(self._graph.at_least(fatal, [member.down for member in members]), outline)

    def _standby(self, keys: StandbyKeys, scope: Scope, location: Location, owner: str) -> Built:
        members = self._enough(keys, scope, location, owner)
        inputs = tuple(member.down for member in members)
        for number in {number for formula in inputs for number in self._graph.variables(formula)}:
            if not isinstance(variable := self.assembly.variables[number], Component | Gate):
                message = f"{quoted(variable.name)} is a {variable.source}, which can't wait in standby"
                raise scope.file.error(location, message, "Put the standby into its states.")
        warmth = {0.0: "cold", 1.0: "hot"}.get(keys.dormant, f"warm ({keys.dormant:g})")
        rule = f"{keys.need} of {len(members)}, {warmth} standby" + f", switch {keys.switch:g}" * (keys.switch < 1)
        name = f"{owner}standby of {', '.join(term.block or '...' for term in keys.of)}"
        down = self.assembly.gate(Standby(name, inputs, keys.need, keys.switch, keys.dormant))
        return Built(down, Group("parallel", tuple(member.outline for member in members), rule))

    def _network(self, keys: NetworkKeys, scope: Scope, location: Location, owner: str) -> Built:
        links, arcs = [], []
        for key, listed in (("links", keys.links), ("one_way", keys.one_way)):
            for at, (start, end, term) in enumerate(listed):
                if start == end:
                    raise scope.file.error((*location, key, at), "the link joins a node to itself", "Check its ends.")
                built = self._single(term, scope, (*location, key, at, 2), owner)
                links.append(Link(start, end, built.outline, key == "one_way"))
                arcs.append((start, end, negated(built.down)))
                if key == "links":
                    arcs.append((end, start, negated(built.down)))
        _check_nodes(keys, scope, location, self._includes)
        works = connection(self._graph, arcs, keys.from_, keys.to)
        if works is None:
            message = f"the network takes more than {MAX_NETWORK_JOINS:,} joins to reduce"
            raise scope.file.past_limit(location, message, "Merge links that are in series or in parallel.")
        if connection(self._graph, [(start, end, TRUE) for start, end, _ in arcs], keys.from_, keys.to) == FALSE:
            message = f"no path leads from {quoted(keys.from_)} to {quoted(keys.to)}"
            raise scope.file.error(location, message, "Check the names of the nodes.")
        return Built(negated(works), Network(keys.from_, keys.to, tuple(links)))


def _repeated_member(terms: Sequence[Term]) -> tuple[str, str] | None:
    """A message and a remedy: whoever writes [psu, psu] most likely means two of them."""
    names = Counter(term.block for term in terms if term.block and "*" not in term.block)
    for name, times in names.items():
        if times > 1:
            message = f"{quoted(name)} is a member more than once, but the same name is the same item"
            return message, f"For copies, write {name}*{times}."
    return None


def _check_nodes(keys: NetworkKeys, scope: Scope, location: Location, includes: Includes) -> None:
    nodes = Counter(node for start, end, _ in (*keys.links, *keys.one_way) for node in (start, end))
    for key, node in (("from", keys.from_), ("to", keys.to)):
        if node not in nodes:
            remedy = suggestion(node, nodes) or "Add 'links'."
            raise scope.file.error((*location, key), f"no link has the node {quoted(node)}", remedy)
    if keys.from_ == keys.to:
        raise scope.file.error(location, "the network ends where it starts", "Check 'from' and 'to'.")
    if loose := [node for node, links in nodes.items() if links == 1 and node not in (keys.from_, keys.to)]:
        includes.warn(scope.file, location, f"the node {quoted(loose[0])} is a dead end", "Check its name.")


def _box(label: str, component: Component, source: str) -> Box:
    if component.rate is not None:
        return Box(label, fit=component.rate * 1e9)
    return Box(label, component.source.removeprefix("fixed, ") if component.fixed else source.capitalize())
