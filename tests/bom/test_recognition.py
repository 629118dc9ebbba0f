"""Category and type from a line's text. The expected kinds are model-labelled."""

import pytest

from relcli.bom.recognition.clues import MAX_TEXT_LENGTH, SOURCES
from tests.bom.recognised import recognised


@pytest.mark.parametrize(
    ("description", "kind"),
    [
        ("CAP CER 0.1UF 25V X7R 0402", "capacitor/ceramic"),
        ("CAP ALUM POLY 100UF 20% 16V SMD", "capacitor/aluminum"),
        ("RES ARRAY 4 RES 10K OHM 1206", "resistor/network"),
        ("CERAMIC RES 16.0000MHZ 15PF SMD", "crystal/resonator"),
        ("TRANS NPN 40V 0.2A SOT23-3", "transistor/bjt"),
        ("IC OPAMP JFET 3MHZ 8DIP", "ic/linear"),
        ("IC MCU 8BIT 32KB FLASH 32TQFP", "ic/microprocessor"),
        ("IC GATE DRVR HALF-BRIDGE 8SOIC", "ic/linear"),
        ("CONN IC DIP SOCKET 8POS TIN", "connector/socket"),
        ("OPTOISOLATOR 5KV TRANSISTOR 4SMD", "opto/optocoupler"),
        ("Schottky Diodes & Rectifiers 40V 3A", "diode/schottky"),
        ("16 channel LED driver", "ic/linear"),
        ("12-bit DAC with EEPROM", "ic/linear"),
        ("Power inductor, ferrite core, 10uH", "inductor/power"),
        ("Dual N-Channel MOSFET gate driver", "ic/linear"),
        ("CC1101 wireless module", "module"),
        ("Battery holder, CR2032", "connector"),
        ("HEX STANDOFF M3 BRASS", "mechanical"),
        ("Heat sink TO-220", "mechanical"),
        ("Printed circuit board, 4 layers", "mechanical"),
        ("전해 커패시터 470uF 25V", "capacitor/aluminum"),
        ("제너다이오드 5.1V", "diode/zener"),
        ("贴片磁珠 600Ω@100MHz", "inductor/ferrite"),
        ("开关二极管 75V", "diode/switching"),
        ("电机接口", "connector"),
        ("積層セラミックコンデンサ 0.1μF", "capacitor/ceramic"),
        ("マイクロコントローラ", "ic/microprocessor"),
        ("ｶｰﾎﾞﾝ抵抗 １０ｋΩ", "resistor"),
        ("Metallschichtwiderstand 4,7 kOhm", "resistor/film"),
        ("Leistungsrelais", "relay"),
        ("Condensateur électrolytique 47µF", "capacitor/aluminum"),
    ],
)
def test_a_description_alone(description, kind):
    line = recognised(description=description)
    assert (line.kind, line.notes) == (kind, {})


@pytest.mark.parametrize(
    ("number", "kind"),
    [
        ("1N4007", "diode/rectifier"),
        ("1N4733A", "diode/zener"),
        ("BAT54J,115", "diode/schottky"),
        ("SMBJ24CA", "diode/tvs"),
        ("2N3906", "transistor/bjt"),
        ("IRF540N", "transistor/mosfet"),
        ("4N35", "opto/optocoupler"),
        ("BT136-600", "thyristor/triac"),
        ("LM317T", "ic/linear"),
        ("SN74HC595DR", "ic/logic"),
        ("MT41K256M16TW-107", "ic/memory"),
        ("PIC16F877A-I/P", "ic/microprocessor"),
        ("ICE40HX8K-CT256", "ic/fpga"),
        ("ESP32-C3", "ic/microprocessor"),
        ("ESP32-C3-WROOM-02", "module"),
        ("G5LE-14 DC12", "relay/mechanical"),
        ("BC 547B", "transistor/bjt"),
        ("74 HC 595", "ic/logic"),
        ("MCU80P06Y", "transistor/mosfet"),
        ("GY-521 MPU-6050", "module"),
        ("B4B-XH-A", "connector"),
    ],
)
@pytest.mark.parametrize("column", ["mpn", "value"])
def test_a_family_of_part_numbers(column, number, kind):
    assert recognised(**{column: number}).kind == kind


