"""The handbook's worked examples and other published cases. Rates are in failures per 10^6 h."""

import math

import pytest

from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.rating import rate_table
from relcli.parts.records import table_from_records
from tests.support import RatedPart


def rated(**cells):
    return RatedPart(PartStress(), **cells)


def assert_printed(part, **printed):
    assert {name: float(f"{part.factors[name]:.2g}") for name in printed} == printed


def test_example_1_cmos_gate_array_with_custom_screening():
    part = rated(
        category="ic", type="logic", style="CMOS", transistors=1000, pins=24, package="CERDIP-24", environment="AIC",
        case_temp=48, power="75 mW", screening_points=80,
    )  # fmt: skip
    assert (part.inputs["gates"], part.inputs["theta_jc"], part.inputs["tj"]) == (250, 28, pytest.approx(50.1))
    assert_printed(part, c1=0.020, pi_t=0.29, c2=0.011, pi_e=4, pi_q=3.1, pi_l=1)
    assert part.fpmh == pytest.approx(0.1527, abs=5e-5)
    assert "quality" not in part.assumed


def test_example_2_eeprom():
    part = rated(
        category="ic", type="memory", style="eeprom", bits="128K", tj=80, write_cycles=10_000, pins=28,
        package="glass DIP", environment="AUC", quality="B-1", years_in_production=3,
    )  # fmt: skip
    assert_printed(part, c1=0.0034, pi_t=3.8, c2=0.014, lambda_cyc=0.38)
    assert part.fpmh == pytest.approx(0.9335, abs=5e-5)


def test_example_3_gaas_mmic():
    part = rated(
        category="ic", type="gaas_mmic", transistors=4, tj=145, pins=16, package="flatpack", quality="B-1",
        years_in_production=1,
    )  # fmt: skip
    assert_printed(part, c1=4.5, pi_t=0.061, c2=0.0047, pi_a=3, pi_l=1.5)
    assert part.fpmh == pytest.approx(2.456, abs=5e-4)


HYBRID = {"hybrid_function": "linear", "environment": "NU", "quality": "B"}


def test_example_4_hybrid_from_its_element_sum():
    part = rated(category="ic", type="hybrid", element_rate=0.0966, **HYBRID)
    assert part.fpmh == pytest.approx(1.233, abs=5e-4)


def test_example_4_hybrid_from_its_elements():
    stack = "silicon, conductive_epoxy, dielectric, dielectric, alumina, solder, kovar"
    die = {"die_stack": stack, "case_temp": 65}
    elements = [
        {"category": "ic", "type": "linear", "transistors": 99, "pins": 8, "power": 0.33, **die},
        {"category": "ic", "type": "linear", "transistors": 99, "pins": 14, "power": 0.35, **die},
        {
            "category": "transistor",
            "type": "bjt",
            "quantity": 4,
            "pins": 3,
            "power": 0.6,
            "rated_power": 5,
            "stress": 0.6,
        }
        | die,
        {"category": "diode", "type": "general", "quantity": 2, "pins": 2, "power": 0.42, "stress": 0.6, **die},
        {"category": "capacitor", "quantity": 2, "element_rate": 0.0039},
        {"category": "resistor", "quantity": 17},
    ]
    table = table_from_records([element | HYBRID for element in elements])
    rating = rate_table(table, PartStress())
    assert rating.factor("lambda_c") == pytest.approx([0.0384, 0.0310, 0.0015, 0.0068, 0.0039, 0], abs=6e-5)
    assert rating.fit_each @ table.quantity / 1000 == pytest.approx(1.236, abs=2e-3)  # Printed: 1.2.
    assert not [note for note in rating.notes if "no effect" in note.texts[0]]
    first = rated(**elements[0], **HYBRID)
    assert (first.inputs["theta_jc"], first.inputs["tj"]) == pytest.approx((30.8, 75.2), abs=0.1)


def test_passives_in_a_hybrid_are_at_its_case_temperature():
    chip = rated(category="capacitor", style="CDR", capacitance="1340pF", stress=0.5, case_temp=65, **HYBRID)
    assert chip.factors["lambda_c"] == pytest.approx(0.0087, abs=5e-5)
    film = rated(category="resistor", style="RM", power=0.25, stress=0.5, case_temp=70, mostly_passive="yes", **HYBRID)
    assert film.factors["lambda_c"] == pytest.approx(0.0037 * 1.5 * 0.58 * 1.23, rel=0.01)


def test_example_6_15_dual_transistor():
    side = {"category": "transistor", "type": "bjt", "application": "linear", "rated_power": 0.35, "case_temp": 55}
    side |= {"quality": "JAN", "environment": "NS"}
    rates = [rated(**side, power=0.1, stress=0.5).fpmh, rated(**side, power=0.05, stress=0.3).fpmh]
    assert rates == pytest.approx([0.007546, 0.003798], abs=5e-7)
    assert round(sum(rates), 3) == 0.011


def test_example_10_2_capacitor():
    part = rated(
        category="capacitor", style="CQ", capacitance="0.015uF", rated_voltage=400, voltage=200 + 50 * math.sqrt(2),
        temp=50, quality="non-ER", environment="GF",
    )  # fmt: skip
    assert_printed(part, lambda_b=0.00051, pi_t=1.6, pi_c=0.69, pi_sr=1, pi_q=3, pi_e=10)
    assert part.fpmh == pytest.approx(0.04656, abs=5e-6)
    assert part.fpmh == pytest.approx(0.049, rel=0.06)  # The printed rate is the product of rounded factors.


