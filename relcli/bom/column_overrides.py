"""The profile's `columns:` map, which overrules the choice of columns."""

from __future__ import annotations

from collections.abc import Sequence

from relcli._errors import Problem, quoted, suggestion
from relcli.files.headings import header_key
from relcli.parts.columns import column_spec, column_specs
from relcli.profile.settings import Settings

_FURTHER_ROLES = ("fitted", "level", "notes", "hints", "symbol", "supplier_pn", "ignore")
_NOTHING = ("", "none", "ignore")


class ColumnOverrides:
    """An entry is `our name: your header`. The other way round is understood too, since it is as natural."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._entries = [
            (key, value or "")
            for key, values in settings.profile.columns.items()
            for value in (values if isinstance(values, tuple) else [values])
        ]
        self._unmatched = dict.fromkeys(self._entries)
        self._seen: list[str] = []
        self._keys = {header_key(text) for entry in self._entries for text in entry} - {*_NOTHING}

    def names(self, header: str) -> bool:
        return bool(self._keys) and header_key(header) in self._keys

    def resolve(self, headers: Sequence[str]) -> tuple[dict[int, str], set[str]]:
        """The role of each column that the map names, and the roles that it says no column has."""
        self._seen += filter(None, headers)
        chosen, absent = {}, set()
        for key, value in self._entries:
            if _is_role(key) and (at := _position(value, headers)) is not None:
                chosen[at] = key
            elif _is_role(key) and value.casefold() in _NOTHING:
                absent.add(key)
            elif (at := _position(key, headers)) is not None and (_is_role(value) or value.casefold() in _NOTHING):
                chosen[at] = value if _is_role(value) else "ignore"
            else:
                continue
            self._unmatched.pop((key, value), None)
        return chosen, absent

    def unmatched(self) -> list[Problem]:
        """The entries that suit none of the BOMs."""
        problems = []
        for key, value in self._unmatched if self._seen else ():
            if _is_role(key) or _is_role(value) or value.casefold() in _NOTHING:
                header = value if _is_role(key) else key
                message, remedy = f"the BOM has no column {quoted(header)}", suggestion(header, self._seen)
            else:
                name = value if _position(key, self._seen) is not None else key
                message = f"{quoted(name)} is not one of relcli's columns"
                remedy = suggestion(name, [*column_specs(), *_FURTHER_ROLES])
            problems.append(self._settings.problem(("columns", key), message, remedy))
        return problems


def _is_role(name: str) -> bool:
    return name in _FURTHER_ROLES or column_spec(name) is not None


def _position(header: str, headers: Sequence[str]) -> int | None:
    for form in (str, lambda text: header_key(text, keep_brackets=True), header_key):
        known = [form(text) for text in headers]
        if form(header) and form(header) in known:
            return known.index(form(header))
    return None
