"""Open-PSA import and export, against closed forms, the Aralia trees and SCRAM."""

import csv
import math
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from defusedxml import ElementTree

from relcli import InputError, LimitError
from relcli.system.fault_tree.analysis import fta
from relcli.system.fault_tree.laws import as_component, event_chances
from relcli.system.fault_tree.open_psa import elements
from relcli.system.fault_tree.open_psa.exporting import export_open_psa
from relcli.system.fault_tree.reading import read_tree
from tests.support import SAMPLES, SHARED, needs_shared, write

ARALIA = SHARED / "fault-trees"
A, B, C = (f'<basic-event name="{name}"/>' for name in "abc")
TIME = "<system-mission-time/>"

needs_scram = pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")


def numbers(*values):
    return "".join(f'<float value="{value}"/>' for value in values)


def model(formula=A, a='<float value="0.1"/>', more=""):
    """The formula is on line 2, a's expression on line 3, and `more` on line 6."""
    return write(
        "tree.xml",
        f"""<opsa-mef><define-fault-tree name="t">
<define-gate name="top">{formula}</define-gate>
<define-basic-event name="a">{a}</define-basic-event>
<define-basic-event name="b">{numbers(0.2)}</define-basic-event>
<define-basic-event name="c">{numbers(0.3)}</define-basic-event>
{more}
</define-fault-tree></opsa-mef>""",
    )


def scram(file, *options):
    command = ["scram", "--bdd", "--probability", "true", *options, str(file)]
    return ElementTree.fromstring(subprocess.run(command, capture_output=True, check=True, timeout=120).stdout)


def scram_probability(file, hours=100):
    return float(scram(file, "--mission-time", str(hours)).find(".//sum-of-products").get("probability"))


FORMULAS = [
    (A, 0.1),
    (f"<and>{A}</and>", 0.1),
    (f"<or>{A}{B}{A}</or>", 0.28),
    (f"<or><and>{A}<not>{B}</not></and><and>{B}{C}</and></or>", 0.08 + 0.06),
    (f"<nand>{A}{B}</nand>", 0.98),
    (f"<nor>{A}{B}</nor>", 0.72),
    (f"<xor>{A}{B}{C}</xor>", (1 - 0.8 * 0.6 * 0.4) / 2),
    (f"<iff>{A}{B}</iff>", 0.02 + 0.72),
    (f"<iff>{A}{B}{C}</iff>", 0.74 * 0.3 + 0.26 * 0.7),
    (f"<imply>{A}{B}</imply>", 1 - 0.1 * 0.8),
    (f'<atleast min="2">{A}{B}{C}</atleast>', 0.098),
    (f'<atleast min="3">{A}{B}{C}</atleast>', 0.006),
    (f'<cardinality min="1" max="2">{A}{B}{C}</cardinality>', 1 - 0.504 - 0.006),
    (f'<cardinality min="0" max="1">{A}{B}{C}</cardinality>', 1 - 0.098),
    (f'<and>{B}<constant value="true"/></and>', 0.2),
    ('<or><event name="b"/><event name="c" type="basic-event"/></or>', 0.44),
]
EXPRESSIONS = [
    (f"<exponential>{numbers(1e-3)}{TIME}</exponential>", -math.expm1(-0.1)),
    (f"<exponential>{numbers(1e-3, 24)}</exponential>", -math.expm1(-0.024)),
    (f"<GLM>{numbers(0.02, 1e-3, 9e-3)}{TIME}</GLM>", 0.1 - 0.08 / math.e),
    (f"<GLM>{numbers(0, 1e-3, 9e-3)}{TIME}</GLM>", 0.1 - 0.1 / math.e),
    (f"<Weibull>{numbers(200, 2, 20)}{TIME}</Weibull>", -math.expm1(-0.16)),
    (f"<periodic-test>{numbers(1e-3, 30, 15)}{TIME}</periodic-test>", -math.expm1(-0.025)),
    (f"<periodic-test>{numbers(1e-3, 30, 10)}{TIME}</periodic-test>", -math.expm1(-0.03)),
    (f"<sub>{numbers(1)}<exp><mul><neg>{numbers(1e-3)}</neg>{TIME}</mul></exp></sub>", -math.expm1(-0.1)),
    (f'<div><add>{numbers(1, 2)}</add><int value="4"/><pi/></div>', 0.75 / math.pi),
    (f"<mean><min>{numbers(0.2, 0.4)}</min><pow>{numbers(0.5, 2)}</pow></mean>", 0.225),
    (f"<ite><gt>{TIME}{numbers(50)}</gt>{numbers(0.7, 0.2)}</ite>", 0.7),
    (
        f'<switch><case><bool value="0"/>{numbers(0.1)}</case><case>{numbers(1, 0.4)}</case>{numbers(0.9)}</switch>',
        0.4,
    ),
    (f"<lognormal-deviate>{numbers(0.01, 3, 0.95)}</lognormal-deviate>", 0.01),
    (f"<lognormal-deviate>{numbers(-5, 1)}</lognormal-deviate>", math.exp(-4.5)),
    (f"<beta-deviate>{numbers(1, 9)}</beta-deviate>", 0.1),
    (f"<gamma-deviate>{numbers(2, 0.001)}</gamma-deviate>", 0.002),
]
MODELS = [({"formula": text}, p) for text, p in FORMULAS] + [({"a": text}, p) for text, p in EXPRESSIONS]


