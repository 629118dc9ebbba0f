"""Laying the entries of parts libraries on the lines that they match."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache

import numpy as np

from relcli.bom.recognition.findings import Finding, fill_findings
from relcli.parts.labels import Labels, distinct
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.table import REF_SEPARATOR, PartsTable
from relcli.profile.library_entries import ANY_NAME, NAME_COLUMNS, Entry, folded_name

_LITERAL_HEAD = re.compile(r"[^*?]*+")
_RATE = re.compile(r"(fit|fpmh|mtbf)(_(?!temp$).*)?")
_A_QUANTITY = re.compile(r"[\d.,]++ ?[A-ZΜΩ]{0,2}\d{0,2}")


def apply_library(table: PartsTable, entries: Sequence[Entry]) -> None:
    """Each column comes from the most specific entry that has it; of equals, from the first."""
    if not entries or not len(table):
        return
    index = _Index(entries)
    texts = {name: table.refs if name == "ref" else table.labels(name) for name in index.columns}
    hits = {name: index.hits(name, column) for name, column in texts.items()}
    # Lines differ only where some entry may match, and by the conditions that such an entry goes on to test.
    lines = np.flatnonzero(np.any([hit.given for hit in hits.values()], axis=0))
    if not len(lines):
        return
    stated = table.labels("category")
    keys = [*hits.values(), stated, *(texts[name] for name in index.tested), _is_blank(table.labels("mpn"))]
    first, codes = distinct(key.take(lines) for key in keys)
    findings = [
        _merged(index.matching({name: column[line] for name, column in texts.items()}), stated[line])
        for line in lines[first].tolist()
    ]
    fill_findings(table, lines, codes, findings, Origin.LIBRARY)


def _is_blank(column: Labels) -> Labels:
    return Labels(column.given.astype(np.intp), ("", "given"))


class _Index:
    """Finds entries by the literal start of their first condition."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._exact: dict[str, dict[str, list[int]]] = {}
        self._by_head: dict[str, dict[str, list[int]]] = {}
        for number, entry in enumerate(entries):
            column, text = _first_condition(entry)
            head = _LITERAL_HEAD.findall(text)[0]
            kept = self._exact if head == text else self._by_head
            for name in NAME_COLUMNS if column == ANY_NAME else (column,):
                kept.setdefault(name, {}).setdefault(head, []).append(number)
        self._lengths = {name: sorted(set(map(len, heads))) for name, heads in self._by_head.items()}
        self.tested = {name for entry in entries if len(entry.conditions) > 1 for name in entry.conditions}
        self.columns = {*self._exact, *self._by_head, *self.tested, "mpn"}

    def hits(self, name: str, column: Labels) -> Labels:
        """For each line, the entries whose first condition its cell meets, as a text."""
        found = column.map(lambda cell: " ".join(map(str, self._found(name, cell))) if cell else "")
        return found.compact()

    def matching(self, cells: dict[str, str]) -> list[Entry]:
        ranked = []
        for name, cell in cells.items():
            for number in self._found(name, cell):
                entry = self._entries[number]
                if ANY_NAME in entry.conditions:
                    fixed = _fixed(entry.conditions[ANY_NAME])
                    # A pattern is for part numbers: it meets other cells only on a line that has none.
                    if fixed < np.inf and name != "mpn" and cells["mpn"]:
                        continue
                    ranked.append((-(fixed == np.inf), NAME_COLUMNS.index(name), -fixed, number))
                elif all(_meets(column, cells[column], text) for column, text in entry.conditions.items()):
                    fixed = min(map(_fixed, entry.conditions.values()))
                    ranked.append(
                        (-(fixed == np.inf), -len(entry.conditions) - ("ref" in entry.conditions) * 9, -fixed, number)
                    )
        return [self._entries[number] for number in dict.fromkeys(rank[-1] for rank in sorted(ranked))]

    def _found(self, name: str, cell: str) -> Iterator[int]:
        for text in _names_in(name, cell):
            yield from self._exact.get(name, {}).get(text, ())
            for length in self._lengths.get(name, ()):
                for number in self._by_head[name].get(text[:length], ()) if length <= len(text) else ():
                    column, pattern = _first_condition(self._entries[number])
                    if _matcher(pattern)(text) and not (name == "value" != column and _A_QUANTITY.fullmatch(text)):
                        yield number


def _first_condition(entry: Entry) -> tuple[str, str]:
    return next(condition for condition in entry.conditions.items() if condition[1])


def _names_in(column: str, cell: str) -> list[str]:
    if column == "ref":
        return cell.upper().split(REF_SEPARATOR)
    return [folded_name(cell)] if cell else []


def _meets(column: str, cell: str, text: str) -> bool:
    return any(map(_matcher(text), _names_in(column, cell) or [""]))


def _fixed(text: str) -> float:
    """How many characters a pattern fixes. A text with no wildcard is more specific than any pattern."""
    wild = text.count("*") + text.count("?")
    return len(text) - wild if wild else np.inf


@cache
def _matcher(pattern: str) -> Callable[[str], object]:
    """Only * and ? are special, since part numbers hold brackets and #. fnmatch does not backtrack over a *."""
    if _fixed(pattern) == np.inf:
        return pattern.__eq__
    return re.compile(fnmatch.translate(pattern.replace("[", "[[]"))).match


def _merged(entries: Sequence[Entry], category: str) -> Finding:
    finding = Finding()
    for entry in entries:
        own = str(entry.cells.get("category", category))
        if category and own != category:
            finding.note(NoteKind.DOUBT, f"{entry.evidence} is not used: it is for category {own}, not {category}")
            continue
        category = own
        # A rate in FIT and a less specific entry's MTBF are one fact, so they must not be mixed.
        rates = {_rate_name(name) for name in finding.details}
        for name, value in entry.cells.items():
            if _rate_name(name) not in rates and not (
                name in ("fit_temp", "ea") and _has_rate(entry) and "fit" in rates
            ):
                finding.add(name, value, entry.evidence)
    return finding


def _rate_name(column: str) -> str:
    match = _RATE.fullmatch(column)
    return f"fit{match[2] or ''}" if match else column


def _has_rate(entry: Entry) -> bool:
    return "fit" in map(_rate_name, entry.cells)
