"""Brute force, diagram, fault tree, Markov model, Petri net and simulation agree on random small systems."""

import json
import random
from itertools import product
from math import exp, prod

import pytest

from tests.support import write
from tests.system.models import assert_simulated, close, solved

TIME = 40.0


def random_blocks(rng):
    return {
        name: {"rate": rng.uniform(0.003, 0.02), "mttr": rng.uniform(5, 40)} for name in "abcde"[: rng.randint(3, 5)]
    }


def random_structure(rng, names, depth=2, kinds=("series", "parallel", "vote", "network")):
    """Names recur, so blocks are shared between branches."""
    members = rng.sample(names, 3)
    if depth:
        members = [random_structure(rng, names, depth - 1, kinds) if rng.random() < 0.6 else name for name in members]
    kind = rng.choice(kinds)
    if kind == "network":
        ends = [("s", "x"), ("s", "y"), ("x", "y"), ("x", "t"), ("y", "t")]
        links = [[*pair, member] for pair, member in zip(ends, members + rng.sample(names, 2), strict=True)]
        return {"network": {"from": "s", "to": "t", "links": links}}
    return {"vote": {"need": 2, "of": members}} if kind == "vote" else {kind: members[:2]}


def works(term, down):
    if isinstance(term, str):
        return term not in down
    ((kind, content),) = term.items()
    if kind == "network":
        reached = {"s"}
        for _ in range(3):
            reached |= {
                n for *ends, member in content["links"] if reached & set(ends) and works(member, down) for n in ends
            }
        return "t" in reached
    if kind == "vote":
        return sum(works(member, down) for member in content["of"]) >= content["need"]
    return (all if kind == "series" else any)(works(member, down) for member in content)


def all_states(blocks):
    return [
        frozenset(n for n, bit in zip(blocks, bits, strict=True) if bit) for bits in product((0, 1), repeat=len(blocks))
    ]


def brute_force(blocks, system):
    def weight(down, chance):
        return prod(
            chance(*block.values()) if name in down else 1 - chance(*block.values()) for name, block in blocks.items()
        )

    def settled(rate, mttr):
        return rate * mttr / (1 + rate * mttr)

    def mean_life(down):
        if not works(system, down):
            return 0
        rates = {name: block["rate"] for name, block in blocks.items() if name not in down}
        return (1 + sum(rate * mean_life(down | {name}) for name, rate in rates.items())) / sum(rates.values())

    up = [down for down in all_states(blocks) if works(system, down)]
    fatal = {down: sum(blocks[name]["rate"] for name in blocks if not works(system, down | {name})) for down in up}
    return {
        "reliability": sum(weight(down, lambda rate, _: 1 - exp(-rate * TIME)) for down in up),
        "mttf_h": mean_life(frozenset()),
        "availability": sum(weight(down, settled) for down in up),
        "point_availability": sum(weight(s, lambda r, m: settled(r, m) * (1 - exp(-(r + 1 / m) * TIME))) for s in up),
        "failure_frequency_per_h": sum(weight(down, settled) * fatal[down] for down in up),
    }


def as_markov(blocks, system, repair):
    def name(down):
        return "s" + "".join(sorted(down))

    transitions = [
        [name(down), name(down ^ {block}), f"1/{block}.mttr" if block in down else block]
        for down, block in product(all_states(blocks), blocks)
        if repair or block not in down
    ]
    up = [name(down) for down in all_states(blocks) if works(system, down)]
    return {"blocks": blocks, "markov": {"initial": "s", "up": up, "transitions": transitions}}


def as_petri(blocks, system):
    transitions = {f"fail_{b}": {"inhibit": f"{b}_down", "to": f"{b}_down", "rate": b} for b in blocks}
    transitions |= {f"mend_{b}": {"from": f"{b}_down", "rate": f"1/{b}.mttr"} for b in blocks}
    up = [down for down in all_states(blocks) if works(system, down)]
    condition = " or ".join(" and ".join(f"{b}_down == {int(b in down)}" for b in blocks) for down in up)
    places = {f"{block}_down": 0 for block in blocks}
    return {"blocks": blocks, "petri": {"places": places, "transitions": transitions, "up": condition}}


