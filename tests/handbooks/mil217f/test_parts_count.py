"""Appendix A, and its rates as a check on the stress models in all 14 environments."""

import csv

import numpy as np
import pytest

from relcli.files.shipped import data_table
from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.mil217f.parts_count import PartsCount
from relcli.handbooks.rating import rate_table
from relcli.parts.records import table_from_records
from relcli.parts.vocabulary import environment_ambients
from tests.support import SHARED, RatedPart, needs_shared

AMBIENTS = environment_ambients()
ROWS = [*data_table("217f/count_microcircuits").rows, *data_table("217f/count_parts").rows]

# How a user describes the part of each row, where its key alone doesn't, with the appendix's own assumptions.
DESCRIBED = {
    "diode/pin": {"type": "pin", "rated_power": 1000},
    "diode/varactor": {"type": "varactor", "varactor_use": "multiplier"},
    "transistor/power_bjt": {"type": "bjt", "application": "power"},
    "transistor/power_gaas_fet": {"type": "gaas_fet", "output_power": 1},
    "opto/photodiode": {"type": "phototransistor"},
    "opto/gaas": {"type": "laser_diode", "style": "gaas"},
    "opto/ingaas": {"type": "laser_diode", "style": "ingaas"},
    "resistor/RM": {"style": "RM", "rated_power": 1},
    "motor/synchro": {"type": "synchro", "temp_rise": 0},
    "motor/resolver": {"type": "resolver", "temp_rise": 0},
    "relay/general": {},
    "relay/sensitive": {"style": "sensitive_balanced_armature"},
    "relay/dry_reed": {"style": "dry_circuit_dry_reed"},
    "relay/thermal_delay": {"style": "thermal_delay_bimetal"},
    "relay/latching": {"style": "latching_balanced_armature"},
    "relay/contactor": {"style": "contactor_solenoid"},
    "connector/coaxial": {"type": "coaxial", "temp_rise": 0},
    "meter/panel_dc": {"supply_type": "dc"},
    "meter/panel_ac": {"supply_type": "ac"},
    "lamp/dc": {"supply_type": "dc"},
    "lamp/ac": {"supply_type": "ac"},
}
# The printed cells that are more than 5 % from the handbook's own model.
ODD_CELLS = {
    "GaAs MMIC, 1-100 elements": ["GM", "NS"],
    "GaAs digital, 1-1000 elements": ["AUC", "AUF"],
    "GaAs digital, 1001-10000 elements": ["AUC", "AUF"],
    "Transistor, NPN/PNP, below 200 MHz": ["NS"],
    "RF bipolar transistor, low noise": ["AUC"],
    "Laser diode, GaAs/AlGaAs": ["AUF"],
    "Laser diode, InGaAs/InGaAsP": ["ARW"],
    "Incandescent lamp, AC": ["CL"],
}


def microcircuit(row):
    technology, _, kind = row["class"].rpartition("_")
    cells = {"category": "ic", "package_class": "hermetic"}
    if technology == "gaas":
        return cells | {"type": row["class"], "transistors": row["up_to"]}
    cells["technology"] = technology or "mos"
    if size := {"logic": "gates", "pla": "gates", "linear": "transistors", "microprocessor": "bits"}.get(kind):
        return cells | {"type": kind, size: row["up_to"]}
    return cells | {"type": "memory", "style": kind, "bits": row["up_to"]}


def line(row, environment):
    conditions = {"environment": environment, "pi_q": 1}
    if "class" in row:
        return microcircuit(row) | conditions
    key = row["serves"].split()[0]
    category, name = key.split("/")
    if row["section"] == "6.13":
        conditions["tj"] = min(AMBIENTS[environment] + 20, 75)
    if row["section"] == "16.2" and environment in ("MF", "ML", "CL"):
        conditions["temp_swing"] = 0
    column = "style" if category in ("resistor", "capacitor", "meter") else "type"
    return {"category": category, **DESCRIBED.get(key, {column: name}), **conditions}


def rates_by(method):
    table = table_from_records([line(row, environment) for row in ROWS for environment in AMBIENTS])
    return rate_table(table, method).fit_each.reshape(len(ROWS), len(AMBIENTS)) / 1000


