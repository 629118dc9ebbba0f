import math

import numpy as np
import pytest
from scipy import optimize, stats

from relcli.life.fit import life_fit
from tests.support import write


def result(path, dist, name):
    return life_fit(path, dist, bounds="fisher").tests.set_index("test").loc[name]


def test_bartlett_is_equation_9_96(life_file):
    times = np.random.default_rng(1).weibull(1.3, 25)
    statistic = 50 * (math.log(times.mean()) - np.log(times).mean()) / (1 + 26 / 150)
    test = result(life_file(times), "exponential", "Bartlett")
    assert (test["statistic"], test["p_value"]) == pytest.approx((statistic, 2 * stats.chi2.cdf(statistic, 24)))


def test_bartlett_under_censoring_uses_the_time_on_test_between_failures(life_file):
    gaps = np.random.default_rng(1).exponential(size=20)
    times = np.cumsum(gaps / np.arange(30, 10, -1))
    censored = result(life_file(times, [times[-1] + 1] * 10), "exponential", "Bartlett")["statistic"]
    assert censored == pytest.approx(40 * (math.log(gaps.mean()) - np.log(gaps).mean()) / (1 + 21 / 120))


def test_kolmogorov_smirnov_allows_for_estimated_parameters(life_file):
    times = 10 + np.random.default_rng(4).gamma(2, size=30)
    naive = stats.kstest(times, "norm", (times.mean(), times.std()))
    samples = np.random.default_rng(0).normal(size=(4000, 30))
    distances = stats.kstest(stats.zscore(samples, axis=1), stats.norm.cdf, axis=1, method="asymp").statistic
    test = result(life_file(times), "normal", "Kolmogorov-Smirnov")
    assert test["statistic"] == pytest.approx(naive.statistic)
    assert test["p_value"] == pytest.approx((distances >= naive.statistic).mean(), abs=0.04)
    assert naive.pvalue > test["p_value"] + 0.2


def test_kolmogorov_smirnov_of_given_parameters_matches_the_tables(life_file):
    times = np.random.default_rng(4).exponential(130, 30)
    expected = stats.kstest(times, "expon", (0, 100))
    test = result(life_file(times), "exponential:100", "Kolmogorov-Smirnov")
    assert (test["statistic"], test["p_value"]) == pytest.approx((expected.statistic, expected.pvalue), abs=0.04)


def test_chi_square_of_grouped_data():
    write("groups.csv", "start,end,failures,suspensions\n0,1,30,\n1,2,30,\n2,3,20,20\n")
    observed = np.array([30, 30, 20, 20])

    def shares(mean):
        return np.diff(stats.expon.cdf([0, 1, 2, 3, np.inf], scale=mean))

    mean = optimize.minimize_scalar(lambda mean: -observed @ np.log(shares(mean)), bounds=(1, 5)).x
    expected = stats.chisquare(observed, 100 * shares(mean), ddof=1)
    test = result("groups.csv", "exponential", "Chi-square")
    assert (test["statistic"], test["p_value"]) == pytest.approx(tuple(expected), rel=1e-4)


def test_a_wrong_model_is_rejected_with_a_warning(life_file):
    fit = life_fit(life_file(np.random.default_rng(1).weibull(3, 80)), "exponential")
    assert (fit.tests["p_value"] < 0.01).all()
    assert len([warning for warning in fit.warnings if "rejects the exponential" in warning]) == 3


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ({"failed": range(1, 9), "suspended": [4.5]}, "suspensions at the end"),
        ({"failed": [1, 2, 3] * 20}, "share a time|rounded"),
        ({"between": [(1, 4), (2, 6), (5, 9), (8, 12)] * 20}, "known times|same inspection times"),
    ],
)
def test_a_test_that_is_not_valid_says_why(life_file, data, reason):
    tests = life_fit(life_file(**data)).tests
    assert tests["p_value"].isna().all()
    assert tests["note"].str.contains(reason).all()
