"""The report in headless Chromium, driven from a page that holds it, unchanged, in a frame."""

import contextlib
import html
import json
import re

import pytest

from relcli.report.html.page import page
from tests.report.documents import HOSTILE, numbered_parts, predicted
from tests.report.programs import run_chromium

LINES = 400
DRIVER = """<!DOCTYPE html><meta charset="utf-8"><pre></pre>
<iframe src="report.html" width="1100" height="800"></iframe>
<script>
onload = () => {
  const report = frames[0].document, table = report.querySelector(".parts table"), seen = {};
  const rows = () => [...table.tBodies[0].rows].filter((row) => row.checkVisibility());
  const refs = () => rows().map((row) => row.cells[1].textContent);
  const sort = (text) => [...table.tHead.querySelectorAll("button")].find((b) => b.textContent === text).click();
  const filter = (text) => {
    const box = report.querySelector("input[type=search]");
    box.value = text;
    box.dispatchEvent(new Event("input"));
  };
  seen.title = report.title;
  seen.fetched = frames[0].performance.getEntriesByType("resource").map((entry) => entry.name);
  seen.charts = [...report.querySelectorAll(".chart svg")].map((svg) => svg.getBoundingClientRect().height);
  seen.overflow = report.documentElement.scrollWidth - report.documentElement.clientWidth;
  seen.first = refs();
  sort("Designators"); seen.by_name = refs();
  sort("FIT each"); seen.falling = refs();
  sort("FIT each"); seen.rising = refs();
  filter("u39 module"); seen.filtered = refs();
  seen.filter_notice = report.querySelector(".filtered").innerText;
  const row = rows()[0];
  row.click(); seen.derivation = row.nextElementSibling.innerText;
  sort("FIT each"); seen.after_sorting = row.nextElementSibling.innerText;
  row.click(); seen.closed = refs();
  document.querySelector("pre").textContent = JSON.stringify(seen);
};
</script>
"""


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("browser")
    rows = [row | {"fit": 10 * row["fit"]} for row in numbered_parts(LINES)]
    for row, text in zip(reversed(rows), [*HOSTILE, "x" * 500], strict=False):
        row["description"] = text
    with contextlib.chdir(folder):
        document = predicted([{"ref": "X1", "category": "other"}, *rows])
    (folder / "report.html").write_text(page(document), encoding="utf-8")
    return folder / "report.html"


@pytest.fixture(scope="module")
def seen(report):
    driver = report.with_name("driver.html")
    driver.write_text(DRIVER, encoding="utf-8")
    run = run_chromium(driver, "--allow-file-access-from-files", "--enable-logging=stderr", "--dump-dom")
    assert not [line for line in run.stderr.splitlines() if ":CONSOLE" in line]
    return json.loads(html.unescape(re.search("<pre>(.*?)</pre>", run.stdout, re.DOTALL)[1]))


def test_it_loads_alone_and_fits_the_window(seen):
    assert seen["title"].startswith("bom.csv")
    assert seen["fetched"] == []
    assert seen["charts"][0] > 200
    assert seen["overflow"] == 0


def test_the_parts_sort_by_number_and_by_name_with_blanks_last(seen):
    rising = [f"U{number}" for number in range(1, LINES + 1)]
    assert seen["first"] == seen["falling"] == [*reversed(rising), "X1"]
    assert seen["by_name"] == seen["rising"] == [*rising, "X1"]


def test_the_filter_narrows_the_table_and_says_so(seen):
    assert seen["filtered"] == ["U39", *(f"U{number}" for number in range(390, 400))]
    assert seen["filter_notice"] == f"The filter shows 11 of {LINES + 1} lines."


def test_a_row_opens_its_derivation_and_closes_it(seen):
    assert "U39 (bom.csv, row 41)" in seen["derivation"]
    assert "= 390 * 1" in seen["derivation"]
    assert seen["after_sorting"] == seen["derivation"]
    assert seen["closed"] == seen["filtered"][::-1]


def test_it_prints_on_few_pages(report):
    pdf = report.with_suffix(".pdf")
    run_chromium(report, "--no-pdf-header-footer", f"--print-to-pdf={pdf}")
    assert 8 < len(re.findall(rb"/Type /Page\b", pdf.read_bytes())) < 30
