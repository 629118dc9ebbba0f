"""Failure rate, MTBF and availability from a bill of materials.

The public API is the names in `__all__`. Every subpackage is private, and may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from relcli._errors import InputError, LimitError, Problem
from relcli._version import __version__

if TYPE_CHECKING:
    from relcli.gate.check import check
    from relcli.gate.result import Check
    from relcli.prediction.compare import Comparison, compare
    from relcli.prediction.diff import Diff, diff
    from relcli.prediction.explain import Explanation, explain
    from relcli.prediction.predict import Prediction, predict
    from relcli.prediction.sweep import Sweep, sweep

__all__ = [
    "Check",
    "Comparison",
    "Diff",
    "Explanation",
    "InputError",
    "LimitError",
    "Prediction",
    "Problem",
    "Sweep",
    "__version__",
    "check",
    "compare",
    "diff",
    "explain",
    "predict",
    "sweep",
]

# Loaded on first use, so that `relcli --help` doesn't wait for pandas.
_EXPORTS = {
    "gate.check": ("check",),
    "gate.result": ("Check",),
    "prediction.compare": ("Comparison", "compare"),
    "prediction.diff": ("Diff", "diff"),
    "prediction.explain": ("Explanation", "explain"),
    "prediction.predict": ("Prediction", "predict"),
    "prediction.sweep": ("Sweep", "sweep"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _EXPORTS.items():
            if name in names:
                return getattr(import_module(f"relcli.{module}"), name)
        raise AttributeError(f"module 'relcli' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return __all__
