"""The parts library: what the user knows of a part number or a pattern, in YAML, CSV or a workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from relcli._errors import InputError, Problem, closest, quoted, suggestion
from relcli.files.source import InputFile
from relcli.files.yaml_file import Location, YamlFile, read_yaml
from relcli.parts.columns import column_spec, column_specs
from relcli.parts.vocabulary import types_by_category
from relcli.profile.fields import cell_value

MAX_KEY_LENGTH = 200

# The condition of an entry that has only a key. It is tried on each of these columns in turn.
ANY_NAME = "name"
NAME_COLUMNS = ("mpn", "supplier_pn", "value", "symbol", "description")
MATCH_COLUMNS = (*NAME_COLUMNS, "package", "manufacturer", "ref")

_KEY_HEADERS = ("mpn", "part", "part_number", "pattern", "key", "manufacturer_part_number")
_REMARKS = ("note", "notes", "comment", "remark", "remarks", "source")
_NEAR_MISS = 0.8


@dataclass(frozen=True, eq=False)
class Entry:
    """`cells` hold for every line that meets all the `conditions`, each a column and its text or pattern."""

    key: str
    conditions: Mapping[str, str]
    cells: Mapping[str, float | str]
    evidence: str


@dataclass(frozen=True)
class Library:
    entries: tuple[Entry, ...]
    file: InputFile
    warnings: tuple[str, ...] = ()


def read_library(path: Path) -> Library:
    """Raises InputError with every fault of the file."""
    return _read_mapping(read_yaml(path)) if path.suffix.lower() in (".yaml", ".yml", ".json") else _read_rows(path)


def folded_name(text: str) -> str:
    """The form in which a key meets a cell."""
    return " ".join(text[:MAX_KEY_LENGTH].upper().split())


def check_kind(category: str, kind: str) -> None:
    """Raises ValueError unless `kind` is blank or a type of the category."""
    known = types_by_category().get(category, ())
    if category and kind and kind not in known:
        raise ValueError(f"'{kind}' is not a type of {category}. {suggestion(kind, known) or 'Leave it blank.'}")


class _Entries:
    """Gathers entries, and the faults of each by the column that has them."""

    def __init__(self, file: InputFile) -> None:
        self.entries: list[Entry] = []
        self._file = file
        self._seen: dict[frozenset[tuple[str, str]], str] = {}

    def add(
        self, key: str, match: Mapping[str, Any], given: Mapping[str, Any], place: str, decimal_mark: str | None = None
    ) -> Iterator[tuple[str, str]]:
        cells: dict[str, float | str] = {}
        for name, value in given.items():
            try:
                cells |= _cell(name, value, decimal_mark)
            except ValueError as error:
                yield name, str(error)
        try:
            check_kind(str(cells.get("category", "")), str(cells.get("type", "")))
        except ValueError as error:
            yield "type", str(error)
        for name in (name for name in match if name not in MATCH_COLUMNS):
            yield "match", f"{quoted(name)} is not a column that can be matched. {suggestion(name, MATCH_COLUMNS)}"
        conditions = {name: folded_name(str(text or "")) for name, text in (match or {ANY_NAME: key}).items()}
        if not any(conditions.values()):
            yield "", "this entry has no part number. Give one, or a pattern such as GRM*."
        elif (earlier := self._seen.setdefault(frozenset(conditions.items()), place)) != place:
            yield "", f"{quoted(key)} is already listed on {earlier}. Keep one of the two."
        elif cells:
            source = f" ({given['source']})" if given.get("source") else ""
            self.entries.append(Entry(key, conditions, cells, f"{self._file.name}: {quoted(key)}{source}"))


def _cell(name: str, value: Any, decimal_mark: str | None) -> dict[str, float | str]:
    """A blank sets nothing, so that a stub can be filled in bit by bit."""
    spec = column_spec(name)
    if name in _REMARKS or (spec and value in (None, "")):
        return {}
    if spec and spec.is_numeric and isinstance(value, str) and decimal_mark:
        value = spec.parse_number(value, decimal_mark)
    return {name: cell_value(name, value)}


def _read_mapping(document: YamlFile) -> Library:
    data: Any = document.data
    root: Location = ()
    if isinstance(data, dict) and "parts" in data:
        if others := [key for key in data if key != "parts"]:
            raise InputError(document.problem(others[:1], f"{quoted(others[0])} is not under 'parts:'", "Indent it."))
        data, root = data["parts"], ("parts",)
    if data is not None and not isinstance(data, dict | list):
        raise InputError(document.problem(root, "this is not a parts library", "Write 'PART-NUMBER: {fit: 12}'."))
    found, problems = _Entries(document.file), []
    for step, body in data.items() if isinstance(data, dict) else enumerate(data or ()):
        at = (*root, step)
        if not isinstance(body or {}, dict) or not isinstance((body or {}).get("match") or {}, dict):
            problems.append(document.problem(at, "columns are expected here", "Write them as {category: ic, fit: 12}."))
            continue
        given = dict(body or {})
        match = given.pop("match", None) or {}
        if any(isinstance(text, dict | list) for text in match.values()):
            problems.append(document.problem((*at, "match"), "a single value is expected", "Use an entry for each."))
            continue
        match = {name: "" if text is None else str(text) for name, text in match.items()}
        key = step if isinstance(step, str) else _listed_key(given, match)
        faults = found.add(key, match, given, f"line {document.problem(at, '').line}")
        problems += [document.problem((*at, name), message) for name, message in faults]
    if problems:
        raise InputError(*problems)
    return Library(tuple(found.entries), document.file, (_empty(document.name),) if document.data is None else ())


def _listed_key(given: dict[str, Any], match: dict[str, str]) -> str:
    """Take the key out of an entry's columns. Beside other conditions it is one more: the part number."""
    name = next((name for name in _KEY_HEADERS if name in given), "")
    key = str(given.pop(name, None) or "")
    if key and match:
        match["mpn"] = key
    return key or " ".join(match.values())


