"""What a new user writes naturally: it must give the right figure, a warning or a located error."""

import io
from math import exp

import pytest

from relcli import InputError, fta
from tests.support import write
from tests.system.models import close, solved

DEVIATE = """<opsa-mef><define-gate name="top"><or><basic-event name="a"/></or></define-gate>
<define-basic-event name="a"><uniform-deviate><float value="0.1"/><float value="0.3"/></uniform-deviate>
</define-basic-event></opsa-mef>"""
TREE = "events: {a: 0.1, b: 0.2}\ngates: {top: {or: [a, b]}}"


@pytest.mark.parametrize(("up", "down"), [(1, 0), ("on", "off"), ("yes", "no"), ("true", "false"), ("'1.1'", "'1.10'")])
def test_states_named_as_yaml_values(up, down):
    result = solved(f"markov: {{initial: {up}, up: {up}, transitions: [[{up}, {down}, 1e-9], [{down}, {up}, 1]]}}")
    assert (result.mttf_h, result.unavailability) == close((1e9, 1e-9 / (1 + 1e-9)), 1e-14)


@pytest.mark.parametrize(
    ("system", "mttf"),
    [
        ("system: {series: [1.10]}", 30),
        ("system: {network: {from: s, to: t, links: [[s, 1.1, a], [1.10, t, a], [s, t, 1.1]]}}", 20),
        ("markov: {initial: a, up: [a, 1.1], transitions: [[a, 1.10, 0.25], [1.1, a, 1]]}", 4),
    ],
)
def test_a_numbered_name_is_not_taken_for_another(system, mttf):
    result = solved(f"blocks: {{a: {{mtbf: 10}}, 1.1: {{mtbf: 20}}, 1.10: {{mtbf: 30}}}}\n{system}")
    assert result.mttf_h == close(mttf)


def test_numbered_events_keep_their_spelling():
    tree = write("t.yaml", "events: {1.1: 0.1, 1.10: 0.2}\ngates: {1: {or: [1.1, 1.10]}}")
    assert fta(tree).probability == close(1 - 0.9 * 0.8)


def test_mttf_is_a_life_and_not_a_misspelt_mttr():
    result = solved("blocks: {a: {mttf: 900, mttr: 100}}\nsystem: a", time=450)
    assert (result.reliability, result.availability) == close((exp(-0.5), 0.9))


def test_the_same_name_twice_in_parallel_is_no_redundancy_and_says_so():
    result = solved("blocks: {a: {reliability: 0.9}}\nsystem: {parallel: [a, a]}")
    assert result.reliability == close(0.9)
    assert "For copies, write a*2" in result.warnings[0]


def test_an_event_named_as_a_block_that_is_not_shared_is_pointed_out():
    write("t.yaml", TREE)
    model = "blocks: {t: {fault_tree: t.yaml}, a: {probability: 0.1, shared: %s}}\nsystem: {parallel: [t, a]}"
    apart, same = solved(model % "false"), solved(model % "true")
    assert (apart.unreliability, same.unreliability) == close((0.28 * 0.1, 0.1))
    assert "other items: 'a'" in apart.warnings[0]
    assert not same.warnings


def test_options_for_boms_are_not_dropped_in_silence():
    model = "blocks: {a: {fit: 1}}\nsystem: a"
    assert "environment changes nothing" in solved(model, environment="GM").warnings[0]
    assert not solved(model, mttr=8, mission_time=10).warnings


def test_a_tree_takes_the_mission_time_as_a_system_does():
    result = fta(write("t.yaml", "events: {a: {rate: 1e-3}}\ngates: {top: {or: [a]}}"), mission_time=500)
    assert (result.probability, result.warnings) == (close(1 - exp(-0.5)), ())


def test_a_block_may_take_deviates_at_their_means():
    write("t.xml", DEVIATE)
    with pytest.raises(InputError, match="'means: true'"):
        solved("blocks: {t: {fault_tree: t.xml}}\nsystem: t")
    result = solved("blocks: {t: {fault_tree: t.xml, means: true}}\nsystem: t")
    assert result.reliability == close(0.8)
    assert "taken at its mean" in result.warnings[0]


def test_not_takes_a_list_of_one():
    assert fta(write("t.yaml", TREE.replace("b]", "{not: [b]}]"))).probability == close(1 - 0.9 * 0.2)
    with pytest.raises(InputError, match="line 2: not: it has 2 inputs"):
        fta(write("t.yaml", TREE.replace("or:", "not:")))


def test_a_yaml_tree_from_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(TREE.encode())))
    assert fta("-").probability == close(1 - 0.9 * 0.8)


def test_a_spare_that_is_dead_from_the_start_takes_no_switch_over():
    result = solved("blocks: {a: {reliability: 0.9}}\nsystem: {standby: {of: [a*3], switch: 0.95}}")
    assert result.reliability == close(0.9 + 0.1 * 0.95 * (1 - 0.1**2))
