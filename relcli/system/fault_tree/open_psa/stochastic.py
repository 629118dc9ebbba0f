"""The expressions of basic events and parameters."""

from __future__ import annotations

import math

from relcli._errors import quoted
from relcli.system.fault_tree.dependencies import CycleError, inputs_first
from relcli.system.fault_tree.expressions import DEVIATES, MISSION_TIME, OPERATORS, PARAMETER, Expression, number
from relcli.system.fault_tree.open_psa.definitions import Definition, Definitions
from relcli.system.fault_tree.open_psa.elements import Element
from relcli.system.wording import cycle_text

BOOLEANS = {"true": True, "1": True, "false": False, "0": False}

_CONSTANTS = ("float", "int", "bool")


class ExpressionReader:
    """After a fault, which goes to the definitions' problems, it reads on with 0 in that place."""

    def __init__(self, definitions: Definitions, means: bool) -> None:
        self.deviates = 0
        self._definitions = definitions
        self._means = means
        named = definitions.parameters.named
        self._parameters = {name: Expression(PARAMETER, name=name) for name in named}
        for name, parameter in self._parameters.items():
            parameter.operands = (self.read(named[name]),)
        try:
            inputs_first(self._parameters.values(), lambda each: each.operands)
        except CycleError as cycle:
            names = [each.name for each in cycle.items if each.name]
            message = f"the parameters form a cycle: {cycle_text(names)}"
            definitions.fault(named[names[-1]].element, message, "Give one of them a value.")

    def read(self, definition: Definition) -> Expression:
        content = definition.content
        if len(content) != 1:
            message = f"{quoted(definition.name)} has {'more than one value' if content else 'no value'}"
            return self._fault(definition.element, message, 'Give it one, such as <float value="0.01"/>.')
        if content[0].tag in _CONSTANTS:
            return self._constant(content[0])
        built: dict[Element, Expression] = {}
        for element in inputs_first(content, self._operands):
            operands = tuple(built[operand] for operand in self._operands(element))
            built[element] = self._expression(element, operands, definition.scope)
        return built[content[0]]

    def _operands(self, element: Element) -> list[Element]:
        if element.tag == "switch":
            return [each for child in element.children for each in (child.children if child.tag == "case" else [child])]
        return element.children if element.tag in OPERATORS and element.tag != PARAMETER else []

    def _expression(self, element: Element, operands: tuple[Expression, ...], scope: str) -> Expression:
        definitions, tag = self._definitions, element.tag
        if tag in _CONSTANTS:
            return self._constant(element)
        if tag == MISSION_TIME:
            definitions.check(element, "unit", leaf=True)
            return Expression(MISSION_TIME)
        if tag == PARAMETER:
            definitions.check(element, "name", "unit", leaf=True)
            found = definitions.parameters.find(element, scope)
            return self._parameters[found.name] if found else number(0)
        if tag not in OPERATORS:
            definitions.refuse(element, "in an expression")
            return number(0)
        definitions.check(element)
        if tag in DEVIATES and not self._means:
            message = f"<{tag}> is not supported, since uncertainty is not propagated"
            remedy = "To take each deviate at its mean, pass --means; in a system model, give the block 'means: true'."
            return self._fault(element, message, remedy)
        self.deviates += tag in DEVIATES
        if wanted := _wanted_operands(element, len(operands)):
            return self._fault(element, f"<{tag}> with {len(operands)} arguments is not supported", f"Give {wanted}.")
        return Expression(tag, operands)

    def _constant(self, element: Element) -> Expression:
        self._definitions.check(element, "value", leaf=True)
        text = element.attributes.get("value", "")
        try:
            value = float(BOOLEANS[text.strip()] if element.tag == "bool" else text)
        except (KeyError, ValueError):
            value = math.nan
        if math.isfinite(value) and "_" not in text and (element.tag != "int" or value.is_integer()):
            return number(value)
        example = {"float": "1.5e-3", "int": "2", "bool": "true"}[element.tag]
        return self._fault(
            element, f"{quoted(text)} is no value for <{element.tag}>", f'Write as in value="{example}".'
        )

    def _fault(self, element: Element, message: str, remedy: str) -> Expression:
        self._definitions.fault(element, message, remedy)
        return number(0)


def _wanted_operands(element: Element, count: int) -> str:
    """What the operator takes, if that is not what it has."""
    if element.tag == "switch":
        shapes = [len(child.children) if child.tag == "case" else None for child in element.children]
        return "" if shapes == [*[2] * (len(shapes) - 1), None] else "cases of a condition and a value, then a default"
    if element.tag == "lognormal-deviate":
        return "" if count in (2, 3) else "2 or 3"
    wanted = OPERATORS[element.tag].arity
    if wanted is None:
        return "" if count else "at least one"
    return "" if count == wanted else str(wanted)
