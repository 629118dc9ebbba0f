"""LibreOffice calculates workbooks from which every stored value has been removed."""

import contextlib
import json
import math
from dataclasses import dataclass

import openpyxl
import pytest

from relcli import predict
from relcli.report.formats import render
from relcli.report.views.predict import prediction_document
from tests.report.documents import bom_of, document_of
from tests.report.programs import convert_with_libreoffice
from tests.support import write

# openpyxl drops data bars, and says so.
pytestmark = pytest.mark.filterwarnings("ignore:.* extension is not supported")

METHODS = ["217f", "217f-count", "sr332", "217plus", "acme"]
FIGURES = [
    "fit",
    "fpmh",
    "mtbf_h",
    "mtbf_years",
    "reliability",
    "annual_failure_rate",
    "availability",
    "mttr_h",
    "downtime_h_per_year",
]

BOARD = """
    ref,quantity,unit,category,type,value,pins,gates,fit,dnp
    "R1,R2,R3",3,psu,resistor,,10k,,,,
    "C1,C2",2,psu,capacitor,ceramic,100nF,,,,
    C3,1,psu/filter,capacitor,aluminum,470uF,,,,
    C4,1,psu,capacitor,film,1uF,,,,
    D1,1,psu,diode,rectifier,,,,,
    U1,1,cpu,ic,logic,,14,50,,
    M1,1,cpu,module,,,,,250,
    H1,1,,mechanical,,,,,,
    R4,1,,resistor,,1k,,,,yes
    X1,1,io,other,,,,,,
"""
PROFILE = """
    environment: GF
    duty_cycle: 0.5
    mission_time: 1000
    units: {psu: {quantity: 2, temperature: 55, mttr: 2}, psu/filter: {quantity: 3}}
"""
PACK = "{format: 1, name: acme, title: Acme rates, source: a test, reference: {temperature: 40}, fallback: 217f}"
PACK_RATES = """
    category,fit,ea
    resistor,0.5,0.15
    capacitor,2,0.35
"""
PHASES = """
    phases:
      - {name: "it's cold", weight: 3, temperature: 10, environment: GB}
      - {name: "=hot", weight: 1, temperature: 70, environment: GM}
"""
# Names that a spreadsheet would take for patterns, comparisons or one another.
UNIT_NAMES = ["*", "a?c", "abc", "ABC", "~*", ">0", "=1", "1", "01", "it's", 'say "x"', "a.c", "[a]bc"]
RACK = [
    {"ref": "U1", "quantity": 1, "unit": "rack", "category": "module", "fit": 100, "mttr": 10},
    {"ref": "F1,F2", "quantity": 2, "unit": "rack/fan", "category": "motor", "fit": 1000, "mttr": 1},
    {"ref": "U2", "quantity": 1, "unit": "", "category": "module", "fit": 7, "mttr": 4},
    {"ref": "X1", "quantity": 1, "unit": "rack/fan", "category": "other", "mttr": 5},
]
RACK_PROFILE = "units: {rack: {quantity: 2}, rack/fan: {quantity: 3}}"


def rows_of(sheet):
    """Each entry's cells, by heading."""
    header, *body = sheet.iter_rows(min_row=3)
    return [{heading.value: cell for heading, cell in zip(header, row, strict=True)} for row in body]


def part(book, refs):
    return next(row for row in rows_of(book["Parts"]) if row["Designators"].value == refs)


def named(book, name):
    ((sheet, cell),) = book.defined_names[name].destinations
    return book[sheet][cell]


def is_marked_edited(book):
    return any(str(row[0].value).startswith("EDITED") for row in book["Summary"].iter_rows())


