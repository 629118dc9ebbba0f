"""`relcli.compare` and its result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, LimitError, Problem
from relcli.files.source import InputFile
from relcli.handbooks.model import Method
from relcli.handbooks.registry import find_method
from relcli.parts.labels import Numbers
from relcli.parts.notes import NoteKind
from relcli.prediction.compare import tables
from relcli.prediction.compare.gaps import CAUSES, logarithmic_mean, rates_by_step, split_gaps
from relcli.prediction.predict import Prediction, prediction_of
from relcli.prediction.workings import Workings, design_of, rate_design
from relcli.profile.options import Boms, Options
from relcli.profile.settings import Settings, load_settings

DEFAULT_METHODS = ("217f", "sr332")
MAX_METHODS = 16


@dataclass(frozen=True, eq=False)
class Comparison:
    """`predictions` holds each method that rates a line, the baseline first; `failures` says why any other can't.

    `figures` has the profile's observed and quoted rates, with each method's deviation from them.
    """

    predictions: dict[str, Prediction]
    failures: dict[str, str]
    figures: pd.DataFrame
    warnings: tuple[str, ...]
    inputs: tuple[InputFile, ...]

    @property
    def baseline(self) -> str:
        return next(iter(self.predictions))

    @cached_property
    def common_lines(self) -> int:
        """How many lines every method rates."""
        return int(tables.common_lines(self._rated).sum())

    @property
    def overstressed_lines(self) -> int:
        return int(self._rated[self.baseline].noted(NoteKind.OVERSTRESS).sum())

    @cached_property
    def totals(self) -> pd.DataFrame:
        """A row for each method: over the lines that it rates, over the common lines, and with the profile's data."""
        totals = tables.totals_frame(self._rated)
        for key in ("fit", "mtbf_h"):
            values = [getattr(prediction.updated, key, None) for prediction in self.predictions.values()]
            totals[f"updated_{key}"] = np.array(values, float)
        return totals

    @cached_property
    def units(self) -> pd.DataFrame:
        """A row for each unit, with each method's rate for one copy."""
        return tables.units_frame(self._rated)

    @cached_property
    def categories(self) -> pd.DataFrame:
        """A row for each category of part."""
        return tables.categories_frame(self._rated)

    @cached_property
    def parts(self) -> pd.DataFrame:
        """A row for each line, with its rate in the system and its gap by cause, as in `gap_quality_sr332`."""
        gaps = {
            f"gap_{cause}_{name}": values
            for name, by_cause in self._line_gaps.items()
            for cause, values in zip(CAUSES, by_cause, strict=True)
        }
        return tables.parts_frame(self._rated).assign(**gaps)

    @cached_property
    def gaps(self) -> pd.DataFrame:
        """A row for each method but the baseline, over the lines that both rate.

        The five `..._fit` columns add up to `gap_fit`, and the five `..._factor` columns multiply to `ratio`.
        """
        first, rows = self._rated[self.baseline], []
        for name, by_cause in self._line_gaps.items():
            both = first.rated & self._rated[name].rated
            before, after = (float(each.fit_in_system[both].sum()) for each in (first, self._rated[name]))
            causes = by_cause[:, both].sum(axis=1)
            factors = np.exp(causes / (logarithmic_mean(before, after) if before and after else np.nan))
            totals = [int(both.sum()), before, after, after - before, after / (before or np.nan)]
            rows.append([name, self.baseline, *totals, *causes.tolist(), *factors.tolist()])
        columns = ["method", "baseline", "lines", "baseline_fit", "fit", "gap_fit", "ratio"]
        return pd.DataFrame(rows, columns=columns + [f"{cause}_{end}" for end in ("fit", "factor") for cause in CAUSES])

    @cached_property
    def _rated(self) -> dict[str, Workings]:
        return {name: prediction._workings for name, prediction in self.predictions.items()}

    @cached_property
    def _line_gaps(self) -> dict[str, Numbers]:
        first, *others = self._rated.values()
        if not others:
            return {}
        baseline, count = rates_by_step(first), first.table.quantity * first.copies
        return {
            other.method.name: np.where(first.rated & other.rated, split_gaps(baseline, rates_by_step(other)), np.nan)
            * count
            for other in others
        }


