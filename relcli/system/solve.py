"""`relcli.solve_system`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Annotated, Any, Unpack

from pydantic import Field, StrictInt

from relcli._errors import InputError, LimitError, Problem
from relcli._progress import report_progress
from relcli.files.source import PathLike
from relcli.files.validation import Section
from relcli.parts.quantities import HOURS_PER_YEAR
from relcli.profile.options import Options
from relcli.profile.settings import validated_options
from relcli.system.blocks.component import Component
from relcli.system.blocks.fields import Delay, Duration
from relcli.system.exact.answers import solve_exactly
from relcli.system.figures import AT_A_TIME, FIGURES, FREQUENCY, LONG_RUN, MONTE_CARLO, WITH_REPAIR, Findings
from relcli.system.model.loading import Model, load_model
from relcli.system.result import SystemResult, availability_times
from relcli.system.simulation import answers as simulated
from relcli.system.simulation.estimates import CONFIDENCE
from relcli.system.simulation.experiments import DEFAULT_SEED, MAX_RUNS, Simulation

# An engineering default of our own, as in a prediction.
DEFAULT_TIME_H = HOURS_PER_YEAR
MIN_RUNS = 100


class _Arguments(Section):
    time: Delay | None
    mttr: Duration | None
    runs: Annotated[StrictInt, Field(ge=MIN_RUNS, le=MAX_RUNS)] | None
    seed: Annotated[StrictInt, Field(ge=0)]


def solve_system(
    model: PathLike,
    *,
    time: float | str | None = None,
    simulate: bool = False,
    runs: int | None = None,
    seed: int = DEFAULT_SEED,
    **options: Unpack[Options],
) -> SystemResult:
    """Reliability at `time`, MTTF and availability of a block diagram, Markov model, Petri net or phased mission.

    Each figure is exact where it can be, and simulated otherwise; `simulate` simulates them all. `mttr` is for the
    blocks that give none. The other `options` are for the BOMs that blocks name.
    """
    time = options.get("mission_time") if time is None else time
    given = validated_options({"time": time, "mttr": options.get("mttr"), "runs": runs, "seed": seed}, _Arguments)
    loaded = load_model(model, options, given.mttr)
    hours = _mission_time(loaded, given.time)
    findings = Findings()
    _rule_out(loaded, findings)
    report_progress("Solving the system")
    if not simulate:
        solve_exactly(loaded.plant, hours, loaded.file, findings)
    simulated.simulate(Simulation(loaded.plant, given.runs, given.seed), availability_times(hours), findings)
    findings.deny("needs constant rates, no proof tests and few states", *WITH_REPAIR)
    if all(figure.value is None for figure in findings.figures.values()):
        remedy = "Ask for a shorter time, or simplify the model."
        raise LimitError(Problem(findings.figures["reliability"].reason, remedy, file=loaded.file))
    return _result(loaded, hours, given, findings)


def _mission_time(model: Model, asked: float | None) -> float:
    time = _stated_time(model, asked)
    if not model.plant.phases:
        return DEFAULT_TIME_H if time is None else time
    end = float(model.plant.phase_ends[-1])
    if time is not None and time > end * (1 + 1e-14):
        message = f"the time of {time:,g} h is past the end of the mission, at {end:,g} h"
        raise InputError(Problem(message, "Leave it out for the whole mission.", file=model.file))
    return end if time is None else time


def _stated_time(model: Model, asked: float | None) -> float | None:
    keys = model.keys
    return asked if asked is not None else keys.mission_time or (keys.targets.time if keys.targets else None)


def _rule_out(model: Model, findings: Findings) -> None:
    plant, repair_figures = model.plant, (*LONG_RUN, *FREQUENCY, *AT_A_TIME, *WITH_REPAIR)
    if plant.phases:
        findings.deny("a phased mission has an end, and no repair", "mttf_h", *repair_figures)
    elif model.own_chain:
        findings.deny("the reliability and the MTTF of this model already allow for its repairs", *WITH_REPAIR)
        if not plant.restored:
            findings.deny("no transition leads from a down state to an up state", *repair_figures)
    elif not plant.restored:
        findings.deny("no block has an mttr; add one, or pass --mttr", *repair_figures)
    if all(isinstance(leaf, Component) and leaf.fixed for leaf in plant.leaves.values()):
        findings.deny("fixed probabilities say nothing of time", "mttf_h")


def _result(model: Model, time: float, given: _Arguments, findings: Findings) -> SystemResult:
    figures = {name: findings.figures[name] for name in FIGURES}
    methods = [part for figure in figures.values() if figure.method for part in figure.method.split(" + ")]
    exact = MONTE_CARLO not in methods
    values: dict[str, Any] = {name: figure.value for name, figure in figures.items()}
    keys = model.keys
    kinds = {"Markov model": keys.markov, "Petri net": keys.petri, "phased mission": keys.phases}
    return SystemResult(
        name=model.name,
        kind=next((kind for kind, content in kinds.items() if content), "block diagram"),
        method=" + ".join(sorted(set(methods), key=lambda method: (method == MONTE_CARLO, method))),
        exact=exact,
        complete=model.complete,
        time_h=time,
        **values,
        reasons={name: figure.reason for name, figure in figures.items() if figure.value is None},
        limits={name: (f.low, f.high) for name, f in figures.items() if f.low is not None and f.high is not None},
        confidence=None if exact else CONFIDENCE,
        seed=None if exact else given.seed,
        targets=keys.targets,
        notes=tuple(_notes(model, given.time, findings)),
        warnings=(*model.warnings, *findings.warnings),
        inputs=model.inputs,
        _model=model,
        _findings=findings,
    )


def _notes(model: Model, asked: float | None, findings: Findings) -> Iterator[str]:
    """What a reader must know to take the figures rightly."""
    leaves = model.plant.leaves.values()
    components = [leaf for leaf in leaves if isinstance(leaf, Component)]
    fixed = [each for each in components if each.fixed]
    if _stated_time(model, asked) is None and not model.plant.phases and len(fixed) < len(leaves):
        yield "The time is our default of one year; set it with --time or 'mission_time'."
    if fixed and len(fixed) < len(leaves):
        yield "A block with a fixed probability has either failed at the start, or never fails."
    if len(components) < len(leaves) and not model.own_chain:
        yield "In the reliability and the MTTF, a Markov block keeps its own repairs until it is first down."
    if model.plant.phases and any(each.restored for each in components):
        yield "Repair times and proof tests are not used in a phased mission."
    names = {each.name for each in model.plant.variables}
    if both := sorted(name for name in names if f"{name}#1" in names):
        yield f"A block and its copies are separate items: {both[0]} is not {both[0]}#1."
    lost = [each.name for each in components if not each.restored and each.life.mean < float("inf")]
    if lost and findings.figures["availability"].value is not None:
        yield f"In the long run, what has no mttr counts as failed: {', '.join(lost[:3])}{', ...' * (len(lost) > 3)}."
