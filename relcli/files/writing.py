"""Writing a file whole or not at all, and never over an input."""

from __future__ import annotations

import errno
import hashlib
import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path

from relcli._errors import InputError, Problem
from relcli.files.source import InputFile, PathLike

_REMEDIES = {
    errno.ENOSPC: "Free some space, or choose another disk.",
    errno.ENOENT: "Create its folder first.",
    errno.ENAMETOOLONG: "Choose a shorter name.",
    errno.EISDIR: "Give a file name, not a folder.",
}
_LOCKED_REMEDY = "Close it in any program that has it open, or choose another name."


def write_file(path: PathLike, content: bytes, inputs: Iterable[InputFile] = ()) -> None:
    """Replace `path` in one step, so that an interruption leaves the old file or the new one."""
    target = Path(path)
    refuse_to_overwrite(target, inputs)
    try:
        if target.exists() and not target.is_file():
            # A device or a named pipe can't be replaced; a folder fails here with its own error.
            target.write_bytes(content)
        else:
            _replace(Path(os.path.realpath(target)), content)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno or 0, _LOCKED_REMEDY)
        raise InputError(Problem(f"can't be written ({error.strerror})", remedy, file=str(target))) from None


def refuse_to_overwrite(target: Path, inputs: Iterable[InputFile]) -> None:
    if any(_is_input(target, file) for file in inputs):
        raise InputError(Problem("this file is an input of the run", "Choose another name.", file=str(target)))


def _is_input(target: Path, file: InputFile) -> bool:
    """What came through standard input can be known only by its content."""
    try:
        if file.path:
            return target.samefile(file.path)
        return target.is_file() and hashlib.sha256(target.read_bytes()).hexdigest() == file.sha256
    except OSError:
        return False


def _replace(target: Path, content: bytes) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".relcli-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
