"""A fault tree as Open-PSA XML, in the plain connectives that every tool reads."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import count
from typing import Unpack
from xml.parsers import expat
from xml.sax.saxutils import escape

from relcli.files.source import PathLike
from relcli.files.writing import write_file
from relcli.profile.options import Options
from relcli.system.fault_tree.dependencies import inputs_first
from relcli.system.fault_tree.expressions import NUMBER, PARAMETER, Expression, number
from relcli.system.fault_tree.laws import as_expression, chances_at
from relcli.system.fault_tree.request import requested_tree
from relcli.system.fault_tree.tree import BasicEvent, Connective, FaultTree, Gate
from relcli.system.fault_tree.tree_logic import refuse_priority_ands, tree_logic
from relcli.system.wording import listed_names

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def export_open_psa(
    files: PathLike | Sequence[PathLike],
    target: PathLike,
    *,
    top: str | None = None,
    time: float | str | None = None,
    houses: Mapping[str, bool] | None = None,
    means: bool = False,
    **options: Unpack[Options],
) -> tuple[str, ...]:
    """Write all that is below the top gate to `target`, and return the warnings. The arguments are as for `fta`."""
    tree = requested_tree(files, time, houses, means, options)
    logic = tree_logic(tree, top)
    refuse_priority_ands(logic)
    laws, frozen = _laws(tree, logic.events)
    names = _identifiers(logic.formulas)
    lines = _Writer(tree, names, laws).lines(tree.name or logic.top)
    write_file(target, "".join(f"{line}\n" for line in lines).encode(), tree.inputs)
    warnings = list(tree.warnings)
    if frozen:
        when = "in the long run" if tree.mission_time is None else f"at {tree.mission_time:,g} h"
        warnings.append(f"Open-PSA has no law for {listed_names(frozen)}: each is written as its probability {when}.")
    if renamed := [name for name, new in names.items() if new != name and not _is_nested(tree, name)]:
        warnings.append(f"Open-PSA does not allow the names {listed_names(renamed)}: they are respelt.")
    return tuple(warnings)


def _laws(tree: FaultTree, events: Sequence[BasicEvent]) -> tuple[dict[str, Expression], list[str]]:
    """Each event's expression, and the events for which that is only their probability at the mission time."""
    laws = {event.name: law for event in events if (law := as_expression(event))}
    others = [event for event in events if event.name not in laws]
    chances = chances_at(others, tree.mission_time)
    frozen = {event.name: number(value) for event, value in zip(others, chances.down.tolist(), strict=True)}
    return laws | frozen, list(frozen)


def _is_nested(tree: FaultTree, name: str) -> bool:
    defined = tree.gates.get(name) or tree.houses.get(name)
    return bool(defined and defined.nested)


