"""Reading an input that a line may lack, with the default and the basis that data/217f/defaults.csv gives it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import electrical_stress
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import listed
from relcli.parts.labels import Labels, Mask, Numbers

APPENDIX_A = "MIL-HDBK-217F Appendix A"


@dataclass(frozen=True)
class Assuming:
    """The inputs of one family's lines. `cases` picks each line's default where the family has several."""

    parts: Inputs
    family: str
    cases: Labels | None = None

    def number(self, name: str, where: Mask | None = None) -> Numbers:
        values, basis = self.default_number(name)
        return self.parts.number(name, values, where, basis)

    def label(self, name: str, where: Mask | None = None) -> Labels:
        values, basis = self.default_label(name)
        return self.parts.label(name, values, where, basis)

    def factor(self, name: str, where: Mask | None = None) -> Numbers:
        """The number that the handbook lists for the line's choice of `name`."""
        return listed(self.parts, name, self.label(name, where), where)

    def stress(self, kind: Literal["voltage", "current"], where: Mask | None = None) -> Numbers:
        values, basis = self.default_number("stress")
        return electrical_stress(self.parts, kind, values, where, basis)

    def default_label(self, name: str) -> tuple[Labels, Labels]:
        """Each line's default, blank where it has none, and its basis."""
        cases = self.cases or Labels.constant("", len(self.parts))
        found = [default_of(self.family, name, case) for case in cases.names]
        return Labels(cases.codes, [value for value, _ in found]), Labels(cases.codes, [basis for _, basis in found])

    def default_number(self, name: str) -> tuple[Numbers, Labels]:
        values, basis = self.default_label(name)
        return np.array([float(value or "nan") for value in values.names])[values.codes], basis


def default_of(family: str, name: str, case: str = "") -> tuple[str, str]:
    """A default and its basis; both are blank if there is none."""
    by_case = _defaults().get((family, name), {})
    return by_case.get(case) or by_case.get("", ("", ""))


def cases_of(family: str, name: str) -> list[str]:
    return [case for case in _defaults()[family, name] if case]


@cache
def _defaults() -> dict[tuple[str, str], dict[str, tuple[str, str]]]:
    found: dict[tuple[str, str], dict[str, tuple[str, str]]] = {}
    for row in data_table("217f/defaults").rows:
        for case in row["cases"].split() or [""]:
            found.setdefault((row["family"], row["input"]), {})[case] = row["default"], row["basis"]
    return found
