"""Chapter 9 section 5, KAERI table 28 and section 4.9, and the Markov cases of the CNU report."""

import csv
from math import exp

import numpy as np
import pytest

from relcli.system.solve import solve_system
from tests.support import SAMPLES
from tests.system.models import close, solved


def diagram(system, time=None, **blocks):
    return solved({"blocks": blocks, "system": system}, time=time)


def test_example_9_26_seven_in_series():
    assert diagram({"series": ["a*7"]}, a={"rate": 0.002}).mttf_h == pytest.approx(71.4, abs=0.05)


def test_example_9_27_series_of_parallels():
    blocks = {name: {"reliability": value} for name, value in {"a": 0.9, "b": 0.8, "c": 0.7, "r5": 0.946}.items()}
    result = diagram({"series": ["a", {"parallel": ["b*2"]}, {"parallel": ["c", "r5"]}]}, **blocks)
    assert result.reliability == pytest.approx(0.85, abs=5e-5)
    assert (result.mttf_h, result.availability) == (None, None)


def test_example_9_28_three_in_parallel():
    assert 1 / diagram({"parallel": ["a*3"]}, a={"rate": 0.002}).mttf_h == pytest.approx(1.09e-3, abs=5e-6)


def test_example_9_29_three_out_of_four():
    """Printed as 0.9988, from rounded terms."""
    result = diagram({"vote": {"need": 3, "of": ["missile*4"]}}, missile={"reliability": 0.99})
    assert result.reliability == pytest.approx(0.999408, abs=5e-7)


@pytest.mark.parametrize(("switch", "expected", "within"), [(1, 0.9997, 5e-5), (0.95, 0.998545, 5e-7)])
def test_examples_9_30_and_9_31_standby_radar(switch, expected, within):
    result = diagram({"standby": {"of": ["radar*2"], "switch": switch}}, 24, radar={"rate": 0.001})
    assert result.reliability == pytest.approx(expected, abs=within)


def test_example_9_38_availability():
    assert diagram("a", a={"rate": 0.063, "mttr": 1 / 0.4}).availability == pytest.approx(0.864, abs=5e-4)


def test_equations_9_137_and_9_147_unlike_pairs():
    blocks = {"a": {"rate": 3e-3}, "b": {"rate": 1e-3}}
    assert diagram({"parallel": ["a", "b"]}, **blocks).mttf_h == close(1 / 3e-3 + 1 / 1e-3 - 1 / 4e-3)
    expected = (3e-3 * exp(-0.5) - 1e-3 * exp(-1.5)) / 2e-3
    assert diagram({"standby": {"of": ["a", "b"]}}, 500, **blocks).reliability == close(expected)


def test_equation_9_144_m_routes():
    result = diagram({"parallel": ["route*3"]}, route={"series": ["a*4"]}, a={"reliability": 0.9})
    assert result.reliability == close(1 - (1 - 0.9**4) ** 3)


def test_equations_9_151_and_9_152_four_in_standby():
    result = diagram({"standby": {"of": ["a*4"]}}, 2000, a={"rate": 1e-3})
    assert (result.reliability, result.mttf_h) == close((exp(-2) * (1 + 2 + 2 + 8 / 6), 4000))


def test_kaeri_table_28_warm_standby():
    result = diagram({"standby": {"of": ["a*2"], "dormant": 0.2}}, 700, a={"rate": 1e-3})
    assert result.reliability == close(exp(-0.7) * (1 + 5 * (1 - exp(-0.14))))


def test_kaeri_section_4_9_phases_with_a_demand_profile():
    result = solved("""
        blocks: {a: {rate: 1e-3}, b: {rate: 4e-3}}
        phases:
          - {duration: 10, system: a, ageing: {b: 0}}
          - {duration: 30, system: {series: [a, b]}}
    """)
    assert result.reliability == close(exp(-1e-3 * 40 - 4e-3 * 30))


def test_cnu_equations_3_6_and_3_11():
    """Printed as 0.999044."""
    rate, repair = 2.650952e-6, 1 / 368
    result = solved({"markov": {"initial": 0, "up": 0, "transitions": [[0, 1, rate], [1, 0, "1/368"]]}}, time=100)
    assert result.availability == pytest.approx(0.999025, abs=5e-7)
    assert result.point_availability == close((repair + rate * exp(-(rate + repair) * 100)) / (rate + repair), 1e-13)


def test_cnu_table_5_by_its_balance_equations():
    module, detector, quick, slow = 2.650952e-6, 0.990954e-6, 1 / 8, 1 / 368
    detected, blind = module / (quick + detector), detector / (slow + module)
    hidden = (detected * detector + blind * module) / slow
    result = solve_system(SAMPLES / "system" / "detection.yaml")
    assert result.states["long_run"].tolist() == close(
        np.array([1, detected, blind, hidden]) / (1 + detected + blind + hidden)
    )
    assert result.unavailability == close((detected + hidden) / (1 + detected + blind + hidden))


def test_cnu_module_without_detection():
    """3.3586e-3 is λ(T/2 + MTTR), which is right to first order."""
    result = diagram("module", module={"fpmh": 9.126677, "proof_test": 720, "mttr": 8})
    assert result.unavailability == close(3.3586e-3, 3e-3)


def test_reactor_trips_at_12_lambda_squared_mttr():
    with (SAMPLES / "do_module" / "do_module.csv").open(encoding="utf-8") as stream:
        rate = sum(int(row["quantity"]) * float(row["fpmh"]) for row in csv.DictReader(stream)) / 1e6
    result = solve_system(SAMPLES / "system" / "reactor.yaml")
    assert result.exact
    assert result.complete
    assert result.failure_frequency_per_h == close(12 * rate**2 * 8, 5 * rate * 8)
    assert result.failure_frequency_per_h == close(12 * rate**2 * 8 / (1 + rate * 8) ** 4)
    assert result.mttf_with_repair_h == close((7 * rate + 1 / 8) / (12 * rate**2))