def compare(bom: Boms = None, methods: str | Sequence[str] | None = None, **options: Unpack[Options]) -> Comparison:
    """A BOM under several methods, and why they differ. The first of `methods` is the baseline.

    By default they are the profile's `compare`; else 217f, sr332, and the profile's own method and packs.
    """
    settings = load_settings(bom, options)
    chosen = _methods(methods, settings)
    design = design_of(settings)
    rated = [rate_design(design, method) for method in chosen]
    predictions, failures, remarks = _predictions(rated)
    inputs = tuple(dict.fromkeys(file for workings in rated for file in workings.inputs))
    figures = tables.figures_frame({name: prediction._workings for name, prediction in predictions.items()})
    return Comparison(predictions, failures, figures, tuple(dict.fromkeys([*_warnings(predictions), *remarks])), inputs)


def _methods(methods: str | Sequence[str] | None, settings: Settings) -> list[Method]:
    if methods is not None:
        settings = settings.with_options({"compare": [methods] if isinstance(methods, str) else list(methods)})
    profile = settings.profile
    named = [(name.strip(), "compare") for names in profile.compare for name in names.split(",") if name.strip()]
    if methods is not None and not named:
        raise InputError(Problem("no method is named", "List some, as in 217f,sr332."))
    named = list(dict.fromkeys(named or _default_methods(settings)))
    if len(named) > MAX_METHODS:
        raise LimitError(settings.problem(("compare",), f"more than {MAX_METHODS} methods are named", "Name fewer."))
    found = (find_method(name, settings, key) for name, key in named)
    return list({method.name: method for method in found}.values())


def _default_methods(settings: Settings) -> Iterator[tuple[str, str]]:
    """Each with the profile key that names it."""
    yield from ((name, "compare") for name in DEFAULT_METHODS)
    yield from ((name.strip(), "method") for name in (settings.profile.method or "").split(",") if name.strip())
    yield from ((folder, "packs") for folder in settings.profile.packs)


def _predictions(rated: Sequence[Workings]) -> tuple[dict[str, Prediction], dict[str, str], list[str]]:
    """Also why a method rates nothing, and warnings. One method's trouble is an error only if every method has some."""
    outcomes = [_attempt(workings) for workings in rated]
    errors = [outcome for outcome in outcomes if isinstance(outcome, InputError)]
    if len(errors) == len(rated):
        raise InputError(*dict.fromkeys(problem for error in errors for problem in error.problems))
    predictions, failures, warnings = {}, {}, []
    for workings, outcome in zip(rated, outcomes, strict=True):
        name = workings.method.name
        if isinstance(outcome, Prediction):
            predictions[name] = outcome
        elif workings.rated.any():
            # It has no prior for some of the profile's evidence.
            design = workings.design.with_options(lab_tests=[], field_data=[])
            predictions[name] = prediction_of(replace(workings, design=design))
            warnings.append(f"{name} is not updated with the test and field data: {outcome}")
        else:
            failures[name] = outcome.problems[:2][-1].message
            warnings.append(f"{name} can rate no line, so it is left out.")
    return predictions, failures, warnings


def _attempt(workings: Workings) -> Prediction | InputError:
    try:
        return prediction_of(workings)
    except InputError as error:
        return error


def _warnings(predictions: dict[str, Prediction]) -> Iterator[str]:
    for name, prediction in predictions.items():
        of_updates = prediction._updates.warnings if prediction._updates else ()
        yield from (f"{name}: {warning}" if warning in of_updates else warning for warning in prediction.warnings)
