"""Helpers for the tests of `relcli system`."""

import json

import pytest

from relcli.system.solve import solve_system
from tests.support import write


def solved(model, **options):
    """`model` is YAML text, or the same as a dict."""
    return solve_system(write("model.yaml", model if isinstance(model, str) else json.dumps(model)), **options)


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0)


def assert_simulated(result, **expected):
    """Within twice the 95 % limits, about four standard errors; and the limits are narrow enough to mean something."""
    for name, value in expected.items():
        low, high = result.limits[name]
        assert abs(getattr(result, name) - value) <= high - low, name
        assert high - low <= 0.3 * value, name
