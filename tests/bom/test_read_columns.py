import pytest

from relcli._errors import InputError
from tests.bom.reading import Read
from tests.support import write


@pytest.mark.parametrize(
    "header",
    [
        "Designator,Qty,Comment,Footprint",
        "Reference(s),Quantity Per PCB,Value,Package",
        "Parts,Count,Value,PCB Footprint",
        "참조번호,수량,규격,패키지",
        "位号,数量,型号,封装",
        "部品番号,個数,定数,パッケージ",
        "Bauteil,Stück,Wert,Gehäuse",
        "Repère,Qté,Valeur,Boîtier",
    ],
)
def test_exporters_headers(header):
    bom = Read(f"{header}\nR1 R2,2,10k,603\nC1,1,100nF,0402\n")
    assert (bom.refs, bom.quantity) == (["R1,R2", "C1"], [2, 1])
    assert (bom.cells("value"), bom.cells("package")) == (["10k", "100nF"], ["0603", "0402"])
    assert bom.table.evidence("value", 0) == f"column '{header.split(',')[2]}'"


def test_content_decides_between_misleading_names():
    bom = Read("""
        Index,Order Qty,Qty each,References,Part Number,Description,Note
        "U1,U2",200,2,LM358DR,296-1014-1-ND,Op amp,see https://example.com/a
        Q1,100,1,BC847B,568-1633-1-ND,NPN,
    """)
    assert (bom.refs, bom.quantity) == (["U1,U2", "Q1"], [2, 1])
    assert (bom.cells("mpn"), bom.cells("supplier_pn")[0]) == (["LM358DR", "BC847B"], "296-1014-1-ND")
    assert bom.cells("hints") == ["see", None]
    assert bom.columns[0]["quantity"] == ("Qty each",)
    assert bom.readings == ("bom.csv: CSV, ref in 'Index', quantity in 'Qty each'",)


def test_an_exporters_columns_are_not_taken_for_ours():
    bom = Read("""
        Designator,Qty,Value,Voltage,Power,Unit,Temp,Type,Fit,Style,Category
        C1,1,100nF,50V,,pcs,-55~125,SMD,yes,Chip,Passives
        R1,1,10k,n.k.,1/8W,pcs,-55~155,SMD,no,Chip,Passives
    """)
    assert (bom.cells("rated_voltage"), bom.cells("rated_power")) == ([50, None], [None, 0.125])
    for name in ("voltage", "power", "unit", "temp", "type", "fit", "style", "category"):
        assert bom.cells(name) == [None, None]
    assert bom.quantity == [1, 0]
    assert bom.cells("hints")[0] == "-55~125 | SMD | Chip | Passives"
    assert "'Voltage' as rating" in bom.readings[0]


@pytest.mark.parametrize(
    ("header", "cells", "applied", "rated"),
    [
        ("ref,value,voltage", "16", 16, None),
        ("Designator,Comment,Voltage", "16", None, 16),
        ("Designator,Comment,Voltage,Rated Voltage", "16,50", 16, 50),
        ("Designator,Comment,Applied voltage", "16", 16, None),
        ("Designator,Comment,voltage", "3.3", 3.3, None),
    ],
)
def test_applied_or_rated(header, cells, applied, rated):
    bom = Read(f"{header}\nC1,1uF,{cells}\n")
    assert (bom.cells("voltage"), bom.cells("rated_voltage")) == ([applied], [rated])


def test_our_columns_added_to_an_export():
    bom = Read("Designator,Comment,Footprint,FIT,Temp,category,stress\nU1,X9,SO8,12,55,ic,50%\n")
    assert [bom.cells(name)[0] for name in ("fit", "temp", "category", "stress")] == [12, 55, "ic", 0.5]


def test_a_part_librarys_parameters_never_stop_the_run():
    bom = Read("Designator,Comment,Load Type,Output Power,Tj,Pins\nU1,X9,Any,20 dBm,150°C,8 + pad\n")
    assert [bom.cells(name) for name in ("load_type", "output_power", "tj", "pins")] == [[None]] * 4


def test_a_temperature_that_is_a_rating_is_not_the_ambient():
    bom = Read("Designator,Comment,Temp\nC1,10uF,105C\n")
    assert bom.cells("temp") == [None]
    assert "columns: {temp: Temp}" in bom.warnings


def test_a_unit_in_the_header_applies_to_bare_numbers():
    bom = Read("ref,category,MTBF (years),power [mW],rated_power,Stress (%)\nR1,resistor,10,50,1,40\n")
    assert [bom.cells(name)[0] for name in ("mtbf", "power", "stress")] == [87600, 0.05, 0.4]
    with pytest.raises(InputError, match="'°F' is not a unit of temp"):
        Read("ref,category,temp (°F)\nR1,resistor,104\n")


def test_every_bad_cell_is_reported_in_one_run():
    with pytest.raises(InputError) as error:
        Read("""
            ref,quantity,category,TEMP,dnp,fit
            R1,two,resistor,40,,
            R2,1,resistr,hot,,
            R3,-1,resistor,900,maybe,#REF!
        """)
    places = {(problem.row, problem.column) for problem in error.value.problems}
    assert places == {
        *((2, "quantity"), (3, "category"), (3, "TEMP")),
        *((4, "quantity"), (4, "TEMP"), (4, "dnp"), (4, "fit")),
    }
    assert "bom.csv, row 3, column 'category': unknown category 'resistr'. Did you mean 'resistor'?" in str(error.value)


