import math

import pytest

import relcli
from tests.support import write


def used(part, name, **options):
    inputs = relcli.explain("bom.csv", part, **options).inputs.set_index("name")
    return inputs.loc[name, "value"], inputs.loc[name, "origin"]


def test_precedence_from_cell_to_default():
    write(
        "bom.csv",
        """
        ref,unit,mpn,category,temp
        C1,rack/psu,X1,capacitor,71
        C2,rack/psu,X1,capacitor,
        C3,rack/psu,X2,capacitor,
        C4,rack/cpu,X2,capacitor,
        C5,,X2,capacitor,
        """,
    )
    assert used("C5", "temp") == (30, "default")
    assert used("C5", "temp", environment="GM") == (45, "default")
    write("parts.csv", "mpn,temp\nX1,61\n")
    write(
        "relcli.yaml", "temperature: 31\nlibrary: parts.csv\nunits: {rack: {temperature: 50}, psu: {temperature: 51}}"
    )
    assert used("C5", "temp") == (31, "profile")
    assert [used(f"C{number}", "temp", temperature=41) for number in range(1, 6)] == [
        (71, "cell"),
        (61, "library"),
        (51, "unit"),
        (50, "unit"),
        (41, "command line"),
    ]


def test_a_lines_voltages_beat_the_profiles_stress():
    write("bom.csv", "ref,category,voltage,rated_voltage\nC1,capacitor,5,50\nC2,capacitor,,50\n")
    assert used("C1", "stress", stress=0.7) == (0.1, "derived")
    assert used("C2", "stress", stress=0.7) == (0.7, "command line")


def test_an_override_of_pi_q_by_category_is_recorded(cli):
    write("bom.csv", "ref,category\nR1,resistor\nC1,capacitor\n")
    before = relcli.predict().parts["fit"]
    write("relcli.yaml", "categories: {resistor: {pi_q: 3}}")
    assert (relcli.predict().parts["fit"] / before).tolist() == pytest.approx([0.3, 1])
    assert used("R1", "pi_q") == (3, "profile")
    assert "pi_q 3 for resistor" in cli("predict").out


def test_a_quality_factor_for_one_method_leaves_the_others():
    write("bom.csv", "ref,category,pi_q_sr332,pi_q_217f\nR1,resistor,2,\nR2,resistor,,4\n")
    assert [factors["pi_q"] for factors in relcli.predict().parts["factors"]] == [10, 4]


def test_a_given_rate_wins_and_says_whose_it_is():
    parts = relcli.predict(write("bom.csv", "ref,category,fit,fit_217f\nU1,ic,3,\nU2,ic,3,7\nH1,mechanical,2,\n")).parts
    assert parts["fit"].tolist() == [3, 7, 2]
    assert set(parts["source"]) == {"given"}


def test_a_given_rate_moves_by_arrhenius():
    prediction = relcli.predict(write("bom.csv", "ref,fit,fit_temp,ea,tj\nU1,10,55,0.7,85\n"))
    assert prediction.fit == pytest.approx(10 * math.exp(0.7 / 8.617e-5 * (1 / 328 - 1 / 358)))


def test_rates_that_contradict_each_other_are_not_used():
    parts = relcli.predict(write("bom.csv", "ref,fit,mtbf\nU1,10,1e8\nU2,10,1e6\n")).parts
    assert parts["status"].tolist() == ["rated", "unrated"]


def test_every_line_has_a_status_and_an_unknown_part_stops_nothing(cli):
    write("bom.csv", "ref,category,dnp,description\nF1,fuse,,\nH1,mechanical,,\nF2,fuse,yes,\nZZ1,,,whatsit\n")
    run = cli("predict", "--format", "json")
    assert (run.status, run.json["complete"], run.json["fit"]) == (0, False, pytest.approx(10))
    assert [(part["row"], part["status"], part["quantity"]) for part in run.json["parts"]] == [
        (2, "rated", 1),
        (3, "excluded", 1),
        (4, "not_fitted", 0),
        (5, "unrated", 1),
    ]
    assert "1 line is unrated" in run.err
    assert "INCOMPLETE" in cli("predict").out


def test_nothing_to_rate_is_an_error(cli):
    run = cli("predict", write("bom.csv", "ref,category\nBT1,battery\n"))
    assert (run.status, run.out) == (2, "")
    assert "no line can be rated" in run.err
    assert "bom.csv, row 2" in run.err


def test_overstress_is_prominent(cli):
    run = cli(
        "predict", write("bom.csv", "ref,category,voltage,rated_voltage\nC1,capacitor,24,16\nC2,capacitor,16,16\n")
    )
    assert "OVERSTRESS: 1 line" in "\n".join(run.out.splitlines()[:4])
    assert "voltage is 150 % of its rating" in run.out
    assert "Overstress" in run.err


