"""MIL-HDBK-217F's rates and behaviour, standing in for SR-332's licensed device table."""

from __future__ import annotations

from dataclasses import replace
from weakref import WeakKeyDictionary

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
_REPLACED = frozenset(("temp", "stress", "environment", "quality"))
# A table's rates at reference conditions and at the probes. Ranking the assumptions asks for them dozens of times.
_RATES: WeakKeyDictionary[PartsTable, Numbers] = WeakKeyDictionary()


def has_stand_in(table: PartsTable) -> Mask:
    claimed = np.zeros(len(table), bool)
    for mask, _ in PartStress().models(table):
        claimed |= mask
    return claimed


def stand_in(parts: Inputs, recorded: bool = True) -> tuple[Numbers, Curves]:
    """The 217F rate in FIT at 40 °C and 50 % stress, ground benign, with πQ = 1, and the curves nearest to its
    behaviour. Where 217F can't rate a part, the rate is NaN, with curve 7 and no stress curve.
    """
    if parts.variation is None:
        reference = _reference_rate(parts, recorded)
        rates = np.vstack([reference, _probe_rates(parts)])
        _RATES.setdefault(parts.table, np.full((len(rates), len(parts.table)), np.nan))[:, parts.lines] = rates
        return reference, _nearest_curves(rates)
    if parts.table in _RATES:
        rates = _RATES[parts.table][:, parts.lines]
    else:
        rates = np.vstack([_reference_rate(parts, recorded=False), _probe_rates(parts)])
    heated = any(parts.has(name).any() for name in FOLLOWING_THE_AMBIENT)
    moved = heated or parts.variation.keys() - _REPLACED
    return _reference_rate(parts, recorded=False) if moved else rates[0], _nearest_curves(rates)


def _probe_rates(parts: Inputs) -> Numbers:
    rating = rate_table(_probed(parts, _PROBES), PartStress(), parts.variation)
    return rating.fit_each.reshape(len(_PROBES), len(parts))


def _reference_rate(parts: Inputs, recorded: bool) -> Numbers:
    table = _probed(parts, np.array([(REFERENCE_TEMPERATURE, REFERENCE_STRESS)]))
    rating = rate_table(table, PartStress(), parts.variation)
    if recorded:
        adopt(parts, replace(rating, notes=tuple(filter(_holds_in_service, rating.notes))))
        for name in sorted(parts.used.keys() & FOLLOWING_THE_AMBIENT):
            # The trail shows the line's own temperature, not the one that was moved.
            parts.number(name, where=parts.has(name) & (parts.used[name].origins > Origin.MISSING))
    return rating.fit_each


def _nearest_curves(rates: Numbers) -> Curves:
    reference, hot, light, heavy = rates
    warming, loading = hot / reference, heavy / light
    known = np.isfinite(warming) & (warming > 0)
    temperature = np.where(known, nearest_temperature_curves(np.where(known, warming, 1.0), _HOT), TEST_CURVE)
    stress = nearest_stress_curves(np.where(np.isfinite(loading) & (loading > 0), loading, 1.0), _LIGHT, _HEAVY)
    basis = Labels.select([(known, "nearest to the part's behaviour in MIL-HDBK-217F")], OUR_DEFAULT)
    return Curves(temperature, np.full(len(warming), np.nan), stress, basis, assumed=True)


def _probed(parts: Inputs, conditions: Numbers) -> PartsTable:
    """The lines once over for each row of `conditions`, a temperature and a stress."""
    table = parts.table.take(np.tile(parts.lines, len(conditions)))
    temperature, stress = np.repeat(conditions, len(parts), axis=0).T
    table = at_temperature(table, temperature, np.tile(ambient(parts), len(conditions)))
    # A rate given for 217F holds under the line's own conditions, so it is no generic rate.
    for name in [name for name in table.columns if name.partition("_")[0] in ("fit", "fpmh", "mtbf")]:
        table.override(name, None)
    if "hybrid_function" in table.columns:
        # SR-332 rates a chip in a hybrid as it does any device. A hybrid known only by its 217F sum stays whole.
        table.override(
            "hybrid_function", table.labels("hybrid_function").replace(np.isnan(table.numbers("element_rate")), "")
        )
    table.override("stress", stress)
    table.override("environment", REFERENCE_ENVIRONMENT)
    table.override("pi_q", 1.0)
    return table


def _holds_in_service(note: Note) -> bool:
    """217F may remark that a load has no effect, because the reference stress replaced it. Under SR-332 it has."""
    loads = ("voltage has no", "current has no", "power has no")
    return not (note.kind is NoteKind.REMARK and len(note.lines) and note.texts[0].startswith(loads))
