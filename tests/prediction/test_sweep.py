import math

import pytest

import relcli
from tests.support import SAMPLES, write

ARRHENIUS = "ref,fit,fit_temp,ea,temp\nU1,1000,40,0.7,{}\n"


def factor(celsius):
    return math.exp(0.7 / 8.617e-5 * (1 / 313 - 1 / (celsius + 273)))


@pytest.mark.parametrize(
    ("over", "values"), [("temperature", [25, 70]), ("stress", [0.2]), ("environment", ["GM"]), ("quality", ["space"])]
)
def test_each_point_is_the_prediction_with_that_option(over, values):
    points = relcli.sweep(SAMPLES / "bom.xlsx", over=over, values=values).points
    assert points["fit"].tolist() == [relcli.predict(SAMPLES / "bom.xlsx", **{over: value}).fit for value in values]


def test_a_range_includes_its_end():
    points = relcli.sweep(write("bom.csv", ARRHENIUS.format("")), values="20:40:10").points
    assert points["fit"].tolist() == pytest.approx([1000 * factor(celsius) for celsius in (20, 30, 40)])


def test_the_highest_temperature_agrees_with_the_closed_form(cli):
    exact = 1 / (1 / 313 - math.log(10) * 8.617e-5 / 0.7) - 273
    result = cli("sweep", write("bom.csv", ARRHENIUS.format("")), "--min-mtbf", 100_000, "--format", "json").json
    assert result["highest_temperature"] == math.floor(exact * 10) / 10
    assert [point["meets_targets"] for point in result["points"]] == [True] * 6 + [False] * 3


def test_a_rating_caps_the_highest_temperature():
    bom = write("bom.csv", "ref,fit,rated_temp\nU1,1,85\n")
    assert relcli.sweep(bom, min_mtbf=1000).highest_temperature == 85
    assert relcli.sweep(bom, min_mtbf=1e10).highest_temperature is None


def test_a_stated_temperature_is_kept_with_a_warning_or_shifted_on_request():
    bom = write("bom.csv", ARRHENIUS.format(55) + "U2,1000,40,0.7,\n")
    kept = relcli.sweep(bom, values=[50], temperature=40)
    assert kept.points["fit"][0] == pytest.approx(1000 * (factor(55) + factor(50)))
    assert "1 of 2 rated lines keep a temperature" in kept.warnings[0]
    shifted = relcli.sweep(bom, values=[50], temperature=40, shift=True)
    assert shifted.points["fit"][0] == pytest.approx(1000 * (factor(65) + factor(50)))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--over", "humidity"], "can't sweep over"),
        (["--values", "80:20:5"], "is not a range"),
        (["--values", "0:100:1e-9"], "at most 1,000 values"),
        (["--over", "env", "--values", "GB,XX"], "unknown environment"),
    ],
)
def test_bad_sweeps_are_refused(cli, arguments, words):
    run = cli("sweep", write("bom.csv", ARRHENIUS.format("")), *arguments)
    assert run.status == 2
    assert words in run.err


def test_a_plot_is_written(cli, tmp_path):
    assert cli("sweep", write("bom.csv", ARRHENIUS.format("")), "-o", "plot.png").status == 0
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_a_rate_that_ignores_the_swept_condition_is_called_out():
    bom = write("bom.csv", ARRHENIUS.format(40) + "U2,3000,,,\n")
    assert any(warning.startswith("75 % of the rate") for warning in relcli.sweep(bom, shift=True).warnings)
    assert not relcli.sweep(write("bom.csv", ARRHENIUS.format(""))).warnings


def test_the_highest_temperature_of_an_incomplete_bom_is_qualified(cli):
    screen = cli("sweep", write("bom.csv", ARRHENIUS.format("") + "X1,,,,\n"), "--min-mtbf", 100_000).out
    assert "for the rated lines alone" in " ".join(screen.split())
