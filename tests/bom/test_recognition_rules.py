"""The shipped rules, a user's own, and the benchmark on real BOMs."""

import re
import runpy
from collections import Counter

import pytest

from relcli._errors import InputError, LimitError
from relcli.bom.recognition.patterns import PatternIndex
from relcli.bom.recognition.schemes import _CODES, Scheme
from relcli.bom.recognition.user_rules import read_rules
from relcli.files.shipped import DATA_FOLDER, data_yaml
from relcli.parts.columns import column_specs
from relcli.profile.library_entries import check_kind
from tests.bom.recognised import recognised
from tests.support import ROOT, SHARED, needs_shared, write

OWN = {"rules": "rules.yaml"}


@pytest.mark.parametrize("path", sorted((DATA_FOLDER / "recognition/rules").iterdir()), ids=lambda path: path.name)
def test_shipped_rules_pass_the_checks_on_a_users(path):
    book, _ = read_rules([path])
    assert len(book.entries) == len(data_yaml(f"recognition/rules/{path.stem}")["rules"])
    # Outside a folded text, YAML takes a pattern that starts with # for a comment.
    assert not re.search(r"(?m)^ +(numbers|packages): .*(?<= )#", path.read_text("utf-8"))


def test_every_scheme_names_real_columns_and_tables():
    file = data_yaml("recognition/schemes")
    for entry in file["schemes"]:
        check_kind(*entry["part"].split("/"))
        assert set(Scheme(entry).expression.groupindex) <= set(column_specs())
        named = {how for how in entry["codes"].values() if "=" not in how}
        assert named <= {*file["tables"], *_CODES}


@pytest.mark.parametrize(
    ("pattern", "found", "not_found"),
    [
        ("LM35", "LM35DZ", "LM358"),
        ("LM35*", "LM358", "LM3"),
        ("AB##", "AB12X", "AB123"),
        ("AB@?[X-Z]", "ABC1Y9", "AB11Y"),
        ("(AB|CD)(1|22)$", "CD22", "CD22A"),
        ("AB*-WROOM", "AB32-S3-WROOM-1", "AB32-S3"),
    ],
)
def test_patterns(pattern, found, not_found):
    index = PatternIndex([(pattern, "rule")])
    assert (index.find(found).targets, index.find(not_found)) == (("rule",), None)
    assert index.may_start(found) == ["rule"]


def test_a_users_rule_may_name_a_library():
    write("rules.yaml", "rules: [{part: module, libraries: ACME-BRICKS}]")
    assert recognised({"rules": "rules.yaml"}, ref="U1", symbol="Acme_Bricks:LM317").kind == "module"


def test_a_users_rule_beats_the_shipped_ones_and_is_named():
    write(
        "rules.yaml",
        """
        rules:
          - part: ic/memory
            numbers: [acme-7##]
            set: {style: sram, bits: 4 Mbit}
          - part: module
            words: power brick, 電源装置
          - part: diode/zener
            designators: VS
        """,
    )
    line = recognised(OWN, mpn="ACME-712B", description="Resistor")
    assert (line.kind, line["style"], line["bits"]) == ("ic/memory", "sram", 4 * 2**20)
    assert line.evidence("category") == "part number 'ACME-712B' (rules.yaml line 2)"
    assert [file.name for file in line.inputs] == ["rules.yaml"]
    assert recognised(OWN, description="PowerBrick regulator").kind == "module"
    by_designator = recognised(OWN, ref="VS3")
    assert (by_designator.kind, by_designator.notes) == ("diode/zener", {})


def test_a_rule_with_no_part_uses_up_misleading_words():
    write("rules.yaml", "rules:\n  - qualifiers: relay board\n")
    assert recognised(description="relay board").kind == "relay"
    assert recognised(OWN, description="relay board").kind == ""


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("{part: diode/ceramic, words: x}", "'ceramic' is not a type of diode"),
        ("{part: resistr, words: x}", "Did you mean 'resistor'?"),
        ("{part: diode}", "matches nothing"),
        ("{words: x}", "needs a 'part'"),
        ("{part: diode, word: x}", "Did you mean 'words'?"),
        ("{part: diode, numbers: '^(a+)+$'}", "not a regular expression"),
        ("{part: diode, numbers: 'AB.*'}", "not a regular expression"),
        (f"{{part: diode, numbers: '{'(A|A)' * 30}'}}", "more than 1000 alternatives"),
        ("{part: diode, words: x, set: {pins: many}}", "not a number"),
        ("{part: diode, designators: D1}", "letters only"),
    ],
)
def test_a_fault_in_a_rule_is_located(rule, message):
    write("rules.yaml", f"rules:\n  - {{part: ic, words: chip}}\n  - {rule}\n")
    with pytest.raises(InputError, match=r"rules\.yaml, line 3") as raised:
        recognised(OWN, ref="R1")
    assert message in str(raised.value)


def test_a_pattern_full_of_wildcards_does_not_backtrack():
    write("rules.yaml", f"rules:\n  - {{part: diode, numbers: '{'A*' * 24}B'}}\n")
    assert recognised(OWN, mpn="A" * 100_000).kind == ""


def test_too_many_patterns_are_refused():
    write("rules.yaml", "rules:\n" + f"  - {{part: diode, numbers: 'X{'(A|B)' * 8}'}}\n" * 40)
    with pytest.raises(LimitError, match="10,000 patterns"):
        recognised(OWN, ref="R1")


def _benchmark_total(folder):
    script = runpy.run_path(str(ROOT / "benchmarks/recognition.py"))
    return script["Score"](sum((score.counts for _, score in script["score_folder"](folder)), Counter()))


def test_the_benchmark_counts_each_outcome(tmp_path):
    write("a.csv", "ref,value\nR1,10k\nC1,100nF X7R\nD1,1N4148\nX9,QZ9000\n")
    write("index.csv", "file,fitted_lines,fitted_parts\na.csv,4,5\n")
    labels = ["R1,resistor,", "C1,capacitor,ceramic", "D1,opto,led", "X9,crystal,"]
    write("labels.csv", "file,ref,category,type\n" + "".join(f"a.csv,{label}\n" for label in labels))
    total = _benchmark_total(tmp_path)
    counted = ("right", "wrong", "unrated", "type right", "typed", "miscounted", "rated", "electronic")
    assert [total.counts[name] for name in counted] == [2, 1, 1, 1, 2, 1, 3, 4]
    assert not total.passed


@needs_shared
def test_the_real_boms_meet_the_targets():
    total = _benchmark_total(SHARED / "boms")
    assert total.counts["labels"] > 1000
    assert total.passed, total.counts
