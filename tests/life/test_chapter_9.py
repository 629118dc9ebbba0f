"""The worked examples of "Reliability Engineering", chapter 9, sections 1 to 4 and 6.

An expected value is the printed one. Where that is wrong, it is recomputed and the printed one stands beside it.
"""

import math
import statistics

import pytest
from pytest import approx  # noqa: PT013

from relcli.life.fit import life_fit
from relcli.life.interference import life_interference
from relcli.life.mtbf import life_mtbf
from relcli.life.plan import life_plan
from relcli.life.table import life_table
from tests.support import SAMPLES, write

LIFE_TEST = SAMPLES / "life/life_test.csv"


def at(dist, time, **options):
    return life_fit(dist=dist, time=time, **options).reliability.iloc[-1]


def test_9_1_life_table_of_drive_shafts():
    rows = life_table(SAMPLES / "life/drive_shafts.csv").rows
    assert list(rows["reliability"]) == approx([0.587, 0.348, 0.196, 0.087, 0], abs=5e-4)
    assert list(rows["unreliability"]) == approx([0.413, 0.652, 0.804, 0.913, 1], abs=5e-4)
    # Printed 0.055 and 0.044; 5/46/2 is 0.0543 and 4/46/2 is 0.0435.
    assert list(rows["density"] * 1e4) == approx([0.207, 0.120, 0.076, 0.0543, 0.0435], abs=5e-4)
    assert list(rows["hazard"] * 1e4) == approx([0.207, 0.204, 0.219, 0.278, 0.500], abs=5e-4)


def test_9_2_chance_of_failing_in_10_hours():
    assert at("exponential:rate=0.002", 10)["unreliability"] == approx(0.02, abs=5e-4)


def test_9_3_time_to_a_reliability_of_95_percent():
    assert life_fit(dist="exponential:rate=0.002", b_life=5).b_lives["time"][0] == approx(25.6, abs=0.05)


def test_9_4_reliability_from_an_mtbf():
    assert at("exponential:mtbf=6000", 360)["reliability"] == approx(0.942, abs=5e-4)


def test_9_5_mtbf_from_times_between_failures(life_file):
    result = life_mtbf(life_file([1670, 50, 3400, 790, 630, 2300]))
    assert (result.fit / 1e9, result.mtbf_h) == (approx(6.79e-4, abs=5e-7), approx(1473, abs=0.5))


def test_9_6_mtbf_that_keeps_failures_below_a_tenth():
    assert life_plan(reliability=0.9, time=100).mtbf_h == approx(949.1, abs=0.05)  # printed 952.4


def test_9_9_weibull_reliability():
    assert at(f"weibull:shape=2,scale={math.sqrt(250e8)}", 80_000)["reliability"] == approx(0.774, abs=5e-4)


def test_9_10_weibull_mean_and_average_rate():
    # Printed 10,972, from a gamma function rounded to 1.266.
    assert life_fit(dist="weibull:0.7,8667").mean == approx(10_971, abs=0.5)
    assert at("weibull:0.7,8667", 10_972)["average_hazard"] == approx(1.075e-4, abs=5e-8)


@pytest.mark.parametrize(("replace", "hours"), [(False, 114 + 6 * 50), (True, 10 * 50)])
def test_9_12_time_terminated_test(life_file, replace, hours):
    """The scan lacks the answer; these are equations 9.97 and 9.98."""
    result = life_mtbf(life_file([13, 25, 32, 44]), units=10, duration=50, replace=replace)
    assert (result.terminated, result.mtbf_h) == ("time", hours / 4)


def test_inspections_with_replacement_by_equation_9_104():
    """The scan keeps only the sums of this example. The rows are made up to have them: 11, 19, 2,064 and 2,962."""
    write("checks.csv", "time,failures,suspensions\n100,1,8\n162,0,1\n164,1,0\n200,9,10\n")
    assert life_mtbf("checks.csv").mtbf_h == approx(456.9, abs=0.05)  # printed 456


def test_9_16_failure_terminated_test():
    result = life_mtbf(SAMPLES / "life/seven_failures.txt", units=10, time=10, against=28)
    assert (result.terminated, result.hours) == ("failure", 272)
    assert result.mtbf_h == approx(38.86, abs=0.005)
    assert result.fit / 1e9 == approx(0.0257, abs=5e-5)
    assert result.reliability["reliability"][0] == approx(0.773, abs=5e-4)
    assert (result.mtbf_lower_h, result.mtbf_upper_h) == approx((22.97, 82.79), abs=0.005)  # printed 82.81
    assert result.mtbf_lower_h / result.mtbf_h == approx(0.591, abs=5e-4)  # printed 0.546
    claim = life_mtbf(hours=272, failures=7, terminated="failure", against=28, confidence=0.95).against
    assert (claim.chi_square, claim.verdict) == (approx(19.43, abs=0.005), "agrees")  # printed 7


@pytest.mark.parametrize(("confidence", "divisor"), [(0.9, 2.3), (0.95, 2.99)])
def test_no_failures_by_equations_9_102_and_9_103(confidence, divisor):
    result = life_mtbf(hours=1000, failures=0, confidence=confidence)
    assert 1000 / result.mtbf_lower_one_sided_h == approx(divisor, abs=0.006)


