from typing import Annotated

import typer

from relcli.cli.options import BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit


@with_option_groups
def command(
    *,
    model: Annotated[str, typer.Argument(metavar="MODEL", help="A YAML system model.", show_default=False)],
    time: Annotated[
        str | None, text_option("--time", "HOURS", "Time of R(t) and A(t). Default: the model's, else a year.", "-t")
    ] = None,
    simulate: Annotated[bool, typer.Option("--simulate", help="Use Monte Carlo even where there is no need.")] = False,
    runs: Annotated[
        int | None, text_option("--runs", "N", "Runs of a simulation. Default: 100,000, or fewer if they are long.")
    ] = None,
    seed: Annotated[int, typer.Option("--seed", metavar="N", help="Seed of a simulation.")] = 1,
    everything: Annotated[bool, typer.Option("--all", help="List every block, item and state.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Reliability, MTTF and availability of a redundant system.

    The model is a block diagram, a Markov model, a Petri net or a phased mission. --mttr is for the blocks that give
    none; the options of a prediction are for the BOMs that blocks name.

    Example: relcli system model.yaml --time "5 years" -o report.html
    """
    from relcli.report.views.system import system_document
    from relcli.system.solve import solve_system

    result = solve_system(model, time=time, simulate=simulate, runs=runs, seed=seed, **options.given())
    emit(system_document(result, everything), output)
