"""A document as Markdown, for a pull request or a wiki."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from relcli.report.document import Block, Document, Facts, Heading, Notice, Table
from relcli.report.numbers import shown
from relcli.report.provenance import provenance_sentence
from relcli.report.text import printable

# An underscore within a word is no markup. @ and # would mention a person or an issue, :// start a link.
_MARKUP = re.compile(r"[\\`*\[\]|~#$!]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[-+=]|:(?=//)")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "@&#8203;"})
_MOST_WARNINGS = 20


def markdown(document: Document) -> str:
    """It ends with the warnings, since its readers don't see standard error."""
    warnings = [Notice(f"Warning: {text}", "warning") for text in dict.fromkeys(document.warnings)]
    if (more := len(warnings) - _MOST_WARNINGS) > 0:
        warnings[_MOST_WARNINGS:] = [Notice(f"and {more:,} more.", "warning")]
    blocks = ("\n".join(_block_lines(block)) for block in (*document.screen(), *warnings))
    parts = [f"## {_escaped(document.title)}", *blocks, f"<sub>{_escaped(provenance_sentence(document))}</sub>"]
    return "\n\n".join(filter(None, parts)) + "\n"


def _block_lines(block: Block) -> Iterator[str]:
    if isinstance(block, Facts | Table) and block.title:
        yield f"**{_escaped(block.title)}**\n"
    match block:
        case Heading(text):
            yield f"### {_escaped(text)}"
        case Notice(text, level):
            yield {"info": "{}", "warning": "> {}"}.get(level, "> **{}**").format(_escaped(text))
        case Facts(_, facts):
            for fact in facts:
                text = _escaped(f"{shown(fact.value, fact.format)} {fact.after}".strip())
                yield f"- {_escaped(fact.label)}: " + (f"**{text}**" if fact.headline else text)
        case Table(_, frame, columns, footnote):
            yield _row(_escaped(column.heading) for column in columns)
            yield _row("---" if column.format == "text" else "--:" for column in columns)
            cells: Sequence[list[str]] = [
                [_escaped(shown(value, column.format)) for value in frame[column.key].tolist()] for column in columns
            ]
            yield from map(_row, zip(*cells, strict=True))
            if footnote:
                yield f"\n{_escaped(footnote)}"


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", printable(text)).translate(_ENTITIES)
