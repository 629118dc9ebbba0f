"""Reading an input file once, whole, and remembering which file it was."""

from __future__ import annotations

import hashlib
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from relcli._errors import InputError, LimitError, Problem, closest, quoted

PathLike = str | os.PathLike[str]

STANDARD_INPUT = "-"
MAX_FILE_BYTES = 256 * 2**20


@dataclass(frozen=True)
class InputFile:
    """What a report records of an input. `path` is None for standard input."""

    name: str
    path: Path | None
    sha256: str


@dataclass(frozen=True)
class Source:
    """An input's bytes. `name` is the path as the user gave it, for messages."""

    name: str
    content: bytes
    file: InputFile


def read_source(path: PathLike, max_bytes: int = MAX_FILE_BYTES) -> Source:
    """Read a file, or standard input for "-"."""
    name = os.fspath(path)
    if name == STANDARD_INPUT:
        return _read(sys.stdin.buffer, "standard input", None, max_bytes)
    if not name or "\0" in name:
        raise InputError(Problem(f"{quoted(name)} is not a file name", "Check the path."))
    file = Path(name)
    try:
        with file.open("rb") as stream:
            if os.fstat(stream.fileno()).st_size > max_bytes:
                raise _too_large(name, max_bytes)
            return _read(stream, name, file, max_bytes)
    except FileNotFoundError:
        raise InputError(Problem("no such file", _remedy_for_missing(file), file=name)) from None
    except OSError as error:
        reason = "this is a folder" if os.path.isdir(file) else f"can't be read ({error.strerror})"  # noqa: PTH112
        raise InputError(Problem(reason, "Name a file that you may read.", file=name)) from None


def _read(stream: BinaryIO, name: str, path: Path | None, max_bytes: int) -> Source:
    content = stream.read(max_bytes + 1)
    if len(content) > max_bytes:
        raise _too_large(name, max_bytes)
    record = InputFile(path.name if path else name, path, hashlib.sha256(content).hexdigest())
    return Source(name, content, record)


def _too_large(name: str, max_bytes: int) -> LimitError:
    message = f"the file is larger than the limit of {max_bytes // 2**20} MB"
    return LimitError(Problem(message, "Split it, or remove what is not needed.", file=name))


def _remedy_for_missing(file: Path) -> str:
    try:
        match = closest(file.name, (neighbour.name for neighbour in file.parent.iterdir()), cutoff=0.75)
    except OSError:
        match = None
    return f"Did you mean '{file.with_name(match)}'?" if match else "Check the path."
