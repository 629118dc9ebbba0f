"""The items of an FMECA, one for each designator, with their published failure modes."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from relcli._errors import InputError, LimitError, Problem, quoted, suggestion
from relcli.files.shipped import data_table
from relcli.parts.labels import Labels
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import folded
from relcli.prediction.workings import Workings
from relcli.safety.basis import cell_problem, part_names
from relcli.safety.fmeca.layout import MAX_WORKSHEET_ROWS

ANY_MODE = "Any failure (no published modes)"

Place = tuple[str, str]

_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
_LONGEST_TEXT = 200


@dataclass(frozen=True, eq=False)
class Modes:
    """`ratios` add up to 1."""

    ratios: dict[str, float]
    source: str


@dataclass(frozen=True, eq=False)
class Item:
    """`quantity` and `fit` are for the whole system. `fit` is None if the line is unrated."""

    unit: str
    name: str
    part: str
    quantity: float
    fit: float | None
    modes: Modes


def place_of(unit: str, name: str) -> Place:
    """What a row and an item have in common."""
    return tidy(unit).casefold(), tidy(name).casefold()


def tidy(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text).strip()


def items_of(workings: Workings) -> dict[Place, Item]:
    table, lines = workings.table, np.flatnonzero(workings.rated | workings.unrated)
    modes = _modes_by_line(table, lines.tolist())
    _check_size(workings, sum(len(modes[line].ratios) * (table.refs[line].count(",") + 1) for line in modes))
    described = part_names(table, "mpn", "value", "description", "category")
    found = []
    for line in modes:
        unit, names = tidy(workings.tree.names[workings.tree.of_line[line]]), table.designators(line)
        quantity = float(table.quantity[line] * workings.copies[line]) / (len(names) or 1)
        fit = quantity * float(workings.fit_each[line]) if workings.rated[line] else None
        part = _part(table, line)
        for name in names or [described[line] or "unnamed"]:
            found.append(Item(unit, tidy(name[:_LONGEST_TEXT]) or "unnamed", part, quantity, fit, modes[line]))
    return _named_apart(found)


def _named_apart(items: list[Item]) -> dict[Place, Item]:
    """Namesakes are told apart by their quantity before their order, which a revision is likelier to change."""
    namesakes = Counter(place_of(item.unit, item.name) for item in items)
    named: dict[Place, Item] = {}
    taken: Counter[Place] = Counter()
    for item in items:
        stem = item.name if namesakes[place_of(item.unit, item.name)] == 1 else f"{item.name} ×{item.quantity:g}"
        name, place = stem, place_of(item.unit, stem)
        while place_of(item.unit, name) in named:
            taken[place] += 1
            name = f"{stem} #{taken[place] + 1}"
        named[place_of(item.unit, name)] = replace(item, name=name)
    return named


def _part(table: PartsTable, line: int) -> str:
    kind = f"{table.labels('category')[line]} {table.labels('type')[line]}".strip() or "not recognised"
    value, number, description = (table.labels(name)[line] for name in ("value", "mpn", "description"))
    text = ", ".join(dict.fromkeys(filter(None, (value, number)))) or description
    return tidy(f"{kind}: {text[:_LONGEST_TEXT]}" if text else kind)


def _modes_by_line(table: PartsTable, lines: list[int]) -> dict[int, Modes]:
    families = {folded(row["family"]): row["family"] for row in data_table("safety/failure_modes").rows}
    columns: list[Labels] = [table.labels(name) for name in ("category", "type", "technology", "style")]
    chosen = table.labels("mode_family")
    modes, problems = {}, {}
    for line in lines:
        if not (text := chosen[line]):
            modes[line] = _usual_modes(*(column[line] for column in columns))
        elif folded(text) in families:
            modes[line] = _published(families[folded(text)], "")
        elif text not in problems:
            remedy = suggestion(text, families.values())
            problems[text] = cell_problem(table, "mode_family", line, f"unknown mode_family {quoted(text)}", remedy)
    if problems:
        raise InputError(*problems.values())
    return modes


@cache
def _usual_modes(category: str, kind: str, technology: str, style: str) -> Modes:
    rows = [row for row in data_table("safety/mode_families").rows if row["category"] == category]
    for row in rows:
        kinds, variants = row["types"].split(), row["technology_or_style"].split()
        if (not kinds or kind in kinds) and (not variants or {technology, style.upper()} & set(variants)):
            if row["family"]:
                return _published(row["family"], row["assumed"])
            break
    why = "its type is not known" if not category or (rows and not kind) else "MIL-HDBK-338B has no row for it"
    return Modes({ANY_MODE: 1.0}, f"none: {why}; this is what your own modes leave")


@cache
def _published(family: str, assumed: str) -> Modes:
    row = next(row for row in data_table("safety/failure_modes").rows if row["family"] == family)
    percents = {mode: int(percent) for mode, percent in (entry.rsplit(" ", 1) for entry in row["modes"].split("; "))}
    total = sum(percents.values())
    remarks = [f"MIL-HDBK-338B table 7.8-1: {row['part']}", assumed, f"scaled from {total} %" * (total != 100)]
    return Modes({mode: percent / total for mode, percent in percents.items()}, "; ".join(filter(None, remarks)))


def _check_size(workings: Workings, rows: int) -> None:
    if rows > MAX_WORKSHEET_ROWS:
        message = f"the worksheet would have {rows:,} rows, more than the limit of {MAX_WORKSHEET_ROWS:,}"
        raise LimitError(Problem(message, "Keep one for each unit.", ", ".join(workings.settings.boms)))
