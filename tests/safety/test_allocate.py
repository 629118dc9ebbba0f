import math

import pytest

from relcli import InputError
from relcli.safety.allocate import allocate
from tests.support import SAMPLES, write

TWO_SUPPLIES = {"units": {"psu": {"quantity": 2}}}


@pytest.fixture(autouse=True)
def _bom():
    write("bom.csv", "ref,fit,unit,mttr\nU1,1000,psu,2\nU2,3000,cpu,10\nU3,1000,cpu/ram,10")


@pytest.mark.parametrize(
    ("split", "budgets", "statuses"),
    [
        ({}, [3000, 3000], ["met", "missed"]),
        ({"weights": "psu=1,cpu=7"}, [1000, 7000], ["met", "met"]),
        ({"by": "rate"}, [1500, 6000], ["met", "met"]),
    ],
)
def test_the_budgets_of_all_copies_add_up_to_the_target(split, budgets, statuses):
    units = allocate("bom.csv", max_fit=9000, profile=TWO_SUPPLIES, **split).units
    assert units["budget_fit"].tolist() == pytest.approx(budgets)
    assert units["margin"].tolist() == pytest.approx([budgets[0] / 1000 - 1, budgets[1] / 4000 - 1])
    assert units["status"].tolist() == statuses


def test_an_equal_split_of_a_reliability_is_its_root():
    result = allocate(SAMPLES / "psd" / "psd.csv")
    assert result.target == "min_reliability"
    assert result.units["budget_reliability"].tolist() == pytest.approx([0.9 ** (1 / 6)] * 6)


def test_units_at_their_budgets_meet_an_availability_exactly():
    psu, cpu = allocate("bom.csv", min_availability=0.9999, profile=TWO_SUPPLIES).units["budget_fit"]
    assert 1 / (1 + (2 * psu * 2 + cpu * 10) * 1e-9) == pytest.approx(0.9999, rel=1e-12)


def test_an_incomplete_unit_is_not_shown_to_meet_its_budget():
    write("bom.csv", "ref,fit,unit,category\nU1,1,rack/a,\nX1,,rack/a,other\nX2,,rack/b,other\nU2,1,rack,")
    result = allocate("bom.csv", min_mtbf=1000)
    assert result.units["name"].tolist() == ["rack/a", "rack/b", "rack"]
    assert result.units["status"].tolist() == ["not_shown", "not_shown", "met"]
    assert math.isnan(result.units["fit"][1])
    assert not result.complete


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "no target"),
        ({"max_fit": 1, "weights": "psu=1"}, "no weight for cpu"),
        ({"max_fit": 1, "weights": {"psu": 1, "cpus": 1}}, "Did you mean 'cpu'"),
        ({"max_fit": 1, "weights": "psu=0,cpu=1"}, "psu"),
        ({"max_fit": 1, "weights": "1,2"}, "one weight for each"),
        ({"max_fit": 1, "by": "even"}, "equal"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(InputError, match=message):
        allocate("bom.csv", **arguments)
