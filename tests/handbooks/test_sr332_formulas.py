"""SR-332's formulas against KAERI/AR-571/2000 section 3.3, Lee and Shim, and Coilcraft's published limits."""

import math

import numpy as np
import pytest
from scipy import integrate, optimize, stats

from relcli.handbooks.sr332.early_life import factor_after_burn_in, factor_without_burn_in
from relcli.handbooks.sr332.field_data import GammaRate, minimum_hours, rate_without_prior, updated_rate
from relcli.handbooks.sr332.laboratory import sample_size, steady_state_hours
from relcli.handbooks.sr332.method import Sr332
from tests.support import SHARED, RatedPart, needs_shared

# KAERI table 14, every fifth degree: curves 1 to 10.
TEMPERATURE_TABLE = {
    30: "1.0 0.9 0.9 0.8 0.7 0.7 0.6 0.6 0.5 0.4",
    35: "1.0 1.0 0.9 0.9 0.9 0.8 0.8 0.8 0.7 0.7",
    40: "1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0",
    45: "1.0 1.0 1.1 1.1 1.2 1.2 1.3 1.3 1.4 1.5",
    50: "1.0 1.1 1.1 1.2 1.4 1.5 1.6 1.7 1.9 2.2",
    55: "1.0 1.1 1.2 1.4 1.6 1.8 2.0 2.1 2.6 3.3",
    60: "1.1 1.2 1.3 1.5 1.9 2.2 2.4 2.7 3.5 4.6",
    65: "1.1 1.2 1.4 1.7 2.2 2.6 3.0 3.4 4.7 6.8",
}
# KAERI table 13: curves A to K.
STRESS_TABLE = {
    10: "0.8 0.7 0.6 0.5 0.4 0.3 0.2 0.2 0.2 0.1 1.0",
    20: "0.8 0.8 0.7 0.6 0.5 0.4 0.3 0.3 0.3 0.3 1.0",
    30: "0.9 0.8 0.8 0.7 0.6 0.6 0.5 0.4 0.4 0.3 1.0",
    40: "0.9 0.9 0.9 0.8 0.8 0.7 0.7 0.7 0.6 0.6 1.0",
    50: "1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0 1.0",
    60: "1.1 1.1 1.1 1.3 1.3 1.4 1.5 1.5 1.6 1.8 1.1",
    70: "1.1 1.2 1.3 1.6 1.8 2.0 2.3 2.3 2.5 3.3 1.1",
    80: "1.2 1.3 1.5 2.1 2.4 2.9 3.4 3.4 4.0 5.9 1.2",
    90: "1.3 1.4 1.7 2.6 3.2 4.1 5.2 5.2 6.3 10.6 1.3",
}


def factor(name, **cells):
    return RatedPart(Sr332(), **{"lambda_g": 1, "temp_curve": 7, "stress_curve": "none"} | cells).factors[name]


def misfits(cells, slack):
    """The cells that are further from the curve than their rounding and `slack` of their value allow."""

    def agrees(curve, temperature, printed):
        rounding = 0.5 / 10 ** len(printed.partition(".")[2])
        return abs(factor("pi_t", temp_curve=curve, temp=temperature) - float(printed)) <= rounding + slack * float(
            printed
        )

    return {(curve, temperature) for curve, temperature, printed in cells if not agrees(curve, temperature, printed)}


def test_temperature_curves_give_the_printed_factors():
    cells = [(n, t, printed) for t, row in TEMPERATURE_TABLE.items() for n, printed in enumerate(row.split(), 1)]
    # Curve 10 is printed as 4.4, 4.6 and 5.1 at 59, 60 and 61 °C.
    assert misfits([*cells, (7, 100, "11"), (7, 125, "24"), (7, 150, "48")], slack=0.006) == {(10, 60)}


@needs_shared
def test_temperature_curves_give_the_whole_printed_table():
    text = (SHARED / "papers/kaeri-2000-prediction-methods.txt").read_text(encoding="utf-8")
    rows = [line.split("\t") for line in text.partition("표 14 온도 인자")[2].splitlines()[:70] if line[:1].isdigit()]
    cells = [(n, int(row[0]), printed) for row in rows for n, printed in enumerate(row[1:], 1) if printed]
    assert len(cells) == 377
    assert len(misfits(cells, slack=0)) <= 17
    assert misfits(cells, slack=0.01) == {(7, 32), (10, 60)}


def test_stress_curves_give_the_printed_factors():
    wrong = set()
    for percent, row in STRESS_TABLE.items():
        # Above 50 %, the columns printed as D to G hold the curves E to H, and D is not printed.
        for curve, printed in zip("ABCDEFGHIJK" if percent <= 50 else "ABCEFGHHIJK", row.split(), strict=True):
            if round(factor("pi_s", stress_curve=curve, stress=percent / 100), 1) != float(printed):
                wrong.add((curve, percent))
    assert wrong == {("J", 20)}


