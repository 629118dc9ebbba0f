"""Our own rules: defaults, modern parts, and what becomes of each input."""

import math

import numpy as np
import pytest

from relcli.files.shipped import data_table
from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.mil217f.parts_count import PartsCount
from relcli.handbooks.rating import rate_table
from relcli.parts.columns import column_specs
from relcli.parts.labels import Labels
from relcli.parts.notes import NoteKind, noted
from relcli.parts.origin import Origin
from relcli.parts.records import table_from_records
from relcli.parts.vocabulary import quality_grades, types_by_category
from tests.support import ROOT, RatedPart, write

NO_MODEL = {"battery", "module", "mechanical", "other"}
NEED_INPUTS = {"tube", "laser", "ic/vhsic", "ic/hybrid", "ic/bubble_memory", "diode/high_voltage_stack", "fiber/cable"}
EVERY = [
    {"category": category, **({"type": kind} if kind else {})}
    for category, kinds in types_by_category().items()
    for kind in ("", *kinds)
]
ORDINARY = [
    part
    for part in EVERY
    if not {part["category"], f"{part['category']}/{part.get('type')}"} & (NO_MODEL | NEED_INPUTS)
]
BOTH_METHODS = pytest.mark.parametrize("method", [PartStress(), PartsCount()], ids=lambda method: method.name)


def rated(**cells):
    return RatedPart(PartStress(), **cells)


def rates(parts, method=None, **cells):
    return rate_table(table_from_records([part | cells for part in parts]), method or PartStress()).fit_each


def with_origins(**cells):
    """One line whose cells are (value, origin)."""
    table = table_from_records([{}])
    for name, (value, origin) in cells.items():
        table.fill(name, value, origin)
    return rate_table(table, PartStress())


@BOTH_METHODS
def test_a_category_is_enough_for_every_ordinary_part(method):
    rating = rate_table(table_from_records(ORDINARY), method)
    assert [part for part, fit in zip(ORDINARY, rating.fit_each, strict=True) if not fit >= 0] == []
    for group in rating.groups:
        assert group.model.factors.__doc__.isascii()
        for column in group.parts.used.values():
            assumed = column.origins == Origin.DEFAULT
            assert not assumed.any() or column.evidence.given[assumed].all()


@BOTH_METHODS
def test_every_other_part_is_unrated_with_a_reason(method):
    others = [part for part in EVERY if part not in ORDINARY and part["category"] != "mechanical"]
    rating = rate_table(table_from_records(others), method)
    assert np.isnan(rating.fit_each).all()
    assert noted(rating.notes, NoteKind.UNRATED, len(others)).all()


@BOTH_METHODS
def test_a_line_has_the_same_rate_alone_as_among_others(method):
    extras = [{}, {"power": 0.05, "voltage": 3, "rated_voltage": 10, "pins": 20}, {"temp_rise": 12, "quality": "M"}]
    parts = [part | extra for part in ORDINARY[::3] for extra in extras]
    assert rates(parts, method) == pytest.approx([RatedPart(method, **part).fit for part in parts])


@BOTH_METHODS
def test_every_quality_level_serves_every_part(method):
    by_level = {level: rates(ORDINARY, method, quality=level) for level in quality_grades()}
    assert np.isfinite(list(by_level.values())).all()
    assert (by_level["space"] <= by_level["military"]).all()
    assert (by_level["military"] <= by_level["commercial"]).all()


@pytest.mark.parametrize(
    ("column", "values"),
    [
        ("temp", range(20, 130, 10)),
        ("tj", range(25, 180, 25)),
        ("stress", [0, 0.1, 0.3, 0.3005, 0.4, 0.4001, 0.7, 1, 1.3]),
    ],
)
def test_no_rate_falls_as_temperature_or_stress_rises(column, values):
    # A motor's bearings last longest near 35 °C, and its ECF rises in steps.
    parts = [part for part in ORDINARY if part["category"] != "motor" or column != "temp"]
    assert (np.diff([rates(parts, **{column: value}) for value in values], axis=0) >= 0).all()


def test_defaults_are_valid_values_of_their_columns():
    for row in data_table("217f/defaults").rows:
        assert column_specs()[row["input"]].parse(row["default"]) is not None
        assert row["basis"].startswith(("MIL-HDBK-217F ", "relcli's own default"))


@pytest.mark.parametrize(
    ("cells", "c1"),
    [
        ({"type": "logic", "gates": 10**6}, 0.29),
        ({"type": "fpga", "gates": 10**6, "feature_size_um": 0.028, "die_area_cm2": 1}, 0.29),
        ({"type": "vhsic", "feature_size_um": 0.028, "die_area_cm2": 1}, 0.29),
        ({"type": "microprocessor", "bits": 64}, 0.56),
        ({"type": "memory", "style": "DRAM", "bits": "8 Gbit"}, 0.010),
        ({"type": "linear", "transistors": 10**6}, 0.060),
    ],
)
def test_a_modern_ic_is_rated_as_the_largest_in_the_handbook(cells, c1):
    part = rated(category="ic", **cells)
    assert part.factors["c1"] == c1
    assert part.notes["beyond_handbook"]


