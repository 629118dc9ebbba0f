"""How likely basic events are: components from YAML and expressions from Open-PSA, and each as the other."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from relcli._errors import InputError, Problem, quoted
from relcli.numerics.chance import Chance, Floats
from relcli.numerics.lifetimes import Exponential, Fixed, Weibull
from relcli.system.blocks.component import Component
from relcli.system.fault_tree.dependencies import inputs_first
from relcli.system.fault_tree.expressions import MISSION_TIME, NUMBER, PARAMETER, Evaluation, Expression, number
from relcli.system.fault_tree.tree import SIMULATE_IT, BasicEvent


def event_chances(events: Sequence[BasicEvent], hours: Floats | None) -> Chance:
    """A row for each event and a column for each time. With no times, one column: the long-run average."""
    if hours is None and (timed := needing_time(events)):
        others = f", like {len(timed) - 1:,} more" if timed[1:] else ""
        message = f"the probability of {quoted(timed[0].name)} depends on the time{others}"
        raise InputError(timed[0].place.problem(message, "Give the mission time, as in --time 8760."))
    times = np.zeros(1) if hours is None else hours
    evaluation = Evaluation(times)
    up, down = np.empty((2, len(events), len(times)))
    problems: list[Problem] = []
    for row, event in enumerate(events):
        if isinstance(law := event.law, Expression):
            up[row], down[row] = evaluation.chance(law)
        elif not (law.has_long_run if hours is None else law.has_point_availability):
            message = f"{quoted(event.name)} wears out and is repaired, which has no exact probability"
            problems.append(event.place.problem(message, SIMULATE_IT))
            up[row], down[row] = 1, 0
        else:
            up[row], down[row] = law.mean_availability() if hours is None else law.availability(times)
    wrong = ~((down >= 0) & (down <= 1 + 1e-15))
    problems += [
        _no_probability(events[row], down[row][wrong[row]][0]) for row in np.flatnonzero(wrong.any(axis=1)).tolist()
    ]
    if problems:
        raise InputError(*problems)
    return Chance(np.clip(up, 0, 1), np.minimum(down, 1))


def chances_at(events: Sequence[BasicEvent], hours: float | None) -> Chance:
    """That each event has not occurred at one time, and that it has. With no time, in the long run."""
    up, down = event_chances(events, None if hours is None else np.array([hours], float))
    return Chance(up[:, 0], down[:, 0])


def needing_time(events: Sequence[BasicEvent]) -> list[BasicEvent]:
    """Those with no long-run probability to speak of. What is never repaired would be certain to have failed."""
    timed = _timed([event.law for event in events if isinstance(event.law, Expression)])
    return [
        event
        for event in events
        if (event.law in timed if isinstance(event.law, Expression) else not (event.law.fixed or event.law.restored))
    ]


def varies_with_time(events: Sequence[BasicEvent]) -> bool:
    restored = any(isinstance(event.law, Component) and event.law.restored for event in events)
    return restored or bool(needing_time(events))


def proof_tested(events: Sequence[BasicEvent]) -> int:
    return sum(isinstance(event.law, Component) and event.law.proof_test is not None for event in events)


def described(event: BasicEvent) -> str:
    """Where its probability is from."""
    law = event.law
    if isinstance(law, Expression):
        return {NUMBER: "fixed", PARAMETER: f"parameter {law.name}"}.get(law.operator, law.operator)
    if law.fixed:
        return "fixed"
    rate = "" if law.rate is None else f"{law.rate * 1e9:,.6g} FIT"
    tested = f"tested every {law.proof_test:,g} h" if law.proof_test else ""
    return ", ".join(filter(None, (law.source, rate, tested, f"MTTR {law.mttr:,g} h" if law.mttr else "")))


def as_component(event: BasicEvent) -> Component:
    """For a block diagram. An Open-PSA expression must be a constant, or one of the usual laws of the mission time."""
    if isinstance(law := event.law, Component):
        return law
    down = float(chances_at([event], 1.0).down[0])
    while law.operator == PARAMETER:
        law = law.operands[0]
    if law not in (timed := _timed([law])):
        return Component(event.name, Fixed(1 - down, down), source="fixed")
    clock = law.operands[-1] if law.operands else law
    while clock.operator == PARAMETER:
        clock = clock.operands[0]
    if clock.operator == MISSION_TIME and not timed.intersection(law.operands[:-1]):
        constants = [float(Evaluation(np.zeros(1)).value(operand)) for operand in law.operands[:-1]]
        match law.operator, *constants:
            case "exponential", float(rate):
                return Component(event.name, Exponential(rate), source="given rate")
            case "GLM", 0, float(rate), float(repair_rate):
                return Component(event.name, Exponential(rate), 1 / repair_rate if repair_rate else None, source="GLM")
            case "Weibull", float(scale), float(shape), float(shift):
                return Component(event.name, Weibull(shape, scale, shift), source="Weibull")
            case "periodic-test", float(rate), float(interval), float(first) if first <= interval:
                return Component(event.name, Exponential(rate), None, interval, first or None, "periodic test")
    message = f"the expression of {quoted(event.name)} gives a probability, but no rate or life distribution"
    raise InputError(event.place.problem(message, "Use `relcli fta`, or write it as <exponential> or <Weibull>."))


def as_expression(event: BasicEvent) -> Expression | None:
    """For export; None if Open-PSA has no such law."""
    if isinstance(law := event.law, Expression):
        return law
    match law.life, law.mttr, law.proof_test:
        case Fixed(_, down), _, _:
            return number(down)
        case Exponential(0), _, _:
            return number(0)
        case Exponential(rate), None, None:
            operator, constants = "exponential", [rate]
        case Exponential(rate), float() | int() as mttr, None:
            operator, constants = "GLM", [0, rate, 1 / mttr]
        case Exponential(rate), None, float() | int() as interval:
            operator, constants = "periodic-test", [rate, interval, law.first_test or interval]
        case Weibull(shape, scale, location), None, None:
            operator, constants = "Weibull", [scale, shape, location]
        case _:
            return None
    return Expression(operator, (*map(number, constants), Expression(MISSION_TIME)))


def _timed(expressions: list[Expression]) -> set[Expression]:
    """Those of them, and of their parts, that depend on the mission time."""
    timed: set[Expression] = set()
    for part in inputs_first((each for each in expressions if each.operator != NUMBER), lambda each: each.operands):
        if part.operator == MISSION_TIME or not timed.isdisjoint(part.operands):
            timed.add(part)
    return timed


def _no_probability(event: BasicEvent, value: float) -> Problem:
    if math.isnan(value):
        remedy = "Look for a negative rate or time, a zero scale or interval, or a division of 0 by 0."
        return event.place.problem(f"the expression of {quoted(event.name)} has no value", remedy)
    message = f"the probability of {quoted(event.name)} is {value:.10g}, which is outside 0 to 1"
    return event.place.problem(message, "Correct its value or its expression.")
