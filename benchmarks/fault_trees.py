"""`relcli fta` beside SCRAM on a folder of Open-PSA trees, with start-up taken off both sides.

Usage: python benchmarks/fault_trees.py FOLDER [--repeats N] [--timeout SECONDS] [--only NAME ...]

Each figure is the least processor time of a whole process over the repeats, less that of the same command on a tree of
two events. If the folder has an expected.csv (tree, probability), the answers are checked against it too. The exit
status is 1 if an answer differs in six digits, or if relcli takes more than 1.5 times SCRAM's total.
"""

import argparse
import csv
import json
import math
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from defusedxml import ElementTree

MOST_RATIO = 1.5
SMALLEST_TREE = """<opsa-mef><define-fault-tree name="smallest">
<define-gate name="top"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
<define-basic-event name="a"><float value="0.1"/></define-basic-event>
<define-basic-event name="b"><float value="0.1"/></define-basic-event>
</define-fault-tree></opsa-mef>"""


class Tool(NamedTuple):
    command: list[str]
    answer: Callable[[bytes], float]


class Run(NamedTuple):
    """`answer` is the probability to six digits, or why there is none."""

    seconds: float
    answer: str
    solved: bool


RELCLI = Tool([sys.executable, "-m", "relcli", "fta", "--format", "json"], lambda out: json.loads(out)["probability"])
# With -l 1 SCRAM skips nearly all of its work on cut sets, and its probability is still exact.
SCRAM = Tool(
    ["scram", "--bdd", "--probability", "true", "-l", "1"],
    lambda out: float(ElementTree.fromstring(out).findall(".//sum-of-products")[0].attrib["probability"]),
)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(tool: Tool, tree: Path, repeats: int, timeout: int) -> Run:
    # In processor time, so that a busy machine stops neither tool early.
    limit = partial(resource.setrlimit, resource.RLIMIT_CPU, (timeout, timeout))
    least = math.inf
    for _ in range(repeats):
        before = processor_seconds()
        done = subprocess.run([*tool.command, str(tree)], capture_output=True, preexec_fn=limit, check=False)
        least = min(least, processor_seconds() - before)
        if done.returncode:
            return Run(least, "timed out" if done.returncode == -signal.SIGKILL else "refused", solved=False)
    return Run(least, f"{tool.answer(done.stdout):.6g}", solved=True)


def start_up(tool: Tool, repeats: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        (tree := Path(folder, "smallest.xml")).write_text(SMALLEST_TREE)
        return measure(tool, tree, 2 * repeats, 60).seconds


def expected_answers(folder: Path) -> dict[str, str]:
    if not (file := folder / "expected.csv").exists():
        return {}
    rows = csv.DictReader(file.read_text().splitlines())
    return {row["tree"]: f"{float(row['probability']):.6g}" for row in rows if row["probability"]}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--timeout", type=int, default=20)
    parser.add_argument("--only", nargs="+", metavar="NAME")
    options = parser.parse_args()
    trees = [tree for tree in sorted(options.folder.glob("*.xml")) if not options.only or tree.stem in options.only]
    if not trees or not shutil.which("scram"):
        sys.exit("This needs a folder of Open-PSA files, and SCRAM on the path (Debian's package scram).")
    expected = expected_answers(options.folder)
    floors = [start_up(tool, options.repeats) for tool in (RELCLI, SCRAM)]
    print(f"Start-up: relcli {floors[0]:.3f} s, SCRAM {floors[1]:.3f} s\n")
    print("| Tree | relcli | SCRAM | relcli, s | SCRAM, s |\n|---|---|---|--:|--:|")
    compared, wrong = [], []
    for tree in trees:
        ours, theirs = runs = [measure(tool, tree, options.repeats, options.timeout) for tool in (RELCLI, SCRAM)]
        seconds = [max(run.seconds - floor, 0) for run, floor in zip(runs, floors, strict=True)]
        print(f"| {tree.stem} | {ours.answer} | {theirs.answer} | {seconds[0]:.3f} | {seconds[1]:.3f} |", flush=True)
        compared += [seconds] if theirs.solved else []
        if ours.answer != expected.get(tree.stem, ours.answer) or (theirs.solved and ours.answer != theirs.answer):
            wrong.append(tree.stem)
    ours_total, their_total = (sum(seconds[side] for seconds in compared) for side in (0, 1))
    ratio = ours_total / their_total if their_total else math.nan
    print(f"\n{len(compared)} trees that SCRAM finishes: {ours_total:.2f} s to {their_total:.2f} s, ratio {ratio:.2f}")
    print(f"Answers that differ: {', '.join(wrong) or 'none'}")
    return int(bool(wrong) or ratio > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
