"""`relcli.allocate`: a system's target split over its units, which are in series."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.parts.labels import Numbers
from relcli.parts.quantities import FIT_HOURS
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.targets import split_targets, with_given_targets
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Workings
from relcli.profile.model import Limits
from relcli.profile.options import Boms, OptionsWithTargets
from relcli.profile.safety import AllocationKeys
from relcli.safety.basis import NO_UNIT, rate_warnings, some_of, with_arguments

# A rate that equals its budget must not miss it by rounding.
_TOLERANCE = 1e-12


@dataclass(frozen=True, eq=False)
class Allocation:
    """`budget_fit` is the system's, from the strictest `target`. The figures in `units` are for one copy.

    A margin is the share by which the failure rate may still rise; if negative, by which it must fall.
    """

    units: pd.DataFrame
    by: str
    target: str
    limit: float
    time_h: float
    budget_fit: float
    fit: float
    margin: float
    complete: bool
    warnings: tuple[str, ...]
    _prediction: Prediction = field(repr=False)


def allocate(
    bom: Boms = None,
    *,
    by: str | None = None,
    weights: Mapping[str, float] | str | None = None,
    **options: Unpack[OptionsWithTargets],
) -> Allocation:
    """Split the target "equal"ly, by "weight" or by predicted "rate". `weights` may be a text: "psu=2,cpu=1"."""
    targets, others = split_targets(options)
    prediction = predict(bom, **others)
    workings = prediction._workings
    profile = workings.settings.profile
    arguments = {"by": by or ("weight" if weights else None), "weights": _as_mapping(weights)}
    keys = with_arguments(AllocationKeys, profile.allocation, arguments)
    by = keys.by or ("weight" if keys.weights else "equal")
    if weights and by != "weight":
        raise InputError(Problem(f"weights have no use in a split by {quoted(by)}", "Leave out one of the two."))
    units = _units(workings)
    units["weight"] = _weights(by, units, keys.weights, workings, from_profile=not weights)
    copies, weight = units["copies"].to_numpy(), units["weight"].to_numpy()
    units["share"] = copies * weight / (copies @ weight)
    limits = with_given_targets(profile.targets, targets)
    time = limits.time or prediction.mission_time_h
    target, budget = _strictest(limits, time, float(units["share"] @ units["mttr_h"]))
    return Allocation(
        units=_with_budgets(units, budget * units["share"].to_numpy() / copies, time),
        by=by,
        target=target,
        limit=getattr(limits, target),
        time_h=time,
        budget_fit=budget,
        fit=prediction.fit,
        margin=budget / prediction.fit - 1 if prediction.fit else math.inf,
        complete=prediction.complete,
        warnings=rate_warnings(prediction),
        _prediction=prediction,
    )


def _as_mapping(weights: Mapping[str, float] | str | None) -> Mapping[str, float | str] | None:
    if not isinstance(weights, str):
        return dict(weights) if weights else None
    pairs = [entry.rpartition("=") for entry in weights.split(",")]
    named = {name.strip(): value.strip() for name, _, value in pairs}
    if "" in named or len(named) < len(pairs):
        raise InputError(Problem(f"{quoted(weights)} is not one weight for each unit", "Write them like psu=2,cpu=1."))
    return named


def _units(workings: Workings) -> pd.DataFrame:
    """The units of the first level that has more than one, and the lines beside them as one more."""
    tree, electronic = workings.tree, workings.rated | workings.unrated
    held = tree.sum_up(electronic.astype(float))
    parent = SYSTEM
    while True:
        children = [unit for unit in range(1, len(tree.names)) if tree.parents[unit] == parent and held[unit]]
        loose = electronic & (tree.of_line == parent)
        if len(children) != 1 or loose.any():
            break
        parent = children[0]
    if not children and parent == SYSTEM:
        remedy = "Add a 'unit' column, or name one BOM for each unit."
        raise InputError(
            Problem("there are no units to split a target over", remedy, ", ".join(workings.settings.boms))
        )
    own = [parent] if loose.any() else []

    def summed(per_line: Numbers) -> Numbers:
        return np.array([*tree.sum_up(per_line)[children], *(per_line[loose].sum() for _ in own)])

    fit, repair = summed(workings.fit), summed(workings.fit * workings.mttr)
    usual_mttr = summed(workings.mttr * electronic) / summed(electronic.astype(float))
    columns = {
        "name": [tree.names[unit] or NO_UNIT for unit in (*children, *own)],
        "copies": tree.copies[[*children, *own]],
        "fit": np.where(summed(workings.rated.astype(float)) > 0, fit, np.nan),
        "mttr_h": np.divide(repair, fit, out=usual_mttr, where=fit > 0),
        "complete": summed(workings.unrated.astype(float)) == 0,
    }
    return pd.DataFrame(columns)


def _weights(
    by: str, units: pd.DataFrame, weights: dict[str, float], workings: Workings, from_profile: bool
) -> Numbers:
    if by == "equal":
        return np.ones(len(units))
    if by == "rate":
        if not units["fit"].any():
            raise InputError(Problem("every rate is zero", "Split the target equally, or by weight."))
        return np.nan_to_num(units["fit"].to_numpy())

    def problem(message: str, remedy: str, *key: str) -> Problem:
        located = workings.settings.problem(("allocation", "weights", *key), message, remedy)
        return located if from_profile and weights else Problem(message, remedy)

    names, tree = units["name"].tolist(), workings.tree
    paths = {name: tree.names[unit] if (unit := tree.find(name)) else name for name in weights}
    problems = [
        problem(f"{quoted(name)} is not among the units that share the target", suggestion(name, names), name)
        for name, path in paths.items()
        if path not in names
    ]
    if not problems and (missing := [name for name in names if name not in paths.values()]):
        problems.append(
            problem(f"there is no weight for {some_of(missing)}", "Give one for each unit, with --weights.")
        )
    if problems:
        raise InputError(*problems)
    by_path = {path: weights[name] for name, path in paths.items()}
    return np.array([by_path[name] for name in names])


def _strictest(limits: Limits, time: float, mttr: float) -> tuple[str, float]:
    """The target that allows the lowest rate, and that rate. `mttr` is the system's when each unit is at its budget."""
    budgets = {}
    if limits.min_mtbf:
        budgets["min_mtbf"] = FIT_HOURS / limits.min_mtbf
    if limits.max_fit:
        budgets["max_fit"] = limits.max_fit
    if limits.min_reliability:
        budgets["min_reliability"] = -math.log(limits.min_reliability) / time * FIT_HOURS
    if limits.min_availability and mttr:
        budgets["min_availability"] = (1 - limits.min_availability) / limits.min_availability / mttr * FIT_HOURS
    if not any(map(math.isfinite, budgets.values())):
        remedy = "Give --min-mtbf, --max-fit, --min-reliability or --min-availability, or set 'targets:'."
        raise InputError(Problem("there is no target that limits the failure rate", remedy))
    return min(budgets.items(), key=lambda budget: budget[1])


def _with_budgets(units: pd.DataFrame, budget: Numbers, time: float) -> pd.DataFrame:
    fit = units["fit"].to_numpy()
    with np.errstate(all="ignore"):
        return units.assign(
            budget_fit=budget,
            budget_mtbf_h=FIT_HOURS / budget,
            budget_reliability=np.exp(-budget / FIT_HOURS * time),
            mtbf_h=FIT_HOURS / fit,
            margin=budget / fit - 1,
            status=np.select([fit > budget * (1 + _TOLERANCE), ~units["complete"]], ["missed", "not_shown"], "met"),
        )
