"""The one stress ratio that a class table's laws take, from whichever loads a line states."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import electrical_stress
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.packages import chip_sizes
from relcli.handbooks.reference import applied_stress
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind

# The ways to a resistor's power, each a product of inputs. Its voltage may be the rail's, so a current goes first.
_POWERS = {
    "power": {"power": 1},
    "current^2 * resistance": {"current": 2, "resistance": 1},
    "voltage * current": {"current": 1, "voltage": 1},
    "voltage^2 / resistance": {"voltage": 2, "resistance": -1},
}


def stress_ratio(parts: Inputs, default: Numbers | float, where: Mask, basis: str) -> Numbers:
    """Applied over rated power, current or voltage, by category. A resistor's is worked out as under 217F."""
    resistors = where & parts.peek_label("category").isin("resistor")
    stress = applied_stress(parts, default, where & ~resistors, basis)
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


def _product(parts: Inputs, exponents: dict[str, int]) -> Numbers:
    return np.asarray(np.prod([parts.peek_number(name) ** n for name, n in exponents.items()], axis=0))


def _loaded_resistors(parts: Inputs, resistors: Mask) -> Numbers:
    """Power over the rating, or over the usual one of the chip size. NaN where either is not known."""
    stress = np.full(len(parts), np.nan)
    if not parts.table.columns.keys() & {"power", "voltage", "current"}:
        return stress
    chips = chip_sizes(parts)
    usual, basis = Assuming(parts, "resistor", chips).default_number("rated_power")
    rated = resistors & (parts.has("rated_power") | chips.given)
    powers = np.array([_product(parts, way) for way in _POWERS.values()])
    origins = np.array([parts.origins(next(iter(way))) for way in _POWERS.values()]) * np.isfinite(powers)
    best, known = origins.argmax(axis=0), rated & (origins.max(axis=0) > parts.origins("stress"))
    for number, (how, way) in enumerate(_POWERS.items()):
        if (taken := known & (best == number)).any():
            for name in way:
                parts.number(name, where=taken)
            rating = parts.number("rated_power", np.fmax(usual, powers[number]), taken, basis)
            stress = np.where(taken, powers[number] / rating, stress)
            parts.derive("stress", stress, f"{how} / rated_power", taken)
    overloaded = ~parts.has("power") & parts.has("rated_power") & (stress > 1 + 1e-9)
    parts.note(overloaded, NoteKind.OVERSTRESS, "the power that it dissipates is above its rating")
    return stress
