"""The columns that a line's text gives once its category is known: value, ratings, pins, size."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

from relcli.bom.recognition.clues import SOURCES, Clue, Reading
from relcli.bom.recognition.figures import Figure
from relcli.bom.recognition.findings import Detail
from relcli.bom.recognition.packages import chip_size, contacts, package_pins
from relcli.bom.recognition.values import VALUE_COLUMNS, find_value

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
_CONTACT_SOURCES = ("description", "package", "symbol", "value", "mpn")
_WORD_LENGTHS = (4, 8, 16, 24, 32, 64)
_SMALLEST_MEMORY = 128

_DIELECTRIC = re.compile(r"(?<![A-Z])(?:X[5-8][RSTPL]|Y5[VUP]|Z5[UV]|U2J|C[0O]G|NP[0O])(?![A-Z])", re.IGNORECASE)
_VOLTS_WITH_LETTER_AS_POINT = re.compile(r"(?<=[\s/_,])(\d)[Vv](\d)\b")
_TEMPERATURE = re.compile(r"(?<![\d.-])(85|105|125|150|175|200)\ ?(?:°\ ?C|degC|C\b)")
_CONTACT_FORM = re.compile(r"(?<![A-Z\d])(?:[SD34]P[SD]T|6PDT)(?![A-Z])", re.IGNORECASE)
_ORGANISATION = re.compile(r"(?<![\d.])(\d{1,4})\ ?([kKMG]?)i?\ ?[x×X*]\ ?(1|4|8|9|16|18|32|36)(?![\d.]|\ ?mm)")
_SPELT_SIZE = re.compile(r"(?i)(?<![\d.])(\d{1,4})[- ]?([KMG])(?:i|ilo|ega|iga)?-?bits?\b(?!/)")
_BANKS = re.compile(r"(?i)\ ?(?:bits?\ ?)?[x×*]\ ?([248])(?!\d)")
_PERIPHERAL = re.compile(r"(?i)\ ?(?:adc|dac|a/d|timer|counter|pwm|sar|sigma|delta|bus|port)")


def find_details(category: str, kind: str, readings: Sequence[Reading], clues: Sequence[Clue]) -> Iterator[Detail]:
    """Everything that the text offers for each column, the most trusted first."""
    fitting = [
        clue
        for clue in clues
        if clue.rule.cells and clue.rule.category == category and clue.rule.type in ("", kind or clue.rule.type)
    ]
    fitting.sort(key=lambda clue: -clue.rank)
    firm = [clue for clue in fitting if clue.decoded or clue.rule.place]
    prose = _in_order(readings, _PROSE)
    yield from _of_clues(firm)
    yield from _figures(category, kind, prose)
    if category == "capacitor":
        yield from _capacitor(kind, prose)
    elif category == "connector":
        yield from _pins(contacts, _in_order(readings, _CONTACT_SOURCES))
    elif category == "ic":
        yield from _pins(package_pins, _in_order(readings, _PACKAGE_SOURCES))
        for reading in _in_order(readings, ("value", "description")):
            if kind == "memory":
                yield from _memory_size(reading)
            elif kind == "microprocessor":
                yield from _word_length(reading)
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


def _of_clues(clues: Sequence[Clue]) -> Iterator[Detail]:
    for clue in clues:
        for column, value in clue.rule.cells.items():
            if clue.decoded and clue.source == "mpn" and column == clue.decoded.value_column:
                yield Detail(column, value, clue.evidence, clue.source, clue.decoded.value_span, is_decoded=True)
            else:
                yield Detail(column, value, clue.evidence, is_decoded=bool(clue.decoded))


def _figures(category: str, kind: str, prose: Sequence[Reading]) -> Iterator[Detail]:
    for reading in prose:
        if category in VALUE_COLUMNS and kind != "ferrite" and reading.source in ("description", "mpn"):
            yield from _value(reading, *VALUE_COLUMNS[category])
        for unit in _RATED_IN.get(f"{category}/{kind}", _RATED_IN.get(category, "")):
            figure = reading.figures.only(unit)
            # Under one volt, it is a junction's drop.
            if figure and _may_hold_figures(reading) and not (unit == "V" and figure.text.startswith(("0", "."))):
                yield _written(_RATINGS[unit], figure, reading)


def _value(reading: Reading, column: str, unit: str) -> Iterator[Detail]:
    prose = _may_hold_figures(reading)
    figure = reading.figures.first(unit) if prose or unit == "Hz" else None
    if not figure and prose and not reading.text.isdigit():
        figure = find_value(reading.text, unit)
    if figure:
        yield _written(column, figure, reading)


def _may_hold_figures(reading: Reading) -> bool:
    """A part number such as 7V-12.000 is not a voltage, but a part-number column may hold prose."""
    return reading.source != "mpn" or (" " in reading.text and not any(clue.weight > 8 for clue in reading.clues))


def _capacitor(kind: str, prose: Sequence[Reading]) -> Iterator[Detail]:
    for reading in prose:
        if kind in ("", "ceramic") and (match := _DIELECTRIC.search(reading.text)):
            name = match[0].upper()
            yield _quoting("dielectric", "C0G" if name[0] in "CN" else name, reading, match[0])
        if reading.source == "value" and (match := _VOLTS_WITH_LETTER_AS_POINT.search(reading.text)):
            yield Detail("rated_voltage", float(f"{match[1]}.{match[2]}"), "value", "value", match.span())
        if reading.source in ("value", "description") and (match := _TEMPERATURE.search(reading.text)):
            yield _quoting("rated_temp", float(match[1]), reading, match[0])


def _pins(count: Callable[[str], tuple[int, str] | None], readings: Sequence[Reading]) -> Iterator[Detail]:
    for reading in readings:
        if found := count(reading.text):
            yield _quoting("pins", float(found[0]), reading, found[1])
            return


def _word_length(reading: Reading) -> Iterator[Detail]:
    lengths = {
        figure.value: figure.text
        for figure in reading.figures
        if figure.value in _WORD_LENGTHS
        and "bit" in figure.text.lower()
        and not _PERIPHERAL.match(reading.text, figure.end)
    }
    if len(lengths) == 1:
        yield from (_quoting("bits", bits, reading, text) for bits, text in lengths.items())


def _memory_size(reading: Reading) -> Iterator[Detail]:
    """The largest size in the text: any other is that of a page or a bank."""
    sizes = [
        (figure.value, figure.text)
        for figure in reading.figures
        # In a text that is all capitals, KB may be bits or bytes.
        if figure.unit == "bit" and figure.plain and not (figure.text.endswith("B") and reading.text.isupper())
    ]
    if (match := _ORGANISATION.search(reading.text)) and (match[2] or int(match[1]) >= _SMALLEST_MEMORY):
        banks = _BANKS.match(reading.text, match.end())
        bits = _binary(match[1], match[2]) * int(match[3]) * (int(banks[1]) if banks else 1)
        sizes.append((bits, match[0] + (banks[0] if banks else "")))
    sizes += [(_binary(match[1], match[2]), match[0]) for match in _SPELT_SIZE.finditer(reading.text)]
    # MB is often written for megabits, so any other size goes first.
    bits, text = max(sizes, key=lambda size: ("MB" not in size[1], size[0]), default=(0, ""))
    if bits >= _SMALLEST_MEMORY:
        yield _quoting("bits", bits, reading, text)


def _binary(count: str, prefix: str) -> float:
    return int(count) * 1024.0 ** " KMG".index(prefix.upper() or " ")


def _contact_form(readings: Sequence[Reading]) -> Iterator[Detail]:
    for reading in readings:
        if match := _CONTACT_FORM.search(reading.text):
            yield _quoting("contact_form", match[0].upper(), reading, match[0])


def _quoting(column: str, value: float | str, reading: Reading, text: str) -> Detail:
    return Detail(column, value, f"{SOURCES[reading.source]} '{text}'")


def _written(column: str, figure: Figure, reading: Reading) -> Detail:
    """Its evidence lacks the quotation, which differs from line to line."""
    return Detail(column, figure.value, SOURCES[reading.source], reading.source, (figure.start, figure.end))
