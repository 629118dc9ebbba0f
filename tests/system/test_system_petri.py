from math import comb, exp

from relcli.system.solve import solve_system
from tests.support import SAMPLES
from tests.system.models import close, solved


def test_one_crew_by_an_inhibitor_arc():
    odds = [1, 3 * 0.0075, 6 * 0.0075**2, 6 * 0.0075**3]
    result = solve_system(SAMPLES / "system" / "pumps.yaml")
    assert result.unavailability == close(sum(odds[2:]) / sum(odds))
    assert result.states["name"][1] == "working=2 in_repair=1"


def test_weights_priorities_loops_and_a_vanishing_start():
    model = """
        petri:
          places: {choice: 1, again: 0, good: 0, poor: 0}
          transitions:
            well: {from: choice, to: good, immediate: true, weight: 3, priority: 2}
            badly: {from: choice, to: poor, immediate: true, priority: 2}
            hesitate: {from: choice, to: again, immediate: true, weight: 1000, priority: 2}
            retry: {from: again, to: choice, immediate: true}
            outranked: {from: choice, immediate: true, weight: 1000}
            slow: {from: good, rate: 0.001}
            quick: {from: poor, rate: 0.01, when: good == 0}
          up: good + poor > 0
    """
    result = solved(model, time=100)
    assert (result.reliability, result.mttf_h) == close((0.75 * exp(-0.1) + 0.25 * exp(-1), 775))
    assert result.availability is None
    assert "'outranked' can never fire" in result.warnings[0]


def test_thirty_thousand_markings():
    places = {f"{side}{n}": 30 * (side == "up") for n in range(3) for side in ("up", "down")}
    transitions = {f"fail{n}": {"from": f"up{n}", "to": f"down{n}", "rate": f"up{n} * 1e-7"} for n in range(3)}
    transitions |= {f"mend{n}": {"from": f"down{n}", "to": f"up{n}", "rate": f"down{n} / 10"} for n in range(3)}
    result = solved({"petri": {"places": places, "transitions": transitions, "up": "up0 + up1 + up2 >= 87"}})
    expected = sum(comb(90, down) * 1e-6**down for down in range(4, 30)) / (1 + 1e-6) ** 90
    assert result.exact
    assert (result.unavailability, result.point_unavailability) == close((expected, expected))
