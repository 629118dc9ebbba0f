"""One side of a comparison over time: a BOM predicted now, or a result that was saved as JSON."""

from __future__ import annotations

import json
import math
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from relcli._errors import InputError, Problem
from relcli.files.encoding import decode
from relcli.files.source import InputFile, PathLike, read_source
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.stated import stated_conditions
from relcli.profile.options import Options

_HOW_TO_SAVE = "Save one with: relcli predict BOM -o old.json"
_ROUNDING = 1e-6
_Amount = Annotated[float, Field(ge=0, allow_inf_nan=False)]


class _Saved(BaseModel):
    """Keys that a later release adds are passed over."""

    model_config = ConfigDict(defer_build=True)


class SavedPart(_Saved):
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


class SavedCondition(_Saved):
    value: float | str | None = None


class SavedProvenance(_Saved):
    tables_sha256: str = ""


class SavedResult(_Saved):
    """What is needed of `predict`'s JSON."""

    version: Literal[1] = Field(alias="schema")
    method: str
    complete: bool
    fit: _Amount
    parts: list[SavedPart]
    profile: str | None = None
    conditions: dict[str, SavedCondition] = {}
    provenance: SavedProvenance | None = None


@dataclass(frozen=True, eq=False)
class Snapshot:
    name: str
    result: SavedResult
    inputs: tuple[InputFile, ...]
    warnings: tuple[str, ...] = ()


def is_saved(path: PathLike) -> bool:
    return Path(path).suffix.lower() == ".json"


def load_snapshot(path: PathLike, options: Options) -> Snapshot:
    """`options` apply to a BOM; a saved result stays as it was."""
    if not is_saved(path):
        return snapshot_of(predict(path, **options))
    source = read_source(path)
    try:
        data = json.loads(decode(source)[0])
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError(Problem("this is not valid JSON", _HOW_TO_SAVE, source.name, line=line)) from None
    try:
        result = SavedResult.model_validate(data)
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"])) or "the whole"
        message = f"this is not a result of `relcli predict` ({place}: {fault['msg']})"
        raise InputError(Problem(message, _HOW_TO_SAVE, source.name)) from None
    of_parts = sum((part.fit_each or 0.0) * part.quantity * part.copies for part in result.parts)
    if not math.isclose(of_parts, result.fit, rel_tol=_ROUNDING):
        message = f"its parts add up to {of_parts:.7g} FIT, and not to its fit of {result.fit:.7g}"
        raise InputError(Problem(message, _HOW_TO_SAVE, source.name))
    return Snapshot(os.fspath(path), result, (source.file,))


def snapshot_of(prediction: Prediction) -> Snapshot:
    workings = prediction._workings
    frame = prediction.parts[list(SavedPart.model_fields)].astype(object)
    parts = frame.where(frame.notna(), None).to_dict("records")
    figures = {"schema": 1, "method": prediction.method, "complete": prediction.complete, "fit": prediction.fit}
    conditions = {key: {"value": condition.value} for key, condition in stated_conditions(workings).items()}
    basis = {"profile": workings.settings.profile_name, "conditions": conditions}
    result = SavedResult.model_validate({**figures, **basis, "parts": parts})
    return Snapshot(", ".join(workings.settings.boms), result, workings.inputs, prediction.warnings)
