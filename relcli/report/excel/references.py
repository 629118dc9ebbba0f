"""How the formulas of one sheet find the cells of another.

They match lines and units by number, never by name: Excel reads * ? < and = in a name as a pattern.
"""

from __future__ import annotations

from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from relcli.prediction.predict import Prediction
from relcli.report.excel.listing import FIRST_ROW

UNIT_COLUMNS = (
    "number",
    "name",
    "parent",
    "quantity",
    "copies",
    "own_fit",
    "fit",
    "mtbf_h",
    "availability",
    "fit_in_system",
    "share",
    "repair",
    "status",
)

_LONGEST_LEAD = 14


@dataclass(frozen=True)
class Scope:
    """One prediction of the workbook. `lead` starts the names of its sheets, and `stem` those of its named cells."""

    prediction: Prediction
    lead: str
    stem: str

    @classmethod
    def of(cls, prediction: Prediction, number: int, count: int) -> Scope:
        if count == 1:
            return cls(prediction, "", "system")
        return cls(prediction, f"{prediction.method[:_LONGEST_LEAD]} ", f"method_{number}")

    def name(self, key: str) -> str:
        return f"{self.stem}_{key}"


@dataclass(frozen=True)
class PartCells:
    """`letters` holds the column of each key."""

    prefix: str
    count: int
    letters: dict[str, str]

    def total(self, key: str, where: str, equals: str | int) -> str:
        return f"SUMIF({self._column(where)},{equals},{self._column(key)})"

    def _column(self, key: str) -> str:
        return self.prefix + _rows(self.letters[key], 0, self.count - 1)


@dataclass(frozen=True)
class UnitCells:
    """The units are in the order of the tree, from the system down."""

    prefix: str
    count: int

    def cell(self, key: str, unit: int) -> str:
        return f"${unit_letter(key)}${FIRST_ROW + unit + 1}"

    def span(self, key: str, first: int, last: int) -> str:
        return _rows(unit_letter(key), first, last)


def unit_letter(key: str) -> str:
    return str(xl_col_to_name(UNIT_COLUMNS.index(key)))


def _rows(letter: str, first: int, last: int) -> str:
    return f"${letter}${FIRST_ROW + first + 1}:${letter}${FIRST_ROW + last + 1}"
