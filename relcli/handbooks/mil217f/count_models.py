"""Appendix A: the generic rate of each family of parts."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import environment, environment_factor
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.capacitors import capacitor_style
from relcli.handbooks.mil217f.common import SOURCE, Formula, model, pi_q
from relcli.handbooks.mil217f.connectors import joints, pair_share
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.diodes import junctions
from relcli.handbooks.mil217f.ic_classes import array_classes, memory_classes, size_band
from relcli.handbooks.mil217f.ic_factors import ic_quality, learning_factor
from relcli.handbooks.mil217f.kinds import read_kinds, read_style, types_of
from relcli.handbooks.mil217f.opto import LASER_DIODE_STYLES, laser_diode_quality
from relcli.handbooks.mil217f.part_stress import Routes
from relcli.handbooks.mil217f.resistors import resistor_style
from relcli.handbooks.mil217f.rotating import TIMER_STYLES
from relcli.handbooks.mil217f.switching import RELAY_STYLES
from relcli.handbooks.mil217f.transistors import GAAS_LOW_POWER_W, POWER_PART_W, is_power_part
from relcli.handbooks.model import Factors, Model
from relcli.handbooks.tables import rows_for
from relcli.parts.labels import Labels, Numbers
from relcli.parts.notes import NoteKind

_PARTS = "217f/count_parts"
_MICROCIRCUITS = "217f/count_microcircuits"


def _count_model(name: str, equation: str = "lambda_g * pi_q") -> Callable[[Formula], Model]:
    # The summary speaks once of the temperatures and stresses that every line ignores.
    return model(name, "", equation, f"{SOURCE} Appendix A", watched=("pi_q", "screening_points", "holes"))


@_count_model("Microcircuit", "lambda_g * pi_q * pi_l")
def _array(parts: Inputs) -> Factors:
    """lambda_g goes by class, size and environment, at the appendix's temperatures and pins, hermetically sealed."""
    kinds = read_kinds(parts)
    classes, _ = array_classes(parts, kinds)
    bipolar = classes.isin("linear") & parts.peek_label("technology").isin("bipolar")
    return _microcircuit(parts, kinds, classes.replace(bipolar, "bipolar_linear"))


@_count_model("Memory", "lambda_g * pi_q * pi_l")
def _memory(parts: Inputs) -> Factors:
    """lambda_g goes by style, bits and environment, in a hermetic package and with no term for write cycles."""
    kinds = read_kinds(parts)
    return _microcircuit(parts, kinds, memory_classes(parts, kinds)[0])


@_count_model("GaAs circuit", "lambda_g * pi_q * pi_l")
def _gaas_ic(parts: Inputs) -> Factors:
    """lambda_g goes by transistors, with diodes counted in, and by environment."""
    kinds = read_kinds(parts)
    return _microcircuit(parts, kinds, types_of(kinds))


@_count_model("Generic part")
def _by_type(parts: Inputs) -> Factors:
    """lambda_g goes by type and environment, at the appendix's own temperatures and stresses."""
    return _generic(parts, read_kinds(parts))


@_count_model("Resistor")
def _resistor(parts: Inputs) -> Factors:
    """lambda_g goes by style and environment, at half the rated power and with at least 0.5 W dissipated."""
    return _generic(parts, resistor_style(parts).text("style").map("resistor/{}".format))


@_count_model("Capacitor")
def _capacitor(parts: Inputs) -> Factors:
    """lambda_g goes by style and environment, at 40 % of the rated voltage and one capacitance for each style."""
    return _generic(parts, capacitor_style(parts).text("style").map("capacitor/{}".format))


@_count_model("Diode", "junctions * lambda_g * pi_q")
def _diode(parts: Inputs) -> Factors:
    """lambda_g goes by type and environment, at 70 % of the rated voltage."""
    kinds = read_kinds(parts)
    return {"junctions": junctions(parts, kinds), **_generic(parts, kinds)}


@_count_model("Transistor")
def _transistor(parts: Inputs) -> Factors:
    """lambda_g goes by type and environment. A bipolar transistor rated for 2 W or more takes the power row. Every
    low-frequency FET takes the one row that the appendix has, that of a small switching MOSFET.
    """
    kinds = read_kinds(parts)
    bipolar, gaas, power = kinds.isin("transistor/bjt"), kinds.isin("transistor/gaas_fet"), is_power_part(parts)
    driver = gaas & (Assuming(parts, "gaas_fet").number("output_power", gaas) >= GAAS_LOW_POWER_W)
    text = "Appendix A has no power FET: its row is for a small switch, so part stress gives several times this rate"
    parts.note(power & kinds.isin("transistor/mosfet", "transistor/jfet"), NoteKind.BEYOND_HANDBOOK, text)
    watts = Assuming(parts, "bjt", Labels.select([(power, "power")])).number("rated_power", bipolar)
    rows = kinds.replace(bipolar & (watts >= POWER_PART_W), "transistor/power_bjt")
    return _generic(parts, rows.replace(driver, "transistor/power_gaas_fet"))


