from pathlib import Path

import pytest

from tests.support import SAMPLES

LIFE = SAMPLES / "life"
COMMANDS = {
    "fit": (("fit", LIFE / "life_test.csv", "--time", 1000, "--units", 50), "0.7148"),
    "all": (("fit", LIFE / "drive_shafts.csv", "--dist", "all"), "gumbel-max"),
    "given": (("fit", "--dist", "normal:200,50", "--age", 250, "--time", 50), "0.1434"),
    "table": (("table", LIFE / "drive_shafts.csv"), "0.5870"),
    "mtbf": (("mtbf", LIFE / "seven_failures.txt", "--units", 10, "--against", 28, "--time", 10), "82.79"),
    "factor": (("accelerate", "--model", "ten-degree", "--use-temp", 40, "--test-temp", 90), "32.00"),
    "levels": (("accelerate", LIFE / "oven_test.csv", "--use-temp", 40), "In use: 40 °C"),
    "plan": (("plan", "--reliability", "90%"), "22"),
    "sequential": (("plan", "--mtbf", 1000, "--good", 3000, "--sequential"), "3,296"),
    "interference": (("interference", "--stress", "normal:3000,400", "--strength", "normal:4200,200"), "0.9964"),
}


@pytest.mark.parametrize("name", COMMANDS)
def test_screen_json_and_csv(cli, name):
    arguments, figure = COMMANDS[name]
    screen = cli("life", *arguments)
    assert screen.status == 0
    assert figure in screen.out
    assert max(map(len, screen.out.splitlines())) <= 80
    assert cli("life", *arguments, "-f", "json").json["schema"] == 1
    assert len(cli("life", *arguments, "-f", "csv").out.splitlines()) >= 2


def test_json_of_a_fit(cli):
    data = cli("life", "fit", LIFE / "life_test.csv", "--dist", "weibull", "--format", "json").json
    assert data["parameters"] == {"shape": pytest.approx(0.7148, abs=5e-5), "scale": pytest.approx(8875, abs=0.5)}
    assert (data["bounds_method"], data["counts"]["suspensions"]) == ("likelihood ratio", 88)


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("fit", "90 % bounds"),
        ("given", "mean 200.0"),
        ("table", "Time, km"),
        ("levels", "125 °C"),
        ("plan", "Chance to pass"),
        ("sequential", "Reject on or above"),
        ("interference", "Strength"),
    ],
)
def test_plots(cli, name, label):
    assert cli("life", *COMMANDS[name][0], "-o", "plot.svg").status == 0
    assert label in Path("plot.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(("extension", "mark"), [("png", b"PNG"), ("html", b"<svg"), ("xlsx", b"xl/workbook.xml")])
def test_files(cli, extension, mark):
    assert cli("life", "fit", LIFE / "drive_shafts.csv", "-o", f"fit.{extension}").status == 0
    assert mark in Path(f"fit.{extension}").read_bytes()