def _read_rows(path: Path) -> Library:
    from relcli.files.headings import header_key
    from relcli.files.tables import read_table

    known = [*_KEY_HEADERS, *_REMARKS, *column_specs(), *(f"match_{name}" for name in MATCH_COLUMNS)]
    table = read_table(path, header_words=known)
    by_key = {header_key(name): name for name in known}
    names = [by_key.get(header_key(header), header.lower()) for header in table.headers]
    strange = [name for name in names if name not in known and not column_spec(name)]
    if problems := list(_header_problems(table.name, names, strange, known)):
        raise InputError(*problems)
    warnings = [*table.warnings, *([] if len(table) else [_empty(table.name)])]
    warnings += [
        str(Problem("a library has no such column, so it is ignored", file=table.name, column=name or "with no header"))
        for name in strange
    ]
    found = _Entries(table.file)
    for row, *cells in zip(table.rows.tolist(), *table.columns, strict=True):
        given = {name: cell for name, cell in zip(names, cells, strict=True) if cell and name not in strange}
        match = {name.removeprefix("match_"): given.pop(name) for name in list(given) if name.startswith("match_")}
        faults = found.add(_listed_key(given, match), match, given, f"row {row}", table.decimal_mark)
        problems += [Problem(message, file=table.name, row=row, column=name) for name, message in faults]
    if problems:
        raise InputError(*problems)
    return Library(tuple(found.entries), table.file, tuple(warnings))


def _empty(file: str) -> str:
    return str(Problem("this library is empty", "Check that the file is whole.", file))


def _header_problems(file: str, names: list[str], strange: list[str], known: list[str]) -> Iterator[Problem]:
    for place, name in enumerate(names):
        if name in strange and (meant := closest(name, known, _NEAR_MISS)):
            yield Problem("a library has no such column", f"Did you mean '{meant}'?", file, column=name)
        elif name in names[:place] and name not in strange:
            yield Problem("this column is there twice", "Keep one of the two.", file, column=name)
    if len(keys := [name for name in _KEY_HEADERS if name in names]) > 1:
        yield Problem(f"'{keys[0]}' and '{keys[1]}' both hold the part number", "Keep one of the two.", file)
    if not any(name in _KEY_HEADERS or name.startswith("match_") for name in names):
        yield Problem("no column holds the part numbers", "Head it 'mpn'.", file)
