"""Values, ratings, pins and sizes from a line's text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relcli.bom.recognition.clues import SOURCES
from relcli.parts.origin import Origin
from relcli.parts.quantities import parse_quantity
from relcli.parts.vocabulary import types_by_category
from tests.bom.recognised import recognised, recognised_lines
from tests.support import write


def test_decimal_commas_stay_on_separate_lines(cli):
    write("bom.csv", 'ref,value\nC1,"0,001uF"\nC2,"0,1uF"\n')
    first, second = cli("predict", "bom.csv", "--format", "json").json["parts"]
    # MIL-HDBK-217F section 10.1: pi_c is the microfarads to the power of 0.09.
    assert [part["factors"]["pi_c"] for part in (first, second)] == pytest.approx([0.001**0.09, 0.1**0.09])


@pytest.mark.parametrize(
    ("ref", "value", "expected"),
    [
        ("C1", "0,001uF", {"capacitance": 1e-9}),
        ("C1", "10uF/16V", {"capacitance": 1e-5, "rated_voltage": 16}),
        ("C1", "10uF/", {"capacitance": 1e-5, "rated_voltage": None}),
        ("C1", "4.7 µF X7R", {"capacitance": 4.7e-6, "dielectric": "X7R", "type": "ceramic"}),
        ("R1", "1meg", {"resistance": 1e6}),
        ("C1", "capacitor 0603", {"capacitance": None, "type": "ceramic"}),
        ("C1", "22u/63V", {"capacitance": 2.2e-5, "rated_voltage": 63}),
        ("C1", "10uF-16V", {"capacitance": 1e-5, "rated_voltage": 16}),
        ("C1", "1n NPO 2kV", {"capacitance": 1e-9, "dielectric": "C0G", "rated_voltage": 2000}),
        ("C1", "10u/6V3", {"capacitance": 1e-5, "rated_voltage": 6.3}),
        ("C1", "152 nF 50V", {"capacitance": 1.52e-7}),
        ("C1", "u1", {"capacitance": 1e-7}),
        ("R1", "10mR 2.5W", {"resistance": 0.01, "rated_power": 2.5}),
        ("R1", "680,1W", {"rated_power": None}),
        ("C1", "473", {"capacitance": 4.7e-8}),
        ("C1", "1e-7", {"capacitance": 1e-7}),
        ("C1", "100nF 25V 0603电容", {"capacitance": 1e-7, "rated_voltage": 25}),
        ("R1", "100", {"resistance": 100}),
        ("R1", "0", {"resistance": 0}),
        ("R1", "R010", {"resistance": 0.01}),
        ("R1", "5m", {"resistance": 0.005}),
        ("R1", "4k7 1% 1/4W", {"resistance": 4700, "rated_power": 0.25}),
        ("R1", "1/8W 220R", {"resistance": 220, "rated_power": 0.125}),
        ("R1", "0603", {"resistance": None, "chip_size": "0603", "rated_power": None}),
        ("RV1", "B10k", {"resistance": 10_000}),
        ("L1", "4u7", {"inductance": 4.7e-6}),
        ("FB1", "600R@100MHz", {"type": "ferrite", "inductance": None}),
        ("Y1", "32,768kHz", {"frequency": 32_768}),
        ("Y1", "16000000", {"frequency": 16e6}),
        ("Y1", "Q12MHz/20pF", {"frequency": 12e6}),
    ],
)
def test_a_value(ref, value, expected):
    line = recognised(ref=ref, value=value)
    assert {name: line[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("category", "value"),
    [("capacitor", "22"), ("capacitor", "0.1"), ("capacitor", "4,700uF"), ("capacitor", "1N4148"), ("crystal", "16")],
)
def test_an_unclear_value_is_reported_and_not_guessed(category, value):
    line = recognised(category=category, value=value)
    assert line["capacitance"] is line["frequency"] is None
    assert f"value '{value}' gives no" in line.warnings[0]


def test_farads_are_for_supercapacitors_only():
    assert recognised(category="capacitor", type="supercapacitor", value="10F")["capacitance"] == 10
    assert recognised(category="capacitor", type="ceramic", value="10F")["capacitance"] is None


@given(st.integers(1, 99_999), st.integers(0, 3), st.sampled_from(["pF", "nF", "uF", "n", " µF"]))
def test_the_quick_way_agrees_with_the_parser(digits, places, suffix):
    text = f"{digits / 10**places:g}{suffix}"
    line = recognised(category="capacitor", value=text)
    assert line["capacitance"] == pytest.approx(parse_quantity(text, "F"), rel=1e-9, abs=0)


# Each number with the figures that stand beside it in a public BOM.
@pytest.mark.parametrize(
    ("number", "farads", "volts", "dielectric"),
    [
        ("GRM1555C1H330JA01D", 33e-12, 50, "C0G"),
        ("GRM32EC70J107ME15L", 100e-6, 6.3, "X7S"),
        ("CL21B103KAANNNC", 10e-9, 25, "X7R"),
        ("C1005X7S1A105K050BC", 1e-6, 10, "X7S"),
        ("C0603C220J1GACTU", 22e-12, 100, "C0G"),
        ("04023A100JAT2A", 10e-12, 25, "C0G"),
        ("CC0402CRNPO9BNR50", 0.5e-12, 50, "C0G"),
        ("VJ0805Y104KXXCW1BC", 100e-9, 25, "X7R"),
        ("TMK316AB7106KL-T", 10e-6, 25, "X7R"),
        ("TPSR106K006R1000", 10e-6, 6.3, None),
        ("T491C106K035AT", 10e-6, 35, None),
        ("298D226X0010M2T", 22e-6, 10, None),
        ("EEE-FK1E471P", 470e-6, 25, None),
        ("EEE-HA1H470XP", 47e-6, 50, None),
        ("UUA1H101MNL1GS", 100e-6, 50, None),
        ("EKYB630ELL102ML25S", 1000e-6, 63, None),
    ],
)
def test_a_capacitor_number(number, farads, volts, dielectric):
    line = recognised(mpn=number)
    assert (line["capacitance"], line["rated_voltage"], line["dielectric"]) == (farads, volts, dielectric)


@pytest.mark.parametrize(
    ("number", "ohms", "size"),
    [
        ("RC0402FR-07121RL", 121, "0402"),
        ("RC0805FR-075K1L", 5100, "0805"),
        ("RC1005F49R9CS", 49.9, "0402"),
        ("CRCW080510K0FKEA", 10_000, "0805"),
        ("CRCW08050000Z0EA", 0, "0805"),
        ("ERJ-2RKF2201X", 2200, "0402"),
        ("ERJ-3GEYJ270V", 27, "0603"),
        ("RMCF0402FT2K20", 2200, "0402"),
        ("RK73H1JTTD4R70F", 4.7, "0603"),
        ("MCR006YRTF49R9", 49.9, "0201"),
        ("CR0805-FX-3302ELF", 33_000, "0805"),
        ("0603WAF4702T5E", 47_000, "0603"),
    ],
)
def test_a_resistor_number(number, ohms, size):
    line = recognised(mpn=number)
    assert (line.kind, line["resistance"]) == ("resistor/film", ohms)
    assert line["chip_size"] == size


def test_a_value_that_disagrees_with_the_part_number_wins_and_is_reported():
    line = recognised(value="1k", mpn="RC0402FR-0710KL")
    assert (line["resistance"], line.origin("resistance")) == (1000, Origin.CELL)
    assert "value '1k' disagrees with its Yageo RC part number: 10 kohm" in line.warnings[0]


def test_a_description_that_disagrees_with_the_part_number_loses_and_is_reported():
    line = recognised(description="CAP CER 1UF 100V", mpn="GRM188R71H104KA93D")
    assert (line["capacitance"], line["rated_voltage"]) == (1e-7, 50)
    assert "'1UF' disagrees" in line.notes["doubt"]
    assert "'100V' disagrees" in line.notes["doubt"]


def test_a_part_that_is_better_than_the_value_asks_is_only_remarked():
    line = recognised(value="100nF 16V", mpn="GRM188R71H104KA93D")
    assert (line["rated_voltage"], list(line.notes), line.warnings) == (16, ["remark"], ())


def test_only_the_first_doubts_become_warnings():
    warnings = recognised_lines([{"category": "capacitor", "value": f"{n}"} for n in range(10, 30)])[0].warnings
    assert (len(warnings), warnings[-1]) == (6, "15 more lines are in doubt; each has a note.")


def test_a_rating_that_goes_by_the_chip_size_is_an_assumption(cli):
    write("bom.csv", "ref,mpn,description\nR1,RC0201FR-071KL,\nR2,RC0402FR-071KL,1k 0.2W\n")
    by_size, written = cli("predict", "bom.csv", "--format", "json").json["parts"]
    assert by_size["assumed"]["rated_power"] == 0.05
    assert "rated_power" not in written["assumed"]
    # MIL-HDBK-217F section 9.1: pi_p is the watts dissipated, here half the rating, to the power of 0.39.
    assert [part["factors"]["pi_p"] for part in (by_size, written)] == pytest.approx([0.025**0.39, 0.1**0.39])


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"description": "MOSFET P-CH -30V -4.3A 1.4W, Vgs=10V"}, {"rated_voltage": 30, "rated_current": 4.3}),
        ({"description": "Schottky 40V 550mV@3A"}, {"rated_voltage": 40, "rated_current": None}),
        ({"description": "DIODE ZENER 5.1V 500MW"}, {"rated_voltage": None, "rated_power": 0.5}),
        ({"description": "RELAY GEN PURPOSE SPDT 10A 12V"}, {"rated_voltage": None, "contact_form": "SPDT"}),
        ({"description": "XH-4A connector"}, {"rated_current": None}),
        ({"description": "IC FLASH 8MBIT 8SOIC"}, {"bits": 8 * 2**20, "style": "flash", "pins": 8}),
        ({"description": "DDR3 SDRAM 256M x 16, FBGA-96"}, {"bits": 2**32, "style": "dram", "pins": 96}),
        ({"description": "IC MCU 8BIT 32KB FLASH 32TQFP"}, {"bits": 8, "style": None, "pins": 32}),
        ({"description": "IC ADC 12BIT 8SOIC"}, {"bits": None, "gates": None, "transistors": None}),
        ({"description": "半固定 TSR-3362W 10KΩ"}, {"type": "variable", "resistance": 10_000, "rated_power": None}),
        ({"description": "Trimmer 3362W"}, {"rated_power": None}),
        ({"description": "Res 6.8K Ohm 63/100W"}, {"rated_power": 0.63}),
        ({"description": "フィルムコンデンサー 4.7μF250V"}, {"capacitance": 4.7e-6, "rated_voltage": 250}),
        ({"description": "Diode, Vf 1.1V, 5uA leakage"}, {"rated_voltage": None, "rated_current": None}),
        ({"description": "MOSFET N-CH 4.5V drive"}, {"rated_voltage": None}),
        ({"description": "0.1A Ic, 45V Vce, NPN Transistor"}, {"type": "bjt", "rated_voltage": 45}),
        ({"description": "EEPROM 64-byte page, 256Kbit"}, {"bits": 2**18}),
        ({"description": "DDR3 SDRAM 1600Mb/s 32M x 16 x 8 banks"}, {"bits": 2**32}),
        ({"description": "Cortex-M4 MCU, 16-bit ADC"}, {"bits": None}),
        ({"description": "F-RAM 64Kb"}, {"style": "fram", "bits": 2**16}),
        ({"mpn": "MR25H40CDF"}, {"style": "mram"}),
        ({"mpn": "FM24C02"}, {"style": "eeprom"}),
        ({"mpn": "MT41K256M16TW"}, {"style": "dram", "bits": 256 * 2**20 * 16}),
        ({"mpn": "LM358", "package": "SOIC-150"}, {"pins": None}),
        ({"mpn": "AP2112", "package": "DFN2020-6"}, {"pins": 6}),
        ({"description": "Modular jack 1x1 RJ45"}, {"pins": 8}),
        ({"mpn": "STM32F405RGT6"}, {"bits": 32, "pins": 64, "technology": "mos"}),
        ({"mpn": "SN74LS00N"}, {"technology": "bipolar", "style": "lsttl"}),
        ({"mpn": "LM358", "package": "SOIC127P600X175-8N"}, {"pins": 8}),
        ({"mpn": "AMS1117", "package": "SOT-223"}, {"pins": 3}),
        ({"package": "PinHeader_2x05_P2.54mm_Vertical"}, {"pins": 10}),
        ({"mpn": "JANTX2N2222A"}, {"type": "bjt", "quality": "JANTX"}),
        ({"mpn": "RNC55H1002FS"}, {"type": "film", "style": "RNC"}),
        ({"mpn": "CWR11KH106KB"}, {"type": "tantalum", "style": "CWR"}),
    ],
)
def test_other_columns(cells, expected):
    line = recognised(**cells)
    assert {name: line[name] for name in expected} == expected


PIECES = ["10", "0", "4,7", ".5", "1/0", "1e9", "k", "uF", "R", "V", "W", "MHz", "x", "bit", " ", "/", "-", "@", "电容"]
PIECES += ["GRM188R71H", "RC0603FR-07", "SOT-23", "memory", "resistor", "cap", "٣", "²", "\0", "\n", "Ω", ":", "JAN"]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


@given(st.lists(st.dictionaries(st.sampled_from([*SOURCES, "ref"]), TEXTS), min_size=6, max_size=6))
def test_any_text_gives_a_kind_of_the_vocabulary(records):
    stated = [record | {"category": "capacitor"} for record in records[:2]]
    for line in recognised_lines([*records, *stated]):
        assert line["type"] in (None, *types_by_category().get(line["category"], ()))
