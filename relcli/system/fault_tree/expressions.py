"""The arithmetic of Open-PSA's stochastic layer, over an array of mission times."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from relcli.numerics.chance import Chance, Floats
from relcli.system.fault_tree.dependencies import inputs_first

NUMBER = "float"
PARAMETER = "parameter"
MISSION_TIME = "system-mission-time"


@dataclass(eq=False, slots=True, repr=False)
class Expression:
    """`operator` is the name of the element. A parameter has a `name`, and its definition as its one operand."""

    operator: str
    operands: tuple[Expression, ...] = ()
    value: float = 0.0
    name: str = ""

    def parts(self) -> list[Expression]:
        """Itself and all that it is made of, operands first."""
        return inputs_first([self], lambda each: each.operands) if self.operands else [self]


class Operator(NamedTuple):
    """`arity` is its number of operands; None for one or more."""

    arity: int | None
    function: Callable[..., Any]


def number(value: float) -> Expression:
    return Expression(NUMBER, value=value)


class Evaluation:
    """Values at some mission times. A parameter that many events share is worked out once.

    What has no value, such as a logarithm of -1 or a negative rate, is NaN.
    """

    def __init__(self, hours: Floats) -> None:
        self._hours = hours
        self._values: dict[Expression, Any] = {}

    def value(self, expression: Expression) -> Any:
        if expression.operator == NUMBER:
            return expression.value
        known = self._values
        with np.errstate(all="ignore"):
            for part in inputs_first([expression], lambda each: () if each in known else each.operands):
                if part not in known:
                    known[part] = self._computed(part)
        return known[expression]

    def chance(self, expression: Expression) -> Chance:
        """Of an event whose probability this is."""
        down = self.value(expression)
        if law := LAWS.get(expression.operator):
            with np.errstate(all="ignore"):
                return Chance(law.function(*map(self.value, expression.operands)).up, down)
        return Chance(1 - down, down)

    def _computed(self, part: Expression) -> Any:
        if part.operator in (NUMBER, MISSION_TIME):
            return np.float64(part.value) if part.operator == NUMBER else self._hours
        operands = [self._values[operand] for operand in part.operands]
        if law := LAWS.get(part.operator):
            valid = reduce(np.logical_and, [np.greater_equal(operand, 0) for operand in operands])
            return np.where(valid, law.function(*operands).down, np.nan)
        return np.asarray(OPERATORS[part.operator].function(*operands), float)


def _glm(on_demand: Floats, rate: Floats, repair_rate: Floats, hours: Floats) -> Chance:
    total = np.add(rate, repair_rate)
    start, settled = Chance.after(total * hours)
    share = np.where(total > 0, settled / total, 0.0)
    return Chance((1 - on_demand) * start + repair_rate * share, on_demand * start + rate * share)


def _weibull(scale: Floats, shape: Floats, shift: Floats, hours: Floats) -> Chance:
    hazard = (np.maximum(hours - shift, 0) / scale) ** shape
    return Chance.after(np.where(np.multiply(scale, shape) > 0, hazard, np.nan))


def _periodic_test(rate: Floats, interval: Floats, first: Floats, hours: Floats) -> Chance:
    """Tests and repairs take no time. At the moment of a test, the value just before it."""
    since = np.mod(hours - first, interval)
    return Chance.after(rate * np.where(hours <= first, hours, np.where(since == 0, interval, since)))


def _folded(function: Callable[[Any, Any], Any]) -> Operator:
    return Operator(None, lambda *operands: reduce(function, operands))


def _switch(*operands: Floats) -> Floats:
    """Conditions and their values by turns, and then the value for all other cases."""
    chosen = operands[-1]
    for at in reversed(range(0, len(operands) - 1, 2)):
        chosen = np.where(operands[at] != 0, operands[at + 1], chosen)
    return chosen


LAWS = {
    "exponential": Operator(2, lambda rate, hours: Chance.after(rate * hours)),
    "GLM": Operator(4, _glm),
    "Weibull": Operator(4, _weibull),
    "periodic-test": Operator(4, _periodic_test),
}
# Each stands for its mean. With three operands a lognormal is given by its mean; with two, by mu and sigma.
DEVIATES = {
    "uniform-deviate": Operator(2, lambda least, most: (least + most) / 2),
    "normal-deviate": Operator(2, lambda mean, _: mean),
    "lognormal-deviate": Operator(None, lambda first, *rest: first if rest[1:] else np.exp(first + rest[0] ** 2 / 2)),
    "gamma-deviate": Operator(2, np.multiply),
    "beta-deviate": Operator(2, lambda alpha, beta: alpha / (alpha + beta)),
}
_FUNCTIONS = (
    *("abs", "acos", "asin", "atan", "cos", "cosh", "exp", "log", "log10"),
    *("sin", "sinh", "tan", "tanh", "sqrt", "ceil", "floor"),
)
OPERATORS = {
    **LAWS,
    **DEVIATES,
    **{name: Operator(1, getattr(np, name)) for name in _FUNCTIONS},
    PARAMETER: Operator(1, lambda definition: definition),
    "pi": Operator(0, lambda: math.pi),
    "neg": Operator(1, np.negative),
    "add": _folded(np.add),
    "sub": _folded(np.subtract),
    "mul": _folded(np.multiply),
    "div": _folded(np.divide),
    "min": _folded(np.minimum),
    "max": _folded(np.maximum),
    "mean": Operator(None, lambda *operands: sum(operands) / len(operands)),
    "mod": Operator(2, np.fmod),
    "pow": Operator(2, np.power),
    "not": Operator(1, np.logical_not),
    "and": _folded(np.logical_and),
    "or": _folded(np.logical_or),
    "eq": Operator(2, np.equal),
    "df": Operator(2, np.not_equal),
    "lt": Operator(2, np.less),
    "gt": Operator(2, np.greater),
    "leq": Operator(2, np.less_equal),
    "geq": Operator(2, np.greater_equal),
    "ite": Operator(3, _switch),
    "switch": Operator(None, _switch),
}
