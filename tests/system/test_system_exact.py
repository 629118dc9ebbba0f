"""Closed forms for what a diagram can hold."""

from math import comb, exp, expm1, factorial, gamma, pi, sqrt

import pytest
from scipy.integrate import quad

from tests.support import write
from tests.system.models import assert_simulated, close, solved


def diagram(system, time=1000, **blocks):
    return solved({"blocks": blocks, "system": system}, time=time)


def test_the_same_name_is_one_item_and_copies_are_others():
    block = {"reliability": 0.9}
    assert diagram({"parallel": ["a", "a"]}, a=block).reliability == close(0.9)
    result = diagram({"series": ["a", {"parallel": ["a*2"]}, {"parallel": ["a * 2"]}]}, a=block)
    assert result.reliability == close(0.9 * 0.99**2)
    assert "a is not a#1" in result.notes[0]


@pytest.mark.parametrize(("shared", "expected"), [(False, 1 - 0.28**2), (True, 0.8 * 0.99)])
def test_a_shared_block_is_not_copied(shared, expected):
    blocks = {
        "a": {"reliability": 0.9},
        "bus": {"reliability": 0.8, "shared": shared},
        "train": {"series": ["a", "bus"]},
    }
    assert diagram({"parallel": ["train*2"]}, **blocks).reliability == close(expected)


def test_the_bridge_and_its_importance():
    links = [[*ends, "a*1"] for ends in ("sx", "sy", "xt", "yt")]
    blocks = {"a": {"reliability": 0.9}, "tie": {"reliability": 0.9}}
    result = diagram({"network": {"from": "s", "to": "t", "links": [*links, ["x", "y", "tie"]]}}, **blocks)
    assert result.reliability == close(2 * 0.9**2 + 2 * 0.9**3 - 5 * 0.9**4 + 2 * 0.9**5)
    tie = result.importance.set_index("name").loc["tie"]
    assert tie["birnbaum"] == close(0.99**2 - (1 - 0.19**2))
    assert tie["criticality"] == close(0.0162 * 0.1 / 0.02152)
    one_way = diagram({"network": {"from": "s", "to": "t", "links": links, "one_way": [["x", "y", "tie"]]}}, **blocks)
    assert one_way.reliability == close(result.reliability - 0.9**3 * 0.1**2)


@pytest.mark.parametrize(
    ("life", "mean"),
    [
        ({"weibull": {"shape": 0.1, "scale": 3}}, 3 * factorial(10)),
        ({"weibull": {"shape": 400, "scale": 1e9, "location": 77}}, 77 + 1e9 * gamma(1.0025)),
        ({"lognormal": {"mu": 5, "sigma": 4}}, exp(13)),
        ({"normal": {"mean": 4096.5, "sd": 0.01}}, 4096.5),
        ({"gamma": {"shape": 0.5, "scale": 100}}, 50),
        ({"rate": 1e-25}, 1e25),
    ],
)
def test_the_mttf_of_each_life(life, mean):
    assert diagram("a", a=life).mttf_h == close(mean)


def test_mttf_where_rates_differ_by_twelve_orders():
    blocks = {"fast": {"rate": 1.0}, "slow": {"rate": 1e-12}, "seldom": {"reliability": 1e-12}}
    result = diagram({"parallel": ["fast", {"series": ["slow", "seldom"]}]}, **blocks)
    assert result.mttf_h == close(2 - 1e-12)
    assert diagram({"parallel": ["fast", "seldom"]}, **blocks).reasons["mttf_h"] == "the system may never fail"


def test_a_tiny_unavailability_keeps_its_digits():
    result = diagram({"parallel": ["a*3"]}, a={"fit": 1, "mttr": 1})
    assert (result.unavailability, result.unreliability) == close(((1e-9 / (1 + 1e-9)) ** 3, -(expm1(-1e-6) ** 3)))
    assert result.mean_down_time_h == close(1 / 3)


def test_large_diagrams():
    block = {"rate": 1e-3, "mttr": 900}
    result = diagram({"vote": {"need": 50, "of": ["a*100"]}}, a=block)
    assert result.mttf_h == close(sum(1000 / working for working in range(50, 101)))
    assert result.availability == close(sum(comb(100, k) * 0.9 ** (100 - k) / 1.9**100 for k in range(50, 101)))
    blocks = {f"b{number}": {"fit": number} for number in range(1, 501)}
    assert diagram({"series": list(blocks)}, **blocks).mttf_h == close(1e9 / (250 * 501))


def test_a_grid_that_is_its_own_dual_works_half_the_time():
    """Bond percolation across 6 by 5 nodes at p = 1/2."""

    def node(column, row):
        return {0: "left", 5: "right"}.get(column, f"{column}/{row}")

    links = [[node(column, row), node(column + 1, row), "a*1"] for column in range(5) for row in range(5)]
    links += [[node(column, row), node(column, row + 1), "a*1"] for column in range(1, 5) for row in range(4)]
    network = {"from": "left", "to": "right", "links": links}
    assert diagram({"network": network}, a={"reliability": 0.5}).reliability == close(0.5)


