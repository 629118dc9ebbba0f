"""The results of an FMECA, and what was done to its worksheet."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import pandas as pd

from relcli.report.document import Block, Chart, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.public_fields import data_of
from relcli.report.views.safety.common import basis_blocks, basis_data, first_rows
from relcli.report.views.summary import alerts, subject_of
from relcli.safety.fmeca.analysis import Fmeca
from relcli.safety.fmeca.layout import SEVERITIES
from relcli.safety.fmeca.scores import RPN_LIMIT
from relcli.safety.fmeca.totals import NO_SEVERITY, SafetyRates

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SEVERITIES = (*SEVERITIES, NO_SEVERITY)
_MODE = (Column("row", "Row", "count"), Column("name", "Item"), Column("mode", "Mode"))
_SCORES = (
    Column("rpn", "RPN", "count"),
    Column("cs", "Cs", "number"),
    Column("cs_grade", "Cs grade"),
    Column("ce", "CE", "number"),
    Column("ce_grade", "CE grade"),
)
_EVERY_COLUMN = (
    *_MODE,
    Column("status", "Status"),
    Column("ratio", "α", "number"),
    Column("mode_fit", "FIT", "number"),
    Column("local_effect", "Local effect", wrap=True),
    Column("end_effect", "End effect", wrap=True),
    Column("severity", "Severity"),
    Column("beta", "β", "exact"),
    Column("criticality", "Cm", "number"),
    Column("detection", "Detection", wrap=True),
    Column("class", "Class"),
    Column("detected", "Detected", "percent"),
    Column("action", "Action", wrap=True),
    Column("review", "Review", wrap=True),
    Column("source", "Ratio source", wrap=True),
)


def fmeca_document(result: Fmeca, every_row: bool = False) -> Document:
    return Document(
        title=f"{subject_of(result._prediction._workings)}: FMECA, rates by {result._prediction.handbook}",
        screen=lambda: [*_blocks(result, every_row), *basis_blocks(result._prediction, every_row)],
        report=lambda: [*_blocks(result, in_full=True), _every_mode(result), *basis_blocks(result._prediction, True)],
        data=lambda: _data(result),
        rows=lambda: result.modes,
        inputs=result._inputs,
        warnings=result.warnings,
        predictions=(result._prediction,),
    )


def _data(result: Fmeca) -> dict[str, Any]:
    paths = {"worksheet": str(result.worksheet), "backup": result.backup and str(result.backup)}
    return data_of(result) | paths | basis_data(result._prediction)


def _blocks(result: Fmeca, in_full: bool) -> Iterator[Block]:
    yield from alerts(result._prediction)
    yield from _notices(result)
    yield _facts(result)
    if result.safety:
        yield _safety_facts(result.safety)
    judged = _named(result.items[result.items["severity"] != NO_SEVERITY])
    if len(judged) or in_full:
        yield from _matrix_blocks(result)
    if len(judged):
        columns = (Column("severity", "Severity"), Column("name", "Item"), Column("part", "Part"))
        figures = (Column("fit", "FIT", "number"), Column("criticality", "Cr", "number"))
        yield first_rows("Item criticality", judged, (*columns, *figures), in_full)
    modes = _named(result.modes)
    if len(scored := modes.dropna(subset=["rpn", "cs", "ce"], how="all")):
        scored = scored.sort_values(["rpn", "cs", "ce"], ascending=False)
        above = int((scored["rpn"] > RPN_LIMIT).sum())
        footnote = f"{counted(above, 'mode')} with an RPN above {RPN_LIMIT}, to be improved first." * bool(above)
        yield first_rows("Scores", scored, (*_MODE, *_filled(scored, _SCORES)), in_full, footnote)
    if len(waiting := modes[modes["status"].isin(("open", "unrated")) & ~modes["assessed"]]):
        waiting = waiting.sort_values("mode_fit", ascending=False, kind="stable")
        yield first_rows("Unassessed", waiting, (*_MODE, Column("mode_fit", "FIT", "number")), in_full)


def _notices(result: Fmeca) -> Iterator[Notice]:
    counts = result.counts
    if result.action == "created":
        yield Notice(f"Wrote {result.worksheet}. Fill in its yellow columns, save it, and run this again.", "good")
    if counts["unrated"]:
        yield Notice(f"INCOMPLETE: {counted(counts['unrated'], 'mode')} with no rate, in none of the sums.", "alert")
    if counts["unassessed"] or result.unassessed_fit:
        rate = f"{shown(result.unassessed_fit)} of {shown(result.fit)} FIT"
        yield Notice(f"UNASSESSED: {counted(counts['unassessed'], 'mode')}, with {rate}.", "warning")
    if counts["to_review"]:
        yield Notice(f"REVIEW: {counted(counts['to_review'], 'mode')} with a remark in the Review column.", "warning")


def _facts(result: Fmeca) -> Facts:
    counts = result.counts
    added = f", {counted(counts['added'], 'row')} added" * (result.action == "updated" and counts["added"] > 0)
    reasons = {"removed": "of removed parts", "retired": "of modes that no longer apply"}
    kept = [f"{counted(counts[status], 'row')} {reason}" for status, reason in reasons.items() if counts[status]]
    facts = [
        Fact("Modes", counts["modes"], f"in all, {counts['assessed']:,} assessed", "count", headline=True),
        Fact("Worksheet", f"{result.worksheet}: {result.action}{added}"),
        Fact("Mission", result.mission_time_h, "operating h", "exact"),
    ]
    if kept:
        facts.append(Fact("Kept", f"{' and '.join(kept)}, marked and not counted"))
    if counts["beta_assumed"]:
        facts.append(Fact("β", f"taken as 1 for {counted(counts['beta_assumed'], 'mode')} with a severity"))
    return Facts("", facts)


def _safety_facts(rates: SafetyRates) -> Facts:
    facts = [
        Fact("Safe", rates.safe_detected, f"FIT detected, {shown(rates.safe_undetected)} undetected"),
        Fact("Dangerous", rates.dangerous_detected, f"FIT detected, {shown(rates.dangerous_undetected)} undetected"),
        Fact("No effect", rates.no_effect, "FIT, in neither fraction"),
        Fact("Not classed", rates.unclassed, "FIT, counted as dangerous undetected"),
        Fact("Diagnostic coverage", rates.diagnostic_coverage, format="probability", headline=True),
        Fact("Safe failure fraction", rates.safe_failure_fraction, format="probability", headline=True),
    ]
    return Facts("", facts)


def _matrix_blocks(result: Fmeca) -> Iterator[Block]:
    matrix = result.matrix
    if len(matrix):
        bands = [f"{low:.0e} to {high:.0e}" if low else f"below {high:.0e}" for low, high in matrix.to_numpy()[:, :2]]
        columns = (Column("band", "Cm"), *(Column(name, name, "count") for name in _SEVERITIES))
        yield Table("Criticality matrix: modes by severity", matrix.assign(band=bands), columns)
        yield Chart("Criticality matrix", lambda axes: _draw(axes, matrix, bands))


def _every_mode(result: Fmeca) -> Table:
    modes = _named(result.modes)
    return Table("Failure modes", modes, _filled(modes, _EVERY_COLUMN))


def _named(frame: pd.DataFrame) -> pd.DataFrame:
    return frame.assign(name=(frame["unit"] + "/").where(frame["unit"] != "", "") + frame["item"])


def _filled(frame: pd.DataFrame, columns: tuple[Column, ...]) -> list[Column]:
    return [column for column in columns if (frame[column.key].notna() & (frame[column.key] != "")).any()]


def _draw(axes: Axes, matrix: pd.DataFrame, bands: list[str]) -> None:
    names = [NO_SEVERITY, *reversed(SEVERITIES)]
    counts = matrix[names].to_numpy()
    # The shade marks the corner to worry about. A mode with no severity has no place on that scale.
    shades = [[across - down if across else float("nan") for across in range(len(names))] for down in range(len(bands))]
    axes.imshow(shades, cmap="OrRd", alpha=0.55, aspect="auto")
    for down, across in zip(*counts.nonzero(), strict=True):
        axes.text(across, down, f"{counts[down, across]:,}", ha="center", va="center", fontweight="bold")
    axes.set_xticks(range(len(names)), ["no severity", *(f"{name} {SEVERITIES[name]}" for name in names[1:])])
    axes.set_yticks(range(len(bands)), bands)
    axes.set(ylabel="Mode criticality, Cm")
    axes.grid(visible=False)
