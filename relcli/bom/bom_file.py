"""One BOM file as a parts table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from relcli._errors import InputError, Problem, quoted
from relcli.bom import counting, layout
from relcli.bom.assemblies import apply_structure, copies_to_count
from relcli.bom.cell_inputs import fill_inputs
from relcli.bom.column_mapping import map_columns
from relcli.bom.column_overrides import ColumnOverrides
from relcli.bom.header_words import is_bom_header, is_telling_header, is_unused
from relcli.bom.levels import Structure, find_structure
from relcli.bom.not_fitted import find_not_fitted, take_marks_off_designators
from relcli.bom.part_rows import find_part_rows, report_skipped
from relcli.bom.sheet import Findings, Sheet
from relcli.files.decimal_mark import find_decimal_mark
from relcli.files.grid import Grid
from relcli.files.source import Source
from relcli.files.tables import Located, locate_table, repeats_of, ruled_lines
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import Note
from relcli.parts.table import REF_SEPARATOR, PartsTable, stack
from relcli.profile.reading import ReadingKeys

_SAYS_WHICH_PART = ("ref", "value", "description", "mpn", "supplier_pn", "symbol", "category", "type")
_NAME_THE_COLUMNS = "A BOM needs a header row with names such as ref, quantity and value; or map yours with 'columns:'."


@dataclass(frozen=True)
class BomFile:
    table: PartsTable
    reading: str
    columns: dict[str, tuple[str, ...]]
    warnings: tuple[str, ...]


def read_bom(source: Source, keys: ReadingKeys, overrides: ColumnOverrides) -> BomFile:
    """Raises InputError with every bad cell of the file."""
    found = _locate(source, keys, overrides)
    findings = Findings(list(found.choices), list(found.warnings))
    tables: list[PartsTable] = []
    for grid in layout.split_tables(found.grid, found.header):
        sheet = _mapped_sheet(source, grid, found, findings, overrides)
        if len(sheet) and _is_parts_list(sheet):
            if not tables and grid.rows[0] != found.grid.rows[found.header]:
                findings.choices.append(f"parts below row {grid.rows[0]}")
            for role, positions in sheet.roles.items():
                findings.columns.setdefault(role, tuple(sheet.headers[at] for at in positions))
            tables.append(_parts_of(sheet, tables))
        else:
            findings.skipped += len(sheet)
    if findings.skipped and not tables:
        raise _not_a_bom(source, found)
    if findings.problems:
        raise InputError(*sorted(findings.problems, key=lambda problem: problem.row or 0))
    if not any(map(len, tables)):
        row = found.grid.rows[found.header]
        message = f"there are no parts below the header on row {row}" if row else "the file lists no parts"
        raise InputError(Problem(message, "Check that this is the BOM, and that it is whole.", source.name))
    if findings.skipped:
        findings.choices.append(f"{findings.skipped:,} row{'s' * (findings.skipped > 1)} skipped")
    reading = f"{source.file.name}: {', '.join(dict.fromkeys(findings.choices))}"
    return BomFile(stack(tables), reading, findings.columns, tuple(dict.fromkeys(findings.warnings)))


def _locate(source: Source, keys: ReadingKeys, overrides: ColumnOverrides) -> Located:
    found = locate_table(
        source,
        lambda cell: is_bom_header(cell) or overrides.names(cell),
        keys.sheet,
        keys.encoding,
        is_telling=lambda cell: is_telling_header(cell) or overrides.names(cell),
    )
    is_stray_word = found.score == 1 and found.header > 0 and sum(map(bool, found.grid.row(found.header))) > 3
    if not found.score or is_stray_word:
        raise _not_a_bom(source, found)
    return found


def _mapped_sheet(source: Source, grid: Grid, found: Located, findings: Findings, overrides: ColumnOverrides) -> Sheet:
    headers, body = layout.with_second_header_row(grid)
    body = replace(body, open_ended=body.open_ended and grid.rows[-1] == found.grid.rows[-1])
    width = 0 if grid.widths is None else int(grid.widths[0])
    sheet = Sheet(source.name, source.file.name, headers, width, body, findings)
    if not len(sheet):
        return sheet
    sheet.skip(repeats_of(headers, body) | ruled_lines(body))
    if grid.widths is not None:
        layout.rejoin_designators(sheet)
        layout.realign_headers(sheet)
    if not found.is_workbook:
        sheet.decimal_mark = find_decimal_mark(sheet.grid.columns)
    map_columns(sheet, *overrides.resolve(sheet.headers))
    if sheet.decimal_mark == ",":
        findings.choices.append("decimal comma")
    return sheet


def _is_parts_list(sheet: Sheet) -> bool:
    """A table of names and values, or of dates and descriptions, is not one."""
    if sheet.canonical or sheet.strict:
        return bool(sheet.columns(*_SAYS_WHICH_PART) or sheet.strict - {*sheet.columns("quantity", "unit")})
    if sheet.columns("ref", "mpn", "supplier_pn", "package", "category"):
        return bool(sheet.columns(*_SAYS_WHICH_PART))
    is_priced = any(map(is_unused, sheet.headers))
    return bool(sheet.columns("description", "value", "symbol")) and (
        "quantity" in sheet.roles or is_priced or len(list(filter(None, sheet.headers))) == 1
    )


def _parts_of(sheet: Sheet, earlier: list[PartsTable]) -> PartsTable:
    repeated_headers = ~sheet.keep
    stated, faults = counting.read_quantities(sheet)
    in_absent_section, doubtful = find_part_rows(sheet, stated)
    layout.check_row_widths(sheet)
    marked = take_marks_off_designators(sheet)
    refs, counts = counting.read_designators(sheet, stated)
    _skip_second_listing(sheet, refs, repeated_headers, earlier)
    stated = _unmerged(sheet, stated, counts)
    structure = _structure(sheet, refs, np.where(np.isnan(stated), np.maximum(counts, 1), stated), repeated_headers)
    is_assembly = structure.is_assembly if structure else sheet.mask(())
    report_skipped(sheet, doubtful & ~is_assembly)
    counting.report_bad_quantities(sheet, faults, counts, is_assembly)
    stated = np.where(is_assembly & np.isnan(stated) & (counts == 0), 1.0, stated)
    quantity = counting.settle_quantities(sheet, stated, faults, counts)
    absent = find_not_fitted(sheet, refs, marked, in_absent_section)
    refs, fitted = counting.without_unfitted(sheet, refs, quantity, absent)
    differs = (counts > 0) & (fitted > 0) & (quantity != counts)
    if absent.some:  # The quantity may be that of the fitted designators alone.
        differs &= fitted != counting.count_designators(refs)
    counting.report_mismatches(sheet, quantity, counts, differs & sheet.keep)
    table = PartsTable(Labels.constant(sheet.name, len(sheet)), sheet.grid.rows, refs, fitted)
    fill_inputs(sheet, table)
    if structure:
        apply_structure(sheet, table, structure, copies_to_count(sheet, structure, stated, counts))
    counting.report_duplicates(sheet, refs, table.labels("unit"), sheet.keep & (table.quantity > 0))
    if "ref" not in sheet.roles and "quantity" in sheet.roles and sheet.columns("supplier_pn"):
        sheet.warn("with no designators, this may be an order and not one board", "Check the quantities.")
    return _kept(table, sheet)


def _structure(sheet: Sheet, refs: Labels, quantity: Numbers, repeated_headers: Mask) -> Structure | None:
    """An assembly's row often has no quantity, and so was skipped as a heading. It is taken back."""
    if "level" not in sheet.roles or not sheet.keep.any():
        return None
    structure = find_structure(sheet, refs, quantity, sheet.keep | (sheet.text("level").given & ~repeated_headers))
    sheet.findings.skipped -= int((structure.is_assembly & ~sheet.keep).sum())
    sheet.keep = sheet.keep | structure.is_assembly
    return structure if structure.is_assembly.any() else None


