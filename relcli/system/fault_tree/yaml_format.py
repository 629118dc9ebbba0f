"""A fault tree in YAML. Its basic events have the keys of a diagram's blocks."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Discriminator, Field, StrictBool, StrictInt, Tag, model_validator

from relcli._errors import Problem, quoted
from relcli.files.validation import Section, validated
from relcli.files.yaml_file import Location, YamlFile
from relcli.system.blocks.definition import BlockKeys
from relcli.system.blocks.fields import Duration, Name
from relcli.system.blocks.resolving import Resolver
from relcli.system.fault_tree.checks import checked, unknown_names
from relcli.system.fault_tree.tree import BasicEvent, Connective, FaultTree, Gate, HouseEvent, Place


def _name_or_gate(value: Any) -> str:
    return "(gate)" if isinstance(value, dict) else "(name)"


def _bare_probability(value: Any) -> Any:
    return {"probability": value} if isinstance(value, int | float | str) else value


def _only_input(value: Any) -> Any:
    """`not: [a]` is as natural as `not: a`, since the other gates take lists."""
    if isinstance(value, list) and len(value) != 1:
        raise ValueError(f"it has {len(value)} inputs. Give it one, which may be an 'and' or an 'or'.")
    return value[0] if isinstance(value, list) else value


def _bare_state(value: Any) -> Any:
    return value if isinstance(value, dict) else {"state": value}


Input = Annotated[
    Annotated[Name, Tag("(name)")] | Annotated["GateKeys", Tag("(gate)")],
    Discriminator(_name_or_gate),
]


class AtLeastKeys(Section):
    need: StrictInt = Field(ge=1, description="How many of the inputs must occur")
    of: list[Input]


class InhibitKeys(Section):
    input: Input
    condition: Input


class GateKeys(Section):
    description: str = ""
    and_: list[Input] | None = Field(None, alias="and")
    or_: list[Input] | None = Field(None, alias="or")
    at_least: AtLeastKeys | None = None
    not_: Annotated[Input, BeforeValidator(_only_input)] | None = Field(None, alias="not")
    xor: list[Input] | None = Field(None, description="One of two inputs, but not both")
    inhibit: InhibitKeys | None = None
    priority_and: list[Input] | None = Field(None, description="All, in this order. Needs `relcli system`")

    def given(self) -> dict[Connective, Any]:
        fields = type(self).model_fields.items()
        values = {field.alias or name: getattr(self, name) for name, field in fields if name != "description"}
        return {Connective(key): value for key, value in values.items() if value is not None}

    @model_validator(mode="after")
    def _one_connective(self) -> Self:
        given = list(self.given())
        if not given:
            raise ValueError("the gate has no type. Give one of: and, or, at_least, not, xor, inhibit, priority_and.")
        if len(given) > 1:
            raise ValueError(f"the gate is both '{given[0]}' and '{given[1]}'. Nest one in the other.")
        if self.xor and len(self.xor) != 2:
            # Some tools take more inputs to mean an odd number, and others exactly one.
            raise ValueError("'xor' takes two inputs. Nest xor gates for an odd number of more.")
        return self


class HouseKeys(Section):
    state: StrictBool
    description: str = ""


Event = Annotated[BlockKeys, BeforeValidator(_bare_probability, json_schema_input_type=BlockKeys | float | str)]
House = Annotated[HouseKeys, BeforeValidator(_bare_state, json_schema_input_type=HouseKeys | bool)]


class TreeKeys(Section):
    name: str = ""
    top: Name | None = Field(None, description="Needed if several gates feed no other")
    mission_time: Duration | None = Field(None, description="Hours; --time overrules it")
    events: dict[str, Event] = Field(default_factory=dict)
    house_events: dict[str, House] = Field(default_factory=dict)
    gates: dict[str, GateKeys]


def yaml_tree(document: YamlFile, resolver: Resolver) -> FaultTree:
    keys = validated(document, TreeKeys)
    reader = _GateReader(document, keys)
    for name, gate in keys.gates.items():
        reader.add(name, gate, ("gates", name))
    warned = len(resolver.warnings)
    components = resolver.components(keys.events, document, ("events",))
    tree = FaultTree(
        name=keys.name,
        file=document.name,
        gates=reader.gates,
        events={
            name: BasicEvent(name, components[name], reader.place(("events", name)), event.description)
            for name, event in keys.events.items()
        },
        houses={
            name: HouseEvent(name, house.state, reader.place(("house_events", name)), house.description)
            for name, house in keys.house_events.items()
        },
        inputs=(document.file, *resolver.inputs),
        warnings=tuple(resolver.warnings[warned:]),
        top=keys.top,
        mission_time=keys.mission_time,
        complete=all(component.complete for component in components.values()),
    )
    return checked(tree, reader.problems())


class _GateReader:
    def __init__(self, document: YamlFile, keys: TreeKeys) -> None:
        self.gates: dict[str, Gate] = {}
        self._document = document
        self._keys = keys
        self._names = dict.fromkeys((*keys.gates, *keys.events, *keys.house_events))
        self._unknown: list[tuple[str, Place]] = []

    def place(self, location: Location) -> Place:
        return Place(self._document.name, self._document.problem(location, "").line)

    def add(self, name: str, keys: GateKeys, location: Location, nested: bool = False) -> None:
        ((connective, content),) = keys.given().items()
        inputs = []
        for position, (steps, member) in enumerate(_members(content), 1):
            where = (*location, str(connective), *steps)
            if isinstance(member, GateKeys):
                inner = f"{name}/{position}"
                while inner in self._names:
                    inner += "'"
                self.add(inner, member, where, nested=True)
                inputs.append(inner)
            else:
                inputs.append(member)
                if member not in self._names:
                    self._unknown.append((member, self.place(where)))
        least = content.need if isinstance(content, AtLeastKeys) else 0
        self.gates[name] = Gate(
            name, connective, tuple(inputs), self.place(location), keys.description, least, 0, nested
        )

    def problems(self) -> list[Problem]:
        keys = self._keys
        problems = list(unknown_names(self._unknown, self._names, "Add it to 'events' or 'gates'."))
        if keys.top is not None and keys.top not in keys.gates:
            problems += unknown_names([(keys.top, self.place(("top",)))], keys.gates, "The top must be a gate.")
        sections: dict[str, str] = {}
        for section in ("events", "house_events", "gates"):
            for name in getattr(keys, section):
                if sections.setdefault(name, section) != section:
                    message = f"{quoted(name)} is also in '{sections[name]}'"
                    problems.append(self._document.problem((section, name), message, "Rename one of the two."))
        return problems


def _members(content: Any) -> list[tuple[Location, str | GateKeys]]:
    """A gate's inputs, each with its keys below the gate's type."""
    if isinstance(content, AtLeastKeys):
        return [(("of", index), member) for index, member in enumerate(content.of)]
    if isinstance(content, InhibitKeys):
        return [(("input",), content.input), (("condition",), content.condition)]
    if isinstance(content, list):
        return [((index,), member) for index, member in enumerate(content)]
    return [((), content)]
