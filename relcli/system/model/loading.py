"""A model file as a plant, with all that a result must say of it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import PurePath
from typing import TYPE_CHECKING

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import InputFile, PathLike
from relcli.profile.options import Options
from relcli.system.blocks.component import Component
from relcli.system.blocks.resolving import Resolver
from relcli.system.logic.formula import FALSE
from relcli.system.model.assembly import Namespace
from relcli.system.model.building import Builder
from relcli.system.model.files import ModelFile
from relcli.system.model.includes import Includes
from relcli.system.model.keys import ModelKeys
from relcli.system.model.outline import Outline
from relcli.system.model.plant import Phase, Plant
from relcli.system.wording import listed_names

if TYPE_CHECKING:
    from relcli.system.states.chain_item import UpDownChain

MAX_PHASES = 100


@dataclass(frozen=True, eq=False)
class Model:
    """`outlines` has the diagram, or that of each phase. `blocks` are the plain ones that are used."""

    file: str
    name: str
    keys: ModelKeys
    plant: Plant
    outlines: tuple[Outline, ...]
    blocks: tuple[Component, ...]
    complete: bool
    inputs: tuple[InputFile, ...]
    warnings: tuple[str, ...]

    @property
    def own_chain(self) -> UpDownChain | None:
        """That of a model which is a Markov model or a Petri net."""
        return getattr(self.plant.variables[0], "states", None) if self.keys.markov or self.keys.petri else None


def load_model(path: PathLike, options: Options, mttr: float | None) -> Model:
    resolver = Resolver(options)
    includes = Includes(resolver, mttr)
    file = includes.file(path)
    name = file.keys.name or PurePath(file.document.name).name
    builder = Builder(includes)
    try:
        plant, outlines = _plant(builder, Namespace(file, ""), name)
    except InputError as error:
        raise type(error)(*_unknown_names(includes), *error.problems) from None
    if unknown := _unknown_names(includes):
        raise InputError(*unknown)
    for each in includes.files.values():
        if unused := [name for name in each.keys.blocks if name not in each.used]:
            includes.warn(each, ("blocks", unused[0]), f"nothing uses {listed_names(unused)}", "It is left out.")
    blocks = [
        block for each in includes.files.values() for block in each.components.values() if block.name in each.used
    ]
    resolver.warnings += resolver.idle_options("mttr", "mission_time")
    inputs, warnings = tuple(dict.fromkeys(resolver.inputs)), tuple(dict.fromkeys(resolver.warnings))
    return Model(
        file.document.name, name, file.keys, plant, outlines, tuple(blocks), resolver.complete, inputs, warnings
    )


def _unknown_names(includes: Includes) -> list[Problem]:
    return list(dict.fromkeys(problem for file in includes.files.values() for problem in file.unknown.values()))


def _plant(builder: Builder, namespace: Namespace, name: str) -> tuple[Plant, tuple[Outline, ...]]:
    file, assembly = namespace.file, builder.assembly
    if len(listed := file.keys.phases or []) > MAX_PHASES:
        raise file.past_limit(("phases",), f"there are more than {MAX_PHASES} phases", "Merge those that are alike.")
    built = [builder.phase(phase.system, namespace.shared, ("phases", at, "system")) for at, phase in enumerate(listed)]
    built = built or [builder.whole(namespace.shared, name)]
    phases = tuple(
        Phase(phase.name or str(at + 1), phase.duration, built[at].down, _ageing(namespace, phase.ageing, at))
        for at, phase in enumerate(listed)
    )
    repaired = sum(isinstance(each, Component) and each.mttr is not None for each in assembly.variables)
    crews = file.keys.crews if (file.keys.crews or repaired) < repaired else None
    failure = FALSE if phases else built[0].down
    plant = Plant(assembly.graph, tuple(assembly.variables), failure, tuple(assembly.twins), crews, phases)
    return plant, tuple(each.outline for each in built)


def _ageing(namespace: Namespace, factors: dict[str, float], phase: int) -> dict[int, float]:
    """A common cause ages as the fastest of its members does."""
    for name in factors:
        _check_ages(namespace.file, name, phase)
    speeds: dict[int, float] = {}
    for name, numbers in namespace.numbers.items():
        for number in numbers:
            speeds[number] = max(speeds.get(number, 0.0), factors.get(name, 1.0))
    return {number: speed for number, speed in speeds.items() if speed != 1}


def _check_ages(file: ModelFile, name: str, phase: int) -> None:
    location = ("phases", phase, "ageing", name)
    if file.has_block(name, location) and (name not in file.components or file.components[name].fixed):
        raise file.error(location, f"{quoted(name)} has no life of its own to speed up", "Name blocks that have one.")
