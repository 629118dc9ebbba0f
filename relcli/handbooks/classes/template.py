"""The classes that a blank table lists."""

from __future__ import annotations

from collections.abc import Iterator

from relcli.handbooks.classes.layout import UNKNOWN, Layout
from relcli.handbooks.reference import BOARD_CATEGORIES
from relcli.parts.vocabulary import EXCLUDED_CATEGORY, types_by_category

_IC_SIZES = {"linear": "transistors", "logic": "gates", "memory": "bits", "microprocessor": "bits", "fpga": "gates"}
_MEMORY_STYLES = ("dram", "sram", "rom", "eeprom", "flash")
_TECHNOLOGIES = (f"mos bicmos {UNKNOWN}", "bipolar")


def template_rows(layout: Layout) -> list[list[str]]:
    """The header, then a row for each class, with its values blank."""
    names = [column.name for column in layout.columns]
    return [names, *([row.get(name, "") for name in names] for row in _classes(layout))]


def _classes(layout: Layout) -> Iterator[dict[str, str]]:
    for category, types in types_by_category().items():
        if category in (EXCLUDED_CATEGORY, *BOARD_CATEGORIES):
            continue
        shared = {"category": category, "per": "pin" if category == "connector" else ""}
        yield shared | {"note": f"Any {category} that no row below covers" if types else ""}
        for kind in types:
            if category == "ic" and kind in _IC_SIZES and layout.per_pin:
                yield from (shared | row for row in _ic_classes(kind))
            else:
                yield shared | {"type": kind}


def _ic_classes(kind: str) -> Iterator[dict[str, str]]:
    sized = {"type": kind, "size": _IC_SIZES[kind]}
    yield from (sized | {"technology": technology} for technology in _TECHNOLOGIES)
    if kind == "memory":
        yield from (sized | {"style": style, "technology": _TECHNOLOGIES[0]} for style in _MEMORY_STYLES)
