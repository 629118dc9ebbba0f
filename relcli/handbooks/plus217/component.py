"""The component equation, as T.-B. Jeon gives it in Failure Rates of Electronic Parts through 217Plus, section 4.2."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from relcli.handbooks.classes.layout import Fault, Layout, both_or_neither, number
from relcli.handbooks.classes.loads import stress_ratio
from relcli.handbooks.classes.table import ClassTable
from relcli.handbooks.conditions import OUR_DEFAULT, ambient, arrhenius
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import FIT_PER_FPMH, Factors
from relcli.handbooks.reference import REFERENCE_STRESS, profile_number, self_heating
from relcli.handbooks.tables import Rows
from relcli.handbooks.unused import DRIVERS, remark_on_unused
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind
from relcli.profile.methods import Plus217Keys

BASE_YEAR = 1993
PUBLICATION_YEAR = 2006
DEFAULT_CYCLES_PER_YEAR = 365.0
DEFAULT_DORMANT_TEMPERATURE = 25.0

CONTRIBUTIONS = ("operating", "non_operating", "cycling", "solder_joint", "induced")
EQUATION = Equation(
    "(pi_g * pi_c * (lambda_ob * pi_dco * pi_to * pi_s + lambda_eb * pi_dcn * pi_te + lambda_tcb * pi_cr * pi_dt)"
    " + lambda_sjb * pi_sjdt + lambda_ind) / duty_cycle"
)

_SMALLEST = 1e-9
_RATES = {
    "lambda_ob": "Operating",
    "lambda_eb": "Non-operating",
    "lambda_tcb": "Temperature cycling",
    "lambda_sjb": "Solder joint",
    "lambda_ind": "Induced, or electrical overstress",
}
_REQUIRED = (
    *(number(name, "fpmh", f"{kind} base rate, per 10^6 calendar hours", 0, 1e6) for name, kind in _RATES.items()),
    number("beta", "", "Reliability growth constant, per year", 0, 2),
    number("dc1_op", "ratio", "Reference duty cycle", _SMALLEST, 1),
    number("dc1_nonop", "ratio", "Reference share of time switched off", _SMALLEST, 1),
    number("ea_op", "eV", "Activation energy, operating", 0, 3),
    number("ea_nonop", "eV", "Activation energy, switched off", 0, 3),
    number("cr1", "", "Reference power cycles a year", _SMALLEST, 1e9),
    number("dt1", "°C", "Reference temperature swing", _SMALLEST, 500),
)
_OPTIONAL = (
    number("s1", "ratio", "Reference stress, in (stress / s1)^n. Blank: no stress factor", _SMALLEST, 3),
    number("n", "", "Stress exponent", 0, 50),
    number("c1", "", "Reference capacitance in µF, in (C / c1)^ce. Blank: no capacitance factor", _SMALLEST, 1e12),
    number("ce", "", "Capacitance exponent", 0, 5),
    number("temp_rise", "°C", "The part's own rise, where its line gives none. Blank: 0", 0, 300),
)


def _paired(row: Mapping[str, str]) -> Iterable[Fault]:
    return (*both_or_neither(row, "s1", "n"), *both_or_neither(row, "c1", "ce"))


LAYOUT = Layout(
    "217plus",
    "217Plus parameters",
    (*_REQUIRED, *_OPTIONAL),
    tuple(column.name for column in _REQUIRED),
    _paired,
    per_pin=False,
)


def component(parts: Inputs, table: ClassTable, keys: Plus217Keys, duty_cycle: float | None) -> Factors:
    """The five contributions, operating to induced, are per 10^6 calendar hours, and calendar_fit is their sum in
    FIT. Dividing by the duty cycle gives the rate per operating hour.
    """
    rows = table.rows(parts)
    duty = profile_number(parts, "operating_share", duty_cycle, 1.0, "no duty_cycle was given")
    cycles = profile_number(parts, "power_cycles", keys.cycles_per_year, DEFAULT_CYCLES_PER_YEAR, OUR_DEFAULT)
    dormant = profile_number(parts, "dormant_temp", keys.dormant_temperature, DEFAULT_DORMANT_TEMPERATURE, OUR_DEFAULT)
    around = ambient(parts)
    operating = around + self_heating(parts, around, np.nan_to_num(rows.temp_rise), np.ones(len(parts), bool))
    swing = np.abs(operating - dormant)
    factors = {
        **{name: getattr(rows, name) for name in _RATES},
        "pi_g": _growth(parts, rows, keys.year),
        "pi_c": _capacitance(parts, rows),
        "pi_dco": duty / rows.dc1_op,
        "pi_to": arrhenius(rows.ea_op, operating),
        "pi_s": _stress(parts, rows),
        "pi_dcn": (1 - duty) / rows.dc1_nonop,
        "pi_te": arrhenius(rows.ea_nonop, dormant),
        "pi_cr": cycles / rows.cr1,
        "pi_dt": (swing / rows.dt1) ** 2,
        "pi_sjdt": (swing / 44) ** 2.26,
        "duty_cycle": duty,
    }
    remark_on_unused(parts, DRIVERS)
    contributions = _contributions(factors)
    return {**factors, **contributions, "calendar_fit": FIT_PER_FPMH * sum(contributions.values())}


def _contributions(factors: Mapping[str, Numbers]) -> dict[str, Numbers]:
    terms = (
        ("pi_g", "pi_c", "lambda_ob", "pi_dco", "pi_to", "pi_s"),
        ("pi_g", "pi_c", "lambda_eb", "pi_dcn", "pi_te"),
        ("pi_g", "pi_c", "lambda_tcb", "pi_cr", "pi_dt"),
        ("lambda_sjb", "pi_sjdt"),
        ("lambda_ind",),
    )
    products = (np.prod([factors[name] for name in term], axis=0) for term in terms)
    return dict(zip(CONTRIBUTIONS, products, strict=True))


def _growth(parts: Inputs, rows: Rows, stated_year: float | None) -> Numbers:
    growing = rows.beta > 0
    basis = "the handbook's own year, so that no later growth is credited"
    year = profile_number(parts, "year", stated_year, PUBLICATION_YEAR, basis, growing)
    remark = f"reliability growth is extrapolated past the handbook's year, {PUBLICATION_YEAR}"
    parts.note(growing & (year > PUBLICATION_YEAR), NoteKind.BEYOND_HANDBOOK, remark)
    return np.exp(-rows.beta * (year - BASE_YEAR))


def _capacitance(parts: Inputs, rows: Rows) -> Numbers:
    sized = ~np.isnan(rows.c1)
    farads = parts.number("capacitance", rows.c1 * 1e-6, sized, "the model's reference capacitance")
    return np.where(sized, (farads * 1e6 / rows.c1) ** rows.ce, 1.0)


def _stress(parts: Inputs, rows: Rows) -> Numbers:
    stressed = ~np.isnan(rows.s1)
    stress = stress_ratio(parts, REFERENCE_STRESS, stressed, OUR_DEFAULT)
    return np.where(stressed, (stress / rows.s1) ** rows.n, 1.0)
