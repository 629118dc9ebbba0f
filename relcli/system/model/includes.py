"""Blocks that are models in their own right: other files, fault trees, Markov models and Petri nets."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from relcli._errors import InputError, quoted
from relcli.files.source import PathLike
from relcli.files.yaml_file import Location
from relcli.system.blocks.component import Component
from relcli.system.blocks.resolving import Resolver, path_from
from relcli.system.logic.formula import Formula
from relcli.system.model.assembly import Assembly, Built, Namespace, Scope
from relcli.system.model.files import ModelFile, read_model, with_default_repair
from relcli.system.model.keys import ModelKeys, SystemBlockKeys
from relcli.system.model.plant import InOrder
from relcli.system.wording import listed_names

if TYPE_CHECKING:
    from relcli.system.fault_tree.tree_logic import TreeLogic
    from relcli.system.states.chain_item import ChainItem


class Includes:
    """Each is read and solved once, however many copies there are."""

    def __init__(self, resolver: Resolver, mttr: float | None) -> None:
        self.files: dict[str, ModelFile] = {}
        self._resolver, self._mttr = resolver, mttr
        self._chains: dict[tuple[ModelFile, Location], ChainItem] = {}
        self._trees: dict[tuple[ModelFile, str], tuple[TreeLogic, list[Component]]] = {}
        self._tops: dict[str, str] = {}

    def warn(self, file: ModelFile, location: Location, message: str, remedy: str) -> None:
        self._resolver.warnings.append(str(file.document.problem(location, message, remedy)))

    def file(self, path: PathLike) -> ModelFile:
        if (identity := os.path.realpath(path)) not in self.files:
            self.files[identity] = read_model(path, self._resolver, self._mttr)
        return self.files[identity]

    def model(self, outer: Namespace, name: str) -> Namespace:
        if name not in outer.included:
            location = ("blocks", name, "model")
            try:
                file = self.file(path_from(outer.file.document, outer.file.keys.blocks[name].model or ""))
            except InputError as error:
                raise _within(outer.file, location, error) from None
            if file.keys.phases or file.keys.crews:
                message = "a model with phases or crews can't be a block"
                raise outer.file.error(location, message, "Move them to the outer model.")
            outer.included[name] = Namespace(file, f"{outer.shared.prefix}{name}.")
        return outer.included[name]

    def chain(self, file: ModelFile, keys: ModelKeys | SystemBlockKeys, location: Location) -> ChainItem:
        from relcli.system.states.markov import markov_item
        from relcli.system.states.petri import petri_item

        if (file, location) not in self._chains:
            if keys.markov:
                self._chains[file, location] = markov_item(file, keys.markov, (*location, "markov"))
            elif keys.petri:
                self._chains[file, location] = petri_item(file, keys.petri, (*location, "petri"))
            self._resolver.warnings += self._chains[file, location].warnings
        return self._chains[file, location]

    def tree(self, assembly: Assembly, scope: Scope, name: str, label: str, block: Callable[[str], Built]) -> Formula:
        """A new set of the tree's events, but for those that have the name of a shared block: they are that block."""
        logic, components = self._tree(scope.file, name)
        assembly.count(scope.file, ("blocks", name), len(logic.graph.nodes) // 4)
        graph, blocks = assembly.graph, scope.file.keys.blocks
        formulas = [
            block(each.name).down
            if each.name in blocks and blocks[each.name].shared
            else graph.variable(assembly.add(replace(each, name=f"{label}.{each.name}")))
            for each in components
        ]
        for gate in logic.priority_ands:
            inputs = tuple(graph.included(logic.graph, formula, formulas) for formula in gate.inputs)
            formulas.append(assembly.gate(InOrder(f"{label}.{gate.gate.name}", inputs)))
        assembly.count(scope.file, ("blocks", name))
        return graph.included(logic.graph, logic.formula, formulas)

    def _tree(self, file: ModelFile, name: str) -> tuple[TreeLogic, list[Component]]:
        from relcli.system.fault_tree.laws import as_component
        from relcli.system.fault_tree.reading import read_tree
        from relcli.system.fault_tree.tree_logic import tree_logic

        if (file, name) not in self._trees:
            keys, location = file.keys.blocks[name], ("blocks", name, "fault_tree")
            try:
                tree = read_tree(path := path_from(file.document, keys.fault_tree or ""), self._resolver, keys.means)
                logic = tree_logic(tree, keys.top)
                components = [with_default_repair(as_component(event), self._mttr) for event in logic.events]
            except InputError as error:
                raise _within(file, location, error) from None
            self._resolver.inputs += tree.inputs
            self._resolver.warnings += tree.warnings
            if self._tops.setdefault(os.path.realpath(path), logic.top) != logic.top:
                message = f"{quoted(name)} has events of its own, though another block uses the same tree"
                self.warn(file, location, message, "Make each event that they share a block with 'shared: true'.")
            blocks = file.keys.blocks
            if namesakes := [each.name for each in components if each.name in blocks and not blocks[each.name].shared]:
                message = f"events of the tree have the names of blocks, but are other items: {listed_names(namesakes)}"
                self.warn(file, location, message, "Give such a block 'shared: true' to make them one, or rename it.")
            self._trees[file, name] = logic, components
        return self._trees[file, name]


def _within(file: ModelFile, location: Location, error: InputError) -> InputError:
    return type(error)(
        file.document.problem(location, "this block's file can't be used", "See below."), *error.problems
    )