def tabulated(row):
    return np.array([float(row[environment].replace("NA", "nan")) for environment in AMBIENTS])


def test_every_row_is_reached_in_every_environment():
    assert len(ROWS) == 209
    assert rates_by(PartsCount()) == pytest.approx(np.array([tabulated(row) for row in ROWS]), nan_ok=True)


def test_the_stress_models_give_every_row_at_the_appendix_defaults():
    misses = {}
    for row, modelled in zip(ROWS, rates_by(PartStress()), strict=True):
        assert tabulated(row) == pytest.approx(modelled, rel=0.125, nan_ok=True), row["part"]
        if (odd := abs(tabulated(row) / modelled - 1) > 0.05).any():
            misses[row["part"]] = np.array(list(AMBIENTS))[odd].tolist()
    assert misses == ODD_CELLS


@needs_shared
def test_the_shipped_rates_are_those_transcribed():
    with (SHARED / "handbooks" / "217f-appendix-a.csv").open(encoding="utf-8") as file:
        transcribed = {row["part"]: [row[code] for code in AMBIENTS] for row in csv.DictReader(file)}
    assert {row["part"]: [row[code] for code in AMBIENTS] for row in ROWS} == transcribed


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"category": "resistor", "environment": "GF"}, 0.016 * 10),
        ({"category": "capacitor", "style": "CKR", "quality": "L"}, 0.0017 * 1.5),
        ({"category": "inductor", "quality": "R"}, 0.000032 * 0.25),
        ({"category": "relay", "quality": "M"}, 0.049 * 0.6),
        ({"category": "relay", "quality": "MIL-SPEC"}, 0.049 * 1.5),
        ({"category": "transistor", "type": "rf_bjt", "quality": "lower"}, 0.094 * 5),
        ({"category": "diode", "type": "bridge", "quality": "JAN"}, 4 * 0.0028 * 2.4),
        ({"category": "opto", "style": "photodarlington output"}, 0.027 * 8),
        ({"category": "connector", "mated_pair": "no"}, 0.050 * 2 / 2),
        ({"category": "ic", "type": "microprocessor", "bits": 64, "years_in_production": 0}, 0.19 * 10 * 2),
        ({"category": "ic", "gates": 1e6, "screening_points": 87}, 0.13 * 3),
        ({"category": "fuse", "quality": "space"}, 0.010),
    ],
)
def test_quality_and_learning(cells, expected):
    part = RatedPart(PartsCount(), **cells)
    assert part.fpmh == pytest.approx(expected)
    assert part.model.source == "MIL-HDBK-217F Appendix A"


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"category": "filter", "type": "saw"}, 2.1 * 0.5),
        ({"category": "switch", "type": "pressure"}, 2.8 * 2),
        ({"category": "connector", "type": "socket", "style": "relay", "pins": 1}, 0.037),
        ({"category": "meter", "meter_function": "other"}, 0.090 * 2.8 * 3.4),
        ({"category": "relay", "style": "polarized_meter_movement", "temp": 25, "stress": 0}, 0.0059 * 100 * 2.9),
    ],
)
def test_a_part_with_no_row_takes_its_stress_model_and_says_so(cells, expected):
    part = RatedPart(PartsCount(), **cells)
    assert part.fpmh == pytest.approx(expected)
    assert part.model.source == "MIL-HDBK-217F"
    assert "Appendix A has no row" in part.notes["remark"][0]


def test_a_doubted_cell_is_flagged_in_its_environment_only():
    assert "doubt" in RatedPart(PartsCount(), category="switch", type="toggle", environment="CL").notes
    assert not RatedPart(PartsCount(), category="switch", type="toggle").notes


def test_a_rate_given_for_217f_serves_parts_count_unless_it_has_its_own():
    assert RatedPart(PartsCount(), category="module", fit_217f=5).fit == 5
    assert RatedPart(PartsCount(), category="module", fit_217f=5, fit_217f_count=7).fit == 7


def test_the_summary_names_the_inputs_that_are_ignored():
    rating = rate_table(table_from_records([{"category": "diode", "temp": 85, "stress": 0.2}]), PartsCount())
    assert rating.fit_each[0] == pytest.approx(3.6 * 8)
    assert "ignore temp, stress" in PartsCount().summarise([(rating, np.ones(1))]).statements[0]
