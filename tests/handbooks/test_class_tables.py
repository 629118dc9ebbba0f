"""Users' tables: which row a part takes, their faults, and the `data` command."""

import math
from pathlib import Path

import openpyxl
import pytest

from relcli import InputError, LimitError
from relcli.files.shipped import data_names
from relcli.handbooks.catalogue import check_tables, list_tables, show_table
from relcli.handbooks.classes.reading import MAX_CLASS_ROWS, read_class_table
from relcli.handbooks.sr332.devices import LAYOUT
from relcli.handbooks.sr332.method import Sr332
from tests.support import SAMPLES, RatedPart, write

HEADER = "category,type,style,technology,size,up_to,per,lambda_g,sigma_g,temp_curve,ea,stress_curve,note\n"
TABLE = """\
ic,,,,,,,1,,0,,,
ic,memory,,,,,,2,,0,,,
ic,memory,dram,,bits,1M,,4,,0,,,
ic,memory,dram,,bits,64K,,3,,0,,,
ic,logic,,CMOS unknown,gates,100,,5,,0,,,
ic,logic,,CMOS unknown,gates,,,6,,0,,,
ic,logic,,bipolar,,,,7,,0,,,
connector,,,,,,pin,0.5,,0,,,
capacitor,"ceramic, film",,,,,,8,,0,,,
capacitor,tantalum,,,,,,,,,,,not filled in
"""


def part(**cells):
    write("mine.csv", HEADER + TABLE)
    return RatedPart(Sr332(table=read_class_table("mine.csv", LAYOUT)), quality="II", **cells)


def faults(rows, header=HEADER):
    with pytest.raises(InputError) as caught:
        check_tables(write("mine.csv", header + rows))
    return caught.value.problems


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"type": "linear"}, 1),
        ({"type": "memory", "style": "sram"}, 2),
        ({"type": "memory", "style": "DRAM", "bits": 65536}, 3),
        ({"type": "memory", "style": "dram", "bits": 65537}, 4),
        ({"type": "logic", "gates": 100}, 5),
        ({"type": "logic", "technology": "mos", "gates": 10**7}, 6),
        ({"type": "logic", "technology": "bipolar"}, 7),
        ({"type": "logic", "technology": "bicmos"}, 1),
        ({"category": "connector", "pins": 40}, 20),
        ({"category": "capacitor", "type": "film"}, 8),
    ],
)
def test_a_part_takes_the_row_that_says_most_about_it(cells, expected):
    assert part(**{"category": "ic"} | cells).fit == expected


def test_what_a_line_does_not_say_is_recorded():
    assert part(category="ic", type="logic").assumed.items() >= {"technology": "mos", "gates": 100}.items()


def test_a_part_past_the_last_band_is_marked():
    large = part(category="ic", type="memory", style="dram", bits="4G")
    assert (large.fit, list(large.notes)) == (4, ["beyond_handbook"])


def test_a_row_that_is_not_filled_in_covers_nothing():
    assert part(category="capacitor", type="tantalum").model.source == "217F stand-in"


def test_every_bad_cell_is_reported_in_one_run():
    found = faults(
        """\
resister,,,,,,,1,,1,,,
resistor,ceramic,,,,,,-1,,11,,Z,
diode,,,,,100,,1,,1,,,
fuse,,,,,,,,2,1,,,
relay,,,,,,,1,,,,,
,,,,,,,#N/A,,1,,,
"""
    )
    assert [(problem.row, problem.column) for problem in found] == [
        *((2, "category"), (3, "type"), (3, "lambda_g"), (3, "temp_curve"), (3, "stress_curve"), (4, "up_to")),
        *((5, "lambda_g"), (6, "temp_curve"), (7, "lambda_g"), (7, "category")),
    ]
    assert "Did you mean 'resistor'" in str(found[0])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("diode,zener,,,,", "diode,zener,,,,"),
        ("diode,zener tvs,,,,", "diode,zener,,,,"),
        ("ic,,,,gates,10", "ic,,,,pins,20"),
    ],
)
def test_rows_that_claim_the_same_parts_are_refused(first, second):
    (problem,) = faults(f"{first},,1,,1,,,\n{second},,2,,1,,,\n")
    assert (problem.row, "row 2" in problem.message) == (3, True)


