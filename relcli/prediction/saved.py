"""One side of a comparison over time: a BOM predicted now, or a result that was saved as JSON."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from relcli._errors import InputError, Problem
from relcli.files.encoding import decode
from relcli.files.source import InputFile, PathLike, read_source
from relcli.prediction.predict import Prediction, predict
from relcli.profile.options import Options

_HOW_TO_SAVE = "Save one with: relcli predict BOM -o old.json"
_Amount = Annotated[float, Field(ge=0, allow_inf_nan=False)]


class SavedPart(BaseModel):
    model_config = ConfigDict(defer_build=True)

    refs: list[str] = []
    unit: str | None = None
    category: str | None = None
    type: str | None = None
    value: str = ""
    mpn: str = ""
    description: str = ""
    package: str = ""
    status: Literal["rated", "excluded", "not_fitted", "unrated"]
    quantity: _Amount
    copies: _Amount = 1.0
    fit_each: _Amount | None = None
    factors: dict[str, float | None] = {}


class SavedResult(BaseModel):
    """What is needed of `predict`'s JSON. Keys that a later release adds are passed over."""

    model_config = ConfigDict(defer_build=True)

    version: Literal[1] = Field(alias="schema")
    method: str
    complete: bool
    fit: _Amount
    parts: list[SavedPart]


@dataclass(frozen=True, eq=False)
class Snapshot:
    name: str
    result: SavedResult
    inputs: tuple[InputFile, ...]
    warnings: tuple[str, ...] = ()


def load_snapshot(path: PathLike, options: Options) -> Snapshot:
    """`options` apply to a BOM; a saved result stays as it was."""
    if Path(path).suffix.lower() != ".json":
        return snapshot_of(predict(path, **options))
    source = read_source(path)
    try:
        data = json.loads(decode(source)[0])
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError(Problem("this is not valid JSON", _HOW_TO_SAVE, source.name, line=line)) from None
    try:
        return Snapshot(os.fspath(path), SavedResult.model_validate(data), (source.file,))
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"])) or "the whole"
        message = f"this is not a result of `relcli predict` ({place}: {fault['msg']})"
        raise InputError(Problem(message, _HOW_TO_SAVE, source.name)) from None


def snapshot_of(prediction: Prediction) -> Snapshot:
    workings = prediction._workings
    frame = prediction.parts[list(SavedPart.model_fields)].astype(object)
    parts = frame.where(frame.notna(), None).to_dict("records")
    figures = {"schema": 1, "method": prediction.method, "complete": prediction.complete, "fit": prediction.fit}
    result = SavedResult.model_validate({**figures, "parts": parts})
    return Snapshot(", ".join(workings.settings.boms), result, workings.inputs, prediction.warnings)
