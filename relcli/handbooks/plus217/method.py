"""The 217Plus method: which table gives each line its parameters, and the five contributions of the whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from relcli.handbooks.classes.table import ClassTable, shipped_classes
from relcli.handbooks.model import FIT_PER_FPMH, Method, Model, Summary
from relcli.handbooks.plus217.component import CONTRIBUTIONS, EQUATION, LAYOUT, component
from relcli.handbooks.rating import Rating
from relcli.handbooks.reference import BOARD_CATEGORIES, left_out
from relcli.parts.labels import Mask, Numbers
from relcli.parts.table import PartsTable
from relcli.profile.methods import Plus217Keys


class Plus217(Method):
    name = "217plus"
    title = "217Plus (2006) component models"

    def __init__(
        self, keys: Plus217Keys | None = None, table: ClassTable | None = None, duty_cycle: float | None = None
    ) -> None:
        self.keys = keys or Plus217Keys.model_construct()
        self.duty_cycle = duty_cycle
        self.inputs, self.warnings = (table.inputs, table.warnings) if table else ((), ())
        self.tables = {"your 217Plus table": table} if table else {}
        self.tables["217Plus as published by Jeon"] = shipped_classes("217plus/parameters", LAYOUT)

    def models(self, table: PartsTable) -> Iterator[tuple[Mask, Model]]:
        for source, classes in self.tables.items():
            rate = partial(component, table=classes, keys=self.keys, duty_cycle=self.duty_cycle)
            yield classes.covers(table), Model("Component", source, "", EQUATION, rate, FIT_PER_FPMH)
        boards = table.labels("category").isin(*BOARD_CATEGORIES)
        yield boards, left_out("217Plus", "217Plus has no board model: each part's solder term covers it")

    def why_unrated(self, category: str, kind: str) -> str:
        part = f"{category} ({kind})" if kind else category
        return f"217plus has no parameters for {part}: set 'table' or 'fallback' under 217plus in the profile"

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        calendar = np.zeros(len(CONTRIBUTIONS))
        for rating, weights in ratings:
            for group in (group for group in rating.groups if group.model.equation is EQUATION):
                counted = weights[group.lines] > 0
                calendar += [group.factors[name][counted] @ weights[group.lines][counted] for name in CONTRIBUTIONS]
        fits = dict(zip(CONTRIBUTIONS, (calendar * FIT_PER_FPMH).tolist(), strict=True))
        figures = {name: {"fit": fit / (self.duty_cycle or 1.0), "calendar_fit": fit} for name, fit in fits.items()}
        statements = ["217Plus has no quality or environment factor; process grades are not applied."]
        if total := sum(fits.values()):
            shares = (f"{name.replace('_', '-')} {100 * fit / total:.1f} %" for name, fit in fits.items())
            statements.insert(0, f"The 217Plus rate is {', '.join(shares)}.")
        return Summary({"contributions": figures}, (*statements, *self.warnings))
