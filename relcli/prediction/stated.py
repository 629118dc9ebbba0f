"""The conditions that a prediction states in its heading."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT, DEFAULT_QUALITY, environment_ambients
from relcli.prediction.conditions import CONDITION_COLUMNS
from relcli.prediction.workings import DEFAULT_MTTR_H, Workings


@dataclass(frozen=True)
class Condition:
    """`value` holds wherever a line, unit or phase has none of its own; `others` are the values that those have.

    If every rated line has the same value of its own, that is `value`, and `origin` says where it is from.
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
    origin = Origin.DEFAULT if value is None else Origin.COMMAND_LINE if key in settings.overruled else Origin.PROFILE
    value = default if value is None else value
    columns = [phase.rating.table.columns.get(name) for phase in workings.phases]
    found: set[float | str] = set()
    for column in filter(None, columns):
        values = column.values.take(np.flatnonzero(workings.rated & (column.origins > Origin.MISSING)))
        found.update(values.compact().names if isinstance(values, Labels) else np.unique(values).tolist())
    if value not in found and len(found) == 1 and all(c and c.origins[workings.rated].all() for c in columns):
        highest = max(column.origins[workings.rated].max() for column in filter(None, columns))
        return Condition(found.pop(), Origin(highest), ())
    return Condition(value, origin, tuple(sorted(found - {value})))
