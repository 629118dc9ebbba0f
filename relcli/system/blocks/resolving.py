"""From the keys of blocks to components, rating each BOM once."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import InputFile
from relcli.files.yaml_file import Location, YamlFile
from relcli.numerics.lifetimes import Exponential, Fixed, Gamma, Life, Lognormal, Normal, Weibull
from relcli.profile.options import Options, refuse_unknown
from relcli.system.blocks.component import Component
from relcli.system.blocks.definition import BlockKeys
from relcli.system.blocks.fields import MIN_RATE_PER_H

if TYPE_CHECKING:
    from relcli.prediction.workings import Workings


class Resolver:
    """Keeps what a result must report: the files read, the warnings, and whether every BOM was fully rated.

    `options` apply to each BOM, unless its block says otherwise.
    """

    def __init__(self, options: Options | None = None) -> None:
        self.options: Options = options or {}
        refuse_unknown(self.options)
        self.inputs: list[InputFile] = []
        self.warnings: list[str] = []
        self.complete = True
        self._rated: dict[str, Workings] = {}

    def components(
        self, definitions: Mapping[str, BlockKeys], document: YamlFile, location: Location
    ) -> dict[str, Component]:
        """Those of a mapping at `location`, such as ("blocks",). The faults of all are raised together."""
        components, problems = {}, list[Problem]()
        for name, keys in definitions.items():
            try:
                components[name] = self.component(name, keys, document, (*location, name))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*dict.fromkeys(problems))
        return components

    def component(self, name: str, keys: BlockKeys, document: YamlFile, location: Location) -> Component:
        mttr = None if keys.mttr == "bom" else keys.mttr
        if keys.bom is None:
            life = _given_life(keys)
            if isinstance(life, Exponential) and 0 < life.rate < MIN_RATE_PER_H:
                message = f"the rate is below {MIN_RATE_PER_H:g} per hour"
                raise InputError(document.problem(location, message, "Write 0 for what never fails."))
            return Component(name, life, mttr, keys.proof_test, keys.first_test, _described(life))
        from relcli.system.blocks.bom_rates import bom_rate

        rate = bom_rate(self._workings(keys, document, location), keys, document, location)
        if rate.unrated:
            self.complete = False
            self.warnings.append(f"{quoted(name)} leaves out {_lines(rate.unrated, 'unrated')} of {rate.source}.")
        if rate.overstressed:
            self.warnings.append(f"{quoted(name)} has {_lines(rate.overstressed, 'overstressed')} in {rate.source}.")
        mttr = rate.mttr or None if keys.mttr == "bom" else mttr
        life = Exponential(rate.fit / 1e9)
        return Component(name, life, mttr, keys.proof_test, keys.first_test, rate.source, not rate.unrated)

    def idle_options(self, *used_elsewhere: str) -> list[str]:
        """A warning, if there are options for BOMs but no BOM has been rated."""
        idle = [key for key, value in self.options.items() if value is not None and key not in used_elsewhere]
        if self._rated or not idle:
            return []
        return [f"Nothing takes its rate from a BOM, so {', '.join(idle)} changes nothing."]

    def _workings(self, keys: BlockKeys, document: YamlFile, location: Location) -> Workings:
        from relcli.prediction.workings import load_design, rate_design

        boms = [path_from(document, name) for name in keys.bom or ()]
        own: dict[str, Any] = {key: getattr(keys, key) for key in ("method", "environment", "temperature")}
        own["profile"] = keys.profile and path_from(document, keys.profile)
        options = {**self.options, **{key: value for key, value in own.items() if value is not None}}
        if (identity := repr((boms, options))) not in self._rated:
            try:
                workings = rate_design(load_design(boms, cast(Options, options)))
            except InputError as error:
                place = document.problem((*location, "bom"), "this block's BOM can't be rated", "See below.")
                raise type(error)(place, *error.problems) from None
            self._rated[identity] = workings
            self.inputs += workings.inputs
            self.warnings += workings.design.parts.warnings
        return self._rated[identity]


def path_from(document: YamlFile, name: str) -> Path:
    """A file that a model names. The path starts from the model's folder, and is never standard input."""
    # Unlike Path's own, this leaves an unknown user's ~ alone.
    path = document.folder / os.path.expanduser(name.replace("\\", "/").replace("\0", ""))  # noqa: PTH111
    return path.absolute() if str(path) == "-" else path


def _given_life(keys: BlockKeys) -> Life:
    if keys.weibull:
        return Weibull(keys.weibull.shape, keys.weibull.scale, keys.weibull.location)
    if keys.lognormal:
        return Lognormal(keys.lognormal.median or math.exp(keys.lognormal.mu or 0), keys.lognormal.sigma)
    if keys.normal:
        return Normal(keys.normal.mean, keys.normal.sd)
    if keys.gamma:
        return Gamma(keys.gamma.shape, keys.gamma.scale)
    if keys.reliability is not None:
        return Fixed(keys.reliability, _complement(keys.reliability))
    if keys.probability is not None:
        return Fixed(_complement(keys.probability), keys.probability)
    if mean_life := keys.mtbf or keys.mttf:
        return Exponential(1 / mean_life)
    return Exponential((keys.fit or 0) / 1e9 + (keys.fpmh or 0) / 1e6 + (keys.rate or 0))


def _complement(probability: float) -> float:
    """Of the number as it was written, so that 0.999999999 leaves 1e-9 and not 9.9999997e-10."""
    return float(1 - Decimal(repr(probability)))


def _described(life: Life) -> str:
    match life:
        case Weibull(shape, scale, location):
            return f"Weibull, shape {shape:g}, scale {scale:g} h" + (f", from {location:g} h" if location else "")
        case Lognormal(median, sigma):
            return f"lognormal, median {median:g} h, sigma {sigma:g}"
        case Normal(centre, sd):
            return f"normal, mean {centre:g} h, sd {sd:g} h"
        case Gamma(shape, scale):
            return f"gamma, shape {shape:g}, scale {scale:g} h"
        case Fixed(up, down):
            return f"fixed, fails with {down:.6g}" if down < 1e-4 else f"fixed, works with {up:.6g}"
    return "given rate"


def _lines(count: int, kind: str) -> str:
    return f"{count:,} {kind} line{'s' * (count != 1)}"
