"""What SR-332 and 217Plus make of the loads, temperatures and styles that a line states."""

import math

import pytest

import relcli
from relcli.handbooks.plus217.method import Plus217
from relcli.handbooks.sr332.method import Sr332
from tests.support import RatedPart, write

DEVICE = {"lambda_g": 10, "temp_curve": 7, "stress_curve": "C", "temp": 40, "quality": "II"}


@pytest.mark.parametrize(
    "cells",
    [
        {"category": "resistor", "voltage": 10, "resistance": 1000, "rated_power": 0.125},
        {"category": "resistor", "current": 0.01, "voltage": 24, "resistance": 1000, "rated_power": 0.125},
        {"category": "resistor", "power": 0.1, "package": "0805"},
        {"category": "transistor", "power": 0.4, "rated_power": 0.5},
        {"category": "transistor", "voltage": 40, "rated_voltage": 50, "power": 0.1, "rated_power": 0.5},
        {"category": "diode", "current": 0.8, "rated_current": 1},
    ],
)
def test_each_way_to_a_stress_of_80_percent(cells):
    assert RatedPart(Sr332(), **DEVICE | cells).fit == pytest.approx(10 * math.exp(0.013 * 30))


def test_a_stand_in_curve_takes_only_the_usual_load():
    part = RatedPart(Sr332(), category="diode", current=0.8, rated_current=1)
    assert part.factors["pi_s"] == 1
    assert part.notes["remark"] == ["current has no effect on this line's rate"]


@pytest.mark.parametrize(
    ("method", "cells", "unused"),
    [
        (Sr332(), DEVICE | {"tj": 100, "ea": 0.5}, ["tj", "temp_curve"]),
        (Sr332(), DEVICE | {"stress_curve": "none", "stress": 0.9}, ["stress"]),
        (Sr332(), {"category": "capacitor", "voltage": 5, "rated_voltage": 50, "ea": 0.5}, []),
        (Plus217(), {"category": "inductor", "power": 1, "pi_q": 2}, ["power", "pi_q"]),
    ],
)
def test_an_input_that_has_no_effect_is_remarked_on(method, cells, unused):
    remarks = RatedPart(method, **cells).notes.get("remark", [])
    assert remarks == [f"{name} has no effect on this line's rate" for name in unused]


def test_a_style_finds_the_row_of_its_type():
    write("table.csv", "category,type,lambda_g,temp_curve\ncapacitor,ceramic unknown,1,0\ncapacitor,tantalum,7,0")
    write("bom.csv", "ref,category,style,quality\nC1,capacitor,CWR,II\nC2,capacitor,,II")
    found = relcli.predict("bom.csv", method="sr332", profile={"sr332": {"table": "table.csv"}})
    assert found.parts.fit.tolist() == [7, 1]


@pytest.mark.parametrize(("other", "limited"), [("mechanical", True), ("battery", False)])
def test_an_incomplete_result_has_no_confidence_limit(cli, other, limited):
    write("bom.csv", f"ref,category,lambda_g,sigma_g\nU1,ic,10,2\nZ1,{other},,")
    write("relcli.yaml", "method: sr332")
    assert ("fit_ucl" in cli("predict", "--format", "json").json) == limited
