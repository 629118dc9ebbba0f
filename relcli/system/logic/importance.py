"""How much each variable matters to a formula's probability."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from relcli._progress import report_progress
from relcli.numerics.chance import Floats
from relcli.system.logic.diagram import Diagram

# A difference below this share of its terms has lost too many digits, and could not be told from an exact zero.
_CANCELLED = 1e-4
_CASES_AT_ONCE = 64


class Importance(NamedTuple):
    """For each variable, where P is the formula's probability, and P1 and P0 are that with it true and false.

    A ratio is infinite where only its divisor is zero, and NaN where both terms are.
    """

    birnbaum: Floats  # P1 - P0
    fussell_vesely: Floats  # (P - P0) / P
    raw: Floats  # P1 / P
    rrw: Floats  # P / P0


def importance(diagram: Diagram, p: Floats, q: Floats, monotone: bool) -> Importance:
    total = diagram.probability(p, q).true
    birnbaum = diagram.birnbaum(p, q)
    if monotone:
        # Rounding may leave a derivative that is next to nothing with the wrong sign.
        birnbaum = np.maximum(birnbaum, 0)
    if_true = _given(diagram, p, q, True, total + q * birnbaum, total)
    if_false = _given(diagram, p, q, False, total - p * birnbaum, total)
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        share = np.where(if_false == 0, 1.0, p * birnbaum / total) if total else np.full(len(p), np.nan)
        return Importance(birnbaum, share, if_true / total, total / if_false)


def _given(diagram: Diagram, p: Floats, q: Floats, state: bool, estimates: Floats, total: Floats) -> Floats:
    """The probability with each variable in turn held in `state`, worked out afresh where an estimate has cancelled."""
    doubtful = np.flatnonzero(estimates < _CANCELLED * total)
    for start in range(0, len(doubtful), _CASES_AT_ONCE):
        report_progress("Working out importance", start / len(doubtful))
        held = doubtful[start : start + _CASES_AT_ONCE]
        is_held = np.arange(len(p))[:, None] == held
        cases = np.where(is_held, float(state), p[:, None]), np.where(is_held, float(not state), q[:, None])
        estimates[held] = diagram.probability(*cases).true
    return estimates
