import pytest

import relcli
from tests.support import SAMPLES, write

STATED = {"environment": "GB", "temperature": 40, "quality": "commercial"}


def test_an_effect_equals_a_prediction_with_that_value_stated():
    def mtbf(tj=""):
        bom = write("bom.csv", f"ref,category,type,tj,fit\nU3,ic,linear,{tj},\nU4,ic,,,100\n")
        return relcli.predict(bom, **STATED)

    base = mtbf()
    entry = base.assumptions.set_index("input").loc["tj"]
    assert (entry["refs"], entry["assumed"], entry["kinder"], entry["harsher"]) == (["U3"], 60, 45, 90)
    assert entry["mtbf_change_kinder"] == pytest.approx(mtbf(45).mtbf_h / base.mtbf_h - 1)
    assert entry["mtbf_change_harsher"] == pytest.approx(mtbf(90).mtbf_h / base.mtbf_h - 1)


def test_a_fuse_rests_on_the_environment_alone():
    prediction = relcli.predict(write("bom.csv", "ref,category\nF1,fuse\n"))
    # Section 22.1: 10 FIT in GB, and twice that in GF.
    assert prediction.assumptions["input"].tolist() == ["environment"]
    assert prediction.mtbf_range_h == pytest.approx((1e9 / 20, 1e9 / 10))


def test_stated_inputs_are_not_ranked():
    prediction = relcli.predict(write("bom.csv", "ref,category\nF1,fuse\n"), environment="GB")
    assert prediction.assumptions.empty
    assert prediction.mtbf_range_h == (prediction.mtbf_h, prediction.mtbf_h)


@pytest.mark.parametrize("method", ["217f", "217f-count", "sr332"])
def test_the_ranking_is_ordered_and_the_range_holds_every_entry(method):
    prediction = relcli.predict(SAMPLES / "bom.xlsx", method=method)
    ends = 1 + prediction.assumptions[["mtbf_change_kinder", "mtbf_change_harsher"]].assign(unchanged=0)
    swings = (ends.max(axis=1) / ends.min(axis=1)).round(9)
    assert len(swings) >= 5
    assert swings.is_monotonic_decreasing
    low, high = prediction.mtbf_range_h
    assert low <= ends.min(axis=None) * prediction.mtbf_h * (1 + 1e-12)
    assert high >= ends.max(axis=None) * prediction.mtbf_h * (1 - 1e-12)
    assert prediction._sensitivity.not_varied == ()


def test_an_assumed_type_is_tried_with_the_other_types_model():
    def predict(kind):
        return relcli.predict(write("bom.csv", f"ref,category,type\nQ1,transistor,{kind}\n"), **STATED)

    entry = predict("").assumptions.set_index("input").loc["type"]
    assert (entry["assumed"], entry["kinder"]) == ("mosfet", "bjt")
    assert entry["mtbf_change_kinder"] == pytest.approx(predict("mosfet").fit / predict("bjt").fit - 1)


def test_the_screen_and_the_json_say_what_the_range_is(cli):
    assert "not a confidence interval" in " ".join(cli("predict", SAMPLES / "bom.xlsx").out.split())
    sensitivity = cli("predict", SAMPLES / "bom.xlsx", "--format", "json").json["sensitivity"]
    assert "not a confidence interval" in sensitivity["note"]
    assert len(sensitivity["assumptions"]) > 5
