"""What a prediction report must state beside its figures: subject, method, conclusions and limits.

The list is that of KAERI/AR-571/2000, section 2.5.
"""

from __future__ import annotations

from collections.abc import Iterator

from relcli.handbooks.given import GIVEN_SOURCE
from relcli.parts.notes import NoteKind
from relcli.prediction.frames import parts_frame
from relcli.prediction.predict import Prediction, line_counts
from relcli.report.document import Block, Document, Fact, Facts, Heading, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.lines import part_text, records, short_refs
from relcli.report.views.predict import caution_table
from relcli.report.views.summary import alerts, condition_facts, result_facts, subject_of

_LEADING_LINES = 3
_CAUTIONS = {
    NoteKind.UNRATED: "Unrated: left out of the result",
    NoteKind.OVERSTRESS: "Overstressed: used above a rating",
    NoteKind.BEYOND_HANDBOOK: "Beyond the handbook: rated by analogy or extrapolation",
    NoteKind.WEAK_GUESS: "Weakly guessed: check what the part is",
    NoteKind.DOUBT: "Source in doubt",
}
_LIMITS = {
    "What it is": "An estimate, from a handbook's models and any given rates, of the rate of random hardware failures "
    "during useful life. Use it to compare designs, to find the parts that matter, and as an input to availability, "
    "spares and safety analyses.",
    "What it is not": "A measurement, a guarantee or a service life. An MTBF of a million hours means one failure in "
    "a million hours summed over many units in service; it does not mean that one unit lasts so long.",
    "Model": "Every rate is constant, parts fail independently, and any part's failure counts as a failure of the "
    "system. No credit is taken for redundancy. Availability counts corrective repair alone.",
    "Not covered": "Software, design errors, misuse and common-cause failures; and early failures and wear-out, "
    "except where a model or a statement of the method says so.",
    "Uncertainty": "Handbook models are fitted to past field data of other equipment. Another handbook, or the field, "
    "can give a rate several times higher or lower. Assumed inputs add to that. The digits shown serve to check the "
    "arithmetic; they are not its accuracy.",
}


def own_blocks(document: Document) -> list[Block]:
    """The document's blocks, less those that the chapter of its one prediction repeats."""
    blocks = list(document.report_blocks())
    if len(document.predictions) != 1:
        return blocks
    prediction = document.predictions[0]
    repeated = [result_facts(prediction), condition_facts(prediction), *statements(prediction)]
    own, alerted = [block for block in blocks if block not in repeated], list(alerts(prediction))
    return [] if all(block in alerted for block in own) else own


def statements(prediction: Prediction) -> list[Notice]:
    return [Notice(text) for text in prediction._workings.summary.statements]


def subject_facts(prediction: Prediction) -> Facts:
    workings = prediction._workings
    size = f"{counted(len(workings.table), 'line')}; {counted(prediction.categories['parts'].sum(), 'rated part')}"
    units = f" in {counted(len(prediction.units), 'unit')}" * (len(prediction.units) > 0)
    facts = [
        Fact("Subject", f"The hardware listed in {subject_of(workings)}: {size}{units}"),
        Fact("Method", prediction.handbook),
        *condition_facts(prediction, for_report=True).facts,
    ]
    return Facts("", facts)


def conclusions(prediction: Prediction) -> Facts:
    return Facts("", [*_drivers(prediction), Fact("Recommended", " ".join(_advice(prediction)) or "No action.")])


def caution_tables(prediction: Prediction) -> list[Table]:
    return [table for kind, title in _CAUTIONS.items() for table in caution_table(prediction, kind, title)]


def limit_blocks() -> list[Block]:
    return [Heading("Use and limits"), Facts("", [Fact(label, text) for label, text in _LIMITS.items()])]


def _drivers(prediction: Prediction) -> Iterator[Fact]:
    if not prediction.fit:
        return
    workings = prediction._workings
    top = records(parts_frame(workings, workings.top_lines(_LEADING_LINES)))
    names = (short_refs(part["refs"]) or part_text(part) or f"row {part['row']}" for part in top)
    shares = (f"{name} ({shown(part['share'], 'percent')})" for name, part in zip(names, top, strict=True))
    yield Fact("Largest shares", ", ".join(shares))


def _advice(prediction: Prediction) -> Iterator[str]:
    counts = line_counts(prediction._workings)
    steps = {
        "unrated": "Give a rate for the {} left unrated.",
        "overstress": "Remove the overstress on {}.",
        "weak_guess": "Confirm the weak guess on {}.",
        "beyond_handbook": "Review the {} beyond the handbook.",
        "assumed": "Confirm the inputs assumed on {}, starting with those that move the MTBF most.",
    }
    yield from (text.format(counted(counts[key], "line")) for key, text in steps.items() if counts[key])
    if GIVEN_SOURCE in prediction._workings.sources:
        yield "Keep the evidence for each given rate: relcli uses it unchecked."
