"""Finding the sheet and the row on which a table starts."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.grid import Grid

MAX_ROWS_ABOVE_HEADER = 200

IsHeader = Callable[[str], bool]

_LONGEST_HEADER = 80
_BRACKETED = re.compile(r"\([^()]*+\)|\[[^\[\]]*+\]")
_NOT_A_LETTER = re.compile(r"[\W_]+")
_ACCENTS = re.compile("[\u0300-\u036f]")
_UNIT = re.compile(r"[(\[]([^()\[\]]{1,20})[)\]]\s*$")
TIME_WITH_UNIT = re.compile(r"(?i)(mtbf|mttr)[ _]+(?:in[ _]+)?(h|hrs?|hours?|years?)")
_SIDE_SHEET = re.compile(
    r"(?<![a-z])(?:dn[pfi]|nc|nf|not|no.?(?:mount|pop|stuff|load)\w*|un(?:mount|pop|fit)\w*|change\w*|history"
    r"|revisions?|old|obsolete|examples?|alternat\w+|help)(?![a-z])|미실장|이력|未実装|履歴|不贴|变更"
)
_MAIN_SHEET = re.compile(r"bom|bill of mat|parts?.?list|stückliste|nomenclature|部品表|物料|부품|자재")


@lru_cache(maxsize=4096)
def header_key(header: str, keep_brackets: bool = False) -> str:
    """The form in which headers are compared: no case, accents, punctuation or remarks in brackets.

    >>> header_key("Quantité (pcs)"), header_key("Rated_Voltage [V]"), header_key("Part #")
    ('quantite', 'ratedvoltage', 'partno')
    """
    if len(header) > _LONGEST_HEADER:
        return ""
    plain = without_accents(header).casefold()
    plain = plain.lstrip("# ").replace("#", "no") or plain.replace("#", "no")
    bare = "" if keep_brackets else _NOT_A_LETTER.sub("", _BRACKETED.sub("", plain))
    return bare or _NOT_A_LETTER.sub("", plain)


def header_score(cells: Iterable[str], is_header: IsHeader) -> int:
    """How many different headers a row holds."""
    return sum(is_header(cell) for cell in set(cells) if cell and len(cell) <= _LONGEST_HEADER)


def best_header(records: Sequence[Sequence[str]], is_header: IsHeader) -> tuple[int, int]:
    """The position and score of the header among the first rows.

    An earlier row with most of the best score wins: it heads the first of several tables.
    """
    scores: list[int] = []
    for record in records:
        scores.append(header_score(record, is_header))
        if scores[-1] >= max(6, 0.7 * len(record)):
            break
    best = max(scores, default=0)
    enough = best if best < 4 else max(4, 0.7 * best)
    return next(((at, score) for at, score in enumerate(scores) if score >= enough), (0, 0))


def find_header(grid: Grid, is_header: IsHeader) -> tuple[int, int]:
    return best_header([grid.row(line) for line in range(min(len(grid), MAX_ROWS_ABOVE_HEADER))], is_header)


def choose_sheet(name: str, grids: Sequence[Grid], is_header: IsHeader, is_telling: IsHeader) -> tuple[Grid, list[str]]:
    """The sheet that holds the table, and a warning if others could be meant."""
    if len(grids) == 1:
        return grids[0], []
    headers = {grid: find_header(grid, is_header) for grid in grids}
    scores = {grid: score if at + 1 < len(grid) else 0 for grid, (at, score) in headers.items()}
    telling = [grid for grid in grids if scores[grid] > 1 and header_score(grid.row(headers[grid][0]), is_telling)]
    grids = telling or grids
    best = max(scores[grid] for grid in grids)
    likely = [grid for grid in grids if scores[grid] >= min(best, max(3, best / 2))]
    likely = [grid for grid in likely if not grid.hidden] or likely
    likely = [grid for grid in likely if not _SIDE_SHEET.search(grid.sheet.casefold())] or likely
    chosen = max(likely, key=lambda grid: (bool(_MAIN_SHEET.search(grid.sheet.casefold())), scores[grid], len(grid)))
    others = ", ".join(quoted(grid.sheet) for grid in likely if grid is not chosen)
    if not others or not best:
        return chosen, []
    message = f"only sheet {quoted(chosen.sheet)} is read, but such a table is also on {others}"
    return chosen, [str(Problem(message, "Choose with --sheet.", name))]


def named_sheet(name: str, sheets: Sequence[str], wanted: str) -> int:
    """The position of a sheet that is given by its name, or by its number from 1."""
    for spelled in (str, lambda text: text.strip().casefold()):
        if spelled(wanted) in (known := [spelled(sheet) for sheet in sheets]):
            return known.index(spelled(wanted))
    if wanted in (numbers := [str(number + 1) for number in range(len(sheets))]):
        return numbers.index(wanted)
    raise InputError(Problem(f"there is no sheet {quoted(wanted)}", suggestion(wanted, sheets), name))


def header_unit(header: str) -> str:
    """What a header says of the unit of its bare numbers.

    >>> [header_unit(header) for header in ("MTBF (years)", "power［mW］", "mttr in hours", "fit")]
    ['years', 'mW', 'hours', '']
    """
    if time := TIME_WITH_UNIT.fullmatch(header):
        return time[2]
    return match[1].strip() if (match := _UNIT.search(unicodedata.normalize("NFKC", header))) else ""


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", text)))
