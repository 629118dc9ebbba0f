"""`relcli system` as a user meets it: the documented format, BOMs, outputs, errors and limits."""

import json
import shutil
from math import exp
from pathlib import Path
from xml.etree import ElementTree

import pytest

from relcli import InputError, LimitError
from relcli._progress import listening
from relcli.report.document import Chart, Drawing
from relcli.report.views.system import system_document
from relcli.system.simulation import experiments
from relcli.system.solve import solve_system
from tests.support import SAMPLES, write
from tests.system.models import close, solved

DIAGRAM = """
    blocks:
      psu: {bom: psu.csv, mttr: 4}
      cpu: {fit: 900, mttr: 8}
      fan: {weibull: {shape: 2, scale: 70000}}
      valve: {reliability: 0.99}
    system:
      series:
        - cpu
        - parallel: [psu*2]
        - vote: {need: 2, of: [fan*3]}
        - standby: {of: [cpu*2], switch: 0.95}
        - network: {from: a, to: c, links: [[a, b, valve], [b, c, fan]]}
"""
MARKOV = """
    markov:
      initial: both
      up: [both, one]
      transitions: [[both, one, 2.0e-4], [one, none, 1.0e-4], [one, both, 0.125], [none, one, 0.125]]
"""
RACK = """
    ref,unit,category,fit,mttr
    "U1,U2",cpu,ic,100,2
    R1,cpu,resistor,10,2
    R1,psu,resistor,300,12
"""
BLOCK = "blocks: {a: {fit: 1}}\n"
NET = "petri:\n  up: p > 0\n  places: {p: 1, q: 0}\n  transitions:\n    "


def test_the_documented_diagram(cli):
    write("models/psu.csv", "ref,category,fit\nU1,ic,5000\n")
    data = cli("system", write("models/m.yaml", DIAGRAM), "--time", "10000", "--format", "json").json
    cpu, psu, fan = exp(-0.009), exp(-0.05), exp(-1 / 49)
    expected = cpu * psu * (2 - psu) * fan**2 * (3 - 2 * fan) * cpu * (1 + 0.95 * 0.009) * 0.99 * fan
    assert (data["reliability"], data["exact"], data["complete"]) == (close(expected), True, True)
    assert data["availability"] is None
    assert "never repaired" in data["reasons"]["availability"]


def test_the_documented_markov_model(cli):
    data = cli("system", write("m.yaml", MARKOV), "--format", "json").json
    assert (data["mttf_h"], data["availability"]) == close(((3e-4 + 0.125) / 2e-8, 1.0016 / (1.0016 + 1.28e-6)))


@pytest.mark.parametrize(
    ("keys", "fit", "mttr"),
    [
        ("mttr: bom", 720, (420 * 2 + 300 * 12) / 720),
        ("unit: cpu, mttr: 5", 210, 5),
        ("designators: [u2], mttr: bom", 100, 2),
        ("unit: psu, designators: R1", 300, 7),
    ],
)
def test_a_block_from_part_of_a_bom(keys, fit, mttr):
    write("rack.csv", RACK)
    write("relcli.yaml", "units: {cpu: {quantity: 2}}")
    result = solved(f"blocks: {{a: {{bom: rack.csv, {keys}}}}}\nsystem: a", mttr=7)
    assert (result.mttf_h, result.mean_down_time_h) == close((1e9 / fit, mttr))


def test_conditions_reach_the_bom_unless_the_block_has_its_own(cli):
    shutil.copy(SAMPLES / "system" / "psu.csv", ".")
    write("m.yaml", "blocks: {a: {bom: psu.csv}, b: {bom: psu.csv, environment: GB}}\nsystem: {series: [a, b]}")
    blocks = cli("system", "m.yaml", "--env", "GM", "-f", "json").json["blocks"]
    expected = [cli("predict", "psu.csv", "--env", code, "-f", "json").json["fit"] for code in ("GM", "GB")]
    assert [block["fit"] for block in blocks] == close(expected)


