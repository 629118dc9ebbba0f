"""Holding the lines of one phase against a rule set."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from relcli.parts.labels import Indexes, Labels, Mask, Numbers
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import folded
from relcli.safety.derating import readings
from relcli.safety.derating.rules import CHECKS, RATIOS, Rule

# From the best to the worst.
STATUSES = ("passed", "no_rule", "not_checked", "failed")
PASSED, NO_RULE, NOT_CHECKED, FAILED = range(len(STATUSES))

# A stress that equals its limit must not exceed it by rounding.
_TOLERANCE = 1e-9


@dataclass(frozen=True, eq=False)
class _Chosen:
    """For each line, the place of its rule in `rules`; -1 for none."""

    rules: Sequence[Rule]
    places: Indexes

    def __getitem__(self, key: str) -> Numbers:
        return np.array([*(getattr(rule, key) for rule in self.rules), None], float)[self.places]

    @property
    def found(self) -> Mask:
        return self.places >= 0

    @property
    def notes(self) -> Labels:
        return Labels(self.places + 1, ["", *(rule.note for rule in self.rules)])


@dataclass(frozen=True, eq=False)
class _Held:
    """`limit` is the most that can be allowed; where `lacking` says what to give, the true one may be lower."""

    value: Numbers
    limit: Numbers
    exceeded: Mask
    lacking: Labels
    inferred: Labels
    temperature: Numbers
    shown: Mask


def checks_frame(table: PartsTable, rules: Sequence[Rule], concerned: Mask) -> pd.DataFrame:
    """A row for each rule that applies to a line, and for each stated stress that no rule covers."""
    classes, frames = _classes(table), []
    for check in CHECKS:
        chosen = _choose(table, classes, [rule for rule in rules if rule.check == check])
        held = (_ratio if check in RATIOS else _temperature)(table, check, chosen)
        cases = [held.exceeded, ~chosen.found, held.lacking.given]
        rank = np.select(cases, [FAILED, NO_RULE, NOT_CHECKED], PASSED)
        why = held.lacking.replace(rank == NO_RULE, f"no rule for its {check.replace('_', ' ')}")
        why = why.replace(held.exceeded, "").replace(held.exceeded & ~chosen.found, "above its rating")
        why = why.replace(held.temperature > chosen["end_temp"] + _TOLERANCE, "too hot for any use")
        lines = np.flatnonzero(concerned & (chosen.found | held.shown | held.exceeded))
        columns = {
            "line": lines,
            "check": check,
            "rank": rank[lines],
            "value": held.value[lines],
            "limit": np.where(chosen.found | held.exceeded, held.limit, np.nan)[lines],
            "temperature": held.temperature[lines],
            "why": why.take(lines).to_array(),
            "inferred": held.inferred.take(lines).to_array(),
            "rule": chosen.notes.take(lines).to_array(),
        }
        frames.append(pd.DataFrame(columns))
    return pd.concat(frames, ignore_index=True)


def _classes(table: PartsTable) -> list[Labels]:
    """The words by which a rule's `class` finds a line, from the least trusted to the most."""
    film_resistor = table.labels("category").isin("resistor") & table.labels("type").isin("film", "")
    chip = film_resistor & table.labels("chip_size").given
    hermetic = table.labels("package_class").test(lambda name: name not in ("", "nonhermetic"))
    seen = Labels.select([(chip, "chip"), (hermetic, "hermetic")])
    return [column.map(folded) for column in (seen, table.labels("style"), table.labels("derating_class"))]


def _choose(table: PartsTable, classes: list[Labels], rules: Sequence[Rule]) -> _Chosen:
    """The rule that says most about a line: its class counts above its type. Then the highest band of rating."""
    places, best = np.full(len(table), -1), np.full(len(table), -1)
    category, kind = table.labels("category").compact(), readings.types(table).compact()
    for place, rule in sorted(enumerate(rules), key=lambda entry: entry[1].rated_from or 0, reverse=True):
        fits = category.isin(rule.category) & (kind.isin(*rule.type) if rule.type else True)
        if rule.rated_from is not None or rule.rated_to is not None:
            rating = table.numbers(RATIOS[rule.check][1])
            fits &= ~(rating < (rule.rated_from or 0)) & ~(rating > (rule.rated_to or np.inf))
        score = np.full(len(table), int(bool(rule.type)))
        if rule.classes:
            wanted = [folded(name) for name in rule.classes]
            trust = np.max([column.isin(*wanted) * level for level, column in enumerate(classes, 1)], axis=0)
            fits, score = fits & (trust > 0), score + 2 * trust
        better = fits & (score > best)
        places[better], best[better] = place, score[better]
    return _Chosen(rules, places)


def _ratio(table: PartsTable, check: str, rule: _Chosen) -> _Held:
    reading, temperature = readings.ratio(table, check), readings.surroundings(table)
    knee, end = rule["knee_temp"], rule["end_temp"]
    slope = np.fmax(rule["fall_per_degree"], (rule["limit"] - rule["end_limit"]) / (end - knee))
    limit = np.maximum(rule["limit"] - np.nan_to_num(slope * np.maximum(temperature - knee, 0)), 0)
    too_hot = temperature > end + _TOLERANCE
    limit = np.where(too_hot, 0.0, np.where(rule.found, limit, 1.0))
    rated = RATIOS[check][1]
    banded = ~np.isnan(np.fmax(rule["rated_from"], rule["rated_to"]))
    band_unknown = banded & np.isnan(table.numbers(rated))
    depends = ~np.isnan(np.fmax(knee, end))
    lacking = Labels.select([(band_unknown, f"give {rated}"), (depends & np.isnan(temperature), readings.NO_AMBIENT)])
    limit = np.where(band_unknown & ~too_hot, np.nan, limit)
    exceeded = too_hot | (reading.stated > np.nan_to_num(limit, nan=1.0) + _TOLERANCE)
    lacking = lacking.replace(reading.lacking.given, reading.lacking)
    used = np.where(depends, temperature, np.nan)
    return _Held(reading.stated, limit, exceeded, lacking, reading.inferred, used, ~np.isnan(reading.stated))


def _temperature(table: PartsTable, check: str, rule: _Chosen) -> _Held:
    reading, rated = readings.temperature(table, check), table.numbers("rated_temp")
    # With no rule, the rating still holds: for the junction of a semiconductor, and for the body of anything else.
    has_junction = table.labels("category").isin("diode", "transistor", "thyristor", "opto", "ic")
    rating = np.where(rule.found | (has_junction == (check == "junction")), rated, np.nan)
    limit = np.fmin.reduce([rule["max_temp"], rated - rule["below_rated"], rated * rule["share_of_rated"], rating])
    lowest = np.fmax(reading.stated, readings.at_least(table))
    exceeded = lowest > limit + _TOLERANCE
    needs_rating = ~np.isnan(np.fmax(rule["below_rated"], rule["share_of_rated"]))
    lacking = reading.lacking.replace(~reading.lacking.given & needs_rating & np.isnan(rated), "give rated_temp")
    inferred = readings.inferred(table, "rated_temp", needs_rating)
    value, unused = np.where(exceeded, lowest, reading.stated), np.full(len(table), np.nan)
    shown = has_junction & (check == "junction") & ~np.isnan(reading.stated)
    return _Held(value, limit, exceeded, lacking, inferred, unused, shown)