@pytest.mark.parametrize(("parts", "expected"), MODELS)
def test_import_and_export_give_the_closed_form(parts, expected):
    export_open_psa(model(**parts), "out.xml", means=True)
    for file in ("tree.xml", "out.xml"):
        result = fta(file, time=100, means=True)
        assert (result.probability, result.complement) == pytest.approx((expected, 1 - expected), rel=1e-12)


@needs_scram
@pytest.mark.parametrize(("parts", "expected"), MODELS)
def test_scram_agrees_with_the_export(parts, expected):
    export_open_psa(model(**parts), "out.xml", means=True)
    assert scram_probability("out.xml") == pytest.approx(expected, rel=1e-5)


@needs_scram
@pytest.mark.parametrize("hours", [5000, 8760])
def test_scram_agrees_with_the_export_of_a_yaml_tree(cli, hours):
    sample = SAMPLES / "fault_tree" / "cooling.yaml"
    assert cli("fta", sample, "--export", "out.xml").status == 0
    assert scram_probability("out.xml", hours) == pytest.approx(fta(sample, time=hours).probability, rel=1e-5)


@needs_scram
def test_export_respells_names_and_freezes_laws_that_the_format_lacks(cli):
    text = """
        name: 1st & last
        events: {a b: 0.1, a_b: 0.2, 3.3V--: 0.3, 펌프: {lognormal: {median: 100, sigma: 1}, description: "<x>\\a"}}
        gates: {top gate: {and: [a b, a_b, 3.3V--, 펌프]}}
        """
    run = cli("fta", write("tree.yaml", text), "--time", 100, "-o", "out.xml")
    assert "no law for '펌프'" in run.err
    assert "'a b', '3.3V--', 'top gate'" in run.err
    assert scram_probability("out.xml") == pytest.approx(0.006 * 0.5, rel=1e-5)


def test_parameters_house_events_labels_and_private_names():
    more = f"""
        <define-house-event name="off"/>
        <define-house-event name="on"><label>Running</label><constant value="true"/></define-house-event>
        <define-parameter name="half"><div><parameter name="whole"/>{numbers(2)}</div></define-parameter>
        <define-parameter name="whole" unit="float">{numbers(0.8)}</define-parameter>
        <define-component name="box" role="private">
          <attributes><attribute name="room" value="7"/></attributes>
          <define-gate name="out"><and>{A}{B}</and></define-gate>
          <define-basic-event name="a"><label>The box's
             own</label>{numbers(0.5)}</define-basic-event>
        </define-component>"""
    formula = f'<or><house-event name="off"/><and><house-event name="on"/>{A}<gate name="box.out"/></and></or>'
    result = fta(model(formula, '<parameter name="half"/>', more))
    assert result.probability == pytest.approx(0.4 * 0.5 * 0.2)
    assert result.events.set_index("name")["description"].to_dict() == {"a": "", "t.box.a": "The box's own", "b": ""}


def test_a_model_in_two_files(cli):
    event = f'<define-basic-event name="a">{numbers(0.25)}</define-basic-event>'
    write(
        "logic.xml",
        f'<opsa-mef><define-fault-tree name="t"><define-gate name="g">{A}</define-gate></define-fault-tree></opsa-mef>',
    )
    write(
        "data.xml",
        f"<opsa-mef><model-data>{event}</model-data></opsa-mef>",
    )
    assert cli("fta", "logic.xml", "data.xml", "-f", "json").json["probability"] == 0.25


