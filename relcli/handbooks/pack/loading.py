"""Reading a pack's folder."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from relcli._errors import InputError, quoted
from relcli.files.validation import validated
from relcli.files.yaml_file import YamlFile, read_yaml
from relcli.handbooks.classes.reading import read_class_table
from relcli.handbooks.classes.table import ClassTable
from relcli.handbooks.pack.description import FORMAT, LAYOUT, PACK_FILE, PackDescription


@dataclass(frozen=True, eq=False)
class PackFolder:
    document: YamlFile
    description: PackDescription

    def rates(self) -> ClassTable:
        name = self.description.rates
        if any(path.anchor or ".." in path.parts for path in (PurePosixPath(name), PureWindowsPath(name))):
            message = f"rates: {quoted(name)} is outside the pack's folder"
            raise InputError(self.document.problem(("rates",), message, "Move the table into it."))
        rates = read_class_table(self.document.folder / name, LAYOUT, self.description.source)
        return replace(rates, table=replace(rates.table, name=f"{self.description.name}/{rates.table.name}"))


def is_pack(path: Path) -> bool:
    try:
        return path.name == PACK_FILE or (path / PACK_FILE).is_file()
    except OSError:
        return False


def open_pack(path: Path) -> PackFolder:
    """`path` is the folder, or its pack.yaml."""
    document = read_yaml(path if path.name == PACK_FILE else path / PACK_FILE)
    # A later format may have keys that this release doesn't know, so its number is checked first.
    if isinstance(document.data, dict) and (found := document.data.get("format", FORMAT)) != FORMAT:
        message = f"this release reads packs of format {FORMAT}, not {quoted(found)}"
        raise InputError(document.problem(("format",), message, f"Upgrade relcli, or write 'format: {FORMAT}'."))
    return PackFolder(document, validated(document, PackDescription))
