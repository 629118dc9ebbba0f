"""A user's rule file: the shipped format, checked, with each fault placed on its line."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from relcli._errors import LimitError, quoted
from relcli.bom.recognition.patterns import MAX_PATTERN_LENGTH, alternatives, check_pattern
from relcli.bom.recognition.phrases import phrase_key
from relcli.bom.recognition.rules import Rulebook, listed, rule_of
from relcli.files.source import InputFile
from relcli.files.validation import Section, validated
from relcli.files.yaml_file import read_yaml
from relcli.profile.fields import Cells, cell_value
from relcli.profile.library_entries import check_kind

MAX_USER_PATTERNS = 10_000


def _kind(text: str) -> str:
    category, _, kind = text.partition("/")
    category, kind = str(cell_value("category", category)), str(cell_value("type", kind)) if kind else ""
    check_kind(category, kind)
    return f"{category}/{kind}"


def _texts(items: Any) -> str | list[str]:
    if isinstance(items, dict) or items is None:
        raise ValueError("a list is expected. Write it after the colon.")
    return [str(item) for item in items] if isinstance(items, list | tuple) else str(items)


def _phrases(items: Any) -> list[str]:
    phrases = listed(_texts(items), by_comma=True)
    if any(len(phrase) > MAX_PATTERN_LENGTH for phrase in phrases):
        raise ValueError(f"a phrase is longer than {MAX_PATTERN_LENGTH} characters. Put commas between phrases.")
    if empty := [phrase for phrase in phrases if not phrase_key(phrase)]:
        raise ValueError(f"{quoted(empty[0])} has no letter or digit. Remove it.")
    return phrases


def _patterns(items: Any) -> list[str]:
    patterns = listed(_texts(items), by_comma=False)
    for pattern in patterns:
        check_pattern(pattern)
    return patterns


def _prefixes(items: Any) -> list[str]:
    prefixes = listed(_texts(items), by_comma=False)
    if odd := [prefix for prefix in prefixes if not prefix.isalpha()]:
        raise ValueError(f"{quoted(odd[0])} is not a designator's prefix. Give its letters only, such as VD.")
    return prefixes


_Phrases = Annotated[tuple[str, ...], BeforeValidator(_phrases)]
_Patterns = Annotated[tuple[str, ...], BeforeValidator(_patterns)]
_Prefixes = Annotated[tuple[str, ...], BeforeValidator(_prefixes)]


class RuleEntry(Section):
    part: Annotated[str, AfterValidator(_kind)] = Field("", description="A category, or category/type")
    set: Cells = Field(default_factory=dict, description="Other columns that the rule gives")
    weight: Annotated[int, Field(ge=1, le=100)] | None = Field(None, description="Overrules the usual weights")
    strong_words: _Phrases = ()
    words: _Phrases = ()
    weak_words: _Phrases = ()
    qualifiers: _Phrases = ()
    numbers: _Patterns = ()
    packages: _Patterns = ()
    weak_packages: _Patterns = ()
    libraries: _Patterns = ()
    designators: _Prefixes = ()
    weak_designators: _Prefixes = ()

    @model_validator(mode="after")
    def _can_match(self) -> Self:
        if not any(isinstance(items, tuple) and items for items in self.__dict__.values()):
            raise ValueError("this rule matches nothing. Give it words, numbers, packages or designators.")
        if not self.part and self.model_fields_set != {"qualifiers"}:
            raise ValueError("this rule needs a 'part'. Write it like diode or diode/zener.")
        if self.set.keys() & {"category", "type"}:
            raise ValueError("'set' can't hold the category or the type. Write them as 'part: category/type'.")
        return self


class RuleFile(Section):
    """Recognition rules of your own."""

    title: str = ""
    source: str = ""
    status: str = ""
    rules: tuple[RuleEntry, ...]


def read_rules(paths: Sequence[Path]) -> tuple[Rulebook, tuple[InputFile, ...]]:
    entries, files, count = [], [], 0
    for path in paths:
        document = read_yaml(path)
        files.append(document.file)
        for number, entry in enumerate(validated(document, RuleFile).rules):
            place = f"{document.file.name} line {document.problem(('rules', number), '').line}"
            entries.append((rule_of(entry.__dict__, place), entry.__dict__))
            patterns = (*entry.numbers, *entry.packages, *entry.weak_packages, *entry.libraries)
            count += sum(len(alternatives(pattern)) for pattern in patterns)
            if count > MAX_USER_PATTERNS:
                message = (
                    f"the rules hold more than {MAX_USER_PATTERNS:,} patterns, with their alternatives multiplied out"
                )
                raise LimitError(document.problem(("rules", number), message, "Put single parts in a parts library."))
    return Rulebook(entries), tuple(files)
