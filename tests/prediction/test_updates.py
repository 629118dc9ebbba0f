"""Methods II and III on a prediction. Expected values are KAERI/AR-571/2000's formulas, written out as printed."""

import math

import pytest
from scipy import stats

import relcli
from relcli.prediction.updates import updates_of
from relcli.prediction.workings import load_design, rate_design
from relcli.report.document import Facts, Notice
from relcli.report.views.updates import update_blocks, update_data
from tests.support import SAMPLES, write

DEVICES = """
ref,unit,mpn,quantity,lambda_g,temp_curve,stress_curve,stress
U1,rack/cpu,X100,1,20,7,E,0.7
U2,rack/cpu,Y200,1,300,7,none,
U3,psu,X100,1,20,7,E,0.7
"""
GIVEN = "unit,fit,mttr\nrack/cpu,1000,2\nrack/io,3000,2\npsu,4000,10"


def curve_7(celsius):
    return math.exp(0.4 / 8.62e-5 * (1 / 313 - 1 / (celsius + 273)))


def updates(bom, **profile):
    write("bom.csv", bom)
    return updates_of(rate_design(load_design("bom.csv", {"profile": {"method": "sr332"} | profile})))


def in_service(bom=DEVICES, **test):
    return updates(bom, temperature=50, environment="GF", lab_tests=test)


def test_there_are_no_updates_without_evidence():
    assert updates(GIVEN) is None
    assert (list(update_blocks(None)), update_data(None)) == ([], None)


@pytest.mark.parametrize(("hours", "long"), [(400, False), (1000, True)])
def test_case_l1(hours, long):
    (step,) = in_service(part="X100", tested=500, hours=hours, temperature=125, failures=1).steps
    t1 = hours * curve_7(125)
    weight = (3e-5 + t1 * 1e-9) if long else 4e-6 * t1**0.25
    assert (t1 > 10_000, step.evidence[0].case) == (long, "II L1")
    assert step.fit == pytest.approx(3 / (2 / 20 + weight * 500 * 3) * 3 * math.exp(0.024 * 20) * curve_7(50) * 2)


def test_case_l3():
    burn_in = {"hours": 168, "temperature": 125}
    (step,) = in_service(part="U2", tested=80, hours=2000, temperature=85, failures=0, burn_in=burn_in).steps
    te, t1 = 168 * curve_7(125), 2000 * curve_7(85)
    w = (t1 + te) / 4000 + 7.5 - te**0.25
    assert step.evidence[0].case == "II L3"
    assert step.fit == pytest.approx(2 / (2 / 300 + 4e-6 * 80 * w * 3) * 3 * curve_7(50) * 2)


@pytest.mark.parametrize("bom", [DEVICES, f"unit,fit\ncpu,{(20 * math.exp(0.48) + 300) * 3 * curve_7(50) * 2}"])
def test_cases_l2_and_l4(bom):
    generic, t1 = (20 * math.exp(0.024 * 20) + 300) * 3, 1000 * curve_7(70)
    test = {"unit": "cpu", "tested": 40, "hours": 1000, "temperature": 70, "failures": 2}
    (plain,) = in_service(bom, **test).steps
    assert plain.fit == pytest.approx(4 / (2 / generic + 4e-6 * 40 * t1**0.25) * 2 * curve_7(50))
    assert plain.evidence[0].sample_size == math.ceil(0.5e6 / (generic * t1**0.25))
    burn_ins = {"burn_in": {"hours": 48, "temperature": 60}, "device_burn_in": {"hours": 10, "temperature": 125}}
    (burnt,) = in_service(bom, **test, **burn_ins).steps
    te = 48 * curve_7(60) + 10 * curve_7(125)
    assert burnt.fit == pytest.approx(4 / (2 / generic + 4e-6 * 40 * ((t1 + te) ** 0.25 - te**0.25)) * 2 * curve_7(50))
    assert [step.evidence[0].case for step in (plain, burnt)] == ["II L2", "II L4"]


def test_a_test_updates_a_217f_result_through_217fs_own_factors():
    test = {"tested": 1000, "hours": 10_000, "temperature": 40, "failures": 0}
    found = updates("category\nfuse", method="217f", environment="GM", lab_tests=test)
    # Section 22.1: 10 FIT ground benign, and 8 times that ground mobile.
    assert found.measures.fit == pytest.approx(2 / (2 / 10 + 4e-6 * 1000 * 10) * 8)
    assert "5,000 are needed" in found.warnings[0]


@pytest.mark.parametrize(
    ("entry", "case", "adjustment", "minimum"),
    [
        ({}, "III a", 1, 2e9 / 4000),
        ({"tracked_temperature": 60}, "III b", curve_7(60) / curve_7(45), 2e9 / 4000),
        ({"tracked_temperature": 60, "ea": 0}, "III b", 1, 2e9 / 4000),
        ({"tracked_fit": 5000}, "III c", 1.25, 2e9 / 5000),
    ],
)
def test_method_iii(entry, case, adjustment, minimum):
    data = {"unit": "psu", "hours": 3e6, "failures": 5} | entry
    found = updates(GIVEN, temperature=45, field_data=data)
    (step,) = found.steps
    scale = 1 / (2 / 4000 + adjustment * 3e6 * 1e-9)
    assert (step.fit, step.fit_ucl) == pytest.approx((7 * scale, stats.gamma.ppf(0.9, 7, scale=scale)))
    assert (step.evidence[0].case, step.evidence[0].minimum_h) == (case, pytest.approx(minimum))
    assert (found.measures.fit, found.fit_ucl, found.warnings) == (pytest.approx(4000 + 7 * scale), None, ())
    assert found.measures.mttr_h == pytest.approx((4000 * 2 + 70 * scale) / (4000 + 7 * scale))
    (alone,) = updates(GIVEN, temperature=45, field_data=data | {"prior": False}).steps
    assert alone.fit == pytest.approx(1e9 * stats.chi2.ppf(0.95, 12) / 2 / (3e6 * adjustment))


