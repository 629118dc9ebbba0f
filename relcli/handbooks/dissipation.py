"""The power that a resistor dissipates: as given, or by Ohm's law."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.parts.labels import Mask, Numbers
from relcli.parts.origin import Origins

# The ways to the power, each a product of inputs. The voltage may be the rail's, so a current goes first.
_WAYS = {
    "": {"power": 1},
    "current^2 * resistance": {"current": 2, "resistance": 1},
    "voltage * current": {"current": 1, "voltage": 1},
    "voltage^2 / resistance": {"voltage": 2, "resistance": -1},
}


def dissipated_power(parts: Inputs, where: Mask | None = None) -> tuple[Numbers, Origins]:
    """The power, and the origin of what it rests on. NaN where it is not known, or `stress` has a higher origin."""
    power, origins = np.full(len(parts), np.nan), np.zeros(len(parts), np.int8)
    if not parts.table.columns.keys() & {"power", "voltage", "current"}:
        return power, origins
    powers = np.array([_product(parts, way) for way in _WAYS.values()])
    offered = np.array([parts.origins(next(iter(way))) for way in _WAYS.values()]) * np.isfinite(powers)
    best, origins = offered.argmax(axis=0), offered.max(axis=0)
    origins = origins * (origins >= parts.origins("stress")) * (True if where is None else where)
    for number, (how, way) in enumerate(_WAYS.items()):
        if (taken := (best == number) & (origins > 0)).any():
            power = np.where(taken, powers[number], power)
            for name in way:
                parts.number(name, where=taken)
            parts.derive("power", power, how, taken & bool(how))
    return power, origins


def _product(parts: Inputs, exponents: dict[str, int]) -> Numbers:
    return np.asarray(np.prod([parts.peek_number(name) ** n for name, n in exponents.items()], axis=0))
