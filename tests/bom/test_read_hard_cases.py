"""Layouts and wordings that are easy to misread in silence."""

import io
import sys
from pathlib import Path

import openpyxl
import pytest

from relcli._errors import InputError
from tests.bom.reading import Read
from tests.support import write


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save("bom.xlsx")
    return "bom.xlsx"


@pytest.mark.parametrize(
    "remark",
    [
        *("Do not place near the heat sink", "Do not mount upside down", "Do not populate pin 3", "was DNP in rev A"),
        *("not DNP", "DNP removed", "Do not install until after wash", "1 DNP", "open R1 to measure"),
    ],
)
def test_a_remark_that_only_mentions_fitting_drops_no_part(remark):
    bom = Read(f"Ref,Value,Notes\nR1 R2,1k,{remark}\n")
    assert bom.quantity == [2]
    assert "leaves it open" in bom.warnings


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        *(("Value", cell) for cell in ("10kDNP", "DNP10k", "OPEN", "omit", "N.I.", "実装なし", "실장안함", "空焊")),
        *(("Notes", cell) for cell in ("Do not solder", "DNP on this board", "non câblée", "entfällt")),
        *((header, "No") for header in ("Assembly", "Placement", "Include in BOM")),
        *((header, "x") for header in ("Omit", "NF", "DNP Status")),
        *(("Description", "Not used"), ("DNP", "1.0")),
    ],
)
def test_more_ways_of_not_fitted(header, cell):
    assert Read(f"Designator,Footprint,{header}\nR1,0603,{cell}\n").quantity == [0]


@pytest.mark.parametrize(("ref", "value"), [("A1", "NI-9201"), ("D1", "OPEN"), ("K1_NC", "G5V-1"), ("U1", "DNP3")])
def test_names_that_are_no_marks(ref, value):
    bom = Read(f"Designator,Value\n{ref},{value}\n")
    assert (bom.refs, bom.quantity) == ([ref], [1])


@pytest.mark.parametrize(
    ("refs", "header", "cell"),
    [
        *((refs, "Note", "") for refs in ("R1,R2 DNP,R3 [NF],R4", "R1,R2_DNP,R3_DNP,R4", "R1 R4 DNP: R2 R3")),
        *(("R1-R4", "Note", cell) for cell in ("R2,3 DNP", "R2、R3不贴", "R2, R3は未実装", "R2 und R3 nicht bestückt")),
        ("R1-R4", "DNP Designators", "R2 R3"),
    ],
)
def test_more_ways_of_naming_the_designators_that_are_not_fitted(refs, header, cell):
    bom = Read(f"Designator;Qty;Value;{header}\n{refs};4;1k;{cell}\n")
    assert (bom.refs, bom.quantity, bom.warnings) == (["R1,R4"], [2], "")


@pytest.mark.parametrize("refs", ["R1 R2 - not fitted", "DNP R1 R2", "DNP"])
def test_a_mark_for_all_designators(refs):
    assert Read(f"Designator,Qty,Value\n{refs},2,1k\nR3,1,1k\n").quantity == [0, 1]


def test_flags_that_settle_nothing_are_reported():
    assert "neither yes nor no" in Read("Ref;Value;Fitted\nR1 R2;1k;Fitted, Not Fitted\n").warnings
    assert "no stored value" in Read(bom=workbook(BOM=[["Ref", "Value", "Fitted"], ["R1", "1k", "=A1"]])).warnings
    assert "a dash is no quantity" in Read("Designator,Qty,Value\nR1,-,1k\nR2,1,1k\n").warnings


@pytest.mark.parametrize(
    ("cell", "refs"), [("R[1-3]", "R1,R2,R3"), ("R10/11/12", "R10,R11,R12"), ("1R1 2R1", "1R1,2R1"), ("U1/2", "U1/2")]
)
def test_rarer_lists_of_designators(cell, refs):
    assert Read(f"ref,value\n{cell},1k\n").refs == [refs]


def test_parts_come_whole():
    with pytest.raises(InputError, match=r"row 2, column 'quantity': '2\.5' is not a whole number"):
        Read("ref,quantity\nR1,2.5\n")
    bom = Read("Designator,Qty,Description\nR1 R2,2.5,Resistor\n,0.2,Glue\n,AR,Solder\n")
    assert bom.quantity[:2] == [2, 0.2]
    assert "so the designators are counted (row 2)" in bom.warnings
    assert "excluded:" in bom.notes(2)


