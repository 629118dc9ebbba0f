"""Helpers for the tests, each of which runs in an empty folder of its own."""

import textwrap
from pathlib import Path

import pytest

from relcli.handbooks.rating import rate_table
from relcli.parts.origin import Origin
from relcli.parts.records import table_from_records

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
SHARED = ROOT.parent / "shared"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def write(name, text, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding=encoding)
    return path


class RatedPart:
    """One part rated by a method: RatedPart(PartStress(), category="fuse", environment="GF").fpmh"""

    def __init__(self, method, **cells):
        rating = rate_table(table_from_records([cells]), method)
        self.fit = float(rating.fit_each[0])
        self.fpmh = self.fit / 1000
        self.notes = {}
        for note in rating.notes:
            self.notes.setdefault(note.kind.value, []).append(note.texts[0])
        self.factors, self.inputs, self.assumed, self.model = {}, {}, {}, None
        for group in rating.groups:
            self.model = group.model
            self.factors = {name: float(values[0]) for name, values in group.factors.items()}
            used = group.parts.used
            self.inputs = {name: column.values[0] for name, column in used.items()}
            self.assumed = {name: self.inputs[name] for name in used if used[name].origins[0] == Origin.DEFAULT}
