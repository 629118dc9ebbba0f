"""Methods by name."""

from __future__ import annotations

from relcli._errors import InputError, quoted, suggestion
from relcli.handbooks.model import Method
from relcli.profile.settings import Settings

DEFAULT_METHOD = "217f"


def find_method(name: str | None, settings: Settings) -> Method:
    match (name or DEFAULT_METHOD).lower():
        case "217f":
            from relcli.handbooks.mil217f.part_stress import PartStress

            return PartStress()
        case "217f-count":
            from relcli.handbooks.mil217f.parts_count import PartsCount

            return PartsCount()
    remedy = suggestion(name or "", ["217f", "217f-count"])
    raise InputError(settings.problem(("method",), f"unknown method {quoted(name)}", remedy))