def test_explain_shows_section_equation_factors_and_origins(cli):
    write("bom.csv", 'ref,description,temp\n"C11,C12",CAP CER 0.1UF 50V X7R 0603,45\n')
    screen = " ".join(cli("explain", "bom.csv", "c12").out.split())
    for words in ("section 10.1", "lambda_b * pi_t", "pi_q 10", "temp 45 °C cell", "environment GB default", " text "):
        assert words in screen


def test_explain_finds_a_line_by_row_unit_or_part_number():
    write("bom.csv", "unit,ref,mpn,fit\na,U1,X1,1\nb,U1,X2,2\n")
    found = {part: relcli.explain(None, part).parts["fit"].tolist() for part in ("U1", "b/U1", 2, "x2")}
    assert found == {"U1": [1, 2], "b/U1": [2], 2: [1], "x2": [2]}
    with pytest.raises(relcli.InputError, match="Did you mean 'U1'"):
        relcli.explain(None, "U11")


def test_explain_with_only_a_bom_asks_for_the_part(cli):
    run = cli("explain", write("board.csv", "ref,fit\nU1,1\n"))
    assert (run.status, "no part was named" in run.err) == (2, True)


def test_a_column_that_holds_only_the_word_none_is_read():
    write("bom.csv", "ref,category,lambda_g,temp_curve,stress_curve,stress,role\nC1,capacitor,2,0,none,0.9,none\n")
    assert used("C1", "stress_curve", method="sr332") == ("none", "cell")
    assert relcli.diagnostics(test_interval=720, auto_test_interval=8, method="sr332").parts_without_role == 0


def test_a_mechanical_line_with_a_generic_rate_counts_under_sr332_alone():
    bom = write(
        "bom.csv",
        "ref,category,lambda_g,temp_curve,stress_curve,quality,fit\nM1,mechanical,50,0,none,II,\nU1,ic,,,,,7\n",
    )
    assert relcli.predict(bom, method="sr332").fit == pytest.approx(57)
    for method in ("217f", "217f-count", "217plus"):
        part = relcli.predict(bom, method=method).parts.iloc[0]
        assert part["status"] == "excluded"
        assert "does not read lambda_g" in part["notes"][-1]["text"]


@pytest.mark.parametrize(("code", "taken", "pi_e"), [("AC", "AIC as AC", 10), ("SC", "SF as SC", 15)])
def test_the_environment_codes_of_sr332(cli, code, taken, pi_e):
    """KAERI/AR-571/2000, table 15."""
    write("bom.csv", "ref,category,lambda_g,temp_curve,stress_curve,quality\nU1,ic,50,0,none,II\n")
    assert relcli.predict(method="sr332", environment=code).fit == pytest.approx(50 * pi_e)
    assert taken in " ".join(cli("predict", "-m", "sr332", "--env", code).out.split())


def test_ttl_and_ecl_are_bipolar():
    write("bom.csv", "ref,category,type,technology\nU1,ic,logic,TTL\nU2,ic,logic,ECL\nU3,ic,logic,bipolar\n")
    assert relcli.predict().parts["fit"].nunique() == 1


def test_explain_warns_of_what_was_not_read(cli):
    assert "mtbf_217f" in cli("explain", write("bom.csv", "ref,fit,mtbf_217\nU1,5,1000\n"), "U1").err


@pytest.mark.parametrize(
    "profile",
    [
        "categories: {res: {pi_q: 4}, resistor: {pi_q: 1}}",
        "phases: [{weight: 1e308}, {weight: 1e308}]",
        "mission_time: true",
        'bom: "a\\0b"',
        "bom: ~no_such_user/bom.csv",
    ],
)
def test_a_profile_that_cannot_be_honoured_is_refused(cli, profile):
    write("bom.csv", "ref,fit\nU1,5\n")
    write("relcli.yaml", profile)
    assert cli("predict").status == 2


def test_the_environments_own_ambient_can_pass_a_rating():
    """AUC's ambient is 70 °C, and GF's 40 °C."""
    write("bom.csv", "ref,fit,rated_temp\nU1,5,60\n")
    assert "Overstress" in relcli.predict(environment="AUC").warnings[0]
    assert not relcli.predict(environment="GF").warnings


def test_a_misspelt_method_suffix_is_reported_wherever_it_is_written():
    write("parts.csv", "mpn,mtbf_sr322\nX1,1000\n")
    profile = {"library": "parts.csv", "categories": {"fuse": {"fit_217": 3}}}
    warnings = relcli.predict(write("bom.csv", "ref,mpn,category,fpmh_217g\nF1,X1,fuse,1\n"), profile=profile).warnings
    assert [warning.rpartition(" ")[2] for warning in warnings] == ["'fpmh_217f'?", "'mtbf_sr332'?", "'fit_217f'?"]
