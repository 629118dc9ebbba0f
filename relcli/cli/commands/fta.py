from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Any

import typer

from relcli._errors import InputError, Problem, quoted
from relcli.cli.console import print_message, print_warnings
from relcli.cli.options import BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit

_STATES = {"true": True, "false": False}


@dataclass(frozen=True)
class Model:
    top: Annotated[str | None, text_option("--top", "GATE", "The gate to analyse. Default: the top gate.")] = None
    time: Annotated[str | None, text_option("--time", "HOURS", "Mission time, for events with a rate.", "-t")] = None
    houses: Annotated[
        list[str] | None, text_option("--house", "NAME=STATE", "Set a house event to true or false. Repeatable.")
    ] = None
    means: Annotated[bool, typer.Option("--means", help="Take Open-PSA's random deviates at their means.")] = False


@dataclass(frozen=True)
class Analyses:
    cut_sets: Annotated[bool, typer.Option("--cut-sets", help="Count the minimal cut sets; list the likeliest.")] = (
        False
    )
    listed: Annotated[int | None, text_option("--list", "N", "How many cut sets to list. Default: 10.")] = None
    max_order: Annotated[int | None, text_option("--max-order", "N", "Only cut sets of at most N events.")] = None
    importance: Annotated[bool, typer.Option("--importance", help="Birnbaum, Fussell-Vesely, RAW and RRW.")] = False
    max_nodes: Annotated[int | None, text_option("--max-nodes", "N", "Limit on BDD nodes. Default: 10000000.")] = None


@dataclass(frozen=True)
class Rating:
    profile: Annotated[str | None, text_option("--profile", "FILE", "The profile of events' BOMs.", "-p")] = None
    method: Annotated[str | None, text_option("--method", "NAME", "The method that rates events' BOMs.", "-m")] = None
    environment: Annotated[str | None, text_option("--env", "CODE", "The environment of events' BOMs.")] = None
    temperature: Annotated[str | None, text_option("--temp", "CELSIUS", "The ambient of events' BOMs.")] = None


@with_option_groups
def command(
    *,
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="A YAML tree, or the Open-PSA XML files of one model.")
    ],
    model: Model,
    analyses: Analyses,
    every_event: Annotated[bool, typer.Option("--all", help="List every basic event.")] = False,
    export: Annotated[Path | None, text_option("--export", "FILE", "Write the tree as Open-PSA XML instead.")] = None,
    rating: Rating,
    output: Output,
) -> None:
    """Exact probability, cut sets and importance of a fault tree.

    Example: relcli fta tree.yaml --time 8760 --cut-sets --importance
    """
    given: dict[str, Any] = {**asdict(model), **BomOptions(**asdict(rating)).given()}
    given["houses"] = _house_states(model.houses or ())
    extension = output.path.suffix.lower() if output.path else ""
    if target := export or (output.path if extension == ".xml" else None):
        if analyses != Analyses() or output.format or (export and output.path):
            raise InputError(Problem("an export holds the tree alone, with no results", "Run the analysis separately."))
        from relcli.system.fault_tree.open_psa.exporting import export_open_psa

        print_warnings(export_open_psa(files, target, **given))
        print_message(f"Wrote {target}")
        return
    from relcli.files.writing import write_file
    from relcli.report.views.fta import fta_document
    from relcli.report.views.fta_drawing import whole_drawing
    from relcli.system.fault_tree.analysis import fta

    analysis = fta(files, **given, **asdict(analyses))
    if output.path and extension == ".svg":
        svg, remarks = whole_drawing(analysis)
        print_warnings([*analysis.warnings, *remarks])
        write_file(output.path, svg.encode(), analysis.inputs)
        print_message(f"Wrote {output.path}")
    else:
        emit(fta_document(analysis, every_event), output)


def _house_states(settings: Iterable[str]) -> dict[str, bool]:
    states = {}
    for setting in settings:
        name, _, state = (part.strip() for part in setting.rpartition("="))
        if not name or state.lower() not in _STATES:
            raise InputError(Problem(f"--house: {quoted(setting)} sets nothing", "Write NAME=true or NAME=false."))
        states[name] = _STATES[state.lower()]
    return states
