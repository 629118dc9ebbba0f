from typing import Annotated

from relcli.cli.console import print_lines, print_warnings
from relcli.cli.options import BomFiles, BomOptions, text_option, with_option_groups


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    folder: Annotated[str, text_option("--into", "FOLDER", "Where to write. Default: here.")] = ".",
    options: BomOptions,
) -> None:
    """Start a project: a profile and a library stub, or a BOM template.

    Writes relcli.yaml, and parts.yaml with the parts that are unrated or were only guessed. With no BOM it writes
    bom.xlsx, to be filled in. Nothing is overwritten.

    Example: relcli init board.csv --env GF
    """
    from relcli.prediction.init.init import init
    from relcli.report.views.init import init_lines

    result = init(bom, folder=folder, **options.given())
    print_warnings(result.warnings)
    print_lines((line, False, None) for line in init_lines(result))
