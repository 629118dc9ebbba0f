import pytest

import relcli
from tests.support import write

BOM = "ref,fit\nU1,100\n"


@pytest.mark.parametrize(
    ("profile", "message"),
    [
        ("mttr: 4\ntemprature: 40\n", "relcli.yaml, line 2: unknown key 'temprature'. Did you mean 'temperature'?"),
        ("\n# site\nenvironment: GFF\n", "line 2: environment: unknown environment 'GFF'. Did you mean 'GF'?"),
        ("mission_time: -5\n", "line 1: mission_time: '-5' should be greater than 0. Give a value in that range."),
        ("mttr: -1\n", "line 1: mttr: '-1' is out of range. Give a value at least 0"),
        ("units:\n  psu:\n    quantiy: 2\n", "line 3: unknown key 'quantiy'. Did you mean 'quantity'?"),
        ("duty_cycle: 50\n", "line 1: duty_cycle: '50' should be less than or equal to 1"),
        ("stress: 50\n", "such as 0.5 or 50%"),
        ("method: 217g\n", "line 1: unknown method '217g'. Did you mean '217f'?"),
        (
            "categories:\n  resistr: {pi_q: 3}\n",
            "line 2: resistr: unknown category 'resistr'. Did you mean 'resistor'?",
        ),
        ("categories:\n  resistor: {piq: 3}\n", "Did you mean 'pi_q'?"),
        ("- a\n- b\n", "is not a mapping"),
    ],
)
def test_a_fault_gets_the_file_the_line_and_a_remedy(cli, profile, message):
    write("relcli.yaml", profile)
    run = cli("predict", write("bom.csv", BOM))
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_all_faults_come_in_one_run():
    write("relcli.yaml", "environment: XX\nmttr: soon\nunits: {a: {temp: 3}}\nfoo: 1\n")
    with pytest.raises(relcli.InputError) as raised:
        relcli.predict(write("bom.csv", BOM))
    assert [problem.line for problem in raised.value.problems] == [1, 2, 3, 4]


def test_a_bad_option_is_bad_input(cli):
    run = cli("predict", write("bom.csv", BOM), "--env", "ground")
    assert run.status == 2
    assert run.err.startswith("error: environment: unknown environment 'ground'")


def test_values_may_carry_units():
    prediction = relcli.predict(write("bom.csv", BOM), profile={"mission_time": "2 years", "duty_cycle": "25%"})
    assert (prediction.mission_time_h, prediction.duty_cycle) == (17520, 0.25)


def test_the_profile_beside_the_bom_wins_and_is_named(cli):
    write("relcli.yaml", "mttr: 1")
    write("board/relcli.yaml", "mttr: 2")
    assert relcli.predict(write("board/bom.csv", BOM)).mttr_h == 2
    assert relcli.predict(write("other/bom.csv", BOM)).mttr_h == 1
    assert "board/relcli.yaml" in cli("predict", "board/bom.csv").out


def test_the_bom_is_the_profiles_or_else_the_only_one_here(cli):
    assert "no BOM was given" in cli("predict").err
    write("bom.csv", BOM)
    assert cli("predict", "--format", "json").json["fit"] == 100
    write("bom.tsv", "ref\tfit\nU1\t5\n")
    assert "several BOMs are here: bom.csv, bom.tsv" in cli("predict").err
    write("project/parts.csv", "ref,fit\nU1,7\n")
    assert cli("predict", "--profile", write("project/p.yaml", "bom: parts.csv"), "--format", "json").json["fit"] == 7


def test_a_profile_of_comments_is_empty():
    write("relcli.yaml", "# nothing yet\nunits:\ntargets:\nmttr:\n")
    assert relcli.predict(write("bom.csv", BOM)).fit == 100


def test_an_unknown_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="enviroment"):
        relcli.predict("bom.csv", enviroment="GF")
