"""What every report ends with: its warnings, and what is needed to repeat the run."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from relcli.report.document import Block, Column, Document, Fact, Facts, Heading, Notice, Table
from relcli.report.provenance import provenance

_HASH_COLUMNS = (Column("name", "File"), Column("sha256", "SHA-256"))


def record_blocks(document: Document) -> Iterator[Block]:
    if document.warnings:
        yield Heading("Warnings")
        yield from (Notice(warning, "warning") for warning in dict.fromkeys(document.warnings))
    record = provenance(document)
    editions = dict.fromkeys(prediction.handbook for prediction in document.predictions)
    yield Heading("Provenance")
    yield Facts("", [Fact("Program", f"relcli {record['relcli']}"), *(Fact("Handbook", name) for name in editions)])
    hashes = [*record["inputs"], {"name": "relcli's tables and rules", "sha256": record["tables_sha256"]}]
    footnote = "The same version, files and options give this report again, which is why it bears no date."
    yield Table("", pd.DataFrame(hashes), _HASH_COLUMNS, footnote)
