"""One system with every kind of condition, held against a calculation that shares no code with relcli."""

import math

import pytest

import relcli
from tests.support import write

PSU = """
    ref,unit,mpn,category,fit,fit_temp,ea,mtbf_217f,fit_sr332,mttr,dnp
    "F1,F2",in,,fuse,,,,,,,
    U1,out,,ic,100,40,0.7,,,2,
    U2,out,,ic,,,,2000000,70,,
    U3,out,,ic,999,,,,,,yes
"""
CPU = """
    ref,mpn,category,environment
    U1,ACME1,ic,
    F1,,fuse,GB
    H1,,mechanical,
"""
PROFILE = """
    bom: [psu.csv, cpu.csv]
    mttr: 6
    mission_time: 3600
    duty_cycle: 0.25
    library: parts.yaml
    phases:
      - {name: depot, weight: 1, environment: GF, temperature: 25}
      - {name: road, weight: 3, environment: GM, temperature: 50}
    units:
      psu: {quantity: 2, mttr: 4}
      psu/out: {quantity: 3}
"""


def heat(celsius):
    return math.exp(0.7 / 8.617e-5 * (1 / 313 - 1 / (celsius + 273)))


# MIL-HDBK-217F section 22.1: a fuse has 10 FIT times 1 in GB, 2 in GF and 8 in GM.
FUSES = 2 * 10 * (0.25 * 2 + 0.75 * 8)
HEATED = 100 * (0.25 * heat(25) + 0.75 * heat(50))
ONE_PSU = FUSES + 3 * (HEATED + 500)
FIT = 2 * ONE_PSU + 33 + 10
REPAIR = 2 * (4 * FUSES + 3 * (2 * HEATED + 4 * 500)) + 6 * (33 + 10)


@pytest.fixture(autouse=True)
def _system(_in_empty_folder):
    for name, text in {"psu.csv": PSU, "cpu.csv": CPU, "relcli.yaml": PROFILE}.items():
        write(name, text)
    write("parts.yaml", "parts: {ACME1: {fit: 33}}")


def test_every_figure(cli):
    result = cli("predict", "--format", "json").json
    mtbf, mttr = 1e9 / FIT, REPAIR / FIT
    expected = {
        "fit": FIT,
        "mtbf_h": mtbf,
        "mtbf_years": mtbf / 8760,
        "calendar_mtbf_h": 4 * mtbf,
        "reliability": math.exp(-3600 / mtbf),
        "annual_failure_rate": 1 - math.exp(-2190 / mtbf),
        "mttr_h": mttr,
        "unavailability": mttr / (mtbf + mttr),
        "downtime_h_per_year": 2190 * mttr / (mtbf + mttr),
    }
    assert {key: result[key] for key in expected} == pytest.approx(expected, rel=1e-9)
    units = {"psu": ONE_PSU, "psu/in": FUSES, "psu/out": HEATED + 500, "cpu": 43}
    assert {unit["name"]: unit["fit"] for unit in result["units"]} == pytest.approx(units)


def test_explain_gives_each_phase():
    factors = relcli.explain(None, "out/U1").factors
    assert factors.loc[factors["name"] == "pi_t", "value"].tolist() == pytest.approx([heat(25), heat(50)])


def test_a_shifted_sweep_moves_every_phase():
    warmer = 100 * (0.25 * heat(35) + 0.75 * heat(60))
    assert relcli.sweep(values=[60], shift=True).points["fit"][0] == pytest.approx(FIT + 6 * (warmer - HEATED))


def test_a_baseline_sees_a_part_that_is_now_fitted(cli):
    cli("predict", "-o", "old.json")
    write("psu.csv", PSU.replace("yes", ""))
    result = relcli.check(baseline="old.json")
    assert result.checks["value"][0] == pytest.approx(6 * 999 / FIT)
    assert result.changes[["change", "unit", "fit_change"]].to_numpy().tolist() == [["added", "psu/out", 6 * 999]]
