"""A user's text inside YAML that is written by hand, so that it can carry comments."""

from __future__ import annotations

import math
import textwrap
from typing import Any

import yaml

_WIDTH = 110
_LONGEST_COMMENT = 400


def flow(value: Any) -> str:
    """A value on one line.

    >>> flow("BAT54J,115"), flow("GF"), flow(45.0), flow({"value": "0603"})
    ("'BAT54J,115'", 'GF', '45', "{value: '0603'}")
    """
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, dict):
        return f"{{{', '.join(f'{flow(key)}: {flow(item)}' for key, item in value.items())}}}"
    # YAML 1.2 reads 1e5 as a number and PyYAML would not quote it.
    risky = isinstance(value, str) and (not value[:1].isalpha() or value.lower() in ("true", "false", "null"))
    style = '"' if isinstance(value, str) and not value.isprintable() else "'" if risky else None
    text = yaml.safe_dump([value], default_flow_style=True, default_style=style, allow_unicode=True, width=math.inf)
    return text.strip()[1:-1]


def comment(text: str, indent: str = "") -> list[str]:
    printable = "".join(character if character.isprintable() else " " for character in text[:_LONGEST_COMMENT])
    return textwrap.wrap(printable, _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}#   ")
