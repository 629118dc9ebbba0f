"""Choosing the columns that say which part a line is, by their names and their cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from relcli._errors import quoted
from relcli.bom.designators import count_listed, designator_likeness
from relcli.bom.header_words import input_header, is_unused, role_ranks, surely_names, word_list
from relcli.bom.levels import has_levels
from relcli.bom.not_fitted_words import flag_meaning
from relcli.bom.sheet import Sheet
from relcli.files.grid import ERROR_CELLS
from relcli.files.headings import header_key

TEXT_ROLES = ("supplier_pn", "mpn", "manufacturer", "package", "value", "description", "symbol")

_URL = re.compile(r"https?://|www\.", re.IGNORECASE)
_NUMBER = re.compile(r"[-+$€£¥]?[\d.,]++ ?[$€£¥]?")
_DIGIT = re.compile(r"\d")
_COUNT = re.compile(r"[xX×]?\d[\d.,]*+\D{0,12}")
_PART_NUMBER = re.compile(r"(?=\S*\d)[A-Za-z0-9][\w./#+,()-]{4,}")
_DISTRIBUTOR_NUMBER = re.compile(r".*-ND|C\d{4,9}|\d{2,3}-(?=.*[A-Z])[A-Z0-9][\w./#+-]{5,}")
_PROCESS = re.compile(r"sm[dt]|th[t]?|pth|dip|top|bottom|hand|manual|through.?hole", re.IGNORECASE)
# Under "Reference" may stand line numbers or, in French, part numbers.
_NO_DESIGNATOR = re.compile(r"[\d.]++|[^,]*\d{3}[^,]*|[^,]{13,}")
_SIDE = re.compile("top|bottom")
_PLAINLY_DESIGNATORS = re.compile("designator|refdes|位号")


def share(cells: Sequence[str], test: Callable[[str], object]) -> float:
    return sum(bool(test(cell)) for cell in cells) / len(cells) if cells else 0.0


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def is_url(cell: str) -> bool:
    return bool(_URL.match(cell))


def is_unit_of_measure(cell: str) -> bool:
    return header_key(cell) in word_list("units_of_measure")


def choose_line_columns(sheet: Sheet, settled: set[str]) -> None:
    """Designators, quantity, level and fitting. The user has `settled` some roles, perhaps as having no column."""
    choosers = {"ref": _ref_column, "quantity": _quantity_column, "level": _level_column}
    for role, choose in choosers.items():
        if role not in settled and role not in sheet.roles and (at := choose(sheet)) is not None:
            sheet.assign(at, role)
    if "ref" not in settled:
        _add_other_side(sheet)
    for role in ("dnp", "fitted"):
        for at in _candidates(sheet, role) if not settled & {"dnp", "fitted"} else ():
            if (role == "dnp" and surely_names(sheet.headers[at], role)) or _holds_flags(sheet, at):
                sheet.assign(at, role)


def choose_text_columns(sheet: Sheet, settled: set[str]) -> None:
    _choose_by_name(sheet, [role for role in TEXT_ROLES if role not in settled])
    for role in (role for role in ("value", "mpn", "description", "symbol", "package") if role not in settled):
        for at in _candidates(sheet, role):
            if _coverage(sheet, role) < 0.9 and _suits(sheet, at, role):
                sheet.assign(at, role)
    for role in ("notes", "hints"):
        for at in _candidates(sheet, role):
            if role == "notes" or share(sheet.sample(at), is_number) < 0.8:
                sheet.assign(at, role)
    if "unit" not in settled and "unit" not in sheet.roles:
        _choose_unit(sheet)
    if not sheet.canonical and "description" not in settled and not sheet.columns("value", "description", "symbol"):
        _describe_by_content(sheet)


def _choose_by_name(sheet: Sheet, roles: Sequence[str]) -> None:
    for at in _candidates(sheet, "mpn"):
        if not surely_names(sheet.headers[at], "mpn") and share(sheet.sample(at), _DISTRIBUTOR_NUMBER.fullmatch) > 0.7:
            sheet.assign(at, "supplier_pn")
    for role in roles:
        for at in _candidates(sheet, role):
            cells = sheet.sample(at)
            named = surely_names(sheet.headers[at], role) and share(cells, is_url) < 0.8
            if named and (role != "supplier_pn" or share(cells, _PART_NUMBER.search) > 0.3):
                sheet.assign(at, role)


def _candidates(sheet: Sheet, role: str) -> list[int]:
    """The free, filled columns whose header may mean `role`, the best first."""
    ranks = {at: role_ranks(sheet.headers[at]).get(role) for at in sheet.unassigned()}
    named = sorted((rank, at) for at, rank in ranks.items() if rank is not None)
    return [at for _, at in named if sheet.sample(at)]


def _ref_column(sheet: Sheet) -> int | None:
    scores = {}
    for at in sheet.unassigned():
        header = sheet.headers[at]
        ranks = role_ranks(header)
        # "No." may head designators too, but a "Part number" such as C1525 only looks like one.
        is_other = ranks.keys() - {"notes", "hints", "level", "quantity"} or surely_names(header, "level", "quantity")
        if "ref" not in ranks and (is_other or is_unused(header) or input_header(header)):
            continue
        if not (cells := sheet.sample(at)):
            continue
        likeness = sum(map(designator_likeness, cells)) / len(cells)
        if surely_names(header, "ref"):
            other_kind = likeness < 0.45 and share(cells, _NO_DESIGNATOR.fullmatch) > 0.5
            if _PLAINLY_DESIGNATORS.search(header_key(header)) or not other_kind:
                scores[at] = (likeness + 0.3) * (1 + sheet.filled_share(at))
        elif likeness >= (0.45 if "ref" in ranks else 0.7) and sheet.filled_share(at) > 0.3:
            scores[at] = likeness * (1 + sheet.filled_share(at))
    best = max(scores, key=scores.__getitem__, default=None)
    if best is not None and not surely_names(sheet.headers[best], "ref"):
        sheet.findings.choices.append(f"ref in {quoted(sheet.headers[best])}")
    return best


def _add_other_side(sheet: Sheet) -> None:
    """Designators may be in one column for the top of the board and in another for the bottom."""
    if (ref := sheet.column("ref")) is not None and _SIDE.search(header_key(sheet.headers[ref], keep_brackets=True)):
        for at in _candidates(sheet, "ref"):
            if _SIDE.search(header_key(sheet.headers[at], keep_brackets=True)):
                sheet.rewrite(ref, sheet.cells(ref).joined(sheet.cells(at), " ").map(str.strip))
                sheet.assign(at, "ignore")


def _quantity_column(sheet: Sheet) -> int | None:
    """Of several, such as the quantity on a board and that to order, the one that agrees with the designators."""
    agreement = {}
    for at in _candidates(sheet, "quantity"):
        cells, agrees = sheet.sample(at), _agreement(sheet, at)
        if not surely_names(sheet.headers[at], "quantity"):
            counts = share(cells, str.isdecimal) > 0.8 and not _is_numbering(cells)
            accepted = counts and (agrees >= 0.5 or "ref" not in sheet.roles)
        else:
            accepted = share(cells, _COUNT.fullmatch) >= 0.3 or header_key(sheet.headers[at]) in ("qty", "quantity")
        if accepted:
            agreement[at] = round(agrees, 1)
    best = max(agreement, key=agreement.__getitem__, default=None)
    if best is not None and (len(agreement) > 1 or not surely_names(sheet.headers[best], "quantity")):
        sheet.findings.choices.append(f"quantity in {quoted(sheet.headers[best])}")
    return best


def _agreement(sheet: Sheet, at: int) -> float:
    if (ref := sheet.column("ref")) is None:
        return 0.0
    pairs = zip(sheet.grid.columns[ref][:200], sheet.grid.columns[at][:200], strict=True)
    agrees = [count == str(count_listed(refs[:5000])) for refs, count in pairs if refs and count]
    return sum(agrees) / len(agrees) if agrees else 0.0


def _is_numbering(cells: Sequence[str]) -> bool:
    numbers = {int(cell) for cell in cells if cell.isdecimal()}
    return len(numbers) > 0.9 * len(cells) and (len(numbers) > 10 or max(numbers) - min(numbers) < len(numbers))


def _level_column(sheet: Sheet) -> int | None:
    for at in _candidates(sheet, "level"):
        if has_levels(sheet.cells(at), dotted_only=not surely_names(sheet.headers[at], "level")):
            return at
    return None


def _holds_flags(sheet: Sheet, at: int) -> bool:
    """ "Mount" may hold SMD and THT, and "Fit" a failure rate."""
    cells = sheet.sample(at)
    header = sheet.headers[at]
    if input_header(header) and any(is_number(cell) or cell in ERROR_CELLS for cell in cells):
        return False
    if not surely_names(header, "dnp", "fitted"):
        return set(cells) == {"0", "1"} or share(cells, lambda cell: flag_meaning(cell) and not is_number(cell)) == 1
    return share(cells, lambda cell: flag_meaning(cell.partition(",")[0]) or cell in ERROR_CELLS) > 0.6


def _coverage(sheet: Sheet, role: str) -> float:
    return max(map(sheet.filled_share, sheet.columns(role)), default=0.0)


def _suits(sheet: Sheet, at: int, role: str) -> bool:
    """Whether a column's cells bear out a role that its header only suggests."""
    cells, ranks = sheet.sample(at), role_ranks(sheet.headers[at])
    wordy = share(cells, lambda cell: cell.count(" ") > 1 or len(cell) > 40) > 0.5
    if role == "mpn":
        return share(cells, _PART_NUMBER.search) > 0.3 and share(cells, is_url) < 0.8
    if share(cells, lambda cell: is_url(cell) or is_number(cell)) > 0.8 and role != "package":
        return False
    if role == "value":
        described = wordy and ranks.keys() & {"description", "notes"}
        rival = "value" in sheet.roles and "notes" not in ranks
        numeric = share(cells, _DIGIT.search) > 0.3
        return sheet.filled_share(at) > 0.6 and numeric and not (described or rival or sheet.canonical)
    if role == "description" and "symbol" in ranks and "value" in sheet.roles and not wordy:
        return False
    return role not in sheet.roles


