import math
from xml.etree import ElementTree

import pytest

import relcli
from tests.support import SAMPLES, write

BOM = "unit,ref,category,fit\npsu,U1,ic,3000\ncpu,U2,ic,1000\n"
WITH_UNRATED = BOM + "cpu,BT1,battery,\n"


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["--min-mtbf", 250_000], 0),
        (["--min-mtbf", 250_001], 1),
        (["--min-mtbf", "28 years"], 0),
        (["--max-fit", 4000], 0),
        (["--max-fit", 3999], 1),
        (["--min-availability", 0.99996], 0),
        (["--min-availability", "99.997%"], 1),
        (["--min-reliability", 0.996, "--time", 1000], 0),
        (["--min-reliability", 0.996, "--time", 1010], 1),
        ([], 2),
        (["--min-mtbf", -1], 2),
        (["--min-availability", 99.9], 2),
        (["--min-mtbf", 1, "--time", 5], 2),
        (["--max-regression", "5%"], 2),
    ],
)
def test_exit_status(cli, arguments, status):
    assert cli("check", write("bom.csv", BOM), *arguments).status == status


def test_every_margin_is_the_room_left_for_the_rate():
    targets = {"min_mtbf": 200_000, "max_fit": 5000, "min_availability": 200_000 / 200_008}
    result = relcli.check(write("bom.csv", BOM), **targets, min_reliability=math.exp(-0.005), time=1000)
    assert result.checks["margin"][:4].tolist() == pytest.approx([0.25] * 4)


def test_a_units_target_is_for_one_copy_and_blames_its_own_parts():
    profile = {"units": {"psu": {"quantity": 2, "targets": {"max_fit": 3000}}, "cpu": {"targets": {"max_fit": 900}}}}
    result = relcli.check(write("bom.csv", BOM), profile=profile)
    assert result.checks["status"].tolist() == ["met", "missed", "met"]
    assert result.blame["refs"].tolist() == [["U2"]]


def test_the_command_line_overrules_one_target_and_keeps_the_rest():
    result = relcli.check(write("bom.csv", BOM), profile={"targets": {"min_mtbf": 1e9, "max_fit": 10}}, min_mtbf=1)
    assert result.checks["status"].tolist() == ["met", "missed", "met"]


def test_unrated_lines_fail_unless_allowed(cli):
    run = cli("check", write("bom.csv", WITH_UNRATED), "--min-mtbf", 1)
    assert run.status == 1
    assert "NOT SHOWN" in run.out
    assert "BT1" in run.out
    assert cli("check", "bom.csv", "--min-mtbf", 1, "--allow-unrated").status == 0


def test_a_baseline_limits_the_rise_in_rate(cli):
    cli("predict", write("bom.csv", BOM), "-o", "old.json")
    assert cli("check", "--baseline", "old.json").status == 0
    write("bom.csv", BOM + "cpu,U9,ic,200\n")
    assert cli("check", "--baseline", "old.json", "--max-regression", "5%").status == 0
    missed = cli("check", "--baseline", "old.json", "--max-regression", "0.04")
    assert missed.status == 1
    assert "cpu/U9" in missed.out
    assert "Write it like 5%" in cli("check", "--baseline", "old.json", "--max-regression", "5").err
    assert "Use one method" in cli("check", "--baseline", "old.json", "--method", "217f-count").err


