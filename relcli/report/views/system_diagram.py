"""A reliability block diagram as SVG."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from relcli.report.document import Drawing, Notice
from relcli.report.numbers import shown
from relcli.report.views import system_svg as svg
from relcli.report.views.system_svg import Area
from relcli.system.model.outline import Box, Group, Network, Outline

MAX_DRAWN_BOXES = 200

_MOST_COPIES_DRAWN = 4
_GAP = 16
_BOX_HEIGHT = 36
_CAPTION_HEIGHT = 16


class _Piece(NamedTuple):
    """The wire enters at 0 and leaves at `width`; the piece reaches `above` and `below` it."""

    svg: str
    width: float
    above: float
    below: float


class _TooLargeError(Exception):
    pass


def block_diagram(title: str, outline: Outline) -> Drawing | Notice:
    try:
        piece = _series([_Painter().piece(outline)], lead=_GAP)
    except _TooLargeError:
        return Notice(f"{title}: with more than {MAX_DRAWN_BOXES} boxes, it is too large to draw.")
    ends = "".join(svg.rectangle(Area(x, 7, 7), svg.GREY, radius=4) for x in (0, piece.width))
    return svg.drawing(title, piece.svg + ends, _area(piece))


class _Painter:
    def __init__(self) -> None:
        self._boxes = 0

    def piece(self, outline: Outline) -> _Piece:
        if isinstance(outline, Network):
            return self._network(outline)
        if isinstance(outline, Box):
            self._boxes += 1
            if self._boxes > MAX_DRAWN_BOXES:
                raise _TooLargeError
            return _box(outline.name, outline.kind if outline.fit is None else f"{shown(outline.fit)} FIT")
        pieces = list(self._members(outline))
        piece = _series(pieces) if outline.joined == "series" else _parallel(pieces)
        return _framed(piece, outline.name or outline.rule) if outline.name or outline.rule else piece

    def _members(self, group: Group) -> Iterator[_Piece]:
        """Of many copies, the first and the last are drawn."""
        for original, run in groupby(group.members, _copied_from):
            members = list(run)
            if original and len(members) > _MOST_COPIES_DRAWN:
                between = _box(f"{len(members) - 2:,} more", "", dashed=True)
                yield from (self.piece(members[0]), between, self.piece(members[-1]))
            else:
                yield from map(self.piece, members)

    def _network(self, network: Network) -> _Piece:
        members = defaultdict(list)
        for start, end, member, one_way in network.links:
            members[(start, end, True) if one_way else (min(start, end), max(start, end), False)].append(member)
        links = {
            ends: self.piece(Group("parallel", tuple(each)) if each[1:] else each[0]) for ends, each in members.items()
        }
        edges = [pair for start, end, _ in links for pair in ((start, end), (end, start))]
        layers = svg.columns([network.source], edges, (start for start, _ in edges if start != network.sink))
        rooms = {ends: _area(piece) for ends, piece in links.items()}
        widest, tallest = max(room.width for room in rooms.values()), max(room.height for room in rooms.values())
        # A link within a column, like a bridge's, needs room for its box between those on either side.
        upright = any(start in layer and end in layer for layer in layers for start, end in edges)
        pitch = complex(2 * widest + 50 if upright else widest + 90, 3 * tallest + 50)
        centres = svg.centres([*layers, [network.sink]], pitch)
        nodes = {name: Area(centre, max(svg.text_width(name, 10) + 10, 20), 20) for name, centre in centres.items()}
        taken, lines, boxes = list(nodes.values()), [], []
        for (start, end, one_way), piece in links.items():
            room = rooms[start, end, one_way]
            curve, spot = svg.route(centres[start], centres[end], room, taken)
            taken.append(spot)
            lines.append(curve.line() + (curve.arrowhead(nodes[end]) if one_way else ""))
            boxes.append(svg.rectangle(spot, "white") + svg.moved(piece.svg, spot.centre - room.centre))
        for name, node in nodes.items():
            boxes.append(svg.rectangle(node, "white", svg.GREY, 10) + svg.text(name, node.centre, 10, svg.GREY))
        whole = svg.bounds(taken)
        left = whole.centre.real - whole.width / 2
        wires = svg.line(f"M{left:.1f},0 H0 M{centres[network.sink].real:.1f},0 H{left + whole.width:.1f}")
        content = svg.moved("".join([wires, *lines, *boxes]), -left)
        return _Piece(content, whole.width, whole.height / 2 - whole.centre.imag, whole.height / 2 + whole.centre.imag)


def _copied_from(outline: Outline) -> str:
    original, _, number = getattr(outline, "name", "").rpartition("#")
    return str(original) if number.isdecimal() else ""


def _area(piece: _Piece) -> Area:
    return Area(complex(piece.width, piece.below - piece.above) / 2, piece.width, piece.above + piece.below)


def _box(name: str, detail: str, dashed: bool = False) -> _Piece:
    width = max(svg.text_width(name), svg.text_width(detail, 10), 50) + 14
    area = Area(width / 2, width, _BOX_HEIGHT)
    frame = svg.rectangle(area, "white" if dashed else svg.WASH, svg.BLUE, dashed=dashed)
    labels = svg.text(name, area.centre - 7j * bool(detail)) + svg.text(detail, area.centre + 8j, 10, svg.GREY)
    return _Piece(frame + labels, width, _BOX_HEIGHT / 2, _BOX_HEIGHT / 2)


def _series(pieces: list[_Piece], lead: float = 0) -> _Piece:
    parts, x = [], 0.0
    for at, piece in enumerate(pieces):
        wire = _GAP if at else lead
        parts += [svg.line(f"M{x:.1f},0 h{wire}"), svg.moved(piece.svg, x + wire)]
        x += wire + piece.width
    parts.append(svg.line(f"M{x:.1f},0 h{lead}"))
    return _Piece("".join(parts), x + lead, max(piece.above for piece in pieces), max(piece.below for piece in pieces))


def _parallel(pieces: list[_Piece]) -> _Piece:
    width = max(piece.width for piece in pieces) + 2 * _GAP
    levels = [0.0]
    for upper, lower in pairwise(pieces):
        levels.append(levels[-1] + upper.below + _GAP / 2 + lower.above)
    half = levels[-1] / 2
    parts = [svg.line(f"M0,{-half:.1f} V{half:.1f} M{width:.1f},{-half:.1f} V{half:.1f}")]
    for piece, level in zip(pieces, levels, strict=True):
        branch = _series([piece], lead=(width - piece.width) / 2)
        parts.append(svg.moved(branch.svg, 1j * (level - half)))
    return _Piece("".join(parts), width, half + pieces[0].above, half + pieces[-1].below)


def _framed(inner: _Piece, caption: str) -> _Piece:
    lines = caption.split(", ")
    needed = max(svg.text_width(each, 10) for each in lines) + _GAP
    inner = _series([inner], lead=max((needed - inner.width) / 2, _GAP / 2))
    piece = inner._replace(above=inner.above + _CAPTION_HEIGHT + 12 * (len(lines) - 1) + 4, below=inner.below + 6)
    parts = [svg.rectangle(_area(piece), "none", "#aab4c0", dashed=True), inner.svg]
    parts += [
        svg.text(each, complex(6, 10 + 12 * at - piece.above), 10, svg.GREY, "start") for at, each in enumerate(lines)
    ]
    return piece._replace(svg="".join(parts))
