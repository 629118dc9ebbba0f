import pytest

from relcli._errors import InputError, LimitError
from tests.bom.reading import Read
from tests.support import write

LINES = ["Rack,2,", "Supply,3,", "Resistor 1k,2,R1 R2", "Fan,1,", "Resistor 2k,1,R1"]


def listing(header, levels, lines=LINES):
    rows = "".join(f"{level},{line}\n" for level, line in zip(levels.split(), lines, strict=True))
    return f"{header},Description,Qty,Designator\n{rows}"


@pytest.mark.parametrize(
    ("header", "levels"), [("Level", "1 2 3 2 1"), ("Stufe", ".1 ..2 ...3 ..2 .1"), ("Item", "1 1.1 1.1.1 1.2 2")]
)
def test_quantities_are_multiplied_down(header, levels):
    bom = Read(listing(header, levels))
    assert (bom.rows, bom.quantity) == ([4, 5, 6], [12, 2, 1])
    assert (bom.cells("unit"), bom.warnings) == (["Rack/Supply", "Rack", None], "")
    assert "2 assemblies" in bom.readings[0]


def test_the_product_itself_is_no_unit():
    bom = Read(listing("Level", "0 1 2", ["Product,,", "Board A/B,2,A1 A2", "Resistor,1,R1"]))
    assert (bom.quantity, bom.cells("unit")) == ([2], ["Board A-B"])


def test_quantities_that_are_totals_already():
    bom = Read(listing("Level", "1 2 3", ["Rack,2,", "Supply,6,", "Resistor,12,R1 R2"]))
    assert bom.quantity == [12]
    assert "multiplied down already" in bom.warnings


def test_an_inserted_item_does_not_make_a_resistor_an_assembly():
    bom = Read(listing("Item", "1 1.1 2", ["Resistor,2,R1 R2", "Resistor,1,R3", "Capacitor,1,C1"]))
    assert bom.quantity == [2, 1, 1]


def test_an_assemblys_rate_conditions_and_absence_hold_for_what_is_in_it():
    bom = Read("""
        level,description,quantity,fit,temp,dnp
        1,Supply,2,500,,
        2,Resistor,4,,,
        1,Option,1,,,yes
        2,Resistor,4,,,
        1,Hot board,1,,70,
        2,Resistor,4,,,
    """)
    assert (bom.rows, bom.quantity, bom.cells("fit")[0]) == ([2, 3, 5, 7], [2, 8, 0, 4], 500)
    assert "excluded: the rate that is given for its assembly" in bom.notes(1)
    assert bom.table.numbers("temp")[3] == 70


def test_too_deep():
    with pytest.raises(LimitError, match="nested more than 32"):
        Read(listing("Level", " ".join(map(str, range(40))), ["Box,1,"] * 40))


def test_several_files_are_units():
    files = [write("psu.csv", "ref,value,unit\nR1,1k,\nR2,1k,fan\n"), write("cpu.txt", "Ref\tValue\nR1\t2k\n")]
    bom = Read(bom=files)
    assert (bom.cells("unit"), bom.warnings, len(bom.readings)) == (["psu", "psu/fan", "cpu"], "", 2)


def test_files_of_one_name_go_by_their_folders():
    files = [write(f"{folder}/bom.csv", "ref,value\nR1,1k\n") for folder in ("psu", "cpu")]
    assert Read(bom=files).cells("unit") == ["psu", "cpu"]
    with pytest.raises(InputError, match="named twice"):
        Read(bom=[files[0], files[0]])


def test_the_faults_of_all_files_come_together():
    files = [write(f"{name}.csv", "ref,category,temp\nR1,resistor,hot\n") for name in "ab"]
    with pytest.raises(InputError) as error:
        Read(bom=files)
    assert [problem.file for problem in error.value.problems] == ["a.csv", "b.csv"]
