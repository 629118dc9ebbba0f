import math

import pytest
from scipy import stats

from relcli import InputError
from relcli.life.mtbf import life_mtbf
from tests.support import SAMPLES, write


@pytest.mark.parametrize(("terminated", "freedom"), [("time", 8), ("failure", 6)])
def test_limits_are_equations_9_106_to_9_109(terminated, freedom):
    result = life_mtbf(hours=5000, failures=3, terminated=terminated, confidence="80%")
    assert result.mtbf_lower_h == pytest.approx(10_000 / stats.chi2.ppf(0.9, freedom))
    assert result.mtbf_upper_h == pytest.approx(10_000 / stats.chi2.ppf(0.1, 6))
    assert result.mtbf_lower_one_sided_h == pytest.approx(10_000 / stats.chi2.ppf(0.8, freedom))
    assert result.fit_upper_one_sided == pytest.approx(1e9 * stats.chi2.ppf(0.8, freedom) / 10_000)


def test_no_failures(cli):
    data = cli("life", "mtbf", "--hours", "1 year", "--failures", 0, "--confidence", 90, "-f", "json").json
    assert (data["mtbf_h"], data["mtbf_upper_h"]) == (None, None)
    assert data["mtbf_lower_one_sided_h"] == pytest.approx(8760 / math.log(10))


@pytest.mark.parametrize(
    ("suspended", "options", "hours", "terminated"),
    [
        ([], {}, 40, "failure"),
        ([30], {}, 70, "failure"),
        ([50], {}, 90, "time"),
        ([], {"units": 5, "replace": True}, 150, "failure"),
        ([20], {"units": 5, "duration": 40}, 60 + 2 * 40, "time"),
    ],
)
def test_time_on_test_from_a_file(life_file, suspended, options, hours, terminated):
    result = life_mtbf(life_file([10, 30], suspended), **options)
    assert (result.hours, result.failures, result.terminated) == (hours, 2, terminated)


def test_a_fleet_log():
    result = life_mtbf(SAMPLES / "life/fleet.csv")
    assert (result.hours, result.failures, result.warnings) == (40 * 8760 + 25 * 13_140 + 60 * 4380, 6, ())


def test_days_become_hours_and_kilometres_do_not():
    assert life_mtbf(write("days.csv", "days\n1\n2\n")).hours == 72
    with pytest.raises(InputError, match="can't be turned into hours"):
        life_mtbf(write("km.csv", "km\n1\n2\n"))


@pytest.mark.parametrize(("failures", "verdict"), [(4, "better"), (5, "agrees"), (15, "agrees"), (16, "worse")])
def test_against_a_prediction(cli, failures, verdict):
    write("bom.csv", "ref,category,fit\nA1,module,10000\n")
    data = cli("life", "mtbf", "--hours", 1e6, "--failures", failures, "--bom", "bom.csv", "-f", "json").json
    tail = min(stats.poisson.cdf(failures, 10), stats.poisson.sf(failures - 1, 10))
    assert (data["predicted"]["verdict"], data["predicted"]["p_value"]) == (verdict, pytest.approx(2 * tail))
    assert (data["mtbf_lower_h"] < 1e5 < data["mtbf_upper_h"]) == (verdict == "agrees")
    assert data["updated"]["fit"] == pytest.approx((2 + failures) / (2 / 10_000 + 1e6 * 1e-9))


def test_too_few_hours_for_method_iii(cli):
    write("bom.csv", "ref,category,fit\nA1,module,10000\n")
    assert "asks for 200,000 h" in cli("life", "mtbf", "--hours", 1000, "--failures", 0, "--bom", "bom.csv").err


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "there is no data"),
        ({"failures": 1}, "time on test is unknown"),
        ({"hours": 9, "failures": 0, "terminated": "failure"}, "can't have ended"),
        ({"hours": 9, "failures": 1, "units": 5}, "--units has no use"),
        ({"hours": 9, "failures": 1, "environment": "GF"}, "--env has no use without --bom"),
        ({"units": 5, "duration": 9, "failures": 1}, "depends on when units failed"),
        ({"hours": -1, "failures": 1.5, "confidence": 1}, "(?s)--hours.*--failures.*--confidence"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        life_mtbf(**options)
