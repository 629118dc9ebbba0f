"""Giving each column its role: by the profile's `columns:`, by a canonical name, or by an exporter's.

The same header may mean different things. In our columns `voltage` is the applied voltage; in an export,
"Voltage" is the rating. So a header that is not plainly ours must be borne out by its cells.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from relcli._errors import closest, quoted
from relcli.bom.column_roles import (
    TEXT_ROLES,
    choose_line_columns,
    choose_text_columns,
    is_number,
    is_unit_of_measure,
    share,
)
from relcli.bom.header_words import InputHeader, input_header, is_unused, role_ranks, surely_names
from relcli.bom.not_fitted_words import flag_meaning
from relcli.bom.sheet import Sheet
from relcli.files.headings import header_key
from relcli.parts.cells import value_or_none
from relcli.parts.columns import column_spec, column_specs, misspelt_method

_IDENTITY = frozenset({"ref", "quantity", "dnp", "hints", *TEXT_ROLES})
_STRESSES = ("voltage", "power", "current")
# An exporter's column of one of these names means what ours does, though its cells may be written in any way.
_DATASHEET = frozenset({"resistance", "capacitance", "inductance", "frequency", "dielectric", "pins"})
_OURS_ALONE = frozenset({"stress", "fpmh", "mtbf", "mttr", "temp_rise", "lambda_g", "sigma_g", "pi_q"})
# If an export has a column of such a name, it matters enough to say what became of it.
_CONDITIONS = frozenset({"environment", "quality"})
_WEIGHTY = _CONDITIONS | {"temp", "tj", "fit"}
_USUAL_RATINGS: dict[str, set[float]] = {
    "voltage": {4, 6.3, 10, 16, 20, 25, 35, 50, 63, 75, 80, 100, 150, 200, 250, 400, 450, 500, 630, 1000, 2000},
    "power": {0.05, 0.0625, 0.063, 0.1, 0.125, 0.2, 0.25, 0.33, 0.5, 0.75, 1, 2, 3, 5},
    "temp": {70, 85, 105, 125, 150, 155, 175},
    "tj": {125, 150, 175, 200},
}
_RATE_WORDS = re.compile("failurerate|lambda|λ|mttf|ausfallrate|고장률|故障率|失效率")


def map_columns(sheet: Sheet, chosen: Mapping[int, str], absent: set[str]) -> None:
    """`chosen` holds the user's own roles by column, and `absent` the roles that they say no column has."""
    for at, role in chosen.items():
        sheet.assign(at, role, strict=True)
    settled = absent | set(chosen.values())
    named = {at: found for at in sheet.unassigned() if (found := input_header(sheet.headers[at]))}
    sheet.canonical = _is_canonical(sheet, named)
    named = {at: found for at, found in named.items() if found.name not in settled}
    if sheet.canonical:
        for at, found in named.items():
            if found.name in _IDENTITY:
                _assign_once(sheet, at, found.name)
    choose_line_columns(sheet, settled)
    all_names = {found.name for at, found in named.items() if sheet.sample(at)} | settled
    for at in sheet.unassigned():
        if at in named and named[at].name not in _IDENTITY and sheet.sample(at):
            _choose_input(sheet, at, named[at], all_names)
    choose_text_columns(sheet, settled)
    _warn_of_near_misses(sheet)


def _is_canonical(sheet: Sheet, named: Mapping[int, InputHeader]) -> bool:
    """Whether the file was written for relcli, and not by an exporter."""
    own = {at: found.name for at, found in named.items() if header_key(found.name) == header_key(sheet.headers[at])}
    foreign = [header for at, header in enumerate(sheet.headers) if at not in own and surely_names(header, *_IDENTITY)]
    if not own or len(foreign) > len(own) / 4:
        return False
    if sum(sheet.headers[at] == name for at, name in own.items()) > len(own) / 2:
        return True
    if any(_is_ours_alone(sheet.headers[at], name) for at, name in own.items()):
        return True
    return not foreign and any(name == "category" and _valid(sheet, at, name) == 1 for at, name in own.items())


def _is_ours_alone(header: str, name: str) -> bool:
    """`load_type` is ours, but a part library's "Load Type" need not be."""
    spelt_so = header == name and "_" in name and not name.startswith(("rated_", "supplier_"))
    return spelt_so or name in _OURS_ALONE or name not in column_specs()


def _valid(sheet: Sheet, at: int, name: str) -> float:
    """The share of a column's cells that the canonical column `name` would accept."""
    spec = column_spec(name)
    assert spec
    return share(sheet.sample(at), lambda cell: value_or_none(cell, spec, sheet.decimal_mark or ".") is not None)


