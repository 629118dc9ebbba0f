"""The Boolean core against truth tables. The reference formulas are plain tuples, and share no code with it."""

import itertools
import math
import os
import random
import signal
import threading

import numpy as np
import pytest

from relcli import LimitError
from relcli._progress import listening
from relcli.system.logic import compiling, worker
from relcli.system.logic.compiling import compile_formula
from relcli.system.logic.cut_sets import minimal_cut_sets
from relcli.system.logic.formula import FALSE, TRUE, FormulaGraph, negated
from relcli.system.logic.importance import importance
from relcli.system.logic.likeliest import likeliest
from relcli.system.logic.modules import split_into_modules
from relcli.system.logic.ordering import candidate_orders

SEEDS = range(150)


class Case:
    """A random formula with shared gates and modules, and its truth table. Odd seeds have NOT and XOR."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.count = rng.randint(2, 13)
        self.states = np.array(list(itertools.product([False, True], repeat=self.count))).T
        self.p = np.array([rng.choice([rng.random(), 10 ** rng.uniform(-9, 0)]) for _ in range(self.count)])
        self.graph = FormulaGraph()
        unused = [(self.graph.variable(number), self.states[number]) for number in range(self.count)]
        used, sharing = [], rng.choice([0.1, 0.4, 0.7])
        while len(unused) > 1:
            rng.shuffle(unused)
            members = [unused.pop() for _ in range(min(len(unused), rng.choice([1, 2, 2, 3])))]
            shared = [rng.choice(used) for _ in range(3) if used and rng.random() < sharing]
            used += members
            unused.append(self._gate(rng, members + shared, negations=seed % 2))
        self.formula, self.table = unused[0]
        self.diagram = compile_formula(self.graph, self.formula)
        self.monotone = self.graph.is_monotone(self.formula)

    def _gate(self, rng, members, negations):
        if negations:
            members = [(negated(f), ~table) if rng.random() < 0.2 else (f, table) for f, table in members]
        formulas, occurring = [f for f, _ in members], sum(table.astype(int) for _, table in members)
        kind = rng.choice(["and", "and", "or", "or", "at least", *["xor"] * negations])
        if kind == "xor":
            return self.graph.xor(formulas), occurring % 2 == 1
        if kind == "at least":
            need = rng.randint(1, len(members))
            return self.graph.at_least(need, formulas), occurring >= need
        if kind == "and":
            return self.graph.all_of(formulas), occurring == len(members)
        return self.graph.any_of(formulas), occurring > 0

    def chance(self, rows, held=None, state=None):
        p = self.p.copy()
        if held is not None:
            p[held] = state
        return np.where(self.states, p[:, None], 1 - p[:, None]).prod(axis=0)[rows].sum()

    def cut_sets(self):
        minimal = []
        for solution in sorted((set(np.flatnonzero(state)) for state in self.states.T[self.table]), key=len):
            if not any(smaller <= solution for smaller in minimal):
                minimal.append(solution)
        return [tuple(sorted(map(int, each))) for each in minimal]


def close(expected, rel=1e-11):
    return pytest.approx(expected, rel=rel, abs=0, nan_ok=True)


@pytest.mark.parametrize("seed", SEEDS)
def test_probability_is_that_of_the_truth_table(seed):
    case = Case(seed)
    assert (case.graph.evaluate(case.formula, case.states) == case.table).all()
    true, false = case.diagram.probability(case.p, 1 - case.p)
    assert (true, false) == close((case.chance(case.table), case.chance(~case.table)))
    corners = case.diagram.probability(case.states.astype(float), (~case.states).astype(float))
    assert (corners.true == case.table).all()


@pytest.mark.parametrize("seed", SEEDS)
def test_importance_is_that_of_the_truth_table(seed):
    case = Case(seed)
    found = importance(case.diagram, case.p, 1 - case.p, case.monotone)
    total = case.chance(case.table)
    if_true, if_false = (np.array([case.chance(case.table, at, s) for at in range(case.count)]) for s in (1, 0))
    assert found.birnbaum == pytest.approx(if_true - if_false, rel=1e-9, abs=1e-13 * total)
    with np.errstate(divide="ignore", invalid="ignore"):
        assert found.raw == close(if_true / total, 1e-9)
        assert found.rrw == close(total / if_false, 1e-9)
        assert found.fussell_vesely == pytest.approx((total - if_false) / total, rel=1e-9, abs=1e-12, nan_ok=True)


@pytest.mark.parametrize("seed", SEEDS)
def test_cut_sets_are_those_of_the_truth_table(seed):
    case = Case(seed)
    expected = case.cut_sets()
    sets = minimal_cut_sets(case.diagram, case.monotone)
    assert sets.count() == len(expected)
    assert sets.counts_by_order(3) == [sum(len(each) == order for each in expected) for order in range(4)]
    assert sorted(likeliest(sets, case.p, 10_000)) == sorted(expected)
    for max_order in (None, 1, 2, 4):
        allowed = [each for each in expected if len(each) <= (max_order or math.inf)]
        listed = likeliest(sets, case.p, 5, max_order)
        assert set(listed) <= set(allowed)
        best = sorted((case.p[list(each)].prod() for each in allowed), reverse=True)[:5]
        assert [case.p[list(each)].prod() for each in listed] == close(best)


@pytest.mark.parametrize("seed", range(30))
def test_every_candidate_order_places_each_leaf_once(seed):
    case = Case(seed)
    for module in split_into_modules(case.graph, case.formula):
        assert [sorted(order) for order in candidate_orders(case.graph, module)] == [sorted(module.leaves)] * 4


def test_small_chances_keep_their_digits_on_both_sides():
    graph = FormulaGraph()
    diagram = compile_formula(graph, graph.at_least(2, map(graph.variable, range(3))))
    tiny, one = np.full(3, 1e-20), np.ones(3)
    assert diagram.probability(tiny, one).true == close(3e-40)
    assert diagram.probability(one, tiny).false == close(3e-40)
    assert diagram.birnbaum(one, tiny) == close([2e-20] * 3)


def test_cases_keep_their_shape():
    graph = FormulaGraph()
    diagram = compile_formula(graph, graph.all_of([graph.variable(0), negated(graph.variable(2))]))
    p = np.random.default_rng(1).random((3, 4, 5))
    assert diagram.probability(p, 1 - p).true == close(p[0] * (1 - p[2]))
    assert diagram.birnbaum(p, 1 - p) == close(np.array([1 - p[2], 0 * p[1], -p[0]]))


@pytest.mark.parametrize(
    ("formula", "chance", "sets"), [(FALSE, 0, []), (TRUE, 1, [()]), (2, 0.25, [(0,)]), (3, 0.75, [()])]
)
def test_a_constant_or_a_lone_variable(formula, chance, sets):
    graph = FormulaGraph()
    graph.variable(0)
    diagram, p = compile_formula(graph, formula), np.array([0.25])
    assert diagram.probability(p, 1 - p).true == chance
    assert likeliest(minimal_cut_sets(diagram, graph.is_monotone(formula)), p, 5) == sets


def test_a_formula_is_included_in_another_graph():
    inner, outer = FormulaGraph(), FormulaGraph()
    either = inner.xor([inner.variable(0), inner.variable(1)])
    assert outer.included(inner, either, [TRUE, outer.variable(7)]) == negated(outer.variable(7))


def test_cut_sets_are_counted_exactly_past_any_float():
    graph = FormulaGraph()
    diagram = compile_formula(graph, graph.at_least(40, map(graph.variable, range(100))))
    sets = minimal_cut_sets(diagram, monotone=True)
    assert sets.count() == sets.counts_by_order(40)[40] == math.comb(100, 40)
    assert likeliest(sets, np.linspace(0.9, 0.1, 100), 2) == [tuple(range(40)), (*range(39), 40)]


def test_a_bdd_thousands_of_levels_deep():
    """Two neighbours in a line, whose probability has a simple recurrence."""
    graph, count, p = FormulaGraph(), 5000, 0.01
    pairs = [graph.all_of([graph.variable(at), graph.variable(at + 1)]) for at in range(count - 1)]
    diagram = compile_formula(graph, graph.any_of(pairs))
    last_sound, last_failed = 1.0, 0.0
    for _ in range(count):
        last_sound, last_failed = (last_sound + last_failed) * (1 - p), last_sound * p
    assert diagram.probability(np.full(count, p), np.full(count, 1 - p)).false == close(last_sound + last_failed)
    assert minimal_cut_sets(diagram, monotone=True).counts_by_order(2) == [0, 0, count - 1]


def tangle(count):
    """Random triples, which no order makes small."""
    rng, graph = random.Random(0), FormulaGraph()
    triples = [graph.all_of(map(graph.variable, rng.sample(range(count), 3))) for _ in range(3 * count)]
    return graph, graph.any_of(triples)


def test_past_the_limit_on_nodes():
    with pytest.raises(LimitError, match=r"tree\.xml: the exact solution needs more than the limit of 5,000 BDD nodes"):
        compile_formula(*tangle(60), "tree.xml", max_nodes=5000)
    with pytest.raises(LimitError, match="the minimal cut sets need more than the limit of 20 BDD nodes"):
        minimal_cut_sets(compile_formula(*tangle(12)), monotone=True, max_nodes=20)


def test_a_step_that_never_ends_is_given_up(monkeypatch):
    monkeypatch.setattr(worker, "MAX_STEP_SECONDS", 0.05)
    released = threading.Event()

    def spin():
        while not released.is_set():
            pass

    try:
        with pytest.raises(LimitError, match="one step on the BDD took more than"):
            worker.interruptibly(spin, max_nodes=1, file="")
    finally:
        released.set()


def test_the_answer_is_the_same_when_every_trial_fails(monkeypatch):
    p = np.full(16, 0.1)
    states = np.array(list(itertools.product([False, True], repeat=16))).T
    graph, formula = tangle(16)
    monkeypatch.setattr(compiling, "_TRIAL_BUDGET", 50)
    expected = np.where(states, 0.1, 0.9).prod(axis=0)[graph.evaluate(formula, states)].sum()
    assert compile_formula(graph, formula).probability(p, 1 - p).true == close(expected)


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_stops_the_work():
    workers = []

    def press_ctrl_c(*_):
        if not workers:
            workers.append(threading.current_thread())
            signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with listening(press_ctrl_c), pytest.raises(KeyboardInterrupt):
            compile_formula(*tangle(200))
    finally:
        signal.signal(signal.SIGINT, usual)
    workers[0].join()
