import pytest

from relcli import InputError, LimitError
from relcli.files.yaml_file import read_yaml
from tests.support import write


def test_scalars_follow_yaml_1_2():
    document = read_yaml(write("a.yaml", "a: [1e-4, 2.0e-4, 0603, no, on, '12', 12, -3.5, true, ~, 1:30]"))
    assert document.data == {"a": [1e-4, 2e-4, "0603", "no", "on", "12", 12, -3.5, True, None, "1:30"]}


def test_keys_stay_text_and_know_their_lines():
    document = read_yaml(write("a.yaml", "x: 1\n217:\n  - a\n  - b: 2\n"))
    assert list(document.data) == ["x", "217"]
    assert document.problem(("217", 1, "b"), "bad").line == 4
    assert document.problem(("217", "absent"), "bad").line == 2


def test_aliases_and_merges_work():
    document = read_yaml(write("a.yaml", "a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\n"))
    assert document.data["b"] == {"x": 1, "y": 3}


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3\n", 3, "already set on line 1"),
        ("a: 1\nb: *nowhere\n", 2, "unknown alias"),
        ("a: 1\n---\nb: 2\n", 2, "second YAML document"),
        ("a:\n\tb: 1\n", 2, "not valid YAML"),
        ("[a]: 1\n", 1, "plain text"),
    ],
)
def test_faults_are_placed_on_their_line(text, line, words):
    with pytest.raises(InputError, match=words) as raised:
        read_yaml(write("a.yaml", text))
    assert raised.value.problems[0].line == line


def test_a_tag_runs_no_code():
    assert read_yaml(write("a.yaml", "a: !!python/object/apply:os.getcwd []")).data == {"a": []}


def test_deep_nesting_is_refused():
    with pytest.raises(LimitError, match="nested more than"):
        read_yaml(write("a.yaml", "[" * 300 + "]" * 300))


def test_a_number_that_is_a_name_keeps_its_spelling(cli):
    run = cli("predict", write("bom.csv", "ref,fit\nU1,1\n"), "--profile", write("p.yaml", "method: 1.10"))
    assert "unknown method '1.10'" in run.err
