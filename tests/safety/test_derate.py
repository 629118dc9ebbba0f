import csv
import shutil

import pytest

from relcli import InputError
from relcli.safety.derating.derate import derate
from tests.support import ROOT, SAMPLES, write

SAMPLE = SAMPLES / "derating"
CERAMIC = {"category": "capacitor", "type": "ceramic"}


def derated(cells, **options):
    with open("bom.csv", "w", newline="", encoding="utf-8") as file:  # noqa: PTH123
        csv.writer(file).writerows([["ref", *cells], ["X1", *cells.values()]])
    return derate("bom.csv", **options)


def status(cells, **options):
    return derated(cells, **options).lines["status"].item()


@pytest.mark.parametrize(
    ("rules", "cells", "check", "limit"),
    [
        ("eee-inst-002", CERAMIC | {"temp": 110}, "voltage", 0.6),
        ("eee-inst-002", CERAMIC | {"temp": 100, "temp_rise": 11}, "voltage", 0),
        ("eee-inst-002", {"type": "tantalum", "temp": 90}, "voltage", 0.4),
        ("eee-inst-002", {"type": "tantalum", "style": "CLR", "temp": 90}, "voltage", 0.5),
        ("eee-inst-002", {"type": "tantalum", "style": "CLR", "derating_class": "foil", "temp": 71}, "voltage", 0),
        ("eee-inst-002", {"category": "resistor", "temp": 91.25}, "power", 0.25),
        ("MIL-STD-975M", {"category": "resistor", "package": "0603", "temp": 94}, "power", 0.3),
        ("mil-std-975m", {"description": "RES 10K 1% 0805", "temp": 94}, "power", 0.3),
        ("mil-std-975m", {"category": "resistor", "chip_size": "1206", "temp": 94}, "power", 0.3),
        ("mil-std-975m", {"category": "resistor", "type": "film", "package": "0603", "temp": 94}, "power", 0.3),
        ("eee-inst-002", {"type": "mosfet", "rated_temp": 150}, "junction", 110),
        ("eee-inst-002", {"type": "mosfet", "rated_temp": 200}, "junction", 125),
        ("eee-inst-002", {"category": "ic", "type": "linear", "rated_temp": 100}, "junction", 70),
        ("eee-inst-002", {"category": "ic", "type": "linear", "package_class": "hermetic"}, "current", 0.8),
        ("eee-inst-002", {"category": "fuse", "rated_current": 2, "temp": 25}, "current", 0.5),
        ("eee-inst-002", {"category": "fuse", "rated_current": 1.6, "temp": 75}, "current", 0.35),
        ("mil-std-975m", {"category": "fuse", "rated_current": 0.25, "temp": 45}, "current", 0.2),
        ("mil-std-975m", {"category": "connector", "rated_temp": 125}, "temperature", 75),
    ],
)
def test_limits(rules, cells, check, limit):
    assert derated(cells, rules=rules).checks.set_index("check")["limit"][check] == pytest.approx(limit)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"stress": 0.1},
        {"stress": 0.9},
        {"profile": {"stress": 0.1}},
        {"profile": {"units": {"psu": {"stress": 0.1}}}},
        {"profile": {"categories": {"capacitor": {"voltage": 1, "stress": 0.1}}}},
    ],
)
def test_an_assumed_stress_is_not_checked(options):
    result = derated(CERAMIC | {"unit": "psu", "rated_voltage": 50}, temperature=40, **options)
    assert (result.passed, result.failed, result.not_checked, result.complete) == (0, 0, 1, False)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (CERAMIC | {"stress": 0.6, "temp": 40}, "passed"),
        (CERAMIC | {"voltage": 30, "rated_voltage": 50, "temp": 40}, "passed"),
        (CERAMIC | {"voltage": 31, "rated_voltage": 50, "stress": 0.1, "temp": 40}, "failed"),
        (CERAMIC | {"stress": 0.1}, "not_checked"),
        (CERAMIC | {"stress": 0.7}, "failed"),
        (CERAMIC | {"voltage": 1, "temp": 40}, "not_checked"),
        (CERAMIC | {"stress": 0.1, "temp": 90, "rated_temp": 85}, "failed"),
        (CERAMIC | {"stress": 0.1, "temp": 40, "current": 1, "rated_current": 2}, "not_checked"),
        ({"category": "capacitor", "stress": 0.1, "temp": 40}, "not_checked"),
        ({"type": "aluminum", "stress": 0.9}, "no_rule"),
        ({"type": "aluminum", "stress": 1.1}, "failed"),
        ({"category": "fuse", "stress": 0.1, "temp": 25}, "not_checked"),
        ({"category": "fuse", "stress": 0.1, "temp": 25, "rated_current": 30}, "no_rule"),
        ({"type": "logic", "current": 1, "rated_current": 2, "rated_temp": 150, "temp": 40}, "not_checked"),
        ({"type": "logic", "current": 1, "rated_current": 2, "rated_temp": 150, "temp_rise": 5}, "not_checked"),
        ({"type": "logic", "current": 1, "rated_current": 2, "tj": 60}, "not_checked"),
        ({"type": "logic", "current": 1, "rated_current": 2, "rated_temp": 150, "tj": 95}, "passed"),
        ({"type": "logic", "temp": 96}, "failed"),
        ({"type": "logic", "temp": 96, "tj": 60}, "failed"),
        ({"description": "widget"}, "not_checked"),
    ],
)
def test_verdicts(cells, expected):
    assert status(cells) == expected


