from pathlib import Path
from typing import Annotated

import typer

from relcli._errors import InputError, Problem
from relcli.cli.options import BomOptions, Output, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    names: Annotated[
        list[str],
        typer.Argument(metavar="NAMES", help="The BOM, if not the default one; then a designator, part number or row."),
    ],
    options: BomOptions,
    output: Output,
) -> None:
    """A part's equation, factors and inputs, with their origins.

    Example: relcli explain bom.xlsx C12
    """
    from relcli.prediction.explain import explain
    from relcli.report.views.explain import explanation_document

    if len(names) == 1 and Path(names[0]).is_file():
        raise InputError(Problem("no part was named", f"Add its designator: relcli explain {names[0]} C12"))
    emit(explanation_document(explain(names[:-1], names[-1], **options.given())), output)
