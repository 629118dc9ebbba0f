"""What an auditor needs to repeat a run: the version, and hashes of the inputs and the tables."""

from __future__ import annotations

from typing import Any

from relcli._version import __version__
from relcli.files.shipped import data_sha256
from relcli.report.document import Document

_SHORT_HASH = 12


def provenance(document: Document) -> dict[str, Any]:
    """It holds no date and no folder, so that the same inputs give the same bytes anywhere."""
    inputs = dict.fromkeys((file.name, file.sha256) for file in document.inputs)
    return {
        "relcli": __version__,
        "inputs": [{"name": name, "sha256": sha256} for name, sha256 in inputs],
        "tables_sha256": data_sha256(),
    }


def provenance_sentence(document: Document) -> str:
    record = provenance(document)
    hashes = [f"{file['name']} {file['sha256'][:_SHORT_HASH]}" for file in record["inputs"]]
    hashes.append(f"tables {record['tables_sha256'][:_SHORT_HASH]}")
    return f"relcli {record['relcli']}. SHA-256: {', '.join(hashes)}."
