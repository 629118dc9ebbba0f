"""Rule sets: the shipped ones, and a user's own in YAML or a table."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from relcli._errors import InputError, LimitError, Problem, closest, quoted, suggestion
from relcli.files.headings import header_key
from relcli.files.shipped import data_names, data_table
from relcli.files.source import InputFile, PathLike
from relcli.files.tables import read_table
from relcli.files.validation import Section, validated
from relcli.files.yaml_file import read_yaml
from relcli.parts.vocabulary import folded
from relcli.profile.fields import Category, Temperature, like_column, with_unit
from relcli.profile.library_entries import check_kind
from relcli.profile.safety import Share
from relcli.profile.settings import Settings, validated_options

DEFAULT_RULES = "eee-inst-002"
MAX_RULES = 2_000

# The applied and the rated column of each ratio.
RATIOS = {
    **{name: (name, f"rated_{name}") for name in ("voltage", "power", "current", "gate_voltage", "surge_current")},
    "withstand_voltage": ("voltage", "withstand_voltage"),
}
TEMPERATURES = ("junction", "temperature")
CHECKS = (*RATIOS, *TEMPERATURES)

_FOLDER = "safety/derating"
_RATIO_KEYS = ("limit", "knee_temp", "end_temp", "end_limit", "fall_per_degree", "rated_from", "rated_to")
_TEMPERATURE_KEYS = ("max_temp", "below_rated", "share_of_rated")
_REPEATED = ("an earlier rule has this check for the same parts", "Keep one.")
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


def _words(value: Any) -> Any:
    return re.findall(r"[^\s,;]+", value) if isinstance(value, str) else value


def _known_check(word: str) -> str:
    if known := {folded(check): check for check in CHECKS}.get(folded(word)):
        return known
    raise ValueError(f"unknown check {quoted(word)}. {suggestion(word, CHECKS)}")


_Rating = Annotated[float, Field(ge=0), with_unit("")]


class Rule(Section):
    """One limit for the parts of a category, or for those of some of its types or classes."""

    category: Category
    check: Annotated[str, AfterValidator(_known_check)]
    type: Annotated[tuple[Annotated[str, like_column("type")], ...], BeforeValidator(_words)] = ()
    classes: Annotated[tuple[str, ...], BeforeValidator(_words)] = Field((), alias="class")
    limit: Share | None = None
    knee_temp: Temperature | None = None
    end_temp: Temperature | None = None
    end_limit: Share | None = None
    fall_per_degree: Share | None = None
    max_temp: Temperature | None = None
    below_rated: Annotated[float, like_column("temp_rise")] | None = None
    share_of_rated: Share | None = None
    rated_from: _Rating | None = None
    rated_to: _Rating | None = None
    note: str = ""

    @property
    def scope(self) -> set[tuple[object, ...]]:
        """What it is for. No two rules may share any of it."""
        kinds = ((kind, folded(name)) for kind in self.type or ("",) for name in self.classes or ("",))
        return {(self.category, self.check, self.rated_from, *kind) for kind in kinds}

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        for kind in self.type:
            check_kind(self.category, kind)
        own, others = (_RATIO_KEYS, _TEMPERATURE_KEYS) if self.check in RATIOS else (_TEMPERATURE_KEYS, _RATIO_KEYS)
        if stray := [key for key in others if getattr(self, key) is not None]:
            raise ValueError(f"a {self.check} rule has no '{stray[0]}'. Use: {', '.join(own)}.")
        needed = own[:1] if self.check in RATIOS else own
        if all(getattr(self, key) is None for key in needed):
            raise ValueError(f"this {self.check} rule sets no limit. Give {' or '.join(needed)}.")
        self._check_slope()
        return self

    def _check_slope(self) -> None:
        slopes = (self.end_limit is not None) + (self.fall_per_degree is not None)
        if slopes != (self.knee_temp is not None):
            raise ValueError("a falling limit is given in part. Give knee_temp with end_limit or with fall_per_degree.")
        if self.end_limit is None:
            return
        if self.end_temp is None or self.end_temp <= (self.knee_temp or 0) or self.end_limit > (self.limit or 0):
            raise ValueError("the limit must fall. Give an end_temp above knee_temp, and an end_limit below limit.")


class _RuleFile(Section):
    title: str = ""
    source: str = ""
    rules: tuple[Rule, ...] = Field(min_length=1)


@dataclass(frozen=True)
class RuleSet:
    name: str
    title: str
    source: str
    rules: tuple[Rule, ...]
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


def find_rules(named: PathLike | None, settings: Settings) -> RuleSet:
    """A shipped set by its name, or a file. With None: the profile's, or else DEFAULT_RULES."""
    stated = settings.profile.derating.rules if settings.profile.derating else None
    name = os.fspath(named or stated or DEFAULT_RULES)
    shipped = {folded(Path(table).name): table for table in data_names(_FOLDER)}
    if table := shipped.get(folded(name)):
        return _shipped(table)
    path = Path(name) if named else settings.path(name)
    if not path.suffix and not os.path.isfile(path):  # noqa: PTH113
        message = f"there is no rule set {quoted(name)}"
        remedy = f"{suggestion(name, (Path(table).name for table in shipped.values()))} Or name a YAML or CSV file."
        raise InputError(
            Problem(message, remedy) if named else settings.problem(("derating", "rules"), message, remedy)
        )
    return _from_yaml(path) if path.suffix.lower() in (".yaml", ".yml", ".json") else _from_table(path)


