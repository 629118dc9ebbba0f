"""The head of a prediction: its result, its conditions, and what a reader must not miss."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath

from relcli.handbooks.given import GIVEN_SOURCE
from relcli.parts.origin import Origin
from relcli.parts.vocabulary import environment_names
from relcli.prediction.predict import Prediction, line_counts
from relcli.prediction.stated import Condition, stated_conditions
from relcli.prediction.workings import Workings
from relcli.report.document import Fact, Facts, Notice
from relcli.report.numbers import counted, shown

_MOST_NAMES = 3


def subject_of(workings: Workings) -> str:
    names = [PurePath(bom).name if bom != "-" else "standard input" for bom in workings.settings.boms]
    return ", ".join(names) if len(names) <= _MOST_NAMES else f"{names[0]} and {len(names) - 1} more BOMs"


def prediction_title(prediction: Prediction) -> str:
    return f"{subject_of(prediction._workings)}: {prediction.handbook}"


def alerts(prediction: Prediction) -> Iterator[Notice]:
    counts = line_counts(prediction._workings)
    if unrated := counts["unrated"]:
        yield Notice(f"INCOMPLETE: {counted(unrated, 'unrated line')} left out, so the true MTBF is lower.", "alert")
    if overstressed := counts["overstress"]:
        yield Notice(f"OVERSTRESS: {counted(overstressed, 'line')} above a rating; the rate is extrapolated.", "alert")


def result_facts(prediction: Prediction) -> Facts:
    cycled = prediction.duty_cycle < 1
    hours = "operating h" if cycled else "h"
    facts = [
        _mtbf_fact("MTBF, operating" if cycled else "MTBF", prediction.mtbf_h, prediction.mtbf_years),
        Fact("Failure rate", prediction.fit, f"FIT = {shown(prediction.fpmh)} per 10^6 {hours}", headline=True),
    ]
    if cycled:
        facts.insert(1, _mtbf_fact("MTBF, calendar", prediction.calendar_mtbf_h, prediction.calendar_mtbf_years))
        duty = f"FIT at a duty cycle of {shown(prediction.duty_cycle, 'percent')}"
        facts.append(Fact("Calendar rate", prediction.calendar_fit, duty))
    mission = f"at {shown(prediction.mission_time_h, 'exact')} {hours}"
    annual = f"annual failure rate {shown(prediction.annual_failure_rate * 100)} %"
    down = f"(MTTR {shown(prediction.mttr_h, 'exact')} h); down {shown(prediction.downtime_h_per_year)} h a year"
    facts += [
        Fact("Reliability", prediction.reliability, f"{mission}; {annual}", "probability"),
        Fact("Availability", prediction.availability, down, "probability"),
    ]
    return Facts("", facts)


def condition_facts(prediction: Prediction, for_report: bool = False) -> Facts:
    """A report always says whose the rates are. It leaves the office, so it names the profile without its folder."""
    workings = prediction._workings
    facts = [Fact("Conditions", conditions_text(workings))]
    if len(workings.phases) > 1:
        phases = (f"{phase.name} {shown(phase.weight, 'percent')}" for phase in workings.phases)
        facts.append(Fact("Phases", ", ".join(phases)))
    if overrides := workings.settings.profile.categories:
        settings = (
            f"{key} {shown(value, 'exact')} for {name}" for name in overrides for key, value in overrides[name].items()
        )
        facts.append(Fact("Overrides", ", ".join(settings)))
    if name := workings.settings.profile_name:
        facts.append(Fact("Profile", workings.settings.document.file.name if for_report else name))
    facts += [Fact("Read", reading) for reading in workings.design.parts.readings[:_MOST_NAMES]]
    facts.append(Fact("Lines", _counts_text(line_counts(workings))))
    if for_report or len(workings.sources) > 1 or GIVEN_SOURCE in workings.sources or workings.summary.caveat:
        facts.append(Fact("Rate from", sources_text(workings)))
    return Facts("", facts)


def conditions_text(workings: Workings) -> str:
    conditions = stated_conditions(workings)
    environment = str(conditions["environment"].value)
    texts = {
        "environment": f"{environment} ({environment_names()[environment]})",
        "temperature": f"{shown(conditions['temperature'].value, 'exact')} °C",
        "quality": f"{conditions['quality'].value} quality",
    }
    if conditions["stress"].value is not None:
        texts["stress"] = f"stress {shown(conditions['stress'].value, 'exact')}"
    marked = (text + "*" * (conditions[key].origin is Origin.DEFAULT) for key, text in texts.items())
    stated = ", ".join(marked) + " (*default)" * any(conditions[key].origin is Origin.DEFAULT for key in texts)
    others = [_others_text(key, conditions[key]) for key in texts if conditions[key].others]
    return f"{stated}; in places {', '.join(others)}" if others else stated


def sources_text(workings: Workings) -> str:
    return "; ".join(f"{source} {shown(share, 'percent')}" for source, share in workings.source_shares.items())


def _mtbf_fact(label: str, hours: float | None, years: float | None) -> Fact:
    if hours is None:
        return Fact(label, "none: every rate is zero", headline=True)
    return Fact(label, hours, f"h = {shown(years)} years", headline=True)


def _others_text(key: str, condition: Condition) -> str:
    values = [shown(value, "exact") for value in condition.others]
    if key in ("environment", "quality"):
        return "/".join(values)
    span = values[0] if len(values) == 1 else f"{values[0]} to {values[-1]}"
    return f"{span} °C" if key == "temperature" else f"stress {span}"


def _counts_text(counts: dict[str, int]) -> str:
    cautions = {
        "assumed": "with assumed inputs",
        "beyond_handbook": "beyond the handbook",
        "weak_guess": "weakly guessed",
    }
    among = ", ".join(f"{counts[key]:,} {text}" for key, text in cautions.items() if counts[key] or key == "assumed")
    others = (f"{counts[key]:,} {key.replace('_', ' ')}" for key in ("excluded", "not_fitted", "unrated"))
    return f"{counts['rated']:,} rated ({among}), {', '.join(others)}"
