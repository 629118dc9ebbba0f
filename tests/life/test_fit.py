import math

import numpy as np
import pytest
from scipy import optimize, stats

from relcli import InputError
from relcli.life.fit import life_fit
from tests.support import write

# SciPy's distribution, what to hold fixed, and our parameters from its.
SCIPY = {
    "exponential": (stats.expon, {"floc": 0}, lambda loc, scale: [scale]),
    "weibull": (stats.weibull_min, {"floc": 0}, lambda shape, loc, scale: [shape, scale]),
    "normal": (stats.norm, {}, lambda loc, scale: [loc, scale]),
    "lognormal": (stats.lognorm, {"floc": 0}, lambda sigma, loc, scale: [math.log(scale), sigma]),
    "gamma": (stats.gamma, {"floc": 0}, lambda shape, loc, scale: [shape, scale]),
    "gumbel": (stats.gumbel_l, {}, lambda loc, scale: [loc, scale]),
    "gumbel-max": (stats.gumbel_r, {}, lambda loc, scale: [loc, scale]),
    "rayleigh": (stats.rayleigh, {"floc": 0}, lambda loc, scale: [scale]),
}


def thorough(function, start, args=(), disp=0):
    return optimize.fmin(function, start, args, xtol=1e-7, ftol=1e-10, maxfun=5000, maxiter=5000, disp=disp)


def mixed_sample(scale=1.0):
    times = np.random.default_rng(3).weibull(2, 40) * 3 * scale
    failed, suspended = times[:15], times[15:28] * 0.8
    between = [(time * 0.7, time * 1.2) for time in times[28:37]] + [(0, time) for time in times[37:39]]
    between.append((-np.inf, times[39]))
    return failed, suspended, between


@pytest.mark.parametrize("dist", SCIPY)
@pytest.mark.parametrize("intervals", [False, True])
def test_agrees_with_scipy_censored_fit(life_file, dist, intervals):
    failed, suspended, between = mixed_sample()
    between = between if intervals else []
    reference, fixed, ours = SCIPY[dist]
    spans = np.reshape(between, (-1, 2))
    data = stats.CensoredData(failed, right=suspended, interval=spans)
    fit = life_fit(life_file(failed, suspended, between), dist, bounds="fisher")
    assert list(fit.parameters.values()) == pytest.approx(ours(*reference.fit(data, **fixed, optimizer=thorough)), 1e-6)


def test_heavy_censoring():
    write("data.csv", "time,status,count\n1,F,1\n2,F,1\n3,F,1\n4,F,1\n5,F,1\n6,S,100\n")
    parameters = life_fit("data.csv").parameters
    assert parameters == {"shape": pytest.approx(1.215545, abs=5e-7), "scale": pytest.approx(71.8322, abs=5e-5)}


def test_a_billion_suspensions():
    """In the limit, the shape is r / Σ ln(end / t) and the hazard by the end is r / n."""
    write("data.csv", "time,status,count\n1,F,1\n2,F,1\n3,F,1\n6,S,1000000000\n")
    shape, scale = life_fit("data.csv").parameters.values()
    assert (shape, (6 / scale) ** shape) == pytest.approx((3 / math.log(36), 3e-9), rel=1e-5)


def test_wide_intervals(life_file):
    between = [(1, 10), (10, 100), (100, 1000)]
    shape, _, scale = stats.weibull_min.fit(stats.CensoredData(interval=between), floc=0, optimizer=thorough)
    assert life_fit(life_file(between=between)).parameters == pytest.approx({"shape": shape, "scale": scale}, 1e-6)


@pytest.mark.parametrize("dist", ["weibull", "normal", "gamma", "gumbel"])
@pytest.mark.parametrize("scale", [1e-12, 1e15])
def test_the_unit_of_time_does_not_matter(life_file, dist, scale):
    plain, scaled = (life_fit(life_file(*mixed_sample(factor)), dist).b_lives for factor in (1, scale))
    columns = ["time", "lower", "upper"]
    assert (scaled[columns] / scale).to_numpy() == pytest.approx(plain[columns].to_numpy(), rel=1e-4, abs=1e-4)


