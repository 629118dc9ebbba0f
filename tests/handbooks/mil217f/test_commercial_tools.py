"""Part rates from Isograph and Relex, in Chungnam National University's 2004 report (tables 2, 3, 7 and 8).

The report gives few of the inputs. The rest are inferred: round settings for the "strong" rows, and one input chosen to
suit for each of the "fitted" ones.
"""

import pytest

from relcli.handbooks.mil217f.part_stress import PartStress
from tests.support import RatedPart

CHIP = {"category": "resistor", "style": "RM", "rated_power": 0.125}
NETWORK = {"category": "resistor", "style": "RZ"}
CAPACITOR = {"category": "capacitor", "stress": 0.1}
TANTALUM = CAPACITOR | {"style": "CWR", "ohms_per_volt": 0}
EDGE = {"category": "connector", "type": "card_edge", "quality": "MIL-SPEC"}
SOCKET = {"category": "connector", "type": "socket"}
BOARD = {"category": "board", "type": "plated_through", "circuit_planes": 2}

ISOGRAPH_STRONG = [
    (NETWORK | {"resistance": "10k", "voltage": 5}, 0.001836308),
    (NETWORK | {"resistance": "1k", "voltage": 5}, 0.004507601),
    (NETWORK | {"resistance": "100k", "voltage": 5}, 0.000748076),
    (CHIP | {"resistance": "10k", "voltage": 5}, 0.002595429),
    (CHIP | {"resistance": "1k", "voltage": 5}, 0.007766039),
    (CHIP | {"resistance": "1k", "voltage": 24, "rated_power": 1}, 0.039920125),
    (CHIP | {"resistance": "100k", "voltage": 5}, 0.001036598),
    (CHIP | {"power": 0.0053, "rated_power": 0.1}, 0.003607822),
    (CHIP | {"power": 0.0017}, 0.00221733),
    (CHIP | {"power": 0.0007}, 0.001554969),
    (CHIP | {"power": 0.0004}, 0.001246781),
    (CHIP | {"resistance": 0.007, "current": 1, "rated_power": 1}, 0.003822878),
    ({"category": "resistor", "type": "thermistor", "power": 0.5}, 0.014499462),
    (CAPACITOR | {"style": "CDR", "capacitance": "0.1uF"}, 0.016331561),
    (CAPACITOR | {"style": "CDR", "capacitance": "0.01uF", "stress": 0}, 0.01321362),
    (TANTALUM | {"capacitance": "10uF"}, 0.002802079),
    (TANTALUM | {"capacitance": "47uF"}, 0.004000028),
    (TANTALUM | {"capacitance": "100uF", "stress": 0.3}, 0.004758686),
    ({"category": "inductor", "temp_rise": 10}, 0.000104826),
    ({"category": "crystal", "frequency": "20MHz"}, 0.054375034),
    ({"category": "connector", "type": "circular", "quality": "MIL-SPEC"}, 0.001000005),
]
ISOGRAPH_FITTED = [
    (CHIP | {"power": 0.00136}, 0.002026458),
    (CHIP | {"power": 0}, 0),
    (EDGE | {"contact_gauge": 22, "current": 0.6}, 0.040281929),
    (EDGE | {"contact_gauge": 22, "current": 0.6, "mated_pair": "no"}, 0.020140965),
    ({"category": "switch", "type": "reed", "stress": 0.08}, 0.0020201),
]
RELEX_STRONG = [
    (CAPACITOR | {"style": "CK", "capacitance": "0.1uF"}, 0.015535),
    (CAPACITOR | {"style": "CK", "capacitance": "0.001uF"}, 0.010264),
    (CAPACITOR | {"style": "CU", "capacitance": "10uF"}, 0.003917),
    (SOCKET | {"pins": 64}, 0.004971),
    (SOCKET | {"pins": 34}, 0.003148),
    ({"category": "board", "type": "surface_mount"}, 0.002540),
]
RELAY = {"category": "relay", "style": "medium_power_solenoid", "rated_temp": 125, "stress": 0.1}
RELEX_FITTED = [
    (NETWORK | {"power": 0.005, "quality": "non-ER"}, 0.001049),
    (NETWORK | {"power": 0.01, "quality": "non-ER"}, 0.001374),
    (NETWORK | {"power": 0.003, "quality": "non-ER"}, 0.000859),
    (NETWORK | {"power": 0.002, "quality": "non-ER"}, 0.000733),
    (NETWORK | {"power": 0.125, "quality": "non-ER"}, 0.003679),
    (RELAY, 0.047737),
    (EDGE, 0.051944),
    (BOARD | {"holes": 686}, 0.023324),
    (BOARD | {"holes": 304}, 0.010336),
]


@pytest.mark.parametrize(("cells", "published"), ISOGRAPH_STRONG + ISOGRAPH_FITTED)
def test_isograph(cells, published):
    assert RatedPart(PartStress(), temp=25, **cells).fpmh == pytest.approx(published, rel=2.5e-5)


@pytest.mark.parametrize(("cells", "published"), RELEX_STRONG + RELEX_FITTED)
def test_relex_to_its_printed_digits(cells, published):
    assert round(RatedPart(PartStress(), temp=40, **cells).fpmh, 6) == published