def test_headings_and_footers_with_counts_are_no_parts():
    bom = Read("Ref,Qty,Value\nResistors,3,\nR1 R2,2,1k\nR3,1,2k\nCapacitors,1,\nC1,1,1n\nNumber of parts,4,\n")
    assert (bom.rows, bom.warnings) == ([3, 4, 6], "")
    assert Read("Ref,Qty,Value\nICSP,1,\nR1 R2,2,1k\nOLED,1,\nC1,1,1n\n").rows == [2, 3, 4, 5]


def test_a_line_that_is_commented_out():
    bom = Read("ref,category\nR1,resistor\n#R2,resistor\n")
    assert bom.refs == ["R1"]
    assert "skipped as a comment (row 3)" in bom.warnings


def test_tables_side_by_side():
    assert Read("Ref,Qty,Value,,Ref,Qty,Value\nR1,1,1k,,C1,1,1n\nR2,1,2k,,,,\n").refs == ["R1", "R2", "C1"]


def test_a_cover_with_more_known_headers_than_the_bom():
    cover = [["Item", "Description", "Notes", "Name"], ["1", "Board", "First issue", "Main"]]
    assert Read(bom=workbook(Cover=cover, Data=[["ref", "category"], ["R1", "resistor"]])).refs == ["R1"]
    assert Read("Name,Description,Notes\nMain,Board,First issue\n\nRef,Value\nR1,1k\n").rows == [5]


def test_designators_under_a_header_for_line_numbers():
    assert Read("번호,수량,부품명\nR1,1,저항\n").refs == ["R1"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_short_utf16_with_no_mark(encoding):
    Path("bom.csv").write_bytes("참조,수량,품명\nR1,1,저항\n".encode(encoding))
    assert Read().cells("description") == ["저항"]


def test_an_exports_conditions_are_not_dropped_in_silence():
    assert "not read as relcli's environment" in Read("Designator,Value,Environment\nR1,1k,GX\n").warnings
    with pytest.raises(InputError, match="row 6, column 'Environment'"):
        Read("Designator,Environment\nR1,GF\nR2,GF\nR3,GF\nR4,GF\nR5,GX\n")


def test_kicad_fields_that_are_only_properties():
    comp = '<comp ref="U1"><property name="MPN" value="LM358"/><property name="dnp" value="no"/></comp>'
    bom = Read(f'<export version="E"><components>{comp}</components></export>')
    assert (bom.cells("mpn"), bom.quantity) == (["LM358"], [1])


def test_assemblies_with_dashed_items_or_no_quantity():
    assert Read("Item,Description,Qty\n1,Supply,2\n1-1,Resistor,3\n").quantity == [6]
    assert Read("Level,Description,Qty\n1,Supply,\n2,Resistor,2\n1,Logic,\n2,Resistor,2\n").warnings == ""
    with pytest.raises(InputError, match="row 2, column 'Qty'"):
        Read("Level,Description,Qty\n1,Supply,two\n2,Resistor,2\n")


def test_parts_under_an_assemblys_rate_are_excluded(cli):
    write("bom.csv", "level,description,quantity,fit\n1,Supply,2,500\n2,Resistor 1k,4,\n2,Fan,1,900\n")
    result = cli("predict", "bom.csv", "--format", "json").json
    lines = [(part["status"], part["quantity"]) for part in result["parts"]]
    assert (lines, result["fit"]) == ([("rated", 2), ("excluded", 8), ("excluded", 2)], 1000)


def test_warnings_are_the_same_from_any_folder():
    near = [write(f"boards/{board}/bom.csv", "ref,quantity\nR1,2\n") for board in ("psu", "cpu")]
    far = [path.absolute() for path in near]
    assert Read(bom=far[0]).warnings.startswith("bom.csv, column 'quantity'")
    assert Read(bom=near).warnings == Read(bom=far).warnings
    assert Read(bom=far).table.files.tolist() == ["psu/bom.csv", "cpu/bom.csv"]


def test_a_list_of_times_with_no_header_on_standard_input(cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"16\n34\n53\n75\n93\n120\n")))
    piped = cli("life", "fit", "-", "--dist", "weibull", "--format", "json").json
    write("times.csv", "time\n16\n34\n53\n75\n93\n120\n")
    assert (
        piped["parameters"]
        == cli("life", "fit", "times.csv", "--dist", "weibull", "--format", "json").json["parameters"]
    )