def test_a_large_flash_memory_has_the_cycling_rate_of_one_megabit():
    flash = {"category": "ic", "style": "flash", "tj": 60}
    assert rated(**flash, bits="64 Gbit").factors["lambda_cyc"] == pytest.approx(0.0007 * math.sqrt(2**20 / 16_000))


def test_an_ic_of_no_type_or_size_shows_what_was_assumed():
    part = rated(category="ic", temp=40, environment="GB", quality="commercial")
    assumed = {"type": "linear", "transistors": 300, "tj": 60, "pins": 18, "package_class": "nonhermetic"}
    assert part.assumed == assumed | {"years_in_production": 2}
    assert rated(category="ic", type="logic", pins=14).assumed["gates"] == 100


@pytest.mark.parametrize(
    ("package", "expected"),
    [
        ("Package_SO:SOIC-8_3.9x4.9mm", "nonhermetic"),
        ("Package_TO_SOT_SMD:TO-252-3_TabPin2", "nonhermetic"),
        ("TO-3P", "nonhermetic"),
        ("Quad Flat Pack", "nonhermetic"),
        ("non-hermetic PGA", "nonhermetic"),
        ("CAN_transceiver:SOIC8", "nonhermetic"),
        ("CERDIP-16", "glass_dip"),
        ("hermetic DIP", "glass_dip"),
        ("side-brazed ceramic DIP", "hermetic"),
        ("hermetic PGA", "hermetic"),
        ("Flatpack-14", "flatpack"),
        ("Package_TO_SOT_THT:TO-99-8", "can"),
    ],
)
def test_a_package_is_non_hermetic_unless_it_says_otherwise(package, expected):
    assert rated(category="ic", package=package).inputs["package_class"] == expected


@pytest.mark.parametrize(
    ("cells", "tj"),
    [
        ({}, 60),
        ({"case_temp": 70}, 85),
        ({"temp_rise": 7}, 47),
        ({"tj": 99, "temp_rise": 7, "power": 1}, 99),
        ({"power": 0.5, "theta_jc": 30}, 60),
        ({"power": 0.5, "theta_ja": 100}, 90),
        ({"power": 2, "package": "TO-220AB", "case_temp": 80}, 90),
        ({"power": 2, "package": "D2PAK"}, 55),
        ({"power": 0.1, "package": "SOT-23"}, 52),
    ],
)
def test_junction_temperature(cells, tj):
    assert rated(category="diode", temp=40, **cells).inputs["tj"] == pytest.approx(tj)


@pytest.mark.parametrize(
    ("cells", "watts", "stress"),
    [
        ({"package": "R_0603_1608Metric"}, 0.05, 0.5),
        ({"package": "R_0201_0603Metric", "stress": 0.2}, 0.01, 0.2),
        ({"rated_power": 2, "stress": 0.1}, 0.2, 0.1),
        ({"voltage": 10, "resistance": "1k", "rated_power": 0.25}, 0.1, 0.4),
        ({"current": 2, "resistance": 0.05, "package": "1206"}, 0.2, 0.8),
        ({"voltage": 2, "current": 0.1, "rated_power": 1}, 0.2, 0.2),
        ({"power": 3}, 3, 0.5),
        ({"power": 3, "package": "0402"}, 3, 1),
        ({"voltage": 5, "resistance": 0}, 0.0625, 0.5),
    ],
)
def test_resistor_load(cells, watts, stress):
    factors = rated(category="resistor", **cells).factors
    assert (factors["pi_p"], factors["pi_s"]) == pytest.approx((watts**0.39, 0.71 * math.exp(1.1 * stress)))


def test_overstress_that_only_the_model_can_see():
    assert "overstress" in rated(category="resistor", voltage=24, resistance=100, rated_power=0.25).notes
    assert "overstress" in rated(category="diode", power=2, theta_ja=100, rated_temp=150).notes


@pytest.mark.parametrize(
    ("cells", "name"),
    [
        ({"category": "transistor", "type": "mosfet", "stress": 0.9}, "stress"),
        ({"category": "diode", "theta_jc": 20}, "theta_jc"),
        ({"category": "diode", "tj": 90, "power": 1}, "power"),
        ({"category": "resistor", "voltage": 5}, "voltage"),
        ({"category": "capacitor", "voltage": 5}, "voltage"),
        ({"category": "capacitor", "tj": 90}, "tj"),
        ({"category": "fuse", "pi_q": 2}, "pi_q"),
        ({"category": "ic", "type": "linear", "gates": 500}, "gates"),
        ({"category": "ic", "type": "logic", "style": "dram"}, "style"),
        ({"category": "switch", "type": "dip", "contact_form": "DPDT"}, "contact_form"),
    ],
)
def test_an_input_that_has_no_effect_gets_one_remark(cells, name):
    (remark,) = rated(**cells).notes["remark"]
    assert remark.startswith(f"{name} ")