def test_beta_factor():
    result = diagram({"parallel": ["a*2"]}, a={"rate": 1e-3, "beta": 0.1})
    assert (result.reliability, result.mttf_h) == close((2 * exp(-1) - exp(-1.9), 2000 - 1000 / 1.9))
    unlike = solved("""
        blocks: {a: {rate: 1e-3}, b: {rate: 3e-3}}
        common_cause: [{of: [a, b], beta: 10%}]
        system: {parallel: [a, b]}
    """)
    assert unlike.mttf_h == close(1000 + 1000 / 3 - 1000 / 3.9)
    assert diagram({"parallel": ["a*2"]}, a={"probability": 0.01, "beta": 0.1}).unreliability == close(
        1 - 0.999 * (1 - 0.009**2)
    )


def test_a_common_cause_strikes_a_cold_spare():
    result = diagram({"standby": {"of": ["a*2"]}}, a={"rate": 1e-3, "beta": 0.1})
    assert result.reliability == close(exp(-1) * 1.9)


def test_proof_tests_average_the_system_and_not_each_block():
    tested = {"rate": 1e-9, "proof_test": 1000}
    assert diagram({"parallel": ["a*2"]}, a=tested).unavailability == close(1e-12 / 3, 1e-5)
    staggered = diagram({"parallel": ["a", "b"]}, a=tested, b=tested | {"first_test": 500})
    assert staggered.unavailability == close(1e-12 * 5 / 24, 1e-5)


def test_proof_tests_at_unlike_intervals():
    def down(time):
        return expm1(-1e-3 * (time % 200)) * expm1(-2e-3 * (time % 300))

    result = diagram(
        {"parallel": ["a", "b"]}, 850, a={"rate": 1e-3, "proof_test": 200}, b={"rate": 2e-3, "proof_test": 300}
    )
    assert result.unavailability == close(quad(down, 0, 600, points=[200, 300, 400])[0] / 600)
    assert result.point_unavailability == close(down(850))


def test_proof_tests_with_slow_repair_match_simulation():
    model = """
        blocks:
          a: {rate: 0.01, proof_test: 50, mttr: 40}
          b: {rate: 0.02, proof_test: 75, first_test: 20, mttr: 50}
        system: {parallel: [a, b]}
    """
    exact = solved(model, time=170)
    names = ("unavailability", "point_unavailability", "failure_frequency_per_h", "mean_down_time_h")
    assert_simulated(
        solved(model, time=170, simulate=True, runs=20_000), **{name: getattr(exact, name) for name in names}
    )


def test_standby_with_repair_and_an_imperfect_switch():
    rate, repair, switch = 1e-3, 0.1, 0.9
    result = diagram({"standby": {"of": ["a*2"], "switch": switch}}, a={"rate": rate, "mttr": 1 / repair})
    # Relative to the state with both sound: one running alone, both failed, and stranded by the switch.
    one = switch * rate / repair
    both, stranded = one * rate / (2 * repair), (1 - switch) * rate / repair
    assert result.unavailability == close((both + stranded) / (1 + one + both + stranded))
    assert result.mttf_with_repair_h == close(
        (1 / rate + switch / (rate + repair)) / (1 - switch * repair / (rate + repair))
    )


def test_standby_of_trains_and_of_several_running():
    blocks = {"a": {"rate": 1e-3}, "b": {"rate": 2e-3}, "train": {"series": ["a", "b"]}}
    assert diagram({"standby": {"of": ["train*2"]}}, **blocks).reliability == close(exp(-3) * 4)
    result = diagram({"standby": {"of": ["a*5"], "need": 3, "switch": 0.8}}, **blocks)
    assert result.reliability == close(exp(-3) * (1 + 2.4 + 2.4**2 / 2))
    hot = diagram({"standby": {"of": ["a*40"], "dormant": 1}}, **blocks)
    assert hot.mttf_h == close(sum(1000 / left for left in range(1, 41)))


def test_a_block_that_standby_members_share_runs_all_the_time():
    blocks = {"a": {"rate": 1e-3}, "b": {"rate": 2e-3}}
    result = diagram({"series": [{"standby": {"of": ["a", "b"]}}, {"parallel": ["b", "a"]}]}, **blocks)
    assert result.reliability == close(exp(-1) + exp(-2) - exp(-3))


def test_standby_of_fixed_probabilities():
    result = diagram({"standby": {"of": ["a", "b"], "switch": 0.5}}, a={"reliability": 0.9}, b={"reliability": 0.8})
    assert result.reliability == close(0.9 + 0.1 * 0.5 * 0.8)


@pytest.mark.parametrize("shape", [0.5, 3])
def test_standby_with_wear_out_is_a_convolution(shape):
    """Two gamma lives add up to one of twice the shape."""
    result = diagram({"standby": {"of": ["a*2"]}}, 300, a={"gamma": {"shape": shape, "scale": 100}})
    assert (result.method, result.exact) == ("BDD + convolution", True)
    assert result.reliability == close(exp(-3) * sum(3**k / factorial(k) for k in range(int(2 * shape))))
    assert result.mttf_h == close(200 * shape)