def _choose_unit(sheet: Sheet) -> None:
    def is_no_name(cell: str) -> bool:
        return bool(flag_meaning(cell) or _PROCESS.match(cell) or is_number(cell) or is_unit_of_measure(cell))

    for at in _candidates(sheet, "unit"):
        cells = sheet.sample(at)
        if 1 < len(set(cells)) < len(cells) and sheet.filled_share(at) > 0.8 and not any(map(is_no_name, cells)):
            sheet.assign(at, "unit")
            sheet.findings.choices.append(f"unit in {quoted(sheet.headers[at])}")
            return


def _describe_by_content(sheet: Sheet) -> None:
    """With no header to go by, the column with the most varied text describes the parts."""
    variety = {
        at: len({cell for cell in sheet.sample(at) if not is_number(cell) and not is_url(cell)})
        for at in sheet.unassigned()
        if not is_unused(sheet.headers[at]) and sheet.filled_share(at) > 0.5
    }
    if "mpn" in sheet.roles:
        wordy = (at for at in variety if share(sheet.sample(at), lambda cell: " " in cell) > 0.5)
        variety = {at: variety[at] for at in wordy if variety[at] > len(sheet.sample(at)) / 2}
    if any(variety.values()):
        best = max(variety, key=variety.__getitem__)
        sheet.assign(best, "description")
        sheet.findings.choices.append(f"description in {quoted(sheet.headers[best])}")
