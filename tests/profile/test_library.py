import openpyxl
import pytest

from relcli._errors import InputError
from relcli.parts.origin import Origin
from tests.bom.recognised import recognised, recognised_lines
from tests.support import write

YAML, CSV = {"library": "parts.yaml"}, {"library": "parts.csv"}


def _workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("parts.xlsx")
    return "parts.xlsx"


@pytest.mark.parametrize(
    "make",
    [
        lambda: write("parts.yaml", "parts:\n  QZ-1#PBF: {category: ic, type: logic, fit: 1.5}\n"),
        lambda: write("parts.yaml", "QZ-1#PBF: {category: ic, type: logic, fit: 1.5}\n"),
        lambda: write("parts.yml", "parts:\n  - {mpn: QZ-1#PBF, category: ic, type: logic, fit: 1.5}\n"),
        lambda: write("parts.csv", "mpn,category,type,fit,note\nQZ-1#PBF,ic,logic,1.5,from the maker\n"),
        lambda: write("parts.csv", "Our parts\n\nPart Number;Category;Type;FIT\nQZ-1#PBF;IC;digital;1,5\n", "utf-16"),
        lambda: _workbook([["mpn", "category", "type", "fit"], ["QZ-1#PBF", "ic", "logic", 1.5]]),
    ],
)
def test_every_format_gives_the_same_entry(make):
    name = str(make())
    line = recognised({"library": name}, mpn="qz-1#pbf")
    assert (line.kind, line["fit"], line.origin("fit")) == ("ic/logic", 1.5, Origin.LIBRARY)
    assert line.evidence("fit") == f"{name}: 'QZ-1#PBF'"
    assert [file.name for file in line.inputs] == [name]


@pytest.mark.parametrize(
    ("profile", "text"),
    [
        (YAML, "- {MPN: QZ1, Category: Module, FIT: 3, datasheet: page 2}"),
        (YAML, "- {pattern: QZ*, fit: 3, name: converter}"),
        (YAML, "- {match: QZ*, fit: 3}"),
        (YAML, "- {mpn: [QZ0, QZ1], fit: 3}"),
        (YAML, "- {name: QZ1, fit: 3}"),
        (YAML, "- {ref: U7, fit: 3}"),
        (YAML, "- QZ1: {fit: 3}"),
        (YAML, "mpn: QZ1\nfit: 3"),
        (YAML, "converter: {pattern: QZ*, fit: 3}"),
        (YAML, "version: 1\nparts:\n  QY1: {fit: 2}\npatterns:\n  QZ*: {fit: 3}"),
        (CSV, "mpn,pattern,fit\nQY1,,2\n,QZ*,3\n"),
        (CSV, "Manufacturer Part No.;Failure rate (FIT)\nQZ1;3,0\n"),
        (CSV, "Value,FIT\n5V,3\n"),
    ],
)
def test_other_ways_of_writing_an_entry(profile, text):
    write(profile["library"], text)
    line = recognised(profile, ref="U7", mpn="QZ1", value="5V")
    assert (line["fit"], line.warnings) == (3, ())


@pytest.mark.parametrize("header", ["MTBF (years)", "MTBF（years）", "mtbf_years"])
def test_a_bare_number_is_in_the_unit_of_its_header(header):
    write("parts.csv", f"mpn,{header},Rated power [mW],Stress (%)\nQZ1,300,250,40\n")
    line = recognised(CSV, mpn="QZ1")
    assert [line["mtbf"], line["rated_power"], line["stress"]] == pytest.approx([300 * 8760, 0.25, 0.4])


def test_the_library_is_found_from_the_profile_and_explained(cli):
    write("company/parts.yaml", "QZ*: {fit: 40, source: maker's report 7}\n")
    write("board/relcli.yaml", "library: ../company/parts.yaml\n")
    write("board/bom.csv", "ref,mpn\nU1,QZ9\nU2,QZ8\n")
    assert cli("predict", "board/bom.csv", "--format", "json").json["fit"] == 80
    assert "parts.yaml: 'QZ*' (maker's report 7)" in " ".join(cli("explain", "board/bom.csv", "U1").out.split())


def test_a_cell_beats_the_library_and_the_library_beats_the_text():
    write("parts.yaml", "GRM188*: {capacitance: 1uF, rated_voltage: 10, dielectric: X5R, stress: 0.3}\n")
    line = recognised(YAML, mpn="GRM188R71H104KA93D", value="100nF/25V", stress=0.6)
    assert [line[name] for name in ("capacitance", "rated_voltage", "dielectric", "stress")] == [1e-7, 25, "X5R", 0.6]


def test_the_most_specific_entry_gives_each_column():
    write("parts.yaml", "Q*: {pins: 1, temp: 1, mttr: 1}\nQZ?9: {pins: 2, temp: 2}\nQZ19: {pins: 3}\n")
    line = recognised(YAML, mpn="QZ19")
    assert [line["pins"], line["temp"], line["mttr"]] == [3, 2, 1]


