"""Large, seeded BOMs for the speed benchmark."""

import csv
import random
from collections.abc import Iterable
from pathlib import Path

CANONICAL = [
    "ref",
    "category",
    "type",
    "value",
    "quantity",
    "temp",
    "voltage",
    "rated_voltage",
    "power",
    "rated_power",
    "pins",
    "gates",
]
RAW = ["Designator", "Qty", "Value", "Footprint", "Description", "Manufacturer", "Part Number"]


def write_canonical(path: Path, lines: int) -> Path:
    """No two lines are alike: each has its own temperature, and its own value or stress."""
    chance = random.Random(1)
    rows = (_canonical_line(chance, number) for number in range(1, lines + 1))
    return _write(path, CANONICAL, ([row.get(name, "") for name in CANONICAL] for row in rows))


def write_raw(path: Path, lines: int, distinct_parts: int) -> Path:
    """As an exporter writes it. Each line has its own designator."""
    chance = random.Random(2)
    parts: dict[str, list[str]] = {}
    while len(parts) < distinct_parts:
        part = _raw_part(chance)
        parts[part[-1]] = part
    catalogue = list(parts.values())
    picks = (catalogue[number % distinct_parts] for number in chance.sample(range(lines), lines))
    return _write(path, RAW, ([f"{prefix}{number}", 1, *rest] for number, (prefix, *rest) in enumerate(picks, 1)))


def _write(path: Path, header: list[str], rows: Iterable[list]) -> Path:
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(rows)
    return path


def _canonical_line(chance: random.Random, number: int) -> dict:
    def between(low: float, high: float) -> str:
        return f"{chance.uniform(low, high):.6g}"

    prefix = chance.choices("RCDQLUJ", [35, 35, 8, 6, 4, 9, 3])[0]
    line = {"ref": f"{prefix}{number}", "quantity": 1, "temp": f"{chance.uniform(25, 85):.6f}"}
    match prefix:
        case "R":
            power = {"power": between(0.001, 0.2), "rated_power": 0.25}
            return line | power | {"category": "resistor", "type": "film", "value": f"{between(1, 999)}k"}
        case "C":
            voltage = {"voltage": between(1, 15), "rated_voltage": chance.choice([25, 50])}
            kind = chance.choice(["ceramic", "ceramic", "tantalum", "aluminum"])
            return line | voltage | {"category": "capacitor", "type": kind, "value": f"{between(1, 999)}nF"}
        case "D" | "Q":
            category, kind = ("diode", "schottky") if prefix == "D" else ("transistor", "bjt")
            return line | {"category": category, "type": kind, "voltage": between(1, 30), "rated_voltage": 40}
        case "L":
            return line | {"category": "inductor", "value": f"{between(1, 999)}uH"}
        case "U":
            size = {"pins": chance.randint(8, 200), "gates": chance.randint(10, 50_000)}
            return line | size | {"category": "ic", "type": "logic"}
    return line | {"category": "connector", "pins": chance.randint(2, 64)}


def _raw_part(chance: random.Random) -> list[str]:
    size = chance.choice(["0402", "0603", "0805", "1206"])
    digits, power = chance.randint(10, 99), chance.randint(1, 5)
    match chance.choices("RCDU", [40, 35, 10, 15])[0]:
        case "R":
            value = f"{chance.randint(1, 99)}K{chance.randint(1, 9)}"
            description = f"RES SMD {value.replace('K', '.')}K OHM 1% 1/10W {size}"
            return ["R", value, f"R_{size}", description, "Yageo", f"RC{size}FR-07{value}L"]
        case "C":
            volts, code = chance.choice([(16, "4"), (25, "3"), (50, "5")])
            value = f"{digits * 10**power / 1000:g}nF"
            mpn = f"C{size}C{digits}{power}K{code}RACTU"
            return ["C", value, f"C_{size}", f"CAP CER {value.upper()} {volts}V X7R {size}", "KEMET", mpn]
        case "D":
            mpn = f"SM{chance.choice('ABC')}J{digits}{chance.choice(['A', 'CA'])}"
            return ["D", mpn, "D_SMB", f"TVS DIODE {digits}VWM", "Littelfuse", mpn]
    mpn = f"SN74{chance.choice(['HC', 'LVC', 'AHC', 'LS'])}{chance.randint(0, 699):02}D"
    return ["U", mpn, "SOIC-14_3.9x8.7mm_P1.27mm", "IC GATE 14SOIC", "Texas Instruments", mpn]
