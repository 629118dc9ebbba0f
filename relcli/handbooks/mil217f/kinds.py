"""Which of the handbook's parts a line is: its kind ("diode/zener") and its style."""

from __future__ import annotations

import re
from functools import cache

import numpy as np

from relcli.files.shipped import data_table
from relcli.handbooks.conditions import OUR_DEFAULT
from relcli.handbooks.inputs import Inputs
from relcli.handbooks.mil217f.common import forget
from relcli.handbooks.mil217f.defaults import Assuming, default_of
from relcli.handbooks.tables import Rows, rows_for
from relcli.parts.labels import Labels, Mask
from relcli.parts.notes import NoteKind
from relcli.parts.origin import Origin
from relcli.parts.vocabulary import folded

_WIDEST_WORD = 128
# Where a line has no type, a style from one of these tables tells it.
_TELLING_STYLES = {
    "opto": ("opto_styles", "display_styles", "laser_diode_styles"),
    "connector": ("socket_styles",),
    "meter": ("timer_styles",),
    "tube": ("magnetron_styles",),
    "laser": ("rod_laser_styles",),
}
_STYLES_OF_TYPES = {"resistor": "resistor_styles", "capacitor": "capacitor_styles", "ic": "memory_styles"}
# A style with its size (RN55D, CDR31), or a logic family with its series (74LS, 54HC04). Four digits are left alone:
# RC0603 and CC0805 are makers' chips, and not of styles RC and CC.
_SIZED_STYLE = re.compile(r"([a-z]+)\d\d(?!\d).*|[57]4([a-z]+)\d*")


def peek_kinds(parts: Inputs) -> Labels:
    """The kinds that choose each line's model. Nothing is recorded."""
    types = parts.peek_label("type")
    types = types.replace(~types.given | _memory_by_style(parts), _default_types(parts))
    return _rated_as(_categories(parts).joined(types.compact()))


def read_kinds(parts: Inputs, where: Mask | None = None) -> Labels:
    """As `peek_kinds`, for a model: the type joins the trail, and so does a stand-in that is our own choice."""
    types = parts.label("type", _default_types(parts), where, OUR_DEFAULT)
    if (overruled := _memory_by_style(parts)).any():
        types = types.replace(overruled, "memory")
        parts.derive("type", types, "its style is a memory's", overruled)
    kinds = _categories(parts).joined(types.compact())
    notes = kinds.map(_stand_ins("note"))
    parts.note(notes.given, NoteKind.BEYOND_HANDBOOK, notes)
    return _rated_as(kinds)


def types_of(kinds: Labels) -> Labels:
    return kinds.map(lambda kind: kind.partition("/")[2])


def peek_styles(parts: Inputs, table: str) -> Labels:
    """Each line's style as the table spells it; blank if the table lacks it."""
    return parts.peek_label("style").compact().map(lambda style: _spelled(style, table))


def types_by_style(parts: Inputs) -> Labels:
    """The type that a 217F style implies, where that overrules the line's own; blank on other lines."""
    implied = Labels.constant("", len(parts))
    if not (stronger := parts.origins("style") > parts.origins("type")).any():
        return implied
    for category, name in _STYLES_OF_TYPES.items():
        allowed = _types_allowed(f"217f/{name}", peek_styles(parts, f"217f/{name}"))
        overrules = stronger & _categories(parts).isin(category) & ~_is_among(parts.peek_label("type"), allowed)
        implied = implied.replace(overrules, allowed.map(_first_word))
    return implied


def read_style(
    parts: Inputs, table: str, family: str, types: Labels | None = None, cases: Labels | None = None
) -> Rows:
    """The row of each line's style. The default goes by `cases`, or else by the type. Pass `types` if read already."""
    types = types or types_of(read_kinds(parts))
    forget(parts, "type", parts.has("style") & ~parts.has("type"))
    assuming = Assuming(parts, family, cases or types)
    known = peek_styles(parts, table)
    overruled = _overruled_styles(parts, table, known, types)
    # A type that is itself a row of the table needs no style.
    own_row = types.map(_spellings(table)).given & (overruled | ~parts.has("style"))
    styles = assuming.label("style", ~own_row & ~overruled).replace(known.given, known)
    if overruled.any():
        styles = styles.replace(overruled, assuming.default_label("style")[0])
        parts.derive("style", styles, "the default for its type", overruled & ~own_row)
    styles = styles.replace(own_row, types)
    return parts.lookup(table, styles, styles.given)