def test_the_sample_takes_its_worst_phase():
    result = derate(SAMPLE / "regulator.csv")
    failed = result.checks[result.checks["status"] == "failed"]
    assert [refs[0] for refs in failed["refs"]] == ["C2", "R2", "U1"]
    assert failed["value"].tolist() == pytest.approx([5 / 10, 24**2 / 4700 / 0.125, 75 + 60 * 0.4])
    assert set(failed["phase"]) == {"fan failed"}


def test_a_chip_size_is_not_a_rating(cli):
    chip = {"category": "resistor", "value": "47k", "package": "0603", "voltage": 24, "rated_voltage": 75, "temp": 40}
    assert derated(chip).lines[["status", "why"]].to_numpy().tolist() == [["not_checked", "give rated_power"]]
    assert status(chip | {"rated_power": 0.1}) == "passed"
    write("relcli.yaml", "categories: {resistor: {rated_power: 0.1}}")
    assert status(chip) == "passed"
    assert "rated_power is inferred: categories: resistor" in cli("derate", "bom.csv").out


def test_a_copy_of_a_shipped_set_is_a_rule_file():
    shutil.copy(ROOT / "data" / "safety" / "derating" / "mil-std-975m.csv", "mine.csv")
    shipped, copied = (derate(SAMPLE / "regulator.csv", rules=rules) for rules in ("mil-std-975m", "mine.csv"))
    assert copied.checks.equals(shipped.checks)


def test_own_rules_from_the_profile_or_with_decimal_commas():
    write("rules/mine.yaml", "rules:\n  - {category: capacitor, check: voltage, limit: 80%}")
    write("rules/relcli.yaml", "derating: {rules: mine.yaml}")
    write("mine.csv", "Category;Check;Limit;Owner\ncapacitor;voltage;0,625;QA\nresistor;power;0,5;QA")
    assert status(CERAMIC | {"stress": 0.8}, profile="rules/relcli.yaml") == "passed"
    assert status(CERAMIC | {"stress": 0.63}, rules="mine.csv") == "failed"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("r.yaml", "rules:\n- {category: ic, check: voltag, limit: 1}", "line 2.*Did you mean 'voltage'"),
        ("r.yaml", "rules:\n- {category: ic, check: junction, limit: 1}", "line 2.*has no 'limit'"),
        ("r.yaml", "rules:\n- {category: ic, check: power, limit: 1, knee_temp: 70}", "line 2.*in part"),
        ("r.csv", "category,check,limit\nic,power,80", "row 2.*limit"),
        ("r.csv", "category,check,limit\nic,power,", "row 2.*no limit"),
        ("r.csv", "category,check,limit\nic,power,1\nic,power,0.5", "row 3.*an earlier rule"),
        ("r.csv", "category,type,check,limit\nic,ceramic,power,1", "row 2.*not a type of ic"),
        ("r.csv", "category,check,limt\nic,power,1", "column 'limt'.*Did you mean 'limit'"),
    ],
)
def test_faults_in_rules_are_located(name, text, message):
    with pytest.raises(InputError, match=message):
        derated(CERAMIC, rules=write(name, text))


def test_an_unknown_set():
    with pytest.raises(InputError, match="Did you mean 'mil-std-975m'"):
        derated(CERAMIC, rules="mil-std-975")


def test_overruling_a_phase_at_zero_degrees_is_reported(cli):
    write("relcli.yaml", "phases: [{weight: 1, temperature: 0}, {weight: 1}]")
    run = cli("derate", write("bom.csv", "ref,category\nC1,capacitor\n"), "--temp", 40)
    assert "overrules that of every phase" in run.err
