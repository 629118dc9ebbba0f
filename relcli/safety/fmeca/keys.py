"""The Key cell, in which a row remembers what relcli wrote on it. This is part of the stored format."""

from __future__ import annotations

import re
import zlib
from dataclasses import dataclass
from functools import lru_cache

from relcli.safety.fmeca.items import Place
from relcli.safety.fmeca.scores import RESULTS

FROM_THE_BOM = ("part", "quantity", "item_fit")
COMPUTED = ("status", *RESULTS, "source")
GUARDED = (*FROM_THE_BOM, *COMPUTED)

KEY = re.compile(rf"([bo])([0-9a-f]{{8}})\|([0-9a-f]{{{4 * len(GUARDED)}}})\|([\d.e-]*)\|(.*)")


@dataclass(frozen=True)
class Key:
    """`digests` has one for each of the GUARDED cells. `mode` and `ratio` are the published ones, or blank.

    The cell also holds a checksum of the row's place, so that a key is void once copied to another item's row.
    """

    from_bom: bool = False
    digests: str = "0000" * len(GUARDED)
    ratio: str = ""
    mode: str = ""

    @classmethod
    def read(cls, text: str, place: Place) -> Key:
        match = KEY.fullmatch(text)
        return cls(match[1] == "b", *match.group(3, 4, 5)) if match and match[2] == _checksum(place) else cls()

    def text(self, place: Place) -> str:
        return f"{'b' if self.from_bom else 'o'}{_checksum(place)}|{self.digests}|{self.ratio}|{self.mode}"

    def digest_of(self, column: str) -> str:
        start = 4 * GUARDED.index(column)
        return self.digests[start : start + 4]


@lru_cache(maxsize=4096)
def digest(text: str) -> str:
    """
    >>> digest(""), len(digest("open"))
    ('0000', 4)
    """
    return f"{zlib.crc32(text.encode()) & 0xFFFF:04x}"


def _checksum(place: Place) -> str:
    return format(zlib.crc32("\0".join(place).encode()), "08x")
