"""A model's equation: one text that gives the rate, the line in `explain` and the workbook's formula."""

from __future__ import annotations

import ast
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from relcli.parts.labels import Numbers

_OPERATORS: dict[type[ast.operator], Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


@dataclass(frozen=True)
class Equation:
    """Factor names and numbers, joined by + - * / and brackets.

    >>> equation = Equation("(c1 + c2) * pi_q")
    >>> float(equation.evaluate({"c1": np.array(1.0), "c2": np.array(2.0), "pi_q": np.array(10.0)}))
    30.0
    >>> equation.with_names({"c1": "A2", "c2": "B2", "pi_q": "C2"})
    '(A2 + B2) * C2'
    """

    text: str

    def __str__(self) -> str:
        return self.text

    @cached_property
    def _tree(self) -> ast.expr:
        return ast.parse(self.text, mode="eval").body

    @cached_property
    def _names(self) -> list[ast.Name]:
        names = (node for node in ast.walk(self._tree) if isinstance(node, ast.Name))
        return sorted(names, key=lambda node: node.col_offset)

    @property
    def factors(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.id for node in self._names))

    def evaluate(self, factors: Mapping[str, Numbers]) -> Numbers:
        return np.asarray(_evaluate(self._tree, factors), float)

    def with_names(self, replacements: Mapping[str, str]) -> str:
        text = self.text
        for node in reversed(self._names):
            text = text[: node.col_offset] + replacements[node.id] + text[node.end_col_offset :]
        return text


def _evaluate(node: ast.expr, factors: Mapping[str, Numbers]) -> Any:
    match node:
        case ast.Name(id=name):
            return factors[name]
        case ast.Constant(value=int() | float() as number):
            return number
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_evaluate(left, factors), _evaluate(right, factors))
    raise ValueError(f"an equation can't hold {ast.unparse(node)}")
