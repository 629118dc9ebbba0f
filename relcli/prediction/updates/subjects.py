"""What each test and each set of field data is about."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.yaml_file import Location
from relcli.parts.labels import Mask
from relcli.prediction.units import SYSTEM
from relcli.prediction.workings import Design, Workings
from relcli.profile.evidence import FieldData, LabTest


@dataclass(frozen=True, eq=False)
class Subject:
    """`copies` counts it in the system. `unit` is its number in the tree of units, or None for a part."""

    name: str
    unit: int | None
    lines: Mask
    copies: float
    entries: list[tuple[Location, LabTest | FieldData]] = field(default_factory=list)


def subjects_of(workings: Workings) -> list[Subject]:
    """Each subject with its entries, and after everything that is inside it."""
    profile = workings.settings.profile
    subjects: dict[int | bytes, Subject] = {}
    problems: list[Problem] = []
    for key in ("lab_tests", "field_data"):
        for place, entry in enumerate(getattr(profile, key)):
            try:
                subject = _subject(workings, (key, place), entry)
            except InputError as error:
                problems += error.problems
                continue
            identity = np.packbits(subject.lines).tobytes() if subject.unit is None else subject.unit
            subjects.setdefault(identity, subject).entries.append(((key, place), entry))
    if problems:
        raise InputError(*problems)
    # A unit's number is higher than its parent's.
    return sorted(subjects.values(), key=lambda subject: (subject.unit is not None, -(subject.unit or 0)))


def unit_named(design: Design, name: str | None, location: Location) -> int:
    """The system, if there is no name."""
    unit = SYSTEM if name is None else design.tree.find(name)
    if unit is None:
        remedy = suggestion(name or "", design.tree.names[1:]) or "Leave 'unit' out to mean the whole system."
        raise InputError(design.settings.problem((*location, "unit"), f"the BOM has no unit {quoted(name)}", remedy))
    return unit


def _subject(workings: Workings, location: Location, entry: LabTest | FieldData) -> Subject:
    counted = workings.rated | workings.unrated
    if entry.part is None:
        unit = unit_named(workings.design, entry.unit, location)
        name = "the system" if unit == SYSTEM else f"unit {workings.tree.names[unit]}"
        subject = Subject(name, unit, workings.tree.lines_in(unit) & counted, float(workings.tree.copies[unit]))
    else:
        lines = _lines_of_part(workings, entry.part, location) & counted
        subject = Subject(f"part {entry.part}", None, lines, float((workings.table.quantity * workings.copies) @ lines))
    if not subject.lines.any():
        message = f"{subject.name} has no fitted electronic part"
        raise InputError(workings.settings.problem(location, message, "Remove this entry."))
    return subject


def _lines_of_part(workings: Workings, part: str, location: Location) -> Mask:
    from relcli.prediction.explain import find_lines

    lines = np.zeros(len(workings.table), bool)
    try:
        lines[find_lines(workings, part)] = True
    except InputError as error:
        fault = error.problems[0]
        raise InputError(workings.settings.problem((*location, "part"), fault.message, fault.remedy)) from None
    return lines
