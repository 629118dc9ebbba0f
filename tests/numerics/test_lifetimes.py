import numpy as np
import pytest
from scipy import stats

from relcli.numerics.lifetimes import Exponential, Gamma, Lognormal, Normal, Weibull


@pytest.mark.parametrize(
    ("life", "reference"),
    [
        (Exponential(0.002), stats.expon(scale=500)),
        (Weibull(2.5, 700), stats.weibull_min(2.5, scale=700)),
        (Lognormal(300, 0.8), stats.lognorm(0.8, scale=300)),
        (Normal(1000, 50), stats.norm(1000, 50)),
        (Gamma(3.5, 200), stats.gamma(3.5, scale=200)),
    ],
)
def test_both_tails_keep_their_digits(life, reference):
    chances = np.array([1e-20, 1e-6, 0.4])
    early, late = reference.ppf(chances), reference.isf(chances)
    assert life.survival(early).down == pytest.approx(chances, rel=1e-9, abs=0)
    assert life.survival(late).up == pytest.approx(chances, rel=1e-9, abs=0)
    assert life.age_at(-np.log(chances)) == pytest.approx(late, rel=1e-9)
    assert life.mean == pytest.approx(reference.mean())
