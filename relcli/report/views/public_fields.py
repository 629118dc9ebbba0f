"""A result as JSON, for those whose public fields are their keys."""

from __future__ import annotations

from dataclasses import asdict, fields, is_dataclass
from typing import Any


def data_of(result: Any) -> dict[str, Any]:
    values = {field.name: getattr(result, field.name) for field in fields(result) if not field.name.startswith("_")}
    return {
        name: asdict(value) if is_dataclass(value) and not isinstance(value, type) else value
        for name, value in values.items()
    }