def near(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def double_the_resistors_environment_factor(book):
    part(book, "R1 R2 R3")["pi_e"].value *= 2


def change_the_rack(book):
    part(book, "F1 F2")["lambda_given"].value = 500
    part(book, "X1")["FIT each"].value = 30
    rows_of(book["Units"])[1]["Quantity"].value = 4
    named(book, "system_mission_time_h").value = 100


def weigh_the_phases_equally(book):
    named(book, "system_phase_1").value = named(book, "system_phase_2").value = 7


def predicted(bom, profile="", **options):
    return prediction_document(predict(bom, profile=write("profile.yaml", profile or "{}"), **options))


def cases():
    """Each case's name, its document, and what a reviewer then changes in the workbook."""
    board, rack = write("board.csv", BOARD), bom_of(RACK, "rack.csv")
    write("acme/pack.yaml", PACK)
    write("acme/rates.csv", PACK_RATES)
    by_method = {method: predicted(board, PROFILE, method=method) for method in METHODS}
    yield from ((method, document, None) for method, document in by_method.items())
    yield "factor", by_method["217f"], double_the_resistors_environment_factor
    yield "phases", predicted(board, PHASES), None
    yield "weights", predicted(board, PHASES), weigh_the_phases_equally
    yield "rack", predicted(rack, RACK_PROFILE), None
    yield "changed rack", predicted(rack, RACK_PROFILE), change_the_rack
    named_units = [{"ref": f"U{n}", "unit": name, "fit": 2**n} for n, name in enumerate(UNIT_NAMES)]
    yield "names", predicted(bom_of(named_units)), None
    yield "zero", predicted(bom_of([{"ref": "U1", "fit": 0}])), None
    several = [by_method[method].predictions[0] for method in ("217f", "sr332")]
    yield "several", document_of(predictions=several), None


@dataclass
class Case:
    data: dict
    stored: openpyxl.Workbook
    calculated: openpyxl.Workbook


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder = tmp_path_factory.mktemp("books")
    made = {}
    with contextlib.chdir(folder):
        for name, document, change in cases():
            path = folder / f"{name}.xlsx"
            path.write_bytes(render(document, "xlsx"))
            made[path] = json.loads(render(document, "json")), openpyxl.load_workbook(path, data_only=True)
            # openpyxl writes formulas back without their values.
            book = openpyxl.load_workbook(path)
            if change:
                change(book)
            book.save(path)
    convert_with_libreoffice(made, folder / "calculated")
    return {
        path.stem: Case(*found, openpyxl.load_workbook(folder / "calculated" / path.name, data_only=True))
        for path, found in made.items()
    }


@pytest.mark.parametrize("name", [*METHODS, "phases", "rack", "names"])
def test_the_calculated_workbook_equals_the_json(books, name):
    data, book = books[name].data, books[name].calculated
    for key in FIGURES:
        assert named(book, f"system_{key}").value == near(data[key]), key
    for row, unit in zip(rows_of(book["Units"])[1:], data["units"], strict=True):
        assert row["Unit"].value == unit["name"]
        assert row["FIT each"].value == near(unit["fit"] or 0)
        assert row["MTBF each, h"].value == (near(unit["mtbf_h"]) if unit["mtbf_h"] else "none")
    for row, line in zip(rows_of(book["Parts"]), data["parts"], strict=True):
        for heading, key in {"FIT each": "fit_each", "FIT of line": "fit", "Share": "share"}.items():
            assert row[heading].value == (near(line[key]) if line["status"] == "rated" else None)
    assert not is_marked_edited(book)


@pytest.mark.parametrize("method", METHODS)
def test_each_method_rates_parts_by_a_formula_over_its_own_factors(books, method):
    lines = [line for line in books[method].data["parts"] if line["source"] not in (None, "given")]
    assert len(lines) >= 2
    for line in lines:
        row = part(books[method].stored, " ".join(line["refs"]))
        assert {name: row[name].value for name in line["factors"]} == near(line["factors"])


@pytest.mark.parametrize("name", [*METHODS, "phases", "rack", "names", "zero", "several"])
def test_every_stored_value_is_what_its_formula_gives(books, name):
    for sheet in books[name].stored:
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            expected = near(cell.value) if isinstance(cell.value, float) else cell.value
            assert books[name].calculated[sheet.title][cell.coordinate].value == expected, cell


def test_a_changed_factor_moves_the_result(books):
    before, book = books["factor"].data, books["factor"].calculated
    # The resistors' rate is proportional to pi_e, and there are two power supplies.
    fit = before["fit"] + 2 * before["parts"][0]["fit"]
    assert named(book, "system_fit").value == near(fit)
    assert named(book, "system_mtbf_h").value == near(1e9 / fit)
    assert named(book, "system_calendar_mtbf_h").value == near(2e9 / fit)
    assert is_marked_edited(book)


def test_nested_units_multiply(books):
    book = books["rack"].calculated
    assert named(book, "system_fit").value == near(7 + 2 * (100 + 3 * 2 * 1000))
    assert named(book, "system_mttr_h").value == near((7 * 4 + 2 * (100 * 10 + 3 * 2 * 1000)) / 12207)
    assert [row["Status"].value for row in rows_of(book["Units"])] == ["incomplete"] * 3


def test_a_reviewer_can_change_a_rate_and_a_quantity_and_rate_an_unrated_line(books):
    book = books["changed rack"].calculated
    fit = 7 + 4 * (100 + 3 * (2 * 500 + 30))
    repair = 7 * 4 + 4 * (100 * 10 + 3 * (2 * 500 * 1 + 30 * 5))
    assert named(book, "system_fit").value == near(fit)
    assert 1 - named(book, "system_availability").value == pytest.approx(repair / (1e9 + repair), rel=1e-8)
    assert named(book, "system_reliability").value == near(math.exp(-fit * 1e-9 * 100))
    breakdown = {row[0].value: row[1].value for row in book["Summary"].iter_rows()}
    assert (breakdown["F1 F2"], breakdown["motor"], breakdown["rack/fan"]) == (12000, 12000, 12360)


def test_changed_weights_average_the_phases(books):
    parts = [line for line in books["weights"].data["parts"] if line["status"] == "rated"]
    fit = sum(line["quantity"] * phase["fit_each"] / 2 for line in parts for phase in line["phases"])
    assert fit > 1.1 * books["weights"].data["fit"]
    assert named(books["weights"].calculated, "system_fit").value == near(fit)


def test_a_units_name_is_never_a_pattern(books):
    rates = {row["Unit"].value: row["FIT each"].value for row in rows_of(books["names"].calculated["Units"])[1:]}
    assert rates == {name: 2**number for number, name in enumerate(UNIT_NAMES)}


def test_a_rate_of_zero_gives_no_error(books):
    book = books["zero"].calculated
    assert named(book, "system_mtbf_h").value == "none"
    assert not [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "e"]


def test_several_predictions_have_sheets_of_their_own_and_one_summary(books):
    book = books["several"].calculated
    assert {"217f Parts", "sr332 Parts", "217f Units", "sr332 Units"} <= set(book.sheetnames)
    rates = {row[0].value: row[1].value for row in book["Summary"].iter_rows()}
    assert [rates["217f"], rates["sr332"]] == near([books["217f"].data["fit"], books["sr332"].data["fit"]])
