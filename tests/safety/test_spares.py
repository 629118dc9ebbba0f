import itertools
import math

import numpy as np
import pytest

from relcli import InputError, LimitError
from relcli.safety.maintainability import maintainability
from relcli.safety.poisson import shortage_risk, stock_for_all, stock_for_each
from relcli.safety.spares import spares
from tests.support import write


def chance(stock, mean):
    return math.fsum(math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(stock + 1))


@pytest.mark.parametrize("confidence", [0.01, 0.5, 0.95, 0.9999])
def test_the_stock_is_the_least_that_the_poisson_sum_allows(confidence):
    means = np.array([1e-9, 0.04, 0.06, 1, 4.7, 100, 2000])
    for stock, mean in zip(stock_for_each(means, confidence).astype(int), means, strict=True):
        assert chance(stock - 1, mean) < confidence <= chance(stock, mean)


@pytest.mark.parametrize("mean", [1e6, 1e9, 1e12])
@pytest.mark.parametrize(("confidence", "z"), [(0.95, 1.6448536269514722), (1 - 1e-7, 5.199337582290661)])
def test_a_very_large_mean_follows_the_cornish_fisher_expansion(mean, confidence, z):
    expected = math.ceil(mean + z * math.sqrt(mean) + (z * z - 1) / 6 - 0.5)
    assert stock_for_each(np.array([mean]), confidence)[0] == expected


def test_the_far_tail_is_the_sum_of_its_terms():
    mean, stock = 4e6, 4_010_000
    terms = (math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in range(stock + 1, stock + 12_000))
    assert shortage_risk(np.array([float(stock)]), np.array([mean]))[0] == pytest.approx(math.fsum(terms), rel=1e-6)


@pytest.mark.parametrize("means", [(0.02, 0.5, 3), (1, 1, 1), (0.03, 0.03, 0.03), (0.001, 0.002, 4)])
def test_the_whole_list_takes_the_fewest_spares(means):
    def joint(stocks):
        return math.prod(chance(int(stock), mean) for stock, mean in zip(stocks, means, strict=True))

    fewest = min(sum(stocks) for stocks in itertools.product(range(11), repeat=3) if joint(stocks) >= 0.95)
    found = stock_for_all(np.array(means, float), 0.95)
    assert found.sum() == fewest
    assert joint(found) >= 0.95


def test_units_count_their_copies_the_fleet_and_the_duty_cycle():
    write("bom.csv", "ref,fit,unit,category\nU1,1000,rack/psu,\nU2,500,rack,\nU3,100,,\nX1,,fan,other")
    profile = {"units": {"rack": {"quantity": 2}, "psu": {"quantity": 3}}, "duty_cycle": 0.5}
    result = spares("bom.csv", fleet=100, period="2y", profile=profile)
    items = result.items.set_index("item")
    assert items["expected_failures"].dropna().to_dict() == pytest.approx(
        {"rack/psu": 5.256, "rack": 0.876, "(no unit)": 0.0876}
    )
    assert (items.loc["rack/psu", "in_fleet"], items.loc["rack/psu", "spares"]) == (600, 9)
    assert result.list_confidence == pytest.approx(chance(9, 5.256) * chance(3, 0.876) * chance(1, 0.0876))
    assert items["spares"].isna()["fan"]
    assert not result.complete


def test_lines_of_one_part_share_a_stock():
    rows = "R1,A1,1k,10\nR2,a1,1k,10\nR3,B2,1k,10\nR4,,2k,10\nR5,,2k,10\nU1,,,10\nU2,,,10"
    items = spares(write("bom.csv", f"ref,mpn,value,fit\n{rows}")).items
    assert sorted(items["refs"]) == [["R1", "R2"], ["R3"], ["R4", "R5"], ["U1"], ["U2"]]


def test_the_screen_says_what_the_confidence_is_for(cli):
    write("bom.csv", "ref,fit\nU1,9000\nU2,9000")
    assert "for each item" in cli("spares", "bom.csv").out
    assert "for the whole list" in cli("spares", "bom.csv", "--whole-list").out


def test_too_many_failures_are_refused():
    with pytest.raises(LimitError):
        spares(write("bom.csv", "ref,fit\nU1,1e9"), fleet=10**9)


