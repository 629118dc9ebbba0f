import math
from fractions import Fraction

import numpy as np
import pytest
from scipy.linalg import expm

from relcli import LimitError
from relcli.numerics.markov import transient
from relcli.numerics.markov.chain import Chain
from relcli.numerics.markov.transient import Transient


def close(value, rel=1e-10):
    return pytest.approx(value, rel=rel, abs=0)


def first(size):
    return np.eye(1, size)[0]


def independent_units(rates, repair_rates):
    """State s has unit i down if its bit i is set."""
    states = np.arange(2 ** len(rates))
    flips = [(states ^ 1 << i, np.where(states >> i & 1, repair_rates[i], rates[i])) for i in range(len(rates))]
    targets, values = (np.concatenate(part) for part in zip(*flips, strict=True))
    return Chain.of(np.tile(states, len(rates)), targets, values, first(len(states)))


def line(up_rates, down_rates):
    steps = np.arange(len(up_rates))
    return Chain.of([*steps, *steps + 1], [*steps + 1, *steps], [*up_rates, *down_rates], first(len(steps) + 1))


def rational_stationary(rates):
    size = len(rates)
    rows = [[Fraction(rates[j][i]) for j in range(size)] + [Fraction(0)] for i in range(size)]
    for i in range(size):
        rows[i][i] = -sum(Fraction(rate) for j, rate in enumerate(rates[i]) if j != i)
    rows[-1] = [Fraction(1)] * (size + 1)
    for i in range(size):
        rows[i] = [value / rows[i][i] for value in rows[i]]
        for j in set(range(size)) - {i}:
            rows[j] = [a - rows[j][i] * b for a, b in zip(rows[j], rows[i], strict=True)]
    return [float(row[-1]) for row in rows]


@pytest.mark.parametrize("seed", range(5))
def test_rates_twelve_orders_apart_match_rational_arithmetic(seed):
    rates = 10 ** np.random.default_rng(seed).uniform(-12, 0, (7, 7))
    chain = Chain.of(*np.indices((7, 7)).reshape(2, -1), rates.ravel(), first(7))
    expected = rational_stationary(rates.tolist())
    assert chain.long_run == close(expected, 1e-13)
    assert Transient(chain, np.eye(7)).at([1e16])[0] == close(expected, 1e-12)


@pytest.mark.parametrize("seed", range(3))
def test_transient_matches_the_matrix_exponential(seed):
    random = np.random.default_rng(seed)
    rates = random.random((6, 6)) * (random.random((6, 6)) < 0.5) * (1 - np.eye(6))
    chain = Chain.of(*np.indices((6, 6)).reshape(2, -1), rates.ravel(), first(6))
    times = [0, 0.01, 1.7, 40]
    expected = [expm((rates - np.diag(rates.sum(axis=1))) * time)[0] for time in times]
    assert Transient(chain, np.eye(6)).at(times) == pytest.approx(np.array(expected), abs=1e-13)


def test_a_stiff_pair_at_long_times():
    rate, repair = 1e-9, 1.0
    chain, down = line([2 * rate, rate], [repair, repair]), np.array([False, False, True])
    assert chain.mean_time_to(down) == close((3 * rate + repair) / (2 * rate**2), 1e-13)
    fast = (3 * rate + repair + math.sqrt(rate**2 + 6 * rate * repair + repair**2)) / 2
    slow = 2 * rate**2 / fast
    found = Transient(chain.stopped_at(down), np.column_stack([~down, down])).at([1e6, 1e18, 1e19])
    assert found[0, 1] == close(slow * (1e6 - 1 / fast))
    assert found[1:, 0] == close(np.exp(-slow * np.array([1e18, 1e19])))


def test_a_reducible_chain_ends_in_each_class_by_its_odds():
    chain = Chain.of([0, 0, 2, 3, 4], [1, 2, 3, 2, 0], [1e-9, 3e-9, 1.0, 4.0, 1.0], first(5))
    assert chain.long_run == close([0, 0.25, 0.6, 0.15, 0])
    assert chain.mean_time_to(np.arange(5) == 1) == math.inf
    assert chain.mean_time_to(np.arange(5) == 0) == 0
    assert chain.mean_time_to(np.isin(np.arange(5), [1, 3])) == close(1 / 4e-9 + 0.75)


@pytest.mark.parametrize("scale", [1e-9, 0.3])
def test_thousands_of_states_with_many_neighbours(scale):
    rates, repair_rates = scale * np.arange(1, 14), np.linspace(0.5, 2, 13)
    chain = independent_units(rates, repair_rates)
    down = rates / (rates + repair_rates)
    assert chain.long_run[[0, -1]] == close([np.prod(1 - down), np.prod(down)], 1e-9)
    found = Transient(chain, (np.arange(len(chain)) % 8 == 7)[:, None]).at([2.0, 1e9])
    early = down * -np.expm1(-2 * (rates + repair_rates))
    assert found.ravel() == close([np.prod(early[:3]), np.prod(down[:3])], 1e-9)


def test_a_large_chain_decays_as_its_small_equivalent_does():
    large = independent_units([1e-6] * 10, [0.1] * 10)
    down = np.bitwise_count(np.arange(1024)) >= 2
    mean = (19e-6 + 0.1) / (10e-6 * 9e-6)
    assert large.mean_time_to(down) == close(mean)
    found = Transient(large.stopped_at(down), ~down[:, None]).at([mean, 5 * mean])
    assert found.ravel() == close(np.exp([-1, -5]), 1e-7)


def test_a_long_line_and_a_wide_grid_are_eliminated():
    assert line([0.999] * 20_000, [1.0] * 20_000).long_run[[0, -1]] == close(
        np.array([1, 0.999**20_000]) * 0.001 / (1 - 0.999**20_001)
    )
    assert line([1.0] * 5000, [0.01] * 5000).long_run[-1] == close(0.99)
    cells = np.arange(70 * 70).reshape(70, 70)
    pairs = [(cells[:-1], cells[1:], 0.9e-9, 1e-9), (cells[:, :-1], cells[:, 1:], 0.8, 1.0)]
    moves = [(a.ravel(), b.ravel(), np.full(a.size, x)) for p, q, u, v in pairs for a, b, x in ((p, q, u), (q, p, v))]
    grid = Chain.of(*(np.concatenate(part) for part in zip(*moves, strict=True)), first(4900))
    expected = np.outer(0.9 ** np.arange(70), 0.8 ** np.arange(70))
    assert grid.long_run == close((expected / expected.sum()).ravel())


def test_a_slow_mode_is_not_mistaken_for_a_steady_state(monkeypatch):
    chain = independent_units([1e-9] + [0.5] * 8, [1e-9] + [1.0] * 8)
    slow_unit_down = (np.arange(512) % 2)[:, None]
    assert Transient(chain, slow_unit_down).at([1e9]).item() == close(-math.expm1(-2) / 2)
    monkeypatch.setattr(transient, "MAX_SQUARED_STATES", 400)
    monkeypatch.setattr(transient, "MAX_STEPPED_RATES", 1e7)
    with pytest.raises(LimitError, match="too fast and too slowly"):
        Transient(chain, slow_unit_down).at([1e9])
