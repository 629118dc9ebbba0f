"""What the analyses share: their settings, their warnings, and faults placed on a line of the BOM."""

from __future__ import annotations

from collections.abc import Mapping

from relcli._errors import Problem
from relcli.files.validation import Model
from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.prediction.predict import Prediction
from relcli.profile.settings import validated_options

NO_UNIT = "(no unit)"

_MOST_NAMED = 5


def with_arguments(model: type[Model], stated: Model | None, arguments: Mapping[str, object]) -> Model:
    """A section of the profile with the caller's arguments laid over it. None overrules nothing."""
    given = {key: value for key, value in arguments.items() if value is not None}
    checked = validated_options(given, model)
    return stated.model_copy(update={key: getattr(checked, key) for key in given}) if stated else checked


def rate_warnings(prediction: Prediction) -> tuple[str, ...]:
    if prediction.updated is None:
        return prediction.warnings
    return (*prediction.warnings, "This analysis uses the rates of the parts, without the test and field data.")


def cell_problem(table: PartsTable, column: str, line: int, message: str, remedy: str) -> Problem:
    if (origin := Origin(table.origins(column)[line])) is not Origin.CELL:
        message = f"{message}, which is from the {origin}"
    return Problem(message, remedy, table.files[line], int(table.rows[line]), column=column)


def part_names(table: PartsTable, *preferred: str) -> Labels:
    """For each line, the first of these columns that is not blank."""
    names = Labels.constant("", len(table))
    for column in preferred:
        names = names.replace(~names.given, table.labels(column))
    return names


def some_of(names: list[str]) -> str:
    """
    >>> some_of(["R1", "R2"]), some_of(list("abcdefg"))
    ('R1, R2', 'a, b, c, d, e and 2 more')
    """
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + f" and {more:,} more" * (more > 0)
