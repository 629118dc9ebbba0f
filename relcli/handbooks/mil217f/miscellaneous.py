"""Sections 18, 20, 22 and 23: panel meters, lamps, fuses and miscellaneous parts."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, base_rate, listed, model, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, types_of
from relcli.handbooks.model import Factors
from relcli.parts.notes import NoteKind


@model("Panel meter", "18.1", "lambda_b * pi_a * pi_f * pi_q * pi_e")
def panel_meter(parts: Inputs) -> Factors:
    """pi_a is 1.7 for AC. pi_f is 2.8 for anything but an ammeter or a voltmeter."""
    assuming = Assuming(parts, "meter")
    return {
        "lambda_b": base_rate(parts, read_kinds(parts)),
        "pi_a": assuming.factor("supply_type"),
        "pi_f": assuming.factor("meter_function"),
        "pi_q": pi_q(parts, "panel_meter"),
        "pi_e": pi_e(parts, "panel_meter"),
    }


@model("Incandescent lamp", "20.1", "lambda_b * pi_u * pi_a * pi_e")
def lamp(parts: Inputs) -> Factors:
    """lambda_b = 0.074 rated_voltage^1.29. pi_u goes by the share of the time that it is lit. pi_a is 3.3 on DC."""
    read_kinds(parts)
    assuming = Assuming(parts, "lamp")
    volts = assuming.number("rated_voltage")
    parts.note(volts > 28, NoteKind.DOUBT, "the range of this equation is not confirmed above Appendix A's 28 V")
    return {
        "lambda_b": 0.074 * volts**1.29,
        "pi_u": banded(parts, "lamp_pi_u", assuming.number("utilization"), "utilization"),
        "pi_a": listed(parts, "lamp_supply", assuming.label("supply_type")),
        "pi_e": pi_e(parts, "lamp"),
    }


@model("Fuse", "22.1", "lambda_b * pi_e")
def fuse(parts: Inputs) -> Factors:
    """Quality, temperature and current do not enter."""
    return {"lambda_b": base_rate(parts, read_kinds(parts)), "pi_e": pi_e(parts, "fuse")}


@model("Miscellaneous part", "23.1", "lambda_b")
def fixed_rate_part(parts: Inputs) -> Factors:
    """One rate under all conditions."""
    lambda_b = base_rate(parts, read_kinds(parts))
    parts.note(lambda_b == 0, NoteKind.REMARK, "the handbook takes the rate of a fixed microwave element as negligible")
    return {"lambda_b": lambda_b}


@model("Optical fibre cable", "23.1", "lambda_b * kilometres")
def fiber_cable(parts: Inputs) -> Factors:
    """lambda_b is the rate of one kilometre of a single fibre."""
    return {"lambda_b": base_rate(parts, read_kinds(parts)), "kilometres": parts.number("fiber_length_km")}


@model("Vibrator", "23.1", "lambda_b")
def vibrator(parts: Inputs) -> Factors:
    """lambda_b is 15, 20 or 40 for up to 60, 120 or 400 Hz."""
    hertz = Assuming(parts, "vibrator").number("frequency")
    return {"lambda_b": banded(parts, "vibrator_lambda_b", hertz, "frequency")}


@model("Microwave ferrite device or load", "23.1", "lambda_b * pi_e")
def microwave_device(parts: Inputs) -> Factors:
    """The lambda_b of an isolator, a circulator or a dummy load goes by its rated power."""
    kinds = read_kinds(parts)
    types = types_of(kinds)
    by_power = types.isin("isolator", "dummy_load")
    watts = Assuming(parts, "microwave").number("rated_power", by_power)
    of_power = banded(parts, types.map("{}_lambda_b".format), watts, "rated_power", by_power)
    families = types.map(lambda name: "dummy_load" if name in ("dummy_load", "termination") else "ferrite_device")
    return {"lambda_b": np.where(by_power, of_power, base_rate(parts, kinds, ~by_power)), "pi_e": pi_e(parts, families)}