def test_log_likelihood_and_ranking(life_file):
    times = np.random.default_rng(1).lognormal(5, 1.2, 200)
    fit = life_fit(life_file(times), "all")
    log_likelihood = stats.lognorm.logpdf(times, np.log(times).std(), scale=stats.gmean(times)).sum()
    assert (fit.distribution, fit.log_likelihood) == ("lognormal", pytest.approx(log_likelihood))
    assert fit.ranking["aicc"][0] == pytest.approx(-2 * log_likelihood + 4 + 12 / 197)


def test_a_model_that_fails_does_not_sink_the_rest(life_file):
    ranking = life_fit(life_file([0, 3, 5, 6, 9]), "all").ranking.set_index("distribution")
    assert "failure at time 0" in ranking["note"]["weibull"]
    assert ranking["parameters"]["normal"]["mean"] == pytest.approx(4.6)


def test_fixed_shape(life_file):
    fit = life_fit(life_file([5, 5], [5]), "weibull:shape=2")
    assert fit.parameters == pytest.approx({"shape": 2, "scale": math.sqrt(75 / 2)})
    assert list(fit.parameter_bounds) == ["scale"]


@pytest.mark.parametrize(
    ("data", "reason", "remedy"),
    [
        ({"suspended": [10, 20]}, "no failures", "relcli life mtbf"),
        ({"failed": [7, 7, 7]}, "same time", "--dist exponential"),
        ({"failed": [7], "suspended": [3, 7]}, "same time", "weibull:shape=2"),
        ({"between": [(0, 10), (10, 20)]}, "one and the same time", "weibull:shape=2"),
        ({"between": [(0, 10), (0, 20)]}, "first inspected", "relcli life table"),
        ({"between": [(0, 10), (0, 30)], "suspended": [20, 40]}, "no maximum", "--dist all"),
        ({"between": [(0, 10)], "suspended": [20]}, "no maximum", "--dist all"),
    ],
)
def test_no_estimate_is_refused_with_a_reason(cli, life_file, data, reason, remedy):
    run = cli("life", "fit", life_file(**data))
    assert (run.status, run.out) == (2, "")
    assert reason in run.err
    assert remedy in run.err


def test_threshold_agrees_with_scipy(life_file):
    times = 10 + 5 * np.random.default_rng(2).weibull(2.5, 60)
    failed, suspended = times[times < 16], np.full((times >= 16).sum(), 16.0)
    data = stats.CensoredData(failed, right=suspended)
    shape, threshold, scale = stats.weibull_min.fit(data, 2.5, loc=10, scale=5, optimizer=thorough)
    fit = life_fit(life_file(failed, suspended), "weibull3", b_life=10)
    assert fit.parameters == pytest.approx({"shape": shape, "scale": scale, "threshold": threshold}, rel=1e-5)
    for name, (lower, upper) in fit.parameter_bounds.items():
        assert lower < fit.parameters[name] < upper


def test_an_unbounded_likelihood_gives_no_threshold(life_file):
    path = life_file(100 + np.random.default_rng(2).weibull(0.6, 30))
    with pytest.raises(InputError, match="rises all the way"):
        life_fit(path, "weibull3")
    regression = life_fit(path, "weibull3", method="rrx")
    assert regression.parameters["threshold"] == pytest.approx(100, abs=0.05)
    assert (regression.bounds_method, regression.parameter_bounds) == (None, {})


def test_a_threshold_of_zero_is_pointed_out(life_file):
    fit = life_fit(life_file(stats.gumbel_l(100, 10).ppf(np.arange(0.5, 30) / 30)), "weibull3", b_life=10)
    assert fit.parameters["threshold"] == 0
    assert "no failure-free period" in fit.warnings[0]