def test_an_unrated_line_makes_the_result_incomplete(cli):
    write("b.csv", "ref,category,fit\nU1,ic,100\nX1,other,\n")
    run = cli("system", write("m.yaml", "blocks: {a: {bom: b.csv}}\nsystem: a"))
    assert run.out.splitlines()[2].startswith("INCOMPLETE")
    assert "1 unrated line" in run.err
    assert cli("system", "m.yaml", "-f", "json").json["complete"] is False


@pytest.mark.parametrize("sample", sorted((SAMPLES / "system").glob("*.yaml")), ids=lambda path: path.stem)
def test_each_sample_fits_the_screen_and_draws(cli, sample):
    run = cli("system", sample, "--runs", "20000")
    assert (run.status, run.err) == (0, "")
    assert max(map(len, run.out.splitlines())) <= 80
    blocks = system_document(solve_system(sample, runs=1000)).report_blocks()
    drawings = [ElementTree.fromstring(block.svg) for block in blocks if isinstance(block, Drawing)]
    assert drawings
    assert any(isinstance(block, Chart) for block in blocks)


def test_the_report_has_the_diagram_and_both_plots_and_escapes_names(cli):
    write("m.yaml", json.dumps({"blocks": {"<i>": {"fit": 1e6, "mttr": 8}}, "system": {"parallel": ["<i>*9"]}}))
    for name in ("r.html", "r.xlsx", "r.csv", "r.md"):
        assert cli("system", "m.yaml", "-o", name).status == 0
    page = Path("r.html").read_text(encoding="utf-8")
    assert all(text in page for text in ("&lt;i&gt;#9", "7 more", "R(t)", "A(t)"))
    assert "<i>#" not in page


def test_simulation_is_seeded_reports_progress_and_says_what_it_is(cli):
    path = write("m.yaml", "blocks: {a: {mtbf: 5000}}\nsystem: a\ntargets: {min_reliability: 0.9, time: 100}")
    heard = []
    with listening(lambda _, fraction: heard.append(fraction)):
        first, same, other = (solve_system(path, simulate=True, runs=2000, seed=seed) for seed in (1, 1, 2))
    assert first.mttf_h == same.mttf_h != other.mttf_h
    assert heard[-1] == 1
    assert (first.time_h, first.targets.min_reliability) == (100, 0.9)
    assert "Monte Carlo; NOT exact" in cli("system", path, "--simulate").out


def test_a_simulation_that_sees_no_failure_does_not_claim_perfection():
    result = solved("blocks: {a: {fit: 1, mttr: 1}}\nsystem: {parallel: [a*3]}", simulate=True, runs=1000)
    assert result.limits["reliability"][0] == result.limits["availability"][0] == close(0.025 ** (1 / 1000))
    assert result.mean_up_time_h is None
    assert "Only 0 of 1,000 runs" in result.warnings[0]


def test_a_figure_that_would_take_too_long_is_left_out(monkeypatch):
    monkeypatch.setattr(experiments, "MAX_BATCH_WORK", 3e6)
    result = solved(MARKOV, simulate=True, runs=500)
    assert "too many events" in result.reasons["mttf_h"]
    assert result.reliability > 0.99


def test_likely_slips_are_pointed_out():
    assert (
        "line 4: the state 'non' is never left"
        in solved(MARKOV.replace("both, one, 2", "both, one, 1], [both, non, 2")).warnings[0]
    )
    assert "nothing uses 'b'" in solved("blocks: {a: {fit: 1}, b: {fit: 1}}\nsystem: a").warnings[0]


