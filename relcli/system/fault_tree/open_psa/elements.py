"""XML as elements that know their lines. Entities are refused, and so are great depth and size."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from typing import Any
from xml.parsers import expat

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from relcli._errors import InputError, LimitError, Problem, quoted
from relcli.files.source import Source
from relcli.system.fault_tree.tree import Place

MAX_XML_DEPTH = 10_000
MAX_XML_ELEMENTS = 500_000

_MARKS = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16"}
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]{0,200}?encoding\s*=\s*[\"']([\w.-]+)")
_START_BYTES = 4096


@dataclass(eq=False, slots=True, repr=False)
class Element:
    tag: str
    attributes: dict[str, str]
    file: str
    line: int
    children: list[Element]
    text: str = ""

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)


def looks_like_xml(source: Source) -> bool:
    start = source.content[:_START_BYTES].decode(_marked_encoding(source) or "latin-1", "replace")
    return start.lstrip().startswith("<") or source.name.lower().endswith(".xml")


def parse(source: Source) -> Element:
    text = _decoded(source)
    # A pasted file often has a blank line before its declaration, which XML forbids.
    body = text.lstrip()
    builder = _Builder(source.name, text.count("\n", 0, len(text) - len(body)))
    try:
        builder.parser.Parse(body, True)
    except expat.ExpatError as error:
        message = f"not valid XML: {expat.ErrorString(error.code)}"
        raise InputError(builder.problem(message, "Check the tags and the quotes here.")) from None
    except DefusedXmlException:
        raise InputError(builder.problem("XML entities are not read", "Write out their text instead.")) from None
    return builder.open[0].children[0]


def _marked_encoding(source: Source) -> str | None:
    return next((name for mark, name in _MARKS.items() if source.content.startswith(mark)), None)


def _decoded(source: Source) -> str:
    declared = _DECLARED_ENCODING.match(source.content[:_START_BYTES])
    encoding = declared[1].decode() if declared else "UTF-8"
    # A declaration of UTF-16 that could be read as ASCII has outlived a change of encoding.
    encoding = _marked_encoding(source) or ("UTF-8" if encoding.upper().startswith("UTF-16") else encoding)
    try:
        text = source.content.decode(encoding)
        text.encode()
    except (UnicodeError, LookupError) as error:
        line = source.content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        remedy = "Save it as UTF-8, or name its encoding in the <?xml ...?> line."
        raise InputError(Problem(f"this is not {quoted(encoding)} text", remedy, source.name, line=line)) from None
    return text


class _Builder:
    """Takes the events of defusedxml's guarded parser itself, since ElementTree keeps no line numbers."""

    def __init__(self, file: str, lines_before: int) -> None:
        self.open = [Element("", {}, file, 0, [])]
        self.parser: Any = DefusedXMLParser().parser
        self.parser.ordered_attributes = False
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.SkippedEntityHandler = self._unknown_entity
        self.parser.DefaultHandlerExpand = self.parser.CommentHandler = self.parser.ProcessingInstructionHandler = None
        self._file = file
        self._lines_before = lines_before
        self._count = 0

    def problem(self, message: str, remedy: str) -> Problem:
        return Problem(message, remedy, self._file, line=self.parser.CurrentLineNumber + self._lines_before)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._count += 1
        if self._count > MAX_XML_ELEMENTS:
            raise LimitError(self.problem(f"there are more than {MAX_XML_ELEMENTS:,} elements", "Split the model."))
        if len(self.open) > MAX_XML_DEPTH:
            raise LimitError(self.problem(f"nested more than {MAX_XML_DEPTH:,} deep", "Give inner gates names."))
        line = self.parser.CurrentLineNumber + self._lines_before
        # A namespace comes before a closing brace.
        element = Element(tag.rpartition("}")[2], attributes, self._file, line, [])
        self.open[-1].children.append(element)
        self.open.append(element)

    def _end(self, _: str) -> None:
        self.open.pop()

    def _text(self, text: str) -> None:
        if not text.isspace():
            self.open[-1].text += text

    def _unknown_entity(self, *_: object) -> None:
        raise DefusedXmlException