def test_a_mistyped_or_missing_column_is_refused():
    mistyped, missing = faults("ic,1,1\n", "category,lamda_g,temp_curve\n")
    assert "Did you mean 'lambda_g'" in str(mistyped)
    assert "'lambda_g' is missing" in str(missing)
    assert "columns of no SR-332" in str(faults("R1,resistor\n", "ref,category\n")[0])


def test_a_column_of_the_users_own_is_reported_and_one_given_twice_is_refused():
    checked = check_tables(write("mine.csv", "category,lambda_g,temp_curve,Checked by\nic,1,1,QA\n"))
    assert "'Checked by'" in checked.warnings[0]
    assert "twice" in str(faults("ic,1,1,2\n", "category,lambda_g,temp_curve,Lambda_G\n")[0])


def test_a_table_has_a_limit():
    with pytest.raises(LimitError):
        read_class_table(write("mine.csv", "category,lambda_g\n" + "ic,1\n" * (MAX_CLASS_ROWS + 1)), LAYOUT)


def test_a_european_csv_is_read():
    write("mine.csv", "Category;Lambda G;Ea\nfuse;1,250;0,35\n")
    fuse = RatedPart(Sr332(table=read_class_table("mine.csv", LAYOUT)), category="fuse", quality="II", temp=50)
    assert fuse.fit == pytest.approx(1.25 * math.exp(0.35 / 8.62e-5 * (1 / 313 - 1 / 323)))


def test_a_template_is_filled_in_and_used(cli):
    assert cli("data", "template", "sr332").status == 0
    book = openpyxl.load_workbook("sr332-table.xlsx")
    header = [cell.value for cell in book.active[1]]
    for row in book.active.iter_rows(min_row=2):
        row[header.index("lambda_g")].value, row[header.index("temp_curve")].value = 2.5, 7
    book.save("sr332-table.xlsx")
    write("bom.csv", "category,type\nresistor,film\nic,logic\nmodule,\ninductor,")
    write("relcli.yaml", "method: sr332\ntemperature: 40\nsr332: {table: sr332-table.xlsx}")
    checked, result = cli("data", "check"), cli("predict", "--format", "json").json
    assert (checked.status, checked.err) == (0, "")
    assert (result["fit"], result["stand_in_share"]) == (pytest.approx(4 * 2.5 * 3), 0)


@pytest.mark.parametrize(("kind", "path"), [("sr332", "t.csv"), ("217plus", "t.xlsx"), ("pack", "mine")])
def test_a_blank_template_is_valid_and_is_never_overwritten(cli, kind, path):
    assert cli("data", "template", kind, "-o", path).status == 0
    checked = cli("data", "check", path)
    assert (checked.status, "no row is filled in" in checked.err) == (0, True)
    again = cli("data", "template", kind, "-o", path)
    assert (again.status, "it exists" in again.err) == (2, True)


@pytest.mark.parametrize("arguments", [("sr322",), ("sr332", "-o", "t.pdf"), ("pack", "-o", "no/such/folder")])
def test_a_bad_template_request_writes_nothing(cli, arguments):
    assert cli("data", "template", *arguments).status == 2
    assert list(Path().iterdir()) == []


def test_every_shipped_table_is_listed_with_its_source_and_can_be_shown(cli):
    tables = list_tables().tables
    assert set(tables["name"]) >= set(data_names())
    assert (tables[["title", "source", "status"]] != "").all(axis=None)
    for name, rows in zip(tables["name"], tables["rows"], strict=True):
        assert len(show_table(name).rows) == rows


def test_show_finds_a_table_by_the_end_of_its_name(cli):
    shown = cli("data", "show", "stress_curves", "--format", "json").json
    assert "KAERI" in shown["source"]
    assert [row["curve"] for row in shown["rows"]] == ["none", *"ABCDEFGHIJK"]
    assert "'217f/quality' or 'sr332/quality'" in cli("data", "show", "quality").err


def test_the_profiles_own_tables_are_listed_first(cli):
    write("relcli.yaml", f"packs: '{SAMPLES / 'pack'}'")
    first = cli("data", "list", "--format", "json").json["tables"][0]
    assert (first["name"], first["shipped"], first["rows"]) == ("example/rates.csv", False, 11)
    assert "made up" in cli("data", "show", SAMPLES / "pack").out
