"""Appendix A: the parts count method, and the lines that it hands to part stress."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import wraps

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.connectors import SOCKET_STYLES
from relcli.handbooks.mil217f.count_models import BY_STYLE, ROUTES, rows_by_key
from relcli.handbooks.mil217f.hybrids import is_element
from relcli.handbooks.mil217f.kinds import peek_kinds, peek_styles
from relcli.handbooks.mil217f.part_stress import PartStress, routed, wrong_type
from relcli.handbooks.mil217f.special_ics import is_vhsic
from relcli.handbooks.mil217f.switching import RELAY_STYLES
from relcli.handbooks.model import Factors, Method, Model, Summary
from relcli.handbooks.rating import Rating
from relcli.handbooks.tables import rows_for
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.table import PartsTable

_IGNORED = ("temp", "temp_rise", "tj", "case_temp", "stress", "voltage", "current", "power")


class PartsCount(Method):
    name = "217f-count"
    title = "MIL-HDBK-217F Notice 2, parts count"

    @property
    def column_suffixes(self) -> tuple[str, ...]:
        return "217f_count", "217f"

    def models(self, table: PartsTable) -> Iterable[tuple[Mask, Model]]:
        parts = Inputs(table, np.arange(len(table)))
        kinds = peek_kinds(parts)
        has_row, excepted = kinds.isin(*rows_by_key()), _has_no_row(parts, kinds)
        waiting = np.ones(len(table), bool)
        for lines, found in routed(kinds, ROUTES):
            claimed = lines & ~excepted & (has_row | (found in BY_STYLE))
            waiting &= ~claimed
            yield claimed, found
        if waiting.any():
            for lines, found in PartStress().models(table):
                yield lines & waiting, _as_fallback(found)

    def why_unrated(self, category: str, kind: str) -> str:
        return wrong_type(category, kind) or super().why_unrated(category, kind)

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        if not (given := [name for name in _IGNORED if any(name in rating.table.columns for rating, _ in ratings)]):
            return Summary()
        text = f"Appendix A's rates hold at its own temperatures and stresses, so they ignore {', '.join(given)}."
        return Summary(statements=(text,))


def _has_no_row(parts: Inputs, kinds: Labels) -> Mask:
    """The lines of a kind that the appendix lists, but of a variety that it doesn't."""
    relays = rows_for(data_table(RELAY_STYLES), peek_styles(parts, RELAY_STYLES))
    sockets = peek_styles(parts, SOCKET_STYLES)
    return np.asarray(
        is_element(parts.table)
        | is_vhsic(parts, kinds)
        | (kinds.isin("relay/mechanical") & relays.found & ~relays.text("count_as").given)
        | (kinds.isin("connector/socket") & sockets.given & ~sockets.isin("ic"))
        | (kinds.isin("meter/panel") & parts.peek_label("meter_function").isin("other"))
    )


def _as_fallback(stress_model: Model) -> Model:
    @wraps(stress_model.factors)
    def factors(parts: Inputs) -> Factors:
        parts.note(None, NoteKind.REMARK, "Appendix A has no row for this part: rated by its part stress model")
        return stress_model.factors(parts)

    return replace(stress_model, factors=factors)
