"""Section 12: motors, synchros, resolvers and elapsed-time meters."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import ZERO_CELSIUS
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, model, note_outside, pi_e
from relcli.handbooks.mil217f.defaults import APPENDIX_A, Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style, types_of
from relcli.handbooks.mil217f.thermal import body_temperature, surroundings
from relcli.handbooks.model import Factors
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind

TIMER_STYLES = "217f/timer_styles"


@model("Motor", "12.1", "1000000 * (ecf_b / (a * alpha_b) + ecf_w / (b * alpha_w))")
def motor(parts: Inputs) -> Factors:
    """The wear-out of bearings and windings, averaged over design_life, for a motor below 1 hp. Their lives alpha_b and
    alpha_w, in hours, go by the ambient; bearings last longest near 35 C. ecf goes by design_life / alpha.
    """
    row = parts.lookup("217f/motors", read_kinds(parts))
    temperature, life = surroundings(parts), Assuming(parts, "motor").number("design_life")
    note_outside(parts, "its temperature", temperature, (0, 140), "°C")
    kelvin = temperature + ZERO_CELSIUS
    bearing = 1 / (10 ** (2.534 - 2357 / kelvin) + 1 / (10 ** (20 - 4500 / kelvin) + 300))
    winding = 10 ** (2357 / kelvin - 1.83)
    return {
        "ecf_b": cumulative_failures(parts, life / bearing),
        "a": row.bearing,
        "alpha_b": bearing,
        "ecf_w": cumulative_failures(parts, life / winding),
        "b": row.winding,
        "alpha_w": winding,
    }


@model("Synchro or resolver", "12.2", "lambda_b * pi_s * pi_n * pi_e")
def synchro(parts: Inputs) -> Factors:
    """lambda_b = 0.00535 exp(((T + 273) / 334)^8.5) at the frame temperature. pi_s goes by size, pi_n by brushes."""
    types = types_of(read_kinds(parts))
    assuming = Assuming(parts, "motor")
    frame, size = body_temperature(assuming, np.ones(len(parts), bool)), assuming.number("synchro_size")
    note_outside(parts, "its frame temperature", frame, (30, 135), "°C")
    text = "the handbook has no size 9 or 17: the next smaller one is used"
    parts.note((size == 9) | (size == 17), NoteKind.BEYOND_HANDBOOK, text)
    return {
        "lambda_b": 0.00535 * np.exp(((frame + ZERO_CELSIUS) / 334) ** 8.5),
        "pi_s": banded(parts, types.map("{}_pi_s".format), size, "synchro_size"),
        "pi_n": banded(parts, "brushes_pi_n", assuming.number("brushes"), "brushes"),
        "pi_e": pi_e(parts, "synchro"),
    }


@model("Elapsed-time meter", "12.3", "lambda_b * pi_t * pi_e")
def elapsed_time_meter(parts: Inputs) -> Factors:
    """pi_t is the temperature over rated_temp, both in C, taken up to 0.5, 0.6, 0.8 or 1."""
    style = read_style(parts, TIMER_STYLES, "meter")
    temperature = surroundings(parts)
    rating = parts.number("rated_temp", np.maximum(2 * temperature, 1), basis=f"twice temp, as in {APPENDIX_A}")
    return {
        "lambda_b": style.lambda_b,
        "pi_t": banded(parts, "timer_pi_t", temperature / rating, "its temperature"),
        "pi_e": pi_e(parts, "elapsed_time_meter"),
    }


def cumulative_failures(parts: Inputs, life_ratio: Numbers) -> Numbers:
    """ECF. The printed bands have two decimals, and only rounding to them gives Appendix A's surface-mount rates."""
    rounded = np.round(life_ratio, 2)
    in_gap = (rounded < life_ratio) & (rounded == np.round(rounded, 1)) & (rounded > 0) & (rounded < 1)
    parts.note(in_gap, NoteKind.DOUBT, "its life ratio lies between two printed bands of ecf: the lower is used")
    return banded(parts, "life_ratio_ecf", rounded, "design_life")
