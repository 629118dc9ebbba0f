"""Methods by name. Each is imported when it is asked for."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.handbooks.model import Method
from relcli.parts.vocabulary import BUILT_IN_METHODS
from relcli.profile.settings import Settings

if TYPE_CHECKING:
    from relcli.handbooks.classes.layout import Layout
    from relcli.handbooks.classes.table import ClassTable
    from relcli.handbooks.pack.loading import PackFolder

DEFAULT_METHOD = "217f"

# Places a fault, given its message and remedy, where the method was named.
Locate = Callable[[str, str], Problem]


def find_method(name: str | None, settings: Settings, key: str = "method") -> Method:
    """A built-in method, a pack that the profile lists, or the pack in a folder. `key` named it in the profile."""
    method, fallback = _method(name or DEFAULT_METHOD, settings, key, lambda *fault: settings.problem((key,), *fault))
    if fallback is None:
        return method
    from relcli.handbooks.fallback import WithFallback

    fallback_name, locate = fallback
    second, _ = _method(fallback_name, settings, "fallback", locate)
    if second.name == method.name:
        raise InputError(locate(f"{method.name} can't be its own fallback", "Name another method, such as 217f."))
    return WithFallback(method, second)


def listed_packs(settings: Settings) -> dict[str, PackFolder]:
    from relcli.handbooks.pack.loading import is_pack, open_pack

    packs: dict[str, PackFolder] = {}
    for place, folder in enumerate(settings.profile.packs):
        if not is_pack(path := settings.path(folder)):
            message = f"{quoted(folder)} is not a folder that holds a pack.yaml"
            raise InputError(settings.problem(("packs", place), message, "`relcli data template pack` makes one."))
        pack = open_pack(path)
        if packs.setdefault(name := pack.description.name, pack) is not pack:
            raise InputError(settings.problem(("packs", place), f"two packs are named {quoted(name)}", "Rename one."))
    return packs


def _method(name: str, settings: Settings, key: str, locate: Locate) -> tuple[Method, tuple[str, Locate] | None]:
    """The method, and the name of its fallback if it has one."""
    profile = settings.profile
    match name.lower():
        case "217f":
            from relcli.handbooks.mil217f.part_stress import PartStress

            return PartStress(), None
        case "217f-count":
            from relcli.handbooks.mil217f.parts_count import PartsCount

            return PartsCount(), None
        case "sr332" | "tr332":
            from relcli.handbooks.sr332.devices import LAYOUT
            from relcli.handbooks.sr332.method import Sr332

            return Sr332(profile.sr332, _users_table(profile.sr332.table, LAYOUT, settings), name.lower()), None
        case "217plus":
            from relcli.handbooks.plus217.component import LAYOUT
            from relcli.handbooks.plus217.method import Plus217

            keys = profile.plus217
            method = Plus217(keys, _users_table(keys.table, LAYOUT, settings), profile.duty_cycle)
            return method, _fallback(keys.fallback, lambda *fault: settings.problem(("217plus", "fallback"), *fault))
    from relcli.handbooks.pack.method import Pack

    pack = _pack(name, settings, key, locate)
    return Pack(pack), _fallback(pack.description.fallback, lambda *fault: pack.document.problem(("fallback",), *fault))


def _pack(name: str, settings: Settings, key: str, locate: Locate) -> PackFolder:
    from relcli.handbooks.pack.loading import is_pack, open_pack

    packs = listed_packs(settings)
    if name.lower() in packs:
        return packs[name.lower()]
    if is_pack(folder := Path(name) if key in settings.overruled else settings.path(name)):
        return open_pack(folder)
    raise InputError(locate(f"unknown method {quoted(name)}", suggestion(name, [*BUILT_IN_METHODS, *packs])))


def _fallback(name: str | None, locate: Locate) -> tuple[str, Locate] | None:
    return (name, locate) if name else None


def _users_table(name: str | None, layout: Layout, settings: Settings) -> ClassTable | None:
    if not name:
        return None
    from relcli.handbooks.classes.reading import read_class_table

    return read_class_table(settings.path(name), layout)
