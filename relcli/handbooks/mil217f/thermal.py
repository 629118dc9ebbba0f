"""The temperature of a part: its junction (sections 5.11 and 6.14) or its body."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from relcli.handbooks.conditions import ZERO_CELSIUS, ambient
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import and_, note_outside
from relcli.handbooks.mil217f.defaults import APPENDIX_A, Assuming, cases_of
from relcli.handbooks.mil217f.packages import case_numbers, package_says
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind

SILICON_SPAN = (25.0, 175.0)

# In every environment the default case of 5.11 and the junction of Appendix A are this far above the ambient.
_CASE_RISE = 5.0
_JUNCTION_RISE = 20.0
_LARGE_DIE_CM2 = 14_400 / 155_000

ThermalResistance = Callable[[Inputs, Mask], Numbers]


def junction(
    parts: Inputs, theta_jc: ThermalResistance, default: tuple[Numbers, Labels] | None = None, where: Mask | None = None
) -> Numbers:
    """From tj, temp_rise or power: the one of highest origin, and in that order among equals."""
    of_tj, of_rise, of_power = (parts.origins(name) for name in ("tj", "temp_rise", "power"))
    from_power = and_(of_power > np.maximum(of_tj, of_rise), where)
    from_rise = and_((of_rise > of_tj) & ~from_power, where)
    stated = and_(~from_power & ~from_rise, where)
    values, basis = default or _usual_junction(parts, stated & ~parts.has("tj"))
    tj = parts.number("tj", values, stated, basis)
    too_cool = stated & (parts.peek_number("tj") < parts.peek_number("temp"))
    parts.note(too_cool, NoteKind.REMARK, "its tj, which is used, is below its ambient: check both")
    if from_rise.any():
        tj = np.where(from_rise, ambient(parts, from_rise) + parts.number("temp_rise", where=from_rise), tj)
        parts.derive("tj", tj, "temp + temp_rise", from_rise)
    if from_power.any():
        tj = np.where(from_power, _heated_by_power(parts, theta_jc, from_power), tj)
        too_hot = from_power & (tj > parts.peek_number("rated_temp"))
        parts.note(too_hot, NoteKind.OVERSTRESS, "it is above its rated temperature")
    return tj


def ic_junction(parts: Inputs) -> Numbers:
    tj = junction(parts, _ic_theta_jc)
    note_outside(parts, "tj", tj, SILICON_SPAN, "°C")
    return tj


def discrete_junction(
    parts: Inputs, span: tuple[float, float] = SILICON_SPAN, default: tuple[Numbers, Labels] | None = None
) -> Numbers:
    tj = junction(parts, _discrete_theta_jc, default)
    note_outside(parts, "tj", tj, span, "°C")
    return tj


def discrete_pi_t(constant: Numbers | float, tj: Numbers, reference: float = 25.0) -> Numbers:
    """Section 6 gives its temperature laws as constants in kelvin, not as activation energies."""
    return np.asarray(np.exp(-constant * (1 / (tj + ZERO_CELSIUS) - 1 / (reference + ZERO_CELSIUS))))


def case_temperature(parts: Inputs, where: Mask) -> Numbers:
    default = ambient(parts, where & ~parts.has("case_temp")) + _CASE_RISE
    return parts.number("case_temp", default, where, "temp + 5, as in MIL-HDBK-217F sections 5.11 and 6.14")


def surroundings(parts: Inputs, where: Mask | None = None) -> Numbers:
    """For a model that takes the ambient: a rise is added only where the line states one."""
    risen = parts.has("temp_rise") if where is None else parts.has("temp_rise") & where
    return ambient(parts, where) + np.where(risen, parts.number("temp_rise", where=risen), 0.0)


def body_temperature(assuming: Assuming, where: Mask) -> Numbers:
    """The case_temp of a passive part, or else the ambient plus its rise."""
    parts = assuming.parts
    measured = where & parts.has("case_temp") & (parts.origins("case_temp") >= parts.origins("temp_rise"))
    heated = ambient(parts, where & ~measured) + assuming.number("temp_rise", where & ~measured)
    return np.where(measured, parts.number("case_temp", where=measured), heated) if measured.any() else heated


def _usual_junction(parts: Inputs, where: Mask) -> tuple[Numbers, Labels]:
    from_case = where & parts.has("case_temp")
    values = ambient(parts, where & ~from_case) + _JUNCTION_RISE
    basis = Labels.constant(f"temp + 20, as in {APPENDIX_A}", len(parts))
    if not from_case.any():
        return values, basis
    above_case = parts.number("case_temp", where=from_case) + _JUNCTION_RISE - _CASE_RISE
    return np.where(from_case, above_case, values), basis.replace(from_case, f"case_temp + 15, as in {APPENDIX_A}")


def _heated_by_power(parts: Inputs, theta_jc: ThermalResistance, where: Mask) -> Numbers:
    power = parts.number("power", where=where)
    to_air = where & parts.has("theta_ja") & ~(parts.has("case_temp") & parts.has("theta_jc"))
    to_case = where & ~to_air
    tj = np.where(
        to_air,
        ambient(parts, to_air) + parts.number("theta_ja", where=to_air) * power,
        case_temperature(parts, to_case) + theta_jc(parts, to_case) * power,
    )
    parts.derive("tj", tj, Labels.select([(to_air, "temp + theta_ja * power")], "case_temp + theta_jc * power"), where)
    return tj


def _ic_theta_jc(parts: Inputs, where: Mask) -> Numbers:
    outlines = package_says(parts, "outline")
    sized = where & parts.has("die_area_cm2") & ~parts.has("theta_jc")
    large = parts.number("die_area_cm2", where=sized) > _LARGE_DIE_CM2
    return Assuming(parts, "ic", outlines.replace(large, outlines.map("large_{}".format))).number("theta_jc", where)


def _discrete_theta_jc(parts: Inputs, where: Mask) -> Numbers:
    cases = case_numbers(parts)
    cases = cases.replace(~cases.isin(*cases_of("discrete", "theta_jc")), package_says(parts, "size"))
    return Assuming(parts, "discrete", cases).number("theta_jc", where)
