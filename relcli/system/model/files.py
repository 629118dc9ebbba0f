"""A model's file, checked, with its plain blocks resolved."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from relcli._errors import InputError, LimitError, Problem, quoted, suggestion
from relcli.files.source import PathLike
from relcli.files.validation import validated
from relcli.files.yaml_file import Location, YamlFile, read_yaml
from relcli.system.blocks.component import Component
from relcli.system.blocks.resolving import Resolver
from relcli.system.model.keys import ModelKeys

MAX_NESTING = 50

_MOST_SUGGESTIONS = 20


@dataclass(frozen=True, eq=False)
class ModelFile:
    """`used` gathers the names of the blocks that something refers to, and `unknown` the names of no block."""

    document: YamlFile
    keys: ModelKeys
    components: dict[str, Component]
    used: set[str] = field(default_factory=set)
    unknown: dict[Location, Problem] = field(default_factory=dict)

    def error(self, location: Location, message: str, remedy: str = "") -> InputError:
        return InputError(self.document.problem(location, message, remedy))

    def past_limit(self, location: Location, message: str, remedy: str) -> LimitError:
        return LimitError(self.document.problem(location, message, remedy))

    def has_block(self, name: str, location: Location) -> bool:
        """An unknown name is noted, not raised, so that one pass finds them all."""
        if name in self.keys.blocks:
            self.used.add(name)
        elif location not in self.unknown:
            remedy = suggestion(name, self.keys.blocks) if len(self.unknown) < _MOST_SUGGESTIONS else ""
            message = f"there is no block {quoted(name)}"
            self.unknown[location] = self.document.problem(location, message, remedy or "Add it to 'blocks'.")
        return name in self.keys.blocks


def read_model(path: PathLike, resolver: Resolver, mttr: float | None) -> ModelFile:
    document = read_yaml(path)
    resolver.inputs.append(document.file)
    _check_shape(document)
    keys = validated(document, ModelKeys)
    if starred := [name for name in keys.blocks if "*" in name]:
        message = f"the name {quoted(starred[0])} has a '*', which stands for copies"
        raise InputError(document.problem(("blocks", starred[0]), message, "Ask for copies where the block is used."))
    plain = {name: block for name, block in keys.blocks.items() if block.plain}
    components = {
        name: with_default_repair(component, mttr)
        for name, component in resolver.components(plain, document, ("blocks",)).items()
    }
    return ModelFile(document, keys, components)


def with_default_repair(component: Component, mttr: float | None) -> Component:
    return component if component.fixed or component.mttr else replace(component, mttr=mttr)


def _check_shape(document: YamlFile) -> None:
    if isinstance(document.data, dict) and "gates" in document.data:
        remedy = "Use `relcli fta`, or make it a block with 'fault_tree: FILE'."
        raise InputError(document.problem(("gates",), "this is a fault tree", remedy))
    if len(deepest := max(document.lines, key=len, default=())) > 3 * MAX_NESTING:
        raise LimitError(document.problem(deepest, f"nested more than {MAX_NESTING} deep", "Flatten it."))
