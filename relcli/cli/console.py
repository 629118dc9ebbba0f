"""Writing to standard output and standard error."""

from __future__ import annotations

import io
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import typer

from relcli._errors import InputError, Problem
from relcli.cli.progress import clear_progress
from relcli.report.text import TRANSLITERATE, printable

# What a shell reports for a program whose reader has gone, as with `| head`.
CLOSED_PIPE = 141

_DEFAULT_WIDTH = 80
_NARROWEST_SCREEN = 20
_MOST_PROBLEMS = 200
_MOST_WARNINGS = 20


def prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # Whoever started the process closed it.
            setattr(sys, name, Path(os.devnull).open(mode))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=TRANSLITERATE)


def screen_width() -> int:
    return max(shutil.get_terminal_size((_DEFAULT_WIDTH, 0)).columns, _NARROWEST_SCREEN)


def print_lines(lines: Iterable[tuple[str, bool, str | None]]) -> None:
    """Each line is its text, whether it is bold, and its colour."""
    coloured = _has_colour(sys.stdout)
    text = "\n".join(
        typer.style(text, bold=bold, fg=colour) if coloured and (bold or colour) else text
        for text, bold, colour in lines
    )
    with _standard_output():
        typer.echo(text, file=sys.stdout if not coloured else None)


def print_bytes(content: bytes) -> None:
    """For data, which is UTF-8 whatever the console's code page."""
    with _standard_output():
        sys.stdout.buffer.write(content)
        sys.stdout.buffer.flush()


def print_message(text: str, label: str = "", colour: str | None = None) -> None:
    clear_progress()
    start = typer.style(f"{label}: ", fg=colour, bold=True) if label else ""
    try:
        typer.echo(start + printable(text), file=sys.stderr, color=_has_colour(sys.stderr))
    except OSError:
        _discard(sys.stderr)  # A lost message must not change the result or the exit status.


def print_warnings(warnings: Iterable[str]) -> None:
    _print_list(list(dict.fromkeys(warnings)), "warning", "yellow", _MOST_WARNINGS)


def print_error(error: InputError) -> None:
    _print_list([str(problem) for problem in error.problems], "error", "red", _MOST_PROBLEMS)


def _print_list(texts: list[str], label: str, colour: str, most: int) -> None:
    for text in texts[:most]:
        print_message(text, label, colour)
    if len(texts) > most:
        print_message(f"and {len(texts) - most:,} more.", label, colour)


def _has_colour(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def _discard(stream: TextIO) -> None:
    """Python flushes once more at exit, which would meet the same error."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def _standard_output() -> Iterator[None]:
    clear_progress()
    try:
        yield
    except OSError as error:
        _discard(sys.stdout)
        if isinstance(error, BrokenPipeError):
            raise SystemExit(CLOSED_PIPE) from None
        message = f"standard output can't be written ({error.strerror})"
        raise InputError(Problem(message, "Free some space, or send it elsewhere.")) from None
