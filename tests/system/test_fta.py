"""`relcli fta` on YAML trees: published examples, closed forms, the output and the errors."""

import csv
import io
import math
import shutil
from pathlib import Path

import pytest
from defusedxml import ElementTree

from relcli import InputError
from relcli.system.fault_tree.analysis import fta
from relcli.system.fault_tree.reading import read_tree
from relcli.system.fault_tree.tree_logic import tree_logic
from tests.support import SAMPLES, write

COOLING = SAMPLES / "fault_tree" / "cooling.yaml"
EVENTS = "events: {a: 0.1, b: 0.2, c: 0.3}\n"


def tree(gates, events=EVENTS):
    return write("tree.yaml", f"{events}gates: {gates}\n")


def close(expected):
    return pytest.approx(expected, rel=1e-12, abs=0)


def test_chapter_9_example_40():
    """It prints 0.098, 0.01 and 0.006 for the branches, and from those rounded figures 0.0744."""
    events = "events: {a: .03, b: .2, c: .2, d: .02, e: .05, f: .03, g: .05, e8: .1, e9: .06, e10: .04}\n"
    gates = """{top: {or: [a, {and: [b, c]}, right]}, right: {and: [{or: [d, e, f]}, {or: [g, device]}]},
                device: {and: [e8, part]}, part: {or: [e9, e10]}}"""
    result = fta(tree(gates, events))
    branches = result._gate_probabilities(["part", "device", "right"])
    assert (round(branches["part"], 3), round(branches["device"], 2), round(branches["right"], 3)) == (
        0.098,
        0.01,
        0.006,
    )
    right = (1 - 0.98 * 0.95 * 0.97) * (1 - 0.95 * (1 - 0.1 * (1 - 0.94 * 0.96)))
    assert result.probability == close(1 - 0.97 * 0.96 * (1 - right))
    assert result.probability == pytest.approx(0.0744, abs=3e-4)


def test_chapter_9_example_41():
    result = fta(tree("{top: {or: [{and: [X1, X2]}, {or: [X3, X4]}]}}", "events: {X1: .1, X2: .2, X3: .4, X4: .5}\n"))
    assert (result.probability, result.complement) == close((0.706, 0.294))


def test_chapter_9_example_42(cli):
    data = cli("fta", SAMPLES / "fault_tree" / "motor.yaml", "--format", "json").json
    assert round(data["probability"], 4) == 0.0685
    assert (data["top"], data["method"], data["exact"]) == ("A", "bdd", True)


@pytest.mark.parametrize(
    ("gate", "expected"),
    [
        ("{and: [a, b, c]}", 0.1 * 0.2 * 0.3),
        ("{or: [a, b, c]}", 1 - 0.9 * 0.8 * 0.7),
        ("{at_least: {need: 2, of: [a, b, c]}}", 0.02 + 0.03 + 0.06 - 2 * 0.006),
        ("{not: a}", 0.9),
        ("{xor: [a, b]}", 0.1 * 0.8 + 0.9 * 0.2),
        ("{inhibit: {input: {or: [a, b]}, condition: c}}", 0.28 * 0.3),
        ("{and: [{or: [a, b]}, {or: [a, c]}]}", 0.1 + 0.9 * 0.06),
    ],
)
def test_each_gate(gate, expected):
    assert fta(tree(f"{{top: {gate}}}")).probability == close(expected)


def test_house_events_switch_branches(cli):
    file = tree("{top: {or: [{and: [on, a]}, {and: [{not: on}, b]}]}}", EVENTS + "house_events: {on: true}\n")
    assert fta(file).probability == close(0.1)
    data = cli("fta", file, "--house", "on=false", "-f", "json").json
    assert (data["probability"], data["house_events"], data["coherent"]) == (close(0.2), {"on": False}, True)


