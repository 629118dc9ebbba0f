from typing import Annotated

import typer

from relcli.cli.options import BomFiles, BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    proof: Annotated[str | None, text_option("--test-interval", "HOURS", "Between proof tests.")] = None,
    auto: Annotated[str | None, text_option("--auto-test-interval", "HOURS", "Between automatic tests.")] = None,
    coverage: Annotated[
        str | None, text_option("--coverage", "SHARE", "Of faults that the automatic test finds. Default: 100%.")
    ] = None,
    in_full: Annotated[bool, typer.Option("--all", help="Cut no list short.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """What a self-test gains: unavailability without and with fault detection.

    The BOM's role column says what each part does: core, checked, feedback, alarm, unchecked or none.

    Example: relcli diagnostics bom.csv --test-interval 720 --auto-test-interval 8 --mttr 8
    """
    from relcli.report.views.safety.diagnostics import diagnostics_document
    from relcli.safety.diagnostics import diagnostics

    result = diagnostics(bom, test_interval=proof, auto_test_interval=auto, coverage=coverage, **options.given())
    emit(diagnostics_document(result, in_full), output)
