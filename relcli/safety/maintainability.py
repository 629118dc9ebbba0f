"""`relcli.maintainability`. The equations are those of the textbook chapter Reliability Engineering, section 9.7."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Unpack, cast

from pydantic import Field

from relcli._errors import InputError, Problem, quoted
from relcli.files.validation import Section
from relcli.parts.quantities import parse_quantity
from relcli.prediction.predict import Prediction, predict
from relcli.profile.fields import RepairHours, with_unit
from relcli.profile.options import Boms, Options
from relcli.profile.safety import MAX_HOURS, Amount, Interval, MaintenanceKeys
from relcli.profile.settings import validated_options
from relcli.safety.basis import rate_warnings, with_arguments

_OWN_FIGURES = ("mtbf", "repair_rate", "repair_times")
_REPAIRS = re.compile(r"(?:(\d{1,9}) ?[x×*] ?)?(.+)")


class MaintenanceOptions(Options, total=False):
    """The first six overrule the keys under `maintenance:`. The last three stand in for the BOM's own figures.

    `repair_times` are observed hours: a sequence, or a text such as "50,70,3x130" in which 3x130 is three repairs.
    """

    repair_within: float | str | None
    delay: float | str | None
    preventive_interval: float | str | None
    preventive_time: float | str | None
    inspection_cost: float | str | None
    downtime_cost: float | str | None
    mtbf: float | str | None
    repair_rate: float | str | None
    repair_times: Sequence[float] | str | None


class _Figures(Section):
    mtbf: Annotated[float, Field(ge=1e-6, le=1e15), with_unit("h")] | None = None
    repair_rate: Amount | None = None
    mttr: RepairHours | None = None
    mission_time: Interval | None = None


@dataclass(frozen=True, eq=False)
class Maintainability:
    """Repair times are taken as exponential. A figure is None where an input that it needs was not given.

    `repaired_within` is M(t) at t = `repair_within_h`. `mission_availability` is the chance that every failure of a
    mission is repaired within t, and `equipment_availability` that the first one is.
    """

    mtbf_h: float | None
    mttr_h: float
    repair_rate: float | None
    repair_time_90_h: float
    repair_time_95_h: float
    mean_down_time_h: float
    availability: float | None
    operational_availability: float | None
    repair_within_h: float | None
    repaired_within: float | None
    mission_time_h: float | None
    mission_availability: float | None
    equipment_availability: float | None
    inspection_interval_h: float | None
    complete: bool
    warnings: tuple[str, ...]
    _prediction: Prediction | None = field(repr=False)
    _mttr_is_the_boms: bool = field(repr=False)


def maintainability(bom: Boms = None, **options: Unpack[MaintenanceOptions]) -> Maintainability:
    """M(t), mean down time and the best inspection interval.

    With no `bom`, and `mtbf`, `repair_rate` or `repair_times`, no BOM and no profile is read.
    """
    if not needs_no_bom(bom, options):
        return maintainability_of(predict(bom, **bom_options(options)), options)
    given = [key for key, value in bom_options(options).items() if value is not None]
    if idle := [key for key in given if key not in _Figures.model_fields]:
        raise InputError(*(Problem(f"{key} has no use without a BOM", "Leave it out, or name a BOM.") for key in idle))
    return maintainability_of(None, options)


def needs_no_bom(bom: Boms, options: Mapping[str, Any]) -> bool:
    return not bom and options.get("profile") is None and any(options.get(key) is not None for key in _OWN_FIGURES)


def bom_options(options: MaintenanceOptions) -> Options:
    own = (*MaintenanceKeys.model_fields, *_OWN_FIGURES)
    return cast(Options, {key: value for key, value in options.items() if key not in own})


def maintainability_of(prediction: Prediction | None, options: Mapping[str, Any]) -> Maintainability:
    stated = prediction._workings.settings.profile.maintenance if prediction else None
    keys = with_arguments(MaintenanceKeys, stated, {key: options.get(key) for key in MaintenanceKeys.model_fields})
    given = validated_options({key: options.get(key) for key in _Figures.model_fields}, _Figures)
    mttr = _mttr(given, options.get("repair_times"), prediction)
    mtbf = given.mtbf or (prediction.mtbf_h if prediction else None)
    _check_needs(keys, mtbf)
    mission = prediction.mission_time_h if prediction else given.mission_time
    within = keys.repair_within
    late = None if within is None else math.exp(-within / mttr) if mttr else 0.0
    mission_availability = equipment_availability = None
    if late is not None and mtbf and mission:
        # Equations 9.175, which is misprinted as a product of two exponentials, and 9.176.
        mission_availability = math.exp(-mission / mtbf * late)
        equipment_availability = 1 + math.expm1(-mission / mtbf) * late
    down_time, operational = _down_time(keys, mtbf, mttr)
    return Maintainability(
        mtbf_h=mtbf,
        mttr_h=mttr,
        repair_rate=1 / mttr if mttr else None,
        repair_time_90_h=mttr * math.log(10),
        repair_time_95_h=mttr * math.log(20),
        mean_down_time_h=down_time,
        availability=mtbf / (mtbf + mttr) if mtbf else None,
        operational_availability=operational,
        repair_within_h=within,
        repaired_within=None if late is None else 1 - late,
        mission_time_h=mission,
        mission_availability=mission_availability,
        equipment_availability=equipment_availability,
        inspection_interval_h=(interval := _inspection_interval(keys, mtbf)),
        complete=prediction.complete if prediction else True,
        warnings=(*(rate_warnings(prediction) if prediction else ()), *_interval_warning(interval, mtbf)),
        _prediction=prediction,
        _mttr_is_the_boms=prediction is not None and not given.repair_rate and options.get("repair_times") is None,
    )


def _mttr(given: _Figures, repair_times: Sequence[float] | str | None, prediction: Prediction | None) -> float:
    """Equations 9.160 to 9.163."""
    if sum(source is not None for source in (given.mttr, given.repair_rate, repair_times)) > 1:
        raise InputError(
            Problem("the repair time is given twice", "Keep one of --mttr, --repair-rate, --repair-times.")
        )
    if repair_times is not None:
        return _mean_repair_time(repair_times)
    if given.repair_rate:
        return 1 / given.repair_rate
    if prediction:
        return prediction.mttr_h if prediction.mttr_h is not None else float(prediction._workings.mttr.mean())
    if given.mttr is None:
        raise InputError(Problem("there is no repair time", "Give --mttr, --repair-rate or --repair-times."))
    return given.mttr


def _mean_repair_time(times: Sequence[float] | str) -> float:
    """Between semicolons, a comma is a decimal mark."""
    count, total = 0, 0.0
    for entry in times.split(";" if ";" in times else ",") if isinstance(times, str) else map(str, times):
        if not (match := _REPAIRS.fullmatch(entry.strip())):
            continue
        try:
            hours = parse_quantity(match[2], "h", None if "," in entry else ".")
        except ValueError:
            hours = -1
        if not 0 <= hours <= MAX_HOURS:
            raise InputError(Problem(f"{quoted(entry)} is not a repair time", "Write hours like 50,70,3x130."))
        count, total = count + int(match[1] or 1), total + int(match[1] or 1) * hours
    if not count:
        raise InputError(Problem("the list of repair times is empty", "Write hours like 50,70,3x130."))
    return total / count


def _check_needs(keys: MaintenanceKeys, mtbf: float | None) -> None:
    for pair in (("preventive_interval", "preventive_time"), ("inspection_cost", "downtime_cost")):
        flags = " and ".join(f"--{key.replace('_', '-')}" for key in pair)
        given = sum(getattr(keys, key) is not None for key in pair)
        if given == 1:
            raise InputError(Problem(f"{flags} go together", "Give both."))
        if given and mtbf is None:
            raise InputError(Problem(f"{flags} need a failure rate above zero", "Give a BOM, or --mtbf."))


def _down_time(keys: MaintenanceKeys, mtbf: float | None, mttr: float) -> tuple[float, float | None]:
    """The mean length of a stop, corrective or preventive, and the share of time that the stops leave."""
    corrective = mttr + keys.delay
    if mtbf is None:
        return corrective, None
    preventive_rate = 1 / keys.preventive_interval if keys.preventive_interval else 0.0
    down_per_up = corrective / mtbf + (keys.preventive_time or 0.0) * preventive_rate
    return down_per_up / (1 / mtbf + preventive_rate), 1 / (1 + down_per_up)


def _inspection_interval(keys: MaintenanceKeys, mtbf: float | None) -> float | None:
    """Equation 9.169."""
    if not (keys.inspection_cost and keys.downtime_cost and mtbf):
        return None
    return math.sqrt(2 * keys.inspection_cost * mtbf / keys.downtime_cost)


def _interval_warning(interval: float | None, mtbf: float | None) -> list[str]:
    if interval and mtbf and interval > mtbf / 5:
        return ["The inspection interval is not short beside the MTBF, as its formula assumes; the best one is longer."]
    return []
