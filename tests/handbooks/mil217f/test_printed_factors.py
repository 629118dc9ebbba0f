"""The handbook prints most factors both as an equation and as a rounded table. We use the first and test the second."""

import pytest

from relcli.handbooks.mil217f.part_stress import PartStress
from tests.support import RatedPart

ENVIRONMENTS = "GB GF GM NS NU AIC AIF AUC AUF ARW SF MF ML CL"

# The part ("category/type column=cell ..."), the factor, the input that varies, and "input:printed" pairs.
PRINTED = [
    ("ic/logic style=TTL", "pi_t", "tj", "50:0.33 85:1.4 125:5.0 175:18"),
    ("ic/logic technology=bipolar", "pi_t", "tj", "50:0.33 175:18"),
    ("ic/logic style=LSTTL", "pi_t", "tj", "50:0.45 85:2.6 125:13 175:68"),
    ("ic/logic technology=bicmos", "pi_t", "tj", "50:0.45 175:68"),
    ("ic/logic style=IIL", "pi_t", "tj", "50:0.61 85:5.0 125:35 175:250"),
    ("ic/logic", "pi_t", "tj", "50:0.29 85:0.98 125:3.1 175:9.6"),
    ("ic/linear", "pi_t", "tj", "50:0.71 85:7.0 125:58 175:480"),
    ("ic/memory", "pi_t", "tj", "50:0.61 85:5.0 125:35 175:250"),
    ("ic/gaas_mmic", "pi_t", "tj", "50:2.9e-7 85:5.7e-5 125:7.5e-3 175:0.99"),
    ("ic/gaas_digital", "pi_t", "tj", "50:6.8e-7 85:9.4e-5 125:9.0e-3 175:0.85"),
    ("ic/logic package_class=hermetic", "c2", "pins", "16:0.0056 224:0.097"),
    ("ic/logic package_class=glass_dip", "c2", "pins", "16:0.0059 64:0.048"),
    ("ic/logic package_class=flatpack", "c2", "pins", "16:0.0047 24:0.0098"),
    ("ic/logic package_class=can", "c2", "pins", "16:0.0079"),
    ("ic/logic", "c2", "pins", "16:0.0072 224:0.12"),
    ("ic/logic", "c1", "gates", "100:0.010 101:0.020 3000:0.040 3001:0.080 30000:0.16 30001:0.29"),
    ("ic/memory style=sram", "c1", "bits", "16384:0.0078 16385:0.016 262144:0.031 262145:0.062"),
    ("ic/logic", "pi_l", "years_in_production", "0:2.0 0.1:2.0 0.5:1.8 1:1.5 1.5:1.2 2:1.0 30:1.0"),
    ("ic/logic", "pi_q", "screening_points", "80:3.1 25:5.5"),
    ("ic/vhsic", "lambda_eos", "esd_voltage", "0:0.065 1000:0.053 2000:0.044 4000:0.029 16000:0.0027"),
    ("ic/vhsic feature_size_um=1", "pi_cd", "die_area_cm2", "0.4:5.2 0.7:8.9 1:13 2:25 3:37"),
    ("ic/vhsic die_area_cm2=1", "pi_cd", "feature_size_um", "0.8:19 1.25:8.2"),
    ("ic/vhsic", "pi_pt", "package", "CERDIP:1.0 CPGA:2.2 CLCC:4.7 DIP:1.3 PGA:2.9 PLCC:6.1"),
    ("diode/general", "pi_s", "stress", "0.3:0.054 0.4:0.11 0.5:0.19 0.6:0.29 0.7:0.42 0.8:0.58 0.9:0.77 1:1.0"),
    ("diode/pin", "pi_r", "rated_power", "1:0.50 10:0.50 100:1.3 1000:2.0 3000:2.4"),
    ("transistor/bjt", "pi_s", "stress", "0.3:0.11 0.4:0.16 0.5:0.21 0.6:0.29 0.7:0.39 0.8:0.54 0.9:0.73 1:1.0"),
    ("transistor/rf_bjt", "pi_r", "rated_power", "0.05:0.43 0.1:0.43 0.2:0.55 0.3:0.64 0.5:0.77 0.7:0.88 0.9:0.96"),
    ("transistor/mosfet", "pi_a", "rated_power", "1.99:0.70 2:2.0 4.99:2.0 5:4.0 50:8.0 249:8.0 250:10"),
    ("transistor/jfet", "pi_a", "application", "linear:1.5 switching:0.70"),
    ("transistor/rf_power_bjt", "pi_t", "tj", "130:0.36"),
    ("transistor/rf_power_bjt tj=100 metallization=aluminum", "pi_t", "stress", "0.3:0.38 0.4:0.38 0.55:1.5"),
    ("transistor/rf_power_bjt", "pi_a", "pulse_duty", "0.001:0.46 0.2:1.6 0.5:2.2 1:7.6"),
    ("transistor/gaas_fet output_power=1", "pi_a", "pulse_duty", "0.5:1 1:4"),
    ("thyristor/scr", "pi_s", "stress", "0.3:0.10 0.4:0.18 0.5:0.27 0.6:0.38 0.7:0.51 0.8:0.65 0.9:0.82 1:1.0"),
    ("opto/laser_diode", "pi_i", "current", "0.5:0.62"),
    ("opto/laser_diode", "pi_a", "pulse_duty", "0.6:0.77 1:4.4"),
    ("opto/display characters=10", "lambda_b", "style", "segment:0.0043 diode_array:0.0018"),
    ("tube/klystron pulse_duty=0.01 frequency=1GHz", "lambda_b", "output_power", "25e6:90"),
    ("tube/klystron pulse_duty=0.01 frequency=4GHz", "lambda_b", "output_power", "8e6:110"),
    ("tube/klystron pulse_duty=1 frequency=8GHz", "lambda_b", "output_power", "1kW:66"),
    ("tube/klystron", "lambda_b", "style", "VA842:18 4K3CC:610"),
    ("tube/general style=crt", "pi_l", "years_in_production", "0:10 1:10 2:2.3 3:1"),
    ("laser/sealed_co2", "lambda_media", "current", "10mA:240 50mA:3000 150mA:9900"),
    ("laser/sealed_co2", "pi_b", "ballast_volume", "50%:0.58 100%:0.33 200%:0.11"),
    ("resistor/composition", "pi_t", "temp", "20:0.88 70:2.8 150:10"),
    ("resistor/film", "pi_t", "temp", "20:0.95 70:1.5 150:2.5"),
    ("resistor/film", "pi_p", "power", "0.001:0.068 0.25:0.58 150:7.1"),
    ("resistor/film", "pi_s", "stress", "0.1:0.79 0.5:1.2 0.9:1.9"),
    ("resistor/composition", "pi_s", "stress", "0.1:0.66 0.5:1.5 0.9:3.4"),
    ("capacitor/film", "pi_t", "temp", "20:0.91 50:1.6 150:5.6"),
    ("capacitor/ceramic", "pi_t", "temp", "20:0.79 50:2.9 150:56"),
    ("capacitor/ceramic", "pi_c", "capacitance", "1pF:0.29 0.1uF:0.81 0.12F:2.9"),
    ("capacitor/tantalum", "pi_c", "capacitance", "1pF:0.042 0.1uF:0.59 0.12F:15"),
    ("capacitor/film", "pi_v", "stress", "0.5:1.4 0.8:5.2 1:14"),
    ("capacitor/mica", "pi_v", "stress", "0.5:1.2 0.8:19 1:166"),
    ("capacitor/ceramic", "pi_v", "stress", "0.5:1.6 0.8:3.4 1:5.6"),
    ("capacitor/tantalum", "pi_v", "stress", "0.5:1.0 0.8:130 1:5900"),
    ("capacitor/variable", "pi_v", "stress", "0.5:2.0 0.8:5.1 1:9.0"),
    ("capacitor/tantalum", "pi_sr", "ohms_per_volt", "0:3.3 0.1:3.3 0.2:2.7 0.4:2.0 0.6:1.3 0.8:1.0 0.81:0.66"),
    ("inductor/fixed", "pi_t", "temp", "20:0.93 60:1.6 80:1.9 100:2.4 190:4.6"),
    ("motor/general", "alpha_b", "temp", "0:3600 20:39000 30:78000 40:80000 70:22000 100:6100 140:1500"),
    ("motor/general", "alpha_w", "temp", "0:6.4e6 20:1.6e6 30:8.9e5 40:5.0e5 70:1.1e5 100:3.1e4 140:7500"),
    ("motor/synchro", "lambda_b", "case_temp", "30:0.0083 80:0.027 100:0.069 135:1.3"),
    ("motor/resolver", "pi_s", "synchro_size", "8:3 10:2.25 16:2.25 18:1.5"),
    ("motor/synchro", "pi_n", "brushes", "2:1.4 3:2.5 4:3.2"),
    ("meter/elapsed_time rated_temp=100", "pi_t", "temp", "30:0.5 60:0.6 80:0.8 100:1.0"),
    ("relay/mechanical", "lambda_b", "temp", "25:0.0059 40:0.0084 80:0.019"),
    ("relay/mechanical rated_temp=125", "lambda_b", "temp", "25:0.0059 40:0.0081 125:0.031"),
    ("relay/mechanical", "pi_l", "stress", "0.5:1.48 1:4.77"),
    ("relay/mechanical load_type=inductive", "pi_l", "stress", "0.5:4.77 0.7:21.4"),
    ("switch/toggle load_type=lamp", "pi_l", "stress", "0.2:2.72 0.4:54.6"),
    ("relay/mechanical", "pi_c", "contact_form", "SPST:1 DPST:1.5 SPDT:1.75 3PST:2 4PST:2.5"),
    ("relay/mechanical", "pi_c", "contact_form", "DPDT:3 3PDT:4.25 4PDT:5.5 6PDT:8"),
    ("relay/mechanical", "pi_cyc", "switchings_per_hour", "0.5:1 5:1 100:10 1000:100 2000:400"),
    ("relay/mechanical quality=M", "pi_cyc", "switchings_per_hour", "0.5:0.1 5:0.5 2000:200"),
    ("switch/toggle", "pi_c", "contact_form", "SPST:1.0 DPST:1.3 SPDT:1.3 3PST:1.4 4PST:1.6"),
    ("switch/pushbutton", "pi_c", "contact_form", "DPDT:1.6 3PDT:1.8 4PDT:2.0 6PDT:2.3"),
    ("switch/breaker", "pi_u", "power_switch", "no:1 yes:2.5"),
    ("connector/circular", "pi_t", "temp", "20:0.91 100:3.0 200:7.5"),
    ("connector/circular", "pi_k", "matings_per_1000h", "0.05:1 0.5:1.5 5:2 50:3 51:4"),
    ("connector/socket", "pi_p", "pins", "1:1.0 16:3.2 40:5.5 180:22"),
    ("board/plated_through", "pi_c", "circuit_planes", "1:1.0 2:1.0 3:1.3 4:1.6 8:2.4 18:4.0"),
    ("crystal/quartz", "lambda_b", "frequency", "0.5MHz:0.011 10MHz:0.022 50MHz:0.032 105MHz:0.038"),
    ("lamp/incandescent", "pi_u", "utilization", "0.09:0.10 0.1:0.72 0.9:0.72 0.91:1.0"),
    ("vibrator/", "lambda_b", "frequency", "60:15 120:20 400:40"),
    ("microwave/isolator", "lambda_b", "rated_power", "100:0.10 101:0.20"),
    ("microwave/dummy_load", "lambda_b", "rated_power", "99:0.010 100:0.030 1000:0.030 1001:0.10"),
    ("ic/logic", "pi_q", "quality", "S:0.25 B:1 B-1:2 commercial:10 lower:10 military:1 space:0.25"),
    ("filter/saw", "pi_q", "quality", "screened:0.1 commercial:1 military:1"),
    ("diode/zener", "pi_q", "quality", "JANTXV:0.7 JANTX:1 JAN:2.4 lower:5.5 plastic:8"),
    ("diode/zener", "pi_q", "quality", "commercial:8 military:2.4 space:0.7"),
    ("diode/gunn", "pi_q", "quality", "JANTXV:0.5 JANTX:1 JAN:5 lower:25 plastic:50"),
    ("diode/rf_schottky", "pi_q", "quality", "JANTXV:0.5 JANTX:1 JAN:1.8 lower:2.5"),
    ("transistor/gaas_fet", "pi_q", "quality", "JANTXV:0.5 JANTX:1 JAN:2 lower:5"),
    ("opto/laser_diode", "pi_q", "laser_facets", "hermetic:1 coated:1 bare:3.3"),
    ("resistor/film", "pi_q", "quality", "S:0.03 R:0.1 P:0.3 M:1 non-ER:3 commercial:10 military:3 space:0.03"),
    ("capacitor/mica", "pi_q", "quality", "D:0.001 C:0.01 S:0.03 B:0.03 R:0.1 P:0.3 M:1 L:1.5 non-ER:3 commercial:10"),
    ("inductor/fixed", "pi_q", "quality", "S:0.03 R:0.1 P:0.3 M:1 MIL-SPEC:1 lower:3"),
    ("transformer/rf", "pi_q", "quality", "MIL-SPEC:1 lower:3"),
    ("relay/mechanical", "pi_q", "quality", "R:0.1 P:0.3 X:0.45 U:0.6 M:1 L:1.5 non-ER:1.5 commercial:2.9"),
    ("relay/solid_state", "pi_q", "quality", "MIL-SPEC:1 commercial:1.9"),
    ("switch/dip", "pi_q", "quality", "MIL-SPEC:1 lower:2"),
    ("switch/breaker", "pi_q", "quality", "MIL-SPEC:1 lower:8.4"),
    ("connector/power", "pi_q", "quality", "MIL-SPEC:1 lower:2"),
    ("connector/socket", "pi_q", "quality", "MIL-SPEC:0.3 lower:1"),
    ("board/plated_through", "pi_q", "quality", "MIL-SPEC:1 lower:2"),
    ("meter/panel", "pi_q", "quality", "MIL-SPEC:1 lower:3.4"),
    ("crystal/quartz", "pi_q", "quality", "MIL-SPEC:1 lower:2.1"),
    ("filter/lc", "pi_q", "quality", "MIL-SPEC:1 lower:2.9"),
]  # fmt: skip

