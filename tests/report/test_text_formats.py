import csv
import hashlib
import io
import json
import shutil
from pathlib import Path

import pytest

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
