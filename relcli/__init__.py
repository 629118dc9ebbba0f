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
    from relcli.handbooks.catalogue import TableContent, TableList, check_tables, list_tables, show_table
    from relcli.life.accelerate import AcceleratedFit, Acceleration, life_accelerate
    from relcli.life.fit import LifeFit, life_fit
    from relcli.life.interference import Interference, life_interference
    from relcli.life.mtbf import LifeMtbf, life_mtbf
    from relcli.life.plan import LifePlan, life_plan
    from relcli.life.table import LifeTable, life_table
    from relcli.prediction.compare import Comparison, compare
    from relcli.prediction.diff import Diff, diff
    from relcli.prediction.explain import Explanation, explain
    from relcli.prediction.init.init import Initialised, init
    from relcli.prediction.predict import Prediction, predict
    from relcli.prediction.sweep import Sweep, sweep
    from relcli.report.table_templates import write_template
    from relcli.safety.allocate import Allocation, allocate
    from relcli.safety.derating.derate import Derating, derate
    from relcli.safety.diagnostics import Diagnostics, diagnostics
    from relcli.safety.fmeca.analysis import Fmeca, fmeca
    from relcli.safety.maintainability import Maintainability, maintainability
    from relcli.safety.spares import Spares, spares
    from relcli.system.fault_tree.analysis import FaultTreeAnalysis, fta
    from relcli.system.fault_tree.open_psa.exporting import export_open_psa
    from relcli.system.result import SystemResult
    from relcli.system.solve import solve_system

__all__ = [
    "AcceleratedFit",
    "Acceleration",
    "Allocation",
    "Check",
    "Comparison",
    "Derating",
    "Diagnostics",
    "Diff",
    "Explanation",
    "FaultTreeAnalysis",
    "Fmeca",
    "Initialised",
    "InputError",
    "Interference",
    "LifeFit",
    "LifeMtbf",
    "LifePlan",
    "LifeTable",
    "LimitError",
    "Maintainability",
    "Prediction",
    "Problem",
    "Spares",
    "Sweep",
    "SystemResult",
    "TableContent",
    "TableList",
    "__version__",
    "allocate",
    "check",
    "check_tables",
    "compare",
    "derate",
    "diagnostics",
    "diff",
    "explain",
    "export_open_psa",
    "fmeca",
    "fta",
    "init",
    "life_accelerate",
    "life_fit",
    "life_interference",
    "life_mtbf",
    "life_plan",
    "life_table",
    "list_tables",
    "maintainability",
    "predict",
    "show_table",
    "solve_system",
    "spares",
    "sweep",
    "write_template",
]

# Loaded on first use, so that `relcli --help` doesn't wait for pandas.
_EXPORTS = {
    "gate.check": ("check",),
    "gate.result": ("Check",),
    "handbooks.catalogue": ("TableContent", "TableList", "check_tables", "list_tables", "show_table"),
    "life.accelerate": ("AcceleratedFit", "Acceleration", "life_accelerate"),
    "life.fit": ("LifeFit", "life_fit"),
    "life.interference": ("Interference", "life_interference"),
    "life.mtbf": ("LifeMtbf", "life_mtbf"),
    "life.plan": ("LifePlan", "life_plan"),
    "life.table": ("LifeTable", "life_table"),
    "prediction.compare": ("Comparison", "compare"),
    "prediction.diff": ("Diff", "diff"),
    "prediction.explain": ("Explanation", "explain"),
    "prediction.init.init": ("Initialised", "init"),
    "prediction.predict": ("Prediction", "predict"),
    "prediction.sweep": ("Sweep", "sweep"),
    "report.table_templates": ("write_template",),
    "safety.allocate": ("Allocation", "allocate"),
    "safety.derating.derate": ("Derating", "derate"),
    "safety.diagnostics": ("Diagnostics", "diagnostics"),
    "safety.fmeca.analysis": ("Fmeca", "fmeca"),
    "safety.maintainability": ("Maintainability", "maintainability"),
    "safety.spares": ("Spares", "spares"),
    "system.fault_tree.analysis": ("FaultTreeAnalysis", "fta"),
    "system.fault_tree.open_psa.exporting": ("export_open_psa",),
    "system.result": ("SystemResult",),
    "system.solve": ("solve_system",),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _EXPORTS.items():
            if name in names:
                return getattr(import_module(f"relcli.{module}"), name)
        raise AttributeError(f"module 'relcli' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return __all__