@pytest.mark.parametrize(
    ("cells", "kind"),
    [
        ({"ref": "C1", "value": "10u", "package": "Capacitor_THT:CP_Radial_D5.0mm_P2.00mm"}, "capacitor/aluminum"),
        ({"ref": "C1", "value": "10u", "package": "CP_EIA-3216-18_Kemet-A"}, "capacitor/tantalum"),
        ({"ref": "C1", "value": "10u", "symbol": "Device:CP", "package": "1206"}, "capacitor/tantalum"),
        ({"ref": "C1", "value": "100n", "package": "CAPC1608X90N"}, "capacitor/ceramic"),
        ({"ref": "R1", "value": "100", "symbol": "R-EU_R0805"}, "resistor/film"),
        ({"ref": "J1", "value": "LED", "package": "PinHeader_1x02_P2.54mm_Vertical"}, "connector"),
        ({"ref": "J1", "value": "A4988", "package": "PinSocket_1x08_P2.54mm_Vertical"}, "connector"),
        ({"ref": "JP1", "symbol": "Conn_01x02", "package": "Jumper:SolderJumper-2_P1.3mm_Open"}, "mechanical"),
        ({"ref": "D1", "value": "5V1", "package": "D_SOD-123"}, "diode/zener"),
        ({"ref": "D1", "value": "SMAJ15A", "description": "Zener diode"}, "diode/tvs"),
        ({"ref": "D1", "symbol": "DIODE_ZENERSOT323"}, "diode/zener"),
        ({"ref": "R1", "mpn": "61300411121", "description": "Resistor"}, "resistor"),
        ({"ref": "FB1", "value": "600R", "package": "0603"}, "inductor/ferrite"),
        ({"ref": "Y1", "value": "8M"}, "crystal"),
        ({"ref": "Rload", "value": "10 kOhm", "description": "Holds the FPGA in reset"}, "resistor"),
        ({"ref": "U1", "supplier_pn": "595-TL072CDR"}, "ic/linear"),
        ({"ref": "U1", "value": "555"}, "ic/linear"),
    ],
)
def test_cells_together(cells, kind):
    line = recognised(**cells)
    assert (line.kind, line.notes) == (kind, {})


@pytest.mark.parametrize(
    ("cells", "kind"),
    [
        ({"ref": "U1", "symbol": "Regulator_Linear:QZ9000"}, "ic/linear"),
        ({"ref": "U1", "symbol": "Potentiometer_Digital:QZ9000"}, "ic/linear"),
        ({"ref": "U1", "symbol": "Memory_Flash:QZ9000", "package": "SOIC-8"}, "ic/memory"),
        ({"ref": "U1", "value": "QZ9000", "package": "Display_7Segment:QZ9000"}, "opto/display"),
        ({"ref": "U1", "value": "QZ9000", "package": "RF_GPS:QZ9000"}, "module"),
        ({"ref": "D1", "value": "1N4007", "package": "LED_THT:Round_5mm"}, "diode/rectifier"),
        ({"ref": "TP1", "symbol": "Connector:TestPoint"}, "mechanical"),
        ({"ref": "J1", "package": "DSUB-9_Male_Vertical_MountingHoles"}, "connector"),
        ({"ref": "U1", "value": "QZ9000", "package": "Package_SO:Diodes_SO-8EP"}, "ic"),
    ],
)
def test_the_names_in_a_library(cells, kind):
    assert recognised(**cells).kind == kind


@pytest.mark.parametrize(
    ("ref", "description", "package", "kind"),
    [
        ("U1", "Power switch, 2 A", "SOT-23-5", "ic/linear"),
        ("U1", "Capacitor balancer, SOIC-8", "", "ic"),
        ("U1", "DC/DC converter", "QFN-16", "ic/linear"),
        ("U1", "DC/DC converter", "SIP-4", "module"),
        ("U1", "DIP switch", "DIP-16", "switch/dip"),
        ("U1", "IC socket", "DIP-8", "connector/socket"),
        ("U1", "Optocoupler, Schmitt trigger output", "SOIC-8", "opto/optocoupler"),
        ("Q1", "", "SOIC-8", "transistor"),
        ("D1", "", "SOIC-16", "ic"),
        ("D1", "LM4040, drawn as a diode", "SOT-23", "ic/linear"),
    ],
)
def test_a_part_in_an_ics_package(ref, description, package, kind):
    cells = {"ref": ref, "description": description, "package": package}
    assert recognised(**{column: text for column, text in cells.items() if text}).kind == kind


@pytest.mark.parametrize(
    ("description", "kind"),
    [
        ("Heat sink for LM317T", "mechanical"),
        ("Regulator for STM32F103C8T6", "ic/linear"),
        ("Replacement for LM317T", "ic/linear"),
        ("48 MHz, 64 kB flash, 8 kB SRAM", "ic/microprocessor"),
        ("Microprocessor supervisory circuit", "ic/linear"),
        ("NPN phototransistor", "opto/phototransistor"),
    ],
)
def test_a_description_that_names_two_parts(description, kind):
    assert recognised(description=description).kind == kind


def test_an_x_stands_for_any_digit_of_a_family_but_gives_no_figure():
    line = recognised(value="93LCxxB")
    assert (line.kind, line["bits"]) == ("ic/memory", None)
    assert recognised(value="4x16").kind == ""


@pytest.mark.parametrize(
    ("cells", "column", "figure"),
    [
        ({"ref": "U1", "package": "TSOP-II-44"}, "pins", 44),
        ({"ref": "U1", "package": "Texas_S-PVQFN-N16"}, "pins", 16),
        ({"ref": "U1", "package": "Xilinx_FGG484"}, "pins", 484),
        ({"ref": "J1", "description": "Socket for ATmega328P"}, "pins", None),
        ({"ref": "J1", "package": "BNC_364A2x95"}, "pins", None),
        ({"description": "8-Mbit SPI flash memory"}, "bits", 8 * 2**20),
        ({"description": "SRAM, 1024k x 16"}, "bits", 16 * 2**20),
        ({"description": "EPROM 64 KiBit"}, "bits", 64 * 2**10),
        ({"description": "Triac, 16A, 50mA Igt"}, "rated_current", 16),
    ],
)
def test_figures_as_libraries_write_them(cells, column, figure):
    assert recognised(**cells)[column] == figure