@pytest.mark.parametrize(
    ("start", "encoding"),
    [
        ("", "utf-8-sig"),
        ("", "utf-16"),
        ('<?xml version="1.0" encoding="EUC-KR"?>', "euc-kr"),
        ('<?xml version="1.0" encoding="UTF-8"?>', "utf-16"),
        ('\n <?xml version="1.0"?><!DOCTYPE opsa-mef SYSTEM "absent.dtd">', "utf-8"),
    ],
)
def test_encodings_and_prologues(start, encoding):
    text = model(a=f"<label>펌프</label>{numbers(0.1)}").read_text(encoding="utf-8")
    Path("tree.opsa").write_bytes((start + text).encode(encoding))
    assert list(fta("tree.opsa").events["description"]) == ["펌프"]


@pytest.mark.parametrize(
    ("parts", "line", "words"),
    [
        ({"more": '<define-CCF-group name="g" model="beta-factor"/>'}, 6, "<define-CCF-group> is not supported"),
        ({"more": '<define-substitution name="s"/>'}, 6, "<define-substitution> is not supported"),
        ({"more": '<xi:include xmlns:xi="urn:x" href="b.xml"/>'}, 6, "<include> is not supported"),
        ({"more": f'<define-parameter name="p" unit="fit">{numbers(1)}</define-parameter>'}, 6, "unit 'fit'"),
        ({"more": '<define-parameter name="p"><parameter name="p"/></define-parameter>'}, 6, "cycle: p -> p"),
        ({"more": '<define-house-event name="a"/>'}, 6, "already defined on line 3"),
        ({"more": '<define-house-event name="h"><constant value="yes"/></define-house-event>'}, 6, "'yes'"),
        ({"more": "<define-gate>"}, 7, "not valid XML"),
        ({"formula": f"<priority-and>{A}{B}</priority-and>"}, 2, "<priority-and> is not supported"),
        ({"formula": f'<or negated="true">{A}{B}</or>'}, 2, "attribute 'negated'"),
        ({"formula": f"<or>{A} b</or>"}, 2, "holds the text 'b'"),
        ({"formula": f'<or>{A}<gate name="top"/></or>'}, 2, "cycle: top -> top"),
        ({"formula": '<basic-event name="zz"/>'}, 2, "'zz' is not defined"),
        ({"formula": '<gate name="a"/>'}, 2, "'a' is a basic-event, not a gate"),
        ({"formula": f"<atleast>{A}{B}</atleast>"}, 2, "whole number"),
        ({"formula": f"<not>{A}{B}</not>"}, 2, "has 2 inputs"),
        ({"formula": A + B}, 2, "more than one formula"),
        ({"a": ""}, 3, "'a' has no value"),
        ({"a": numbers(1.5)}, 3, "outside 0 to 1"),
        ({"a": numbers("nan")}, 3, "'nan' is no value"),
        ({"a": numbers("0,1")}, 3, "'0,1' is no value"),
        ({"a": f"<add>{numbers(0.7, 0.7)}</add>"}, 3, "outside 0 to 1"),
        ({"a": f"<div>{numbers(0, 0)}</div>"}, 3, "has no value"),
        ({"a": f"<exponential>{numbers(-1, -1)}</exponential>"}, 3, "has no value"),
        ({"a": f"<Weibull>{numbers(0, 0, 0, 0)}</Weibull>"}, 3, "has no value"),
        ({"a": f"<exponential>{numbers(1)}{TIME}</exponential>"}, 3, "--time"),
        ({"a": f"<periodic-test>{numbers(1, 2, 3, 4, 5)}</periodic-test>"}, 3, "<periodic-test> with 5 arguments"),
        ({"a": f"<normal-deviate>{numbers(0.1, 0.01)}</normal-deviate>"}, 3, "<normal-deviate> is not supported"),
        ({"a": '<extern-function name="f"/>'}, 3, "<extern-function> is not supported"),
    ],
)
def test_what_is_wrong_or_lacking_is_refused_by_name_and_line(parts, line, words):
    with pytest.raises(InputError) as raised:
        fta(model(**parts))
    (problem,) = raised.value.problems
    assert (problem.file, problem.line) == ("tree.xml", line)
    assert words in str(problem)


