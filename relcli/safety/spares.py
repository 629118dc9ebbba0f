"""`relcli.spares`: the stock that a fleet needs for a period."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Unpack

import numpy as np
import pandas as pd

from relcli._errors import LimitError, Problem
from relcli.parts.labels import Indexes, Labels, Numbers, distinct
from relcli.parts.quantities import FIT_HOURS, HOURS_PER_YEAR
from relcli.parts.table import REF_SEPARATOR
from relcli.prediction.predict import Prediction, predict
from relcli.prediction.workings import Workings
from relcli.profile.options import Boms
from relcli.profile.safety import SparesKeys
from relcli.safety.basis import NO_UNIT, part_names, with_arguments
from relcli.safety.maintainability import Maintainability, MaintenanceOptions, bom_options, maintainability_of
from relcli.safety.poisson import MAX_EXPECTED_FAILURES, chance_for_all, shortage_risk, stock_for_all, stock_for_each

# Defaults of our own. The result names those that it used.
DEFAULTS = {"fleet": 1, "period": HOURS_PER_YEAR, "confidence": 0.95}

_DESCRIBING = ("category", "type", "style", "value", "package", "description", "dielectric")
_TELLING_APART = ("rated_voltage", "rated_power", "rated_current")


@dataclass(frozen=True, eq=False)
class Spares:
    """`items` has a row for each thing stocked, the most needed first. One with no rated line has no stock figure.

    `confidence` was asked of each item, or of all together if `whole_list`. `list_confidence` is the chance, with
    this stock, that no item runs out.
    """

    items: pd.DataFrame
    by: str
    fleet: int
    period_h: float
    operating_h: float
    confidence: float
    whole_list: bool
    list_confidence: float
    total_spares: int
    defaults: tuple[str, ...]
    maintainability: Maintainability
    complete: bool
    warnings: tuple[str, ...]
    _prediction: Prediction = field(repr=False)


def spares(
    bom: Boms = None,
    *,
    fleet: int | str | None = None,
    period: float | str | None = None,
    confidence: float | str | None = None,
    whole_list: bool | None = None,
    by: str | None = None,
    **options: Unpack[MaintenanceOptions],
) -> Spares:
    """The stock, by "unit" or "part", that lasts `fleet` systems for `period` calendar hours with no resupply."""
    prediction = predict(bom, **bom_options(options))
    workings = prediction._workings
    arguments = {"fleet": fleet, "period": period, "confidence": confidence, "whole_list": whole_list, "by": by}
    keys = with_arguments(SparesKeys, workings.settings.profile.spares, arguments)
    chosen = {key: getattr(keys, key) or default for key, default in DEFAULTS.items()}
    by = keys.by or ("unit" if len(workings.tree.names) > 1 else "part")
    operating = chosen["period"] * prediction.duty_cycle
    items = _units(workings) if by == "unit" else _parts(workings)
    items["in_fleet"] = items["in_system"] * chosen["fleet"]
    mean = np.nan_to_num(items["fit_in_system"].to_numpy()) / FIT_HOURS * chosen["fleet"] * operating
    if mean.max() > MAX_EXPECTED_FAILURES:
        message = f"an item is expected to fail more than the limit of {MAX_EXPECTED_FAILURES:.0e} times"
        raise LimitError(Problem(message, "Check the fleet, the period and the rates."))
    stock = (stock_for_all if keys.whole_list else stock_for_each)(mean, chosen["confidence"])
    upkeep = maintainability_of(prediction, options)
    unused = ["The given MTBF is for the maintainability figures; the stock is from the BOM's rates."]
    return Spares(
        items=_with_stock(items, mean, stock),
        by=by,
        fleet=int(chosen["fleet"]),
        period_h=chosen["period"],
        operating_h=operating,
        confidence=chosen["confidence"],
        whole_list=keys.whole_list,
        list_confidence=chance_for_all(stock, mean),
        total_spares=int(stock.sum()),
        defaults=tuple(key for key in DEFAULTS if getattr(keys, key) is None),
        maintainability=upkeep,
        complete=prediction.complete,
        warnings=(*upkeep.warnings, *unused * (options.get("mtbf") is not None)),
        _prediction=prediction,
    )


def _with_stock(items: pd.DataFrame, mean: Numbers, stock: Numbers) -> pd.DataFrame:
    figures = pd.DataFrame({"expected_failures": mean, "spares": stock, "confidence": 1 - shortage_risk(stock, mean)})
    items = items.join(figures[items["fit_in_system"].notna()]).astype({"spares": "Int64"})
    return items.sort_values("expected_failures", ascending=False, kind="stable", ignore_index=True)


def _units(workings: Workings) -> pd.DataFrame:
    """A failure calls for a spare of the innermost unit that holds the part."""
    tree, lines = workings.tree, _electronic_lines(workings)
    units, codes = np.unique(tree.of_line[lines], return_inverse=True)
    system = NO_UNIT if len(tree.names) > 1 else "system"
    names = [tree.names[unit] or system for unit in units.tolist()]
    return pd.DataFrame({"item": names, "in_system": tree.copies[units], **_rates(workings, lines, codes)})


def _parts(workings: Workings) -> pd.DataFrame:
    """Lines share a stock if they have one part number or, lacking any, are described alike."""
    lines = _electronic_lines(workings)
    table = workings.table.take(lines)
    number = table.labels("mpn").map(str.casefold)
    described = [table.labels(name) for name in _DESCRIBING]
    described += [
        Labels.of(table.numbers(name).astype(str).tolist()) for name in _TELLING_APART if name in table.columns
    ]
    own_line = Labels(np.arange(len(table)), list(map(str, range(len(table)))))
    described.append(own_line.replace(part_names(table, "value", "description").given, ""))
    first, codes = distinct([number.compact(), *(column.replace(number.given, "").compact() for column in described)])
    refs: list[list[str]] = [[] for _ in first]
    for code, listed in zip(codes.tolist(), table.refs.tolist(), strict=True):
        refs[code] += listed.split(REF_SEPARATOR) if listed else []
    columns = {
        "item": part_names(table, "mpn", "value", "description", "category").take(first).tolist(),
        "category": table.labels("category").take(first).tolist(),
        "refs": refs,
        "in_system": np.bincount(codes, table.quantity * workings.copies[lines]),
    }
    return pd.DataFrame(columns | _rates(workings, lines, codes))


def _electronic_lines(workings: Workings) -> Indexes:
    return np.flatnonzero(workings.rated | workings.unrated)


def _rates(workings: Workings, lines: Indexes, codes: Indexes) -> dict[str, object]:
    fit = np.bincount(codes, workings.fit_in_system[lines])
    return {
        "fit_in_system": np.where(np.bincount(codes, workings.rated[lines]) > 0, fit, np.nan),
        "complete": np.bincount(codes, workings.unrated[lines]) == 0,
    }