def test_an_unknown_category_is_only_a_hint():
    bom = Read("ref,category,role\nX1,gizmo,none\nR1,resistor,core\n")
    assert (bom.cells("category"), bom.cells("hints")) == ([None, "resistor"], ["gizmo", None])
    assert bom.cells("role") == ["none", "core"]
    assert "'gizmo' is not one of relcli's" in bom.notes(0)


def test_misspelt_and_doubled_headers():
    warnings = Read("ref,category,rated_votlage,mtbf_217\nC1,capacitor,50,1e6\n").warnings
    assert "Did you mean 'rated_voltage'?" in warnings
    assert "Did you mean 'mtbf_217f'?" in warnings
    with pytest.raises(InputError, match="a second column gives temp"):
        Read("ref,category,temp,temp\nC1,capacitor,50,60\n")


def test_an_error_cell_in_an_export_is_reported_and_not_read():
    bom = Read("Designator,Qty,Comment,Description\nR1 R2,#REF!,10k,#N/A\nR3,1,1k,Resistor\n")
    assert (bom.quantity, bom.cells("description")) == ([2, 1], [None, "Resistor"])
    assert "#REF!" in bom.warnings
    assert "#N/A" in bom.notes(0)


def test_decimal_commas_and_thousands():
    bom = Read("ref;value;quantity;mtbf;temp\nC1;0,001uF;1;1.250.000;40,5\nC2;0,1uF;1;250.000;\n;screw;1.000;;\n")
    assert bom.cells("value")[:2] == ["0,001uF", "0,1uF"]
    assert (bom.cells("mtbf")[:2], bom.cells("temp")[0], bom.quantity[2]) == ([1_250_000, 250_000], 40.5, 1000)
    assert "decimal comma" in bom.readings[0]


def test_a_number_that_could_be_either():
    bom = Read('description,mtbf\nFan,"250,000"\n')
    assert bom.cells("mtbf") == [250_000]
    assert "read as thousands" in bom.warnings
    with pytest.raises(InputError, match=r"could be 1250 or 1\.250"):
        Read('description,fit\nFan,"1,250"\n')


def test_a_part_number_with_a_comma_is_one_part():
    bom = Read('Designator,MPN\nD1,"BAT54J,115"\n')
    assert (bom.cells("mpn"), bom.quantity) == (["BAT54J,115"], [1])


def test_headers_that_are_one_place_out():
    bom = Read("""
        Ref,Qty,Description,Manufacturer,Part Number,
        C1,1,,CAP CER 33PF 50V 0402,Murata,GRM1555C1H330JA01D
        R1,1,,RES 10K OHM 1% 0402,Yageo,RC0402FR-0710KL
    """)
    assert (bom.cells("manufacturer"), bom.cells("mpn")[1]) == (["Murata", "Yageo"], "RC0402FR-0710KL")
    assert "moved one place right" in bom.warnings


def test_designators_by_side_and_a_header_on_two_rows():
    bom = Read("Top Designator,Bottom Designator,Qty,Manufacturer,\n,,,Name,Part Number\nR1,R2 R3,3,Yageo,RC0603\n")
    assert (bom.refs, bom.cells("manufacturer"), bom.cells("mpn")) == (["R1,R2,R3"], ["Yageo"], ["RC0603"])


@pytest.mark.parametrize(
    "columns",
    [
        {"ref": "Wo", "value": "Was", "voltage": "Voltage", "quantity": "none"},
        {"Wo": "ref", "Was": "value", "Voltage": "voltage", "Qty": "ignore"},
    ],
)
def test_the_profile_overrules_in_either_direction(columns):
    bom = Read("Wo,Was,Voltage,Qty\nA B1,1uF,16,100\n", columns=columns)
    assert (bom.quantity, bom.cells("value"), bom.cells("voltage")) == ([2], ["1uF"], [16])


@pytest.mark.parametrize(
    ("columns", "remedy"), [({"value": "Coment"}, "'Comment'"), ({"valeu": "Comment"}, "Did you mean 'value'")]
)
def test_a_slip_in_the_map(columns, remedy):
    with pytest.raises(InputError, match=remedy):
        Read("Designator,Comment\nR1,1k\n", columns=columns)


@pytest.mark.parametrize("text", ["time,status\n10,failed\n", "name,value\nspeed,3\n", "Dear all,\nsee you.\n"])
def test_a_file_that_is_no_bom(text):
    with pytest.raises(InputError, match="does not look like a BOM"):
        Read(text)


@pytest.mark.parametrize("header", ["MTBF (years)", "MTBF（years）", "MTBF［years］", "mtbf in years"])
def test_a_headers_unit_is_read_in_any_brackets(cli, header):
    result = cli("predict", write("bom.csv", f"ref,{header}\nU1,10\n"), "--format", "json").json
    assert result["mtbf_h"] == pytest.approx(87_600)
