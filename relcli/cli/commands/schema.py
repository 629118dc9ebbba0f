from pathlib import Path
from typing import Annotated

import typer

from relcli.cli.console import print_bytes
from relcli.cli.options import text_option


def command(
    name: Annotated[str, typer.Argument(help="profile, system-model, pack, results, or a command such as predict.")],
    path: Annotated[Path | None, text_option("--output", "FILE", "Write it to a file.", "-o")] = None,
) -> None:
    """The JSON Schema of a profile, a model or a result.

    Example: relcli schema profile -o profile.schema.json
    """
    from relcli.files.writing import write_file
    from relcli.report.schemas import schema_text

    content = schema_text(name).encode()
    if path and str(path) != "-":
        write_file(path, content)
    else:
        print_bytes(content)
