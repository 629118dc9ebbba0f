"""Recognising single lines, for the tests."""

import numpy as np

from relcli.bom.identify import identify_parts
from relcli.parts.notes import notes_by_line
from relcli.parts.origin import Origin
from relcli.parts.records import table_from_records
from relcli.profile.settings import load_settings


class Line:
    def __init__(self, table, line, identified):
        self._table, self._line = table, line
        self.warnings, self.inputs = identified.warnings, identified.inputs
        self.notes = {}
        for kind, text in notes_by_line(table.notes).get(line, ()):
            self.notes[kind.value] = f"{self.notes.get(kind.value, '')}{text}"

    def __getitem__(self, name):
        """None for a blank."""
        if not self._table.origins(name)[self._line]:
            return None
        value = self._table.columns[name].values[self._line]
        return float(value) if isinstance(value, np.floating) else value

    @property
    def kind(self):
        return "/".join(filter(None, (self["category"], self["type"])))

    def evidence(self, name):
        return self._table.evidence(name, self._line)

    def origin(self, name):
        return Origin(self._table.origins(name)[self._line])


def recognised_lines(records, profile=None):
    table = table_from_records(records)
    identified = identify_parts(table, load_settings("bom.csv", {"profile": profile or {}}))
    return [Line(table, line, identified) for line in range(len(table))]


def recognised(profile=None, **cells):
    return recognised_lines([cells], profile)[0]
