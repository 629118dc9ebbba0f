import csv
import io
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from relcli._errors import InputError, LimitError
from relcli.files import delimited, grid
from relcli.files.large_text import read_large_text
from relcli.files.tables import read_table


def read(content, words=("ref", "value", "time"), **options):
    Path("table").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table("table", header_words=words, **options)


def cells(table):
    return [list(row) for row in zip(*table.columns, strict=True)]


@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "~", " "])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_separator_and_line_ending(separator, newline):
    table = read("ref,value\nR1,10k\nC1,1n\n".replace(",", separator).replace("\n", newline))
    assert (table.headers, cells(table)) == (("ref", "value"), [["R1", "10k"], ["C1", "1n"]])


def test_commas_in_cells_do_not_outvote_the_semicolons_of_the_header():
    assert cells(read("ref;value\nR1,R2,R3;4,7k\nR4,R5,R6;1,5k\n"))[0] == ["R1,R2,R3", "4,7k"]


def test_rows_are_numbered_as_an_editor_shows_them():
    table = read('sep=;\nTitle\n\nRef;Value (SI)\nR1;"two\nlines"\n\nRef;Value (SI)\nR2; 1k \n')
    assert table.rows.tolist() == [5, 9]
    assert table.columns[table.find("value")].tolist() == ["two\nlines", "1k"]
    assert table.reading == "table: CSV (;), header row 4"


def test_one_column_keeps_its_decimal_commas():
    table = read("time\n12,5\n130\n")
    assert (cells(table), table.decimal_mark) == ([["12,5"], ["130"]], ",")


@pytest.mark.parametrize(
    ("numbers", "mark"),
    [
        ("0,125 7", ","),
        ("1.234,5 7", ","),
        ("1.234.567 7", ","),
        ("1,234.5 7", "."),
        ("1,234 7", None),
        ("1,5 2.5", None),
    ],
)
def test_the_decimal_mark_needs_proof(numbers, mark):
    assert read("ref;time\n" + "".join(f"a;{number}\n" for number in numbers.split())).decimal_mark == mark


def test_a_point_that_may_group_thousands_is_pointed_out():
    assert "'1.234' is read as a decimal point" in read("ref;time\na;1.234\n").warnings[0]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("utf-8-sig", "4,7 µF Ω"),
        ("utf-16", "저항 10kΩ"),
        ("utf-16-le", "4.7 µF"),
        ("utf-16-be", "4.7 µF"),
        ("utf-32", "抵抗"),
        ("cp1252", "100 µF ±10%"),
        ("cp1252", "Résistance à couche métallique"),
        ("cp1252", "Kühlkörper für Gehäuse"),
        ("cp949", "적층 세라믹 커패시터"),
        ("gbk", "贴片陶瓷电容器"),
        ("shift_jis", "積層セラミックコンデンサ"),
    ],
)
def test_encodings(encoding, text):
    assert cells(read(f"ref\tvalue\nC1\t{text}\n".encode(encoding))) == [["C1", text]]


@pytest.mark.parametrize(("encoding", "header"), [("cp949", "수량"), ("gbk", "数量"), ("shift_jis", "数量")])
def test_a_header_word_settles_the_code_page(encoding, header):
    assert read(f"ref,{header}\nR1,1\n".encode(encoding), words=("ref", "수량", "数量")).headers == ("ref", header)


def test_a_given_encoding_overrules_and_a_wrong_one_is_located():
    assert cells(read("ref,value\nC1,ф\n".encode("koi8-r"), encoding="koi8-r")) == [["C1", "ф"]]
    with pytest.raises(InputError, match="line 2: this is not utf-8"):
        read(b"ref,value\nC1,\xb5\n", encoding="utf-8")
    with pytest.raises(InputError, match="unknown encoding 'hex'"):
        read("ref,value\n", encoding="hex")


def test_a_stray_byte_does_not_spoil_utf8():
    assert cells(read("ref,value\nR1,저항 저항\n".encode() + b"C1,1\xb5F\n")) == [["R1", "저항 저항"], ["C1", "1µF"]]


def test_fixed_width_with_a_narrow_column_and_blank_cells():
    table = read("Partlist\n\nQty Value  Part name\n1          TESTPOINT\n12  4,7 µF C-EU\n", words=("qty", "value"))
    assert (table.headers, cells(table)) == (
        ("Qty", "Value", "Part name"),
        [["1", "", "TESTPOINT"], ["12", "4,7 µF", "C-EU"]],
    )


def test_a_quote_that_the_exporter_did_not_double():
    assert cells(read('"ref","value"\n"U1","0.96" OLED"\n"U2","a ""b"""\n')) == [["U1", '0.96" OLED'], ["U2", 'a "b"']]


def test_html_and_markdown():
    html = "<html><table><tr><th>ref<th>value<tr><td>R1<td rowspan=2>1&nbsp;k<tr><td>R2</table></html>"
    markdown = "| ref | value |\n|---|---|\n| R1 | 1 k |\n| R2 | 1 k |\n"
    assert cells(read(html)) == cells(read(markdown)) == [["R1", "1 k"], ["R2", "1 k"]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "the file is empty"),
        (b" \n,,\n", "the file is empty"),
        (b"%PDF-1.7\n", "this is a PDF"),
        (b"\x89PNG\r\n", "this is a picture"),
        (bytes(range(256)), "not a text file"),
        (b"<eagle><drawing/></eagle>", "no table that can be read"),
        (b"<export>\n<comp ref='R1'>", "line 2: not valid XML"),
        (b"tiem,x\n1,2\n", "Is 'tiem' meant to be 'time'"),
        (b"ref,value\nR1,1k\nC1,0,1uF\n", "row 3: the row has more cells"),
        (b'ref,value\nR1,"10k\nR2,1k\n', "row 2: a quote opens here and is never closed"),
        (b'ref,value,time\nR1,"1k,1\nR2,2k,1\nR3,5",1\n', "row 2: a quote opens here and takes in the next rows"),
    ],
)
def test_what_is_no_table_gets_a_clear_message(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_limits(monkeypatch):
    with pytest.raises(LimitError, match="1,000 columns"):
        read("ref,value\n" + "x," * 1001)
    with pytest.raises(LimitError, match="entities"):
        read('<?xml version="1.0"?><!DOCTYPE export [<!ENTITY a "b">]><export><comp ref="&a;"/></export>')
    monkeypatch.setattr(grid, "MAX_ROWS", 3)
    with pytest.raises(LimitError, match="3 rows"):
        read("ref,value\n" + "R1,1k\n" * 3)


@given(st.lists(st.lists(st.text('ab ,"\tµ', max_size=4), min_size=1, max_size=4), min_size=1, max_size=6))
def test_the_quick_parser_agrees_with_the_csv_module(rows):
    written = io.StringIO()
    csv.writer(written, lineterminator="\n").writerows(rows)
    found = read_large_text("table", written.getvalue().removesuffix("\n"), ",")
    assert found.widths.tolist() == [len(row) for row in rows]
    assert [found.row(line)[: len(row)] for line, row in enumerate(rows)] == [[c.strip() for c in row] for row in rows]


def test_a_large_file_with_a_cell_of_two_lines_keeps_its_row_numbers(monkeypatch):
    monkeypatch.setattr(delimited, "_LARGE_TEXT", 10)
    assert read('Title\n\nref,value\nR1,"a\nb"\nR2,1k\n').rows.tolist() == [4, 6]
    assert read("Title\n\nref,value\nR1,a\n\nR2,1k\n").rows.tolist() == [4, 6]
