"""Sending a document where the output options say."""

from __future__ import annotations

import codecs
from typing import TYPE_CHECKING

from relcli._progress import report_progress
from relcli.cli.console import print_bytes, print_lines, print_message, print_warnings, screen_width
from relcli.cli.options import Output, TextFormat

if TYPE_CHECKING:
    from relcli.report.document import Document


def emit(document: Document, output: Output) -> None:
    from relcli.files.writing import refuse_to_overwrite, write_file
    from relcli.report.formats import format_of, render
    from relcli.report.terminal import terminal_lines

    print_warnings(document.warnings)
    if output.path is None or str(output.path) == "-":
        report_progress("Laying out the result")
        if output.format in (None, TextFormat.TABLE):
            print_lines(terminal_lines(document, screen_width()))
        else:
            print_bytes(render(document, str(output.format)))
        return
    refuse_to_overwrite(output.path, document.inputs)
    report_progress(f"Writing {output.path}")
    chosen = format_of(output.path, output.format)
    if output.format not in (None, chosen):
        print_warnings(
            [f"--format {output.format} is not used, since the extension of {output.path} picks the format."]
        )
    content = render(document, chosen)
    if chosen == "csv" and not content.isascii():
        # Without the mark, Excel reads a CSV in the local code page.
        content = codecs.BOM_UTF8 + content
    write_file(output.path, content)
    print_message(f"Wrote {output.path}")