@pytest.mark.parametrize(
    ("model", "message"),
    [
        ("", "the model has no system"),
        (
            BLOCK + "system:\n  series:\n    - a\n    - aa\n    - zz*2",
            "line 5: there is no block 'aa'. Did you mean 'a'?\n",
        ),
        ("blocks:\n  a: {reliability: 1.2}\nsystem: a", "line 2: reliability: '1.2' is outside 0 to 1"),
        ("blocks:\n  a: {fit: -1}\nsystem: a", "line 2: fit: '-1' is outside"),
        ("blocks:\n  a: {fit: true}\nsystem: a", "is not a number"),
        ("blocks:\n  a: {fit: 1, mtbf: 2}\nsystem: a", "both 'fit' and 'mtbf'"),
        ("blocks:\n  a: {series: [b]}\n  b: {parallel: [a*2]}\nsystem: a", "line 3: 'a' contains itself: a -> b -> a"),
        ("blocks:\n  a: {model: model.yaml}\nsystem: a", "'a' contains itself"),
        ("blocks:\n  a: {bom: none.csv}\nsystem: a", "line 2: this block's BOM can't be rated"),
        (
            "blocks:\n  a: {bom: rack.csv, unit: cpus}\nsystem: a",
            "line 2: the BOM has no unit 'cpus'. Did you mean 'cpu'?",
        ),
        ("blocks:\n  a: {bom: rack.csv, designators: [R1]}\nsystem: a", "'R1' is on 2 lines"),
        ("blocks:\n  a: {weibull: {shape: 2, scale: 9}, beta: 0.1}\nsystem: a", "line 2: a beta factor needs"),
        (BLOCK + "system: {vote: {need: 3, of: [a*2]}}", "line 2: 3 members are needed, but there are 2"),
        (BLOCK + "system: {vote: {need: 2, of: [a, a, a]}}", "For copies, write a*3"),
        (BLOCK + "system: {paralel: [a*2]}", "line 2: unknown key 'paralel'. Did you mean 'parallel'?"),
        (BLOCK + "system: {series: []}", "the list is empty"),
        (BLOCK + "system: a*2", "nothing says how the copies"),
        (BLOCK + "system: {series: [a*1.5]}", "not a number of copies"),
        (BLOCK + "system: {standby: {of: [a*2], switch: 95}}", "line 2: switch: '95' is outside 0 to 1"),
        (BLOCK + "system: {network: {from: s, to: t, links: [[s, x, a], [y, t, a]]}}", "no path leads"),
        (MARKOV.replace("up: [both", "up: [bth"), "line 3: no transition has the state 'bth'. Did you mean 'both'?"),
        (MARKOV.replace("2.0e-4", "-2"), "line 4: the value is -2"),
        (MARKOV.replace("2.0e-4", "2*psu"), "line 4: 'psu' is no block"),
        (MARKOV.replace("2.0e-4", "print(1)"), "can't be read"),
        (NET + "t: {from: r, rate: 1}", "line 5: there is no place 'r'"),
        (NET + "t: {from: p, rate: 1/q}", "line 5: the value is inf at p=1"),
        (NET + "t: {from: p, to: q, immediate: true}\n    u: {from: q, to: p, immediate: true}", "fire for ever"),
        (NET + "t: {from: p, to: p, immediate: true}", "fire for ever"),
    ],
)
def test_faults_are_located(model, message):
    write("rack.csv", RACK)
    with pytest.raises(InputError) as caught:
        solved(model)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (BLOCK + "system: {parallel: [a*999999999]}", "10,000 items"),
        ("blocks: {a: {fit: 1}, b: {series: [a*9000]}}\nsystem: {parallel: [b*9000]}", "10,000 items"),
        (BLOCK + "system: {vote: {need: 1000, of: [a*2000]}}", "Group the members"),
        (BLOCK + "system: " + "{series: [" * 60 + "a" + "]}" * 60, "nested more than 50 deep"),
        ("system: b0\nblocks:\n" + "".join(f"  b{n}: {{series: [b{n + 1}]}}\n" for n in range(99)), "nested more than"),
        (NET + "t: {to: q, rate: 1}", "25,000 steps"),
        (NET + "t: {to: q, rate: 1}\n    u: {to: p, rate: 1}", "100,000 states"),
    ],
)
def test_limits(model, message):
    with pytest.raises(LimitError, match=message):
        solved(model)


@pytest.mark.parametrize("option", [("--time", "-1"), ("--time", "nan"), ("--runs", "1"), ("--mttr", "soon")])
def test_bad_options(cli, option):
    run = cli("system", write("m.yaml", MARKOV), *option)
    assert run.status == 2
    assert option[0][2:] in run.err
