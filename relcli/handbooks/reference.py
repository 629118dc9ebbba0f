"""Parts moved to reference conditions, and the inputs that the methods built on such conditions share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import Factors, Model
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import Column, PartsTable
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT, environment_ambients

# SR-332's reference conditions (KAERI/AR-571/2000, section 3.3.2).
REFERENCE_TEMPERATURE = 40.0
REFERENCE_STRESS = 0.5
REFERENCE_ENVIRONMENT = "GB"

FOLLOWING_THE_AMBIENT = frozenset(("tj", "case_temp"))
BOARD_CATEGORIES = ("board", "connection")


def ambients_of(table: PartsTable) -> Numbers:
    """Each line's ambient, stated or by default, without recording a use."""
    usual = environment_ambients()
    default = table.labels("environment").numbers(usual | {"": usual[DEFAULT_ENVIRONMENT]})
    return np.where(np.isnan(stated := table.numbers("temp")), default, stated)


def at_temperature(table: PartsTable, temperature: Numbers | float, ambients: Numbers | None = None) -> PartsTable:
    """The parts at another ambient. A stated junction or case keeps its distance from the ambient."""
    moved = with_value(table, "temp", temperature)
    for name in table.columns.keys() & FOLLOWING_THE_AMBIENT:
        shift = temperature - (ambients_of(table) if ambients is None else ambients)
        moved.columns[name] = replace(table.columns[name], values=table.numbers(name) + shift)
    return moved


def with_value(table: PartsTable, name: str, value: Numbers | float | str) -> PartsTable:
    """The parts with an input that outranks all that they state: a stress so set outranks voltage and power."""
    moved = table.copy()
    moved.override(name, value)
    return moved


def self_heating(parts: Inputs, ambient: Numbers, default: Numbers, where: Mask) -> Numbers:
    """A part's rise: from temp_rise, tj or power with theta_ja. The highest origin wins, and then that order."""
    of_rise, of_junction = parts.origins("temp_rise"), parts.origins("tj")
    by_power = where & parts.has("theta_ja") & (parts.origins("power") > np.maximum(of_rise, of_junction))
    by_junction = where & (of_junction > of_rise) & ~by_power
    rise = parts.number("temp_rise", default, where & ~by_junction & ~by_power, "the table's row")
    if by_junction.any():
        rise = np.where(by_junction, parts.number("tj", where=by_junction) - ambient, rise)
        parts.derive("temp_rise", rise, "tj - temp", by_junction)
    if by_power.any():
        heated = parts.number("theta_ja", where=by_power) * parts.number("power", where=by_power)
        rise = np.where(by_power, heated, rise)
        parts.derive("temp_rise", rise, "theta_ja * power", by_power)
    return rise * where


def profile_number(
    parts: Inputs, name: str, value: float | None, default: float, basis: str, where: Mask | None = None
) -> Numbers:
    """An input that a method's own section of the profile may set, as `value`, for the lines that lack it."""
    if value is None:
        return parts.number(name, default, where, basis)
    own = parts.has(name)
    values = np.where(own, parts.peek_number(name), value)
    origins = np.where(own, parts.origins(name), np.int8(Origin.PROFILE))
    parts.record(name, Column(values, origins if where is None else origins * where))
    return values


def left_out(handbook: str, reason: str) -> Model:
    """For the rows of a board and its joints, under a handbook that gives them no rate of their own."""

    def nothing(parts: Inputs) -> Factors:
        parts.note(None, NoteKind.REMARK, reason)
        return {"lambda_b": 0.0}

    return Model("Board and joints", f"left out by {handbook}", "", Equation("lambda_b"), nothing)
