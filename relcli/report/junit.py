"""Verdicts as JUnit XML, which CI servers show as tests."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from relcli.report.document import Document
from relcli.report.provenance import provenance_sentence
from relcli.report.text import printable


@dataclass(frozen=True)
class Case:
    name: str
    passed: bool
    message: str
    details: Sequence[str] = ()


def junit_xml(document: Document, verdicts: Iterable[Case]) -> bytes:
    cases = list(verdicts)
    counts = {"tests": str(len(cases)), "failures": str(sum(not case.passed for case in cases)), "errors": "0"}
    root = Element("testsuites", counts, name="relcli")
    suite = SubElement(root, "testsuite", counts, name=printable(document.title))
    provenance = {"name": "provenance", "value": printable(provenance_sentence(document))}
    SubElement(SubElement(suite, "properties"), "property", provenance)
    for case in cases:
        element = SubElement(suite, "testcase", classname="relcli.check", name=printable(case.name))
        if case.passed:
            SubElement(element, "system-out").text = printable(case.message)
        else:
            failure = SubElement(element, "failure", message=printable(case.message))
            failure.text = "\n".join(map(printable, [case.message, *case.details]))
    indent(root)
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"
