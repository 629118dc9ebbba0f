import math

import numpy as np
import pytest
from scipy import stats

from relcli import InputError
from relcli.life.fit import life_fit

REFERENCES = {
    "exponential:100": stats.expon(scale=100),
    "weibull:0.7,100": stats.weibull_min(0.7, scale=100),
    "weibull3:2.5,100,20": stats.weibull_min(2.5, 20, 100),
    "normal:100,30": stats.norm(100, 30),
    "lognormal:4.5,0.8": stats.lognorm(0.8, scale=math.exp(4.5)),
    "gamma:0.5,100": stats.gamma(0.5, scale=100),
    "gamma:400,0.25": stats.gamma(400, scale=0.25),
    "gumbel:100,30": stats.gumbel_l(100, 30),
    "gumbel-max:100,30": stats.gumbel_r(100, 30),
    "rayleigh:100": stats.rayleigh(scale=100),
}


@pytest.mark.parametrize("dist", REFERENCES)
def test_measures_agree_with_scipy(dist):
    reference, times = REFERENCES[dist], np.array([10, 90, 110, 250])
    fit = life_fit(dist=dist, time=list(times), b_life=[0.001, 10, 99.9])
    table = fit.reliability
    assert (fit.mean, fit.sd) == pytest.approx((reference.mean(), reference.std()))
    assert list(fit.b_lives["time"]) == pytest.approx(reference.ppf([1e-5, 0.1, 0.999]))
    for column, expected in {
        "reliability": reference.sf(times),
        "unreliability": reference.cdf(times),
        "density": reference.pdf(times),
        "hazard": reference.pdf(times) / reference.sf(times),
    }.items():
        assert list(table[column]) == pytest.approx(expected, rel=1e-9, abs=1e-280), column


@pytest.mark.parametrize(
    ("dist", "hazard", "mean", "variance"),
    [
        # KAERI/AR-571/2000, section 2.3, at t = 3: Rayleigh with k = 1/4, Erlang with λ = 1/2, Weibull with β = 16.
        ("rayleigh:2", 3 / 4, math.sqrt(math.pi * 2), 8 * (1 - math.pi / 4)),
        ("gamma:2,2", 0.25 * 3 / (1 + 1.5), 4, 8),
        ("weibull:2,4", 2 * 3 / 16, 4 * math.gamma(1.5), 16 * (1 - math.gamma(1.5) ** 2)),
        # Its 1.6461·β² should be π²/6 = 1.6449.
        ("gumbel:10,2", math.exp(-3.5) / 2, 10 - 0.5772157 * 2, math.pi**2 / 6 * 4),
    ],
)
def test_kaeri_table_of_distributions(dist, hazard, mean, variance):
    fit = life_fit(dist=dist, time=3)
    assert (fit.reliability["hazard"][0], fit.mean, fit.sd**2) == pytest.approx((hazard, mean, variance))


def test_gamma_hazard_holds_where_the_reliability_underflows():
    assert life_fit(dist="gamma:2,1", time=2000).reliability["hazard"][0] == pytest.approx(2000 / 2001, rel=1e-5)


@pytest.mark.parametrize(("dist", "hazard"), [("weibull:0.5,9", math.inf), ("gamma:1,4", 0.25), ("lognormal:0,2", 0)])
def test_hazard_at_time_zero(dist, hazard):
    row = life_fit(dist=dist, time=0).reliability.iloc[0]
    assert (row["reliability"], row["hazard"]) == (1, pytest.approx(hazard))


@pytest.mark.parametrize(
    ("dist", "message"),
    [
        ("weibul", "Did you mean 'weibull'"),
        ("weibull", "nothing to fit"),
        ("weibull:2,1,000", "which parameter is which"),
        ("weibull:shap=2,scale=1", "Did you mean 'shape'"),
        ("weibull:shape=2,beta=3", "given twice"),
        ("normal:5,-1", "out of range"),
    ],
)
def test_bad_distribution(dist, message):
    with pytest.raises(InputError, match=message):
        life_fit(dist=dist)
