"""`relcli.compare` and its result."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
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
from relcli.prediction.updates import Updates, updates_of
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
    _updates: dict[str, Updates] = field(repr=False)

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
        updated = {name: updates.measures for name, updates in self._updates.items()}
        for key in ("fit", "mtbf_h"):
            values = [getattr(updated.get(name), key, None) for name in self.predictions]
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
    predictions: dict[str, Prediction] = {}
    errors: dict[str, InputError] = {}
    for workings in rated:
        try:
            predictions[workings.method.name] = prediction_of(workings)
        except InputError as error:
            errors[workings.method.name] = error
    if not predictions:
        raise InputError(*dict.fromkeys(problem for error in errors.values() for problem in error.problems))
    by_method = {name: prediction._workings for name, prediction in predictions.items()}
    updates, remarks = _updates(by_method)
    failures = {name: error.problems[min(1, len(error.problems) - 1)].message for name, error in errors.items()}
    warnings = [
        *(warning for prediction in predictions.values() for warning in prediction.warnings),
        *(f"{name} can rate no line, so it is left out." for name in failures),
        *remarks,
    ]
    inputs = tuple(dict.fromkeys(file for workings in rated for file in workings.inputs))
    figures = tables.figures_frame(by_method)
    return Comparison(predictions, failures, figures, tuple(dict.fromkeys(warnings)), inputs, updates)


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


def _updates(rated: dict[str, Workings]) -> tuple[dict[str, Updates], list[str]]:
    """A method that lacks the prior for some evidence goes without; if all fail, the fault is the profile's."""
    updates: dict[str, Updates] = {}
    errors: dict[str, InputError] = {}
    for name, workings in rated.items():
        try:
            if found := updates_of(workings):
                updates[name] = found
        except InputError as error:
            errors[name] = error
    if errors and not updates:
        raise next(iter(errors.values()))
    remarks = [f"{name}: {warning}" for name, found in updates.items() for warning in found.warnings]
    return updates, remarks + [f"{name} is not updated: {error}" for name, error in errors.items()]
