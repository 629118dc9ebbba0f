"""Sections 6.1, 6.2 and 6.10: diodes and thyristors."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import base_rate, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, types_of
from relcli.handbooks.mil217f.thermal import discrete_junction, discrete_pi_t
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Numbers


@model("Low-frequency diode", "6.1", "junctions * lambda_b * pi_t * pi_s * pi_c * pi_q * pi_e")
def diode(parts: Inputs) -> Factors:
    """pi_t = exp(-c (1/(tj+273) - 1/298)), c = 3091, or 1925 for regulators. pi_s = S^2.43, at least 0.054, with S
    the reverse voltage over its rating; it is 1 for suppressors and regulators. pi_c is 2 for unbonded contacts.
    """
    kinds = read_kinds(parts)
    row = parts.lookup("217f/diodes", kinds)
    assuming = Assuming(parts, "diode")
    stressed = row.stressed == 1
    return {
        "junctions": junctions(parts, kinds),
        "lambda_b": row.lambda_b,
        "pi_t": discrete_pi_t(row.temp_constant, discrete_junction(parts)),
        "pi_s": np.where(stressed, np.maximum(assuming.stress("voltage", stressed) ** 2.43, 0.054), 1.0),
        "pi_c": assuming.factor("contact_bond"),
        "pi_q": pi_q(parts, "discrete"),
        "pi_e": pi_e(parts, "discrete"),
    }


@model("High-frequency diode", "6.2", "lambda_b * pi_t * pi_a * pi_r * pi_q * pi_e")
def rf_diode(parts: Inputs) -> Factors:
    """pi_t = exp(-c (1/(tj+273) - 1/298)), c = 2100, or 5260 for IMPATT. pi_a is for varactors. pi_r is for PIN
    diodes: 0.326 ln(rated_power) - 0.25, or 0.5 up to 10 W.
    """
    kinds = read_kinds(parts)
    row = parts.lookup("217f/diodes", kinds)
    assuming = Assuming(parts, "diode")
    varactor, pin = kinds.isin("diode/varactor"), kinds.isin("diode/pin")
    watts = assuming.number("rated_power", pin)
    note_outside(parts, "rated_power", watts, (0, 3000), "W", pin)
    gigahertz = parts.peek_number("frequency") / 1e9
    note_outside(parts, "frequency", gigahertz, (0, 35), "GHz", kinds.isin("diode/impatt", "diode/rf_schottky"))
    return {
        "lambda_b": row.lambda_b,
        "pi_t": discrete_pi_t(row.temp_constant, discrete_junction(parts)),
        "pi_a": np.where(varactor, assuming.factor("varactor_use", varactor), 1.0),
        "pi_r": np.where(pin, np.where(watts > 10, 0.326 * np.log(watts) - 0.25, 0.5), 1.0),
        "pi_q": pi_q(parts, row.text("quality_family")),
        "pi_e": pi_e(parts, "rf_discrete"),
    }


@model("Thyristor", "6.10", "lambda_b * pi_t * pi_r * pi_s * pi_q * pi_e")
def thyristor(parts: Inputs) -> Factors:
    """pi_t = exp(-3082 (1/(tj+273) - 1/298)). pi_r = rated_current^0.4. pi_s = S^1.9 above S = 0.3, else 0.1, with S
    the blocking voltage over its rating.
    """
    lambda_b = base_rate(parts, read_kinds(parts))
    assuming = Assuming(parts, "thyristor")
    amperes, stress = assuming.number("rated_current"), assuming.stress("voltage")
    note_outside(parts, "rated_current", amperes, (0, 175), "A")
    return {
        "lambda_b": lambda_b,
        "pi_t": discrete_pi_t(3082, discrete_junction(parts)),
        "pi_r": amperes**0.4,
        "pi_s": np.where(stress > 0.3, stress**1.9, 0.1),
        "pi_q": pi_q(parts, "discrete"),
        "pi_e": pi_e(parts, "discrete"),
    }


def junctions(parts: Inputs, kinds: Labels) -> Numbers:
    """How many diodes the package holds."""
    several = kinds.isin("diode/bridge", "diode/high_voltage_stack") | parts.has("junctions")
    return np.where(several, Assuming(parts, "diode", types_of(kinds)).number("junctions", several), 1.0)
