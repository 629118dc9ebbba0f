"""A fault tree from Open-PSA files. What relcli can't analyse is refused by name and line."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import count

from relcli._errors import quoted
from relcli.files.source import Source
from relcli.system.fault_tree.checks import checked
from relcli.system.fault_tree.expressions import NUMBER
from relcli.system.fault_tree.open_psa.definitions import Definition, Definitions
from relcli.system.fault_tree.open_psa.elements import Element, parse
from relcli.system.fault_tree.open_psa.stochastic import BOOLEANS, ExpressionReader
from relcli.system.fault_tree.tree import BasicEvent, Connective, FaultTree, Gate, HouseEvent

_REFERENCES = ("gate", "basic-event", "house-event", "event")
_CONNECTIVES = {
    "atleast": Connective.AT_LEAST,
    **{tag: Connective(tag) for tag in ("and", "or", "not", "xor", "nand", "nor", "iff", "imply", "cardinality")},
}
_BOUNDS = {"atleast": ("min",), "cardinality": ("min", "max")}
_COUNT = re.compile(r"\s*\+?[0-9]{1,9}\s*")


def open_psa_tree(sources: Sequence[Source], means: bool) -> FaultTree:
    definitions = Definitions([parse(source) for source in sources])
    # What was refused may define names, and to call those undefined would only hide the cause.
    all_read = not definitions.problems
    reader = _EventReader(definitions, ExpressionReader(definitions, means))
    for definition in definitions.events.named.values():
        reader.add(definition)
    deviates = reader.expressions.deviates
    tree = FaultTree(
        name=definitions.trees[0] if len(definitions.trees) == 1 else "",
        file=sources[0].name,
        gates=reader.gates,
        events=reader.events,
        houses=reader.houses,
        inputs=tuple(source.file for source in sources),
        warnings=(f"Each random deviate ({deviates:,} in all) is taken at its mean.",) if deviates else (),
    )
    unknown = [*definitions.events.unknown(), *definitions.parameters.unknown()] if all_read else []
    return checked(tree, [*definitions.problems, *unknown])


class _EventReader:
    def __init__(self, definitions: Definitions, expressions: ExpressionReader) -> None:
        self.gates: dict[str, Gate] = {}
        self.events: dict[str, BasicEvent] = {}
        self.houses: dict[str, HouseEvent] = {}
        self.expressions = expressions
        self._definitions = definitions

    def add(self, definition: Definition) -> None:
        name, element, _ = definition
        if element.tag == "define-basic-event":
            law = self.expressions.read(definition)
            self.events[name] = BasicEvent(name, law, element.place, definition.label)
            if law.operator == NUMBER and not 0 <= law.value <= 1:
                message = f"the probability of {quoted(name)} is {law.value:.10g}, which is outside 0 to 1"
                self._definitions.fault(definition.content[0], message, "Correct it; a rate goes in <exponential>.")
        elif element.tag == "define-house-event":
            self._house(definition)
        elif len(content := definition.content) == 1:
            self._gate(definition, content[0])
        else:
            message = f"the gate {quoted(name)} has {'more than one formula' if content else 'no formula'}"
            self._definitions.fault(element, message, "Give it one, such as <and> or <or> around its inputs.")

    def _house(self, definition: Definition) -> None:
        # The format makes a house event with no constant false.
        state = False
        for position, element in enumerate(definition.content):
            if element.tag == "constant" and not position:
                state = self._state(element)
            else:
                self._definitions.refuse(element, "here: a house event takes one <constant>")
        self.houses[definition.name] = HouseEvent(definition.name, state, definition.element.place, definition.label)

    def _state(self, constant: Element) -> bool:
        self._definitions.check(constant, "value", leaf=True)
        text = constant.attributes.get("value", "").strip()
        if text not in BOOLEANS:
            self._definitions.fault(constant, f"{quoted(text)} is no value for <constant>", "Write true or false.")
        return BOOLEANS.get(text, False)

    def _gate(self, definition: Definition, formula: Element) -> None:
        """Each formula within the gate's becomes a gate of its own, numbered after it."""
        formulas = [(definition.name, formula)]
        names = (f"{definition.name}/{number}" for number in count(1))
        for name, element in formulas:
            inputs = []
            for member in element.children if element.tag in _CONNECTIVES else [element]:
                if member.tag in _REFERENCES:
                    inputs.append(self._reference(member, definition.scope))
                    continue
                inner = next(each for each in names if each not in self._definitions.events.named)
                inputs.append(inner)
                self._nested(inner, member, formulas)
            nested = element is not formula
            place, label = (element.place, "") if nested else (definition.element.place, definition.label)
            connective = _CONNECTIVES.get(element.tag, Connective.OR)
            self.gates[name] = Gate(name, connective, tuple(inputs), place, label, *self._bounds(element), nested)

    def _nested(self, name: str, member: Element, formulas: list[tuple[str, Element]]) -> None:
        if member.tag in _CONNECTIVES:
            formulas.append((name, member))
        elif member.tag == "constant":
            self.houses[name] = HouseEvent(name, self._state(member), member.place, nested=True)
        else:
            self._definitions.refuse(member, "in a formula")

    def _bounds(self, element: Element) -> tuple[int, int]:
        wanted = _BOUNDS.get(element.tag, ())
        if element.tag in _CONNECTIVES:
            self._definitions.check(element, *wanted)
        bounds = [0, 0]
        for position, attribute in enumerate(wanted):
            if _COUNT.fullmatch(text := element.attributes.get(attribute, "")):
                bounds[position] = int(text)
            else:
                message = f"<{element.tag}> needs a whole number as its '{attribute}'"
                self._definitions.fault(element, message, f'Write as in {attribute}="2".')
        return bounds[0], bounds[1]

    def _reference(self, element: Element, scope: str) -> str:
        definitions = self._definitions
        if len(element.attributes) != 1 or element.children or element.text:
            definitions.check(element, "name", "type", leaf=True)
        found = definitions.events.find(element, scope)
        if not found:
            return element.attributes.get("name", "")
        wanted, actual = element.attributes.get("type", element.tag), found.element.tag.removeprefix("define-")
        if wanted not in ("event", actual):
            message = f"{quoted(found.name)} is a {actual}, not a {wanted[:60]}"
            definitions.fault(element, message, f"Refer to it with <{actual}> or <event>.")
        return found.name
