"""Options that many commands share, declared once."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import asdict, dataclass, is_dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, cast

import typer

from relcli._version import __version__
from relcli.profile.options import Options, OptionsWithTargets


class TextFormat(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"
    MD = "md"


def text_option(flag: str, metavar: str, description: str, *other_flags: str) -> Any:
    return typer.Option(flag, *other_flags, metavar=metavar, help=description, show_default=False)


BomFiles = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="BOM",
        help="A BOM, several as the units of one system, or - for standard input. "
        "Default: the profile's, else the only bom.* here.",
        show_default=False,
    ),
]


@dataclass(frozen=True)
class BomOptions:
    """Numbers stay text here: the profile's checks read them, units included."""

    profile: Annotated[
        str | None, text_option("--profile", "FILE", "Default: relcli.yaml beside the BOM, or here.", "-p")
    ] = None
    method: Annotated[
        str | None, text_option("--method", "NAME", "217f (default), 217f-count, sr332, 217plus, or a pack.", "-m")
    ] = None
    environment: Annotated[str | None, text_option("--env", "CODE", "Environment: GB (default), GF, GM ...")] = None
    temperature: Annotated[str | None, text_option("--temp", "CELSIUS", "Ambient temperature.")] = None
    quality: Annotated[
        str | None, text_option("--quality", "LEVEL", "commercial (default), military, space, or a level.")
    ] = None
    stress: Annotated[str | None, text_option("--stress", "RATIO", "Applied over rated, such as 0.5.")] = None
    mttr: Annotated[str | None, text_option("--mttr", "HOURS", "Repair time.")] = None
    mission_time: Annotated[
        str | None, text_option("--mission-time", "HOURS", "Time at which reliability is given.")
    ] = None
    duty_cycle: Annotated[
        str | None, text_option("--duty-cycle", "RATIO", "Share of calendar time spent operating.")
    ] = None
    sheet: Annotated[str | None, text_option("--sheet", "NAME", "The sheet that holds the BOM.")] = None
    encoding: Annotated[str | None, text_option("--encoding", "NAME", "Encoding of a text BOM.")] = None

    def given(self) -> Options:
        """As keyword arguments for the library."""
        return cast(Options, {key: value for key, value in asdict(self).items() if value is not None})


@dataclass(frozen=True)
class TargetOptions:
    min_mtbf: Annotated[str | None, text_option("--min-mtbf", "HOURS", "Lowest MTBF, in operating hours.")] = None
    max_fit: Annotated[str | None, text_option("--max-fit", "FIT", "Highest failure rate.")] = None
    min_availability: Annotated[str | None, text_option("--min-availability", "A", "Lowest availability.")] = None
    min_reliability: Annotated[str | None, text_option("--min-reliability", "R", "Lowest R at --time.")] = None
    time: Annotated[str | None, text_option("--time", "HOURS", "Default: the mission time.")] = None

    def added_to(self, options: BomOptions) -> OptionsWithTargets:
        return cast(OptionsWithTargets, {**options.given(), **asdict(self)})


@dataclass(frozen=True)
class Output:
    format: Annotated[
        TextFormat | None,
        typer.Option("--format", "-f", case_sensitive=False, help="Default: table.", show_default=False),
    ] = None
    path: Annotated[
        Path | None,
        text_option("--output", "FILE", "Write a file: .json, .csv, .md, .txt, .xlsx, .html, .png or .svg.", "-o"),
    ] = None


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"relcli {__version__}")
        raise typer.Exit


def root_options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    pass


def with_option_groups(function: Callable[..., None]) -> Callable[..., None]:
    """Show Typer the fields of each dataclass parameter as options, and pass the dataclass to `function`."""
    own = inspect.signature(function, eval_str=True).parameters
    groups: dict[str, Any] = {
        name: parameter.annotation for name, parameter in own.items() if is_dataclass(parameter.annotation)
    }
    fields = {name: inspect.signature(group, eval_str=True).parameters for name, group in groups.items()}
    flat = [
        member.replace(name=f"{name}_{member.name}" if name in groups else name, kind=inspect.Parameter.KEYWORD_ONLY)
        for name, parameter in own.items()
        for member in (fields[name].values() if name in groups else [parameter])
    ]

    @functools.wraps(function)
    def command(**values: Any) -> None:
        for name, group in groups.items():
            values[name] = group(**{field: values.pop(f"{name}_{field}") for field in fields[name]})
        function(**values)

    command.__signature__ = inspect.Signature(flat)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in flat}
    return command


def command_group(description: str) -> typer.Typer:
    # Plain help starts three times as fast as Rich's, and prints on any code page.
    return typer.Typer(
        help=description,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
