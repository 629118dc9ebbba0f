"""The columns that a line's text gives once its category is known: value, ratings, pins, size."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence

from relcli.bom.recognition.clues import SOURCES, Clue, Reading
from relcli.bom.recognition.columns import Detail
from relcli.bom.recognition.packages import chip_size, contacts, package_pins
from relcli.bom.recognition.values import VALUE_COLUMNS, read_value
from relcli.parts.columns import column_specs

# Values closer than this are one value, written to different precision.
SAME_VALUE = 0.02

_RATINGS = {"V": "rated_voltage", "W": "rated_power", "A": "rated_current"}
# The units in which a figure is the part's rating. A Zener's volts are its working point, a relay's its coil's.
_RATED_IN = {
    **dict.fromkeys(("transistor", "diode"), "VWA"),
    **dict.fromkeys(("thyristor", "fuse", "switch", "connector"), "VA"),
    **dict.fromkeys(("inductor", "relay", "filter"), "A"),
    **dict.fromkeys(("diode/zener", "microwave"), "W"),
    **dict.fromkeys(("diode/tvs", "diode/varistor"), ""),
    "resistor": "WV",
    "capacitor": "V",
}
_PROSE = ("value", "description", "mpn", "hints")
_PACKAGE_SOURCES = ("package", "description", "value", "symbol", "hints")
_WORD_LENGTHS = (4, 8, 16, 24, 32, 64)
_SMALLEST_MEMORY = 128

_DIELECTRIC = re.compile(r"(?<![A-Z])(?:X[5-8][RSTPL]|Y5[VUP]|Z5[UV]|U2J|C[0O]G|NP[0O])(?![A-Z])", re.IGNORECASE)
_TEMPERATURE = re.compile(r"(?<![\d.-])(85|105|125|150|175|200)\ ?(?:°\ ?C|degC|C\b)")
_CONTACT_FORM = re.compile(r"(?<![A-Z\d])(?:[SD34]P[SD]T|6PDT)(?![A-Z])", re.IGNORECASE)
_ORGANISATION = re.compile(r"(?<![\d.])(\d{1,4})\ ?([KMG]?)\ ?[x×X*]\ ?(1|4|8|9|16|18|32|36)(?![\d.]|\ ?mm)")


def find_details(category: str, kind: str, readings: Sequence[Reading], clues: Sequence[Clue]) -> Iterator[Detail]:
    """Everything that the text offers for each column, the most trusted first."""
    fitting = [
        clue
        for clue in clues
        if clue.rule.cells and clue.rule.category == category and clue.rule.type in ("", kind or clue.rule.type)
    ]
    fitting.sort(key=lambda clue: -clue.rank)
    firm = [clue for clue in fitting if clue.scheme or clue.rule.place]
    prose = [reading for source in _PROSE for reading in readings if reading.source == source]
    yield from _of_clues(firm)
    yield from _figures(category, kind, prose)
    if category == "capacitor":
        yield from _capacitor(kind, prose)
    elif category == "connector":
        yield from _pins(contacts, readings, ("description", "package", "symbol", "value", "mpn"))
    elif category == "ic":
        yield from _pins(package_pins, readings, ("package", "description", "value", "symbol", "hints"))
        yield from _bits(kind, prose)
    elif category in ("relay", "switch") and kind != "breaker":
        yield from _contact_form(readings)
    yield from _of_clues([clue for clue in fitting if clue not in firm])


def find_chip_size(category: str, readings: Sequence[Reading], clues: Sequence[Clue]) -> Iterator[Detail]:
    for clue in clues:
        if clue.rule.category == category and "chip_size" in clue.rule.cells:
            yield Detail("chip_size", clue.rule.cells["chip_size"], clue.evidence)
    for reading in _in_order(readings, _PACKAGE_SOURCES):
        if size := chip_size(reading.text):
            yield Detail("chip_size", size, SOURCES[reading.source])
            return


def _in_order(readings: Sequence[Reading], sources: Sequence[str]) -> list[Reading]:
    return [reading for source in sources for reading in readings if reading.source == source]


def shown(column: str, value: float | str) -> str:
    """A value with its prefix and unit.

    >>> shown("capacitance", 4.7e-6), shown("resistance", 0), shown("dielectric", "X7R")
    ('4.7 µF', '0 ohm', 'X7R')
    """
    if isinstance(value, str):
        return value
    step = min(max(math.floor(math.log10(value * 1.000001) / 3), -4), 3) if value > 0 else 0
    return f"{value / 1000.0**step:.6g} {'pnµm kMG'[step + 4].strip()}{column_specs()[column].unit}"


def _of_clues(clues: Sequence[Clue]) -> Iterator[Detail]:
    for clue in clues:
        for column, value in clue.rule.cells.items():
            yield Detail(column, value, clue.evidence, "scheme" if clue.scheme else "")


def _figures(category: str, kind: str, prose: Sequence[Reading]) -> Iterator[Detail]:
    for reading in prose:
        if category in VALUE_COLUMNS and kind != "ferrite" and reading.source in ("description", "mpn"):
            yield from _value(reading, *VALUE_COLUMNS[category])
        for unit in _RATED_IN.get(f"{category}/{kind}", _RATED_IN.get(category, "")):
            if (figure := reading.figures.only(unit)) and _may_hold_figures(reading):
                yield _quoting(_RATINGS[unit], figure.value, reading, figure.text)


def _value(reading: Reading, column: str, unit: str) -> Iterator[Detail]:
    prose = _may_hold_figures(reading)
    if (prose or unit == "Hz") and (figure := reading.figures.first(unit)):
        yield _quoting(column, figure.value, reading, figure.text)
    elif prose and not reading.text.isdigit() and (value := read_value(reading.text, unit)) is not None:
        yield Detail(column, value, SOURCES[reading.source])


def _may_hold_figures(reading: Reading) -> bool:
    """A part number such as 7V-12.000 is not a voltage, but a part-number column may hold prose."""
    return reading.source != "mpn" or (" " in reading.text and not any(clue.weight > 8 for clue in reading.clues))


def _capacitor(kind: str, prose: Sequence[Reading]) -> Iterator[Detail]:
    for reading in prose:
        if kind in ("", "ceramic") and (match := _DIELECTRIC.search(reading.text)):
            name = match[0].upper()
            yield _quoting("dielectric", "C0G" if name[0] in "CN" else name, reading, match[0])
        if reading.source in ("value", "description") and (match := _TEMPERATURE.search(reading.text)):
            yield _quoting("rated_temp", float(match[1]), reading, match[0])


def _pins(
    count: Callable[[str], tuple[int, str] | None], readings: Sequence[Reading], order: Sequence[str]
) -> Iterator[Detail]:
    for reading in (reading for source in order for reading in readings if reading.source == source):
        if found := count(reading.text):
            yield _quoting("pins", float(found[0]), reading, found[1])
            return


def _bits(kind: str, prose: Sequence[Reading]) -> Iterator[Detail]:
    for reading in (reading for reading in prose if reading.source in ("value", "description")):
        sizes = [figure for figure in reading.figures if figure.unit == "bit"]
        if kind == "microprocessor":
            words = [figure for figure in sizes if figure.value in _WORD_LENGTHS and "bit" in figure.text.lower()]
            yield from (_quoting("bits", figure.value, reading, figure.text) for figure in words[:1])
        elif kind == "memory":
            if (match := _ORGANISATION.search(reading.text)) and (match[2] or int(match[1]) >= _SMALLEST_MEMORY):
                bits = int(match[1]) * 1024 ** " KMG".index(match[2] or " ") * int(match[3])
                yield _quoting("bits", float(bits), reading, match[0])
            # In a text that is all capitals, KB may be bits or bytes.
            clear = [size for size in sizes if not (size.text.endswith("B") and reading.text.isupper())]
            yield from (_quoting("bits", s.value, reading, s.text) for s in clear if s.value >= _SMALLEST_MEMORY)


def _contact_form(readings: Sequence[Reading]) -> Iterator[Detail]:
    for reading in readings:
        if match := _CONTACT_FORM.search(reading.text):
            yield _quoting("contact_form", match[0].upper(), reading, match[0])


def _quoting(column: str, value: float | str, reading: Reading, text: str) -> Detail:
    return Detail(column, value, f"{SOURCES[reading.source]} '{text}'", reading.source)
