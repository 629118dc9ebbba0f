import csv
import io
import sys

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relcli._errors import InputError, LimitError
from relcli.bom.designators import split_designators
from tests.bom.reading import Read
from tests.support import SHARED, needs_shared, write


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("R1, R2;R3 R4,,", "R1 R2 R3 R4"),
        ("R1-R3,C8..C10", "R1 R2 R3 C8 C9 C10"),
        ("R1 - R3 Q1~3", "R1 R2 R3 Q1 Q2 Q3"),
        ("R08 to R10", "R08 R09 R10"),
        ("C1_D..C2_D, U$1-U$2", "C1_D C2_D U$1 U$2"),
        ("R1,2,5", "R1 R2 R5"),
        ("Ｒ１，Ｒ２、R3", "R1 R2 R3"),
        ("C3+C7/C9", "C3 C7 C9"),
        ("J1-1, BAT/BUT1, USB-UART1, R1-C3", "J1-1 BAT/BUT1 USB-UART1 R1-C3"),
        ("LED 1", "LED1"),
    ],
)
def test_designators(text, expected):
    assert split_designators(text) == expected.split()


def test_a_range_past_the_limit():
    with pytest.raises(LimitError, match="row 3, column 'ref': 'R1-R999999999' is past the limit"):
        Read("ref,value\nC1,1n\nR1-R999999999,1k\n")
    with pytest.raises(LimitError, match="in all ranges"):
        Read("ref,value\n" + "".join(f"R{first}-R{first + 90_000},1k\n" for first in range(60)))


def test_quantity_against_designators():
    bom = Read("Designator,Qty,Value\nR1-R3,4,1k\nX1-2,1,Pin\nC1 C2,,1n\nD1,0,LED\nL1,1 pcs,1u\n")
    assert (bom.refs[1], bom.quantity) == ("X1-2", [4, 1, 2, 0, 1])
    assert "the quantity is 4, for 3 designators" in bom.notes(0)
    assert "(row 2)" in bom.warnings


def test_a_designator_is_duplicated_only_within_its_unit():
    assert "duplicated" not in Read("ref,value,unit\nR1,1k,a\nR1,1k,b\nR?,1k,b\nR?,1k,b\nR1,DNP,b\n").warnings
    bom = Read("ref,value\nR1-R3,1k\nR2,2k\n")
    assert bom.quantity == [3, 1]
    assert "duplicated designator R2, counted each time (rows 2, 3)" in bom.warnings


@pytest.mark.parametrize(
    "value",
    ["DNP", "0R DNP", "10k_dnp", "D.N.P.", "NC", "NC/10k", "10k/NC", "10k (NM)", "NA(1k)", "do not fit", "0R 미실장"],
)
def test_values_that_say_not_fitted(value):
    bom = Read(f"Designator,Value\nR1 R2,{value}\n")
    assert (bom.refs, bom.quantity) == (["R1,R2"], [0])
    assert "not fitted" in bom.notes(0)


@pytest.mark.parametrize(
    ("ref", "value", "note"),
    [
        ("C1", "100 NF", ""),
        ("C1", "10uF NP", ""),
        ("C1", "10pF NP0", ""),
        ("SW1", "NC", ""),
        ("J1", "N/A", ""),
        ("U1", "NC7SZ04", ""),
        ("U1", "DNP3 gateway", ""),
        ("U1", "LDO", "low no-load current"),
        ("U1", "LDO", "pin 4 is NC"),
        ("R1", "1k", "DNP if the modem is absent"),
        ("R1", "1k", "DNP R7"),
    ],
)
def test_words_that_only_look_so(ref, value, note):
    assert Read(f"Designator,Value,Note\n{ref},{value},{note}\n").quantity == [1]


@pytest.mark.parametrize(
    ("header", "fitted", "absent"),
    [
        ("dnp", "", "x"),
        ("DNP", "no", "yes"),
        ("Populate", "1", "0"),
        ("Fitted", "Fitted", "Not Fitted"),
        ("Place (YES/NO)", "YES", "NO"),
        ("実装", "○", "×"),
        ("Assembly", "Mount", "DNI"),
        ("Remarks", "", "Do not populate!"),
        ("MPN", "RC0603", "DNP"),
    ],
)
def test_columns_that_say_not_fitted(header, fitted, absent):
    assert Read(f"Designator,Value,{header}\nR1,1k,{fitted}\nR2,1k,{absent}\n").quantity == [1, 0]


@pytest.mark.parametrize(
    ("refs", "quantity", "header", "cell"),
    [
        ("R1-R4", 4, "Note", "NF(R2 R3)"),
        ("R1-R4", 4, "Note", "DNP: R2-R3"),
        ("R1-R4", 2, "Note", "R2 and R3 are not fitted"),
        ("R1-R4", 4, "DNP", "R2 R3"),
        ("R1 R2(DNP) R3 (NC) R4", 4, "Note", ""),
    ],
)
def test_not_fitted_by_designator(refs, quantity, header, cell):
    bom = Read(f"Designator,Qty,Value,{header}\n{refs},{quantity},1k,{cell}\n")
    assert (bom.refs, bom.quantity, bom.warnings) == (["R1,R4"], [2], "")
    assert "not fitted: R2, R3" in bom.notes(0)


def test_titles_sections_totals_and_footers():
    bom = Read("""
        Board,Demo
        Total quantity,5

        Ref,Qty,Description,Value
        Resistors,,,
        R1 R2,2,Resistor,1k
        ,1,Heat sink,
        Subtotal,3,,
        Do not populate,,,
        R3,1,Resistor,2k

        C1,1,Capacitor,1n
        ,5,Total,
        Component count:,5
        R1 and R2 must be matched
    """)
    assert (bom.rows, bom.quantity) == ([6, 7, 10, 12], [2, 1, 0, 1])
    assert bom.readings == ("bom.csv: CSV, header row 4, 6 rows skipped",)


