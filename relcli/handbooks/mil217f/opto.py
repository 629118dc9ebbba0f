"""Sections 6.11 to 6.13: optoelectronics."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_style
from relcli.handbooks.mil217f.packages import package_says
from relcli.handbooks.mil217f.thermal import discrete_junction, discrete_pi_t
from relcli.handbooks.model import Factors
from relcli.parts.labels import Numbers

LASER_DIODE_STYLES = "217f/laser_diode_styles"

_EQUATION = "lambda_b * pi_t * pi_q * pi_e"


@model("Detector, isolator or emitter", "6.11", _EQUATION)
def optoelectronic(parts: Inputs) -> Factors:
    """pi_t = exp(-2790 (1/(tj+273) - 1/298))."""
    return _factors(parts, read_style(parts, "217f/opto_styles", "opto").lambda_b)


@model("Alphanumeric display", "6.12", _EQUATION)
def display(parts: Inputs) -> Factors:
    """lambda_b is 0.00043 a character for segments, or 0.00009 + 0.00017 a character for a diode array; a logic chip
    adds 0.000043. pi_t = exp(-2790 (1/(tj+273) - 1/298)).
    """
    style = read_style(parts, "217f/display_styles", "opto")
    characters = Assuming(parts, "opto").number("characters")
    note_outside(parts, "characters", characters, (1, 15))
    return _factors(parts, style.fixed + style.per_character * characters + style.logic_chip)


@model("Laser diode", "6.13", "lambda_b * pi_t * pi_q * pi_i * pi_a * pi_p * pi_e")
def laser_diode(parts: Inputs) -> Factors:
    """pi_t = exp(-4635 (1/(tj+273) - 1/298)). pi_i = (peak amperes)^0.68. pi_a is 4.4 for continuous wave, else the
    square root of the duty. pi_p = 1 / (2 (1 - output_ratio)). pi_q goes by the protection of the facets.
    """
    lambda_b = read_style(parts, LASER_DIODE_STYLES, "opto").lambda_b
    assuming = Assuming(parts, "opto")
    amperes, duty, ratio = (assuming.number(name) for name in ("current", "pulse_duty", "output_ratio"))
    note_outside(parts, "current", amperes, (0.05, 25), "A")
    note_outside(parts, "output_ratio", ratio, (0, 0.95))
    return {
        "lambda_b": lambda_b,
        "pi_t": discrete_pi_t(4635, discrete_junction(parts, (25, 75))),
        "pi_q": laser_diode_quality(parts),
        "pi_i": amperes**0.68,
        "pi_a": np.where(duty < 1, np.sqrt(duty), 4.4),
        "pi_p": 1 / (2 * (1 - ratio)),
        "pi_e": pi_e(parts, "opto"),
    }


def laser_diode_quality(parts: Inputs) -> Numbers:
    overridden = parts.has("pi_q")
    by_facets = Assuming(parts, "opto", package_says(parts, "seal")).factor("laser_facets", ~overridden)
    return np.where(overridden, parts.number("pi_q", where=overridden), by_facets)


def _factors(parts: Inputs, lambda_b: Numbers) -> Factors:
    return {
        "lambda_b": lambda_b,
        "pi_t": discrete_pi_t(2790, discrete_junction(parts, (25, 115))),
        "pi_q": pi_q(parts, "discrete"),
        "pi_e": pi_e(parts, "opto"),
    }
