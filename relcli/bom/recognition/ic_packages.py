"""What an IC's package does, and doesn't, prove of the part in it."""

from __future__ import annotations

from collections.abc import Sequence

from relcli.bom.recognition.clues import DESIGNATOR, Clue, Reading
from relcli.bom.recognition.packages import ic_package, package_pins

_WEAK_WORD, _FOOTPRINT_WORD, _STRONG_WORD = 4, 5, 8
_CHIP_FUNCTIONS = ("switch", "capacitor", "motor", "battery", "filter", "microwave")
# Types of those categories that do come in an IC's package.
_IN_IC_PACKAGES = ("dip", "pushbutton", "slide", "reed", "lc", "saw")
_MODULE_PACKAGES = ("SIP", "DIP")
_ISOLATORS = ("optocoupler", "solid_state")
_IN_SMALL_PACKAGES = ("transistor", "diode", "opto", "relay", "crystal", "resistor", "switch", "transformer")
_MOST_PINS_OF_SMALL = 8


def in_light_of_package(readings: Sequence[Reading], clues: Sequence[Clue]) -> Sequence[Clue]:
    """The clues that still count towards the category."""
    if not any(clue.rule.category == "ic" for clue in clues):
        return clues
    if any(clue.rule.type in _ISOLATORS and clue.weight >= _STRONG_WORD for clue in clues):
        return [clue for clue in clues if not _says_only_ic(clue)]
    designated = {clue.rule.category for clue in clues if clue.source == DESIGNATOR and clue.weight > 1}
    if "ic" in designated:
        texts = (reading.text for reading in readings if reading.source in ("package", "description"))
        package = next(filter(None, map(ic_package, texts)), "")
        return [clue for clue in clues if not (package and _is_function_of_chip(clue, package))]
    if designated.intersection(_IN_SMALL_PACKAGES) and _has_small_package(readings):
        others = [clue for clue in clues if not _says_only_ic(clue)]
        if not any(clue.rule.category == "ic" and clue.weight for clue in others):
            return others
    return clues


def _says_only_ic(clue: Clue) -> bool:
    rule = clue.rule
    return rule.category == "ic" and not (rule.type or rule.place) and clue.source in ("package", DESIGNATOR)


def _has_small_package(readings: Sequence[Reading]) -> bool:
    found = (package_pins(reading.text) for reading in readings if reading.source == "package")
    return any(pins <= _MOST_PINS_OF_SMALL for pins, _ in filter(None, found))


def _is_function_of_chip(clue: Clue, package: str) -> bool:
    """Whether a word says what an IC does or serves, as in "power switch" or "USB port"."""
    rule = clue.rule
    if rule.place or clue.is_number or clue.decoded or clue.unit:
        return False
    if rule.category == "module":
        return clue.weight <= _WEAK_WORD and not any(name in package for name in _MODULE_PACKAGES)
    if rule.category == "connector":
        return not rule.type and clue.weight <= _FOOTPRINT_WORD
    return rule.category in _CHIP_FUNCTIONS and rule.type not in _IN_IC_PACKAGES
