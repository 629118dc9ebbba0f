"""Section 8: lasers. The rates cover the medium, the pump and the coupling optics, and nothing else."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import model, note_outside, pi_e
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style
from relcli.handbooks.model import Factors
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind


@model("Helium or argon laser", "8.1", "(lambda_media + lambda_coupling) * pi_e")
def gas_laser(parts: Inputs) -> Factors:
    """The medium and the coupling optics. Supplies and electronics are lines of their own."""
    style = read_style(parts, "217f/gas_laser_styles", "laser")
    return {"lambda_media": style.lambda_media, "lambda_coupling": style.lambda_coupling, "pi_e": pi_e(parts, "laser")}


@model("Sealed CO2 laser", "8.2", "(lambda_media * pi_o * pi_b + 10 * pi_os) * pi_e")
def sealed_co2_laser(parts: Inputs) -> Factors:
    """lambda_media = 69 mA - 450. pi_o = 1 - co2_overfill. pi_b = (1/3)^ballast_volume. pi_os counts the surfaces."""
    read_kinds(parts)
    assuming = Assuming(parts, "laser")
    milliamperes = parts.number("current") * 1e3
    overfill, ballast = assuming.number("co2_overfill"), assuming.number("ballast_volume")
    parts.note(milliamperes < 10, NoteKind.BEYOND_HANDBOOK, "the handbook's tubes start at 10 mA: rated at 10 mA")
    note_outside(parts, "current", np.maximum(milliamperes, 10), (10, 150), "mA")
    note_outside(parts, "co2_overfill", overfill, (0, 0.5))
    note_outside(parts, "ballast_volume", ballast, (0, 2))
    return {
        "lambda_media": 69 * np.maximum(milliamperes, 10) - 450,
        "pi_o": 1 - overfill,
        "pi_b": (1 / 3) ** ballast,
        **_optics(parts),
    }


@model("Flowing CO2 laser", "8.3", "lambda_coupling * pi_os * pi_e")
def flowing_co2_laser(parts: Inputs) -> Factors:
    """lambda_coupling is 300 times the average output in kW. pi_os counts the active optical surfaces."""
    read_kinds(parts)
    kilowatts = parts.number("output_power") / 1e3
    note_outside(parts, "output_power", kilowatts, (0.01, 1), "kW")
    return {"lambda_coupling": 300 * kilowatts, **_optics(parts)}


@model("Solid-state laser", "8.4", "(lambda_pump * pi_cool + lambda_media + 16.3 * pi_c * pi_os) * pi_e")
def solid_state_laser(parts: Inputs) -> Factors:
    """Xenon: lambda_pump = 3600 pulse_rate 2000 (J / (mm in sqrt(us)))^8.58. Krypton: 625 * 10^(0.9 kW / in).
    Ruby: lambda_media = 3600 pulse_rate 43.5 energy_density^2.52. pi_c goes by the care taken of the optics.
    """
    style = read_style(parts, "217f/rod_laser_styles", "laser")
    assuming = Assuming(parts, "laser")
    pumps = parts.label("laser_pump")
    xenon, krypton, ruby = pumps.isin("xenon"), pumps.isin("krypton"), style.media_scale > 0
    pulses = 3600 * parts.number("pulse_rate", where=xenon | ruby)
    arc = assuming.number("arc_length_in")
    of_krypton = 625 * 10 ** (0.9 * assuming.number("lamp_power", krypton) / 1e3 / arc)
    of_ruby = pulses * style.media_scale * parts.number("energy_density", where=ruby) ** 2.52
    return {
        "lambda_pump": np.where(xenon, pulses * _xenon_wear(assuming, arc, xenon), of_krypton),
        "pi_cool": assuming.factor("lamp_cooling"),
        "lambda_media": np.where(ruby, of_ruby, 0.0),
        "pi_c": assuming.factor("optics_care"),
        **_optics(parts),
    }


def _xenon_wear(assuming: Assuming, arc: Numbers, where: Mask) -> Numbers:
    joules = np.maximum(assuming.number("lamp_energy_j", where), 30)
    microseconds = np.minimum(assuming.number("pulse_width_us", where), 100)
    assuming.parts.note(
        where, NoteKind.DOUBT, "the exponent of lambda_pump is 8.58 in one transcription, 8.587 in another"
    )
    return 2000 * (joules / (assuming.number("lamp_bore_mm", where) * arc * np.sqrt(microseconds))) ** 8.58


def _optics(parts: Inputs) -> dict[str, Numbers]:
    return {"pi_os": parts.number("optical_surfaces"), "pi_e": pi_e(parts, "laser")}
