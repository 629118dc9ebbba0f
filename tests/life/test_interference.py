import math

import pytest
from scipy import stats

from relcli import InputError
from relcli.life.interference import life_interference


@pytest.mark.parametrize(
    ("stress", "strength", "failure"),
    [
        ("normal:100,5", "normal:300,10", stats.norm.sf(200 / math.hypot(5, 10))),
        ("normal:100,20", "normal:150,1e-6", stats.norm.sf(2.5)),
        ("normal:100,1e-6", "normal:150,20", stats.norm.sf(2.5)),
        ("lognormal:3,0.2", "lognormal:4,0.1", stats.norm.sf(1 / math.hypot(0.2, 0.1))),
        ("weibull:3,10", "weibull:3,1000", 1 / (1 + 100**3)),
        ("exponential:10", "gamma:4,30", (1 + 3) ** -4),
        ("exponential:10", "weibull3:1,30,20", math.exp(-2) / 4),
        ("gumbel-max:50,4", "gumbel-max:90,4", 1 / (1 + math.exp(10))),
    ],
)
def test_closed_forms(stress, strength, failure):
    assert life_interference(stress, strength).failure_probability == pytest.approx(failure, rel=1e-6, abs=0)
    assert life_interference(strength, stress).reliability == pytest.approx(failure, rel=1e-6, abs=0)


def test_safety_factors():
    result = life_interference("normal:100,10", "normal:260,20", strength_sigmas=2)
    factors = (result.safety_factor, result.peak_safety_factor, result.mean_safety_factor)
    assert factors == pytest.approx((220 / 130, 2, 2.6))


def test_a_missing_parameter():
    with pytest.raises(InputError, match="--strength lacks its mean"):
        life_interference("normal:1,1", "normal:sd=1")
