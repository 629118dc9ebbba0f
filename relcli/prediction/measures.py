"""The figures that follow from a constant failure rate."""

from __future__ import annotations

import math
from dataclasses import dataclass

from relcli.parts.quantities import FIT_HOURS, HOURS_PER_YEAR


@dataclass(frozen=True)
class Measures:
    """Rates and times are per operating hour, unless they are named calendar or per year.

    An MTBF is None where the rate is zero, and so is the MTTR, which is weighted by rate.
    """

    fit: float
    fpmh: float
    mtbf_h: float | None
    mtbf_years: float | None
    mission_time_h: float
    reliability: float
    failures_per_year: float
    annual_failure_rate: float
    mttr_h: float | None
    availability: float
    unavailability: float
    downtime_h_per_year: float
    duty_cycle: float
    calendar_fit: float
    calendar_mtbf_h: float | None
    calendar_mtbf_years: float | None


def measures_of(fit: float, repair_fit_hours: float, mission_time: float, duty_cycle: float) -> Measures:
    """`repair_fit_hours` is the sum of rate times repair time over the parts.

    >>> four_per_million = measures_of(4000, 4000 * 8, mission_time=1000, duty_cycle=0.5)
    >>> four_per_million.mtbf_h, four_per_million.calendar_mtbf_h, four_per_million.mttr_h
    (250000.0, 500000.0, 8.0)
    """
    down_per_up = repair_fit_hours / FIT_HOURS
    unavailability = down_per_up / (1 + down_per_up)
    operating_hours = HOURS_PER_YEAR * duty_cycle
    failures_per_year = fit / FIT_HOURS * operating_hours
    return Measures(
        fit=fit,
        fpmh=fit / 1000,
        mtbf_h=mtbf_of(fit),
        mtbf_years=mtbf_of(fit * HOURS_PER_YEAR),
        mission_time_h=mission_time,
        reliability=reliability_of(fit, mission_time),
        failures_per_year=failures_per_year,
        annual_failure_rate=-math.expm1(-failures_per_year),
        mttr_h=repair_fit_hours / fit if fit else None,
        availability=1 / (1 + down_per_up),
        unavailability=unavailability,
        downtime_h_per_year=unavailability * operating_hours,
        duty_cycle=duty_cycle,
        calendar_fit=fit * duty_cycle,
        calendar_mtbf_h=mtbf_of(fit * duty_cycle),
        calendar_mtbf_years=mtbf_of(fit * operating_hours),
    )


def mtbf_of(fit: float) -> float | None:
    return FIT_HOURS / fit if fit > 0 else None


def reliability_of(fit: float, hours: float) -> float:
    return math.exp(-fit / FIT_HOURS * hours)
