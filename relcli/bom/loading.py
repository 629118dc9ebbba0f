"""The BOM files of a run as one parts table."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from relcli._errors import InputError, LimitError, Problem
from relcli._progress import report_progress
from relcli.bom.assemblies import nest_units
from relcli.bom.bom_file import BomFile, read_bom
from relcli.bom.column_overrides import ColumnOverrides
from relcli.bom.identify import identify_parts
from relcli.files.source import STANDARD_INPUT, InputFile, read_source
from relcli.parts.columns import misspelt_method
from relcli.parts.labels import Labels
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable, stack
from relcli.profile.settings import Settings


@dataclass(frozen=True)
class LoadedParts:
    """`readings` says in one line for each file how it was read, and `columns` which headers gave what."""

    table: PartsTable
    inputs: tuple[InputFile, ...]
    readings: tuple[str, ...]
    warnings: tuple[str, ...]
    columns: tuple[dict[str, tuple[str, ...]], ...] = ()


def load_parts(settings: Settings) -> LoadedParts:
    """Read and identify the parts. Each of several files is a unit. Raises InputError with the faults of them all."""
    overrides = ColumnOverrides(settings)
    boms: list[BomFile] = []
    files: list[InputFile] = []
    problems: list[Problem] = []
    for path, name in zip(settings.boms, _distinct_names(settings.boms), strict=True):
        report_progress(f"Reading {path}")
        try:
            source = read_source(path)
            named = replace(source, file=replace(source.file, name=name or source.file.name))
            boms.append(read_bom(named, settings.profile, overrides))
            files.append(source.file)
        except LimitError:
            raise
        except InputError as error:
            problems += error.problems
    if problems := [*overrides.unmatched(), *problems]:
        raise InputError(*problems)
    tables = [bom.table for bom in boms]
    table = _as_units(tables, settings.boms) if len(tables) > 1 else tables[0]
    identified = identify_parts(table, settings)
    warnings = (*(warning for bom in boms for warning in bom.warnings), *identified.warnings, *_slips(table, settings))
    readings, columns = tuple(bom.reading for bom in boms), tuple(bom.columns for bom in boms)
    return LoadedParts(table, (*files, *identified.inputs), readings, warnings, columns)


def _distinct_names(paths: Sequence[str]) -> list[str]:
    """Files that share a name are called by their folder too. The others get "", and keep their name."""
    files = [Path(path).absolute() for path in paths]
    shared = [name for name, count in Counter(file.name for file in files).items() if count > 1]
    return [f"{file.parent.name}/{file.name}" if file.name in shared else "" for file in files]


def _slips(table: PartsTable, settings: Settings) -> Iterator[str]:
    """Those of the library and the profile. The reader has reported those of the BOM."""
    from_library = [name for name, column in table.columns.items() if column.origins.max(initial=0) == Origin.LIBRARY]
    for name in (*from_library, *(name for cells in settings.profile.categories.values() for name in cells)):
        if slip := misspelt_method(name):
            yield str(Problem(*slip, column=name))


def _as_units(tables: Sequence[PartsTable], paths: Sequence[str]) -> PartsTable:
    shown = [Path("stdin" if path == STANDARD_INPUT else path).absolute() for path in paths]
    files = [file.resolve() for file in shown]
    if twice := next((path for path, file in zip(paths, files, strict=True) if files.count(file) > 1), None):
        raise InputError(Problem("this BOM is named twice", "For two copies, set the unit's quantity.", twice))
    # psu/bom.csv and cpu/bom.csv are told apart by their folders.
    namings = [
        [file.stem for file in shown],
        [file.parent.name for file in shown],
        [file.name for file in shown],
        [f"{file.stem} {number}" for number, file in enumerate(shown, 1)],
    ]
    names = next(names for names in namings if len(set(names) - {""}) == len(names))
    for table, name in zip(tables, names, strict=True):
        nest_units(table, Labels.constant(name, len(table)))
    return stack(tables)
