"""Section 9: resistors."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import arrhenius
from relcli.handbooks.dissipation import dissipated_power
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style
from relcli.handbooks.mil217f.packages import chip_sizes
from relcli.handbooks.mil217f.thermal import body_temperature
from relcli.handbooks.model import Factors
from relcli.handbooks.tables import Rows
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin

_EQUATION = "lambda_b * pi_t * pi_p * pi_s * pi_q * pi_e"
_STYLES = "217f/resistor_styles"
_ER_LEVELS = ("D", "C", "S", "B", "R", "P", "M", "L")


@model("Resistor", "9.1", _EQUATION)
def resistor(parts: Inputs) -> Factors:
    """pi_t is Arrhenius from 25 C at the case temperature (0.08 or 0.2 eV). pi_p = (watts dissipated)^0.39.
    pi_s = 0.71 exp(1.1 S) or 0.54 exp(2.04 S), with S the power over its rating. The style says which apply.
    """
    style = resistor_style(parts)
    remark_on_er_level(parts, style)
    return _factors(parts, style, style.text("style"))


@model("Microwave attenuator", "23.1 and 9.1", _EQUATION)
def attenuator(parts: Inputs) -> Factors:
    """Rated as a resistor of style RD. pi_p = (watts dissipated)^0.39, and pi_s = 0.71 exp(1.1 S)."""
    read_kinds(parts)
    return _factors(parts, parts.lookup(_STYLES, "RD"), Labels.constant("attenuator", len(parts)))


def resistor_style(parts: Inputs) -> Rows:
    return read_style(parts, _STYLES, "resistor")


def remark_on_er_level(parts: Inputs, style: Rows) -> None:
    misplaced = parts.has("style") & (style.er == 0) & ~parts.has("pi_q")
    if misplaced.any():
        text = "its quality level belongs to established-reliability styles, and its style is not one"
        parts.note(misplaced & parts.peek_label("quality").isin(*_ER_LEVELS), NoteKind.REMARK, text)


def _factors(parts: Inputs, style: Rows, cases: Labels) -> Factors:
    heat_matters = style.activation_ev > 0
    temperature = body_temperature(Assuming(parts, "resistor"), heat_matters)
    note_outside(parts, "its temperature", temperature, (20, 150), "°C", heat_matters)
    power, stress = _load(parts, cases, style.stress_slope > 0)
    note_outside(parts, "power", power, (0, 150), "W")
    parts.note(power == 0, NoteKind.REMARK, "with no power dissipated, the handbook's rate is 0")
    return {
        "lambda_b": style.lambda_b,
        "pi_t": arrhenius(style.activation_ev, temperature),
        "pi_p": power**0.39,
        "pi_s": style.stress_scale * np.exp(style.stress_slope * stress),
        "pi_q": pi_q(parts, "resistor"),
        "pi_e": pi_e(parts, "resistor"),
    }


def _load(parts: Inputs, cases: Labels, stress_matters: Mask) -> tuple[Numbers, Numbers]:
    """The power dissipated and the stress. Whichever is known gives the other through the rating."""
    power, origins = dissipated_power(parts)
    known = origins > Origin.MISSING
    chips = chip_sizes(parts)
    ratings, basis = Assuming(parts, "resistor", cases.replace(chips.given, chips)).default_number("rated_power")
    # Without a chip size, a default rating says less about a known power than the default stress does.
    from_ratio = known & stress_matters & (origins > parts.origins("stress")) & (parts.has("rated_power") | chips.given)
    rating = parts.number("rated_power", np.fmax(ratings, power), ~known | from_ratio, basis)
    parts.label("chip_size", where=(~known | from_ratio) & parts.has("chip_size") & ~parts.has("rated_power"))
    stress = Assuming(parts, "resistor").number("stress", ~known | (stress_matters & ~from_ratio))
    parts.derive("power", stress * rating, "stress * rated_power", ~known)
    if known.any():
        stress = np.where(from_ratio, power / rating, stress)
        parts.derive("stress", stress, "power / rated_power", from_ratio)
        _note_overload(parts, power, known, chips.given & (power > ratings))
    return np.where(known, power, stress * rating), stress


def _note_overload(parts: Inputs, power: Numbers, known: Mask, above_usual: Mask) -> None:
    worked_out = known & ~parts.has("power") & (power > parts.peek_number("rated_power") * (1 + 1e-9))
    parts.note(worked_out, NoteKind.OVERSTRESS, "the power that it dissipates is above its rating")
    text = "it dissipates more than is usual for its chip size: give rated_power"
    parts.note(above_usual & ~parts.has("rated_power"), NoteKind.REMARK, text)