@pytest.mark.parametrize(
    ("cells", "category"),
    [
        ({"ref": "R5", "value": "100nF"}, "capacitor"),
        ({"ref": "C3", "value": "10k"}, "resistor"),
        ({"ref": "Q1", "description": "Crystal"}, "crystal"),
        ({"ref": "U10", "value": "BAT54C"}, "diode"),
        ({"ref": "J2", "mpn": "RC0603FR-070RL"}, "resistor"),
        ({"ref": "D3", "package": "LED_0603"}, "opto"),
    ],
)
def test_the_designator_loses_to_any_other_cell(cells, category):
    assert recognised(**cells)["category"] == category


def test_evidence_names_each_cell_that_spoke():
    line = recognised(ref="C1", description="CAP CER", mpn="GRM188R71H104KA93D")
    assert line.evidence("category") == "Murata GRM part number; description 'CAP CER'; designator 'C'"
    assert line.evidence("rated_voltage") == "Murata GRM part number"


def test_a_designator_alone_is_a_weak_guess():
    line = recognised(ref="Q4", value="XQ-77")
    assert line.kind == "transistor"
    assert "designator 'Q' alone" in line.notes["weak_guess"]


def test_a_line_is_not_left_out_in_silence_if_it_names_a_part():
    line = recognised(description="LED, 5 mm, standoff 3 mm")
    assert "suggests opto" in line.notes["weak_guess"]


def test_an_ic_of_no_known_type_is_a_weak_guess():
    line = recognised(ref="U4", value="QZ9000", package="SOIC-8")
    assert (line.kind, line["pins"]) == ("ic", 8)
    assert "type of IC" in line.notes["weak_guess"]


def test_a_guess_does_not_matter_beside_a_given_rate():
    assert recognised(ref="Q4", value="XQ-77", fit=3).notes == {}


@pytest.mark.parametrize("cells", [{"ref": "X1", "value": "QZ9000"}, {"ref": "T1"}, {"description": "see drawing"}])
def test_too_little_leaves_the_category_blank(cells):
    assert recognised(**cells).kind == ""


def test_a_u_alone_makes_no_ic_of_a_part_with_a_footprint_of_its_own():
    assert recognised(ref="U4", value="QZ9000").kind == "ic"
    line = recognised(ref="U4", value="QZ9000", package="QZ9000")
    assert (line.kind, "only its designator" in line.notes["doubt"]) == ("", True)


def test_a_tie_leaves_the_category_blank_and_says_why():
    line = recognised(mpn="1N4148W", value="2N3904")
    assert line.kind == ""
    assert "diode" in line.notes["doubt"]
    assert "transistor" in line.notes["doubt"]


def test_a_stated_category_limits_the_type():
    assert recognised(category="diode", description="Schottky for the MOSFET").kind == "diode/schottky"
    assert recognised(category="module", mpn="STM32F103C8T6").kind == "module"


def test_a_type_implies_its_category():
    assert recognised(type="zener").kind == "diode/zener"
    assert recognised(type="film", ref="C7").kind == "capacitor/film"
    assert "resistor or a capacitor" in recognised(type="film").notes["doubt"]


def test_a_type_that_the_text_contradicts_implies_nothing():
    line = recognised(type="ceramic", description="Ceramic resonator 8 MHz")
    assert line["category"] is None
    assert "not a type of crystal" in line.notes["doubt"]


def test_a_type_of_another_category_leaves_the_line_unrated():
    assert "'zener' is not a type of capacitor" in recognised(category="capacitor", type="zener").notes["unrated"]


def test_a_category_that_the_part_number_contradicts_is_reported():
    line = recognised(category="resistor", mpn="GRM188R71H104KA93D")
    assert line["category"] == "resistor"
    assert "says capacitor" in line.warnings[0]


def test_a_stated_line_still_gives_what_its_text_says():
    line = recognised(category="resistor", type="film", description="part 17, 10 kOhm, 0.5 W")
    assert (line["resistance"], line["rated_power"]) == (10_000, 0.5)
    assert recognised(category="ic", type="memory", mpn="24LC256-I/SN")["bits"] == 256 * 1024


@pytest.mark.parametrize("unit", ["1", "1.", "1,", "a", "A-", "1 ", "(", "1k/", "电", "with ", "SOT-", "1x"])
@pytest.mark.parametrize("stated", [{}, {"category": "capacitor"}])
def test_a_huge_cell_is_read_only_as_far_as_the_limit(unit, stated):
    text = unit * 200_000 + " Schottky diode"
    line = recognised(**dict.fromkeys(SOURCES, text), ref=text[:5000], **stated)
    assert line["type"] != "schottky"
    assert all(len(note) < 2 * MAX_TEXT_LENGTH for note in line.notes.values())
