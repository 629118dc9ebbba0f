from pathlib import Path

import pytest

from relcli import InputError, LimitError
from relcli.files.shipped import data_table
from relcli.safety.fmeca.analysis import fmeca
from relcli.safety.fmeca.items import ANY_MODE
from relcli.safety.fmeca.layout import F_FACTORS
from relcli.safety.fmeca.scores import results_of
from tests.safety.worksheets import Sheet, editing, mode_of, write_bom
from tests.support import write


@pytest.fixture
def started():
    return fmeca(write_bom())


def test_the_first_run_writes_modes_ratios_and_rates(started):
    assert Sheet().values("C2", "Short", "ratio", "mode_fit", "status") == [0.49, 4.9, "open"]
    assert Sheet().values("Y1", ANY_MODE, "ratio", "mode_fit") == [1, 50]
    assert (started.counts["modes"], started.counts["unassessed"], started.safety) == (10, 10, None)
    assert (started.fit, started.unassessed_fit) == pytest.approx((170, 170))
    before = Path("fmeca.xlsx").read_bytes()
    assert fmeca("bom.csv").action == "unchanged"
    assert Path("fmeca.xlsx").read_bytes() == before


def test_only_one_published_row_needs_scaling_and_it_says_so():
    rows = data_table("safety/failure_modes").rows
    totals = {row["family"]: sum(int(mode.split()[-1]) for mode in row["modes"].split(";")) for row in rows}
    assert {family: total for family, total in totals.items() if total != 100} == {"ic_digital_mos": 101}
    assert {row["family"] for row in data_table("safety/mode_families").rows} - {""} <= totals.keys()
    mode = mode_of(fmeca(write_bom("U1,ic,logic,,101")), "U1", "Input open")
    assert mode["mode_fit"] == pytest.approx(36)
    assert "scaled from 101 %" in mode["source"]


def test_a_family_can_be_named():
    write("bom.csv", "ref,fit,mode_family\nA1,100,Power supply")
    assert mode_of(fmeca("bom.csv"), "A1", "No output")["mode_fit"] == pytest.approx(52)
    with pytest.raises(InputError, match=r"row 2.*Did you mean 'power_supply'"):
        fmeca(write("bom.csv", "ref,fit,mode_family\nA1,100,power suply"))


def test_criticality_by_mode_and_item_and_the_matrix(started):
    with editing() as sheet:
        sheet.set("R1", "Open", severity="II", beta=0.5)
        sheet.set("R1", "Short", severity="critical")
        sheet.set("R1", "Drift", severity=4, beta="10%")
    result = fmeca("bom.csv", mission_time=1000)
    assert Sheet().values("R1", "Open", "criticality") == pytest.approx([0.5 * 0.59 * 100e-9 * 1000])
    assert result.items["severity"].tolist()[:3] == ["II", "IV", "none"]
    assert result.items["criticality"].tolist()[:2] == pytest.approx([2.95e-5 + 0.5e-5, 3.6e-6])
    assert result.matrix[["from", "II", "IV", "none"]].to_numpy().tolist() == [
        [1e-5, 1, 0, 1],
        [pytest.approx(1e-6), 1, 1, 6],
    ]
    assert (result.counts["unassessed"], result.counts["beta_assumed"]) == (7, 1)


@pytest.mark.parametrize(
    ("c1", "c3", "grade"), [(10, 1, "III"), (7, 2, "III"), (7, 3, "II"), (3, 7, "II"), (7, 7, "I"), (1, 3, "IV")]
)
def test_the_failure_score(c1, c3, grade):
    """The first four are rows of table 9.11; the others are edges of table 9.9."""
    results = results_of({"c1": c1, "c3": c3}, None, 1)
    assert (results["cs"], results["cs_grade"]) == (pytest.approx((c1 * c3) ** 0.5), grade)


@pytest.mark.parametrize(
    ("factors", "score", "grade"),
    [
        ((3, 1, 1, 1, 1), 3, "I"),
        ((1, 2, 1, 1.3, 0.8), 2.08, "II"),
        ((0.5, 2, 1, 1, 1), 1, "III"),
        ((1, 1, 0.7, 1, 1), 0.7, "IV"),
    ],
)
def test_the_criticality_score(factors, score, grade):
    results = results_of(dict(zip(F_FACTORS, factors, strict=True)), None, 1)
    assert (results["ce"], results["ce_grade"]) == (pytest.approx(score), grade)


def test_scores_reach_the_worksheet(started):
    with editing() as sheet:
        sheet.set("R1", "Open", s=8, o=3, d=5, c1=4, c2=4, c3=4, f1=5, f2=1, f3=1, f4=1, f5=0.8)
        sheet.set("R1", "Short", s=8)
    assert "needs all of S, O and D" in fmeca("bom.csv").warnings[0]
    assert Sheet().values("R1", "Open", "rpn", "cs", "cs_grade", "ce", "ce_grade") == [120, 4, "II", 4, "I"]


