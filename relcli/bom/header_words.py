"""What a header may mean, going by its name alone. The words are in data/bom/headers.yaml."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from relcli.files.headings import TIME_WITH_UNIT, header_key, header_unit
from relcli.files.shipped import data_yaml
from relcli.parts.columns import METHOD_SUFFIXES, PER_METHOD_COLUMNS, column_spec, column_specs

_PATTERN_RANK = 1000
_FALLBACK_RANK = 2000
_LONGEST_PATTERNED = 40
_TELLING_INPUTS = ("category", "fit", "fpmh", "mtbf", "value")
_LIKE_DATA = re.compile(r"\d\d|^\w+\*\*$|\.[a-z]{3}$|://")


@dataclass(frozen=True)
class InputHeader:
    """A header that names a canonical column. `unit` is what it says of the unit, as in "MTBF (years)"."""

    name: str
    unit: str = ""
    says_applied: bool = False


@cache
def word_list(name: str) -> frozenset[str]:
    return frozenset(data_yaml("bom/headers")[name])


@lru_cache(maxsize=4096)
def role_ranks(header: str) -> dict[str, int]:
    """The roles that a header may have. The lower its rank, the better it names the role."""
    key = header_key(header)
    ranks = dict(_listed_ranks().get(key, {}))
    if not ranks and len(key) <= _LONGEST_PATTERNED and not is_unused(header) and not _LIKE_DATA.search(header):
        ranks = {role: _PATTERN_RANK for role, pattern in _patterns().items() if pattern.search(key)}
    return ranks


def is_unused(header: str) -> bool:
    return bool(re.search(data_yaml("bom/headers")["unused"], header_key(header)))


@lru_cache(maxsize=4096)
def input_header(header: str) -> InputHeader | None:
    if match := TIME_WITH_UNIT.fullmatch(header):
        return InputHeader(match[1].lower(), match[2])
    if column_spec(header):
        return InputHeader(header)
    names = _input_names()
    key, full_key = header_key(header), header_key(header, keep_brackets=True)
    if full_key != key and full_key in names:
        return names[full_key]
    if found := names.get(key):
        return InputHeader(found.name, header_unit(header), found.says_applied)
    return None


def is_bom_header(cell: str) -> bool:
    return bool(role_ranks(cell) or input_header(cell))


def surely_names(header: str, *roles: str) -> bool:
    """Whether a header means one of the roles, whatever its cells hold."""
    return any(role_ranks(header).get(role, _FALLBACK_RANK) < _FALLBACK_RANK for role in roles)


def is_telling_header(cell: str) -> bool:
    """Whether it marks a list of parts. A cover sheet or a change log has names and descriptions too."""
    return surely_names(cell, "ref", "quantity", "mpn", "package") or header_key(cell) in _TELLING_INPUTS


@cache
def _listed_ranks() -> dict[str, dict[str, int]]:
    ranks: dict[str, dict[str, int]] = {}
    for role, words in data_yaml("bom/headers")["roles"].items():
        for kind, first in (("names", 0), ("fallbacks", _FALLBACK_RANK)):
            for rank, word in enumerate(words.get(kind, ()), first):
                ranks.setdefault(header_key(word), {}).setdefault(role, rank)
    return ranks


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    roles = data_yaml("bom/headers")["roles"]
    return {role: re.compile("|".join(words["patterns"])) for role, words in roles.items() if "patterns" in words}


@cache
def _input_names() -> dict[str, InputHeader]:
    words = data_yaml("bom/headers")
    per_method = [f"{column}_{method}" for column in PER_METHOD_COLUMNS for method in METHOD_SUFFIXES]
    names = {header_key(name): InputHeader(name) for name in (*column_specs(), *per_method)}
    for kind in ("inputs", "applied"):
        for name, aliases in words[kind].items():
            names |= {header_key(alias): InputHeader(name, says_applied=kind == "applied") for alias in aliases}
    return names
