"""What must hold of a tree in either format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from relcli._errors import InputError, Problem, closest, quoted
from relcli.system.fault_tree.dependencies import CycleError, inputs_first
from relcli.system.fault_tree.tree import Connective, FaultTree, Gate, Place
from relcli.system.wording import cycle_text, listed_names

# Looking for the name that was meant is slow, so a file full of unknown names gets only some suggestions.
_MOST_NAMES_COMPARED = 20_000
_EXACT_INPUTS = {Connective.NOT: 1, Connective.IMPLY: 2}
_REPEATS_ARE_HARMLESS = (Connective.AND, Connective.OR, Connective.NAND, Connective.NOR, Connective.IMPLY)


def checked(tree: FaultTree, problems: Iterable[Problem]) -> FaultTree:
    """The tree with its warnings; or an InputError with the reader's `problems` and those found here."""
    faults = [*problems, *(fault for gate in tree.gates.values() for fault in _gate_faults(gate)), *_cycle(tree)]
    if not faults and not tree.gates:
        faults.append(Problem("there is no gate", "A fault tree needs at least one.", file=tree.file))
    if faults:
        raise InputError(*sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
    return replace(tree, warnings=(*tree.warnings, *_warnings(tree)))


def unknown_names(uses: Iterable[tuple[str, Place]], known: Collection[str], remedy: str) -> Iterator[Problem]:
    for count, (name, place) in enumerate(uses, 1):
        meant = closest(name, known) if count * len(known) <= _MOST_NAMES_COMPARED else None
        yield place.problem(f"{quoted(name)} is not defined", f"Did you mean '{meant}'?" if meant else remedy)


def _gate_faults(gate: Gate) -> Iterator[Problem]:
    count = len(gate.inputs)
    exact = _EXACT_INPUTS.get(gate.connective)
    if not count:
        yield gate.place.problem(f"the gate {quoted(gate.name)} has no inputs", "Give it some, or remove it.")
    elif exact and count != exact:
        message = f"the {gate.connective} gate {quoted(gate.name)} has {count} inputs"
        yield gate.place.problem(message, f"Give it {exact}.")
    elif gate.least > count:
        message = f"the gate {quoted(gate.name)} needs {gate.least:,} of only {count:,} inputs"
        yield gate.place.problem(message, "Lower the number, or add inputs.")
    elif gate.connective is Connective.CARDINALITY and gate.least > gate.most:
        yield gate.place.problem(f"the gate {quoted(gate.name)} has its min above its max", "Swap them.")
    elif gate.connective not in _REPEATS_ARE_HARMLESS and (name := _repeated(gate)):
        message = f"the {gate.connective} gate {quoted(gate.name)} has the input {quoted(name)} twice"
        yield gate.place.problem(message, "One name is one event: give a second item a name of its own.")


def _repeated(gate: Gate) -> str | None:
    return Counter(gate.inputs).most_common(1)[0][0] if len(set(gate.inputs)) < len(gate.inputs) else None


def _cycle(tree: FaultTree) -> Iterator[Problem]:
    gates = tree.gates
    try:
        inputs_first(gates, lambda name: filter(gates.__contains__, gates[name].inputs))
    except CycleError as cycle:
        names = [name for name in cycle.items if not gates[name].nested]
        message = f"the gates form a cycle: {cycle_text(names)}"
        yield gates[names[-1]].place.problem(message, "A gate can't be among its own causes: remove one link.")


def _warnings(tree: FaultTree) -> Iterator[str]:
    used = {name for gate in tree.gates.values() for name in gate.inputs}
    if unused := [name for name in (*tree.events, *tree.houses) if name not in used]:
        yield f"No gate uses {listed_names(unused)}."
    if repeating := [gate.name for gate in tree.gates.values() if _repeated(gate)]:
        yield f"An input is named twice, and is one event, in {listed_names(repeating)}."
