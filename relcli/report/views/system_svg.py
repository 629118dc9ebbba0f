"""What the block diagram and the state diagram share: SVG elements, and the layout of a graph."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from html import escape
from itertools import product
from typing import NamedTuple, TypeVar

from rich.cells import cell_len, set_cell_size

from relcli.report.document import Drawing
from relcli.report.text import printable

Node = TypeVar("Node", bound=Hashable)

INK, GREY, BLUE, WASH, RED = "#1c2733", "#566372", "#2563a8", "#f3f6fa", "#b83a3a"

_LONGEST_LABEL = 36
_MARGIN = 8
_BENDS = (0.0, 0.25, -0.25, 0.5, -0.5, 0.8, -0.8)
_SPOTS = (0.5, 0.36, 0.64, 0.27, 0.73)


class Area(NamedTuple):
    """Points are complex numbers: x + yj."""

    centre: complex
    width: float
    height: float

    def overlaps(self, other: Area) -> bool:
        gap = self.centre - other.centre
        return 2 * abs(gap.real) < self.width + other.width and 2 * abs(gap.imag) < self.height + other.height


class Curve(NamedTuple):
    start: complex
    control: complex
    end: complex

    def at(self, share: float) -> complex:
        return (1 - share) ** 2 * self.start + 2 * share * (1 - share) * self.control + share**2 * self.end

    def line(self) -> str:
        return line(f"M{_xy(self.start)} Q{_xy(self.control)} {_xy(self.end)}")

    def arrowhead(self, target: Area) -> str:
        """Where the curve enters `target`."""
        share = next((step / 400 for step in range(400) if target.overlaps(Area(self.at(step / 400), 0, 0))), 1)
        tip, heading = self.at(share), self.at(share) - self.at(share - 0.02)
        corners = (tip - heading / abs(heading) * complex(9, side) for side in (3.5, -3.5))
        return f'<path d="M{_xy(tip)} L{" ".join(map(_xy, corners))}Z" fill="{GREY}"/>'


def shortened(label: str) -> str:
    label = printable(label)
    return label if cell_len(label) <= _LONGEST_LABEL else set_cell_size(label, _LONGEST_LABEL - 1) + "…"


def text_width(label: str, size: float = 12) -> float:
    return 0.6 * size * cell_len(shortened(label))


def text(label: str, centre: complex, size: float = 12, colour: str = INK, anchor: str = "middle") -> str:
    place = f'x="{centre.real:.1f}" y="{centre.imag + 0.35 * size:.1f}"'
    return f'<text {place} font-size="{size}" fill="{colour}" text-anchor="{anchor}">{escape(shortened(label))}</text>'


def line(path: str) -> str:
    return f'<path d="{path}" fill="none" stroke="{GREY}" stroke-width="1.2"/>'


def rectangle(area: Area, fill: str, stroke: str = "none", radius: float = 3, dashed: bool = False) -> str:
    corner = area.centre - complex(area.width, area.height) / 2
    place = f'x="{corner.real:.1f}" y="{corner.imag:.1f}" width="{area.width:.1f}" height="{area.height:.1f}"'
    dashes = ' stroke-dasharray="4 3"' * dashed
    return f'<rect {place} rx="{radius}" fill="{fill}" stroke="{stroke}"{dashes}/>'


def moved(svg: str, offset: complex) -> str:
    return f'<g transform="translate({_xy(offset)})">{svg}</g>'


def bounds(areas: Sequence[Area]) -> Area:
    left, right = min(a.centre.real - a.width / 2 for a in areas), max(a.centre.real + a.width / 2 for a in areas)
    top, bottom = min(a.centre.imag - a.height / 2 for a in areas), max(a.centre.imag + a.height / 2 for a in areas)
    return Area(complex(left + right, top + bottom) / 2, right - left, bottom - top)


def drawing(title: str, svg: str, area: Area) -> Drawing:
    width, height = math.ceil(area.width + 2 * _MARGIN), math.ceil(area.height + 2 * _MARGIN)
    size = f'width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" role="img">'
    content = moved(svg, complex(width, height) / 2 - area.centre)
    return Drawing(title, f"{head}<title>{escape(printable(title))}</title>{content}</svg>")


def columns(first: Iterable[Node], edges: Iterable[tuple[Node, Node]], nodes: Iterable[Node]) -> list[list[Node]]:
    """The nodes by their distance from the `first`; those that can't be reached come last."""
    onward = defaultdict(list)
    for start, end in edges:
        onward[start].append(end)
    found, left = [list(first)], dict.fromkeys(nodes)
    while left := {node: None for node in left if node not in found[-1]}:
        reached = dict.fromkeys(end for start in found[-1] for end in onward[start] if end in left)
        found.append(list(reached or left))
    return found


def centres(layers: list[list[Node]], pitch: complex) -> dict[Node, complex]:
    return {
        node: complex(column * pitch.real, (row - (len(layer) - 1) / 2) * pitch.imag)
        for column, layer in enumerate(layers)
        for row, node in enumerate(layer)
    }


def route(
    start: complex, end: complex, label: Area, taken: Sequence[Area], least_bend: float = 0
) -> tuple[Curve, Area]:
    """The straightest curve that misses what is `taken`, and a free place on it for a label."""
    near = [area for area in taken if abs(area.centre - (start + end) / 2) < abs(end - start) + area.width]
    obstacles = [area for area in near if area.centre not in (start, end)]

    def placed(choice: tuple[float, float]) -> tuple[Curve, Area]:
        bend = choice[0] + least_bend if choice[0] >= 0 else choice[0]
        curve = Curve(start, (start + end) / 2 - 1j * bend * (end - start), end)
        return curve, label._replace(centre=curve.at(choice[1]))

    def clashes(choice: tuple[float, float]) -> int:
        curve, spot = placed(choice)
        points = [Area(curve.at(step / 16), 4, 4) for step in range(1, 16)]
        return 3 * sum(map(spot.overlaps, near)) + sum(any(map(area.overlaps, points)) for area in obstacles)

    choices = list(product(_BENDS, _SPOTS))
    return placed(next((choice for choice in choices if not clashes(choice)), None) or min(choices, key=clashes))


def _xy(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
