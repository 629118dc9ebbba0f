"""Bytes to text: a byte-order mark, then strict UTF-8, then the likeliest code page."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable
from contextlib import suppress

from relcli._errors import InputError, Problem, quoted
from relcli.files.source import Source

_GUESSED = " (guessed)"
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
# The last takes any bytes, and is only for a file that fits no other.
_CODE_PAGES = {
    "cp1252": "CP1252",
    "cp949": "CP949",
    "gb18030": "GBK",
    "cp932": "Shift-JIS",
    "cp1251": "CP1251",
    "cp1250": "CP1250",
    "big5hkscs": "Big5",
    "latin-1": "Latin-1",
}
_SAMPLE_BYTES = 2**16
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
_WESTERN_SIGNS = re.compile("(?:[µ°±®™©×²³Ø¼½¾–—“”’€£\xa0]|±[¼½])".encode("cp1252"))
_PLAIN_CHARACTER = re.compile(r"[\t\n\r -~]")
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x19]")
_STRAY_BYTES = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
# chardet needs more text than a short BOM has. These signs, kana and words of the trade come out only in the
# right code page.
_TELLING_TEXT = re.compile(
    r"\d ?[kKmM]?[ΩΩ℃㎌㎊㎋㏀㏁]|\d ?[μµ][FHA]|±\d|[ァ-ー]{3}|抵抗|ｺﾝﾃﾞﾝｻ"
    "|저항|커패시터|캐패시터|콘덴서|커넥터|다이오드|인덕터|스위치|电阻|电容|电感|贴片|极管"
)


def decode(source: Source, encoding: str | None = None, merit: Callable[[str], int] | None = None) -> tuple[str, str]:
    """The text of a file, and the name of its encoding.

    `merit` counts the expected words in a trial decoding, which settles the code page of a short file.
    """
    content = source.content
    if encoding := encoding or _wide_encoding(content):
        return _decoded_as(source, encoding).removeprefix("\ufeff"), encoding.upper()
    if len(_CONTROL_BYTES.findall(content[:4096].rstrip(b"\0"))) > 2:
        raise InputError(Problem("this is not a text file", "Save it as UTF-8 text.", file=source.name))
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8-sig"), "UTF-8"
    sample = _foreign_lines(content)
    if content.startswith(codecs.BOM_UTF8) or _is_mostly_utf8(sample):
        return content.decode("utf-8-sig", "surrogateescape").translate(_STRAY_BYTES), "UTF-8 and CP1252"
    *pages, last_resort = _likely_pages(sample, merit)
    for page in pages:
        with suppress(UnicodeDecodeError):
            return content.decode(page), _CODE_PAGES[page] + _GUESSED
    return content.decode(last_resort), _CODE_PAGES[last_resort] + _GUESSED


def _wide_encoding(content: bytes) -> str | None:
    for marks, encoding in _MARKS:
        if content.startswith(marks):
            return encoding
    # With no mark, UTF-16 shows in its digits and separators, each of which has a zero byte on the same side.
    trials = {encoding: content[:2000].decode(encoding, "replace") for encoding in ("utf-16le", "utf-16be")}
    plain = {encoding: len(_PLAIN_CHARACTER.findall(text)) for encoding, text in trials.items()}
    best = max(plain, key=plain.__getitem__)
    return best if plain[best] > max(len(trials[best]) / 4, 4 * min(plain.values())) else None


def _decoded_as(source: Source, encoding: str) -> str:
    try:
        return source.content.decode(encoding)
    except UnicodeDecodeError as error:
        line = source.content[: error.start].decode(encoding, "replace").count("\n") + 1
        remedy = "Check that the file is whole, and give its true encoding with --encoding."
        raise InputError(Problem(f"this is not {encoding} text", remedy, source.name, line=line)) from None
    except (LookupError, ValueError):
        remedy = "Use a name such as utf-8, utf-16, cp1252, cp949, gbk or shift_jis."
        raise InputError(Problem(f"unknown encoding {quoted(encoding)}", remedy)) from None


def _foreign_lines(content: bytes) -> bytes:
    """The first lines that are not plain ASCII; the others say nothing of the code page."""
    lines: list[bytes] = []
    start = size = 0
    while size < _SAMPLE_BYTES and (match := _HIGH_BYTES.search(content, start)):
        begin = max(content.rfind(b"\n", start, match.start()) + 1, start, match.start() - 200)
        start = content.find(b"\n", match.end()) + 1 or len(content)
        lines.append(content[begin : min(start, begin + _SAMPLE_BYTES)])
        size += len(lines[-1])
    return b"".join(lines)


def _is_mostly_utf8(sample: bytes) -> bool:
    text = sample.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - bad > 3 * bad


def _likely_pages(sample: bytes, merit: Callable[[str], int] | None) -> list[str]:
    """The code pages, the likeliest first."""
    if all(_WESTERN_SIGNS.fullmatch(run) for run in _HIGH_BYTES.findall(sample)):
        return list(_CODE_PAGES)
    merits = {}
    for page in list(_CODE_PAGES)[:-1]:
        with suppress(UnicodeDecodeError):
            text = codecs.getincrementaldecoder(page)().decode(sample)
            merits[page] = (merit(text) if merit else 0, len(_TELLING_TEXT.findall(text)))
    if not re.search(rb"[\xc0-\xff]{3}", sample):
        merits.pop("cp1251", None)  # Cyrillic comes in whole words.
    best = [page for page in merits if merits[page] == max(merits.values())]
    if len(best) > 1:
        import chardet

        guess = chardet.detect(sample, include_encodings=best, no_match_encoding=best[0], compat_names=False)
        best.insert(0, codecs.lookup(guess["encoding"] or best[0]).name)
    return [page for page in dict.fromkeys([*best, *_CODE_PAGES]) if page in _CODE_PAGES]
