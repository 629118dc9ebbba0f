"""What a package's name says: a chip's size, and the number of pins or contacts."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from relcli.files.shipped import data_table

IC_PACKAGES = (
    r"(?:[A-Z]{0,4}(?:QF[PN]|DFN|[BLP]GA|SO[PN]|CSP|SOIC|DIP|LCC|FPN|DSO|SSO)[WN]?"
    r"|V?SOJ?|TSOC|DIL|E?SIP|ML[PF][DQ]?|LLP|WLP|SUPERSOT|MULTIWATT)"
)
SMALL_OUTLINES = r"(?:T?SOT-?\d{2,3}|SC-?\d\d|TO-?\d{2,3}[A-Z]{0,2}|D2?PAK)"
_COUNTED_PINS = re.compile(r"(?<![\d.])(\d{1,4})[- ]?(?:PINS?|LEADS?|BALLS?)(?![A-Z])")
_IC_PINS = (
    # IPC-7351: SOP65P640X120-16N and BGA256C100P16X16
    re.compile(r"\dP\d{2,4}X\d{2,4}(?:X\d{2,4})?-(\d{1,4})(?!\d)|BGA(\d{1,4})[CN]\d"),
    re.compile(rf"(?<![A-Z]){SMALL_OUTLINES}[- ](\d\d?)(?![\d.,XRKMU]|\ ?[VAW]\b)"),
    re.compile(r"(?:[DQ]FN|SON)-?\d{4}[A-Z]?-(\d\d?)(?![\d.X])"),
    _COUNTED_PINS,
    re.compile(rf"(?<![A-Z\d.-])(\d{{1,4}})-?{IC_PACKAGES}(?![A-Z])"),
    re.compile(rf"(?<![A-Z]){IC_PACKAGES}[- ]?0?(\d{{1,4}})(?![\d.]|X\d|P\d|MM|MIL)"),
    # With a variant before the count: TSOP-II-44, LFCSP-VQ-24 and JEDEC's S-PVQFN-N16.
    re.compile(rf"(?<![A-Z]){IC_PACKAGES}-(?:[A-Z]{{1,3}}-|[NG])(\d{{1,3}})(?![\d.]|X\d|P\d|MM|MIL)"),
    # Texas Instruments' drawings, as in RGE0024C, and Xilinx's packages, as in FGG484.
    re.compile(r"(?<![A-Z\d])(?:TEXAS [A-Z]{1,3}0(\d{3})[A-Z]|XILINX [A-Z]{2,4}(\d{3,4}))(?![A-Z\d])"),
)
_MOST_PINS = {("SO", "DFN", "DIP", "DIL", "SIP"): 100, ("QF", "LCC", "ML", "LLP"): 304}
_NAMED_PINS = re.compile(r"(?<![A-Z])(T?SOT|SC|TO)-?(\d{2,3})(?!\d)")
_ROWS_OF_CONTACTS = re.compile(r"(?<![\d.])(?<!\d[A-Z])(?<!\d{4}-)0?([1-4])\ ?[X×*]\ ?(\d{1,2})(?![\d.]|\ ?MM)")
_COLUMNS_OF_CONTACTS = re.compile(r"(?:CONN|HEADER|ARRAY|HDR)[- ](\d{1,2})(?:X([12]))?$")
_CONTACTS = re.compile(
    r"(?<![\d.])(?!(?<=[A-Z])\d{3}P\b)(\d{1,3})[- ]?"
    r"(?:(?:POS(?:ITIONS?)?|PINS?|WAYS?|CONTACTS?|CIRCUITS?|CKT|POL(?:IG|ES?)?|BROCHES|PLOTS|PS|P)(?![A-Z\d])"
    r"|[핀芯針针极極]|ピン)"
    r"|(?<![A-Z])(?:D[ABCDE]|DSUB|D-SUB|SUB-D)-?(9|15|25|26|37|44|50|62)(?!\d)"
)
_CHIP_SIZE = re.compile(r"(?<![\d.])(01005|\d{4})(?![\d.])(\ ?METRIC|M\b)?")
_IPC_CHIP = re.compile(r"(?:RES|CAP|IND)C(\d{4})")


@lru_cache(maxsize=4096)
def package_pins(text: str) -> tuple[int, str] | None:
    """The pins of an IC's package, and the text that says so.

    >>> [package_pins(text)[0] for text in ("SOIC-8_3.9x4.9mm", "IC MCU 144LQFP", "SOT-23-5", "SOP65P640X120-16N")]
    [8, 144, 5, 16]
    """
    text = text.upper().replace("_", " ")
    for expression in _IC_PINS:
        if (match := expression.search(text)) and 2 < (pins := int(match[match.lastindex or 0])) <= _most(match[0]):
            return pins, match[0]
    if (match := _NAMED_PINS.search(text)) and (named := _outline_pins().get(match[1].removeprefix("T") + match[2])):
        return named, match[0]
    return None


def ic_package(text: str) -> str:
    """The name of an IC's package in a text, or "". A bare count of pins is none.

    >>> [ic_package(text) for text in ("Power switch, SOT-23-5", "Header, 8 pins")]
    ['SOT-23-5', '']
    """
    found = package_pins(text)
    return found[1] if found and not _COUNTED_PINS.match(found[1]) else ""


def _most(package: str) -> int:
    """A larger number is no count of pins, but a width in mils or a size, as in SOIC-150 or DFN2020."""
    return next((most for names, most in _MOST_PINS.items() if any(name in package for name in names)), 4000)


@lru_cache(maxsize=4096)
def contacts(text: str) -> tuple[int, str] | None:
    """The contacts of a connector, and the text that says so.

    >>> [contacts(text)[0] for text in ("PinHeader_2x05_P2.54mm", "CONN HEADER VERT 14POS 2.54MM", "DF13-5P-1.25")]
    [10, 14, 5]
    """
    text = text.upper().replace("_", " ")
    # Beside RJ45, 1x2 counts the ports.
    if (match := _ROWS_OF_CONTACTS.search(text)) and int(match[2]) and "RJ" not in text:
        return int(match[1]) * int(match[2]), match[0]
    if (match := _COLUMNS_OF_CONTACTS.search(text)) and int(match[1]):
        return int(match[1]) * int(match[2] or 1), match[0]
    # "4-Pin, Dual row" may count one row or both.
    if (
        (match := _CONTACTS.search(text))
        and "PIN, DUAL ROW" not in text
        and not ("BATT" in text and match[0].endswith("P"))
        and (count := int(match[match.lastindex or 0]))
    ):
        return count, match[0]
    return None


@lru_cache(maxsize=4096)
def chip_size(text: str) -> str:
    """The inch code of a chip's size, or "".

    >>> [chip_size(text) for text in ("C_0201_0603Metric", "RESC1608X55N", "R_0603Metric", "SOT-23", "2012")]
    ['0201', '0603', '0201', '', '0805']
    """
    text = text.upper()
    inch = inch_codes()
    if match := _IPC_CHIP.search(text):
        return inch.get(match[1], "")
    for code, metric in _CHIP_SIZE.findall(text):
        if size := code if code in inch.values() and not metric else inch.get(code):
            return size
    return ""


@cache
def inch_codes() -> dict[str, str]:
    """For each chip size's metric code, its inch code."""
    return {row["metric"]: row["size"] for row in data_table("recognition/chip_sizes").rows}


@cache
def _outline_pins() -> dict[str, int]:
    rows = data_table("recognition/outlines").rows
    return {row["outline"].replace("-", "").removeprefix("T"): int(row["pins"]) for row in rows}
