import math

import numpy as np
import pytest
from scipy import optimize, stats

from benchmarks.coverage import SCENARIOS, coverage
from relcli.life.fit import life_fit

TIMES = np.array([5.0, 7, 16, 11, 11, 9, 15, 13, 10, 11])
SIDES = np.array([0.05, 0.95])


def test_normal_bounds_are_close_to_the_exact_ones(life_file):
    fit = life_fit(life_file(TIMES), "normal", b_life=10)
    mean, sd, root = TIMES.mean(), TIMES.std(ddof=1), math.sqrt(10)
    tolerance = mean + sd / root * stats.nct.ppf(SIDES, 9, stats.norm.ppf(0.1) * root)
    assert fit.parameter_bounds["mean"] == pytest.approx(mean + sd / root * stats.t.ppf(SIDES, 9), rel=1e-3)
    assert fit.parameter_bounds["sd"] == pytest.approx(sd * np.sqrt(9 / stats.chi2.isf(SIDES, 9)), rel=5e-3)
    assert list(fit.b_lives.loc[0, ["lower", "upper"]]) == pytest.approx(tolerance, abs=np.ptp(tolerance) / 100)


def test_exponential_bounds_are_close_to_chi_square(life_file):
    fit = life_fit(life_file([3, 9, 12, 18, 27, 31, 43], [43] * 3), "exponential")
    assert fit.mean_bounds == pytest.approx(2 * 272 / stats.chi2.isf(SIDES, 14), rel=1e-3)


def test_fisher_bounds(life_file):
    fit = life_fit(life_file(TIMES), "normal", bounds="fisher")
    assert fit.parameter_bounds["mean"] == pytest.approx(stats.norm.ppf(SIDES, 10.8, TIMES.std() / math.sqrt(10)))


def test_likelihood_ratio_bounds_on_conditional_reliability(life_file):
    """At each bound, a search over the shape with SciPy's density falls short of the maximum by χ²/2."""
    fit = life_fit(life_file(TIMES, [12, 20]), bounds="lr", age=8, time=4)

    def minus_log_likelihood(shape, reliability):
        model = stats.weibull_min(shape, scale=((12**shape - 8**shape) / -math.log(reliability)) ** (1 / shape))
        return -model.logpdf(TIMES).sum() - model.logsf([12, 20]).sum()

    for bound in fit.reliability.loc[0, ["lower", "upper"]]:
        best = optimize.minimize_scalar(minus_log_likelihood, bounds=(0.5, 8), args=(bound,)).fun
        assert 2 * (fit.log_likelihood + best) == pytest.approx(stats.chi2.ppf(0.9, 1), abs=1e-3)


@pytest.mark.parametrize("dist", ["weibull", "lognormal", "gamma", "gumbel-max"])
def test_bounds_on_life_and_on_reliability_are_one_band(life_file, dist):
    path = life_file(TIMES, [16] * 2)
    lower = life_fit(path, dist, b_life=10).b_lives["lower"][0]
    assert life_fit(path, dist, time=lower, b_life=10).reliability["lower"][0] == pytest.approx(0.9, abs=1e-4)


@pytest.mark.parametrize("scenario", [SCENARIOS[0], SCENARIOS[3]], ids=lambda scenario: scenario.title)
def test_90_percent_bounds_cover_about_90_percent(scenario):
    """200 samples have a standard error of 2 points. benchmarks/coverage.py runs more, and more kinds."""
    shares, _ = coverage(scenario, 200)
    assert list(shares.values()) == pytest.approx([0.9] * 3, abs=0.05)


def test_wald_bounds_cover_too_little_in_the_same_simulation():
    assert coverage(SCENARIOS[0], 200, "fisher")[0]["B10"] < 0.8
