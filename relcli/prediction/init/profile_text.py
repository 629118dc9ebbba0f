"""The relcli.yaml that `init` writes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from relcli.handbooks.registry import DEFAULT_METHOD
from relcli.parts.vocabulary import DEFAULT_ENVIRONMENT, DEFAULT_QUALITY, environment_ambients, environment_names
from relcli.prediction.init.yaml_text import comment, flow
from relcli.prediction.workings import DEFAULT_MISSION_TIME_H, DEFAULT_MTTR_H

_KEY_WIDTH = 30
_MOST_UNITS_SHOWN = 20
_HEAD = (
    "# A relcli profile. Remove the # before a key to set it.",
    "# A key that stays a comment takes its default, and is reported as an assumption.",
)


def profile_text(keys: Mapping[str, Any], units: Sequence[str]) -> str:
    """`keys` are set; every other key is a comment."""
    lines = list(_HEAD)
    offered = _offered_keys(str(keys.get("environment", DEFAULT_ENVIRONMENT)))
    for heading, members in offered.items():
        lines += ["", f"# --- {heading}"]
        for key, (example, meaning) in members.items():
            text = f"{key}: {_value(keys[key])}" if key in keys else f"# {key}: {flow(example)}"
            lines.append(f"{text:<{_KEY_WIDTH}}  # {meaning}")
    others = [key for key in keys if not any(key in members for members in offered.values())]
    if "units" not in keys:
        lines += [
            "",
            "# --- Copies of each unit, and conditions of its own. The BOM's unit column names them.",
            "# units:",
        ]
        lines += [f"#   {flow(name)}: {{quantity: 1}}" for name in units[:_MOST_UNITS_SHOWN] or ["psu"]]
    lines += ["", *(f"{key}: {_value(keys[key])}" for key in others)] if others else []
    codes = "; ".join(f"{code} {name}" for code, name in environment_names().items())
    return "\n".join([*lines, "", *comment(f"Environments: {codes}."), ""])


def _value(value: Any) -> str:
    return flow(value[0] if isinstance(value, list) and len(value) == 1 else value)


def _offered_keys(environment: str) -> dict[str, dict[str, tuple[Any, str]]]:
    """Under each heading, each key with its default, or else an example, and its meaning."""
    ambient = environment_ambients().get(environment, environment_ambients()[DEFAULT_ENVIRONMENT])
    return {
        "Inputs": {
            "bom": ("bom.xlsx", "One file, or a list: each is then a unit"),
            "library": ("parts.yaml", "What you know of part numbers; one file or a list"),
            "method": (DEFAULT_METHOD, "Or 217f-count, sr332, 217plus"),
        },
        "Conditions of every part that has none of its own": {
            "environment": (DEFAULT_ENVIRONMENT, "The codes are listed at the end"),
            "temperature": (ambient, "Ambient at the parts, °C; default: the environment's own"),
            "quality": (DEFAULT_QUALITY, "Or military, space, or a handbook's own level"),
            "stress": (0.5, "Applied over rated; default: the method's own for each kind of part"),
        },
        "Use": {
            "mttr": (DEFAULT_MTTR_H, "Hours to repair"),
            "mission_time": (DEFAULT_MISSION_TIME_H, "Operating hours at which reliability is given"),
            "duty_cycle": (1, "Share of calendar time spent operating"),
        },
        "For `relcli check`": {"targets": ({"min_mtbf": 100_000}, "An example; or max_fit, min_availability")},
    }
