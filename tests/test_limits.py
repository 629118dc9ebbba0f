"""Past a limit, a real process with little memory gives a message that names the limit, and exit status 2."""

import json
import os
import subprocess
import sys
import zipfile
from functools import partial
from pathlib import Path

import pytest

from tests.support import write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS and has /proc")

PAGES_MAPPED = "import pandas, python_calamine; print(open('/proc/self/statm').read().split()[0])"
CAPPED = """
import resource, runpy, sys
resource.setrlimit(resource.RLIMIT_AS, (int(sys.argv.pop(1)),) * 2)
runpy.run_module("relcli", run_name="__main__")
"""
MB = 2**20
BOM = "ref,category\nR1,resistor\n"
ENTITIES = "".join(f'<!ENTITY e{depth} "{f"&e{depth - 1};" * 10 if depth else "lol"}">' for depth in range(10))
ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 10))
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def python(code, *arguments):
    command, variables = [sys.executable, "-c", code, *map(str, arguments)], os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    return subprocess.run(command, capture_output=True, text=True, env=variables)


@pytest.fixture(scope="module")
def relcli():
    """With 500 MB more than the interpreter and its libraries map, which differs from one system to the next."""
    return partial(python, CAPPED, int(python(PAGES_MAPPED).stdout) * os.sysconf("SC_PAGE_SIZE") + 500 * MB)


def zipped(name, members):
    """A member is its text, or the pieces of it."""
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for path, pieces in members.items():
            with archive.open(path, "w") as member:
                for piece in [pieces] if isinstance(pieces, str) else pieces:
                    member.write(piece.encode())
    return name


