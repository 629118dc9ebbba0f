"""The rows of a comparison. Each method has columns of its own, such as `fit_sr332`; the first is the baseline."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from relcli.parts.labels import Labels, Mask, Numbers
from relcli.parts.table import REF_SEPARATOR
from relcli.prediction.measures import mtbf_of
from relcli.prediction.units import SYSTEM
from relcli.prediction.updates.subjects import unit_named
from relcli.prediction.workings import Workings

ByMethod = Mapping[str, Workings]

_DESCRIBING = ("category", "type", "value", "mpn", "description")


def baseline_of(rated: ByMethod) -> Workings:
    return next(iter(rated.values()))


def common_lines(rated: ByMethod) -> Mask:
    return np.asarray(np.all([workings.rated for workings in rated.values()], axis=0))


def totals_frame(rated: ByMethod) -> pd.DataFrame:
    """A row for each method. `ratio` is to the baseline, and is blank unless both rate the same lines."""
    first, common = baseline_of(rated), common_lines(rated)
    rows = []
    for name, workings in rated.items():
        fit, common_fit = workings.measures[SYSTEM].fit, float(workings.fit_in_system[common].sum())
        alike = bool((workings.rated == first.rated).all())
        rows.append(
            {
                "method": name,
                "fit": fit,
                "mtbf_h": mtbf_of(fit) or np.nan,
                "ratio": fit / (first.measures[SYSTEM].fit or np.nan) if alike else np.nan,
                "rated_lines": int(workings.rated.sum()),
                "unrated_lines": int(workings.unrated.sum()),
                "common_fit": common_fit if common.any() else np.nan,
                "common_mtbf_h": mtbf_of(common_fit) or np.nan,
                "common_ratio": common_fit / (float(first.fit_in_system[common].sum()) or np.nan),
            }
        )
    return pd.DataFrame(rows)


def units_frame(rated: ByMethod) -> pd.DataFrame:
    """The rates are for one copy of a unit, with its sub-units."""
    tree = baseline_of(rated).tree
    columns = {"name": list(tree.names), "quantity": tree.quantity.astype(int)}
    frame = pd.DataFrame(columns | _by_method(rated, tree.sum_up, lambda workings: workings.fit))
    return frame.drop(index=SYSTEM).reset_index(drop=True)


def categories_frame(rated: ByMethod) -> pd.DataFrame:
    """The system's rate by category, the highest first."""
    categories = baseline_of(rated).table.labels("category").compact()

    def sum_up(values: Numbers) -> Numbers:
        return np.bincount(categories.codes, values).astype(float)

    columns = _by_method(rated, sum_up, lambda workings: workings.fit_in_system)
    frame = pd.DataFrame({"category": categories.names, **columns})
    highest = frame[[f"fit_{name}" for name in rated]].max(axis=1).dropna()
    return frame.loc[highest.sort_values(ascending=False, kind="stable").index].reset_index(drop=True)


def parts_frame(rated: ByMethod) -> pd.DataFrame:
    """A row for each line, with what it adds to the system's rate."""
    first = baseline_of(rated)
    table = first.table
    columns = {
        "file": table.files.to_array(),
        "row": pd.Series(table.rows, dtype="Int64").mask(table.rows == 0),
        "refs": [refs.split(REF_SEPARATOR) if refs else [] for refs in table.refs.tolist()],
        "quantity": table.quantity,
        "unit": Labels(first.tree.of_line, first.tree.names).to_array(),
        **{name: table.labels(name).to_array() for name in _DESCRIBING},
        **{f"status_{name}": workings.status.to_array() for name, workings in rated.items()},
    }
    rates = _by_method(rated, lambda values: values, lambda workings: workings.fit_in_system)
    return pd.DataFrame(columns | {key: values for key, values in rates.items() if not key.startswith("complete_")})


def figures_frame(rated: ByMethod) -> pd.DataFrame:
    """The profile's observed and quoted figures. A deviation is the method's rate less the figure."""
    design = baseline_of(rated).design
    rows = []
    for kind in ("observed", "quoted"):
        for place, figure in enumerate(getattr(design.settings.profile, kind)):
            unit, fit = unit_named(design, figure.unit, (kind, place)), figure.rate_fit
            row = {"kind": kind, "name": figure.name, "source": figure.source, "unit": design.tree.names[unit]}
            row |= {"fit": fit, "mtbf_h": mtbf_of(fit) or np.nan}
            for name, workings in rated.items():
                any_rated = (workings.rated & design.tree.lines_in(unit)).any()
                excess = workings.measures[unit].fit - fit if any_rated else np.nan
                row |= {f"deviation_fit_{name}": excess, f"deviation_{name}": excess / (fit or np.nan)}
            rows.append(row)
    return pd.DataFrame(rows, columns=None if rows else ["kind", "name", "source", "unit", "fit", "mtbf_h"])


def _by_method(
    rated: ByMethod, sum_up: Callable[[Numbers], Numbers], fit_of: Callable[[Workings], Numbers]
) -> dict[str, Any]:
    """A rate is blank where a method rates no line of the group, and a ratio unless both rate the same lines."""

    def count(lines: Mask) -> Numbers:
        return sum_up(lines.astype(float))

    first = baseline_of(rated)
    fits = {
        name: np.where(count(workings.rated) > 0, sum_up(fit_of(workings)), np.nan) for name, workings in rated.items()
    }
    baseline = next(iter(fits.values()))
    divisor = np.where(baseline > 0, baseline, np.nan)
    return {
        **{f"fit_{name}": fit for name, fit in fits.items()},
        **{
            f"ratio_{name}": np.where(count(workings.rated != first.rated) == 0, fits[name] / divisor, np.nan)
            for name, workings in list(rated.items())[1:]
        },
        **{f"complete_{name}": count(workings.unrated) == 0 for name, workings in rated.items()},
    }
