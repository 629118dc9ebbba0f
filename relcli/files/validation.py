"""Checking YAML against a pydantic model, with each fault placed on its line."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from relcli._errors import InputError, Problem, quoted, suggestion
from relcli.files.yaml_file import Location, YamlFile

Model = TypeVar("Model", bound=BaseModel)

_UNKNOWN_KEY = "unknown_key"


class Section(BaseModel):
    """A mapping in a user's YAML file. A key that it doesn't know is an error with a suggestion.

    A validator raises `ValueError("what is wrong. What to do.")`.
    """

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    @model_validator(mode="wrap")
    @classmethod
    def _suggest_keys(cls, data: Any, handler: Any) -> Any:
        fields = {field.alias or name: field for name, field in cls.model_fields.items()}
        if isinstance(data, dict):
            # A key with nothing after it, as when its entries are commented out, takes its default.
            optional = {key for key, field in fields.items() if not field.is_required()}
            data = {key: value for key, value in data.items() if value is not None or key not in optional}
        try:
            return handler({} if data is None else data)
        except ValidationError as error:
            keys = list(fields)
            details = [_with_suggestion(detail, keys) for detail in error.errors()]
            raise ValidationError.from_exception_data(cls.__name__, details) from None


def one_or_more(value: Any) -> Any:
    """Let a single value stand where a list is expected."""
    return value if isinstance(value, list | tuple) else [value]


def validated(document: YamlFile, model: type[Model]) -> Model:
    """The file as a `model`, or an InputError that holds every fault."""
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        problems = dict.fromkeys(_problems(document, error))
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0)) from None


def _with_suggestion(detail: ErrorDetails, keys: list[str]) -> InitErrorDetails:
    kind, message = detail["type"], detail["msg"]
    if kind == "extra_forbidden" and len(detail["loc"]) == 1:
        key = str(detail["loc"][0])
        kind, message = _UNKNOWN_KEY, f"unknown key {quoted(key)}. {suggestion(key, keys)}"
    error = PydanticCustomError(kind, "{message}", {"message": message})
    return InitErrorDetails(type=error, loc=detail["loc"], input=detail["input"])


def _problems(document: YamlFile, error: ValidationError) -> Iterator[Problem]:
    for detail in error.errors():
        location = _in_file(document, detail["loc"])
        yield document.problem(location, _message(detail, location))


def _in_file(document: YamlFile, location: Location) -> Location:
    """Drop the steps that pydantic adds for the members of a union."""
    path: Location = ()
    for step in location:
        if (*path, step) in document.lines:
            path = (*path, step)
    return path


def _message(detail: ErrorDetails, location: Location) -> str:
    kind, message = detail["type"], detail["msg"].removeprefix("Value error, ")
    if kind == _UNKNOWN_KEY:
        return message
    key = next((f"{step}: " for step in reversed(location) if isinstance(step, str)), "")
    if kind == "missing":
        return f"{key}{quoted(detail['loc'][-1])} is missing. Add it"
    if kind in ("model_type", "dict_type"):
        return f"{key}{quoted(detail['input'])} is not a mapping. Write 'key: value' pairs here"
    if message.startswith("Input "):
        fault = message.removeprefix("Input ").partition(", unable to parse")[0]
        return f"{key}{quoted(detail['input'])} {fault}{_range_remedy(kind, message)}"
    return f"{key}{message}"


def _range_remedy(kind: str, message: str) -> str:
    if kind.startswith("less_than") and message.endswith(("than 1", "equal to 1")):
        return ". Give a value in that range, or a percentage with its % sign"
    return ". Give a value in that range" if kind.startswith(("greater_than", "less_than")) else ""