@pytest.mark.parametrize(
    ("dist", "reference", "parameters"),
    [
        ("weibull3", stats.weibull_min(2, 50, 100), [2, 100, 50]),
        ("normal", stats.norm(100, 20), [100, 20]),
        ("lognormal", stats.lognorm(0.5, scale=math.exp(3)), [3, 0.5]),
        ("gamma", stats.gamma(3, scale=10), [3, 10]),
        ("gumbel", stats.gumbel_l(100, 10), [100, 10]),
        ("exponential", stats.expon(scale=7), [7]),
        ("rayleigh", stats.rayleigh(scale=7), [7]),
    ],
)
def test_regression_recovers_points_on_a_line(life_file, dist, reference, parameters):
    times = reference.ppf(stats.beta.median(np.arange(1, 5), np.arange(12, 8, -1)))
    fit = life_fit(life_file(times, [times[-1]] * 8), dist, method="rrx", positions="median", b_life=10)
    assert (list(fit.parameters.values()), fit.r_squared) == (pytest.approx(parameters, 1e-4), pytest.approx(1))


def test_regression_on_time_solves_the_normal_equations(life_file):
    """Σt = rμ + σΣy and Σty = μΣy + σΣy², as in the chapter's normal example, whose table is missing."""
    times = np.array([11.0, 19, 23, 30])
    y = stats.norm.ppf(np.arange(1, 5) / 8)
    expected = np.linalg.solve([[4, y.sum()], [y.sum(), y @ y]], [times.sum(), times @ y])
    fit = life_fit(life_file(times, [30] * 3), "normal", method="rrx", positions="mean")
    assert list(fit.parameters.values()) == pytest.approx(expected)


def test_three_units_are_ranked_by_aic(cli, life_file):
    """The AICc of two parameters needs four units. By it the Rayleigh would win here, with a B10 of 32."""
    times = np.array([99, 100, 101.5])
    fit = life_fit(life_file(times), "all")
    normal = -2 * stats.norm.logpdf(times, times.mean(), times.std()).sum() + 4
    assert fit.ranking.set_index("distribution")["aic"]["normal"] == pytest.approx(normal)
    assert fit.ranking["aic"][0] <= normal
    assert 95 < fit.b_lives["time"][1] < 100
    assert "AICc" not in cli("life", "fit", "life.csv", "--dist", "all").out


def test_a_ranking_of_assumed_spreads_says_so(life_file):
    assert any("can't tell which holds" in text for text in life_fit(life_file([7] * 6), "all").warnings)
    assert not life_fit(life_file([3, 5, 6, 9, 14]), "all", b_life=50).warnings


def test_the_exponential_takes_a_failure_at_time_zero(cli, life_file):
    path = life_file([0, 0, 5, 9, 11])
    fit = life_fit(path, "exponential")
    assert (fit.mean, fit.log_likelihood) == pytest.approx((5, -5 * math.log(5) - 5))
    assert fit.parameter_bounds["mean"] == pytest.approx(50 / stats.chi2.ppf([0.95, 0.05], 10), rel=1e-3)
    assert cli("life", "fit", path, "--dist", "exponential", "-o", "plot.svg").status == 0
    assert "no place on exponential paper" in cli("life", "fit", path, "-d", "exponential", "--method", "rrx").err
    assert cli("life", "fit", life_file([0, 0]), "--dist", "exponential").status == 2


@pytest.mark.parametrize("options", [{"b_life": "1,10"}, {"b_life": "B1,10"}, {"time": "10,20"}, {"time": ["5,50 h"]}])
def test_a_list_with_a_comma_is_not_read_as_a_decimal(options):
    with pytest.raises(InputError, match="could be one value or two"):
        life_fit(dist="weibull:2,1000", **options)


def test_a_time_may_have_thousands_separators():
    assert life_fit(dist="exponential:1e6", time="1,000,000").reliability["reliability"][0] == pytest.approx(1 / math.e)
