"""Profile keys that steer how a BOM is read and recognised."""

from __future__ import annotations

from pydantic import Field

from relcli.files.validation import Section
from relcli.profile.fields import Paths


class ReadingKeys(Section):
    sheet: str | None = Field(None, description="The workbook's sheet that holds the BOM")
    encoding: str | None = Field(None, description="Encoding of a text BOM, such as cp949")
    columns: dict[str, str | tuple[str, ...] | None] = Field(
        default_factory=dict, description="The BOM's own header for any of relcli's columns, such as ref: Designator"
    )
    library: Paths = Field((), description="Parts libraries: YAML, CSV or XLSX")
    rules: Paths = Field((), description="Recognition rules of your own, tried before the built-in ones")
