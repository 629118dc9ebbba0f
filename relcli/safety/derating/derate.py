"""`relcli.derate` and its result."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import InputError, Problem
from relcli.files.source import InputFile, PathLike
from relcli.parts.labels import Labels, Mask
from relcli.parts.notes import NoteKind, noted
from relcli.parts.table import PartsTable
from relcli.parts.vocabulary import EXCLUDED_CATEGORY
from relcli.prediction.frames import parts_frame
from relcli.prediction.workings import Workings, load_design, rate_design
from relcli.profile.options import Boms, Options
from relcli.safety.basis import part_names
from relcli.safety.derating.checks import FAILED, NO_RULE, NOT_CHECKED, PASSED, STATUSES, checks_frame
from relcli.safety.derating.readings import types
from relcli.safety.derating.rules import RuleSet, find_rules

_STATUSES = np.array(STATUSES, object)
_CHECK_COLUMNS = ("check", "status", "value", "limit", "margin", "temperature", "phase", "why", "inferred", "rule")


@dataclass(frozen=True, eq=False)
class Derating:
    """`lines` has a row for each fitted electronic line, and `checks` one for each of its limits, in its worst phase.

    The four counts are of lines. A line has passed only if every rule for it was met by stated values. The result
    is `complete` if every line has passed or failed.
    """

    rules: str
    title: str
    source: str
    passed: int
    failed: int
    not_checked: int
    no_rule: int
    lines: pd.DataFrame
    checks: pd.DataFrame
    complete: bool
    warnings: tuple[str, ...]
    _workings: Workings = field(repr=False)
    _inputs: tuple[InputFile, ...] = field(repr=False)


def derate(bom: Boms = None, *, rules: PathLike | None = None, **options: Unpack[Options]) -> Derating:
    """Applied stress and temperature against "eee-inst-002" (the default), "mil-std-975m", or a file of rules."""
    return derating_of(rate_design(load_design(bom, options)), rules)


def derating_of(workings: Workings, rules: PathLike | None = None) -> Derating:
    """No line needs a failure rate for this. With None, the rules are the profile's, or else the default."""
    rule_set, table = find_rules(rules, workings.settings), workings.table
    concerned = (table.quantity > 0) & ~table.labels("category").isin(EXCLUDED_CATEGORY)
    if not concerned.any():
        files = ", ".join(workings.settings.boms)
        raise InputError(Problem("no line is a fitted electronic part", "Check that this is the BOM.", files))
    checks = _worst_phases(workings, rule_set, concerned)
    described = _described(workings, concerned)
    lines = _verdicts(described, checks, _doubts(table, rule_set))
    counts = {status: int((lines["status"] == status).sum()) for status in STATUSES}
    checks = checks.join(described, on="line")
    checks["status"] = _STATUSES[checks["rank"].to_numpy()]
    return Derating(
        rules=rule_set.name,
        title=rule_set.title,
        source=rule_set.source,
        **counts,
        lines=lines,
        checks=checks.set_index("line")[[*described.columns, *_CHECK_COLUMNS]],
        complete=not (counts["not_checked"] or counts["no_rule"]),
        warnings=(*workings.design.parts.warnings, *rule_set.warnings, *_overruled_phases(workings)),
        _workings=workings,
        _inputs=(*workings.inputs, *rule_set.inputs),
    )


def _worst_phases(workings: Workings, rule_set: RuleSet, concerned: Mask) -> pd.DataFrame:
    frames = [
        checks_frame(phase.rating.table, rule_set.rules, concerned).assign(phase=phase.name)
        for phase in workings.phases
    ]
    checks = pd.concat(frames, ignore_index=True)
    checks["margin"] = checks["limit"] - checks["value"]
    # A phase is named only where it matters.
    outcomes = checks.drop_duplicates(["line", "check", "rank", "value", "limit"])
    differing = outcomes.duplicated(["line", "check"], keep=False).reindex(checks.index, fill_value=False)
    checks["phase"] = checks["phase"].where(differing.groupby([checks["line"], checks["check"]]).transform("any"), "")
    worst_first = checks.sort_values(["rank", "margin", "temperature"], ascending=[False, True, False])
    return worst_first.drop_duplicates(["line", "check"]).sort_index().sort_values("line", kind="stable")


def _overruled_phases(workings: Workings) -> list[str]:
    settings = workings.settings
    overruled = "temperature" in settings.overruled and any(
        phase.temperature is not None for phase in settings.profile.phases
    )
    return ["The temperature that was given overrules that of every phase, the hottest too."] * overruled


def _described(workings: Workings, concerned: Mask) -> pd.DataFrame:
    lines = np.flatnonzero(concerned)
    described = parts_frame(workings, lines)[["file", "row", "refs", "unit", "category", "type"]]
    names = part_names(workings.table, "value", "mpn", "description").take(lines)
    return described.assign(part=names.to_array()).rename_axis("line")


def _doubts(table: PartsTable, rule_set: RuleSet) -> Labels:
    """Why a line can't pass, whatever its checks say."""
    category = table.labels("category")
    by_type = category.isin(*(rule.category for rule in rule_set.rules if rule.type))
    cases = [
        (~category.given, "not recognised: give its category"),
        (noted(table.notes, NoteKind.UNRATED, len(table)), "the line has a fault: see relcli predict"),
        (by_type & ~types(table).given, "its rules go by type: give its type"),
    ]
    return Labels.select(cases)


def _verdicts(lines: pd.DataFrame, checks: pd.DataFrame, doubts: Labels) -> pd.DataFrame:
    size, at = len(doubts), lines.index.to_numpy()
    has = [np.bincount(checks["line"][checks["rank"] == rank], minlength=size) > 0 for rank in range(len(STATUSES))]
    # A stated stress that no rule covers keeps a line from passing on its other checks.
    unsure = has[NOT_CHECKED] | doubts.given | (has[PASSED] & has[NO_RULE])
    rank = np.select([has[FAILED], unsure, has[PASSED]], [FAILED, NOT_CHECKED, PASSED], NO_RULE)
    reasons: dict[int, dict[str, None]] = {}
    inferred = np.full(size, "", object)
    for line, check, own_rank, why, basis in zip(
        *(checks[name].tolist() for name in ("line", "check", "rank", "why", "inferred")), strict=True
    ):
        inferred[line] = inferred[line] or basis
        if own_rank == FAILED:
            reasons.setdefault(line, {})[f"{check.replace('_', ' ')}: {why or 'above the limit'}"] = None
        elif why and rank[line] == NOT_CHECKED:
            reasons.setdefault(line, {})[why] = None
    whys = doubts.replace(rank != NOT_CHECKED, "").replace(rank == NO_RULE, "the set has no rule for it").to_array()
    for line, texts in reasons.items():
        whys[line] = whys[line] or "; ".join(texts)
    return lines.assign(status=_STATUSES[rank[at]], why=whys[at], inferred=inferred[at])
