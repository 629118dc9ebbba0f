"""The page: its content, put through the templates beside this file."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import jinja2
from markupsafe import Markup

from relcli._version import __version__
from relcli.report.document import Block, Document, Heading
from relcli.report.html import elements
from relcli.report.html.chapter import PartsListing, analysis, evidence
from relcli.report.numbers import shown
from relcli.report.text import printable
from relcli.report.views.report_basis import limit_blocks, own_blocks
from relcli.report.views.report_record import record_blocks


@dataclass(frozen=True)
class Subheading:
    """A heading within one of several predictions. The contents leave it out."""

    text: str


def page(document: Document) -> str:
    blocks = list(_blocks(document))
    script = _asset("report.js")
    return (
        _templates()
        .get_template("page.html")
        .render(
            title=document.title,
            version=__version__,
            blocks=blocks,
            contents=[(place, block.text) for place, block in enumerate(blocks) if isinstance(block, Heading)],
            style=Markup(_asset("screen.css") + _asset("print.css")),
            script=Markup(script),
            script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )
    )


def _blocks(document: Document) -> Iterator[Block | Subheading | PartsListing]:
    yield from own_blocks(document)
    if len(document.predictions) == 1:
        # The parts come last, as an appendix: on paper they are most of the pages.
        yield from analysis(document.predictions[0])
        yield from limit_blocks()
        yield from record_blocks(document)
        yield from evidence(document.predictions[0])
        return
    if document.predictions:
        yield from limit_blocks()
    yield from record_blocks(document)
    for prediction in document.predictions:
        yield Heading(prediction.handbook)
        for block in (*analysis(prediction), *evidence(prediction)):
            yield Subheading(block.text) if isinstance(block, Heading) else block


def _asset(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")


@cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FunctionLoader(_asset),
        autoescape=True,
        finalize=_harmless,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.globals.update(shown=shown, elements=elements)
    return templates


def _harmless(value: Any) -> Any:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value
