"""A rate that the user gives, such as a manufacturer's FIT. It overrules every handbook."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from relcli.handbooks.conditions import OUR_DEFAULT, ambient, arrhenius
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import FIT_PER_FPMH, Factors, Method, Model
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.quantities import FIT_HOURS
from relcli.parts.table import PartsTable

GIVEN_SOURCE = "given"

_RATE_COLUMNS = ("fit", "fpmh", "mtbf")
_ROUNDING_TOLERANCE = 0.05


def given_models(table: PartsTable, method: Method) -> Iterator[tuple[Mask, Model]]:
    """A line takes the column of highest origin; among equals, this method's own before the shared ones."""
    suffixes = [*(f"_{suffix}" for suffix in method.column_suffixes), ""]
    columns = [base + suffix for suffix in suffixes for base in _RATE_COLUMNS if base + suffix in table.columns]
    if not columns:
        return
    origins = np.array([table.origins(column) for column in columns])
    best = np.where(origins.max(axis=0) > Origin.MISSING, origins.argmax(axis=0), -1)
    for position, column in enumerate(columns):
        rate = partial(_given_rate, column=column)
        yield best == position, Model("Given rate", GIVEN_SOURCE, "", Equation("lambda_given * pi_t"), rate)


def _given_rate(parts: Inputs, column: str) -> Factors:
    """The rate as given. With fit_temp and ea, it is moved to the part's temperature by Arrhenius."""
    fit = _as_fit(column, parts.number(column))
    _refuse_contradictions(parts, column, fit)
    moved = parts.has("fit_temp") & parts.has("ea")
    parts.note(parts.has("fit_temp") & ~moved, NoteKind.REMARK, "fit_temp has no effect without ea")
    if not moved.any():
        return {"lambda_given": fit, "pi_t": 1.0}
    at_junction = moved & parts.has("tj")
    at_ambient = moved & ~at_junction
    heated = ambient(parts, at_ambient) + parts.number("temp_rise", 0.0, at_ambient, OUR_DEFAULT)
    temperature = np.where(at_junction, parts.number("tj", where=at_junction), heated)
    factor = arrhenius(parts.number("ea", where=moved), temperature, parts.number("fit_temp", where=moved))
    return {"lambda_given": fit, "pi_t": np.where(moved, factor, 1.0)}


def _refuse_contradictions(parts: Inputs, column: str, fit: Numbers) -> None:
    base, separator, suffix = column.partition("_")
    for rival in (other + separator + suffix for other in _RATE_COLUMNS if other != base):
        differs = ~np.isclose(_as_fit(rival, parts.peek_number(rival)), fit, rtol=_ROUNDING_TOLERANCE, atol=0)
        clash = (parts.origins(rival) == parts.origins(column)) & differs
        parts.refuse(clash, f"its {column} and {rival} disagree: keep one of them")


def _as_fit(column: str, values: Numbers) -> Numbers:
    if column.startswith("mtbf"):
        return FIT_HOURS / values
    return values * FIT_PER_FPMH if column.startswith("fpmh") else values