def test_unclassed_modes_count_as_dangerous_undetected(started):
    with editing() as sheet:
        sheet.set("R1", "Open", class_="dangerous", detected="90%")
        sheet.set("R1", "Short", class_="Dangerous")
        sheet.set("R1", "Drift", class_="safe", detected="no", ratio=0.3)
        sheet.set("Y1", ANY_MODE, class_="safe", detected=True)
        sheet.set("C1", "Open", class_="no effect")
    rates = fmeca("bom.csv").safety
    assert (rates.safe_detected, rates.safe_undetected) == pytest.approx((50, 30))
    assert (rates.dangerous_detected, rates.dangerous_undetected) == pytest.approx((53.1, 10.9))
    assert (rates.no_effect, rates.unclassed) == pytest.approx((2.2, 17.8 + 6))
    assert rates.diagnostic_coverage == pytest.approx(53.1 / (64 + 23.8))
    assert rates.safe_failure_fraction == pytest.approx((80 + 53.1) / (170 - 2.2))


def test_copies_of_a_unit_count_and_an_unrated_line_has_rows():
    write("bom.csv", 'ref,category,type,fit,unit\n"R1,R2",resistor,film,100,io\nR1,resistor,film,7,cpu\nX1,other,,,')
    result = fmeca("bom.csv", profile={"units": {"io": {"quantity": 3}}})
    assert result.fit == pytest.approx(607)
    assert (mode_of(result, "X1", ANY_MODE)["status"], result.complete) == ("unrated", False)


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"severity": 8}, "row 8, column 'Severity': unknown severity '8'"),
        ({"beta": 50}, "row 8, column 'Beta"),
        ({"ratio": "#N/A"}, "row 8.*#N/A"),
        ({"beta": "=1/2"}, "row 8.*no stored value"),
        ({"class_": "dangerus"}, "Did you mean 'dangerous'"),
        ({"s": 2.5}, "not a score"),
        ({"f1": 2}, "5, 3, 1, 0.5"),
        ({"detected": "maybe"}, "yes, no"),
        ({"item": None}, "row 8, column 'Item'"),
    ],
)
def test_a_bad_entry_is_located_and_the_file_is_left_alone(started, entries, message):
    with editing() as sheet:
        sheet.set("R1", "Short", **entries)
    before = Path("fmeca.xlsx").read_bytes()
    with pytest.raises(InputError, match=message):
        fmeca(write_bom("R1,resistor,film,1k,5"))
    assert Path("fmeca.xlsx").read_bytes() == before


@pytest.mark.parametrize(
    ("column", "heading", "message"),
    [
        ("key", "Key (relcli FMECA format 2)", "format 2"),
        ("key", "Key", "not an FMECA"),
        ("cause", "Severity", "twice"),
    ],
)
def test_a_worksheet_that_cannot_be_understood_is_refused(started, column, heading, message):
    with editing() as sheet:
        sheet.cells.cell(1, sheet.column(column)).value = heading
    with pytest.raises(InputError, match=message):
        fmeca("bom.csv")


def test_other_files_are_never_taken_for_the_worksheet(cli, started):
    with pytest.raises(InputError, match=r"not an \.xlsx"):
        fmeca("bom.csv", worksheet=write("notes.xlsx", "my notes"))
    before = Path("fmeca.xlsx").read_bytes()
    assert cli("fmeca", "bom.csv", "-w", "other.xlsx", "-o", "fmeca.xlsx").status == 2
    assert Path("fmeca.xlsx").read_bytes() == before


def test_text_stays_text():
    write("bom.csv", 'description,fit\n=1+1,5\n007,5\n"a<b&c\x01_x0041_",5')
    fmeca("bom.csv")
    assert Sheet().cell("=1+1", ANY_MODE, "item").data_type == "s"
    again = fmeca("bom.csv")
    assert (again.action, again.modes["item"].tolist()) == ("unchanged", ["=1+1", "007", "a<b&c _x0041_"])


def test_the_profile_names_the_worksheet_and_read_only_writes_nothing():
    write("board/relcli.yaml", "fmeca: {worksheet: modes.xlsx}")
    assert fmeca(write_bom(), profile="board/relcli.yaml", write=False).action == "not written"
    assert not Path("board/modes.xlsx").exists()
    assert fmeca("bom.csv", profile="board/relcli.yaml").worksheet.samefile("board/modes.xlsx")


def test_too_many_rows_are_refused():
    with pytest.raises(LimitError):
        fmeca(write_bom("R1-R40000,resistor,film,1k,1"))
