import json

import pytest

import relcli
from tests.support import SAMPLES, write

OLD = """
    ref,mpn,quantity,fit
    "R1,R2,R3",A,3,10
    U1,B,1,100
    U2,C,1,50
    ,CABLE,4,1
"""
NEW = """
    ref,mpn,quantity,fit
    U1,B2,1,80
    R1,A,1,10
    "R2,R4",A,2,10
    Q1,D,1,7
    ,CABLE,6,1
"""


@pytest.mark.parametrize("saved", [False, True])
def test_changes_are_found_by_designator_and_add_up(cli, saved):
    old = write("old.csv", OLD)
    if saved:
        cli("predict", old, "-o", old := "old.json")
    diff = relcli.diff(old, write("new.csv", NEW))
    assert diff.changes[["change", "refs", "fit_change"]].to_numpy().tolist() == [
        ["removed", ["U2"], -50],
        ["changed", ["U1"], -20],
        ["removed", ["R3"], -10],
        ["added", ["R4"], 10],
        ["added", ["Q1"], 7],
        ["changed", [], 2],
    ]
    assert diff.fit_change == 123 - 184 == diff.changes["fit_change"].sum()
    assert "mpn B → B2" in diff.changes["details"][1]


def test_a_change_of_conditions_or_unit_quantity_is_accounted_for(cli):
    bom = write("bom.csv", "unit,ref,category\npsu,F1,fuse\n")
    cli("predict", bom, "-o", "old.json")
    diff = relcli.diff("old.json", bom, profile={"environment": "GF", "units": {"psu": {"quantity": 3}}})
    assert diff.changes["fit_change"].tolist() == pytest.approx([3 * 20 - 10])
    assert diff.changes["details"][0] == "count 1 → 3; pi_e 1 → 2"


def test_the_sample_revisions_add_up():
    diff = relcli.diff(SAMPLES / "bom.xlsx", SAMPLES / "bom_rev_b.csv")
    assert set(diff.changes["change"]) == {"added", "removed", "changed"}
    assert diff.changes["fit_change"].sum() == pytest.approx(diff.new.fit - diff.old.fit)


def test_a_bom_equals_its_saved_result(cli):
    cli("predict", SAMPLES / "bom.xlsx", "-o", "old.json")
    assert "No part differs" in cli("diff", "old.json", SAMPLES / "bom.xlsx").out


@pytest.mark.parametrize("text", ["{", "[]", '{"schema": 2}', '{"methods": {}}', "[" * 100_000], ids=range(5))
def test_other_json_is_refused(cli, text):
    run = cli("diff", write("old.json", text), write("new.csv", NEW))
    assert run.status == 2
    assert "relcli predict BOM -o old.json" in run.err


def test_a_saved_result_that_does_not_add_up_is_refused(cli):
    saved = cli("predict", write("bom.csv", OLD), "--format", "json").json
    run = cli("diff", write("old.json", json.dumps(saved | {"fit": 500})), "bom.csv")
    assert run.status == 2
    assert "add up to 184 FIT" in run.err


def test_options_that_two_saved_results_would_ignore_are_refused(cli):
    cli("predict", write("bom.csv", OLD), "-o", "old.json")
    assert cli("diff", "old.json", "old.json").status == 0
    assert "temperature would have no effect" in cli("diff", "old.json", "old.json", "--temp", 60).err


def test_what_moves_the_rate_besides_the_design_is_named(cli):
    write("b/relcli.yaml", "temperature: 55")
    run = cli("diff", write("a/bom.csv", OLD), write("b/bom.csv", OLD))
    assert "temperature 30 → 55" in run.err
    assert "Only the new revision" in run.err
    assert "relcli.yaml" in run.out
    saved = cli("predict", "a/bom.csv", "--format", "json").json
    write("old.json", json.dumps(saved | {"provenance": {"tables_sha256": "0" * 64}}))
    assert "other tables" in cli("diff", "old.json", "a/bom.csv").err


def test_a_small_change_is_shown_with_enough_digits():
    diff = relcli.diff(write("old.csv", "ref,fit\nU1,100.01\n"), write("new.csv", "ref,fit\nU1,100.02\n"))
    assert diff.changes["details"][0] == "lambda_given 100.01 → 100.02"
