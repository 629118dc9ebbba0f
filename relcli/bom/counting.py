"""How many parts a line stands for: its quantity, checked against its designators."""

from __future__ import annotations

import re
from collections import Counter
from itertools import repeat

import numpy as np

from relcli._errors import LimitError, Problem, quoted
from relcli.bom.designators import RangeTooLargeError, normal_lists, split_designators
from relcli.bom.not_fitted import NotFitted
from relcli.bom.not_fitted_words import Flag, flag_meaning
from relcli.bom.sheet import Sheet
from relcli.files.grid import ERROR_CELLS, describe_error_cell
from relcli.parts.cells import parse_cells
from relcli.parts.columns import column_specs
from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.notes import Note, NoteKind
from relcli.parts.table import REF_SEPARATOR

_COUNT_WITH_WORDS = re.compile(r"[x×]? ?(\d[\d.,]*+) ?(?:[^\W\d_k]{1,8}\.?)? ?(?:\([^()]*\))?", re.IGNORECASE)
_THREE_DECIMALS = re.compile(r"\d++([.,])\d{3}")
_MAY_BE_LITERAL = re.compile(r"[^-.~]*+(?:-\d++)?")
_UNCOUNTED = re.compile(
    r"a[/.]?r\.?|as req\w*\.?|as needed|ref\.?|n\. ?bedarf|nach bedarf|适量|若干|適量|적량", re.IGNORECASE
)
_DASHES = ("-", "--", "---", "–", "—")
_COUNT_THEM = "Give the number of parts."
_MOST_NAMED = 5


def read_quantities(sheet: Sheet) -> tuple[Numbers, Labels]:
    """The numbers in the quantity column, NaN where there is none, and what is wrong with each cell."""
    if (at := sheet.column("quantity")) is None:
        return np.full(len(sheet), np.nan), Labels.constant("", len(sheet))
    cells = sheet.cells(at).map(_bare_count)
    marks = {
        match[1] if (match := _THREE_DECIMALS.fullmatch(text)) else "" for text in cells.names if text[:1].isdigit()
    }
    if len(marks) == 1 and "" not in marks and len(sheet) > 1:
        mark: str | None = marks.pop()  # An ERP system writes every quantity as 2.000 or 2,000.
    else:
        mark = sheet.decimal_mark or (None if sheet.grid.separator == ";" else ".")
        sheet.warn_of_doubtful_points(at)
    numbers, faults = parse_cells(cells, column_specs()["quantity"], mark)
    faults = faults.map(lambda fault: fault and f"{fault.partition('. ')[0]}. {_COUNT_THEM}")
    assert not isinstance(numbers, Labels)
    if (errors := cells.isin(*ERROR_CELLS)).any():
        faults = faults.replace(errors, cells.map(lambda text: ". ".join(describe_error_cell(text))))
    # An export may hold 0.2 kg of glue, but what has a designator comes whole.
    if (broken := (numbers % 1 > 0) & (sheet.text("ref").given | (at in sheet.strict))).any():
        faults = faults.replace(broken, cells.map(lambda text: f"{quoted(text)} is not a whole number. {_COUNT_THEM}"))
    return np.where(broken, np.nan, numbers), faults


def _bare_count(text: str) -> str:
    if match := _COUNT_WITH_WORDS.fullmatch(text[:40]):
        return match[1]
    return "0" if flag_meaning(text) is Flag.NOT_FITTED else text


def read_designators(sheet: Sheet, stated: Numbers) -> tuple[Labels, Numbers]:
    """Each line's designators, and their number. X1-2 is one designator and no range, where the quantity says so."""
    refs = _expanded(sheet)
    counts, literal = count_designators(refs), {}
    for line in np.flatnonzero((stated < counts) & (stated > 0)).tolist():
        designators = split_designators(sheet.text("ref")[line], ranges=False)
        if len(designators) == stated[line] and all(map(_MAY_BE_LITERAL.fullmatch, designators)):
            literal[line], counts[line] = REF_SEPARATOR.join(designators), len(designators)
    return _with_lists(refs, literal), counts


def _expanded(sheet: Sheet) -> Labels:
    cells = sheet.text("ref") if (at := sheet.column("ref")) is None else sheet.without_errors(at)
    if not sheet.keep.all():
        used = np.bincount(cells.codes[sheet.keep], minlength=len(cells.names)).tolist()
        names = [text if count else "" for text, count in zip(cells.names, used, strict=True)]
        cells = Labels(cells.codes, names).replace(~sheet.keep, "")
    try:
        return Labels(cells.codes, normal_lists(cells.names))
    except RangeTooLargeError as error:
        row, header = int(sheet.grid.rows[cells.isin(error.text)][0]), sheet.headers[sheet.roles["ref"][0]]
        problem = Problem(f"{quoted(error.text)} {error}", "Check the range.", sheet.path, row, column=header)
        raise LimitError(problem) from None


def count_designators(refs: Labels) -> Numbers:
    if REF_SEPARATOR not in "".join(refs.names):
        return refs.given.astype(float)
    separators: Numbers = np.fromiter(map(str.count, refs.names, repeat(REF_SEPARATOR)), float)
    return separators[refs.codes] + refs.given


