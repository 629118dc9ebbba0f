import math

import pytest

import relcli
from tests.support import write

RACK = """
    unit,ref,fit,mttr
    rack/psu,U1,100,2
    rack/cpu,U1,50,
    rack,J1,10,
    ,F1,1,
"""
QUANTITIES = {"units": {"rack": {"quantity": 3}, "psu": {"quantity": 2}}}


def test_nested_units_multiply():
    prediction = relcli.predict(write("bom.csv", RACK), profile=QUANTITIES)
    units = prediction.units.set_index("name")
    assert units["fit"].to_dict() == {"rack": 260, "rack/psu": 100, "rack/cpu": 50}
    assert units["copies"].to_dict() == {"rack": 3, "rack/psu": 6, "rack/cpu": 3}
    assert prediction.fit == 3 * 260 + 1 == prediction.parts["fit_in_system"].sum()


def test_mttr_is_weighted_by_rate():
    prediction = relcli.predict(write("bom.csv", RACK), profile=QUANTITIES, mttr=10)
    mttr = (600 * 2 + 181 * 10) / 781
    mtbf = 1e9 / 781
    assert prediction.mttr_h == pytest.approx(mttr)
    assert prediction.availability == pytest.approx(mtbf / (mtbf + mttr), rel=1e-14)
    assert prediction.downtime_h_per_year == pytest.approx(8760 * mttr / (mtbf + mttr))


@pytest.mark.parametrize("cell", ["fpmh\nU1,4", "fit\nU1,4000", "mtbf\nU1,250000"])
def test_four_failures_per_million_hours_in_any_unit(cell):
    prediction = relcli.predict(write("bom.csv", f"ref,{cell}\n"), mission_time=1000)
    assert (prediction.fit, prediction.fpmh, prediction.mtbf_h) == (4000, 4, 250_000)
    assert prediction.mtbf_years == pytest.approx(250_000 / 8760)
    assert prediction.reliability == pytest.approx(math.exp(-0.004))
    assert prediction.annual_failure_rate == pytest.approx(1 - math.exp(-0.03504))


def test_a_duty_cycle_shows_both_mtbfs_labelled(cli):
    lines = cli("predict", write("bom.csv", "ref,fpmh\nU1,4\n"), "--duty-cycle", "50%").out.splitlines()
    assert any(line.startswith("MTBF, operating") and "250,000 h" in line for line in lines)
    assert any(line.startswith("MTBF, calendar") and "500,000 h" in line for line in lines)


def test_a_misspelt_unit_is_an_error_and_an_absent_one_a_warning():
    bom = write("bom.csv", RACK)
    with pytest.raises(relcli.InputError, match=r"relcli.yaml, line 2: .* Did you mean 'rack/psu'"):
        relcli.predict(bom, profile=write("relcli.yaml", "units:\n  rack/pus: {quantity: 2}"))
    assert "no unit 'fan'" in relcli.predict(bom, profile={"units": {"fan": {"quantity": 2}}}).warnings[0]


def test_a_unit_with_only_unrated_lines_has_no_figures():
    units = relcli.predict(write("bom.csv", "unit,ref,category,fit\na,U1,ic,5\nb,BT1,battery,\n")).units
    assert units["complete"].tolist() == [True, False]
    assert units.loc[1, ["fit", "availability", "reliability"]].isna().all()


def test_board_and_joints_are_rows_of_their_own():
    board = {"plated_through": {"holes": 686, "circuit_planes": 2}, "connections": {"crimp": 10}}
    prediction = relcli.predict(write("bom.csv", "ref,fit\nU1,100\n"), profile={"board": board})
    # Relex gives 0.023324 for 686 holes (CNU); a crimp is 0.00026 in section 17.1.
    assert prediction.parts["fit"].tolist() == pytest.approx([100, 23.324, 2.6])
    assert prediction.fit == pytest.approx(125.924)


def test_phases_weight_the_rates(cli):
    write("relcli.yaml", "phases:\n- {name: depot, weight: 18}\n- {name: track, weight: 6, environment: GM}\n")
    result = cli("predict", write("bom.csv", "ref,category\nF1,fuse\n"), "--format", "json").json
    # Section 22.1: 10 FIT times 1 in GB and 8 in GM.
    assert result["fit"] == pytest.approx(0.75 * 10 + 0.25 * 80)
    assert [phase["factors"]["pi_e"] for phase in result["parts"][0]["phases"]] == [1, 8]


def test_the_heading_states_no_condition_that_no_line_has(cli):
    write("relcli.yaml", "phases:\n- {weight: 1, temperature: 15}\n- {weight: 3, temperature: 50}\n")
    screen = " ".join(cli("predict", write("bom.csv", "ref,category\nR1,resistor\n")).out.split())
    assert ", 50 °C, commercial quality* (*default); in places 15 °C" in screen
