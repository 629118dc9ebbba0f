"""Sections 6.3 to 6.9: transistors."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import OUR_DEFAULT
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, base_rate, listed, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds
from relcli.handbooks.mil217f.packages import package_says
from relcli.handbooks.mil217f.thermal import discrete_junction, discrete_pi_t
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin

# Section 6.4 draws this line for FETs; it also picks the defaults of a bipolar transistor.
POWER_PART_W = 2.0
# Our own sign of a power part whose rated power is not known.
_POWER_PART_A = 10.0
GAAS_LOW_POWER_W = 0.1


@model("Low-frequency bipolar transistor", "6.3", "lambda_b * pi_t * pi_a * pi_r * pi_s * pi_q * pi_e")
def bipolar(parts: Inputs) -> Factors:
    """pi_t = exp(-2114 (1/(tj+273) - 1/298)). pi_a is 0.7 for a switch, else 1.5. pi_r = rated_power^0.37, or 0.43 up
    to 0.1 W. pi_s = 0.045 exp(3.1 S), with S the collector-emitter voltage over its rating.
    """
    lambda_b = base_rate(parts, read_kinds(parts))
    assuming = Assuming(parts, "bjt", Labels.select([(is_power_part(parts), "power")]))
    use = assuming.label("application")
    _note_high_frequency(parts, 200, "rf_bjt or rf_power_bjt")
    return {
        "lambda_b": lambda_b,
        "pi_t": discrete_pi_t(2114, discrete_junction(parts)),
        # Appendix A takes a power transistor to be in linear use.
        "pi_a": listed(parts, "application", use.replace(use.isin("power"), "linear")),
        **_rating_and_stress(assuming, most_watts=500),
        **_low_frequency_conditions(parts),
    }


@model("Low-frequency silicon FET", "6.4", "lambda_b * pi_t * pi_a * pi_q * pi_e")
def fet(parts: Inputs) -> Factors:
    """pi_t = exp(-1925 (1/(tj+273) - 1/298)). Below a rated_power of 2 W, pi_a is 1.5 in linear use and 0.7 for a
    switch; from 2, 5, 50 and 250 W it is 2, 4, 8 and 10. Voltage stress does not enter.
    """
    lambda_b = base_rate(parts, read_kinds(parts))
    assuming = Assuming(parts, "fet", Labels.select([(is_power_part(parts), "power")]))
    watts = _rated_power(assuming)
    _note_high_frequency(parts, 400, "rf_mosfet or rf_jfet")
    small = watts < POWER_PART_W
    use = assuming.label("application", small | parts.has("application"))
    text = "the handbook has no linear FET of 2 W or more: rated as a power FET"
    parts.note(~small & use.isin("linear"), NoteKind.BEYOND_HANDBOOK, text)
    text = "the handbook's power FETs start at 2 W: their first band is used"
    parts.note(small & use.isin("power"), NoteKind.BEYOND_HANDBOOK, text)
    small &= ~use.isin("power")
    # Here a band includes its lower edge.
    of_power = banded(parts, "power_fet_pi_a", np.nextafter(watts, np.inf), "rated_power", ~small)
    return {
        "lambda_b": lambda_b,
        "pi_t": discrete_pi_t(1925, discrete_junction(parts)),
        "pi_a": np.where(small, listed(parts, "application", use, small), of_power),
        **_low_frequency_conditions(parts),
    }


@model("Unijunction transistor", "6.5", "lambda_b * pi_t * pi_q * pi_e")
def unijunction(parts: Inputs) -> Factors:
    """pi_t = exp(-2483 (1/(tj+273) - 1/298))."""
    return {
        "lambda_b": base_rate(parts, read_kinds(parts)),
        "pi_t": discrete_pi_t(2483, discrete_junction(parts)),
        **_low_frequency_conditions(parts),
    }


@model("Low-noise RF bipolar transistor", "6.6", "lambda_b * pi_t * pi_r * pi_s * pi_q * pi_e")
def rf_bipolar(parts: Inputs) -> Factors:
    """pi_t = exp(-2114 (1/(tj+273) - 1/298)). pi_r = rated_power^0.37, or 0.43 up to 0.1 W. pi_s = 0.045 exp(3.1 S)."""
    return {
        "lambda_b": base_rate(parts, read_kinds(parts)),
        "pi_t": discrete_pi_t(2114, discrete_junction(parts)),
        **_rating_and_stress(Assuming(parts, "rf_bjt"), most_watts=1),
        **_rf_conditions(parts),
    }


@model("Power RF bipolar transistor", "6.7", "lambda_b * pi_t * pi_a * pi_m * pi_q * pi_e")
def rf_power_bipolar(parts: Inputs) -> Factors:
    """lambda_b = 0.032 exp(0.354 GHz + 0.00558 W). pi_t runs from 100 C, by the metal, and rises with a voltage stress
    above 0.4. pi_a is 7.6 for continuous wave, else 0.06 (percent duty) + 0.4, from 1 to 30 percent.
    """
    read_kinds(parts)
    assuming = Assuming(parts, "rf_power_bjt")
    gigahertz, watts = assuming.number("frequency") / 1e9, assuming.number("output_power")
    off_grid = watts > banded(parts, "rf_power_watts", gigahertz, "frequency")
    text = "output_power is past the handbook's table at this frequency: its equation is extended"
    parts.note(off_grid, NoteKind.BEYOND_HANDBOOK, text)
    metal = parts.lookup("217f/rf_metals", assuming.label("metallization"))
    stress, duty = assuming.stress("voltage"), assuming.number("pulse_duty")
    note_outside(parts, "stress", stress, (0, 0.55))
    tj = discrete_junction(parts, (100, 200), assuming.default_number("tj"))
    return {
        "lambda_b": 0.032 * np.exp(0.354 * gigahertz + 0.00558 * watts),
        "pi_t": np.maximum(metal.floor, metal.slope * (stress - 0.35)) * discrete_pi_t(metal.temp_constant, tj, 100),
        "pi_a": np.where(duty < 1, 0.06 * np.clip(100 * duty, 1, 30) + 0.4, 7.6),
        "pi_m": assuming.factor("rf_matching"),
        **_rf_conditions(parts),
    }


@model("GaAs FET", "6.8", "lambda_b * pi_t * pi_a * pi_m * pi_q * pi_e")
def gaas_fet(parts: Inputs) -> Factors:
    """lambda_b is 0.052 below 0.1 W of output, else 0.0093 exp(0.429 GHz + 0.486 W), taking at least 4 GHz.
    pi_t = exp(-4485 (1/(tj+273) - 1/298)). pi_a is 4 for continuous wave from 0.1 W, else 1.
    """
    read_kinds(parts)
    assuming = Assuming(parts, "gaas_fet")
    watts = assuming.number("output_power")
    driver = watts >= GAAS_LOW_POWER_W
    gigahertz = assuming.number("frequency", driver) / 1e9
    note_outside(parts, "frequency", gigahertz, (1, 10), "GHz")
    note_outside(parts, "output_power", watts, (0, 6), "W")
    text = "the handbook has no GaAs FET of this power below 4 GHz: rated at 4 GHz"
    parts.note(driver & (gigahertz < 4), NoteKind.BEYOND_HANDBOOK, text)
    return {
        "lambda_b": np.where(driver, 0.0093 * np.exp(0.429 * np.maximum(gigahertz, 4) + 0.486 * watts), 0.052),
        "pi_t": discrete_pi_t(4485, discrete_junction(parts)),
        "pi_a": np.where(driver & (assuming.number("pulse_duty", driver) == 1), 4.0, 1.0),
        "pi_m": assuming.factor("rf_matching"),
        **_rf_conditions(parts),
    }


@model("RF silicon FET", "6.9", "lambda_b * pi_t * pi_q * pi_e")
def rf_fet(parts: Inputs) -> Factors:
    """pi_t = exp(-1925 (1/(tj+273) - 1/298))."""
    note_outside(parts, "power", parts.peek_number("power"), (0, 0.3), "W")
    return {
        "lambda_b": base_rate(parts, read_kinds(parts)),
        "pi_t": discrete_pi_t(1925, discrete_junction(parts)),
        **_rf_conditions(parts),
    }


def is_power_part(parts: Inputs) -> Mask:
    """By its rated power; where that is not known, by its use, type, package, current or dissipation."""
    looks_it = (
        parts.peek_label("application").isin("power")
        | parts.peek_label("type").isin("igbt")
        | package_says(parts, "size").given
        | (parts.peek_number("rated_current") >= _POWER_PART_A)
        | (parts.peek_number("power") >= POWER_PART_W)
    )
    return np.where(parts.has("rated_power"), parts.peek_number("rated_power") >= POWER_PART_W, looks_it)


def _rated_power(assuming: Assuming) -> Numbers:
    """An assumed rating is never below what the part is known to dissipate."""
    usual, basis = assuming.default_number("rated_power")
    power = assuming.parts.peek_number("power")
    basis = basis.replace(power > usual, f"{OUR_DEFAULT}: no less than its power")
    return assuming.parts.number("rated_power", np.fmax(usual, power), basis=basis)


def _note_high_frequency(parts: Inputs, most_megahertz: float, rf_types: str) -> None:
    # A frequency in a description is the part's own limit, and not that of its use.
    stated = parts.origins("frequency") > Origin.TEXT
    text = f"its frequency is above this section's {most_megahertz:g} MHz: for RF use, make its type {rf_types}"
    parts.note(stated & (parts.peek_number("frequency") > most_megahertz * 1e6), NoteKind.BEYOND_HANDBOOK, text)


def _rating_and_stress(assuming: Assuming, most_watts: float) -> dict[str, Numbers]:
    watts = _rated_power(assuming)
    note_outside(assuming.parts, "rated_power", watts, (0, most_watts), "W")
    return {"pi_r": np.where(watts > 0.1, watts**0.37, 0.43), "pi_s": 0.045 * np.exp(3.1 * assuming.stress("voltage"))}


def _low_frequency_conditions(parts: Inputs) -> dict[str, Numbers]:
    return {"pi_q": pi_q(parts, "discrete"), "pi_e": pi_e(parts, "discrete")}


def _rf_conditions(parts: Inputs) -> dict[str, Numbers]:
    return {"pi_q": pi_q(parts, "rf_transistor"), "pi_e": pi_e(parts, "rf_discrete")}
