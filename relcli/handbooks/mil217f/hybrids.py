"""Sections 5.5 and 5.12: hybrids.

A hybrid's rate is linear in the rates of its elements. So an element can be a line of its own, which carries its share
of the hybrid's rate, and the lines still add up to the total.
"""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache

import numpy as np

from relcli._errors import quoted, suggestion
from relcli.files.shipped import data_table
from relcli.handbooks.conditions import OUR_DEFAULT
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import forget, listed, model
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.ic_factors import ic_conditions
from relcli.handbooks.mil217f.kinds import read_kinds
from relcli.handbooks.mil217f.thermal import case_temperature, junction
from relcli.handbooks.model import Factors, Method, Model
from relcli.handbooks.rating import RatedGroup, adopt, rate_as
from relcli.handbooks.unused import unused_input
from relcli.parts.labels import Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

_EQUATION = "lambda_c * (1 + 0.2 * pi_e) * pi_f * pi_q * pi_l"
_DICE = ("ic", "diode", "transistor", "thyristor", "opto")
_DISCRETES = _DICE[1:]
_CM2_PER_IN2 = 6.4516
# An element has no package, and takes quality, environment and maturity from its hybrid.
_BARE = {"c2": 0.0, "lambda_bp": 0.0, "pi_e": 1.0, "pi_e_ic": 1.0, "pi_l": 1.0}
_NOT_OF_AN_ELEMENT = ("pins", "package_class", "package_outline", "application")


@model("Hybrid", "5.5", _EQUATION)
def hybrid(parts: Inputs) -> Factors:
    """lambda_c is the element_rate as given: the sum over the hybrid's elements, or one element's own rate. pi_f goes
    by the hybrid's function.
    """
    parts.refuse(~parts.has("element_rate"), "give the sum of its elements as element_rate, or list them as lines")
    return {"lambda_c": parts.number("element_rate", where=parts.has("element_rate")), **_hybrid_factors(parts)}


def element_model(method: Method) -> Model:
    """`method` rates the elements as ordinary parts."""

    @model("Element of a hybrid", "5.5", _EQUATION)
    def element(parts: Inputs) -> Factors:
        """This element's share of its hybrid's rate. lambda_c is the rate by its own section, with no package and with
        pi_q, pi_e and pi_l at 1. Only dice and capacitors count, unless the hybrid is mostly passive.
        """
        categories = parts.peek_label("category")
        always = categories.isin(*_DICE, "capacitor") | read_kinds(parts, parts.has("type")).isin("filter/saw")
        counted = always | Assuming(parts, "hybrid").label("mostly_passive", ~always).isin("yes")
        parts.note(~counted, NoteKind.REMARK, "in a hybrid that is not mostly passive, the handbook counts this as 0")
        return {"lambda_c": _element_rates(parts, method, counted), **_hybrid_factors(parts)}

    return element


def is_element(table: PartsTable) -> Mask:
    return table.origins("hybrid_function") > Origin.MISSING


def _hybrid_factors(parts: Inputs) -> dict[str, Numbers]:
    text = "class B-1 is not for hybrids: the handbook asks for their screening_points"
    parts.note(parts.peek_label("quality").isin("B-1") & ~parts.has("screening_points"), NoteKind.BEYOND_HANDBOOK, text)
    return {"pi_f": listed(parts, "hybrid_function", parts.label("hybrid_function")), **ic_conditions(parts)}


def _element_rates(parts: Inputs, method: Method, counted: Mask) -> Numbers:
    dice = parts.peek_label("category").isin(*_DICE)
    tj = np.where(dice, junction(parts, _die_theta_jc, where=dice), np.nan)
    case = case_temperature(parts, counted & ~dice)
    thermal = dict(parts.used)
    neutral = {"pi_q": 1.0, "years_in_production": 2.0}
    rating = rate_as(parts, method, {"hybrid_function": None, "environment": "GB", "tj": tj, "temp": case, **neutral})
    # Which inputs had no effect is known only when the hybrid has read its own.
    notes = tuple(note.only(counted) for note in rating.notes if not unused_input(note))
    groups = tuple(group for group in rating.groups if counted[group.lines].any())
    adopt(parts, replace(rating, groups=groups, notes=notes))
    for name in _NOT_OF_AN_ELEMENT:
        forget(parts, name, ~parts.has(name))
    for name, column in thermal.items():
        parts.record(name, column)
    rates = np.zeros(len(parts))
    for group in groups:
        rates[group.lines] = _bare_rate(parts, group)
    return np.where(counted, rates, 0.0)


def _bare_rate(parts: Inputs, group: RatedGroup) -> Numbers:
    settings = dict(_BARE)
    if "pi_a" in group.factors and parts.peek_label("category")[int(group.lines[0])] in _DISCRETES:
        settings["pi_a"] = 1.0
        members = np.isin(np.arange(len(parts)), group.lines)
        text = "pi_a is taken as 1 in a hybrid, which reproduces example 4 of Notice 2; no source states the rule"
        parts.note(members, NoteKind.DOUBT, text)
    return group.model.equation.evaluate(group.factors | {name: np.array(value) for name, value in settings.items()})


def _die_theta_jc(parts: Inputs, where: Mask) -> Numbers:
    """Section 5.12: the layers under the die, over its area."""
    stated = where & parts.has("theta_jc")
    layered = where & ~stated
    stacks = Assuming(parts, "hybrid").label("die_stack", layered).compact()
    faults = stacks.map(_stack_fault)
    parts.refuse(layered & faults.given, faults)
    per_area = stacks.numbers(
        {stack: sum(_layers().get(name, np.nan) for name in _split(stack)) for stack in stacks.names}
    )
    measured = layered & parts.has("die_area_cm2")
    terminals = parts.number("pins", 2.0, layered & ~measured, f"{OUR_DEFAULT}: the smallest die")
    from_terminals = (0.00278 * terminals + 0.0417) ** 2
    area = np.where(measured, parts.number("die_area_cm2", where=measured) / _CM2_PER_IN2, from_terminals)
    parts.derive("theta_jc", per_area / area, "the layers of die_stack over the die's area (section 5.12)", layered)
    return np.where(stated, parts.number("theta_jc", where=stated), per_area / area)


def _stack_fault(stack: str) -> str:
    unknown = [name for name in _split(stack) or [stack] if name not in _layers()]
    return f"die_stack has no layer {quoted(unknown[0])}. {suggestion(unknown[0], list(_layers()))}" if unknown else ""


def _split(stack: str) -> list[str]:
    return re.findall(r"[^\s,;+]+", stack.lower())


@cache
def _layers() -> dict[str, float]:
    """Each layer's thickness over its conductivity, in °C in²/W."""
    rows = data_table("217f/hybrid_layers").rows
    return {row["layer"]: float(row["thickness"]) / float(row["conductivity"]) for row in rows}
