"""A user's class table, from a CSV file or a workbook, with every fault located."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from relcli._errors import InputError, LimitError, Problem, closest, quoted, suggestion
from relcli.files.source import PathLike
from relcli.files.tables import TextTable, read_table
from relcli.handbooks.classes.layout import UNKNOWN, Fault, Layout
from relcli.handbooks.classes.table import ClassTable, class_name, class_table, keys_of
from relcli.parts.columns import ColumnSpec, column_specs
from relcli.parts.vocabulary import types_by_category

MAX_CLASS_ROWS = 10_000
MAX_STYLES_IN_ROW = 50

Row = dict[str, str]


def read_class_table(path: PathLike, layout: Layout, source: str = "") -> ClassTable:
    return classes_in(read_table(path, header_words=[column.name for column in layout.columns]), layout, source)


def classes_in(text: TextTable, layout: Layout, source: str = "") -> ClassTable:
    """`source` says where the user's numbers are from."""
    if len(text) > MAX_CLASS_ROWS:
        message = f"the table has more than the limit of {MAX_CLASS_ROWS:,} rows"
        raise LimitError(Problem(message, "Give single parts their rates in the parts library.", text.name))
    positions, unused = _positions(text, layout)
    columns = {name: text.columns[at] for name, at in positions.items()}
    rows: dict[int, Row] = {}
    faults: list[tuple[int, Fault]] = []
    for line, number in enumerate(text.rows.tolist()):
        cells = {spec.name: columns[spec.name][line] if spec.name in columns else "" for spec in layout.columns}
        if any(cells[spec.name] for spec in layout.values):
            row, found = _row(cells, layout, text.decimal_mark)
            faults += [(number, fault) for fault in found]
            rows |= {} if found else {number: row}
    faults += _overlaps(rows)
    if faults:
        faults.sort(key=lambda located: located[0])
        raise InputError(*(Problem(what, remedy, text.name, at, column=name) for at, (name, what, remedy) in faults))
    about = {"title": layout.title, "source": source or text.file.name, "status": "yours; not confirmed by relcli"}
    table = class_table(text.file.name, about, rows.values(), layout)
    empty = [f"{text.name}: no row is filled in yet."] if not rows else []
    return replace(table, inputs=(text.file,), warnings=(*text.warnings, *unused, *empty))


def _positions(text: TextTable, layout: Layout) -> tuple[dict[str, int], list[str]]:
    """Where each column is, and a warning for each of the user's own. A near miss of a known name is an error."""
    names = [column.name for column in layout.columns]
    positions = {name: at for name in names if (at := text.find(name)) is not None}
    problems, warnings = [], []
    for header in (header for at, header in enumerate(text.headers) if at not in positions.values()):
        meant = closest(header, names, cutoff=0.75)
        if meant and text.find(header) == positions.get(meant):
            problems.append(Problem("the column is there twice", "Keep one.", text.name, column=header))
        elif meant and meant not in positions:
            problems.append(Problem("there is no such column", f"Did you mean '{meant}'?", text.name, column=header))
        else:
            warnings.append(f"{text.name}: the column {quoted(header)} is not one of a {layout.name} table: not used.")
    for name in ("category", *layout.required):
        if name not in positions:
            remedy = f"Add it; `relcli data template {layout.name}` writes every column."
            problems.append(Problem(f"the column '{name}' is missing", remedy, text.name))
    if problems:
        raise InputError(*problems)
    return positions, warnings


def _row(cells: Row, layout: Layout, decimal_mark: str | None) -> tuple[Row, list[Fault]]:
    """The cells in their canonical spelling."""
    row, faults = dict(cells), list[Fault]()
    for spec in layout.columns:
        try:
            row[spec.name] = _canonical(spec, row, decimal_mark) if cells[spec.name] else ""
        except ValueError as error:
            faults.append((spec.name, str(error), ""))
    faults += [(name, "the cell is blank", "Fill it in.") for name in ("category", *layout.required) if not cells[name]]
    return row, [*faults, *layout.check(row)]


def _canonical(spec: ColumnSpec, row: Row, decimal_mark: str | None) -> str:
    """`row` holds the canonical cells of the columns to the left."""
    text, vocabulary = row[spec.name], column_specs()
    match spec.name:
        case "category":
            return str(vocabulary["category"].parse(text))
        case "type":
            return _words(text, vocabulary["type"], types_by_category().get(row["category"]))
        case "technology":
            return _words(text, vocabulary["technology"], vocabulary["technology"].choices)
        case "style":
            if len(styles := dict.fromkeys(text.replace(",", " ").lower().split())) > MAX_STYLES_IN_ROW:
                raise ValueError(f"more than {MAX_STYLES_IN_ROW} styles are listed. Use several rows.")
            return " ".join(styles)
        case "up_to":
            if row["size"] not in vocabulary:
                raise ValueError("it has no measure. Name one under 'size', such as gates.")
            spec = vocabulary[row["size"]]
    value = spec.parse(text, decimal_mark)
    return value if isinstance(value, str) else f"{value:.15g}"


def _words(text: str, spec: ColumnSpec, allowed: Sequence[str] | None) -> str:
    """`allowed` is None where the category is itself at fault."""
    listed = [text] if spec.choice(text) else text.replace(",", " ").split()
    words = dict.fromkeys(UNKNOWN if word.lower() == UNKNOWN else spec.choice(word) or word for word in listed)
    for word in words:
        if allowed is not None and word not in (*allowed, UNKNOWN):
            raise ValueError(f"this class has no {spec.name} {quoted(word)}. {suggestion(word, [*allowed, UNKNOWN])}")
    return " ".join(words)


def _overlaps(rows: dict[int, Row]) -> Iterator[tuple[int, Fault]]:
    """Rows that claim the same parts, unless they are different bands of one class."""
    claims: dict[tuple[str, ...], int] = {}
    bands: dict[tuple[str, str], int] = {}
    for number, row in rows.items():
        earlier = {claims.setdefault(key, number) for key in keys_of(row)} - {number}
        same_band = bands.setdefault((class_name(row), row["up_to"]), number)
        if rivals := [other for other in earlier if class_name(rows[other]) != class_name(row)]:
            yield number, ("type", f"row {min(rivals)} already covers some of these parts", "Leave them to one row.")
        elif same_band != number:
            yield number, ("up_to", f"row {same_band} is for the same parts", "Keep one, or give each its up_to.")
        elif earlier and rows[first := min(earlier)]["size"] != row["size"]:
            yield number, ("size", f"row {first} divides this class by another size", "Use the same in both.")
