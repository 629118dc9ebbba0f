"""A pack as a method."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from relcli.handbooks.classes.loads import stress_ratio
from relcli.handbooks.classes.table import pin_count
from relcli.handbooks.conditions import ambient, arrhenius, environment
from relcli.handbooks.equation import Equation
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.model import Factors, Method, Model, Summary
from relcli.handbooks.pack.loading import PackFolder
from relcli.handbooks.rating import Rating
from relcli.handbooks.reference import self_heating
from relcli.handbooks.tables import Rows
from relcli.handbooks.unused import DRIVERS, remark_on_unused
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import NoteKind
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import DEFAULT_QUALITY, quality_grades

EQUATION = Equation("lambda_ref * n_pins * pi_t * pi_s * pi_q * pi_e")


class Pack(Method):
    def __init__(self, folder: PackFolder) -> None:
        self.description = folder.description
        self.rates = folder.rates()
        self.name, self.title = self.description.name, f"{self.description.title} (a user's pack)"
        self.inputs = (folder.document.file, *self.rates.inputs)

    def models(self, table: PartsTable) -> Iterator[tuple[Mask, Model]]:
        yield self.rates.covers(table), Model("Reference rate", f"pack {self.name}", "", EQUATION, self._factors)

    def why_unrated(self, category: str, kind: str) -> str:
        part = f"{category} ({kind})" if kind else category
        return f"the pack {self.name} has no row for {part}: add one, or give the part's fit"

    def summarise(self, ratings: Sequence[tuple[Rating, Numbers]]) -> Summary:
        kinds = [kind for kind in ("quality", "environment") if getattr(self.description, kind) is None]
        lacking = f" It has no general {' or '.join(kinds)} multipliers." if kinds else ""
        source = self.description.source
        statement = f"The pack's source: {source.rstrip('.')}.{lacking}"
        return Summary({"pack_source": source}, (statement, *self.rates.warnings))

    def _factors(self, parts: Inputs) -> Factors:
        """The pack's reference rate, moved from its reference conditions to the part's by the row's laws."""
        rows = self.rates.rows(parts)
        factors = {
            "lambda_ref": rows.fit,
            "n_pins": pin_count(parts, rows),
            "pi_t": self._temperature(parts, rows),
            "pi_s": self._stress(parts, rows),
            "pi_q": self._quality(parts),
            "pi_e": self._environment(parts),
        }
        remark_on_unused(parts, DRIVERS)
        return factors

    def _temperature(self, parts: Inputs, rows: Rows) -> Numbers:
        thermal = ~np.isnan(rows.ea)
        around = ambient(parts, thermal)
        heated = thermal & rows.text("temperature").isin("part")
        temperature = around + self_heating(parts, around, np.nan_to_num(rows.temp_rise), heated)
        reference = _or(rows.ref_temp, self.description.reference.temperature)
        share, share_at = _or(rows.ea2_share, 0.0), _or(rows.share_temp, reference)

        def mechanisms(at: Numbers) -> Numbers:
            first, second = (arrhenius(_or(ea, 0.0), at, share_at) for ea in (rows.ea, rows.ea2))
            return (1 - share) * first + share * second

        return mechanisms(temperature) / mechanisms(reference)

    def _stress(self, parts: Inputs, rows: Rows) -> Numbers:
        reference = _or(rows.ref_stress, self.description.reference.stress)
        stressed = ~(np.isnan(rows.stress_exponent) & np.isnan(rows.stress_slope))
        stress = stress_ratio(parts, reference, stressed, "the pack's reference stress")
        shape = _or(rows.stress_shape, 1.0)
        exponential = np.exp(_or(rows.stress_slope, 0.0) * (stress**shape - reference**shape))
        return np.asarray((stress / reference) ** _or(rows.stress_exponent, 0.0) * exponential)

    def _quality(self, parts: Inputs) -> Numbers:
        overridden = parts.has("pi_q")
        factors = np.where(overridden, parts.number("pi_q", where=overridden), 1.0)
        for members, multipliers in self._multipliers(parts, "quality"):
            levels = parts.label("quality", DEFAULT_QUALITY, concerned := members & ~overridden, "screening not known")
            graded = ~levels.isin(*multipliers) & concerned
            taken = levels.replace(graded, levels.map(quality_grades()))
            remarks = taken.map(lambda grade: f"the pack lacks this quality level: taken as {grade}")
            parts.note(graded & taken.isin(*multipliers), NoteKind.REMARK, remarks)
            factors = np.where(concerned, self._look_up(parts, "quality", taken, multipliers, concerned), factors)
        return factors

    def _environment(self, parts: Inputs) -> Numbers:
        factors = np.ones(len(parts))
        for members, multipliers in self._multipliers(parts, "environment"):
            codes = environment(parts, members)
            factors = np.where(members, self._look_up(parts, "environment", codes, multipliers, members), factors)
        return factors

    def _multipliers(self, parts: Inputs, kind: str) -> Iterator[tuple[Mask, Mapping[str, float]]]:
        """Each set of multipliers of one kind, with the lines that it serves."""
        categories = parts.peek_label("category")
        sets = {name: getattr(section, kind) for name, section in self.description.categories.items()}
        own = {name: multipliers for name, multipliers in sets.items() if multipliers is not None}
        yield from ((categories.isin(name), multipliers) for name, multipliers in own.items())
        if (general := getattr(self.description, kind)) is not None:
            yield ~categories.isin(*own), general

    def _look_up(
        self, parts: Inputs, kind: str, keys: Labels, multipliers: Mapping[str, float], where: Mask
    ) -> Numbers:
        factors = keys.numbers(multipliers)
        reasons = keys.map(lambda key: f"the pack {self.name} has no multiplier for {kind} {key}: add one to it")
        parts.refuse(where & np.isnan(factors), reasons)
        return factors


def _or(values: Numbers, default: Numbers | float) -> Numbers:
    return np.where(np.isnan(values), default, values)
