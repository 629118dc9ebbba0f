"""What `init` wrote, and what to do next."""

from __future__ import annotations

from relcli.prediction.init.init import Initialised
from relcli.report.text import printable


def init_lines(result: Initialised) -> list[str]:
    parts = "1 part needs" if result.stub_parts == 1 else f"{result.stub_parts:,} parts need"
    next_steps = (
        (result.template, "fill it in, then run relcli predict"),
        (result.profile, "set your conditions there"),
        (result.library, f"{parts} a look" if result.stub_parts else "empty, as no part is unrated or guessed"),
    )
    return [printable(f"Wrote {path}: {step}.") for path, step in next_steps if path]