def test_warm_standby_with_wear_out():
    def rescued(time):
        return 2 * time / 1e6 * exp(-((time / 1000) ** 2)) * exp(-(((0.3 * time + 1500 - time) / 800) ** 3))

    blocks = {"a": {"weibull": {"shape": 2, "scale": 1000}}, "b": {"weibull": {"shape": 3, "scale": 800}}}
    model = {"blocks": blocks, "system": {"standby": {"of": ["a", "b"], "switch": 0.9, "dormant": 0.3}}}
    expected = exp(-2.25) + 0.9 * quad(rescued, 0, 1500)[0]
    assert solved(model, time=1500).reliability == close(expected)
    assert_simulated(solved(model, time=1500, simulate=True), reliability=expected)


def test_three_worn_members_fall_to_simulation():
    result = diagram({"standby": {"of": ["a*3"]}}, a={"weibull": {"shape": 2, "scale": 1000}})
    assert (result.method, result.exact, result.confidence) == ("Monte Carlo", False, 0.95)
    assert_simulated(result, mttf_h=1500 * sqrt(pi))


def test_wear_out_with_repair_has_an_exact_long_run():
    model = {"blocks": {"a": {"weibull": {"shape": 2, "scale": 200}, "mttr": 50}}, "system": {"parallel": ["a*2"]}}
    result, expected = solved(model, time=3000, runs=10_000), (50 / (50 + 100 * sqrt(pi))) ** 2
    assert result.unavailability == close(expected)
    assert "unavailability" not in result.limits
    assert_simulated(result, point_unavailability=expected)
    assert_simulated(solved(model, time=1, simulate=True, runs=2000), unavailability=expected)


def test_one_crew_is_the_machine_repair_problem():
    result = solved({"blocks": {"a": {"rate": 0.01, "mttr": 30}}, "crews": 1, "system": {"parallel": ["a*4"]}})
    odds = [factorial(4) / factorial(4 - down) * 0.3**down for down in range(5)]
    assert (result.exact, result.unavailability) == (True, close(odds[4] / sum(odds)))


def test_availability_is_not_invented():
    blocks = {"a": {"rate": 1e-3, "mttr": 10}, "b": {"rate": 1e-3}}
    assert (
        diagram({"series": ["a", "b"]}, **blocks).reasons["availability"] == "it falls to 0, since b is never repaired"
    )
    result = diagram({"parallel": ["a", "b"]}, **blocks)
    assert result.availability == close(1 / 1.01)
    assert result.notes == ("In the long run, what has no mttr counts as failed: b.",)


def test_copies_are_the_same_items_in_each_phase():
    result = solved("""
        blocks: {engine: {rate: 0.01}, pump: {rate: 0.02}, pumps: {standby: {of: [pump*2]}}}
        phases:
          - {duration: 10, system: {series: [pumps, {parallel: [engine*2]}]}}
          - {duration: 5, system: {series: [engine*2, pumps]}}
    """)
    assert result.exact
    assert result.phases["reliability"].tolist() == close([(1 - expm1(-0.1) ** 2) * exp(-0.2) * 1.2, exp(-0.6) * 1.3])


def tree_block(gate, **options):
    write("tree.yaml", f"events: {{a: {{rate: 1e-3}}, b: {{rate: 2e-3}}}}\ngates: {{top: {gate}}}")
    return solved({"blocks": {"t": {"fault_tree": "tree.yaml"}}, "system": "t"}, time=1000, **options)


def test_priority_and():
    expected = -expm1(-2) + 2 / 3 * expm1(-3)
    assert tree_block("{priority_and: [a, b]}").unreliability == close(expected)
    result = tree_block("{priority_and: [a, b]}", simulate=True)
    assert_simulated(result, unreliability=expected)
    assert result.mttf_h is None


def test_a_tree_with_negation_counts_the_first_time_that_it_occurs():
    result = tree_block("{and: [a, {not: b}]}", mttr=100)
    assert result.unreliability == close(-expm1(-3) / 3)
    assert result.unavailability == close(0.1 / 1.1 / 1.2)


def test_trees_and_models_as_blocks():
    write("parts/tree.yaml", "events: {a: 0.1, power: 0.5}\ngates: {top: {or: [a, power]}}")
    write("parts/unit.yaml", "markov: {initial: up, up: up, transitions: [[up, down, 1e-3], [down, up, 0.1]]}")
    blocks = {"t": {"fault_tree": "parts/tree.yaml"}, "power": {"probability": 0.2, "shared": True}}
    assert diagram({"parallel": ["t*2"]}, **blocks).reliability == close(0.99 * 0.8)
    result = diagram({"parallel": ["m*2"]}, m={"model": "parts/unit.yaml"})
    assert (result.mttf_h, result.unavailability) == close((1500, 1 / 101**2))
    assert [file.name for file in result.inputs] == ["model.yaml", "unit.yaml"]
