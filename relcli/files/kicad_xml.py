"""KiCad's XML netlist as a table with a row for each <comp>."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from relcli.files.grid import Grid, check_size, grid_of_rows
from relcli.files.xml_stream import elements

_OWN_FIELDS = ("Reference", "Value", "Footprint", "Description", "Symbol", "DNP")
_KICADS_OWN = ("ki_", "Sheet")
_NOT_FITTED = {"dnp": "DNP", "exclude_from_bom": "Excluded from BOM"}


def read_kicad_xml(name: str, text: str) -> Grid:
    """A row's number is the line of its <comp>; the header, which the file lacks, is row 0."""
    parts: list[dict[str, str]] = []
    rows = [0]
    descriptions: dict[str, str] = {}
    for element, line in elements(name, text, ("comp", "libpart")):
        if element.tag == "comp":
            parts.append(_fields(element))
            rows.append(line)
            continue
        for symbol in (element.get("part"), *(alias.text for alias in element.iter("alias"))):
            descriptions[f"{element.get('lib')}:{symbol}"] = element.findtext("description", "")
    for part in parts:
        part["Description"] = part["Description"] or descriptions.get(part["Symbol"], "")
    headers = list(dict.fromkeys([*_OWN_FIELDS, *(header for part in parts for header in part)]))
    check_size(name, len(parts), len(headers))
    return grid_of_rows(name, [headers, *([part.get(header, "") for header in headers] for part in parts)], rows)


def _fields(comp: Element) -> dict[str, str]:
    properties = {entry.get("name", ""): entry.get("value", "") for entry in comp.iter("property")}
    fields = {name: text for name, text in properties.items() if text and not name.startswith(_KICADS_OWN)}
    fields |= {field.get("name", ""): field.text or "" for field in comp.iter("field")}
    source = next(comp.iter("libsource"), Element("libsource"))
    flags = [text for name, text in _NOT_FITTED.items() if properties.get(name) == ""]
    return fields | {
        "Reference": comp.get("ref", ""),
        "Value": comp.findtext("value", ""),
        "Footprint": comp.findtext("footprint", ""),
        "Description": fields.get("Description") or comp.findtext("description") or source.get("description", ""),
        "Symbol": ":".join(filter(None, (source.get("lib"), source.get("part")))),
        "DNP": flags[0] if flags else fields.get("DNP", ""),
    }
