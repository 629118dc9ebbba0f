"""A method that hands the lines it has no model for to another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial, update_wrapper

import numpy as np

from relcli.handbooks.given import given_models
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import Factors, Method, Model, Summary
from relcli.handbooks.rating import Rating, with_own_quality_factor
from relcli.parts.labels import Mask, Numbers
from relcli.parts.table import PartsTable

_MARK = "fallback: "


class WithFallback(Method):
    def __init__(self, first: Method, fallback: Method) -> None:
        self.first, self.fallback = first, fallback
        self.name, self.title, self.inputs = first.name, first.title, (*first.inputs, *fallback.inputs)

    def models(self, table: PartsTable) -> Iterator[tuple[Mask, Model]]:
        yield from self.first.models(table)
        for mask, model in (*given_models(table, self.fallback), *self.fallback.models(table)):
            yield mask, replace(model, source=_MARK + model.source, factors=self._as_fallback(model))

    def why_unrated(self, category: str, kind: str) -> str:
        return f"{self.name} falls back on {self.fallback.name}, and {self.fallback.why_unrated(category, kind)}"

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        summary = self.first.summarise(ratings)
        fits: dict[str, float] = defaultdict(float)
        for rating, weights in ratings:
            for group in rating.groups:
                fits[group.model.source] += float(np.nan_to_num(group.fit) @ weights[group.lines])
        handed_over = {source: fit for source, fit in fits.items() if source.startswith(_MARK) and fit}
        if not handed_over:
            return summary
        share = sum(handed_over.values()) / sum(fits.values())
        figures = {**summary.figures, "fallback": {"method": self.fallback.name, "share": share}}
        sources = ", ".join(source.removeprefix(_MARK) for source in handed_over)
        caveat = f"with {self.fallback.name} as the fallback for other parts ({sources})"
        return replace(summary, figures=figures, caveat=caveat)

    def _as_fallback(self, model: Model) -> partial[Factors]:
        """The model's factors, with the fallback's own `pi_q_...` column in force and the model's description."""

        def factors(parts: Inputs) -> Factors:
            parts.table = with_own_quality_factor(parts.table, self.fallback)
            return model.factors(parts)

        return partial(update_wrapper(factors, getattr(model.factors, "func", model.factors)))
