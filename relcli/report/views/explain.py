"""The derivation of a line, for `explain` and for the reports."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from relcli.files.shipped import DataTable
from relcli.handbooks.model import FIT_PER_FPMH, Model
from relcli.prediction.explain import Explanation
from relcli.prediction.trace import Derivation, TracedInput, derivations, known_inputs
from relcli.prediction.workings import Workings
from relcli.report.document import Block, Column, Document, Fact, Facts, Heading, Notice, Table
from relcli.report.numbers import is_blank, shown
from relcli.report.views.lines import NOTE_LABELS, line_name, records

_MOST_LINES_ON_SCREEN = 20
_INPUT_COLUMNS = (
    Column("name", "Input", wrap=True),
    Column("value", "Value", wrap=True),
    Column("origin", "Origin", wrap=True),
    Column("evidence", "Evidence", wrap=True),
)


def explanation_document(explanation: Explanation) -> Document:
    workings = explanation._workings
    parts = dict(zip(explanation.parts.index.tolist(), records(explanation.parts), strict=True))

    def blocks(most: int) -> Iterator[Block]:
        for line in list(parts)[:most]:
            yield Heading(line_name(parts[line]))
            yield from line_blocks(workings, line, parts[line])
        if len(parts) > most:
            yield Notice(f"{len(parts) - most:,} more lines match. Name one by its designator or row.")

    return Document(
        title=workings.handbook,
        screen=lambda: list(blocks(_MOST_LINES_ON_SCREEN)),
        report=lambda: list(blocks(len(parts))),
        data=lambda: {
            "method": workings.method.name,
            "handbook": workings.handbook,
            "warnings": explanation.warnings,
            "parts": [part | _line_data(workings, line) for line, part in parts.items()],
        },
        rows=lambda: _rows(explanation),
        inputs=workings.inputs,
        warnings=explanation.warnings,
    )


def line_blocks(workings: Workings, line: int, part: Mapping[Any, Any]) -> Iterator[Block]:
    """`part` is the line's record in the parts frame."""
    yield Facts("", list(_part_facts(part)))
    for note in part["notes"]:
        grave = note["kind"] in ("unrated", "overstress")
        yield Notice(f"{NOTE_LABELS[note['kind']]}: {note['text']}", "alert" if grave else "warning")
    used = set()
    for derivation in derivations(workings, line):
        yield from _derivation_blocks(derivation)
        used |= {traced.name for traced in derivation.inputs}
    if others := [traced for traced in known_inputs(workings.table, line) if traced.name not in used]:
        yield _inputs_table("Also known of the part", others)


def rate_unit(model: Model) -> str:
    return {1.0: "FIT", FIT_PER_FPMH: "failures per 10^6 h"}.get(model.fit_per_unit, f"{model.fit_per_unit:g} FIT")


def _part_facts(part: Mapping[Any, Any]) -> Iterator[Fact]:
    if len(part["refs"]) > 1:
        yield Fact("Designators", part["refs"])
    if text := "; ".join(filter(None, (part[name] for name in ("value", "mpn", "description", "package")))):
        yield Fact("Part", text)
    if part["unit"]:
        yield Fact("Unit", part["unit"])
    yield Fact("Class", ", ".join(filter(None, (part["category"], part["type"]))) or "not known")
    if part["status"] == "rated":
        line_total = f"; {shown(part['fit'])} FIT for {shown(part['quantity'], 'count')}" * (part["quantity"] != 1)
        share = f"; {shown(part['share'], 'percent')} of the system"
        yield Fact("Rate", part["fit_each"], f"FIT each{line_total}{share}", headline=True)
    else:
        yield Fact("Status", part["status"].replace("_", " "), headline=True)


def _derivation_blocks(derivation: Derivation) -> Iterator[Block]:
    model = derivation.model
    section = f", section {model.section}" if model.section else ""
    facts = [Fact("Model", f"{model.name} ({model.source}{section})")]
    if model.description:
        facts.append(Fact("", model.description))
    facts.append(Fact("Equation", str(model.equation)))
    rated = not is_blank(derivation.fit_each)
    if rated:
        numbers = model.equation.with_names({name: f"{value:.4g}" for name, value in derivation.factors.items()})
        facts.append(Fact("", f"= {numbers}"))
        facts.append(Fact("", f"= {shown(derivation.rate_in_model_unit)} {rate_unit(model)}"))
    phase = f"Phase {derivation.phase}: {shown(derivation.weight, 'percent')} of the time" * bool(derivation.phase)
    yield Facts(phase, facts)
    if rated:
        yield Facts("Factors", [Fact(name, value, format="exact") for name, value in derivation.factors.items()])
    yield _inputs_table("Inputs", derivation.inputs)
    if derivation.rows:
        uses = [
            {
                "table": table.name,
                "row": row[table.columns[0]],
                "source": _source_of(table, row),
            }
            for table, row in derivation.rows
        ]
        columns = [Column(key, key.capitalize(), wrap=True) for key in uses[0]]
        yield Table("Tables", pd.DataFrame(uses), columns)


def _source_of(table: DataTable, row: Mapping[str, str]) -> str:
    section = f": section {row['section']}" if row.get("section") else ""
    return f"{table.about['source']}{section} ({row.get('status') or table.about['status']})"


def _inputs_table(title: str, inputs: Sequence[TracedInput]) -> Table:
    rows = [
        (traced.name, f"{shown(traced.value, 'exact')} {traced.unit}".strip(), str(traced.origin), traced.evidence)
        for traced in inputs
    ]
    frame = pd.DataFrame(rows, columns=[column.key for column in _INPUT_COLUMNS])
    return Table(title, frame, _INPUT_COLUMNS if frame["evidence"].any() else _INPUT_COLUMNS[:-1])


def _rows(explanation: Explanation) -> pd.DataFrame:
    values = pd.concat([explanation.inputs, explanation.factors.assign(origin="factor")])
    return explanation.parts[["row", "refs"]].join(values.set_index("line"))


def _line_data(workings: Workings, line: int) -> dict[str, Any]:
    return {
        "known": [_input_data(traced) for traced in known_inputs(workings.table, line)],
        "derivations": [
            {
                "phase": derivation.phase or None,
                "weight": derivation.weight,
                "section": derivation.model.section,
                "equation": str(derivation.model.equation),
                "fit_per_unit": derivation.model.fit_per_unit,
                "fit_each": derivation.fit_each,
                "factors": derivation.factors,
                "inputs": [_input_data(traced) for traced in derivation.inputs],
                "tables": [{"name": table.name, **table.about, "row": row} for table, row in derivation.rows],
            }
            for derivation in derivations(workings, line)
        ],
    }


def _input_data(traced: TracedInput) -> dict[str, Any]:
    return vars(traced) | {"origin": str(traced.origin)}
