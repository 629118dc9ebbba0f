from typing import Annotated

import typer

from relcli.cli.options import BomOptions, Output, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    old: Annotated[str, typer.Argument(metavar="OLD", help="A BOM, or a .json file saved by predict.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="Likewise.")],
    every_change: Annotated[bool, typer.Option("--all", help="List every change.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """What changed between two revisions, and its effect on the rate.

    Example: relcli diff old.json bom.xlsx
    """
    from relcli.prediction.diff import diff
    from relcli.report.views.diff import diff_document

    emit(diff_document(diff(old, new, **options.given()), every_change), output)
