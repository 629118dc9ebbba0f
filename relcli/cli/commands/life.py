"""`relcli life`. Numbers stay text here: the library reads them, units included, and has the defaults."""

from dataclasses import asdict, dataclass
from typing import Annotated, Any

import typer

from relcli.cli.options import BomOptions, Output, command_group, text_option, with_option_groups
from relcli.cli.output import emit

group = command_group("Check a prediction against test and field data, and plan tests.")

Text = str | None
DataFile = Annotated[
    Text, typer.Argument(metavar="[FILE]", help="A table of times, or - for standard input.", show_default=False)
]
Confidence = Annotated[Text, text_option("--confidence", "LEVEL", "Default: 0.9.", "-c")]
Times = Annotated[list[str] | None, text_option("--time", "TIME", "Give the reliability at this time. Repeatable.")]


@dataclass(frozen=True)
class FileOptions:
    sheet: Annotated[Text, text_option("--sheet", "NAME", "The sheet that holds the data.")] = None
    encoding: Annotated[Text, text_option("--encoding", "NAME", "Encoding of a text file.")] = None


@dataclass(frozen=True)
class MeasureOptions:
    confidence: Confidence = None
    bounds: Annotated[Text, text_option("--bounds", "METHOD", "auto (default), lr or fisher.")] = None
    time: Times = None
    b_life: Annotated[
        list[str] | None, text_option("--b-life", "PERCENT", "Life to this share failed. Default: 1, 10 and 50.")
    ] = None


@dataclass(frozen=True)
class FitOptions:
    dist: Annotated[
        Text,
        text_option(
            "--dist",
            "NAME",
            "weibull (default), weibull3, exponential, normal, lognormal, gamma, gumbel, gumbel-max, rayleigh, "
            "or all. Parameters may be given: weibull:shape=2,scale=1000.",
            "-d",
        ),
    ] = None
    method: Annotated[Text, text_option("--method", "NAME", "mle (default), or rank regression: rrx or rry.")] = None
    positions: Annotated[
        Text, text_option("--positions", "NAME", "benard (default), median, mean, midpoint or empirical.")
    ] = None
    age: Annotated[Text, text_option("--age", "TIME", "Count each --time from this age, for survivors.")] = None
    units: Annotated[Text, text_option("--units", "N", "Give the failures expected among this many.")] = None


@dataclass(frozen=True)
class MtbfOptions:
    hours: Annotated[Text, text_option("--hours", "HOURS", "Total operating time of all units.")] = None
    failures: Annotated[Text, text_option("--failures", "N", "Failures in that time.")] = None
    terminated: Annotated[
        Text, text_option("--terminated", "HOW", "time or failure. Default: time, or as the file shows.")
    ] = None
    units: Annotated[Text, text_option("--units", "N", "Units put on test, if the file lists only failures.")] = None
    duration: Annotated[Text, text_option("--duration", "HOURS", "When the test ended.")] = None
    replace: Annotated[bool, typer.Option("--replace", help="Failed units were replaced or repaired.")] = False
    confidence: Confidence = None
    time: Times = None
    against: Annotated[Text, text_option("--against", "HOURS", "Test the data against this MTBF.")] = None
    bom: Annotated[list[str] | None, text_option("--bom", "FILE", "Compare with this BOM's prediction.")] = None
    data_sheet: Annotated[Text, text_option("--data-sheet", "NAME", "The sheet that holds the data.")] = None
    data_encoding: Annotated[Text, text_option("--data-encoding", "NAME", "Encoding of the data.")] = None


@dataclass(frozen=True)
class AccelerationOptions:
    model: Annotated[
        Text,
        text_option(
            "--model",
            "LAWS",
            "With commas between. Temperature: arrhenius (default), eyring or ten-degree. Stress: power (default) "
            "or exponential. Humidity: humidity (default) or humidity-exponential.",
        ),
    ] = None
    use_temp: Annotated[Text, text_option("--use-temp", "CELSIUS", "Temperature in use.")] = None
    test_temp: Annotated[Text, text_option("--test-temp", "CELSIUS", "Temperature in the test.")] = None
    ea: Annotated[Text, text_option("--ea", "EV", "Activation energy.")] = None
    temp_exponent: Annotated[Text, text_option("--temp-exponent", "A", "Eyring's power of T. Default: -1.")] = None
    use_stress: Annotated[Text, text_option("--use-stress", "LEVEL", "Voltage, load or pressure in use.")] = None
    test_stress: Annotated[Text, text_option("--test-stress", "LEVEL", "The same in the test.")] = None
    exponent: Annotated[Text, text_option("--exponent", "N", "Exponent of the stress.")] = None
    use_humidity: Annotated[Text, text_option("--use-humidity", "PERCENT", "Relative humidity in use.")] = None
    test_humidity: Annotated[Text, text_option("--test-humidity", "PERCENT", "The same in the test.")] = None
    humidity_exponent: Annotated[Text, text_option("--humidity-exponent", "M", "Exponent of the humidity.")] = None
    hours: Annotated[Text, text_option("--hours", "HOURS", "Time in the test, to be turned into time in use.")] = None
    shape: Annotated[Text, text_option("--shape", "BETA", "Weibull shape, for the ratio of the hazards.")] = None
    dist: Annotated[
        Text, text_option("--dist", "NAME", "weibull (default), lognormal, exponential, gamma or rayleigh.", "-d")
    ] = None


