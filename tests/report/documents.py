"""Documents and BOMs that the tests of the Excel and HTML reports share."""

import csv
from pathlib import Path

import numpy as np
import pandas as pd

from relcli import predict
from relcli.report.document import Chart, Column, Document, Drawing, Fact, Facts, Heading, Notice, Table
from relcli.report.views.predict import prediction_document

HOSTILE = [
    "=1+1",
    "+SUM(A1)",
    "-2+3",
    "@cmd",
    "{=A1}",
    "mailto:a@example.com",
    "<script>document.title='run'</script>",
    "<img src=x onerror=alert(1)>",
    "<r><t>x</t></r>",
    "$1 & $\\frac",
    "{{ 7 * 7 }}",
    "电源",
]


def document_of(*blocks, title="A title", **others):
    return Document(title, lambda: blocks, dict, pd.DataFrame, **others)


def every_block():
    frame = pd.DataFrame({"name": ["a", "b", "c"], "fit": [1234.5678, np.nan, np.inf], "share": [0.25, 0.5, None]})
    columns = [Column("name", "Name"), Column("fit", "FIT", "number"), Column("share", "Share", "bar")]
    return document_of(
        Heading("A heading"),
        Notice("An alert", "alert"),
        Facts("Some facts", [Fact("MTBF", 20473259.25, "h", headline=True), Fact("Verdict", "fine")]),
        Table("A table", frame, columns, "A footnote"),
        Chart("A chart", lambda axes: axes.plot([1, 2], [3, 4])),
        Drawing("A diagram", '<svg><text y="20">drawn</text></svg>'),
        warnings=["A warning"],
    )


def bom_of(rows, name="bom.csv"):
    with Path(name).open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return Path(name)


def predicted(rows):
    return prediction_document(predict(bom_of(rows)))


def hostile_prediction():
    rows = [
        {"ref": f"U{number}", "category": "module", "description": text, "unit": text, "fit": 10 * number}
        for number, text in enumerate([*HOSTILE, "bell\x07 and \x1b[31m"], 1)
    ]
    return predicted(rows)


def numbered_parts(count):
    """Part Un has n FIT."""
    return [{"ref": f"U{number}", "category": "module", "fit": number} for number in range(1, count + 1)]