class _Writer:
    def __init__(self, tree: FaultTree, names: dict[str, str], laws: dict[str, Expression]) -> None:
        self._tree = tree
        self._names = names
        self._laws = laws
        parts = inputs_first(laws.values(), lambda each: each.operands)
        self._parameters = [part for part in parts if part.operator == PARAMETER]
        self._parameter_names = _identifiers(parameter.name for parameter in self._parameters)

    def lines(self, title: str) -> Iterator[str]:
        tree = self._tree
        yield '<?xml version="1.0" encoding="UTF-8"?>'
        if tree.mission_time is not None:
            yield f"<!-- The mission time is {tree.mission_time:.15g} hours. -->"
        yield "<opsa-mef>"
        yield f'  <define-fault-tree name="{_identifier(title)}">'
        for name in reversed(self._names):
            if gate := tree.gates.get(name):
                yield from _definition("gate", self._names[name], gate.label, self._formula(gate))
        yield "  </define-fault-tree>"
        yield "  <model-data>"
        for name, identifier in self._names.items():
            if event := tree.events.get(name):
                yield from _definition("basic-event", identifier, event.label, self._expression(self._laws[name]))
            elif house := tree.houses.get(name):
                yield from _definition("house-event", identifier, house.label, _constant(house.state))
        for parameter in self._parameters:
            identifier = self._parameter_names[parameter.name]
            yield from _definition("parameter", identifier, "", self._expression(parameter.operands[0]))
        yield "  </model-data>"
        yield "</opsa-mef>"

    def _formula(self, gate: Gate) -> str:
        inputs = [self._reference(name) for name in gate.inputs]
        match gate.connective:
            case Connective.OR:
                return _joined("or", inputs)
            case Connective.NOT | Connective.NOR:
                return _not(_joined("or", inputs))
            case Connective.NAND:
                return _not(_joined("and", inputs))
            case Connective.AT_LEAST:
                return _at_least(gate.least, inputs)
            case Connective.CARDINALITY:
                return _joined("and", [_at_least(gate.least, inputs), _not(_at_least(gate.most + 1, inputs))])
            case Connective.XOR:
                return _xor(inputs)
            case Connective.IFF:
                return _xor(inputs) if len(inputs) % 2 else _not(_xor(inputs))
            case Connective.IMPLY:
                return _joined("or", [_not(inputs[0]), inputs[1]])
        return _joined("and", inputs)

    def _reference(self, name: str) -> str:
        tag = "gate" if name in self._tree.gates else "basic-event" if name in self._tree.events else "house-event"
        return f'<{tag} name="{self._names[name]}"/>'

    def _expression(self, expression: Expression) -> str:
        texts: dict[Expression, str] = {}
        for part in inputs_first([expression], lambda each: () if each.operator == PARAMETER else each.operands):
            if part.operator == NUMBER:
                texts[part] = f'<float value="{float(part.value)!r}"/>'
            elif part.operator == PARAMETER:
                texts[part] = f'<parameter name="{self._parameter_names[part.name]}"/>'
            else:
                operands = [texts[operand] for operand in part.operands]
                if part.operator == "switch":
                    cases = zip(operands[:-1:2], operands[1::2], strict=True)
                    operands = [*(_element("case", case) for case in cases), operands[-1]]
                texts[part] = _element(part.operator, operands)
        return texts[expression]


def _definition(kind: str, identifier: str, label: str, content: str) -> Iterator[str]:
    yield f'    <define-{kind} name="{identifier}">'
    if text := _NOT_IN_XML.sub(" ", label).strip():
        yield f"      <label>{escape(text)}</label>"
    yield f"      {content}"
    yield f"    </define-{kind}>"


def _element(tag: str, members: Sequence[str]) -> str:
    return f"<{tag}>{''.join(members)}</{tag}>" if members else f"<{tag}/>"


def _joined(tag: str, inputs: list[str]) -> str:
    distinct = list(dict.fromkeys(inputs))
    return _element(tag, distinct) if distinct[1:] else distinct[0]


def _not(formula: str) -> str:
    return _element("not", [formula])


def _constant(state: bool) -> str:
    return f'<constant value="{str(state).lower()}"/>'


def _xor(inputs: list[str]) -> str:
    half = len(inputs) // 2
    return _element("xor", [_xor(inputs[:half]), _xor(inputs[half:])]) if half else inputs[0]


def _at_least(need: int, inputs: list[str]) -> str:
    if not 0 < need <= len(inputs):
        return _constant(need <= 0)
    if need in (1, len(inputs)):
        return _joined("or" if need == 1 else "and", inputs)
    return f'<atleast min="{need}">{"".join(inputs)}</atleast>'


def _identifiers(names: Iterable[str]) -> dict[str, str]:
    """A distinct identifier for each name. Names that are identifiers already stay as they are."""
    identifiers = {name: _identifier(name) for name in names}
    taken = {name for name, identifier in identifiers.items() if name == identifier}
    numbers = count(2)
    for name, identifier in identifiers.items():
        if name != identifier:
            while identifiers[name] in taken:
                identifiers[name] = f"{identifier}_{next(numbers)}"
            taken.add(identifiers[name])
    return identifiers


def _identifier(name: str) -> str:
    """An XML name with no dot, and with hyphens only singly and inside."""
    text = "".join(each if each in "-0123456789" or _is_letter(each) else "_" for each in name)
    text = re.sub(r"^-|-$|-(?=-)", "_", text)
    return text if text and not text[0].isdigit() else f"_{text}"


@cache
def _is_letter(character: str) -> bool:
    """As XML has it, which is narrower than Unicode."""
    try:
        return character.isalpha() and bool(expat.ParserCreate().Parse(f"<{character}/>", True))
    except expat.ExpatError:
        return False
