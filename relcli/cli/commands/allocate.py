from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, TargetOptions, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    by: Annotated[str | None, text_option("--by", "HOW", "equal (default), weight or rate.")] = None,
    weights: Annotated[
        str | None, text_option("--weights", "LIST", "Such as psu=2,cpu=1. More weight allows more failures.")
    ] = None,
    targets: TargetOptions,
    in_full: Annotated[bool, typer.Option("--all", help="Cut no list short.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Split a system's target over its units, and show each unit's margin.

    Example: relcli allocate bom.xlsx --min-mtbf 50000 --weights psu=2,cpu=1
    """
    from relcli.report.views.safety.allocate import allocation_document
    from relcli.safety.allocate import allocate

    result = allocate(bom, by=by, weights=weights, **targets.added_to(options))
    emit(allocation_document(result, in_full), output)
