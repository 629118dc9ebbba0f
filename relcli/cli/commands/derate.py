from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    rules: Annotated[
        str | None, text_option("--rules", "RULES", "eee-inst-002 (default), mil-std-975m, or a YAML or CSV file.")
    ] = None,
    every_line: Annotated[bool, typer.Option("--all", help="List every line.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Applied stress and temperature against derating rules.

    A part whose stress was only assumed is not checked. To fail a build on the result, use relcli check --derate.

    Example: relcli derate bom.xlsx --rules mil-std-975m --temp 60
    """
    from relcli.report.views.safety.derate import derating_document
    from relcli.safety.derating.derate import derate

    emit(derating_document(derate(bom, rules=rules, **options.given()), every_line), output)
