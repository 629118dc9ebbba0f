"""The named things of an Open-PSA model, and which of them a name means where it is used."""

from __future__ import annotations

from typing import NamedTuple

from relcli._errors import InputError, LimitError, Problem, quoted
from relcli.system.fault_tree.checks import unknown_names
from relcli.system.fault_tree.open_psa.elements import Element
from relcli.system.fault_tree.tree import Place

MAX_COMPONENT_DEPTH = 100

_DATA = ("define-basic-event", "define-house-event", "define-parameter")
_IN_TREE = ("define-gate", "define-component", *_DATA)
_CONTENTS = {
    "opsa-mef": ("define-fault-tree", "model-data", *_IN_TREE),
    "define-fault-tree": _IN_TREE,
    "define-component": _IN_TREE,
    "model-data": _DATA,
}
_NOTES = ("label", "attributes")
_UNCONVERTED_UNITS = ("years", "years-1", "fit")
_REMEDIES = {
    "define-CCF-group": "Write each common cause as a basic event, in an OR gate with each member's own failure.",
    "include": "Name all the model's files on the command line instead.",
    "histogram": "Give its mean as a <float>.",
    **dict.fromkeys(
        ("define-event-tree", "define-initiating-event", "define-rule"),
        "Event trees are not analysed: keep the fault trees in files of their own.",
    ),
}


class Definition(NamedTuple):
    """`name` is unique in the model: a private one has its containers before it. `scope` is their path, as "a.b."."""

    name: str
    element: Element
    scope: str

    @property
    def label(self) -> str:
        return next((" ".join(child.text.split()) for child in self.element.children if child.tag == "label"), "")

    @property
    def content(self) -> list[Element]:
        return [child for child in self.element.children if child.tag not in _NOTES]


class Namespace:
    """Events share one; parameters have their own."""

    def __init__(self) -> None:
        self.named: dict[str, Definition] = {}
        self._by_path: dict[str, Definition] = {}
        self._unknown: list[tuple[str, Place]] = []

    def add(self, definition: Definition, path: str) -> Definition:
        """Returns the definition that has the name, which is an earlier one if there is a clash."""
        holder = self._by_path.setdefault(path, definition)
        return self.named.setdefault(definition.name, definition) if holder is definition else holder

    def find(self, reference: Element, scope: str) -> Definition | None:
        """A name is first sought in the container that uses it, then among public names and whole paths."""
        name = reference.attributes.get("name", "").strip()
        found = self._by_path.get(scope + name) or self.named.get(name) or self._by_path.get(name)
        while not found and scope:
            scope = scope[: scope.rfind(".", 0, -1) + 1]
            found = self._by_path.get(scope + name)
        if not found:
            self._unknown.append((name, reference.place))
        return found

    def unknown(self) -> list[Problem]:
        return list(unknown_names(self._unknown, self.named, "Define it, or name the file that does as well."))


class Definitions:
    def __init__(self, roots: list[Element]) -> None:
        self.events, self.parameters = Namespace(), Namespace()
        self.trees: list[str] = []
        self.problems: list[Problem] = []
        for root in roots:
            if root.tag != "opsa-mef":
                message = f"this is not an Open-PSA model: it starts with {quoted(root.tag)}"
                raise InputError(root.place.problem(message, "The outermost element must be <opsa-mef>."))
            self._gather(root, "", "public", 0)

    def fault(self, element: Element, message: str, remedy: str) -> None:
        self.problems.append(element.place.problem(message, remedy))

    def refuse(self, element: Element, where: str) -> None:
        remedy = _REMEDIES.get(element.tag, "Check its spelling and its place, or write the model without it.")
        self.fault(element, f"<{element.tag[:60]}> is not supported {where}", remedy)

    def check(self, element: Element, *allowed: str, leaf: bool = False) -> None:
        """Nothing on an element is passed over: not an attribute, nor text, nor what a `leaf` holds."""
        for attribute, value in element.attributes.items():
            if attribute not in allowed and "}" not in attribute:
                message = f"the attribute {quoted(attribute)} of <{element.tag}> is not supported"
                self.fault(element, message, f"It takes: {', '.join(allowed)}." if allowed else "Remove it.")
            elif attribute == "unit" and value in _UNCONVERTED_UNITS:
                # Tools differ on whether a unit converts the value or only annotates it.
                self.fault(element, f"the unit {quoted(value)} is not supported", "Give it in hours, or per hour.")
        if element.text:
            self.fault(element, f"<{element.tag}> holds the text {quoted(element.text.strip())}", "Remove it.")
        if leaf and element.children:
            self.refuse(element.children[0], f"in <{element.tag}>")

    def _gather(self, container: Element, scope: str, role: str, depth: int) -> None:
        if depth > MAX_COMPONENT_DEPTH:
            message = f"components are nested more than {MAX_COMPONENT_DEPTH} deep"
            raise LimitError(container.place.problem(message, "Flatten them."))
        self.check(container, "name", "role")
        for element in container.children:
            name, own_role = element.attributes.get("name", "").strip(), element.attributes.get("role", role)
            if element.tag in _NOTES:
                continue
            if element.tag not in _CONTENTS[container.tag]:
                self.refuse(element, f"in <{container.tag}>")
            elif element.tag == "model-data":
                self._gather(element, scope, role, depth + 1)
            elif not name:
                self.fault(element, f"<{element.tag}> has no name", 'Add name="...".')
            elif own_role not in ("public", "private"):
                self.fault(element, f"{quoted(own_role)} is not a role", "Write 'public' or 'private'.")
            elif element.tag in _CONTENTS:
                self.trees += [name] if element.tag == "define-fault-tree" else []
                self._gather(element, f"{scope}{name}.", own_role, depth + 1)
            else:
                self._define(Definition(scope + name if own_role == "private" else name, element, scope), scope + name)

    def _define(self, definition: Definition, path: str) -> None:
        element = definition.element
        is_parameter = element.tag == "define-parameter"
        self.check(element, "name", "role", *(["unit"] if is_parameter else []))
        holder = (self.parameters if is_parameter else self.events).add(definition, path).element
        if holder is not element:
            where = f"on line {holder.line}" + (f" of {holder.file}" if holder.file != element.file else "")
            self.fault(element, f"{quoted(definition.name)} is already defined {where}", "Keep one of the two.")
