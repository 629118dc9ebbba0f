"""The part stress method: which section rates which line."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f import (
    boards,
    capacitors,
    connectors,
    diodes,
    frequency_parts,
    hybrids,
    inductive,
    lasers,
    microcircuits,
    miscellaneous,
    opto,
    resistors,
    rotating,
    special_ics,
    switching,
    transistors,
    tubes,
)
from relcli.handbooks.mil217f.kinds import peek_kinds
from relcli.handbooks.model import Method, Model
from relcli.parts.labels import Labels, Mask
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import types_by_category

# For each category, the model of each group of types. "*" stands for the category's other types.
Routes = Mapping[str, Mapping[str, Model]]

_ROUTES: Routes = {
    "resistor": {"*": resistors.resistor},
    "capacitor": {"*": capacitors.capacitor},
    "inductor": {"*": inductive.coil},
    "transformer": {"*": inductive.transformer},
    "diode": {"impatt gunn tunnel pin rf_schottky varactor": diodes.rf_diode, "*": diodes.diode},
    "transistor": {
        "bjt": transistors.bipolar,
        "mosfet jfet": transistors.fet,
        "unijunction": transistors.unijunction,
        "rf_bjt": transistors.rf_bipolar,
        "rf_power_bjt": transistors.rf_power_bipolar,
        "gaas_fet": transistors.gaas_fet,
        "rf_mosfet rf_jfet": transistors.rf_fet,
    },
    "thyristor": {"*": diodes.thyristor},
    "opto": {"display": opto.display, "laser_diode": opto.laser_diode, "*": opto.optoelectronic},
    "ic": {
        "linear logic microprocessor fpga pla vhsic": microcircuits.microcircuit,
        "memory": microcircuits.memory,
        "gaas_mmic gaas_digital": special_ics.gaas_ic,
        "hybrid": hybrids.hybrid,
        "bubble_memory": special_ics.bubble_memory,
    },
    "crystal": {"oscillator": frequency_parts.oscillator, "*": frequency_parts.crystal},
    "relay": {"mechanical": switching.relay, "solid_state": switching.solid_state_relay},
    "switch": {"breaker": switching.breaker, "*": switching.switch},
    "connector": {"socket": connectors.socket, "terminal_block": connectors.connection, "*": connectors.connector},
    "fuse": {"*": miscellaneous.fuse},
    "filter": {"saw": frequency_parts.saw_device, "*": frequency_parts.electronic_filter},
    "motor": {"synchro resolver": rotating.synchro, "*": rotating.motor},
    "tube": {"twt": tubes.travelling_wave_tube, "magnetron": tubes.magnetron, "*": tubes.tube},
    "laser": {
        "gas": lasers.gas_laser,
        "sealed_co2": lasers.sealed_co2_laser,
        "flowing_co2": lasers.flowing_co2_laser,
        "solid_state": lasers.solid_state_laser,
    },
    "lamp": {"incandescent": miscellaneous.lamp, "neon": miscellaneous.fixed_rate_part},
    "meter": {"panel": miscellaneous.panel_meter, "elapsed_time": rotating.elapsed_time_meter},
    "board": {"plated_through": boards.plated_through_board, "surface_mount": boards.surface_mount_board},
    "connection": {"*": connectors.connection},
    "microwave": {
        "attenuator": resistors.attenuator,
        "fixed variable": miscellaneous.fixed_rate_part,
        "*": miscellaneous.microwave_device,
    },
    "fiber": {"cable": miscellaneous.fiber_cable, "connector": miscellaneous.fixed_rate_part},
    "vibrator": {"*": miscellaneous.vibrator},
}


class PartStress(Method):
    name = "217f"
    title = "MIL-HDBK-217F Notice 2, part stress"

    def models(self, table: PartsTable) -> Iterable[tuple[Mask, Model]]:
        parts = Inputs(table, np.arange(len(table)))
        kinds = peek_kinds(parts)
        if (elements := hybrids.is_element(table) & ~kinds.isin("ic/hybrid")).any():
            yield elements & parts.has("element_rate"), hybrids.hybrid
            yield elements & _has_model(kinds), hybrids.element_model(self)
        if "feature_size_um" in table.columns or "ic/vhsic" in kinds.names:
            yield special_ics.is_vhsic(parts, kinds), special_ics.vhsic
        if "tube/klystron" in kinds.names:
            yield kinds.isin("tube/klystron") & ~parts.has("style"), tubes.klystron
        yield from routed(kinds, _ROUTES)

    def why_unrated(self, category: str, kind: str) -> str:
        return wrong_type(category, kind) or super().why_unrated(category, kind)


def wrong_type(category: str, kind: str) -> str:
    """Why a line of a category that the handbook covers has no model; blank for any other category."""
    if category not in _ROUTES:
        return ""
    types = ", ".join(types_by_category()[category]) or "none"
    return f"{kind} is not a type of {category}: correct its category or its type (there are: {types})"


def routed(kinds: Labels, routes: Routes) -> Iterator[tuple[Mask, Model]]:
    """The lines of each model that some line needs."""
    needed: dict[Model, list[str]] = {}
    for kind in kinds.names:
        category, _, name = kind.partition("/")
        groups = routes.get(category, {})
        others = groups.get("*") if name in (types_by_category().get(category) or ("",)) else None
        if found := next((model for names, model in groups.items() if name in names.split()), others):
            needed.setdefault(found, []).append(kind)
    for model, members in needed.items():
        yield kinds.isin(*members), model


def _has_model(kinds: Labels) -> Mask:
    return np.asarray(np.any([np.zeros(len(kinds), bool), *(lines for lines, _ in routed(kinds, _ROUTES))], axis=0))