def test_the_sample_against_its_closed_form():
    def repaired(rate, mttr):
        return rate * mttr / (1 + rate * mttr)

    def either(*chances):
        return -math.expm1(sum(math.log1p(-chance) for chance in chances))

    sensor = -math.expm1(-800e-9 * 4380)
    trains = either(repaired(30e-6, 72), repaired(150e-9, 8)) * either(0.003, -math.expm1(-150e-9 * 730))
    control = either(repaired(127e-9, 8), repaired(435e-9, 8), 3 * sensor**2 - 2 * sensor**3)
    drained = -math.expm1(-((8760 / 200_000) ** 2.5)) * 0.05
    assert fta(COOLING).probability == close(either(trains, control, drained))


def test_changing_a_part_moves_the_top_event():
    shutil.copytree(COOLING.parent, "model")
    write("model/tree.yaml", "events: {k: {bom: controller.csv, designators: K1}}\ngates: {top: {or: [k]}}")
    assert fta("model/tree.yaml", time="1 year").probability == close(-math.expm1(-150e-9 * 8760))
    bom = Path("model/controller.csv")
    bom.write_text(bom.read_text().replace("pump A,150", "pump A,40"))
    result = fta("model/tree.yaml", time=8760)
    assert result.probability == close(-math.expm1(-40e-9 * 8760))
    assert [file.name for file in result.inputs] == ["tree.yaml", "controller.csv"]


def test_an_unrated_line_marks_the_result(cli):
    write("bom.csv", "ref,description,fit\nU1,module,100\nZZ1,mystery,\n")
    file = tree("{top: {or: [board]}}", "events: {board: {bom: bom.csv, mttr: 8}}\n")
    assert cli("fta", file, "-f", "json").json["complete"] is False
    assert "Incomplete" in cli("fta", file).out


def test_with_no_time_a_repaired_event_is_taken_in_the_long_run(cli):
    file = tree("{top: {and: [a, b]}}", "events: {a: {mtbf: 999, mttr: 1}, b: {rate: 1e-4, proof_test: 1000}}\n")
    result = fta(file)
    assert (result.probability, result.exact) == (close(1e-3 * (1 + math.expm1(-0.1) / 0.1)), True)
    assert "in the long run" in cli("fta", file).out


def test_averaging_two_tested_events_is_not_called_exact(cli):
    file = tree("{top: {and: [a, b]}}", "events: {a: &x {rate: 1e-4, proof_test: 1000}, b: *x}\n")
    assert not fta(file).exact
    assert "Not exact" in cli("fta", file).out
    assert fta(file, time=1500).exact


def test_the_curve_is_the_probability_at_each_time():
    curve = fta(tree("{top: {and: [a, b]}}", "events: {a: {rate: 1e-3}, b: 0.5}\n"), time=2000)._curve()
    assert curve["time_h"].iloc[-1] == 2000
    assert list(curve["probability"]) == close([-0.5 * math.expm1(-1e-3 * hours) for hours in curve["time_h"]])


def test_an_event_in_every_cut_set_has_infinite_risk_reduction_worth(cli):
    file = tree("{top: {or: [{and: [a, b]}, {and: [a, c]}]}}")
    first, *others = cli("fta", file, "--importance", "-f", "json").json["events"]
    assert (first["name"], first["rrw"], first["rrw_infinite"], first["fussell_vesely"]) == ("a", None, True, 1)
    assert (first["birnbaum"], first["raw"]) == close((0.44, 10))
    assert [(event["rrw"], event["rrw_infinite"]) for event in others] == [
        (close(2.2), False),
        (close(0.44 / 0.3), False),
    ]
    assert "infinite" in cli("fta", file, "--importance").out
    assert fta(file, importance=True).events["rrw"][0] == math.inf


def test_a_vast_risk_reduction_worth_is_not_taken_for_infinite():
    events = fta(tree("{top: {or: [a, b]}}", "events: {a: 0.5, b: 1e-30}\n"), importance=True).events
    assert events["rrw"][0] == close(0.5e30)


