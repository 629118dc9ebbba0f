"""How well relcli reads and recognises a folder of real BOMs.

    python benchmarks/recognition.py FOLDER [--misses]

The folder holds the BOMs, index.csv (file, fitted_lines, fitted_parts) and labels.csv (file, ref, category, type).
The exit status is 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import csv
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from relcli._errors import InputError
from relcli.parts.notes import NoteKind
from relcli.parts.table import PartsTable
from relcli.prediction.workings import load_design, rate_design

LEAST_CATEGORY_RIGHT = 0.97
MOST_CATEGORY_WRONG = 0.01
LEAST_TYPE_RIGHT = 0.90

Row = dict[str, str]


@dataclass
class Score:
    counts: Counter[str] = field(default_factory=Counter)
    misses: list[str] = field(default_factory=list)

    def share(self, part: str, whole: str) -> float:
        return self.counts[part] / max(self.counts[whole], 1)

    @property
    def passed(self) -> bool:
        return (
            not self.counts["unread"]
            and not self.counts["miscounted"]
            and self.share("right", "labels") >= LEAST_CATEGORY_RIGHT
            and self.share("wrong", "labels") <= MOST_CATEGORY_WRONG
            and self.share("type right", "typed") >= LEAST_TYPE_RIGHT
        )


def score_folder(folder: Path) -> Iterator[tuple[Row, Score]]:
    labels = _rows(folder / "labels.csv")
    for entry in _rows(folder / "index.csv"):
        yield entry, score_file(folder / entry["file"], entry, [row for row in labels if row["file"] == entry["file"]])


def score_file(path: Path, entry: Row, labels: list[Row]) -> Score:
    score = Score(Counter(labels=len(labels), typed=sum(bool(label["type"]) for label in labels)))
    try:
        workings = rate_design(load_design(path, {"profile": {}, "method": "217f"}))
    except InputError as error:
        score.counts.update(unread=1, unrated=len(labels))
        score.misses.append(str(error))
        return score
    table = workings.table
    score.counts.update(lines=int((table.quantity > 0).sum()), parts=int(table.quantity.sum()))
    if any(entry[f"fitted_{key}"] not in ("", str(score.counts[key])) for key in ("lines", "parts")):
        score.counts.update(miscounted=1)
    score.counts.update(
        rated=int(table.quantity[workings.rated].sum()),
        electronic=int(table.quantity[workings.rated | workings.unrated].sum()),
        weak=int(workings.noted(NoteKind.WEAK_GUESS).sum()),
    )
    for label, line in zip(labels, _lines_of(table, [label["ref"] for label in labels]), strict=True):
        _score_label(score, table, label, line)
    return score


def _score_label(score: Score, table: PartsTable, label: Row, line: int | None) -> None:
    category, kind = ("", "") if line is None else (table.labels("category")[line], table.labels("type")[line])
    outcome = "right" if category == label["category"] else "wrong" if category else "unrated"
    typed_right = outcome == "right" and kind == label["type"] != ""
    score.counts.update({outcome: 1, "type right": typed_right})
    if outcome != "right" or (label["type"] and not typed_right):
        why = "no such line" if line is None else table.evidence("type" if outcome == "right" else "category", line)
        score.misses.append(
            f"{label['ref']}: labelled {label['category']}/{label['type']}, got {category}/{kind}: {why}"
        )


def _lines_of(table: PartsTable, refs: list[str]) -> Iterator[int | None]:
    """A label names its line's first designator. If that one part is not fitted, the labels' order finds the line."""
    fitted = [line for line in range(len(table)) if table.quantity[line] > 0]
    by_ref = {ref: line for line in reversed(fitted) for ref in table.designators(line)}
    claimed = {by_ref.get(ref) for ref in refs}
    line: int | None = -1
    for ref in refs:
        following = next((other for other in fitted if line is not None and other > line), None)
        line = by_ref.get(ref, None if following in claimed else following)
        yield line


def _rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def _print_file(entry: Row, score: Score) -> None:
    counts = score.counts
    fitted = [f"{counts[key]}/{entry[f'fitted_{key}'] or '-'}" for key in ("lines", "parts")]
    remark = "NOT READ" if counts["unread"] else "COUNT DIFFERS" if counts["miscounted"] else ""
    print(
        f"{entry['file']:30}{fitted[0]:>8}{fitted[1]:>10}{counts['right']:6}{counts['wrong']:6}{counts['unrated']:8}"
        f"{counts['type right']:>6}/{counts['typed']:<3}{score.share('rated', 'electronic'):7.1%} {remark}".rstrip()
    )


def _print_total(total: Score) -> None:
    counts = total.counts
    print(f"\nFiles not read: {counts['unread']}. Files whose counts differ from the index: {counts['miscounted']}.")
    for name, part, whole in [
        (f"Category right (target {LEAST_CATEGORY_RIGHT:.0%} or more)", "right", "labels"),
        (f"Category wrong (target {MOST_CATEGORY_WRONG:.0%} or less)", "wrong", "labels"),
        ("Category left unrated", "unrated", "labels"),
        (f"Type right (target {LEAST_TYPE_RIGHT:.0%} or more)", "type right", "typed"),
        ("Fitted lines flagged as weak guesses", "weak", "lines"),
        ("Electronic parts rated by 217f", "rated", "electronic"),
    ]:
        print(f"{name:40}{counts[part]:6} of {counts[whole]:<6}{total.share(part, whole):6.1%}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--misses", action="store_true", help="list each label that was missed")
    arguments = parser.parse_args()
    if not all((arguments.folder / name).is_file() for name in ("index.csv", "labels.csv")):
        parser.error(f"{arguments.folder} must hold index.csv and labels.csv")
    total = Score()
    print(f"{'File (ours/index)':30}{'Lines':>8}{'Parts':>10} Right Wrong Unrated{'Type':>7}{'Rated':>10}")
    for entry, score in score_folder(arguments.folder):
        _print_file(entry, score)
        total.counts.update(score.counts)
        for miss in score.misses if arguments.misses or score.counts["unread"] else ():
            print(f"    {miss}")
    _print_total(total)
    return 0 if total.passed else 1


if __name__ == "__main__":
    sys.exit(main())