def _unmerged(sheet: Sheet, stated: Numbers, counts: Numbers) -> Numbers:
    """A quantity that is merged over rows, each with its own designators, is the sum of them all."""
    if (at := sheet.column("quantity")) is None or at not in sheet.grid.merged:
        return stated
    below = sheet.grid.merged[at] & sheet.keep
    blocks = np.cumsum(~sheet.grid.merged[at])
    is_sum = np.bincount(blocks, counts)[blocks] == stated
    return np.where(np.isin(blocks, blocks[below]) & is_sum, counts, stated)


def _skip_second_listing(sheet: Sheet, refs: Labels, headers: Mask, earlier: list[PartsTable]) -> None:
    """Some exporters list the parts twice, one by one and then grouped, each time under a header."""
    if (not headers.any() and not earlier) or sheet.columns("unit", "level"):
        return
    seen = {name for table in earlier for text in table.refs.tolist() for name in text.split(REF_SEPARATOR)}
    lists, again = refs.to_array(), np.zeros(len(sheet), bool)
    for lines in np.split(np.arange(len(sheet)), np.flatnonzero(headers)):
        names = set(REF_SEPARATOR.join(lists[lines].tolist()).split(REF_SEPARATOR)) - {""}
        again[lines] = bool(names) and names <= seen and len(names) >= 0.9 * len(seen - {""})
        seen |= names
    message = "skipped as a second listing of the same designators"
    sheet.warn(message, "If it is another board, put it in a file of its own.", where=again & sheet.keep)
    sheet.skip(again)


def _kept(table: PartsTable, sheet: Sheet) -> PartsTable:
    kept = table if sheet.keep.all() else table.take(np.flatnonzero(sheet.keep))
    positions = np.cumsum(sheet.keep) - 1
    notes = (note.only(sheet.keep) for note in sheet.notes)
    kept.notes = [Note(note.kind, positions[note.lines], note.texts) for note in notes if len(note.lines)]
    return kept


def _not_a_bom(source: Source, found: Located) -> InputError:
    cells = quoted(", ".join(filter(None, found.grid.row(found.header))))
    message = f"this does not look like a BOM: row {found.grid.rows[found.header]} reads {cells}"
    return InputError(Problem(message, _NAME_THE_COLUMNS, source.name))
