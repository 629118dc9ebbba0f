"""Reading chosen elements of an XML file, one at a time and with their line numbers."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from relcli._errors import InputError, LimitError, Problem

_CHUNK_BYTES = 2**16
_DEEPEST = 100


def elements(
    name: str, content: bytes | str, whole: Collection[str], opening: Collection[str] = ()
) -> Iterator[tuple[Element, int]]:
    """The elements named in `whole` with all they hold, and those in `opening` with just their attributes.

    Names lose their namespace prefix. A file that declares entities is refused, since they can expand without end.
    """
    collector = _Collector(name, whole, opening)
    try:
        for start in range(0, len(content), _CHUNK_BYTES):
            collector.parser.Parse(content[start : start + _CHUNK_BYTES], start + _CHUNK_BYTES >= len(content))
            yield from collector.found
            collector.found.clear()
    except expat.ExpatError as error:
        message = f"not valid XML: {expat.ErrorString(error.code)}"
        raise InputError(Problem(message, "Export the file again.", name, line=error.lineno)) from None
    except (LookupError, UnicodeError):
        raise InputError(Problem("the XML declares an unknown encoding", "Export the file again.", name)) from None


class _Collector:
    def __init__(self, name: str, whole: Collection[str], opening: Collection[str]) -> None:
        self.found: list[tuple[Element, int]] = []
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.EntityDeclHandler = self._refuse_entity
        self._name, self._whole, self._opening = name, whole, opening
        self._builder = TreeBuilder()
        self._depth = self._line = 0

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        if not self._depth and tag in self._whole:
            self._builder, self._line = TreeBuilder(), self.parser.CurrentLineNumber
            self.parser.CharacterDataHandler = self._builder.data
        elif not self._depth:
            if tag in self._opening:
                self.found.append((Element(tag, local), self.parser.CurrentLineNumber))
            return
        elif self._depth > _DEEPEST:
            raise self._refusal(f"elements are nested more than {_DEEPEST} deep")
        self._depth += 1
        self._builder.start(tag, local)

    def _end(self, tag: str) -> None:
        if self._depth:
            element = self._builder.end(tag.rpartition(":")[2])
            self._depth -= 1
            if not self._depth:
                self.parser.CharacterDataHandler = None
                self.found.append((element, self._line))

    def _refuse_entity(self, *_: object) -> None:
        raise self._refusal("the file declares XML entities, which are not allowed")

    def _refusal(self, message: str) -> LimitError:
        return LimitError(Problem(message, "Export it again.", self._name, line=self.parser.CurrentLineNumber))
