"""The one stress ratio that a class table's laws take, from whichever loads a line states."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import electrical_stress
from relcli.handbooks.dissipation import dissipated_power
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.packages import chip_sizes
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind

_LOADED_BY_CURRENT = ("relay", "switch", "connector", "fuse", "inductor", "transformer")


def stress_ratio(parts: Inputs, default: Numbers | float, where: Mask, basis: str) -> Numbers:
    """Applied over rated power, current or voltage, by category. A resistor's is worked out as under 217F."""
    categories = parts.peek_label("category")
    resistors, by_current = where & categories.isin("resistor"), where & categories.isin(*_LOADED_BY_CURRENT)
    stress = np.broadcast_to(np.asarray(default, float), len(parts))
    if by_current.any():
        stress = np.where(by_current, electrical_stress(parts, "current", default, by_current, basis), stress)
    if (by_voltage := where & ~resistors & ~by_current).any():
        stress = np.where(by_voltage, electrical_stress(parts, "voltage", default, by_voltage, basis), stress)
    if not resistors.any():
        return stress
    loaded = _loaded_resistors(parts, resistors)
    unloaded = electrical_stress(parts, "power", default, resistors & np.isnan(loaded), basis)
    return np.where(resistors, np.where(np.isnan(loaded), unloaded, loaded), stress)


def or_by_another_load(parts: Inputs, stress: Numbers, where: Mask) -> Numbers:
    """`stress`, unless a line lacks its category's usual load and states another, such as a transistor's power."""
    for load in ("power", "current", "voltage"):
        taken = where & parts.has(load) & parts.has(f"rated_{load}")
        if taken.any() and (taken := taken & (parts.origins(load) > parts.used["stress"].origins)).any():
            ratio = parts.number(load, where=taken) / parts.number(f"rated_{load}", where=taken)
            stress = np.where(taken, ratio, stress)
            parts.derive("stress", stress, f"{load} / rated_{load}", taken)
            parts.note(taken, NoteKind.REMARK, f"its usual load is not given, so its stress is that of its {load}")
    return stress


def _loaded_resistors(parts: Inputs, resistors: Mask) -> Numbers:
    """Power over the rating, or over the usual one of the chip size. NaN where either is not known."""
    if not parts.table.columns.keys() & {"power", "voltage", "current"}:
        return np.full(len(parts), np.nan)
    chips = chip_sizes(parts)
    usual, basis = Assuming(parts, "resistor", chips).default_number("rated_power")
    rated = resistors & (parts.has("rated_power") | chips.given)
    # A stress that is stated beside the power is what these laws take.
    loads = np.max([parts.origins(name) for name in ("power", "voltage", "current")], axis=0)
    power, origins = dissipated_power(parts, rated & (loads > parts.origins("stress")))
    stress = power / parts.number("rated_power", np.fmax(usual, power), origins > 0, basis)
    parts.derive("stress", stress, "power / rated_power", origins > 0)
    overloaded = ~parts.has("power") & parts.has("rated_power") & (stress > 1 + 1e-9)
    parts.note(overloaded, NoteKind.OVERSTRESS, "the power that it dissipates is above its rating")
    return stress
