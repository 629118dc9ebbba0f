import csv
import re
from pathlib import Path

import openpyxl
import pytest
import yaml

from relcli.prediction.init.init import init
from relcli.profile.settings import load_settings
from tests.support import SHARED, needs_shared, write

BOM = """
    ref,value,mpn,package
    R1,10k,,0603
    X1,Widget,,
    X2,Widget,,
    Q1,,QZ-77,
    T9,,,
    H1,MountingHole,,
    """


def _result(cli, *arguments):
    result = cli("predict", *arguments, "--format", "json").json
    return {key: result[key] for key in ("fit", "complete", "parts")}


def _fill_in(column, value):
    stub = Path("parts.yaml")
    stub.write_text(re.sub(f"(?m)^    {column}:.*", f"    {column}: {value}", stub.read_text("utf-8")), "utf-8")


def test_the_stub_holds_just_the_unrated_and_the_guessed(cli):
    write("board.csv", BOM)
    run = cli("init", "board.csv")
    assert (run.status, "3 parts" in run.out) == (0, True)
    assert list(yaml.safe_load(Path("parts.yaml").read_text("utf-8"))["parts"]) == ["Widget", "QZ-77", "T9"]


def test_nothing_changes_until_the_stub_is_edited(cli):
    write("board.csv", BOM)
    before = _result(cli, "board.csv")
    cli("init", "board.csv")
    assert _result(cli) == before
    _fill_in("fit", 7)
    after = _result(cli)
    assert (before["complete"], after["complete"]) == (False, True)
    assert [part["fit_each"] for part in after["parts"][:5]] == [before["parts"][0]["fit_each"], 7, 7, 7, 7]


@pytest.mark.parametrize("column", ["mpn", "value", "description"])
def test_any_text_survives_the_trip_through_the_stub(cli, column):
    texts = ["a: b #c", "0012", "1e5", "null", "yes", "qz*[1]", "{x}", 'it\'s "so"', "a\tb\nc", "部品", "<<", "z" * 900]
    with Path("board.csv").open("w", encoding="utf-8", newline="") as stream:
        rows = [[f"X{number}", 1, text] for number, text in enumerate(texts, 1)]
        csv.writer(stream).writerows([["ref", "quantity", column], *rows])
    assert cli("init", "board.csv").status == 0
    _fill_in("fit", 1)
    assert _result(cli)["fit"] == len(texts)


def test_only_the_options_given_are_set_and_every_comment_is_valid():
    write("sub/board.csv", "ref,value,unit\nR1,10k,psu\n")
    init("sub/board.csv", environment="gf", temperature="45 °C")
    text = Path("relcli.yaml").read_text("utf-8")
    assert yaml.safe_load(text) == {
        "bom": "sub/board.csv",
        "library": "parts.yaml",
        "environment": "GF",
        "temperature": 45,
    }
    write("relcli.yaml", re.sub(r"(?m)^# (?=[a-z_]+:|  \w+: \{)", "", text))
    profile = load_settings(None, {}).profile
    assert (profile.mttr, list(profile.units), profile.targets.min_mtbf) == (8, ["psu"], 100_000)


def test_into_another_folder(cli):
    write("board.csv", BOM)
    assert cli("init", "board.csv", "--into", "study/a").status == 0
    assert _result(cli, "--profile", "study/a/relcli.yaml") == _result(cli, "board.csv")


@pytest.mark.parametrize(
    ("existing", "status"), [(["relcli.yaml"], 0), (["parts.yaml"], 0), (["relcli.yaml", "parts.yaml"], 2)]
)
def test_nothing_is_overwritten(cli, existing, status):
    write("board.csv", BOM)
    for name in existing:
        write(name, "mttr: 3\n")
    run = cli("init", "board.csv")
    assert (run.status, existing[0] in run.err) == (status, True)
    assert [Path(name).read_text() for name in existing] == ["mttr: 3\n"] * len(existing)
    assert cli("predict", "board.csv").status == 0


def test_a_deleted_stub_is_written_again():
    write("bom.csv", BOM)
    first = init()
    Path("parts.yaml").unlink()
    again = init()
    assert (first.template, again.profile, again.library, again.warnings) == (None, None, Path("parts.yaml"), ())


def test_a_bad_bom_leaves_no_file(cli):
    assert cli("init", "missing.csv").status == 2
    assert list(Path().iterdir()) == []


def test_the_template_has_lists_and_is_read_once_filled_in(cli):
    assert cli("init").status == 0
    book = openpyxl.load_workbook("bom.xlsx")
    sheet = book["BOM"]
    columns = {cell.value: cell.column_letter for cell in sheet[1]}
    listed = {
        str(rule.sqref)[0]: rule.formula1 for rule in sheet.data_validations.dataValidation if rule.type == "list"
    }
    assert {columns[name] for name in ("category", "type", "quality", "environment")} <= listed.keys()
    ((lists, cells),) = book.defined_names["list_type_thyristor"].destinations
    assert [cell.value for cell in book[lists][cells][0]] == ["scr", "triac"]
    for name, cell in {"ref": "F1,F2", "category": "fuse", "environment": "GB"}.items():
        sheet[f"{columns[name]}2"] = cell
    book.save("bom.xlsx")
    run = cli("predict", "--format", "json")
    # MIL-HDBK-217F section 22.1: a fuse in GB has 0.010 failures per 10^6 h.
    assert (run.json["fit"], run.err) == (pytest.approx(20), "")


def test_the_template_overwrites_nothing(cli):
    write("new/bom.xlsx", "mine")
    assert cli("init", "--into", "new").status == 2
    assert Path("new/bom.xlsx").read_text() == "mine"


@needs_shared
@pytest.mark.parametrize("name", ["eez_psu_shield.csv", "piyopiyo_parts_ja.csv", "opencellular_2g.xls"])
def test_a_real_bom_is_complete_once_its_stub_is_filled_in(cli, name):
    before = _result(cli, SHARED / "boms" / name)
    cli("init", SHARED / "boms" / name)
    assert _result(cli) == before
    _fill_in("fit", 1)
    assert (before["complete"], _result(cli)["complete"]) == (False, True)
