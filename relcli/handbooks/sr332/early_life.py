"""Burn-in and the early-life factor: the first year's mean rate over the steady-state rate.

The formulas are those of Lee and Shim's table 2, and of KAERI/AR-571/2000 tables 16 and 17.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.reference import REFERENCE_TEMPERATURE
from relcli.handbooks.sr332.curves import acceleration
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind
from relcli.profile.evidence import BurnIn
from relcli.profile.methods import BurnIns

EARLY_LIFE_H = 10_000.0
FIRST_YEAR_H = 8760.0
# A burn-in no longer than this counts as none.
LIMITED_BURN_IN_H = 1.0


def factor_without_burn_in(ageing: Numbers) -> Numbers:
    """`ageing` is πT·πS.

    >>> factor_without_burn_in(np.array([1.0, 3.0])).tolist()
    [4.0, 2.0]
    """
    return np.where(ageing <= 1.14, 4 / ageing**0.75, 1 + 3 / ageing)


def factor_after_burn_in(ageing: Numbers, effective_hours: Numbers) -> Numbers:
    """`effective_hours` is the burn-in as hours of service."""
    start = effective_hours * ageing
    end = start + FIRST_YEAR_H * ageing
    spent = start / EARLY_LIFE_H
    within = 0.46 * (end**0.25 - start**0.25) / ageing
    across = 1.14 / ageing * (spent - 4 * spent**0.25 + 3) + 1
    return np.where(start >= EARLY_LIFE_H, 1.0, np.where(end <= EARLY_LIFE_H, within, across))


def early_life_factor(
    parts: Inputs,
    burn_ins: BurnIns | None,
    pi_t: Numbers | float = 1.0,
    pi_s: Numbers | float = 1.0,
    temperature: Numbers | float = REFERENCE_TEMPERATURE,
) -> Numbers:
    ageing = np.broadcast_to(np.asarray(pi_t * pi_s, float), len(parts))
    plain = factor_without_burn_in(ageing)
    if burn_ins is None and "burn_in_hours" not in parts.table.columns:
        return plain
    hours, accelerated = _burn_in(parts, burn_ins or BurnIns.model_construct())
    effective = accelerated / (acceleration(temperature) * pi_s)
    burnt_in = (hours > LIMITED_BURN_IN_H) & (effective > LIMITED_BURN_IN_H)
    parts.derive("effective_burn_in", effective, "hours of service that the burn-in is worth", burnt_in)
    return np.where(burnt_in, factor_after_burn_in(ageing, effective), plain)


def accelerated_hours(burn_in: BurnIn | None, activation_ev: float | None = None) -> float:
    """A burn-in as hours at 40 °C."""
    return burn_in.hours * float(acceleration(burn_in.temperature, activation_ev)) if burn_in else 0.0


def named_unit(path: str, names: Mapping[str, object]) -> str | None:
    """The name, among `names`, of the unit at `path` or of the nearest one above it.

    >>> named_unit("rack/psu/filter", {"rack": 1, "psu": 2})
    'psu'
    """
    steps = [step.strip() for step in path.split("/")]
    paths = ("/".join(steps[start:end]) for end in range(len(steps), 0, -1) for start in range(end))
    return next((name for name in paths if name in names), None)


def _burn_in(parts: Inputs, burn_ins: BurnIns) -> Numbers:
    """Two rows: each line's hours of burn-in, and those hours at 40 °C."""
    stated = parts.has("burn_in_hours")
    own = stated & (parts.has("burn_in_temp") | (parts.peek_number("burn_in_hours") == 0))
    parts.note(stated & ~own, NoteKind.REMARK, "burn_in_hours has no effect without burn_in_temp")
    hours = parts.number("burn_in_hours", where=own)
    heat = np.nan_to_num(acceleration(parts.number("burn_in_temp", where=own & (hours > 0))))
    device = np.where(own, [hours, hours * heat], _hours(burn_ins.device)[:, None])
    units = parts.peek_label("unit").compact()
    chosen = (burn_ins.units.get(named_unit(path, burn_ins.units) or "", burn_ins.unit) for path in units.names)
    of_unit = np.array([_hours(burn_in) for burn_in in chosen]).T[:, units.codes]
    return np.asarray(device + of_unit + _hours(burn_ins.system)[:, None])


def _hours(burn_in: BurnIn | None) -> Numbers:
    return np.array([burn_in.hours if burn_in else 0.0, accelerated_hours(burn_in)])
