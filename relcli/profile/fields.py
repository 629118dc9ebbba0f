"""Types of profile values. They accept what a BOM cell accepts, units included."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidatorFunctionWrapHandler, WrapValidator

from relcli._errors import quoted, suggestion
from relcli.files.validation import one_or_more
from relcli.parts.columns import column_spec, column_specs
from relcli.parts.quantities import parse_quantity
from relcli.parts.vocabulary import choices_of

_LINE_IDENTITY = ("ref", "quantity", "dnp", "unit")


def like_column(name: str) -> BeforeValidator:
    """Read and check a value as the BOM column `name` does."""
    choices = choices_of(name)
    written: Any = Literal[choices] if choices else float | str
    return BeforeValidator(lambda value: cell_value(name, value), json_schema_input_type=written)


def with_unit(unit: str) -> BeforeValidator:
    """Let a number carry its unit, as in "10 years" or "50%"."""
    return BeforeValidator(
        lambda value: parse_quantity(str(value), unit) if isinstance(value, str | bool) else value,
        json_schema_input_type=float | str,
    )


def cell_value(name: str, value: Any) -> float | str:
    spec = column_spec(name)
    if spec is None or name in _LINE_IDENTITY:
        known = [column for column in column_specs() if column not in _LINE_IDENTITY]
        raise ValueError(f"{quoted(name)} is not a column that can be set here. {suggestion(name, known)}")
    if isinstance(value, dict | list) or value is None:
        raise ValueError("a single value is expected. Write it after the colon.")
    return spec.parse(str(value), None if isinstance(value, str) else ".")


def _canonical_cells(cells: dict[str, float | str]) -> dict[str, float | str]:
    return {name: cell_value(name, value) for name, value in cells.items()}


def _each_category_once(written: Any, validate: ValidatorFunctionWrapHandler) -> Any:
    if len(canonical := validate(written)) < len(written):
        raise ValueError("a category is set twice, under two spellings. Keep one.")
    return canonical


Category = Annotated[str, like_column("category")]
Environment = Annotated[str, like_column("environment")]
Quality = Annotated[str, like_column("quality")]
Temperature = Annotated[float, like_column("temp")]
Stress = Annotated[float, like_column("stress")]
RepairHours = Annotated[float, like_column("mttr")]
Hours = Annotated[float, Field(gt=0), with_unit("h")]
Fraction = Annotated[float, Field(gt=0, le=1), with_unit("ratio")]
Probability = Annotated[float, Field(gt=0, lt=1), with_unit("ratio")]
Fit = Annotated[float, Field(gt=0), with_unit("FIT")]
Paths = Annotated[tuple[str, ...], BeforeValidator(one_or_more, json_schema_input_type=str | list[str])]
Cells = Annotated[dict[str, float | str], AfterValidator(_canonical_cells)]
CellsByCategory = Annotated[dict[Category, Cells], WrapValidator(_each_category_once)]
