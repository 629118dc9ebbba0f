"""The stresses and temperatures of the lines, and whether each was stated or only assumed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.safety.derating.rules import RATIOS

NO_AMBIENT = "the ambient is assumed: give --temp"

# The ratio that a line's `stress` stands for.
_STRESS_MEANS = {
    **dict.fromkeys(("capacitor", "diode", "transistor"), "voltage"),
    **dict.fromkeys(("resistor", "diode/zener", "diode/tvs"), "power"),
    **dict.fromkeys(("fuse", "relay", "switch", "inductor", "connector", "thyristor"), "current"),
}


@dataclass(frozen=True, eq=False)
class Reading:
    """`stated` is NaN where `lacking` says what to give. `inferred` says where a rating in it is from."""

    stated: Numbers
    lacking: Labels
    inferred: Labels


def types(table: PartsTable) -> Labels:
    """A fuse is a plain one unless it says otherwise."""
    kind = table.labels("type")
    return kind.replace(table.labels("category").isin("fuse") & ~kind.given, "fuse")


def own(table: PartsTable, name: str) -> Numbers:
    """A column where it was given for the part; NaN where it is a blanket value for many."""
    return np.where(table.origins(name) > Origin.UNIT, table.numbers(name), np.nan)


def ratio(table: PartsTable, check: str) -> Reading:
    """Applied over rated. Where the line has both these and a `stress`, the higher counts."""
    applied_name, rated_name = RATIOS[check]
    applied = own(table, applied_name)
    if check == "power":
        applied = np.where(np.isnan(applied), _resistor_power(table), applied)
    worked_out = applied / table.numbers(rated_name)
    kinds = table.labels("category").joined(table.labels("type"))
    meant = kinds.test(lambda kind: _STRESS_MEANS.get(kind, _STRESS_MEANS.get(kind.partition("/")[0])) == check)
    stated = np.fmax(worked_out, np.where(meant, own(table, "stress"), np.nan))
    blanket = (meant & (table.origins("stress") > Origin.MISSING)) | (table.origins(applied_name) > Origin.MISSING)
    cases = [
        (~np.isnan(stated), ""),
        (~np.isnan(applied), f"give {rated_name}"),
        (blanket, f"its stress is a blanket value: give its {applied_name}"),
        (np.isnan(table.numbers(rated_name)), f"give {applied_name} and {rated_name}"),
    ]
    return Reading(
        stated, Labels.select(cases, f"give {applied_name}"), inferred(table, rated_name, stated == worked_out)
    )


def inferred(table: PartsTable, name: str, used: Mask) -> Labels:
    """Where a rating is from, on the lines that use one that nobody stated for the part."""
    column = table.columns.get(name)
    if column is None or column.evidence is None:
        return Labels.constant("", len(table))
    blanket = (column.origins > Origin.MISSING) & (column.origins <= Origin.UNIT)
    return column.evidence.map(f"{name} is inferred: {{}}".format).replace(~(used & blanket), "")


def surroundings(table: PartsTable) -> Numbers:
    """What a limit falls with: the hottest that is known of the body, but for a resistor the ambient of its rating."""
    ambient = table.numbers("temp")
    hottest = np.fmax(ambient + np.nan_to_num(table.numbers("temp_rise")), table.numbers("case_temp"))
    return np.where(table.labels("category").isin("resistor") & ~np.isnan(ambient), ambient, hottest)


def temperature(table: PartsTable, check: str) -> Reading:
    """The junction or the body, by the way whose input has the highest precedence; the first among equals."""
    ambient, power = table.numbers("temp"), own(table, "power")
    if check == "junction":
        remedy = "give tj, temp_rise, or power and theta_ja"
        ways = [
            ("tj", own(table, "tj")),
            ("temp_rise", ambient + own(table, "temp_rise")),
            ("power", own(table, "case_temp") + own(table, "theta_jc") * power),
            ("power", ambient + own(table, "theta_ja") * power),
        ]
    else:
        remedy = "give case_temp or temp_rise"
        ways = [("case_temp", own(table, "case_temp")), ("temp_rise", ambient + own(table, "temp_rise"))]
    best = np.argmax([np.where(np.isnan(values), 0, table.origins(name)) for name, values in ways], axis=0)
    stated = np.choose(best, [values for _, values in ways])
    has_rise = ~np.isnan(own(table, "temp_rise")) | (~np.isnan(own(table, "theta_ja") * power) & (check == "junction"))
    lacking = Labels.select([(~np.isnan(stated), ""), (has_rise, NO_AMBIENT)], remedy)
    return Reading(stated, lacking, Labels.constant("", len(table)))


def at_least(table: PartsTable) -> Numbers:
    """A part is no cooler than its case or, where that is not known, its ambient."""
    case = own(table, "case_temp")
    return np.where(np.isnan(case), table.numbers("temp"), case)


def _resistor_power(table: PartsTable) -> Numbers:
    ohms = table.numbers("resistance")
    single = table.labels("category").isin("resistor") & ~table.labels("type").isin("network", "thermistor", "variable")
    ohms = np.where(single & (ohms > 0), ohms, np.nan)
    by_current = own(table, "current") ** 2 * ohms
    return np.asarray(np.fmax(own(table, "voltage") ** 2 / ohms, by_current))
