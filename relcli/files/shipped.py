"""The files under data/: handbook tables and rules, each with its source."""

from __future__ import annotations

import csv
import hashlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from relcli.files.yaml_file import FastLoader

_PACKAGE = Path(__file__).parent.parent
# In the wheel data/ is inside the package; in a checkout it is beside it.
DATA_FOLDER = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent / "data"


@dataclass(frozen=True, eq=False)
class DataTable:
    """A CSV file headed by `# key: text` lines; `#   text` continues the line before.

    `title` says what it is, `source` gives the document and section, and `status` how well it is confirmed.
    An optional `doubt` applies to every row; a `doubt` column to single rows.
    """

    name: str
    about: dict[str, str]
    columns: tuple[str, ...]
    rows: tuple[dict[str, str], ...]


@cache
def data_table(name: str) -> DataTable:
    """The table data/<name>.csv."""
    lines = (DATA_FOLDER / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    header_at = next(index for index, line in enumerate(lines) if not line.startswith("#"))
    about: dict[str, str] = {}
    key = ""
    for line in lines[:header_at]:
        if line.startswith("#  "):
            about[key] += " " + line.lstrip("# ")
        else:
            key, _, about[key] = line.removeprefix("# ").partition(": ")
    header, *body = csv.reader(lines[header_at:])
    return DataTable(name, about, tuple(header), tuple(dict(zip(header, row, strict=True)) for row in body))


@cache
def data_yaml(name: str) -> Any:
    """The content of data/<name>.yaml."""
    return yaml.load((DATA_FOLDER / f"{name}.yaml").read_text(encoding="utf-8"), FastLoader)


def data_names(folder: str = "", suffix: str = ".csv") -> list[str]:
    """The names of the files below data/<folder>, as `data_table` and `data_yaml` take them."""
    files = (DATA_FOLDER / folder).rglob(f"*{suffix}")
    return sorted(file.relative_to(DATA_FOLDER).with_suffix("").as_posix() for file in files)


@cache
def data_sha256() -> str:
    """One hash of every shipped table and rule, the same on every system."""
    digest = hashlib.sha256()
    for suffix in (".csv", ".yaml"):
        for name in data_names(suffix=suffix):
            content = (DATA_FOLDER / f"{name}{suffix}").read_bytes().replace(b"\r\n", b"\n")
            digest.update(f"{name}{suffix}\0".encode() + content)
    return digest.hexdigest()
