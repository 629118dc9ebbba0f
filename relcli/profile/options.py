"""The keyword arguments that every function on a BOM takes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict

from relcli.files.source import PathLike

Boms = PathLike | Sequence[PathLike] | None


class Options(TypedDict, total=False):
    """`profile` is a file, or its content as a mapping. The others overrule its keys of the same name."""

    profile: PathLike | Mapping[str, Any] | None
    method: str | None
    environment: str | None
    temperature: float | str | None
    quality: str | None
    stress: float | str | None
    mttr: float | str | None
    mission_time: float | str | None
    duty_cycle: float | str | None
    sheet: str | None
    encoding: str | None