def _overruled_styles(parts: Inputs, table: str, known: Labels, types: Labels) -> Mask:
    """Of a style and a type that disagree, that of higher origin stands. If a user gave both, neither does."""
    of_style, of_type = parts.origins("style"), parts.origins("type")
    if not of_style.any():
        return np.zeros(len(parts), bool)
    clash = known.given & parts.has("type") & ~_is_among(types, _types_allowed(table, known))
    tied = clash & (of_style == of_type) & (of_style != Origin.TEXT)
    overruled = clash & (of_type > of_style)
    parts.refuse(tied, known.map(lambda style: f"its style {style} contradicts its type: correct one of them"))
    parts.note(overruled, NoteKind.REMARK, "style contradicts the type, which has precedence")
    parts.note(clash & ~tied & ~overruled, NoteKind.REMARK, "type contradicts the style, which has precedence")
    return np.asarray(overruled | (~known.given & (of_style == Origin.TEXT)))


def _default_types(parts: Inputs) -> Labels:
    """The usual type of each category, unless the line's style or technology, or an IC's size, tells another."""
    categories = _categories(parts)
    types = categories.map(lambda category: default_of(category, "type")[0])
    for category in categories.names if parts.has("style").any() else ():
        for table in (f"217f/{name}" for name in _TELLING_STYLES.get(category, ())):
            told = _types_allowed(table, peek_styles(parts, table))
            types = types.replace(categories.isin(category) & told.given, told.map(_first_word))
    if (bipolar := categories.isin("transistor") & parts.peek_label("technology").isin("bipolar")).any():
        types = types.replace(bipolar, "bjt")
    if not (ics := categories.isin("ic")).any():
        return types
    bits = parts.peek_number("bits")
    hinted = Labels.select(
        [
            (peek_styles(parts, "217f/memory_styles").given | (bits > _WIDEST_WORD), "memory"),
            (parts.has("gates"), "logic"),
            (bits > 0, "microprocessor"),
            (peek_styles(parts, "217f/logic_families").given, "logic"),
            (parts.has("hybrid_function") & parts.has("element_rate"), "hybrid"),
        ]
    )
    return types.replace(ics & hinted.given, hinted)


def _memory_by_style(parts: Inputs) -> Mask:
    """The ICs that were recognised as something else, but whose user gave a memory's style."""
    stronger: Mask = (parts.origins("type") == Origin.TEXT) & (parts.origins("style") > Origin.TEXT)
    if not stronger.any():
        return stronger
    other_ics = parts.peek_label("category").isin("ic") & ~parts.peek_label("type").isin("memory")
    return np.asarray(stronger & other_ics & peek_styles(parts, "217f/memory_styles").given)


def _types_allowed(table: str, styles: Labels) -> Labels:
    """The types that each style may be of, with spaces between and the usual one first."""
    return rows_for(data_table(table), styles).text("types").compact()


def _is_among(types: Labels, allowed: Labels) -> Mask:
    return allowed.joined(types).test(lambda pair: pair.partition("/")[2] in pair.partition("/")[0].split())


def _first_word(text: str) -> str:
    return text.partition(" ")[0]


def _spelled(style: str, table: str) -> str:
    spellings, word = _spellings(table), folded(style)
    if word not in spellings and (sized := _SIZED_STYLE.fullmatch(word)):
        word = sized[1] or sized[2]
    return spellings.get(word, "")


def _categories(parts: Inputs) -> Labels:
    return parts.peek_label("category").compact()


def _rated_as(kinds: Labels) -> Labels:
    others = _stand_ins("rated_as")
    return kinds.map(lambda kind: others.get(kind, kind))


@cache
def _stand_ins(column: str) -> dict[str, str]:
    return {row["type"]: row[column] for row in data_table("217f/stand_ins").rows}


@cache
def _spellings(table: str) -> dict[str, str]:
    return {folded(row["style"]): row["style"] for row in data_table(table).rows}
