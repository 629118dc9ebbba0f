"""A result laid out once, for every output format to draw. All text is plain; each format escapes it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from relcli.files.source import InputFile
from relcli.report.numbers import Format

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

    from relcli.prediction.predict import Prediction


@dataclass(frozen=True)
class Fact:
    """`after` follows the value: its unit, or a remark."""

    label: str
    value: float | str | None
    after: str = ""
    format: Format = "number"
    headline: bool = False


@dataclass(frozen=True)
class Facts:
    title: str
    facts: Sequence[Fact]


@dataclass(frozen=True)
class Column:
    """On a narrow terminal a text column is cut short, or wrapped if `wrap`. A number never is."""

    key: str
    heading: str
    format: Format = "text"
    wrap: bool = False


@dataclass(frozen=True, eq=False)
class Table:
    title: str
    frame: pd.DataFrame
    columns: Sequence[Column]
    footnote: str = ""


@dataclass(frozen=True)
class Notice:
    text: str
    level: Literal["info", "good", "warning", "alert"] = "info"


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Chart:
    """Shown in HTML; a document's first chart is also what `-o plot.png` and `-o plot.svg` write."""

    title: str
    draw: Callable[[Axes], None]


@dataclass(frozen=True)
class Drawing:
    """A diagram for HTML. `svg` is inserted as it is, so whoever builds it escapes the user's text."""

    title: str
    svg: str


Block = Facts | Table | Notice | Heading | Chart | Drawing


@dataclass(frozen=True, eq=False)
class Document:
    """The content comes as functions, so that a format pays only for what it shows.

    `screen` is for the terminal and Markdown; `report`, or else `screen`, for HTML and Excel; `data` for JSON;
    `rows` for CSV. For each of `predictions`, HTML and Excel add the parts with their derivations.
    """

    title: str
    screen: Callable[[], Sequence[Block]]
    data: Callable[[], dict[str, Any]]
    rows: Callable[[], pd.DataFrame]
    report: Callable[[], Sequence[Block]] | None = None
    inputs: Sequence[InputFile] = ()
    warnings: Sequence[str] = ()
    predictions: Sequence[Prediction] = ()

    def report_blocks(self) -> Sequence[Block]:
        return (self.report or self.screen)()
