from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    every_line: Annotated[bool, typer.Option("--all", help="List every line.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Failure rate, MTBF and availability of a BOM.

    Example: relcli predict bom.xlsx --env GF --temp 45 -o report.html
    """
    from relcli.prediction.predict import predict
    from relcli.report.views.predict import prediction_document

    emit(prediction_document(predict(bom, **options.given()), every_line), output)