def test_field_data_rate_a_unit_that_no_handbook_does():
    bom = "unit,category,fit\nradio,module,\ncpu,ic,500"
    found = updates(bom, units={"radio": {"quantity": 2}}, field_data={"unit": "radio", "hours": 1e7, "failures": 0})
    assert (found.complete, found.measures.fit) == (True, pytest.approx(500 - 2 * 100 * math.log(0.05)))
    partial = updates(bom, field_data={"hours": 1e7, "failures": 0})
    assert not partial.complete
    assert "leaves out its unrated lines" in partial.warnings[0]


def test_evidence_on_one_subject_is_pooled_and_inner_subjects_come_first():
    data = [
        {"hours": 1e6, "failures": 9},
        {"unit": "cpu", "hours": 1e6, "failures": 1},
        {"unit": "rack/cpu", "hours": 3e6, "failures": 0},
    ]
    found = updates(GIVEN, units={"rack": {"quantity": 2}}, field_data=data)
    cpu = 3 / (2 / 1000 + 4e-3)
    assert [step.fit for step in found.steps] == pytest.approx([cpu, 11 / (2 / (2 * (cpu + 3000) + 4000) + 1e-3)])
    assert (found.handbook_fit, found.fit_ucl) == (12_000, found.steps[-1].fit_ucl)


@pytest.mark.parametrize(
    ("environment", "entry", "warning"),
    [
        ("GB", {"hours": 1e5}, "fewer than the 250,000"),
        ("GB", {"period": "90 days"}, "less than 3,000 hours"),
        ("AIC", {}, "for ground equipment"),
        ("GF", {"tracked_environment": "GB"}, "is milder"),
    ],
)
def test_data_that_break_a_rule_are_flagged(environment, entry, warning):
    found = updates(GIVEN, environment=environment, field_data={"hours": 1e6, "failures": 1} | entry)
    assert [warning in text for text in found.warnings] == [True]
    assert warning in next(block for block in update_blocks(found) if isinstance(block, Notice)).text


def test_the_platform_screen_door_with_field_data():
    found = updates_of(rate_design(load_design(None, {"profile": SAMPLES / "psd/field_data.yaml"})))
    assert update_data(found)["mtbf_h"] == pytest.approx(5776, abs=1)
    assert next(block for block in update_blocks(found) if isinstance(block, Facts)).facts[0].value == pytest.approx(
        5776, abs=1
    )


@pytest.mark.parametrize(
    ("entry", "complaint"),
    [
        ("field_data: [{unit: pus, hours: 9, failures: 0}]", "Did you mean 'psu'"),
        ("field_data: [{part: U9, hours: 9, failures: 0}]", "'U9'"),
        ("field_data: [{unit: psu, part: U1, hours: 9, failures: 0}]", "Keep one"),
        ("field_data: [{hours: 0, failures: 0}]", "hours"),
        ("field_data: [{hours: 9, failures: -1}]", "failures"),
        ("field_data: [{hours: 9, failures: 0}, {hours: 9, failures: 0, prior: false}]", "as a prior"),
        ("field_data: [{unit: radio, hours: 9, failures: 0, tracked_fit: 5}]", "no predicted rate"),
        ("lab_tests: [{unit: radio, tested: 1, hours: 9, temperature: 50, failures: 0}]", "no predicted rate"),
    ],
)
def test_faults_are_located(entry, complaint):
    write("bom.csv", "ref,unit,category,fit\nU1,psu,ic,5\nA1,radio,module,")
    write("relcli.yaml", f"method: sr332\n{entry}")
    with pytest.raises(relcli.InputError, match=f"relcli.yaml, line 2: .*{complaint}"):
        updates_of(rate_design(load_design("bom.csv", {})))


@pytest.mark.parametrize(("entry", "ea"), [({}, 0.7), ({"ea": 0.2}, 0.2)])
def test_method_iii_b_takes_a_device_s_own_temperature_curve(entry, ea):
    data = {"part": "U1", "hours": 1e7, "failures": 3, "tracked_temperature": 60} | entry
    (step,) = updates("ref,lambda_g,temp_curve,quality\nU1,200,10,II", temperature=40, field_data=data).steps
    adjustment = math.exp(ea / 8.62e-5 * (1 / 313 - 1 / 333))
    assert step.fit == pytest.approx(5 / (2 / 200 + adjustment * 1e7 * 1e-9))


def test_a_system_whose_prior_lacks_some_lines_has_no_limit():
    found = updates("ref,category,fit\nU1,ic,100\nB1,battery,", field_data={"hours": 1e8, "failures": 3})
    assert (found.complete, found.fit_ucl) == (False, None)