def _choose_input(sheet: Sheet, at: int, found: InputHeader, all_names: set[str]) -> None:
    name, header = found.name, sheet.headers[at]
    exact = header == name
    if name in _STRESSES and not found.says_applied and not (exact and sheet.canonical):
        _choose_applied_or_rated(sheet, at, name, all_names)
    elif name == "unit":
        _choose_assembly(sheet, at)
    elif name == "type" and "category" not in all_names and _valid(sheet, at, "category") > _valid(sheet, at, name):
        _choose_doubtful(sheet, at, "category")
    elif sheet.canonical or found.says_applied or _is_ours_alone(header, name) or (exact and name.startswith("rated_")):
        _assign_once(sheet, at, name)
        if slip := misspelt_method(name):
            sheet.warn(*slip, at=at)
    elif name in _DATASHEET or name.startswith("rated_"):
        sheet.assign(at, name if name not in sheet.roles else "hints")
    else:
        _choose_doubtful(sheet, at, name)


def _assign_once(sheet: Sheet, at: int, name: str) -> None:
    if name not in sheet.roles or name in TEXT_ROLES:
        sheet.assign(at, name, strict=True)
    elif sheet.sample(at) and (sheet.grid.columns[at] != sheet.grid.columns[sheet.roles[name][0]]).any():
        sheet.refuse_column(at, f"a second column gives {name}", "Remove or rename one of the two.")


def _choose_applied_or_rated(sheet: Sheet, at: int, name: str, all_names: set[str]) -> None:
    header, rated = sheet.headers[at], f"rated_{name}"
    if rated in all_names or (sheet.canonical and any(other.startswith("rated_") for other in all_names)):
        _assign_once(sheet, at, name)
        return
    usual = _are_usual_ratings(sheet, at, name)
    if (sheet.canonical or header == name) and not usual and _valid(sheet, at, name) > 0.5:
        _assign_once(sheet, at, name)
        sheet.warn(f"read as the applied {name}", _if_not("the rating", rated, header), at=at)
        return
    sheet.assign(at, rated)
    sheet.findings.choices.append(f"{quoted(header)} as rating")
    if sheet.canonical or header == name or (name == "voltage" and not usual):
        sheet.warn(f"read as the rated {name}", _if_not(f"the applied {name}", name, header), at=at)


def _are_usual_ratings(sheet: Sheet, at: int, name: str) -> bool:
    spec, ratings = column_specs()[name], _USUAL_RATINGS.get(name, set())
    return share(sheet.sample(at), lambda cell: value_or_none(cell, spec, sheet.decimal_mark) in ratings) >= 0.7


def _choose_assembly(sheet: Sheet, at: int) -> None:
    cells, header = sheet.sample(at), sheet.headers[at]
    ours = sheet.canonical and header == "unit"
    measures = share(cells, lambda cell: is_unit_of_measure(cell) and not (ours and len(cell) == 1)) > 0.5
    if not measures and (ours or not any(is_number(cell) or len(cell) < 3 for cell in cells)):
        _assign_once(sheet, at, "unit")
        if not sheet.canonical:
            sheet.findings.choices.append(f"{quoted(header)} as assembly")
        return
    sheet.assign(at, "ignore")
    if header == "unit" or not (measures or any(map(is_number, cells))):
        sheet.warn("not read, as it seems to name no assemblies", _if_not("the assembly", "unit", header), at=at)


def _choose_doubtful(sheet: Sheet, at: int, name: str) -> None:
    """A column such as "Type" or "Temp" in an export: ours only if its cells are."""
    header, cells, valid = sheet.headers[at], sheet.sample(at), _valid(sheet, at, name)
    spec = column_spec(name)
    assert spec
    if header == name:
        accepted = valid >= 0.5 or (len(cells) <= 2 and name not in ("category", "type"))
    else:
        accepted = valid >= 0.8 and spec.kind != "text"
    is_rate = header == "fit" or (header == "FIT" and set(cells) != {"0", "1"})
    if name == "fit" and not is_rate and share(cells, flag_meaning) == 1:
        sheet.assign(at, "fitted")
        sheet.warn("read as whether the part is fitted", _if_not("a failure rate", name, header), at=at)
    elif name in sheet.roles or not accepted or (header != name and _are_usual_ratings(sheet, at, name)):
        sheet.assign(at, "hints")
        if header == name or name in _CONDITIONS or (valid and name in _WEIGHTY):
            sheet.warn(f"not read as relcli's {name}", _if_not("that", name, header), at=at)
    else:
        sheet.assign(at, name, strict=header == name or name in _WEIGHTY)
        if header != name:
            sheet.findings.choices.append(f"{quoted(header)} as {name}")


def _if_not(meaning: str, name: str, header: str) -> str:
    return f"If it is {meaning}, put 'columns: {{{name}: {header}}}' in the profile."


def _warn_of_near_misses(sheet: Sheet) -> None:
    for at in sheet.unassigned():
        header = sheet.headers[at]
        if not sheet.sample(at) or role_ranks(header) or input_header(header) or is_unused(header):
            continue
        known = [name for name in (*column_specs(), "temperature") if name not in sheet.roles]
        meant = closest(header.replace(" ", "_"), known, cutoff=0.74 if sheet.canonical else 0.85)
        if meant and (sheet.canonical or header.islower() or meant in ("quantity", "description")):
            sheet.warn("not a column that relcli reads", f"Did you mean '{meant}'?", at=at)
        elif _RATE_WORDS.search(header_key(header)):
            sheet.warn("not read, as its unit is not known", "Name it fit, fpmh or mtbf.", at=at)
