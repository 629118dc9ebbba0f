"""`relcli.life_interference`: the chance that stress exceeds strength."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy import special

from relcli._errors import InputError, Problem
from relcli.life.arguments import Arguments, Number
from relcli.life.distribution import Distribution, Model, parse_model

DEFAULT_SIGMAS = 3.0

# Normal scores out to where a double's tail ends.
_SCORES = np.linspace(-37, 37, 74_001)


@dataclass(frozen=True, eq=False)
class Interference:
    """`stress` and `strength` each hold a distribution's name, parameters, mean and sd.

    `safety_factor` is (mean strength - n·sd) / (mean stress + n·sd). A factor is None unless its stress is positive.
    """

    stress: dict[str, object]
    strength: dict[str, object]
    failure_probability: float
    reliability: float
    safety_margin: float
    safety_factor: float | None
    mean_safety_factor: float | None
    peak_safety_factor: float | None
    stress_sigmas: float
    strength_sigmas: float
    solved: bool
    _stress: Distribution = field(repr=False)
    _strength: Distribution = field(repr=False)


def life_interference(
    stress: str,
    strength: str,
    *,
    stress_sigmas: Number = DEFAULT_SIGMAS,
    strength_sigmas: Number = DEFAULT_SIGMAS,
    safety_factor: Number | None = None,
) -> Interference:
    """Stress against an independent strength, each written like "normal:mean=3000,sd=400".

    With `safety_factor`, the strength is "normal:sd=..." and the mean that gives that factor is found.
    """
    arguments = Arguments()
    load_model = parse_model("--stress", stress, arguments)
    capacity_model = parse_model("--strength", strength, arguments)
    above = arguments.number("--stress-sigmas", stress_sigmas, low=0, high=100)
    below = arguments.number("--strength-sigmas", strength_sigmas, low=0, high=100)
    wanted = arguments.positive("--safety-factor", safety_factor)
    arguments.check()
    if wanted and (capacity_model.family.name != "normal" or capacity_model.missing != ["mean"]):
        arguments.refuse("--safety-factor finds the mean of a normal strength", "Write --strength normal:sd=...")
    whole = {"--stress": load_model} if wanted else {"--stress": load_model, "--strength": capacity_model}
    for flag, model in whole.items():
        if model.missing:
            arguments.refuse(f"{flag} lacks its {' and '.join(model.missing)}", f"Write {model.example}")
    arguments.check()
    load = load_model.distribution()
    peak = load.mean + above * load.deviation
    if wanted:
        if not 0 < peak < math.inf:
            raise InputError(Problem("a safety factor needs a peak stress above zero", "Check --stress."))
        mean = wanted * peak + below * capacity_model.given["sd"]
        capacity_model = Model(capacity_model.family, capacity_model.given | {"mean": mean})
    capacity = capacity_model.distribution()
    failure, reliability = _chances(load, capacity)
    return Interference(
        stress=_described(load),
        strength=_described(capacity),
        failure_probability=failure,
        reliability=reliability,
        safety_margin=(capacity.mean - load.mean) / math.hypot(load.deviation, capacity.deviation),
        safety_factor=(capacity.mean - below * capacity.deviation) / peak if peak > 0 else None,
        mean_safety_factor=capacity.mean / load.mean if load.mean > 0 else None,
        peak_safety_factor=capacity.mean / peak if peak > 0 else None,
        stress_sigmas=above,
        strength_sigmas=below,
        solved=bool(wanted),
        _stress=load,
        _strength=capacity,
    )


def _chances(stress: Distribution, strength: Distribution) -> tuple[float, float]:
    """Of failure and of survival, each summed apart so that neither is lost beside 1.

    The sum runs over the normal scores of one distribution: that across which the other changes more gently.
    """
    weights = np.exp(-(_SCORES**2) / 2)
    weights /= weights.sum()
    hazards = -special.log_ndtr(-_SCORES)
    weaker = strength.cumulative_hazard(stress.time_at(hazards))
    gentler = stress.cumulative_hazard(strength.time_at(hazards))
    sums = (-np.expm1(-weaker), np.exp(-weaker)), (np.exp(-gentler), -np.expm1(-gentler))
    fails, holds = min(sums, key=lambda pair: _roughness(pair[0] * weights))
    return min(float(fails @ weights), 1.0), min(float(holds @ weights), 1.0)


def _roughness(terms: np.ndarray) -> float:
    return float(np.abs(np.diff(terms, 2)).max() / terms.sum()) if terms.any() else math.inf


def _described(distribution: Distribution) -> dict[str, object]:
    return {
        "distribution": distribution.family.name,
        "parameters": distribution.parameters,
        "mean": distribution.mean,
        "sd": distribution.deviation,
    }
