"""What every section's model does in the same way."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, wraps

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import environment_factor, quality_factor
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import FIT_PER_FPMH, Factors, Model
from relcli.handbooks.unused import DRIVERS, remark_on_unused
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.table import Column

SOURCE = "MIL-HDBK-217F"

Formula = Callable[[Inputs], Factors]

_SHARED_CLASSIFIERS = ("style", "application", "gates", "transistors", "bits")


def model(
    name: str, section: str, equation: str, source: str = SOURCE, watched: Iterable[str] = ()
) -> Callable[[Formula], Model]:
    """Makes a formula a model, which also remarks on each input that was given and had no effect."""

    def build(formula: Formula) -> Model:
        @wraps(formula)
        def factors(parts: Inputs) -> Factors:
            found = formula(parts)
            remark_on_unused(parts, watched or _watched())
            return found

        return Model(name, source, section, Equation(equation), factors, FIT_PER_FPMH)

    return build


def pi_e(parts: Inputs, family: Labels | str) -> Numbers:
    return environment_factor(parts, "217f/environment", family)


def pi_q(parts: Inputs, family: Labels | str) -> Numbers:
    return quality_factor(parts, "217f/quality", family)


def base_rate(parts: Inputs, kinds: Labels, where: Mask | None = None) -> Numbers:
    return parts.lookup("217f/base_rates", kinds, where).lambda_b


def listed(parts: Inputs, name: str, choices: Labels, where: Mask | None = None) -> Numbers:
    """The number that the handbook lists for each line's choice."""
    return parts.lookup(
        "217f/choices", choices.map(lambda choice: f"{name}/{choice}"), and_(choices.given, where)
    ).value


def banded(parts: Inputs, factor: Labels | str, values: Numbers, what: str, where: Mask | None = None) -> Numbers:
    """The number that the handbook lists for each line's band of `what`."""
    rows, beyond = parts.band("217f/bands", factor, values, where)
    parts.note(beyond, NoteKind.BEYOND_HANDBOOK, f"{what} is past the handbook's last band, which is used")
    return rows.value


def note_outside(
    parts: Inputs, what: str, values: Numbers, span: tuple[float, float], unit: str = "", where: Mask | None = None
) -> None:
    low, high = span
    if (outside := and_((values < low * (1 - 1e-9)) | (values > high * (1 + 1e-9)), where)).any():
        limits = f"{low:g} to {high:g} {unit}".strip()
        text = f"{what} is outside the handbook's range of {limits}: its equation is extended"
        parts.note(outside, NoteKind.BEYOND_HANDBOOK, text)


def and_(mask: Mask, where: Mask | None) -> Mask:
    return mask if where is None else mask & where


def forget(parts: Inputs, name: str, where: Mask) -> None:
    """Take an input out of the trail of lines whose rate turned out not to depend on it."""
    if column := parts.used.get(name):
        parts.used[name] = Column(column.values, column.origins * ~where, column.evidence)


@cache
def _watched() -> tuple[str, ...]:
    own = (row["name"] for row in data_table("parts/columns/217f").rows)
    return tuple(dict.fromkeys((*DRIVERS, *_SHARED_CLASSIFIERS, *own)))
