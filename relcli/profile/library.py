"""The parts library: what the user knows of a part number or a pattern, in YAML, CSV or a workbook."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import InputFile
from relcli.files.validation import one_or_more
from relcli.files.yaml_file import Location, YamlFile, read_yaml
from relcli.profile.library_entries import (
    EXAMPLE,
    KEYS,
    MATCH_PREFIX,
    STAND_FOR_KEY,
    Entries,
    Entry,
    Fault,
    column_named,
    known_names,
    remedy_for_slip,
)

_SECTIONS = ("parts", "patterns", "library", "components", "entries")
_ABOUT = ("title", "version", "schema")


@dataclass(frozen=True)
class Library:
    entries: tuple[Entry, ...]
    file: InputFile
    warnings: tuple[str, ...] = ()


def read_library(path: Path) -> Library:
    """Raises InputError with every fault of the file."""
    return _read_yaml(read_yaml(path)) if path.suffix.lower() in (".yaml", ".yml", ".json") else _read_rows(path)


def _read_yaml(document: YamlFile) -> Library:
    found, problems = Entries(document.name), []
    for at, key, body in _written_entries(document):
        if isinstance(body or {}, dict):
            faults = _add(found, key, dict(body or {}), f"line {document.problem(at, '').line}")
            problems += [document.problem((*at, name), message) for name, message in faults]
        else:
            problems.append(document.problem(at, "columns are expected here", EXAMPLE))
    if problems:
        raise InputError(*problems)
    return Library(tuple(found.entries), document.file, (_empty(document.name),) if document.data is None else ())


def _written_entries(document: YamlFile) -> Iterator[tuple[Location, str, Any]]:
    """Each entry's place, its key if that stands before its columns, and its columns."""
    for root, data in _sections(document):
        if isinstance(data, dict) and not _is_one_entry(data):
            yield from (((*root, key), key, body) for key, body in data.items())
        elif isinstance(data, dict):
            yield root, "", data
        elif isinstance(data, list):
            for number, body in enumerate(data):
                key = next(iter(body), "") if isinstance(body, dict) else ""
                if key and len(body) == 1 and key != "match" and not column_named(key):
                    yield (*root, number, key), key, body[key]
                else:
                    yield (*root, number), "", body
        elif data is not None:
            raise InputError(document.problem(root, "this is not a parts library", EXAMPLE))


def _sections(document: YamlFile) -> list[tuple[Location, Any]]:
    data = document.data
    if not isinstance(data, dict) or not (names := [name for name in data if name in _SECTIONS]):
        return [((), data)]
    if others := [name for name in data if name not in (*_SECTIONS, *_ABOUT)]:
        raise InputError(document.problem(others[:1], f"{quoted(others[0])} is not under '{names[0]}:'", "Indent it."))
    return [((name,), data[name]) for name in names]


def _is_one_entry(data: dict[str, Any]) -> bool:
    return any(column_named(name) in KEYS and not isinstance(value, dict) for name, value in data.items())


def _add(found: Entries, name: str, given: dict[str, Any], place: str) -> Iterator[Fault]:
    """`name` is what stands before the entry's columns, if anything does."""
    try:
        keys, match = _take_conditions(given, is_named=bool(name))
    except ValueError as error:
        yield "", str(error)
        return
    for key in keys:
        # Beside other conditions, a key is one more: the part number.
        yield from found.add(key, match and {**match, "mpn": key}, given, place)
    if not keys:
        yield from found.add(name or " ".join(match.values()), match, given, place)


def _take_conditions(given: dict[str, Any], is_named: bool) -> tuple[list[str], dict[str, str]]:
    """Take the keys and the other conditions out of `given`. What is left is what the entry sets."""
    written = given.pop("match", None) or {}
    keys, match = ([], dict(written)) if isinstance(written, dict) else (one_or_more(written), {})
    columns = {header: column_named(header) for header in given}
    for header, column in columns.items():
        if column.startswith(MATCH_PREFIX):
            match[column.removeprefix(MATCH_PREFIX)] = given.pop(header)
        elif column in KEYS and not (is_named and column == "mpn") and (value := given.pop(header)):
            if keys:
                raise ValueError(f"'{header}' gives a second part number. Keep one of the two.")
            keys = one_or_more(value)
    if not (is_named or keys or match):
        others = [header for header, column in columns.items() if column in STAND_FOR_KEY]
        keys = [given[header] for header, column in columns.items() if column == "name"]
        if not keys and len(others) == 1:
            match = {columns[others[0]]: given.pop(others[0])}
    if any(isinstance(text, dict | list) for text in (*match.values(), *keys)):
        raise ValueError("a single value is expected. Use an entry for each.")
    return [_text(key) for key in keys], {column: _text(text) for column, text in match.items()}


def _text(value: Any) -> str:
    return "" if value is None else str(value)


def _read_rows(path: Path) -> Library:
    from relcli.files.tables import read_table

    table = read_table(path, header_words=list(known_names()))
    names = list(map(column_named, table.headers))
    if problems := list(_header_problems(table.name, table.headers, names)):
        raise InputError(*problems)
    warnings = [*table.warnings, *([] if len(table) else [_empty(table.name)])]
    ignored = "a library has no such column, so it is ignored"
    warnings += [
        str(Problem(ignored, file=table.name, column=header or "with no header"))
        for header, name in zip(table.headers, names, strict=True)
        if not name
    ]
    found = Entries(table.name, table.decimal_mark)
    for row, *cells in zip(table.rows.tolist(), *table.columns, strict=True):
        given = {header: cell for header, name, cell in zip(table.headers, names, cells, strict=True) if cell and name}
        faults = _add(found, "", given, f"row {row}")
        problems += [Problem(message, file=table.name, row=row, column=header) for header, message in faults]
    if problems:
        raise InputError(*problems)
    return Library(tuple(found.entries), table.file, tuple(warnings))


def _header_problems(file: str, headers: Sequence[str], names: list[str]) -> Iterator[Problem]:
    for place, (header, name) in enumerate(zip(headers, names, strict=True)):
        if not name and (remedy := remedy_for_slip(header)):
            yield Problem("a library has no such column", remedy, file, column=header)
        elif name not in ("", "note") and name in names[:place]:
            yield Problem("this column is there twice", "Keep one of the two.", file, column=header)
    if not any(name in (*KEYS, *STAND_FOR_KEY, "name") or name.startswith(MATCH_PREFIX) for name in names):
        yield Problem("no column holds the part numbers", "Head it 'mpn'.", file)


def _empty(file: str) -> str:
    return str(Problem("this library is empty", "Check that the file is whole.", file))