def test_cut_sets_are_counted_listed_and_limited(cli):
    file = tree("{top: {or: [{and: [b, c]}, a, {and: [a, b]}]}}", "events: {a: 0.01, b: 0.2, c: 0.3}\n")
    sets = cli("fta", file, "--cut-sets", "-f", "json").json["cut_sets"]
    assert (sets["count"], sets["by_order"]) == (2, {"1": 1, "2": 1})
    assert [(row["events"], row["probability"]) for row in sets["likeliest"]] == [(["b", "c"], 0.06), (["a"], 0.01)]
    limited = fta(file, max_order=1).cut_sets
    assert (limited.count, limited.count_in_limit, list(limited.likeliest["events"])) == (2, 1, [("a",)])
    assert fta(file, listed=0).cut_sets.likeliest.empty


def test_cut_sets_of_a_tree_with_not_are_flagged(cli):
    file = tree("{top: {or: [{and: [a, {not: b}]}, {and: [b, c]}]}}")
    result = fta(file, cut_sets=True)
    assert (result.coherent, list(result.cut_sets.likeliest["events"])) == (False, [("a",), ("b", "c")])
    assert "may not be coherent" in cli("fta", file, "--cut-sets").out


@pytest.mark.parametrize(("gate", "word"), [("{or: [a, {not: a}]}", "always"), ("{and: [a, {not: a}]}", "never")])
@pytest.mark.parametrize("extension", ["txt", "json", "csv", "html"])
def test_a_top_event_that_is_settled(cli, gate, word, extension):
    run = cli("fta", tree(f"{{top: {gate}}}"), "--cut-sets", "--importance", "-o", f"out.{extension}")
    assert run.status == 0
    assert f"'top' {word} occurs" in run.err


def test_a_probability_too_small_to_hold_is_not_passed_off_as_zero():
    result = fta(tree("{top: {and: [a, b]}}", "events: {a: 1e-200, b: 1e-200}\n"))
    assert "not zero" in result.warnings[0]


def test_several_top_gates(cli):
    file = tree("{one: {and: [a, b]}, two: {or: [b, c]}}")
    assert "--top or 'top:'. Use one of: one, two" in cli("fta", file).err
    assert fta(file, top="two").probability == close(0.44)


def test_priority_and_is_read_for_simulation_and_refused_here():
    file = tree("{top: {or: [c, late]}, late: {priority_and: [a, b]}}")
    logic = tree_logic(read_tree(file))
    (gate,) = logic.priority_ands
    assert (gate.variable, gate.inputs) == (3, (logic.formulas["a"], logic.formulas["b"]))
    with pytest.raises(InputError, match=r"line 2: the priority_and gate 'late'.*relcli system"):
        fta(file)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("events: {a: 0.1}\ngates:\n  g: {or: [a, h]}\n  h: {and: [a, {not: g}]}", 4, "cycle: g -> h -> g"),
        ("events: {pump: 0.1}\ngates:\n  g:\n    or:\n      - pump\n      - pumq", 6, "Did you mean 'pump'?"),
        ("events:\n  a: 1.5\ngates: {g: {or: [a]}}", 2, "outside 0 to 1"),
        ("events:\n  a: {probability: -0.1}\ngates: {g: {or: [a]}}", 2, "outside 0 to 1"),
        ("events:\n  a: true\ngates: {g: {or: [a]}}", 2, "not a number"),
        ("events:\n  a: {fit: 10}\ngates: {g: {or: [a]}}", 2, "--time"),
        ("mission_time: 9\nevents:\n  a: {weibull: {shape: 2, scale: 9}, mttr: 1}\ngates: {g: {or: [a]}}", 3, "wears"),
        ("events: {a: 0.1}\ngates:\n  g: {or: []}", 3, "no inputs"),
        ("events: {a: 0.1}\ngates:\n  g: {orr: [a]}", 3, "Did you mean 'or'?"),
        ("events: {a: 0.1}\ngates:\n  g: {or: [a], and: [a]}", 3, "both"),
        ("events: {a: 0.1}\ngates:\n  g: {at_least: {need: 2, of: [a]}}", 3, "needs 2 of only 1"),
        ("events: {a: 0.1}\ngates:\n  g: {at_least: {need: 2, of: [a, a]}}", 3, "twice"),
        ("events: {a: 0.1, b: 0.1, c: 0.1}\ngates:\n  g: {xor: [a, b, c]}", 3, "two inputs"),
        ("events: {a: 0.1}\ngates:\n  g: {or: [a]}\n  a: {or: [g]}", 4, "also in 'events'"),
        ("top: gg\nevents: {a: 0.1}\ngates: {g: {or: [a]}}", 1, "'gg' is not defined"),
        ("", 1, "'gates' is missing"),
    ],
)
def test_faults_are_located(cli, text, line, words):
    run = cli("fta", write("tree.yaml", text))
    assert run.status == 2
    assert any(f"tree.yaml, line {line}: " in each and words in each for each in run.err.splitlines()), run.err


