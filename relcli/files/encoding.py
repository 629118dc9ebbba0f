"""Bytes to text."""

from __future__ import annotations

import codecs

from relcli._errors import InputError, Problem
from relcli.files.source import Source


def decode(source: Source) -> tuple[str, str]:
    """The text of a file, and the name of its encoding."""
    utf16 = source.content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return source.content.decode("utf-16" if utf16 else "utf-8-sig"), "UTF-16" if utf16 else "UTF-8"
    except UnicodeDecodeError:
        raise InputError(Problem("this is not UTF-8 text", "Save it as UTF-8.", file=source.name)) from None
