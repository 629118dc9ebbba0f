import hashlib
import re
from html.parser import HTMLParser

import pandas as pd

from relcli import __version__
from relcli.report.document import Column, Table
from relcli.report.html import chapter, elements
from relcli.report.html.page import page
from tests.report.documents import (
    HOSTILE,
    bom_of,
    document_of,
    every_block,
    hostile_prediction,
    numbered_parts,
    predicted,
)
from tests.support import write


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.texts = [], [], []
        self.feed(html)
        self.text = " ".join(self.texts)

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        self.texts.append(data.strip())


def test_every_kind_of_block_is_there():
    texts = set(Parsed(page(every_block())).texts)
    assert {"A title", "A heading", "An alert", "Some facts", "20,473,259", "fine", "A table", "1,235"} <= texts
    assert {"infinite", "25.0 %", "A footnote", "A chart", "3.0", "A diagram", "drawn", "A warning"} <= texts


def test_a_prediction_states_what_an_auditor_asks_for():
    rows = [{"ref": "R1", "unit": "psu", "category": "resistor"}, {"ref": "X1", "category": "other"}]
    parsed = Parsed(page(predicted(rows)))
    headings = {"Result", "Subject and method", "Inputs and assumptions", "Use and limits", "Sources", "Parts"}
    charts = {"Pareto chart of the lines", "Failure rate by unit, all copies", "MTBF against ambient temperature"}
    assert headings | charts | {"Unrated: left out of the result", "R1 (bom.csv, row 2)"} <= set(parsed.texts)
    assert parsed.tags.count("svg") == 3
    assert parsed.text.count("INCOMPLETE: 1 unrated line") == 1
    assert "not a confidence interval" in parsed.text


def test_several_predictions_each_have_a_chapter_and_no_id_is_repeated():
    first, second = (predicted(numbered_parts(count)).predictions[0] for count in (2, 3))
    parsed = Parsed(page(document_of(predictions=[first, second])))
    assert parsed.tags.count("article") == 5
    # Matplotlib names a shape by its hash, so two charts may define the very same one.
    ids = [value for name, value in parsed.attributes if name == "id" and not re.fullmatch("[mp][0-9a-f]{10}", value)]
    assert len(ids) == len(set(ids))


def test_text_stays_text_and_nothing_is_fetched():
    html = page(hostile_prediction())
    parsed = Parsed(html)
    assert set(HOSTILE) <= set(parsed.texts)
    assert parsed.tags.count("script") == 1
    assert not {"img", "r", "iframe", "object"} & set(parsed.tags)
    addresses = [value for name, value in parsed.attributes if name.endswith(("href", "src"))]
    assert all(address.startswith(("#", "data:")) for address in addresses)
    assert not re.search(r"url\((?!#)|@import|[\x00-\x08\x0b-\x1f]", html)


def test_a_table_that_is_cut_says_so(monkeypatch):
    monkeypatch.setattr(elements, "MAX_TABLE_ROWS", 2)
    parsed = Parsed(page(document_of(Table("", pd.DataFrame({"a": ["x", "y", "z"]}), [Column("a", "A")]))))
    assert "y" in parsed.texts
    assert "z" not in parsed.texts
    assert "first 2 of 3 rows" in parsed.text


def test_a_large_bom_keeps_its_highest_rates_and_says_so(monkeypatch):
    monkeypatch.setattr(chapter, "MAX_TABLE_ROWS", 4)
    monkeypatch.setattr(chapter, "MAX_DERIVATIONS", 2)
    html = page(predicted(numbered_parts(6)))
    assert re.findall(r"<h4>(U\d)", html) == ["U6", "U5"]
    assert re.findall(r"<td>(U\d)</td>", html) == ["U6", "U5", "U4", "U3"]
    assert "Of 6 lines, ranked by rate, this page lists the first 4 and derives the first 2." in html


def test_the_page_records_its_provenance_and_is_repeatable(cli, tmp_path):
    bom = bom_of(numbered_parts(3)).resolve()
    write("relcli.yaml", "mttr: 4")
    assert [cli("predict", bom, "-o", name).status for name in ("a.html", "b.html")] == [0, 0]
    assert (tmp_path / "a.html").read_bytes() == (tmp_path / "b.html").read_bytes()
    texts = Parsed((tmp_path / "a.html").read_text(encoding="utf-8")).texts
    assert {f"relcli {__version__}", hashlib.sha256(bom.read_bytes()).hexdigest()} <= set(texts)
    assert not [text for text in texts if str(tmp_path) in text]
