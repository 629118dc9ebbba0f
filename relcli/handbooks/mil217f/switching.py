"""Sections 13 and 14: relays, switches and circuit breakers."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import base_rate, listed, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style
from relcli.handbooks.mil217f.thermal import surroundings
from relcli.handbooks.model import Factors
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.vocabulary import DEFAULT_QUALITY, quality_grades

RELAY_STYLES = "217f/relay_styles"

_CONTACT_FORMS = "217f/contact_forms"
_HIGHEST_STRESS = {"resistive": 1.0, "inductive": 0.7, "lamp": 0.4}


@model("Mechanical relay", "13.1", "lambda_b * pi_l * pi_c * pi_cyc * pi_f * pi_q * pi_e")
def relay(parts: Inputs) -> Factors:
    """lambda_b is 0.0059 times Arrhenius from 25 C: 0.19 eV, or 0.17 if rated for 125 C. pi_l = exp((S/k)^2), with S
    the current over its rating and k = 0.8, 0.4 or 0.2 by load. pi_cyc goes by cycles per hour, pi_f by the style.
    """
    style = read_style(parts, RELAY_STYLES, "relay")
    assuming = Assuming(parts, "relay")
    temperature, hot_rated = surroundings(parts), assuming.number("rated_temp") >= 125
    note_outside(parts, "its temperature", temperature, (25, 85), "°C", ~hot_rated)
    note_outside(parts, "its temperature", temperature, (25, 125), "°C", hot_rated)
    return {
        "lambda_b": 0.0059 * arrhenius(np.where(hot_rated, 0.17, 0.19), temperature),
        "pi_l": _load_factor(assuming),
        "pi_c": parts.lookup(_CONTACT_FORMS, assuming.label("contact_form")).relay,
        "pi_cyc": _cycling_factor(assuming),
        "pi_f": style.pi_f,
        "pi_q": pi_q(parts, "relay"),
        "pi_e": pi_e(parts, "relay"),
    }


@model("Solid-state or time-delay relay", "13.2", "lambda_b * pi_q * pi_e")
def solid_state_relay(parts: Inputs) -> Factors:
    """The handbook's fallback: where the relay's own parts are known, list them instead."""
    return {
        "lambda_b": base_rate(parts, read_kinds(parts)),
        "pi_q": pi_q(parts, "solid_state_relay"),
        "pi_e": pi_e(parts, "solid_state_relay"),
    }


@model("Switch", "14.1", "lambda_b * pi_l * pi_c * pi_q * pi_e")
def switch(parts: Inputs) -> Factors:
    """pi_l = exp((S/k)^2), with S the current over its rating and k = 0.8, 0.4 or 0.2 by load. pi_c = contacts^0.33
    for toggle and pushbutton switches. Temperature does not enter.
    """
    kinds = read_kinds(parts)
    assuming = Assuming(parts, "switch")
    counted = kinds.isin("switch/toggle", "switch/pushbutton")
    contacts = parts.lookup(_CONTACT_FORMS, assuming.label("contact_form", counted), counted).contacts
    return {
        "lambda_b": base_rate(parts, kinds),
        "pi_l": _load_factor(assuming),
        "pi_c": np.where(counted, contacts**0.33, 1.0),
        "pi_q": pi_q(parts, "switch"),
        "pi_e": pi_e(parts, "switch"),
    }


@model("Circuit breaker", "14.2", "lambda_b * pi_c * pi_u * pi_q * pi_e")
def breaker(parts: Inputs) -> Factors:
    """pi_c is the number of poles. pi_u is 2.5 if the breaker is also the on/off switch."""
    lambda_b = base_rate(parts, read_kinds(parts))
    assuming = Assuming(parts, "breaker")
    poles = parts.lookup(_CONTACT_FORMS, assuming.label("contact_form")).breaker
    parts.refuse(np.isnan(poles), "the handbook's breakers are SPST, DPST, 3PST or 4PST: correct its contact_form")
    return {
        "lambda_b": lambda_b,
        "pi_c": poles,
        "pi_u": np.where(assuming.label("power_switch").isin("yes"), 2.5, 1.0),
        "pi_q": pi_q(parts, "breaker"),
        "pi_e": pi_e(parts, "breaker"),
    }


def _load_factor(assuming: Assuming) -> Numbers:
    stress = assuming.stress("current")
    loaded = (stress > 0) | assuming.parts.has("load_type")
    loads = assuming.label("load_type", loaded)
    text = "stress is past the handbook's table for this load: its equation is extended"
    assuming.parts.note(stress > loads.numbers(_HIGHEST_STRESS), NoteKind.BEYOND_HANDBOOK, text)
    return np.exp((stress / listed(assuming.parts, "load_type", loads, loaded)) ** 2)


def _cycling_factor(assuming: Assuming) -> Numbers:
    cycles = assuming.number("switchings_per_hour")
    # From 10 to 1000 cycles an hour, every quality has the same factor.
    levels = assuming.parts.label("quality", DEFAULT_QUALITY, (cycles < 10) | (cycles > 1000), "screening not known")
    commercial = np.where(cycles > 1000, (cycles / 100) ** 2, np.maximum(cycles / 10, 1))
    return np.where(levels.map(quality_grades()).isin("commercial"), commercial, np.maximum(cycles / 10, 0.1))
