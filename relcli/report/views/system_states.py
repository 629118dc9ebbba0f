"""The state diagram of a Markov model, or the reachability graph of a Petri net."""

from __future__ import annotations

from typing import TYPE_CHECKING

from relcli.report.document import Drawing, Notice
from relcli.report.views import system_svg as svg
from relcli.report.views.system_svg import Area

if TYPE_CHECKING:
    from relcli.system.states.chain_item import UpDownChain

MAX_DRAWN_STATES = 30
MAX_DRAWN_TRANSITIONS = 90

_HEIGHT = 32
_BEND_OF_A_PAIR = 0.2


def state_diagram(states: UpDownChain) -> Drawing | Notice:
    chain = states.chain
    if len(chain) > MAX_DRAWN_STATES or chain.rates.nnz > MAX_DRAWN_TRANSITIONS:
        return Notice(
            f"With {len(chain):,} states and {chain.rates.nnz:,} transitions, the model is too large to draw."
        )
    rates = {(int(start), int(end)): rate for (start, end), rate in sorted(chain.rates.todok().items())}
    names = list(map(states.state_name, range(len(chain))))
    widths = [max(svg.text_width(name) + 20, 56) for name in names]
    layers = svg.columns(chain.initial.nonzero()[0].tolist(), rates, range(len(chain)))
    centres = svg.centres(layers, complex(max(widths) + 130, 150))
    nodes = [Area(centres[number], width, _HEIGHT) for number, width in enumerate(widths)]
    taken, lines, labels = list(nodes), [], []
    for (start, end), rate in rates.items():
        label = f"{rate:.4g}"
        room = Area(0, svg.text_width(label, 10) + 4, 14)
        curve, spot = svg.route(centres[start], centres[end], room, taken, _BEND_OF_A_PAIR * ((end, start) in rates))
        taken.append(spot)
        lines += [curve.line(), curve.arrowhead(nodes[end])]
        labels += [svg.rectangle(spot, "white"), svg.text(label, spot.centre, 10, svg.GREY)]
    for node, name, up, initial in zip(nodes, names, states.up, chain.initial, strict=True):
        fill, stroke = (svg.WASH, svg.BLUE) if up else ("#fbeeee", svg.RED)
        labels += [svg.rectangle(node, fill, stroke, 14, dashed=not up), svg.text(name, node.centre)]
        if initial:
            labels.append(svg.rectangle(Area(node.centre, node.width - 6, node.height - 6), "none", stroke, 11))
    title = "States and rates per hour (double outline: initial; dashed: down)"
    return svg.drawing(title, "".join(lines + labels), svg.bounds(taken))