@pytest.mark.parametrize("ageing", [0.3, 1.0, 1.14, 2.0, 8.0])
@pytest.mark.parametrize("burn_in", [2.0, 100.0, 1200.0, 5000.0, 40_000.0])
def test_early_life_factor_is_the_first_years_mean_of_the_weibull_hazard(ageing, burn_in):
    def hazard(hours):
        return max(((burn_in + hours) * ageing / 10_000) ** -0.75, 1)

    mean = integrate.quad(hazard, 0, 8760, limit=200)[0] / 8760
    # The printed 0.46 is 4000 / 8760, rounded.
    assert factor_after_burn_in(np.array(ageing), np.array(burn_in)) == pytest.approx(mean, rel=0.008)


@pytest.mark.parametrize("ageing", [0.5, 1.0])
def test_early_life_factor_is_continuous_where_the_year_or_the_burn_in_ends_at_10000_hours(ageing):
    for edge, tolerance in ((10_000 / ageing - 8760, 0.01), (10_000 / ageing, 1e-9)):
        before, after = factor_after_burn_in(np.array(ageing), np.array([edge - 1e-6, edge + 1e-6]))
        assert before == pytest.approx(after, rel=tolerance)


def test_early_life_factor_without_burn_in():
    assert factor_without_burn_in(np.array([1.0, 0.0625, 6.0])) == pytest.approx([4, 32, 1.5])
    before, after = factor_without_burn_in(np.array([1.14, 1.14 + 1e-9]))
    assert before == pytest.approx(after, rel=0.002)
    assert factor_after_burn_in(np.array(1.0), np.array(1.0)) == pytest.approx(4, rel=0.003)


@pytest.mark.parametrize(
    ("first", "second"),
    [((10_000, 0), (10_000.001, 0)), ((7000, 3000), (7000.001, 3000)), ((500, 10_000), (500, 10_000.001))],
)
def test_a_tests_worth_is_continuous_at_10000_hours(first, second):
    assert steady_state_hours(*first) == pytest.approx(steady_state_hours(*second), rel=1e-6)


@pytest.mark.parametrize(("hours", "burn_in"), [(800, 0), (30_000, 0), (800, 50), (9000, 4000), (800, 20_000)])
def test_a_tests_worth_is_the_integral_of_the_weibull_hazard(hours, burn_in):
    worth = integrate.quad(lambda age: max((age / 10_000) ** -0.75, 1), burn_in, burn_in + hours, limit=200)[0]
    assert steady_state_hours(hours, burn_in) == pytest.approx(worth, rel=1e-5)


def test_sample_size_is_the_printed_formula():
    assert sample_size(40, 4000, 96) == pytest.approx(0.5e6 / (40 * (4096**0.25 - 96**0.25)))


@pytest.mark.parametrize(
    ("mean", "at_60", "at_90"),
    [(3.42, 3.59, 4.97), (0.48, 0.51, 0.67), (9.25, 9.71, 13.92), (10.06, 10.55, 15.43)],
)
def test_a_gamma_through_coilcrafts_mean_and_90_percent_limit_gives_its_60_percent_limit(mean, at_60, at_90):
    sigma = optimize.brentq(lambda s: GammaRate.from_moments(mean, s).quantile(0.9) - at_90, 0.01 * mean, mean)
    assert GammaRate.from_moments(mean, sigma).quantile(0.6) == pytest.approx(at_60, abs=0.011)


def test_gamma_limits_follow_lees_table_7():
    rate = GammaRate.from_moments(115_200, 5800)
    printed = {0.5: 8720, 0.6: 8569, 0.7: 8430, 0.8: 8294, 0.9: 8164, 0.95: 8015}
    assert [1e9 / rate.quantile(level) for level in printed] == pytest.approx(list(printed.values()), rel=0.005)


@pytest.mark.parametrize(("failures", "mean", "limit"), [(0, 8664, 4741), (1, 5776, 3465), (2, 4332, 2760)])
def test_method_iii_on_the_platform_screen_door(failures, mean, limit):
    assert 1e9 / updated_rate(1e9 / 8164, failures, 1000).fit == pytest.approx(mean, abs=0.5)
    # The limit starts from the paper's 50 % figure.
    assert 1e9 / updated_rate(1e9 / 8720, failures, 1000).quantile(0.9) == pytest.approx(limit, abs=0.6)


@pytest.mark.parametrize("failures", [0, 1, 7, 300])
def test_the_rate_without_a_prior_is_the_poisson_limit(failures):
    expected_failures = rate_without_prior(failures, 2e6, adjustment=1.5) * 2e6 * 1.5 / 1e9
    assert stats.poisson.cdf(failures, expected_failures) == pytest.approx(0.05)


def test_minimum_hours_and_moments():
    assert minimum_hours(4000) == 500_000
    rate = updated_rate(1000, 2, 1e6, adjustment=2)
    assert (rate.fit, rate.sigma) == pytest.approx((1000, 1000 / math.sqrt(4)))
