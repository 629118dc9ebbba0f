import os
from pathlib import Path
from typing import Annotated

import typer

from relcli._errors import InputError, Problem
from relcli.cli.options import BomFiles, BomOptions, Output, TargetOptions, text_option, with_option_groups
from relcli.cli.output import emit

TARGET_MISSED = 1


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    targets: TargetOptions,
    baseline: Annotated[str | None, text_option("--baseline", "FILE", "An earlier result (.json) or BOM.")] = None,
    max_regression: Annotated[
        str | None, text_option("--max-regression", "SHARE", "Rise in rate allowed over the baseline, such as 5%.")
    ] = None,
    allow_unrated: Annotated[bool, typer.Option("--allow-unrated", help="Let unrated lines pass.")] = False,
    derate: Annotated[
        str | None, text_option("--derate", "RULES", "Also check derating: eee-inst-002, mil-std-975m or a file.")
    ] = None,
    allow_unchecked: Annotated[
        bool, typer.Option("--allow-unchecked", help="Let lines pass whose derating can't be checked.")
    ] = False,
    junit: Annotated[Path | None, text_option("--junit", "FILE", "Also write the verdicts as JUnit XML.")] = None,
    options: BomOptions,
    output: Output,
) -> None:
    """A gate for CI: exit 1 if a target is missed or can't be shown.

    In place of a BOM it takes a system model (.yaml).

    Example: relcli check bom.xlsx --min-mtbf 100000 --junit relcli.xml
    """
    from relcli.files.writing import write_file
    from relcli.gate.check import check
    from relcli.report.junit import junit_xml
    from relcli.report.views.check import check_document, junit_cases

    if junit and str(junit) == "-":
        raise InputError(Problem("--junit needs a file", "Name one, such as relcli.xml."))
    if junit and output.path and os.path.realpath(junit) == os.path.realpath(output.path):
        raise InputError(Problem("--junit and --output name the same file", "Give each its own.", str(junit)))
    result = check(
        bom,
        baseline=baseline,
        max_regression=max_regression,
        derate=derate,
        allow_unrated=allow_unrated,
        allow_unchecked=allow_unchecked,
        **targets.added_to(options),
    )
    document = check_document(result)
    if junit:
        write_file(junit, junit_xml(document, junit_cases(result)), document.inputs)
    emit(document, output)
    if not result.passed:
        raise typer.Exit(TARGET_MISSED)