def test_the_first_library_wins_among_equals():
    write("a.yaml", "QZ1: {pins: 8}\n")
    write("b.yaml", "QZ1: {pins: 14, temp: 50}\n")
    line = recognised({"library": ["a.yaml", "b.yaml"]}, mpn="QZ1")
    assert (line["pins"], line["temp"]) == (8, 50)


def test_rates_of_two_entries_are_not_mixed():
    write("parts.yaml", "QZ*: {fit: 5, fit_temp: 55, ea: 0.7}\nQZ1: {mtbf: 1e6}\n")
    line = recognised(YAML, mpn="QZ1")
    assert [line[name] for name in ("mtbf", "fit", "fit_temp", "ea")] == [1e6, None, None, None]


def test_a_key_meets_the_value_but_a_pattern_only_where_there_is_no_part_number():
    write("parts.yaml", "QZ1: {pins: 8}\nQY*: {pins: 4}\n10*: {pins: 2}\n")
    records = [{"value": "QZ1", "mpn": "A"}, {"value": "QY1"}, {"value": "QY1", "mpn": "A"}, {"value": "10k"}]
    assert [line["pins"] for line in recognised_lines(records, YAML)] == [8, 4, None, None]


@pytest.mark.parametrize(
    ("profile", "text"),
    [
        (YAML, "sensor:\n  match: {value: 10k, package: '0603', ref: RT*}\n  type: thermistor\n"),
        (CSV, "match_value,match_package,match_ref,type\n10k,0603,RT*,thermistor\n"),
    ],
)
def test_conditions_pick_out_a_part_with_no_number(profile, text):
    write(profile["library"], text)
    part = {"value": "10k", "package": "0603"}
    records = [part | {"ref": "R1,RT2"}, part | {"ref": "R3"}, part | {"ref": "RT4", "package": "0805"}]
    assert [line.origin("type") == Origin.LIBRARY for line in recognised_lines(records, profile)] == [
        True,
        False,
        False,
    ]


def test_an_entry_for_another_category_is_not_used_and_is_reported():
    write("parts.yaml", "QZ1: {category: diode, type: zener, fit: 2}\n")
    line = recognised(YAML, mpn="QZ1", category="ic")
    assert (line.kind, line["fit"]) == ("ic", None)
    assert "is not used" in line.warnings[0]


def test_a_pattern_full_of_wildcards_does_not_backtrack():
    write("parts.yaml", f"'{'A*' * 90}B': {{fit: 1}}\n")
    assert recognised(YAML, mpn="A" * 100_000)["fit"] is None


def test_every_fault_of_a_yaml_library_is_placed_on_its_line():
    text = """
        parts:
          A1:
            categry: ic
            fit: lots
          A2: {category: diode, type: ceramic}
          a1: {fit: 1}
          A3: 12
          A4: {match: {valeu: 1k}}
          A5: {quantity: 2}
        """
    write("parts.yaml", text)
    with pytest.raises(InputError) as raised:
        recognised(YAML, mpn="A1")
    messages = {problem.line: problem.message for problem in raised.value.problems}
    expected = {3: "'category'?", 4: "not a number", 5: "not a type of diode", 6: "already listed on line 2"}
    expected |= {7: "columns are expected", 8: "'value'?", 9: "can be set here"}
    assert {line: words in messages[line] for line, words in expected.items()} == dict.fromkeys(messages, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("mpn,fit\nA1,2\nA2,-3\n", "parts.csv, row 3, column 'fit'"),
        ("mpn,fit\nA1,2\n,3\n", "row 3: this entry has no part number"),
        ("mpn,fit,ptins\nA1,2,3\n", "Did you mean 'pins'?"),
        ("category,fit\nic,2\n", "no column holds the part numbers"),
        ("mpn,pattern,fit\nA1,B*,2\n", "row 2: 'pattern' gives a second part number"),
        ("mpn,failure rate\nA1,2\n", "Name its unit"),
        ("pattern,fit\n^A.*,2\n", "looks like a regular expression"),
        ("mpn,MTBF (furlongs)\nA1,2\n", "row 2, column 'MTBF (furlongs)'"),
    ],
)
def test_a_fault_in_a_table_is_located(text, message):
    write("parts.csv", text)
    with pytest.raises(InputError) as raised:
        recognised(CSV, mpn="A1")
    assert message in str(raised.value)


@pytest.mark.parametrize(
    ("name", "text", "warning"),
    [
        ("parts.csv", "mpn,fit,shelf\nA1,2,B7\n", "column 'shelf': a library has no such column, so it is ignored"),
        ("parts.csv", "mpn,fit\n", "is empty"),
        ("parts.yaml", "", "is empty"),
    ],
)
def test_what_is_not_used_is_reported(name, text, warning):
    write(name, text)
    assert warning in recognised({"library": name}, mpn="A1").warnings[0]


def test_a_missing_library_is_an_error():
    with pytest.raises(InputError, match=r"parts\.yaml: no such file"):
        recognised(YAML, mpn="A1")
