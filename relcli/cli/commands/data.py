from typing import Annotated

import typer

from relcli.cli.console import print_message
from relcli.cli.options import Output, command_group, text_option, with_option_groups
from relcli.cli.output import emit

group = command_group(
    "Browse the handbook tables, and make or check your own.\n\nExample: relcli data show sr332/environments"
)


@group.command("list")
@with_option_groups
def list_(
    *,
    word: Annotated[str, typer.Argument(metavar="[WORD]", help="Only names and titles that hold it.")] = "",
    profile: Annotated[str | None, text_option("--profile", "FILE", "Default: relcli.yaml here.", "-p")] = None,
    output: Output,
) -> None:
    """List the shipped tables, and those that the profile names.

    Example: relcli data list capacitor
    """
    from relcli.handbooks.catalogue import list_tables
    from relcli.report.views.data import table_list_document

    emit(table_list_document(list_tables(word, profile)), output)


@group.command()
@with_option_groups
def show(
    *,
    table: Annotated[str, typer.Argument(metavar="TABLE", help="A name from `data list`, or your file or pack.")],
    output: Output,
) -> None:
    """Show a table with its source.

    Example: relcli data show sr332/quality --format csv
    """
    from relcli.handbooks.catalogue import show_table
    from relcli.report.views.data import table_document

    emit(table_document(show_table(table)), output)


@group.command()
@with_option_groups
def check(
    *,
    paths: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PATH]...", help="Tables, pack folders or profiles. Default: relcli.yaml.", show_default=False
        ),
    ] = None,
    output: Output,
) -> None:
    """Report every fault in your tables and packs.

    Example: relcli data check sr332-table.xlsx
    """
    from relcli.handbooks.catalogue import check_tables
    from relcli.report.views.data import table_list_document

    emit(table_list_document(check_tables(*paths or ()), checked=True), output)


@group.command()
def template(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="sr332, 217plus or pack.")],
    path: Annotated[
        str | None, text_option("--output", "PATH", "A .xlsx or .csv file; for a pack, a folder.", "-o")
    ] = None,
) -> None:
    """Write a blank table or pack to fill in. Nothing is overwritten.

    Example: relcli data template sr332 -o sr332-table.xlsx
    """
    from relcli.report.table_templates import write_template

    written = write_template(kind, path)
    key = f"packs: [{written}]" if kind.lower() == "pack" else f"{kind.lower()}: {{table: {written}}}"
    print_message(f"Wrote {written}. Fill it in, then add to the profile: {key}")
