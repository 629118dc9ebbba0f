"""A user's YAML file as plain data that still knows its line numbers.

Scalars follow YAML 1.2, so `1e-4` is a number while `no`, `on` and `0603` stay text.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from relcli._errors import InputError, LimitError, Problem, quoted
from relcli.files.encoding import decode
from relcli.files.source import InputFile, PathLike, Source, read_source

MAX_YAML_BYTES = 16 * 2**20
MAX_YAML_DEPTH = 200
MAX_ALIASED_VALUES = 100_000

Location = tuple[str | int, ...]
FastLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(?:0|[1-9][0-9]{0,17})")
_FLOAT = re.compile(r"[-+]?(?:(?:0|[1-9][0-9]*+)(?:\.[0-9]*+)?|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")


@dataclass(frozen=True)
class YamlFile:
    name: str
    data: Any
    lines: dict[Location, int]
    file: InputFile

    @property
    def folder(self) -> Path:
        """Where the paths that this file names start from."""
        return self.file.path.parent if self.file.path else Path()

    def problem(self, location: Sequence[str | int], message: str, remedy: str = "") -> Problem:
        """A fault at a path of keys and indexes, placed on the nearest line that the file has."""
        path = tuple(location)
        while path and path not in self.lines:
            path = path[:-1]
        return Problem(message, remedy, file=self.name, line=self.lines.get(path, 1))


def read_yaml(path: PathLike) -> YamlFile:
    return parse_yaml(read_source(path, MAX_YAML_BYTES))


def parse_yaml(source: Source) -> YamlFile:
    text, _ = decode(source)
    builder = _Builder(source.name, yaml.parse(text, FastLoader))
    try:
        data = builder.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        message = f"not valid YAML: {getattr(error, 'problem', None) or getattr(error, 'reason', error)}"
        remedy = "Check the indentation (spaces, not tabs), and put quotes around text that has : # * or [."
        raise InputError(Problem(message, remedy, source.name, line=mark.line + 1 if mark else None)) from None
    return YamlFile(source.name, data, builder.lines, source.file)


class _Builder:
    """Builds values from parser events, so that limits apply before anything large exists."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.lines: dict[Location, int] = {}
        self._name = name
        self._events = events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._values = 0
        self._aliased_values = 0

    def document(self) -> Any:
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        if next(starts, None) is None:
            return None
        data = self._value(next(self._events), ())
        if second := next(starts, None):
            raise InputError(self._problem(second, "a second YAML document starts here", "Remove the '---'."))
        return data

    def _value(self, event: Any, path: Location) -> Any:
        if len(path) > MAX_YAML_DEPTH:
            raise LimitError(self._problem(event, f"nested more than {MAX_YAML_DEPTH} deep", "Flatten it."))
        self.lines.setdefault(path, _line(event))
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        values_before = self._values
        self._values += 1
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event.value) if event.implicit[0] else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self._value(item, (*path, index)) for index, item in enumerate(self._members())]
        else:
            value = self._mapping(path)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._values - values_before)
        return value

    def _members(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, path: Location) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for event in self._members():
            if not isinstance(event, yaml.ScalarEvent):
                raise InputError(self._problem(event, "a key must be plain text", "Put quotes around it."))
            key = event.value
            if key in own:
                message = f"{quoted(key)} is already set on line {self.lines[(*path, key)]}"
                raise InputError(self._problem(event, message, "Keep one of the two."))
            self.lines[(*path, key)] = _line(event)
            value = self._value(next(self._events), (*path, key))
            bases = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(base, dict) for base in bases):
                merged = {name: item for base in reversed(bases) for name, item in base.items()}
            else:
                own[key] = value
        return merged | own

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            remedy = "Define it earlier with &, or put quotes around text that starts with *."
            raise InputError(self._problem(event, f"unknown alias {quoted(event.anchor)}", remedy))
        value, size = self._anchors[event.anchor]
        self._values += size
        self._aliased_values += size
        if self._aliased_values > MAX_ALIASED_VALUES:
            message = f"aliases expand to more than {MAX_ALIASED_VALUES:,} values"
            raise LimitError(self._problem(event, message, "Use fewer nested aliases."))
        return value

    def _problem(self, event: Any, message: str, remedy: str) -> Problem:
        return Problem(message, remedy, file=self._name, line=_line(event))


class _WrittenNumber(float):
    """It keeps its spelling, for where it turns out to be a name: 1.10 is not 1.1."""

    def __init__(self, text: str) -> None:
        self._text = text

    def __str__(self) -> str:
        return str(self._text)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(text: str) -> Any:
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return _WrittenNumber(text) if _FLOAT.fullmatch(text) else text
