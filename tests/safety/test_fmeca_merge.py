import shutil
import zipfile
from pathlib import Path

import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment

from relcli.safety.fmeca.analysis import fmeca
from relcli.safety.fmeca.items import ANY_MODE
from tests.report.programs import convert_with_libreoffice
from tests.safety.worksheets import PARTS, Sheet, editing, mode_of, write_bom
from tests.support import write


@pytest.fixture(autouse=True)
def _started():
    fmeca(write_bom())


def save_in_libreoffice(folder):
    convert_with_libreoffice([Path("fmeca.xlsx").resolve()], folder / "saved")
    shutil.move(folder / "saved" / "fmeca.xlsx", "fmeca.xlsx")


def test_every_entry_outlasts_libreoffice_and_a_revision(tmp_path):
    with editing() as sheet:
        cells = sheet.cells
        rows = list(cells.iter_rows(min_row=2, values_only=True))
        for number, row in enumerate(reversed(rows), 2):
            for column, value in enumerate(row, 1):
                cells.cell(number, column).value = value
        cells.title = "해석 & Co"
        cells.insert_cols(5)
        cells.cell(1, 5).value = "Owner"
        sheet.set("C1", "Short", end_effect="출력 상실\n<5 V", severity="I", beta="=1/4", ratio=0.4, Owner="007")
        sheet.set("C2", "Open", mode="Open joint", severity="III", Owner="=2*21")
        sheet.set("R1", "Open", local_effect="No bias", class_="safe", s=3, o=2, d=1)
        sheet.add(item="C1", mode="Cracked", ratio=0.09, severity="II")
        sheet.add(item="Firmware", mode="Hangs", item_fit=30, severity="II")
        sheet.add(function="Checked against revision A")
        sheet.cell("C1", "Short", "severity").comment = Comment("See the hazard log", "")
        cells.row_dimensions[sheet.row("C2", "Drift")].hidden = True
        sheet.book.create_sheet("Notes", 0)["A1"] = "=6*7"
    save_in_libreoffice(tmp_path)
    write_bom("C1,capacitor,aluminum,10uF,20", '"C3,C2",capacitor,ceramic,100nF,10', PARTS[2])
    revised = fmeca("bom.csv")
    assert (revised.backup, revised.counts["removed"], revised.counts["added"]) == (None, 3, 4)
    assert Sheet().values("R1", "Open", "status", "local_effect", "mode_fit") == ["removed", "No bias", None]
    assert mode_of(revised, "C1", "Short")["criticality"] == pytest.approx(0.25 * 0.4 * 20e-9 * 8760)
    assert fmeca("bom.csv").action == "unchanged"
    save_in_libreoffice(tmp_path)
    assert fmeca("bom.csv").action == "unchanged"
    back = fmeca(write_bom())
    sheet = Sheet()
    entries = sheet.values("C1", "Short", "end_effect", "severity", "beta", "ratio", "Owner", "mode_fit")
    assert entries == ["출력 상실\n<5 V", "I", "=1/4", 0.4, "007", 4]
    assert sheet.values("C2", "Open joint", "severity", "Owner", "ratio") == ["III", "=2*21", 0.22]
    assert sheet.values("R1", "Open", "status", "local_effect", "class", "rpn") == ["assessed", "No bias", "safe", 6]
    assert sheet.values("C1", "Cracked", "ratio", "severity", "mode_fit") == [0.09, "II", 0.9]
    assert sheet.values("Firmware", "Hangs", "item_fit", "mode_fit") == [30, 30]
    assert sheet.values(None, None, "function") == ["Checked against revision A"]
    assert "hazard log" in sheet.cell("C1", "Short", "severity").comment.text
    assert sheet.cells.row_dimensions[sheet.row("C2", "Drift")].hidden
    assert sheet.book.sheetnames == ["Notes", "해석 & Co", "Guide"]
    assert (sheet.book["Notes"]["A1"].value, Sheet(data_only=True).book["Notes"]["A1"].value) == ("=6*7", 42)
    assert (back.fit, back.backup) == (pytest.approx(170 + 30), None)


def test_every_other_part_of_the_file_is_copied_as_it_is():
    with editing() as sheet:
        chart = BarChart()
        chart.add_data(Reference(sheet.cells, 9, 2, 9, 5))
        sheet.book.create_sheet("Plot").add_chart(chart)

    def parts():
        with zipfile.ZipFile("fmeca.xlsx") as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    before = parts()
    fmeca(write_bom(*PARTS, "R2,resistor,film,1k,100"))
    changed = {name for name, _ in before.items() ^ parts().items()}
    assert changed == {"xl/worksheets/sheet1.xml", "xl/workbook.xml"}
    assert Sheet().cells.auto_filter.ref.endswith("14")


def test_a_change_of_type_keeps_entries_and_asks_for_a_review():
    with editing() as sheet:
        sheet.set("R1", "Open", severity="II")
        sheet.set("R1", "Drift", severity="IV")
    result = fmeca(write_bom(PARTS[0], "R1,resistor,network,1k,100"))
    assert Sheet().values("R1", "Open", "ratio", "severity", "review") == [0.92, "II", "was resistor film: 1k"]
    assert Sheet().values("R1", "Drift", "status", "severity") == ["retired", "IV"]
    assert (result.fit, result.counts["to_review"]) == (pytest.approx(120), 1)
    assert mode_of(fmeca(write_bom()), "R1", "Drift")["mode_fit"] == pytest.approx(36)
    assert Sheet().values("R1", "Open", "ratio") == [0.59]


