"""Excel's own charts, drawn from a table's cells so that they follow its formulas."""

from __future__ import annotations

from typing import Any

from relcli.report.document import Table
from relcli.report.excel.book import Sheet
from relcli.report.excel.cells import BLUE, NAVY, ORANGE, stored

_FONT = {"name": "Arial", "size": 9, "color": "#566372", "bold": False}
_RULE = {"color": "#dde3ea"}
_GRID = {"visible": True, "line": _RULE}


def pareto(table: Table, sheet: Sheet, row: int) -> Any:
    chart = _new_chart(sheet, {"type": "column"}, table.title)
    chart.add_series({**_series(table, sheet, row, "share"), "fill": {"color": BLUE}, "gap": 45})
    line = sheet.book.file.add_chart({"type": "line"})
    line.add_series(_series(table, sheet, row, "cumulative") | _marked(ORANGE))
    chart.combine(line)
    chart.set_x_axis(_axis(num_font=_FONT | {"size": 8, "rotation": -45}, interval_unit=1))
    chart.set_y_axis(_axis("Share of the failure rate", num_format="0%", min=0, max=1, major_gridlines=_GRID))
    chart.set_legend({"position": "top", "font": _FONT})
    return chart


def bars(table: Table, sheet: Sheet, row: int, key: str = "fit", quantity: str = "FIT") -> Any:
    chart = _new_chart(sheet, {"type": "bar"}, table.title)
    chart.add_series({**_series(table, sheet, row, key), "fill": {"color": BLUE}, "gap": 45})
    chart.set_y_axis(_axis(reverse=True, crossing="max", interval_unit=1))
    chart.set_x_axis(
        _axis(quantity, num_format="#,##0.0##" if _small(table, key) else "#,##0", min=0, major_gridlines=_GRID)
    )
    return chart


def bars_height(table: Table) -> int:
    return 110 + 18 * len(table.frame)


def curve(table: Table, sheet: Sheet, row: int) -> Any:
    chart = _new_chart(sheet, {"type": "scatter", "subtype": "straight_with_markers"}, table.title)
    chart.add_series(_series(table, sheet, row, "mtbf_h") | _marked(BLUE))
    first, last = table.frame["temperature"].iloc[[0, -1]]
    chart.set_x_axis(_axis("Ambient temperature, °C", num_format="General", min=first, max=last, crossing="min"))
    chart.set_y_axis(_axis("MTBF, h", num_format="#,##0", min=0, major_gridlines=_GRID))
    return chart


def _new_chart(sheet: Sheet, kind: dict[str, str], title: str) -> Any:
    chart = sheet.book.file.add_chart(kind)
    chart.set_title({"name": title, "name_font": _FONT | {"size": 11, "bold": True, "color": NAVY}})
    chart.set_legend({"none": True})
    chart.set_chartarea({"border": _RULE})
    return chart


def _series(table: Table, sheet: Sheet, row: int, key: str) -> dict[str, Any]:
    """The first column against that of `key`. The data go with it, for viewers that don't read the cells."""
    place = [column.key for column in table.columns].index(key)
    series: dict[str, Any] = {"name": table.columns[place].heading}
    for role, column in (("categories", 0), ("values", place)):
        series[role] = [sheet.name, row, column, row + len(table.frame) - 1, column]
        series[f"{role}_data"] = [stored(value) for value in table.frame[table.columns[column].key].tolist()]
    return series


def _small(table: Table, key: str) -> bool:
    return all(isinstance(value, str) or value < 10 for value in map(stored, table.frame[key].tolist()))


def _axis(name: str | None = None, **options: Any) -> dict[str, Any]:
    return {"name": name, "name_font": _FONT, "num_font": _FONT, "line": {"color": "#aab4c0"}, **options}


def _marked(colour: str) -> dict[str, Any]:
    marker = {"type": "circle", "size": 5, "fill": {"color": colour}, "border": {"color": colour}}
    return {"line": {"color": colour, "width": 1.75}, "marker": marker}
