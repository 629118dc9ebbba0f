"""Inputs as engineers write them. Expected values are the handbook's equations, worked by hand."""

import math

import pytest

from relcli.handbooks.mil217f.part_stress import PartStress
from tests.support import RatedPart


def rated(**cells):
    return RatedPart(PartStress(), **cells)


@pytest.mark.parametrize(
    ("category", "style", "lambda_b"),
    [("resistor", "RN55D", 0.0037), ("resistor", "RCR07", 0.0017), ("capacitor", "CWR06", 0.00005)],
)
def test_a_style_may_carry_its_size(category, style, lambda_b):
    assert rated(category=category, style=style).factors["lambda_b"] == lambda_b


def test_a_makers_chip_series_is_not_taken_for_a_style():
    assert "unrated" in rated(category="resistor", style="RC0603").notes


@pytest.mark.parametrize(
    ("style", "c1", "ea"), [("LS", 0.0025, 0.5), ("74ALS00", 0.0025, 0.5), ("54F", 0.0025, 0.4), ("74HC", 0.01, 0.35)]
)
def test_a_logic_family_may_be_named_by_its_series(style, c1, ea):
    part = rated(category="ic", type="logic", style=style, gates=50, tj=85)
    assert part.factors["c1"] == c1
    assert part.factors["pi_t"] == pytest.approx(0.1 * math.exp(ea / 8.617e-5 * (1 / 298 - 1 / 358)))


@pytest.mark.parametrize(("style", "c1"), [("DDR3", 0.010), ("NOR flash", 0.0068)])
def test_modern_names_of_memories(style, c1):
    assert rated(category="ic", style=style, bits=2**20).factors["c1"] == c1


@pytest.mark.parametrize(
    ("package", "scale", "exponent"),
    [
        *((text, 3.6e-4, 1.08) for text in ("non - hermetic", "unhermetic", "non-ceramic DIP", "ceramic BGA")),
        *((text, 3e-5, 2.01) for text in ("8-pin can", "hermetic can 8")),
        ("glass sealed", 9e-5, 1.51),
        ("ceramic PGA", 2.8e-4, 1.08),
    ],
)
def test_the_seal_of_a_package(package, scale, exponent):
    assert rated(category="ic", package=package, pins=8).factors["c2"] == pytest.approx(scale * 8**exponent)


def test_a_bipolar_transistor_of_no_type_is_not_rated_as_a_mosfet():
    part = rated(category="transistor", technology="bipolar")
    assert (part.factors["lambda_b"], part.assumed["type"]) == (0.00074, "bjt")


def test_an_assumed_rating_is_not_below_the_dissipation():
    assert rated(category="transistor", type="bjt", power=1.5).factors["pi_r"] == pytest.approx(1.5**0.37)


@pytest.mark.parametrize(("kind", "limit"), [("bjt", 200e6), ("mosfet", 400e6)])
def test_a_low_frequency_model_is_marked_above_its_range(kind, limit):
    assert "beyond_handbook" not in rated(category="transistor", type=kind, frequency=limit).notes
    assert "beyond_handbook" in rated(category="transistor", type=kind, frequency=limit + 1).notes


def test_a_pin_diode_of_10_w_is_in_the_first_band():
    assert rated(category="diode", type="pin", rated_power=10).factors["pi_r"] == 0.5


def test_a_junction_below_its_ambient_is_remarked_on():
    assert "below its ambient" in rated(category="ic", temp=70, tj=60).notes["remark"][0]