# Appendix A's rates confirm the other rows of pi_e, in test_parts_count.py.
PRINTED_PI_E = {
    "tube/general style=crt": "0.5 1 14 8 24 5 8 6 12 40 0.2 22 57 1000",
    "tube/twt": "0.5 1.5 7 3 10 5 7 6 9 20 0.05 11 33 500",
    "tube/magnetron style=cw": "1 2 4 15 47 10 16 12 23 80 0.5 43 133 2000",
    "laser/gas style=argon": "0.3 1 4 3 4 4 6 7 9 5 0.1 3 8 nan",
    "microwave/phase_shifter": "1 2 8 5 12 5 8 7 11 17 0.5 9 24 450",
    "microwave/termination": "1 2 10 5 17 6 8 14 22 25 0.5 14 36 660",
    "filter/saw": "0.5 2 4 4 6 4 5 5 8 8 0.5 5 12 220",
}


def rated(part, **cells):
    kind, *settings = part.split()
    category, name = kind.split("/")
    named = {"type": name} if name else {}
    return RatedPart(PartStress(), category=category, **named, **dict(s.split("=") for s in settings), **cells)


@pytest.mark.parametrize(("part", "factor", "column", "points"), PRINTED)
def test_factor_rounds_to_its_printed_value(part, factor, column, points):
    for cell, printed in (point.split(":") for point in points.split()):
        digits = max(2, len(printed.partition("e")[0].replace(".", "").strip("0")))
        assert float(f"{rated(part, **{column: cell}).factors[factor]:.{digits}g}") == float(printed), cell


