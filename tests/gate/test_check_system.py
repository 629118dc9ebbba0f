import pytest

import relcli
from tests.support import write

PAIR = "blocks:\n  psu: {{bom: psu.csv{}}}\nsystem:\n  parallel: [psu*2]\n"


@pytest.fixture(autouse=True)
def _bom(_in_empty_folder):
    write("psu.csv", "ref,mtbf\nU1,1000\n")


def test_a_pair_with_no_repair_is_held_to_its_mttf(cli):
    model = write("model.yaml", PAIR.format(""))
    assert cli("check", model, "--min-mtbf", 1499).status == 0
    missed = cli("check", model, "--min-mtbf", 1501)
    assert missed.status == 1
    assert "by MTTF" in missed.out
    assert "psu#1" in missed.out


def test_a_repaired_pair_is_held_to_its_mean_up_time():
    model = write("model.yaml", PAIR.format(", mttr: 10") + "targets: {min_availability: 0.9999, max_fit: 20000}")
    checks = relcli.check(model, min_mtbf=50_000).checks
    # Mean up time is (2λ + μ) / 2λ², and unavailability (λ / (λ + μ))².
    assert checks["value"].tolist() == pytest.approx([51_000, 1e9 / 51_000, 1 - (1 / 101) ** 2])
    assert set(checks["status"]) == {"met"}


def test_reliability_is_taken_at_the_targets_own_time():
    model = write("model.yaml", PAIR.format("") + "mission_time: 5\ntargets: {min_reliability: 0.7, time: 1000}")
    # 2/e - 1/e²
    assert relcli.check(model).checks[["value", "status"]].to_numpy().tolist() == [[pytest.approx(0.600424), "missed"]]


def test_an_incomplete_bom_shows_nothing(cli):
    write("psu.csv", "ref,category,mtbf\nU1,ic,1000\nBT1,battery,\n")
    model = write("model.yaml", PAIR.format(""))
    assert cli("check", model, "--min-mtbf", 1).status == 1
    assert cli("check", model, "--min-mtbf", 1, "--allow-unrated").status == 0


@pytest.mark.parametrize(
    ("arguments", "words"),
    [([], "no target"), (["--min-availability", 0.9], "can't be checked"), (["--baseline", "a.json"], "to a BOM")],
)
def test_what_cannot_be_checked_is_bad_input(cli, arguments, words):
    run = cli("check", write("model.yaml", PAIR.format("")), *arguments)
    assert run.status == 2
    assert words in run.err
