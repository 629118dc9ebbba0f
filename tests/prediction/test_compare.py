"""`relcli compare`, and the published cases in samples/."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import relcli
from relcli.prediction.compare import compare
from relcli.prediction.compare.gaps import CAUSES
from tests.support import SAMPLES, SHARED, needs_shared, write

BOARD = """
ref,unit,category,type,value,temp,tj,stress,power,quality,environment,fit
U1,cpu,ic,microprocessor,,55,90,,,,GF,
U2,cpu,ic,linear,,25,,,0.3,B,GM,
C1,psu,capacitor,film,1uF,70,,0.8,,,NS,
R1,psu,resistor,film,1k,,,,0,,,
R2,psu,resistor,film,1k,,,0.2,,,,
L1,psu,inductor,,10uH,60,,,,,GF,
A1,psu,module,,,,,,,,,250
A2,radio,module,,,,,,,,,
H1,,mechanical,,,,,,,,,
"""


def causes(gap, ending):
    return [gap[f"{cause}_{ending}"] for cause in CAUSES]


def test_the_dram_stands_beside_the_quoted_figures(cli):
    result = cli("compare", SAMPLES / "dram64k/dram64k.csv", "--format", "json").json
    assert result["methods"]["217f"]["fit"] == pytest.approx(48.84, abs=0.005)
    quoted = {figure["name"]: (figure["kind"], figure["fit"]) for figure in result["figures"]}
    assert list(quoted.values()) == [("quoted", fit) for fit in (49, 45, 22, 14, 8)]
    assert result["figures"][0]["deviation_217f"] == pytest.approx(48.84 / 49 - 1, abs=1e-4)
    # At reference conditions the two differ only in quality: 10 against 3.
    assert causes(result["gaps"][0], "factor") == pytest.approx([1, 0.3, 1, 1, 1])
    screen = cli("compare", SAMPLES / "dram64k/dram64k.csv").out
    assert "stand-ins" in screen.splitlines()[0]
    assert all(text in screen for text in ("48.84", "quoted", "HRD4", "KAERI"))


def test_the_platform_screen_door():
    comparison = compare(SAMPLES / "psd/psd.csv")
    assert comparison.totals["mtbf_h"].tolist() == pytest.approx([1770.3, 8164.3], abs=0.05)
    assert math.exp(-3600 / comparison.totals["mtbf_h"][1]) == pytest.approx(0.643, abs=0.0005)
    assert comparison.units["ratio_sr332"][0] == pytest.approx(5220 / 34750)


def test_the_three_parts():
    parts = compare(profile=SAMPLES / "three_parts/three_parts.yaml").parts
    assert parts["fit_217f"].tolist() == pytest.approx([561.4, 198.8, 1.053], rel=5e-4)
    assert parts["fit_217plus"].tolist() == pytest.approx([61.720, 6.680, 18.714], abs=0.0006)


@needs_shared
def test_the_samples_are_the_published_cases():
    copies = [file for case in ("dram64k", "psd", "three_parts") for file in (SAMPLES / case).iterdir()]
    published = [file for file in copies if (SHARED / "cases" / file.name).exists()]
    assert len(published) == 5
    assert all(file.read_bytes() == (SHARED / "cases" / file.name).read_bytes() for file in published)


def test_each_cause_is_the_ratio_of_the_two_handbooks_factors():
    write("bom.csv", "category,type,style,value,temp,stress,environment\ncapacitor,film,CHR,1uF,70,0.8,GM")
    write("house/rates.csv", "category,fit,ea,stress_exponent\ncapacitor,2,0.5,2")
    pack = "format: 1\nname: house\ntitle: t\nsource: s\nreference: {temperature: 40}\n"
    write("house/pack.yaml", pack + "quality: {commercial: 4}\nenvironment: {GB: 1, GM: 5}")
    gap = compare("bom.csv", "217f,house").gaps.iloc[0]

    def warming(ea, start, end):
        return math.exp(ea / 8.617e-5 * (1 / (start + 273) - 1 / (end + 273)))

    def pi_v(stress):
        return (stress / 0.6) ** 5 + 1

    base = 2 / (0.51 * warming(0.15, 25, 40) * pi_v(0.5))
    expected = [base, 4 / 10, 5 / 20, warming(0.5 - 0.15, 40, 70), 1.6**2 / (pi_v(0.8) / pi_v(0.5))]
    assert causes(gap, "factor") == pytest.approx(expected)


@pytest.mark.parametrize(
    "profile",
    [
        {},
        {"units": {"psu": {"quantity": 3}}, "duty_cycle": 0.5, "board": {"connections": {"reflow": 500}}},
        {"phases": [{"weight": 1, "environment": "GM", "temperature": 60}, {"weight": 2}]},
    ],
)
def test_the_causes_account_for_the_whole_gap(profile):
    write("bom.csv", BOARD)
    comparison = compare("bom.csv", ["217f", "217f-count", "sr332", "217plus", str(SAMPLES / "pack")], profile=profile)
    parts = comparison.parts
    for _, gap in comparison.gaps.iterrows():
        name = gap["method"]
        difference = parts[f"fit_{name}"] - parts["fit_217f"]
        by_line = parts[[f"gap_{cause}_{name}" for cause in CAUSES]].sum(axis=1, skipna=False)
        assert by_line.tolist() == pytest.approx(difference.tolist(), nan_ok=True, rel=1e-9)
        assert sum(causes(gap, "fit")) == pytest.approx(difference.sum(), rel=1e-9) == gap["gap_fit"]
        assert np.prod(causes(gap, "factor")) == pytest.approx(gap["ratio"], rel=1e-9)


def test_swapping_the_methods_turns_every_cause_round():
    write("bom.csv", BOARD)
    forth, back = (compare("bom.csv", order).gaps.iloc[0] for order in ("217f,sr332", "sr332,217f"))
    assert causes(forth, "fit") == pytest.approx([-fit for fit in causes(back, "fit")])


def test_methods_that_rate_different_lines_are_compared_over_the_common_ones(cli):
    write("bom.csv", "ref,category,fit_217f,fit_sr332\nA1,module,100,50\nA2,module,900,\nA3,module,,30")
    result = cli("compare", "--format", "json").json
    totals = result["totals"][1]
    assert (result["common_lines"], totals["fit"], totals["ratio"], totals["common_ratio"]) == (1, 80, None, 0.5)
    assert (result["gaps"][0]["gap_fit"], result["categories"][0]["ratio_sr332"]) == (-50, None)
    screen = cli("compare").out
    assert "INCOMPLETE" in screen
    assert "1 common line" in screen


def test_each_method_is_as_predict_gives_it(cli):
    write("bom.csv", BOARD)
    methods = cli("compare", "--env", "GF", "--format", "json").json["methods"]
    assert list(methods) == ["217f", "sr332"]
    for name, compared in methods.items():
        alone = cli("predict", "--env", "GF", "--method", name, "--format", "json").json
        assert compared == {key: value for key, value in alone.items() if key != "provenance"}


def test_a_method_that_rates_nothing_does_not_sink_the_others(cli):
    write("bom.csv", "category\nfuse")
    run = cli("compare", "--methods", "217plus,217f,sr332", "--format", "json")
    assert (run.status, run.json["baseline"], run.json["methods"]["217plus"]["fit"]) == (0, "217f", None)
    assert "217plus rates no line" in cli("compare", "--methods", "217plus,217f").out
    assert cli("compare", "--methods", "217plus").status == 2


def test_the_default_methods_include_the_profiles_own():
    write("bom.csv", BOARD)
    comparison = compare("bom.csv", profile={"method": "217plus", "packs": [str(SAMPLES / "pack")]})
    assert list(comparison.predictions) == ["217f", "sr332", "217plus", "example"]


@pytest.mark.parametrize(("methods", "complaint"), [("217f,sr322", "Did you mean 'sr332'"), (" , ", "no method")])
def test_bad_methods_are_refused(cli, methods, complaint):
    write("bom.csv", BOARD)
    run = cli("compare", "--methods", methods)
    assert (run.status, complaint in run.err) == (2, True)


def test_the_number_of_methods_has_a_limit():
    with pytest.raises(relcli.LimitError):
        compare(write("bom.csv", BOARD), [f"pack{number}" for number in range(17)])


def test_deviations_from_an_observed_rate_are_those_of_kaeris_table_27():
    write("bom.csv", "unit,fit_217f,fit_sr332\nboard,1934,12023\nother,1,1")
    observed = [
        {"name": "field", "unit": "board", "failures": 4274, "hours": 1e9},
        {"name": "no failures", "failures": 0, "hours": 1e5},
    ]
    field, quiet = compare("bom.csv", profile={"observed": observed}).figures.to_dict("records")
    assert (field["kind"], field["deviation_fit_217f"], field["deviation_fit_sr332"]) == ("observed", -2340, 7749)
    assert math.isnan(quiet["deviation_217f"])


@pytest.mark.parametrize("figure", ["{name: x}", "{name: x, fit: 1, mtbf: 2}", "{name: x, fit: 1, unit: none}"])
def test_a_bad_figure_is_located(cli, figure):
    write("bom.csv", BOARD)
    write("relcli.yaml", f"quoted:\n  - {figure}")
    assert "relcli.yaml, line 2" in cli("compare").err


def test_field_data_update_every_method(cli):
    result = cli("compare", "--profile", SAMPLES / "psd/field_data.yaml", "--format", "json").json
    expected = [(2 * mtbf + 1000) / 3 for mtbf in (1770.3, 8164.3)]
    assert [totals["updated_mtbf_h"] for totals in result["totals"]] == pytest.approx(expected, abs=0.05)


def test_a_method_with_no_prior_for_a_test_goes_without_the_update():
    write("bom.csv", "unit,category\npsu,inductor\ncpu,fuse")
    test = {"unit": "cpu", "tested": 9, "hours": 99, "temperature": 85, "failures": 0}
    comparison = compare("bom.csv", "217f,217plus", profile={"lab_tests": test})
    assert comparison.totals["updated_fit"].notna().tolist() == [True, False]
    assert any("217plus is not updated" in warning for warning in comparison.warnings)
    with pytest.raises(relcli.InputError, match="no unit 'gpu'"):
        compare("bom.csv", "217f,217plus", profile={"lab_tests": test | {"unit": "gpu"}})


def test_every_output_format(cli):
    write("bom.csv", BOARD)
    arguments = ("compare", "--methods", "217f,217f-count,sr332,217plus")
    assert max(map(len, cli(*arguments, "--all").out.splitlines())) <= 80
    for ending in ("html", "xlsx", "md", "csv", "svg"):
        assert cli(*arguments, "-o", f"out.{ending}").status == 0
    assert "Why the methods differ from 217f" in Path("out.html").read_text(encoding="utf-8")
    with Path("out.csv").open(encoding="utf-8-sig") as stream:
        assert [row["status_217plus"] for row in csv.DictReader(stream)][1:3] == ["unrated", "rated"]


@needs_shared
@pytest.mark.parametrize("name", ["mppt_2420.csv", "hackrf_one.csv", "obdh2_template.xlsx", "vesc_4.12.ods"])
def test_real_boms(name):
    comparison = compare(SHARED / "boms" / name, "217f,217f-count,sr332")
    assert comparison.common_lines >= 0.9 * comparison.totals["rated_lines"][0]
    for _, gap in comparison.gaps.iterrows():
        assert sum(causes(gap, "fit")) == pytest.approx(gap["gap_fit"])
