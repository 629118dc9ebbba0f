"""Keeping a user's text harmless, and our own readable on a legacy code page."""

from __future__ import annotations

import codecs
import re
import unicodedata

TRANSLITERATE = "relcli-transliterate"

# Control characters, and those that reverse the direction of what follows.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_PLAIN_SPELLINGS = {
    "█": "#",
    "▌": "|",
    "─": "-",
    "…": "~",
    "°": "",
    "·": "*",
    "×": "x",
    "−": "-",
    "–": "-",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "±": "+/-",
    "µ": "u",
    "μ": "u",
    "Ω": "ohm",
    "λ": "lambda",
    "π": "pi",
    "σ": "sigma",
    "β": "beta",
    "θ": "theta",
    "χ": "chi",
}


def printable(text: str) -> str:
    r"""One line with no control characters, so that it can't steer a terminal or break an XML file.

    >>> printable("a\x1b[31m\nb")
    'a [31m b'
    """
    return text if text.isprintable() else _CONTROLS.sub(" ", text)


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spellings = (
        _PLAIN_SPELLINGS.get(
            character, unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"
        )
        for character in error.object[error.start : error.end]
    )
    return "".join(spellings), error.end


codecs.register_error(TRANSLITERATE, _transliterate)
