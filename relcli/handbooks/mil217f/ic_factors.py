"""Sections 5.8 to 5.10: the factors that all microcircuit models share."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import BOLTZMANN_EV, arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import forget, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import APPENDIX_A, Assuming
from relcli.handbooks.mil217f.packages import package_says
from relcli.handbooks.tables import NO_ROW, Rows
from relcli.parts.labels import Labels, Numbers
from relcli.parts.notes import NoteKind

MOS_EV = 0.35


def ic_pi_t(
    activation_ev: Numbers | float, tj: Numbers, reference: float = 25.0, boltzmann: float = BOLTZMANN_EV
) -> Numbers:
    return 0.1 * arrhenius(activation_ev, tj, reference, boltzmann)


def package_classes(parts: Inputs) -> Labels:
    said = package_says(parts, "seal")
    from_text = said.given & ~parts.has("package_class")
    parts.label("package", where=from_text)
    parts.derive("package_class", said, "package: non-hermetic unless it says otherwise", from_text)
    return Assuming(parts, "ic").label("package_class", ~from_text).replace(from_text, said)


def package_rate(parts: Inputs, pins: Numbers, classes: Labels | str | None = None) -> Numbers:
    """C2."""
    package = parts.lookup("217f/ic_packages", classes or package_classes(parts))
    text = "it has more pins than the handbook tabulates for its package: the equation for c2 is extended"
    parts.note(pins > package.most_pins, NoteKind.BEYOND_HANDBOOK, text)
    return package.scale * pins**package.exponent


def pins_of(parts: Inputs, band: Rows) -> Numbers:
    return parts.number("pins", band.pins, band.found, f"{APPENDIX_A}, for its class and size")


def ic_quality(parts: Inputs) -> Numbers:
    """By its level, or by custom screening: 2 + 87 / points."""
    by_level = pi_q(parts, "microcircuit")
    screened = parts.has("screening_points") & ~parts.has("pi_q")
    screened &= parts.origins("screening_points") >= parts.origins("quality")
    if not screened.any():
        return by_level
    # Neither the level nor its row, which was the last looked up, belongs in the trail of a screened line.
    forget(parts, "quality", screened)
    levels = parts.looked_up.pop()
    parts.looked_up.append(Rows(levels.table, np.where(screened, NO_ROW, levels.positions)))
    return np.where(screened, 2 + 87 / parts.number("screening_points", where=screened), by_level)


def learning_factor(parts: Inputs) -> Numbers:
    """The printed end values hold outside 0.1 to 2 years; the equation would go on falling below 1."""
    years = Assuming(parts, "ic").number("years_in_production")
    return np.where(years >= 2, 1.0, np.where(years <= 0.1, 2.0, 0.01 * np.exp(5.35 - 0.35 * years)))


def ic_conditions(parts: Inputs) -> dict[str, Numbers]:
    return {"pi_e": pi_e(parts, "microcircuit"), "pi_q": ic_quality(parts), "pi_l": learning_factor(parts)}