@_count_model("Laser diode")
def _laser_diode(parts: Inputs) -> Factors:
    """lambda_g goes by material and environment. pi_q goes by the protection of the facets."""
    rows = read_style(parts, LASER_DIODE_STYLES, "opto").text("style").map("opto/{}".format)
    return {"lambda_g": _generic_rate(parts, rows), "pi_q": laser_diode_quality(parts)}


@_count_model("Mechanical relay")
def _relay(parts: Inputs) -> Factors:
    """lambda_g goes by application and environment, for one contact, half its rated load and 10 cycles an hour."""
    return _generic(parts, read_style(parts, RELAY_STYLES, "relay").text("count_as").map("relay/{}".format))


@_count_model("Connector", "share * lambda_g * pi_q")
def _connector(parts: Inputs) -> Factors:
    """lambda_g is a mated pair's, by type and environment; share is 0.5 for one half."""
    return {"share": pair_share(parts), **_generic(parts, read_kinds(parts))}


@_count_model("Connection", "joints * lambda_g")
def _connection(parts: Inputs) -> Factors:
    """lambda_g is the rate of one joint; a terminal block has one for each pole. There is no quality factor."""
    kinds = read_kinds(parts)
    return {"joints": joints(parts, kinds), "lambda_g": _generic_rate(parts, kinds)}


@_count_model("Part with no quality factor", "lambda_g")
def _unscreened(parts: Inputs) -> Factors:
    """lambda_g goes by type and environment."""
    return {"lambda_g": _generic_rate(parts, read_kinds(parts))}


@_count_model("Elapsed-time meter", "lambda_g")
def _timer(parts: Inputs) -> Factors:
    """lambda_g goes by drive and environment."""
    drives = read_style(parts, TIMER_STYLES, "meter").text("style")
    return {"lambda_g": _generic_rate(parts, drives.map("meter/{}".format))}


@_count_model("Panel meter")
def _panel_meter(parts: Inputs) -> Factors:
    """lambda_g is that of an ammeter or a voltmeter, by supply and environment."""
    read_kinds(parts)
    return _generic(parts, Assuming(parts, "meter").label("supply_type").map("meter/panel_{}".format))


@_count_model("Incandescent lamp", "lambda_g")
def _lamp(parts: Inputs) -> Factors:
    """lambda_g is that of a 28 V lamp, by supply and environment."""
    read_kinds(parts)
    return {"lambda_g": _generic_rate(parts, Assuming(parts, "lamp").label("supply_type").map("lamp/{}".format))}


ROUTES: Routes = {
    "ic": {"linear logic microprocessor fpga pla": _array, "memory": _memory, "gaas_mmic gaas_digital": _gaas_ic},
    "resistor": {"*": _resistor},
    "capacitor": {"*": _capacitor},
    "diode": {"*": _diode},
    "transistor": {"*": _transistor},
    "opto": {"laser_diode": _laser_diode, "*": _by_type},
    "relay": {"mechanical": _relay, "*": _by_type},
    "connector": {"socket": _by_type, "terminal_block": _connection, "*": _connector},
    "connection": {"*": _connection},
    "board": {"plated_through": _by_type, "surface_mount": _unscreened},
    "meter": {"panel": _panel_meter, "elapsed_time": _timer},
    "lamp": {"incandescent": _lamp},
    **{category: {"*": _unscreened} for category in ("motor", "fuse")},
    **{
        category: {"*": _by_type}
        for category in ("inductor", "transformer", "thyristor", "switch", "crystal", "filter")
    },
}
# These models pick the row by more than the line's kind.
BY_STYLE = (_array, _memory, _gaas_ic, _resistor, _capacitor, _laser_diode, _relay, _timer, _panel_meter, _lamp)


def _microcircuit(parts: Inputs, kinds: Labels, classes: Labels) -> Factors:
    band, _ = size_band(parts, _MICROCIRCUITS, kinds, classes)
    return {"lambda_g": band.numbers_in(environment(parts)), "pi_q": ic_quality(parts), "pi_l": learning_factor(parts)}


def _generic(parts: Inputs, keys: Labels) -> Factors:
    families = rows_for(data_table(_PARTS), keys.map(rows_by_key())).text("quality_family")
    # A line whose style was refused has no family; any will do for it.
    return {"lambda_g": _generic_rate(parts, keys), "pi_q": pi_q(parts, families.replace(~families.given, "resistor"))}


def _generic_rate(parts: Inputs, keys: Labels) -> Numbers:
    names = keys.map(rows_by_key())
    rates = environment_factor(parts, _PARTS, names, names.given)
    rows = rows_for(data_table(_PARTS), names)
    if (cells := rows.text("doubted_cells")).given.any():
        doubted = cells.joined(environment(parts)).test(lambda pair: pair.split("/")[1] in pair.split("/")[0].split())
        parts.note(doubted, NoteKind.DOUBT, rows.text("cell_doubt"))
    return rates


@cache
def rows_by_key() -> dict[str, str]:
    return {key: row["part"] for row in data_table(_PARTS).rows for key in row["serves"].split()}
