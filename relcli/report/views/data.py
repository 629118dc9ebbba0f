"""Lists of tables, and one table's content."""

from __future__ import annotations

from collections.abc import Iterator

from relcli.handbooks.catalogue import TableContent, TableList
from relcli.report.document import Block, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted
from relcli.report.views.lines import records

# A table that is wider than this is shown a row at a time.
_WIDEST_TABLE = 80
_WRAPPED_WIDTH = 16


def table_list_document(listed: TableList, checked: bool = False) -> Document:
    tables = listed.tables
    columns = [Column("name", "Table", wrap=True), Column("rows", "Rows", "count"), Column("title", "Content")]
    screen: list[Block] = [Table("", tables, columns, "`relcli data show TABLE` gives its rows and its source.")]
    if checked:
        count = counted(len(tables), "table")
        if tables.empty:
            screen = [Notice("The profile names no table or pack.")]
        elif tables["shipped"].all():
            screen = [Notice(f"No file of yours was named or found. The {count} of relcli itself can be read.")]
        else:
            screen.append(Notice(f"No faults in {count}.", "good"))
    sourced = [*columns, Column("source", "Source", wrap=True), Column("status", "Status", wrap=True)]
    return Document(
        title="Tables",
        screen=lambda: screen,
        report=lambda: [Table("", tables, sourced)],
        data=lambda: {"tables": tables, "warnings": listed.warnings},
        rows=lambda: tables,
        inputs=listed.inputs,
        warnings=listed.warnings,
    )


def table_document(content: TableContent) -> Document:
    about = Facts("", [Fact(key.capitalize(), text) for key, text in content.about.items()])
    table = Table("", content.rows, [Column(name, name, wrap=True) for name in content.rows.columns])
    return Document(
        title=content.name,
        screen=lambda: [about, *([table] if _fits(content) else _row_by_row(content))],
        report=lambda: [about, table],
        data=lambda: {"name": content.name, **content.about, "rows": content.rows},
        rows=lambda: content.rows,
        inputs=content.inputs,
        warnings=content.warnings,
    )


def _fits(content: TableContent) -> bool:
    """Whether the columns fit a screen with no word or number broken."""
    words = ([name, *(word for cell in cells for word in cell.split())] for name, cells in content.rows.items())
    widths = [min(max(len(str(word)) for word in column), 2 * _WRAPPED_WIDTH) for column in words]
    return sum(max(width, 3) + 2 for width in widths) <= _WIDEST_TABLE - _WRAPPED_WIDTH


def _row_by_row(content: TableContent) -> Iterator[Facts]:
    facts = []
    for row in records(content.rows):
        first, *others = row
        facts.append(Fact(row[first], ", ".join(f"{name}={row[name]}" for name in others if row[name])))
    yield Facts(f"By {content.rows.columns[0]}", facts)