def _shipped(name: str) -> RuleSet:
    table = data_table(name)
    rules = tuple(Rule.model_validate({key: text for key, text in row.items() if text}) for row in table.rows)
    return RuleSet(Path(name).name, table.about["title"], f"{table.about['source']}; {table.about['status']}", rules)


def _from_yaml(path: Path) -> RuleSet:
    document = read_yaml(path)
    content = validated(document, _RuleFile)
    _check_count(len(content.rules), document.name)
    if repeats := _repeats(dict(enumerate(content.rules))):
        raise InputError(*(document.problem(("rules", at), *_REPEATED) for at in repeats))
    return RuleSet(path.name, content.title or path.name, content.source, content.rules, (document.file,))


def _from_table(path: Path) -> RuleSet:
    known = {header_key(key): key for key in (field.alias or name for name, field in Rule.model_fields.items())}
    table = read_table(path, header_words=known.values())
    _check_count(len(table), table.name)
    keys = [known.get(header_key(header), "") for header in table.headers]
    problems, warnings = [], list(table.warnings)
    for at, (key, header) in enumerate(zip(keys, table.headers, strict=True)):
        if key and key in keys[:at]:
            problems.append(Problem("this column is there twice", "Keep one.", table.name, column=header))
        elif not key and (meant := closest(header, known.values())):
            problems.append(Problem("unknown column", f"Did you mean '{meant}'?", table.name, column=header))
        elif not key:
            warnings.append(str(Problem("this column is not used", file=table.file.name, column=header)))
    rules = {}
    for line, row in enumerate([] if problems else table.rows.tolist()):
        cells = {key: column[line] for key, column in zip(keys, table.columns, strict=True) if key and column[line]}
        if table.decimal_mark == ",":
            cells |= {key: _DECIMAL_COMMA.sub(".", text) for key, text in cells.items() if key != "note"}
        try:
            rules[row] = validated_options(cells, Rule)
        except InputError as error:
            problems += (Problem(fault.message, fault.remedy, table.name, row) for fault in error.problems)
    problems += (Problem(*_REPEATED, table.name, row) for row in _repeats(rules))
    if problems or not rules:
        raise InputError(*problems or [Problem("the table has no rules", "Add a row for each limit.", table.name)])
    return RuleSet(path.name, path.name, "", tuple(rules.values()), (table.file,), tuple(warnings))


def _repeats(rules: dict[int, Rule]) -> list[int]:
    seen: set[tuple[object, ...]] = set()
    repeats = []
    for place, rule in rules.items():
        if seen & rule.scope:
            repeats.append(place)
        seen |= rule.scope
    return repeats


def _check_count(count: int, name: str) -> None:
    if count > MAX_RULES:
        raise LimitError(Problem(f"there are more than the limit of {MAX_RULES:,} rules", "Merge some.", name))
