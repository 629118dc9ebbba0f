"""Reading a BOM in a test, and looking at what its own cells gave."""

from relcli.bom.loading import load_parts
from relcli.parts.notes import notes_by_line
from relcli.parts.origin import Origin
from relcli.profile.settings import load_settings
from tests.support import write


class Read:
    def __init__(self, text=None, *, bom="bom.csv", **profile):
        if text is not None:
            write(bom, text)
        loaded = load_parts(load_settings(bom, {"profile": profile}))
        self.table, self.readings, self.columns = loaded.table, loaded.readings, loaded.columns
        self.warnings = "\n".join(loaded.warnings)
        self.rows, self.refs = self.table.rows.tolist(), self.table.refs.tolist()
        self.quantity = self.table.quantity.tolist()

    def cells(self, name):
        """What the file's own cells gave; None elsewhere."""
        column = self.table.columns.get(name)
        own = self.table.origins(name) == Origin.CELL
        return [column.values[line] if own[line] else None for line in range(len(self.table))]

    def notes(self, line):
        return "\n".join(f"{kind}: {text}" for kind, text in notes_by_line(self.table.notes).get(line, []))
