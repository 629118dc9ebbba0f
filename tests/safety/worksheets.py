"""An engineer at the worksheet."""

from contextlib import contextmanager

import openpyxl

from relcli.safety.fmeca.layout import headings
from tests.support import write

PARTS = ('"C1,C2",capacitor,ceramic,100nF,10', "R1,resistor,film,1k,100", "Y1,crystal,quartz,8MHz,50")


def write_bom(*lines):
    return write("bom.csv", "\n".join(("ref,category,type,value,fit", *(lines or PARTS))))


class Sheet:
    def __init__(self, path="fmeca.xlsx", **options):
        self.book = openpyxl.load_workbook(path, **options)
        self.cells = next(sheet for sheet in self.book if any("FMECA" in str(cell.value) for cell in sheet[1]))

    def column(self, key):
        text = headings()[key].text if key in headings() else key
        return next(cell.column for cell in self.cells[1] if cell.value == text)

    def row(self, item, mode):
        columns = self.column("item"), self.column("mode")
        rows = range(2, self.cells.max_row + 1)
        (row,) = (row for row in rows if [self.cells.cell(row, at).value for at in columns] == [item, mode])
        return row

    def cell(self, item, mode, key):
        return self.cells.cell(self.row(item, mode), self.column(key))

    def values(self, item, mode, *keys):
        return [self.cell(item, mode, key).value for key in keys]

    def set(self, item, mode, /, **entries):
        self._fill(self.row(item, mode), entries)

    def add(self, **entries):
        self._fill(self.cells.max_row + 1, entries)

    def _fill(self, row, entries):
        for key, value in entries.items():
            self.cells.cell(row, self.column(key.rstrip("_"))).value = value


@contextmanager
def editing(path="fmeca.xlsx"):
    sheet = Sheet(path)
    yield sheet
    sheet.book.save(path)


def mode_of(result, item, mode):
    modes = result.modes
    (record,) = modes[(modes["item"] == item) & (modes["mode"] == mode)].to_dict("records")
    return record
