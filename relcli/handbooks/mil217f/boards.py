"""Section 16: boards with plated-through holes, and the fatigue of surface-mount joints."""

from __future__ import annotations

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import environment
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style
from relcli.handbooks.mil217f.rotating import cumulative_failures
from relcli.handbooks.model import Factors
from relcli.handbooks.tables import rows_for
from relcli.parts.labels import Labels, Numbers
from relcli.parts.notes import NoteKind


@model("Board with plated-through holes", "16.1", "lambda_b * (n1 * pi_c + n2 * (pi_c + 13)) * pi_q * pi_e")
def plated_through_board(parts: Inputs) -> Factors:
    """n1 holes are soldered by machine and n2 by hand. pi_c = 0.65 circuit_planes^0.63, or 1 for up to two planes."""
    style = read_style(parts, "217f/board_styles", "board")
    assuming = Assuming(parts, "board", Labels.select([(parts.has("hand_soldered_holes"), "hand_soldered")]))
    printed = style.text("style").isin("printed")
    planes = assuming.number("circuit_planes", printed)
    note_outside(parts, "circuit_planes", planes, (1, 18), where=printed)
    return {
        "lambda_b": style.lambda_b,
        "n1": assuming.number("holes"),
        "n2": assuming.number("hand_soldered_holes"),
        "pi_c": np.where(printed & (planes > 2), 0.65 * planes**0.63, 1.0),
        "pi_q": pi_q(parts, "board"),
        "pi_e": pi_e(parts, "board"),
    }


@model("Surface-mount board", "16.2", "1000000 * ecf * cycle_rate * damage")
def surface_mount_board(parts: Inputs) -> Factors:
    """Solder fatigue of the most strained device, counted once a board. strain = distance / (0.65 height) times the
    difference in expansion of board and package over a cycle. damage = strain^2.26 / (3.5 pi_lc) is 1 / (cycles to
    failure). ecf goes by design_life over the life in hours.
    """
    read_kinds(parts)
    assuming = Assuming(parts, "board")
    swing = _temperature_swing(parts)
    mismatch = assuming.factor("board_substrate") * swing - assuming.factor("body_material") * (swing + _rise(assuming))
    strain = assuming.number("joint_distance_mil") / (0.65 * assuming.number("joint_height_mil")) * abs(mismatch) * 1e-6
    pi_lc = assuming.factor("lead_form")
    damage = strain**2.26 / (3.5 * pi_lc)
    parts.note(strain == 0, NoteKind.REMARK, "board and package expand alike, so the handbook's rate is 0")
    cycle_rate = _cycle_rate(assuming)
    ecf = cumulative_failures(parts, assuming.number("design_life") * cycle_rate * damage)
    return {"ecf": ecf, "cycle_rate": cycle_rate, "damage": damage, "strain": strain, "pi_lc": pi_lc}


def _temperature_swing(parts: Inputs) -> Numbers:
    """The handbook has no default in MF, ML and CL, where the line must give it."""
    swings = rows_for(data_table("217f/temperature_swings"), Labels.constant("temp_swing", len(parts)))
    default = swings.numbers_in(environment(parts, ~parts.has("temp_swing")))
    return parts.number("temp_swing", default, basis="MIL-HDBK-217F section 16.2, for its environment")


def _rise(assuming: Assuming) -> Numbers:
    parts = assuming.parts
    stated = parts.has("temp_rise")
    heating = assuming.number("theta_jc", ~stated) * assuming.number("power", ~stated)
    parts.derive("temp_rise", heating, "theta_jc * power", ~stated)
    return np.where(stated, parts.number("temp_rise", where=stated), heating)


def _cycle_rate(assuming: Assuming) -> Numbers:
    stated = assuming.parts.has("thermal_cycles_per_hour")
    usual = assuming.factor("equipment_class", ~stated)
    return np.where(stated, assuming.parts.number("thermal_cycles_per_hour", where=stated), usual)