def test_a_stress_for_the_whole_board_is_no_cause_for_a_remark():
    assert not with_origins(category=("fuse", Origin.CELL), stress=(0.5, Origin.PROFILE)).notes


def test_styles_are_read_in_any_case_and_a_wrong_one_is_refused():
    assert rated(category="capacitor", style="cwr").factors["lambda_b"] == 0.00005
    assert "CWR" in rated(category="capacitor", style="CWRR").notes["unrated"][0]
    assert "contradicts" in rated(category="capacitor", type="ceramic", style="CWR").notes["unrated"][0]
    assert "bipolar" in rated(category="ic", style="dram", technology="bipolar").notes["unrated"][0]
    assert "not a type of diode" in rated(category="diode", type="mosfet").notes["unrated"][0]


@pytest.mark.parametrize(
    ("of_type", "of_style", "lambda_b"), [(Origin.CELL, Origin.TEXT, 0.0020), (Origin.TEXT, Origin.CELL, 0.00005)]
)
def test_of_a_type_and_a_style_that_disagree_the_higher_origin_stands(of_type, of_style, lambda_b):
    rating = with_origins(category=("capacitor", Origin.CELL), type=("ceramic", of_type), style=("CWR", of_style))
    assert rating.factor("lambda_b")[0] == lambda_b
    assert "contradicts" in rating.notes[0].texts[0]


def test_a_memory_style_overrules_a_recognised_type():
    rating = with_origins(category=("ic", Origin.TEXT), type=("logic", Origin.TEXT), style=("SRAM", Origin.CELL))
    assert rating.factor("c1")[0] == 0.062


def test_a_level_that_a_family_lacks_is_remarked_on():
    assert "plastic" in rated(category="transistor", type="rf_bjt", quality="plastic").notes["remark"][0]
    assert "established" in rated(category="resistor", style="RC", quality="S").notes["remark"][0]
    assert rated(category="resistor", quality="space", pi_q=2).factors["pi_q"] == 2


@pytest.mark.parametrize(
    "cells",
    [
        {"category": "ic", "tj": 200},
        {"category": "ic", "pins": 900},
        {"category": "capacitor", "temp": -40},
        {"category": "crystal", "frequency": 32768},
        {"category": "transistor", "type": "igbt"},
        {"category": "transistor", "type": "mosfet", "application": "linear", "rated_power": 10},
        {"category": "inductor", "type": "ferrite"},
    ],
)
def test_what_the_handbook_does_not_cover_is_rated_and_marked(cells):
    part = rated(**cells)
    assert part.fit > 0
    assert part.notes["beyond_handbook"]


def test_an_environment_with_no_factor_leaves_the_line_unrated():
    assert "CL" in rated(category="relay", environment="CL").notes["unrated"][0]
    assert "temp_swing" in rated(category="board", type="surface_mount", environment="ML").notes["unrated"][0]


def test_a_wrong_layer_under_a_die_is_refused():
    part = rated(category="diode", hybrid_function="power", power=1, die_stack="silicon soldr")
    assert "solder" in part.notes["unrated"][0]


def test_varying_a_default_moves_the_rate():
    table = table_from_records([{"category": "capacitor"}, {"category": "capacitor", "type": "ceramic"}])
    rating = rate_table(table, PartStress(), {"type": lambda types: Labels.constant("tantalum", len(types))})
    assert rating.factor("lambda_b").tolist() == [0.00005, 0.0020]


def test_the_manual_names_every_column():
    page = (ROOT / "docs" / "217f.md").read_text(encoding="utf-8")
    assert [row["name"] for row in data_table("parts/columns/217f").rows if f"`{row['name']}`" not in page] == []


def test_board_rows_from_the_profile(cli):
    write("bom.csv", "ref,category\nF1,fuse\n")
    profile = (
        "board:\n  plated_through: {holes: 304, circuit_planes: 2}\n  surface_mount: {}\n  connections: {crimp: 10}\n"
    )
    write("relcli.yaml", profile)
    result = cli("predict", "bom.csv", "--format", "json").json
    assert [part["fit"] for part in result["parts"]] == pytest.approx([10, 10.336, 2.540, 2.6], abs=1e-3)
    assert result["fit"] == pytest.approx(25.476, abs=1e-3)
