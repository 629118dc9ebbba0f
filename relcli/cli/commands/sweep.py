from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, TargetOptions, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    over: Annotated[
        str, text_option("--over", "WHAT", "temperature (default), stress, environment or quality.")
    ] = "temperature",
    values: Annotated[str | None, text_option("--values", "LIST", "Such as GB,GF,GM, or first:last:step.")] = None,
    shift: Annotated[bool, typer.Option("--shift", help="Move stated temperatures along with the ambient.")] = False,
    targets: TargetOptions,
    options: BomOptions,
    output: Output,
) -> None:
    """MTBF over temperature, stress, environment or quality.

    With a target, it also finds the highest temperature at which the target holds.

    Example: relcli sweep bom.xlsx --values 20:85:5 --min-mtbf 100000 -o plot.png
    """
    from relcli.prediction.sweep import sweep
    from relcli.report.views.sweep import sweep_document

    emit(sweep_document(sweep(bom, over=over, values=values, shift=shift, **targets.added_to(options))), output)