def test_example_9_34(cli):
    result = cli("spares", "--repair-times", "50,70,130,270,300", "--repair-within", 400, "-f", "json").json
    assert result["maintainability"]["mttr_h"] == 164
    assert result["maintainability"]["repaired_within"] == pytest.approx(0.9128, abs=5e-5)


def test_example_9_35():
    assert maintainability(repair_rate=2.0, repair_within=3).repaired_within == pytest.approx(0.9975, abs=5e-5)


def test_example_9_36():
    rows = "a,4,10000,0.1\nb,6,5000,0.2\nc,2,8000,1\nd,1,15000,0.5\ne,5,12000,0.5"
    assert maintainability(write("bom.csv", f"description,quantity,fpmh,mttr\n{rows}")).mttr_h == pytest.approx(
        0.394, abs=5e-4
    )


def test_example_9_38():
    assert maintainability(mtbf=1 / 0.063, repair_rate=0.4).availability == pytest.approx(0.864, abs=5e-4)


def test_example_9_39():
    result = maintainability(repair_times="5x3,2x6,4x4,3x2,4x5", repair_within=5)
    assert (result.mttr_h, result.repair_rate, result.repaired_within) == pytest.approx((3.83, 0.26, 0.73), abs=5e-3)


def test_mission_and_equipment_availability():
    result = maintainability(mtbf=100, mttr=2, mission_time=50, repair_within=3)
    in_time = 1 - math.exp(-1.5)
    each_in_time = sum(math.exp(-0.5) * 0.5**k / math.factorial(k) * in_time**k for k in range(30))
    assert result.mission_availability == pytest.approx(each_in_time)
    assert result.equipment_availability == pytest.approx(math.exp(-0.5) + (1 - math.exp(-0.5)) * in_time)


def test_mean_down_time():
    # In 10,000 h there are 10 repairs of 4 + 2 h, and 40 planned stops of 1 h.
    result = maintainability(mtbf=1000, mttr=4, delay=2, preventive_interval=250, preventive_time=1)
    assert (result.mean_down_time_h, result.operational_availability) == pytest.approx((100 / 50, 10_000 / 10_100))


def test_the_inspection_interval_has_the_least_cost():
    intervals = np.arange(1.0, 2000)
    cheapest = intervals[np.argmin(200 / intervals + 50 * intervals / 2 / 20_000)]
    result = maintainability(mtbf=20_000, mttr=1, inspection_cost=200, downtime_cost=50)
    assert result.inspection_interval_h == pytest.approx(cheapest)


@pytest.mark.parametrize(
    "options",
    [
        {"mtbf": 100},
        {"mtbf": 100, "mttr": 2, "duty_cycle": 0.5},
        {"repair_times": "5,x"},
        {"repair_times": []},
        {"repair_times": [float("nan")]},
        {"repair_rate": 1, "mttr": 2},
        {"repair_rate": 1, "inspection_cost": 5},
        {"repair_rate": 1, "inspection_cost": 5, "downtime_cost": 5},
    ],
)
def test_bad_arguments(options):
    with pytest.raises(InputError):
        maintainability(**options)


@pytest.mark.parametrize("times", ["1,5;2,5", "1.5;2.5", "1.5,2.5", "3x1,5; 3,5"])
def test_repair_times_with_either_decimal_mark(times):
    assert maintainability(repair_times=times).mttr_h == 2


@pytest.mark.parametrize(
    "command",
    ["spares", "allocate --min-availability 0.999", "diagnostics --test-interval 720 --auto-test-interval 8"],
)
def test_a_repair_time_that_nobody_gave_is_marked(cli, command):
    def mttr_line(*more):
        return next(line for line in cli(*command.split(), "bom.csv", *more).out.splitlines() if "MTTR" in line)

    write("bom.csv", "ref,fit,unit\nU1,100,a\nU2,100,b")
    assert "(default)" in mttr_line()
    assert "default" not in mttr_line("--mttr", 8)
    write("bom.csv", "ref,fit,unit,mttr\nU1,100,a,2\nU2,100,b,")
    assert "(in part" in mttr_line()
