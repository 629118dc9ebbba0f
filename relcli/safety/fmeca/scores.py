"""The figures of one failure mode. Equations and tables are those of Reliability Engineering, chapter 9, section 8."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from relcli.parts.quantities import FIT_HOURS
from relcli.safety.fmeca.layout import C_SCORES, F_FACTORS, RPN_SCORES

RPN_LIMIT = 100
RESULTS = ("mode_fit", "criticality", "rpn", "cs", "cs_grade", "ce", "ce_grade")

# A score on the edge of a grade must not fall below it by rounding.
_DIGITS = 9


def results_of(entries: Mapping[str, Any], mode_fit: float | None, mission_time: float) -> dict[str, Any]:
    """The RESULTS; None where an entry is lacking."""
    c_scores = [entries[key] for key in C_SCORES if key in entries]
    # Equation 9.178 prints a cube root of five scores; the chapter's own example takes the square root of two.
    cs = round(math.prod(c_scores) ** (1 / len(c_scores)), _DIGITS) if c_scores else None
    ce = _product(entries, F_FACTORS)
    # Equation 9.180.
    criticality = None if mode_fit is None else entries.get("beta", 1.0) * mode_fit / FIT_HOURS * mission_time
    return {
        "mode_fit": mode_fit,
        "criticality": criticality,
        "rpn": _product(entries, RPN_SCORES),
        "cs": cs,
        "cs_grade": None if cs is None else _cs_grade(cs),
        "ce": ce,
        "ce_grade": None if ce is None else _ce_grade(ce),
    }


def is_scored_in_part(entries: Mapping[str, Any]) -> bool:
    return any(0 < sum(key in entries for key in keys) < len(keys) for keys in (RPN_SCORES, F_FACTORS))


def _product(entries: Mapping[str, Any], keys: tuple[str, ...]) -> float | None:
    return round(math.prod(entries[key] for key in keys), _DIGITS) if all(key in entries for key in keys) else None


def _cs_grade(score: float) -> str:
    """Table 9.9."""
    return "I" if score >= 7 else "II" if score >= 4 else "III" if score >= 2 else "IV"


def _ce_grade(score: float) -> str:
    """Table 9.13."""
    return "I" if score >= 3 else "II" if score > 1 else "III" if score == 1 else "IV"
