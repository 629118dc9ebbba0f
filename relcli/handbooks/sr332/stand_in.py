"""MIL-HDBK-217F's rates and behaviour, standing in for SR-332's licensed device table."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from relcli.handbooks.conditions import OUR_DEFAULT, ambient
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.rating import adopt, rate_table
from relcli.handbooks.reference import (
    FOLLOWING_THE_AMBIENT,
    REFERENCE_ENVIRONMENT,
    REFERENCE_STRESS,
    REFERENCE_TEMPERATURE,
    at_temperature,
)
from relcli.handbooks.sr332.curves import TEST_CURVE, Curves, nearest_stress_curves, nearest_temperature_curves
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

# The temperature and stress of three probes: the top of the printed temperature curves, and either side of 50 %.
_HOT, _LIGHT, _HEAVY = 65.0, 0.2, 0.8
_PROBES = np.array([(_HOT, REFERENCE_STRESS), (REFERENCE_TEMPERATURE, _LIGHT), (REFERENCE_TEMPERATURE, _HEAVY)])


def has_stand_in(table: PartsTable) -> Mask:
    claimed = np.zeros(len(table), bool)
    for mask, _ in PartStress().models(table):
        claimed |= mask
    return claimed


def reference_rate(parts: Inputs, recorded: bool = True) -> Numbers:
    """The 217F rate in FIT at 40 °C and 50 % stress, ground benign, with πQ = 1; NaN where it has none."""
    table = _probed(parts, np.array([(REFERENCE_TEMPERATURE, REFERENCE_STRESS)]))
    rating = rate_table(table, PartStress(), parts.variation)
    if recorded:
        adopt(parts, replace(rating, notes=tuple(filter(_holds_in_service, rating.notes))))
        for name in sorted(parts.used.keys() & FOLLOWING_THE_AMBIENT):
            # The trail shows the line's own temperature, not the one that was moved.
            parts.number(name, where=parts.has(name) & (parts.used[name].origins > Origin.MISSING))
    return rating.fit_each


def mapped_curves(parts: Inputs, reference: Numbers) -> Curves:
    """The curves nearest to the part's behaviour in 217F. Where that can't rate it: curve 7, and no stress curve."""
    rates = rate_table(_probed(parts, _PROBES), PartStress(), parts.variation).fit_each
    hot, light, heavy = rates.reshape(len(_PROBES), len(parts))
    warming, loading = hot / reference, heavy / light
    known = np.isfinite(warming) & (warming > 0)
    temperature = np.where(known, nearest_temperature_curves(np.where(known, warming, 1.0), _HOT), TEST_CURVE)
    stress = nearest_stress_curves(np.where(np.isfinite(loading) & (loading > 0), loading, 1.0), _LIGHT, _HEAVY)
    basis = Labels.select([(known, "nearest to the part's behaviour in MIL-HDBK-217F")], OUR_DEFAULT)
    return Curves(temperature, np.full(len(parts), np.nan), stress, basis, assumed=True)


def _probed(parts: Inputs, conditions: Numbers) -> PartsTable:
    """The lines once over for each row of `conditions`, a temperature and a stress."""
    table = parts.table.take(np.tile(parts.lines, len(conditions)))
    temperature, stress = np.repeat(conditions, len(parts), axis=0).T
    table = at_temperature(table, temperature, np.tile(ambient(parts), len(conditions)))
    # A rate given for 217F holds under the line's own conditions, so it is no generic rate.
    for name in [name for name in table.columns if name.partition("_")[0] in ("fit", "fpmh", "mtbf")]:
        table.override(name, None)
    if "hybrid_function" in table.columns:
        # SR-332 rates a chip in a hybrid as it does any device.
        table.override("hybrid_function", table.labels("hybrid_function").replace(~_whole_hybrids(table), ""))
    table.override("stress", stress)
    table.override("environment", REFERENCE_ENVIRONMENT)
    table.override("pi_q", 1.0)
    return table


def _whole_hybrids(table: PartsTable) -> Mask:
    return table.labels("category").isin("ic") & table.labels("type").isin("hybrid")


def _holds_in_service(note: Note) -> bool:
    """217F may remark that a load has no effect, because the reference stress replaced it. Under SR-332 it has."""
    loads = ("voltage has no", "current has no", "power has no")
    return not (note.kind is NoteKind.REMARK and len(note.lines) and note.texts[0].startswith(loads))
