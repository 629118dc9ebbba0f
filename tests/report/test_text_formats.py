import csv
import hashlib
import io
import json
import shutil
import unicodedata
from pathlib import Path

import pandas as pd
import pytest

from relcli.report.document import Document
from relcli.report.json_text import json_bytes
from tests.support import SAMPLES, SHARED, needs_shared, write


def bom_with(description):
    with Path("bom.csv").open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([["ref", "description", "fit"], ["U1", description, 5]])
    return "bom.csv"


@pytest.mark.parametrize("text", ["=1+1", "+SUM(A1)", "-2+3", "@cmd"])
def test_csv_keeps_a_formula_as_text(cli, text):
    (row,) = csv.DictReader(io.StringIO(cli("predict", bom_with(text), "--format", "csv").out))
    assert (row["description"], row["fit"]) == (f"'{text}", "5")


def test_the_terminal_shows_markup_as_it_is_and_no_escape_codes(cli):
    screen = cli("predict", bom_with("[red]a[/b]\x1b]0;x\x07")).out
    assert "[red]a[/b]" in screen
    assert not {"\x1b", "\x07"} & set(screen)


def test_markdown_escapes_a_users_text(cli):
    text = cli("predict", bom_with("a|b <i> [x](y) *z* @me"), "--format", "md").out
    assert r"a\|b &lt;i&gt; \[x\](y) \*z\* @&#8203;me" in text


def test_json_has_the_designs_keys_and_no_nan(cli):
    def refuse(word):
        raise AssertionError(word)

    write("bom.csv", "unit,ref,category,fit\npsu,U1,ic,0\npsu,BT1,battery,\n")
    result = json.loads(cli("predict", "--format", "json").out, parse_constant=refuse)
    assert [result[key] for key in ("schema", "method", "complete", "fit", "mtbf_h")] == [1, "217f", False, 0, None]
    assert result["units"][0].keys() >= {"name", "quantity", "fit", "mtbf_h"}
    keys = {"row", "refs", "quantity", "category", "type", "status", "fit_each", "fit", "factors", "assumed"}
    assert all(part.keys() >= keys for part in result["parts"])


def test_json_is_the_same_bytes_from_any_folder_and_records_its_inputs(cli):
    shutil.copy(SAMPLES / "bom.xlsx", "bom.xlsx")
    here, there = (cli("predict", path, "--format", "json") for path in ("bom.xlsx", SAMPLES / "bom.xlsx"))
    assert here.out == there.out
    digest = hashlib.sha256(Path("bom.xlsx").read_bytes()).hexdigest()
    assert here.json["provenance"]["inputs"] == [{"name": "bom.xlsx", "sha256": digest}]


@pytest.mark.parametrize("name", ["out.json", "out.csv", "out.md", "out.txt"])
def test_the_extension_picks_the_format(cli, name):
    run = cli("predict", bom_with("x"), "-o", name)
    assert (run.status, run.out) == (0, "")
    starts = {"out.json": "{", "out.csv": "file,row,", "out.md": "## ", "out.txt": "bom.csv: MIL-HDBK-217F"}
    assert Path(name).read_text(encoding="utf-8").startswith(starts[name])


def test_an_unknown_extension_and_an_input_are_refused_as_output(cli):
    assert "names no output format" in cli("predict", bom_with("x"), "-o", "out.pdf").err
    assert "is an input" in cli("predict", "bom.csv", "-o", "bom.csv").err


@pytest.mark.parametrize(
    "bom",
    [
        SAMPLES / "bom.xlsx",
        *(
            pytest.param(SHARED / "boms" / name, marks=needs_shared)
            for name in ("mppt_2420.csv", "hackrf_one.csv", "obdh2_template.xlsx")
        ),
    ],
    ids=lambda path: path.name,
)
def test_the_default_screen_fits_and_most_parts_are_rated(cli, bom):
    lines = cli("predict", bom).out.splitlines()
    assert max(map(len, lines)) <= 80
    assert len(lines) <= 42
    counts = {"rated": 0, "unrated": 0}
    for part in cli("predict", bom, "--format", "json").json["parts"]:
        counts[part["status"]] = counts.get(part["status"], 0) + part["quantity"]
    assert counts["rated"] >= 0.9 * (counts["rated"] + counts["unrated"])


def test_all_lists_every_line(cli):
    write("bom.csv", "ref,fit\n" + "".join(f"U{number},1\n" for number in range(60)))
    assert sum(" U" in line and "Un" not in line for line in cli("predict", "--all").out.splitlines()) == 60


@pytest.mark.parametrize(("columns", "widest"), [(1, None), (80, 80), (200, 200)])
def test_wide_characters_fit_the_screen(cli, monkeypatch, columns, widest):
    monkeypatch.setenv("COLUMNS", str(columns))
    run = cli("explain", write("bom.csv", f"ref,description,fit\nU1,{'저항 ' * 40 + '电' * 120},5\n"), "U1")
    assert run.out.count("电") == 120
    cells = (sum(1 + (unicodedata.east_asian_width(letter) == "W") for letter in line) for line in run.out.split("\n"))
    assert widest is None or max(cells) <= widest


def test_a_crowded_screen_lists_fewer_units_and_cautions(cli):
    lines = (f"U{n},board{n},ic,linear,\nR{n},board{n},resistor,,1.2\nX{n},board{n},other,,\n" for n in range(50))
    screen = cli("predict", write("bom.csv", "ref,unit,category,type,stress\n" + "".join(lines))).out
    assert len(screen.splitlines()) <= 48
    assert "47 smaller units" in screen
    assert screen.count("and 49 more") == 2


def test_a_format_that_the_extension_overrules_is_mentioned(cli):
    assert (
        "--format csv is not used"
        in cli("predict", write("bom.csv", "ref,fit\nU1,5\n"), "-f", "csv", "-o", "a.json").err
    )


def test_json_keeps_any_cell_of_a_table():
    cells = [["a", "\0", "b"], "\0", '", "\0", "', {"x": float("inf")}, None]
    frame = pd.DataFrame({"%s": cells, "n": [1.5, float("nan"), float("inf"), 1.5, 0.1]})
    records = json.loads(json_bytes(Document("", list, lambda: {"rows": frame}, lambda: frame)))["rows"]
    assert [record["%s"] for record in records] == [*cells[:3], {"x": None}, None]
    assert [record["n"] for record in records] == [1.5, None, None, 1.5, 0.1]
    frame = frame.head(3)
    records = json.loads(json_bytes(Document("", list, lambda: {"rows": frame}, lambda: frame)))["rows"]
    assert [record["%s"] for record in records] == cells[:3]


def test_json_holds_every_line_of_a_long_bom(cli):
    write("bom.csv", "ref,fit\n" + "".join(f"U{number},{number}\n" for number in range(5003)))
    assert [part["fit"] for part in cli("predict", "--format", "json").json["parts"]] == list(range(5003))
