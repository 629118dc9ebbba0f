"""Sections 5.1 and 5.2: gate arrays, linear parts, microprocessors and memories."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, model
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.ic_classes import LOGIC_FAMILIES, array_classes, memory_classes, size_band
from relcli.handbooks.mil217f.ic_factors import ic_conditions, ic_pi_t, package_rate, pins_of
from relcli.handbooks.mil217f.kinds import peek_styles, read_kinds
from relcli.handbooks.mil217f.thermal import ic_junction
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

COMPLEXITY = "217f/ic_complexity"

_LINEAR_EV = 0.65
_MEMORY_EV = 0.6
_TABULATED_LIFE_H = 10_000


@model("Gate array, linear IC or microprocessor", "5.1", "(c1 * pi_t + c2 * pi_e) * pi_q * pi_l")
def microcircuit(parts: Inputs) -> Factors:
    """c1 goes by gates, transistors or bits. pi_t is 0.1 times Arrhenius from 25 C at tj: 0.65 eV for linear parts,
    0.35 for MOS, 0.4 to 0.6 for other logic. c2 = a pins^b, by package. pi_l falls from 2 to 1 over two years.
    """
    kinds = read_kinds(parts)
    classes, technology = array_classes(parts, kinds)
    band, _ = size_band(parts, COMPLEXITY, kinds, classes)
    return {
        "c1": band.c1,
        "pi_t": ic_pi_t(_activation_energy(parts, technology), ic_junction(parts)),
        "c2": package_rate(parts, pins_of(parts, band)),
        **ic_conditions(parts),
    }


@model("Memory", "5.2", "(c1 * pi_t + c2 * pi_e + lambda_cyc) * pi_q * pi_l")
def memory(parts: Inputs) -> Factors:
    """c1 goes by bits. pi_t is 0.1 times Arrhenius from 25 C at tj (0.6 eV). c2 = a pins^b, by package. For EEPROM and
    flash, lambda_cyc = (A1 B1 + A2 B2 / pi_q) pi_ecc: A by write cycles, B by bits and tj. pi_l is 1 after two years.
    """
    kinds = read_kinds(parts)
    classes, style = memory_classes(parts, kinds)
    band, bits = size_band(parts, COMPLEXITY, kinds, classes)
    tj = ic_junction(parts)
    c2 = package_rate(parts, pins_of(parts, band))
    conditions = ic_conditions(parts)
    cycled = style.cycled == 1
    return {
        "c1": band.c1,
        "pi_t": ic_pi_t(_MEMORY_EV, tj),
        "c2": c2,
        "lambda_cyc": _cycling(parts, bits, tj, conditions["pi_q"], cycled) if cycled.any() else 0.0,
        **conditions,
    }


def _activation_energy(parts: Inputs, technology: Labels) -> Numbers:
    digital = technology.given
    families = peek_styles(parts, LOGIC_FAMILIES)
    usual = technology.map({"mos": "cmos", "bicmos": "bicmos", "bipolar": "ttl"})
    # Only among bipolar parts does the family change the energy.
    assumed = technology.isin("bipolar") & ~parts.has("style")
    if assumed.any():
        usual = usual.replace(assumed, Assuming(parts, "ic", technology).label("style", assumed))
    family = parts.lookup(LOGIC_FAMILIES, families.replace(~families.given, usual), digital)
    return np.where(digital, family.activation_ev, _LINEAR_EV)


def _cycling(parts: Inputs, bits: Numbers, tj: Numbers, quality: Numbers, where: Mask) -> Numbers:
    assuming = Assuming(parts, "ic")
    cycles, cells = assuming.number("write_cycles", where), assuming.label("eeprom_cell", where)
    cell = parts.lookup("217f/eeprom_cells", cells, where)
    textured = where & cells.isin("textured_poly")
    a1 = banded(parts, cells.map("{}_a1".format), cycles, "write_cycles", where)
    a2 = np.where(textured, banded(parts, "textured_poly_a2", cycles, "write_cycles", textured), 0.0)
    size = (bits / cell.reference_bits) ** cell.exponent
    b1, b2 = (size * arrhenius(energy, tj, cell.reference_temp) for energy in (cell.b1_ev, cell.b2_ev))
    life = assuming.number("design_life", where)
    text = "lambda_cyc is scaled by 10000 / design_life; one of two transcriptions has the inverse"
    parts.note(where & (life != _TABULATED_LIFE_H), NoteKind.DOUBT, text)
    rate = (a1 * b1 + a2 * b2 / quality) * assuming.factor("ecc", where) * _TABULATED_LIFE_H / life
    return np.where(where, rate, 0.0)
