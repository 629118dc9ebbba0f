"""Build the wheel, check that it holds all of data/, and run it from another folder."""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def files_below(folder: Path) -> set[str]:
    files = (path for path in folder.rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    return {path.relative_to(ROOT).as_posix() for path in files}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        pip = [sys.executable, "-m", "pip", "--quiet"]
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", scratch, str(ROOT)], check=True)
        (wheel,) = Path(scratch).glob("*.whl")
        expected = files_below(ROOT / "relcli") | {f"relcli/{name}" for name in files_below(ROOT / "data")}
        with zipfile.ZipFile(wheel) as archive:
            if missing := expected - set(archive.namelist()):
                sys.exit(f"The wheel lacks: {', '.join(sorted(missing))}")
            archive.extractall(site := Path(scratch, "site"))

        def run(*arguments: str) -> str:
            environment = {**os.environ, "PYTHONPATH": str(site)}
            command = [sys.executable, *arguments]
            return subprocess.check_output(command, cwd=scratch, env=environment, text=True)

        data_folder = run("-c", "from relcli.files.shipped import DATA_FOLDER; print(DATA_FOLDER)").strip()
        if not Path(data_folder).is_relative_to(site):
            sys.exit(f"The wheel reads its data from {data_folder}")
        bom = str(ROOT / "samples" / "bom.xlsx")
        result = json.loads(run("-m", "relcli", "predict", bom, "--format", "json"))
        run("-m", "relcli", "predict", bom, "-o", "report.html")
        print(f"{wheel.name} holds all {len(expected)} files, and rates the sample at {result['fit']:.0f} FIT.")


if __name__ == "__main__":
    main()