def report_bad_quantities(sheet: Sheet, faults: Labels, counts: Numbers, is_assembly: Mask) -> None:
    """In an export the designators stand in for a bad quantity. Nothing can for that of an assembly."""
    at, cells = sheet.column("quantity"), sheet.text("quantity")
    if not (bad := faults.given & sheet.keep).any():
        return
    refused = bad & (cells.test(re.compile(r"-\d").match) | (at in sheet.strict) | (is_assembly & (counts == 0)))
    sheet.reject(refused, faults, at)
    listed, unlisted = bad & ~refused & (counts > 0), bad & ~refused & (counts == 0)
    material = unlisted & cells.test(_UNCOUNTED.fullmatch)
    outcomes = (
        (listed, NoteKind.REMARK, "the designators are counted"),
        (material, NoteKind.EXCLUDED, "the line is excluded as a material or a document"),
        (unlisted & ~material, NoteKind.UNRATED, "the line is unrated"),
    )
    for lines, kind, outcome in outcomes:
        fault, _, remedy = faults[int(np.argmax(lines))].partition(". ")
        sheet.warn(f"{fault}, so {outcome}", remedy, where=lines, at=at)
        sheet.note(lines, kind, f"its quantity is no count, so {outcome}")


def settle_quantities(sheet: Sheet, stated: Numbers, faults: Labels, counts: Numbers) -> Numbers:
    """The stated quantity; where there is none, the number of designators; failing that, one."""
    at = sheet.column("quantity")
    assumed = np.isnan(stated) & (counts == 0) & sheet.keep & ~faults.given
    if at is not None or not sheet.canonical:
        sheet.note(assumed, NoteKind.REMARK, "with no quantity and no designator, it counts as one part")
        sheet.warn("no quantity and no designator, so the line counts as one part", "Give either.", where=assumed)
    if at is not None and len(unstated := np.flatnonzero(np.isnan(stated) & (counts > 0) & sheet.keep)):
        dashed = unstated[np.isin(sheet.grid.columns[at][unstated], _DASHES)].tolist()
        message = "a dash is no quantity, so the designators are counted"
        sheet.warn(message, "Write 0 if they are not fitted.", where=sheet.mask(dashed), at=at)
    fractional = (stated % 1 > 0) & sheet.keep
    sheet.warn("the quantity is not a whole number, and is used as it is", "Check it.", where=fractional, at=at)
    return np.where(np.isnan(stated), np.maximum(counts, 1), stated)


def report_mismatches(sheet: Sheet, stated: Numbers, counts: Numbers, differs: Mask) -> None:
    if not len(lines := np.flatnonzero(differs)):
        return
    pairs = zip(stated[lines].tolist(), counts[lines].tolist(), strict=True)
    texts = [f"the quantity is {number:g}, for {count:g} designator{'s' * (count > 1)}" for number, count in pairs]
    sheet.notes.append(Note(NoteKind.REMARK, lines, Labels.of(texts)))
    message, remedy = "the quantity differs from the number of designators, and is the one counted", "Check it."
    if len(lines) == 1:
        message = f"{texts[0]}; the quantity is counted"
    elif len(lines) > (sheet.keep & (counts > 0)).sum() / 2:
        remedy = "If it is for several boards, put 'columns: {quantity: none}' in the profile."
    sheet.warn(message, remedy, where=differs, at=sheet.column("quantity"))


def without_unfitted(sheet: Sheet, refs: Labels, quantity: Numbers, absent: NotFitted) -> tuple[Labels, Numbers]:
    """The fitted designators, and the fitted quantity."""
    quantity = np.where(absent.lines, 0.0, quantity)
    fitted, texts = {}, {}
    for line, gone in sorted(absent.some.items()):
        listed = refs[line].split(REF_SEPARATOR)
        left = [designator for designator in listed if designator not in gone]
        texts[line] = f"not fitted: {', '.join(designator for designator in listed if designator in gone)}"
        if left and quantity[line]:
            fitted[line] = REF_SEPARATOR.join(left)
        if quantity[line] != len(left):  # Some exporters have taken them off already.
            quantity[line] *= len(left) / len(listed)
    if texts:
        sheet.notes.append(Note(NoteKind.REMARK, np.array(list(texts), np.intp), Labels.of(list(texts.values()))))
    return _with_lists(refs, fitted), quantity


def report_duplicates(sheet: Sheet, refs: Labels, units: Labels, fitted: Mask) -> None:
    """A designator names one part within its unit."""
    lists, has_lists = refs.to_array(), REF_SEPARATOR in "".join(refs.names)
    repeated: dict[int, list[str]] = {}
    for _, lines in units.groups() if any(units.names) else [("", np.arange(len(units)))]:
        lines = lines[fitted[lines]]
        texts = lists[lines].tolist()
        designators = list(filter(None, texts))
        if has_lists:
            designators = REF_SEPARATOR.join(designators).split(REF_SEPARATOR)
        if len(set(designators)) == len(designators):
            continue
        twice = {name for name, count in Counter(designators).items() if count > 1 and not name.endswith(("?", "*"))}
        for line, text in zip(lines.tolist(), texts, strict=True):
            if found := twice.intersection(text.split(REF_SEPARATOR)):
                repeated[line] = sorted(found)
    if repeated:
        lines = np.array(sorted(repeated), np.intp)
        notes = [f"{_some(repeated[line])} is listed more than once" for line in lines.tolist()]
        sheet.notes.append(Note(NoteKind.REMARK, lines, Labels.of(notes)))
        names = list(dict.fromkeys(name for line in lines.tolist() for name in repeated[line]))
        message = f"duplicated designator{'s' * (len(names) > 1)} {_some(names)}, counted each time"
        sheet.warn(message, "Remove or rename one.", where=sheet.mask(repeated), at=sheet.column("ref"))


def _some(names: list[str]) -> str:
    return ", ".join(name[:40] for name in names[:_MOST_NAMED]) + (", ..." if len(names) > _MOST_NAMED else "")


def _with_lists(refs: Labels, lists: dict[int, str]) -> Labels:
    if not lists:
        return refs
    codes = refs.codes.copy()
    codes[list(lists)] = len(refs.names) + np.arange(len(lists))
    return Labels(codes, [*refs.names, *lists.values()])