def test_example_12_1_motor():
    part = rated(category="motor", type="general", temp=50, design_life="10 years")
    assert_printed(part, alpha_b=55_000, alpha_w=2.9e5, ecf_b=1, ecf_w=0.23)
    assert part.fpmh == pytest.approx(10.24, abs=5e-3)  # Printed: 10.3, from the rounded lives.


def test_example_16_2_surface_mount_board():
    part = rated(
        category="board", type="surface_mount", joint_distance_mil=740, joint_height_mil=5, lead_form="leadless",
        body_material="plastic", board_substrate="epoxy glass", power=0.5, theta_jc=20, temp_swing=21,
        thermal_cycles_per_hour=0.03, design_life="20 years",
    )  # fmt: skip
    assert 1 / part.factors["damage"] == pytest.approx(18_893, abs=0.5)
    assert part.fpmh == pytest.approx(0.3652, abs=5e-5)  # Printed: 0.4.
    assert not part.assumed


def test_64k_dram():
    """KAERI/AR-571/2000, table 24, prints 49 FIT."""
    part = rated(
        category="ic", type="memory", style="dram", technology="mos", bits=65536, pins=16, package="plastic DIP",
        temp=40, tj=47.5, quality="commercial", environment="GB",
    )  # fmt: skip
    assert part.fit == pytest.approx(48.84, abs=0.005)
    assert part.assumed == {"years_in_production": 2}
    assert not part.notes


def test_three_parts():
    """Jeon, section 4.1, recomputed without his rounding and his tenfold slip for the coil."""
    capacitor = rated(
        category="capacitor", type="film", style="CHR", capacitance="0.5uF", voltage=220, rated_voltage=300, temp=50,
        temp_rise=0, quality="commercial", environment="GM",
    )  # fmt: skip
    diode = rated(
        category="diode", type="fast_recovery", voltage=110, rated_voltage=700, temp=60, temp_rise=0, quality="lower",
        environment="GM",
    )  # fmt: skip
    coil = rated(category="inductor", temp=80, temp_rise=0, quality="lower", environment="GF")
    assert [float(f"{part.fit:.4g}") for part in (capacitor, diode, coil)] == [561.4, 198.8, 1.053]


@pytest.mark.parametrize(("environment", "mtbf"), [("GB", 158_494), ("GF", 52_831), ("GM", 11_321)])
def test_teledyne_travelling_wave_tube(environment, mtbf):
    part = rated(category="tube", type="twt", rated_power=250, frequency=math.sqrt(2) * 1e9, environment=environment)
    assert 1e6 / part.fpmh == pytest.approx(mtbf, abs=1)


VHSIC = {"die_type": "logic", "qml_line": "no", "die_area_cm2": 1, "feature_size_um": 1, "tj": 75, "pins": 144}
VHSIC |= {"category": "ic", "package": "hermetic PGA", "quality": "B", "environment": "GF"}
BUBBLE = {"bubble_elements": 100, "bits": 1e6, "data_rate_ratio": 0.5, "reads_per_write": 100, "tj": 60, "pins": 16}
KLYSTRON = {"category": "tube", "type": "klystron", "frequency": "1GHz", "output_power": "50kW", "pulse_duty": 1}
MAGNETRON = {"category": "tube", "style": "conventional pulsed", "frequency": "9GHz", "output_power": "500kW"}
LASER = {"category": "laser", "optical_surfaces": 2, "environment": "GF"}
RUBY = LASER | {"style": "ruby", "energy_density": 1, "pulse_rate": 1}


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (VHSIC | {"type": "vhsic"}, "2.932"),
        (VHSIC | {"type": "logic", "gates": 100_000}, "2.932"),
        (BUBBLE | {"category": "ic", "type": "bubble_memory", "quality": "B", "environment": "GF"}, "0.02455"),
        ({"category": "tube", "style": "thyratron", "years_in_production": 2, "environment": "GM"}, "1632.81"),
        (KLYSTRON | {"environment": "NS"}, "468.8"),
        ({"category": "tube", "type": "twt", "rated_power": 100, "frequency": "4GHz", "environment": "SF"}, "0.806061"),
        (MAGNETRON | {"utilization": 0.5, "environment": "GF"}, "639.589"),
        ({"category": "laser", "style": "argon"}, "138.9"),
        (LASER | {"type": "sealed_co2", "current": "20mA", "co2_overfill": "25%", "ballast_volume": "100%"}, "252.5"),
        (LASER | {"type": "flowing_co2", "output_power": 100, "environment": "GM"}, "240"),
        (LASER | {"style": "nd_yag", "laser_pump": "xenon", "pulse_rate": 10, "optics_care": "rigorous"}, "18847.2"),
        (RUBY | {"laser_pump": "krypton", "optics_care": "bellows"}, "161521"),
    ],
)
def test_independent_calculations_for_sections_with_no_example(cells, expected):
    last_digit = 10.0 ** -len(expected.partition(".")[2])
    assert rated(**cells).fpmh == pytest.approx(float(expected), abs=last_digit / 2)