def xlsx(*rows, head="", **parts):
    sheet = [f'{head}<worksheet><dimension ref="A1:XFD1048576"/><sheetData>', *rows, "</sheetData></worksheet>"]
    book = f'<workbook xmlns:r="{RELATIONS}"><sheets><sheet name="BOM" sheetId="1" r:id="r1"/></sheets></workbook>'
    relation = '<Relationships><Relationship Id="r1" Type="{}" Target="{}"/></Relationships>'
    members = {
        "_rels/.rels": relation.format(f"{RELATIONS}/officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": book,
        "xl/_rels/workbook.xml.rels": relation.format(f"{RELATIONS}/worksheet", "worksheets/sheet1.xml"),
        "xl/worksheets/sheet1.xml": sheet,
    }
    return zipped("bom.xlsx", members | {f"xl/{name}.xml": text for name, text in parts.items()})


def xlsx_row(number, *texts):
    cells = (f'<c r="{"AB"[at]}{number}" t="str"><v>{text}</v></c>' for at, text in enumerate(texts))
    return f'<row r="{number}">{"".join(cells)}</row>'


def ods(*rows, head=""):
    return zipped("bom.ods", {"content.xml": [f'{head}<document><table name="BOM">', *rows, "</table></document>"]})


def ods_row(*texts, rows=1, columns=1):
    cells = "".join(f'<table-cell number-columns-repeated="{columns}"><p>{text}</p></table-cell>' for text in texts)
    return f'<table-row number-rows-repeated="{rows}">{cells}</table-row>'


def sparse(size):
    with Path("bom.csv").open("wb") as stream:
        stream.truncate(size)
    return "bom.csv"


def predict(bom, profile=None):
    return ["predict", bom, *(["--profile", write("profile.yaml", profile)] if profile else [])]


def csv(text, profile=None):
    return predict(write("bom.csv", text), profile)


def system(diagram):
    return ["system", write("model.yaml", f"blocks:\n  fan: {{fit: 100}}\nsystem: {diagram}\n")]


def nested_units(depth):
    return "units:\n" + "".join(f"  {'/'.join('u' * level)}: {{quantity: 1000000}}\n" for level in range(1, depth + 1))


REFUSALS = {
    "file size": (lambda: predict(sparse(2**30)), "limit of 256 MB"),
    "rows": (lambda: csv("ref,category\n" + "R1,resistor\n" * 2_000_001), "limit of 2,000,000 rows"),
    "columns": (lambda: csv(f"ref,category{',x' * 100_000}\nR1,resistor\n"), "limit of 1,000 columns"),
    "cells": (lambda: csv("ref,category\n" + f"{',' * 99}\n" * 600_000), "limit of 50,000,000 cells"),
    "line length": (lambda: csv(f"{BOM}{'x' * 11 * MB}"), "limit of 10 MB"),
    "XLSX rows": (lambda: predict(xlsx("<row><c><v>1</v></c></row>" * 2_000_001)), "limit of 2,000,000 rows"),
    "XLSX columns": (lambda: predict(xlsx(f"<row>{'<c><v>1</v></c>' * 16_000}</row>" * 99)), "limit of 1,000 columns"),
    "ODS rows": (lambda: predict(ods(*["<table-row><p>1</p></table-row>" * 1000] * 2001)), "limit of 2,000,000 rows"),
    "repeated ODS rows": (lambda: predict(ods(ods_row("ref"), ods_row("R1", rows=10**9))), "limit of 2,000,000 rows"),
    "repeated ODS columns": (lambda: predict(ods(ods_row("ref", columns=10**9))), "limit of 1,000 columns"),
    "repeated ODS cells": (lambda: predict(ods(ods_row("ref", rows=10**6, columns=999))), "limit of 50,000,000 cells"),
    "unpacked XLSX": (lambda: predict(xlsx(*[" " * MB] * 401)), "limit of 400 MB"),
    "unpacked ODS": (lambda: predict(ods(*[" " * MB] * 401)), "limit of 400 MB"),
    "one range": (lambda: csv("ref,category\nR1-R999999999,resistor\n"), "limit of 100,000 designators"),
    "all ranges": (lambda: csv("ref\n" + "".join(f"R{n}-R99999\n" for n in range(999))), "5,000,000 in all ranges"),
    "unit copies": (lambda: csv(BOM, "units:\n  psu: {quantity: 999999999}\n"), "1000000"),
    "nested unit copies": (lambda: csv("ref,unit\nR1,u/u/u\n", nested_units(3)), "1e+12 copies"),
    "assembly copies": (lambda: csv("level,description,quantity\n1,A,1e9\n2,B,1e9\n3,R,1\n"), "1e+12 parts"),
    "block copies": (lambda: system("{parallel: [fan*999999999]}"), "10,000 items"),
    "unit depth": (lambda: csv(f"ref,unit\nR1,{'/'.join('u' * 10_000)}\n"), "more than 32 deep"),
    "assembly depth": (lambda: csv("level,value\n" + "".join(f"{n},Box\n" for n in range(9999))), "more than 32 deep"),
    "aliases in a profile": (lambda: csv(BOM, ALIASES), "aliases"),
    "aliases in a model": (lambda: ["system", write("model.yaml", ALIASES)], "aliases"),
    "entities in KiCad XML": (
        lambda: predict(write("bom.xml", f"<!DOCTYPE export [{ENTITIES}]><export><comp>&e9;</comp></export>")),
        "XML entities",
    ),
    "entities in a sheet": (
        lambda: predict(xlsx(xlsx_row(1, "&e9;"), head=f"<!DOCTYPE worksheet [{ENTITIES}]>")),
        "XML entities",
    ),
    "entities far down in shared strings": (
        lambda: predict(xlsx(xlsx_row(1, "ref"), sharedStrings=f"{' ' * MB}<!DOCTYPE sst [{ENTITIES}]><sst/>")),
        "XML entities",
    ),
    "entities in ODS": (lambda: predict(ods(ods_row("&e9;"), head=f"<!DOCTYPE d [{ENTITIES}]>")), "XML entities"),
    "entities in Open-PSA": (
        lambda: ["fta", write("tree.xml", f'<!DOCTYPE opsa-mef [{ENTITIES}]><opsa-mef name="&e9;"/>')],
        "XML entities",
    ),
}
EMPTY_ROWS = {
    "XLSX": lambda: xlsx(
        xlsx_row(1, "ref", "fit"), xlsx_row(2, "U1", 7), *(f'<row r="{row}" ht="9"/>' for row in range(3, 2**20))
    ),
    "XLSX with a stray cell": lambda: xlsx(xlsx_row(1, "ref", "fit"), xlsx_row(2, "U1", 7), xlsx_row(2**20, "End")),
    "ODS": lambda: ods(ods_row("ref", "fit"), ods_row("U1", 7), ods_row("", rows=2**20, columns=2**14)),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_past_a_limit(relcli, case):
    command, message = REFUSALS[case]
    run = relcli(*command())
    assert (run.returncode, run.stdout) == (2, "")
    assert message in " ".join(run.stderr.split())
    assert "Traceback" not in run.stderr


@pytest.mark.parametrize("case", EMPTY_ROWS)
def test_a_million_empty_rows_are_read(relcli, case):
    run = relcli(*predict(EMPTY_ROWS[case]()), "--format", "json")
    assert run.returncode == 0, run.stderr
    assert json.loads(run.stdout)["fit"] == 7
