"""Whether a text file writes one and a half as 1.5 or as 1,5."""

from __future__ import annotations

import re
from collections.abc import Iterable

from relcli.files.grid import Texts

_SAMPLE_ROWS = 1000


def _proof(mark: str, other: str) -> re.Pattern[str]:
    """A number that can be read in one way only; 1,234 is not one."""
    mark, other = re.escape(mark), re.escape(other)
    forms = (
        rf"\d++{mark}(?:\d{{1,2}}|\d{{4,}}+)",
        rf"(?:0|\d{{4,}}+){mark}\d++",
        rf"[1-9]\d{{0,2}}(?:[{other} \xa0\u202f']\d{{3}})++{mark}\d++",
        rf"[1-9]\d{{0,2}}(?:{other}\d{{3}}){{2,}}+",
    )
    return re.compile(rf"\n[-+]?(?:{'|'.join(forms)})(?:[eE][-+]?\d++)?(?: ?[%€]| ?°C| h)?(?=\n)")


_PROOFS = {".": _proof(".", ","), ",": _proof(",", ".")}
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")


def find_decimal_mark(columns: Iterable[Texts]) -> str | None:
    """The mark that the bare numbers prove. None if they show neither, or both."""
    columns = list(columns)
    marks = _proven(column[:: len(column) // _SAMPLE_ROWS + 1] for column in columns)
    if marks == {","}:
        # A comma turns 1.234 into a thousand, so a sample is not enough.
        marks = _proven(columns)
    return marks.pop() if len(marks) == 1 else None


def doubtful_point(column: Texts) -> int | None:
    """The first line with a number such as 1.234, whose point may group thousands."""
    return next((line for line, text in enumerate(column.tolist()) if _POINT_OR_THOUSANDS.fullmatch(text)), None)


def _proven(columns: Iterable[Texts]) -> set[str]:
    texts = ["\n" + "\n".join(column.tolist()) + "\n" for column in columns]
    texts = [text for text in texts if "." in text or "," in text]
    return {mark for mark, proof in _PROOFS.items() if any(map(proof.search, texts))}
