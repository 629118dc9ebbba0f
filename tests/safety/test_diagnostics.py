import shutil

import numpy as np
import pytest

from relcli import InputError
from relcli.safety.diagnostics import diagnostics
from tests.support import SAMPLES, write

MODULE = SAMPLES / "do_module" / "do_module.csv"
TESTS = {"test_interval": 720, "auto_test_interval": 8}
# Table 8 of the report, per hour.
A, B, C, D, DEVICE_2, DONT_CARE = (rate * 1e-6 for rate in (0.557244, 0.727994, 21.601503, 0.08833, 7.841439, 1.57899))


def test_the_output_module_of_the_report(cli):
    shutil.copy(MODULE, ".")
    arguments = ("diagnostics", "do_module.csv", "--test-interval", 720, "--auto-test-interval", 8, "--mttr", 8)
    result = cli(*arguments, "-f", "json").json
    assert (result["without"]["fit"], result["with"]["fit"]) == pytest.approx((9126.677, 8398.683), rel=1e-6)
    assert result["without"]["unavailability"] == pytest.approx(3.3586e-3, abs=5e-8)
    assert result["with"]["unavailability"] == pytest.approx(1.3438e-4, abs=5e-9)
    assert result["plain"]["fit"] == pytest.approx((A + B + C + D + DEVICE_2 + DONT_CARE) * 1e9, rel=1e-6)
    assert result["complete"]
    assert all(figure in cli(*arguments).out for figure in ("3.3586e-03", "1.3438e-04"))


@pytest.mark.parametrize("coverage", [0, 0.6, 0.99, 1])
def test_the_markov_result_is_the_closed_form(coverage):
    working = A + B + DEVICE_2
    # Each state's probability over that of the sound one, from its balance of flows.
    blind = (C + D) / (1 / 368 + working)
    hidden = ((1 - coverage) + blind) * working * 368
    detected, announced = coverage * (A + DEVICE_2) * 16, coverage * B * 16
    expected = (hidden + detected) / (1 + blind + hidden + detected + announced)
    assert diagnostics(MODULE, coverage=coverage).markov.unavailability == pytest.approx(expected, rel=1e-5)


def test_with_no_coverage_it_is_the_module_without_detection():
    result = diagnostics(MODULE, coverage="0%")
    first_order = result.without_detection.unavailability
    assert result.markov.unavailability == pytest.approx(first_order / (1 + first_order), rel=1e-12)
    assert result.markov.fit == pytest.approx(result.without_detection.fit, rel=1e-12)


def test_with_full_coverage_and_a_checker_that_never_fails_it_is_the_reports_method():
    write("bom.csv", "ref,fit,role\nU1,500,A\nU2,700,B\nU3,0,C\nU4,7000,unchecked")
    result = diagnostics("bom.csv", **TESTS)
    assert result.markov.unavailability == pytest.approx(7500e-9 * 16 / (1 + 8200e-9 * 16), rel=1e-12)
    assert result.with_detection.unavailability == pytest.approx(7500e-9 * 16)
    assert "never to fail" in result.warnings[0]


def test_the_markov_result_is_near_a_module_that_is_tested_on_schedule():
    """Hour by hour through one proof-test interval, which the model's exponential waits only stand for."""
    sound, blind, hidden = 1.0, 0.0, []
    for _ in range(720):
        hidden.append((hidden or [0])[-1] + (0.1 * sound + blind) * (A + B + DEVICE_2))
        sound, blind = sound * (1 - C - D), blind + sound * (C + D)
    scheduled = np.mean(hidden) + hidden[-1] * 8 / 720 + 0.9 * (A + DEVICE_2) * 16
    assert scheduled < diagnostics(MODULE, coverage=0.9).markov.unavailability < 1.03 * scheduled


def test_patterns_split_a_line_and_yield_to_a_cell_and_to_a_closer_pattern():
    write("bom.csv", 'ref,fit,role,unit\n"R1,R2,R3,R4",10,,\nR5,100,Don\'t care,\nU1,1000,,io\nU1,3000,,cpu\nQ1,7,,')
    roles = {"core": ["R*", "cpu/U*"], "checked": "R1-R2", "feedback": ["r3", "io/U1"], "alarm": "X9"}
    result = diagnostics(
        "bom.csv", **TESTS, profile={"diagnostics": {"roles": roles}, "units": {"io": {"quantity": 2}}}
    )
    expected = {"core": 3010, "checked": 20, "feedback": 2010, "alarm": 0, "unchecked": 7, "none": 100}
    assert dict(zip(result.roles["role"], result.roles["fit"], strict=True)) == pytest.approx(expected)
    assert result.parts_without_role == 1
    assert any("'X9'" in warning for warning in result.warnings)


def test_patterns_that_disagree_are_an_error_on_their_line():
    write("bom.csv", "ref,fit\nR12,10")
    write("relcli.yaml", "diagnostics:\n  roles:\n    core: R1*\n    alarm: R*2\n")
    with pytest.raises(InputError, match=r"line 4: R12 is core"):
        diagnostics("bom.csv", **TESTS)


def test_an_unknown_role_is_located(cli):
    write("bom.csv", "ref,fit,role\nU1,5,core\nU2,5,feedbak")
    run = cli("diagnostics", "bom.csv", "--test-interval", 720, "--auto-test-interval", 8)
    assert run.status == 2
    assert "row 3, column 'role': unknown role 'feedbak'. Did you mean 'feedback'?" in " ".join(run.err.split())


def test_unrated_lines_and_parts_with_no_role_are_shown(cli):
    write("bom.csv", "ref,fit,category,mttr\nU1,1000,,2\nU2,3000,,10\nX1,,other,")
    arguments = ("diagnostics", "bom.csv", "--test-interval", "30d", "--auto-test-interval", 0)
    assert all(text in cli(*arguments).out for text in ("INCOMPLETE", "3 parts with no role counted as unchecked"))
    result = cli(*arguments, "-f", "json").json
    assert (result["complete"], result["unrated"][0]["refs"]) == (False, ["X1"])
    assert result["with"]["unavailability"] == pytest.approx(1000e-9 * 2 + 3000e-9 * 10)


@pytest.mark.parametrize(
    "arguments",
    [{}, {"test_interval": 8, "auto_test_interval": 720}, TESTS | {"coverage": 90}, TESTS | {"coverage": "x"}],
)
def test_bad_arguments(arguments):
    with pytest.raises(InputError):
        diagnostics(write("bom.csv", "ref,fit\nU1,5"), **arguments)


def test_groups_may_be_named_as_in_the_report():
    bom = write("bom.csv", "ref,fit,role\nU1,1,Group A\nU2,2,group b\nU3,4,C\nU4,8,Group D")
    assert diagnostics(bom, **TESTS).roles["fit"].tolist() == [1, 2, 4, 8, 0, 0]
