"""`relcli.life_mtbf` and its result: an observed constant failure rate, with its exact limits."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Unpack

import pandas as pd
from scipy import special

from relcli._errors import InputError, Problem
from relcli.files.source import InputFile, PathLike
from relcli.handbooks.sr332.field_data import minimum_hours, updated_rate
from relcli.life.arguments import Arguments, Number, Numbers
from relcli.life.columns import Columns
from relcli.life.exposure import Exposure, Rig, exposure_of_figures, exposure_of_file
from relcli.parts.quantities import FIT_HOURS
from relcli.profile.options import Boms, Options

if TYPE_CHECKING:
    from relcli.prediction.predict import Prediction


@dataclass(frozen=True)
class MtbfClaim:
    """A stated MTBF beside the data. `verdict` is "agrees", or says that the data is "better" or "worse"."""

    mtbf_h: float
    expected_failures: float
    chi_square: float
    p_value: float
    verdict: str


@dataclass(frozen=True)
class UpdatedRate:
    """The prediction and the data together, by SR-332 Method III. The limits are one-sided."""

    fit: float
    mtbf_h: float
    fit_upper_one_sided: float
    mtbf_lower_one_sided_h: float


@dataclass(frozen=True, eq=False)
class LifeMtbf:
    """`lower` and `upper` are the two-sided limits. With no failures, the MTBF and its upper limit are None."""

    hours: float
    failures: int
    terminated: str
    basis: str
    confidence: float
    mtbf_h: float | None
    mtbf_lower_h: float
    mtbf_upper_h: float | None
    mtbf_lower_one_sided_h: float
    fit: float
    fit_lower: float
    fit_upper: float
    fit_upper_one_sided: float
    reliability: pd.DataFrame
    against: MtbfClaim | None
    predicted: MtbfClaim | None
    updated: UpdatedRate | None
    warnings: tuple[str, ...]
    _prediction: Prediction | None = field(repr=False)
    _inputs: tuple[InputFile, ...] = field(repr=False)


def life_mtbf(
    data: PathLike | None = None,
    *,
    hours: Number | None = None,
    failures: Number | None = None,
    units: Number | None = None,
    duration: Number | None = None,
    replace: bool = False,
    terminated: str | None = None,
    confidence: Number = 0.9,
    time: Numbers | None = None,
    against: Number | None = None,
    bom: Boms = None,
    data_sheet: str | None = None,
    data_encoding: str | None = None,
    **options: Unpack[Options],
) -> LifeMtbf:
    """The MTBF that a test or a fleet has shown, from a file or from `hours` and `failures`.

    `terminated` is "time" or "failure". The data is compared with the MTBF `against`, and with the prediction for
    `bom` (or for the BOM of a `profile`). With no BOM, `sheet` and `encoding` are the data's.
    """
    arguments = Arguments()
    total, count = arguments.positive("--hours", hours, "h"), arguments.count("--failures", failures)
    rig = Rig(arguments.count("--units", units, 1), arguments.positive("--duration", duration, "h"), replace)
    level, claimed = arguments.confidence(confidence), arguments.positive("--against", against, "h")
    times = sorted({arguments.time("--time", value) for value in arguments.several("--time", time)})
    terminated = terminated and arguments.choice("--terminated", terminated, ("time", "failure"))
    if data is not None:
        arguments.unused("with a file", hours=hours, failures=failures)
    elif hours is not None:
        arguments.unused("with --hours, which is the total for all units", units=units, duration=duration)
    predicting = bool(bom or options.get("profile"))
    if not predicting:
        data_sheet = data_sheet or options.pop("sheet", None)
        data_encoding = data_encoding or options.pop("encoding", None)
        flags = {"environment": "env", "temperature": "temp"}
        arguments.unused("without --bom", **{flags.get(name, name): value for name, value in options.items()})
    arguments.check()

    if data is None:
        exposure = exposure_of_figures(total, count, rig)
    else:
        exposure = exposure_of_file(Columns(data, data_sheet, data_encoding), rig)
    test = _Test.of(exposure, terminated or exposure.terminated, level)
    prediction = _predicted(bom, options) if predicting else None
    low, high = test.lowest_rate((1 + level) / 2), test.highest_rate((1 + level) / 2)
    rate, one_sided = exposure.failures / exposure.hours, test.highest_rate(level)
    curve = [(at, math.exp(-rate * at) if rate else math.nan, math.exp(-one_sided * at)) for at in times]
    return LifeMtbf(
        hours=exposure.hours,
        failures=exposure.failures,
        terminated=test.terminated,
        basis=exposure.basis,
        confidence=level,
        mtbf_h=exposure.hours / exposure.failures if rate else None,
        mtbf_lower_h=1 / high,
        mtbf_upper_h=1 / low if low else None,
        mtbf_lower_one_sided_h=1 / one_sided,
        fit=rate * FIT_HOURS,
        fit_lower=low * FIT_HOURS,
        fit_upper=high * FIT_HOURS,
        fit_upper_one_sided=one_sided * FIT_HOURS,
        reliability=pd.DataFrame(curve, columns=["time", "reliability", "lower_one_sided"]),
        against=test.claim(claimed) if claimed else None,
        predicted=test.claim(FIT_HOURS / prediction.fit) if prediction else None,
        updated=_updated(prediction.fit, exposure, level) if prediction else None,
        _prediction=prediction,
        warnings=(*exposure.warnings, *(_prediction_warnings(prediction, exposure) if prediction else ())),
        _inputs=(*exposure.inputs, *(prediction._workings.inputs if prediction else ())),
    )


@dataclass(frozen=True)
class _Test:
    """Rates are per hour. A gamma quantile of shape r is half the chi-square one with 2r degrees of freedom."""

    hours: float
    failures: int
    terminated: str
    confidence: float

    @classmethod
    def of(cls, exposure: Exposure, terminated: str, confidence: float) -> _Test:
        if not exposure.hours:
            raise InputError(Problem("the total time on test is 0", "Check the times."))
        if terminated == "failure" and not exposure.failures:
            raise InputError(Problem("a test with no failures can't have ended at one", "Use --terminated time."))
        return cls(exposure.hours, exposure.failures, terminated, confidence)

    @property
    def _cautious_failures(self) -> int:
        """A test that the clock stopped might have been about to see another failure."""
        return self.failures + (self.terminated == "time")

    def highest_rate(self, level: float) -> float:
        return float(special.gammaincinv(self._cautious_failures, level)) / self.hours

    def lowest_rate(self, level: float) -> float:
        return float(special.gammainccinv(self.failures, level)) / self.hours if self.failures else 0.0

    def claim(self, mtbf: float) -> MtbfClaim:
        """A claim agrees exactly when it lies within the two-sided limits."""
        expected = self.hours / mtbf
        as_many = float(special.gammainc(self.failures, expected)) if self.failures else 1.0
        as_few = float(special.gammaincc(self._cautious_failures, expected))
        p_value = min(2 * min(as_many, as_few), 1.0)
        verdict = "agrees" if p_value >= 1 - self.confidence else "worse" if as_many < as_few else "better"
        return MtbfClaim(mtbf, expected, 2 * expected, p_value, verdict)


def _predicted(bom: Boms, options: Options) -> Prediction:
    from relcli.prediction.predict import predict

    prediction = predict(bom, **options)
    if not prediction.fit:
        raise InputError(Problem("the predicted rate is zero, so no data can update it", "Check the BOM's rates."))
    return prediction


def _updated(predicted_fit: float, exposure: Exposure, confidence: float) -> UpdatedRate:
    rate = updated_rate(predicted_fit, exposure.failures, exposure.hours)
    limit = rate.quantile(confidence)
    return UpdatedRate(rate.fit, FIT_HOURS / rate.fit, limit, FIT_HOURS / limit)


def _prediction_warnings(prediction: Prediction, exposure: Exposure) -> Iterator[str]:
    yield from prediction.warnings
    if exposure.hours < (least := minimum_hours(prediction.fit)):
        yield f"Method III asks for {least:,.0f} h, in which two failures are expected; this data says little as yet."
    if prediction._workings.settings.profile.field_data:
        yield "The profile has field_data of its own. If this is the same data, it is counted twice."