@pytest.mark.parametrize("entity", ['"text"', 'SYSTEM "other.txt"'])
def test_entities_are_refused(entity):
    text = model(a=f"<label>&e;</label>{numbers(0.1)}").read_text()
    with pytest.raises(InputError, match="line 1: XML entities are not read"):
        fta(write("tree.xml", f"<!DOCTYPE opsa-mef [<!ENTITY e {entity}>]>{text}"))


def test_limits_on_depth_and_size(monkeypatch):
    with pytest.raises(LimitError, match="nested more than 10,000 deep"):
        fta(model("<not>" * 10_000 + A + "</not>" * 10_000))
    monkeypatch.setattr(elements, "MAX_XML_ELEMENTS", 5)
    with pytest.raises(LimitError, match="more than 5 elements"):
        fta(model())


def test_formulas_and_expressions_nested_thousands_deep():
    file = model("<not>" * 3001 + A + "</not>" * 3001, "<neg>" * 3000 + numbers(0.1) + "</neg>" * 3000)
    export_open_psa(file, "out.xml")
    assert fta(file).probability == fta("out.xml").probability == 0.9


def test_a_chain_of_thousands_of_gates():
    levels, expected, parts = 2000, 0.1, [f'<define-gate name="g0">{A}</define-gate>']
    for level in range(1, levels + 1):
        tag, p = ("or", 1e-3) if level % 2 else ("and", 0.999)
        expected = expected + p - expected * p if tag == "or" else expected * p
        inputs = f'<gate name="g{level - 1}"/><basic-event name="e{level}"/>'
        parts.append(f'<define-gate name="g{level}"><{tag}>{inputs}</{tag}></define-gate>')
        parts.append(f'<define-basic-event name="e{level}">{numbers(p)}</define-basic-event>')
    result = fta(model(f'<gate name="g{levels}"/>', more="".join(parts)), cut_sets=True, importance=True)
    assert (result.probability, result.cut_sets.count) == (pytest.approx(expected, rel=1e-11), levels // 2 + 1)


@pytest.mark.parametrize("law", [EXPRESSIONS[at][0] for at in (0, 1, 3, 4, 5)])
def test_the_usual_laws_become_blocks(law):
    event, hours = read_tree(model(a=law)).events["a"], np.array([10.0, 45, 100])
    assert as_component(event).availability(hours).down == pytest.approx(event_chances([event], hours).down[0])


def test_other_expressions_do_not_become_blocks():
    with pytest.raises(InputError, match="no rate or life distribution"):
        as_component(read_tree(model(a=EXPRESSIONS[7][0])).events["a"])


@needs_shared
def test_the_aralia_trees_to_six_digits():
    rows = csv.DictReader((ARALIA / "expected.csv").read_text().splitlines())
    expected = {row["tree"]: row["probability"] for row in rows if row["probability"]}
    assert len(expected) == 22
    assert {name: f"{fta(ARALIA / f'{name}.xml').probability:.6g}" for name in expected} == expected


@needs_shared
@needs_scram
@pytest.mark.parametrize("name", ["chinese", "isp9603", "isp9605", "das9601"])
def test_cut_sets_and_importance_agree_with_scram(name):
    report = scram(ARALIA / f"{name}.xml", "--importance", "true")
    ours = fta(ARALIA / f"{name}.xml", listed=10_000, importance=True)
    theirs = {frozenset(event.get("name") for event in product) for product in report.iter("product")}
    assert ours.cut_sets.count == len(theirs)
    assert set(map(frozenset, ours.cut_sets.likeliest["events"])) == theirs
    events = ours.events.set_index("name")
    for event in report.find(".//importance"):
        measures = events.loc[event.get("name"), ["birnbaum", "fussell_vesely", "raw"]]
        assert list(measures) == pytest.approx([float(event.get(key)) for key in ("MIF", "CIF", "RAW")], rel=1e-5)


@needs_shared
def test_das9701():
    """SCRAM 0.16.2 gives this figure once the inputs of the gates are shuffled into an order that suits it."""
    assert f"{fta(ARALIA / 'das9701.xml').probability:.6g}" == "0.0744694"
