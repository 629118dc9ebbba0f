import numpy as np
import pytest
from scipy import stats

from relcli import InputError
from relcli.life.table import life_table


def test_kaplan_meier_agrees_with_scipy(life_file):
    failed, suspended = [3, 5, 5, 8, 13, 21], [2, 5, 9, 25]
    rows = life_table(life_file(failed, suspended)).rows
    reference = stats.ecdf(stats.CensoredData(failed, right=suspended)).sf
    with np.errstate(all="ignore"), pytest.warns(RuntimeWarning, match="undefined"):
        limits = reference.confidence_interval(0.9, method="log-log")
    for column, curve in {"reliability": reference, "lower": limits.low, "upper": limits.high}.items():
        assert list(rows[column]) == pytest.approx(curve.evaluate(rows["time"]))


def test_a_life_table_counts_half_of_a_suspension_inside_an_interval(life_file):
    rows = life_table(life_file([2, 10, 15], [4, 10, 20]), width=10).rows
    assert list(rows["at_risk"]) == [5.5, 2]
    assert list(rows["reliability"]) == pytest.approx([3.5 / 5.5, 3.5 / 5.5 / 2])


def test_ranks_follow_equations_9_12_to_9_15(life_file):
    second = life_table(life_file([10, 14, 19, 30]), positions="benard").rows.iloc[1]
    assert (second["unreliability"], second["density"]) == pytest.approx((1.7 / 4.4, 1 / (4.4 * 5)))
    assert second["hazard"] == pytest.approx(1 / (2.7 * 5))


def test_suspensions_raise_later_ranks(life_file):
    """Johnson: the step is (n + 1 - rank before) / (1 + units left): 1, then 5/4 twice."""
    rows = life_table(life_file([1, 3, 3], [2, 4]), positions="mean").rows
    assert list(rows["unreliability"] * 6) == pytest.approx([1, 2.25, 3.5])


def test_turnbull_for_overlapping_intervals(life_file):
    """The likelihood is p·p·(p + q)·q on (1, 2] and (3, 4], which is highest at p = 2/3."""
    table = life_table(life_file(between=[(0, 2), (1, 2), (1, 4), (3, 5)]))
    assert (table.kind, list(table.rows["time"])) == ("turnbull", [2, 4])
    assert list(table.rows["unreliability"]) == pytest.approx([2 / 3, 1])


def test_too_narrow_a_width(life_file):
    with pytest.raises(InputError, match="limit of 200,000 rows"):
        life_table(life_file([1e9]), width=1)
