"""A chart as PNG or SVG."""

from __future__ import annotations

import io
from typing import Literal

from relcli.report.document import Chart


def picture(chart: Chart, kind: Literal["png", "svg"]) -> bytes:
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context({"text.parse_math": False, "svg.hashsalt": "relcli"}):
        figure = Figure(figsize=(8, 4.5), layout="constrained")
        axes = figure.add_subplot(title=chart.title)
        chart.draw(axes)
        stream = io.BytesIO()
        figure.savefig(stream, format=kind, dpi=150)
    return stream.getvalue()
