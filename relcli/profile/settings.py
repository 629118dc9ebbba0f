"""Finding the profile and the BOM, and laying the caller's options over the profile."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from relcli._errors import InputError, Problem
from relcli.files.source import STANDARD_INPUT, InputFile
from relcli.files.validation import Model, validated
from relcli.files.yaml_file import Location, YamlFile, read_yaml
from relcli.parts.origin import Origin
from relcli.profile.model import Profile
from relcli.profile.options import Boms, Options, refuse_unknown

PROFILE_NAME = "relcli.yaml"


@dataclass(frozen=True)
class Settings:
    """`profile` is the file's content with the caller's options laid over it; `overruled` names those."""

    boms: tuple[str, ...]
    profile: Profile
    overruled: frozenset[str]
    document: YamlFile

    @property
    def profile_name(self) -> str | None:
        return self.document.name if self.document.file.path else None

    @property
    def inputs(self) -> tuple[InputFile, ...]:
        return (self.document.file,) if self.document.file.path or self.document.data else ()

    def origin_of(self, key: str) -> Origin:
        """Of a key that is set."""
        return Origin.COMMAND_LINE if key in self.overruled else Origin.PROFILE

    def path(self, named: str) -> Path:
        """A path that the profile names, which starts from the profile's folder."""
        return self.document.folder / os.path.expanduser(named)  # noqa: PTH111 (an unknown ~user is no error)

    def problem(self, location: Location, message: str, remedy: str = "") -> Problem:
        """A fault in the profile, placed on its line."""
        if location[0] in self.overruled or not self.document.file.path:
            return Problem(message, remedy)
        return self.document.problem(location, message, remedy)

    def with_options(self, options: Mapping[str, Any]) -> Settings:
        """These settings with more keys overruled. None overrules nothing."""
        given = {key: value for key, value in options.items() if value is not None}
        if not given:
            return self
        checked = validated_options(given, Profile)
        profile = self.profile.model_copy(update={key: getattr(checked, key) for key in given})
        return replace(self, profile=profile, overruled=self.overruled | given.keys())


def load_settings(bom: Boms, options: Options) -> Settings:
    refuse_unknown(options)
    # As from a variable that a script forgot to set, so no default may stand in.
    if blank := [key for key, value in options.items() if isinstance(value, str) and not value.strip()]:
        raise InputError(
            *(Problem(f"{key}: the value is empty", "Give one, or leave the option out.") for key in blank)
        )
    boms = listed_paths(bom)
    choice = options.get("profile")
    if isinstance(choice, Mapping):
        document = _in_memory("profile", dict(choice))
        profile = validated_options(choice, Profile)
    elif path := choice or find_profile(boms):
        document = read_yaml(path)
        profile = validated(document, Profile)
    else:
        document, profile = _in_memory("profile", {}), Profile.model_construct()
    settings = Settings(boms, profile, frozenset(), document)
    settings = settings.with_options({key: value for key, value in options.items() if key != "profile"})
    return replace(settings, boms=boms or tuple(str(settings.path(name)) for name in profile.bom) or _only_bom())


def listed_paths(bom: Boms) -> tuple[str, ...]:
    return tuple(os.fspath(path) for path in ([bom] if isinstance(bom, str | os.PathLike) else bom or ()))


def validated_options(options: Mapping[str, Any], model: type[Model]) -> Model:
    """A caller's arguments, checked as the same keys of a profile would be."""
    return validated(_in_memory("", dict(options)), model)


def find_profile(boms: Sequence[str]) -> Path | None:
    folders = [Path(bom).parent for bom in boms[:1] if bom != STANDARD_INPUT]
    candidates = (folder / PROFILE_NAME for folder in [*folders, Path()])
    return next((candidate for candidate in candidates if os.path.isfile(candidate)), None)  # noqa: PTH113


def _only_bom() -> tuple[str]:
    found = sorted(path.name for path in Path().iterdir() if path.stem.lower() == "bom" and path.is_file())
    if len(found) == 1:
        return (found[0],)
    message = f"several BOMs are here: {', '.join(found)}" if found else "no BOM was given, and no bom.* is here"
    raise InputError(Problem(message, f"Name the file, or set 'bom:' in {PROFILE_NAME}."))


def _in_memory(name: str, data: dict[str, Any]) -> YamlFile:
    lines = dict.fromkeys(_locations(data, ()), 0)
    return YamlFile(name, data, lines, InputFile(name, None, hashlib.sha256(repr(data).encode()).hexdigest()))


def _locations(data: Any, path: Location) -> list[Location]:
    members = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    return [path, *(location for key, value in members for location in _locations(value, (*path, key)))]
