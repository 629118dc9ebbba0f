"""A chart as PNG or SVG, in the one style that every command's charts share."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Sequence
from typing import Any, Literal

import matplotlib.style
from matplotlib import font_manager, rcsetup, ticker
from matplotlib.figure import Figure
from matplotlib.text import Text

from relcli.report.document import Chart
from relcli.report.text import printable

DOTS_PER_INCH = 150

_INK, _GREY, _RULE = "#1c2733", "#566372", "#e2e7ed"
_COLOURS = ("#2563a8", "#d9730d", "#2a8c6a", "#b83a3a", "#7a5ba6", "#5f6b7a", "#3aa6c4", "#a68a1f")
_BUNDLED_FONT = "DejaVu Sans"
_CJK_FONTS = ("Noto Sans CJK SC", "Noto Sans CJK JP", "Microsoft YaHei", "Malgun Gothic", "Arial Unicode MS")
_STYLE: dict[str, Any] = {
    "axes.axisbelow": True,
    "axes.edgecolor": "#aab4c0",
    "axes.formatter.limits": (-5, 12),
    "axes.formatter.useoffset": False,
    "axes.grid": True,
    "axes.labelcolor": _GREY,
    "axes.prop_cycle": rcsetup.cycler(color=_COLOURS),
    "axes.spines.right": False,
    "axes.spines.top": False,
    "axes.titlelocation": "left",
    "axes.titlepad": 10,
    "axes.titlesize": 11,
    "axes.titleweight": "bold",
    "font.size": 9,
    "grid.color": _RULE,
    "legend.edgecolor": _RULE,
    "lines.linewidth": 1.8,
    "svg.fonttype": "none",
    "svg.hashsalt": "relcli",
    "text.color": _INK,
    # Two dollar signs in a part's name are not mathematics.
    "text.parse_math": False,
    "xtick.color": _GREY,
    "ytick.color": _GREY,
}
_NO_METADATA: dict[str, dict[str, Any]] = {
    "png": {"Software": None},
    "svg": {"Creator": None, "Date": None, "Format": None, "Type": None},
}


def picture(chart: Chart, kind: Literal["png", "svg"], titled: bool = True) -> bytes:
    """The same chart gives the same bytes, whatever the user's matplotlibrc says."""
    # An SVG keeps its text as text, so its viewer finds the fonts.
    fonts = _installed_fonts() if kind == "png" else [_BUNDLED_FONT, "sans-serif"]
    with matplotlib.style.context(["default", _STYLE, {"font.family": fonts}]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support|constrained_layout")
        figure = Figure(figsize=(8, 4), layout="constrained")
        axes = figure.add_subplot()
        axes.set_title(chart.title if titled else "", wrap=True)
        chart.draw(axes)
        _keep_text_plain(figure)
        stream = io.BytesIO()
        figure.savefig(stream, format=kind, dpi=DOTS_PER_INCH, metadata=_NO_METADATA[kind])
    return stream.getvalue()


def _installed_fonts() -> list[str]:
    installed = {font.name for font in font_manager.fontManager.ttflist}
    return [_BUNDLED_FONT, *(name for name in _CJK_FONTS if name in installed)]


def _keep_text_plain(figure: Figure) -> None:
    for text in figure.findobj(Text):
        text.set_text(_printable_lines(text.get_text()))
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        axis.set_major_formatter(_PlainTicks(axis.get_major_formatter()))
        axis.set_minor_formatter(_PlainTicks(axis.get_minor_formatter()))


def _printable_lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


class _PlainTicks(ticker.Formatter):
    """Another formatter's labels, with thousands separated and without the TeX that log scales use."""

    def __init__(self, inner: ticker.Formatter) -> None:
        self._inner = inner

    def __call__(self, x: float, pos: int | None = None) -> str:
        label = str(self._inner(x, pos))
        if label and isinstance(self._inner, ticker.LogFormatter | ticker.LogitFormatter):
            return f"{x:,.10g}"
        if isinstance(self._inner, ticker.ScalarFormatter):
            return re.sub(r"\d+", lambda whole: f"{int(whole[0]):,}", label, count=1)
        return _printable_lines(label)

    def set_locs(self, locs: Sequence[float]) -> None:
        self._inner.set_locs(list(locs))

    def get_offset(self) -> str:
        return self._inner.get_offset()
