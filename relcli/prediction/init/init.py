"""`relcli.init` and its result."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Unpack

from relcli._errors import InputError, Problem
from relcli.files.source import STANDARD_INPUT, InputFile, PathLike
from relcli.files.writing import write_file
from relcli.prediction.init.profile_text import profile_text
from relcli.prediction.init.stub import MAX_STUB_ENTRIES, stub_entries, stub_text
from relcli.prediction.workings import design_of, rate_design
from relcli.profile.options import Boms, Options
from relcli.profile.settings import PROFILE_NAME, Settings, load_settings

LIBRARY_NAME = "parts.yaml"
TEMPLATE_NAME = "bom.xlsx"

_ELSEWHERE = "Move the file away, or choose another folder with --into."


@dataclass(frozen=True)
class Initialised:
    """The files that were written, each None if it was not. `stub_parts` counts the parts that need the user."""

    profile: Path | None = None
    library: Path | None = None
    template: Path | None = None
    stub_parts: int = 0
    warnings: tuple[str, ...] = ()
    inputs: tuple[InputFile, ...] = ()


def init(bom: Boms = None, *, folder: PathLike = ".", **options: Unpack[Options]) -> Initialised:
    """Write a commented profile and a library stub for a BOM; with no BOM, a BOM template. Nothing is overwritten."""
    folder = Path(folder)
    if not bom and not _has_default_bom(options):
        return _write_template(folder / TEMPLATE_NAME)
    settings = load_settings(bom, options)
    profile, library = folder / PROFILE_NAME, folder / LIBRARY_NAME
    kept_profile = settings.profile_name or (str(profile) if os.path.lexists(profile) else None)
    kept_library = os.path.lexists(library)
    if kept_profile and kept_library:
        raise InputError(Problem(f"{kept_profile} and {library} exist, and init overwrites nothing", _ELSEWHERE))
    named = [name for name in settings.profile.library if settings.path(name).resolve() == library.resolve()]
    # A stub that was deleted to be written afresh is still named in the profile.
    others = tuple(name for name in settings.profile.library if kept_library or name not in named)
    workings = rate_design(
        design_of(replace(settings, profile=settings.profile.model_copy(update={"library": others})))
    )
    entries = stub_entries(workings)
    warnings = list(workings.design.parts.warnings)
    if kept_library:
        warnings.append(f"{library} exists, so no stub was written. If it is a parts library, name it in {profile}.")
    else:
        _create(library, stub_text(entries[:MAX_STUB_ENTRIES]).encode())
        if len(entries) > MAX_STUB_ENTRIES:
            warnings.append(f"The stub holds the first {MAX_STUB_ENTRIES:,} of {len(entries):,} parts.")
    if not kept_profile:
        keys = _keys(settings, folder) | ({} if kept_library else {"library": [*others, LIBRARY_NAME]})
        _create(profile, profile_text(keys, workings.tree.names[1:]).encode())
    elif not named:
        warnings.append(f"{kept_profile} was left as it is. To use the stub, add {library} to its 'library:'.")
    written = (None if kept_profile else profile, None if kept_library else library)
    return Initialised(*written, None, len(entries), tuple(warnings), workings.inputs)


def _has_default_bom(options: Options) -> bool:
    here = any(path.stem.lower() == "bom" and path.is_file() for path in Path().iterdir())
    return here or bool(load_settings(TEMPLATE_NAME, options).profile.bom)


def _write_template(path: Path) -> Initialised:
    from relcli.prediction.init.template import template_workbook

    if os.path.lexists(path):
        raise InputError(Problem("it exists, and init overwrites nothing", _ELSEWHERE, str(path)))
    _create(path, template_workbook())
    return Initialised(template=path)


def _keys(settings: Settings, folder: Path) -> dict[str, Any]:
    """What the caller chose. Defaults are left out, so that they still count as assumptions."""
    keys = dict(settings.document.data or {}) | {
        key: getattr(settings.profile, key) for key in sorted(settings.overruled)
    }
    boms = [_from_folder(name, folder) for name in settings.boms if name != STANDARD_INPUT]
    return keys | ({"bom": boms} if boms else {})


def _from_folder(name: str, folder: Path) -> str:
    path = Path(name)
    if path.is_absolute() and not path.is_relative_to(folder.resolve()):
        return path.as_posix()
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # On another drive.
        return path.resolve().as_posix()


def _create(path: Path, content: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        remedy = "Choose another folder with --into."
        raise InputError(Problem(f"can't be created ({error.strerror})", remedy, str(path.parent))) from None
    write_file(path, content)
