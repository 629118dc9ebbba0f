from dataclasses import asdict, dataclass
from typing import Annotated, Any

import typer

from relcli._errors import InputError, Problem
from relcli.cli.options import BomFiles, BomOptions, Output, text_option, with_option_groups
from relcli.cli.output import emit

Text = str | None


@dataclass(frozen=True)
class StockOptions:
    fleet: Annotated[Text, text_option("--fleet", "COUNT", "Systems in use. Default: 1.")] = None
    period: Annotated[Text, text_option("--period", "TIME", "Calendar time, such as 90d. Default: 1 year.")] = None
    confidence: Annotated[Text, text_option("--confidence", "SHARE", "Of not running out. Default: 95%.")] = None
    whole_list: Annotated[
        bool | None,
        typer.Option("--whole-list/--each-item", help="What the confidence is for. Default: each.", show_default=False),
    ] = None
    by: Annotated[Text, text_option("--by", "WHAT", "unit or part. Default: unit, if the BOM has any.")] = None


@dataclass(frozen=True)
class UpkeepOptions:
    repair_within: Annotated[Text, text_option("--repair-within", "HOURS", "The t of M(t).")] = None
    delay: Annotated[Text, text_option("--delay", "HOURS", "Mean wait before a repair.")] = None
    preventive_interval: Annotated[Text, text_option("--preventive-interval", "HOURS", "Between planned stops.")] = None
    preventive_time: Annotated[Text, text_option("--preventive-time", "HOURS", "Length of a planned stop.")] = None
    inspection_cost: Annotated[Text, text_option("--inspection-cost", "COST", "Of one inspection.")] = None
    downtime_cost: Annotated[Text, text_option("--downtime-cost", "COST", "Of an hour failed unnoticed.")] = None
    mtbf: Annotated[Text, text_option("--mtbf", "HOURS", "For maintainability, with no BOM.")] = None
    repair_rate: Annotated[Text, text_option("--repair-rate", "RATE", "Repairs an hour; in place of --mttr.")] = None
    repair_times: Annotated[Text, text_option("--repair-times", "LIST", "Observed hours, such as 50,70,3x130.")] = None


@with_option_groups
def command(
    *,
    bom: BomFiles = None,
    stock: StockOptions,
    upkeep: UpkeepOptions,
    every_item: Annotated[bool, typer.Option("--all", help="List every item.")] = False,
    options: BomOptions,
    output: Output,
) -> None:
    """Spares for a fleet, and maintainability.

    With --mtbf, --repair-rate or --repair-times and no BOM, it gives maintainability alone.

    Example: relcli spares bom.xlsx --fleet 200 --period 2y --confidence 95% --repair-within 4
    """
    from relcli.report.views.safety.spares import maintainability_document, spares_document
    from relcli.safety.maintainability import maintainability, needs_no_bom
    from relcli.safety.spares import spares

    given: Any = {**options.given(), **asdict(upkeep)}
    if not needs_no_bom(bom, given):
        emit(spares_document(spares(bom, **asdict(stock), **given), every_item), output)
    elif stock == StockOptions():
        emit(maintainability_document(maintainability(**given)), output)
    else:
        raise InputError(Problem("a stock needs a BOM", "Name one. A single line with an mtbf column will do."))
