"""Section 10: capacitors."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style, types_of
from relcli.handbooks.mil217f.packages import package_says
from relcli.handbooks.mil217f.resistors import remark_on_er_level
from relcli.handbooks.mil217f.thermal import surroundings
from relcli.handbooks.model import Factors
from relcli.handbooks.tables import Rows


@model("Capacitor", "10.1", "lambda_b * pi_t * pi_c * pi_v * pi_sr * pi_q * pi_e")
def capacitor(parts: Inputs) -> Factors:
    """pi_t is Arrhenius from 25 C (0.15 or 0.35 eV). pi_c = microfarads^0.09 or ^0.23. pi_v = (S/0.6)^n + 1, with S
    the voltage over its rating (S/0.5 if variable). pi_sr is for solid tantalum, by its circuit's ohms per volt.
    """
    style = capacitor_style(parts)
    remark_on_er_level(parts, style)
    cases = style.text("style").replace(parts.peek_label("type").isin("supercapacitor"), "supercapacitor")
    assuming = Assuming(parts, "capacitor", cases)
    microfarads = assuming.number("capacitance", style.found) * 1e6
    temperature = surroundings(parts)
    note_outside(parts, "its temperature", temperature, (20, 150), "°C")
    note_outside(parts, "capacitance", microfarads, (1e-6, 120_000), "µF")
    pi_sr = np.ones(len(parts))
    if (solid := style.series == 1).any():
        ohms_per_volt = assuming.number("ohms_per_volt", solid)
        pi_sr = np.where(solid, banded(parts, "series_pi_sr", ohms_per_volt, "ohms_per_volt", solid), 1.0)
    return {
        "lambda_b": style.lambda_b,
        "pi_t": arrhenius(style.activation_ev, temperature),
        "pi_c": microfarads**style.capacitance_exponent,
        "pi_v": (assuming.stress("voltage") / style.stress_knee) ** style.stress_exponent + 1,
        "pi_sr": pi_sr,
        "pi_q": pi_q(parts, "capacitor"),
        "pi_e": pi_e(parts, "capacitor"),
    }


def capacitor_style(parts: Inputs) -> Rows:
    types = types_of(read_kinds(parts))
    leaded = package_says(parts, "leads").given & types.isin("ceramic", "tantalum")
    cases = types.replace(leaded, types.map("leaded_{}".format))
    return read_style(parts, "217f/capacitor_styles", "capacitor", types, cases)
