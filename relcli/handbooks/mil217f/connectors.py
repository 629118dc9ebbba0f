"""Sections 15 and 17: connectors, sockets and single connections."""

from __future__ import annotations

import numpy as np

from relcli.handbooks.conditions import ambient, arrhenius
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import banded, base_rate, model, note_outside, pi_e, pi_q
from relcli.handbooks.mil217f.defaults import Assuming
from relcli.handbooks.mil217f.kinds import read_kinds, read_style, types_of
from relcli.handbooks.model import Factors
from relcli.parts.labels import Labels, Numbers

SOCKET_STYLES = "217f/socket_styles"


@model("Connector", "15.1", "share * lambda_b * pi_t * pi_k * pi_q * pi_e")
def connector(parts: Inputs) -> Factors:
    """The rate is a mated pair's; share is 0.5 for one half. pi_t is Arrhenius from 25 C (0.14 eV) at temp + temp_rise.
    pi_k goes by matings per 1000 h. The number of pins does not enter.
    """
    kinds = read_kinds(parts)
    assuming = Assuming(parts, "connector", types_of(kinds))
    temperature = ambient(parts) + _insert_rise(assuming)
    note_outside(parts, "its temperature", temperature, (20, 250), "°C")
    return {
        "share": pair_share(parts),
        "lambda_b": base_rate(parts, kinds),
        "pi_t": arrhenius(0.14, temperature),
        "pi_k": banded(parts, "mating_pi_k", assuming.number("matings_per_1000h"), "matings_per_1000h"),
        "pi_q": pi_q(parts, "connector"),
        "pi_e": pi_e(parts, "connector"),
    }


@model("Socket", "15.2", "lambda_b * pi_p * pi_q * pi_e")
def socket(parts: Inputs) -> Factors:
    """pi_p = exp(((pins - 1) / 10)^0.39)."""
    style = read_style(parts, SOCKET_STYLES, "connector")
    pins = Assuming(parts, "connector", Labels.constant("socket", len(parts))).number("pins")
    note_outside(parts, "pins", pins, (1, 180))
    return {
        "lambda_b": style.lambda_b,
        "pi_p": np.exp(((pins - 1) / 10) ** 0.39),
        "pi_q": pi_q(parts, "socket"),
        "pi_e": pi_e(parts, "socket"),
    }


@model("Connection", "17.1", "joints * lambda_b * pi_e")
def connection(parts: Inputs) -> Factors:
    """lambda_b is the rate of one joint; a terminal block has one for each pole. There is no quality factor."""
    kinds = read_kinds(parts)
    return {"joints": joints(parts, kinds), "lambda_b": base_rate(parts, kinds), "pi_e": pi_e(parts, "connection")}


def pair_share(parts: Inputs) -> Numbers:
    return np.where(Assuming(parts, "connector").label("mated_pair").isin("yes"), 1.0, 0.5)


def joints(parts: Inputs, kinds: Labels) -> Numbers:
    block = kinds.isin("connector/terminal_block")
    return np.where(block, Assuming(parts, "connector", types_of(kinds)).number("pins", block), 1.0)


def _insert_rise(assuming: Assuming) -> Numbers:
    parts = assuming.parts
    from_current = parts.origins("current") > parts.origins("temp_rise")
    rise = assuming.number("temp_rise", ~from_current)
    if not from_current.any():
        return rise
    heating = assuming.factor("contact_gauge", from_current) * parts.number("current", where=from_current) ** 1.85
    parts.derive("temp_rise", heating, "k current^1.85, with the current in one contact and k by gauge", from_current)
    return np.where(from_current, heating, rise)