def as_tree(blocks, system):
    """From the cut sets, so that it shares no structure with the diagram."""
    cuts = [sorted(down) for down in all_states(blocks) if not works(system, down)]
    top = {"or": [{"and": cut} if cut[1:] else cut[0] for cut in cuts]}
    write("tree.yaml", json.dumps({"events": blocks, "gates": {"top": top}}))
    return {"blocks": {"tree": {"fault_tree": "tree.yaml"}}, "system": "tree"}


def random_system(seed):
    rng = random.Random(seed)
    blocks = random_blocks(rng)
    return blocks, random_structure(rng, list(blocks))


def figures(result, names):
    return {name: getattr(result, name) for name in names}


@pytest.mark.parametrize("seed", range(15))
def test_the_exact_methods_match_brute_force(seed):
    blocks, system = random_system(seed)
    expected = brute_force(blocks, system)
    diagram = solved({"blocks": blocks, "system": system}, time=TIME)
    assert diagram.exact
    assert figures(diagram, expected) == close(expected)
    assert figures(solved(as_tree(blocks, system), time=TIME), expected) == close(expected)
    unrepaired = {name: expected.pop(name) for name in ("reliability", "mttf_h")}
    assert figures(solved(as_markov(blocks, system, repair=False), time=TIME), unrepaired) == close(unrepaired)
    expected |= {"reliability": diagram.reliability_with_repair, "mttf_h": diagram.mttf_with_repair_h}
    assert figures(solved(as_markov(blocks, system, repair=True), time=TIME), expected) == close(expected)
    assert figures(solved(as_petri(blocks, system), time=TIME), expected) == close(expected)


@pytest.mark.parametrize("seed", range(8))
def test_simulation_matches_brute_force(seed):
    blocks, system = random_system(seed)
    expected = brute_force(blocks, system)
    assert_simulated(solved({"blocks": blocks, "system": system}, time=TIME, simulate=True, runs=3000), **expected)
    del expected["reliability"], expected["mttf_h"]
    assert_simulated(solved(as_markov(blocks, system, True), time=TIME, simulate=True, runs=3000), **expected)


@pytest.mark.parametrize("seed", range(6))
def test_standby_crews_and_common_cause_agree_between_chain_and_simulation(seed):
    rng = random.Random(seed)
    blocks = random_blocks(rng)
    blocks["a"]["beta"] = rng.choice([0, 0.2])
    members = ["a*2", random_structure(rng, list(blocks), 0, ("series", "parallel"))]
    standby = {
        "of": members,
        "need": rng.randint(1, 2),
        "switch": rng.choice([0.7, 1]),
        "dormant": rng.choice([0, 0.4]),
    }
    model = {"blocks": blocks, "system": {rng.choice(["series", "parallel"]): [{"standby": standby}, "b"]}}
    model |= {"crews": 1} if seed % 2 else {}
    exact = solved(model, time=TIME)
    assert exact.exact
    names = ("reliability", "mttf_h", "availability", "point_availability", "mean_up_time_h", "reliability_with_repair")
    assert_simulated(solved(model, time=TIME, simulate=True, runs=1200), **figures(exact, names))


@pytest.mark.parametrize("seed", range(8))
def test_phased_missions_match_brute_force_and_simulation(seed):
    rng = random.Random(seed)
    blocks = {name: {"weibull": {"shape": rng.uniform(0.7, 3), "scale": rng.uniform(60, 200)}} for name in "abcd"}
    phases = [
        {"duration": rng.uniform(5, 30), "system": random_structure(rng, list(blocks), 1), "ageing": {name: speed}}
        for name, speed in (("a", 2), ("b", 0), ("c", 0.5))
    ]

    def lasts(name, count):
        age = sum(phase["duration"] * phase["ageing"].get(name, 1) for phase in phases[:count])
        shape, scale = blocks[name]["weibull"].values()
        return exp(-((age / scale) ** shape)) if count <= len(phases) else 0

    expected = 0
    for failed_in in product(range(4), repeat=4):
        pairs = list(zip(blocks, failed_in, strict=True))
        if all(works(phase["system"], {name for name, at in pairs if at <= now}) for now, phase in enumerate(phases)):
            expected += prod(lasts(name, at) - lasts(name, at + 1) for name, at in pairs)
    model = {"blocks": blocks, "phases": phases}
    assert solved(model).reliability == close(expected)
    simulated = solved(model, simulate=True, runs=20_000)
    assert_simulated(simulated, reliability=expected)
    assert simulated.phases["reliability"].tolist() == pytest.approx(
        solved(model).phases["reliability"].tolist(), abs=0.015
    )
