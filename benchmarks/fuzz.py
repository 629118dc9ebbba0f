"""Seeded fuzzing of the value, designator and table parsers, for use outside CI.

Any input must give a sound result or a located error, and quickly. A quick path must agree with the careful one.

Usage: python benchmarks/fuzz.py [--minutes M] [--seed N] [--only values|designators|tables] [--keep FOLDER]
"""

import argparse
import csv
import io
import math
import random
import sys
import time
import traceback
import warnings
import zipfile
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from relcli._errors import InputError
from relcli.bom.bom_file import read_bom
from relcli.bom.column_overrides import ColumnOverrides
from relcli.bom.designators import RangeTooLargeError, count_listed, normal_lists, split_designators
from relcli.files.delimited import read_delimited
from relcli.files.large_text import read_large_text
from relcli.files.source import InputFile, Source
from relcli.files.tables import read_table
from relcli.parts.cells import parse_cells, value_or_none
from relcli.parts.columns import column_specs
from relcli.parts.labels import Labels
from relcli.parts.table import REF_SEPARATOR
from relcli.profile.settings import load_settings

SAMPLE = Path(__file__).resolve().parent.parent / "samples" / "bom.xlsx"
SLOW_SECONDS = 2

DIGITS = ["0", "1", "4", "47", "100", "234", "4.7", "0.1", "999999999999999", "1e999", "e-3", "²", "٣", "４", "½"]
SIGNS = [*".,-+/_ '%\xa0\t−", ""]
UNITS = [*"kKmMuµμnpRrEeΩFHVWAbB", "meg", "Hz", "ohm", "°C", " °C", "h", " years", "min", "Mbit", "nan", "inf", "FIT"]
DESIGNATORS = ["R", "R1", "R2", "C10", "U$1", "R007", "A", "9", "99999", "²", "٣", "Ｒ１", "ß", "İ", "DNP", "(NC)"]
BETWEEN = [*",; -~:/.()[]&+?*_\n、", "..", " to ", " and ", ", "]
HEADERS = [
    *("ref", "Designator", "Parts", "quantity", "Qty", "Value", "value", "Description", "MPN", "Level", "Item", "DNP"),
    *("Fitted", "Notes", "category", "type", "unit", "temp", "fit", "MTBF (years)", "Voltage", "位号", "수량", "", "#"),
]
CELLS = [
    *("", "", "", "R1", "R2-R4", "C1,C2,", "R1 R2(DNP)", "0", "1", "2", "3", "1.1", "1.2", "..2", "2.5", "-1", "1,5"),
    *("10k", "resistor", "Resistors", "Total", "DNP", "NF(R2)", "yes", "no", "AR", "#N/A", "# note", "Count:", "-"),
    *("----", "a/b", '"', "저항", "µ", "Qty", "ref", "Do not populate", "1e999"),
]
XML_PIECES = [
    *"<>/\"'=",
    "</c>",
    "</row>",
    "<c>",
    "<v>",
    "</v>",
    "<f/>",
    ' t="e"',
    ' r="ZZZ9"',
    "99999999",
    "&",
    "<row>",
]
ENCODINGS = ["utf-8"] * 5 + ["utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp949", "gbk", "shift_jis"]
NUMERIC = [spec for spec in column_specs().values() if spec.is_numeric]
SETTINGS = load_settings("fuzzed.csv", {})


def pieces(chance: random.Random, *kinds: Sequence[str], most: int = 6) -> str:
    text = "".join(chance.choice(chance.choice(kinds)) for _ in range(chance.randint(1, most)))
    return text * 3000 if chance.random() < 0.002 else text


def mutated(chance: random.Random, content: bytes, insertions: Sequence[str]) -> bytes:
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(content) + 1)
        end = start + chance.choice([0, 0, 1, 5, 40, len(content)])
        middle = chance.choice([b"", chance.randbytes(1), chance.choice(insertions).encode(), content[start:end] * 2])
        content = content[:start] + middle + content[end:]
    return content


def some_values(chance: random.Random) -> bytes:
    def value() -> str:
        number = f"{chance.uniform(0, 300):.{chance.randint(1, 17)}g}".replace(".", chance.choice("...,"))
        likely = number + chance.choice(["", " "]) + pieces(chance, UNITS, most=2).strip()
        return likely if chance.random() < 0.5 else pieces(chance, DIGITS, DIGITS, SIGNS, UNITS).strip()

    return "\n".join(value() for _ in range(chance.choice([1, 3, 100]))).encode()


def check_values(content: bytes) -> None:
    texts = content.decode().split("\n")
    for spec in {spec.unit: spec for spec in NUMERIC}.values():
        for mark in (None, ".", ","):
            numbers, faults = parse_cells(Labels.of(texts), spec, mark)
            for text, number, fault in zip(texts, numbers, faults.tolist(), strict=True):
                careful = value_or_none(text, spec, mark)
                case = f"{text!r} as {spec.name} gives {number} and {careful}. {fault}"
                if careful is None:
                    assert fault.endswith(".") or not text, case  # Python's own messages have no full stop.
                else:
                    assert math.isfinite(number), case
                    assert number == careful, case


