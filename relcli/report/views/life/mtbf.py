"""An observed MTBF, for people."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import pandas as pd

from relcli.life.mtbf import LifeMtbf, MtbfClaim
from relcli.report.document import Block, Column, Document, Fact, Facts, Notice, Table
from relcli.report.numbers import counted, shown
from relcli.report.views.life.common import one_row, percent
from relcli.report.views.public_fields import data_of

_VERDICTS = {
    "agrees": "The data agrees with {}: it lies within the two-sided limits.",
    "better": "The data is better than {}, which lies below the two-sided limits.",
    "worse": "The data is worse than {}, which lies above the two-sided limits.",
}


def mtbf_document(result: LifeMtbf) -> Document:
    seen = f"{counted(result.failures, 'failure')} in {shown(result.hours, 'exact')} h"
    return Document(
        title=f"{seen}, {result.terminated}-terminated",
        screen=lambda: list(_screen(result)),
        data=lambda: _data(result),
        rows=lambda: one_row(_data(result)),
        inputs=result._inputs,
        warnings=result.warnings,
    )


def _data(result: LifeMtbf) -> dict[str, Any]:
    data = data_of(result)
    if prediction := result._prediction:
        data["predicted"] |= {"fit": prediction.fit, "method": prediction.method, "complete": prediction.complete}
    return data


def _screen(result: LifeMtbf) -> Iterator[Block]:
    level = percent(result.confidence)
    yield _limits_table(result)
    cautious = result.terminated == "time"
    freedom = f"{2 * result.failures + 2 * cautious:,} d.f. for the lower MTBF ({'2r + 2' if cautious else '2r'})"
    facts = [Fact("Limits", f"chi-square, {freedom}; the rate is taken as constant"), Fact("Hours", result.basis)]
    yield Facts("", facts)
    if len(result.reliability):
        limit = Column("lower_one_sided", f"At least ({level})", "probability")
        columns = (Column("time", "Time, h", "exact"), Column("reliability", "Reliability", "probability"), limit)
        yield Table("", result.reliability, columns)
    if result.against:
        yield Facts("", list(_claim_facts("Stated MTBF", result.against, result.failures)))
        yield _verdict(result.against, "the stated MTBF")
    yield from _prediction_blocks(result)


def _limits_table(result: LifeMtbf) -> Table:
    level = percent(result.confidence)
    rows = [
        ("Estimate", result.mtbf_h or "none", result.fit if result.failures else "none"),
        (f"{level} one-sided: MTBF at least", result.mtbf_lower_one_sided_h, result.fit_upper_one_sided),
        (f"{level} two-sided: MTBF from", result.mtbf_lower_h, result.fit_upper),
        (f"{level} two-sided: MTBF up to", result.mtbf_upper_h or "no limit", result.fit_lower),
    ]
    columns = (Column("what", ""), Column("mtbf", "MTBF, h", "number"), Column("fit", "FIT", "number"))
    footnote = "" if result.failures else "With no failures there is no estimate; quote the one-sided limit."
    return Table("", pd.DataFrame(rows, columns=["what", "mtbf", "fit"]), columns, footnote)


def _claim_facts(label: str, claim: MtbfClaim, failures: int) -> Iterator[Fact]:
    yield Fact(label, claim.mtbf_h, "h")
    test = f"chi-square {shown(claim.chi_square)}, two-sided p = {shown(claim.p_value)}"
    yield Fact("Failures", f"{shown(claim.expected_failures)} expected, {failures:,} seen; {test}")


def _verdict(claim: MtbfClaim, subject: str) -> Notice:
    return Notice(_VERDICTS[claim.verdict].format(subject), "warning" if claim.verdict == "worse" else "good")


def _prediction_blocks(result: LifeMtbf) -> Iterator[Block]:
    if not (result._prediction and result.predicted and result.updated):
        return
    from relcli.report.views.summary import alerts, conditions_text, prediction_title

    updated = result.updated
    limit = f"at least {shown(updated.mtbf_lower_one_sided_h)} h ({percent(result.confidence)} one-sided)"
    facts = [
        Fact("Conditions", conditions_text(result._prediction._workings)),
        *_claim_facts("Predicted MTBF", result.predicted, result.failures),
        Fact("Updated MTBF", updated.mtbf_h, f"h; {limit}", headline=True),
        Fact("Updated rate", updated.fit, "FIT, by SR-332 Method III"),
    ]
    yield Facts(prediction_title(result._prediction), facts)
    yield from alerts(result._prediction)
    yield _verdict(result.predicted, "the prediction")
