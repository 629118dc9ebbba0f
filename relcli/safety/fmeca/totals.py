"""What the modes add up to: item criticality, the criticality matrix, and the safe and dangerous rates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from relcli.safety.fmeca.layout import SEVERITIES

NO_SEVERITY = "none"

_MOST_DECADES = 8


@dataclass(frozen=True)
class SafetyRates:
    """In FIT. `unclassed` is in none of the four, but counts as dangerous undetected in the two fractions.

    `no_effect` is in neither fraction. A fraction is None where its denominator is zero.
    """

    safe_detected: float
    safe_undetected: float
    dangerous_detected: float
    dangerous_undetected: float
    no_effect: float
    unclassed: float
    diagnostic_coverage: float | None
    safe_failure_fraction: float | None


def safety_rates(modes: pd.DataFrame, unlisted_fit: float) -> SafetyRates | None:
    """None if no mode is classed. `unlisted_fit` is the rate that the ratios leave to no mode."""
    if not modes["class"].any():
        return None
    fit, found = modes["mode_fit"].fillna(0), modes["detected"].fillna(0)
    safe, dangerous, neutral, unclassed = (
        fit.where(modes["class"] == name, 0) for name in ("safe", "dangerous", "no effect", "")
    )
    detected, unknown = float(dangerous @ found), float(unclassed.sum()) + unlisted_fit
    at_risk = float(dangerous.sum()) + unknown
    total = float(safe.sum()) + at_risk
    return SafetyRates(
        safe_detected=float(safe @ found),
        safe_undetected=float(safe @ (1 - found)),
        dangerous_detected=detected,
        dangerous_undetected=float(dangerous @ (1 - found)),
        no_effect=float(neutral.sum()),
        unclassed=unknown,
        diagnostic_coverage=detected / at_risk if at_risk else None,
        safe_failure_fraction=(float(safe.sum()) + detected) / total if total else None,
    )


def item_criticality(modes: pd.DataFrame) -> pd.DataFrame:
    """Equation 9.180 for each item and severity: the worst severity first, then the highest criticality."""
    groups = _with_severity(modes).groupby(["unit", "item", "severity"], sort=False, observed=True)
    items = groups.agg(part=("part", "first"), modes=("mode", "size"))
    items[["fit", "criticality"]] = groups[["mode_fit", "criticality"]].sum(min_count=1)
    ranked = items.reset_index().sort_values(["severity", "criticality"], ascending=[True, False], ignore_index=True)
    return ranked.astype({"severity": str})


def criticality_matrix(modes: pd.DataFrame) -> pd.DataFrame:
    """How many modes there are of each severity, in each decade of criticality. The last row takes all below it."""
    modes = _with_severity(modes[modes["criticality"] > 0])
    decades = np.floor(np.log10(modes["criticality"].to_numpy()) + 1e-12).astype(int)
    top = decades.max() if len(decades) else 0
    steps = np.minimum(top - decades, _MOST_DECADES - 1)
    counts = np.zeros((steps.max(initial=-1) + 1, len(SEVERITIES) + 1), int)
    np.add.at(counts, (steps, modes["severity"].cat.codes.to_numpy()), 1)
    upper = np.array([float(f"1e{top + 1 - step}") for step in range(len(counts))])
    lower = np.where(np.arange(len(counts)) == _MOST_DECADES - 1, 0.0, upper / 10)
    bands = pd.DataFrame({"from": lower, "below": upper})
    return bands.join(pd.DataFrame(counts, columns=[*SEVERITIES, NO_SEVERITY]))


def _with_severity(modes: pd.DataFrame) -> pd.DataFrame:
    severity = modes["severity"].where(modes["severity"] != "", NO_SEVERITY)
    return modes.assign(severity=pd.Categorical(severity, [*SEVERITIES, NO_SEVERITY], ordered=True))