def some_designators(chance: random.Random) -> bytes:
    return pieces(chance, DESIGNATORS, DESIGNATORS, BETWEEN, most=9).strip().encode()


def check_designators(content: bytes) -> None:
    with suppress(RangeTooLargeError):
        (listed,) = normal_lists([text := content.decode()])
        designators = split_designators(text)
        assert (listed.split(REF_SEPARATOR) if listed else []) == designators
        assert count_listed(text) == len(designators)


def some_table(chance: random.Random) -> bytes:
    if chance.random() < 0.1:
        return some_workbook(chance)
    headers = chance.sample(HEADERS, chance.randint(1, 6)) * chance.choice([1, 1, 1, 1, 2])
    rows = [headers]
    for _ in range(chance.randint(0, 8)):
        cells = [chance.choice(CELLS) for _ in range(len(headers) + chance.choice([0] * 12 + [-1, 1]))]
        if cells and chance.random() < 0.2:
            cells[chance.randrange(len(cells))] = pieces(chance, DESIGNATORS, BETWEEN, CELLS)
        rows.append(chance.choice([cells] * 12 + [[], headers, chance.sample(HEADERS, 3)]))
    text = io.StringIO()
    if separator := chance.choice([",", ",", ";", "\t", "|", ""]):
        csv.writer(text, delimiter=separator, lineterminator=chance.choice(["\n", "\r\n"])).writerows(rows)
    else:
        text.writelines("".join(cell.ljust(14) for cell in row) + "\n" for row in rows)
    content = text.getvalue().encode(chance.choice(ENCODINGS), "replace")
    return mutated(chance, content, [*'",;\n\r\0<']) if chance.random() < 0.3 else content


def some_workbook(chance: random.Random) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(SAMPLE) as sample, zipfile.ZipFile(packed, "w") as archive:
        chosen = chance.choice([name for name in sample.namelist() if name.startswith("xl/")])
        for name in sample.namelist():
            archive.writestr(
                name, mutated(chance, sample.read(name), XML_PIECES) if name == chosen else sample.read(name)
            )
    return mutated(chance, packed.getvalue(), ["PK"]) if chance.random() < 0.2 else packed.getvalue()


def check_table(content: bytes) -> None:
    source = Source("fuzzed", content, InputFile("fuzzed", None, ""))
    try:
        table = read_bom(source, SETTINGS.profile, ColumnOverrides(SETTINGS)).table
    except InputError as error:
        if not all(problem.file for problem in error.problems):
            raise
    else:
        assert len(table)
        assert (np.isfinite(table.quantity) & (table.quantity >= 0)).all()
    with suppress(InputError):
        read_table(source, header_words=HEADERS)
    with suppress(InputError, UnicodeDecodeError):
        check_quick_text(content.decode().translate(dict.fromkeys(map(ord, "\r\0\ufeff"))).rstrip("\n"))


def check_quick_text(text: str) -> None:
    if text and (quick := read_large_text("fuzzed", text, ",")) is not None:
        cells = [
            [
                (row, at, cell)
                for at, column in enumerate(grid.columns)
                for row, cell in zip(grid.rows, column, strict=True)
                if cell
            ]
            for grid in (quick, read_delimited("fuzzed", text, ","))
        ]
        assert cells[0] == cells[1]


TARGETS: dict[str, tuple[Callable[[random.Random], bytes], Callable[[bytes], None]]] = {
    "values": (some_values, check_values),
    "designators": (some_designators, check_designators),
    "tables": (some_table, check_table),
}


def fuzz(target: str, seed: int, seconds: float) -> tuple[int, dict[str, tuple[bytes, str]]]:
    """The number of cases, and for each place that failed its shortest input and the message."""
    make, check = TARGETS[target]
    chance, findings, cases = random.Random(seed), {}, 0
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        content, start, cases = make(chance), time.process_time(), cases + 1
        try:
            check(content)
            assert time.process_time() - start < SLOW_SECONDS, "too slow"
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            place = f"{type(error).__name__} at {Path(frame.filename).name}:{frame.lineno}"
            if place not in findings or len(content) < len(findings[place][0]):
                findings[place] = content, str(error)
    return cases, findings


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=3, help="for all the parsers together")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=TARGETS)
    parser.add_argument("--keep", type=Path, help="write the failing inputs to this folder")
    arguments = parser.parse_args()
    warnings.simplefilter("error", RuntimeWarning)
    targets, failed = [arguments.only] if arguments.only else list(TARGETS), False
    for target in targets:
        cases, findings = fuzz(target, arguments.seed, arguments.minutes * 60 / len(targets))
        print(f"{target}: {cases:,} cases, {len(findings)} findings")
        for number, (place, (content, message)) in enumerate(findings.items(), 1):
            print(f"  {place}: {message[:200]}\n    {content[:300]!r}")
            if arguments.keep:
                arguments.keep.mkdir(parents=True, exist_ok=True)
                (arguments.keep / f"{target}-{number}").write_bytes(content)
        failed |= bool(findings)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
