"""Rates and conditions written as arithmetic over the rates of blocks and the tokens of places."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from relcli._errors import InputError, quoted, suggestion
from relcli.files.yaml_file import Location
from relcli.numerics.chance import Floats
from relcli.parts.labels import Mask
from relcli.system.blocks.fields import MAX_RATE_PER_H, MIN_RATE_PER_H
from relcli.system.model.files import ModelFile

MAX_EXPRESSION_LENGTH = 4000
MAX_EXPRESSION_DEPTH = 250

# Of the markings, a row each. What doesn't depend on them is a plain number.
Value = float | Callable[[Floats], Floats]

_OPERATIONS: dict[type, Callable[..., Any]] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.USub: np.negative,
    ast.Lt: np.less,
    ast.LtE: np.less_equal,
    ast.Gt: np.greater,
    ast.GtE: np.greater_equal,
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
    ast.And: np.logical_and,
    ast.Or: np.logical_or,
    ast.Not: np.logical_not,
}
_FUNCTIONS = {"min": np.minimum, "max": np.maximum}
_SYNTAX = "Use numbers, names, + - * /, min, max, comparisons (== for equal), and, or, not."


def parse(text: str, file: ModelFile, location: Location, places: Sequence[str] = ()) -> Value:
    """A block's name is its failure rate per hour, `psu.mttr` its repair time, and a place's name its tokens.

    The text is never run: only the operations listed here are known.
    """
    try:
        return float(text)
    except ValueError:
        return _Parser(text, file, location, places).parsed()


def usable(rates: Floats) -> Mask:
    return np.asarray((rates == 0) | ((rates >= MIN_RATE_PER_H) & (rates <= MAX_RATE_PER_H)))


def bad_rate(file: ModelFile, location: Location, rate: float, where: str = "") -> InputError:
    remedy = f"It must be 0, or from {MIN_RATE_PER_H:g} to {MAX_RATE_PER_H:g}."
    return file.error(
        location, f"the value is {rate:g}{where}" if not np.isnan(rate) else f"it has no value{where}", remedy
    )


def evaluated(value: Value, markings: Floats) -> Floats:
    with np.errstate(all="ignore"):
        return value(markings) if callable(value) else np.full(len(markings), value)


class _Parser:
    def __init__(self, text: str, file: ModelFile, location: Location, places: Sequence[str]) -> None:
        self._text, self._file, self._location, self._places = text, file, location, places

    def parsed(self) -> Value:
        if len(self._text) > MAX_EXPRESSION_LENGTH:
            raise self._too_long()
        try:
            tree = ast.parse(" ".join(self._text.split()), mode="eval")
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise self._unreadable() from None
        with np.errstate(all="ignore"):
            return self._value(tree.body, 0)

    def _value(self, node: ast.expr, depth: int) -> Value:
        if depth > MAX_EXPRESSION_DEPTH:
            raise self._too_long()
        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                return float(repr(number))
            case ast.Name(name):
                return self._name(name)
            case ast.Attribute(ast.Name(name), "mttr"):
                return self._of_block(name, "mttr", "repair time")
        operation, operands = self._operation(node)
        values = [self._value(operand, depth + 1) for operand in operands]
        if not any(map(callable, values)):
            return float(operation(*values))
        return lambda markings: np.asarray(operation(*[v(markings) if callable(v) else v for v in values]), float)

    def _operation(self, node: ast.expr) -> tuple[Callable[..., Any], list[ast.expr]]:
        match node:
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if type(op) in _OPERATIONS:
                return _OPERATIONS[type(op)], [left, right]
            case ast.UnaryOp(sign, operand) if type(sign) in _OPERATIONS:
                return _OPERATIONS[type(sign)], [operand]
            case ast.BoolOp(word, operands):
                return lambda *values: reduce(_OPERATIONS[type(word)], values), operands
            case ast.Call(ast.Name(name), [_, _, *_] as operands, []) if name in _FUNCTIONS:
                return lambda *values: reduce(_FUNCTIONS[name], values), operands
        raise self._unreadable()

    def _name(self, name: str) -> Value:
        if name in self._places:
            column = self._places.index(name)
            return lambda markings: markings[:, column]
        return self._of_block(name, "rate", "constant failure rate")

    def _of_block(self, name: str, attribute: str, noun: str) -> float:
        file = self._file
        if name not in file.keys.blocks:
            message = f"{quoted(name)} is no {'place or ' * bool(self._places)}block"
            remedy = suggestion(name, [*self._places, *file.keys.blocks]) or "Write a number per hour."
            raise file.error(self._location, message, remedy)
        file.used.add(name)
        if (value := getattr(file.components.get(name), attribute, None)) is None:
            raise file.error(self._location, f"the block {quoted(name)} has no {noun}", "Give it one.")
        return float(value)

    def _unreadable(self) -> InputError:
        return self._file.error(self._location, f"{quoted(self._text)} can't be read", _SYNTAX)

    def _too_long(self) -> InputError:
        message = f"the expression has more than {MAX_EXPRESSION_LENGTH:,} characters or {MAX_EXPRESSION_DEPTH} levels"
        return self._file.past_limit(self._location, message, "Shorten it.")