def test_an_own_ratio_stays_even_after_the_published_one_came_to_equal_it():
    with editing() as sheet:
        sheet.set("R1", "Open", ratio=0.92)
    for kind in ("network", "film"):
        result = fmeca(write_bom(f"R1,resistor,{kind},1k,100"))
    assert mode_of(result, "R1", "Open")["ratio"] == 0.92
    assert "more than 100 %" in result.warnings[-1]


def test_own_modes_take_their_share_from_the_row_for_any_failure():
    with editing() as sheet:
        sheet.add(item="y1", mode="No oscillation", ratio=0.8, severity="I")
    assert mode_of(fmeca("bom.csv"), "Y1", ANY_MODE)["mode_fit"] == pytest.approx(10)


def test_a_copied_row_becomes_a_mode_of_its_own():
    with editing() as sheet:
        sheet.cells.append([cell.value for cell in sheet.cells[sheet.row("R1", "Open")]])
        sheet.cells.cell(sheet.cells.max_row, sheet.column("mode")).value = "Lifted"
        sheet.set("R1", "Lifted", ratio=0.09)
        sheet.set("R1", "Open", ratio=0.5)
    result = fmeca("bom.csv")
    assert (mode_of(result, "R1", "Lifted")["mode_fit"], result.fit) == pytest.approx((9, 170))
    assert result.warnings == ()


def test_a_deleted_row_comes_back_unless_the_others_make_up_for_it():
    with editing() as sheet:
        sheet.set("C1", "Open", ratio=0.51)
        for item in ("C1", "C2"):
            sheet.cells.delete_rows(sheet.row(item, "Drift"))
    modes = fmeca("bom.csv").modes
    assert modes["item"][modes["mode"] == "Drift"].tolist() == ["R1", "C2"]


def test_a_row_added_just_before_its_part_was_removed_goes_with_it():
    with editing() as sheet:
        sheet.add(item="R1", mode="Lifted", ratio=0.1)
    assert mode_of(fmeca(write_bom(PARTS[0])), "R1", "Lifted")["status"] == "removed"


def test_an_item_that_no_bom_has_is_not_dropped():
    with editing() as sheet:
        sheet.add(item="R11", mode="Open", severity="I")
    result = fmeca("bom.csv")
    assert (mode_of(result, "R11", "Open")["status"], result.complete) == ("unrated", False)
    assert "the BOM has no R11" in result.warnings[0]


def test_a_mode_with_no_item_is_pointed_out():
    with editing() as sheet:
        sheet.add(mode="Lifted", end_effect="No output")
    assert "row 12: the row is not counted" in fmeca("bom.csv").warnings[0]


def test_entries_follow_a_part_to_another_unit():
    with editing() as sheet:
        sheet.set("R1", "Open", severity="II")
    fmeca(write("bom.csv", "ref,category,type,value,fit,unit\nR1,resistor,film,1k,100,psu"))
    assert Sheet().values("R1", "Open", "unit", "severity", "status") == ["psu", "II", "assessed"]
    assert fmeca("bom.csv").action == "unchanged"


def test_merged_cells_hold_for_each_of_their_rows():
    with editing() as sheet:
        sheet.set("R1", "Short", severity="II")
        top = sheet.row("R1", "Short")
        for column in map(sheet.column, ("item", "severity")):
            sheet.cells.merge_cells(start_row=top, end_row=top + 2, start_column=column, end_column=column)
    assert fmeca("bom.csv").items["fit"][0] == pytest.approx(100)


@pytest.mark.parametrize("column", ["mode_fit", "part", "key"])
def test_text_typed_in_a_column_of_relclis_is_kept_in_a_backup(column):
    with editing() as sheet:
        sheet.set("R1", "Open", **{column: "ask the maker"})
    before = Path("fmeca.xlsx").read_bytes()
    result = fmeca("bom.csv")
    assert result.backup.read_bytes() == before
    assert "row 9" in result.warnings[0]
    assert fmeca("bom.csv").backup is None


def test_a_formula_in_a_column_of_relclis_stays():
    with editing() as sheet:
        sheet.set("R1", "Open", mode_fit="=G9*H9")
    assert fmeca(write_bom("R1,resistor,film,1k,5")).backup is None
    assert Sheet().values("R1", "Open", "mode_fit", "item_fit") == ["=G9*H9", 5]


def test_lines_with_no_designators_keep_their_entries_when_reordered():
    lines = ["0.1uF,capacitor,4,10", "0.1uF,capacitor,1,10", "0.1uF,capacitor,1,10"]
    fmeca(write("bom.csv", "\n".join(["description,category,quantity,fit", *lines])), worksheet="w.xlsx")
    with editing("w.xlsx") as sheet:
        sheet.set("0.1uF ×4", ANY_MODE, severity="I")
    result = fmeca(write("bom.csv", "\n".join(["description,category,quantity,fit", *lines[::-1]])), worksheet="w.xlsx")
    assert (result.items["fit"][0], result.counts["modes"], result.fit) == (40, 3, 60)
