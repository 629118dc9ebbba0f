"""The conditions that a prediction states in its heading."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from relcli.parts.labels import Labels, Mask
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT, DEFAULT_QUALITY, environment_ambients
from relcli.prediction.conditions import CONDITION_COLUMNS
from relcli.prediction.workings import DEFAULT_MTTR_H, Workings


@dataclass(frozen=True)
class Condition:
    """`value` holds wherever a line, unit or phase has none of its own; `others` lists or spans those.

    If every rated line has a value of its own, `value` is the commonest in the longest phase.
    """

    value: float | str | None
    origin: Origin
    others: tuple[float | str, ...]


def stated_conditions(workings: Workings) -> dict[str, Condition]:
    environment = _condition(workings, "environment", DEFAULT_ENVIRONMENT)
    defaults: dict[str, float | str | None] = {
        "temperature": environment_ambients()[str(environment.value)],
        "quality": DEFAULT_QUALITY,
        "stress": None,
        "mttr": DEFAULT_MTTR_H,
    }
    return {"environment": environment} | {key: _condition(workings, key, value) for key, value in defaults.items()}


def _condition(workings: Workings, key: str, default: float | str | None) -> Condition:
    settings, name = workings.settings, CONDITION_COLUMNS[key]
    value = getattr(settings.profile, key)
    origin = Origin.DEFAULT if value is None else settings.origin_of(key)
    value = default if value is None else value
    own = [_own_values(phase.rating.table, name, workings.rated) for phase in workings.phases]
    found = {value for values in own for value in values}
    all_have_one = all(phase.rating.table.origins(name)[workings.rated].all() for phase in workings.phases)
    if found and all_have_one and (origin is Origin.DEFAULT or value not in found):
        longest = max(range(len(own)), key=lambda number: workings.phases[number].weight)
        value = own[longest].most_common(1)[0][0]
        origin = Origin(workings.phases[longest].rating.table.origins(name)[workings.rated].max())
    return Condition(value, origin, tuple(sorted(found - {value})))


def _own_values(table: PartsTable, name: str, lines: Mask) -> Counter[float | str]:
    """How many of the lines have each word; or the commonest number, and the two at either end."""
    if name not in table.columns:
        return Counter()
    values = table.columns[name].values.take(np.flatnonzero(lines & (table.origins(name) > Origin.MISSING)))
    if isinstance(values, Labels):
        words = values.compact()
        return Counter(dict(zip(words.names, np.bincount(words.codes).tolist(), strict=True)))
    numbers, counts = np.unique(values, return_counts=True)
    kept = [0, int(counts.argmax()), -1] + [1, -2] * (len(numbers) > 1) if len(numbers) else []
    return Counter({float(numbers[at]): int(counts[at]) for at in kept})
