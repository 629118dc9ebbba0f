"""A comparison: the methods are columns."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import pandas as pd

from relcli.prediction.compare import Comparison
from relcli.prediction.compare.gaps import CAUSES
from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.compare_charts import CAUSE_LABELS, draw_categories, draw_gaps, method_label
from relcli.report.views.lines import records, with_labels
from relcli.report.views.predict_data import prediction_data
from relcli.report.views.summary import conditions_text, sources_text, subject_of

_ROWS_ON_SCREEN = 6
_LINES_IN_REPORT = 200
# With more methods than this, 80 columns have no room for ratios beside the rates.
_MOST_METHODS_WITH_RATIOS = 3


def comparison_document(comparison: Comparison, every_line: bool = False) -> Document:
    subject = subject_of(comparison.predictions[comparison.baseline]._workings)
    methods = [method_label(comparison, name) for name in comparison.predictions]
    return Document(
        title=f"{subject}: {' vs '.join(methods)}",
        screen=lambda: list(_screen(comparison, None if every_line else _ROWS_ON_SCREEN)),
        report=lambda: list(_report(comparison)),
        data=lambda: _data(comparison),
        rows=lambda: comparison.parts,
        inputs=comparison.inputs,
        warnings=comparison.warnings,
        predictions=tuple(comparison.predictions.values()),
    )


def _screen(comparison: Comparison, most: int | None) -> Iterator[Block]:
    yield from _head(comparison)
    yield from _gap_tables(comparison)
    yield from _figure_tables(comparison)
    ratios = len(comparison.predictions) <= _MOST_METHODS_WITH_RATIOS
    yield from _breakdowns(comparison, most, most, ratios, "--all lists them")


def _report(comparison: Comparison) -> Iterator[Block]:
    yield from _head(comparison)
    if comparison.gaps["lines"].any():
        yield Chart(f"Why the methods differ from {comparison.baseline}", partial(draw_gaps, comparison))
    yield from _gap_tables(comparison)
    yield from _figure_tables(comparison)
    yield Chart("Failure rate by category", partial(draw_categories, comparison))
    yield from _breakdowns(comparison, None, _LINES_IN_REPORT, True, "the CSV output has them all")
    for name, prediction in comparison.predictions.items():
        yield from (Notice(f"{name}: {statement}") for statement in prediction._workings.summary.statements)


def _head(comparison: Comparison) -> Iterator[Block]:
    for row in records(comparison.totals):
        if row["unrated_lines"]:
            unrated = counted(row["unrated_lines"], "unrated line")
            yield Notice(f"INCOMPLETE: {row['method']} leaves out {unrated}, so its true MTBF is lower.", "alert")
    yield from (Notice(f"{name} rates no line: {why}.", "alert") for name, why in comparison.failures.items())
    first = comparison.predictions[comparison.baseline]._workings
    if overstressed := comparison.overstressed_lines:
        yield Notice(f"OVERSTRESS: {counted(overstressed, 'line')} above a rating; rates are extrapolated.", "alert")
    yield _totals_table(comparison)
    facts = [
        Fact(name, f"{prediction.handbook}. From {sources_text(prediction._workings)}")
        for name, prediction in comparison.predictions.items()
    ]
    facts.append(Fact("Conditions", conditions_text(first)))
    if profile := first.settings.profile_name:
        facts.append(Fact("Profile", profile))
    yield Facts("", facts)


def _totals_table(comparison: Comparison) -> Table:
    totals, ratio = comparison.totals.set_index("method"), f"Rate over {comparison.baseline}'s"
    labels = {"fit": "Failure rate, FIT", "mtbf_h": "MTBF, operating h", "ratio": ratio}
    if (totals["rated_lines"] > comparison.common_lines).any():
        common = counted(comparison.common_lines, "common line")
        labels |= {"rated_lines": "Lines rated", "common_fit": f"FIT of the {common}"}
        labels |= {"common_mtbf_h": "Their MTBF, h", "common_ratio": f"Their rate over {comparison.baseline}'s"}
        totals["rated_lines"] = [shown(count, "count") for count in totals["rated_lines"]]
    if totals["updated_fit"].notna().any():
        labels |= {"updated_fit": "FIT with test and field data", "updated_mtbf_h": "MTBF with those data, h"}
    if totals["ratio"].iloc[1:].isna().all():
        del labels["ratio"]
    frame = totals[list(labels)].T.add_prefix("of_").assign(label=list(labels.values()))
    return Table("", frame, [Column("label", "System", wrap=True), *_rates(comparison, "of_")])


def _gap_tables(comparison: Comparison) -> Iterator[Table]:
    gaps = comparison.gaps[comparison.gaps["lines"] > 0]
    if gaps.empty:
        return
    frame = pd.DataFrame({"cause": [*CAUSE_LABELS, "Whole gap"]})
    columns = [Column("cause", "Cause")]
    for gap in records(gaps):
        name = gap["method"]
        frame[f"fit_{name}"] = [*(gap[f"{cause}_fit"] for cause in CAUSES), gap["gap_fit"]]
        frame[f"factor_{name}"] = [*(gap[f"{cause}_factor"] for cause in CAUSES), gap["ratio"]]
        columns += [Column(f"fit_{name}", f"{name} FIT", "signed"), Column(f"factor_{name}", "Factor", "number")]
    differing = (comparison.totals["rated_lines"] > comparison.common_lines).any()
    counts = ", ".join(f"{gap['lines']:,} for {gap['method']}" for gap in records(gaps))
    footnote = f"Over the lines that {comparison.baseline} also rates: {counts}." if differing else ""
    yield Table(f"Why they differ from {comparison.baseline}", frame, columns, footnote)


def _figure_tables(comparison: Comparison) -> Iterator[Table]:
    figures = comparison.figures
    if figures.empty:
        return
    names = figures["name"].where(figures["unit"] == "", figures["name"] + " (" + figures["unit"] + ")")
    deviations = (Column(f"deviation_{name}", name, "change") for name in comparison.predictions)
    columns = [Column("kind", "Kind"), Column("name", "Figure", wrap=True), Column("fit", "FIT", "number"), *deviations]
    sources = "; ".join(filter(None, figures["source"].unique()))
    footnote = "Each method's deviation is its rate over the figure, less 1." + f" From {sources}." * bool(sources)
    yield Table("Figures from elsewhere, not computed here", figures.assign(name=names), columns, footnote)


def _breakdowns(
    comparison: Comparison, most: int | None, most_lines: int | None, ratios: bool, more: str
) -> Iterator[Table]:
    others = list(comparison.predictions)[1:] if ratios else []
    values = [*_rates(comparison), *(Column(f"ratio_{name}", f"{name} ratio", "number") for name in others)]
    rates = [f"fit_{name}" for name in comparison.predictions]

    def largest(frame: pd.DataFrame, count: int | None) -> tuple[pd.DataFrame, str]:
        kept = frame.loc[frame[rates].max(axis=1).sort_values(ascending=False, kind="stable").index[:count]]
        return kept, f"and {len(frame) - len(kept):,} smaller; {more}." * (len(kept) < len(frame))

    def table(title: str, frame: pd.DataFrame, column: Column) -> Table:
        kept, footnote = largest(frame, most)
        whole = kept[[f"complete_{name}" for name in comparison.predictions]].all(axis=1)
        marked = kept[column.key].where(whole, kept[column.key] + "*")
        footnote += " *Some method leaves out some of its lines." * (not whole.all())
        return Table(title, kept.assign(**{column.key: marked}).sort_index(), [column, *values], footnote.strip())

    if len(comparison.units):
        yield table("Units, FIT each", comparison.units, Column("name", "Unit"))
    categories = comparison.categories
    if len(categories) > 1:
        named = categories.assign(category=categories["category"].replace("", "not known"))
        yield table("Categories, FIT", named, Column("category", "Category"))
    lines, footnote = largest(comparison.parts.dropna(subset=rates, how="all"), most_lines)
    naming = [Column("short_refs", "Designators")] * any(map(len, lines["refs"]))
    yield Table("Lines, FIT in the system", with_labels(lines), [*naming, Column("part", "Part"), *values], footnote)


def _rates(comparison: Comparison, prefix: str = "fit_") -> list[Column]:
    return [Column(prefix + name, name, "number") for name in comparison.predictions]


def _data(comparison: Comparison) -> dict[str, Any]:
    methods = {name: prediction_data(prediction) for name, prediction in comparison.predictions.items()}
    for name, reason in comparison.failures.items():
        methods[name] = {"method": name, "complete": False, "fit": None, "mtbf_h": None, "reason": reason}
    return {
        "baseline": comparison.baseline,
        "common_lines": comparison.common_lines,
        "totals": comparison.totals,
        "gaps": comparison.gaps,
        "figures": comparison.figures,
        "warnings": comparison.warnings,
        "units": comparison.units,
        "categories": comparison.categories,
        "parts": comparison.parts,
        "methods": methods,
    }
