from pathlib import Path

import numpy as np
import pytest


@pytest.fixture
def life_file():
    """Write units as a table: life_file(failed=[1, 2], suspended=[3], between=[(4, 5)])."""

    def write(failed=(), suspended=(), between=()):
        spans = [*((time, time) for time in failed), *((time, np.inf) for time in suspended), *between]
        path = Path("life.csv")
        rows = "".join(f"{float(start)!r},{float(end)!r}\n" for start, end in spans)
        path.write_text("start,end\n" + rows.replace("-inf", ""))
        return path

    return write
