"""Section 7: tubes."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import model, note_outside, pi_e
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style
from relcli.handbooks.model import Factors
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind

_EQUATION = "lambda_b * pi_l * pi_e"


@model("Tube", "7.1", _EQUATION)
def tube(parts: Inputs) -> Factors:
    """lambda_b includes wear-out. pi_l = 10 years^-2.1 from one to three years in field use; 10 before and 1 after."""
    return _factors(parts, read_style(parts, "217f/tube_styles", "tube").lambda_b)


@model("Klystron that the handbook does not list", "7.1", _EQUATION)
def klystron(parts: Inputs) -> Factors:
    """Pulsed: lambda_b = 2.94 GHz (peak MW) + 16. Continuous wave: lambda_b = 0.5 kW + 0.0046 MHz + 29.
    pi_l = 10 years^-2.1 from one to three years in field use; 10 before and 1 after.
    """
    read_kinds(parts)
    gigahertz, kilowatts = parts.number("frequency") / 1e9, parts.number("output_power") / 1e3
    pulsed = parts.number("pulse_duty") < 1
    note_outside(parts, "frequency", gigahertz, (0.2, 6), "GHz", pulsed)
    note_outside(parts, "frequency", gigahertz, (0.3, 8), "GHz", ~pulsed)
    note_outside(parts, "output_power", kilowatts, (10, 25_000), "kW", pulsed)
    note_outside(parts, "output_power", kilowatts, (0.1, 100), "kW", ~pulsed)
    most = np.where(pulsed, 490e3 * gigahertz**-2.95, 8e6 * (1e3 * gigahertz) ** -1.7)
    text = "output_power is past the handbook's limit at this frequency: its equation is extended"
    parts.note(kilowatts > most, NoteKind.BEYOND_HANDBOOK, text)
    continuous = 0.5 * kilowatts + 0.0046 * 1e3 * gigahertz + 29
    return _factors(parts, np.where(pulsed, 2.94 * gigahertz * kilowatts / 1e3 + 16, continuous))


@model("Travelling-wave tube", "7.2", "lambda_b * pi_e")
def travelling_wave_tube(parts: Inputs) -> Factors:
    """lambda_b = 11 * 1.00001^rated_power * 1.1^GHz. For a band, the frequency is the geometric mean of its ends."""
    read_kinds(parts)
    gigahertz, watts = parts.number("frequency") / 1e9, parts.number("rated_power")
    note_outside(parts, "frequency", gigahertz, (0.1, 18), "GHz")
    note_outside(parts, "rated_power", watts, (0.001, 40_000), "W")
    return {"lambda_b": 11 * 1.00001**watts * 1.1**gigahertz, "pi_e": pi_e(parts, "twt")}


@model("Magnetron", "7.3", "lambda_b * pi_u * pi_c * pi_e")
def magnetron(parts: Inputs) -> Factors:
    """lambda_b is 18 for continuous wave, else 19 GHz^0.73 MW^0.2. pi_u = 0.44 + 0.56 (radiating / filament hours)."""
    style = read_style(parts, "217f/magnetron_styles", "tube")
    pulsed = style.pulsed == 1
    gigahertz = parts.number("frequency", where=pulsed) / 1e9
    megawatts = parts.number("output_power", where=pulsed) / 1e6
    note_outside(parts, "frequency", gigahertz, (0.1, 100), "GHz", pulsed)
    note_outside(parts, "output_power", megawatts, (0.01, 5), "MW", pulsed)
    note_outside(parts, "rated_power", parts.peek_number("rated_power"), (0, 5000), "W", ~pulsed)
    return {
        "lambda_b": np.where(pulsed, 19 * gigahertz**0.73 * megawatts**0.2, 18.0),
        "pi_u": 0.44 + 0.56 * Assuming(parts, "tube").number("utilization"),
        "pi_c": style.pi_c,
        "pi_e": pi_e(parts, "magnetron"),
    }


def _factors(parts: Inputs, lambda_b: Numbers) -> Factors:
    years = Assuming(parts, "tube").number("years_in_production")
    return {"lambda_b": lambda_b, "pi_l": np.clip(10 * years**-2.1, 1, 10), "pi_e": pi_e(parts, "tube")}