@pytest.mark.parametrize(
    "option",
    [
        *("--time=-1", "--time=soon", "--list=-1", "--list=100001", "--max-order=0", "--max-order=51"),
        *("--max-nodes=0", "--max-nodes=3", "--house=b_in_service", "--house=other=true", "--top=pump_a"),
    ],
)
def test_bad_options_are_refused(cli, option):
    run = cli("fta", COOLING, option)
    assert (run.status, run.out) == (2, "")


def test_the_screen_names_the_method_and_fits(cli):
    out = cli("fta", COOLING, "--cut-sets", "--importance", "--all").out
    assert "binary decision diagram (BDD), exact" in out
    assert max(map(len, out.splitlines())) <= 80


def test_csv_has_the_top_the_events_and_the_cut_sets(cli):
    rows = csv.DictReader(io.StringIO(cli("fta", tree("{top: {and: [a, b, c]}}"), "--cut-sets", "-f", "csv").out))
    assert [(row["kind"], row["name"], round(float(row["probability"]), 9)) for row in rows] == [
        *[("top", "top", 0.006), ("event", "a", 0.1), ("event", "b", 0.2), ("event", "c", 0.3)],
        ("cut_set", "a, b, c", 0.006),
    ]


@pytest.mark.parametrize(
    ("extension", "mark"), [("html", b"<svg"), ("xlsx", b"PK"), ("png", b"PNG"), ("md", b"| seal")]
)
def test_reports(cli, extension, mark):
    assert cli("fta", COOLING, "--cut-sets", "--importance", "-o", f"report.{extension}").status == 0
    assert mark in Path(f"report.{extension}").read_bytes()


def drawn_texts(cli, file):
    run = cli("fta", file, "-o", "tree.svg")
    return [text.text for text in ElementTree.parse("tree.svg").iterfind(".//{*}text")], run.err


def test_the_drawing_has_every_event_with_its_text_escaped(cli):
    names = [f"e{number}" for number in range(20)]
    events = (
        "events: {'<b>': {probability: 0.5, description: 'a & <b>'}, " + ", ".join(f"{n}: 0.5" for n in names) + "}\n"
    )
    texts, _ = drawn_texts(cli, tree(f"{{top: {{and: ['<b>', wide]}}, wide: {{or: [{', '.join(names)}]}}}}", events))
    assert {*names, "<b>", "a & <b>", "AND", "OR", "p. 2", "Page 3: wide, continued"} <= set(texts)


def test_the_drawing_says_when_it_is_not_whole(cli):
    chain = ", ".join(f"g{level}: {{or: [a, g{level + 1}]}}" for level in range(200))
    texts, err = drawn_texts(cli, tree(f"{{{chain}, g200: {{or: [b, c]}}}}"))
    assert "too large to draw whole: 30 pages show 120 of its 201 gates" in err
    assert "too large to draw whole" in texts[-1]