def test_junit_holds_each_verdict_and_a_users_text_as_text(cli):
    write("bom.csv", 'ref,description,fit\nU1,"<b>&\x1b[31m]]>",4000\n')
    assert cli("check", "--min-mtbf", 300_000, "--max-fit", 5000, "--junit", "junit.xml").status == 1
    suite = ElementTree.parse("junit.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("3", "1")
    failure = suite.find("testcase[@name='MTBF']/failure")
    assert "margin -17 %" in failure.get("message")
    assert "U1 <b>&" in failure.text


def test_markdown_for_a_pull_request(cli):
    text = cli("check", write("bom.csv", BOM), "--min-mtbf", 300_000, "--format", "md").out
    assert "| MISSED | MTBF | 250,000 h | &gt;= 300,000 h |" in text


@pytest.mark.parametrize(("method", "statuses"), [("217f", ["missed", "missed"]), ("sr332", ["met", "missed"])])
def test_the_platform_screen_door_targets(method, statuses):
    """Lee and Shim, table 4: 217F misses both targets; SR-332 meets the MTBF, and R = 0.643 misses 0.90."""
    checks = relcli.check(SAMPLES / "psd" / "psd.csv", method=method).checks
    assert checks["status"][:2].tolist() == statuses
    assert checks["value"][1] == pytest.approx(0.643 if method == "sr332" else math.exp(-3600 / 1770.3), abs=5e-4)


def test_field_data_that_is_worse_than_the_handbook_fails_the_check(cli):
    write("bom.csv", BOM)
    write("relcli.yaml", "field_data: {hours: 500000, failures: 10}")
    # Method III: (2 + 10) / (2 / 4000 + 500,000e-9) = 12,000 FIT.
    assert cli("predict", "--format", "json").json["updated"]["fit"] == pytest.approx(12_000)
    assert "Updated with test and field data" in cli("predict").out
    assert cli("check", "--max-fit", 5000).status == 1


@pytest.mark.parametrize(
    ("voltage", "allowed", "status", "words"),
    [
        ("30", [], 0, "1 passed"),
        ("31", [], 1, "MISSED"),
        ("", [], 1, "NOT SHOWN"),
        ("", ["--allow-unchecked"], 0, "met"),
    ],
)
def test_derating_can_be_the_gate(cli, voltage, allowed, status, words):
    """EEE-INST-002 allows a ceramic capacitor 60 % of its rated voltage."""
    write("bom.csv", f"ref,category,type,voltage,rated_voltage,temp\nC1,capacitor,ceramic,{voltage},50,40\n")
    run = cli("check", "--derate", "eee-inst-002", *allowed)
    assert run.status == status
    assert words in run.out


def test_a_unit_with_no_rated_line_meets_no_target(cli):
    write("bom.csv", BOM + "ups,BT1,battery,\n")
    write("relcli.yaml", "units: {ups: {targets: {min_mtbf: 1000}}}")
    run = cli("check", "--allow-unrated", "--junit", "junit.xml")
    assert run.status == 1
    assert "ups has no rated line" in run.out


def test_targets_of_a_unit_that_the_bom_lacks_are_an_error(cli):
    write("bom.csv", BOM)
    write("relcli.yaml", "targets: {min_mtbf: 1}\nunits:\n  supply: {targets: {max_fit: 1}}")
    run = cli("check")
    assert run.status == 2
    assert "line 3: the BOM has no unit 'supply'" in run.err


@pytest.mark.parametrize("subject", [{"unit": "psu"}, {"part": "U1"}])
def test_field_data_counts_against_the_target_of_its_unit(subject):
    units = {"psu": {"quantity": 2, "targets": {"max_fit": 5000}}, "cpu": {"targets": {"max_fit": 5000}}}
    profile = {"units": units, "field_data": {**subject, "hours": 1e6, "failures": 10}}
    checks = relcli.check(write("bom.csv", BOM), profile=profile).checks
    assert checks["value"][:2].tolist() == pytest.approx([(2 + 10) / (2 / 3000 + 1e-3), 1000])
    assert checks["status"][:2].tolist() == ["missed", "met"]


def test_a_time_serves_a_units_reliability_target():
    profile = {"units": {"psu": {"targets": {"min_reliability": 0.9}}}}
    checks = relcli.check(write("bom.csv", BOM), profile=profile, time=1000).checks
    assert checks["value"][0] == pytest.approx(math.exp(-0.003))


def test_a_baseline_bom_with_no_profile_takes_that_of_the_new_one():
    write("hw/relcli.yaml", "units: {psu: {quantity: 2}}")
    checks = relcli.check(write("hw/bom.csv", BOM), baseline=write("scratch/old.csv", BOM)).checks
    assert checks["value"][0] == 0


def test_a_baseline_under_other_conditions_is_called_out_in_the_markdown(cli):
    cli("predict", write("bom.csv", "ref,category\nF1,fuse\n"), "--env", "GM", "-o", "old.json")
    assert "environment GM → GB" in cli("check", "--baseline", "old.json", "--format", "md").out


@pytest.mark.parametrize(
    "arguments",
    [["--junit", "a.txt", "-o", "./a.txt"], ["--junit", "-"], ["--junit", "bom.csv"], ["--profile", ""], ["-m", ""]],
)
def test_an_option_that_would_be_lost_is_refused(cli, tmp_path, arguments):
    assert cli("check", write("bom.csv", BOM), "--max-fit", "5000 FIT", *arguments).status == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == [BOM]
