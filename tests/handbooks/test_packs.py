"""Packs. The files written here are format 1, which every later release must go on reading."""

import math

import pytest

import relcli
from tests.support import SAMPLES, write

PACK = """
format: 1
name: house
title: House rates
source: made up
reference: {temperature: 40, stress: 0.5}
quality: {commercial: 2, military: 1, JANTX: 0.7}
environment: {GB: 1, GF: 3}
categories:
  ic: {quality: {commercial: 5}}
"""
RATES = """
category,type,style,technology,size,up_to,per,fit,temperature,ref_temp,temp_rise,ea,ea2,ea2_share,share_temp,ref_stress,stress_exponent,stress_slope,stress_shape,note
resistor,,,,,,,1,,,,,,,,,,,,no laws
capacitor,,,,,,,2,,,,,,,,0.4,3,,,power law
capacitor,tantalum,,,,,,2,,,,,,,,,,1.5,2,exponential law
ic,,,,,,,16.7,part,55,15,0.7,,,,,,,,junction
diode,,,,,,,4,,55,,0.3,0.7,0.1,40,,,,,two mechanisms
connector,,,,,,pin,0.5,,,,,,,,,,,,
"""


def speed_up(ea, celsius, start):
    return math.exp(ea / 8.617e-5 * (1 / (start + 273) - 1 / (celsius + 273)))


@pytest.fixture(autouse=True)
def _pack():
    write("house/pack.yaml", PACK)
    write("house/rates.csv", RATES)


def rated(**cells):
    cells = {"quality": "military"} | cells
    write("bom.csv", f"{','.join(cells)}\n{','.join(map(str, cells.values()))}\n")
    return relcli.predict("bom.csv", profile={"packs": ["house"], "method": "house"})


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"category": "resistor", "temp": 90, "stress": 0.9}, 1),
        ({"category": "resistor", "quality": "commercial", "environment": "GF"}, 6),
        ({"category": "resistor", "quality": "JANTX"}, 0.7),
        ({"category": "resistor", "quality": "lower"}, 2),
        ({"category": "resistor", "pi_q": 9}, 9),
        ({"category": "capacitor", "voltage": 8, "rated_voltage": 10}, 16),
        ({"category": "capacitor"}, 2),
        ({"category": "capacitor", "type": "tantalum", "stress": 0.8}, 2 * math.exp(1.5 * (0.64 - 0.25))),
        ({"category": "ic", "quality": "commercial", "temp": 40}, 16.7 * 5),
        ({"category": "connector", "pins": 24}, 12),
    ],
)
def test_the_laws(cells, expected):
    assert rated(**cells).fit == pytest.approx(expected)


def test_arrhenius_gives_texas_instruments_published_point():
    assert rated(category="ic", pi_q=1, tj=75).fit == pytest.approx(69.2, rel=0.002)


def test_two_mechanisms():
    def both(celsius):
        return 0.9 * speed_up(0.3, celsius, 40) + 0.1 * speed_up(0.7, celsius, 40)

    assert rated(category="diode", temp=90).fit == pytest.approx(4 * both(90) / both(55))


@pytest.mark.parametrize(
    ("cells", "why"),
    [
        ({"category": "fuse"}, "no row for fuse"),
        ({"category": "resistor", "environment": "GM"}, "no multiplier for environment GM"),
        ({"category": "ic"}, "no multiplier for quality military"),
    ],
)
def test_what_a_pack_lacks_is_not_guessed(cells, why):
    with pytest.raises(relcli.InputError, match=why):
        rated(**cells)


def test_a_pack_is_chosen_by_name_or_by_folder_and_is_an_input(cli):
    write("bom.csv", "ref,category,fit_house\nR1,resistor,\nA1,module,40")
    by_folder = cli("predict", "--method", "house/", "--format", "json").json
    assert (by_folder["method"], by_folder["fit"]) == ("house", 42)
    assert {"pack.yaml", "rates.csv"} < {file["name"] for file in by_folder["provenance"]["inputs"]}
    write("project/relcli.yaml", "bom: ../bom.csv\npacks: ../house")
    assert cli("predict", "-p", "project/relcli.yaml", "--method", "HOUSE", "--format", "json").json["fit"] == 42
    assert "Did you mean 'house'" in cli("predict", "-p", "project/relcli.yaml", "--method", "hose").err


def test_a_pack_may_fall_back_on_another_method():
    write("house/pack.yaml", f"{PACK}fallback: 217f")
    result = rated(category="fuse")
    assert (result.fit, "fallback" in result.handbook) == (pytest.approx(10), True)


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("format: 1", "format: 2\nlaws: []", "line 1: this release reads packs of format 1"),
        ("format: 1\n", "", "'format' is missing"),
        ("name: house", "name: sr332", "line 2: name: 'sr332' is a built-in method"),
        ("name: house", "name: a/b", "line 2: name: 'a/b' can't name a method"),
        ("GF: 3", "GX: 3", "line 7"),
        ("commercial: 2", "commercial: -2", "line 6"),
        ("source:", "sauce:", "line 4: unknown key 'sauce'"),
        ("made up", "made up\nrates: ../bom.csv", "line 5: rates: '../bom.csv' is outside the pack's folder"),
        ("made up", "made up\nrates: nowhere.csv", "no such file"),
    ],
)
def test_faults_in_the_description_are_located(cli, old, new, complaint):
    write("house/pack.yaml", PACK.replace(old, new))
    run = cli("data", "check", "house")
    assert (run.status, complaint in run.err) == (2, True), run.err


@pytest.mark.parametrize(("packs", "complaint"), [("[nowhere]", "not a folder"), ("[house, house]", "two packs")])
def test_faults_in_the_list_of_packs_are_located(cli, packs, complaint):
    write("bom.csv", "category\nresistor")
    write("relcli.yaml", f"method: house\npacks: {packs}")
    assert "relcli.yaml, line 2" in (message := cli("predict").err)
    assert complaint in message


def test_the_sample_pack_says_that_it_is_made_up(cli):
    run = cli("predict", SAMPLES / "three_parts/three_parts_217f.csv", "--method", SAMPLES / "pack")
    assert "made-up" in run.out.splitlines()[0]
