"""When a network joins its two ends."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from relcli.system.logic.formula import FALSE, Formula, FormulaGraph

MAX_NETWORK_JOINS = 100_000


def connection(graph: FormulaGraph, arcs: Iterable[tuple[str, str, Formula]], source: str, sink: str) -> Formula | None:
    """True when some path of working arcs leads from `source` to `sink`. None past MAX_NETWORK_JOINS.

    Nodes are taken out one by one, each replaced by the ways through it, so paths are never listed.
    """
    onward: dict[str, dict[str, Formula]] = defaultdict(dict)
    backward: dict[str, dict[str, None]] = defaultdict(dict)

    def join(start: str, end: str, works: Formula) -> None:
        if start not in (end, sink) and end != source:
            onward[start][end] = graph.any_of([onward[start].get(end, FALSE), works])
            backward[end][start] = None

    for arc in arcs:
        join(*arc)
    joins = 0
    # A sweep from the source keeps the front of half-joined nodes, and so the decision diagram, narrow.
    for node in _nearest_first(onward, source)[1:]:
        if node == sink:
            continue
        entries = [(start, onward[start].pop(node)) for start in backward.pop(node)]
        exits = onward.pop(node, {})
        if (joins := joins + len(entries) * len(exits)) > MAX_NETWORK_JOINS:
            return None
        for end, leaves in exits.items():
            del backward[end][node]
            for start, enters in entries:
                join(start, end, graph.all_of([enters, leaves]))
    return onward[source].get(sink, FALSE)


def _nearest_first(onward: dict[str, dict[str, Formula]], source: str) -> list[str]:
    order, seen = [source], {source}
    for node in order:
        fresh = [end for end in onward.get(node, ()) if end not in seen]
        order += fresh
        seen.update(fresh)
    return order
