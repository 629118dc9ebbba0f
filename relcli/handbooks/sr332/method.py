"""The SR-332 method: which source gives each line its generic rate, and what is said of the whole."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from relcli._errors import quoted
from relcli.files.shipped import data_table
from relcli.handbooks.classes.table import ClassTable, shipped_classes
from relcli.handbooks.model import Method, Model, Summary
from relcli.handbooks.rating import Rating
from relcli.handbooks.reference import BOARD_CATEGORIES, left_out
from relcli.handbooks.sr332.devices import (
    DEVICE,
    ENVIRONMENTS,
    LAYOUT,
    SUBSTRATE,
    SUBSTRATE_COLUMNS,
    TABLED_DEVICE,
    Procedure,
)
from relcli.handbooks.sr332.early_life import named_unit
from relcli.handbooks.sr332.stand_in import has_stand_in
from relcli.handbooks.sr332.totals import Weighted, system_early_life_factor, system_sigma, upper_limit
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.origin import Origin
from relcli.parts.table import PartsTable
from relcli.profile.methods import Sr332Keys

STATED_SOURCE = "your lambda_g"
TABLE_SOURCE = "your SR-332 table"
STAND_IN_SOURCE = "217F stand-in"

# Each edition's title, and the issue whose openly published rates are of the same kind: means, or 90 % limits.
_EDITIONS = {"issue-2": ("Telcordia SR-332 Issue 2", 4), "tr332": ("Bellcore TR-332 Issue 6", 1)}
_INCOMPLETE = "No confidence limit by Method I: some lines are unrated."


class Sr332(Method):
    def __init__(self, keys: Sr332Keys | None = None, table: ClassTable | None = None, name: str = "sr332") -> None:
        self.keys = keys or Sr332Keys.model_construct()
        self.edition = "tr332" if name == "tr332" else self.keys.edition
        handbook, issue = _EDITIONS[self.edition]
        self.name, self.handbook, self.title = name, handbook, f"{handbook}, Method I"
        self.inputs, self.warnings = (table.inputs, table.warnings) if table else ((), ())
        published = shipped_classes(f"sr332/magnetics_issue_{issue}", LAYOUT)
        self.tables = {TABLE_SOURCE: table} if table else {}
        self.tables[f"SR-332 Issue {issue} as published by Coilcraft"] = published

    @property
    def column_suffixes(self) -> tuple[str, ...]:
        return ("tr332", "sr332") if self.edition == "tr332" else ("sr332",)

    def models(self, table: PartsTable) -> Iterator[tuple[Mask, Model]]:
        procedure = Procedure(self.edition, self.keys.burn_in)
        stated = table.origins("lambda_g") > Origin.MISSING
        covered = {source: classes.covers(table) for source, classes in self.tables.items()}
        for source, classes in self.tables.items():
            rate = partial(procedure.stated, table=classes)
            yield stated & covered[source], Model("Device", STATED_SOURCE, "", DEVICE, rate)
        yield stated, Model("Device", STATED_SOURCE, "", DEVICE, partial(procedure.stated, table=None))
        hybrids = np.any([table.origins(name) > Origin.MISSING for name in SUBSTRATE_COLUMNS], axis=0)
        hybrids &= ~(table.numbers("element_rate") > 0)
        yield hybrids, Model("Hybrid substrate", "TR-332 hybrid model", "", SUBSTRATE, procedure.substrate)
        for source, classes in self.tables.items():
            yield covered[source], Model("Device", source, "", TABLED_DEVICE, partial(procedure.tabled, table=classes))
        boards = table.labels("category").isin(*BOARD_CATEGORIES)
        yield boards, left_out("SR-332", "SR-332 leaves out boards and solder joints")
        yield has_stand_in(table), Model("Device", STAND_IN_SOURCE, "", DEVICE, procedure.stood_in)

    def why_unrated(self, category: str, kind: str) -> str:
        part = f"{category} ({kind})" if kind else category
        return f"{self.name} has no generic rate or stand-in for category {part}: give its lambda_g, or its fit"

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        groups = [
            (group, np.nan_to_num(group.fit) * weights[group.lines])
            for rating, weights in ratings
            for group in rating.groups
        ]
        total = sum(float(fit.sum()) for _, fit in groups)
        if total == 0:
            return Summary({"early_life_factor": None})
        stand_in = sum(float(fit.sum()) for group, fit in groups if group.model.source == STAND_IN_SOURCE) / total
        early_life = system_early_life_factor(groups, self.keys.burn_in)
        limit_figures, limit_text = self._limit(groups, total) if _is_complete(ratings) else ({}, _INCOMPLETE)
        environments = _environments(groups)
        figures = {
            "edition": self.handbook,
            "early_life_factor": early_life,
            "first_year_fit": early_life * total,
            **limit_figures,
            "stand_in_share": stand_in,
            "environments": environments,
        }
        mapped = ", ".join(f"{code} as {taken['as']} (πE {taken['pi_e']:g})" for code, taken in environments.items())
        statements = (
            f"Early-life factor {early_life:.2f}." + (f" Environment taken: {mapped}." if mapped else ""),
            limit_text,
            self._unused_burn_ins(ratings[0][0].table),
            *self.warnings,
        )
        caveat = "with MIL-HDBK-217F stand-in rates: not an SR-332 table result" if stand_in > 0 else ""
        return Summary(figures, tuple(filter(None, statements)), caveat)

    def _limit(self, groups: Sequence[Weighted], total: float) -> tuple[dict[str, Any], str]:
        sigma, unknown = system_sigma(groups)
        if unknown > 0:
            share = f"{100 * unknown / total:.3g} %"
            return {}, f"No confidence limit by Method I: {share} of the rate has no standard deviation."
        confidence = self.keys.confidence
        limit = upper_limit(total, sigma, confidence)
        figures = {"fit_sigma": sigma, "confidence": confidence, "fit_ucl": limit}
        lowest = f", so MTBF at least {1e9 / limit:,.0f} h" if limit > 0 else ""
        shown = f"{limit:,.0f}" if limit >= 1000 else f"{limit:.4g}"
        return figures, f"Upper {100 * confidence:g} % confidence limit {shown} FIT{lowest}."

    def _unused_burn_ins(self, table: PartsTable) -> str:
        named = self.keys.burn_in.units if self.keys.burn_in else {}
        paths = table.labels("unit").compact().names if named else ()
        unused = [quoted(name) for name in named if not any(named_unit(path, {name: None}) for path in paths)]
        return f"Burn-in not used: the BOM has no unit {', '.join(unused)}." if unused else ""


def _is_complete(ratings: Sequence[tuple[Rating, Numbers]]) -> bool:
    """A limit of the rated lines' sum is no limit of the system's rate while any line is unrated."""
    return not any(
        (np.isnan(rating.fit_each) & ~rating.excluded & (rating.table.quantity > 0)).any() for rating, _ in ratings
    )


def _environments(groups: Sequence[Weighted]) -> dict[str, dict[str, Any]]:
    """The 217F codes that the rated lines have, with what SR-332 takes for each."""
    codes: set[str] = set()
    for group, fit in groups:
        if "pi_e" in group.factors and isinstance(values := group.parts.used["environment"].values, Labels):
            codes.update(values.take(fit > 0).compact().names)
    rows = (row for row in data_table(ENVIRONMENTS).rows if row["environment"] in codes)
    return {row["environment"]: {"as": row["sr332_environment"], "pi_e": float(row["pi_e"])} for row in rows}
