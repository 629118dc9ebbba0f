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


class OptionsWithTargets(Options, total=False):
    """Targets for the whole system. Each overrules the same key under `targets:`."""

    min_mtbf: float | str | None
    max_fit: float | str | None
    min_availability: float | str | None
    min_reliability: float | str | None
    time: float | str | None


def refuse_unknown(options: Options) -> None:
    """As Python does for a function that lists its arguments."""
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument '{min(unknown)}'")
