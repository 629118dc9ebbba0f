import math

import numpy as np
import pytest
from scipy import stats

from relcli import InputError
from relcli.life.plan import life_plan


def test_hours_for_an_mtbf():
    hours = 50_000 * stats.chi2.ppf(0.9, 6) / 2
    assert life_plan(mtbf=50_000, failures=2).total_hours == pytest.approx(hours)
    assert life_plan(mtbf=50_000, failures=2, units=100, acceleration=4).duration == pytest.approx(hours / 400)
    assert life_plan(mtbf=50_000, failures=2, duration=1000).units == math.ceil(hours / 1000)


def test_both_risks_set_the_failures_allowed():
    plan = life_plan(mtbf=1000, good=2000, confidence=0.8, producer_risk=0.05)
    fewest = next(c for c in range(99) if stats.chi2.ppf(0.8, 2 * c + 2) <= 2 * stats.chi2.ppf(0.05, 2 * c + 2))
    assert (plan.allowed_failures, plan.consumer_risk) == (fewest, pytest.approx(0.2))
    assert plan.producer_risk == pytest.approx(stats.poisson.sf(fewest, plan.total_hours / 2000))
    curve = plan.operating_characteristic
    assert list(curve["acceptance"]) == pytest.approx(stats.poisson.cdf(fewest, plan.total_hours / curve["value"]))


def test_a_given_test_is_judged():
    plan = life_plan(mtbf=1000, units=10, duration=200, failures=1, replace=False)
    assert plan.consumer_risk == pytest.approx(stats.binom.cdf(1, 10, 1 - math.exp(-0.2)))
    assert "confidence of only 56.5 %" in plan.warnings[0]


@pytest.mark.parametrize(("reliability", "confidence", "failures"), [(0.9, 0.9, 0), (0.95, 0.95, 2), (0.999, 0.6, 1)])
def test_units_for_a_reliability(reliability, confidence, failures):
    units = life_plan(reliability=reliability, confidence=confidence, failures=failures).units
    enough, too_few = stats.binom.cdf(failures, [units, units - 1], 1 - reliability)
    assert enough <= 1 - confidence < too_few


def test_an_exact_answer_is_not_rounded_up():
    assert life_plan(reliability=0.5, confidence=0.75).units == 2


def test_duration_of_a_zero_failure_weibull_test():
    plan = life_plan(reliability=0.95, time=1000, shape=2, units=6)
    assert plan.duration == pytest.approx(1000 * math.sqrt(math.log(0.1) / (6 * math.log(0.95))))
    assert plan.warnings == ()
    assert "shape 1" in life_plan(reliability=0.95, time=1000, units=6).warnings[0]


def test_sequential_lines_are_walds():
    lines = life_plan(mtbf=1000, good=2000, confidence=0.8, producer_risk=0.1, sequential=True).sequential
    expected = (2000 * math.log(2), 2000 * math.log(0.9 / 0.2), -2000 * math.log(0.8 / 0.1))
    assert (lines["slope"], lines["accept_intercept"], lines["reject_intercept"]) == pytest.approx(expected)


@pytest.mark.parametrize("good", [2000, 3000, 1e6])
def test_sequential_risks_and_time_match_a_simulation_of_the_table(good):
    plan = life_plan(mtbf=1000, good=good, sequential=True)
    accepts, rejects = (plan.boundaries[column].to_numpy() for column in ("accept_from", "reject_up_to"))
    for mtbf, chance in ((1000, plan.consumer_risk), (good, 1 - plan.producer_risk)):
        arrivals = np.cumsum(np.random.default_rng(1).exponential(mtbf, (40_000, len(accepts) - 1)), axis=1)
        accepted = np.where(arrivals > accepts[:-1], accepts[:-1], np.inf).min(axis=1)
        rejected = np.where(arrivals <= rejects[1:], arrivals, np.inf).min(axis=1)
        curve = plan.operating_characteristic
        expected_hours = curve["expected_hours"][np.isclose(curve["value"], mtbf)].item()
        assert chance == pytest.approx((accepted < rejected).mean(), abs=0.005)
        assert expected_hours == pytest.approx(np.minimum(accepted, rejected).mean(), rel=0.02)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "one requirement"),
        ({"mtbf": 9, "reliability": 0.9}, "one requirement"),
        ({"mtbf": 9, "good": 5}, "no better"),
        ({"ltfr": 1, "good": 2}, "no better"),
        ({"mtbf": 9, "shape": 2}, "--shape has no use"),
        ({"mtbf": 9, "sequential": True}, "needs --good"),
        ({"mtbf": 1000, "good": 1001}, "up to 1,000 failures"),
        ({"mtbf": 1000, "good": 1100, "sequential": True}, "more than 900 failures"),
        ({"reliability": 0.9, "duration": 5}, "--duration has no use without --time"),
        ({"reliability": 0.9, "units": 2, "failures": 2}, "even if every unit failed"),
        ({"mtbf": 1e20, "duration": 1}, "more than 1e\\+12 units"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        life_plan(**options)