def test_9_18_conditional_reliability():
    # Printed 0.1437, from table values of four decimals.
    assert at("normal:200,50", 50, age=250)["reliability"] == approx(0.022750 / 0.158655, abs=5e-6)


def test_9_19_normal_sample(life_file):
    fit = life_fit(life_file([5, 7, 16, 11, 11, 9, 15, 13, 10, 11]), "normal")
    assert fit.sample == approx({"mean": 10.8, "sd": 3.36}, abs=0.005)
    assert fit.parameters == approx({"mean": 10.8, "sd": math.sqrt(101.6 / 10)})


def test_9_20_expected_failures_in_a_period():
    # Printed 31.48, from table values of four decimals.
    expected = at("normal:450,50", [500, 600], units=200)["expected_failures"]
    assert expected == approx(200 * (0.998650 - 0.841345), abs=5e-4)


@pytest.mark.parametrize(
    ("options", "shape", "scale"),
    [
        ({"method": "rry", "positions": "midpoint"}, 0.7083, 8889),  # printed 0.71 and 8,694, as "median ranks"
        ({"method": "rry", "positions": "benard"}, 0.6474, 12_085),
        ({"method": "mle"}, 0.7148, 8875),
    ],
)
def test_9_21_weibull_fit(options, shape, scale):
    fit = life_fit(LIFE_TEST, **options)
    assert fit.parameters == {"shape": approx(shape, abs=5e-5), "scale": approx(scale, abs=0.5)}
    assert fit.mean == approx(scale * math.gamma(1 + 1 / shape), rel=2e-4)  # printed 10,800


def test_9_22_weibull_paper(life_file):
    """The printed figures are read off a line drawn by eye."""
    times = [190, 360, 610, 800, 850, 1100, 1340, 1570, 1790, 2240]
    path = life_file(times, [2240] * 5)
    positions = life_table(path, positions="mean").rows["unreliability"] * 100
    assert list(positions) == approx([6.3, 12.5, 18.8, 25.0, 31.3, 37.5, 43.8, 50.0, 56.3, 62.5], abs=0.051)
    fit = life_fit(path, method="rry", positions="mean")
    assert (*fit.parameters.values(), fit.mean, fit.sd) == approx((1.2, 2200, 2068, 1760), rel=0.07)
    y, x = [math.log(-math.log1p(-rank / 16)) for rank in range(1, 11)], list(map(math.log, times))
    slope, intercept = statistics.linear_regression(x, y)
    assert fit.parameters == approx({"shape": slope, "scale": math.exp(-intercept / slope)})


TABLE_9_3 = {
    0: (3, 5, 12, 23, 47, 116, 231, 461),
    1: (5, 9, 20, 40, 79, 195, 390, 778),
    2: (7, 12, 28, 55, 109, 266, 533, 1065),
    3: (9, 15, 35, 69, 137, 333, 669, 1337),  # 669 is printed 688
    4: (11, 16, 42, 83, 164, 398, 798, 1599),
}


@pytest.mark.parametrize("allowed", TABLE_9_3)
def test_table_9_3_single_sampling(allowed):
    def equation_9_123(mean):
        return sum(math.exp(-mean) * mean**count / math.factorial(count) for count in range(allowed + 1))

    for exposure, printed in zip((1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005), TABLE_9_3[allowed], strict=True):
        units = life_plan(ltfr=1, duration=exposure * 1e5, failures=allowed).units
        assert equation_9_123(units * exposure) <= 0.1 < equation_9_123((units - 1) * exposure)
        assert abs(units - printed) <= 4


def test_9_32_strength_for_a_safety_factor():
    sigmas = {"stress_sigmas": 2, "strength_sigmas": 2}
    solved = life_interference("normal:1.13,0.4", "normal:sd=0.4", safety_factor=1.31, **sigmas)
    assert solved.strength["mean"] == approx(3.33, abs=0.005)
    given = life_interference("normal:1.13,0.4", "normal:3.33,0.4", **sigmas)
    assert given.safety_factor == approx(1.31, abs=0.005)
    assert given.failure_probability == approx(5.03e-5, abs=5e-8)  # printed 0.0001


def test_9_33_reliability_under_stress():
    result = life_interference("normal:3000,400", "normal:4200,200")
    assert result.safety_margin == approx(2.68, abs=0.005)
    assert result.reliability == approx(0.9963, abs=1e-4)


def test_exercise_50_limits_of_a_complete_sample(life_file):
    times = [300, 450, 650, 950, 1700, 2600, 4100, 5200, 6750, 9250, 12500, 15100]
    result = life_mtbf(life_file(times), confidence=0.95)
    printed_chi_squares = (2 * sum(times) / result.mtbf_lower_h, 2 * sum(times) / result.mtbf_upper_h)
    assert printed_chi_squares == approx((39.36, 12.40), abs=0.005)


def test_exercise_51_zero_failure_weibull_plan():
    plan = life_plan(reliability=0.9, confidence=0.95, time=1.6e6, duration=3.2e6, shape=2.7)
    assert plan.units == math.ceil(math.log(0.05) / (2**2.7 * math.log(0.9))) == 5
