"""Where an input came from."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

Origins = NDArray[np.int8]


class Origin(IntEnum):
    """In order of precedence: a higher origin overrules a lower one."""

    MISSING = 0
    DEFAULT = 1
    PROFILE = 2
    COMMAND_LINE = 3
    UNIT = 4
    TEXT = 5
    LIBRARY = 6
    CELL = 7
    DERIVED = 8

    def __str__(self) -> str:
        return self.name.lower().replace("_", " ")
