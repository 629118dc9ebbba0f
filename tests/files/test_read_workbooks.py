import shutil
import subprocess
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from relcli._errors import InputError, LimitError
from relcli.files import xlsx
from relcli.files.tables import read_table

OFFICE = shutil.which("soffice")
TABLE = [["ref", "value"], ["R1", 4700], ["C1", 0.1]]


def workbook(merge=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if merge:
        sheet.merge_cells(merge)
    book.save("book.xlsx")


def with_sheet_data(data):
    workbook(BOM=TABLE)
    with zipfile.ZipFile("book.xlsx") as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    members["xl/worksheets/sheet1.xml"] = data
    with zipfile.ZipFile("book.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def read(name="book.xlsx", **options):
    return read_table(name, header_words=("ref", "value"), **options)


def cells(table):
    return [list(row) for row in zip(*table.columns, strict=True)]


def test_the_table_is_found_on_a_later_sheet_whatever_the_extension():
    workbook(Cover=[["Title"]], DNP=[*TABLE, ["R9", 1]], Main=[[], [None, "Title"], *TABLE])
    table = read(Path("book.xlsx").rename("book.csv"))
    assert (cells(table), table.rows.tolist()) == ([["R1", "4700"], ["C1", "0.1"]], [4, 5])
    assert (table.reading, table.warnings) == ("book.csv: XLSX, sheet 'Main', header row 3", ())


def test_a_rival_sheet_is_named_and_can_be_chosen():
    workbook(Top=TABLE, Bottom=[TABLE[0], ["R7", 1]])
    assert "also on 'Bottom'" in read().warnings[0]
    assert cells(read(sheet="bottom")) == cells(read(sheet="2")) == [["R7", "1"]]
    with pytest.raises(InputError, match="Did you mean 'Bottom'"):
        read(sheet="Botom")


def test_error_cells_and_formulas_without_a_value_are_no_blanks():
    workbook(BOM=[TABLE[0], ["R1", "#N/A"], ["R2", "=1+1"]])
    table = read()
    assert table.columns[1].tolist() == ["#N/A", "#UNCALCULATED!"]
    assert "the error #N/A (row 2)" in table.warnings[0]
    assert "no stored value (row 3)" in table.warnings[1]


@pytest.mark.parametrize(("stored", "expected"), [(2, "2"), (0, "#UNCALCULATED!")])
def test_the_zero_that_a_writer_stores_for_every_formula_is_no_value(stored, expected):
    with xlsxwriter.Workbook("book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, TABLE[0])
        sheet.write_formula(1, 1, "=1+1", None, stored)
    assert cells(read()) == [["", expected]]


def test_a_stray_cell_in_the_far_corner():
    with xlsxwriter.Workbook("book.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, TABLE[0])
        sheet.write_row(4, 0, TABLE[1])
        sheet.write("XFD1048576", "x")
    table = read()
    assert (cells(table), table.rows.tolist()) == ([["R1", "4700", ""], ["", "", "x"]], [5, 1048576])


def test_prefixed_cells_without_addresses_and_many_empty_rows():
    def row(*texts):
        return "".join(f'<x:c t="inlineStr"><x:is><x:t>{text}</x:t></x:is></x:c>' for text in texts)

    empty = "".join(f'<x:row r="{number}"><x:c r="A{number}"/></x:row>' for number in range(9, 50_000))
    rows = f'<x:row>{row("ref", "value")}</x:row><x:row r="7"><x:c/>{row("1k")}</x:row>{empty}'
    with_sheet_data(f'<x:worksheet xmlns:x="urn:x"><x:sheetData>{rows}</x:sheetData></x:worksheet>')
    table = read()
    assert (cells(table), table.rows.tolist()) == ([["", "1k"]], [7])


@pytest.mark.skipif(not OFFICE, reason="LibreOffice is absent")
@pytest.mark.parametrize("target", ["xls", "ods"])
def test_other_formats_keep_errors_and_merged_cells(target, tmp_path):
    workbook(merge="B2:B3", Cover=[["Title"]], BOM=[TABLE[0], ["R1", 0.5], ["R2"], [], ["R3", "=NA()"], ["R4", "=2*3"]])
    own_profile = f"-env:UserInstallation={(tmp_path.parent / 'office').as_uri()}"
    subprocess.run([OFFICE, own_profile, "--headless", "--convert-to", target, "book.xlsx"], check=True)
    table = read(f"book.{target}")
    assert cells(table) == [["R1", "0.5"], ["R2", "0.5"], ["R3", "#N/A"], ["R4", "6"]]
    assert table.rows.tolist() == [2, 3, 5, 6]


def test_excel_xml_of_2003():
    Path("book.xls").write_text(
        '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook xmlns:ss="urn:x">'
        '<Worksheet ss:Name="BOM"><Table><Row><Cell><Data>ref</Data></Cell><Cell><Data>value</Data></Cell></Row>'
        '<Row ss:Index="4"><Cell ss:Index="2"><Data ss:Type="Number">47</Data></Cell></Row>'
        "</Table></Worksheet></Workbook>"
    )
    table = read("book.xls")
    assert (cells(table), table.rows.tolist()) == ([["", "47"]], [4])


def test_repeats_in_an_open_document():
    def write(repeats):
        text = '<table-cell number-columns-repeated="{}"><p>{}</p></table-cell>'
        rows = (
            f"<table-row>{text.format(1, 'ref')}{text.format(1, 'value')}</table-row>"
            '<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16384"/></table-row>'
            f'<table-row number-rows-repeated="{repeats}">{text.format(2, "x")}</table-row>'
        )
        with zipfile.ZipFile("book.ods", "w") as archive:
            archive.writestr("content.xml", f"<document><table>{rows}</table></document>")

    write(2)
    assert read("book.ods").rows.tolist() == [1_000_002, 1_000_003]
    write(10**9)
    with pytest.raises(LimitError, match="rows"):
        read("book.ods")


def test_damaged_and_oversized_workbooks(monkeypatch):
    workbook(BOM=TABLE)
    Path("cut.xlsx").write_bytes(Path("book.xlsx").read_bytes()[:2000])
    Path("cut.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(100))
    for name in ("cut.xlsx", "cut.xls"):
        with pytest.raises(InputError, match="damaged"):
            read(name)
    monkeypatch.setattr(xlsx, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(LimitError, match="unpacked"):
        read()
