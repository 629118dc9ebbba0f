"""Whole-process times of relcli, as ratios to floors that are measured in the same run.

Usage: python benchmarks/speed.py [--boms FOLDER] [--repeats N] [--keep FOLDER] [--quick]
"""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from made_up_boms import write_canonical, write_raw

RELCLI = [str(Path(sys.executable).with_name("relcli"))]
IMPORT_PANDAS = [sys.executable, "-c", "import pandas"]
REAL_BOMS = Path(__file__).resolve().parent.parent.parent / "shared" / "boms"


@dataclass
class Job:
    name: str
    command: list[str]
    floor: list[str]
    most: float


def read_csv(path: Path) -> list[str]:
    return [sys.executable, "-c", f"import pandas; pandas.read_csv({str(path)!r})"]


def predict(path: Path) -> list[str]:
    return [*RELCLI, "predict", str(path)]


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"Failed: {' '.join(command)}")
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def jobs(folder: Path, real_boms: Path, quick: bool) -> list[Job]:
    canonical, raw = write_canonical(folder / "canonical.csv", 100_000), write_raw(folder / "raw.csv", 100_000, 5000)
    found = [Job("relcli --help", [*RELCLI, "--help"], IMPORT_PANDAS, 1)]
    if (hackrf := real_boms / "hackrf_one.csv").exists():
        found.append(Job("predict, HackRF One", predict(hackrf), IMPORT_PANDAS, 2.5))
    else:
        print(f"Skipping the HackRF One BOM: it is not in {real_boms}")
    found.append(Job("100,000 canonical lines", predict(canonical), read_csv(canonical), 4))
    found.append(Job("100,000 raw lines, 5,000 parts", predict(raw), read_csv(raw), 8))
    if not quick:
        million = write_canonical(folder / "million.csv", 1_000_000)
        found.append(Job("1,000,000 canonical lines", predict(million), predict(canonical), 11))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--boms", type=Path, default=REAL_BOMS, help="the folder that holds hackrf_one.csv")
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--keep", type=Path, help="write the made-up BOMs here, and keep them")
    parser.add_argument("--quick", action="store_true", help="leave out the million lines")
    arguments = parser.parse_args()
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as scratch:
        chosen = jobs(arguments.keep or Path(scratch), arguments.boms, arguments.quick)
        print(f"{'Job':32} {'Seconds':>8} {'Floor':>6} {'Ratio':>6} {'At most':>8} {'Peak MB':>8}")
        for job in chosen:
            measure(job.command)  # Warms the caches.
            # Job and floor take turns, so that a busy moment slows both.
            runs = [(measure(job.command), measure(job.floor)) for _ in range(arguments.repeats)]
            seconds, floor = (statistics.median(run[side][0] for run in runs) for side in (0, 1))
            memory, ratio = max(run[0][1] for run in runs), seconds / floor
            verdict = "" if ratio <= job.most else "  MISSED"
            print(f"{job.name:32} {seconds:8.2f} {floor:6.2f} {ratio:6.2f} {job.most:8g} {memory:8.0f}{verdict}")


if __name__ == "__main__":
    main()
