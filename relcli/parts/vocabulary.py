"""Categories, types, environments and quality levels, as data/parts/ lists them."""

from __future__ import annotations

import re
from functools import cache

from relcli.files.shipped import data_table

BUILT_IN_METHODS = ("217f", "217f-count", "sr332", "tr332", "217plus")
DEFAULT_ENVIRONMENT = "GB"
DEFAULT_QUALITY = "commercial"
EXCLUDED_CATEGORY = "mechanical"

_SEPARATORS = re.compile(r"[\s_-]+")


def folded(word: str) -> str:
    """The form in which spellings are compared.

    >>> folded("Fast recovery") == folded("fast_recovery")
    True
    """
    return _SEPARATORS.sub("", word).casefold()


@cache
def types_by_category() -> dict[str, tuple[str, ...]]:
    return {row["category"]: tuple(row["types"].split()) for row in data_table("parts/types").rows}


@cache
def environment_names() -> dict[str, str]:
    return {row["environment"]: row["name"] for row in data_table("parts/environments").rows}


@cache
def environment_ambients() -> dict[str, float]:
    return {row["environment"]: float(row["ambient"]) for row in data_table("parts/environments").rows}


@cache
def quality_grades() -> dict[str, str]:
    """For each quality level, the neutral grade that stands for it in a table that lacks the level."""
    return {row["quality"]: row["grade"] for row in data_table("parts/quality_levels").rows}


def choices_of(column: str) -> tuple[str, ...]:
    """The words that a column of the vocabulary accepts; none for any other column."""
    match column:
        case "category":
            return tuple(types_by_category())
        case "type":
            return tuple(dict.fromkeys(name for names in types_by_category().values() for name in names))
        case "environment":
            return tuple(environment_names())
        case "quality":
            return tuple(quality_grades())
    return ()


@cache
def aliases_of(column: str) -> dict[str, str]:
    rows = data_table("parts/aliases").rows
    return {folded(row["alias"]): row["word"] for row in rows if row["column"] == column}
