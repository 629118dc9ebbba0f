"""The variables of a plant as they are gathered, with the limits on their number."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple

from relcli.files.yaml_file import Location
from relcli.system.blocks.component import Component
from relcli.system.logic.formula import Formula, FormulaGraph
from relcli.system.model.common_cause import Split, common_causes
from relcli.system.model.files import ModelFile
from relcli.system.model.outline import Outline
from relcli.system.model.plant import Gate

if TYPE_CHECKING:
    from relcli.system.states.chain_item import ChainItem

MAX_ITEMS = 10_000
MAX_TERMS = 50_000


class Built(NamedTuple):
    """`down` is true while it is. `number` is the variable of a plain block."""

    down: Formula
    outline: Outline
    number: int | None = None


class Namespace:
    """A model file in one role: the main model, or one block's `model`. Its shared blocks exist once."""

    def __init__(self, file: ModelFile, prefix: str) -> None:
        self.file = file
        self.splits: dict[str, Split] = common_causes(file)
        self.causes: dict[str, int] = {}
        self.included: dict[str, Namespace] = {}
        self.numbers: dict[str, list[int]] = {}
        self.shared = Scope(self, prefix)


@dataclass(frozen=True, eq=False)
class Scope:
    """Within a scope, the same name is the same item. Each copy of a block starts a new one."""

    namespace: Namespace
    prefix: str
    items: dict[str, Built] = field(default_factory=dict)

    @property
    def file(self) -> ModelFile:
        return self.namespace.file


class Assembly:
    def __init__(self) -> None:
        self.graph = FormulaGraph()
        self.variables: list[Component | ChainItem | Gate] = []
        self.twins: dict[tuple[int, ...], None] = {}
        self._gates: dict[Gate, Formula] = {}
        self._terms = 0

    def count(self, file: ModelFile, location: Location, terms: int = 1) -> None:
        self._terms += terms
        if len(self.variables) > MAX_ITEMS:
            raise too_many_items(file, location)
        if self._terms > MAX_TERMS:
            message = f"with its copies, the diagram has more than {MAX_TERMS:,} terms"
            raise file.past_limit(location, message, "Use fewer copies of copies.")

    def add(self, variable: Component | ChainItem | Gate) -> int:
        self.variables.append(variable)
        return len(self.variables) - 1

    def gate(self, gate: Gate) -> Formula:
        """The same gate over the same items, as in two phases, is one gate."""
        if gate not in self._gates:
            self._gates[gate] = self.graph.variable(self.add(gate))
        return self._gates[gate]

    def component(self, namespace: Namespace, name: str, label: str) -> tuple[Formula, int]:
        """One more item of a plain block: when it is down, and its own variable."""
        own, numbers = namespace.file.components[name], []
        if split := namespace.splits.get(name):
            own, cause = split.own, split.common.name
            if cause not in namespace.causes:
                namespace.causes[cause] = self.add(replace(split.common, name=namespace.shared.prefix + cause))
            numbers.append(namespace.causes[cause])
        numbers.append(self.add(replace(own, name=label)))
        namespace.numbers.setdefault(name, []).extend(numbers)
        return self.graph.any_of(map(self.graph.variable, numbers)), numbers[-1]


def too_many_items(file: ModelFile, location: Location) -> Exception:
    remedy = "Give like items in series as one block with their total rate."
    return file.past_limit(location, f"with its copies, the model has more than {MAX_ITEMS:,} items", remedy)
