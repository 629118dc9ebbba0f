from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit

_METHODS = "Methods with commas between; the first is the baseline. Default: 217f,sr332 and the profile's own."


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    methods: Annotated[str | None, text_option("--methods", "NAMES", _METHODS)] = None,
    every_line: Annotated[bool, typer.Option("--all", help="List every unit, category and line.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """One BOM under several handbooks, and why they differ.

    Example: relcli compare bom.xlsx --methods 217f,217f-count,sr332
    """
    from relcli.prediction.compare import compare
    from relcli.report.views.compare import comparison_document

    emit(comparison_document(compare(bom, methods, **options.given()), every_line), output)