@pytest.mark.parametrize("part", PRINTED_PI_E)
def test_environment_factors(part):
    factors = [rated(part, environment=code).factors["pi_e"] for code in ENVIRONMENTS.split()]
    assert factors == pytest.approx([float(printed) for printed in PRINTED_PI_E[part].split()], nan_ok=True)


@pytest.mark.parametrize(
    ("gauge", "amperes", "printed"), [(30, 6, 79), (22, 10, 70), (20, 15, 96), (16, 25, 106), (12, 40, 92)]
)
def test_connector_insert_rise(gauge, amperes, printed):
    assert round(rated("connector/power", contact_gauge=gauge, current=amperes).inputs["temp_rise"]) == printed


@pytest.mark.parametrize(
    ("cells", "rise"),
    [
        ({"slash_sheet": "4C"}, 35),
        ({"power": 2, "radiating_area_in2": 10}, 25),
        ({"power": 2, "transformer_case": "FB"}, 10),
        ({"power": 2, "weight_lb": 1}, 23),
        ({"input_power": 20, "weight_lb": 2}, 42 / 2**0.6766),
    ],
)
def test_hot_spot_estimates(cells, rise):
    part = rated("transformer/power", temp=40, **cells)
    assert part.fpmh == pytest.approx(rated("transformer/power", temp=40 + 1.1 * rise).fpmh)
    assert not part.notes


def test_textured_poly_eeprom_by_hand():
    """At 64000 bits and 30 °C both B factors are 1, so lambda_cyc = (A1 + A2 / pi_q) pi_ecc 10000 / life."""
    cells = {"bits": 64_000, "tj": 30, "write_cycles": 350_000, "ecc": "hamming", "design_life": 20_000}
    part = rated("ic/memory style=eeprom eeprom_cell=textured_poly", **cells)
    assert part.factors["lambda_cyc"] == pytest.approx((0.30 + 1.1 / 10) * 0.72 / 2)
    assert len(part.notes["doubt"]) == 2


def test_hand_soldered_holes():
    part = rated("board/plated_through style=discrete_wiring", holes=100, hand_soldered_holes=10, quality="MIL-SPEC")
    assert part.fpmh == pytest.approx(0.00011 * (100 + 10 * 14))
