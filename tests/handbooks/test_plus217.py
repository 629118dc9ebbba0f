"""217Plus against T.-B. Jeon, Failure Rates of Electronic Parts through 217Plus, table 2."""

import math

import pytest

from relcli.handbooks.plus217.method import Plus217
from tests.support import SAMPLES, RatedPart, write

PRINTED = {
    "pi_g": (0.906286, 0.028325, 1),
    "pi_c": (1.155865, 1, 1),
    "pi_dco": (1.764706, 1.304348, 0.75),
    "pi_to": (1.827283, 16.845764, 17.318293),
    "pi_s": (3.333505, 0.060232, 1),
    "pi_dcn": (0.843373, 0.909091, 1.166667),
    "pi_cr": (1.315386, 2.035720, 3.631961),
    "pi_dt": (1.417234, 1.410156, 37.848645),
    "operating": (0.011193, 0.000002, 0.000995),
    "non_operating": (0.001292, 0.000012, 0.000096),
    "cycling": (0.003236, 0.000004, 0.004509),
    "solder_joint": (0.000265, 0.001196, 0),
    "induced": (0.002531, 0.000790, 0.000015),
}
HEADER = "category,lambda_ob,lambda_eb,lambda_tcb,lambda_sjb,lambda_ind,beta,dc1_op,dc1_nonop,ea_op,ea_nonop,cr1,dt1"


@pytest.fixture
def published(cli):
    return cli("predict", "--profile", SAMPLES / "three_parts/three_parts_217plus.yaml", "--format", "json").json


def test_the_printed_rates(published):
    assert [part["fit"] for part in published["parts"]] == pytest.approx([61.720, 6.680, 18.714], abs=0.0006)
    calendar = [part["factors"]["calendar_fit"] for part in published["parts"]]
    assert calendar == pytest.approx([18.516, 2.004, 5.614], abs=0.0006)
    assert published["calendar_fit"] == pytest.approx(18.516 + 2.004 + 5.614, abs=0.001)


def test_the_printed_factors_and_contributions(published):
    for name, printed in PRINTED.items():
        assert [part["factors"][name] for part in published["parts"]] == pytest.approx(printed, abs=6e-7), name
    contributions = published["contributions"]
    assert contributions["cycling"]["calendar_fit"] == pytest.approx(3.236 + 0.004 + 4.509, abs=0.002)
    assert sum(each["fit"] for each in contributions.values()) == pytest.approx(published["fit"])


def test_defaults_are_recorded():
    part = RatedPart(Plus217(), category="capacitor", type="film")
    assert part.assumed.keys() >= {"year", "power_cycles", "dormant_temp", "stress", "capacitance", "temp_rise"}


@pytest.mark.parametrize("heat", [{"temp_rise": 30}, {"tj": 80}, {"power": 0.5, "theta_ja": 60}])
def test_a_rise_can_be_given_in_three_ways(heat):
    part = RatedPart(Plus217(), category="diode", type="rectifier", temp=50, **heat)
    assert part.factors["pi_to"] == pytest.approx(math.exp(0.3 / 8.617e-5 * (1 / 298 - 1 / 353)))


def test_a_part_that_is_warmer_when_off_still_cycles():
    part = RatedPart(Plus217(), category="capacitor", type="film", temp=4, dormant_temp=46)
    assert part.factors["pi_dt"] == pytest.approx(4)
    assert part.factors["pi_te"] == pytest.approx(math.exp(0.2 / 8.617e-5 * (1 / 298 - 1 / 319)))


def test_growth_past_the_handbooks_year_is_marked():
    assert "beyond_handbook" in RatedPart(Plus217(), category="diode", type="rectifier", year=2024).notes


def test_a_users_table_rates_other_parts(cli):
    write("mine.csv", f"{HEADER}\nresistor,1,2,3,4,5,0,0.5,0.5,0,0,100,44")
    write("bom.csv", "ref,category,temp\nR1,resistor,69")
    write("relcli.yaml", "method: 217plus\nduty_cycle: 0.25\n217plus: {table: mine.csv, cycles_per_year: 200}")
    result = cli("predict", "--format", "json").json
    assert result["fpmh"] == pytest.approx((1 * 0.5 + 2 * 1.5 + 3 * 2 + 4 + 5) / 0.25)


def test_a_part_with_no_parameters_is_unrated_unless_there_is_a_fallback(cli):
    write("bom.csv", "ref,category,pi_q_217f\nL1,inductor,\nF1,fuse,\nY1,crystal,7")
    alone = cli("predict", "--method", "217plus", "--format", "json").json
    assert [part["status"] for part in alone["parts"]] == ["rated", "unrated", "unrated"]
    write("relcli.yaml", "method: 217plus\n217plus: {fallback: 217f}")
    result = cli("predict", "--format", "json").json
    _, fuse, crystal = result["parts"]
    assert (fuse["fit"], fuse["source"], crystal["factors"]["pi_q"]) == (
        pytest.approx(10),
        "fallback: MIL-HDBK-217F",
        7,
    )
    assert result["fallback"] == {"method": "217f", "share": pytest.approx(1 - alone["fit"] / result["fit"])}
    assert "fallback" in result["handbook"]
    assert "22.1" in cli("explain", "bom.csv", "F1").out
    write("relcli.yaml", "method: 217plus\n217plus: {fallback: sr332}")
    assert "217F stand-in" in cli("predict", "--format", "json").json["handbook"]


@pytest.mark.parametrize(("fallback", "complaint"), [("217plus", "its own fallback"), ("217g", "Did you mean '217f'")])
def test_a_bad_fallback_is_located(cli, fallback, complaint):
    write("bom.csv", "category\ninductor")
    write("relcli.yaml", f"method: 217plus\n217plus:\n  fallback: {fallback}")
    run = cli("predict")
    assert run.status == 2
    assert "relcli.yaml, line 3" in run.err
    assert complaint in run.err
