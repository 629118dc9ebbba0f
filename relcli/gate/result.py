"""What a check found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Literal

import pandas as pd

from relcli._errors import InputError, Problem
from relcli.files.source import InputFile
from relcli.prediction.predict import Prediction
from relcli.prediction.targets import Outcome
from relcli.safety.derating.derate import Derating

Status = Literal["met", "missed", "not_shown"]


@dataclass(frozen=True)
class Verdict:
    """`not_shown` means that the figure meets the target but can't be relied on; `reason` says why.

    For a system model, `figure` names the result that was held against the target.
    """

    unit: str
    target: str
    limit: float
    value: float
    status: Status
    margin: float | None = None
    time_h: float | None = None
    reason: str = ""
    figure: str = ""


@dataclass(frozen=True, eq=False)
class Check:
    """`checks` has a row for each target. `blame` lists the lines behind each missed one, by its row in `checks`.

    `changes` is the diff against the baseline, if there is one; `importance` holds the most critical items
    of a system model that fails.
    """

    subject: str
    method: str
    complete: bool
    _verdicts: Sequence[Verdict] = field(repr=False)
    warnings: tuple[str, ...]
    _inputs: tuple[InputFile, ...] = field(repr=False)
    blame: pd.DataFrame = field(default_factory=pd.DataFrame)
    changes: pd.DataFrame | None = None
    derating: Derating | None = field(default=None, repr=False)
    importance: pd.DataFrame | None = None
    prediction: Prediction | None = field(default=None, repr=False)

    @property
    def passed(self) -> bool:
        return all(verdict.status == "met" for verdict in self._verdicts)

    @property
    def checks(self) -> pd.DataFrame:
        return pd.DataFrame([asdict(verdict) for verdict in self._verdicts])


def verdict_of(outcome: Outcome, doubt: str = "") -> Verdict:
    """`doubt` is a reason why a figure that meets its target doesn't show that the product does."""
    status: Status = "missed" if not outcome.met else "not_shown" if doubt else "met"
    return Verdict(**asdict(outcome), status=status, reason=doubt if outcome.met else "")


def no_target_error() -> InputError:
    remedy = "Give --min-mtbf, --max-fit, --min-availability, --min-reliability or --baseline, or set 'targets:'."
    return InputError(Problem("there is no target to check", remedy))
