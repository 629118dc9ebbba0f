import math

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from relcli import InputError
from relcli.life.accelerate import life_accelerate
from tests.support import SAMPLES, write

OVEN = SAMPLES / "life/oven_test.csv"
HEAT = {"use_temp": 40, "test_temp": 85}
DAMP = {"use_humidity": 50, "test_humidity": "85%"}


def inverse_energy(celsius):
    return 1 / (8.617e-5 * (celsius + 273.15))


ARRHENIUS = math.exp(0.7 * (inverse_energy(40) - inverse_energy(85)))


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ({**HEAT, "ea": "0.7 eV"}, ARRHENIUS),
        ({**HEAT, "ea": 0.7, "model": "eyring"}, ARRHENIUS * 358.15 / 313.15),
        ({**HEAT, "ea": 0.7, "model": "eyring", "temp_exponent": 2}, ARRHENIUS * (313.15 / 358.15) ** 2),
        ({**HEAT, "model": "ten-degree"}, 2**4.5),
        ({"use_stress": "25 V", "test_stress": 50, "exponent": 5}, 32),
        ({"use_stress": 3, "test_stress": 5, "exponent": 1.5, "model": "exponential"}, math.exp(3)),
        ({**DAMP, "humidity_exponent": 0.04, "model": "humidity-exponential"}, math.exp(1.4)),
        ({**HEAT, **DAMP, "ea": 0.7, "humidity_exponent": 3, "model": "peck"}, ARRHENIUS * 1.7**3),
    ],
)
def test_factors_are_equations_9_87_to_9_94(options, factor):
    result = life_accelerate(**options, hours=1000, shape=2)
    assert (result.factor, result.use_hours, result.rate_factor) == pytest.approx((factor, 1000 * factor, factor**2))


def test_weibull_fit_agrees_with_a_direct_search():
    table = pd.read_csv(OVEN)
    gaps = inverse_energy(table["temp"]) - inverse_energy(40)

    def minus_log_likelihood(point):
        model = stats.weibull_min(point[0], scale=np.exp(point[1] + point[2] * gaps))
        return (
            -np.where(table["status"] == "failed", model.logpdf(table["time"]), model.logsf(table["time"]))
            @ table["count"]
        )

    best = optimize.minimize(minus_log_likelihood, [2, 11, 0.7], method="Nelder-Mead", tol=1e-8)
    fit = life_accelerate(OVEN, use_temp=40)
    assert (*fit.parameters.values(), fit.terms["value"][0], fit.log_likelihood) == pytest.approx(
        (best.x[0], math.exp(best.x[1]), best.x[2], -best.fun), rel=1e-5
    )
    assert fit.levels["factor"][0] == pytest.approx(ARRHENIUS ** (best.x[2] / 0.7), rel=1e-5)


def test_complete_lognormal_data_is_least_squares_with_students_bounds():
    temps, volts = np.tile([85, 125, 85, 125], 6), np.tile([10, 10, 20, 20], 6)
    design = np.c_[np.ones(24), inverse_energy(temps) - inverse_energy(40), -np.log(volts / 5)]
    logs = design @ [12, 0.6, 3] + np.random.default_rng(5).normal(0, 0.4, 24)
    pd.DataFrame({"time": np.exp(logs), "temperature": temps, "voltage": volts}).to_csv("alt.csv", index=False)
    solution, residual, *_ = np.linalg.lstsq(design, logs)
    margins = stats.t.ppf(0.95, 21) * np.sqrt(np.diag(np.linalg.inv(design.T @ design)) * residual / 21)
    fit = life_accelerate("alt.csv", use_temp=40, use_stress=5, dist="lognormal")
    assert [fit.parameters["mu"], *fit.terms["value"]] == pytest.approx(solution)
    uppers = np.array([fit.parameter_bounds["mu"][1], *fit.terms["upper"]])
    assert uppers - solution == pytest.approx(margins, rel=0.01)


def test_a_given_coefficient_carries_one_level_to_use():
    write("one.csv", "temp,time,status\n85,100,F\n85,300,F\n85,600,S\n")
    assert life_accelerate("one.csv", use_temp=40, ea=0.7, dist="exponential").mean == pytest.approx(500 * ARRHENIUS)
    with pytest.raises(InputError, match=r"one level of temp.*Give --ea"):
        life_accelerate("one.csv", use_temp=40)


def test_conditions_that_move_together_are_refused():
    write("two.csv", "temp,stress,time\n85,5,90\n85,5,70\n125,9,8\n125,9,5\n")
    with pytest.raises(InputError, match="can't be told apart"):
        life_accelerate("two.csv", use_temp=40, use_stress=3)


def test_stress_that_does_not_shorten_life_is_pointed_out():
    write("flat.csv", "temp,time\n85,90\n85,70\n85,30\n125,80\n125,50\n125,99\n")
    assert "doesn't show that a higher temp" in life_accelerate("flat.csv", use_temp=40).warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "no condition in use"),
        (HEAT, "needs --ea"),
        ({"use_temp": 40, "ea": 1}, "needs --test-temp"),
        ({**HEAT, "ea": 1, "test_stress": 5}, "--test-stress has no use"),
        ({**HEAT, "ea": 1, "model": "ten-degree"}, "--ea has no use"),
        ({**HEAT, "ea": 1, "model": "arrhenius,eyring"}, "two laws"),
        ({**HEAT, "ea": 700}, "beyond all reason"),
        ({"use_humidity": 0.5, "test_humidity": 85, "humidity_exponent": 3}, "share or a percentage"),
        ({"data": OVEN, "use_temp": 40, "dist": "normal"}, "free to scale"),
        ({"data": OVEN, "use_stress": 4}, "no 'stress' column"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        life_accelerate(**options)


def test_temperatures_that_may_be_kelvin_get_a_warning():
    assert "If 398 is in kelvin" in life_accelerate(use_temp=328, test_temp=398, ea=0.7).warnings[0]
    assert not life_accelerate(use_temp=55, test_temp=250, ea=0.7).warnings
    write("kelvin.csv", "temp,time\n358,900\n358,1200\n358,1500\n398,90\n398,130\n398,170")
    assert any("If 358 is in kelvin" in text for text in life_accelerate("kelvin.csv", use_temp=300).warnings)
