"""A prediction for programs: its JSON and its CSV."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd

from relcli.prediction.frames import factors_by_line
from relcli.prediction.predict import Prediction, line_counts
from relcli.prediction.stated import stated_conditions
from relcli.prediction.units import SYSTEM
from relcli.report.json_text import SCHEMA_VERSION
from relcli.report.numbers import shown
from relcli.report.views.assumptions import NOT_A_CONFIDENCE_INTERVAL
from relcli.report.views.lines import notes_text
from relcli.report.views.updates import update_data


def prediction_data(prediction: Prediction) -> dict[str, Any]:
    workings = prediction._workings
    conditions = {
        key: {"value": condition.value, "origin": str(condition.origin)}
        for key, condition in stated_conditions(workings).items()
    }
    return {
        "schema": SCHEMA_VERSION,
        "method": prediction.method,
        "handbook": prediction.handbook,
        "complete": prediction.complete,
        **asdict(workings.measures[SYSTEM]),
        **workings.summary.figures,
        "updated": update_data(prediction._updates),
        "conditions": conditions,
        "profile": workings.settings.document.file.name if workings.settings.profile_name else None,
        "readings": workings.design.parts.readings,
        "columns": workings.design.parts.columns,
        "lines": line_counts(workings),
        "sources": [
            {"source": source, "fit": fit, "share": workings.source_shares[source]}
            for source, fit in workings.sources.items()
        ],
        "warnings": prediction.warnings,
        "sensitivity": {
            "note": NOT_A_CONFIDENCE_INTERVAL,
            "mtbf_low_h": prediction.mtbf_range_h[0],
            "mtbf_high_h": prediction.mtbf_range_h[1],
            "not_varied": prediction._sensitivity.not_varied,
            "assumptions": prediction.assumptions,
        },
        "categories": prediction.categories,
        "units": prediction.units,
        "parts": _parts_data(prediction),
    }


def prediction_rows(prediction: Prediction) -> pd.DataFrame:
    """A row for each line, with each factor in a column of its own."""
    parts = prediction.parts
    factors = pd.DataFrame(parts["factors"].tolist(), index=parts.index)
    return pd.concat([parts.drop(columns=["factors", "assumed", "notes"]), factors], axis=1).assign(
        assumed=[assumed_text(assumed) for assumed in parts["assumed"]],
        notes=[notes_text(notes) for notes in parts["notes"]],
    )


def assumed_text(assumed: dict[str, float | str]) -> str:
    return "; ".join(f"{name}={shown(value, 'exact')}" for name, value in assumed.items())


def _parts_data(prediction: Prediction) -> pd.DataFrame:
    parts, phases = prediction.parts.copy(), prediction._workings.phases
    for name in ("quantity", "copies"):
        parts[name] = pd.Series([int(n) if n.is_integer() else n for n in parts[name].tolist()], parts.index, object)
    for name in ("category", "type", "unit", "source", "section", "model"):
        parts[name] = parts[name].mask(parts[name] == "")
    if len(phases) > 1:
        lines = np.arange(len(parts))
        factors = [factors_by_line(phase.rating, lines) for phase in phases]
        by_phase = [
            [
                {
                    "name": phase.name,
                    "weight": phase.weight,
                    "fit_each": phase.rating.fit_each[line],
                    "factors": own[line],
                }
                for phase, own in zip(phases, factors, strict=True)
            ]
            for line in lines.tolist()
        ]
        parts["phases"] = pd.Series(by_phase, parts.index, object)
    return parts
