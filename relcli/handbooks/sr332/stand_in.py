"""MIL-HDBK-217F's rates and behaviour, standing in for SR-332's licensed device table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np

from relcli.handbooks.conditions import OUR_DEFAULT, ambient
from relcli.handbooks.inputs import Inputs, Variation
from relcli.handbooks.mil217f.part_stress import PartStress
from relcli.handbooks.rating import Rating, adopt, rate_table
from relcli.handbooks.reference import (
    FOLLOWING_THE_AMBIENT,
    REFERENCE_ENVIRONMENT,
    REFERENCE_STRESS,
    REFERENCE_TEMPERATURE,
    at_temperature,
)
from relcli.handbooks.sr332.curves import TEST_CURVE, Curves, nearest_stress_curves, nearest_temperature_curves
from relcli.handbooks.unused import DRIVERS, unused_input
from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable

_REFERENCE = np.array([(REFERENCE_TEMPERATURE, REFERENCE_STRESS)])
# The temperature and stress of three probes: the top of the printed temperature curves, and either side of 50 %.
_HOT, _LIGHT, _HEAVY = 65.0, 0.2, 0.8
_PROBES = np.array([(_HOT, REFERENCE_STRESS), (REFERENCE_TEMPERATURE, _LIGHT), (REFERENCE_TEMPERATURE, _HEAVY)])


@dataclass(frozen=True, eq=False)
class _Found:
    """The stand-ins of a whole table's lines, as far as they are known.

    `rates` has a row for the reference conditions and one for each probe. `moved_by` holds, for each input, the lines
    whose reference rate would change with its default.
    """

    rates: Numbers
    moved_by: dict[str, Mask]

    def add(self, parts: Inputs, reference: Rating, rates: Numbers) -> None:
        self.rates[:, parts.lines] = rates
        for group in reference.groups:
            for name, column in group.parts.used.items():
                self._mark(name, parts.lines[group.lines[column.origins == Origin.DEFAULT]])
        # A stated junction keeps its distance from the ambient, whose default is the environment's.
        heated = np.any([parts.has(name) for name in FOLLOWING_THE_AMBIENT], axis=0)
        for name in ("temp", "environment"):
            self._mark(name, parts.lines[heated])

    def moved(self, lines: Indexes, variation: Variation) -> Indexes:
        """The places, among `lines`, of those that must be rated again."""
        masks = [self.moved_by[name][lines] for name in variation if name in self.moved_by]
        return np.flatnonzero(np.any(masks, axis=0))

    def _mark(self, name: str, lines: Indexes) -> None:
        if len(lines):
            self.moved_by.setdefault(name, np.zeros(self.rates.shape[1], bool))[lines] = True


# Ranking the assumptions rates the same lines dozens of times.
_FOUND: WeakKeyDictionary[PartsTable, _Found] = WeakKeyDictionary()


def has_stand_in(table: PartsTable) -> Mask:
    claimed = np.zeros(len(table), bool)
    for mask, _ in PartStress().models(table):
        claimed |= mask
    return claimed


def stand_in(parts: Inputs, recorded: bool = True) -> tuple[Numbers, Curves]:
    """The 217F rate in FIT at 40 °C and 50 % stress, ground benign, with πQ = 1, and the curves nearest to its
    behaviour. Where 217F can't rate a part, the rate is NaN, with curve 7 and no stress curve.
    """
    found = _FOUND.get(parts.table)
    if found and parts.variation is not None:
        rates = found.rates[:, parts.lines]
        generic = rates[0].copy()
        if len(places := found.moved(parts.lines, parts.variation)):
            generic[places] = _rating(Inputs(parts.table, parts.lines[places], parts.variation), _REFERENCE).fit_each
        return generic, _nearest_curves(rates)
    reference = _rating(parts, _REFERENCE)
    rates = np.vstack([reference.fit_each, _rating(parts, _PROBES).fit_each.reshape(len(_PROBES), len(parts))])
    if parts.variation is None:
        blank = _Found(np.full((len(rates), len(parts.table)), np.nan), {})
        _FOUND.setdefault(parts.table, blank).add(parts, reference, rates)
        if recorded:
            _record(parts, reference)
    return reference.fit_each, _nearest_curves(rates)


def _record(parts: Inputs, reference: Rating) -> None:
    # 217F ignores the loads that the reference stress replaced. Whether SR-332 does too is known later.
    adopt(parts, replace(reference, notes=tuple(note for note in reference.notes if unused_input(note) not in DRIVERS)))
    for name in sorted(parts.used.keys() & FOLLOWING_THE_AMBIENT):
        # The trail shows the line's own temperature, not the one that was moved.
        parts.number(name, where=parts.has(name) & (parts.used[name].origins > Origin.MISSING))


def _nearest_curves(rates: Numbers) -> Curves:
    reference, hot, light, heavy = rates
    warming, loading = hot / reference, heavy / light
    known = np.isfinite(warming) & (warming > 0)
    temperature = np.where(known, nearest_temperature_curves(np.where(known, warming, 1.0), _HOT), TEST_CURVE)
    stress = nearest_stress_curves(np.where(np.isfinite(loading) & (loading > 0), loading, 1.0), _LIGHT, _HEAVY)
    basis = Labels.select([(known, "nearest to the part's behaviour in MIL-HDBK-217F")], OUR_DEFAULT)
    return Curves(temperature, np.full(len(warming), np.nan), stress, basis, assumed=True)


def _rating(parts: Inputs, conditions: Numbers) -> Rating:
    """The lines rated by 217F, once over for each row of `conditions`, a temperature and a stress."""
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
    return rate_table(table, PartStress(), parts.variation)
