"""What the free text of `package` says about a part."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from relcli.files.shipped import data_table
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.defaults import cases_of
from relcli.parts.labels import Labels

_LONGEST_PACKAGE = 200
_CASE_NUMBER = re.compile(r"(?<![a-z])(TO|DO|PA|PD|PT|PH|PY)[-_ ]?(\d+)", re.IGNORECASE)


def package_says(parts: Inputs, topic: str) -> Labels:
    """The answer of data/217f/package_words.csv on a topic; blank where the text has none."""
    return parts.peek_label("package").compact().map(lambda text: _answer(topic, text))


def chip_sizes(parts: Inputs) -> Labels:
    """A resistor's `chip_size`, else the size in its package's name. Blank for a size that has no usual rating."""
    sizes = package_says(parts, "chip").replace(parts.has("chip_size"), parts.peek_label("chip_size"))
    return sizes.replace(~sizes.isin(*cases_of("resistor", "rated_power")), "")


def case_numbers(parts: Inputs) -> Labels:
    """A discrete part's registered case, such as TO-220."""
    return parts.peek_label("package").compact().map(_case_number)


@lru_cache(maxsize=65536)
def _answer(topic: str, text: str) -> str:
    """
    >>> [_answer("seal", text) for text in ("CERDIP-16", "hermetic PGA", "Package_SO:SOIC-8", "")]
    ['glass_dip', 'hermetic', 'nonhermetic', '']
    """
    return next((answer for pattern, answer in _rules(topic) if pattern.search(text[:_LONGEST_PACKAGE])), "")


@cache
def _rules(topic: str) -> list[tuple[re.Pattern[str], str]]:
    rows = data_table("217f/package_words").rows
    return [(re.compile(row["pattern"], re.IGNORECASE), row["answer"]) for row in rows if row["topic"] == topic]


def _case_number(text: str) -> str:
    match = _CASE_NUMBER.search(text[:_LONGEST_PACKAGE])
    return f"{match[1].upper()}-{match[2]}" if match else ""
