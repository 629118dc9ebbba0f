"""JSON Schemas of what users write, and of what relcli writes."""

from __future__ import annotations

import json
from typing import Any

from pydantic import BaseModel

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.shipped import data_yaml
from relcli.handbooks.pack.description import PackDescription
from relcli.profile.model import Profile
from relcli.system.model.keys import ModelKeys

_INPUTS: dict[str, type[BaseModel]] = {"profile": Profile, "system-model": ModelKeys, "pack": PackDescription}
_SHARED_DEFINITIONS = ("measures", "part")


def schema_text(name: str) -> str:
    """`name` is a kind of input, "results" for what every result has, or a command for its own result."""
    results = data_yaml("result_schemas")
    commands = [command for command in results["$defs"] if command not in _SHARED_DEFINITIONS]
    schema: dict[str, Any]
    if name in _INPUTS:
        schema = {"$schema": results["$schema"], **_INPUTS[name].model_json_schema()}
    elif name == "results":
        schema = results
    elif name in commands:
        schema = {**results, "title": f"relcli {name}", "$ref": f"#/$defs/{name}"}
    else:
        remedy = suggestion(name, [*_INPUTS, "results", *commands])
        raise InputError(Problem(f"there is no schema named {quoted(name)}", remedy))
    return json.dumps(schema, indent=2) + "\n"
