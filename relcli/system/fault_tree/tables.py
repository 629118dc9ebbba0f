"""The tables of an analysis: the basic events, and the minimal cut sets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from relcli.numerics.chance import Floats
from relcli.system.fault_tree.laws import described
from relcli.system.fault_tree.tree_logic import TreeLogic
from relcli.system.logic.cut_sets import CutSets
from relcli.system.logic.importance import Importance
from relcli.system.logic.likeliest import likeliest

MAX_CUT_SET_ORDER = 50

_DEFAULT_LISTED = 10


@dataclass(frozen=True, eq=False)
class MinimalCutSets:
    """`count` is of all the sets, and `count_in_limit` of those with at most `max_order` events.

    `by_order` counts the latter by their number of events, up to MAX_CUT_SET_ORDER. `likeliest` lists the first of
    them: their `events`, `order` and `probability`, and for a coherent tree that as a `share` of the top event's.
    """

    count: int
    max_order: int | None
    count_in_limit: int
    by_order: dict[int, int]
    likeliest: pd.DataFrame


def event_table(logic: TreeLogic, p: Floats, importance: Importance | None) -> pd.DataFrame:
    events = pd.DataFrame(
        {
            "name": [event.name for event in logic.events],
            "description": [event.label for event in logic.events],
            "source": [described(event) for event in logic.events],
            "probability": p,
        }
    )
    if importance is None:
        return events
    events = events.assign(**importance._asdict())
    return events.sort_values(["fussell_vesely", "birnbaum"], ascending=False, key=_to_12_digits, ignore_index=True)


def cut_set_summary(
    sets: CutSets, logic: TreeLogic, p: Floats, whole: float, listed: int | None, max_order: int | None
) -> MinimalCutSets:
    """Each set's share is of the probability `whole`; if that is 0 there are no shares."""
    count, counts = sets.count(), sets.counts_by_order(max_order or MAX_CUT_SET_ORDER)
    in_limit = sum(counts) if max_order else count
    # A limit that leaves nothing out would only slow the search.
    found = likeliest(sets, p, _DEFAULT_LISTED if listed is None else listed, max_order if in_limit < count else None)
    table = pd.DataFrame(
        {
            "events": [tuple(logic.events[number].name for number in cut_set) for cut_set in found],
            "order": np.array([len(cut_set) for cut_set in found], int),
            "probability": np.array([p[list(cut_set)].prod() for cut_set in found], float),
        }
    )
    table = table.sort_values(["probability", "order"], ascending=[False, True], key=_to_12_digits, ignore_index=True)
    table["share"] = table["probability"] / whole if whole else np.nan
    by_order = {order: number for order, number in enumerate(counts) if number}
    return MinimalCutSets(count, max_order, in_limit, by_order, table)


def _to_12_digits(values: pd.Series[float]) -> pd.Series[float]:
    """So that rows that are equal but for rounding keep their order."""
    return values.map(lambda value: float(f"{value:.12g}"))
