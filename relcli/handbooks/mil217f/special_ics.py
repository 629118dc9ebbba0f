"""Sections 5.3, 5.4 and 5.7: VHSIC CMOS, GaAs circuits and bubble memories."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import listed, model, note_outside, pi_e
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.ic_classes import FINEST_FEATURE_UM, MOST_GATES, size_band
from relcli.handbooks.mil217f.ic_factors import (
    MOS_EV,
    ic_conditions,
    ic_pi_t,
    ic_quality,
    package_classes,
    package_rate,
    pins_of,
)
from relcli.handbooks.mil217f.kinds import read_kinds, types_of
from relcli.handbooks.mil217f.microcircuits import COMPLEXITY
from relcli.handbooks.mil217f.packages import package_says
from relcli.handbooks.mil217f.thermal import SILICON_SPAN, case_temperature, ic_junction
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

_BUBBLE_BOLTZMANN_EV = 8.63e-5


def is_vhsic(parts: Inputs, kinds: Labels) -> Mask:
    """The lines for section 5.3: large CMOS dice of a process that its tables cover, and never a finer one."""
    feature = parts.peek_number("feature_size_um")
    large = kinds.isin("ic/logic", "ic/fpga") & (parts.peek_number("gates") > MOST_GATES)
    described = (
        parts.has("feature_size_um") & parts.has("die_area_cm2") & ~parts.peek_label("technology").isin("bipolar")
    )
    return (kinds.isin("ic/vhsic") | (large & described)) & ~(feature < FINEST_FEATURE_UM)


@model("VHSIC or VLSI CMOS", "5.3", "lambda_bd * pi_mfg * pi_t * pi_cd + lambda_bp * pi_e * pi_q * pi_pt + lambda_eos")
def vhsic(parts: Inputs) -> Factors:
    """pi_t is 0.1 times Arrhenius from 25 C (0.35 eV). pi_cd = 0.64 (cm2 / 0.21) (2 / um)^2 + 0.36.
    lambda_bp = 0.0022 + 1.72e-5 pins. lambda_eos = -ln(1 - 0.00057 exp(-0.0002 esd_voltage)) / 0.00876.
    """
    read_kinds(parts)
    parts.number("gates", where=parts.has("gates"))
    assuming = Assuming(parts, "ic", package_says(parts, "outline"))
    area, feature, pins = (parts.number(name) for name in ("die_area_cm2", "feature_size_um", "pins"))
    note_outside(parts, "die_area_cm2", area, (0, 3))
    note_outside(parts, "feature_size_um", feature, (FINEST_FEATURE_UM, 1.25))
    note_outside(parts, "pins", pins, (24, 220))
    plastic, outlines = package_classes(parts).isin("nonhermetic"), assuming.label("package_outline")
    return {
        "lambda_bd": assuming.factor("die_type"),
        "pi_mfg": assuming.factor("qml_line"),
        "pi_t": ic_pi_t(MOS_EV, ic_junction(parts)),
        "pi_cd": 0.64 * (area / 0.21) * (2 / feature) ** 2 + 0.36,
        "lambda_bp": 0.0022 + 1.72e-5 * pins,
        "pi_e": pi_e(parts, "microcircuit"),
        "pi_q": ic_quality(parts),
        "pi_pt": np.where(
            plastic,
            listed(parts, "nonhermetic_outline", outlines, plastic),
            listed(parts, "hermetic_outline", outlines, ~plastic),
        ),
        "lambda_eos": -np.log1p(-0.00057 * np.exp(-0.0002 * assuming.number("esd_voltage"))) / 0.00876,
    }


@model("GaAs MMIC or digital IC", "5.4", "(c1 * pi_t * pi_a + c2 * pi_e) * pi_l * pi_q")
def gaas_ic(parts: Inputs) -> Factors:
    """c1 goes by transistors, with diodes counted in. pi_t is 0.1 times Arrhenius from 150 C at the channel: 1.5 eV for
    an MMIC, 1.4 for digital parts. pi_a is 3 for an MMIC above 100 mW. c2 = a pins^b, by package.
    """
    kinds = read_kinds(parts)
    mmic = kinds.isin("ic/gaas_mmic")
    band, _ = size_band(parts, COMPLEXITY, kinds, types_of(kinds))
    return {
        "c1": band.c1,
        "pi_t": ic_pi_t(np.where(mmic, 1.5, 1.4), ic_junction(parts), reference=150),
        "pi_a": np.where(mmic, Assuming(parts, "ic").factor("mmic_use", mmic), 1.0),
        "c2": package_rate(parts, pins_of(parts, band)),
        **ic_conditions(parts),
    }


@model(
    "Magnetic bubble memory",
    "5.7",
    "((nc * c11 * pi_t1 * pi_w + (nc * c21 + c2) * pi_e) * pi_d + nc * (c12 * pi_t2 + c22 * pi_e)) * pi_q * pi_l",
)
def bubble_memory(parts: Inputs) -> Factors:
    """Control and detection (c11, c21, by bubble_elements; 0.8 eV), and storage (c12, c22, by bits; 0.55 eV). With D
    the data_rate_ratio, pi_d = 0.9 D + 0.1 and pi_w = 10 D / reads_per_write^0.3.
    """
    read_kinds(parts)
    assuming = Assuming(parts, "ic")
    elements, bits, duty = (parts.number(name) for name in ("bubble_elements", "bits", "data_rate_ratio"))
    tj = parts.number("tj", case_temperature(parts, ~parts.has("tj")) + 10, basis="case_temp + 10, as in section 5.7")
    note_outside(parts, "bubble_elements", elements, (1, 1000))
    note_outside(parts, "bits", bits, (1, 9e6))
    note_outside(parts, "tj", tj, SILICON_SPAN, "°C")
    parts.note(None, NoteKind.DOUBT, "transcriptions of section 5.7 differ; the page of Notice 1 is followed")
    return {
        "nc": assuming.number("bubble_chips"),
        "c11": 0.00095 * elements**0.4,
        "c21": 0.0001 * elements**0.226,
        "c12": 0.00007 * bits**0.3,
        "c22": 0.00001 * bits**0.3,
        "c2": package_rate(parts, parts.number("pins"), "nonhermetic"),
        "pi_t1": ic_pi_t(0.8, tj, boltzmann=_BUBBLE_BOLTZMANN_EV),
        "pi_t2": ic_pi_t(0.55, tj, boltzmann=_BUBBLE_BOLTZMANN_EV),
        "pi_w": _write_factor(assuming, duty),
        "pi_d": 0.9 * duty + 0.1,
        **ic_conditions(parts),
    }


def _write_factor(assuming: Assuming, duty: Numbers) -> Numbers:
    reads = assuming.parts.number("reads_per_write")
    factor = np.where((duty <= 0.03) | (reads >= 2154), 1.0, 10 * duty / reads**0.3)
    return np.where(assuming.label("seed_generator").isin("yes"), np.maximum(factor / 4, 1), factor)
