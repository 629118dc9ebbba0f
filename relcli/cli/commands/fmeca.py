from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    worksheet: Annotated[
        str | None, text_option("--worksheet", "FILE", "Default: the profile's, else fmeca.xlsx here.", "-w")
    ] = None,
    read_only: Annotated[bool, typer.Option("--read-only", help="Compute, but leave the worksheet as it is.")] = False,
    every_row: Annotated[bool, typer.Option("--all", help="List every row.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Failure modes, effects and criticality, in a worksheet.

    The first run writes the worksheet. Fill it in and run again: the BOM is merged in, your entries are kept, and
    the results are computed. -o writes a report, not the worksheet.

    Example: relcli fmeca bom.xlsx --worksheet board-fmeca.xlsx -o report.html
    """
    from relcli.report.views.safety.fmeca import fmeca_document
    from relcli.safety.fmeca.analysis import fmeca
    from relcli.safety.fmeca.storage import refuse_as_report

    if output.path:
        refuse_as_report(output.path, worksheet)
    emit(fmeca_document(fmeca(bom, worksheet=worksheet, write=not read_only, **options.given()), every_row), output)