@dataclass(frozen=True)
class PlanOptions:
    mtbf: Annotated[Text, text_option("--mtbf", "HOURS", "The MTBF to demonstrate.")] = None
    ltfr: Annotated[Text, text_option("--ltfr", "PERCENT", "Or a lot-tolerance failure rate, per 1,000 h.")] = None
    reliability: Annotated[Text, text_option("--reliability", "R", "Or a reliability, at --time.")] = None
    time: Annotated[Text, text_option("--time", "HOURS", "The life at which the reliability is required.")] = None
    shape: Annotated[Text, text_option("--shape", "BETA", "The Weibull shape. Default: 1.")] = None
    confidence: Confidence = None
    good: Annotated[Text, text_option("--good", "LEVEL", "The MTBF, rate or reliability that should pass.")] = None
    producer_risk: Annotated[
        Text, text_option("--producer-risk", "RISK", "That --good fails. Default: 1 - confidence.")
    ] = None
    failures: Annotated[Text, text_option("--failures", "N", "To allow. Default: 0, or what --good needs.")] = None
    units: Annotated[Text, text_option("--units", "N", "Units on test.")] = None
    duration: Annotated[Text, text_option("--duration", "HOURS", "Test time for each unit.")] = None
    acceleration: Annotated[Text, text_option("--acceleration", "FACTOR", "Of the test over use.")] = None
    replace: Annotated[
        bool | None,
        typer.Option(
            "--replace/--no-replace", help="Replace failed units. Default: unless --reliability.", show_default=False
        ),
    ] = None
    sequential: Annotated[bool, typer.Option("--sequential", help="Wald's sequential test; needs --good.")] = False


def _given(*groups: Any, **single: Text) -> dict[str, Any]:
    values = {name: value for options in groups for name, value in asdict(options).items()} | single
    return {name: value for name, value in values.items() if value is not None}


@group.command()
@with_option_groups
def fit(
    *, file: DataFile = None, options: FitOptions, measures: MeasureOptions, reading: FileOptions, output: Output
) -> None:
    """Fit a life distribution, or evaluate a given one.

    Example: relcli life fit returns.csv --dist weibull --time 1000 -o plot.png
    """
    from relcli.life.fit import life_fit
    from relcli.report.views.life.fit import fit_document

    emit(fit_document(life_fit(file, **_given(options, measures, reading))), output)


@group.command()
@with_option_groups
def table(
    *,
    file: Annotated[str, typer.Argument(metavar="FILE", help="A table of times, or - for standard input.")],
    width: Annotated[Text, text_option("--width", "TIME", "Group the times into intervals this long.")] = None,
    positions: Annotated[
        Text, text_option("--positions", "NAME", "List ranks: benard, median, mean, midpoint or empirical.")
    ] = None,
    confidence: Confidence = None,
    reading: FileOptions,
    output: Output,
) -> None:
    """A life table or the Kaplan-Meier estimate.

    Example: relcli life table returns.csv --width 500
    """
    from relcli.life.table import life_table
    from relcli.report.views.life.table import table_document

    given = _given(reading, width=width, positions=positions, confidence=confidence)
    emit(table_document(life_table(file, **given)), output)


@group.command()
@with_option_groups
def mtbf(*, file: DataFile = None, options: MtbfOptions, prediction: BomOptions, output: Output) -> None:
    """The observed MTBF and its limits, beside a prediction.

    Example: relcli life mtbf --hours 250000 --failures 3 --bom bom.xlsx
    """
    from relcli.life.mtbf import life_mtbf
    from relcli.report.views.life.mtbf import mtbf_document

    emit(mtbf_document(life_mtbf(file, **_given(options, prediction))), output)


@group.command()
@with_option_groups
def accelerate(
    *,
    file: DataFile = None,
    options: AccelerationOptions,
    measures: MeasureOptions,
    reading: FileOptions,
    output: Output,
) -> None:
    """An acceleration factor, or a fit across stress levels.

    Example: relcli life accelerate --use-temp 40 --test-temp 125 --ea 0.7
    """
    from relcli.life.accelerate import life_accelerate
    from relcli.report.views.life.accelerate import acceleration_document

    emit(acceleration_document(life_accelerate(file, **_given(options, measures, reading))), output)


@group.command()
@with_option_groups
def plan(*, options: PlanOptions, output: Output) -> None:
    """Units and hours to demonstrate an MTBF or a reliability.

    Example: relcli life plan --mtbf 50000 --failures 2 --units 100
    """
    from relcli.life.plan import life_plan
    from relcli.report.views.life.plan import plan_document

    emit(plan_document(life_plan(**_given(options))), output)


@group.command()
@with_option_groups
def interference(
    *,
    stress: Annotated[str, text_option("--stress", "DIST", "Such as normal:mean=3000,sd=400.")],
    strength: Annotated[str, text_option("--strength", "DIST", "Such as weibull:shape=20,scale=4300.")],
    stress_sigmas: Annotated[Text, text_option("--stress-sigmas", "N", "For the safety factor. Default: 3.")] = None,
    strength_sigmas: Annotated[Text, text_option("--strength-sigmas", "N", "Likewise. Default: 3.")] = None,
    safety_factor: Annotated[
        Text, text_option("--safety-factor", "M", "Find the mean of --strength normal:sd=... that gives this.")
    ] = None,
    output: Output,
) -> None:
    """Stress against strength, and the safety factor.

    Example: relcli life interference --stress normal:3000,400 --strength normal:4200,200
    """
    from relcli.life.interference import life_interference
    from relcli.report.views.life.interference import interference_document

    given = _given(stress_sigmas=stress_sigmas, strength_sigmas=strength_sigmas, safety_factor=safety_factor)
    emit(interference_document(life_interference(stress, strength, **given)), output)
