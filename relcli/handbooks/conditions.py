"""Inputs that every method reads in the same way."""

from __future__ import annotations

from functools import cache
from typing import Literal

import numpy as np

from relcli.files.shipped import DataTable, data_table
from relcli.handbooks.inputs import Inputs
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT, DEFAULT_QUALITY, environment_ambients, quality_grades

BOLTZMANN_EV = 8.617e-5
# The handbooks add 273, not 273.15.
ZERO_CELSIUS = 273.0
OUR_DEFAULT = "relcli's own default"


def arrhenius(
    activation_ev: Numbers | float,
    temperature: Numbers | float,
    reference: Numbers | float = 25.0,
    boltzmann: float = BOLTZMANN_EV,
) -> Numbers:
    """The acceleration from `reference` to `temperature`, both in °C.

    MIL-HDBK-217F section 10.1 prints 2.9 for 0.35 eV at 50 °C:

    >>> round(float(arrhenius(0.35, 50)), 1)
    2.9
    """
    inverse_gap = 1 / (reference + ZERO_CELSIUS) - 1 / (temperature + ZERO_CELSIUS)
    return np.asarray(np.exp(activation_ev / boltzmann * inverse_gap))


def environment(parts: Inputs, where: Mask | None = None) -> Labels:
    return parts.label("environment", DEFAULT_ENVIRONMENT, where, OUR_DEFAULT)


def ambient(parts: Inputs, where: Mask | None = None) -> Numbers:
    """The local ambient in °C; by default that of the environment."""
    default = environment(parts, where).numbers(environment_ambients())
    return parts.number("temp", default, where, "the environment's ambient in MIL-HDBK-217F Appendix A")


def electrical_stress(
    parts: Inputs,
    kind: Literal["voltage", "power", "current"],
    default: Numbers | float,
    where: Mask | None = None,
    basis: Labels | str = OUR_DEFAULT,
) -> Numbers:
    """Applied over rated `kind`, or `stress` where that has the higher precedence or is all there is."""
    concerned = np.ones(len(parts), bool) if where is None else where
    from_ratio = parts.has(f"rated_{kind}") & (parts.origins(kind) > parts.origins("stress"))
    stated = parts.number("stress", default, concerned & ~from_ratio, basis)
    unusable = concerned & parts.has(kind) & ~parts.has(f"rated_{kind}")
    parts.note(unusable, NoteKind.REMARK, f"{kind} gives no stress without rated_{kind}")
    if not (from_ratio := from_ratio & concerned).any():
        return stated
    ratio = parts.number(kind, where=from_ratio) / parts.number(f"rated_{kind}", where=from_ratio)
    parts.derive("stress", ratio, f"{kind} / rated_{kind}", from_ratio)
    return np.where(from_ratio, ratio, stated)


def environment_factor(parts: Inputs, table: str, row: Labels | str, where: Mask | None = None) -> Numbers:
    """From a table with a column for each environment. A line whose cell is NA is unrated."""
    codes = environment(parts, where)
    rows = parts.lookup(table, row, where)
    factors = rows.numbers_in(codes)
    if (missing := np.isnan(factors) & rows.found & (True if where is None else where)).any():
        parts.refuse(missing, codes.map(lambda code: f"the handbook has no value for this part in {code}"))
    return factors


def quality_factor(parts: Inputs, table: str, family: Labels | str) -> Numbers:
    """`pi_q` where it is given, else the factor of the line's quality level.

    The table's key is "family/level", then come `pi_q` and `stands_for`: the grades and other levels that
    the row serves. A level that the family lacks takes the row of its grade, and the line says so.
    """
    overridden = parts.has("pi_q")
    levels = parts.label("quality", DEFAULT_QUALITY, ~overridden, "screening not known")
    asked = (Labels.constant(family, len(parts)) if isinstance(family, str) else family).joined(levels)
    keys = asked.map(_quality_keys(data_table(table)))
    if (lacking := ~keys.given & ~overridden).any():
        grades = levels.map(quality_grades())
        graded = asked.map(lambda key: key.rpartition("/")[0]).joined(grades)
        keys = keys.replace(lacking, graded.map(_quality_keys(data_table(table))))
        remarks = levels.map(
            lambda level: f"this model has no quality level {level}: taken as {quality_grades().get(level)}"
        )
        parts.note(lacking, NoteKind.REMARK, remarks)
    from_level = parts.lookup(table, keys, ~overridden).pi_q
    return np.where(overridden, parts.number("pi_q", where=overridden), from_level)


@cache
def _quality_keys(table: DataTable) -> dict[str, str]:
    keys: dict[str, str] = {}
    for row in table.rows:
        key = row[table.columns[0]]
        family = key.rpartition("/")[0]
        keys |= {f"{family}/{level}": key for level in row["stands_for"].split()} | {key: key}
    return keys