def test_a_row_that_may_be_a_part_is_never_dropped_in_silence():
    bom = Read("Ref,Qty,Description,MPN\nR1,1,Resistor,RC0603\n,,,ERJ-3EKF\nC1,1,Cap,GRM188\n,,Fan,\n,,Fuse,0451001\n")
    assert bom.rows == [2, 4, 6]
    assert "another source for the part above (row 3)" in bom.warnings
    assert "'Fan' (row 5)" in bom.warnings
    assert "counts as one part (row 6)" in bom.warnings


def test_orcad_report_with_wrapped_lines_and_pages():
    page = "Bill Of Materials  May 1,2020\tPage{}\n\nItem\tQuantity\tReference\tPart\n_________\n\n"
    bom = Read(f"{page.format(1)}1\t5\tC1,C2,\t0.1uF\n\t\tC3,C4,\n\t\tCX\n\f{page.format(2)}2\t1\tR1\t10K\n")
    assert (bom.refs, bom.cells("value"), bom.warnings) == (["C1,C2,C3,C4,CX", "R1"], ["0.1uF", "10K"], "")


def test_parts_that_are_listed_singly_and_again_in_groups():
    header = "Item,Qty,Reference(s),Value\n"
    bom = Read(f"{header},,C1,1n\n,,C2,1n\n\nCollated Components:\n\n{header}1,2,C1 C2,1n\n")
    assert sum(bom.quantity) == 2
    assert "second listing" in bom.warnings


def test_a_second_table_with_other_columns():
    bom = Read("Ref,Qty,Value\nR1,1,1k\nR2,1,2k\n\nQty,Description,Part Number\n4,Screw M3,92005A\n")
    assert (bom.quantity, bom.cells("description")) == ([1, 1, 4], [None, None, "Screw M3"])


def test_kicad_xml():
    bom = Read("""
        <?xml version="1.0" encoding="UTF-8"?>
        <export version="E"><components>
        <comp ref="R1"><value>1k</value><libsource lib="Device" part="R" description="Resistor"/>
          <fields><field name="MPN">RC0603</field></fields></comp>
        <comp ref="R2"><value>2k</value><property name="dnp"/></comp>
        </components></export>
    """)
    assert (bom.rows, bom.quantity) == ([3, 5], [1, 0])
    assert [bom.cells(name)[0] for name in ("mpn", "symbol", "description")] == ["RC0603", "Device:R", "Resistor"]


def test_merged_cells_multiply_no_parts():
    book = openpyxl.Workbook()
    rows = [["Ref", "Qty", "MPN"], ["R1", 3, "RC0603"], ["R2 R3"], ["C1 C2", 2, "GRM188"], [None, None, "CL10B"]]
    for row in rows:
        book.active.append(row)
    for cells in ("B2:B3", "C2:C3", "A4:A5", "B4:B5"):
        book.active.merge_cells(cells)
    book.save("bom.xlsx")
    bom = Read(bom="bom.xlsx")
    assert (bom.quantity, bom.cells("mpn")) == ([1, 2, 2], ["RC0603", "RC0603", "GRM188"])


def test_ragged_rows():
    bom = Read("Designator,Value,Qty\nR1,R2,1k,2\nC1,0,1uF,1\nC2,1n,1\nC3,1n,1\nC4,1n,1\n")
    assert (bom.refs[0], bom.quantity[0]) == ("R1,R2", 2)
    assert "unrated: the row has more cells" in bom.notes(1)
    with pytest.raises(InputError, match="row 2: the row has more cells"):
        Read("ref,value,quantity\nC1,0,1uF,1\n")


def test_a_file_that_is_cut_short():
    with pytest.raises(InputError, match="row 4: the file ends in the middle"):
        Read("Designator,Value,Qty\nR1,1k,1\nR2,1k,1\nR3,4")
    with pytest.raises(InputError, match="no parts below the header"):
        Read("Designator,Value,Qty\n")


def test_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("Ref\tValue\nR1 R2\t1kΩ\n".encode("utf-16"))))
    bom = Read(bom="-")
    assert (bom.quantity, bom.readings) == ([2], ("standard input: TSV, UTF-16",))


WORDS = st.sampled_from(["", "R1", "R2-R4", "2", "1.1", "0", "DNP", "NF(R2)", "Total", "#N/A", "1e999", "²", "yes"])


@given(st.lists(st.lists(WORDS | st.text(max_size=6), min_size=5, max_size=6), min_size=1, max_size=5))
def test_any_cells_give_parts_or_a_located_error(rows):
    text = io.StringIO()
    csv.writer(text).writerows([["Level", "Designator", "Qty", "Value", "Note"], *rows])
    try:
        outcome = all(quantity >= 0 for quantity in Read(bom=write("bom.csv", text.getvalue())).quantity)
    except InputError as error:
        outcome = all(problem.file for problem in error.problems)
    assert outcome


@needs_shared
def test_real_files_give_their_counts():
    with (SHARED / "boms" / "index.csv").open(encoding="utf-8") as index:
        for entry in csv.DictReader(index):
            quantity = Read(bom=SHARED / "boms" / entry["file"]).quantity
            counts = {"fitted_lines": sum(map(bool, quantity)), "fitted_parts": sum(quantity)}
            assert all(int(entry[key] or count) == count for key, count in counts.items()), entry["file"]
