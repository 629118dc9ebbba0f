"""Section 11: transformers and coils."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import ambient, arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import base_rate, listed, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Mask, Numbers

_EQUATION = "lambda_b * pi_t * pi_q * pi_e"
# The estimates of the temperature rise in section 11.3.
_BY_AREA = "125 power / radiating_area_in2"
_BY_LOSS = "11.5 power / weight_lb^0.6766"
_BY_INPUT = "2.1 input_power / weight_lb^0.6766"
_BY_SHEET = "that of its slash_sheet"


@model("Transformer", "11.1", _EQUATION)
def transformer(parts: Inputs) -> Factors:
    """pi_t is Arrhenius from 25 C (0.11 eV) at the hot spot, which is temp + 1.1 temp_rise (section 11.3)."""
    return _factors(parts, "transformer")


@model("Coil", "11.2", _EQUATION)
def coil(parts: Inputs) -> Factors:
    """pi_t is Arrhenius from 25 C (0.11 eV) at the hot spot, which is temp + 1.1 temp_rise (section 11.3)."""
    return _factors(parts, "coil")


def _factors(parts: Inputs, family: str) -> Factors:
    lambda_b = base_rate(parts, read_kinds(parts))
    hot_spot = ambient(parts) + 1.1 * _rise(parts)
    note_outside(parts, "its hot spot", hot_spot, (20, 190), "°C")
    return {
        "lambda_b": lambda_b,
        "pi_t": arrhenius(0.11, hot_spot),
        "pi_q": pi_q(parts, family),
        "pi_e": pi_e(parts, "inductive"),
    }


def _rise(parts: Inputs) -> Numbers:
    """As given, or else by the first of the estimates of 11.3 whose inputs the line has."""
    has = parts.has
    ways = Labels.select(
        [
            (has("temp_rise"), ""),
            (has("power") & (has("radiating_area_in2") | has("transformer_case")), _BY_AREA),
            (has("power") & has("weight_lb"), _BY_LOSS),
            (has("input_power") & has("weight_lb"), _BY_INPUT),
            (has("slash_sheet"), _BY_SHEET),
        ]
    )
    rise = Assuming(parts, "inductive").number("temp_rise", ~ways.given)
    if not ways.given.any():
        return rise
    by_area, by_loss, by_input, by_sheet = (ways.isin(way) for way in (_BY_AREA, _BY_LOSS, _BY_INPUT, _BY_SHEET))
    loss = parts.number("power", where=by_area | by_loss)
    size = parts.number("weight_lb", where=by_loss | by_input) ** 0.6766
    estimates = [
        125 * loss / _area(parts, by_area),
        11.5 * loss / size,
        2.1 * parts.number("input_power", where=by_input) / size,
        listed(parts, "slash_sheet", parts.label("slash_sheet", where=by_sheet), by_sheet),
    ]
    rise = np.select([by_area, by_loss, by_input, by_sheet], estimates, rise)
    parts.derive("temp_rise", rise, ways, ways.given)
    return rise


def _area(parts: Inputs, where: Mask) -> Numbers:
    cased = where & ~parts.has("radiating_area_in2")
    of_case = listed(parts, "transformer_case", parts.label("transformer_case", where=cased), cased)
    parts.derive("radiating_area_in2", of_case, "that of its transformer_case", cased)
    area = np.where(cased, of_case, parts.number("radiating_area_in2", where=where & ~cased))
    note_outside(parts, "radiating_area_in2", area, (3, 150), where=where)
    return area
