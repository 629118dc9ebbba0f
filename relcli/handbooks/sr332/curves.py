"""The temperature and electrical stress curves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.classes.loads import or_by_another_load, stress_ratio
from relcli.handbooks.conditions import arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.reference import REFERENCE_STRESS, REFERENCE_TEMPERATURE
from relcli.handbooks.tables import column_numbers
from relcli.parts.labels import Indexes, Labels, Mask, Numbers

TEMPERATURE_CURVES = "sr332/temperature_curves"
STRESS_CURVES = "sr332/stress_curves"
NO_CURVE = "none"
# The curve of laboratory tests (KAERI/AR-571/2000, section 3.3.3), and the only one printed up to burn-in's heat.
TEST_CURVE = 7

# The constant with which the curves were fitted.
_BOLTZMANN_EV = 8.62e-5


@dataclass(frozen=True, eq=False)
class Curves:
    """What a source offers for the lines that name no curve. `ea` overrules `temperature` where it is not NaN."""

    temperature: Numbers
    ea: Numbers
    stress: Labels
    basis: Labels | str
    assumed: bool


def temperature_factor(activation_ev: Numbers | float, temperature: Numbers | float) -> Numbers:
    """πT. TR-332 prints 3.7 for curve 7 at 70 °C:

    >>> round(float(temperature_factor(curve_energies()[7], 70)), 1)
    3.7
    """
    return arrhenius(activation_ev, temperature, REFERENCE_TEMPERATURE, _BOLTZMANN_EV)


def acceleration(temperature: Numbers | float, activation_ev: float | None = None) -> Numbers:
    """Of a test or a burn-in over 40 °C: by curve 7, unless an activation energy is given."""
    return temperature_factor(curve_energies()[TEST_CURVE] if activation_ev is None else activation_ev, temperature)


def curve_energies() -> Numbers:
    """The activation energy of each temperature curve, by its number; 0 is no curve."""
    return column_numbers(data_table(TEMPERATURE_CURVES), "ea")[:-1]


def activation_energy(parts: Inputs, curves: Curves) -> Numbers:
    """The line's `ea` or `temp_curve`, whichever has the higher precedence; else the source's."""
    own = parts.has("ea") & (parts.origins("ea") >= parts.origins("temp_curve"))
    offered = ~own & ~parts.has("temp_curve") & ~np.isnan(curves.ea)
    by_curve = ~own & ~offered
    parts.derive("ea", curves.ea, curves.basis, offered)
    direct = np.where(own, parts.number("ea", where=own), curves.ea)
    read = _read(parts, "temp_curve", by_curve, curves)
    parts.derive("temp_curve", curves.temperature, curves.basis, by_curve & ~read)
    numbers = np.nan_to_num(parts.number("temp_curve", curves.temperature, read, curves.basis)).astype(np.intp)
    names = [row["curve"] for row in data_table(TEMPERATURE_CURVES).rows]
    return np.where(by_curve, parts.lookup(TEMPERATURE_CURVES, Labels(numbers, names), by_curve).ea, direct)


def stress_factor(parts: Inputs, curves: Curves) -> Numbers:
    """πS, by the line's `stress_curve`, else the source's."""
    read = _read(parts, "stress_curve", np.ones(len(parts), bool), curves)
    parts.derive("stress_curve", curves.stress, curves.basis, ~read)
    names = parts.label("stress_curve", curves.stress, read, curves.basis)
    stressed = ~names.isin(NO_CURVE)
    rows = parts.lookup(STRESS_CURVES, names, stressed)
    stress = stress_ratio(parts, REFERENCE_STRESS, stressed, "SR-332's reference stress")
    # A stand-in's curve describes 217F's response to the usual load alone.
    stress = or_by_another_load(parts, stress, stressed & (parts.has("stress_curve") | (not curves.assumed)))
    return np.exp(rows.m * (np.maximum(100 * stress, rows.floor) - 100 * REFERENCE_STRESS))


def nearest_temperature_curves(ratio: Numbers, temperature: float) -> Numbers:
    """The curves that come nearest to multiplying a rate by `ratio` from 40 °C to `temperature`."""
    logarithms = np.log(temperature_factor(curve_energies(), temperature))
    return _nearest(logarithms, np.log(ratio)).astype(float)


def nearest_stress_curves(ratio: Numbers, low: float, high: float) -> Labels:
    """The curves that come nearest to multiplying a rate by `ratio` from stress `low` to `high`."""
    plain = [row for row in data_table(STRESS_CURVES).rows if float(row["floor"]) == 0]
    logarithms = np.array([float(row["m"]) for row in plain]) * 100 * (high - low)
    return Labels(_nearest(logarithms, np.log(ratio)), [row["curve"] for row in plain])


def _nearest(rising: Numbers, values: Numbers) -> Indexes:
    return np.searchsorted((rising[:-1] + rising[1:]) / 2, values)


def _read(parts: Inputs, name: str, concerned: Mask, curves: Curves) -> Mask:
    """The lines on which a curve is an input or an assumption, rather than a fact from a table."""
    return concerned & (parts.has(name) | curves.assumed)
