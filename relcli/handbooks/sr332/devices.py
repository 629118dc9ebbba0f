"""Method I: a device's steady-state rate, from each source of generic rates. KAERI/AR-571/2000, section 3.3.2."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from relcli.handbooks.classes.layout import Fault, Layout, number
from relcli.handbooks.classes.table import ClassTable, pin_count
from relcli.handbooks.conditions import OUR_DEFAULT, ambient, environment, quality_factor
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import Factors
from relcli.handbooks.sr332.curves import NO_CURVE, Curves, activation_energy, stress_factor, temperature_factor
from relcli.handbooks.sr332.early_life import early_life_factor
from relcli.handbooks.sr332.stand_in import stand_in
from relcli.handbooks.tables import Rows
from relcli.handbooks.unused import DRIVERS, remark_on_unused
from relcli.parts.columns import column_specs
from relcli.parts.labels import Labels, Numbers
from relcli.parts.notes import NoteKind
from relcli.profile.methods import BurnIns

ENVIRONMENTS = "sr332/environments"
SUBSTRATE_COLUMNS = ("interconnections", "film_capacitors", "film_resistors")

DEVICE = Equation("lambda_g * pi_q * pi_s * pi_t * pi_e")
TABLED_DEVICE = Equation("lambda_g * n_pins * pi_q * pi_s * pi_t * pi_e")
SUBSTRATE = Equation("(n_i * lambda_i + n_c * lambda_c + n_r * lambda_r) * pi_f * pi_e")


def _one_temperature_law(row: Mapping[str, str]) -> Iterable[Fault]:
    if bool(row["temp_curve"]) == bool(row["ea"]):
        yield "temp_curve", "the row needs either temp_curve or ea", "Give one of them; curve 0 is none."


LAYOUT = Layout(
    "sr332",
    "SR-332 generic rates",
    (
        *(column_specs()[name] for name in ("lambda_g", "sigma_g", "temp_curve")),
        number("ea", "eV", "Activation energy, in place of temp_curve", 0, 3),
        column_specs()["stress_curve"],
    ),
    ("lambda_g",),
    _one_temperature_law,
)


@dataclass(frozen=True)
class Procedure:
    """The models' factors, under one edition and one set of burn-ins."""

    edition: str
    burn_ins: BurnIns | None

    def stated(self, parts: Inputs, table: ClassTable | None) -> Factors:
        """The generic rate is the line's own. pi_el is the early-life factor, which this steady rate leaves out."""
        if table:
            curves = _table_curves(table.rows(parts))
        elif ((parts.has("temp_curve") | parts.has("ea")) & parts.has("stress_curve")).all():
            blank = np.full(len(parts), np.nan)
            curves = Curves(blank, blank, Labels.constant("", len(parts)), "", assumed=False)
        else:
            _, curves = stand_in(parts, recorded=False)
        parts.number("sigma_g", where=parts.has("sigma_g"))
        return {"lambda_g": parts.number("lambda_g"), **self._factors(parts, curves)}

    def tabled(self, parts: Inputs, table: ClassTable) -> Factors:
        """The generic rate is a table's. pi_el is the early-life factor, which this steady rate leaves out."""
        rows = table.rows(parts)
        own = parts.has("sigma_g")
        parts.number("sigma_g", where=own)
        parts.derive("sigma_g", rows.sigma_g, "the table's row", ~own & ~np.isnan(rows.sigma_g))
        generic = {"lambda_g": rows.lambda_g, "n_pins": pin_count(parts, rows)}
        return {**generic, **self._factors(parts, _table_curves(rows))}

    def stood_in(self, parts: Inputs) -> Factors:
        """Not from SR-332's table: lambda_g is the part's MIL-HDBK-217F rate at 40 °C, 50 % stress, ground benign
        and pi_q = 1, and the curves are those nearest to its behaviour there. pi_el is the early-life factor.
        """
        parts.note(parts.has("sigma_g"), NoteKind.REMARK, "sigma_g has no effect without lambda_g")
        generic, curves = stand_in(parts)
        return {"lambda_g": generic, **self._factors(parts, curves)}

    def substrate(self, parts: Inputs) -> Factors:
        """A hybrid's interconnections and film parts. The chips in it are lines of their own."""
        function = parts.label("hybrid_function", "linear", basis=OUR_DEFAULT)
        rows = parts.lookup("sr332/hybrid", function.map(lambda name: "digital" if name == "digital" else "linear"))
        return {
            "n_i": parts.number("interconnections"),
            "lambda_i": rows.lambda_i,
            "n_c": parts.number("film_capacitors", 0.0, basis=OUR_DEFAULT),
            "lambda_c": rows.lambda_c,
            "n_r": parts.number("film_resistors", 0.0, basis=OUR_DEFAULT),
            "lambda_r": rows.lambda_r,
            "pi_f": rows.pi_f,
            "pi_e": environment_factor(parts),
            "pi_el": early_life_factor(parts, self.burn_ins),
        }

    def _factors(self, parts: Inputs, curves: Curves) -> dict[str, Numbers]:
        temperature = ambient(parts)
        pi_t = temperature_factor(activation_energy(parts, curves), temperature)
        pi_s = stress_factor(parts, curves)
        factors = {
            "pi_q": quality_factor(parts, "sr332/quality", self.edition),
            "pi_s": pi_s,
            "pi_t": pi_t,
            "pi_e": environment_factor(parts),
            "pi_el": early_life_factor(parts, self.burn_ins, pi_t, pi_s, temperature),
        }
        remark_on_unused(parts, (*DRIVERS, "temp_curve"))
        return factors


def environment_factor(parts: Inputs) -> Numbers:
    rows = parts.lookup(ENVIRONMENTS, environment(parts))
    taken = rows.text("sr332_environment")
    parts.derive("sr332_environment", taken, "mapped from the 217F code")
    remarks = taken.map(lambda code: f"SR-332 has no such environment: its {code} is taken")
    parts.note(rows.covered == 0, NoteKind.BEYOND_HANDBOOK, remarks)
    return rows.pi_e


def _table_curves(rows: Rows) -> Curves:
    stress = rows.text("stress_curve").map(lambda curve: curve or NO_CURVE)
    return Curves(rows.temp_curve, rows.ea, stress, "the table's row", assumed=False)
