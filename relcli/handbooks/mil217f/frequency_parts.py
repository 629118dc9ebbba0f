"""Sections 19, 21 and 5.6: crystals, oscillators and filters."""

from __future__ import annotations

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import base_rate, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.ic_factors import MOS_EV, ic_pi_t, ic_quality, package_rate
from relcli.handbooks.mil217f.kinds import read_kinds
from relcli.handbooks.mil217f.microcircuits import COMPLEXITY
from relcli.handbooks.mil217f.thermal import ic_junction
from relcli.handbooks.model import Factors

_EQUATION = "lambda_b * pi_q * pi_e"


@model("Quartz crystal", "19.1", _EQUATION)
def crystal(parts: Inputs) -> Factors:
    """lambda_b = 0.013 MHz^0.23. Temperature does not enter."""
    return _crystal_factors(parts)


@model("Crystal oscillator", "19.1 and 5.1", f"{_EQUATION} + (c1 * pi_t + c2 * pi_e_ic) * pi_q_ic")
def oscillator(parts: Inputs) -> Factors:
    """A crystal, with lambda_b = 0.013 MHz^0.23, and a mature MOS logic IC of up to 100 gates in the same package."""
    return {
        **_crystal_factors(parts),
        "c1": parts.lookup(COMPLEXITY, "mos_logic").c1,
        "pi_t": ic_pi_t(MOS_EV, ic_junction(parts)),
        "c2": package_rate(parts, Assuming(parts, "oscillator").number("pins")),
        "pi_e_ic": pi_e(parts, "microcircuit"),
        "pi_q_ic": ic_quality(parts),
    }


@model("Electronic filter", "21.1", _EQUATION)
def electronic_filter(parts: Inputs) -> Factors:
    """The handbook's fallback for a fixed filter: where its own parts are known, list them instead."""
    lambda_b = base_rate(parts, read_kinds(parts))
    return {"lambda_b": lambda_b, "pi_q": pi_q(parts, "filter"), "pi_e": pi_e(parts, "filter")}


@model("Surface acoustic wave device", "5.6", _EQUATION)
def saw_device(parts: Inputs) -> Factors:
    """pi_q is 1, or 0.1 with quality 'screened': ten cycles from -55 to 125 C, then tests at the extremes."""
    lambda_b = base_rate(parts, read_kinds(parts))
    return {"lambda_b": lambda_b, "pi_q": pi_q(parts, "saw"), "pi_e": pi_e(parts, "microcircuit")}


def _crystal_factors(parts: Inputs) -> Factors:
    read_kinds(parts)
    megahertz = Assuming(parts, "crystal").number("frequency") / 1e6
    note_outside(parts, "frequency", megahertz, (0.5, 105), "MHz")
    return {"lambda_b": 0.013 * megahertz**0.23, "pi_q": pi_q(parts, "crystal"), "pi_e": pi_e(parts, "crystal")}
