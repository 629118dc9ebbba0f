"""Browsing the shipped tables, and checking those of users."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from relcli._errors import InputError, Problem, closest, quoted, suggestion
from relcli.files.shipped import DATA_FOLDER, DataTable, data_names, data_table, data_yaml
from relcli.files.source import InputFile, PathLike
from relcli.files.tables import read_table
from relcli.files.validation import validated
from relcli.files.yaml_file import read_yaml
from relcli.handbooks.classes.layout import Layout
from relcli.handbooks.classes.reading import classes_in, read_class_table
from relcli.handbooks.classes.table import ClassTable
from relcli.handbooks.pack import description
from relcli.handbooks.pack.loading import PackFolder, is_pack, open_pack
from relcli.handbooks.plus217 import component
from relcli.handbooks.registry import listed_packs
from relcli.handbooks.sr332 import devices
from relcli.profile.model import Profile
from relcli.profile.settings import PROFILE_NAME, Settings

LAYOUTS = {layout.name: layout for layout in (devices.LAYOUT, component.LAYOUT, description.LAYOUT)}

_ABOUT = ("title", "source", "status")


@dataclass(frozen=True, eq=False)
class TableList:
    """`tables` has a row for each: its name, whether it is `shipped`, its rows, title, source and status."""

    tables: pd.DataFrame
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class TableContent:
    """The cells of `rows` are text, as they are written."""

    name: str
    about: dict[str, str]
    rows: pd.DataFrame
    inputs: tuple[InputFile, ...] = ()
    warnings: tuple[str, ...] = ()


def list_tables(containing: str = "", profile: PathLike | None = None) -> TableList:
    """The profile's own tables, then the shipped ones; those whose name or title holds `containing`."""
    own = _list_of(_profile_tables(profile or PROFILE_NAME) if profile or Path(PROFILE_NAME).is_file() else [])
    entries: list[dict[Any, Any]] = own.tables.to_dict("records")
    entries += [_entry(_shipped(name), True) for name in _shipped_names()]
    wanted = [entry for entry in entries if containing.casefold() in f"{entry['name']} {entry['title']}".casefold()]
    if not wanted:
        raise InputError(Problem(f"no table's name or title holds {quoted(containing)}", "Try a shorter word."))
    return TableList(pd.DataFrame(wanted), own.inputs, own.warnings)


def show_table(name: PathLike) -> TableContent:
    """A shipped table by its name, or by the last part of that; or a user's table or pack, as relcli reads it."""
    names, wanted = _shipped_names(), str(name)
    matches = [known for known in names if known == wanted] or [n for n in names if n.endswith(f"/{wanted}")]
    if len(matches) == 1:
        table = _shipped(matches[0])
        return TableContent(table.name, table.about, pd.DataFrame(table.rows, columns=table.columns))
    if not matches and (is_pack(Path(name)) or Path(name).suffix):
        own, files = _users_table(Path(name))
        rows = pd.DataFrame(own.table.rows, columns=own.table.columns).drop(columns="class").replace("inf", "")
        return TableContent(wanted, own.table.about, rows.loc[:, (rows != "").any()], files, own.warnings)
    near = matches or [known for known in names if wanted in known] or list(filter(None, [closest(wanted, names)]))
    remedy = f"Did you mean {' or '.join(map(quoted, near[:4]))}?" if near else "`relcli data list` names them."
    raise InputError(Problem(f"no single table is named {quoted(wanted)}", remedy))


def check_tables(*paths: PathLike) -> TableList:
    """Read tables, packs, or all that a profile names. Raises InputError with every fault of all of them.

    With no path, those of relcli.yaml are checked, or else the shipped tables.
    """
    if not paths and not Path(PROFILE_NAME).is_file():
        return list_tables()
    readers: list[_Reader] = []
    for path in map(Path, paths or [PROFILE_NAME]):
        is_profile = path.suffix.lower() in (".yaml", ".yml") and not is_pack(path)
        readers += _profile_tables(path) if is_profile else [partial(_users_table, path)]
    return _list_of(readers)


def layout_named(kind: str) -> Layout:
    if (layout := LAYOUTS.get(kind.lower())) is None:
        raise InputError(Problem(f"there is no template {quoted(kind)}", suggestion(kind, LAYOUTS)))
    return layout


_Read = tuple[ClassTable, tuple[InputFile, ...]]
_Reader = Callable[[], _Read]


def _list_of(readers: list[_Reader]) -> TableList:
    found: list[_Read] = []
    problems: list[Problem] = []
    for reader in readers:
        try:
            found.append(reader())
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    entries = pd.DataFrame([_entry(own.table, False) for own, _ in found], columns=["name", "shipped", "rows", *_ABOUT])
    warnings = tuple(warning for own, _ in found for warning in own.warnings)
    return TableList(entries, tuple(file for _, files in found for file in files), warnings)


def _profile_tables(path: PathLike) -> list[_Reader]:
    document = read_yaml(path)
    settings = Settings((), validated(document, Profile), frozenset(), document)
    named = {"sr332": settings.profile.sr332.table, "217plus": settings.profile.plus217.table}
    tables = (partial(_users_table, settings.path(name), LAYOUTS[kind]) for kind, name in named.items() if name)
    return [*tables, *(partial(_pack_table, pack) for pack in listed_packs(settings).values())]


def _users_table(path: Path, layout: Layout | None = None) -> _Read:
    """With no layout, the headers tell which it is."""
    if layout:
        table = read_class_table(path, layout)
    elif is_pack(path) or path.is_dir():
        return _pack_table(open_pack(path))
    else:
        text = read_table(path, header_words=(column.name for each in LAYOUTS.values() for column in each.columns))
        scores = {each: sum(text.find(spec.name) is not None for spec in each.values) for each in LAYOUTS.values()}
        if not any(scores.values()):
            remedy = "`relcli data template` writes each kind."
            raise InputError(Problem("it has the columns of no SR-332, 217Plus or pack table", remedy, text.name))
        table = classes_in(text, max(scores, key=scores.__getitem__))
    return table, table.inputs


def _pack_table(pack: PackFolder) -> _Read:
    table = pack.rates()
    return table, (pack.document.file, *table.inputs)


def _entry(table: DataTable, shipped: bool) -> dict[str, object]:
    about = {key: table.about.get(key, "") for key in _ABOUT}
    return {"name": table.name, "shipped": shipped, "rows": len(table.rows), **about}


def _shipped_names() -> list[str]:
    return sorted({*data_names(), *data_names(suffix=".yaml")})


def _shipped(name: str) -> DataTable:
    """A YAML file is shown line by line."""
    if not (file := DATA_FOLDER / f"{name}.yaml").is_file():
        return data_table(name)
    lines = file.read_text(encoding="utf-8").splitlines()
    return DataTable(name, dict(_about_yaml(name, lines)), ("line",), tuple({"line": line} for line in lines))


def _about_yaml(name: str, lines: list[str]) -> Iterator[tuple[str, str]]:
    """It is said in comments, or in keys."""
    for key in _ABOUT:
        comment = next((line.partition(": ")[2] for line in lines if line.startswith(f"# {key}: ")), "")
        yield key, comment or (str(data.get(key, "")) if isinstance(data := data_yaml(name), dict) else "")
