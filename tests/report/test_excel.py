import hashlib
import io
import tempfile
import zipfile

import openpyxl
import pandas as pd
import pytest

from relcli import InputError, LimitError, __version__
from relcli.report.document import Column, Fact, Facts, Notice, Table
from relcli.report.excel import listing, parts
from relcli.report.excel.workbook import workbook
from tests.report.documents import (
    HOSTILE,
    bom_of,
    document_of,
    every_block,
    hostile_prediction,
    numbered_parts,
    predicted,
)
from tests.support import write

# openpyxl drops data bars, and says so.
pytestmark = pytest.mark.filterwarnings("ignore:.* extension is not supported")


def opened(document, **options):
    return openpyxl.load_workbook(io.BytesIO(workbook(document)), **options)


def cells(*sheets):
    return [cell for sheet in sheets for row in sheet.iter_rows() for cell in row if cell.value is not None]


def values(*sheets):
    return [cell.value for cell in cells(*sheets)]


def numbers_table(count, title="Numbers"):
    return Table(title, pd.DataFrame({"n": range(count)}), [Column("n", "N", "count")])


def test_every_kind_of_block_is_there():
    book = opened(every_block())
    assert {"A heading", "An alert", "Some facts", "fine", "A table", "infinite", "A footnote"} <= set(
        values(book["Report"])
    )
    assert "A diagram: see the HTML report (-o report.html)." in values(book["Report"])
    assert "A warning" in values(book["Provenance"])
    assert "xl/media/image1.png" in zipfile.ZipFile(io.BytesIO(workbook(every_block()))).namelist()


def test_numbers_keep_their_digits_under_a_format():
    formats = {cell.value: cell.number_format for cell in cells(opened(every_block())["Report"])}
    assert (formats[20473259.25], formats[1234.5678], formats[0.25]) == ("#,##0", "#,##0", "0.0%")


def test_a_long_table_has_its_own_sheet_with_a_frozen_header_and_filters():
    sheet = opened(document_of(numbers_table(100)))["Numbers"]
    assert values(sheet)[2:] == list(range(100))
    assert (sheet.freeze_panes, sheet.auto_filter.ref, sheet.print_title_rows) == ("A4", "A3:A103", "$3:$3")


def test_a_table_longer_than_a_sheet_goes_on_over_more(monkeypatch):
    monkeypatch.setattr(listing, "MAX_ROWS", 60)
    book = opened(document_of(numbers_table(100)))
    assert values(book["Numbers"])[2:] + values(book["Numbers (2)"])[2:] == list(range(100))


def test_a_prediction_longer_than_a_sheet_is_refused(monkeypatch):
    monkeypatch.setattr(parts, "MAX_ROWS", 2)
    with pytest.raises(LimitError, match="at most 2 lines, not 3"):
        workbook(predicted(numbered_parts(3)))


def test_sheet_names_are_legal_and_distinct():
    titles = ["x" * 40, "X" * 40, "a/b\\c[d]*?", "'quoted'", "History", "", "report"]
    names = opened(document_of(*(numbers_table(50, title) for title in titles))).sheetnames
    assert names[1:-1] == ["x" * 31, "X" * 27 + " (2)", "a b c d", "quoted", "History (2)", "Table", "report (2)"]


@pytest.mark.parametrize("character", ["x", "\U0001f50c"])
def test_text_too_long_for_a_cell_is_cut_and_says_so(character):
    text = values(opened(document_of(Notice(character * 40_000)))["Report"])[1]
    assert len(text.encode("utf-16-le")) // 2 <= 32_767
    assert text.endswith("[cut: too long for a cell]")


def test_text_stays_text_in_every_block():
    table = pd.DataFrame({"text": HOSTILE})
    blocks = [
        *(Notice(text) for text in HOSTILE),
        Facts("", [Fact(text, text) for text in HOSTILE]),
        Table("=A1", table, [Column("text", "=A2")]),
        Table("=A3", pd.concat([table] * 5), [Column("text", "=A4")]),
    ]
    book = opened(document_of(*blocks, title="=A5 &D"))
    assert {cell.data_type for cell in cells(*book)} == {"s"}
    assert all(values(*book).count(text) == 9 for text in HOSTILE)
    assert all(cell.quotePrefix for cell in cells(*book) if cell.value in ("=1+1", "@cmd"))
    assert not [cell for cell in cells(*book) if cell.hyperlink and cell.hyperlink.target]


def test_text_stays_text_in_a_prediction():
    book = opened(hostile_prediction())
    texts = [cell.value for cell in cells(book["Parts"]) if cell.data_type == "s"]
    assert set(HOSTILE) <= set(texts)
    formulas = [cell.value for cell in cells(*book) if cell.data_type == "f"]
    assert not [formula for formula in formulas for text in HOSTILE if text in formula]


def test_a_prediction_has_its_sheets_and_native_charts():
    document = predicted([{"ref": "R1", "unit": "psu", "category": "resistor"}, {"ref": "X1", "category": "other"}])
    book = opened(document, data_only=True)
    assert book.sheetnames == [
        *(
            "Summary",
            "Units",
            "Parts",
            "Temperature",
            "Assumptions",
            "Unrated and cautions",
            "Sources",
            "Tables",
            "Limits and provenance",
        )
    ]
    files = zipfile.ZipFile(io.BytesIO(workbook(document))).namelist()
    assert sum(name.startswith("xl/charts/chart") for name in files) == 4
    assert values(book["Summary"])[1].startswith("INCOMPLETE: 1 unrated line")
    assert "X1" in values(book["Unrated and cautions"])
    assert any("MIL-HDBK-217F" in str(value) and "9.1" in value for value in values(book["Sources"]))


def test_the_headline_figures_have_no_fixed_twin():
    book = opened(predicted([{"ref": "U1", "fit": 400}, {"ref": "U2", "fit": 225}]))
    assert not {625, 1_600_000} & set(values(*book))
    assert not [value for value in values(*book) if "1,600,000" in str(value)]


def test_the_workbook_records_its_provenance_and_is_repeatable(cli, tmp_path):
    bom = bom_of(numbered_parts(3))
    assert [cli("predict", bom, "-o", name).status for name in ("a.xlsx", "b.xlsx")] == [0, 0]
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    book = openpyxl.load_workbook("a.xlsx")
    recorded = values(book["Limits and provenance"])
    assert {f"relcli {__version__}", hashlib.sha256(bom.read_bytes()).hexdigest()} <= set(recorded)
    assert any(text.startswith("MIL-HDBK-217F") for text in recorded)
    assert book.properties.created.year == book.properties.modified.year == 2000


def test_an_unusable_temporary_folder_is_a_clear_error(monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    with pytest.raises(InputError, match="TMPDIR"):
        workbook(document_of())


def test_lines_to_review_keep_their_designators_when_the_unrated_have_none(cli):
    bom = "ref,description,category,quantity,voltage,rated_voltage\n,cell,battery,1,,\nC7,,capacitor,1,24,16\n"
    assert cli("predict", write("bom.csv", bom), "-o", "report.xlsx").status == 0
    rows = list(openpyxl.load_workbook("report.xlsx")["Unrated and cautions"].values)
    assert {"cell", "C7"} <= {cell for row in rows for cell in row}
